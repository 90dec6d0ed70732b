/* C(t) = <m v(0) . v(t)> of a fluid particle, in the frame of the mean flow and scaled to C(0) = 1.
 *
 * The last samples of the velocities are kept in a ring. A lag has no data until the ring reaches
 * back that far, so each has a second column that counts the samples that it had. In a mixture, a
 * column for each species and lag follows. */
#include "measure/followed.h"
#include "measure/observers.h"

enum { LONGEST_LAG }; /* settings */
enum { MOST_FOLLOWED = 4096, USUAL_LAGS = 40, MOST_LAGS = 500 };

typedef struct {
    followed followed;
    size_t points;
    uint64_t samples; /* since the last gap */
    vec velocities[]; /* a row of the followed particles for each lag */
} history;

static void destroy(void *self)
{
    followed_close(&((history *)self)->followed);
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
    size_t points = (size_t)lags + 1,
           ring = points * followed_count(w, MOST_FOLLOWED) * sizeof(vec);
    o->width = (2 + o->species.count) * points;
    history *h = observer_allocate(o, sizeof *h + ring);
    if (!h)
        return OUT_OF_MEMORY(error);
    observer_keep(o, "samples", &h->samples, sizeof h->samples);
    observer_keep(o, "velocities", h->velocities, ring);
    h->points = points;
    return followed_open(&h->followed, w, MOST_FOLLOWED, error);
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

static void correlate(observer *o, const world *w, size_t species, const vec *now)
{
    const history *h = o->self;
    const followed *f = &h->followed;
    size_t first = f->first[species], count = f->first[species + 1] - first;
    double mass = species_mass(w, (unsigned)species);

    /* The fixed momentum takes one particle's thermal motion, and most of it from heavy ones. */
    double left = 1 - mass / world_fluid_mass(w), mean_left = 1 - 1 / (double)w->count;
    double thermal = 3 * w->temperature * (double)count * left / mass;
    for (size_t lag = 0; lag < h->points && lag <= h->samples && count > 0; lag++) {
        const vec *then = h->velocities + (h->samples - lag) % h->points * f->count;
        double correlation = sum_of_products(now + first, then + first, count) / thermal;
        o->row[2 * lag] += species_share(w, (unsigned)species) * left / mean_left * correlation;
        o->row[2 * lag + 1] = 1;
        if (f->groups > 1)
            o->row[(2 + species) * h->points + lag] = correlation;
    }
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    history *h = o->self;
    vec *now = h->velocities + h->samples % h->points * h->followed.count;
    followed_gather(&h->followed, w, FOLLOW_VELOCITIES, w->boost, now);
    for (size_t species = 0; species < h->followed.groups; species++)
        correlate(o, w, species, now);
    h->samples++;
    return SHSD_OK;
}

static void report_lags(const observer *o, size_t first, size_t step, shsd_results *results)
{
    for (size_t lag = 0; lag < ((const history *)o->self)->points; lag++)
        results_point(
            results, o->plan.sample_time * (double)lag,
            function_of(o, ratio_of_columns, (size_t[]){first + step * lag, 2 * lag + 1}));
}

static void report(const observer *o, shsd_results *results)
{
    results_curve(results, "t", "C", "velocity_autocorrelation");
    report_lags(o, 0, 2, results);
    for (size_t a = 0; a < o->species.count; a++)
        if (o->species.members[a]) {
            results_curve(results, "t", "C", "velocity_autocorrelation_%s", o->species.name[a]);
            report_lags(o, (2 + a) * ((const history *)o->self)->points, 1, results);
        }
}

const observer_type velocity_autocorrelation_observer = {.name = "velocity-autocorrelation",
                                                         .needs = NEEDS_EQUILIBRIUM,
                                                         .settings = {"longest_lag"},
                                                         .create = create,
                                                         .after_gap = after_gap,
                                                         .sample = sample,
                                                         .report = report,
                                                         .destroy = destroy};
