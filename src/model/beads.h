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

    vec impulse;     /* that the fluid gave to all the beads in the last step */
    uint64_t hits;   /* by particles, likewise */
    double exposure; /* the sum over those hits of the root of the reduced mass */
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

/* A bead's centre stays this far from a wall or an obstacle: where it would touch its mirror image.
 */
static inline double bead_clearance(const bead_set *b)
{
    return b->spacing / 2;
}

static inline double bead_reduced_mass(const bead_set *b, double other_mass)
{
    return 1 / ((b->held ? 0 : 1 / b->mass) + 1 / other_mass);
}

/* What a bead gains when a particle of that mass, or another bead, hits it with this relative
 * velocity and separation. Two beads do not grip each other. */
static inline vec bead_impulse(const bead_set *b, bool two_beads, double other_mass, vec relative,
                               vec separation)
{
    surface_kind kind = two_beads ? SURFACE_SPECULAR : b->surface.kind;
    return vec_scale(2 * bead_reduced_mass(b, other_mass),
                     surface_reversed(kind, relative, separation));
}

vec beads_momentum(const bead_set *b);
double beads_kinetic_energy(const bead_set *b, vec frame_velocity);

#endif
