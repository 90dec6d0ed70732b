#include "api/extrapolate.h"

#include <string.h>

#include "config/time_step.h"

/* Of the change in a result between the two steps. The term of the next order is then about the
 * square of this, as a share of the result. */
static const double MOST_CHANGE = 0.1, SIGNIFICANT = 5;

/* Algorithm 1 alternates flights and collisions, which is a symmetric splitting but for its ends;
 * and the errors of the fast engine each need two events in one step. The displacements of the
 * Consistent Boltzmann Algorithm move a pair between two collisions of the same step. */
int order_in_step(const engine_settings *method)
{
    return method->displacement > 0 ? 1 : 2;
}

static shsd_options finer_options(shsd_options options, const shsd_simulation *coarse)
{
    options.dt = shsd_time_step(coarse) / SHSD_STEP_RATIO;
    options.seed = mix_bits(options.seed + 0x9e3779b97f4a7c15U);
    return options;
}

bool is_finer_twin(const shsd_simulation *finer, const shsd_simulation *coarse)
{
    shsd_options expected = finer_options(coarse->options, coarse);
    expected.threads = finer->options.threads;
    expected.simd = finer->options.simd;
    return options_agree(&expected, &finer->options);
}

/* The same sampling times, lags and frequencies, which would otherwise round to other steps. */
static shsd_status copy_observers(shsd_simulation *finer, const shsd_simulation *coarse,
                                  shsd_error *error)
{
    while (finer->observer_count > 0)
        observer_close(&finer->observers[--finer->observer_count]);
    for (size_t k = 0; k < coarse->observer_count; k++) {
        observer_plan plan = coarse->observers[k].plan;
        plan.source.dt = shsd_time_step(finer);
        plan.source.flight = frozen_flight(&finer->engine.settings, &finer->world);
        if (observer_type_named(plan.name))
            TRY(simulation_add_observer(finer, &plan, error));
    }
    return SHSD_OK;
}

shsd_status shsd_create_finer(const shsd_options *options, const shsd_simulation *coarse,
                              shsd_simulation **finer, shsd_error *error)
{
    if (finer)
        *finer = NULL;
    NOT_NULL(options, error);
    NOT_NULL(coarse, error);
    TRY(check_extrapolation(&coarse->world, &coarse->engine.settings, error));
    shsd_options shorter = finer_options(*options, coarse);
    shsd_simulation *s = NULL;
    TRY(shsd_create(&shorter, &s, error));
    shsd_status status =
        is_finer_twin(s, coarse)
            ? copy_observers(s, coarse, error)
            : FAIL(error, SHSD_BAD_INPUT, "these are not the options of the coarse simulation");
    status = team_agree(options->team, status, error);
    if (status == SHSD_OK && finer)
        *finer = s;
    else
        shsd_free(s);
    return status;
}

/* The two are independent. Satterthwaite's formula gives the degrees of freedom. What has no error
 * in either, such as the lag of a window, is no measurement, and stays the finer one's. */
static shsd_estimate limit_of(shsd_estimate finer, shsd_estimate coarse, double weight)
{
    if (finer.error == 0 && coarse.error == 0)
        return finer;
    double a = pow((1 + weight) * finer.error, 2), b = pow(weight * coarse.error, 2);
    double dof = (a + b) * (a + b) / (a * a / fmax(1, finer.dof) + b * b / fmax(1, coarse.dof));
    return (shsd_estimate){.value = finer.value + weight * (finer.value - coarse.value),
                           .error = sqrt(a + b),
                           .dof = isfinite(dof) ? (int)dof : 0,
                           .reliable = finer.reliable && coarse.reliable};
}

static const shsd_estimate *point_at(const result_curve *curve, double x, size_t *from)
{
    for (size_t i = *from; curve && i < curve->points; i++)
        if (fabs(curve->x[i] - x) <= 1e-9 * fabs(x)) {
            *from = i + 1;
            return &curve->y[i];
        }
    return NULL;
}

/* What only the finer run has keeps its value, which has some bias left. */
static void extrapolate_one(shsd_estimate *finer, const shsd_estimate *coarse, double weight)
{
    if (coarse)
        *finer = limit_of(*finer, *coarse, weight);
    else
        finer->reliable = false;
}

static void note_large_change(shsd_results *finer, const shsd_results *coarse, const char *name)
{
    const result_number *a = results_find_number(finer, name);
    const result_number *b = results_find_number(coarse, name);
    if (!a || !b)
        return;
    double change = fabs(a->estimate.value - b->estimate.value);
    if (change > MOST_CHANGE * fabs(a->estimate.value) &&
        change > SIGNIFICANT * hypot(a->estimate.error, b->estimate.error))
        explain(notes_new(&finer->notes),
                "%s changes by %.0f%% between the two steps, which is too much for the limit to be "
                "free of their bias: take a shorter step",
                name, 100 * change / fabs(a->estimate.value));
}

void results_extrapolate(shsd_results *finer, const shsd_results *coarse, int order)
{
    double weight = 1 / (pow(SHSD_STEP_RATIO, order) - 1);
    note_large_change(finer, coarse, "compressibility_factor");
    note_large_change(finer, coarse, "collision_rate");
    for (result_number *n = finer->numbers; n < finer->numbers + finer->number_count; n++) {
        const result_number *other = results_find_number(coarse, n->name);
        extrapolate_one(&n->estimate, other ? &other->estimate : NULL, weight);
    }
    for (size_t c = 0; c < finer->curve_count; c++) {
        const result_curve *k = &finer->curves[c], *other = results_find_curve(coarse, k->name);
        for (size_t i = 0, from = 0; i < k->points; i++)
            extrapolate_one(&k->y[i], point_at(other, k->x[i], &from), weight);
    }
}

shsd_status shsd_results_extrapolated(const shsd_simulation *coarse, const shsd_simulation *finer,
                                      shsd_results **results, shsd_error *error)
{
    if (results)
        *results = NULL;
    NOT_NULL(coarse, error);
    NOT_NULL(finer, error);
    if (!is_finer_twin(finer, coarse))
        return FAIL(error, SHSD_BAD_INPUT, "the finer simulation was not made from the coarse one");
    shsd_results *biased = NULL;
    TRY(shsd_results_create(coarse, &biased, error));
    shsd_status status = shsd_results_create(finer, results, error);
    if (status == SHSD_OK && results)
        results_extrapolate(*results, biased, order_in_step(&coarse->engine.settings));
    shsd_results_free(biased);
    return status;
}
