/* The paper's statements on cost. Each other method is timed beside the paper's own algorithm,
 * which the statement was about, and beside the fast engine. DPD is left to bench/peers. */
#include <math.h>

#include "base/status.h"
#include "cli/bench/sections.h"
#include "shsd_theory.h"
#include "validate/samplers/packing.h"

static shsd_status add_both_engines(timing *r, shsd_options fluid, const workload *baseline,
                                    shsd_error *error)
{
    arena *a = r->table.memory;
    fluid.engine = ENGINE_REFERENCE;
    TRY(add_fluid(r, arena_format(a, "reference, phi = %g", fluid.phi), &fluid, baseline, NULL,
                  error));
    fluid.engine = ENGINE_FAST;
    return add_fluid(r, arena_format(a, "fast, phi = %g", fluid.phi), &fluid, baseline, NULL,
                     error);
}

/* One gas, at one collision rate and step, with about 0.5, 2 and 10 particles in a cell. */
shsd_status bench_dsmc(timing *r, shsd_error *error)
{
    static const double phis[] = {0.25, 1, 5};
    for (size_t k = 0; k < sizeof phis / sizeof phis[0]; k++) {
        shsd_options gas = usual_fluid(r, FEW);
        gas.phi = phis[k];
        gas.chi = 0.25 / gas.phi;
        gas.kernel = KERNEL_TRADITIONAL;
        gas.engine = ENGINE_GRID;
        gas.dt = 0.05; /* a sixth of the mean free time */
        workload *dsmc = NULL;
        TRY(add_fluid(r, arena_format(r->table.memory, "DSMC, phi = %g", gas.phi), &gas, NULL,
                      &dsmc, error));
        TRY(add_both_engines(r, gas, dsmc, error));
    }
    return timing_run(r, error);
}

static shsd_status compressibility_of(const shsd_options *fluid, double *s0, shsd_error *error)
{
    shsd_pair *pair = NULL;
    shsd_hnc *hnc = NULL;
    TRY(shsd_pair_linear(fluid->chi, &pair, error));
    shsd_status status = shsd_hnc_solve(pair, fluid->phi, &hnc, error);
    if (status == SHSD_OK)
        *s0 = shsd_hnc_s(hnc, 0);
    shsd_hnc_free(hnc);
    shsd_pair_free(pair);
    return status;
}

/* The spheres that could stand in for the fluid have its number density and its S(0), and so a
 * smaller diameter. That is their unit of length, so their unit of time is shorter too. */
static shsd_status add_spheres_like(timing *r, const shsd_options *fluid, workload **added,
                                    shsd_error *error)
{
    double s0 = 0;
    TRY(compressibility_of(fluid, &s0, error));
    shsd_options spheres = *fluid;
    spheres.phi = hard_sphere_packing(s0);
    spheres.chi = INFINITY;
    spheres.engine = ENGINE_EXACT;
    spheres.dt = 1; /* the time between samples, which are not needed */
    double diameter = cbrt(spheres.phi / fluid->phi);
    arena *a = r->table.memory;
    TRY(add_fluid(r, arena_format(a, "spheres, phi = %.3f", spheres.phi), &spheres, NULL, added,
                  error));
    (*added)->cost_per_second /= diameter;
    (*added)->dt *= diameter;
    table_add_note(&r->table,
                   arena_format(a, "phi = %g has S(0) = %.3f, as have spheres of diameter %.3f",
                                fluid->phi, s0, diameter));
    return SHSD_OK;
}

shsd_status bench_hard_spheres(timing *r, shsd_error *error)
{
    static const double phis[] = {0.25, 1, 2};
    for (size_t k = 0; k < sizeof phis / sizeof phis[0]; k++) {
        shsd_options fluid = usual_fluid(r, FEW);
        fluid.phi = phis[k];
        workload *spheres = NULL;
        TRY(add_spheres_like(r, &fluid, &spheres, error));
        TRY(add_both_engines(r, fluid, spheres, error));
    }
    return timing_run(r, error);
}
