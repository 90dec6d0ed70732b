/* One cell of a grid of fields: what is summed in it over samples, and what follows from that. */
#ifndef MEASURE_CELL_MOMENTS_H
#define MEASURE_CELL_MOMENTS_H

#include <stddef.h>

/* The spread of a set of particles is the sum of m m' |v - v'|^2 over its pairs, and their mass
 * that of m + m'. If the velocities are independent the first is 3 kT times the second on average,
 * for any number of particles and any flow. */
enum {
    CELL_SAMPLES,
    CELL_NUMBER,
    CELL_MASS,
    CELL_MOMENTUM,
    CELL_TWICE_ENERGY = CELL_MOMENTUM + 3,
    CELL_PAIR_SPREAD, /* these two are of the pairs that were seen at the same moment */
    CELL_PAIR_MASS,
    CELL_MEMBERS /* of each species, if there are any */
};

typedef enum {
    CELL_FLUID_SHARE,
    CELL_DENSITY,
    CELL_VELOCITY,
    CELL_TEMPERATURE = CELL_VELOCITY + 3,
    CELL_FRACTION /* of each species */
} cell_quantity;

/* A cell's sums over successive batches of samples. */
typedef struct {
    const double *first;
    size_t batches, stride; /* from one batch to the next */
    size_t width;
    double volume, fluid_share;
    double least_mass;
} cell_record;

/* Fills in the first sum and the two of pairs, in the moments of one sample. */
void cell_complete_sample(double *moments);

/* NaN where there is none: any but the share in a cell with no fluid; velocity and composition if
 * no particle was seen; and the temperature if no pair was. */
double cell_value(const cell_record *cell, cell_quantity quantity);

/* Its standard error, by the jackknife over the batches. */
double cell_error(const cell_record *cell, cell_quantity quantity);

#endif
