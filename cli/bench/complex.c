/* The sections for mixtures and chains, and for obstacles and shear, each beside the plain fluid.
 */
#include "base/status.h"
#include "cli/bench/sections.h"

/* The option's name and its value, and so on to NULL. */
#define WITH(...) ((const char *const[]){__VA_ARGS__, NULL})

static shsd_status add_changed(timing *r, const char *name, shsd_options fluid,
                               const char *const *changes, const workload *against,
                               shsd_error *error)
{
    for (; *changes; changes += 2)
        TRY(shsd_options_set(&fluid, changes[0], changes[1], error));
    return add_fluid(r, name, &fluid, against, NULL, error);
}

/* Of the kth workload over the one that it is compared with, times a factor. */
static void add_cost_target(timing *r, size_t k, const char *of, double factor, double most)
{
    const workload *w = r->workloads[k];
    shsd_estimate ratio = timing_ratio(r, w, w->against);
    ratio.value *= factor;
    ratio.error *= factor;
    const char *name =
        arena_format(r->table.memory, "%s: %s, over %s", w->name, of, w->against->name);
    if (w->against->particles == USUAL)
        table_add_target(&r->table, (bench_target){name, ratio, AT_MOST, most});
}

/* ---- Mixtures and chains ---- */

static shsd_status add_mixtures(timing *r, shsd_error *error)
{
    shsd_options fluid = usual_fluid(r, USUAL);
    workload *pure = NULL;
    TRY(add_fluid(r, "pure", &fluid, NULL, &pure, error));
    TRY(shsd_options_set(&fluid, "species", "A:0.5,B:0.5", error));
    TRY(add_changed(r, "chi_AB = 1.3", fluid, WITH("pair-chi", "A-B:1.3"), pure, error));
    TRY(add_changed(r, "and masses 1 and 4", fluid,
                    WITH("pair-chi", "A-B:1.3", "masses", "A:1,B:4"), pure, error));
    return add_changed(r, "masses 1 and 100", fluid, WITH("masses", "A:1,B:100"), pure, error);
}

static shsd_status add_melt(timing *r, shsd_error *error)
{
    const double relaxation_time = 3; /* of the collision rate, from a start of ideal chains */
    shsd_options fluid = usual_fluid(r, USUAL);
    workload *pure = NULL, *melt = NULL;
    fluid.phi = 0.5;
    TRY(add_fluid(r, "pure, phi = 0.5", &fluid, NULL, &pure, error));
    fluid.chain_length = 20;
    fluid.chains = fluid.particles / fluid.chain_length;
    fluid.particles = fluid.chains * fluid.chain_length;
    TRY(add_fluid(r, "a melt of 20-mers", &fluid, pure, &melt, error));
    melt->warm_up_steps = (uint64_t)(relaxation_time / melt->dt);
    return SHSD_OK;
}

shsd_status bench_mixtures(timing *r, shsd_error *error)
{
    enum { UNLIKE = 1, HEAVIER, MELT = 5 };
    TRY(add_mixtures(r, error));
    TRY(add_melt(r, error));
    TRY(time_collisions(r, error));
    add_cost_target(r, UNLIKE, "a collision", 1, 1.3);
    add_cost_target(r, HEAVIER, "a collision", 1, 1.3);
    add_cost_target(r, MELT, "a collision", 1, 1.6);
    return SHSD_OK;
}

/* ---- Obstacles and shear ---- */

/* They stand in a lattice of 5 by 5 by 4, and fill a tenth of the box. */
static shsd_status add_spheres(timing *r, shsd_options fluid, double side, const workload *plain,
                               shsd_error *error)
{
    for (int k = 0; k < 100; k++) {
        const int x = k % 5, y = k / 5 % 5, z = k / 25;
        const char *sphere =
            arena_format(r->table.memory, "sphere:%g,%g,%g,%g", side * (x + 0.5) / 5,
                         side * (y + 0.5) / 5, side * (z + 0.5) / 4, 0.062 * side);
        TRY(shsd_options_set(&fluid, "obstacle", sphere, error));
    }
    return add_fluid(r, "a hundred spheres", &fluid, plain, NULL, error);
}

static shsd_status add_flows(timing *r, shsd_error *error)
{
    shsd_options fluid = usual_fluid(r, USUAL);
    workload *plain = NULL;
    TRY(add_fluid(r, "periodic", &fluid, NULL, &plain, error));
    double side = cbrt((double)fluid.particles * M_PI / 6);
    fluid.box = vec_of(side, side, side);
    fluid.particles = 0;
    const char *cylinder =
        arena_format(r->table.memory, "cylinder:%g,%g,%g", side / 2, side / 2, side / 8);
    TRY(add_changed(r, "shear", fluid, WITH("shear-rate", "0.1"), plain, error));
    TRY(add_changed(r, "a cylinder", fluid, WITH("obstacle", cylinder), plain, error));
    TRY(add_spheres(r, fluid, side, plain, error));
    return add_changed(r, "walls", fluid, WITH("walls", "thermal"), plain, error);
}

shsd_status bench_flows(timing *r, shsd_error *error)
{
    enum { SHEAR = 1, SPHERES = 3 };
    TRY(add_flows(r, error));
    TRY(timing_run(r, error));
    for (size_t k = SHEAR; k <= SPHERES; k++)
        add_cost_target(r, k, "a particle's step", r->workloads[k]->dt / r->workloads[0]->dt,
                        k == SPHERES ? 1.4 : 1.2);
    return SHSD_OK;
}
