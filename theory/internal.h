/* What the program and the cases need of the theory beyond shsd_theory.h. None of it is exported,
 * so it is free to change. */
#ifndef THEORY_INTERNAL_H
#define THEORY_INTERNAL_H

#include "shsd_theory.h"

/* What `shsd theory` prints of a solution, and under which keys. It ends with a NULL name. */
typedef struct {
    const char *name;
    double (*value)(const shsd_hnc *hnc);
} hnc_key;

extern const hnc_key hnc_keys[];

/* The low-density approximation g = exp(-u), in the form of an HNC solution. */
shsd_status hnc_dilute(const shsd_pair *pair, double phi, shsd_hnc **hnc, shsd_error *error);

/* The largest change that one more iteration would make to h(r) - c(r). */
double hnc_residual(const shsd_hnc *hnc);

/* dP/dn by the virial route over 1/S(0) by the compressibility route, less 1. An exact theory
 * gives 0. It solves the equations again at a slightly lower density, and is NaN if that fails. */
double hnc_inconsistency(const shsd_hnc *hnc);

/* The paper's x_k: the integral of r^k g from 0 to 1. NaN for a negative k. */
double hnc_moment(const shsd_hnc *hnc, int k);

/* Dilute hard spheres, with all the Sonine terms; NaN for a negative argument. DSMC stands for a
 * diameter of sqrt(chi). */
double chapman_enskog_diffusion(double density, double diameter);
double chapman_enskog_shear_viscosity(double diameter);
double chapman_enskog_thermal_conductivity(double diameter);

/* Refuses a fluid that shsd_llns_spectrum() and shsd_llns_correlation() would. */
shsd_status hydrodynamics_check(const shsd_hydrodynamics *f, shsd_error *error);

/* M C / kT by Langevin's equation, with the mobility of shsd_sphere_mobility(). */
double sphere_langevin(const shsd_sphere *sphere, double lag);

#endif
