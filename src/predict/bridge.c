#include "predict/bridge.h"

#include <stdlib.h>

#include "base/status.h"
#include "model/solids.h"
#include "theory/mc_system.h"
#include "theory/pair.h"

static double energy_and_slope(double r, double *slope, const void *u)
{
    *slope = -potential_force(u, r);
    return potential_energy(u, r);
}

static double next_turn(double r, const void *context)
{
    const potential *u = context;
    return spline_next_turn(u->table, r);
}

shsd_status theory_pair_of(const potential *u, shsd_pair **pair, shsd_error *error)
{
    if (u->shape == POTENTIAL_TABLE) {
        TRY(shsd_pair_custom(energy_and_slope, u, u->range, pair, error));
        (*pair)->next_turn = next_turn;
        return SHSD_OK;
    }
    TRY((u->shape == POTENTIAL_LINEAR ? shsd_pair_linear : shsd_pair_quadratic)(u->height / 3, pair,
                                                                                error));
    (*pair)->range = u->range;
    return SHSD_OK;
}

shsd_status theory_pairs_of(const world *w, shsd_pair *pairs, shsd_error *error)
{
    for (unsigned a = 0; a < species_kinds(&w->species); a++)
        for (unsigned b = 0; b < species_kinds(&w->species); b++) {
            shsd_pair *pair = NULL;
            TRY(theory_pair_of(&species_law(w, a, b)->potential, &pair, error));
            *pairs++ = *pair;
            shsd_pair_free(pair);
        }
    return SHSD_OK;
}

shsd_sphere theory_sphere_of(const shsd_options *options, const shsd_hydrodynamics *medium)
{
    shsd_sphere sphere = shsd_sphere_in(medium, options->bead_radius);
    if (options->bead_mass > 0)
        sphere.mass = options->bead_mass;
    if (options->bead_surface == BEAD_SLIP)
        sphere.slip_length = INFINITY;
    return sphere;
}

static void describe_bonds(const bond_set *set, mc_bond *bonds)
{
    for (size_t k = 0; k < set->count; k++) {
        const bond *b = &set->each[k];
        bonds[k] = (mc_bond){.ends = {(int32_t)b->ends[0], (int32_t)b->ends[1]},
                             .stiffness = set->types[b->type].stiffness,
                             .length = set->types[b->type].length,
                             .wraps = {b->wraps[0], b->wraps[1], b->wraps[2]}};
    }
}

static double distance_to_shape(vec r, const void *context)
{
    const sampled_shape *shape = context;
    return sampled_shape_at(shape, r).value / shape->slope;
}

/* A user's shape is read through its interpolant, as a user's potential is. */
static mc_solid describe_solid(const solid *s)
{
    static const mc_shape shapes[] = {[SOLID_SPHERE] = MC_SPHERE,
                                      [SOLID_CYLINDER] = MC_CYLINDER,
                                      [SOLID_BLOCK] = MC_BLOCK,
                                      [SOLID_PIPE] = MC_PIPE};
    if (s->kind != SOLID_SAMPLED)
        return (mc_solid){shapes[s->kind], s->centre, s->radius, .half = s->half};
    vec spacing = s->sampled->spacing;
    return (mc_solid){MC_FUNCTION, .distance = distance_to_shape, .context = s->sampled,
                      .resolution = fmin(spacing.x, fmin(spacing.y, spacing.z)) / 8,
                      .thin = s->thin};
}

static size_t solids_in(const world *w)
{
    return w->flow.solids ? w->flow.solids->count : 0;
}

static shsd_status start_from(const world *w, vec *positions, mc_bond *bonds, mc_solid *shapes,
                              shsd_mc **mc, shsd_error *error)
{
    shsd_pair pairs[MOST_SPECIES * MOST_SPECIES];
    TRY(theory_pairs_of(w, pairs, error));
    describe_bonds(&w->bonds, bonds);
    for (size_t k = 0; k < solids_in(w); k++)
        shapes[k] = describe_solid(&w->flow.solids->each[k]);
    for (const particle *p = w->particles; p < w->particles + w->count; p++)
        positions[p->id] = w->bonds.count ? box_unwrapped(&w->box, p) : p->position;
    mc_system system = {.particles = w->count,
                        .sides = w->box.side,
                        .positions = positions,
                        .seed = w->seed,
                        .species = species_kinds(&w->species),
                        .pairs = pairs,
                        .species_of = w->species.of,
                        .bond_count = w->bonds.count,
                        .bonds = bonds,
                        .walls = flow_has_walls(&w->flow),
                        .solid_count = solids_in(w),
                        .solids = shapes};
    return mc_create_system(&system, mc, error);
}

shsd_status monte_carlo_of(const world *w, shsd_mc **mc, shsd_error *error)
{
    if (w->beads.count || !vec_is_zero(w->flow.force) || w->box.shear_rate != 0)
        return FAIL(error, SHSD_BAD_INPUT,
                    "Monte Carlo is for a fluid at rest, with no beads, no force and no shear");
    vec *positions = calloc(w->count, sizeof *positions);
    mc_bond *bonds = calloc(w->bonds.count + 1, sizeof *bonds);
    mc_solid *shapes = calloc(solids_in(w) + 1, sizeof *shapes);
    shsd_status status = positions && bonds && shapes
                             ? start_from(w, positions, bonds, shapes, mc, error)
                             : OUT_OF_MEMORY(error);
    free(shapes);
    free(bonds);
    free(positions);
    return status;
}

void monte_carlo_show(const shsd_mc *mc, world *w)
{
    for (particle *p = w->particles; p < w->particles + w->count; p++) {
        int32_t crossings[3];
        p->position = mc_position(mc, p->id, crossings);
        for (int axis = 0; axis < 3; axis++)
            p->image[axis] = (uint32_t)crossings[axis];
    }
}
