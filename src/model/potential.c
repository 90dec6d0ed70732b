#include "model/potential.h"

potential potential_core_to(potential_shape shape, double chi, double range)
{
    return (potential){.shape = shape,
                       .range = range,
                       .height = 3 * chi,
                       .largest_force = (shape == POTENTIAL_LINEAR ? 3 : 6) * chi / range};
}

potential potential_core(potential_shape shape, double chi)
{
    return potential_core_to(shape, chi, 1);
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
    double depth = 1 - r / u->range;
    return u->shape == POTENTIAL_LINEAR ? u->height * depth : u->height * depth * depth;
}

double potential_steepest(const potential *u, double from, double to)
{
    if (u->shape == POTENTIAL_TABLE && from < u->range)
        return spline_steepest(u->table, from, to);
    return potential_force(u, from);
}
