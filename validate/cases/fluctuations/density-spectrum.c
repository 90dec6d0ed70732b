/* Figure 4. The density spectrum of a long wave has a line at rest, from heat, and one at c k, from
 * sound. The second moves out as the fluid becomes less compressible. */
#include "validate/cases/common/hydrodynamic_values.h"
#include "validate/cases/common/long_box.h"
#include "validate/cases/common/solvents.h"
#include "validate/samplers/frames.h"

enum {
    SHORT_SAMPLES = 128, /* in a segment of the short wave */
    DRAWN_SAMPLES = 768, /* in a drawn segment of the long one */
    WIDE_BAND = 15,      /* points that are judged together, of the long wave */
    SMOOTHING = 4        /* points of a drawn line for each of the data */
};

/* The paper gives kD = 0.070, and a box whose nearest wave has 0.063. */
static const double WAVELENGTH = 90, PAPER_LENGTH = 300;

static const double HANN_WIDTH = 1.44; /* at half height, in points */

/* The widths keep mode coupling to 7% of the damping or less; docs/transport.md has the formula.
 * The times between samples put eight points of a drawn segment across the narrowest line. The
 * samples of a judged segment set the length of the run, which gives the damping to about 1.2%. */
static const struct {
    double width, spacing, samples;
} long_runs[SOLVENTS] = {{4.5, 8.4, 256}, {5, 6, 192}, {3.6, 6, 128}};

/* The target for the damping of the long wave: its model tolerance and its resolution together. */
static const double DAMPING_ALLOWED = 0.15;

FIGURE(
    FIGURE_4, "figure-4",
    "The paper's Figure 4: the spectrum of a long density wave in three fluids. The peak at ω = 0 "
    "is heat, and the other is sound. The lines are linearised fluctuating hydrodynamics (LLNS).",
    "ω t₀", "S(k, ω) / S(0)", "ln(data / theory)", log_ratio, .lines = "LLNS");

static spectra short_wave(vcase *c, solvent which)
{
    if (which == SHSD_PHI_ONE)
        return long_box(c);
    shsd_options o = solvents[which];
    o.box = vec_of(25, 4, 4);
    o.segment = which == SHSD_PHI_HALF ? 64 : 160;
    sample_every(c, &o, o.segment / SHORT_SAMPLES);
    return sample_spectra(c, (spectra_run){o, .segments = (uint64_t)by_tier(c, 1, 6, 0)});
}

/* Error bars for a verdict need hundreds of segments, and a picture of the lines needs long ones.
 * So the run is cut up in both ways. */
static spectra long_wave(vcase *c, solvent which)
{
    shsd_options o = solvents[which];
    bool paper = at_tier(c, TIER_PAPER);
    double width = (paper ? 2 : 1) * long_runs[which].width;
    double spacing = (paper ? 1.25 : 1) * long_runs[which].spacing;
    const char *wave = paper ? "3" : "1";
    o.box = vec_of(paper ? PAPER_LENGTH : WAVELENGTH, width, width);
    snprintf(o.waves, OPTION_TEXT, "%s", wave);
    o.segment = long_runs[which].samples * spacing;
    sample_every(c, &o, spacing);
    return sample_spectra(
        c, (spectra_run){o, paper ? 2 : 1, .second = {wave, .segment = DRAWN_SAMPLES * spacing}});
}

static shsd_hydrodynamics theory_of(vcase *c, solvent which, const spectra *s)
{
    return which == MAXWELL_PHI_HALF ? measured_hydrodynamics(c, which) : predicted_fluid(c, s);
}

static size_t points_of(const wave_spectra *w, const shsd_hydrodynamics *theory)
{
    return points_up_to(&w->spectrometer, 1.5 * w->k * line_property_of(theory, SOUND_SPEED), 0);
}

