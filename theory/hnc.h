/* A solution of the Ornstein-Zernike equation h = c + n c*h with the hypernetted-chain closure
 * g = exp(gamma - u), where gamma = h - c is smooth whatever the potential. */
#ifndef THEORY_HNC_H
#define THEORY_HNC_H

#include "internal.h"
#include "radial_grid.h"

struct shsd_hnc {
    shsd_pair pair;
    double density;
    radial_table gamma;
    double residual;
    double reach;      /* of the direct correlation c */
    double m2, m3, m4; /* the integrals of r^2 |u'| g, -r^3 u' g and r^4 |u'| g */
    double energy;     /* excess, per particle */
    double s0;
};

/* Solves for gamma on one grid, starting from the gamma that it has, if any. Each iteration takes
 * the grid's size off `budget`, and the search ends when that is spent. */
shsd_status hnc_iterate(shsd_hnc *hnc, size_t resolution, size_t ranges, double *budget,
                        shsd_error *error);

/* Fills in all that follows from gamma. */
void hnc_integrate(shsd_hnc *hnc);

#endif
