#include "io/potential_rows.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/status.h"

void potential_rows_free(potential_rows *rows)
{
    free(rows->r);
    free(rows->u);
    *rows = (potential_rows){0};
}

static bool enlarge(double **array, size_t room)
{
    double *larger = realloc(*array, room * sizeof *larger);
    if (larger)
        *array = larger;
    return larger != NULL;
}

shsd_status potential_rows_add(const line_reader *in, potential_rows *rows, double r, double u,
                               shsd_error *error)
{
    if (r < 0)
        return BAD_LINE(in, error, "r is %g, and cannot be negative", r);
    if (rows->count > 0 && r <= rows->r[rows->count - 1])
        return BAD_LINE(in, error, "r must rise from row to row, but %g follows %g", r,
                        rows->r[rows->count - 1]);
    if (rows->count == MOST_ROWS)
        return BAD_LINE(in, error, "a table can have at most %d rows", MOST_ROWS);
    if (rows->count == rows->room) {
        rows->room = 2 * rows->room + 256;
        if (!enlarge(&rows->r, rows->room) || !enlarge(&rows->u, rows->room))
            return OUT_OF_MEMORY(error);
    }
    rows->r[rows->count] = r;
    rows->u[rows->count++] = u;
    return SHSD_OK;
}

static bool looks_numeric(const char *field)
{
    field += strspn(field, "+-.,");
    return *field >= '0' && *field <= '9';
}

/* Generous, so that a first row with a slip in it is refused, and not skipped as a title. */
bool at_table_row(const line_reader *in)
{
    return looks_numeric(in->field[0]) && (in->count <= 2 || looks_numeric(in->field[1]));
}

bool at_section_heading(const line_reader *in)
{
    return in->count >= 2 && strcasecmp(in->field[0], "N") == 0 && looks_numeric(in->field[1]);
}

/* Whether the field is the word, alone or before a unit: u, U(r), u/kT, u_kT. */
static bool is_named(const char *field, const char *word)
{
    size_t length = strlen(word);
    return strncasecmp(field, word, length) == 0 && strchr(" ([/_", field[length]);
}

static table_title title_of(const line_reader *in)
{
    table_title t = {0};
    snprintf(t.keyword, sizeof t.keyword, "%s", in->field[0]);
    size_t r = 0, u = 0, r_columns = 0, u_columns = 0;
    bool force = false;
    for (size_t k = 0; k < in->count && k < MOST_FIELDS; k++) {
        if (is_named(in->field[k], "r") || is_named(in->field[k], "distance"))
            r = k, r_columns++;
        if (is_named(in->field[k], "u") || is_named(in->field[k], "energy"))
            u = k, u_columns++;
        force |= is_named(in->field[k], "f") || is_named(in->field[k], "force");
    }
    t.force_columns = force && u_columns == 0 ? in->count : 0;
    t.names_r = r_columns > 0;
    if (r_columns == 1 && u_columns == 1)
        t.count = in->count, t.r = r, t.u = u;
    return t;
}

shsd_status skip_titles(line_reader *in, table_title *last, shsd_error *error)
{
    *last = (table_title){0};
    for (;;) {
        TRY(lines_next(in, error));
        bool named_row =
            in->count == last->count && in->count > 0 && looks_numeric(in->field[last->r]);
        if (in->count == 0 || at_section_heading(in) || named_row ||
            (at_table_row(in) && in->count > 1))
            return SHSD_OK;
        if (at_table_row(in) && looks_numeric(last->keyword))
            return BAD_LINE(in, error, "there is one column, and there must be two: r and u");
        *last = title_of(in);
    }
}
