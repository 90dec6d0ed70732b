/* Beads and particles in straight flight through one step, from hit to hit: on each other, and on
 * walls and obstacles. */
#ifndef ENGINE_BEADS_HITS_H
#define ENGINE_BEADS_HITS_H

#include "engine/fixed_hit.h"

/* A body moves only when it is hit, so its rounding does not depend on which others are there. */
typedef struct {
    particle state;
    double mass;
    double time;    /* within the step, at which it had that state */
    uint32_t hits;  /* in this step */
    uint32_t group; /* scratch space for run_hits() */
} body;

/* A candidate: two bodies that could meet, or one body twice for its hits on all that is fixed. The
 * beads come first among the bodies. */
typedef struct {
    uint32_t bead, other; /* bead <= other */
    uint32_t group;       /* these are scratch space */
    double time;
    fixed_hit fixed;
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
    speeds fastest; /* that any had at any time; this and the rest are results */
    vec impulse;    /* from particles to beads */
    uint64_t hits;  /* likewise, as in bead_set */
    double exposure;
    ledger received; /* from walls and obstacles */
} body_system;

/* Takes the hits of a step in the order of time. It reorders the candidates. */
shsd_status run_hits(body_system *c, body_pair *candidates, size_t count, shsd_error *error);

static inline vec body_at(const body *b, double time)
{
    return vec_add(b->state.position, vec_scale(time - b->time, b->state.velocity));
}

#endif
