/* Each collision of a step changes the velocities that the later ones see, so no place may come
 * early in step after step. The harm would grow with the step and with the box, and is too small
 * for algorithm/isotropy to see in a cheap one. So the order itself is judged, which on one thread
 * is the order in which an observer is shown the collisions.
 *
 * Algorithm 1 draws a fresh order at each step, and has no memory. The fast engine reverses every
 * other step, which undoes the push of the one before: the memory must be negative. */
#include <string.h>

#include "validate/cases/case.h"

enum { ACROSS = 4, REGIONS = ACROSS * ACROSS * ACROSS, LAGS = 4 };

static const double SIDE = 6;

typedef struct {
    double seen, collisions[REGIONS], turns[REGIONS]; /* in this step */
    double lateness[LAGS + 1][REGIONS];               /* in this one and the last few */
} memory;

FIGURE(MEMORY, "memory", "No place comes early in step after step.", "lag in steps",
       "memory of the order", .x_range = {0.5, LAGS + 0.5});

static void take_turns(observer *o, const collision *events, size_t count)
{
    memory *m = o->self;
    for (const collision *e = events; e < events + count; e++) {
        size_t region = 0;
        for (int axis = 0; axis < 3; axis++)
            region = region * ACROSS + (size_t)(e->position.at[axis] / SIDE * ACROSS) % ACROSS;
        m->collisions[region]++;
        m->turns[region] += m->seen++;
    }
}

/* A region's lateness is the sum over its collisions of their turns, counted from the middle one.
 */
static shsd_status sample_lateness(observer *o, const world *w, shsd_error *error)
{
    (void)w, (void)error;
    memory *m = o->self;
    memmove(m->lateness + 1, m->lateness, LAGS * sizeof *m->lateness);
    for (size_t region = 0; region < REGIONS; region++) {
        m->lateness[0][region] = m->turns[region] - m->collisions[region] * (m->seen - 1) / 2;
        m->turns[region] = m->collisions[region] = 0;
        for (size_t lag = 0; lag <= LAGS; lag++)
            o->row[lag] += m->lateness[0][region] * m->lateness[lag][region];
    }
    m->seen = 0;
    return SHSD_OK;
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    (void)w;
    o->width = LAGS + 1;
    return observer_allocate(o, sizeof(memory)) ? SHSD_OK : OUT_OF_MEMORY(error);
}

static const observer_type lateness_probe = {
    .name = "lateness", .create = create, .collisions = take_turns, .sample = sample_lateness};

static curve memory_of(vcase *c, engine_kind engine)
{
    shsd_options state = {
        .phi = 0.5, .chi = 1, .box = vec_of(SIDE, SIDE, SIDE), .engine = engine, .dt = 0.1};
    fluid f = sample_dynamics(
        c, (fluid_run){state, .time = lengthened(c, 300), .probes = {&lateness_probe}});
    curve k = {.variable = "lag"};
    for (size_t lag = 1; lag <= LAGS; lag++)
        curve_append(c, &k, (double)lag,
                     trace_ratio(observed(c, &f, &lateness_probe, lag),
                                 observed(c, &f, &lateness_probe, 0)));
    return k;
}

CASE(algorithm_visiting_order, "algorithm/visiting-order",
     "No part of the box collides early in step after step.")
{
    note(c,
         "φ = 0.5, χ = 1 and δt = 0.1, in a box of %g D that is cut into %d regions. The memory is "
         "the correlation of how late a region collides in one step with how late in another. A "
         "fixed order would make it positive. The fast engine reverses its order in every other "
         "step, which makes it negative at a lag of 1.",
         SIDE, REGIONS);
    curve fast = memory_of(c, ENGINE_FAST), reference = memory_of(c, ENGINE_REFERENCE);
    curve later = curve_between(fast, 2, LAGS);
    criterion rule = {.resolution = sharpened(c, 0.025), .floor = 1};
    expect_curve(c, "memory of the order, reference engine", reference,
                 curve_level(c, reference, 0), rule);
    expect_below(c, "memory of the last step's order, fast engine", fast.y[0], exactly(0));
    expect_curve(c, "memory of earlier orders, fast engine", later, curve_level(c, later, 0), rule);

    draw_curve(c, &MEMORY, POINTS("fast engine", 1), fast);
    draw_curve(c, &MEMORY, OPEN("reference engine", 2), reference);
    draw_level(c, &MEMORY, DASHED(NULL, 0), 0, 0.5, LAGS + 0.5);
}
