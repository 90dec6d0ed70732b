/* The space that beads_step() works in. Nothing in it outlasts a step. */
#ifndef BEAD_FLIGHT_H
#define BEAD_FLIGHT_H

#include <omp.h>

#include "bead/hits.h"
#include "bead/sieve.h"

typedef struct flight {
    /* Scales the first guess at the highest speeds of a step. Only the cost depends on it. */
    double caution;
    sieve sieve;
    byte_buffer mine, gathered; /* the particles that are near a bead */
    omp_lock_t mine_lock;       /* for the threads that pick them out */
    byte_buffer bodies, encounters;
} flight;

/* Call flight_close() whether or not it succeeds. */
shsd_status flight_open(world *w, shsd_error *error);
void flight_close(flight *f);

/* In which bodies this fast can meet only the nearest image of a bead. */
double longest_step(const world *w, speeds fastest);

static inline double widest_contact(const beads *b)
{
    return b->count > 1 ? fmax(b->radius, b->spacing) : b->radius;
}

#endif
