#include "validate/jobs/experiment.h"

#include <string.h>

#include "base/status.h"
#include "validate/jobs/job.h"

static dataset *find(const workload *w, const char *key)
{
    for (size_t k = 0; k < w->dataset_count; k++)
        if (strcmp(w->datasets[k]->experiment.key, key) == 0)
            return w->datasets[k];
    return NULL;
}

static dataset *add_dataset(vcase *c, experiment e)
{
    if (!c->rehearsal)
        require(c,
                FAIL(&c->error, SHSD_NO_CONVERGENCE, "%s did not plan %s", c->type->name, e.key));
    if (e.chains == 0 || BATCHES % e.chains != 0)
        require(c, FAIL(&c->error, SHSD_NO_CONVERGENCE, "%s cannot split %d rows into %zu chains",
                        c->type->name, BATCHES, e.chains));
    dataset *d = scratch(c, 1, sizeof *d);
    double *rows = scratch(c, BATCHES * e.width, sizeof *rows);
    *d = (dataset){.experiment = e, .rows = rows, .sample = {rows}};
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): it is an array of pointers */
    *APPEND(c->memory, c->workload->datasets, c->workload->dataset_count) = d;
    return d;
}

const sample *perform(vcase *c, experiment e)
{
    dataset *d = find(c->workload, e.key);
    if (!d)
        d = add_dataset(c, e);
    const experiment *first = &d->experiment;
    if (first->run != e.run || first->width != e.width || first->chains != e.chains)
        require(c, FAIL(&c->error, SHSD_NO_CONVERGENCE, "%s gives another experiment the key %s",
                        c->type->name, e.key));
    if (d->last_user != c || d->last_use_rehearsed != c->rehearsal)
        c->record.seconds += c->rehearsal ? e.seconds : d->seconds;
    d->last_user = c;
    d->last_use_rehearsed = c->rehearsal;
    return &d->sample;
}

trace column_of(const double *rows, size_t width, size_t column)
{
    trace t = {0};
    for (size_t b = 0; b < BATCHES; b++)
        t.batch[b] = rows[b * width + column];
    return t;
}
