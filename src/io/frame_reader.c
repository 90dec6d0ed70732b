#include "io/frame_reader.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"

typedef struct numbered_row {
    frame_row row;
    size_t line;
    uint8_t type;
} numbered_row;

shsd_status reader_open(shsd_reader *r, const char *path, shsd_error *error)
{
    *r = (shsd_reader){.path = strdup(path)};
    shsd_status status = r->path ? frame_file_open(&r->file, r->path, error) : OUT_OF_MEMORY(error);
    if (status != SHSD_OK)
        free(r->path);
    return status;
}

void reader_close(shsd_reader *r)
{
    frame_file_close(&r->file);
    notes_close(&r->notes);
    free(r->rows);
    free(r->path);
}

/* The room grows with the rows that are there, and not with what a heading announces. */
static shsd_status keep_row(shsd_reader *r, const frame_row *row, shsd_error *error)
{
    if (r->row_count == r->room) {
        size_t room = (size_t)fmin(2.0 * (double)r->room + 1024, (double)r->file.heading.count);
        numbered_row *rows = realloc(r->rows, room * sizeof *rows);
        if (!rows)
            return OUT_OF_MEMORY(error);
        r->rows = rows;
        r->room = room;
    }
    r->rows[r->row_count++] = (numbered_row){
        *row, r->file.in.number, atom_types_find(&r->types, row->species, row->label, 0)};
    return SHSD_OK;
}

static void sort_types(shsd_reader *r)
{
    uint8_t place[MOST_SPECIES];
    for (size_t k = 0; k < r->types.count; k++)
        place[k] = (uint8_t)k;
    atom_types_sort(&r->types, place, r->types.count);
    for (size_t k = 0; k < r->row_count; k++)
        r->rows[k].type = place[r->rows[k].type];
}

static void describe(shsd_reader *r)
{
    const frame_file *f = &r->file;
    notes_append(&r->notes, &f->notes);
    columns_note_unused(&f->heading.columns.list, r->path, &r->notes);
    sort_types(r);
    if (r->types.overflowed)
        explain(notes_new(&r->notes), "%.200s has more than %d species, so all are taken as one",
                r->path, MOST_SPECIES);
    if (r->row_count < f->heading.count)
        explain(notes_new(&r->notes),
                "%.200s has beads, which are left out: the particles are taken to fill the box",
                r->path);
    r->described = true;
}

static shsd_status read_rows(shsd_reader *r, shsd_error *error)
{
    for (r->row_count = 0; r->file.rows_left > 0;) {
        frame_row row;
        TRY(frame_file_row(&r->file, &row, error));
        if (row.bead)
            continue;
        TRY(keep_row(r, &row, error));
    }
    if (!r->described)
        describe(r);
    return SHSD_OK;
}

static int by_id(const void *one, const void *other)
{
    const numbered_row *a = one, *b = other;
    if (a->row.id != b->row.id)
        return a->row.id < b->row.id ? -1 : 1;
    return (a->line > b->line) - (a->line < b->line);
}

/* The first row whose id is not above the one before it; or NULL. */
static const numbered_row *out_of_order(const shsd_reader *r)
{
    for (size_t k = 1; k < r->row_count; k++)
        if (r->rows[k].row.id <= r->rows[k - 1].row.id)
            return &r->rows[k];
    return NULL;
}

static shsd_status sort_rows(shsd_reader *r, shsd_error *error)
{
    if (r->file.heading.columns.id == NO_COLUMN || !out_of_order(r))
        return SHSD_OK;
    qsort(r->rows, r->row_count, sizeof *r->rows, by_id);
    const numbered_row *twice = out_of_order(r);
    if (twice)
        return FAIL(error, SHSD_BAD_INPUT,
                    "%.200s:%zu: the id %jd is used twice; renumber the rows, or leave out that "
                    "column",
                    r->path, twice->line, (intmax_t)twice->row.id);
    return SHSD_OK;
}

static bool counts_crossings(const frame_columns *c, int axis)
{
    return c->image[axis] != NO_COLUMN || strpbrk(c->list.each[c->position[axis]].quantity, "uU");
}

static shsd_status size_arrays(const shsd_reader *r, shsd_frame *f, shsd_error *error)
{
    const frame_heading *h = &r->file.heading;
    const frame_columns *c = &h->columns;
    const bool boxed = h->side.x > 0;
    const bool present[FRAME_ARRAYS] = {
        [ARRAY_POSITIONS] = true,
        [ARRAY_VELOCITIES] = c->velocity[0] != NO_COLUMN || r->file.data.velocity_count > 0,
        [ARRAY_UNWRAPPED] =
            boxed && counts_crossings(c, 0) && counts_crossings(c, 1) && counts_crossings(c, 2),
        [ARRAY_IDS] = c->id != NO_COLUMN,
        [ARRAY_MASSES] = r->row_count > 0 && r->rows[0].row.mass > 0,
        [ARRAY_SPECIES] = r->types.count > 1 && !r->types.overflowed,
        [ARRAY_BOX] = boxed,
        [ARRAY_PERIODIC] = boxed,
        [ARRAY_OBSTACLE_VOLUME] = isfinite(h->obstacle_volume),
        [ARRAY_TIME] = isfinite(h->time),
        [ARRAY_STEP] = isfinite(h->step)};
    for (frame_array which = 0; which < FRAME_ARRAYS; which++) {
        size_t count = array_shapes[which].per_particle ? r->row_count : 1;
        TRY(frame_resize(f, which, present[which] * count * array_shapes[which].width, error));
    }
    return SHSD_OK;
}

