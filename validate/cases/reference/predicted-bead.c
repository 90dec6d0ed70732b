/* The library has one impedance for any slip, which it inverts along a line. Here the impedances
 * without slip and with perfect slip are written out, and are inverted round a parabola. */
#include <complex.h>

#include "data/theory_values.h"
#include "theory/internal.h"
#include "validate/cases/common/plain_potentials.h"

static const plain_state FLUID = {"", PLAIN_LINEAR, 0.7, 1.3};

FIGURE(DECAY, "bead-vacf", "What `shsd theory` prints (points), and a second calculation (lines).",
       "t", "M C(t) / kT", "residual (%)", percent_off, .logarithmic = LOG_X | LOG_Y);

static double complex impedance(const shsd_sphere *b, double complex s)
{
    double a = b->radius, rho = b->density;
    double complex x = a * csqrt(s * rho / b->shear_viscosity), x2 = x * x;
    double complex y = a * s / csqrt(pow(b->sound_speed, 2) + s * b->longitudinal_viscosity / rho);
    double complex mixed = y * y * (1 + x), sound = x2 * (2 + 2 * y + y * y);
    double complex ratio = b->slip_length == 0
                               ? ((1 + y) * (9 + 9 * x + x2) + 2 * mixed) / (sound + mixed)
                               : ((1 + y) * (18 + 18 * x + 3 * x2 + x * x2) + 4 * mixed) /
                                     (sound * (3 + x) + 2 * mixed);
    return 4 * M_PI / 3 * b->shear_viscosity * a * x2 * ratio;
}

/* The trapezoid rule on s = scale (1 + iu)^2, with the steps of Weideman and Trefethen. */
static double plain_vacf(double t, const void *sphere)
{
    enum { NODES = 40 };
    const shsd_sphere *b = sphere;
    double step = 3.0 / NODES, scale = M_PI * NODES / (12 * t), sum = 0;
    for (int k = 0; k < NODES; k++) {
        double complex root = 1 + I * step * (k + 0.5), s = scale * root * root;
        sum += creal(cexp(s * t) * root / (s + impedance(b, s) / b->mass));
    }
    return 2 * scale * step / M_PI * sum;
}

static void check_bead(vcase *c, pen p, const shsd_sphere *b, const char *options)
{
    static const double lags[] = {0.05, 0.6, 3, 20};
    curve values = {.variable = "t"}, expected = values;
    printout said = {0};
    for (int k = 0; k < COUNT(lags); k++) {
        said = run_theory(c, &FLUID,
                          text(c, "--bead-radius %g --lag %g%s", b->radius, lags[k], options));
        curve_append(c, &values, lags[k], printed(c, &said, "bead_vacf"));
        curve_append(c, &expected, lags[k], exactly(plain_vacf(lags[k], b)));
    }
    expect_curve(c, key_check(c, "theory", "bead_vacf", p.label), values, expected, AGREE_TO(1e-5));
    said.label = p.label;
    expect_key(c, &said, "bead_diffusion", exactly(1 / creal(impedance(b, 1e-16))), AGREE_TO(1e-6));
    draw_curve_against(c, &DECAY, p, values, expected);
    draw_function(c, &DECAY, LINE(NULL, p.colour), plain_vacf, b, 0.03, 30);
}

static void check_against_table(vcase *c)
{
    curve values = {.variable = "t"}, expected = values;
    for (int k = 0; k < COUNT(BEAD_VACF_VALUES); k++) {
        double lag = BEAD_VACF_VALUES[k].lag;
        printout said = run_theory(c, &(plain_state){"", PLAIN_LINEAR, 0.5, 1},
                                   text(c, "--bead-radius 1.375 --lag %g", lag));
        curve_append(c, &values, lag, printed(c, &said, "bead_vacf"));
        curve_append(c, &expected, lag, exactly(BEAD_VACF_VALUES[k].vacf));
    }
    expect_curve(c, key_check(c, "theory", "bead_vacf", "against tabulated values"), values,
                 expected, AGREE_TO(1e-4));
}

static void expect_value(vcase *c, const char *name, double value, double expected)
{
    expect_equal(c, name, exactly(value), exactly(expected), AGREE_TO(1e-4));
}

/* What the library offers beside the printed numbers. */
static void check_library(vcase *c, const shsd_sphere *b)
{
    enum { PANELS = 400 };
    const double from = 0.5, to = 2.5, late = 1e6;
    double integral = 0, plain = 0, width = (to - from) / PANELS;
    require(c, shsd_sphere_vacf_integral(b, from, to, &integral, &c->error));
    for (int k = 0; k < PANELS; k++)
        plain += width * plain_vacf(from + (k + 0.5) * width, b);
    expect_value(c, "the integral of C over a window", integral, plain);
    expect_value(c, "the tail", shsd_sphere_tail(b, late), plain_vacf(late, b));

    double a = b->radius, drag = 6 * M_PI * b->shear_viscosity * a;
    expect_value(c, "Langevin's decay", sphere_langevin(b, 0.7), exp(-drag * 0.7 / b->mass));
    shsd_sphere slipping = *b;
    slipping.slip_length = 0.6;
    expect_value(c, "Basset's drag with partial slip", 1 / shsd_sphere_mobility(&slipping),
                 drag * (a + 2 * 0.6) / (a + 3 * 0.6));

    /* Sound alone makes a damped oscillator, which ends with half of the displaced mass added. */
    shsd_sphere inviscid = inviscid_limit(*b);
    double share = 4 * M_PI / 3 * pow(a, 3) * b->density / (2 * b->mass), lag = 0.4;
    double x = b->sound_speed * lag / a, beat = sqrt(1 - share * share);
    double ringing = exp(-(1 + share) * x) * (cos(beat * x) - (1 + share) / beat * sin(beat * x));
    expect_value(c, "C in an inviscid fluid", sphere_vacf_at(lag, &inviscid),
                 (1 + share * ringing) / (1 + share));
}

CASE(
    reference_predicted_bead, "reference/predicted-bead",
    "The diffusion and the velocity autocorrelation that `shsd theory` prints for a bead are those "
    "of a second calculation, with and without slip.")
{
    shsd_hydrodynamics f = printed_medium(c, &FLUID);
    printout said = run_theory(c, &FLUID, "");
    shsd_sphere b = {.radius = 1.7,
                     .density = f.density,
                     .sound_speed = trace_mean(printed(c, &said, "sound_speed")),
                     .shear_viscosity = f.shear_viscosity,
                     .longitudinal_viscosity = f.longitudinal_viscosity};
    b.mass = f.density * M_PI / 6 * pow(2 * b.radius, 3);
    check_bead(c, POINTS("neutrally buoyant, no slip", 1), &b, "");

    b.mass = 70;
    b.slip_length = INFINITY;
    b.shear_viscosity = 0.7;
    b.longitudinal_viscosity = 1.9;
    check_bead(
        c, POINTS("heavy, slip, given viscosities", 2), &b,
        " --bead-mass 70 --bead-surface slip --shear-viscosity 0.7 --longitudinal-viscosity 1.9");
    check_against_table(c);
    check_library(c, &(shsd_sphere){1.7, 40, 0, 1.3, 3.1, 0.7, 1.9, INFINITY});
}
