/* What `shsd theory` and `shsd mc` print of mixtures and chains, where closed forms are known: weak
 * cores in the mean field, pairs that meet no third particle, and the ideal chain. */
#include "validate/cases/common/plain_potentials.h"
#include "validate/samplers/program.h"
#include "validate/verify/figure.h"

FIGURE(PAIRS, "lone-pairs",
       "`shsd mc` for two A and two B that ignore each other (points), and the exact g (lines).",
       "r", "g", "residual (%)", percent_off);

static const char *const NAMES[] = {"A", "B"};

/* ---- The mean field: c = -u and g = 1, to first order in chi ---- */

static const double DENSITY = 900, SHARE[] = {0.3, 0.7}, MASS[] = {0.5, 6};
static const double CHI[2][2] = {{0.002, 0.0012}, {0.0012, 0.001}};
static const double RANGE[2][2] = {{1, 1.15}, {1.15, 1.3}};

/* Of u over space. */
static double integral(int a, int b)
{
    return M_PI * CHI[a][b] * pow(RANGE[a][b], 3);
}

static void check_mean_field(vcase *c)
{
    const char *words = "theory --density 900 --species A:0.3,B:0.7 --masses A:0.5,B:6 --pair-chi "
                        "A-A:0.002,A-B:0.0012,B-B:0.001 --pair-range A-B:1.15,B-B:1.3";
    printout p = run_program(c, "the mean field", (invocation){words, .seconds = 0.05});
    criterion rule = WITHIN(.model = 0.004, .reason = "the next term is of order χ");
    double field = 0, rate = 0, inverse[2][2];
    for (int a = 0; a < 2; a++) {
        double chemical = 0, friction = 0;
        for (int b = 0; b < 2; b++) {
            double n = DENSITY * SHARE[b], m2 = CHI[a][b] * RANGE[a][b] * RANGE[a][b];
            double root = sqrt(2 * M_PI * MASS[a] * MASS[b] / (MASS[a] + MASS[b]));
            chemical += n * integral(a, b);
            friction += 8 * n * m2 * root / 3;
            rate += SHARE[a] * 4 * M_PI * n * m2 / root;
            inverse[a][b] = (a == b) + DENSITY * sqrt(SHARE[a] * SHARE[b]) * integral(a, b);
        }
        field += SHARE[a] * chemical;
        expect_key(c, &p, text(c, "excess_chemical_potential_%s", NAMES[a]), exactly(chemical),
                   rule);
        expect_key(c, &p, text(c, "diffusion_%s", NAMES[a]), exactly(1 / friction), rule);
    }
    double pressure = 1 + field / 2, mass = SHARE[0] * MASS[0] + SHARE[1] * MASS[1];
    expect_key(c, &p, "compressibility_factor", exactly(pressure), rule);
    expect_key(c, &p, "excess_energy", exactly(field / 2), rule);
    expect_key(c, &p, "collision_rate", exactly(rate), rule);
    expect_key(c, &p, "sound_speed",
               exactly(sqrt((1 + field + 2 * pressure * pressure / 3) / mass)), rule);

    double det = inverse[0][0] * inverse[1][1] - inverse[0][1] * inverse[1][0];
    double aa = inverse[1][1] / det, ab = -inverse[0][1] / det, bb = inverse[0][0] / det;
    expect_key(c, &p, "s0_A_A", exactly(aa), rule);
    expect_key(c, &p, "s0_A_B", exactly(ab), rule);
    expect_key(c, &p, "s0_B_B", exactly(bb), rule);
    expect_key(c, &p, "s0",
               exactly(SHARE[0] * aa + SHARE[1] * bb + 2 * sqrt(SHARE[0] * SHARE[1]) * ab), rule);
}

/* ---- Two pairs that ignore each other ---- */

enum { BINS = 3 };
static const double SIDE = 3.7, BIN = 0.6;

/* The volume between two distances that a linear core excludes. */
static double excluded(double chi, double range, double from, double to)
{
    enum { STEPS = 2000 };
    double sum = 0, dr = (to - from) / STEPS;
    for (int i = 0; i < STEPS; i++) {
        double r = from + (i + 0.5) * dr;
        sum -= 4 * M_PI * r * r * dr * expm1(3 * chi * fmin(0, r / range - 1));
    }
    return sum;
}

