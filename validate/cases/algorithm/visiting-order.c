/* Each collision of a step changes the velocities that the later ones see, so no place may come
 * early in step after step. The harm is small, and only the longer tiers can measure it. So the
 * order itself is judged too, which on one thread is the order in which an observer is shown the
 * collisions.
 *
 * Algorithm 1 draws a fresh order at each step, and has no memory. So does the fast engine, which
 * sweeps its blocks several times in a step. Its second sweep reverses the first, to undo its push:
 * between these the memory must be negative. With a bead a step is one sweep, and every other step
 * is reversed. */
#include <string.h>

#include "validate/cases/common/blocks.h"

enum { ACROSS = 4, REGIONS = ACROSS * ACROSS * ACROSS, LAGS = 4 };
enum { SWEEPS = 4 }; /* in a step of the fast engine */

/* After the products of the steps at lags 0 to LAGS: the first sweep with itself, and with the
 * second. */
enum { COLUMN_SWEEP = LAGS + 1, COLUMN_NEXT_SWEEP, COLUMNS };

static const double PHI = 0.5;

/* Of the collisions in a step or a sweep. */
typedef struct {
    double seen, collisions[REGIONS], turns[REGIONS];
} order;

typedef struct {
    vec side;
    double sweep_time;
    order step, sweeps[2];
    double lateness[LAGS + 1][REGIONS]; /* in this step and the last few */
} memory;

FIGURE(MEMORY, "memory",
       "The correlation of how late a region of the box collides in one step with how late it does "
       "in a later one. A random order gives 0, a reversed one less, and a fixed one more.",
       "lag in steps", "memory of the order", .x_range = {0, LAGS + 0.5});

FIGURE(HARM, "harm",
       "The diagonal of the collisional stress at a long step. It is isotropic if the cells are "
       "visited in a random order, and not if they are visited plane by plane along x.",
       "element: 1 xx, 2 yy, 3 zz", "anisotropy, in percent of p − 1", .x_range = {0.5, 3.5});

static void take_turn(order *o, size_t region)
{
    o->collisions[region]++;
    o->turns[region] += o->seen++;
}

static void take_turns(observer *o, const collision *events, size_t count)
{
    memory *m = o->self;
    for (const collision *e = events; e < events + count; e++) {
        size_t region = 0;
        for (int axis = 0; axis < 3; axis++)
            region = region * ACROSS +
                     (size_t)(e->position.at[axis] / m->side.at[axis] * ACROSS) % ACROSS;
        take_turn(&m->step, region);
        size_t sweep = (size_t)((o->plan.source.dt - e->time_left) / m->sweep_time);
        if (sweep < 2)
            take_turn(&m->sweeps[sweep], region);
    }
}

/* The sum over a region's collisions of their turns, counted from the middle one. */
static double lateness_of(const order *o, size_t region)
{
    return o->turns[region] - o->collisions[region] * (o->seen - 1) / 2;
}

static shsd_status sample_lateness(observer *o, const world *w, shsd_error *error)
{
    (void)w, (void)error;
    memory *m = o->self;
    memmove(m->lateness + 1, m->lateness, LAGS * sizeof *m->lateness);
    for (size_t region = 0; region < REGIONS; region++) {
        m->lateness[0][region] = lateness_of(&m->step, region);
        for (size_t lag = 0; lag <= LAGS; lag++)
            o->row[lag] += m->lateness[0][region] * m->lateness[lag][region];
        double first = lateness_of(&m->sweeps[0], region);
        o->row[COLUMN_SWEEP] += first * first;
        o->row[COLUMN_NEXT_SWEEP] += first * lateness_of(&m->sweeps[1], region);
    }
    m->step = m->sweeps[0] = m->sweeps[1] = (order){0};
    return SHSD_OK;
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    o->width = COLUMNS;
    memory *m = observer_allocate(o, sizeof *m);
    if (!m)
        return OUT_OF_MEMORY(error);
    m->side = w->box.side;
    m->sweep_time = o->plan.source.dt / SWEEPS;
    return SHSD_OK;
}

static const observer_type lateness_probe = {
    .name = "lateness", .create = create, .collisions = take_turns, .sample = sample_lateness};

static fluid sample(vcase *c, shsd_options state, double time)
{
    state.phi = PHI;
    state.chi = 1;
    return sample_dynamics(
        c, (fluid_run){state, .time = lengthened(c, time), .probes = {&lateness_probe}});
}

static trace ratio_of(vcase *c, const fluid *f, size_t column, size_t other)
{
    return trace_ratio(observed(c, f, &lateness_probe, column),
                       observed(c, f, &lateness_probe, other));
}

