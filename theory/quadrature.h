/* Integrals over r of smooth functions times exp(-u), however steep u is. */
#ifndef THEORY_QUADRATURE_H
#define THEORY_QUADRATURE_H

#include "pair.h"

typedef struct {
    double r, weight;
    double u, slope;
} radial_node;

typedef void radial_visitor(radial_node node, void *sums);

/* Visits the nodes of a Gauss rule from r0 to r1. Its panels are no wider than `width`, meet at the
 * potential's range, and are halved wherever u changes fast, jumps or has an extremum. */
void radial_integrate(const shsd_pair *pair, double r0, double r1, double width,
                      radial_visitor *visit, void *sums);

/* The mean over r0 < r < r1, with weight r^2, of a function that is 1 beyond `reach`. */
typedef double radial_function(double r, double u, const void *context);
double radial_shell_mean(const shsd_pair *pair, radial_function *g, const void *context,
                         double width, double reach, double r0, double r1);

#endif
