/* `shsd compare`: SHSD against Monte Carlo at the user's state, with the same N in the same box. */
#include "validate/cases/compare.h"

#include <string.h>

#include "base/status.h"
#include "config/engine.h"
#include "config/start_lattice.h"
#include "config/world.h"
#include "model/force_moments.h"
#include "model/lattice.h"
#include "validate/cases/case.h"
#include "validate/samplers/layout.h"

static const double SMALLEST_SIDE = 4.5; /* in ranges of the potential */

/* Of a state's time alone. From phi = 0.25 to 2 and chi = 0.5 to 2, chance takes at most a third of
 * a check's resolution in the whole time, and so under half in this share of it. */
static const double SHARE_IN_SWEEP = 0.6;

FIGURE(PAIRS, "pair-correlation", "g(r). Bins with few pairs are shown but not judged.", "r / D",
       "g(r)", "SHSD − MC (%)", percent_off);
FIGURE(WAVES, "structure-factor",
       "S(k). Waves longer than half the box are slow and few, and are shown but not judged.",
       "k D", "S(k)", "SHSD − MC", trace_sub);

static bool has_potential(const shsd_options *options)
{
    return kernel_of(options) == KERNEL_SHSD;
}

static uint64_t usual_count(vcase *c, const shsd_options *state)
{
    if (state->chains)
        require(c, FAIL(&c->error, SHSD_BAD_INPUT,
                        "--chains needs --particles, which counts the monomers and any solvent"));
    double density = 0, side = SMALLEST_SIDE * species_planned(c, state)->law.range;
    require(c, resolve_density(state, &density, &c->error));
    return fitting_count(state, (uint64_t)fmax(500, ceil(side * side * side * density)));
}

/* Whatever the kernel, the rule and the step, Monte Carlo samples the potential of that chi. */
static shsd_options state_to_compare(vcase *c, shsd_options state)
{
    if (state.engine == ENGINE_GRID)
        require(c, FAIL(&c->error, SHSD_BAD_INPUT,
                        "--engine grid is traditional DSMC, which has no pair potential for Monte "
                        "Carlo to sample: compare takes --engine fast, reference or exact"));
    bool has_energy = has_potential(&state);
    state.kernel = 0;
    state.rule = 0;
    state.dt = 0;
    if (!state.particles)
        state.particles = usual_count(c, &state);

    const world *w = planned_world(c, &state);
    double range = w->law.range, side = box_shortest_side(&w->box),
           spacing = cbrt(1 / world_density(w));
    snprintf(state.measure, OPTION_TEXT, "pair-correlation,structure-factor%s%s",
             has_energy && !isinf(w->law.potential.height) ? ",potential-energy" : "",
             w->bonds.count ? ",chains" : "");
    state.max_distance = fmin(2 * range, side / 2);
    state.bin_width = range / (spacing > 4 * range ? 4 : 20); /* a gas has few pairs to count */
    state.max_wavenumber = fmin(fmax(10 / range, 9 / spacing), 20 / spacing);
    state.shell_width = state.max_wavenumber / 25;
    return state;
}

/* Of a unit of time: at the step that was given, or else in sample_limit(). */
static double seconds_per_compared_time(vcase *c, shsd_options state)
{
    double coarse = seconds_per_unit_time(c, state);
    if (!engine_of(&state)->time_driven || state.dt > 0)
        return coarse;
    state.dt = planned_step(c, &state) / 3;
    return coarse / 2 + seconds_per_unit_time(c, state);
}

static double sweeps_for_pressure(vcase *c, const shsd_options *state)
{
    const world *w = planned_world(c, state);
    double most = 0;
    unsigned species = species_kinds(&w->species);
    for (unsigned a = 0; a < species; a++)
        for (unsigned b = a; b < species; b++)
            most = fmax(most, samples_for_virial(&species_law(w, a, b)->potential, (double)w->count,
                                                 world_density(w)));
    return most;
}

/* The runs are as long as the tier can afford, in nominal seconds of one core, and never so short
 * that their error bars mean nothing. They grow faster than the resolutions shrink, so a higher
 * tier settles what a lower one left inconclusive. What is compared rests on the plan and not on
 * the data, so a rehearsal makes the same choice. */
comparison sample_comparison(vcase *c, const shsd_options *options)
{
    comparison k = {state_to_compare(c, *options), .sharpness = by_tier(c, 1, 0.5, 0.25)};
    shsd_options variant = k.state;
    variant.kernel = options->kernel;
    variant.rule = options->rule;
    variant.dt = options->dt;
    double budget = by_tier(c, 6, 60, 600), least = 1 / (k.sharpness * k.sharpness * k.sharpness);
    if (c->suite_size > 1)
        budget *= SHARE_IN_SWEEP;
    k.time = fmax(100 * least, 0.6 * budget / seconds_per_compared_time(c, variant));
    k.sweeps = fmax(2000 * least, 0.4 * budget / seconds_per_sweep(c, k.state));

    /* The virial's variance grows as chi, until Monte Carlo turns to the contact value. */
    if (k.state.chi > 50 && k.state.chi < 1667)
        k.sweeps *= k.state.chi / 50;
    k.shsd =
        (variant.dt > 0 ? sample_dynamics : sample_limit)(c, (fluid_run){variant, .time = k.time});
    k.mc = sample_monte_carlo(c, (fluid_run){k.state, .time = k.sweeps});
    k.has_pressure = k.sweeps >= sweeps_for_pressure(c, &k.state);
    k.is_pure = !world_features(planned_world(c, &k.state));
    k.has_energy = strstr(k.state.measure, potential_energy_observer.name);
    return k;
}

