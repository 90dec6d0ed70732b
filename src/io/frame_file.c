#include "io/frame_file.h"

#include <string.h>
#include <sys/stat.h>

#include "base/status.h"

shsd_status frame_file_open(frame_file *f, const char *path, shsd_error *error)
{
    struct stat found;
    if (stat(path, &found) == 0 && !S_ISREG(found.st_mode))
        return FAIL(error, SHSD_BAD_INPUT,
                    "%.300s must be an ordinary file, not a folder, a pipe or a device", path);
    *f = (frame_file){0};
    return lines_open(&f->in, path, UINT64_MAX, error);
}

void frame_file_close(frame_file *f)
{
    lines_close(&f->in);
    notes_close(&f->notes);
    data_sections_free(&f->data);
}

static shsd_status refuse_short(const frame_file *f, size_t missing, shsd_error *error)
{
    return BAD_LINE(&f->in, error, "the frame ends after %zu of its %zu rows",
                    f->heading.count - missing, f->heading.count);
}

shsd_status frame_file_skip_rows(frame_file *f, shsd_error *error)
{
    uint64_t found = 0;
    TRY(lines_skip(&f->in, f->rows_left, "ITEM:", &found, error));
    f->rows_left -= found;
    return f->rows_left > 0 ? refuse_short(f, f->rows_left, error) : SHSD_OK;
}

static shsd_status find_heading(frame_file *f, shsd_error *error)
{
    TRY(frame_file_skip_rows(f, error));
    TRY(lines_next(&f->in, error));
    if (f->in.count > 2 && !at_dump_item(&f->in))
        return BAD_LINE(&f->in, error, "the frame has more than the %zu rows that it announces",
                        f->heading.count);
    return SHSD_OK;
}

static shsd_status find_format(frame_file *f, shsd_error *error)
{
    bool data = false;
    TRY(lines_next(&f->in, error));
    if (f->in.count == 0)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s has no frame in it", f->in.path);
    TRY(find_data_header(&f->in, &data, error));
    f->format = data ? FRAMES_DATA : at_dump_item(&f->in) ? FRAMES_DUMP : FRAMES_XYZ;
    return SHSD_OK;
}

shsd_status frame_file_next(frame_file *f, bool *found, shsd_error *error)
{
    *found = false;
    if (f->format == FRAMES_DATA)
        return SHSD_OK;
    TRY(f->format == FRAMES_UNREAD ? find_format(f, error) : find_heading(f, error));
    if (f->in.count == 0)
        return SHSD_OK;
    frame_heading *h = &f->heading;
    *h = (frame_heading){.step = NAN,
                         .time = NAN,
                         .obstacle_volume = NAN,
                         .units = h->units,
                         .row_width = h->row_width};
    notes_close(&f->notes);
    TRY(f->format == FRAMES_DATA   ? read_data_file(&f->in, h, &f->data, &f->notes, error)
        : f->format == FRAMES_DUMP ? read_dump_heading(&f->in, h, error)
                                   : read_xyz_heading(&f->in, h, &f->notes, error));
    f->rows = lines_place(&f->in);
    f->rows_left = h->count;
    *found = true;
    return SHSD_OK;
}

shsd_status frame_file_reread(frame_file *f, shsd_error *error)
{
    f->rows_left = f->heading.count;
    return lines_return(&f->in, f->rows, error);
}

shsd_status frame_file_row_label(frame_file *f, frame_row *row, shsd_error *error)
{
    line_reader *in = &f->in;
    frame_columns *c = &f->heading.columns;
    TRY(lines_next(in, error));
    if (in->count == 0 || at_dump_item(in))
        return refuse_short(f, f->rows_left, error);
    f->rows_left--;
    if (c->list.open && in->count > 4 && strchr(in->text, ',')) /* 1,5,2,5,3,5: three, or six? */
        return BAD_LINE(in, error, "the commas are ambiguous; use blanks and decimal points");
    TRY(columns_read_row(&c->list, in, error));
    int64_t bead = 0;
    if (c->bead != NO_COLUMN)
        TRY(lines_whole(in, c->bead, "the mark of a bead", 0, 1, &bead, error));
    *row = (frame_row){.id = -1, .species = "", .label = "", .bead = bead};
    return c->id == NO_COLUMN ? SHSD_OK
                              : lines_whole(in, c->id, "an id", 0, LARGEST_ID, &row->id, error);
}

static shsd_status read_any(const frame_file *f, int index, double *value, shsd_error *error)
{
    return index == NO_COLUMN ? SHSD_OK : lines_number(&f->in, index, value, error);
}

static shsd_status read_axis(const frame_file *f, int axis, frame_row *row, shsd_error *error)
{
    const frame_heading *h = &f->heading;
    const frame_columns *c = &h->columns;
    double x = 0;
    int64_t image = 0;
    TRY(lines_number(&f->in, c->position[axis], &x, error));
    row->position.at[axis] = c->scaled[axis] ? x * h->side.at[axis] : x - h->corner.at[axis];
    TRY(read_any(f, c->velocity[axis], &row->velocity.at[axis], error));
    if (c->momenta && c->mass != NO_COLUMN)
        row->velocity.at[axis] /= row->mass;
    if (c->image[axis] != NO_COLUMN)
        TRY(lines_whole(&f->in, c->image[axis], "an image", INT32_MIN, INT32_MAX, &image, error));
    row->image[axis] = (int32_t)image;
    return SHSD_OK;
}

shsd_status frame_file_row(frame_file *f, frame_row *row, shsd_error *error)
{
    const frame_columns *c = &f->heading.columns;
    TRY(frame_file_row_label(f, row, error));
    if (c->species != NO_COLUMN)
        row->species = f->in.field[c->species];
    if (c->label != NO_COLUMN)
        row->label = f->in.field[c->label];
    TRY(data_atom_type(&f->in, &f->data, row->species, &row->label, &row->mass, error));
    TRY(read_any(f, c->mass, &row->mass, error));
    if (c->mass != NO_COLUMN && row->mass <= 0)
        return BAD_LINE(&f->in, error, "a mass must be positive, not %g", row->mass);
    TRY(read_any(f, c->radius, &row->radius, error));
    if (read_any(f, c->molecule, &row->molecule, NULL) != SHSD_OK)
        row->molecule = 0;
    for (int axis = 0; axis < 3; axis++)
        TRY(read_axis(f, axis, row, error));
    return data_velocity(&f->in, &f->data, row->id, &row->velocity, error);
}

void frame_file_notes(const frame_file *f, note_list *notes)
{
    notes_append(notes, &f->notes);
    columns_note_unused(&f->heading.columns.list, f->in.path, notes);
    lines_note_unended(&f->in, notes);
}
