/* A fluid's results by name. Each observer is opened again, is given the rows as its series, and
 * reports as it would to a user. */
#include "config/observers.h"
#include "validate/samplers/layout.h"

_Static_assert((int)BATCHES == (int)SERIES_BATCHES, "a row is a batch of a series");

/* A rehearsal needs only the names and the x axes. Its sums are not zero, since a curve ends where
 * nothing was counted. */
static void fill_series(const vcase *c, const fluid *f, const row_part *part, series *s)
{
    size_t batches = c->rehearsal ? 1 : BATCHES;
    s->batch_length = part->samples;
    s->rows = batches * part->samples;
    for (size_t b = 0; b < batches; b++)
        for (size_t k = 0; k < part->width; k++)
            s->sums[b * part->width + k] =
                (double)part->samples *
                (c->rehearsal ? 1 : f->rows[b * f->width + part->first + k]);
}

static void release_results(void *results)
{
    results_close(results);
}

void keep_results(vcase *c, shsd_results *results)
{
    keep(c, results, release_results);
}

/* They are worked out at the first call. */
static const shsd_results *results_of(vcase *c, const fluid *f)
{
    if (f->results->keeps_batches)
        return f->results;
    f->results->keeps_batches = true;
    keep_results(c, f->results);
    const world *w = planned_world(c, f->options);
    const engine_settings *method = planned_engine(c, f->options, w);
    for (const row_part *part = f->parts; part < f->parts + f->part_count; part++) {
        if (!part->type->report)
            continue;
        observer o;
        shsd_status status = observer_configure(&o, part->type, f->options, w, method, &c->error);
        if (status == SHSD_OK) {
            fill_series(c, f, part, o.series);
            part->type->report(&o, f->results);
        }
        observer_close(&o);
        require(c, f->results->failed ? OUT_OF_MEMORY(&c->error) : status);
    }
    return f->results;
}

static shsd_status found(vcase *c, const void *what, const char *name)
{
    return what ? SHSD_OK
                : FAIL(&c->error, SHSD_BAD_INPUT, "%s did not measure %s", c->type->name, name);
}

/* The batches of a nonlinear result are the jackknife's, whose mean is its value less its bias. So
 * they are moved to the value, which is what a user gets. */
static trace trace_of(const vcase *c, const double *batches, double value)
{
    if (c->rehearsal)
        return exactly(0);
    trace t = column_of(batches, 1, 0);
    return trace_shift(t, value - trace_mean(t));
}

trace result(vcase *c, const fluid *f, const char *name)
{
    const result_number *number = results_find_number(results_of(c, f), name);
    require(c, found(c, number, name));
    return trace_of(c, number->batches, number->estimate.value);
}

bool has_result(vcase *c, const fluid *f, const char *name)
{
    return results_find_number(results_of(c, f), name);
}

curve result_curve_of(vcase *c, const fluid *f, const char *name)
{
    const result_curve *reported = results_find_curve(results_of(c, f), name);
    require(c, found(c, reported, name));
    size_t count = reported->points;
    curve k = {reported->x_name, count, scratch(c, count, sizeof *k.x),
               scratch(c, count, sizeof *k.y)};
    for (size_t i = 0; i < count; i++) {
        k.x[i] = reported->x[i];
        k.y[i] = trace_of(c, reported->batches + i * BATCHES, reported->y[i].value);
    }
    return k;
}
