#include "validate/jobs/experiment.h"

#include <string.h>

#include "base/status.h"
#include "validate/jobs/job.h"

static booking *find(const laboratory *lab, const char *key)
{
    for (size_t k = 0; k < lab->booking_count; k++)
        if (strcmp(lab->bookings[k]->experiment.key, key) == 0)
            return lab->bookings[k];
    return NULL;
}

static booking *book(vcase *c, experiment e)
{
    if (!c->rehearsal)
        require(c,
                FAIL(&c->error, SHSD_NO_CONVERGENCE, "%s did not plan %s", c->type->name, e.key));
    if (e.chains == 0 || BATCHES % e.chains != 0)
        require(c, FAIL(&c->error, SHSD_NO_CONVERGENCE, "%s cannot split %d rows into %zu chains",
                        c->type->name, BATCHES, e.chains));
    booking *b = scratch(c, 1, sizeof *b);
    double *rows = scratch(c, BATCHES * e.width, sizeof *rows);
    *b = (booking){.experiment = e, .rows = rows, .sample = {rows}};
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): it is an array of pointers */
    *APPEND(&c->lab->memory, c->lab->bookings, c->lab->booking_count) = b;
    return b;
}

const sample *perform(vcase *c, experiment e)
{
    booking *b = find(c->lab, e.key);
    if (!b)
        b = book(c, e);
    const experiment *first = &b->experiment;
    if (first->run != e.run || first->width != e.width || first->chains != e.chains)
        require(c, FAIL(&c->error, SHSD_NO_CONVERGENCE, "%s gives another experiment the key %s",
                        c->type->name, e.key));
    if (b->last_user != c || b->last_use_rehearsed != c->rehearsal)
        c->record.seconds += c->rehearsal ? e.seconds : b->seconds;
    b->last_user = c;
    b->last_use_rehearsed = c->rehearsal;
    return &b->sample;
}

trace column_of(const double *rows, size_t width, size_t column)
{
    trace t = {0};
    for (size_t b = 0; b < BATCHES; b++)
        t.batch[b] = rows[b * width + column];
    return t;
}
