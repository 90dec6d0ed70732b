/* The free energy of changing an A into a B in the DPD fluid, u = a (1 - r)^2 / 2 at n = 3, where
 * unlike pairs repel by 25 + da and like ones by 25. A change costs da times a particle's overlap
 * with its own species, less that with the other. */
#include <string.h>

#include "measure/pairs.h"
#include "validate/cases/case.h"

enum {
    PARTICLES = 300,
    FEW = 96,
    LEVELS = COUNT(DPD_EXCHANGE),
    AT_FIVE = 1,
    STRONGEST = LEVELS - 1
};
static const double LIKE = 25;

/* Bennett's ratio is exact for any constant, and sharpest near the answer. */
static const double BENNETT_CONSTANT = 6;

FIGURE(PURE, "pure-fluid",
       "The free energy Δμ of changing one particle of the pure DPD fluid from A to B, against the "
       "extra repulsion Δa between unlike particles.",
       "Δa = a_AB − a_AA", "Δμ / kT", "SHSD − published", trace_sub, .lines = "published");
FIGURE(MIXED, "mixtures",
       "The same free energy in mixtures, at Δa = 5. The residuals are from Monte Carlo with as "
       "many particles, and not from the published line.",
       "share of B", "Δμ / kT", "SHSD − MC", trace_sub, .lines = "published");

/* For each species: the mean of exp(-dU) at each da, and Bennett's weight at the strongest. */
enum { BENNETT = LEVELS, PER_SPECIES };

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    o->width = (size_t)2 * PER_SPECIES;
    observer_pace(o, w, 0.1);
    return observer_allocate(o, w->count * sizeof(double)) ? SHSD_OK : OUT_OF_MEMORY(error);
}

static void add_overlaps(void *context, const pair_list *pairs)
{
    double *overlaps = context;
    for (size_t k = 0; k < pairs->count; k++) {
        double depth = 1 - sqrt((double)pairs->squares[k]);
        bool like = pairs->species[pairs->particle] == pairs->species[pairs->partners[k]];
        overlaps[pairs->particle] += (like ? 0.5 : -0.5) * depth * depth;
        overlaps[pairs->partners[k]] += (like ? 0.5 : -0.5) * depth * depth;
    }
}

static shsd_status try_changes(observer *o, const world *w, shsd_error *error)
{
    double *overlaps = memset(o->self, 0, w->count * sizeof *overlaps);
    TRY(visit_pairs(w, 1, add_overlaps, overlaps, error));
    for (size_t i = 0; i < w->count; i++) {
        size_t a = species_of(w, &w->particles[i]);
        double share = 1 / (species_share(w, (unsigned)a) * (double)w->count);
        double *row = o->row + a * PER_SPECIES;
        for (int k = 0; k < LEVELS; k++)
            row[k] += share * exp(-DPD_EXCHANGE[k].at * overlaps[i]);
        double cost = DPD_EXCHANGE[STRONGEST].at * overlaps[i];
        row[BENNETT] += share / (1 + exp(cost + (a ? 1 : -1) * BENNETT_CONSTANT));
    }
    return SHSD_OK;
}

static const observer_type changes = {
    .name = "changes-of-species", .create = create, .sample = try_changes};

static fluid_run dpd(uint64_t particles, double share, double excess, double time)
{
    shsd_options state = {
        .density = 3, .chi = LIKE / 6, .potential = "quadratic", .particles = particles};
    if (share > 0) {
        snprintf(state.species, OPTION_TEXT, "A:%.17g,B:%.17g", 1 - share, share);
        snprintf(state.pair_chi, OPTION_TEXT, "A-B:%.17g", (LIKE + excess) / 6);
    }
    return (fluid_run){state, .time = time, .probes = {&changes}};
}

static fluid sample_with(vcase *c, engine_kind engine, fluid_run run)
{
    run.options.engine = engine;
    if (*run.options.species)
        strcpy(run.options.masses, "B:2");
    return sample_dynamics(c, run);
}

static trace log_mean(vcase *c, const fluid *f, size_t species, size_t column)
{
    return trace_log(observed(c, f, &changes, species * PER_SPECIES + column));
}

static trace published_value(exchange_reference known)
{
    return published(known.value, known.error);
}

