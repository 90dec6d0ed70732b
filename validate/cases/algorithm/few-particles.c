/* An ideal gas is known exactly at any N. With twenty particles, errors of order 1/N are large:
 * N - 1 is not N, and the fastest particle of a block is too slow to make up for a careless bound
 * on the relative speed. */
#include "validate/cases/common/ideal_fluids.h"

FIGURE(PAIRS, "pair-correlation",
       "The pair correlation of an ideal gas of 20 particles, which should be 1 at every distance.",
       "r / D", "g(r)", "(g − 1) / error", standard_errors_off, .x_range = {0, 1.5});

static void judge(vcase *c, pen p, engine_kind engine, double dt)
{
    shsd_options state = {.chi = 1,
                          .particles = 20,
                          .phi = 0.25,
                          .kernel = KERNEL_TRADITIONAL,
                          .engine = engine,
                          .dt = dt};
    measure_pairs(&state, 1.5, 0.3);
    also_measure(&state, "pressure-tensor");
    state.sample_every = 0.2;
    fluid gas = sample_dynamics(c, (fluid_run){state, .time = lengthened(c, 18000)});

    expect_equal(c, text(c, "Γ against 24φχ/√π, %s", p.label), result(c, &gas, "collision_rate"),
                 exactly(ideal_collision_rate(&gas)), WITHIN(.resolution = sharpened(c, 0.015)));
    curve g = pair_correlation_of(c, &gas), one = curve_level(c, g, 1);
    expect_curve(c, text(c, "g = 1, %s", p.label), g, one,
                 WITHIN(.resolution = sharpened(c, 0.06)));
    for (size_t axis = 1; axis < 3; axis++) /* the energy fixes the third */
        expect_equal(c, text(c, "kT along %c, %s", "xyz"[axis], p.label),
                     result(c, &gas, axis == 1 ? "kinetic_p_yy" : "kinetic_p_zz"), exactly(1),
                     WITHIN(.resolution = sharpened(c, 0.02)));
    draw_curve_against(c, &PAIRS, p, g, one);
}

CASE(algorithm_few_particles, "algorithm/few-particles",
     "Even twenty particles make an ideal gas, with the exact collision rate and g(r) = 1.")
{
    double step = by_tier(c, 0.1, 0.05, 0.025); /* for the reason in common/ideal_fluids.c */
    note(c,
         "20 particles with the traditional kernel, at φ = 0.25 and χ = 1. The fast engine has δt "
         "= %g, and the reference engine 0.2. The predictions allow for the fixed momentum and "
         "energy.",
         step);
    judge(c, POINTS("fast engine", 1), ENGINE_FAST, step);
    judge(c, OPEN("reference engine", 2), ENGINE_REFERENCE, 0.2);
    draw_level(c, &PAIRS, DASHED("ideal gas", 0), 1, 0, 1.5);
}
