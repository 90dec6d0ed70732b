/* Hard spheres in the fluid, all alike. Every rank holds them all. See docs/beads.md. */
#ifndef MODEL_BEADS_H
#define MODEL_BEADS_H

#include "model/box.h"
#include "model/surface.h"

typedef struct {
    size_t count;
    double radius;  /* of contact: a particle's centre comes no nearer to a bead's */
    double spacing; /* nor do the centres of two beads come nearer than this */
    double mass;
    surface surface; /* bounce-back for no slip, or specular for slip */
    bool held;
    vec force;      /* on each */
    particle *each; /* their ids are not used */

    vec impulse;   /* that the fluid gave to all the beads in the last step */
    uint64_t hits; /* by particles, likewise */
} bead_set;

/* Held beads count as walls do: they are outside the sums of momentum and energy. */
static inline size_t beads_moving(const bead_set *b)
{
    return b->held ? 0 : b->count;
}

static inline bool bead_is_within(const bead_set *b, const box *in, size_t number, vec point,
                                  double distance)
{
    return vec_square(box_separation(in, point, b->each[number].position)) < distance * distance;
}

vec beads_momentum(const bead_set *b);
double beads_kinetic_energy(const bead_set *b, vec frame_velocity);

#endif
