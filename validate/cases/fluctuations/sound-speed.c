/* Sound is adiabatic: c^2 = 1/S(0) + 2 p^2 / 3. Damping pulls the peak of the spectrum below c k,
 * so the speed comes from a fit of the whole line shape. */
#include "validate/cases/common/long_box.h"

FIGURE(SPEED, "sound-speed",
       "The speed of sound, from a fit to the whole spectrum at each wavenumber, against HNC's "
       "adiabatic and isothermal speeds. Damping pulls the peak of the spectrum below c k, so the "
       "peak alone would give too little.",
       "k D", "c t₀ / D", "gap (%)", percent_off);

/* Of the unwindowed density spectrum, by a search down in frequency from c k. */
static double peak_frequency(vcase *c, const shsd_hydrodynamics *theory, double k)
{
    double start = k * line_property_of(theory, SOUND_SPEED), highest = 0;
    for (int step = 0; step < 1000; step++) {
        double frequency = start * (1 - step / 2000.0);
        shsd_field_matrix s;
        require(c, shsd_llns_spectrum(theory, k, frequency, s, &c->error));
        if (s[SHSD_DENSITY][SHSD_DENSITY] < highest)
            return frequency;
        highest = s[SHSD_DENSITY][SHSD_DENSITY];
    }
    return NAN;
}

static void draw_speeds(vcase *c, const shsd_hydrodynamics *theory)
{
    for (int i = 1; i <= 26; i++) {
        double k = 0.025 * i;
        draw_value(c, &SPEED, LINE("adiabatic", 0), k, line_property_of(theory, SOUND_SPEED));
        draw_value(c, &SPEED, DASHED("isothermal", 0), k, 1 / sqrt(theory->s0));
        draw_value(c, &SPEED, DASHED("peak of LLNS, over k", 2), k,
                   peak_frequency(c, theory, k) / k);
    }
}

CASE(fluctuations_sound_speed, "fluctuations/sound-speed",
     "Thermal sound travels at the adiabatic speed that HNC predicts.")
{
    spectra s = long_box(c);
    shsd_hydrodynamics theory = predicted_fluid(c, &s);
    double adiabatic = theory_result(c, &(shsd_options){.phi = 1, .chi = 1}, "sound_speed");
    double k = s.waves[FIGURE_5_WAVE].k;
    note(c,
         "SHSD at φ = χ = 1: %s. The fit leaves p, S(0) and both dampings free. At kD = %.2f the "
         "peak of the predicted spectrum lies %.0f%% below c k.",
         describe_spectra(c, &s), k, 100 - 100 * peak_frequency(c, &theory, k) / (adiabatic * k));
    draw_speeds(c, &theory);

    trace mean = exactly(0);
    for (const wave_spectra *w = s.waves; w <= s.waves + FIGURE_5_WAVE; w++) {
        trace speed = fitted(c, w, SOUND_SPEED);
        expect_equal(c, text(c, "c against the adiabatic speed, kD = %.2f", w->k), speed,
                     exactly(adiabatic),
                     WITHIN(.resolution = long_box_resolution(c, 0.0035),
                            .model = SOUND_SPEED_TOLERANCE, .reason = SOUND_SPEED_REASON));
        expect_long_box_value(c, text(c, "c at kD = %.2f", w->k), speed, 0.0035);
        draw_point_against(c, &SPEED, POINTS("fitted", 1), w->k, speed, exactly(adiabatic));
        mean = trace_mix(1, mean, 0.5, speed);
    }
    expect_rejected(c, "the isothermal speed is rejected", mean, 1 / sqrt(theory.s0),
                    SOUND_SPEED_TOLERANCE);
    expect_rejected(c, "a speed 5% higher is rejected", mean, 1.05 * adiabatic,
                    SOUND_SPEED_TOLERANCE);
    expect_rejected(c, "a speed 5% lower is rejected", mean, 0.95 * adiabatic,
                    SOUND_SPEED_TOLERANCE);
}
