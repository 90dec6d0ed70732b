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

/* Several species, or one. Each pair of them has a solution, at the density of all together. Its
 * s0 is the partial S(0) of Ashcroft and Langreth, and its energy is as if it were the only pair.
 */
struct hnc_mixture {
    unsigned species;
    double shares[THEORY_MOST_SPECIES], masses[THEORY_MOST_SPECIES];
    shsd_hnc *pairs; /* by kind_of_pair() */
};

static inline unsigned hnc_kinds(const hnc_mixture *m)
{
    return kind_of_pair(m->species, 0);
}

/* Solves for a mixture whose pairs have only their potentials and the density. */
shsd_status hnc_refine(hnc_mixture *m, shsd_error *error);

/* Solves for gamma on one grid, starting from the gamma that it has, if any. Each iteration takes
 * the grid's size off `budget`, and the search ends when that is spent. */
shsd_status hnc_iterate(hnc_mixture *m, grid_size extent, double *budget, shsd_error *error);

/* Fills in all that follows from gamma. */
void hnc_integrate(hnc_mixture *m);

/* dP/dn at fixed composition, by the compressibility route. */
double mixture_stiffness(const hnc_mixture *m);

/* The transform of the direct correlation c, and the integral of h gamma / 2 - c over space. */
double hnc_direct_correlation(const shsd_hnc *hnc, double k);
double hnc_insertion_integral(const shsd_hnc *hnc);

/* The Ornstein-Zernike equation at one wavenumber, for all kinds of pair: gamma or S from c. The
 * other is NULL. False unless S is positive definite, as in any stable fluid. */
bool ornstein_zernike(const hnc_mixture *m, double density, const double *c, double *gamma,
                      double *s);

#endif
