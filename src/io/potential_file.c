#include "io/potential_file.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/status.h"
#include "io/lammps_table.h"

enum { MOST_BYTES = 100000000 };

static shsd_status read_columns(line_reader *in, table_header header, potential_rows *rows,
                                shsd_error *error)
{
    if (header.names_force_alone && (header.count == in->count || header.names_r))
        return BAD_LINE(in, error,
                        "the header names a force and no energy. Give the energy, which is the "
                        "integral of the force from r outwards, in a column named u");
    if (!header.names_both || header.count != in->count)
        header = (table_header){.count = 2, .r = 0, .u = 1};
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
        TRY(potential_rows_add(in, rows, r, u, error));
        TRY(lines_next(in, error));
    }
    return SHSD_OK;
}

static shsd_status read_table(line_reader *in, const char *wanted, potential_rows *rows,
                              shsd_error *error)
{
    table_title last;
    TRY(skip_titles(in, &last, error));
    if (at_section_heading(in))
        return read_lammps_table(in, last, wanted, rows, error);
    if (in->count == 0)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s has no rows of r and u", in->path);
    if (*wanted)
        return BAD_LINE(in, error, "rows begin with no N line, so there is no section '%.40s'",
                        wanted);
    return read_columns(in, last.header, rows, error);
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

shsd_status potential_rows_read(const char *name, potential_rows *rows, shsd_error *error)
{
    *rows = (potential_rows){0};
    char *path = strdup(name);
    if (!path)
        return OUT_OF_MEMORY(error);
    const char *keyword = cut_keyword(path);
    line_reader in;
    shsd_status status = lines_open(&in, path, MOST_BYTES, error);
    rows->opened = status == SHSD_OK;
    if (status == SHSD_OK) {
        status = read_table(&in, keyword, rows, error);
        lines_close(&in);
    }
    free(path);
    return status;
}
