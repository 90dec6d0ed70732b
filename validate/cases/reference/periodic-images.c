/* The library sums a periodic box's images in Ewald's way, and has Hasimoto's constant as a number.
 * Here every result is a plain sum over the waves that fit in the box. */
#include <complex.h>

#include "validate/cases/common/plain_potentials.h"

static const double SIDE = 12, DENSITY = 1.3, VISCOSITY = 0.7;

FIGURE(
    SMALL, "small-bead",
    "A very small bead in a box, by the library (points) and as a sum over the box's waves (line).",
    "t", "C(t) M_total / kT", "difference", trace_sub);
FIGURE(FLOW, "flow",
       "The flow along the stream, beside a held sphere in a box: the library (points) and a sum "
       "over waves (lines).",
       "y / L", "u / U", "difference", trace_sub);

typedef double wave_term(const double k[3], double k2, const void *context);

/* Over all wavevectors but zero, with up to `most` periods along each side, and over the volume. */
static double sum_over_waves(const vcase *c, int most, wave_term *term, const void *context)
{
    double sum = 0, step = 2 * M_PI / SIDE;
    for (int x = -most; x <= most && !c->rehearsal; x++)
        for (int y = -most; y <= most; y++)
            for (int z = -most; z <= most; z++)
                if (x || y || z)
                    sum += term((double[]){step * x, step * y, step * z},
                                step * step * (x * x + y * y + z * z), context);
    return sum / pow(SIDE, 3);
}

static double smoothed_coulomb(const double k[3], double k2, const void *width)
{
    (void)k;
    return 4 * M_PI / k2 * exp(-k2 * pow(*(const double *)width, 2));
}

/* By how much 1 / r at r = 0 is less in the box than in unbounded space: 2.837 / L. */
static double missing_waves(const vcase *c)
{
    double width = 0.08 * SIDE;
    return 1 / (sqrt(M_PI) * width) + 4 * M_PI * width * width / pow(SIDE, 3) -
           sum_over_waves(c, 12, smoothed_coulomb, &width);
}

/* Hasimoto's, with Basset's factor for slip. */
static double plain_mobility(const vcase *c, const shsd_sphere *b)
{
    double a = b->radius, slip = b->slip_length;
    double dipoles = 4 * M_PI / 3 * a * a / pow(SIDE, 3) * a / (a + 2 * slip);
    return ((a + 3 * slip) / (a + 2 * slip) / a - missing_waves(c) + dipoles) /
           (6 * M_PI * VISCOSITY);
}

typedef struct {
    double position[3], dipole;
} flow_point;

/* The x component of Stokes flow from a force along x. The smoothing leaves a biharmonic field as
 * it is, so it changes nothing at more than ten of its widths from the force. */
static double stokes_wave(const double k[3], double k2, const void *context)
{
    const flow_point *p = context;
    double phase = k[0] * p->position[0] + k[1] * p->position[1] + k[2] * p->position[2];
    double smoothing = k2 * pow(0.04 * SIDE, 2);
    return (1 - k[0] * k[0] / k2) * (1 / k2 - p->dipole) * (1 + smoothing) * exp(-smoothing) *
           cos(phase) / VISCOSITY;
}

static void check_flow(vcase *c, pen p, const shsd_sphere *b)
{
    double a = b->radius, mobility = plain_mobility(c, b);
    expect_equal(c, text(c, "the mobility in a box: %s", p.label), exactly(shsd_sphere_mobility(b)),
                 exactly(mobility), AGREE_TO(1e-6));
    curve values = {.variable = "y / L"}, expected = values;
    for (int k = 0; k <= 5; k++) {
        flow_point at = {{0.33 * SIDE, 0.1 * k * SIDE, 0.2 * SIDE},
                         a * a * a / (6 * (a + 2 * b->slip_length))};
        double u[3];
        require(c, shsd_sphere_flow(b, (double[]){1, 0, 0}, at.position, u, &c->error));
        curve_append(c, &values, 0.1 * k, exactly(u[0]));
        curve_append(c, &expected, 0.1 * k,
                     exactly(1 - sum_over_waves(c, 18, stokes_wave, &at) / mobility));
    }
    expect_curve(c, text(c, "the flow in a box: %s", p.label), values, expected, AGREE_TO(1e-5));
    draw_curve_and_line(c, &FLOW, p, values, expected);
}

