/* Each collision conserves momentum and energy, so the totals change by rounding alone. */
#include <gsl/gsl_statistics_double.h>

#include "base/status.h"
#include "validate/cases/case.h"
#include "validate/jobs/experiment.h"

static const struct {
    const char *name;
    engine_kind kind;
    bool grid_shift, displacement;
} engines[] = {{"fast engine", ENGINE_FAST, false, false},
               {"reference engine", ENGINE_REFERENCE, false, false},
               {"exact engine", ENGINE_EXACT, false, false},
               {"fixed grid", ENGINE_GRID, false, false},
               {"shifted grid", ENGINE_GRID, true, false},
               {"fixed grid, displaced", ENGINE_GRID, false, true},
               {"shifted grid, displaced", ENGINE_GRID, true, true}};

static const shsd_options fluids[] = {
    {.kernel = KERNEL_SHSD},
    {.kernel = KERNEL_SHSD, .rule = RULE_ISOTROPIC},
    {.kernel = KERNEL_SHSD, .maxwell_chi = 0.5},
    {.kernel = KERNEL_SHSD, .potential = "quadratic"},
    {.kernel = KERNEL_MAXWELL},
    {.kernel = KERNEL_MAXWELL, .rule = RULE_HARD_SPHERE},
    {.kernel = KERNEL_TRADITIONAL},
    {.kernel = KERNEL_TRADITIONAL, .rule = RULE_HARD_SPHERE},
    {.kernel = KERNEL_APPROACHING},
};

static const double steps[] = {0.01, 0.1, 0.5};

/* Each collision rounds six velocities by about 1e-16, at random: a million of them would stay
 * under this. One collision that is wrong in its seventh digit would not. */
static const double ROUNDING = 1e-13;

enum { MOMENTUM, ENERGY, COLLISIONS, COLUMNS };

FIGURE(DRIFT, "drift",
       "The largest change since the start, among all the runs of each engine. Above is the "
       "relative change in energy, and below that in momentum per particle.",
       "step", "change in energy", "in momentum", .logarithmic = LOG_Y | LOG_RESIDUAL);

static shsd_status collision_rate_of(const shsd_simulation *s, double *rate, shsd_error *error)
{
    shsd_results *results = NULL;
    shsd_estimate estimate = {0};
    TRY(shsd_results_create(s, &results, error));
    shsd_status status = shsd_number(results, "collision_rate", &estimate, error);
    *rate = estimate.value;
    shsd_results_free(results);
    return status;
}

/* A row a step: the changes since the start, per particle and in thermal units. The last row also
 * has the run's collision rate. */
static shsd_status follow(const void *plan, uint64_t seed, size_t batches, double *rows,
                          shsd_error *error)
{
    shsd_simulation *s = NULL;
    TRY(create_for_chain(*(const shsd_options *)plan, seed, &s, error));
    shsd_status status = SHSD_OK;
    for (double *row = rows; row < rows + batches * COLUMNS && status == SHSD_OK; row += COLUMNS) {
        status = shsd_run(s, 1, error);
        row[MOMENTUM] = shsd_momentum_drift(s);
        row[ENERGY] = fabs(shsd_energy_drift(s));
    }
    if (status == SHSD_OK)
        status = collision_rate_of(s, &rows[(batches - 1) * COLUMNS + COLLISIONS], error);
    shsd_free(s);
    return status;
}

/* Folds one run into the largest change at each step, and the lowest collision rate. */
static void add_run(vcase *c, shsd_options state, trace worst[2], double *lowest_rate)
{
    shsd_options *plan = scratch(c, 1, sizeof *plan);
    *plan = state;
    const sample *s =
        perform(c, (experiment){text(c, "drifts %s", describe(c, plan)), follow, plan, COLUMNS, 1,
                                BATCHES * state.dt * seconds_per_unit_time(c, state)});
    for (int column = MOMENTUM; column <= ENERGY; column++)
        for (size_t b = 0; b < BATCHES; b++) {
            double change = s->rows[b * COLUMNS + column];
            worst[column].batch[b] =
                fmax(worst[column].batch[b], isnan(change) ? INFINITY : change);
        }
    *lowest_rate = fmin(*lowest_rate, s->rows[(BATCHES - 1) * COLUMNS + COLLISIONS]);
}

