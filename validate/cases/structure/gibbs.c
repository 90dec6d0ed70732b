/* The stationary state is exp(-U) times the uniform law on the sphere of velocities that the fixed
 * momentum and kinetic energy leave, whatever N is. That says more than g(r) can: it fixes the
 * whole distribution of U and the triplets, and makes velocities independent of positions. */
#include <gsl/gsl_cdf.h>

#include "validate/cases/common/beyond_pairs.h"
#include "validate/cases/common/matched_runs.h"

/* Resolutions are absolute, in the share of a bin, except that of the number of triplets. */
typedef struct {
    uint64_t particles;
    double phi, time, sweeps, sample_every; /* the last is for Monte Carlo */
    double energies, cosines, triplets, speeds;
} state;

static const state states[] = {
    {4, 0.075, 3.3e5, 3e5, 0.05, 0.014, 0.034, 0.1, 0.008},
    {256, 1, 1000, 9000, 0.3, 0.11, 0.0016, 0.01, 0.0045},
};

#define HISTOGRAM "share in the bin", "residual / error", standard_errors_off
#define BY_MONTE_CARLO .points = "SHSD", .open_points = "Monte Carlo"
FIGURE(TRIPLETS, "triplets",
       "The distribution of the angle θ at which a particle sees two others that overlap it.",
       "cos θ", HISTOGRAM, BY_MONTE_CARLO);
FIGURE(
    SPEED_SHARES, "speeds",
    "The distribution of speeds, among few particles and among many. Lines are the uniform law on "
    "the sphere of fixed momentum and kinetic energy. The last bin holds all faster particles.",
    "speed × t₀ / D", HISTOGRAM);
FIGURE(CLOSING_SHARES, "closing-speeds",
       "The distribution of the speed at which overlapping pairs close. They approach and recede "
       "as any two particles do, though only those that approach collide. Lines are the same law.",
       "closing speed × t₀ / D", HISTOGRAM);

/* With d = 3 (N - 1) and kT = 1 the velocities lie on a sphere of radius sqrt(d) in d dimensions.
 * The part of its square that falls in m of them, over d, has the law Beta(m/2, (d - m)/2). */
static double on_sphere_below(double square, double m, double n)
{
    double d = 3 * (n - 1);
    return gsl_cdf_beta_P(fmin(1, square / d), m / 2, (d - m) / 2);
}

static double speed_below(double v, double n)
{
    return on_sphere_below(v * v * n / (n - 1), 3, n);
}

static double closing_speed_below(double v, double n)
{
    return (1 + copysign(on_sphere_below(v * v / 2, 1, n), v)) / 2;
}

/* With the same mean square speed. */
static double maxwell_speed_below(double v, double n)
{
    return gsl_cdf_chisq_P(v * v * n / (n - 1), 3);
}

static curve binned_law(vcase *c, curve points, binning bins, double (*below)(double, double),
                        double n)
{
    double shares[BINS], so_far = 0;
    for (int k = 0; k < BINS; k++) {
        shares[k] = (k + 1 < BINS ? below(bins.from + (k + 1) * bins.width, n) : 1) - so_far;
        so_far += shares[k];
    }
    return curve_like(c, points, shares);
}

static void expect_shares(vcase *c, const figure *f, pen p, const char *what, curve measured,
                          curve expected, double resolution)
{
    expect_curve(c, text(c, "%s, %s", what, p.label), measured, expected,
                 WITHIN(.resolution = sharpened(c, resolution), .floor = 1));
    draw_curve_and_line(c, f, p, measured, expected);
    if (trace_estimate(expected.y[BINS / 2]).error > 0) /* a line has no error bars */
        draw_curve(c, f, OPEN(NULL, p.colour), expected);
}