static void store(shsd_frame *f, frame_array which, size_t index, const double *values)
{
    size_t width = array_shapes[which].width;
    if (frame_has(f, which))
        memcpy(f->values[which] + width * index, values, width * sizeof *values);
}

static shsd_status fill_molecules(const shsd_reader *r, shsd_frame *f, shsd_error *error)
{
    free(f->molecules);
    f->molecules = NULL;
    f->molecule_rows = 0;
    if (r->file.heading.columns.molecule == NO_COLUMN || r->row_count == 0)
        return SHSD_OK;
    if (!(f->molecules = calloc(r->row_count, sizeof *f->molecules)))
        return OUT_OF_MEMORY(error);
    for (; f->molecule_rows < r->row_count; f->molecule_rows++)
        f->molecules[f->molecule_rows] = r->rows[f->molecule_rows].row.molecule;
    return SHSD_OK;
}

static shsd_status fill_arrays(const shsd_reader *r, shsd_frame *f, shsd_error *error)
{
    const frame_heading *h = &r->file.heading;
    TRY(size_arrays(r, f, error));
    store(f, ARRAY_BOX, 0, h->side.at);
    store(f, ARRAY_PERIODIC, 0, (double[]){h->periodic[0], h->periodic[1], h->periodic[2]});
    store(f, ARRAY_OBSTACLE_VOLUME, 0, &h->obstacle_volume);
    store(f, ARRAY_TIME, 0, &h->time);
    store(f, ARRAY_STEP, 0, &h->step);
    for (size_t k = 0; k < r->row_count; k++) {
        const frame_row *row = &r->rows[k].row;
        vec unwrapped = row->position;
        for (int axis = 0; axis < 3; axis++)
            unwrapped.at[axis] += h->side.at[axis] * row->image[axis];
        store(f, ARRAY_POSITIONS, k, row->position.at);
        store(f, ARRAY_UNWRAPPED, k, unwrapped.at);
        store(f, ARRAY_VELOCITIES, k, row->velocity.at);
        store(f, ARRAY_IDS, k, &(double){(double)row->id});
        store(f, ARRAY_MASSES, k, &row->mass);
        store(f, ARRAY_SPECIES, k, &(double){r->rows[k].type + 1});
    }
    f->types = r->types;
    return fill_molecules(r, f, error);
}

static shsd_status read_frame(shsd_reader *r, bool wanted, bool *found, shsd_error *error)
{
    TRY(frame_file_next(&r->file, found, error));
    if (!*found)
        return SHSD_OK;
    return wanted ? read_rows(r, error) : frame_file_skip_rows(&r->file, error);
}

/* A program that is still running, or was killed, leaves a file that ends within a frame. */
static shsd_status advance(shsd_reader *r, shsd_frame *f, bool *found, shsd_error *error)
{
    shsd_error cause;
    shsd_status status = read_frame(r, f != NULL, found, &cause);
    if (status == SHSD_BAD_INPUT && r->frames > 0 && lines_ran_out(&r->file.in)) {
        explain(notes_new(&r->notes),
                "%.200s is cut short at line %zu, so what follows frame %ju is left out", r->path,
                r->file.in.number, (uintmax_t)r->frames);
        *found = false;
        return SHSD_OK;
    }
    if (status != SHSD_OK)
        return FAIL(error, status, "%s", cause.message);
    if (!*found)
        lines_note_unended(&r->file.in, &r->notes);
    if (!*found || !f)
        return SHSD_OK;
    TRY(sort_rows(r, error));
    return fill_arrays(r, f, error);
}

shsd_status reader_next(shsd_reader *r, shsd_frame *f, bool *found, shsd_error *error)
{
    *found = false;
    if (r->state == READER_FAILED)
        return FAIL(error, SHSD_BAD_INPUT, "reading %.200s failed earlier, and cannot go on",
                    r->path);
    shsd_status status = r->state == READER_OPEN ? advance(r, f, found, error) : SHSD_OK;
    *found &= status == SHSD_OK;
    r->state = status != SHSD_OK ? READER_FAILED : *found ? READER_OPEN : READER_ENDED;
    r->frames += *found;
    return status;
}
