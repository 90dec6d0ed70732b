/* Chooses each transport coefficient's window from the data. See docs/transport.md. */
#ifndef MEASURE_PLATEAU_H
#define MEASURE_PLATEAU_H

#include "base/series.h"
#include "measure/helfand.h"
#include "measure/results.h"

static const double CAGE_IN_SPACINGS = 0.3;

typedef struct {
    double temperature, density;
    double side; /* the box's longest */
    double cage; /* a particle that has moved this far has new surroundings */
} fluid_scales;

/* `s` has the rows of helfand.h. */
void report_plateaus(const series *s, const fluid_scales *fluid, shsd_results *results);

/* Diffusion alone, from rows that have only the tracers' columns. */
void report_diffusion(const series *s, const fluid_scales *fluid, shsd_results *results);

#endif
