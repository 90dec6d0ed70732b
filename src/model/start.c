/* Each particle has random streams of its own, so any part of a box can be started by itself. */
#include "model/start.h"

void place_at_random(world *w)
{
    for (particle *p = w->particles; p < w->particles + w->held; p++) {
        random_stream stream = random_open(w->seed, RANDOM_POSITION, 0, p->id);
        for (int axis = 0; axis < 3; axis++)
            p->position.at[axis] = w->box.side.at[axis] * random_uniform(&stream);
        box_wrap(&w->box, p);
    }
}

void thermalise(world *w)
{
    particle *end = w->particles + w->held;
    for (particle *p = w->particles; p < end; p++) {
        random_stream stream = random_open(w->seed, RANDOM_VELOCITY, 0, p->id);
        for (int axis = 0; axis < 3; axis++)
            p->velocity.at[axis] = random_normal(&stream);
    }
    vec mean = vec_scale(1 / (double)w->count, world_momentum(w));
    double wanted = 1.5 * (double)(w->count - 1) * w->temperature;
    double scale = sqrt(wanted / world_kinetic_energy(w, mean));
    for (particle *p = w->particles; p < end; p++)
        p->velocity = vec_add(w->boost, vec_scale(scale, vec_sub(p->velocity, mean)));
}
