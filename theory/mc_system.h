/* Monte Carlo of mixtures, molecules and confined fluids: what it is told, and what it measures
 * beyond shsd_theory.h. None of this is exported. See docs/theory.md. */
#ifndef THEORY_MC_SYSTEM_H
#define THEORY_MC_SYSTEM_H

#include "base/series.h"
#include "base/vec.h"
#include "internal.h"

/* u = stiffness (r - length)^2 / 2. It joins the first end to the image of the second that lies
 * `wraps` sides from its unwrapped position. */
typedef struct {
    int32_t ends[2];
    double stiffness, length;
    int wraps[3];
} mc_bond;

typedef enum { MC_SPHERE, MC_CYLINDER, MC_BLOCK, MC_PIPE, MC_FUNCTION } mc_shape;

/* It repeats with the box, except across walls. A cylinder lies along z. A pipe lies along x, and
 * has the fluid inside. */
typedef struct {
    mc_shape shape;
    vec centre;
    double radius;
    vec half; /* of a block's sides */

    /* Of MC_FUNCTION: it is periodic itself, negative in the solid, and has a slope of at most 1.
     * A part that is thinner than the resolution may screen no pair. */
    double (*distance)(vec r, const void *context);
    const void *context;
    double resolution;
    bool thin; /* thinner somewhere than the longest range; if not, it screens no pair */
} mc_solid;

/* All that is given is copied, but for the contexts of functions. */
typedef struct {
    size_t particles;
    vec sides;
    const vec *positions; /* unwrapped */
    uint64_t seed;

    size_t species;
    const shsd_pair *pairs;    /* species by species, and symmetric */
    const uint8_t *species_of; /* each particle; NULL if all are of the first */

    size_t bond_count;
    const mc_bond *bonds;

    bool walls; /* at y = 0 and y = sides.y */
    size_t solid_count;
    const mc_solid *solids;
} mc_system;

/* One species with no bonds and nothing to confine it is sampled as by shsd_mc_create(). */
shsd_status mc_create_system(const mc_system *system, shsd_mc **mc, shsd_error *error);

/* Where a particle is in the box, and its net crossings, which a pure fluid does not count. */
vec mc_position(const shsd_mc *mc, size_t particle, int32_t crossings[3]);

/* g(r) of two species, in the bins of shsd_mc_measure_g(). The first gives its series, or with
 * `pair` NULL that of all particles. */
series_quantity mc_g_quantity(const shsd_mc *mc, const unsigned pair[2], size_t bin);
shsd_estimate mc_partial_g(const shsd_mc *mc, unsigned a, unsigned b, size_t bin);

/* Means over the molecules that do not close round the box; over the linear ones among them; over
 * all bonds; and 1 / <1 / R_h>. Each is NaN if there are none. */
shsd_estimate mc_gyration_radius_squared(const shsd_mc *mc);
shsd_estimate mc_end_to_end_squared(const shsd_mc *mc);
shsd_estimate mc_bond_length_squared(const shsd_mc *mc);
shsd_estimate mc_hydrodynamic_radius(const shsd_mc *mc);

/* From now on the particles that have no bond change species freely, at these chemical potentials:
 * the semi-grand ensemble. The second call gives the share of all but the commonest species. */
shsd_status mc_free_the_species(shsd_mc *mc, const double *chemical_potentials, shsd_error *error);
shsd_estimate mc_minority_share(const shsd_mc *mc);

#endif
