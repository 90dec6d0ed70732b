#include "model/beads.h"

vec beads_momentum(const bead_set *b)
{
    vec sum = vec_of(0, 0, 0);
    for (size_t k = 0; k < beads_moving(b); k++)
        sum = vec_add(sum, vec_scale(b->mass, b->each[k].velocity));
    return sum;
}

double beads_kinetic_energy(const bead_set *b, vec frame_velocity)
{
    double sum = 0;
    for (size_t k = 0; k < beads_moving(b); k++)
        sum += b->mass / 2 * vec_square(vec_sub(b->each[k].velocity, frame_velocity));
    return sum;
}