static double largest_of(const trace *change, int steps_taken)
{
    return gsl_stats_max(change->batch, 1, (size_t)steps_taken);
}

static void draw_drifts(vcase *c, int e, const trace worst[2])
{
    pen p = engines[e].displacement ? DASHED(engines[e].name, e - 2) : LINE(engines[e].name, e);
    for (int step = 8; step <= BATCHES; step += 8) {
        draw_value(c, &DRIFT, p, step, largest_of(&worst[ENERGY], step));
        draw_value(c, &DRIFT, residual_pen(p), step, largest_of(&worst[MOMENTUM], step));
    }
}

static void expect_conserved(vcase *c, const char *name, const trace worst[2])
{
    expect_negligible(c, text(c, "change in momentum, %s", name),
                      largest_of(&worst[MOMENTUM], BATCHES), ROUNDING, "rounding");
    expect_negligible(c, text(c, "change in energy, %s", name), largest_of(&worst[ENERGY], BATCHES),
                      ROUNDING, "rounding");
}

/* The grid has the two ideal kernels, and displacement only the collisions of traditional DSMC. */
static bool is_possible(const shsd_options *state)
{
    if (state->displacement)
        return state->kernel == KERNEL_TRADITIONAL && state->rule == 0;
    return state->engine != ENGINE_GRID || state->kernel == KERNEL_TRADITIONAL ||
           state->kernel == KERNEL_MAXWELL;
}

/* The run is short, so that a fault that heats the fluid is judged before the run breaks down. */
static void check_beads(vcase *c)
{
    trace worst[2] = {exactly(0), exactly(0)};
    double lowest_rate = INFINITY;
    shsd_options state = {
        .phi = 0.5, .chi = 1, .box = vec_of(5, 5, 5), .dt = 0.01, .bead_radius = 1};
    add_run(c, state, worst, &lowest_rate);
    state.bead_surface = BEAD_SLIP;
    add_run(c, state, worst, &lowest_rate);
    expect_conserved(c, "with a bead", worst);
}

CASE(algorithm_conservation, "algorithm/conservation",
     "Momentum and energy are conserved to rounding by every engine, kernel and time step, and by "
     "beads.")
{
    note(c,
         "%d kinds of collision at three time steps from %g to %g, with φ = 0.5, χ = 1 and a "
         "mean flow; the grid engine runs those that it has. Each check takes the largest change "
         "at any step of any of them.",
         COUNT(fluids), steps[0], steps[COUNT(steps) - 1]);

    for (int e = 0; e < COUNT(engines); e++) {
        trace worst[2] = {exactly(0), exactly(0)};
        double lowest_rate = INFINITY;
        for (int k = 0; k < COUNT(fluids) * COUNT(steps); k++) {
            shsd_options state = fluids[k / COUNT(steps)];
            state.phi = 0.5;
            state.chi = 1;
            state.particles = (uint64_t)by_tier(c, 64, 1000, 10000);
            state.boost = vec_of(0.3, -0.2, 0.1);
            state.engine = engines[e].kind;
            state.dt = steps[k % COUNT(steps)];
            state.grid_shift = engines[e].grid_shift;
            state.displacement = engines[e].displacement;
            if (is_possible(&state))
                add_run(c, state, worst, &lowest_rate);
        }
        draw_drifts(c, e, worst);
        expect_conserved(c, engines[e].name, worst);
        expect_above(c, text(c, "lowest collision rate, %s", engines[e].name), exactly(lowest_rate),
                     exactly(0.5));
    }
    check_beads(c);
}
