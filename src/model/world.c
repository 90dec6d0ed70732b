#include "model/world.h"

#include <stdlib.h>
#include <string.h>

#include "model/solids.h"

void world_close(world *w)
{
    potential_close(&w->law.potential);
    species_close(&w->species);
    bonds_close(&w->bonds);
    solids_free(w->flow.solids);
    w->flow.solids = NULL;
    free(w->beads.each);
    free(w->particles);
    w->beads.each = w->particles = NULL;
}

void world_map_velocities(world *w, vec from, double factor, vec to)
{
    for (particle *p = w->particles; p < w->particles + w->held; p++)
        p->velocity = vec_add(to, vec_scale(factor, vec_sub(p->velocity, from)));
    for (size_t k = 0; k < beads_moving(&w->beads); k++) {
        vec *v = &w->beads.each[k].velocity;
        *v = vec_add(to, vec_scale(factor, vec_sub(*v, from)));
    }
}

vec world_momentum(const world *w)
{
    exact_sum sum[3] = {{0}, {0}, {0}};
    for (size_t i = 0; i < w->held; i++)
        for (int axis = 0; axis < 3; axis++)
            exact_add(&sum[axis], mass_of(w, &w->particles[i]) * w->particles[i].velocity.at[axis]);
    team_merge(w->team, sum, 3);
    vec fluid = vec_of(exact_value(sum[0]), exact_value(sum[1]), exact_value(sum[2]));
    return vec_add(fluid, beads_momentum(&w->beads));
}

double world_kinetic_energy(const world *w, vec frame_velocity)
{
    exact_sum sum = {0};
    for (size_t i = 0; i < w->held; i++)
        exact_add(&sum, mass_of(w, &w->particles[i]) *
                            vec_square(vec_sub(w->particles[i].velocity, frame_velocity)));
    team_merge(w->team, &sum, 1);
    return exact_value(sum) / 2 + beads_kinetic_energy(&w->beads, frame_velocity);
}

double world_rescale(world *w, const vec *mean, size_t more_freedoms)
{
    size_t freedoms = 3 * (w->count + beads_moving(&w->beads) - 1) + more_freedoms;
    vec own = vec_scale(1 / world_mass(w), world_momentum(w));
    double present = world_kinetic_energy(w, own), wanted = (double)freedoms * w->temperature / 2;
    world_map_velocities(w, own, sqrt(wanted / present), mean ? *mean : own);
    return wanted - present;
}

static uint64_t mix_in(uint64_t hash, vec v)
{
    for (int axis = 0; axis < 3; axis++) {
        uint64_t bits = 0;
        memcpy(&bits, &v.at[axis], sizeof bits);
        hash = mix_bits(hash ^ bits);
    }
    return hash;
}

uint64_t world_hash(const world *w)
{
    uint64_t sum = 0;
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        sum += mix_in(mix_in(mix_bits(p->id + UINT64_C(1)), p->position), p->velocity);
    team_add_words(w->team, &sum, 1);
    for (size_t k = 0; k < w->beads.count; k++)
        sum += mix_in(mix_in(mix_bits(~k), w->beads.each[k].position), w->beads.each[k].velocity);
    return sum;
}
