/* Enskog's theory for mixtures: each species' diffusion in a gas, and the speed of sound. */
#include "validate/cases/case.h"
#include "validate/samplers/frames.h"
#include "validate/samplers/spectra.h"

static const double TRACER_RATIOS[] = {0.25, 1, 4, 16}, SOUND_RATIOS[] = {2, 5, 10};

/* For hard spheres among fixed ones, the true diffusion is 32 / (9 pi) of the first Sonine term's.
 */
static const double LORENTZ_EXCESS = 32 / (9 * M_PI) - 1;

#define LIGHT_REASON "one Sonine term misses up to 13% for light particles among heavy ones"

enum { WINDOW = 2 }; /* of a lag of four samples */

FIGURE(TRACERS, "tracer-diffusion",
       "The self-diffusion ζ of each species against the ratio of their masses, in a gas at φ = "
       "0.05 of which a quarter is B.",
       "m_B / m_A", "ζ t₀ / D²", "SHSD − Enskog (%)", percent_off, LOG_X, .lines = "Enskog");
FIGURE(SOUND, "sound-speed",
       "The speed of sound against the ratio of the masses, in an equal mixture at φ = 0.5.",
       "m_B / m_A", "c t₀ / D", "SHSD − theory (%)", percent_off, LOG_X, .lines = "HNC");

static shsd_options with_ratio(shsd_options state, double ratio)
{
    snprintf(state.masses, OPTION_TEXT, "A:1,B:%g", ratio);
    return state;
}

static shsd_options gas(double ratio)
{
    return with_ratio(
        (shsd_options){.phi = 0.05, .chi = 1, .species = "A:0.75,B:0.25", .pair_chi = "A-B:1.4"},
        ratio);
}

static shsd_options liquid(double ratio)
{
    return with_ratio(
        (shsd_options){.phi = 0.5, .chi = 1, .species = "A:0.5,B:0.5", .pair_chi = "A-B:1.2"},
        ratio);
}

static double enskog_diffusion(vcase *c, double ratio, int species)
{
    shsd_options state = gas(ratio);
    return theory_result(c, &state, species ? "diffusion_B" : "diffusion_A");
}

static double sound_speed(vcase *c, double ratio)
{
    shsd_options state = liquid(ratio);
    return theory_result(c, &state, "sound_speed");
}

/* Over four times as long as the slower species keeps its velocity, m zeta / kT. */
static fluid sample_tracers(vcase *c, double ratio, engine_kind engine)
{
    double memory = fmax(enskog_diffusion(c, ratio, 0), ratio * enskog_diffusion(c, ratio, 1));
    shsd_options state = gas(ratio);
    state.particles = 256;
    state.engine = engine;
    also_measure(&state, "diffusion");
    sample_every(c, &state, ceil(memory));
    return sample_dynamics(c, (fluid_run){state, .time = lengthened(c, 550 * ceil(memory))});
}

static void check_tracers(vcase *c, double ratio, engine_kind engine)
{
    fluid f = sample_tracers(c, ratio, engine);
    double mean_mass = 0.75 + 0.25 * ratio;
    for (int species = 0; species < 2; species++) {
        double mass = species ? ratio : 1, lightness = fmax(0, 1 - mass / mean_mass);
        curve slopes = result_curve_of(c, &f, text(c, "diffusion_by_lag_%c", "AB"[species]));
        trace zeta = trace_scale(1 / (1 - mass / (mean_mass * (double)f.particles)),
                                 c->rehearsal ? exactly(0) : slopes.y[WINDOW]);
        trace enskog = exactly(enskog_diffusion(c, ratio, species));
        expect_equal(c,
                     text(c, "ζ of %c against Enskog, mass ratio %g, %s engine", "AB"[species],
                          ratio, engine == ENGINE_FAST ? "fast" : "exact"),
                     zeta, enskog,
                     WITHIN(.resolution = sharpened(c, species ? 0.16 : 0.095),
                            .model = ENSKOG_DIFFUSION_TOLERANCE + LORENTZ_EXCESS * lightness,
                            .reason = lightness > 0 ? LIGHT_REASON : ENSKOG_REASON));
        draw_point_against(c, &TRACERS, POINTS(species ? "species B" : "species A", species + 1),
                           ratio, zeta, enskog);
    }
}

/* A segment has five periods, in 32 samples. */
static void check_sound(vcase *c, double ratio, engine_kind engine)
{
    double speed = sound_speed(c, ratio);
    spectra_run run = {liquid(ratio), .segments = (uint64_t)by_tier(c, 1, 6, 48)};
    run.options.box = vec_of(20, 3, 3);
    run.options.engine = engine;
    also_measure(&run.options, "spectrum");
    sample_every(c, &run.options, round(10 * 5 * run.options.box.x / speed / 32) / 10);
    run.options.segment = 32 * run.options.sample_every;
    spectra s = sample_spectra(c, run);
    trace measured = fitted(c, s.waves, SOUND_SPEED);
    expect_equal(c,
                 text(c, "c against the theory, mass ratio %g, %s engine", ratio,
                      engine == ENGINE_FAST ? "fast" : "exact"),
                 measured, exactly(speed),
                 WITHIN(.resolution = by_tier(c, 0.11, 0.045, 0.016),
                        .model = MIXTURE_SOUND_TOLERANCE, .reason = MIXTURE_SOUND_REASON));
    draw_point_against(c, &SOUND, POINTS("SHSD", 1), ratio, measured, exactly(speed));
}

CASE(
    mixtures_transport, "mixtures/transport",
    "Each species of a gas diffuses as Enskog's theory says, and sound in a liquid mixture has the "
    "adiabatic speed of its mean mass, over a range of mass ratios.")
{
    note(c,
         "Diffusion is the slope of the mean square displacement of 256 particles, over 1 − m/M "
         "for their fixed momentum. Sound is a fit to the spectrum of the momentum at kD = 0.31.");
    for (int k = 0; k < COUNT(TRACER_RATIOS); k++)
        check_tracers(c, TRACER_RATIOS[k], k == 2 ? ENGINE_FAST : ENGINE_EXACT);
    for (int k = 0; k < COUNT(SOUND_RATIOS); k++)
        if (k != 1 || !at_tier(c, TIER_QUICK))
            check_sound(c, SOUND_RATIOS[k], k == 0 ? ENGINE_EXACT : ENGINE_FAST);
    for (int k = 0; k <= 6; k++) {
        double ratio = ldexp(0.25, k), of_sound = 1.5 * pow(8, k / 6.0);
        for (int species = 0; species < 2; species++)
            draw_value(c, &TRACERS, LINE(NULL, species + 1), ratio,
                       enskog_diffusion(c, ratio, species));
        draw_value(c, &SOUND, LINE(NULL, 1), of_sound, sound_speed(c, of_sound));
    }
}
