#include "validate/cases/frames/frames.h"

#include "model/force_moments.h"
#include "validate/cases/case.h"
#include "validate/samplers/layout.h"

/* What a usual time step of molecular dynamics may cost: see docs/trajectories.md. The ensembles
 * differ by up to 1/N besides. */
static const double STEP_BIAS = 0.01;
static const char *const BIAS_REASON = "the other program's time step, and its ensemble";

enum { FEWEST_FRAMES = 48 };

FIGURE(PAIRS, "pair-correlation", "g(r). Bins with few pairs are shown but not judged.", "r / D",
       "g(r)", "frames − MC (%)", percent_off);
FIGURE(WAVES, "structure-factor",
       "S(k). The longest waves are slow and few, and are shown but not judged.", "k D", "S(k)",
       "frames − MC", trace_sub);

static bool is_hard(const world *w)
{
    return isinf(w->law.potential.height);
}

static bool has_energy(const world *w)
{
    return !is_hard(w) && w->law.potential.largest_force > 0;
}

void measure_for_comparison(shsd_options *options, const world *w)
{
    double range = w->law.range, spacing = cbrt(1 / world_density(w));
    double wavenumber = fmin(fmax(10 / range, 9 / spacing), 20 / spacing);
    *options->measure = 0;
    measure_pairs(options, fmin(2 * range, box_shortest_side(&w->box) / 2),
                  range / (spacing > 4 * range ? 4 : 10));
    measure_waves(options, wavenumber, wavenumber / 20);
    if (has_energy(w))
        also_measure(options, potential_energy_observer.name);
}

void probes_for_comparison(const world *w, bool velocities, const observer_type *probes[3])
{
    if (has_energy(w))
        *probes++ = &frame_energy_probe;
    if (velocities)
        *probes++ = &frame_velocity_probe;
    *probes = NULL;
}

trace from_frames(const comparison *k, trace t)
{
    t.outside_unreliable |= k->too_few;
    return t;
}

curve curve_from_frames(vcase *c, const comparison *k, curve measured)
{
    curve marked = curve_like(c, measured, NULL);
    for (size_t i = 0; i < measured.count; i++)
        marked.y[i] = from_frames(k, measured.y[i]);
    return marked;
}

criterion allowing_bias(const comparison *k, double resolution, double floor)
{
    return WITHIN(.resolution = resolution * k->sharpness, .model = k->bias, .reason = BIAS_REASON,
                  .floor = floor);
}

criterion for_variance(const comparison *k)
{
    return WITHIN(.resolution = k->sharpness, .model = 3 * k->bias, .reason = BIAS_REASON);
}

/* In the canonical ensemble the kinetic temperature has the relative variance 2 / (3 N), and the
 * total energy varies more than the potential energy does. */
static ensemble ensemble_of(vcase *c, const comparison *k, const world *w)
{
    const fluid *f = &k->frames;
    if (!feed_has_motion(&k->subject->analysis->feed))
        return ENSEMBLE_UNKNOWN;
    double kt = trace_mean(observed(c, f, &frame_velocity_probe, COLUMN_TEMPERATURE));
    if (trace_mean(observed_variance(c, f, &frame_velocity_probe, COLUMN_TEMPERATURE)) <=
        1e-4 * kt * kt / (double)f->particles)
        return ISOKINETIC;
    bool conserved = has_energy(w) &&
                     trace_mean(observed_variance(c, f, &frame_energy_probe, COLUMN_TOTAL_ENERGY)) <
                         trace_mean(observed_variance(c, f, &frame_energy_probe, COLUMN_ENERGY));
    return conserved ? MICROCANONICAL : CANONICAL;
}

static void describe_frames(vcase *c, const comparison *k, double sweeps)
{
    static const char *const ensembles[] = {
        [ENSEMBLE_UNKNOWN] = "They have no velocities.",
        [CANONICAL] = "Neither their kinetic nor their total energy is constant, so they are "
                      "judged as canonical.",
        [MICROCANONICAL] = "Their total energy is nearly constant, so they are judged as "
                           "microcanonical.",
        [ISOKINETIC] =
            "Their kinetic energy is constant, as in SHSD, so their positions are judged "
            "as canonical."};
    const fluid *f = &k->frames;
    uint64_t frames = k->subject->analysis->feed.taken;
    note(c,
         "%s gave %ju frames of %zu particles in a box of %.4g × %.4g × %.4g, so φ = %.4g. %s "
         "Monte Carlo took %.0f sweeps.",
         k->subject->path, (uintmax_t)frames, f->particles, f->side.x, f->side.y, f->side.z, f->phi,
         ensembles[k->kind], sweeps);
    note(c,
         "A difference of %.2g%% is allowed for the other program's time step and ensemble. An "
         "inconclusive check needs more frames, or frames that are further apart. A higher --tier "
         "allows less, and needs more.",
         100 * k->bias);
    if (k->too_few)
        note_warning(c,
                     text(c, "A verdict takes a few hundred frames, not %ju.", (uintmax_t)frames));
}

