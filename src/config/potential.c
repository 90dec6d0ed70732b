#include "config/potential.h"

#include <string.h>

#include "base/status.h"
#include "config/file_units.h"
#include "io/potential_file.h"
#include "io/spelling.h"

static shsd_status open_built_in(potential_shape shape, double chi, potential *u, shsd_error *error)
{
    if (isnan(chi))
        return FAIL(error, SHSD_BAD_INPUT, "--chi is missing; the paper mostly uses --chi 1");
    *u = potential_core(shape, chi);
    return SHSD_OK;
}

bool potential_is_file(const char *value)
{
    return *value && strcmp(value, "linear") != 0 && strcmp(value, "quadratic") != 0;
}

static void explain_unopened(const char *name, shsd_error *error)
{
    shsd_error cause = *error;
    spelling s = {.word = name};
    spelling_consider(&s, "linear");
    spelling_consider(&s, "quadratic");
    if (s.nearest)
        explain(error, "--potential: %s; did you mean '%s'?", cause.message, s.nearest);
    else
        explain(error, "--potential takes %s or FILE[:KEYWORD]; %s", s.choices, cause.message);
}

static shsd_status read_rows(const shsd_options *options, potential_rows *rows, note_list *notes,
                             shsd_error *error)
{
    table_request request = {.name = options->potential,
                             .columns = options->table_columns,
                             .kt = table_units(options).kt,
                             .length = table_units(options).length,
                             .notes = notes};
    shsd_status status = potential_rows_read(&request, rows, error);
    if (request.remedy == TABLE_NOT_OPENED && error)
        explain_unopened(options->potential, error);
    if (request.remedy == TABLE_NEEDS_KEYWORD)
        return advise(status, error, "choose one with --potential FILE:KEYWORD");
    if (request.remedy == TABLE_NEEDS_COLUMNS)
        return advise(status, error, "pick them with --table-columns R,U, counting from 1");
    return status;
}

/* Empty if the file declares none that the options leave open. */
static shsd_error unconverted_units(const shsd_options *options, const declared_units *units)
{
    shsd_error words = {""};
    if (*units->energy && !table_units(options).has_kt)
        explain_further(&words,
                        "the table gives energies in %s, which are taken as kT: give kT in them "
                        "with --table-kt",
                        units->energy);
    if (*units->length && !table_units(options).has_length)
        explain_further(&words,
                        "the table gives distances in %s, which are taken as D: give D in them "
                        "with --table-length",
                        units->length);
    return words;
}

static shsd_status tabulate_rows(const shsd_options *options, const potential_rows *rows,
                                 potential *u, note_list *notes, shsd_error *error)
{
    if (!isnan(options->chi))
        return FAIL(error, SHSD_BAD_INPUT,
                    "leave out --chi: the file %.300s gives the strength of the potential itself",
                    options->potential);
    shsd_error cause, units = unconverted_units(options, &rows->units);
    shsd_status status = potential_tabulate(rows->r, rows->u, rows->count, u, &cause);
    if (status != SHSD_OK)
        return FAIL(error, status, "%.200s: %s%s%s", options->potential, cause.message,
                    *units.message ? "; " : "", units.message);
    if (*units.message)
        explain(notes_new(notes), "%s", units.message);
    notes_append(notes, &u->notes);
    notes_close(&u->notes);
    u->notes = *notes;
    return SHSD_OK;
}

static shsd_status open_file(const shsd_options *options, potential *u, shsd_error *error)
{
    potential_rows rows;
    note_list notes = {0};
    shsd_status status = read_rows(options, &rows, &notes, error);
    if (status == SHSD_OK)
        status = tabulate_rows(options, &rows, u, &notes, error);
    if (status != SHSD_OK)
        notes_close(&notes);
    potential_rows_free(&rows);
    return status;
}

shsd_status potential_open(const shsd_options *options, potential *u, shsd_error *error)
{
    *u = (potential){0};
    if (options->tabulated) {
        *u = *options->tabulated;
        u->borrowed = true;
        return SHSD_OK;
    }
    TRY(check_file_options(options, error));
    if (options->user_potential.function) {
        if (*options->potential || !isnan(options->chi))
            return FAIL(error, SHSD_BAD_INPUT,
                        "leave out --chi and --potential: a function gives the potential");
        return potential_sample(options->user_potential.function, options->user_potential.context,
                                options->user_potential.range, u, error);
    }
    if (!*options->potential || strcmp(options->potential, "linear") == 0)
        return open_built_in(POTENTIAL_LINEAR, options->chi, u, error);
    if (strcmp(options->potential, "quadratic") == 0)
        return open_built_in(POTENTIAL_QUADRATIC, options->chi, u, error);
    return open_file(options, u, error);
}

void note_potential(const shsd_options *options, const potential *u, note_list *notes)
{
    double kt = options->temperature;
    notes_append(notes, &u->notes);
    if (u->shape != POTENTIAL_TABLE || kt == 0 || kt == 1 || table_units(options).has_kt)
        return;
    shsd_error remedy;
    explain(&remedy, options->user_potential.function ? "divide u by %g" : "add --table-kt %g", kt);
    explain(
        notes_new(notes),
        "the potential is u/kT at any temperature, so --temperature %g changes only the speeds, "
        "and not the structure or p/(n kT); for the fluid of molecular dynamics at that kT, %s",
        kt, remedy.message);
}