/* At small da the cost is da times the mean overlap, which is twice the energy over a. */
static void note_slope(vcase *c)
{
    trace slope = published(2 * LAMMPS_DPD.energy / LIKE, 2 * LAMMPS_DPD.energy_error / LIKE);
    note(c,
         "As Δa → 0, Δμ/Δa must be twice the potential energy of a particle over the repulsion a "
         "= 25, which is %s by LAMMPS. The published table in the pure fluid begins with a slope "
         "of %.4f. So its values are about 0.8%% low, which at Δa = 5 is three of its errors.",
         with_error(c, slope), DPD_EXCHANGE_SLOPE);
}

/* Widom's route from the pure fluid, and Bennett's from both ends. */
static void check_pure_fluid(vcase *c)
{
    fluid pure = sample_with(c, ENGINE_EXACT, dpd(PARTICLES, 0, 0, lengthened(c, 100)));
    for (size_t k = 0; k < LEVELS; k++) {
        exchange_reference known = DPD_EXCHANGE[k];
        trace cost = trace_scale(-1, log_mean(c, &pure, 0, k));
        expect_equal(c, text(c, "Δμ in the pure fluid, Δa = %g", known.at), cost,
                     published_value(known), WITHIN(.resolution = 0.045));
        draw_point_against(c, &PURE, POINTS("from the pure fluid", 1), known.at, cost,
                           published_value(known));
        draw_value(c, &PURE, LINE(NULL, 0), known.at, known.value);
    }
    exchange_reference known = DPD_EXCHANGE[STRONGEST];
    fluid lone = sample_with(c, ENGINE_EXACT, dpd(FEW, 1.0 / FEW, known.at, lengthened(c, 350)));
    trace ratio = trace_sub(log_mean(c, &lone, 1, BENNETT), log_mean(c, &pure, 0, BENNETT));
    trace cost = trace_shift(ratio, BENNETT_CONSTANT);
    expect_equal(c, text(c, "Δμ with one B in the fluid, Δa = %g", known.at), cost,
                 published_value(known), WITHIN(.resolution = by_tier(c, 0.08, 0.05, 0.04)));
    draw_point_against(c, &PURE, POINTS("with one B", 2), known.at + 0.3, cost,
                       published_value(known));
}

/* A change one way is that at a share 1/2N higher, and the other way at one 1/2N lower. */
static trace cost_in_mixture(vcase *c, const fluid *f)
{
    return trace_mix(0.5, log_mean(c, f, 1, AT_FIVE), -0.5, log_mean(c, f, 0, AT_FIVE));
}

static void check_mixture(vcase *c, int tenths, engine_kind engine, const char *name, int colour)
{
    exchange_reference known = DPD_EXCHANGE_IN_MIXTURES[tenths];
    fluid_run run = dpd(PARTICLES, known.at, DPD_EXCHANGE[AT_FIVE].at, lengthened(c, 350));
    fluid f = sample_with(c, engine, run);
    run.time = lengthened(c, 1500);
    fluid mc = sample_monte_carlo(c, run);
    trace cost = cost_in_mixture(c, &f);
    const char *label = text(c, "a share of %g, %s", known.at, name);
    bool stepped = engine == ENGINE_FAST;
    expect_equal(c, text(c, "Δμ against Monte Carlo at %s", label), cost, cost_in_mixture(c, &mc),
                 WITHIN(.resolution = sharpened(c, 0.05), .model = stepped * DEFAULT_STEP_BIAS,
                        .reason = stepped ? "the default step" : NULL, .floor = 1));
    report_gap(
        c, text(c, "Δμ against the published value at %s", label), cost, published_value(known),
        "near demixing Δμ depends on the number of particles, which the table does not give");
    draw_point_against(c, &MIXED, POINTS(name, colour), known.at, cost, cost_in_mixture(c, &mc));
}

CASE(mixtures_exchange, "mixtures/exchange",
     "Changing one particle's species in the pure DPD fluid costs the published free energy, and "
     "in mixtures that of Monte Carlo.")
{
    note(c, "The free energy is −ln⟨exp(−ΔU)⟩ over trial changes, which are never made. The errors "
            "of the published values set most of the resolution.");
    note_slope(c);
    check_pure_fluid(c);
    check_mixture(c, 1, ENGINE_EXACT, "exact engine", 1);
    check_mixture(c, 3, ENGINE_FAST, "fast engine", 2);
    for (int k = 0; k < COUNT(DPD_EXCHANGE_IN_MIXTURES); k++)
        draw_value(c, &MIXED, LINE(NULL, 0), DPD_EXCHANGE_IN_MIXTURES[k].at,
                   DPD_EXCHANGE_IN_MIXTURES[k].value);
}
