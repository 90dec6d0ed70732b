/* The theory's predictions, averaged over bins and shells as the data are. */
#ifndef SAMPLERS_PREDICTION_H
#define SAMPLERS_PREDICTION_H

#include "predict/bridge.h"
#include "theory/internal.h"
#include "validate/samplers/fluid.h"
#include "validate/verify/figure.h"

/* A potential that the options can name as `tabulated`: u(r), out to its range. */
const potential *tabulated(vcase *c, double (*shape)(double), double range);

/* The theory's form of the potential that the options name. */
const shsd_pair *pair_of(vcase *c, const shsd_options *options);

/* Where there is no solution, the first gives up the run; the second returns NULL, and leaves
 * the reason in c->error. */
const shsd_hnc *hnc_of(vcase *c, const shsd_options *options);
const shsd_hnc *hnc_if_any(vcase *c, const shsd_options *options);

/* A world with its species and laws, but no size and no particles. */
const world *species_planned(vcase *c, const shsd_options *options);

/* For the functions of theory/internal.h. It gives up the run if there is no solution. */
const hnc_mixture *hnc_mixture_of(vcase *c, const shsd_options *options);

/* The low-density approximation, g = exp(-u). */
const shsd_hnc *dilute_of(vcase *c, const shsd_options *options);

const shsd_virial *virial_of(vcase *c, const shsd_options *options);

/* At the bins or shells of `f`. */
curve hnc_pair_correlation(vcase *c, const shsd_hnc *hnc, const fluid *f);
curve hnc_partial_pair_correlation(vcase *c, const shsd_options *options, unsigned a, unsigned b,
                                   const fluid *f);
curve hnc_structure_factor(vcase *c, const shsd_hnc *hnc, const fluid *f);

/* For draw_function(), with the solution as their context. */
double hnc_g_at(double r, const void *hnc);
double hnc_s_at(double k, const void *hnc);

/* Likewise, with chi as its context: the linear core's g at zero density. */
double boltzmann_factor_at(double r, const void *chi);

typedef double hnc_formula(const shsd_hnc *hnc);

/* What `shsd theory` prints under that name: the formula, and its value at a state. Only the
 * second is for mixtures and chains too. */
hnc_formula *formula_named(vcase *c, const char *name);
double theory_result(vcase *c, const shsd_options *state, const char *name);

/* A formula against phi, for the linear core. It is drawn as (value - less) (phi chi)^power. */
typedef struct {
    hnc_formula *formula;
    double chi, from, to, less, power;
    bool dilute; /* takes dilute_of() in the place of hnc_of() */
} theory_line;

#define THEORY(...) ((theory_line){.formula = __VA_ARGS__})
void draw_theory(vcase *c, const figure *f, pen p, theory_line line);

/* The minority's share in either of the two phases that a symmetric binary mixture separates into,
 * at the options' density: by semi-grand Monte Carlo of their particles. Where the species mix it
 * is near 1/2, and nearer in a larger box. */
trace coexisting_share(vcase *c, shsd_options options, double sweeps);

/* ---- Beads. C stands for M C / kT. ---- */

/* theory_sphere_of() in the options' own fluid. The viscosities are Enskog's, or for the Maxwell
 * kernel those of molecular chaos, which are low: set measured ones in the result, and likewise the
 * box. */
shsd_sphere sphere_of(vcase *c, const shsd_options *options);

/* The paper's limit for short times, without a box. */
shsd_sphere inviscid_limit(shsd_sphere sphere);

/* t_visc = 4 rho a^2 / 3 eta. */
double sphere_viscous_time(const shsd_sphere *sphere);

/* C at the lags of `points`. It is 0 in the rehearsal. */
curve sphere_vacf(vcase *c, const shsd_sphere *sphere, curve points);

/* The radius that gives this mobility, with the sphere's slip and in its box; NaN if none does. */
trace hydrodynamic_radius(const shsd_sphere *sphere, trace mobility);

/* For draw_function(), with the sphere as their context. */
double sphere_vacf_at(double lag, const void *sphere);
double sphere_langevin_at(double lag, const void *sphere);
double sphere_tail_at(double lag, const void *sphere);

#endif
