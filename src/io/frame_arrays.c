#include "io/frame_arrays.h"

#include <stdlib.h>

#include "base/status.h"

const array_shape array_shapes[FRAME_ARRAYS] = {
    [ARRAY_POSITIONS] = {"positions", 3, true},
    [ARRAY_VELOCITIES] = {"velocities", 3, true},
    [ARRAY_UNWRAPPED] = {"unwrapped", 3, true},
    [ARRAY_IMAGES] = {"images", 3, true},
    [ARRAY_IDS] = {"ids", 1, true},
    [ARRAY_MASSES] = {"masses", 1, true},
    [ARRAY_BOX] = {"box", 3, false},
    [ARRAY_PERIODIC] = {"periodic", 3, false},
    [ARRAY_TIME] = {"time", 1, false},
    [ARRAY_STEP] = {"step", 1, false},
    [ARRAY_SPECIES] = {"species", 1, true},
    [ARRAY_OBSTACLE_VOLUME] = {"obstacle_volume", 1, false},
};

shsd_status frame_resize(shsd_frame *f, frame_array which, size_t count, shsd_error *error)
{
    if (count == f->count[which])
        return SHSD_OK;
    double *values = count ? calloc(count, sizeof *values) : NULL;
    if (count && !values)
        return OUT_OF_MEMORY(error);
    free(f->values[which]);
    f->values[which] = values;
    f->count[which] = count;
    return SHSD_OK;
}

void frame_clear(shsd_frame *f)
{
    for (frame_array which = 0; which < FRAME_ARRAYS; which++)
        free(f->values[which]);
    free(f->molecules);
    *f = (shsd_frame){0};
}

shsd_status frame_particle_count(const shsd_frame *f, size_t *count, shsd_error *error)
{
    *count = f->count[frame_has(f, ARRAY_POSITIONS) ? ARRAY_POSITIONS : ARRAY_UNWRAPPED] / 3;
    if (*count == 0)
        return FAIL(error, SHSD_BAD_INPUT, "there are no positions");
    for (frame_array which = 0; which < FRAME_ARRAYS; which++) {
        const array_shape *shape = &array_shapes[which];
        if (shape->per_particle && frame_has(f, which) && f->count[which] != *count * shape->width)
            return FAIL(error, SHSD_BAD_INPUT,
                        "there are positions of %zu particles, but %s of %zu", *count, shape->name,
                        f->count[which] / shape->width);
    }
    return SHSD_OK;
}
