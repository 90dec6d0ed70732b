/* C(t) = <v(0) . v(t)> of a fluid particle, in the frame of the mean flow and scaled to C(0) = 1.
 *
 * The last samples of the velocities are kept in a ring, by id. A lag has no data until the ring
 * reaches back that far, so each has a second column that counts the samples that it had. */
#include <string.h>

#include "measure/observers.h"

enum { LONGEST_LAG }; /* settings */
enum { MOST_FOLLOWED = 4096, USUAL_LAGS = 40, MOST_LAGS = 500 };

typedef struct {
    uint64_t samples; /* since the last gap */
    vec velocities[]; /* a row of the followed particles for each lag */
} history;

static size_t followed_in(const world *w)
{
    return w->count < MOST_FOLLOWED ? w->count : MOST_FOLLOWED;
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    double spacing = observer_pace(o, w, 0.05);
    double longest = observer_setting(o, LONGEST_LAG, USUAL_LAGS * spacing);
    double lags = floor(longest / spacing + 1e-9);
    if (lags < 1 || lags > MOST_LAGS)
        return REFUSE_SETTING(o, LONGEST_LAG, error,
                              "%g must span 1 to %d samples, which are %g apart", longest,
                              MOST_LAGS, spacing);
    size_t points = (size_t)lags + 1, ring = points * followed_in(w) * sizeof(vec);
    o->width = 2 * points;
    history *h = observer_allocate(o, sizeof *h + ring);
    if (!h)
        return OUT_OF_MEMORY(error);
    observer_keep(o, "samples", &h->samples, sizeof h->samples);
    observer_keep(o, "velocities", h->velocities, ring);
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

static void after_gap(observer *o)
{
    ((history *)o->self)->samples = 0;
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    history *h = o->self;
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

static void report(const observer *o, shsd_results *results)
{
    results_curve(results, "t", "C", "velocity_autocorrelation");
    for (size_t lag = 0; lag < o->width / 2; lag++)
        results_point(results, o->plan.sample_time * (double)lag,
                      function_of(o, ratio_of_columns, (size_t[]){2 * lag, 2 * lag + 1}));
}

const observer_type velocity_autocorrelation_observer = {.name = "velocity-autocorrelation",
                                                         .needs = NEEDS_EQUILIBRIUM,
                                                         .settings = {"longest_lag"},
                                                         .create = create,
                                                         .after_gap = after_gap,
                                                         .sample = sample,
                                                         .report = report};
