/* A bond is one more pair term, so a melt of chains samples exp(-U) as a simple fluid does. */
#include "validate/cases/common/matched_runs.h"

static const shsd_options MELT = {
    .phi = 0.5, .chi = 1, .particles = 400, .chains = 20, .chain_length = 20};

/* Of the quick tier. The longest Rouse mode relaxes in about RELAXATION. */
static const double TIME = 2500, SWEEPS = 6000, RELAXATION = 20;

PAIR_FIGURE(PAIRS, "pair-correlation", "The pair correlation of all monomers in the melt.");

static void expect_lammps(vcase *c, const char *name, const fluid *f)
{
    trace p = published(LAMMPS_MELT.p, LAMMPS_MELT.p_error);
    expect_equal(c, text(c, "p against LAMMPS, %s", name), pressure_of(c, f), p,
                 WITHIN(.resolution = hypot(sharpened(c, 0.015), 0.004),
                        .model = LAMMPS_SYSTEMATIC / LAMMPS_MELT.p,
                        .reason = "the size and the time step of the LAMMPS run"));
    expect_equal(c, text(c, "Rg² against LAMMPS, %s", name),
                 result(c, f, "gyration_radius_squared"),
                 published(LAMMPS_MELT.gyration, LAMMPS_MELT.gyration_error),
                 WITHIN(.resolution = hypot(sharpened(c, 0.15), 0.03)));
}

static void judge(vcase *c, int colour, const matched_runs *runs)
{
    expect_same(c, runs, "p", "compressibility_factor", 0.02);
    expect_same(c, runs, "potential energy", "excess_energy", 0.01);
    expect_same(c, runs, "b²", "bond_length_squared", 0.018);
    expect_same(c, runs, "Rg²", "gyration_radius_squared", 0.18);
    expect_same(c, runs, "R_H", "hydrodynamic_radius", 0.045);
    expect_same_pairs(c, &PAIRS, colour, runs, 0.04);
    expect_lammps(c, runs->name, &runs->shsd);
}

CASE(polymers_melt, "polymers/melt",
     "A melt of chains has the pressure, the size of a chain and the length of a bond that Monte "
     "Carlo and molecular dynamics give.")
{
    note(c, "20 chains of 20 monomers at φ = 0.5 and χ = 1, with bonds of stiffness 4 and no "
            "length at rest. The fast engine is extrapolated to δt = 0. LAMMPS had 100 chains.");
    shsd_options melt = MELT;
    also_measure(&melt, "potential-energy,chains");
    measure_pairs(&melt, 2, 0.1);
    melt.sample_every = 1;
    fluid mc = sample_monte_carlo(c, (fluid_run){melt, .time = lengthened(c, SWEEPS)});
    expect_lammps(c, "Monte Carlo", &mc);

    fluid_run run = {melt, .time = lengthened(c, TIME), .warmup = 5 * RELAXATION};
    judge(c, 2, &(matched_runs){"fast engine", sample_limit(c, run), mc});
    run.options.engine = ENGINE_EXACT;
    judge(c, 1, &(matched_runs){"exact engine", sample_dynamics(c, run), mc});
}
