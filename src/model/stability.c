/* Heap m particles on each of a set of sites. The energy per particle is then m S / 2 - u(0) / 2,
 * where S is u summed from one site to all of them, itself included. If S < 0 for any set, the
 * energy falls without limit as m grows. */
#include "model/stability.h"

#include <math.h>

#include "base/status.h"

#define UNSTABLE "the potential has no stable thermodynamics, and the fluid would collapse: "

enum { FARTHEST = 8, SHELLS = FARTHEST * FARTHEST, SPACINGS = 1000 };

/* Sites that fill space evenly. Gauss's three-point rule is exact for r^2 times a cubic. */
static double volume_integral(const potential *u)
{
    const double node[] = {0.5 - sqrt(0.15), 0.5, 0.5 + sqrt(0.15)}, weight[] = {5, 8, 5};
    double sum = 0;
    for (const spline_piece *p = u->table->pieces; p < u->table->pieces + u->table->count; p++)
        for (int k = 0; k < 3; k++) {
            double width = p[1].start - p->start, r = p->start + node[k] * width;
            sum += weight[k] / 18 * width * r * r * potential_energy(u, r);
        }
    return 4 * M_PI * sum;
}

static const spline_piece *lowest_point(const monotone_spline *table)
{
    const spline_piece *lowest = table->pieces;
    for (const spline_piece *p = lowest; p <= table->pieces + table->count; p++)
        lowest = p->value < lowest->value ? p : lowest;
    return lowest;
}

/* The fcc lattice is the whole points with an even sum; sites[n] have x^2 + y^2 + z^2 = n. */
static void count_fcc_sites(int sites[SHELLS])
{
    for (int x = -FARTHEST; x <= FARTHEST; x++)
        for (int y = -FARTHEST; y <= FARTHEST; y++)
            for (int z = -FARTHEST; z <= FARTHEST; z++)
                if ((x + y + z) % 2 == 0 && x * x + y * y + z * z < SHELLS)
                    sites[x * x + y * y + z * z]++;
}

/* The distance between neighbours in an fcc lattice that has S < 0, or zero if there is none. */
static double collapsing_spacing(const potential *u)
{
    int sites[SHELLS] = {0};
    count_fcc_sites(sites);
    for (int k = SPACINGS; k * FARTHEST >= SPACINGS; k--) {
        double unit = u->range * k / SPACINGS, sum = 0;
        for (int n = 0; n < SHELLS; n++)
            sum += sites[n] * potential_energy(u, unit * sqrt(n));
        if (sum < 0)
            return unit * M_SQRT2;
    }
    return 0;
}

shsd_status check_stability(const potential *u, shsd_error *error)
{
    if (u->height < 0)
        return FAIL(error, SHSD_BAD_INPUT, UNSTABLE "u(0) is %.4g, so it needs a repulsive core",
                    u->height);
    double integral = volume_integral(u);
    if (integral < 0)
        return FAIL(error, SHSD_BAD_INPUT,
                    UNSTABLE "the integral of u over space is %.4g, so it needs a stronger core",
                    integral);

    /* The corners of a tetrahedron, or failing that a lattice. */
    const spline_piece *well = lowest_point(u->table);
    double spacing = u->height + 3 * well->value < 0 ? well->start : collapsing_spacing(u);
    if (spacing > 0)
        return FAIL(error, SHSD_BAD_INPUT,
                    UNSTABLE "heaps of particles %.3g apart gain more from the well than a core "
                             "of u(0) = %.4g costs them",
                    spacing, u->height);
    return SHSD_OK;
}
