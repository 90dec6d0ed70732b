/* The pair potential u(r), in units of kT, whose equilibrium the collisions sample. It is
 * continuous, and zero from `range` on. */
#ifndef MODEL_POTENTIAL_H
#define MODEL_POTENTIAL_H

#include "options.h"

typedef enum { POTENTIAL_LINEAR, POTENTIAL_QUADRATIC } potential_shape;

typedef struct potential {
    potential_shape shape;
    double range;
    double height;        /* u(0): 3 chi for the built-in shapes, and infinite for hard spheres */
    double largest_force; /* of |u'| */
} potential;

/* The potential that the options name. Release it with potential_close(). */
shsd_status potential_open(const shsd_options *options, potential *u, shsd_error *error);
void potential_close(potential *u);

double potential_energy(const potential *u, double r);

/* -u'(r): positive where the pair repels. */
double potential_force(const potential *u, double r);

#endif