static void compare_numbers(vcase *c, const comparison *k)
{
    criterion rule = {.resolution = 0.015 * k->sharpness, .floor = 1};
    if (k->has_pressure)
        expect_equal(c, "p against Monte Carlo", pressure_of(c, &k->shsd), pressure_of(c, &k->mc),
                     rule);
    else
        note(c,
             "p is not compared: the steepest part of the potential is too thin for Monte "
             "Carlo's virial to be sampled in fewer than %.2g sweeps.",
             sweeps_for_pressure(c, &k->state));
    if (k->has_energy)
        expect_equal(c, "potential energy per particle against Monte Carlo",
                     result(c, &k->shsd, "excess_energy"), result(c, &k->mc, "excess_energy"),
                     rule);
}

static void compare_pairs(vcase *c, const fluid *shsd, const fluid *mc, const shsd_hnc *hnc,
                          double sharpness)
{
    curve g = pair_correlation_of(c, shsd), g_mc = pair_correlation_of(c, mc);
    const bool *bins = bins_shared(c, shsd, mc, fmin(0.05, 0.2 * shsd->phi));
    expect_bins(c, "g against Monte Carlo", bins, g, g_mc,
                WITHIN(.resolution = 0.06 * sharpness, .floor = 1));
    draw_bins(c, &PAIRS, POINTS("SHSD", 1), bins, g, g_mc);
    draw_curve(c, &PAIRS, OPEN("Monte Carlo", 2), g_mc);
    if (hnc)
        draw_function(c, &PAIRS, LINE("HNC", 0), hnc_g_at, hnc, 0, shsd->options->max_distance);
}

/* A maximum at the longest waves is no sign of order, so it is passed over. */
static void warn_of_freezing(vcase *c, curve s, curve s_mc)
{
    trace peak = exactly(0);
    const curve both[] = {s, s_mc};
    for (const curve *k = both; k < both + COUNT(both); k++)
        for (size_t i = 1; i < k->count; i++)
            if (trace_mean(k->y[i]) > fmax(trace_mean(peak), trace_mean(k->y[0])))
                peak = k->y[i];
    if (trace_mean(peak) > FREEZING_PEAK)
        note_warning(c, text(c,
                             "The fluid is probably freezing, or frozen: S(k) has a peak of %s, "
                             "and a simple liquid freezes near %g. Its structure then changes "
                             "slowly, and the two methods can stay in different phases.",
                             with_error(c, peak), FREEZING_PEAK));
}

static void compare_waves(vcase *c, const fluid *shsd, const fluid *mc, const shsd_hnc *hnc,
                          double sharpness)
{
    curve s = structure_factor_of(c, shsd), s_mc = structure_factor_of(c, mc);
    double from = 4 * M_PI / shsd->side.x;
    expect_curve(c, "S against Monte Carlo", curve_between(s, from, INFINITY),
                 curve_between(s_mc, from, INFINITY),
                 WITHIN(.resolution = 0.15 * sharpness, .floor = 1));
    warn_of_freezing(c, s, s_mc);
    draw_curve_against(c, &WAVES, POINTS("SHSD", 1), s, s_mc);
    draw_curve(c, &WAVES, OPEN("Monte Carlo", 2), s_mc);
    if (hnc)
        draw_function(c, &WAVES, LINE("HNC", 0), hnc_s_at, hnc, 0, shsd->options->max_wavenumber);
}

static void note_method(vcase *c, const comparison *k)
{
    const shsd_options *asked = c->subject;
    const fluid *shsd = &k->shsd;
    note(c,
         "The state is %s: %zu particles in a box of %.4g × %.4g × %.4g, for a time of %.0f and "
         "for %.0f sweeps.",
         describe(c, asked), shsd->particles, shsd->side.x, shsd->side.y, shsd->side.z, k->time,
         k->sweeps);
    if (shsd->dt == 0)
        note(c, "SHSD ran at δt = %.3g and at a third of that, and is extrapolated to δt = 0.",
             default_step_of(c, *shsd->options));
    else if (engine_of(asked)->time_driven)
        note(c, "SHSD ran at δt = %.3g, and is judged with the bias of that step.", shsd->dt);
    else
        note(c, "SHSD ran with the exact engine. --engine fast or reference judges that one.");
    if (!has_potential(asked))
        note(c, "This kernel has no potential of its own. It is judged against the linear core of "
                "the same χ, which the shsd kernel would sample.");
    if (at_tier(c, TIER_QUICK))
        note(c, "--tier standard runs ten times as long, and can settle a check that is "
                "inconclusive here.");
}

CASE(comparison_case, "compare/state",
     "At this state SHSD has the pressure, potential energy, g(r) and S(k) of Monte Carlo.")
{
    comparison k = sample_comparison(c, c->subject);
    note_method(c, &k);
    const shsd_hnc *hnc = k.is_pure ? hnc_if_any(c, &k.state) : NULL;
    if (hnc)
        note(c, "HNC, which is shown and not judged, gives p = %.5g and an energy of %.5g.",
             shsd_hnc_compressibility_factor(hnc), shsd_hnc_excess_energy(hnc));
    else if (k.is_pure)
        note(c, "HNC is left out: %s.", c->error.message);

    compare_numbers(c, &k);
    compare_pairs(c, &k.shsd, &k.mc, hnc, k.sharpness);
    compare_waves(c, &k.shsd, &k.mc, hnc, k.sharpness);
    if (!k.is_pure)
        compare_mixture(c, &k);
}
