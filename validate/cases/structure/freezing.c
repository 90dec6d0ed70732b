/* A stiff linear core freezes much as hard spheres do, and SHSD must freeze with it. Nucleation is
 * left out, since it is chance: both phases are in the box from the start. data/pilots.md says
 * how the states were found. */
#include "validate/cases/common/matched_runs.h"
#include "validate/samplers/replicas.h"

static const double CHI = 20, FLUID_PHI = 0.49, CRYSTAL_PHI = 0.605;

/* The solid fraction starts at about a half. */
static const double MOSTLY_SOLID = 0.6, NEARLY_MELTED = 0.15;

/* Warm fcc has a Q6 near 0.5, and a fluid of this size one below 0.1. */
static const double ORDERED = 0.4;

PAIR_FIGURE(PAIRS, "pair-correlation", "The pair correlation of the fcc crystal.");
FIGURE(GROWTH, "growth",
       "The share of the particles that are in the crystal, in a box that starts half solid. The "
       "crystal melts at the lower density, and grows at the higher.",
       "fraction of the run", "solid fraction", "SHSD − MC", trace_sub, .y_range = {-0.05, 1.05},
       .points = "SHSD", .open_points = "Monte Carlo");

static void judge_growth(vcase *c, int colour, double phi, double time, double sweeps)
{
    double cell = cbrt(4 * M_PI / (6 * phi));
    shsd_options start = {.phi = phi,
                          .chi = CHI,
                          .box = vec_scale(cell, vec_of(4, 4, 6)),
                          .start = "fcc",
                          .crystal_fraction = 0.5};
    history runs[] = {
        follow_dynamics(c, (replica_run){start, time, .samples = 1}),
        follow_monte_carlo(c, (replica_run){start, sweeps, .samples = 1, .keeps_tuning = true})};
    for (int m = 0; m < COUNT(runs); m++) {
        const char *name =
            text(c, "last solid fraction in %s, φ = %g", m ? "Monte Carlo" : "SHSD", phi);
        trace last = at_the_end(runs[m], COLUMN_SOLID_FRACTION, 1);
        if (phi == CRYSTAL_PHI)
            expect_above(c, name, last, exactly(MOSTLY_SOLID));
        else
            expect_below(c, name, last, exactly(NEARLY_MELTED));
    }
    draw_histories(c, &GROWTH,
                   POINTS(text(c, "φ = %g: t = %g, %g sweeps", phi, time, sweeps), colour), runs[0],
                   runs[1], COLUMN_SOLID_FRACTION);
}

static void judge_crystal(vcase *c)
{
    shsd_options state = {.phi = CRYSTAL_PHI,
                          .chi = CHI,
                          .particles = 256,
                          .start = "fcc",
                          .engine = ENGINE_EXACT,
                          .measure = "crystal,potential-energy,pair-correlation",
                          .max_distance = 2.5,
                          .bin_width = 0.05};
    matched_runs runs = {"fcc", sample_dynamics(c, (fluid_run){state, .time = lengthened(c, 300)}),
                         sample_monte_carlo(c, (fluid_run){state, .time = lengthened(c, 15000)})};
    note(c, "The whole crystal has %zu particles at φ = %g, and runs with the exact engine.",
         runs.shsd.particles, CRYSTAL_PHI);
    expect_same(c, &runs, "p", "compressibility_factor", 0.015);
    expect_same(c, &runs, "potential energy", "excess_energy", 0.022);
    expect_same(c, &runs, "Q₆", "q6", 0.003);
    expect_above(c, "Q₆ of SHSD against that of any fluid", result(c, &runs.shsd, "q6"),
                 exactly(ORDERED));
    expect_same_pairs(c, &PAIRS, 1, &runs, 0.035);
}

CASE(structure_freezing, "structure/freezing",
     "At large χ the same phase grows in SHSD as in Monte Carlo, and the crystal has the same "
     "pressure and order in both.")
{
    note(
        c,
        "χ = %g. A box of 4 × 4 × 6 fcc cells starts half as crystal and half as fluid, %d times "
        "over for each method; SHSD uses the fast engine. Time and sweeps have no common scale, so "
        "only the phase that grows is judged, and not its pace.",
        CHI, REPLICAS);
    judge_growth(c, 1, FLUID_PHI, 2, 450);
    judge_growth(c, 2, CRYSTAL_PHI, 9, 5000);
    judge_crystal(c);
}
