/* Given the positions, the collisions of a step are a Poisson process. With the Maxwell kernel its
 * mean is known: the rate, times the step, times the number of pairs that overlap. So the surplus
 * of collisions over that mean has a variance equal to the mean, and no memory.
 *
 * Averages cannot show this. Blocks that share their random numbers, or a number of trials that is
 * rounded and not drawn, leave every mean nearly as it was. */
#include <string.h>

#include "base/status.h"
#include "validate/cases/case.h"

enum { LAGS = 4 };
enum { COLUMN_SURPLUS = LAGS + 1, COLUMNS }; /* after the products at lags 0 to LAGS */

static const double CHI = 6;

FIGURE(SURPLUS, "surplus", "The surplus of collisions has unit variance and no memory.",
       "lag in steps", "mean product of surpluses", "residual (σ)", standard_errors_off,
       .x_range = {-0.5, LAGS + 0.5});

static void count_collisions(observer *o, const collision *events, size_t count)
{
    (void)events;
    exact_add(o->tallies, (double)count);
}

/* Its memory is the last few surpluses, each in units of its Poisson spread. */
static shsd_status sample_surplus(observer *o, const world *w, shsd_error *error)
{
    double pairs = 0, *surplus = o->self;
    TRY(count_overlaps(w, &pairs, error));
    double mean = 3 * CHI / sqrt(M_PI) * o->plan.source.dt * pairs;
    memmove(surplus + 1, surplus, LAGS * sizeof *surplus);
    o->row[COLUMN_SURPLUS] = surplus[0] = (exact_value(*o->tallies) - mean) / sqrt(mean);
    for (int lag = 0; lag <= LAGS; lag++)
        o->row[lag] = surplus[0] * surplus[lag];
    return SHSD_OK;
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    (void)w;
    o->width = COLUMNS;
    o->tally_count = 1;
    return observer_allocate(o, (LAGS + 1) * sizeof(double)) ? SHSD_OK : OUT_OF_MEMORY(error);
}

static const observer_type surplus_probe = {
    .name = "surplus", .create = create, .collisions = count_collisions, .sample = sample_surplus};

static void judge(vcase *c, pen p, engine_kind engine)
{
    shsd_options state = {.phi = 0.5,
                          .chi = CHI,
                          .particles = 100,
                          .kernel = KERNEL_MAXWELL,
                          .engine = engine,
                          .dt = 0.1};
    fluid gas = sample_dynamics(
        c, (fluid_run){state, .time = lengthened(c, 3000), .probes = {&surplus_probe}});
    curve products = {.variable = "lag"};
    for (size_t lag = 0; lag <= LAGS; lag++)
        curve_append(c, &products, (double)lag, observed(c, &gas, &surplus_probe, lag));
    curve memory = curve_between(products, 1, LAGS);

    criterion rule = {.resolution = sharpened(c, 0.06), .floor = 1};
    expect_equal(c, text(c, "mean surplus of collisions in a step, %s", p.label),
                 observed(c, &gas, &surplus_probe, COLUMN_SURPLUS), exactly(0), rule);
    expect_equal(c, text(c, "its variance against Poisson's, %s", p.label), products.y[0],
                 exactly(1), rule);
    expect_curve(c, text(c, "its correlation with earlier steps, %s", p.label), memory,
                 curve_like(c, memory, NULL), rule);
    draw_curve_against(c, &SURPLUS, p, products, curve_like(c, products, (double[LAGS + 1]){1}));
}

CASE(algorithm_poisson_process, "algorithm/poisson-process",
     "Collisions are a Poisson process: independent from place to place, and from step to step.")
{
    note(c,
         "100 particles with the Maxwell kernel, at φ = 0.5, χ = %g and δt = 0.1. The surplus is "
         "the number of collisions in a step, less the mean that the overlapping pairs give, over "
         "the square root of that mean.",
         CHI);
    judge(c, POINTS("fast engine", 1), ENGINE_FAST);
    judge(c, OPEN("reference engine", 2), ENGINE_REFERENCE);
}
