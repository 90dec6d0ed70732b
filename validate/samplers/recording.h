/* A short run with every frame and every collision kept, from which a case works the results out
 * again by their definitions. Nothing here calls an observer or a series. */
#ifndef SAMPLERS_RECORDING_H
#define SAMPLERS_RECORDING_H

#include <jansson.h>

#include "config/options.h"
#include "validate/verify/memory.h"

typedef struct {
    vec *position, *velocity; /* of the particles by id, and then of the beads */
    vec *unwrapped;           /* from the nearest image of each step's displacement */

    /* In the step that led here. The second are the Consistent Boltzmann Algorithm's. */
    collision *collisions, *displacements;
    size_t collision_count, displacement_count;
} snapshot;

typedef struct {
    const shsd_options *options;
    uint64_t seed;
    size_t count, beads;
    species_set species;      /* as the world had them, without their laws; none in a pure fluid */
    double *mass, total_mass; /* of each particle by id, and of all */
    vec side;
    double volume, dt, kT;
    size_t warmup, steps;
    snapshot *from_start; /* warmup + steps + 1 of them */
    snapshot *frames;     /* the last steps + 1 of those */
    json_t *results;
    arena *memory;
} recording;

/* The caller sets the options, the numbers of steps, the results and the memory. */
shsd_status record_run(recording *r, uint64_t seed, shsd_error *error);

static inline unsigned recorded_species(const recording *r, size_t id)
{
    return r->species.count ? r->species.of[id] : 0;
}

/* Of the first or the second particle of a collision. */
static inline double colliding_mass(const recording *r, const collision *e, int which)
{
    return r->species.count ? r->species.mass[e->species[which]] : 1;
}

/* From b to the nearest image of a. */
vec nearest_image(const recording *r, vec a, vec b);

/* The steps between samples: those of --sample-every, or of the time `usual` at kT = 1. */
size_t steps_between_samples(const recording *r, double usual);

/* ---- Means and their errors, as docs/verdicts.md has them. ---- */

typedef struct {
    size_t rows, width, batch_length;
    double *sums; /* of each batch */
    double *work;
} batched;

batched batched_open(const recording *r, size_t rows, size_t width);

/* Add the row's numbers to what this points to. */
double *batched_row(const batched *b, size_t row);

typedef double means_function(const double *means, const void *context);
shsd_estimate batched_function(const batched *b, means_function *f, const void *context);
shsd_estimate batched_mean(const batched *b, size_t column);
shsd_estimate batched_ratio(const batched *b, size_t above, size_t below);

/* ---- Results, under the names that the program gives them. ---- */

void put_exact(const recording *r, const char *key, double value);
void put_number(const recording *r, const char *key, shsd_estimate number);
void put_point(const recording *r, const char *key, double x, shsd_estimate y);
void put_received(const recording *r, const char *key, vec momentum, double energy);

#endif
