/* Collisions share the energy equally among species, however unlike their masses. */
#include <string.h>

#include "validate/cases/case.h"

static const double KT = 1.5, WALL_KT = 0.8;
static const double RATIOS[] = {3, 15, 100};

FIGURE(SHARES, "equipartition",
       "The kinetic temperature of the light and of the heavy species, over that of the mixture. "
       "The two engines are drawn a little apart.",
       "mass ratio", "kT of the species / kT", "", .logarithmic = LOG_X, .x_range = {2, 150},
       .points = "heavy", .open_points = "light");

/* They are so few that a heavy particle has several percent of all the mass. */
static shsd_options mixture(double ratio, engine_kind engine)
{
    shsd_options state = {.phi = 0.8,
                          .chi = 1,
                          .species = "A:0.65,B:0.35",
                          .particles = 48,
                          .temperature = KT,
                          .engine = engine,
                          .measure = "species"};
    snprintf(state.masses, OPTION_TEXT, "A:1,B:%g", ratio);
    return state;
}

/* A heavy particle forgets its energy in a time that grows as its mass. */
static fluid sample(vcase *c, shsd_options state, double ratio)
{
    return sample_dynamics(
        c, (fluid_run){state, .time = lengthened(c, 450 + 50 * ratio), .warmup = 20 + ratio});
}

static void expect_both(vcase *c, const char *label, const fluid *f, double kt)
{
    for (const char *name = "AB"; *name; name++)
        expect_equal(c, text(c, "kT of %c, %s", *name, label),
                     result(c, f, text(c, "temperature_%c", *name)), exactly(kt),
                     WITHIN(.resolution = sharpened(c, 0.06)));
}

static void check_ratios(vcase *c, engine_kind engine, const char *name, int colour)
{
    for (int k = 0; k < COUNT(RATIOS); k++) {
        fluid f = sample(c, mixture(RATIOS[k], engine), RATIOS[k]);
        expect_both(c, text(c, "mass ratio %g, %s", RATIOS[k], name), &f, KT);
        double x = RATIOS[k] * (colour == 1 ? 0.96 : 1.04);
        draw_point(c, &SHARES, POINTS(name, colour), x,
                   trace_scale(1 / KT, result(c, &f, "temperature_B")));
        draw_point(c, &SHARES, OPEN(NULL, colour), x,
                   trace_scale(1 / KT, result(c, &f, "temperature_A")));
    }
}

CASE(mixtures_equipartition, "mixtures/equipartition",
     "Each species has the same kT, at mass ratios up to 100, whether it gets its energy from "
     "pairs, from bonds or from walls.")
{
    note(c,
         "In a periodic box the total momentum is fixed, so a particle of mass m has m v² = 3 kT "
         "(1 − m/M). The temperatures allow for that: it is 6%% at the largest ratio.");
    check_ratios(c, ENGINE_FAST, "fast engine", 1);
    check_ratios(c, ENGINE_EXACT, "exact engine", 2);
    draw_level(c, &SHARES, LINE(NULL, 0), 1, 2, 150);

    shsd_options state = mixture(8, ENGINE_FAST);
    state.kernel = KERNEL_MAXWELL;
    fluid f = sample(c, state, 8);
    expect_both(c, "isotropic collisions", &f, KT);

    state = mixture(8, ENGINE_FAST);
    strcpy(state.pair_chi, "A-B:0");
    strcpy(state.chain_sequence, "ABA");
    state.chains = 16;
    f = sample(c, state, 20);
    expect_both(c, "joined by bonds alone", &f, KT);

    state = mixture(8, ENGINE_FAST);
    state.walls = SURFACE_THERMAL;
    state.lower_wall_temperature = state.upper_wall_temperature = WALL_KT;
    f = sample(c, state, 20);
    expect_both(c, "cooled by walls", &f, WALL_KT);
}
