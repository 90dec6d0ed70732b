/* A sphere in a periodic box, and the flow past it. */
#include <complex.h>

#include "tests/theory/spheres.h"

static shsd_sphere boxed_sphere(int number, double radii)
{
    shsd_sphere b = random_sphere(number);
    b.box_side = radii * b.radius;
    return b;
}

static double total_mass(shsd_sphere b)
{
    return b.mass + b.density * pow(b.box_side, 3) - displaced(b);
}

START_TEST(before_the_first_echo_only_the_fixed_momentum_shows)
{
    shsd_sphere b = boxed_sphere(_i, 30), boundless = random_sphere(_i);
    for (int i = 0; i < 4; i++) {
        double t = i * fmin(b.radius / b.sound_speed, 0.2 * viscous_time(b));
        ck_assert_double_eq_tol(vacf(b, t), vacf(boundless, t) - b.mass / total_mass(b), 1e-9);
    }
}
END_TEST

/* The force that balances the sphere's is shared by mass here, and by volume in Hasimoto's law,
 * which also stops short of (a/L)^6. */
START_TEST(its_integral_is_the_mobility_in_the_box)
{
    shsd_sphere b = boxed_sphere(_i, 20);
    if (_i >= 6)
        b.sound_speed = INFINITY;
    double overdamped = b.longitudinal_viscosity / (b.density * pow(b.sound_speed, 2));
    double late = 2 * pow(b.box_side, 2) * b.density / b.shear_viscosity + 30 * overdamped;
    double shared = pow(b.density * pow(b.box_side, 3) / total_mass(b), 2);
    ck_assert_double_eq_tol(integral(b, 0, late) / (b.mass * shsd_sphere_mobility(&b)), shared,
                            1e-6);
    ck_assert_double_eq_tol(vacf(b, late), 0, 1e-11);
}
END_TEST

/* A point that moves with the fluid: two shear waves and a sound wave at each wavevector. The sum
 * converges once the overdamped waves, which all decay at the rate rho c^2 / eta_L, are gone. */
static double sum_over_waves(shsd_sphere b, double t)
{
    enum { MOST = 12 };
    double sum = 0;
    for (int x = -MOST; x <= MOST; x++)
        for (int y = -MOST; y <= MOST; y++)
            for (int z = -MOST; z <= MOST; z++) {
                double k2 = pow(2 * M_PI / b.box_side, 2) * (x * x + y * y + z * z);
                double damping = b.longitudinal_viscosity * k2 / (2 * b.density);
                double complex w = csqrt(b.sound_speed * b.sound_speed * k2 - damping * damping);
                if (k2 > 0)
                    sum += 2 * exp(-b.shear_viscosity * k2 * t / b.density) +
                           exp(-damping * t) * creal(ccos(w * t) - damping * csin(w * t) / w);
            }
    return sum / 3;
}

/* From the first echo of sound to the last ringing of the box. */
START_TEST(a_small_sphere_follows_the_waves_of_the_box)
{
    shsd_sphere b = {.radius = 0.01,
                     .slip_length = _i % 2 ? INFINITY : 0,
                     .density = 2,
                     .sound_speed = 4 + 3 * _i,
                     .shear_viscosity = 1.5,
                     .longitudinal_viscosity = 3,
                     .box_side = 25};
    b.mass = displaced(b);
    for (int i = 0; i < 8; i++) {
        double t = 5 * pow(1.6, i);
        ck_assert_double_eq_tol(vacf(b, t) * total_mass(b) / b.mass, sum_over_waves(b, t), 1e-3);
    }
}
END_TEST

typedef struct {
    double along, across;
} flow;

/* In a unit stream along z, at a point in the plane of z and (0.6, 0.8, 0). */
static flow flow_at(shsd_sphere b, double along, double across)
{
    double u[3];
    assert_ok(shsd_sphere_flow(&b, (double[]){0, 0, 1},
                               (double[]){0.6 * across, 0.8 * across, along}, u, &error));
    return (flow){u[2], 0.6 * u[0] + 0.8 * u[1]};
}

/* In a box they hold but for the curvature of the images' flow, of order (a/L)^3. */
START_TEST(the_flow_obeys_the_conditions_at_the_surface)
{
    shsd_sphere b = boxed_sphere(_i, _i < 3 ? INFINITY : 40);
    double a = b.radius * (1 + 1e-12), h = 1e-6, tolerance = _i < 3 ? 1e-5 : 2e-4;
    flow slanted = flow_at(b, 0.6 * a, 0.8 * a);
    ck_assert_double_eq_tol(0.6 * slanted.along + 0.8 * slanted.across, 0, tolerance);
    double sliding = flow_at(b, 0, a).along, stick = 1 / (1 + b.slip_length / a);
    double stress = (flow_at(b, 0, a * (1 + h)).along - sliding) / h - sliding;
    ck_assert_double_eq_tol(stick * sliding, (1 - stick) * stress, tolerance);
    ck_assert_double_eq(flow_at(b, 0.5 * a, 0).along, 0);
}
END_TEST

START_TEST(the_stream_passes_through_every_plane_of_the_box)
{
    enum { POINTS = 16 };
    shsd_sphere b = boxed_sphere(_i, 6);
    double step = b.box_side / POINTS, mean = 0, u[3];
    for (int x = 0; x < POINTS; x++)
        for (int y = 0; y < POINTS; y++) {
            double position[3] = {x * step, y * step, (0.4 + 1.1 * _i) * b.box_side};
            assert_ok(shsd_sphere_flow(&b, (double[]){3, 2, 1}, position, u, &error));
            mean += u[2] / (POINTS * POINTS);
        }
    ck_assert_double_eq_tol(mean, 1, 1e-7);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, before_the_first_echo_only_the_fixed_momentum_shows, 0, 6);
    tcase_add_loop_test(tests, its_integral_is_the_mobility_in_the_box, 0, 9);
    tcase_add_loop_test(tests, a_small_sphere_follows_the_waves_of_the_box, 0, 4);
    tcase_add_loop_test(tests, the_flow_obeys_the_conditions_at_the_surface, 0, 6);
    tcase_add_loop_test(tests, the_stream_passes_through_every_plane_of_the_box, 0, 3);
}
