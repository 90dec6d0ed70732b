#include "io/lammps_table.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/status.h"

/* The line after a LAMMPS section's keyword. */
typedef struct {
    size_t count;
    int power; /* r to this power is evenly spaced from `first` to `last`; or 0 */
    double first, last;
} section_heading;

static shsd_status read_heading(const line_reader *in, section_heading *heading, shsd_error *error)
{
    for (size_t k = 2; k < in->count && k < MOST_FIELDS; k += 3) {
        const char *word = in->field[k];
        int power = IS(word, "R") ? 1 : 2 * (IS(word, "RSQ"));
        if (IS(word, "BITMAP"))
            return BAD_LINE(in, error, "BITMAP tables are not read; write it with R or RSQ");
        if (!power && !IS(word, "FP", "FPRIME"))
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
static shsd_status read_section_row(line_reader *in, const section_heading *heading,
                                    table_columns *c, potential_rows *rows, note_list *notes,
                                    shsd_error *error)
{
    double written = 0;
    if (!columns_fit(&c->list, in))
        return BAD_LINE(in, error, "a row has four columns (index, r, energy, force), not %zu",
                        in->count);
    TRY(lines_number(in, c->r, &written, error));
    double r = heading->power ? spaced_distance(heading, rows->count) : written;
    if (heading->power && fabs(r - written) > 0.01 * heading->last)
        return BAD_LINE(in, error, "r is %g, but the section's N line makes it %g", written, r);
    TRY(potential_rows_add(in, c, r, rows, notes, error));
    return isinf(rows->u[rows->count - 1]) ? SHSD_OK
                                           : lines_number(in, c->force, &(double){0}, error);
}

/* With no `rows` to fill, it only passes over them. */
static shsd_status read_section(line_reader *in, potential_rows *rows, note_list *notes,
                                shsd_error *error)
{
    int64_t count = 0;
    TRY(lines_whole(in, 1, "N", 2, MOST_ROWS, &count, error));
    section_heading heading = {.count = (size_t)count};
    table_columns c = {.r = 1, .u = 2, .force = 3};
    columns_add_words(&c.list, "index r energy force");
    if (rows)
        TRY(read_heading(in, &heading, error));
    for (size_t row = 0; row < heading.count; row++) {
        TRY(lines_next(in, error));
        if (in->count == 0 || !at_table_row(in))
            return BAD_LINE(in, error, "the section ends after %zu of its N = %zu rows", row,
                            heading.count);
        if (rows)
            TRY(read_section_row(in, &heading, &c, rows, notes, error));
    }
    return SHSD_OK;
}

/* Units stand at the top of the file, or above a section. */
static void take_units(const declared_units *top, const declared_units *own, declared_units *units)
{
    memcpy(units->energy, (*own->energy ? own : top)->energy, sizeof units->energy);
    memcpy(units->length, (*own->length ? own : top)->length, sizeof units->length);
}

shsd_status read_lammps_table(line_reader *in, table_titles *titles, const char *wanted,
                              table_request *request, potential_rows *rows, shsd_error *error)
{
    if (request->columns && *request->columns)
        return BAD_LINE(in, error, "this is a LAMMPS table, whose columns cannot be picked");
    const char *keyword = titles->keyword;
    declared_units top = titles->units;
    char listed[200] = "";
    size_t sections = 0;
    for (; in->count > 0; sections++) {
        if (!at_section_heading(in))
            return BAD_LINE(in, error, "the section has more rows than its N says");
        bool chosen = *wanted ? IS(keyword, wanted) : sections == 0;
        if (chosen && rows->count > 0)
            return BAD_LINE(in, error, "this is a second section named %s", keyword);
        if (chosen)
            take_units(&top, &titles->units, &rows->units);
        size_t used = strlen(listed);
        if (snprintf(listed + used, sizeof listed - used, "%s%s", used ? ", " : "", keyword) >=
            (int)(sizeof listed - used))
            memcpy(listed + sizeof listed - 4, "...", 4);
        TRY(read_section(in, chosen ? rows : NULL, request->notes, error));
        TRY(skip_titles(in, titles, error));
    }
    if (!*wanted && sections > 1) {
        request->remedy = TABLE_NEEDS_KEYWORD;
        return FAIL(error, SHSD_BAD_INPUT, "%.200s has %zu sections (%s)", in->path, sections,
                    listed);
    }
    if (rows->count == 0)
        return FAIL(error, SHSD_BAD_INPUT, "%.200s has no section '%.40s', only %s", in->path,
                    wanted, listed);
    return SHSD_OK;
}
