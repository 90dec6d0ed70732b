/* The collisional pressure is a rate of collisions times an impulse, and the impulse grows as the
 * square root of T. In SHSD the rate does too, so the pressure grows as T, like that of hard
 * spheres. A constant rate for approaching pairs gives only the one square root. */
#include "validate/cases/case.h"

static const double temperatures[] = {0.25, 0.5, 1, 2, 4};

FIGURE(PRESSURE, "pressure",
       "The collisional part of the pressure against the temperature. The lines are proportional "
       "to T and to √T, each with a fitted prefactor.",
       "kT", "collisional pressure / n", "off the line (%)", percent_off, LOG_X | LOG_Y);

/* The collisional pressure over n, which is (p - 1) T. A particle flies equally far in a step at
 * every temperature, so the step's bias in SHSD is the same at each, and cancels. */
static curve pressure_against_temperature(vcase *c, kernel_kind kernel, double chi)
{
    curve pressure = {.variable = "T"};
    for (int i = 0; i < COUNT(temperatures); i++) {
        double t = temperatures[i], unit = 1 / sqrt(t);
        shsd_options state = {.phi = 1,
                              .chi = chi,
                              .kernel = kernel,
                              .particles = 500,
                              .temperature = t,
                              .dt = 0.1 * unit};
        fluid f = sample_dynamics(c, (fluid_run){state, .time = lengthened(c, 400) * unit});
        curve_append(c, &pressure, t, trace_scale(t, trace_shift(pressure_of(c, &f), -1)));
    }
    return pressure;
}

/* The exponent is the slope of a straight line through the logarithms. */
static void expect_power(vcase *c, const char *name, pen p, curve pressure, double power,
                         criterion rule)
{
    curve logarithms = {.variable = "ln T"}, line = curve_like(c, pressure, NULL);
    for (size_t i = 0; i < pressure.count; i++)
        curve_append(c, &logarithms, log(pressure.x[i]), trace_log(pressure.y[i]));
    trace fit[2];
    fit_powers(c, logarithms, NULL, (const double[]){0, 1}, 2, fit);
    expect_equal(c, text(c, "exponent of T, %s", name), fit[1], exactly(power), rule);

    for (size_t i = 0; i < line.count; i++)
        line.y[i] = exactly(exp(trace_mean(fit[0])) * pow(line.x[i], power));
    draw_curve_and_line(c, &PRESSURE, p, pressure, line);
}

CASE(algorithm_pressure_temperature, "algorithm/pressure-temperature",
     "The collisional pressure grows as T in SHSD, and about as √T with the approaching kernel.")
{
    note(c, "500 particles at φ = 1 with the fast engine and δt = 0.1/√T. SHSD has χ = 1, and the "
            "approaching kernel χ = 0.25.");
    expect_power(c, "SHSD", POINTS("SHSD", 1), pressure_against_temperature(c, KERNEL_SHSD, 1), 1,
                 WITHIN(.resolution = sharpened(c, 0.0036)));
    expect_power(c, "approaching kernel", POINTS("approaching", 2),
                 pressure_against_temperature(c, KERNEL_APPROACHING, 0.25), 0.5,
                 WITHIN(.resolution = sharpened(c, 0.009), .model = APPROACHING_EXPONENT_TOLERANCE,
                        .reason = "a colder fluid has fewer overlapping pairs", .floor = 1));
}
