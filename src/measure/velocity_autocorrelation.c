/* C(t) = <v(0) . v(t)> of a fluid particle, in the frame of the mean flow and scaled to C(0) = 1.
 *
 * The last samples of the velocities are kept in a ring, by id. A lag has no data until the ring
 * reaches back that far, so each has a second column that counts the samples that it had. */
#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "measure/observers.h"

enum { MOST_FOLLOWED = 4096, USUAL_LAGS = 40, MOST_LAGS = 500 };

typedef struct {
    uint64_t samples; /* so far */
    vec velocities[]; /* a row of the followed particles for each lag */
} history;

static size_t followed_in(const world *w)
{
    return w->count < MOST_FOLLOWED ? w->count : MOST_FOLLOWED;
}

static shsd_status create(observer *o, const world *w, const shsd_options *options,
                          shsd_error *error)
{
    o->period = 0.05;
    double spacing = (double)observer_interval(o, w, options) * w->dt;
    double longest = observer_shape(o, "max-lag", options->max_lag, USUAL_LAGS * spacing);
    double lags = floor(longest / spacing + 1e-9);
    if (lags < 1 || lags > MOST_LAGS)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--max-lag %g must span 1 to %d samples, which are %g apart (--sample-every)",
                    options->max_lag, MOST_LAGS, spacing);
    size_t points = (size_t)lags + 1;
    o->width = 2 * points;
    o->memory_bytes = sizeof(history) + points * followed_in(w) * sizeof(vec);
    double *kept = o->setup = malloc(sizeof spacing);
    if (!kept)
        return OUT_OF_MEMORY(error);
    *kept = spacing;
    return SHSD_OK;
}

static double sum_of_products(const vec *one, const vec *other, size_t count)
{
    vec sum = vec_of(0, 0, 0);
    for (size_t i = 0; i < count; i++)
        sum = vec_add(sum,
                      vec_of(one[i].x * other[i].x, one[i].y * other[i].y, one[i].z * other[i].z));
    return sum.x + sum.y + sum.z;
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    history *h = o->memory;
    size_t points = o->width / 2, followed = followed_in(w);
    vec *now = h->velocities + h->samples % points * followed;
    size_t stride = w->count / followed; /* a start may number its phases in turn */
    memset(now, 0, followed * sizeof *now);
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        if (p->id % stride == 0 && p->id / stride < followed)
            now[p->id / stride] = vec_sub(p->velocity, w->boost);
    team_add(w->team, (double *)now, 3 * followed);

    /* The fixed momentum takes one particle's thermal motion. */
    double thermal = 3 * w->temperature * (double)followed * (1 - 1 / (double)w->count);
    for (size_t lag = 0; lag < points && lag <= h->samples; lag++) {
        const vec *then = h->velocities + (h->samples - lag) % points * followed;
        o->row[2 * lag] = sum_of_products(now, then, followed) / thermal;
        o->row[2 * lag + 1] = 1;
    }
    h->samples++;
    return SHSD_OK;
}

static double correlation_at(const double *means, const void *lag)
{
    const double *columns = means + 2 * *(const size_t *)lag;
    return columns[0] / columns[1];
}

static shsd_status report(const observer *o, shsd_results *results, shsd_error *error)
{
    result_curve c = {
        .name = "velocity_autocorrelation", .x_name = "t", .y_name = "C", .points = o->width / 2};
    TRY(results_add_curve(results, &c, error));
    for (size_t lag = 0; lag < c.points; lag++) {
        c.x[lag] = *(const double *)o->setup * (double)lag;
        TRY(series_derive(o->series, correlation_at, &lag, &c.y[lag], error));
    }
    return SHSD_OK;
}

const observer_type velocity_autocorrelation_observer = {
    .name = "velocity-autocorrelation", .create = create, .sample = sample, .report = report};
