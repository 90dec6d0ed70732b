/* Each particle has random streams of its own, so any part of a box can be started by itself. */
#include "model/start.h"

#include "model/solids.h"

vec random_position(const box *b, random_stream *stream)
{
    particle p = {0};
    for (int axis = 0; axis < 3; axis++)
        p.position.at[axis] = b->side.at[axis] * random_uniform(stream);
    box_wrap(b, &p);
    return p.position;
}

void place_at_random(world *w)
{
    for (particle *p = w->particles; p < w->particles + w->held; p++) {
        random_stream stream = random_open(w->seed, RANDOM_POSITION, 0, p->id);
        do
            p->position = random_position(&w->box, &stream);
        while (solids_contain(w->flow.solids, p->position));
    }
}

void thermalise(world *w)
{
    for (particle *p = w->particles; p < w->particles + w->held; p++) {
        random_stream stream = random_open(w->seed, RANDOM_VELOCITY, 0, p->id);
        for (int axis = 0; axis < 3; axis++)
            p->velocity.at[axis] = random_normal(&stream) / sqrt(mass_of(w, p));
    }
    vec mean = vec_scale(1 / world_fluid_mass(w), world_momentum(w));
    double wanted = 1.5 * (double)(w->count - 1) * w->temperature;
    world_map_velocities(w, mean, sqrt(wanted / world_kinetic_energy(w, mean)), w->boost);
}

/* A held bead lets the centre of mass wander, and that takes its share of the energy. */
void share_heat(world *w)
{
    world_rescale(w, &w->boost, w->beads.held ? 3 : 0);
}
