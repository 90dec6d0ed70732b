/* The first terms in density. With the Mayer function f = exp(-u) - 1, B2 = -(1/2) int f,
 * B3 = -(1/3) int f (f*f), and g = exp(-u) (1 + n f*f). */
#include <stdlib.h>

#include "base/status.h"
#include "quadrature.h"
#include "radial_grid.h"

enum { RESOLUTION = 1024, RANGES = 4 };

struct shsd_virial {
    shsd_pair pair;
    radial_table chain; /* f*f */
    double b2, b3;
};

static shsd_status convolve(shsd_virial *virial, shsd_error *error)
{
    radial_grid grid;
    TRY(radial_grid_open(&grid, &virial->pair, (grid_size){virial->pair.range, RESOLUTION, RANGES},
                         error));
    for (size_t i = 0; i < grid.size; i++)
        grid.work[i] = radial_grid_r(&grid, i) * grid.mayer[i];
    radial_grid_forward(&grid);
    for (size_t i = 0; i < grid.size; i++)
        grid.work[i] *= grid.work[i] / radial_grid_k(&grid, i);
    radial_grid_backward(&grid);
    shsd_status status = radial_table_fill(&virial->chain, &grid, grid.work, error);
    radial_grid_close(&grid);
    return status;
}

static void add_clusters(radial_node node, void *sums)
{
    shsd_virial *virial = sums;
    double bond = 4 * M_PI * node.r * node.r * node.weight * expm1(-node.u);
    virial->b2 -= bond / 2;
    virial->b3 -= bond * radial_table_at(&virial->chain, node.r) / 3;
}

static shsd_status sum_clusters(shsd_virial *virial, shsd_error *error)
{
    TRY(convolve(virial, error));
    radial_integrate(&virial->pair, 0, virial->pair.range, virial->chain.dr, add_clusters, virial);
    if (!isfinite(virial->b3))
        return FAIL(error, SHSD_NO_CONVERGENCE,
                    "the potential's well is so deep that its virial coefficients overflow");
    return SHSD_OK;
}

shsd_status shsd_virial_create(const shsd_pair *pair, shsd_virial **virial, shsd_error *error)
{
    if (virial)
        *virial = NULL;
    NOT_NULL(pair, error);
    shsd_virial *made = malloc(sizeof *made);
    if (!made)
        return OUT_OF_MEMORY(error);
    *made = (shsd_virial){.pair = *pair};
    shsd_status status = sum_clusters(made, error);
    if (status == SHSD_OK && virial)
        *virial = made;
    else
        shsd_virial_free(made);
    return status;
}

void shsd_virial_free(shsd_virial *virial)
{
    if (virial)
        free(virial->chain.values);
    free(virial);
}

double shsd_virial_b2(const shsd_virial *virial)
{
    return virial ? virial->b2 : NAN;
}

double shsd_virial_b3(const shsd_virial *virial)
{
    return virial ? virial->b3 : NAN;
}

typedef struct {
    const radial_table *chain;
    double density;
} dilute_fluid;

static double dilute_g(double r, double u, const void *context)
{
    const dilute_fluid *fluid = context;
    return exp(-u) * (1 + fluid->density * radial_table_at(fluid->chain, r));
}

double shsd_virial_g_shell(const shsd_virial *virial, double phi, double r0, double r1)
{
    if (!virial)
        return NAN;
    dilute_fluid fluid = {&virial->chain, density_of_phi(phi)};
    return radial_shell_mean(&virial->pair, dilute_g, &fluid, 4 * virial->chain.dr,
                             2 * virial->pair.range, r0, r1);
}
