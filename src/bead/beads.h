/* Hard spheres in the fluid. Every rank holds them all, and no engine knows of them: before an
 * engine's step, beads_step() flies the beads and the particles that hit them.
 * See docs/beads.md. */
#ifndef BEAD_BEADS_H
#define BEAD_BEADS_H

#include "model/world.h"

/* Nine 8-byte words: all that a restart needs of a bead. */
typedef struct {
    vec position; /* in the box */
    vec velocity;
    vec laps; /* net crossings of the box */
} bead;

typedef struct beads {
    size_t count;
    double radius;  /* of contact: a particle's centre comes no nearer to a bead's */
    double spacing; /* nor do the centres of two beads come nearer than this */
    double mass;
    bool held, slip;
    vec force;   /* on each */
    bool cooled; /* a force does work, so the heat is taken away */
    bool placed; /* by a file, which gave their start */
    int threads;

    bead *each; /* the only state that outlasts a step */

    vec impulse;   /* that the fluid gave to all the beads in the last step */
    uint64_t hits; /* by particles, likewise */
    struct flight *flight;
} beads;

/* Sets w->beads if the options ask for any, and makes room for them in the box. The world needs
 * its size, law and flow, but no step yet. Call beads_close() in either case. */
shsd_status beads_plan(const shsd_options *options, world *w, shsd_error *error);
void beads_close(world *w);

/* The rest does nothing, or gives zero, in a world without beads. */

shsd_status beads_check_step(const world *w, shsd_error *error);

/* Places the beads, moves any particle out of them, and shares the thermal energy with them. */
shsd_status beads_populate(world *w, shsd_error *error);

/* Collective. The particles that it has moved are marked as flown. */
shsd_status beads_step(world *w, shsd_error *error);

/* The beads' shares of the world's sums. Held beads are outside it, as walls are. */
vec beads_momentum(const world *w);
double beads_kinetic_energy(const world *w, vec frame_velocity);

static inline size_t beads_in(const world *w)
{
    return w->beads ? w->beads->count : 0;
}

static inline size_t free_beads_in(const world *w)
{
    return w->beads && !w->beads->held ? w->beads->count : 0;
}

static inline vec bead_unwrapped(const box *b, const bead *one)
{
    return vec_add(one->position, vec_of(b->side.x * one->laps.x, b->side.y * one->laps.y,
                                         b->side.z * one->laps.z));
}

static inline double sphere_volume(double radius)
{
    return 4 * M_PI / 3 * radius * radius * radius;
}

#endif
