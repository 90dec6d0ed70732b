/* A mixture has the Gibbs distribution of its pair potentials, in which no mass appears. */
#include <string.h>

#include "validate/cases/common/blocks.h"

/* The bins that are judged: nearer pairs are too rare. */
static const double NEAREST = 0.5, FURTHEST = 2, BIN = 0.1;

#define STEP_REASON "the default step lowers p a little"

FIGURE(TWO, "two-species",
       "The pair correlation of each pair of species at φ = 1, with χ_AB = 1.3, χ = 1 otherwise, "
       "and masses of 1 and 4. A–A and B–B are equal but for noise, so B–B is drawn 0.2 higher.",
       "r / D", "g(r)", "SHSD − MC (%)", percent_off, .points = "SHSD",
       .open_points = "Monte Carlo", .lines = "HNC");
FIGURE(THREE, "three-species",
       "The pair correlations of four of the six pairs of three species, with unlike ranges and "
       "masses, by the fast engine.",
       "r / D", "g(r)", "SHSD − MC (%)", percent_off, .points = "SHSD", .lines = "Monte Carlo");

static shsd_options binary(uint64_t particles, const char *masses, engine_kind engine)
{
    shsd_options state = {.phi = 1,
                          .chi = 1,
                          .species = "A:0.5,B:0.5",
                          .pair_chi = "A-B:1.3",
                          .particles = particles,
                          .engine = engine};
    snprintf(state.masses, OPTION_TEXT, "%s", masses);
    return state;
}

static shsd_options with_structure(shsd_options state)
{
    also_measure(&state, "potential-energy");
    measure_pairs(&state, FURTHEST, BIN);
    return state;
}

/* A pair is two letters. */
static curve partial(vcase *c, const fluid *f, const char *pair)
{
    const char *key = text(c, "pair_correlation_%c_%c", pair[0], pair[1]);
    return curve_between(result_curve_of(c, f, key), NEAREST, FURTHEST);
}

static const char *pair_label(vcase *c, const char *pair)
{
    return text(c, "%c–%c pairs", pair[0], pair[1]);
}

typedef struct {
    double p, energy, g; /* resolutions */
    double bias;         /* of the time step, relative */
} sharpness;

static void expect_gibbs(vcase *c, const char *label, const fluid *shsd, const fluid *mc,
                         const char *pairs, sharpness s)
{
    const char *reason = s.bias > 0 ? STEP_REASON : NULL;
    expect_equal(c, text(c, "p against Monte Carlo, %s", label), pressure_of(c, shsd),
                 pressure_of(c, mc), WITHIN(s.p, s.bias, .reason = reason));
    expect_equal(c, text(c, "the energy against Monte Carlo, %s", label),
                 result(c, shsd, "excess_energy"), result(c, mc, "excess_energy"),
                 WITHIN(s.energy, s.bias, .reason = reason));
    for (const char *pair = pairs; *pair; pair += 2)
        expect_curve(c, text(c, "g_%.2s against Monte Carlo, %s", pair, label),
                     partial(c, shsd, pair), partial(c, mc, pair),
                     WITHIN(s.g, 2 * s.bias, .reason = reason));
}

static void check_hnc(vcase *c, const fluid *shsd, const fluid *mc)
{
    shsd_options state = binary(0, "", 0);
    expect_equal(c, "p − 1 against HNC", trace_shift(pressure_of(c, shsd), -1),
                 exactly(theory_result(c, &state, "compressibility_factor") - 1),
                 WITHIN(.resolution = by_tier(c, 0.009, 0.0015, 0.0008),
                        .model = HNC_EXCESS_TOLERANCE, .reason = HNC_REASON));
    for (unsigned k = 0; k < 3; k++) {
        const char pair[] = {"AAB"[k], "ABB"[k], 0};
        curve g = partial(c, shsd, pair),
              hnc = curve_between(hnc_partial_pair_correlation(c, &state, k / 2, k > 0, shsd),
                                  NEAREST, FURTHEST);
        expect_curve(c, text(c, "g_%s against HNC", pair), g, hnc,
                     WITHIN(.resolution = by_tier(c, 0.032, 0.005, 0.0025),
                            .model = HNC_G_TOLERANCE + 3 / (double)shsd->particles,
                            .reason = HNC_REASON ", and fixed numbers shift g by up to 3/N",
                            .floor = 1));
        pen p = POINTS(text(c, "%s%s", pair_label(c, pair), k == 2 ? ", + 0.2" : ""), (int)k + 1);
        curve g_mc = partial(c, mc, pair), lift = curve_level(c, g, k == 2 ? 0.2 : 0);
        draw_residuals(c, &TWO, p, g, g_mc);
        draw_curve(c, &TWO, p, curve_combine(c, g, trace_add, lift));
        draw_curve(c, &TWO, OPEN(NULL, p.colour), curve_combine(c, g_mc, trace_add, lift));
        draw_curve(c, &TWO, LINE(NULL, p.colour), curve_combine(c, hnc, trace_add, lift));
    }
}