static void check_against_llns(vcase *c, solvent which, const spectra *s)
{
    const char *name = solvent_names[which];
    const wave_spectra *w = s->waves;
    shsd_hydrodynamics theory = theory_of(c, which, s);
    bool quick = at_tier(c, TIER_QUICK);
    size_t points = points_of(w, &theory);
    note(c, "%s, kD = %.3f: %s.", name, w->k, describe_spectra(c, s));
    expect_line_shape(c, text(c, "ln of the spectrum over LLNS, %s", name),
                      spectrum_of(c, w, S_DENSITY, points),
                      llns_spectrum(c, w, &theory, S_DENSITY, points), quick ? BAND : WIDE_BAND,
                      WITHIN(.resolution = by_tier(c, 0.4, 0.14, 0.11),
                             .model = quick ? LINE_SHAPE_TOLERANCE : FIGURE_4_TOLERANCE,
                             .reason = FIGURE_4_REASON));
    expect_equal(c, text(c, "sound speed, %s", name), fitted(c, w, SOUND_SPEED),
                 exactly(line_property_of(&theory, SOUND_SPEED)),
                 WITHIN(.resolution = by_tier(c, 0.045, 0.015, 0.011),
                        .model = quick ? FIGURE_4_SPEED_TOLERANCE : SOUND_SPEED_TOLERANCE,
                        .reason = SOUND_SPEED_REASON));
    double model = quick || which != MAXWELL_PHI_HALF ? LINE_WIDTH_TOLERANCE : FIGURE_4_TOLERANCE;
    expect_equal(c, text(c, "sound damping, %s", name), fitted(c, w, SOUND_DAMPING),
                 exactly(line_property_of(&theory, SOUND_DAMPING)),
                 WITHIN(.resolution = quick ? 0.26 : DAMPING_ALLOWED - model, .model = model,
                        .reason = FIGURE_4_REASON));
}

static void check_against_references(vcase *c, solvent which, const spectra *s)
{
    const wave_spectra *w = s->waves;
    const char *name = text(c, "%s, kD = %.2f", solvent_names[which], w->k);
    expect_hydrodynamic_value(c, text(c, "sound speed, %s", name), fitted(c, w, SOUND_SPEED),
                              by_tier(c, 0.05, 0.025, 0));
    expect_hydrodynamic_value(c, text(c, "sound damping, %s", name), fitted(c, w, SOUND_DAMPING),
                              by_tier(c, 0.26, 0.14, 0));
    expect_hydrodynamic_value(c, text(c, "thermal diffusivity, %s", name),
                              fitted(c, w, THERMAL_DIFFUSIVITY), by_tier(c, 0.55, 0.2, 0));
}

static void draw_lines(vcase *c, solvent which, const spectra *s, wave_spectra w)
{
    shsd_hydrodynamics theory = theory_of(c, which, s);
    size_t points = points_of(&w, &theory);
    pen p = POINTS(solvent_names[which], (int)which + 1);
    draw_curve_against(
        c, &FIGURE_4, p, curve_scale(c, 1 / theory.s0, spectrum_of(c, &w, S_DENSITY, points)),
        curve_scale(c, 1 / theory.s0, llns_spectrum(c, &w, &theory, S_DENSITY, points)));

    double across = w.k * w.k / segment_frequency(w.spectrometer.segment, 0);
    double sound = across * line_property_of(&theory, SOUND_DAMPING);
    double heat = across * line_property_of(&theory, THERMAL_DIFFUSIVITY);
    note(c,
         "The figure has the mean of %ju segments. At half height there are %.1f points across "
         "its sound peak and %.1f across its central one, and its resolution in frequency is %.2f "
         "of the narrower peak's width.",
         (uintmax_t)w.segments, sound, heat, HANN_WIDTH / fmin(sound, heat));

    w.spectrometer = spectrometer_refined(c->memory, w.spectrometer, SMOOTHING);
    curve line = llns_spectrum(c, &w, &theory, S_DENSITY, SMOOTHING * points);
    draw_curve(c, &FIGURE_4, LINE(NULL, p.colour), curve_scale(c, 1 / theory.s0, line));
}

CASE(fluctuations_density_spectrum, "fluctuations/density-spectrum",
     "Long density waves have the Landau–Lifshitz spectrum, in an ideal fluid and two non-ideal "
     "ones.")
{
    note(c, "For SHSD the theory is LLNS with HNC and Enskog, and takes no number from a "
            "simulation. For the Maxwell fluid it has the reference values of the viscosity and "
            "the conductivity. It is seen through the same window as the data.");
    for (solvent which = 0; which < SOLVENTS; which++) {
        spectra s = at_tier(c, TIER_QUICK) ? short_wave(c, which) : long_wave(c, which);
        check_against_llns(c, which, &s);
        draw_lines(c, which, &s, at_tier(c, TIER_QUICK) ? *s.waves : s.second);
        if (!at_tier(c, TIER_PAPER)) {
            spectra shorter = at_tier(c, TIER_QUICK) ? s : short_wave(c, which);
            check_against_references(c, which, &shorter);
        }
    }
}