static double lone_g(double chi, double range, int bin)
{
    double shell = 4 * M_PI / 3 * (pow(bin + 1, 3) - pow(bin, 3)) * pow(BIN, 3);
    return (1 - excluded(chi, range, bin * BIN, (bin + 1) * BIN) / shell) /
           (1 - excluded(chi, range, 0, range) / pow(SIDE, 3));
}

static void check_lone_pairs(vcase *c)
{
    const char *keys[] = {"pair_correlation_A_A", "pair_correlation_A_B", "pair_correlation_B_B",
                          "pair_correlation"};
    double sweeps = lengthened(c, 2e5);
    const char *words =
        text(c,
             "mc --density %.17g --particles 4 --species A:0.5,B:0.5 --pair-chi "
             "A-A:0.3,A-B:0,B-B:0.5 --pair-range B-B:1.2 --measure pair-correlation "
             "--bin-width %g --sweeps %.0f",
             4 / pow(SIDE, 3), BIN, sweeps);
    printout p = run_program(c, "lone pairs", (invocation){words, .seconds = 3e-6 * sweeps});
    for (int k = 0; k < COUNT(keys); k++) {
        curve exact = {.variable = "r"}, g = printed_curve(c, &p, keys[k]);
        for (int bin = 0; bin < BINS; bin++) {
            double aa = lone_g(0.3, 1, bin), bb = lone_g(0.5, 1.2, bin);
            curve_append(c, &exact, (bin + 0.5) * BIN,
                         exactly((double[]){aa, 1, bb, (aa + 4 + bb) / 6}[k]));
        }
        expect_curve(c, key_check(c, "mc", keys[k], p.label), g, exact,
                     WITHIN(.resolution = sharpened(c, 0.27)));
        draw_curve_and_line(
            c, &PAIRS, POINTS((const char *[]){"A-A", "A-B", "B-B", "all"}[k], k + 1), g, exact);
    }
}

/* ---- A Gaussian chain, in a solvent that it does not feel ---- */

static void check_ideal_chain(vcase *c)
{
    enum { M = 12, K = 3 };
    const char *chain = text(c,
                             "--phi 0.5 --species P:0,S:1 --chi 0 --pair-chi S-S:1 --chains 2 "
                             "--chain-length %d --bond-stiffness %d",
                             M, K);
    double sweeps = lengthened(c, 5000), squares = 0, inverse = 0;
    printout theory = run_program(c, "the ideal chain",
                                  (invocation){text(c, "theory %s", chain), .seconds = 0.05});
    printout mc =
        run_program(c, "the ideal chain",
                    (invocation){text(c, "mc %s --particles 48 --sweeps %.0f", chain, sweeps),
                                 .seconds = 1e-4 * sweeps});
    expect_key(c, &mc, "species.P.particles", exactly(2 * M), AGREE_TO(1e-12));
    expect_key(c, &mc, "molecules", exactly(2), AGREE_TO(1e-12));
    expect_key(c, &mc, "bonds", exactly(2 * (M - 1)), AGREE_TO(1e-12));
    for (int i = 0; i < M; i++)
        for (int j = 0; j < i; j++) {
            double variance = (double)(i - j) / K; /* along one axis */
            squares += 3 * variance / (M * M);
            inverse += 2 * sqrt(2 / (M_PI * variance)) / (M * M);
        }
    const struct {
        const char *key;
        double value, resolution;
    } sizes[] = {{"gyration_radius_squared", squares, 0.1},
                 {"end_to_end_squared", 3.0 * (M - 1) / K, 0.14},
                 {"bond_length_squared", 3.0 / K, 0.035},
                 {"hydrodynamic_radius", 1 / inverse, 0.035}};
    for (int k = 0; k < COUNT(sizes); k++) {
        expect_key(c, &theory, sizes[k].key, exactly(sizes[k].value), AGREE_TO(1e-9));
        expect_key(c, &mc, sizes[k].key, exactly(sizes[k].value),
                   WITHIN(.resolution = sharpened(c, sizes[k].resolution)));
    }
}

CASE(
    reference_predicted_mixtures, "reference/predicted-mixtures",
    "For mixtures and chains, `shsd theory` and `shsd mc` give the closed forms of the mean field, "
    "of lone pairs and of the ideal chain.")
{
    check_mean_field(c);
    check_lone_pairs(c);
    check_ideal_chain(c);
}
