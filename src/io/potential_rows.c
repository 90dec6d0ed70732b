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

/* A loose test, so that a first row with a typo is refused, and not skipped as a title. */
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

/* As in "columns: r (nm) u [kT]". */
static bool is_aside(const char *field)
{
    return *field == '(' || *field == '[' || (*field && field[strlen(field) - 1] == ':');
}

static table_header header_of(const line_reader *in)
{
    table_header h = {0};
    size_t r_columns = 0, u_columns = 0, force_columns = 0;
    bool sentence = false;
    for (size_t k = 0; k < in->count && k < MOST_FIELDS; k++) {
        const char *field = in->field[k];
        if (is_named(field, "r") || is_named(field, "distance"))
            h.r = h.count, r_columns++;
        if (is_named(field, "u") || is_named(field, "energy"))
            h.u = h.count, u_columns++;
        force_columns += is_named(field, "f") || is_named(field, "force");
        sentence |= IS(field, "vs", "vs.", "versus", "against", "of"); /* tells no order */
        h.count += !is_aside(field);
    }
    h.names_r = r_columns > 0;
    h.names_both = r_columns == 1 && u_columns == 1 && !sentence;
    h.names_force_alone = force_columns > 0 && u_columns == 0;
    h.certain = h.count >= 2 && 2 * (r_columns + u_columns + force_columns) >= h.count;
    return h;
}

/* Of several title lines, the header is the last of those with the greatest weight. */
static int weight_of(table_header h)
{
    return h.certain ? 1 + (h.names_both || h.names_force_alone) : h.names_both;
}

/* Under a header, a line with any number is a row, so that one with a typo in r is not skipped. */
static bool fits_header(const line_reader *in, const table_header *h)
{
    for (size_t k = 0; in->count == h->count && k < in->count; k++)
        if ((h->certain || (h->names_both && k == h->r)) && looks_numeric(in->field[k]))
            return true;
    return false;
}

shsd_status skip_titles(line_reader *in, table_title *last, shsd_error *error)
{
    *last = (table_title){0};
    for (bool comment = false;;) {
        TRY(lines_next_or_comment(in, &comment, error));
        if (!comment) {
            if (in->count == 0 || at_section_heading(in) || fits_header(in, &last->header) ||
                (at_table_row(in) && in->count > 1))
                return SHSD_OK;
            if (at_table_row(in) && looks_numeric(last->keyword))
                return BAD_LINE(in, error, "there is one column, and there must be two: r and u");
            snprintf(last->keyword, sizeof last->keyword, "%s", in->field[0]);
        }
        table_header h = header_of(in);
        if ((h.certain || !comment) && weight_of(h) >= weight_of(last->header))
            last->header = h;
    }
}
