/* The beads' part of a step, which comes before the fluid's: they fly together with the particles
 * that hit them. See docs/beads.md. */
#ifndef ENGINE_BEADS_FLIGHT_H
#define ENGINE_BEADS_FLIGHT_H

#include <omp.h>

#include "engine/beads/hits.h"
#include "model/bead_cells.h"

/* Working space. Nothing in it outlasts a step. */
typedef struct bead_flight {
    double margin; /* scales the first guess at the highest speeds; only the cost depends on it */
    int threads;
    world *w;
    double dt;
    bead_cells cells;
    byte_buffer mine, gathered; /* the particles that are near a bead */
    omp_lock_t mine_lock;       /* for the threads that pick them out */
    byte_buffer bodies, candidates;
    account *of_solid; /* what each solid gives in one attempt */
} bead_flight;

/* NULL if there is no memory. */
bead_flight *bead_flight_create(const world *w, int most_threads);
void bead_flight_free(bead_flight *f);

/* Collective. The particles that it has moved are marked as flown. */
shsd_status bead_flight_step(bead_flight *f, world *w, double dt, shsd_error *error);

/* The longest in which bodies at the highest thermal speeds meet only a bead's nearest image. */
double bead_safe_step(const world *w);

#endif
