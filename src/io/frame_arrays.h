/* A whole frame in memory, as the named arrays that shsd.h lists. It starts zeroed. */
#ifndef IO_FRAME_ARRAYS_H
#define IO_FRAME_ARRAYS_H

#include "base/vec.h"
#include "io/atom_types.h"

typedef enum {
    ARRAY_POSITIONS,
    ARRAY_VELOCITIES,
    ARRAY_UNWRAPPED,
    ARRAY_IMAGES,
    ARRAY_IDS,
    ARRAY_MASSES,
    ARRAY_BOX,
    ARRAY_PERIODIC,
    ARRAY_TIME,
    ARRAY_STEP,
    ARRAY_SPECIES,
    ARRAY_OBSTACLE_VOLUME,
    FRAME_ARRAYS
} frame_array;

typedef struct {
    const char *name;
    size_t width;      /* the numbers that it has for a particle, or in all */
    bool per_particle; /* which of those */
} array_shape;

extern const array_shape array_shapes[FRAME_ARRAYS];

typedef struct shsd_frame {
    double *values[FRAME_ARRAYS]; /* NULL for an array that it does not have */
    size_t count[FRAME_ARRAYS];
    atom_types types;  /* from a file: the species n is types.each[n - 1] */
    double *molecules; /* from a file: its column mol, or NULL */
    size_t molecule_rows;
} shsd_frame;

/* Makes an array this long, and leaves its values to the caller. A count of 0 removes it. */
shsd_status frame_resize(shsd_frame *f, frame_array which, size_t count, shsd_error *error);

/* Removes them all. */
void frame_clear(shsd_frame *f);

/* The number of particles. A frame with no positions, or whose arrays disagree, is refused. */
shsd_status frame_particle_count(const shsd_frame *f, size_t *count, shsd_error *error);

static inline bool frame_has(const shsd_frame *f, frame_array which)
{
    return f->count[which] > 0;
}

/* Of an array that it has, three numbers wide. */
static inline vec frame_vector(const shsd_frame *f, frame_array which, size_t index)
{
    const double *x = f->values[which] + 3 * index;
    return vec_of(x[0], x[1], x[2]);
}

#endif