/* Without a box the fluid is at rest on the sphere. */
static void check_surface(vcase *c, shsd_sphere b)
{
    double u[3], r = b.radius * (1 + 1e-9);
    b.box_side = INFINITY;
    require(c, shsd_sphere_flow(&b, (double[]){1, 0.5, -2}, (double[]){0.6 * r, 0, 0.8 * r}, u,
                                &c->error));
    expect_negligible(c, "the speed on a sphere without slip", hypot(u[0], hypot(u[1], u[2])), 1e-7,
                      "rounding");
}

typedef struct {
    const shsd_sphere *sphere;
    double lag;
} moment;

/* Two shear waves that decay, and a sound wave that is a damped oscillator. */
static double wave_correlation(const double k[3], double k2, const void *context)
{
    (void)k;
    const moment *m = context;
    double damping = m->sphere->longitudinal_viscosity * k2 / (2 * DENSITY), t = m->lag;
    double complex rate = csqrt(damping * damping - pow(m->sphere->sound_speed, 2) * k2);
    double sound = creal((1 - damping / rate) * cexp((rate - damping) * t) +
                         (1 + damping / rate) * cexp(-(rate + damping) * t)) /
                   2;
    return (2 * exp(-VISCOSITY * k2 * t / DENSITY) + sound) / 3;
}

static void check_small_bead(vcase *c, shsd_sphere b)
{
    b.radius = 0.004 * SIDE;
    b.mass = DENSITY * 4 * M_PI / 3 * pow(b.radius, 3);
    double volume = pow(SIDE, 3);
    curve values = {.variable = "t"}, expected = values;
    for (int k = 0; k < 16; k++) {
        double lag = 4 + k;
        curve_append(c, &values, lag, exactly(sphere_vacf_at(lag, &b) * DENSITY * volume / b.mass));
        curve_append(c, &expected, lag,
                     exactly(volume * sum_over_waves(c, 6, wave_correlation, &(moment){&b, lag})));
    }
    expect_curve(c, "C of a very small bead in a box", values, expected,
                 WITHIN(.model = 0.003, .reason = "the bead is not quite a point", .floor = 1));
    draw_curve_and_line(c, &SMALL, POINTS("library", 1), values, expected);
}

/* Green and Kubo's sum rule, which brings in the terms that a small bead lacks. */
static void check_sum_rule(vcase *c, const char *label, const shsd_sphere *b)
{
    double integral = 0, filled = 4 * M_PI / 3 * pow(b->radius / SIDE, 3);
    require(c, shsd_sphere_vacf_integral(b, 0, 300, &integral, &c->error));
    double fluid_mass = DENSITY * pow(SIDE, 3) * (1 - filled),
           free_share = fluid_mass / (fluid_mass + b->mass);
    expect_equal(c, text(c, "the integral of C in a box: %s", label), exactly(integral / b->mass),
                 exactly(plain_mobility(c, b) * pow(free_share / (1 - filled), 2)), AGREE_TO(1e-3));
    expect_equal(c, text(c, "C(0) in a box: %s", label), exactly(sphere_vacf_at(0, b)),
                 exactly(free_share), AGREE_TO(1e-9));
}

CASE(reference_periodic_images, "reference/periodic-images",
     "What the theory says that a periodic box does to diffusion, drag, flow and a bead's velocity "
     "autocorrelation is a plain sum over the waves of the box.")
{
    const double diffusion = 0.3;
    expect_equal(c, "the diffusion that a box lacks",
                 exactly(shsd_diffusion_box_correction(DENSITY, VISCOSITY, diffusion, SIDE)),
                 exactly(2.0 / 3 * missing_waves(c) / (4 * M_PI) / DENSITY /
                         (VISCOSITY / DENSITY + diffusion)),
                 AGREE_TO(1e-6));

    shsd_sphere b = {2, 120, 0, DENSITY, 2.2, VISCOSITY, 1.9, SIDE};
    check_flow(c, POINTS("no slip", 1), &b);
    check_surface(c, b);
    check_small_bead(c, b);
    check_sum_rule(c, "no slip", &b);
    b.slip_length = 0.9;
    check_flow(c, POINTS("partial slip", 2), &b);
    b.sound_speed = INFINITY;
    check_sum_rule(c, "partial slip, incompressible", &b);
}
