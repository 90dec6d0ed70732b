/* A chain whose monomers repel each other swells: Rg grows as M^nu, where nu tends to 0.588. A
 * solvent of the same particles screens much of the repulsion. An ideal one screens none, and has
 * no part in the statics, so Monte Carlo can leave it out and go on to long chains. */
#include "validate/cases/case.h"

static const double PHI = 0.25;

enum { SHORTEST = 4, LONGEST = 256 };

FIGURE(SIZES, "size",
       "The radius of gyration of a chain against its length. An ideal chain has the exponent 1/2.",
       "monomers", "R_g / D", "SHSD − MC (%)", percent_off, .logarithmic = LOG_X | LOG_Y,
       .points = "SHSD", .open_points = "Monte Carlo");

typedef struct {
    const char *name;
    shsd_options options;
} solvent_kind;

static const solvent_kind IDEAL = {
    "ideal solvent", {.species = "A:0,S:1", .pair_chi = "A-S:0,S-S:0", .maxwell_chi = 0.5}};
static const solvent_kind ALIKE = {"solvent of monomers", {.phi = PHI}};

/* The box is about four radii of gyration wide. */
static shsd_options one_chain(const solvent_kind *solvent, int monomers)
{
    shsd_options options = solvent->options;
    options.phi = PHI;
    options.chi = 1;
    options.chains = 1;
    options.chain_length = (uint64_t)monomers;
    options.particles = (uint64_t)(2.5 * pow(monomers, 1.6)) + 24;
    options.sample_every = 0.5;
    also_measure(&options, "chains");
    return options;
}

/* Alone, in a box of nine radii of gyration. */
static shsd_options bare_chain(int monomers)
{
    shsd_options options = {.density = monomers / pow(4 * pow(monomers, 0.6), 3),
                            .chi = 1,
                            .particles = (uint64_t)monomers,
                            .chains = 1,
                            .chain_length = (uint64_t)monomers,
                            .sample_every = 0.1};
    also_measure(&options, "chains");
    return options;
}

static void square_root(const double *square, double *root, const void *unused)
{
    (void)unused;
    *root = sqrt(*square);
}

static trace radius_of(vcase *c, fluid f)
{
    trace square = result(c, &f, "gyration_radius_squared"), radius;
    trace_apply(square_root, NULL, &square, 1, &radius, 1);
    return radius;
}

static trace exponent_between(curve radii, size_t from, size_t to)
{
    if (radii.count < 2)
        return exactly(NAN);
    return trace_scale(1 / log(radii.x[to] / radii.x[from]),
                       trace_log(trace_ratio(radii.y[to], radii.y[from])));
}

/* A chain relaxes in a time that grows as the cube of its size. */
static void judge_solvent(vcase *c, const solvent_kind *solvent, int colour)
{
    curve radii = {.variable = "M"};
    for (int monomers = SHORTEST; monomers <= by_tier(c, 16, 32, 64); monomers *= 2) {
        shsd_options options = one_chain(solvent, monomers);
        double relaxation = 1 + 0.05 * pow(monomers, 1.7);
        trace mc = radius_of(
            c, sample_monte_carlo(c, (fluid_run){options, .time = by_tier(c, 8e3, 20e3, 200e3)}));
        options.engine = ENGINE_EXACT;
        fluid_run run = {options, .time = by_tier(c, 800, 2000, 20e3) * relaxation,
                         .warmup = 10 * relaxation};
        trace radius = radius_of(c, sample_dynamics(c, run));
        expect_equal(c, text(c, "Rg against Monte Carlo, %d monomers, %s", monomers, solvent->name),
                     radius, mc, WITHIN(.resolution = by_tier(c, 0.085, 0.055, 0.018)));
        draw_point_against(c, &SIZES, POINTS(solvent->name, colour), monomers, radius, mc);
        draw_point(c, &SIZES, OPEN(NULL, colour), monomers, mc);

        /* Short chains have a larger exponent even if they are ideal. */
        curve_append(c, &radii, monomers,
                     trace_scale(monomers / sqrt(monomers * monomers - 1), radius));
    }
    expect_above(c,
                 text(c, "exponent from %d monomers on, against 1/2, %s", SHORTEST, solvent->name),
                 exponent_between(radii, 0, radii.count - 1), exactly(0.5));
}

static curve bare_radii(vcase *c, int from, int to, double sweeps)
{
    curve radii = {.variable = "M"};
    for (int monomers = from; monomers <= to; monomers *= to / from) {
        fluid_run run = {bare_chain(monomers), .time = lengthened(c, sweeps), .warmup = 1500};
        curve_append(c, &radii, monomers, radius_of(c, sample_monte_carlo(c, run)));
    }
    return radii;
}

/* The exponent nears its limit only as M^-0.53, so the gap that is left is a finding. */
static void judge_long_chains(vcase *c)
{
    curve radii = bare_radii(c, LONGEST / 4, LONGEST, 6000);
    trace exponent = exponent_between(radii, 0, 1);
    const char *name =
        text(c, "exponent from %d to %d monomers by Monte Carlo", LONGEST / 4, LONGEST);
    expect_above(c, text(c, "%s, against 1/2", name), exponent, exactly(0.5));
    expect_below(c, text(c, "%s, against that from %d to %d", name, SHORTEST, 4 * SHORTEST),
                 exponent, exponent_between(bare_radii(c, SHORTEST, 4 * SHORTEST, 30e3), 0, 1));
    report_gap(c, text(c, "%s, against Flory's", name), exponent,
               published(FLORY_EXPONENT.value, FLORY_EXPONENT.error), "corrections to scaling");
    draw_curve(c, &SIZES, OPEN(NULL, 1), radii);
    double last = radii.count ? trace_mean(radii.y[radii.count - 1]) : NAN;
    for (int m = SHORTEST; m <= LONGEST; m *= 2)
        draw_value(c, &SIZES, LINE("Flory's exponent", 0), m,
                   last * pow((double)m / LONGEST, FLORY_EXPONENT.value));
}

CASE(polymers_swelling, "polymers/swelling",
     "In a good solvent a chain has Monte Carlo's size, which grows with an exponent above 1/2 "
     "that falls towards Flory's.")
{
    note(c,
         "One chain with χ = 1, and bonds of stiffness 4 and no length at rest, in a solvent at φ "
         "= %g, by the exact engine. The ideal solvent has Maxwell collisions alone. From 64 "
         "monomers on, Monte Carlo has the chain with no solvent.",
         PHI);
    judge_solvent(c, &IDEAL, 1);
    judge_solvent(c, &ALIKE, 2);
    if (at_tier(c, TIER_QUICK))
        note(c, "The long chains are sampled from the standard tier on.");
    else
        judge_long_chains(c);
    for (int m = SHORTEST; m <= by_tier(c, 16, LONGEST, LONGEST); m *= 2)
        draw_value(c, &SIZES, DASHED("ideal chain", 0), m, sqrt((m * m - 1) / (8.0 * m)));
}
