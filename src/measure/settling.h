/* Whether frames of unknown history began in equilibrium. See docs/trajectories.md. */
#ifndef MEASURE_SETTLING_H
#define MEASURE_SETTLING_H

#include "measure/observer.h"

/* Two cheap signs of a fluid's state, which need no potential: the kinetic temperature, and how
 * many others share a particle's cell, of cells that hold about one. */
extern const observer_type state_observer;
enum { COLUMN_KINETIC_TEMPERATURE, COLUMN_CELL_SHARERS, STATE_COLUMNS };

/* Twice the energy of the motion about the centre of mass, over 3 (N - 1). */
double kinetic_temperature(const world *w);

/* The beginning of a series, where it is unlike the second half. */
typedef struct {
    uint64_t rows; /* to leave out; 0 if there is no such beginning */
    bool lasts;    /* it may go on into the second half, so that more may have to go */
    size_t column; /* in which it is longest */
} transient;

/* In its first `columns`. */
transient find_transient(const series *s, size_t columns);

#endif
