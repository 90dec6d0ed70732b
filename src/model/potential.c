#include "model/potential.h"

#include <string.h>

#include "base/status.h"
#include "io/potential_file.h"
#include "user/potential.h"

static shsd_status open_built_in(potential_shape shape, double chi, potential *u, shsd_error *error)
{
    if (isnan(chi))
        return FAIL(error, SHSD_BAD_INPUT, "--chi is missing; the paper mostly uses --chi 1");
    *u = (potential){.shape = shape,
                     .range = 1,
                     .height = 3 * chi,
                     .largest_force = shape == POTENTIAL_LINEAR ? 3 * chi : 6 * chi};
    return SHSD_OK;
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
    potential_rows_free(&rows);
    return status;
}

void potential_close(potential *u)
{
    if (!u->borrowed)
        spline_free(u->table);
    *u = (potential){0};
}

double potential_energy(const potential *u, double r)
{
    if (r >= u->range)
        return 0;
    if (u->shape == POTENTIAL_TABLE)
        return spline_value(u->table, r);
    return u->shape == POTENTIAL_LINEAR ? u->height * (1 - r) : u->height * (1 - r) * (1 - r);
}
