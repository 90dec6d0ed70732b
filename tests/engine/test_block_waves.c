/* The fast engine's blocks must leave no mark on the density at the period of two of them. */
#include <complex.h>

#include "engine/fast/fast.h"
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

/* The third harmonic, at ten times the default step, where S is about 0.06. Were the colours
 * to come in one order in all the sweeps of a step, it would be near 0.2. */
START_TEST(the_order_of_the_colours_drives_no_density_wave)
{
    enum { SAMPLES = 30 };
    double side = 1.01 * fast_shortest_cut_side(6 / M_PI, 1);
    shsd_simulation *s = started((shsd_options){
        .phi = 1, .chi = 4, .box = vec_of(side, side, side), .dt = 0.24, .threads = 1, .seed = 1});
    assert_ok(shsd_warm_up(s, 15, &error));
    double power = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
        assert_ok(shsd_warm_up(s, 2, &error));
        power += axial_power(&s->world, 3 * 2 * M_PI / side) / SAMPLES;
    }
    ck_assert_double_lt(power, 0.11);
    shsd_free(s);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_order_of_the_colours_drives_no_density_wave);
}
