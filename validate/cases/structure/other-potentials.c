/* The paper asks whether potentials other than the linear core can be had. Any can: a pair that
 * collides as hard spheres at the rate max(0, du/dt) samples exp(-u). Where u attracts, it is the
 * receding pairs that are turned back. */
#include "validate/cases/common/matched_runs.h"

static const double GAUSSIAN_RANGE = 1.5, WELL_RANGE = 1.4;

PAIR_FIGURE(DPD, "quadratic", "The pair correlation of the DPD fluid, u = 12.5 (1 − r)² at n = 3.");
PAIR_FIGURE(GAUSSIAN, "gaussian",
            "The pair correlation of a Gaussian core, u = 4 exp(−2.5 r²), cut and shifted at r = "
            "1.5, at n = 1.");
PAIR_FIGURE(WELL, "well",
            "The pair correlation of a soft core with a well, u = 25 (1 − x)² (1 − x/0.6), where x "
            "= r/1.4, at n = 0.7.");

static double gaussian(double r)
{
    return 4 * (exp(-2.5 * r * r) - exp(-2.5 * GAUSSIAN_RANGE * GAUSSIAN_RANGE));
}

/* A soft core that gives way at r = 0.84 to a well, 0.4 kT deep. */
static double well(double r)
{
    double x = r / WELL_RANGE;
    return 25 * (1 - x) * (1 - x) * (1 - x / 0.6);
}

/* Lengths and resolutions are the quick tier's. */
typedef struct {
    const char *name;
    shsd_options state;
    double exact_time, fast_time, sweeps;
    double pressure, energy, pairs;
    const figure *pairs_figure;
} trial;

static void judge_runs(vcase *c, int colour, const trial *t, const matched_runs *runs)
{
    expect_same(c, runs, "p", "compressibility_factor", t->pressure);
    expect_same(c, runs, "potential energy", "excess_energy", t->energy);
    expect_same_pairs(c, t->pairs_figure, colour, runs, t->pairs);
}

/* Returns the exact engine's run. */
static fluid judge(vcase *c, trial t)
{
    also_measure(&t.state, "potential-energy");
    measure_pairs(&t.state, 2, 0.1);
    fluid mc = sample_monte_carlo(c, (fluid_run){t.state, .time = lengthened(c, t.sweeps)});
    fluid fast = sample_limit(c, (fluid_run){t.state, .time = lengthened(c, t.fast_time)});
    t.state.engine = ENGINE_EXACT;
    fluid exact = sample_dynamics(c, (fluid_run){t.state, .time = lengthened(c, t.exact_time)});
    judge_runs(c, 1, &t, &(matched_runs){text(c, "%s, exact engine", t.name), exact, mc});
    judge_runs(c, 2, &t, &(matched_runs){text(c, "%s, fast engine", t.name), fast, mc});
    return exact;
}

/* At a fixed N, p and the energy per particle each gain the derivative of ln(S(0)) / 2N, by ln n
 * and by ln u. This fluid's S(0) is nearly 1/(n u), so both are lower by 1/2N, to within a fifth.
 */
static void expect_lammps(vcase *c, const char *quantity, trace measured, double particles,
                          trace lammps)
{
    double size_term = (1 / particles - 1.0 / 4000) / 2;
    expect_equal(c, text(c, "%s of the DPD fluid, taken to N = 4000, against LAMMPS", quantity),
                 trace_shift(measured, size_term), lammps,
                 WITHIN(.resolution = sharpened(c, 0.015),
                        .model = (LAMMPS_SYSTEMATIC + size_term / 2) / trace_mean(lammps),
                        .reason = "the time step of the LAMMPS run, and the rough term in 1/N"));
}

CASE(structure_other_potentials, "structure/other-potentials",
     "Collisions at the rate max(0, du/dt) sample any pair potential: the DPD fluid, a Gaussian "
     "core and one that attracts.")
{
    note(c, "Each fluid runs with the exact engine, and with the fast engine extrapolated to "
            "δt = 0. The last two potentials are tables, and reach beyond D.");
    shsd_options dpd = {.density = 3, .chi = 12.5 / 3, .potential = "quadratic", .particles = 300};
    shsd_options soft = {.density = 1,
                         .potential = "gaussian",
                         .tabulated = tabulated(c, gaussian, GAUSSIAN_RANGE),
                         .particles = 150};
    shsd_options sticky = {.density = 0.7,
                           .potential = "well",
                           .tabulated = tabulated(c, well, WELL_RANGE),
                           .particles = 150};

    fluid f = judge(c, (trial){"DPD", dpd, 100, 130, 4000, 0.016, 0.008, 0.04, &DPD});
    expect_lammps(c, "p", pressure_of(c, &f), (double)f.particles,
                  published(LAMMPS_DPD.p, LAMMPS_DPD.p_error));
    expect_lammps(c, "potential energy", result(c, &f, "excess_energy"), (double)f.particles,
                  published(LAMMPS_DPD.energy, LAMMPS_DPD.energy_error));
    judge(c, (trial){"Gaussian", soft, 300, 330, 4600, 0.018, 0.013, 0.055, &GAUSSIAN});
    judge(c, (trial){"well", sticky, 300, 300, 4600, 0.052, 0.025, 0.08, &WELL});
}
