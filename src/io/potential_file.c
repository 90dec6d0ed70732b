#include "io/potential_file.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/status.h"
#include "io/lammps_table.h"
#include "io/number.h"
#include "io/table_forces.h"

enum { MOST_BYTES = 100000000 };

static shsd_status pick_column(const line_reader *in, const column_list *c, const char *name,
                               int *index, shsd_error *error)
{
    uint64_t number = 0;
    size_t found = 0;
    if (parse_whole(name, &number)) {
        found = number >= 1 && number <= c->count;
        *index = found ? (int)number - 1 : NO_COLUMN;
    } else {
        for (size_t k = 0; *name && k < c->count; k++)
            if (IS(name, c->each[k].name) && !found++)
                *index = (int)k;
        if (!found && *name)
            found = FIND_COLUMN(c, index, name);
    }
    if (found != 1)
        return BAD_LINE(in, error, "%s of the %zu columns is '%.40s'",
                        found ? "more than one" : "none", c->count, name);
    return SHSD_OK;
}

/* A force that the header names may be that of another energy, so it is not taken. */
static shsd_status pick_columns(const line_reader *in, const char *choice, table_columns *c,
                                shsd_error *error)
{
    line_reader names = {0};
    copy_shortened(choice, names.text, sizeof names.text);
    lines_split_at(&names, ',');
    if (names.count != 2 && names.count != 3)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the columns to read are those of r and u, as in 1,6, and then perhaps that of "
                    "the force; not '%.40s'",
                    choice);
    c->force = NO_COLUMN;
    for (size_t k = 0; k < names.count; k++)
        TRY(pick_column(in, &c->list, names.field[k], (int *[]){&c->r, &c->u, &c->force}[k],
                        error));
    if (c->r == c->u || c->force == c->r || c->force == c->u)
        return FAIL(error, SHSD_BAD_INPUT, "'%.40s' picks one column twice", choice);
    return SHSD_OK;
}

/* Picking two columns helps only if the next row has as many as the first. */
static shsd_status refuse_unnamed(line_reader *in, table_columns *c, table_request *request,
                                  shsd_error *error)
{
    shsd_error ambiguous;
    lines_explain(in, &ambiguous, "there are %zu columns, and no header that names r and u%s",
                  c->list.count,
                  strchr(in->text, ',') ? " (decimal commas need ; between columns)" : "");
    TRY(lines_next(in, error));
    if (!columns_fit(&c->list, in))
        return BAD_LINE(in, error,
                        "this line does not have the %zu columns of the first row. The formats "
                        "that are read are columns with r and u in each row (text, CSV, GROMACS's "
                        "xvg, VOTCA's pot), and LAMMPS's pair tables",
                        c->list.count);
    request->remedy = TABLE_NEEDS_COLUMNS;
    return FAIL(error, SHSD_BAD_INPUT, "%s", ambiguous.message);
}

static void note_guess(const line_reader *in, const table_columns *c, note_list *notes)
{
    explain(notes_new(notes), "%.200s: the columns under '%s' and '%s' are taken as r and u",
            in->path, c->list.each[c->r].name, c->list.each[c->u].name);
}

static shsd_status choose_columns(line_reader *in, const table_titles *t, table_columns *c,
                                  table_request *request, shsd_error *error)
{
    bool named = name_columns(in, t, c);
    if (request->columns && *request->columns)
        return pick_columns(in, request->columns, c, error);
    if (c->r != NO_COLUMN && c->u != NO_COLUMN) {
        if (name_is_qualified(&c->list.each[c->r]) || name_is_qualified(&c->list.each[c->u]))
            note_guess(in, c, request->notes);
        return SHSD_OK;
    }
    if (t->weight > 0 && (header_lacks_energy(t) || (c->force != NO_COLUMN && c->list.count == 2)))
        return BAD_LINE(in, error,
                        "the header names a force and no energy. Give the energy, which is the "
                        "integral of the force from r outwards, in a column named u");
    if (c->list.count != 2)
        return refuse_unnamed(in, c, request, error);
    bool has_header = named && !t->doubtful && (!t->commented || c->r != NO_COLUMN);
    c->r = 0, c->u = 1, c->force = NO_COLUMN;
    if (has_header)
        note_guess(in, c, request->notes);
    return SHSD_OK;
}

