/* What theory predicts for a fluid with a pair potential. It shares no physics with the simulator.
 *
 * Units are D = m = kT = 1, so the number density is n = 6 phi / pi. Any output may be NULL. Any
 * other NULL is SHSD_BAD_INPUT, or gives NaN where there is no status. Every *_free() takes NULL.
 * Calls that take a const handle may run in several threads at once. See docs/theory.md.
 *
 * The two open structs are the whole parameters of their equations, and will never gain a field. */
#ifndef SHSD_THEORY_H
#define SHSD_THEORY_H

#include "shsd_base.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- A pair potential u(r) = U / kT. Whatever is made from one keeps its own copy. ---- */

typedef struct shsd_pair shsd_pair;

/* u = 3 chi (1 - r) and u = 3 chi (1 - r)^2. chi = 0 is the ideal gas, INFINITY hard spheres. */
SHSD_API shsd_status shsd_pair_linear(double chi, shsd_pair **pair, shsd_error *error);
SHSD_API shsd_status shsd_pair_quadratic(double chi, shsd_pair **pair, shsd_error *error);

/* Returns u(r) and sets *slope to du/dr, for 0 <= r <= range. u is continuous and u(range) = 0.
 * Deep in a core it may be INFINITY. The context must outlive all that is made from the pair. */
typedef double shsd_pair_function(double r, double *slope, const void *context);
SHSD_API shsd_status shsd_pair_custom(shsd_pair_function *u, const void *context, double range,
                                      shsd_pair **pair, shsd_error *error);

SHSD_API void shsd_pair_free(shsd_pair *pair);

/* ---- Low density: p = 1 + B2 n + B3 n^2 + ..., and g = exp(-u) (1 + n f*f + ...). ---- */

typedef struct shsd_virial shsd_virial;

SHSD_API shsd_status shsd_virial_create(const shsd_pair *pair, shsd_virial **virial,
                                        shsd_error *error);
SHSD_API void shsd_virial_free(shsd_virial *virial);

SHSD_API double shsd_virial_b2(const shsd_virial *virial);
SHSD_API double shsd_virial_b3(const shsd_virial *virial);

/* g to first order in density, averaged over r0 < r < r1 with weight r^2. phi = 0 gives exp(-u). */
SHSD_API double shsd_virial_g_shell(const shsd_virial *virial, double phi, double r0, double r1);

/* ---- Structure and thermodynamics by the hypernetted-chain closure. ---- */

typedef struct shsd_hnc shsd_hnc;

/* SHSD_NO_CONVERGENCE where the closure has no solution, or none was found. */
SHSD_API shsd_status shsd_hnc_solve(const shsd_pair *pair, double phi, shsd_hnc **hnc,
                                    shsd_error *error);
SHSD_API void shsd_hnc_free(shsd_hnc *hnc);

/* These three give NaN for a negative argument. For hard spheres g(1) is the contact value. */
SHSD_API double shsd_hnc_g(const shsd_hnc *hnc, double r);
SHSD_API double shsd_hnc_g_shell(const shsd_hnc *hnc, double r0, double r1); /* weight r^2 */
SHSD_API double shsd_hnc_s(const shsd_hnc *hnc, double k);                   /* k = 0 too */

SHSD_API double shsd_hnc_compressibility_factor(const shsd_hnc *hnc); /* p = P V / N kT */
SHSD_API double shsd_hnc_excess_energy(const shsd_hnc *hnc);          /* per particle */

/* ---- The stochastic fluid that has this structure, by Enskog's theory. ----
 * The ideal gas has infinite diffusion, shear viscosity and conductivity. */

SHSD_API double shsd_enskog_sound_speed(const shsd_hnc *hnc);
SHSD_API double shsd_enskog_collision_rate(const shsd_hnc *hnc); /* per particle */
SHSD_API double shsd_enskog_diffusion(const shsd_hnc *hnc);
SHSD_API double shsd_enskog_shear_viscosity(const shsd_hnc *hnc);
SHSD_API double shsd_enskog_bulk_viscosity(const shsd_hnc *hnc);
SHSD_API double shsd_enskog_thermal_conductivity(const shsd_hnc *hnc);
SHSD_API double shsd_enskog_schmidt(const shsd_hnc *hnc);

/* The linear core that has this sound speed and viscosity, with phi <= 100 and chi <= 10. If there
 * is none, SHSD_BAD_INPUT, and the message says what can be reached. */
SHSD_API shsd_status shsd_design(double sound_speed, double shear_viscosity, double *phi,
                                 double *chi, shsd_error *error);

/* ---- The ideal gas of the Maxwell kernel and the isotropic rule. ---- */

/* At a time step dt, or 0. They are exact as chi tends to 0, and NaN for a negative argument. */
SHSD_API double shsd_maxwell_diffusion(double phi, double chi, double dt);
SHSD_API double shsd_maxwell_shear_viscosity(double phi, double chi, double dt);
SHSD_API double shsd_maxwell_bulk_viscosity(double phi, double chi);
SHSD_API double shsd_maxwell_longitudinal_viscosity(double phi, double chi, double dt);
SHSD_API double shsd_maxwell_thermal_conductivity(double phi, double chi, double dt);

/* ---- What to add to the diffusion measured in a periodic cube, for that of an unbounded fluid. */

SHSD_API double shsd_diffusion_box_correction(double density, double shear_viscosity,
                                              double diffusion, double side);

/* ---- Thermal fluctuations, by the linearised Landau-Lifshitz Navier-Stokes equations. ---- */

/* All that they depend on, in a fluid whose energy is kinetic. Fill it in, or use the call below.
 */
