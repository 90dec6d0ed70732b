/* Frames, and the reading and writing of trajectories. */
#include <stdlib.h>
#include <string.h>

#include "api/simulation.h"
#include "io/frame_reader.h"
#include "io/spelling.h"
#include "io/trajectory.h"

shsd_status shsd_frame_create(shsd_frame **frame, shsd_error *error)
{
    if (!frame)
        return SHSD_OK;
    *frame = calloc(1, sizeof **frame);
    return *frame ? SHSD_OK : OUT_OF_MEMORY(error);
}

void shsd_frame_free(shsd_frame *frame)
{
    if (frame)
        frame_clear(frame);
    free(frame);
}

const char *shsd_frame_array_name(size_t index)
{
    return index < FRAME_ARRAYS ? array_shapes[index].name : NULL;
}

static shsd_status find_array(const char *name, frame_array *which, shsd_error *error)
{
    for (*which = 0; *which < FRAME_ARRAYS; ++*which)
        if (strcmp(array_shapes[*which].name, name) == 0)
            return SHSD_OK;
    spelling s = {.word = name};
    for (size_t k = 0; k < FRAME_ARRAYS; k++)
        spelling_consider(&s, array_shapes[k].name);
    spelling_refuse(&s, NULL, "array", error);
    return SHSD_BAD_INPUT;
}

static shsd_status check_values(const array_shape *shape, const double *values, size_t count,
                                shsd_error *error)
{
    NOT_NULL(values, error);
    if (shape->per_particle ? count % shape->width != 0 : count != shape->width)
        return FAIL(error, SHSD_BAD_INPUT, "'%s' takes %zu number%s%s, not %zu in all", shape->name,
                    shape->width, shape->width > 1 ? "s" : "",
                    shape->per_particle ? " for each particle" : "", count);
    for (size_t k = 0; k < count; k++)
        if (!isfinite(values[k]))
            return FAIL(error, SHSD_BAD_INPUT, "'%s' must be finite, but row %zu has %g",
                        shape->name, k / shape->width, values[k]);
    return SHSD_OK;
}

shsd_status shsd_frame_set(shsd_frame *frame, const char *name, const double *values, size_t count,
                           shsd_error *error)
{
    NOT_NULL(frame, error);
    NOT_NULL(name, error);
    frame_array which = 0;
    TRY(find_array(name, &which, error));
    if (count == 0)
        return frame_resize(frame, which, 0, error);
    TRY(check_values(&array_shapes[which], values, count, error));
    double *copy = malloc(count * sizeof *copy); /* `values` may be a part of what they replace */
    if (!copy)
        return OUT_OF_MEMORY(error);
    memcpy(copy, values, count * sizeof *copy);
    free(frame->values[which]);
    frame->values[which] = copy;
    frame->count[which] = count;
    if (which == ARRAY_SPECIES)
        frame->types = (atom_types){0};
    return SHSD_OK;
}

const double *shsd_frame_get(const shsd_frame *frame, const char *name, size_t *count)
{
    frame_array which = 0;
    bool known = frame && name && find_array(name, &which, NULL) == SHSD_OK;
    if (count)
        *count = known ? frame->count[which] : 0;
    return known ? frame->values[which] : NULL;
}

shsd_status shsd_reader_open(const char *path, shsd_reader **reader, shsd_error *error)
{
    if (reader)
        *reader = NULL;
    NOT_NULL(path, error);
    shsd_reader *r = malloc(sizeof *r);
    shsd_status status = r ? reader_open(r, path, error) : OUT_OF_MEMORY(error);
    if (status != SHSD_OK)
        free(r);
    else if (reader)
        *reader = r;
    else
        shsd_reader_free(r);
    return status;
}

void shsd_reader_free(shsd_reader *reader)
{
    if (reader)
        reader_close(reader);
    free(reader);
}

shsd_status shsd_reader_next(shsd_reader *reader, shsd_frame *frame, bool *found, shsd_error *error)
{
    if (found)
        *found = false;
    NOT_NULL(reader, error);
    return reader_next(reader, frame, found ? found : &(bool){false}, error);
}

const char *shsd_reader_note(const shsd_reader *reader, size_t index)
{
    return reader ? notes_at(&reader->notes, index) : NULL;
}

/* With nowhere to put the writer, the file is left alone. */
shsd_status shsd_writer_open(const char *path, shsd_writer **writer, shsd_error *error)
{
    if (writer)
        *writer = NULL;
    NOT_NULL(path, error);
    return writer ? trajectory_create(path, NULL, writer, error)
                  : trajectory_check_name(path, error);
}

shsd_status shsd_writer_add(shsd_writer *writer, const shsd_simulation *simulation,
                            shsd_error *error)
{
    NOT_NULL(writer, error);
    NOT_NULL(simulation, error);
    const world *w = &simulation->world;
    return trajectory_write(writer, w, (double)w->step * shsd_time_step(simulation), error);
}

shsd_status shsd_writer_close(shsd_writer *writer, shsd_error *error)
{
    return trajectory_close(writer, error);
}
