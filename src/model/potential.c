#include "model/potential.h"

potential potential_core(potential_shape shape, double chi)
{
    return (potential){.shape = shape,
                       .range = 1,
                       .height = 3 * chi,
                       .largest_force = shape == POTENTIAL_LINEAR ? 3 * chi : 6 * chi};
}

void potential_close(potential *u)
{
    if (!u->borrowed) {
        spline_free(u->table);
        notes_close(&u->notes);
    }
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

double potential_steepest(const potential *u, double from, double to)
{
    if (u->shape == POTENTIAL_TABLE && from < u->range)
        return spline_steepest(u->table, from, to);
    return potential_force(u, from);
}
