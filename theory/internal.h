/* What the program and the cases need of the theory beyond shsd_theory.h. None of it is exported,
 * so it is free to change. */
#ifndef THEORY_INTERNAL_H
#define THEORY_INTERNAL_H

#include "shsd_theory.h"

enum { THEORY_MOST_SPECIES = 16 };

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

/* ---- Mixtures, by HNC and Enskog's theory. ---- */

typedef struct hnc_mixture hnc_mixture;

typedef struct {
    size_t species;
    const shsd_pair *pairs; /* species by species, and symmetric */
    const double *shares;   /* which add up to 1. One that is 0 is a tracer's. */
    const double *masses;
    double density; /* of all together */
} mixture_state;

shsd_status hnc_mixture_solve(const mixture_state *state, hnc_mixture **mixture, shsd_error *error);
void hnc_mixture_free(hnc_mixture *m);

/* For shsd_hnc_g() and shsd_hnc_g_shell() alone. */
const shsd_hnc *hnc_partial(const hnc_mixture *m, unsigned a, unsigned b);

double mixture_compressibility_factor(const hnc_mixture *m);
double mixture_excess_energy(const hnc_mixture *m);
double mixture_excess_chemical_potential(const hnc_mixture *m, unsigned a);

/* S(0) of all particles alike, and <rho_a rho_b*> / sqrt(N_a N_b) as k tends to 0. */
double mixture_s0(const hnc_mixture *m);
double mixture_partial_s0(const hnc_mixture *m, unsigned a, unsigned b);

/* Flory and Huggins's chi between one species and the rest that gives its fluctuations, over the
 * chi at which their theory separates that composition. So it is 0 for an ideal mixture. */
double mixture_nearness_to_demixing(const hnc_mixture *m, unsigned a);

/* As hnc_inconsistency(). */
double mixture_inconsistency(const hnc_mixture *m);

double mixture_sound_speed(const hnc_mixture *m);
double mixture_collision_rate(const hnc_mixture *m); /* per particle */
double mixture_tracer_diffusion(const hnc_mixture *m, unsigned a);

/* ---- Linear chains, whose bonds have u = stiffness (r - length)^2 / 2. ---- */

typedef struct {
    double bond_length_squared, end_to_end_squared, gyration_radius_squared;
    double hydrodynamic_radius; /* NaN unless the bonds' length is 0 */
} chain_sizes;

/* Exact, for monomers that do not interact. */
chain_sizes ideal_chain(size_t monomers, double stiffness, double length);

/* ---- Gases and hydrodynamics. ---- */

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
