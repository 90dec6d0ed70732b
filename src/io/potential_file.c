#include "io/potential_file.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "base/status.h"
#include "io/lines.h"
#include "io/spelling.h"

enum { MOST_ROWS = 1000000, MOST_BYTES = 100000000, LONGEST_KEYWORD = 128 };

/* The line after a LAMMPS section's keyword. */
typedef struct {
    size_t count;
    int power; /* r to this power is evenly spaced from `first` to `last`; or 0 */
    double first, last;
} section_heading;

/* What the last line before the rows says. */
typedef struct {
    char keyword[LONGEST_KEYWORD]; /* its first word, which names a section */
    size_t count, r, u;            /* of columns, and which two it names; or all zero */
} title;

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

static shsd_status add_row(const line_reader *in, potential_rows *rows, double r, double u,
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
static bool is_row(const line_reader *in)
{
    return looks_numeric(in->field[0]) && (in->count <= 2 || looks_numeric(in->field[1]));
}

static bool is_heading(const line_reader *in)
{
    return in->count >= 2 && strcasecmp(in->field[0], "N") == 0 && looks_numeric(in->field[1]);
}

/* Whether the field is the word, alone or before a unit: u, U(r), u/kT. */
static bool is_named(const char *field, const char *word)
{
    size_t length = strlen(word);
    return strncasecmp(field, word, length) == 0 && strchr(" ([/", field[length]);
}

static title title_of(const line_reader *in)
{
    title t = {0};
    snprintf(t.keyword, sizeof t.keyword, "%s", in->field[0]);
    size_t r = 0, u = 0, r_columns = 0, u_columns = 0;
    for (size_t k = 0; k < in->count && k < MOST_FIELDS; k++) {
        if (is_named(in->field[k], "r") || is_named(in->field[k], "distance"))
            r = k, r_columns++;
        if (is_named(in->field[k], "u") || is_named(in->field[k], "energy"))
            u = k, u_columns++;
    }
    if (r_columns == 1 && u_columns == 1)
        t.count = in->count, t.r = r, t.u = u;
    return t;
}

/* Up to a row, a section's heading or the end. */
static shsd_status skip_titles(line_reader *in, title *last, shsd_error *error)
{
    *last = (title){0};
    for (;;) {
        TRY(lines_next(in, error));
        bool named_row =
            in->count == last->count && in->count > 0 && looks_numeric(in->field[last->r]);
        if (in->count == 0 || is_heading(in) || named_row || (is_row(in) && in->count > 1))
            return SHSD_OK;
        if (is_row(in) && looks_numeric(last->keyword))
            return BAD_LINE(in, error, "there is one column, and there must be two: r and u");
        *last = title_of(in);
    }
}

static shsd_status read_columns(line_reader *in, title header, potential_rows *rows,
                                shsd_error *error)
{
    if (header.count != in->count)
        header = (title){.count = 2, .r = 0, .u = 1};
    while (in->count > 0) {
        double r = 0, u = 0;
        TRY(lines_number(in, header.r, &r, error));
        if (in->count != header.count)
            return BAD_LINE(in, error,
                            "there must be %zu columns, not %zu. More than two need a header that "
                            "names r and u%s",
                            header.count, in->count,
                            strchr(in->text, ',') ? ", and decimal commas need ; between columns"
                                                  : "");
        TRY(lines_number(in, header.u, &u, error));
        TRY(add_row(in, rows, r, u, error));
        TRY(lines_next(in, error));
    }
    return SHSD_OK;
}

static shsd_status read_count(const line_reader *in, size_t *count, shsd_error *error)
{
    double number = 0;
    TRY(lines_number(in, 1, &number, error));
    if (number < 2 || number > MOST_ROWS || number != floor(number))
        return BAD_LINE(in, error, "N must be a whole number from 2 to %d", MOST_ROWS);
    *count = (size_t)number;
    return SHSD_OK;
}

static shsd_status read_heading(const line_reader *in, section_heading *heading, shsd_error *error)
{
    TRY(read_count(in, &heading->count, error));
    for (size_t k = 2; k < in->count && k < MOST_FIELDS; k += 3) {
        const char *word = in->field[k];
        int power = strcasecmp(word, "R") == 0 ? 1 : 2 * (strcasecmp(word, "RSQ") == 0);
        if (strcasecmp(word, "BITMAP") == 0)
            return BAD_LINE(in, error, "BITMAP tables are not read; write it with R or RSQ");
        if (!power && strcasecmp(word, "FP") != 0 && strcasecmp(word, "FPRIME") != 0)
            return BAD_LINE(in, error, "'%.40s' is none of R, RSQ and FPRIME", word);
        double first = 0, last = 0;
        TRY(lines_number(in, k + 1, &first, error));
        TRY(lines_number(in, k + 2, &last, error));
        if (power && (first < 0 || last <= first))
            return BAD_LINE(in, error, "%s takes two rising distances, from 0 or above", word);
        if (power)
            *heading = (section_heading){heading->count, power, first, last};
    }
    return SHSD_OK;
}

static double spaced_distance(const section_heading *heading, size_t row)
{
    double share = (double)row / (double)(heading->count - 1);
    double a = heading->first, b = heading->last;
    return heading->power == 1 ? (1 - share) * a + share * b
                               : sqrt((1 - share) * a * a + share * b * b);
}

/* As in LAMMPS, R and RSQ override the column of distances, which may have been rounded. */
static shsd_status read_section_row(const line_reader *in, const section_heading *heading,
                                    potential_rows *rows, shsd_error *error)
{
    double column[4];
    if (in->count != 4)
        return BAD_LINE(in, error, "a row has four columns (index, r, energy, force), not %zu",
                        in->count);
    for (size_t k = 0; k < 4; k++)
        TRY(lines_number(in, k, &column[k], error));
    double r = heading->power ? spaced_distance(heading, rows->count) : column[1];
    if (heading->power && fabs(r - column[1]) > 0.01 * heading->last)
        return BAD_LINE(in, error, "r is %g, but the section's N line makes it %g", column[1], r);
    return add_row(in, rows, r, column[2], error);
}

/* With no `rows` to fill, it only passes over them. */
static shsd_status read_section(line_reader *in, potential_rows *rows, shsd_error *error)
{
    section_heading heading = {0};
    TRY(rows ? read_heading(in, &heading, error) : read_count(in, &heading.count, error));
    for (size_t row = 0; row < heading.count; row++) {
        TRY(lines_next(in, error));
        if (in->count == 0 || !is_row(in))
            return BAD_LINE(in, error, "the section ends after %zu of its N = %zu rows", row,
                            heading.count);
        if (rows)
            TRY(read_section_row(in, &heading, rows, error));
    }
    return SHSD_OK;
}

static shsd_status read_sections(line_reader *in, title last, const char *wanted,
                                 potential_rows *rows, shsd_error *error)
{
    const char *keyword = last.keyword;
    char listed[200] = "";
    size_t sections = 0;
    for (; in->count > 0; sections++) {
        if (!is_heading(in))
            return BAD_LINE(in, error, "the section has more rows than its N says");
        bool chosen = *wanted ? strcasecmp(keyword, wanted) == 0 : sections == 0;
        if (chosen && rows->count > 0)
            return BAD_LINE(in, error, "this is a second section named %s", keyword);
        size_t used = strlen(listed);
        if (snprintf(listed + used, sizeof listed - used, "%s%s", used ? ", " : "", keyword) >=
            (int)(sizeof listed - used))
            memcpy(listed + sizeof listed - 4, "...", 4);
        TRY(read_section(in, chosen ? rows : NULL, error));
        TRY(skip_titles(in, &last, error));
    }
    if (!*wanted && sections > 1)
        return FAIL(error, SHSD_BAD_INPUT,
                    "%.200s has %zu sections (%s): choose one with --potential FILE:KEYWORD",
                    in->path, sections, listed);
    if (rows->count == 0)
        return FAIL(error, SHSD_BAD_INPUT, "%.200s has no section '%.40s', only %s", in->path,
                    wanted, listed);
    return SHSD_OK;
}

static shsd_status read_table(line_reader *in, const char *wanted, potential_rows *rows,
                              shsd_error *error)
{
    title last;
    TRY(skip_titles(in, &last, error));
    if (is_heading(in))
        return read_sections(in, last, wanted, rows, error);
    if (in->count == 0)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s has no rows of r and u", in->path);
    if (*wanted)
        return BAD_LINE(in, error, "rows begin with no N line, so there is no section '%.40s'",
                        wanted);
    return read_columns(in, last, rows, error);
}

/* A colon starts a keyword only if the whole name is no file, and what stands before it is. */
static const char *cut_keyword(char *path)
{
    char *colon = strrchr(path, ':');
    if (!colon || access(path, F_OK) == 0)
        return "";
    *colon = 0;
    if (access(path, F_OK) == 0)
        return colon + 1;
    *colon = ':';
    return "";
}

static void explain_unread(const char *name, const shsd_error *cause, shsd_error *error)
{
    spelling s = {.word = name};
    spelling_consider(&s, "linear");
    spelling_consider(&s, "quadratic");
    if (s.nearest)
        explain(error, "--potential: %s; did you mean '%s'?", cause->message, s.nearest);
    else
        explain(error, "--potential takes %s or FILE[:KEYWORD]; %s", s.choices, cause->message);
}

shsd_status potential_rows_read(const char *name, potential_rows *rows, shsd_error *error)
{
    *rows = (potential_rows){0};
    char *path = strdup(name);
    if (!path)
        return OUT_OF_MEMORY(error);
    const char *keyword = cut_keyword(path);
    line_reader in;
    shsd_error cause;
    shsd_status status = lines_open(&in, path, MOST_BYTES, &cause);
    if (status == SHSD_OK) {
        status = read_table(&in, keyword, rows, error);
        lines_close(&in);
    } else {
        explain_unread(name, &cause, error);
    }
    free(path);
    return status;
}
