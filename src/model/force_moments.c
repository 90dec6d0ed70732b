#include "model/force_moments.h"

#include <math.h>

#include "base/portable.h"

/* exp(-u) is taken as constant below the first energy, and is negligible above the second. */
static const double DEEPEST_ENERGY = -2, HIGHEST_ENERGY = 80;

/* With this many pairs seen where the force is steep, the virial's skewness is 0.1. */
static const double FEWEST_VISITS = 100;

static void add_shell(force_moments *m, double r, double volume, double energy, double slope)
{
    double weight = portable_exp(-fmax(DEEPEST_ENERGY, energy)), force = fabs(slope);
    m->force += volume * force;
    m->dilute_force += volume * force * weight;
    m->dilute_squared += volume * force * force * weight;
    m->dilute_cubed += volume * force * force * force * weight;
    m->leverage += volume * r * force * force * weight;
    m->dilute_pull += volume * fmax(0, slope) * weight;
    m->dilute_energy += volume * fabs(energy) * weight;
    m->heaviest = fmax(m->heaviest, weight);
    m->excluded += volume * fmax(0, 1 - weight);
}

/* By the midpoint rule, on points that crowd towards the range, where a stiff core's pairs are. */
static void add_core(force_moments *m, const potential *u)
{
    enum { POINTS = 2000 };
    for (int i = 0; i < POINTS; i++) {
        double s = (i + 0.5) / POINTS, r = u->range * (1 - s * s * s);
        double volume = 4 * M_PI * r * r * 3 * u->range * s * s / POINTS;
        add_shell(m, r, volume, potential_energy(u, r), -potential_force(u, r));
    }
}

/* By Gauss's three-point rule, from t0 to t1 past the start of a piece. */
static void add_panel(force_moments *m, const spline_piece *p, double t0, double t1)
{
    const double node[] = {0.5 - sqrt(0.15), 0.5, 0.5 + sqrt(0.15)}, weight[] = {5, 8, 5};
    for (int k = 0; k < 3; k++) {
        double t = t0 + node[k] * (t1 - t0), r = p->start + t;
        add_shell(m, r, 4 * M_PI * r * r * weight[k] / 18 * (t1 - t0), piece_value(p, t),
                  piece_slope(p, t));
    }
}

/* A piece is monotone, so its values at the ends of a part tell whether exp(-u) is resolved.
 * NOLINTNEXTLINE(misc-no-recursion): at most 50 deep */
static void add_part(force_moments *m, const spline_piece *p, double t0, double t1, double widest)
{
    double a = piece_value(p, t0), b = piece_value(p, t1), middle = (t0 + t1) / 2;
    bool steep = fabs(a - b) > 0.5 && fmin(a, b) < HIGHEST_ENERGY && fmax(a, b) > DEEPEST_ENERGY;
    if (t1 - t0 > widest || (steep && t1 - t0 > 1e-15 * (p[1].start - p->start))) {
        add_part(m, p, t0, middle, widest);
        add_part(m, p, middle, t1, widest);
    } else {
        add_panel(m, p, t0, t1);
    }
}

/* Piece by piece, so that none is missed, however narrow. */
static void add_table(force_moments *m, const potential *u)
{
    for (const spline_piece *p = u->table->pieces; p < u->table->pieces + u->table->count; p++) {
        double width = p[1].start - p->start;
        add_part(m, p, 0, width, fmin(width, u->range / 32));
    }
}

force_moments moments_of(const potential *u)
{
    if (isinf(u->height))
        return (force_moments){
            .force = INFINITY, .dilute_force = 4 * M_PI, .excluded = 4 * M_PI / 3, .heaviest = 1};
    force_moments m = {.heaviest = 1};
    (u->shape == POTENTIAL_TABLE ? add_table : add_core)(&m, u);
    return m;
}

/* Pairs visit a thin shell as a Poisson process. The virial is then as skewed as a count of the
 * pairs in the volume below, which is that of the shell if one shell holds most of its variance. */
double samples_for_virial(const potential *u, double particles, double density)
{
    if (u->shape != POTENTIAL_TABLE)
        return 0;
    force_moments m = moments_of(u);
    double per_force = m.dilute_squared / m.dilute_cubed;
    double volume = m.dilute_squared * per_force * per_force;
    return FEWEST_VISITS / (particles * density / 2 * volume);
}
