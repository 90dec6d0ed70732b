#include "bead/heat.h"

vec beads_momentum(const world *w)
{
    vec sum = vec_of(0, 0, 0);
    for (size_t k = 0; k < free_beads_in(w); k++)
        sum = vec_add(sum, vec_scale(w->beads->mass, w->beads->each[k].velocity));
    return sum;
}

double beads_kinetic_energy(const world *w, vec frame_velocity)
{
    double sum = 0;
    for (size_t k = 0; k < free_beads_in(w); k++)
        sum += w->beads->mass / 2 * vec_square(vec_sub(w->beads->each[k].velocity, frame_velocity));
    return sum;
}

static vec mean_velocity(const world *w)
{
    double mass = (double)w->count + (double)free_beads_in(w) * w->beads->mass;
    return vec_scale(1 / mass, world_momentum(w));
}

/* Scales the motion about `from` to an energy of kT/2 for each of `freedoms`, and carries it over
 * to `to`. Returns the thermal energy that this adds. */
static double rescale(world *w, vec from, vec to, size_t freedoms)
{
    double present = world_kinetic_energy(w, from), wanted = (double)freedoms * w->temperature / 2;
    double scale = sqrt(wanted / present);
    for (particle *p = w->particles; p < w->particles + w->held; p++)
        p->velocity = vec_add(to, vec_scale(scale, vec_sub(p->velocity, from)));
    for (bead *b = w->beads->each; b < w->beads->each + free_beads_in(w); b++)
        b->velocity = vec_add(to, vec_scale(scale, vec_sub(b->velocity, from)));
    return wanted - present;
}

static size_t freedoms_about_the_mean(const world *w)
{
    return 3 * (w->count + free_beads_in(w) - 1);
}

/* A held bead lets the centre of mass wander, and that takes its share of the energy. */
void share_heat(world *w)
{
    rescale(w, mean_velocity(w), w->boost, freedoms_about_the_mean(w) + (w->beads->held ? 3 : 0));
}

double remove_heat(world *w)
{
    vec mean = mean_velocity(w);
    return rescale(w, mean, mean, freedoms_about_the_mean(w));
}
