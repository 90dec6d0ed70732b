/* The collisional pressure is a rate of collisions times an impulse, and the impulse grows as the
 * square root of T. In SHSD the rate does too, so the pressure grows as T, like that of hard
 * spheres. A constant rate for approaching pairs gives only the one square root. */
#include "validate/cases/case.h"

static const double temperatures[] = {0.25, 0.5, 1, 2, 4};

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
                              .dt = 0.04 * unit};
        fluid f = sample_dynamics(c, (fluid_run){state, .time = lengthened(c, 400) * unit});
        curve_append(c, &pressure, t, trace_scale(t, trace_shift(pressure_of(c, &f), -1)));
    }
    return pressure;
}

/* The slope of a straight line through the logarithms, and its value at T = 1. */
static trace fit_exponent(vcase *c, curve pressure, double *prefactor)
{
    curve logarithms = {.variable = "ln T"};
    for (size_t i = 0; i < pressure.count; i++)
        curve_append(c, &logarithms, log(pressure.x[i]), trace_log(pressure.y[i]));
    trace line[2];
    fit_powers(c, logarithms, NULL, (const double[]){0, 1}, 2, line);
    *prefactor = exp(trace_mean(line[0]));
    return line[1];
}

static void draw_against_power(figure f, pen p, curve pressure, double prefactor, double power)
{
    draw_curve(f, p, pressure);
    for (size_t i = 0; i < pressure.count; i++) {
        double t = pressure.x[i], line = prefactor * pow(t, power);
        draw_value(f, PEN(NULL, p.colour, STYLE_LINE), t, line);
        draw_point(f, RESIDUAL_PEN(p.colour), t, percent_off(pressure.y[i], exactly(line)));
    }
}

static void run(vcase *c)
{
    note(c, "500 particles at φ = 1 with the fast engine and δt = 0.04/√T. SHSD has χ = 1, and the "
            "approaching kernel χ = 0.25.");
    figure f = add_figure(
        c, (plot_record){.name = "pressure",
                         .caption = "The collisional pressure. The lines are T and √T, each with "
                                    "a fitted prefactor.",
                         .x = {.label = "T", .logarithmic = true},
                         .y = {.label = "collisional pressure / n", .logarithmic = true},
                         .residual.label = "off the line (%)"});
    double prefactor = 0;

    curve shsd = pressure_against_temperature(c, KERNEL_SHSD, 1);
    expect_equal(c, "exponent of T, SHSD", fit_exponent(c, shsd, &prefactor), exactly(1),
                 WITHIN(.resolution = sharpened(c, 0.0036)));
    draw_against_power(f, PEN("SHSD", 1), shsd, prefactor, 1);

    curve approaching = pressure_against_temperature(c, KERNEL_APPROACHING, 0.25);
    expect_equal(c, "exponent of T, approaching kernel", fit_exponent(c, approaching, &prefactor),
                 exactly(0.5),
                 WITHIN(.resolution = sharpened(c, 0.009), .model = APPROACHING_EXPONENT_TOLERANCE,
                        .reason = "a colder fluid has fewer overlapping pairs", .floor = 1));
    draw_against_power(f, PEN("approaching", 2), approaching, prefactor, 0.5);
}

const case_type algorithm_pressure_temperature = {
    "algorithm/pressure-temperature",
    "The collisional pressure grows as T in SHSD, and about as √T with the approaching kernel.",
    run};
