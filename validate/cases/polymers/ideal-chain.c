/* With no repulsion the bonds of a chain are independent, and the solvent only stirs them. So the
 * size of a chain follows from that of one bond, and if bonds have no length at rest the vector
 * from end to end is Gaussian. */
#include <gsl/gsl_cdf.h>

#include "validate/cases/case.h"
#include "validate/samplers/layout.h"

enum { QUANTILES = 3 };

FIGURE(SHARES, "end-to-end",
       "The distribution of a chain's end-to-end distance, in three bins (short, middling and "
       "long) that a Gaussian chain fills equally. The runs are drawn a little apart.",
       "quantile of the Gaussian law", "share of the chains in the bin", "gap (%)", percent_off);

typedef struct {
    const char *name;
    shsd_options options;
    double time; /* at the standard tier */
} chain_state;

static const chain_state states[] = {
    {"8 monomers", {.chains = 24, .chain_length = 8, .particles = 256}, 60e3},
    {"bonds longer than half the box",
     {.chains = 20, .chain_length = 3, .bond_stiffness = 0.5, .particles = 80},
     100e3},
    {"stiff bonds, unequal masses",
     {.chains = 24,
      .chain_sequence = "A2B2",
      .species = "A:1,B:1",
      .masses = "B:4",
      .bond_stiffness = 30,
      .bond_length = 1,
      .particles = 128},
     15e3},
};

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    o->width = QUANTILES;
    observer_pace(o, w, 1);
    return observer_allocate(o, w->count * sizeof(vec)) ? SHSD_OK : OUT_OF_MEMORY(error);
}

/* From the unwrapped positions, and not from the bonds as the `chains` observer goes. */
static shsd_status count_chains(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    vec *at = o->self;
    for (const particle *p = w->particles; p < w->particles + w->count; p++)
        at[p->id] = box_unwrapped(&w->box, p);
    const index_lists *chains = &w->bonds.molecules;
    for (size_t k = 0; k < chains->count; k++) {
        const uint32_t *ids = chains->items + chains->first[k], bonds = list_length(chains, k) - 1;
        double square = vec_square(vec_sub(at[ids[bonds]], at[ids[0]]));
        double below = gsl_cdf_chisq_P(square * w->bonds.types[0].stiffness / bonds, 3);
        o->row[(int)fmin(QUANTILES * below, QUANTILES - 1)] += 1 / (double)chains->count;
    }
    return SHSD_OK;
}

static const observer_type distances = {
    .name = "end-to-end", .create = create, .sample = count_chains};

/* By the midpoint rule, with the weight r^2 exp(-u). */
static double mean_square_bond(const shsd_options *o)
{
    double stiffness = o->bond_stiffness > 0 ? o->bond_stiffness : 4, weight = 0, sum = 0;
    double step = (o->bond_length + 10 / sqrt(stiffness)) / 1000;
    for (int k = 0; k < 1000; k++) {
        double r = (k + 0.5) * step;
        double here = r * r * exp(-stiffness / 2 * pow(r - o->bond_length, 2));
        weight += here;
        sum += here * r * r;
    }
    return sum / weight;
}

static void judge_distances(vcase *c, const char *name, pen p, const fluid *f, double resolution)
{
    curve shares = observed_bins(c, f, &distances, 0, QUANTILES, "share below", 1.0 / QUANTILES);
    curve equal = curve_level(c, shares, 1.0 / QUANTILES);
    expect_points(c, text(c, "distribution of the distance from end to end, %s", name), shares,
                  equal, WITHIN(.resolution = resolution));
    double apart = 0.05 * (p.colour - 1.75) + (p.style == STYLE_OPEN_POINTS ? 0.025 : 0);
    for (size_t i = 0; i < shares.count; i++)
        draw_point_against(c, &SHARES, p, shares.x[i] + apart, shares.y[i], equal.y[i]);
}

static void judge(vcase *c, const chain_state *state, engine_kind engine, int colour)
{
    fluid_run run = {state->options, .time = by_tier(c, 0.05, 1, 9) * state->time, .warmup = 100,
                     .probes = {&distances}};
    run.options.phi = 0.5;
    run.options.chi = 0.62;
    run.options.kernel = KERNEL_MAXWELL;
    run.options.engine = engine;
    also_measure(&run.options, "chains");
    fluid f = sample_limit(c, run);

    const char *name =
        text(c, "%s, %s engine", state->name, engine == ENGINE_FAST ? "fast" : "exact");
    double m = list_length(&planned_world(c, f.options)->bonds.molecules, 0);
    double square = mean_square_bond(f.options), resolution = 0.02 * by_tier(c, 4.5, 1, 0.33);
    expect_equal(c, text(c, "b², %s", name), result(c, &f, "bond_length_squared"), exactly(square),
                 WITHIN(.resolution = 0.7 * resolution));
    expect_equal(c, text(c, "Rg², %s", name), result(c, &f, "gyration_radius_squared"),
                 exactly(square * (m * m - 1) / (6 * m)), WITHIN(.resolution = 0.7 * resolution));
    expect_equal(c, text(c, "square from end to end, %s", name),
                 result(c, &f, "end_to_end_squared"), exactly(square * (m - 1)),
                 WITHIN(.resolution = resolution));
    if (f.options->bond_length == 0)
        judge_distances(c, name, engine == ENGINE_FAST ? OPEN(name, colour) : POINTS(name, colour),
                        &f, resolution);
}

CASE(polymers_ideal_chain, "polymers/ideal-chain",
     "Chains with no repulsion, in a Maxwell solvent, have the size and the distribution of a "
     "random walk.")
{
    note(c, "The Maxwell fluid at φ = 0.5 and χ = 0.62. The fast engine is extrapolated to δt = 0. "
            "A chain of M monomers has a radius of gyration with R_g² = b² (M² − 1)/6M, where b² "
            "is the mean square of a bond.");
    for (int k = 0; k < COUNT(states); k++) {
        judge(c, &states[k], ENGINE_EXACT, k + 1);
        judge(c, &states[k], ENGINE_FAST, k + 1);
    }
    draw_level(c, &SHARES, LINE("Gaussian", 0), 1.0 / QUANTILES, 0, 1);
}
