/* Beads and particles in straight flight through one step, from hit to hit. */
#ifndef ENGINE_BEADS_HITS_H
#define ENGINE_BEADS_HITS_H

#include "model/world.h"

/* A body moves only when it is hit, so its rounding does not depend on which others are there. */
typedef struct {
    vec position, velocity;
    double time;    /* within the step, at which it was at `position` */
    uint32_t hits;  /* in this step */
    uint32_t group; /* scratch space for run_hits() */
} body;

/* A candidate: two bodies that could meet. The beads come first among the bodies. */
typedef struct {
    uint32_t bead, other; /* bead < other */
    uint32_t group;       /* these two are scratch space */
    double time;
} body_pair;

typedef struct {
    double bead, particle;
} speeds;

typedef struct {
    const world *w;
    double dt;
    body *bodies;
    size_t body_count;
    vec frame;      /* from which speeds are seen */
    speeds fastest; /* that any had at any time; these three are results */
    vec impulse;    /* from particles to beads */
    uint64_t hits;  /* likewise */
} body_system;

/* Takes the hits of a step in the order of time. It reorders the candidates. */
shsd_status run_hits(body_system *c, body_pair *candidates, size_t count, shsd_error *error);

static inline vec body_at(const body *b, double time)
{
    return vec_add(b->position, vec_scale(time - b->time, b->velocity));
}

#endif
