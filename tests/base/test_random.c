#include "base/random.h"
#include "tests/test.h"

enum { DRAWS = 200000 };

static void assert_mean(double sum, double mean, double variance)
{
    ck_assert_double_eq_tol(sum / DRAWS, mean, 5 * sqrt(variance / DRAWS));
}

START_TEST(neighbouring_names_give_unrelated_streams)
{
    random_stream others[] = {
        random_open(43, RANDOM_TEST, 0, 0), random_open(42 + (1ULL << 32), RANDOM_TEST, 0, 0),
        random_open(42, RANDOM_GRID, 0, 0), random_open(42, RANDOM_TEST, 1, 0),
        random_open(42, RANDOM_TEST, 0, 1)};
    for (int k = 0; k < LENGTH(others); k++) {
        random_stream first = random_open(42, RANDOM_TEST, 0, 0);
        double product = 0;
        for (int i = 0; i < DRAWS; i++)
            product += (random_uniform(&first) - 0.5) * (random_uniform(&others[k]) - 0.5);
        assert_mean(product, 0, 1.0 / 144);
    }
}
END_TEST

static const double poisson_means[] = {0.01, 1, 20, 63.9, 64, 900, 2.5e9};

START_TEST(poisson_has_its_mean_and_variance)
{
    random_stream stream = random_open(1, RANDOM_TEST, _i, 0);
    double mean = poisson_means[_i], sum = 0, squares = 0;
    for (int i = 0; i < DRAWS; i++) {
        double excess = (double)random_poisson(&stream, mean) - mean;
        sum += excess;
        squares += excess * excess;
    }
    assert_mean(sum, 0, mean);
    assert_mean(squares, mean, mean + 2 * mean * mean);
    ck_assert_uint_eq(random_poisson(&stream, 0), 0);
}
END_TEST

START_TEST(directions_are_isotropic)
{
    random_stream stream = random_open(1, RANDOM_TEST, 0, 0);
    vec sum = {{0, 0, 0}}, fourth = {{0, 0, 0}};
    double worst = 0;
    for (int i = 0; i < DRAWS; i++) {
        vec e = random_direction(&stream);
        worst = fmax(worst, fabs(vec_norm(e) - 1));
        sum = vec_add(sum, e);
        fourth = vec_add(fourth, vec_of(pow(e.x, 4), pow(e.y, 4), pow(e.z, 4)));
    }
    ck_assert_double_lt(worst, 1e-15);
    for (int axis = 0; axis < 3; axis++) {
        assert_mean(sum.at[axis], 0, 1.0 / 3);
        assert_mean(fourth.at[axis], 1.0 / 5, 1.0 / 9 - 1.0 / 25);
    }
}
END_TEST

START_TEST(permutations_are_equally_likely)
{
    random_stream stream = random_open(1, RANDOM_TEST, 0, 0);
    double seen[3][3] = {{0}};
    for (int i = 0; i < DRAWS; i++) {
        uint32_t order[3];
        random_permutation(&stream, order, 3);
        seen[order[0]][order[1]]++;
    }
    for (int a = 0; a < 3; a++)
        for (int b = 0; b < 3; b++)
            assert_mean(seen[a][b], a == b ? 0 : 1.0 / 6, 5.0 / 36);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, neighbouring_names_give_unrelated_streams);
    tcase_add_loop_test(tests, poisson_has_its_mean_and_variance, 0, LENGTH(poisson_means));
    tcase_add_test(tests, directions_are_isotropic);
    tcase_add_test(tests, permutations_are_equally_likely);
}