static void judge_pressure(vcase *c, const comparison *k, const world *w, double sweeps)
{
    double needed = samples_for_virial(&w->law.potential, (double)w->count, world_density(w));
    if (fmin(sweeps, (double)k->subject->analysis->feed.taken) < needed) {
        note(c,
             "p is not compared: the steepest part of the potential is too thin for the virial to "
             "be sampled in fewer than %.2g frames.",
             needed);
        return;
    }
    expect_equal(c, "p, from the virial, against Monte Carlo",
                 from_frames(k, result(c, &k->frames, "structural_compressibility_factor")),
                 pressure_of(c, &k->mc), allowing_bias(k, 0.05, 1));
}

/* A position that is rounded to six digits can put a few pairs just inside. */
static void judge_overlaps(vcase *c, const comparison *k, curve g)
{
    trace overlaps = exactly(0);
    double width = k->frames.options->bin_width;
    for (size_t i = 0; i < g.count && g.x[i] < 1; i++) {
        double shell = sphere_volume(g.x[i] + width / 2) - sphere_volume(g.x[i] - width / 2);
        overlaps = trace_mix(1, overlaps, k->frames.density * shell / 2, g.y[i]);
    }
    expect_equal(c, "overlapping pairs per particle", overlaps, exactly(0),
                 WITHIN(.resolution = 0.005, .model = 0.002, .floor = 1,
                        .reason = "the rounding of positions"));
}

static void judge_pairs(vcase *c, const comparison *k, const world *w)
{
    curve g = curve_from_frames(c, k, pair_correlation_of(c, &k->frames));
    curve g_mc = pair_correlation_of(c, &k->mc);
    const bool *bins = bins_shared(c, &k->frames, &k->mc, fmin(0.1, 0.4 * k->frames.phi));
    expect_bins(c, "g against Monte Carlo", bins, g, g_mc, allowing_bias(k, 0.08, 1));
    if (is_hard(w))
        judge_overlaps(c, k, g);
    draw_bins(c, &PAIRS, POINTS("frames", 1), bins, g, g_mc);
    draw_curve(c, &PAIRS, LINE("Monte Carlo", 0), g_mc);
}

static void judge_waves(vcase *c, const comparison *k, const world *w)
{
    curve s = curve_from_frames(c, k, structure_factor_of(c, &k->frames));
    curve s_mc = structure_factor_of(c, &k->mc);
    double from = fmax(4 * M_PI / box_shortest_side(&w->box), k->mc.options->max_wavenumber / 8);
    expect_curve(c, "S against Monte Carlo", curve_between(s, from, INFINITY),
                 curve_between(s_mc, from, INFINITY), allowing_bias(k, 0.2, 1));
    draw_curve_against(c, &WAVES, POINTS("frames", 1), s, s_mc);
    draw_curve(c, &WAVES, LINE("Monte Carlo", 0), s_mc);

    double peak = 0;
    for (size_t i = 0; i < s.count; i++)
        peak = s.x[i] < from ? peak : fmax(peak, fmax(trace_mean(s.y[i]), trace_mean(s_mc.y[i])));
    if (peak > FREEZING_PEAK && !k->too_few)
        note_warning(c, text(c,
                             "S(k) has a peak of %.3g, so the frames or Monte Carlo are probably "
                             "frozen, and may be in different phases. With --start and the same "
                             "file, Monte Carlo begins at the last frame.",
                             peak));
}

/* Enough for Monte Carlo's errors to be under those of independent frames, if the tier can afford
 * that; and never so few that its error bars mean nothing. */
static double sweeps_for(vcase *c, const comparison *k)
{
    double affordable = by_tier(c, 6, 60, 600) / seconds_per_sweep(c, k->subject->state);
    double matching = 16 * (double)k->subject->analysis->feed.taken;
    return fmax(3000 / (k->sharpness * k->sharpness), fmin(matching, affordable));
}

CASE(frames_case, "compare/frames",
     "These frames have the energy, g(r), S(k) and velocities of equilibrium in this potential.")
{
    const judged_frames *subject = c->subject;
    const world *w = planned_world(c, &subject->state);
    comparison k = {subject, .sharpness = by_tier(c, 1, 0.5, 0.25),
                    .too_few = subject->analysis->feed.taken < FEWEST_FRAMES};
    k.bias = STEP_BIAS * k.sharpness + 1 / (double)w->count;

    fluid_run run = {subject->state, .time = sweeps_for(c, &k)};
    probes_for_comparison(w, false, run.probes);
    k.mc = sample_monte_carlo(c, run);
    k.frames = fluid_of_frames(c, subject->analysis, &k.mc);
    k.kind = ensemble_of(c, &k, w);
    describe_frames(c, &k, run.time);

    if (has_energy(w)) {
        judge_energy(c, &k);
        judge_pressure(c, &k, w, run.time);
    }
    judge_pairs(c, &k, w);
    judge_waves(c, &k, w);
    if (k.kind != ENSEMBLE_UNKNOWN)
        judge_velocities(c, &k);
}