typedef struct {
    double density, compressibility_factor, s0;
    double shear_viscosity;
    double longitudinal_viscosity; /* 4/3 of the shear viscosity, plus the bulk viscosity */
    double thermal_conductivity;
} shsd_hydrodynamics;

SHSD_API shsd_hydrodynamics shsd_enskog_hydrodynamics(const shsd_hnc *hnc);

/* The amplitudes of exp(ik.r), each scaled to the unit variance that it has in an ideal gas. The
 * velocity is the component along k, and the transverse field is either of the other two. */
enum { SHSD_DENSITY, SHSD_VELOCITY, SHSD_TEMPERATURE, SHSD_TRANSVERSE, SHSD_FIELDS };
typedef double shsd_field_matrix[SHSD_FIELDS][SHSD_FIELDS];

/* C(t) = <a(t) b*(0)>, which at lag 0 is the static covariance; and the integral of
 * C(t) exp(i frequency t) over all t, which is real. */
SHSD_API shsd_status shsd_llns_correlation(const shsd_hydrodynamics *fluid, double wavenumber,
                                           double lag, shsd_field_matrix real,
                                           shsd_field_matrix imaginary, shsd_error *error);
SHSD_API shsd_status shsd_llns_spectrum(const shsd_hydrodynamics *fluid, double wavenumber,
                                        double frequency, shsd_field_matrix spectrum,
                                        shsd_error *error);

/* ---- A Brownian bead: one sphere, by the linearised Navier-Stokes equations. ---- */

/* All that its motion depends on. Start from shsd_sphere_in(), and change what differs. */
typedef struct {
    double radius, mass;
    double slip_length; /* Navier's: 0 for no slip, INFINITY for perfect slip */
    double density;
    double sound_speed;                             /* INFINITY for an incompressible fluid */
    double shear_viscosity, longitudinal_viscosity; /* both 0 for an inviscid one */
    double box_side; /* of a periodic cube whose total momentum is zero; INFINITY for no box */
} shsd_sphere;

/* Neutrally buoyant, without slip and without a box. */
SHSD_API shsd_sphere shsd_sphere_in(const shsd_hydrodynamics *fluid, double radius);

/* M C / kT, where C = <v_x(0) v_x(lag)>, and its integral over a window of lags. */
SHSD_API shsd_status shsd_sphere_vacf(const shsd_sphere *sphere, double lag, double *vacf,
                                      shsd_error *error);
SHSD_API shsd_status shsd_sphere_vacf_integral(const shsd_sphere *sphere, double from, double to,
                                               double *integral, shsd_error *error);

/* Velocity over force, and so the diffusion coefficient; and the t^(-3/2) asymptote of M C / kT
 * without a box. They give NaN for what the above refuse. */
SHSD_API double shsd_sphere_mobility(const shsd_sphere *sphere);
SHSD_API double shsd_sphere_tail(const shsd_sphere *sphere, double lag);

/* The steady flow past the sphere, which is held at the origin; zero inside it. `stream` is the
 * flow far away, or in a box its mean over the whole volume, the sphere's included. */
SHSD_API shsd_status shsd_sphere_flow(const shsd_sphere *sphere, const double stream[3],
                                      const double position[3], double velocity[3],
                                      shsd_error *error);

/* ---- Metropolis Monte Carlo in a periodic box. A sweep is one trial move a particle. ---- */

typedef struct shsd_mc shsd_mc;

/* Each side is at least twice the potential's range. `positions` holds x, y, z for each particle,
 * and is wrapped into the box; NULL starts at random, with no overlap of hard spheres. */
SHSD_API shsd_status shsd_mc_create(const shsd_pair *pair, size_t particles, const double sides[3],
                                    const double *positions, uint64_t seed, shsd_mc **mc,
                                    shsd_error *error);
SHSD_API void shsd_mc_free(shsd_mc *mc);

/* Also measure g(r), in equal bins from 0 to r_max, which is at most half the shortest side, after
 * each `every` sweeps; 0 chooses so that it costs less than they do. Clears the averages. */
SHSD_API shsd_status shsd_mc_measure_g(shsd_mc *mc, double r_max, size_t bins, uint64_t every,
                                       shsd_error *error);

/* Warming up tunes the step and measures nothing. Running keeps the step, and adds to the averages.
 * Both can be called again and again, and give SHSD_NO_CONVERGENCE if the fluid collapses. */
SHSD_API shsd_status shsd_mc_warm_up(shsd_mc *mc, uint64_t sweeps, shsd_error *error);
SHSD_API shsd_status shsd_mc_run(shsd_mc *mc, uint64_t sweeps, shsd_error *error);

/* Forgets the averages, and keeps the positions and the step. */
SHSD_API void shsd_mc_clear(shsd_mc *mc);

/* The value is NaN until something has been measured. p = 1 + virial / 3N, and g is normalised by
 * N (N - 1), so that an ideal gas has p = g = 1 at any N. */
SHSD_API shsd_estimate shsd_mc_compressibility_factor(const shsd_mc *mc);
SHSD_API shsd_estimate shsd_mc_excess_energy(const shsd_mc *mc);
SHSD_API shsd_estimate shsd_mc_acceptance(const shsd_mc *mc);
SHSD_API shsd_estimate shsd_mc_g(const shsd_mc *mc, size_t bin);

/* Fills x, y, z for each particle, in their first order, each from 0 up to its side. */
SHSD_API void shsd_mc_positions(const shsd_mc *mc, double *positions);

#ifdef __cplusplus
}
#endif

#endif
