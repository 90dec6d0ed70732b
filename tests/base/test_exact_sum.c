#include "base/exact_sum.h"
#include "base/random.h"
#include "tests/test.h"

START_TEST(any_order_and_any_split_give_the_same_bits)
{
    enum { TERMS = 1000 };
    random_stream stream = random_open(_i, RANDOM_TEST, 0, 0);
    double terms[TERMS];
    long double plain = 0;
    exact_sum whole = {0}, parts[2] = {{0}, {0}};
    for (int i = 0; i < TERMS; i++) {
        terms[i] = random_normal(&stream) * exp(3 * random_normal(&stream));
        plain += terms[i];
        exact_add(&whole, terms[i]);
    }
    uint32_t order[TERMS];
    random_permutation(&stream, order, TERMS);
    for (int i = 0; i < TERMS; i++)
        exact_add(&parts[random_below(&stream, 2)], terms[order[i]]);
    exact_merge(&parts[0], parts[1]);
    ck_assert(parts[0].units == whole.units);
    ck_assert_double_eq_tol(exact_value(whole), (double)plain, 1e-9);
}
END_TEST

START_TEST(small_terms_survive_large_ones)
{
    exact_sum sum = {0};
    exact_add(&sum, 1e18);
    exact_add(&sum, -0x1p-60);
    exact_add(&sum, -1e18);
    ck_assert(exact_value(sum) == -0x1p-60);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, any_order_and_any_split_give_the_same_bits, 0, 20);
    tcase_add_test(tests, small_terms_survive_large_ones);
}