/* A comment that looks like a row may be one that a spreadsheet could not calculate. */
static shsd_status read_rows(line_reader *in, table_columns *c, commented_rows commented,
                             potential_rows *rows, note_list *notes, shsd_error *error)
{
    for (bool comment = false; in->count > 0;) {
        double x = 0;
        if (!comment) {
            TRY(columns_read_row(&c->list, in, error));
            TRY(lines_number(in, c->r, &x, error));
            TRY(potential_rows_add(in, c, x, rows, notes, error));
        } else if (columns_fit(&c->list, in) && lines_number(in, c->u, &x, NULL) == SHSD_OK) {
            commented.first = commented.count++ ? commented.first : in->number;
        } else {
            count_commented_row(in, in->text, c->list.separator, &commented);
        }
        TRY(lines_next_or_comment(in, &comment, error));
    }
    if (commented.count > 0)
        explain(notes_new(notes), "%.200s:%zu: %zu row%s left out as a comment", in->path,
                commented.first, commented.count,
                commented.count > 1 ? "s from here on are" : " is");
    return SHSD_OK;
}

static void note_missing_forces(const potential_rows *rows, const char *path, note_list *notes)
{
    size_t missing = 0;
    for (size_t k = 0; k < rows->count; k++)
        missing += isnan(rows->force[k]) && isfinite(rows->u[k]) && rows->r[k] > 0;
    if (missing > 0)
        explain(notes_new(notes),
                "%.200s: in %zu of the %zu rows the force is no finite number, so it is not "
                "compared with the energy there",
                path, missing, rows->count);
}

static shsd_status read_columns(line_reader *in, const table_titles *t, table_request *request,
                                potential_rows *rows, shsd_error *error)
{
    table_columns c;
    TRY(choose_columns(in, t, &c, request, error));
    columns_use(&c.list, c.r);
    columns_use(&c.list, c.u);
    columns_use(&c.list, c.force);
    columns_note_unused(&c.list, in->path, request->notes);
    if (t->doubtful)
        explain(notes_new(request->notes),
                "%.200s:%zu: this line is taken as a title, and not as a row", in->path,
                t->doubtful);
    rows->units = t->units;
    units_from_header(t, &c, &rows->units);
    TRY(read_rows(in, &c, t->commented_rows, rows, request->notes, error));
    if (c.force != NO_COLUMN)
        note_missing_forces(rows, in->path, request->notes);
    return SHSD_OK;
}

static shsd_status read_table(line_reader *in, const char *keyword, table_request *request,
                              potential_rows *rows, shsd_error *error)
{
    table_titles titles;
    TRY(skip_titles(in, &titles, error));
    if (at_section_heading(in))
        return read_lammps_table(in, &titles, keyword, request, rows, error);
    if (in->count == 0)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s has no rows of r and u%s", in->path,
                    titles.commented_rows.count
                        ? ": a line that begins with # is a comment, unless that cell is in quotes"
                        : "");
    if (*keyword)
        return BAD_LINE(in, error, "rows begin with no N line, so there is no section '%.40s'",
                        keyword);
    return read_columns(in, &titles, request, rows, error);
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

static void convert(potential_rows *rows, double kt, double length)
{
    for (size_t k = 0; k < rows->count; k++) {
        rows->r[k] /= length;
        rows->u[k] /= kt;
        rows->force[k] *= length / kt;
    }
}

shsd_status potential_rows_read(table_request *request, potential_rows *rows, shsd_error *error)
{
    *rows = (potential_rows){0};
    char *path = strdup(request->name);
    if (!path)
        return OUT_OF_MEMORY(error);
    const char *keyword = cut_keyword(path);
    line_reader in;
    shsd_status status = lines_open(&in, path, MOST_BYTES, error);
    request->remedy = status == SHSD_OK ? TABLE_NO_REMEDY : TABLE_NOT_OPENED;
    if (status == SHSD_OK) {
        status = read_table(&in, keyword, request, rows, error);
        lines_close(&in);
    }
    if (status == SHSD_OK) {
        convert(rows, request->kt ? request->kt : 1, request->length ? request->length : 1);
        reconcile_with_forces(rows, path, request->notes);
    }
    free(path);
    return status;
}
