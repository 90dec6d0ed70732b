/* The reference values of data/fluid-values.csv. See docs/reference-values.md. */
#ifndef CASES_FLUID_VALUES_H
#define CASES_FLUID_VALUES_H

#include "validate/cases/case.h"

typedef struct {
    shsd_options options; /* the fluid, its number of particles and the exact engine */
    double lag;           /* for sample_transport() */
} reference_state;

size_t reference_state_count(void);
reference_state reference_state_at(size_t index);

/* With its error, by the name of its column, for the fluid of those options. */
trace reference_value(vcase *c, const shsd_options *state, const char *name);

/* Of the cube in which they were measured; NaN if there are none. */
double reference_side(const shsd_options *state);

#endif
