/* The fast engine's blocks must leave no mark on the density at the period of two of them. */
#include <complex.h>

#include "tests/simulations.h"

/* S(k) along the three axes. */
static double axial_power(const world *w, double k)
{
    double power = 0;
    for (int axis = 0; axis < 3; axis++) {
        double complex sum = 0;
        for (size_t i = 0; i < w->count; i++)
            sum += cexp(I * k * w->particles[i].position.at[axis]);
        power += creal(sum * conj(sum));
    }
    return power / (3 * (double)w->count);
}

/* The third harmonic, at a step eight times the default. Its neighbours have S = 0.23. Were the
 * colours to come in a fresh order at every step, it would be near 1. */
START_TEST(the_order_of_the_colours_drives_no_density_wave)
{
    enum { SAMPLES = 40 };
    shsd_simulation *s = started((shsd_options){
        .phi = 1, .chi = 1, .box = vec_of(24, 24, 24), .dt = 0.2, .threads = 1, .seed = 1});
    assert_ok(shsd_warm_up(s, 15, &error));
    double power = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
        assert_ok(shsd_warm_up(s, 2, &error));
        power += axial_power(&s->world, 3 * 2 * M_PI / 12) / SAMPLES;
    }
    ck_assert_double_lt(power, 0.45);
    shsd_free(s);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_order_of_the_colours_drives_no_density_wave);
}