static void expect_no_memory(vcase *c, const char *name, pen p, const fluid *f)
{
    curve k = {.variable = "lag"};
    for (size_t lag = 1; lag <= LAGS; lag++)
        curve_append(c, &k, (double)lag, ratio_of(c, f, lag, 0));
    expect_curve(c, name, k, curve_level(c, k, 0),
                 WITHIN(.resolution = sharpened(c, 0.025), .floor = 1));
    draw_curve(c, &MEMORY, p, k);
}

/* Returns the excess of xx over the other two, in percent of p - 1. A fixed order sweeps along z
 * fastest and along x slowest. */
static trace anisotropy_of(vcase *c, bool fixed_order, double time)
{
    shsd_options state = {.phi = 1,
                          .chi = 1,
                          .box = vec_of(10, 10, 10),
                          .engine = ENGINE_REFERENCE,
                          .dt = 0.25,
                          .variant.fixed_order = fixed_order,
                          .measure = "pressure-tensor"};
    fluid f = sample_dynamics(c, (fluid_run){state, .time = by_tier(c, 0, 1, 10) * time});
    trace elements[3], mean = trace_shift(pressure_of(c, &f), -1);
    for (int k = 0; k < 3; k++) {
        elements[k] =
            percent_off(result(c, &f, text(c, "collisional_p_%c%c", "xyz"[k], "xyz"[k])), mean);
        draw_point(c, &HARM, fixed_order ? POINTS("fixed order", 1) : OPEN("random order", 2),
                   k + 0.97 + 0.06 * fixed_order, elements[k]);
    }
    return trace_scale(1.5, elements[0]);
}

static void judge_harm(vcase *c)
{
    note(c, "The harm of a fixed order is measured at φ = χ = 1 and δt = 0.25, in a box of 10 D.");
    expect_above(c, "stress along the sweep less that across it, in percent, fixed order",
                 anisotropy_of(c, true, 3200), exactly(0));
    expect_equal(c, "the same, random order", anisotropy_of(c, false, 2000), exactly(0),
                 WITHIN(.resolution = by_tier(c, 0, 0.0028, 0.0009), .floor = 100));
    draw_level(c, &HARM, DASHED(NULL, 0), 0, 0.5, 3.5);
}

CASE(algorithm_visiting_order, "algorithm/visiting-order",
     "No part of the box collides early in step after step; a fixed order of the cells would make "
     "the stress anisotropic, which is measured from the standard tier on.")
{
    note(c,
         "φ = %g and χ = 1, in a box that is cut into %d regions. The memory is the correlation of "
         "how late a region collides in one step with how late in another. A fixed order "
         "makes it positive. The fast engine has two blocks, and reverses their order from one "
         "sweep to the next, which makes it negative.",
         PHI, REGIONS);
    shsd_options algorithm_1 = {.box = vec_of(6, 6, 6), .engine = ENGINE_REFERENCE, .dt = 0.1};
    fluid reference = sample(c, algorithm_1, 300);
    algorithm_1.variant.fixed_order = true;
    fluid fixed = sample(c, algorithm_1, 60);
    fluid fast = sample(c, (shsd_options){.box = box_of_two_blocks(PHI, 4), .dt = 0.1}, 400);
    fluid bead = sample(
        c, (shsd_options){.box = box_of_two_blocks(PHI, 5), .bead_radius = 1, .dt = 0.03}, 30);
    trace of_sweep = ratio_of(c, &fast, COLUMN_NEXT_SWEEP, COLUMN_SWEEP);
    trace of_step = ratio_of(c, &bead, 1, 0), of_fixed = ratio_of(c, &fixed, 1, 0);

    expect_no_memory(c, "memory of the order, reference engine", OPEN("reference engine", 2),
                     &reference);
    expect_above(c, "memory of a fixed order", of_fixed, exactly(0));
    expect_no_memory(c, "memory of earlier orders, fast engine", POINTS("fast engine", 1), &fast);
    expect_below(c, "memory of the last sweep's order, fast engine", of_sweep, exactly(0));
    expect_below(c, "memory of the last step's order, fast engine with a bead", of_step,
                 exactly(0));

    draw_point(c, &MEMORY, POINTS("reference engine, fixed order", 5), 1, of_fixed);
    draw_point(c, &MEMORY, POINTS("fast engine, the next sweep", 3), 1.0 / SWEEPS, of_sweep);
    draw_point(c, &MEMORY, POINTS("fast engine with a bead", 4), 1, of_step);
    draw_level(c, &MEMORY, DASHED(NULL, 0), 0, 0, LAGS + 0.5);
    if (!at_tier(c, TIER_QUICK))
        judge_harm(c);
}