static void judge_positions(vcase *c, pen p, const state *s, const matched_runs *runs)
{
    const observer_type *probe = &configuration_probe;
    binning bins = energies_for(s->particles);
    const char *caption = text(
        c, "The distribution of the total potential energy, %s. The outermost bins hold the tails.",
        runs->name);
    figure energies = {.name = text(c, "energy-%ju", (uintmax_t)s->particles),
                       caption,
                       "U / kT",
                       HISTOGRAM,
                       BY_MONTE_CARLO};
    expect_shares(c, &energies, p, "distribution of U against Monte Carlo",
                  shares_of(c, &runs->shsd, probe, COLUMN_ENERGIES, "U", bins),
                  shares_of(c, &runs->mc, probe, COLUMN_ENERGIES, "U", bins), s->energies);
    expect_shares(c, &TRIPLETS, p, "angles of triplets against Monte Carlo",
                  shares_of(c, &runs->shsd, probe, COLUMN_COSINES, "cos θ", COSINES),
                  shares_of(c, &runs->mc, probe, COLUMN_COSINES, "cos θ", COSINES), s->cosines);
    expect_equal(c, text(c, "number of triplets against Monte Carlo, %s", runs->name),
                 total_of(c, &runs->shsd, probe, COLUMN_COSINES),
                 total_of(c, &runs->mc, probe, COLUMN_COSINES),
                 WITHIN(.resolution = sharpened(c, s->triplets)));
}

static void judge_velocities(vcase *c, pen p, const state *s, const fluid *shsd)
{
    double n = (double)s->particles;
    curve v = shares_of(c, shsd, &velocity_probe, COLUMN_SPEEDS, "v", SPEEDS);
    curve v_n = shares_of(c, shsd, &velocity_probe, COLUMN_CLOSING_SPEEDS, "vₙ", CLOSING_SPEEDS);
    expect_shares(c, &SPEED_SHARES, p, "speeds against the law on the sphere", v,
                  binned_law(c, v, SPEEDS, speed_below, n), s->speeds);
    expect_shares(c, &CLOSING_SHARES, p, "closing speeds against the law on the sphere", v_n,
                  binned_law(c, v_n, CLOSING_SPEEDS, closing_speed_below, n), s->speeds);
    if (s != states)
        return;
    curve maxwell = binned_law(c, v, SPEEDS, maxwell_speed_below, n);
    expect_below(c, text(c, "share of the fastest particles against Maxwell's law, %s", p.label),
                 v.y[BINS - 1], maxwell.y[BINS - 1]);
    draw_curve(c, &SPEED_SHARES, DASHED(text(c, "Maxwell, %s", p.label), 0), maxwell);
}

CASE(structure_gibbs, "structure/gibbs",
     "Beyond pairs, and for few particles as for many, SHSD samples the Gibbs distribution of the "
     "linear core, with velocities uniform on the sphere of fixed momentum and energy.")
{
    note(c,
         "The exact engine at χ = 1, with %ju particles at φ = %g and with %ju at φ = %g. A "
         "triplet is a particle with two others that overlap it, which it sees at the angle θ. "
         "The outermost bins of each histogram hold its tails.",
         (uintmax_t)states[0].particles, states[0].phi, (uintmax_t)states[1].particles,
         states[1].phi);
    note(c, "The centre of mass is at rest in the dynamics and not in Monte Carlo, which nothing "
            "measured here can see. The periodic box does not conserve angular momentum.");

    for (int k = 0; k < COUNT(states); k++) {
        const state *s = &states[k];
        shsd_options options = {
            .phi = s->phi, .chi = 1, .particles = s->particles, .engine = ENGINE_EXACT, .dt = 0.3};
        shsd_options by_moves = options;
        by_moves.sample_every = s->sample_every;
        matched_runs runs = {
            text(c, "N = %ju", (uintmax_t)s->particles),
            sample_dynamics(c, (fluid_run){options, .time = lengthened(c, s->time), .warmup = 30,
                                           .probes = {&configuration_probe, &velocity_probe}}),
            sample_monte_carlo(c, (fluid_run){by_moves, .time = lengthened(c, s->sweeps),
                                              .probes = {&configuration_probe}})};
        judge_positions(c, POINTS(runs.name, k + 1), s, &runs);
        judge_velocities(c, POINTS(runs.name, k + 1), s, &runs.shsd);
    }
}