static void check_two_species(vcase *c)
{
    enum { N = 256 };
    double time = by_tier(c, 1500, 76000, 300000);
    fluid mc = sample_monte_carlo(
        c, (fluid_run){with_structure(binary(N, "", 0)), .time = by_tier(c, 4500, 200000, 8e5)});
    fluid exact = sample_dynamics(
        c, (fluid_run){with_structure(binary(N, "A:1,B:4", ENGINE_EXACT)), .time = time});
    sharpness s = {by_tier(c, 0.009, 0.001, 0.0006), by_tier(c, 0.005, 0.001, 0.0005),
                   .g = by_tier(c, 0.075, 0.01, 0.006)};
    expect_gibbs(c, "exact engine, masses 1 and 4", &exact, &mc, "AAABBB", s);
    check_hnc(c, &exact, &mc);

    fluid fast = sample_limit(c, (fluid_run){with_structure(binary(N, "A:9,B:1", ENGINE_FAST)),
                                             .time = by_tier(c, 2000, 9000, 90000)});
    s = (sharpness){by_tier(c, 0.011, 0.003, 0.001), by_tier(c, 0.007, 0.002, 0.0007),
                    .g = by_tier(c, 0.09, 0.025, 0.009)};
    expect_gibbs(c, "fast engine as δt → 0, masses 9 and 1", &fast, &mc, "AAABBB", s);
}

static void expect_lammps(vcase *c, const char *label, fluid f, double bias)
{
    expect_equal(c, text(c, "p against LAMMPS, %s", label), pressure_of(c, &f),
                 published(LAMMPS_MIXTURE.p, LAMMPS_MIXTURE.p_error),
                 WITHIN(.resolution = by_tier(c, 0.009, 0.0027, 0.0015),
                        .model = LAMMPS_SYSTEMATIC / LAMMPS_MIXTURE.p + bias,
                        .reason = bias > 0 ? STEP_REASON : "LAMMPS has a time step"));
}

static void check_lammps(vcase *c)
{
    shsd_options state = binary(LAMMPS_MIXTURE.particles, "A:1,B:4", ENGINE_EXACT);
    fluid_run run = {state, .time = by_tier(c, 90, 1500, 20000), .warmup = 20};
    expect_lammps(c, "exact engine", sample_dynamics(c, run), 0);
    run.options.engine = ENGINE_FAST;
    expect_lammps(c, "fast engine", sample_dynamics(c, run), DEFAULT_STEP_BIAS);
    run = (fluid_run){binary(state.particles, "", 0), .time = by_tier(c, 400, 2500, 30000),
                      .warmup = 100};
    expect_lammps(c, "Monte Carlo", sample_monte_carlo(c, run), 0);
}

/* In a box that the fast engine cuts into blocks. */
static void check_three_species(vcase *c)
{
    shsd_options state = with_structure((shsd_options){.phi = 0.6,
                                                       .chi = 1.5,
                                                       .potential = "quadratic",
                                                       .species = "A:0.4,B:0.35,C:0.25",
                                                       .pair_chi = "A-B:2,C-C:0.8",
                                                       .pair_range = "A-A:1.2,B-C:0.8",
                                                       .box = box_of_two_blocks(0.6, 4.2)});
    fluid mc = sample_monte_carlo(c, (fluid_run){state, .time = by_tier(c, 4000, 12500, 128000)});
    strcpy(state.masses, "A:3,B:0.6");
    fluid_run run = {state, .time = lengthened(c, 600)};
    fluid fast = sample_dynamics(c, run);
    run.options.engine = ENGINE_EXACT;
    fluid exact = sample_dynamics(c, run);
    sharpness s = {sharpened(c, 0.01), sharpened(c, 0.022), .g = sharpened(c, 0.18)};
    expect_gibbs(c, "three species, exact engine", &exact, &mc, "AAABACBBBCCC", s);
    s.bias = DEFAULT_STEP_BIAS;
    expect_gibbs(c, "three species, fast engine", &fast, &mc, "AAABACBBBCCC", s);
    static const char *const shown[] = {"AA", "AB", "BC", "CC"};
    for (int k = 0; k < COUNT(shown); k++)
        draw_curve_and_line(c, &THREE, POINTS(pair_label(c, shown[k]), k + 1),
                            partial(c, &fast, shown[k]), partial(c, &mc, shown[k]));
}

CASE(mixtures_equilibrium, "mixtures/equilibrium",
     "A mixture has the pressure and the partial g(r) of Monte Carlo and of LAMMPS, whatever its "
     "masses, and nearly those of HNC.")
{
    note(c, "Monte Carlo has the same numbers of particles, and no masses. LAMMPS had 2000 "
            "particles, as have the runs that are held to it; its own error limits that check.");
    check_two_species(c);
    check_lammps(c);
    check_three_species(c);
}
