/* Given the positions, the collisions of a step are a Poisson process. With the Maxwell kernel its
 * mean is known: the rate, times the step, times the number of pairs that overlap. So the surplus
 * of collisions over that mean has a variance equal to the mean, and no memory. The fast engine's
 * particles move while they collide, so it gets as many collisions in a step too short for that.
 *
 * Averages cannot show this. Blocks that share their random numbers, or a number of trials that is
 * rounded and not drawn, leave every mean nearly as it was. */
#include <string.h>

#include "base/status.h"
#include "validate/cases/common/blocks.h"

enum { LAGS = 4 };
enum { COLUMN_SURPLUS = LAGS + 1, COLUMN_COUNT, COLUMN_MEAN, COLUMNS }; /* after the products */

static const double PHI = 0.5, THIN_PHI = 0.25, CHI_TIMES_STEP = 0.6, STEP = 0.1, SHORT_STEP = 1e-4;

FIGURE(SURPLUS, "surplus",
       "The autocorrelation of the surplus of collisions in a step. A Poisson process has 1 at lag "
       "0, and 0 at every other.",
       "lag in steps", "mean product of surpluses", "residual / error", standard_errors_off,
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
    double mean = 3 * CHI_TIMES_STEP / sqrt(M_PI) * pairs;
    memmove(surplus + 1, surplus, LAGS * sizeof *surplus);
    o->row[COLUMN_SURPLUS] = surplus[0] = (exact_value(*o->tallies) - mean) / sqrt(mean);
    o->row[COLUMN_COUNT] = exact_value(*o->tallies);
    o->row[COLUMN_MEAN] = mean;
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

static fluid sample(vcase *c, engine_kind engine, double phi, vec side, double dt, double steps)
{
    shsd_options state = {.phi = phi,
                          .chi = CHI_TIMES_STEP / dt,
                          .box = side,
                          .kernel = KERNEL_MAXWELL,
                          .engine = engine,
                          .dt = dt};
    return sample_dynamics(c, (fluid_run){state, .time = lengthened(c, steps) * dt,
                                          .warmup = 10 * dt, /* the start is an ideal gas */
                                          .probes = {&surplus_probe}});
}

/* A pair that is missed at a face, an edge or a corner of the blocks lowers the mean. */
static void judge_mean(vcase *c)
{
    fluid gas = sample(c, ENGINE_FAST, PHI, box_of_eight_blocks(PHI), SHORT_STEP, BATCHES);
    expect_equal(c, "collisions over their mean, fast engine in eight blocks",
                 trace_ratio(observed(c, &gas, &surplus_probe, COLUMN_COUNT),
                             observed(c, &gas, &surplus_probe, COLUMN_MEAN)),
                 exactly(1), WITHIN(.resolution = sharpened(c, 0.004)));
}

static void judge(vcase *c, pen p, fluid gas)
{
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
    note(
        c,
        "The Maxwell kernel, at φ = %g and χ δt = %g. The surplus is the number of collisions in a "
        "step, less the mean that the overlapping pairs give, over the square root of that mean.",
        PHI, CHI_TIMES_STEP);
    note(c,
         "The reference engine has 100 particles and δt = %g. The fast engine has about as many in "
         "two blocks, at φ = %g and δt = %g, so that they hardly move in a step. Its mean is also "
         "judged in eight blocks.",
         STEP, THIN_PHI, SHORT_STEP);
    judge(c, POINTS("fast engine", 1),
          sample(c, ENGINE_FAST, THIN_PHI, box_of_two_blocks(THIN_PHI, 3), SHORT_STEP, 30000));
    judge_mean(c);
    judge(c, OPEN("reference engine", 2),
          sample(c, ENGINE_REFERENCE, PHI, vec_of(4.714, 4.714, 4.714), STEP, 30000));
}
