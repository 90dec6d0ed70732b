/* Solids, and walls beside them, in a round of timed trials.
 *
 * The round's flight and its trials ignore the surfaces. A particle that may reach one is watched:
 * before each sweep it is flown exactly, hits included, from the middle of the last sweep to the
 * middle of this one, and given the straight path through that point. A collision shifts that point
 * a little; a shift that would cross a surface is dropped. The splitting is symmetric in time, and
 * far from a surface it changes nothing. */
#ifndef FAST_REBOUNDS_H
#define FAST_REBOUNDS_H

#include "engine/fast/plan.h"
#include "model/solids.h"

/* Round where a particle began the round. It holds no surface; or it is infinite, if the particle
 * is watched. */
typedef struct {
    vec centre;
    double square; /* of its radius */
} free_ball;

typedef struct {
    size_t index;
    vec last;         /* where its latest flight ended */
    vec centre;       /* where that or an earlier one did */
    free_space space; /* round the centre */
} watched_particle;

typedef struct {
    free_ball *balls;          /* of each particle, those of the halo included */
    watched_particle *watched; /* each share of the particles lists its own, from its start */
    size_t *counts;            /* of those lists */
    size_t room;

    /* The pass in hand */
    world surfaces;  /* the world as it is, with a clock that names the random streams */
    double from, to; /* of the flight, as times before the round's end */
} rebound_watch;

void rebounds_close(rebound_watch *r);

#endif
