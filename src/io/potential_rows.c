#include "io/potential_rows.h"

#include <math.h>
#include <stdlib.h>

#include "base/status.h"
#include "io/number.h"

void potential_rows_free(potential_rows *rows)
{
    free(rows->r);
    free(rows->u);
    free(rows->force);
    *rows = (potential_rows){0};
}

static bool enlarge(double **array, size_t room)
{
    double *larger = realloc(*array, room * sizeof *larger);
    if (larger)
        *array = larger;
    return larger != NULL;
}

static shsd_status read_energy(const line_reader *in, int index, const potential_rows *rows,
                               double *u, shsd_error *error)
{
    if ((size_t)index >= in->count || !parse_number(in->field[index], u) || *u != INFINITY)
        return lines_number(in, index, u, error);
    if (rows->count > 0 && isfinite(rows->u[rows->count - 1]))
        return BAD_LINE(in, error, "u can be infinite only in the first rows, as a hard core");
    return SHSD_OK;
}

shsd_status potential_rows_add(const line_reader *in, const table_columns *c, double r,
                               potential_rows *rows, note_list *notes, shsd_error *error)
{
    double u = 0, force = NAN;
    TRY(read_energy(in, c->u, rows, &u, error));
    if (c->force != NO_COLUMN && lines_number(in, c->force, &force, NULL) != SHSD_OK)
        force = NAN;
    if (r < 0)
        return BAD_LINE(in, error, "r is %g, and cannot be negative", r);
    if (rows->count > 0 && r <= rows->r[rows->count - 1])
        return BAD_LINE(in, error, "r must rise from row to row, but %g follows %g", r,
                        rows->r[rows->count - 1]);
    if (rows->count == MOST_ROWS)
        return BAD_LINE(in, error, "a table can have at most %d rows", MOST_ROWS);
    if (in->unended && (c->u + 1 == (int)in->count ? u != 0 : c->r + 1 == (int)in->count))
        lines_note_unended(in, notes);
    if (rows->count == rows->room) {
        rows->room = 2 * rows->room + 256;
        if (!enlarge(&rows->r, rows->room) || !enlarge(&rows->u, rows->room) ||
            !enlarge(&rows->force, rows->room))
            return OUT_OF_MEMORY(error);
    }
    rows->r[rows->count] = r;
    rows->u[rows->count] = u;
    rows->force[rows->count++] = force;
    return SHSD_OK;
}
