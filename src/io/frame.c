#include "io/frame.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/status.h"

static const double LARGEST_ID = 1e15;
static const int64_t WIDEST_IDS = INT64_C(1) << 31; /* from the least to the greatest */

/* The ids of a frame's particles. */
typedef struct {
    int64_t least, span;
    unsigned char *seen; /* a bit for each in the span */
    uint32_t taken;
} id_set;

static shsd_status skip_rows(frame *f, shsd_error *error)
{
    uint64_t found = 0;
    TRY(lines_skip(&f->in, f->heading.count, "ITEM:", &found, error));
    if (found < f->heading.count)
        return BAD_LINE(&f->in, error, "the frame ends after %ju of its %zu rows", (uintmax_t)found,
                        f->heading.count);
    return SHSD_OK;
}

/* Of the earlier frames only the headings are read, and the rows counted. */
static shsd_status find_last(frame *f, shsd_error *error)
{
    line_reader *in = &f->in;
    TRY(lines_next(in, error));
    if (in->count == 0)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s has no frame in it", in->path);
    bool dump = at_dump_item(in);
    while (in->count > 0) {
        TRY((dump ? read_dump_heading : read_xyz_heading)(in, &f->heading, error));
        f->rows = lines_place(in);
        TRY(skip_rows(f, error));
        TRY(lines_next(in, error));
        if (in->count > 2 && !at_dump_item(in))
            return BAD_LINE(in, error, "the frame has more than the %zu rows that it announces",
                            f->heading.count);
    }
    return SHSD_OK;
}

/* In plain XYZ, 1,5,2,5,3,5 could be three numbers or six. */
static shsd_status next_row(frame *f, bool *bead, shsd_error *error)
{
    line_reader *in = &f->in;
    const frame_columns *c = &f->heading.columns;
    TRY(lines_next(in, error));
    if (c->count ? in->count != c->count : in->count < 4)
        return BAD_LINE(in, error, "there must be %zu columns%s, not %zu", c->count ? c->count : 4,
                        c->count ? "" : " (a name, x, y and z)", in->count);
    if (!c->count && in->count > 4 && strchr(in->text, ','))
        return BAD_LINE(in, error, "the commas are ambiguous; use blanks and decimal points");
    int64_t flag = 0;
    if (c->bead != NO_COLUMN)
        TRY(lines_whole(in, c->bead, "the mark of a bead", 0, 1, &flag, error));
    *bead = flag;
    return SHSD_OK;
}

static shsd_status count_beads(frame *f, shsd_error *error)
{
    f->beads = 0;
    TRY(lines_return(&f->in, f->rows, error));
    for (size_t k = 0; f->heading.columns.bead != NO_COLUMN && k < f->heading.count; k++) {
        bool bead = false;
        TRY(next_row(f, &bead, error));
        f->beads += bead;
    }
    f->particles = f->heading.count - f->beads;
    return SHSD_OK;
}

shsd_status frame_open(frame *f, const char *path, shsd_error *error)
{
    struct stat found;
    if (stat(path, &found) == 0 && !S_ISREG(found.st_mode))
        return FAIL(error, SHSD_BAD_INPUT,
                    "%.300s must be an ordinary file, not a folder, a pipe or a device", path);
    TRY(lines_open(&f->in, path, UINT64_MAX, error));
    shsd_status status = find_last(f, error);
    if (status == SHSD_OK)
        status = count_beads(f, error);
    if (status != SHSD_OK)
        frame_close(f);
    return status;
}

void frame_close(frame *f)
{
    lines_close(&f->in);
}

static shsd_status read_id(const frame *f, int64_t *id, shsd_error *error)
{
    return lines_whole(&f->in, f->heading.columns.id, "an id", 0, LARGEST_ID, id, error);
}

