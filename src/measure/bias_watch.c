#include "measure/bias_watch.h"

#include "measure/potential_sums.h"
#include "model/shear.h"

/* A sample of the pressure costs about a step. They are at least LEAST_GAP steps apart, and ever
 * further as the run goes on, so they are nearly independent and soon cost nothing. */
enum { LEAST_GAP = 64, SAMPLES_PER_E_FOLD = 64, FEWEST_SAMPLES = 12 };

enum { SLABS = 8 };

/* The two pressures are equal only in the equilibrium of the potential. */
static bool samples_its_potential(const world *w)
{
    const collision_law *law = &w->law;
    bool sound = law->kernel == KERNEL_SHSD ? law->rule == RULE_HARD_SPHERE
                                            : law->kernel != KERNEL_APPROACHING;
    return sound && has_potential(w) && !world_is_driven(w);
}

bias_watch bias_watch_of(const world *w)
{
    if (flow_has_walls(&w->flow))
        return (bias_watch){.kind = WATCH_TEMPERATURE};
    if (w->beads.count || !samples_its_potential(w))
        return (bias_watch){.kind = WATCH_NOTHING};
    return (bias_watch){.kind = WATCH_PRESSURE,
                        .fewest = fmax(FEWEST_SAMPLES, samples_for_all_virials(w)),
                        .due = LEAST_GAP};
}

static shsd_status structural_pressure(const world *w, double *p, shsd_error *error)
{
    exact_sum sums[POTENTIAL_SUMS] = {0};
    TRY(add_potential_sums(w, sums, error));
    team_merge(w->team, sums, POTENTIAL_SUMS);
    *p = 1 + exact_value(sums[SUM_OF_VIRIAL]) / (3 * (double)w->count);
    return SHSD_OK;
}

/* About the mean velocity of each of a few slabs. */
static double temperature_in_flow(const world *w)
{
    enum { MASS = 3, SQUARES, COLUMNS };
    exact_sum sums[SLABS * COLUMNS] = {0};
    for (const particle *p = w->particles; p < w->particles + w->held; p++) {
        size_t slab = (size_t)fmin(SLABS - 1, SLABS * p->position.y / w->box.side.y);
        exact_sum *in_slab = sums + slab * COLUMNS;
        double mass = mass_of(w, p);
        for (int axis = 0; axis < 3; axis++)
            exact_add(&in_slab[axis], mass * p->velocity.at[axis]);
        exact_add(&in_slab[MASS], mass);
        exact_add(&in_slab[SQUARES], mass * vec_square(p->velocity));
    }
    team_merge(w->team, sums, sizeof sums / sizeof *sums);
    double thermal = 0;
    for (size_t slab = 0; slab < SLABS; slab++) {
        const exact_sum *s = sums + slab * COLUMNS;
        vec momentum = vec_of(exact_value(s[0]), exact_value(s[1]), exact_value(s[2]));
        if (exact_value(s[MASS]) > 0)
            thermal += exact_value(s[SQUARES]) - vec_square(momentum) / exact_value(s[MASS]);
    }
    return thermal / (3 * (double)w->count);
}

shsd_status bias_watch_step(bias_watch *watch, const world *w, shsd_error *error)
{
    if (watch->kind == WATCH_NOTHING || ++watch->steps < watch->due)
        return SHSD_OK;
    uint64_t gap = watch->steps / SAMPLES_PER_E_FOLD;
    bool thinned = watch->kind == WATCH_PRESSURE && gap > LEAST_GAP;
    watch->due = watch->steps + (thinned ? gap : LEAST_GAP);
    double sample = 0;
    if (watch->kind == WATCH_PRESSURE)
        TRY(structural_pressure(w, &sample, error));
    else
        sample = temperature_in_flow(w);
    double deviation = sample - watch->mean;
    watch->mean += deviation / ++watch->samples;
    watch->squares += deviation * (sample - watch->mean);
    return SHSD_OK;
}

/* An error from few samples is itself uncertain. The factor makes five of them as rare, roughly, as
 * five true ones (Student's t). */
shsd_estimate bias_watch_mean(const bias_watch *watch)
{
    double n = watch->samples;
    if (n < 2)
        return (shsd_estimate){.value = watch->mean};
    return (shsd_estimate){.value = watch->mean,
                           .error = sqrt(watch->squares / (n * (n - 1))) * (1 + 10 / n),
                           .reliable = n >= watch->fewest && watch->squares > 0};
}
