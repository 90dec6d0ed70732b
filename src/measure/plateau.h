/* Chooses each transport coefficient's window from the data. See docs/transport.md. */
#ifndef MEASURE_PLATEAU_H
#define MEASURE_PLATEAU_H

#include "base/series.h"
#include "measure/helfand.h"
#include "measure/results.h"
#include "model/species.h"

static const double CAGE_IN_SPACINGS = 0.3;

typedef struct {
    double temperature, density; /* the second is of mass */
    double side;                 /* the box's longest */
    double cage;                 /* a particle that has moved this far has new surroundings */
    double mass;                 /* a particle's, on average */
    bool interdiffuses;          /* it has several components */
    double molecules_time;       /* in which they relax, roughly; zero if there are none */
} fluid_scales;

/* Particles or molecules that have a coefficient of diffusion. */
typedef struct {
    const char *stem, *species; /* of their results' names; the second may be NULL */
    displacement_columns columns;
    double mass, cage;
} diffuser;

/* `s` has the rows of helfand.h, with the displacements of those species. */
void report_plateaus(const series *s, const fluid_scales *fluid, const species_set *species,
                     shsd_results *results);

/* Diffusion alone, from rows that have only the tracers' columns. */
void report_diffusion(const series *s, const fluid_scales *fluid, const species_set *species,
                      shsd_results *results);

/* Likewise of one diffuser, from any rows that begin with the time between samples. */
void report_diffuser(const series *s, const fluid_scales *fluid, const diffuser *d,
                     shsd_results *results);

#endif
