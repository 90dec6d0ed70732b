/* The pressure of the paper's fluid, by simulation and by theory.
 *
 *     cc pressure.c $(pkg-config --cflags --libs shsd shsd-theory) */
#include <shsd.h>
#include <shsd_theory.h>
#include <stdio.h>

static const double PHI = 1, CHI = 1;

static bool simulate(shsd_estimate *p, shsd_error *error)
{
    shsd_options *options = NULL;
    shsd_simulation *fluid = NULL;
    shsd_results *results = NULL;
    bool failed = shsd_options_create(&options, error) ||
                  shsd_options_set_number(options, "phi", PHI, error) ||
                  shsd_options_set_number(options, "chi", CHI, error) ||
                  shsd_options_set(options, "particles", "500", error) ||
                  shsd_create(options, &fluid, error) || shsd_warm_up(fluid, 400, error) ||
                  shsd_run(fluid, 2000, error) || shsd_results_create(fluid, &results, error) ||
                  shsd_number(results, "compressibility_factor", p, error);
    shsd_results_free(results);
    shsd_free(fluid);
    shsd_options_free(options);
    return !failed;
}

static bool predict(double *p, shsd_error *error)
{
    shsd_pair *pair = NULL;
    shsd_hnc *hnc = NULL;
    bool failed = shsd_pair_linear(CHI, &pair, error) || shsd_hnc_solve(pair, PHI, &hnc, error);
    if (!failed)
        *p = shsd_hnc_compressibility_factor(hnc);
    shsd_hnc_free(hnc);
    shsd_pair_free(pair);
    return !failed;
}

int main(void)
{
    shsd_error error;
    shsd_estimate measured;
    double predicted = 0;
    if (!simulate(&measured, &error) || !predict(&predicted, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    printf("simulated p = %.4f +- %.4f\n", measured.value, measured.error);
    printf("predicted p = %.4f\n", predicted);
    return 0;
}
