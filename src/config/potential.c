#include "config/potential.h"

#include <string.h>

#include "base/status.h"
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

static shsd_status tabulate_rows(const shsd_options *options, const potential_rows *rows,
                                 potential *u, shsd_error *error)
{
    if (!isnan(options->chi))
        return FAIL(error, SHSD_BAD_INPUT,
                    "leave out --chi: the file %.300s gives the strength of the potential itself",
                    options->potential);
    shsd_error cause;
    shsd_status status = potential_tabulate(rows->r, rows->u, rows->count, u, &cause);
    if (status != SHSD_OK)
        explain(error, "%.200s: %s", options->potential, cause.message);
    return status;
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

shsd_status potential_open(const shsd_options *options, potential *u, shsd_error *error)
{
    *u = (potential){0};
    if (options->tabulated) {
        *u = *options->tabulated;
        u->borrowed = true;
        return SHSD_OK;
    }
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

    potential_rows rows;
    shsd_status status = potential_rows_read(options->potential, &rows, error);
    if (status == SHSD_OK)
        status = tabulate_rows(options, &rows, u, error);
    else if (error && status == SHSD_BAD_INPUT && !rows.opened)
        explain_unopened(options->potential, error);
    potential_rows_free(&rows);
    return status;
}
