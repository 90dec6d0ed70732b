#include "engine/exact/events/path.h"

/* Unlike fmin() and fmax(), these need no call. */
static double lesser(double a, double b)
{
    return a < b ? a : b;
}

static double greater(double a, double b)
{
    return a > b ? a : b;
}

/* Positive if the line of the path cuts the sphere of radius r. */
static double discriminant(path p, double r)
{
    return p.dot * p.dot - p.speed_square * (p.square - r * r);
}

/* When an approaching pair comes in to distance r. This root loses no digits. */
static double time_in_to(path p, double r)
{
    return greater(0, p.square - r * r) / (sqrt(greater(0, discriminant(p, r))) - p.dot);
}

static double time_out_to(path p, double r)
{
    return greater(0, sqrt(greater(0, discriminant(p, r))) - p.dot) / p.speed_square;
}

static double distance_at(path p, double t)
{
    return sqrt(greater(0, p.square + t * (2 * p.dot + t * p.speed_square)));
}

/* The built-in cores rise only on the way in, and can be inverted. */
static double core_collision_time(const potential *u, path p, double budget)
{
    if (p.dot >= 0)
        return INFINITY;
    double depth = 1 - lesser(sqrt(p.square) / u->range, 1), share = budget / u->height;
    depth = u->shape == POTENTIAL_LINEAR ? depth + share : sqrt(depth * depth + share);
    double r = u->range * (1 - depth);
    return r > 0 && discriminant(p, r) > 0 ? time_in_to(p, r) : INFINITY;
}

/* Goes straight from one distance to another, taking each rise of u from the budget. Returns the
 * distance at which the budget runs out, or -1. */
static double climb(const potential *u, double from, double to, double *budget)
{
    const monotone_spline *table = u->table;
    bool inward = to < from;
    for (size_t k = 0; k < table->stretch_count; k++) {
        size_t stretch = inward ? table->stretch_count - 1 - k : k;
        const spline_piece *inner = &table->pieces[table->turns[stretch]];
        const spline_piece *outer = &table->pieces[table->turns[stretch + 1]];
        double low = greater(inner->start, lesser(from, to));
        double high = lesser(outer->start, greater(from, to));
        if (low >= high || (inner->value > outer->value) != inward)
            continue;
        double foot = potential_energy(u, inward ? high : low);
        double rise = potential_energy(u, inward ? low : high) - foot;
        if (rise > *budget)
            return lesser(high, greater(low, spline_solve(table, stretch, foot + *budget)));
        *budget -= rise;
    }
    return -1;
}

static double table_collision_time(const potential *u, path p, double budget, double horizon)
{
    if (p.speed_square == 0)
        return INFINITY;
    double turning_time = -p.dot / p.speed_square, r = sqrt(p.square);
    if (turning_time > 0) {
        double nearest = distance_at(p, lesser(turning_time, horizon));
        double stop = nearest < r ? climb(u, r, nearest, &budget) : -1;
        if (stop >= 0)
            return time_in_to(p, stop);
        r = nearest;
    }
    if (!u->attracts || turning_time >= horizon)
        return INFINITY;
    double stop = climb(u, r, greater(r, distance_at(p, horizon)), &budget);
    return stop >= 0 ? time_out_to(p, stop) : INFINITY;
}

double steady_collision_time(double rate, double range, path p, double budget)
{
    double reach = range * range;
    if (rate == 0)
        return INFINITY;
    if (p.speed_square == 0)
        return p.square < reach ? budget / rate : INFINITY;
    if (p.square >= reach && (p.dot >= 0 || discriminant(p, range) <= 0))
        return INFINITY;
    double time = (p.square > reach ? time_in_to(p, range) : 0) + budget / rate;
    return time < time_out_to(p, range) ? time : INFINITY;
}

/* u rises on the way in below the bond's length, and on the way out beyond it. The budget is
 * counted in squares of the stretch. */
double bond_collision_time(const bond_type *type, path p, double budget)
{
    if (p.speed_square == 0 || type->stiffness == 0)
        return INFINITY;
    double left = 2 * budget / type->stiffness, r = sqrt(p.square);
    if (p.dot < 0) {
        double first = greater(0, type->length - r);
        r = distance_at(p, -p.dot / p.speed_square);
        double last = greater(0, type->length - r), rise = last * last - first * first;
        if (rise > left)
            return time_in_to(p, type->length - sqrt(first * first + left));
        left -= rise;
    }
    double stretch = greater(0, r - type->length);
    return time_out_to(p, type->length + sqrt(stretch * stretch + left));
}

double kernel_collision_time(const collision_law *law, path p, double budget, double horizon)
{
    switch (law->kernel) {
    case KERNEL_SHSD:
        return law->potential.shape == POTENTIAL_TABLE
                   ? table_collision_time(&law->potential, p, budget, horizon)
                   : core_collision_time(&law->potential, p, budget);
    case KERNEL_TRADITIONAL:
        return steady_collision_time(law->coefficient * sqrt(p.speed_square), law->range, p,
                                     budget);
    case KERNEL_APPROACHING: {
        double time = steady_collision_time(law->coefficient, law->range, p, budget);
        return p.dot + time * p.speed_square < 0 ? time : INFINITY;
    }
    default:
        return steady_collision_time(law->coefficient, law->range, p, budget);
    }
}
