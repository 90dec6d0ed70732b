/* Beads and particles in straight flight through one step, from hit to hit. */
#ifndef BEAD_HITS_H
#define BEAD_HITS_H

#include "bead/beads.h"

/* A body moves only when it is hit, so its rounding does not depend on which others are there. */
typedef struct {
    vec position, velocity;
    double time;    /* within the step, at which it was at `position` */
    uint32_t hits;  /* in this step */
    uint32_t group; /* scratch space for run_hits() */
} body;

/* Two bodies that could meet. The beads come first among the bodies. */
typedef struct {
    uint32_t bead, other; /* bead < other */
    uint32_t group;       /* these two are scratch space */
    double time;
} encounter;

typedef struct {
    double bead, particle;
} speeds;

typedef struct {
    const world *w;
    body *bodies;
    size_t body_count;
    vec frame;      /* from which speeds are seen */
    speeds fastest; /* that any had at any time; these three are results */
    vec impulse;    /* from particles to beads */
    uint64_t hits;  /* likewise */
} contest;

/* Takes the hits of a step in the order of time. It reorders the encounters. */
shsd_status run_hits(contest *c, encounter *encounters, size_t count, shsd_error *error);

static inline vec body_at(const body *b, double time)
{
    return vec_add(b->position, vec_scale(time - b->time, b->velocity));
}

#endif
