#include "io/frame.h"

#include <stdlib.h>

#include "base/status.h"

static const int64_t WIDEST_IDS = INT64_C(1) << 31; /* from the least to the greatest */

static shsd_status count_rows(frame *f, shsd_error *error)
{
    frame_file *file = &f->file;
    const frame_columns *c = &file->heading.columns;
    int64_t least = INT64_MAX, most = -1;
    bool labelled = c->id != NO_COLUMN || c->bead != NO_COLUMN;
    if (labelled)
        TRY(frame_file_reread(file, error));
    while (labelled && file->rows_left > 0) {
        frame_row row;
        TRY(frame_file_row_label(file, &row, error));
        f->beads += row.bead;
        if (row.bead)
            continue;
        least = row.id < least ? row.id : least;
        most = row.id > most ? row.id : most;
        if (most - least >= WIDEST_IDS)
            return BAD_LINE(&file->in, error, "ids can differ by at most %jd",
                            (intmax_t)WIDEST_IDS - 1);
    }
    f->particles = file->heading.count - f->beads;
    f->least_id = least;
    f->id_span = most < 0 ? 0 : most - least + 1;
    return SHSD_OK;
}

static int by_value(const void *one, const void *other)
{
    int64_t a = *(const int64_t *)one, b = *(const int64_t *)other;
    return (a > b) - (a < b);
}

static shsd_status list_ids(frame *f, shsd_error *error)
{
    if (!(f->ids = calloc(f->particles, sizeof *f->ids)))
        return OUT_OF_MEMORY(error);
    TRY(frame_file_reread(&f->file, error));
    for (size_t k = 0; k < f->particles; k++) {
        frame_row row;
        TRY(frame_file_row_label(&f->file, &row, error));
        f->ids[k] = row.id;
    }
    qsort(f->ids, f->particles, sizeof *f->ids, by_value);
    return SHSD_OK;
}

bool frame_number_of(const frame *f, int64_t id, uint32_t *number)
{
    const int64_t *found = f->ids ? bsearch(&id, f->ids, f->particles, sizeof id, by_value) : NULL;
    *number = (uint32_t)(found ? found - f->ids : id - f->least_id);
    return f->ids ? found != NULL : id >= f->least_id && id - f->least_id < f->id_span;
}

/* Of the earlier frames only the headings are read, and the rows counted. */
shsd_status frame_open(frame *f, const char *path, shsd_error *error)
{
    f->beads = 0;
    f->ids = NULL;
    TRY(frame_file_open(&f->file, path, error));
    shsd_status status = SHSD_OK;
    for (bool found = true; found && status == SHSD_OK;)
        status = frame_file_next(&f->file, &found, error);
    if (status == SHSD_OK)
        status = count_rows(f, error);
    if (status == SHSD_OK && f->file.format == FRAMES_DATA && f->id_span != (int64_t)f->particles)
        status = list_ids(f, error);
    if (status != SHSD_OK)
        frame_close(f);
    return status;
}

void frame_close(frame *f)
{
    frame_file_close(&f->file);
    free(f->ids);
}

static shsd_status refuse_changed(const frame *f, shsd_error *error)
{
    return BAD_LINE(&f->file.in, error, "the file changed while it was being read");
}

/* `seen` has a bit for each id in the span. *number comes in as the count of particles so far. */
static shsd_status number_by_id(const frame *f, int64_t id, unsigned char *seen, uint32_t *number,
                                shsd_error *error)
{
    int64_t place = id - f->least_id;
    if (place < 0 || place >= f->id_span)
        return refuse_changed(f, error);
    if (seen[place / 8] & 1 << place % 8)
        return BAD_LINE(&f->file.in, error,
                        "the id %jd is used twice; renumber the rows, or leave out that column",
                        (intmax_t)id);
    seen[place / 8] |= 1 << place % 8;
    if ((f->ids || f->id_span == (int64_t)f->particles) && !frame_number_of(f, id, number))
        return refuse_changed(f, error);
    return SHSD_OK;
}

static shsd_status read_rows(frame *f, unsigned char *seen, row_taker *take, void *context,
                             shsd_error *error)
{
    TRY(frame_file_reread(&f->file, error));
    for (uint32_t particles = 0, beads = 0; f->file.rows_left > 0;) {
        frame_row row;
        TRY(frame_file_row(&f->file, &row, error));
        uint32_t number = row.bead ? beads++ : particles++;
        if (!row.bead && f->id_span > 0)
            TRY(number_by_id(f, row.id, seen, &number, error));
        if (beads > f->beads || particles > f->particles)
            return refuse_changed(f, error);
        TRY(take(context, f, &row, number, error));
    }
    return SHSD_OK;
}

shsd_status frame_read(frame *f, row_taker *take, void *context, shsd_error *error)
{
    unsigned char *seen = calloc((size_t)f->id_span / 8 + 1, 1);
    shsd_status status = seen ? read_rows(f, seen, take, context, error) : OUT_OF_MEMORY(error);
    free(seen);
    return status;
}

typedef struct {
    uint32_t number;
    size_t line;
    int64_t id;
} search;

static shsd_status match_row(void *context, const frame *f, const frame_row *row, uint32_t number,
                             shsd_error *error)
{
    (void)error;
    search *s = context;
    if (!row->bead && number == s->number)
        *s = (search){number, f->file.in.number, row->id};
    return SHSD_OK;
}

shsd_status frame_locate(frame *f, uint32_t number, size_t *line, int64_t *id, shsd_error *error)
{
    search s = {.number = number};
    TRY(frame_read(f, match_row, &s, error));
    *line = s.line;
    *id = s.id;
    return SHSD_OK;
}
