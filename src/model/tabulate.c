/* From a table's points to a potential: shifted to end at zero, with a singular core cut off. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/status.h"
#include "model/potential.h"
#include "model/stability.h"

/* A core that passes the first energy is made straight from the second, where the Boltzmann
 * factor is 1e-13. Time-driven engines would otherwise pay for forces that no pair ever feels. */
static const double SINGULAR_ENERGY = 1000, UNREACHED_ENERGY = 30;

static const double SHORTEST_RANGE = 1e-3, LONGEST_RANGE = 1e3, LARGEST_FORCE = 1e15;

static shsd_status check_points(const double *r, const double *energy, size_t count,
                                shsd_error *error)
{
    if (count < 2 || count > INT32_MAX)
        return FAIL(error, SHSD_BAD_INPUT, "a table needs two rows or more, and has %zu", count);
    for (size_t k = 0; k < count; k++) {
        if (!isfinite(r[k]) || !isfinite(energy[k] - energy[count - 1]))
            return FAIL(error, SHSD_BAD_INPUT, "row %zu of the table is not finite", k + 1);
        if (r[k] < 0 || (k > 0 && r[k] - r[k - 1] <= 1e-14 * r[k] + 1e-30))
            return FAIL(error, SHSD_BAD_INPUT,
                        "r must rise from 0 or above, and does not in row %zu", k + 1);
    }
    return SHSD_OK;
}

/* The innermost row that a pair could reach: the foot of a wall that rises all the way to the
 * singular energy. */
static size_t first_row_kept(const double *energy, size_t count)
{
    size_t row = count - 1;
    while (row > 0 && energy[row] <= SINGULAR_ENERGY)
        row--;
    if (energy[row] <= SINGULAR_ENERGY)
        return 0;
    while (energy[row + 1] >= UNREACHED_ENERGY && energy[row + 1] < energy[row])
        row++;
    return row;
}

static void add_note(potential *u, const char *words, double value)
{
    shsd_error note;
    explain(&note, "%s%s%s %g", u->note, *u->note ? "; " : "", words, value);
    snprintf(u->note, sizeof u->note, "%.255s", note.message);
}

static shsd_status fit(const double *r, const double *energy, size_t count, potential *u,
                       shsd_error *error)
{
    while (count > 1 && energy[count - 2] == 0)
        count--;
    if (count == 1)
        return FAIL(error, SHSD_BAD_INPUT, "u is the same at every r; free flight is chi = 0");
    u->range = r[count - 1];
    if (u->range < SHORTEST_RANGE || u->range > LONGEST_RANGE)
        return FAIL(error, SHSD_BAD_INPUT, "the range is %g; in units of D it must be %g to %g",
                    u->range, SHORTEST_RANGE, LONGEST_RANGE);

    size_t first = first_row_kept(energy, count);
    if (first > 0)
        add_note(u, "the potential's core is continued as a straight line below r =", r[first]);
    else if (r[0] > 0.1 * u->range)
        add_note(u, "the potential is continued as a straight line below its first row, r =", r[0]);
    u->table = spline_create(r + first, energy + first, count - first);
    if (!u->table)
        return OUT_OF_MEMORY(error);
    u->height = u->table->pieces[0].value;
    u->largest_force = u->table->steepest;
    u->attracts = u->table->stretch_count > 1;
    if (!(u->largest_force <= LARGEST_FORCE) || !isfinite(u->height))
        return FAIL(error, SHSD_BAD_INPUT,
                    "the force passes the limit of %g; hard spheres are chi = inf", LARGEST_FORCE);
    return check_stability(u, error);
}

shsd_status potential_tabulate(const double *r, const double *energy, size_t count, potential *u,
                               shsd_error *error)
{
    *u = (potential){.shape = POTENTIAL_TABLE};
    TRY(check_points(r, energy, count, error));
    double *shifted = calloc(count, sizeof *shifted), last = energy[count - 1];
    if (!shifted)
        return OUT_OF_MEMORY(error);
    for (size_t k = 0; k < count; k++)
        shifted[k] = energy[k] - last;
    if (last != 0)
        add_note(u, "the potential's table does not end at u = 0, so it is shifted by", -last);

    shsd_status status = fit(r, shifted, count, u, error);
    free(shifted);
    if (status != SHSD_OK)
        potential_close(u);
    return status;
}
