/* Values from outside this code, each with its source and standard error. They are compiled in, so
 * that an installed program needs no data files. */
#ifndef DATA_REFERENCES_H
#define DATA_REFERENCES_H

typedef struct {
    double p, p_error;
    double energy, energy_error; /* excess, per particle */
} md_reference;

/* Molecular dynamics with LAMMPS, 4000 particles at kT = 1. The linear core is exactly its
 * `pair_style mie/cut 1.0` with `pair_coeff 1 1 -3chi 1.0 -1.0 0.0`. */
static const md_reference LAMMPS_LINEAR_PHI_HALF = {2.2178, 0.0002, 0.8413, 0.0003}; /* chi = 1 */
static const md_reference LAMMPS_LINEAR_PHI_ONE = {3.6917, 0.0003, 2.0843, 0.0004};  /* chi = 1 */
static const md_reference LAMMPS_DPD = {7.8842, 0.0004, 4.5448, 0.0004}; /* 12.5 (1 - r)^2, n = 3 */

/* What those runs' size and time step may add to either number. */
static const double LAMMPS_SYSTEMATIC = 0.002;

/* The same program with 100 chains of 20 monomers, at phi = 0.5 and chi = 1, with K = 4 and R0 = 0.
 */
static const struct {
    double p, p_error;
    double gyration, gyration_error; /* Rg^2 */
} LAMMPS_MELT = {1.0346, 0.0006, 4.233, 0.018};

/* The height of the first peak of S(k) at which a simple liquid freezes, by Hansen and Verlet. */
static const double FREEZING_PEAK = 2.85;

/* Of a self-avoiding walk: Clisby, arXiv:1002.0494. */
static const struct {
    double value, error;
} FLORY_EXPONENT = {0.587597, 0.000007};

/* LAMMPS likewise, for equal shares of two species at phi = 1, with chi_AB = 1.3 and chi = 1 for
 * like pairs. */
static const struct {
    unsigned particles;
    double p, p_error;
} LAMMPS_MIXTURE = {2000, 4.0446, 0.0008};

/* The free energy, in kT, of changing an A into a B in the DPD fluid at n = 3 and a_AA = a_BB = 25,
 * by Monte Carlo. Both tables are from the examples of P. B. Warren's SunlightHNC. */
typedef struct {
    double at, value, error;
} exchange_reference;

/* In pure A, at a_AB - a_AA: from wsg_fig5_compare, and for 5 from x_dmu_compare. */
static const exchange_reference DPD_EXCHANGE[] = {
    {2, 0.705, 0.004}, {5, 1.702, 0.004}, {10, 3.214, 0.014}, {20, 5.798, 0.038}};

/* Of that table as a_AB - a_AA tends to zero, by a parabola through its 0.0007, 0.3571 and 0.7052
 * at 0, 1 and 2. */
static const double DPD_EXCHANGE_SLOPE = 0.3606;

/* With a_AB = 30, at a share of B: from x_dmu_compare. */
static const exchange_reference DPD_EXCHANGE_IN_MIXTURES[] = {{0, 1.702, 0.004},
                                                              {0.1, 1.281, 0.003},
                                                              {0.2, 0.915, 0.003},
                                                              {0.3, 0.597, 0.004},
                                                              {0.4, 0.282, 0.004}};

/* The Consistent Boltzmann Algorithm in the large box of its case; pilots.md has the run. */
static const struct {
    double value, error;
} CBA_PRESSURE = {1.28780, 0.00006}, CBA_S0 = {0.6030, 0.0038};

/* Navier's slip length at the paper's bead, from its steady drag; pilots.md has the runs. */
#define SLIP_LENGTH_MAXWELL 2.3
#define SLIP_LENGTH_PHI_HALF 0.47
#define SLIP_LENGTH_PHI_ONE 0.37

/* The same at a bead twice as large, and three times. */
#define SLIP_LENGTH_PHI_HALF_LARGE 0.14
#define SLIP_LENGTH_PHI_ONE_LARGE 0.1

/* R_H/A of the paper's bead at phi = 1, from those runs. */
static const struct {
    double value, error;
} BULK_BEAD_RADIUS = {0.851, 0.007};

/* The radius of a freely slipping sphere that has the drag of the paper's bead with slip, over that
 * bead's, at phi = 0.5. */
#define SLIP_BEAD_RADIUS 0.807

#endif
