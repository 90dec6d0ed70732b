#include "io/table_forces.h"

#include <math.h>

#include "base/status.h"

static const double UNREACHED_ENERGY = 30; /* no pair gets there, so errors there do not matter */

/* By which the forces' integral may miss the energies: a share of them, and a little for rounding.
 */
static const double RELATIVE_MISFIT = 0.02, ABSOLUTE_MISFIT = 0.005;

/* An interval that is this much narrower than the one before is a jump that is meant. */
static const double NARROW = 0.1;

/* With no forces to go by, a step is a last interval this much steeper than the one before. */
static const double STEEP = 4;

static double width(const potential_rows *t, size_t k)
{
    return t->r[k + 1] - t->r[k];
}

static double drop(const potential_rows *t, size_t k)
{
    return t->u[k] - t->u[k + 1];
}

/* The row from which u keeps its last value. */
static size_t cutoff_row(const potential_rows *t)
{
    size_t row = t->count - 1;
    while (row > 0 && t->u[row - 1] == t->u[row])
        row--;
    return row;
}

typedef struct {
    double r, by_force, by_energy; /* the work from the cutoff to r */
} disagreement;

/* Integrates the forces inwards from a row, by the trapezoid rule. That is off by at most half the
 * change of the force times the width, if the force is monotone between rows. */
static bool disagree(const potential_rows *t, size_t from, disagreement *worst)
{
    double work = 0, energy = 0, slack = ABSOLUTE_MISFIT, largest = 0, excess = 0;
    for (size_t k = from; k-- > 0 && t->u[k] - t->u[from] < UNREACHED_ENERGY;) {
        double mean = (t->force[k] + t->force[k + 1]) / 2;
        if (isnan(mean))
            continue;
        work += mean * width(t, k);
        energy += drop(t, k);
        slack += fabs(t->force[k] - mean) * width(t, k);
        largest = fmax(largest, fabs(energy));
        double miss = fabs(work - energy) / (slack + RELATIVE_MISFIT * largest);
        if (miss > excess) {
            excess = miss;
            *worst = (disagreement){t->r[k], work, energy};
        }
    }
    return excess > 1;
}

/* LAMMPS's pair_write gives u = 0 and no force from the cutoff on, so an unshifted potential ends
 * in a step that its dynamics never feels. */
static bool ends_in_unfelt_step(const potential_rows *t, size_t end)
{
    double force = t->force[end - 1], h = width(t, end - 1);
    return t->u[end] == 0 && t->force[end] == 0 && force != 0 &&
           fabs(drop(t, end - 1) - force * h / 2) > 1.5 * fabs(force) * h &&
           !disagree(t, end - 1, &(disagreement){0});
}

/* The force goes on in a line through the two rows before the cutoff. */
static void remove_step(potential_rows *t, size_t end, const char *path, note_list *notes)
{
    double step = drop(t, end - 1), h = width(t, end - 1), force = t->force[end - 1];
    double change = (force - t->force[end - 2]) * h / width(t, end - 2);
    double shift = (fabs(change) < fabs(force) ? force + change / 2 : force / 2) * h - step;
    for (size_t k = 0; k < end; k++)
        t->u[k] += shift;
    explain(notes_new(notes),
            "%.200s: u steps from %.4g kT to 0 at the cutoff, r = %g D, but the force has no such "
            "step; as in molecular dynamics it is left out, by adding %.4g kT to u",
            path, step, t->r[end], shift);
}

static bool ends_in_steep_step(const potential_rows *t, size_t end)
{
    double before = fabs(drop(t, end - 2)) / width(t, end - 2);
    return t->u[end] == 0 && isnan(t->force[end - 1]) && before > 0 &&
           fabs(drop(t, end - 1)) / width(t, end - 1) > STEEP * before;
}

void reconcile_with_forces(potential_rows *t, const char *path, note_list *notes)
{
    size_t end = cutoff_row(t);
    if (end >= 3 && isfinite(t->u[end - 2]) && width(t, end - 1) > NARROW * width(t, end - 2)) {
        if (ends_in_unfelt_step(t, end))
            remove_step(t, end, path, notes);
        else if (ends_in_steep_step(t, end))
            explain(notes_new(notes),
                    "%.200s: u steps from %.4g kT to 0 just below r = %g D, and pairs feel that "
                    "step. For a potential that is cut off as in molecular dynamics, delete the "
                    "rows from there on",
                    path, drop(t, end - 1), t->r[end]);
    }
    disagreement d = {0};
    if (disagree(t, t->count - 1, &d))
        explain(notes_new(notes),
                "%.200s: the force is not the slope of the energy: from r = %g D outwards it does "
                "%.4g kT of work, but u falls by %.4g kT. The energy is used; molecular dynamics "
                "would use the force",
                path, d.r, d.by_force, d.by_energy);
}
