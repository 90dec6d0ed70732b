/* A potential of your own: Hertz's elastic spheres. The momentum that collisions carry gives the
 * same pressure as the potential's virial, though no force ever acts.
 *
 *     cc potential.c $(pkg-config --cflags --libs shsd) -lm */
#include <math.h>
#include <shsd.h>
#include <stdio.h>

static double hertz(double r, const void *stiffness)
{
    return *(const double *)stiffness * pow(1 - r, 2.5);
}

int main(void)
{
    const double stiffness = 5, range = 1;
    shsd_error error;
    shsd_options *options = NULL;
    shsd_simulation *fluid = NULL;
    shsd_results *results = NULL;
    shsd_estimate collisional, structural;
    bool failed = shsd_options_create(&options, &error) ||
                  shsd_options_set_potential(options, hertz, &stiffness, range, &error) ||
                  shsd_options_set(options, "density", "1", &error) ||
                  shsd_options_set(options, "particles", "300", &error) ||
                  shsd_options_set(options, "measure", "potential-energy", &error) ||
                  shsd_create(options, &fluid, &error) || shsd_warm_up(fluid, 400, &error) ||
                  shsd_run(fluid, 4000, &error) || shsd_results_create(fluid, &results, &error) ||
                  shsd_number(results, "compressibility_factor", &collisional, &error) ||
                  shsd_number(results, "structural_compressibility_factor", &structural, &error);
    if (failed) {
        fprintf(stderr, "%s\n", error.message);
    } else {
        printf("collisional p = %.4f +- %.4f\n", collisional.value, collisional.error);
        printf("structural p = %.4f +- %.4f\n", structural.value, structural.error);
    }
    shsd_results_free(results);
    shsd_free(fluid);
    shsd_options_free(options);
    return failed;
}
