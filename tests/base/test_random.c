#include <gsl/gsl_cdf.h>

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

/* Pearson's test that `quantile`, a draw put through its own distribution function, is uniform.
 * The outer bins hold the tails. */
static void assert_uniform(double (*quantile)(random_stream *, const double *), const double *shape)
{
    static const double edges[] = {0,   2e-4, 0.002, 0.02, 0.1,  0.2,   0.3,    0.4, 0.5,
                                   0.6, 0.7,  0.8,   0.9,  0.98, 0.998, 0.9998, 1};
    random_stream stream = random_open(1, RANDOM_TEST, 0, 0);
    double seen[LENGTH(edges) - 1] = {0}, misfit = 0;
    for (int i = 0; i < DRAWS; i++) {
        double q = quantile(&stream, shape);
        int bin = 0;
        while (bin + 1 < LENGTH(seen) && q > edges[bin + 1])
            bin++;
        seen[bin]++;
    }
    for (int bin = 0; bin < LENGTH(seen); bin++) {
        double expected = DRAWS * (edges[bin + 1] - edges[bin]);
        misfit += pow(seen[bin] - expected, 2) / expected;
    }
    ck_assert_double_gt(gsl_cdf_chisq_Q(misfit, LENGTH(seen) - 1), 1e-6);
}

static double normal_quantile(random_stream *stream, const double *sigma)
{
    return gsl_cdf_gaussian_P(random_normal(stream), *sigma);
}

static double exponential_quantile(random_stream *stream, const double *mean)
{
    return gsl_cdf_exponential_P(random_exponential(stream), *mean);
}

static double beta_quantile(random_stream *stream, const double *shape)
{
    return gsl_cdf_beta_P(random_beta(stream, shape[0], shape[1]), shape[0], shape[1]);
}

/* Spread evenly over the step that the distribution function takes at the count. */
static double poisson_quantile(random_stream *stream, const double *mean)
{
    double k = (double)random_poisson(stream, *mean);
    return gsl_cdf_poisson_P((unsigned)k, *mean) -
           random_uniform(stream) * exp(k * log(*mean) - *mean - lgamma(k + 1));
}

START_TEST(draws_follow_their_distributions)
{
    assert_uniform(normal_quantile, (double[]){1});
    assert_uniform(exponential_quantile, (double[]){1});
    assert_uniform(beta_quantile, (double[]){1, 1});
    assert_uniform(beta_quantile, (double[]){700, 3});
    assert_uniform(poisson_quantile, (double[]){5});
    assert_uniform(poisson_quantile, (double[]){64});
    assert_uniform(poisson_quantile, (double[]){1500.5});
}
END_TEST

START_TEST(draws_have_the_same_bits_on_every_system)
{
    random_stream stream = random_open(1, RANDOM_TEST, 0, 0);
    uint64_t digest = 0;
    for (int i = 1; i <= 20000; i++) {
        double draws[4];
        draws[0] = random_exponential(&stream);
        draws[1] = random_normal(&stream);
        draws[2] = random_beta(&stream, i, 2);
        draws[3] = (double)random_poisson(&stream, i / 50.0);
        uint64_t bits[4];
        memcpy(bits, draws, sizeof bits);
        digest = mix_bits(digest + bits[0] + 3 * bits[1] + 5 * bits[2] + 7 * bits[3]);
    }
    ck_assert_uint_eq(digest, 3073322275198603147U);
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
    tcase_add_test(tests, draws_follow_their_distributions);
    tcase_add_test(tests, draws_have_the_same_bits_on_every_system);
    tcase_add_test(tests, directions_are_isotropic);
    tcase_add_test(tests, permutations_are_equally_likely);
}
