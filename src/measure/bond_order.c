#include "measure/bond_order.h"

#include <stdlib.h>

#include "base/status.h"
#include "measure/pairs.h"

/* A site is solid if this many of its neighbours have a q6 so nearly parallel to its own. */
enum { SOLID_NEIGHBOURS = 6 };
static const double ALIKE = 0.7;

enum { DEGREE = 6, HARMONICS = 2 * DEGREE + 1 };

typedef struct {
    double q[HARMONICS]; /* summed over its bonds */
    uint32_t bonds, alike;
} environment;

typedef struct {
    const world *points;
    environment *around;
} bond_sums;

/* The real spherical harmonics, scaled so that y(a) . y(b) = P6(a . b). Each is the m-th
 * derivative of P6(z), times sqrt(2 (6 - m)! / (6 + m)!), times a part of (x + iy)^m. */
static void harmonics(vec n, double y[HARMONICS])
{
    double z = n.z, zz = z * z;
    const double polar[DEGREE + 1] = {(((231 * zz - 315) * zz + 105) * zz - 5) / 16,
                                      sqrt(21) / 8 * ((33 * zz - 30) * zz + 5) * z,
                                      sqrt(210) / 32 * ((33 * zz - 18) * zz + 1),
                                      sqrt(210) / 16 * (11 * zz - 3) * z,
                                      sqrt(63) / 16 * (11 * zz - 1),
                                      sqrt(1386) / 16 * z,
                                      sqrt(462) / 32};
    double real = 1, imaginary = 0;
    y[0] = polar[0];
    for (int m = 1; m <= DEGREE; m++) {
        double turned = real * n.x - imaginary * n.y;
        imaginary = real * n.y + imaginary * n.x;
        real = turned;
        y[m] = polar[m] * real;
        y[DEGREE + m] = polar[m] * imaginary;
    }
}

static double overlap(const environment *a, const environment *b)
{
    double sum = 0;
    for (int m = 0; m < HARMONICS; m++)
        sum += a->q[m] * b->q[m];
    return sum;
}

static void add_environment(environment *to, const environment *more)
{
    for (int m = 0; m < HARMONICS; m++)
        to->q[m] += more->q[m];
    to->bonds += more->bonds;
}

/* The degree is even, so a bond looks the same from both ends. */
static void add_bonds(void *context, const pair_list *pairs)
{
    const bond_sums *s = context;
    const particle *p = s->points->particles;
    for (size_t k = 0; k < pairs->count; k++) {
        uint32_t i = pairs->particle, j = pairs->partners[k];
        vec r = box_separation(&s->points->box, p[i].position, p[j].position);
        if (vec_square(r) == 0)
            continue;
        environment one = {.bonds = 1};
        harmonics(vec_scale(1 / vec_norm(r), r), one.q);
        add_environment(&s->around[i], &one);
        add_environment(&s->around[j], &one);
    }
}

static void count_alike(void *context, const pair_list *pairs)
{
    const bond_sums *s = context;
    environment *own = &s->around[pairs->particle];
    double own_square = overlap(own, own);
    for (size_t k = 0; k < pairs->count; k++) {
        environment *other = &s->around[pairs->partners[k]];
        bool alike = overlap(own, other) > ALIKE * sqrt(own_square * overlap(other, other));
        own->alike += alike;
        other->alike += alike;
    }
}

static shsd_status measure(bond_sums *s, const uint32_t *occupancy, bond_order *order,
                           shsd_error *error)
{
    const world *w = s->points;
    double reach = fmin(LONGEST_BOND / cbrt(world_density(w)), box_shortest_side(&w->box) / 2);
    TRY(visit_pairs(w, reach, add_bonds, s, error));
    TRY(visit_pairs(w, reach, count_alike, s, error));

    environment all = {0};
    double solid = 0, particles = 0, bonds = 0;
    for (const environment *e = s->around; e < s->around + w->count; e++) {
        add_environment(&all, e);
        bonds += e->bonds;
        particles += occupancy[e - s->around];
        solid += e->alike >= SOLID_NEIGHBOURS ? occupancy[e - s->around] : 0;
    }
    *order = (bond_order){sqrt(overlap(&all, &all)) / fmax(1, bonds), solid / particles};
    return SHSD_OK;
}

shsd_status bond_order_of(const site_list *sites, bond_order *order, shsd_error *error)
{
    bond_sums s = {&sites->centres, calloc(sites->centres.count, sizeof *s.around)};
    shsd_status status =
        s.around ? measure(&s, sites->occupancy, order, error) : OUT_OF_MEMORY(error);
    free(s.around);
    return status;
}
