/* From a table's points to a potential: shifted to end at zero, with a singular core cut off. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "model/potential.h"
#include "model/stability.h"

/* A core that passes the first energy is made straight from the second, where the Boltzmann
 * factor is 1e-13. Time-driven engines would otherwise pay for forces that no pair ever feels. */
static const double SINGULAR_ENERGY = 1000, UNREACHED_ENERGY = 30;

/* A hard core is a jump to twice the singular energy, over this share of its diameter. */
static const double HARD_CORE_WIDTH = 1e-6;

/* A core is hollow if u(0) is this far below the barrier around it. */
static const double HOLLOW = 0.5;

/* Rows that begin within this share of the range need no remark. */
static const double NEAR_ORIGIN = 0.1;

static const double SHORTEST_RANGE = 1e-3, LONGEST_RANGE = 1e3, LARGEST_FORCE = 1e15;

static shsd_status check_points(const double *r, const double *energy, size_t count,
                                shsd_error *error)
{
    if (count < 2 || count > INT32_MAX)
        return FAIL(error, SHSD_BAD_INPUT, "a table needs two rows or more, and has %zu", count);
    for (size_t k = 0; k < count; k++) {
        bool in_core = energy[k] == INFINITY && k + 1 < count && (k == 0 || isinf(energy[k - 1]));
        if (!isfinite(r[k]) || !(in_core || isfinite(energy[k] - energy[count - 1])))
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

/* The rows, with room for two more before them. */
typedef struct {
    double *r, *energy;
    size_t count;
} table;

static void drop_first(table *t, size_t rows)
{
    *t = (table){t->r + rows, t->energy + rows, t->count - rows};
}

static void put_first(table *t, double r, double energy)
{
    *t = (table){t->r - 1, t->energy - 1, t->count + 1};
    *t->r = r;
    *t->energy = energy;
}

/* A row just outside the wall keeps the slope there from being the wall's. */
static shsd_status add_hard_core(table *t, potential *u, shsd_error *error)
{
    double diameter = *t->r, contact = *t->energy, width = HARD_CORE_WIDTH * diameter;
    if (t->count > 1 && t->r[1] > diameter + 2 * width) {
        monotone_spline *outside = spline_create(t->r, t->energy, t->count);
        if (!outside)
            return OUT_OF_MEMORY(error);
        *t->r += width;
        *t->energy = spline_value(outside, *t->r);
        spline_free(outside);
        put_first(t, diameter, contact);
    }
    put_first(t, diameter - width, 2 * SINGULAR_ENERGY);
    explain(notes_new(&u->notes),
            "the potential has a hard core of diameter %g, where its first finite row is",
            diameter);
    return SHSD_OK;
}

/* Infinite rows are no hard core if no pair gets near them, or if there is one at r = 0 alone,
 * close to the next, as in a table of 1/r. */
static shsd_status settle_core(table *t, potential *u, shsd_error *error)
{
    size_t infinite = 0;
    while (isinf(t->energy[infinite]))
        infinite++;
    bool pole = infinite == 1 && t->r[0] == 0 && t->r[1] < NEAR_ORIGIN * u->range;
    drop_first(t, infinite);
    if (infinite > 0 && !pole && *t->energy < UNREACHED_ENERGY)
        return add_hard_core(t, u, error);
    size_t first = first_row_kept(t->energy, t->count);
    drop_first(t, first);
    if (first > 0 || infinite > 0)
        explain(notes_new(&u->notes),
                "the potential's core is continued as a straight line below r = %g", *t->r);
    else if (*t->r > NEAR_ORIGIN * u->range)
        explain(notes_new(&u->notes),
                "the potential is continued as a straight line below its first row, r = %g", *t->r);
    return SHSD_OK;
}

/* Empty unless u falls towards r = 0. */
static shsd_error describe_hollow(const table *t, const potential *u)
{
    size_t peak = 0;
    for (size_t k = 0; k < t->count; k++)
        peak = t->energy[k] > t->energy[peak] ? k : peak;
    shsd_error words = {""};
    if (t->energy[peak] > fmax(u->height, 0) + HOLLOW)
        explain(
            &words,
            "the core is hollow: u falls from %.4g at r = %g to %.4g at r = 0, so particles can "
            "sit inside each other; rows that only fill the core should be deleted",
            t->energy[peak], t->r[peak], u->height);
    return words;
}

static shsd_status check_core(const table *t, potential *u, shsd_error *error)
{
    shsd_error cause, hollow = describe_hollow(t, u);
    if (check_stability(u, &cause) == SHSD_OK) {
        if (*hollow.message)
            explain(notes_new(&u->notes), "%s", hollow.message);
        return SHSD_OK;
    }
    if (*t->r > 0)
        explain_further(&cause,
                        "u(0) is extrapolated from the first rows, which have u = %.4g at r = %g "
                        "and %.4g at %g",
                        t->energy[0], t->r[0], t->energy[1], t->r[1]);
    else if (*hollow.message)
        explain_further(&cause, "%s", hollow.message);
    return FAIL(error, SHSD_BAD_INPUT, "%s", cause.message);
}

static shsd_status fit(table t, potential *u, shsd_error *error)
{
    while (t.count > 1 && t.energy[t.count - 2] == 0)
        t.count--;
    if (t.count == 1)
        return FAIL(error, SHSD_BAD_INPUT, "u is the same at every r; free flight is chi = 0");
    u->range = t.r[t.count - 1];
    if (u->range < SHORTEST_RANGE || u->range > LONGEST_RANGE)
        return FAIL(error, SHSD_BAD_INPUT, "the range is %g; in units of D it must be %g to %g",
                    u->range, SHORTEST_RANGE, LONGEST_RANGE);

    TRY(settle_core(&t, u, error));
    u->table = spline_create(t.r, t.energy, t.count);
    if (!u->table)
        return OUT_OF_MEMORY(error);
    u->height = u->table->pieces[0].value;
    u->largest_force = u->table->steepest;
    u->attracts = u->table->stretch_count > 1;
    if (!(u->largest_force <= LARGEST_FORCE) || !isfinite(u->height))
        return FAIL(error, SHSD_BAD_INPUT,
                    "the force passes the limit of %g; for a hard core write u = inf",
                    LARGEST_FORCE);
    return check_core(&t, u, error);
}

shsd_status potential_tabulate(const double *r, const double *energy, size_t count, potential *u,
                               shsd_error *error)
{
    *u = (potential){.shape = POTENTIAL_TABLE};
    TRY(check_points(r, energy, count, error));
    double *memory = calloc(2 * (count + 2), sizeof *memory), last = energy[count - 1];
    if (!memory)
        return OUT_OF_MEMORY(error);
    table t = {memory + 2, memory + count + 4, count};
    memcpy(t.r, r, count * sizeof *r);
    for (size_t k = 0; k < count; k++)
        t.energy[k] = energy[k] - last;
    if (last != 0)
        explain(notes_new(&u->notes),
                "the potential's table does not end at u = 0, so it is shifted by %g", -last);

    shsd_status status = fit(t, u, error);
    free(memory);
    if (status != SHSD_OK)
        potential_close(u);
    return status;
}
