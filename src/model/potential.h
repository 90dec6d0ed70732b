/* The pair potential u(r), in units of kT, whose equilibrium the collisions sample. It is
 * continuous, and zero from `range` on. */
#ifndef MODEL_POTENTIAL_H
#define MODEL_POTENTIAL_H

#include "base/notes.h"
#include "model/spline.h"

typedef enum { POTENTIAL_LINEAR, POTENTIAL_QUADRATIC, POTENTIAL_TABLE } potential_shape;

typedef struct potential {
    potential_shape shape;
    double range;
    double height;        /* u(0): 3 chi for the built-in shapes, and infinite for hard spheres */
    double largest_force; /* of |u'| */
    bool attracts;        /* somewhere, so receding pairs collide too */

    monotone_spline *table; /* never changed once made, so threads may share it */
    bool borrowed;          /* the table and the notes are another potential's */
    note_list notes;        /* how the table was altered, for every command to show */
} potential;

/* The linear or the quadratic core. */
potential potential_core(potential_shape shape, double chi);

/* The same shape and height, stretched to that range. */
potential potential_core_to(potential_shape shape, double chi, double range);

/* The potential through `count` points, treated as a file's are (docs/potentials.md); or that of a
 * function from 0 to `range`. Release it with potential_close(). */
typedef double potential_function(double r, const void *context);
shsd_status potential_tabulate(const double *r, const double *energy, size_t count, potential *u,
                               shsd_error *error);
shsd_status potential_sample(potential_function *function, const void *context, double range,
                             potential *u, shsd_error *error);
void potential_close(potential *u);

double potential_energy(const potential *u, double r);

/* A bound on |u'| between two distances. */
double potential_steepest(const potential *u, double from, double to);

/* -u'(r): positive where the pair repels. */
static inline double potential_force(const potential *u, double r)
{
    if (r >= u->range)
        return 0;
    if (u->shape == POTENTIAL_TABLE)
        return -spline_slope(u->table, r);
    return u->shape == POTENTIAL_LINEAR ? u->largest_force : u->largest_force * (1 - r / u->range);
}

#endif