static shsd_status find_id_range(frame *f, id_set *ids, shsd_error *error)
{
    int64_t least = INT64_MAX, most = 0;
    TRY(lines_return(&f->in, f->rows, error));
    for (size_t k = 0; k < f->heading.count; k++) {
        bool bead = false;
        int64_t id = 0;
        TRY(next_row(f, &bead, error));
        if (bead)
            continue;
        TRY(read_id(f, &id, error));
        least = id < least ? id : least;
        most = id > most ? id : most;
        if (most - least >= WIDEST_IDS)
            return BAD_LINE(&f->in, error, "ids can differ by at most %jd",
                            (intmax_t)WIDEST_IDS - 1);
    }
    ids->least = least;
    ids->span = most < least ? 0 : most - least + 1;
    ids->seen = calloc((size_t)ids->span / 8 + 1, 1);
    return ids->seen ? SHSD_OK : OUT_OF_MEMORY(error);
}

static shsd_status refuse_changed(const frame *f, shsd_error *error)
{
    return BAD_LINE(&f->in, error, "the file changed while it was being read");
}

static shsd_status number_particle(const frame *f, id_set *ids, uint32_t *number, shsd_error *error)
{
    *number = ids->taken++;
    if (!ids->seen)
        return SHSD_OK;
    int64_t id = 0;
    TRY(read_id(f, &id, error));
    int64_t place = id - ids->least;
    if (place < 0 || place >= ids->span)
        return refuse_changed(f, error);
    if (ids->seen[place / 8] & 1 << place % 8)
        return BAD_LINE(&f->in, error,
                        "the id %jd is used twice; renumber the rows, or leave out that column",
                        (intmax_t)id);
    ids->seen[place / 8] |= 1 << place % 8;
    if (ids->span == (int64_t)f->particles)
        *number = (uint32_t)place;
    return SHSD_OK;
}

static shsd_status read_axis(const frame *f, int axis, frame_row *row, shsd_error *error)
{
    const frame_heading *h = &f->heading;
    const frame_columns *c = &h->columns;
    double x = 0;
    int64_t image = 0;
    TRY(lines_number(&f->in, c->position[axis], &x, error));
    row->position.at[axis] = h->scaled[axis] ? x * h->side.at[axis] : x - h->corner.at[axis];
    if (c->velocity[axis] != NO_COLUMN)
        TRY(lines_number(&f->in, c->velocity[axis], &row->velocity.at[axis], error));
    if (c->image[axis] != NO_COLUMN)
        TRY(lines_whole(&f->in, c->image[axis], "an image", INT32_MIN, INT32_MAX, &image, error));
    row->image[axis] = (int32_t)image;
    return SHSD_OK;
}

static shsd_status divide_by_mass(const frame *f, vec *momentum, shsd_error *error)
{
    double mass = 0;
    TRY(lines_number(&f->in, f->heading.columns.mass, &mass, error));
    if (mass <= 0)
        return BAD_LINE(&f->in, error, "a mass must be positive, not %g", mass);
    for (int axis = 0; axis < 3; axis++)
        momentum->at[axis] /= mass;
    return SHSD_OK;
}

static shsd_status read_rows(frame *f, id_set *ids, row_taker *take, void *context,
                             shsd_error *error)
{
    TRY(lines_return(&f->in, f->rows, error));
    size_t beads = 0;
    for (size_t k = 0; k < f->heading.count; k++) {
        frame_row row = {0};
        TRY(next_row(f, &row.bead, error));
        if (row.bead)
            row.id = (uint32_t)beads++;
        else
            TRY(number_particle(f, ids, &row.id, error));
        if (beads > f->beads || ids->taken > f->particles)
            return refuse_changed(f, error);
        for (int axis = 0; axis < 3; axis++)
            TRY(read_axis(f, axis, &row, error));
        if (f->heading.columns.mass != NO_COLUMN)
            TRY(divide_by_mass(f, &row.velocity, error));
        TRY(take(context, f, &row, error));
    }
    return SHSD_OK;
}

shsd_status frame_read(frame *f, row_taker *take, void *context, shsd_error *error)
{
    id_set ids = {0};
    shsd_status status =
        f->heading.columns.id == NO_COLUMN ? SHSD_OK : find_id_range(f, &ids, error);
    if (status == SHSD_OK)
        status = read_rows(f, &ids, take, context, error);
    free(ids.seen);
    return status;
}
