/* The portable functions against libm's in long double. */
#include "base/portable.h"
#include "base/random.h"
#include "tests/test.h"

static double ulps_off(double x, long double truth)
{
    double size = fabs((double)truth);
    return (double)(fabsl(x - truth) / (nextafter(size, INFINITY) - size));
}

START_TEST(they_are_within_three_units_in_the_last_place)
{
    random_stream stream = random_open(1, RANDOM_TEST, 0, 0);
    double worst = 0;
    for (int i = 0; i < 100000; i++) {
        double u = 2 * random_uniform(&stream) - 1;
        double any = ldexp(1.5 + u / 2, (int)random_below(&stream, 2097) - 1074);
        double near_one = 1 + ldexp(u, -(int)random_below(&stream, 40));
        worst = fmax(worst, ulps_off(portable_log(any), logl(any)));
        worst = fmax(worst, ulps_off(portable_log(near_one), logl(near_one)));
        worst = fmax(worst, ulps_off(portable_exp(709 * u), expl(709 * u)));
        worst = fmax(worst, ulps_off(portable_exp(near_one - 1), expl(near_one - 1)));
        worst = fmax(worst, ulps_off(portable_cbrt(-any), cbrtl(-any)));
    }
    ck_assert_double_lt(worst, 3);
}
END_TEST

START_TEST(exact_cases_and_limits_are_libms)
{
    ck_assert(portable_log(1) == 0 && portable_exp(0) == 1 && portable_cbrt(0) == 0);
    ck_assert(portable_log(0) == -INFINITY && portable_log(INFINITY) == INFINITY);
    ck_assert(portable_exp(-INFINITY) == 0 && portable_exp(-745.9) == 0);
    ck_assert(portable_exp(710) == INFINITY && portable_exp(1e300) == INFINITY);
    ck_assert(portable_cbrt(INFINITY) == INFINITY && isnan(portable_log(-1)));
    ck_assert(isnan(portable_log(NAN)) && isnan(portable_exp(NAN)) && isnan(portable_cbrt(NAN)));
    for (int n = 1; n <= 20000; n++)
        ck_assert(portable_cbrt((double)n * n * n) == n);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, they_are_within_three_units_in_the_last_place);
    tcase_add_test(tests, exact_cases_and_limits_are_libms);
}
