/* Figure 4. The density spectrum of a long wave has a line at rest, from heat, and one at c k, from
 * sound. The second moves out as the fluid becomes less compressible. */
#include "validate/cases/common/equilibrium_transport.h"
#include "validate/cases/common/long_box.h"
#include "validate/samplers/frames.h"

enum { SMOOTHING = 8 }; /* points of a drawn line for each of the data */

FIGURE(FIGURE_4, "figure-4", "The paper's Figure 4: the density spectra of three fluids.", "ω",
       "S(k, ω) / S(0)", "ln(data / theory)", log_ratio, .lines = "LLNS");

/* In a thinner box the waves along it would scatter off each other more, and in a wider one the
 * run would be shorter. */
static spectra sample_fluid(vcase *c, solvent which)
{
    shsd_options o = solvents[which];
    double width = by_tier(c, 4, 4, 8);
    if (which == SHSD_PHI_ONE) {
        if (at_tier(c, TIER_QUICK))
            return long_box(c);
        width = by_tier(c, 0, 3, 6);
        o.segment = by_tier(c, 0, 210, 420);
    } else if (which == SHSD_PHI_HALF) {
        o.segment = by_tier(c, 64, 270, 540);
    } else {
        o.segment = by_tier(c, 160, 500, 1000);
    }
    o.box = vec_of(by_tier(c, 25, 100, 300), width, width);
    snprintf(o.waves, OPTION_TEXT, "%g", by_tier(c, 1, 1, 3));
    sample_every(c, &o, o.segment / 128);
    return sample_spectra(c, (spectra_run){o, .segments = 1});
}

/* An ideal gas, with its coefficients from a separate run. */
static shsd_hydrodynamics maxwell_fluid(vcase *c, const spectra *s, const transport *t)
{
    shsd_hydrodynamics theory = {s->density, 1, 1, 1, 1, 1};
    if (!c->rehearsal) {
        theory.shear_viscosity = trace_mean(t->of[SHEAR_VISCOSITY]);
        theory.longitudinal_viscosity = trace_mean(t->of[LONGITUDINAL_VISCOSITY]);
        theory.thermal_conductivity = trace_mean(t->of[THERMAL_CONDUCTIVITY]);
    }
    return theory;
}

static void check_fit(vcase *c, const char *what, const char *name, const wave_spectra *w,
                      const shsd_hydrodynamics *theory, line_property which, criterion rule)
{
    expect_equal(c, text(c, "%s, %s", what, name), fitted(c, w, which),
                 exactly(line_property_of(theory, which)), rule);
}

static void draw_smooth_theory(vcase *c, int colour, wave_spectra w,
                               const shsd_hydrodynamics *theory, size_t points)
{
    w.spectrometer = spectrometer_refined(c->memory, w.spectrometer, SMOOTHING);
    curve line = llns_spectrum(c, &w, theory, S_DENSITY, SMOOTHING * points);
    draw_curve(c, &FIGURE_4, LINE(NULL, colour), curve_scale(c, 1 / theory->s0, line));
}

static void check_fluid(vcase *c, solvent which)
{
    const char *name = solvent_names[which];
    spectra s = sample_fluid(c, which);
    const wave_spectra *w = &s.waves[LONGEST_WAVE];
    shsd_hydrodynamics theory = predicted_fluid(c, &s);
    if (which == MAXWELL_PHI_HALF) {
        transport t = shared_transport(c, which);
        theory = maxwell_fluid(c, &s, &t);
    }
    note(c, "%s, kD = %.3f: %s.", name, w->k, describe_spectra(c, &s));

    size_t points =
        points_up_to(&w->spectrometer, 1.5 * w->k * line_property_of(&theory, SOUND_SPEED), 0);
    curve measured = spectrum_of(c, w, S_DENSITY, points);
    curve expected = llns_spectrum(c, w, &theory, S_DENSITY, points);
    expect_line_shape(c, text(c, "ln of the spectrum over LLNS, %s", name), measured, expected, 1,
                      WITHIN(.resolution = by_tier(c, 0.6, 1.6, 1.2), .model = FIGURE_4_TOLERANCE,
                             .reason = FIGURE_4_REASON));
    check_fit(c, "sound speed", name, w, &theory, SOUND_SPEED,
              WITHIN(.resolution = by_tier(c, 0.036, 0.02, 0.02), .model = FIGURE_4_SPEED_TOLERANCE,
                     .reason = SOUND_SPEED_REASON));
    check_fit(
        c, "sound damping", name, w, &theory, SOUND_DAMPING,
        WITHIN(.resolution = by_tier(c, 0.22, 0.18, 0.18),
               .model = at_tier(c, TIER_QUICK) ? LINE_WIDTH_TOLERANCE : FIGURE_4_DAMPING_TOLERANCE,
               .reason = FIGURE_4_REASON));
    pen p = POINTS(name, (int)which + 1);
    draw_curve_against(c, &FIGURE_4, p, curve_scale(c, 1 / theory.s0, measured),
                       curve_scale(c, 1 / theory.s0, expected));
    draw_smooth_theory(c, p.colour, *w, &theory, points);
}

CASE(fluctuations_density_spectrum, "fluctuations/density-spectrum",
     "Long density waves have the Landau–Lifshitz spectrum, in an ideal fluid and two non-ideal "
     "ones.")
{
    note(c, "For SHSD the theory is LLNS with HNC and Enskog, and takes no number from a "
            "simulation. For the Maxwell fluid its viscosity and conductivity come from a separate "
            "run. It is seen through the same window as the data, which broadens the lines.");
    for (solvent which = 0; which < SOLVENTS; which++)
        check_fluid(c, which);
}
