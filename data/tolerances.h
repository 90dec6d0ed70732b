/* Model tolerances, each fixed before the runs that it judges. pilots.md has their reasons. */
#ifndef DATA_TOLERANCES_H
#define DATA_TOLERANCES_H

#define HNC_REASON "HNC drops the bridge function"

/* HNC against Monte Carlo for the linear core. */
static const double HNC_G_TOLERANCE = 0.015;      /* relative, outside the sparse core; chi = 1 */
static const double HNC_S_TOLERANCE = 0.012;      /* of S or of 1, whichever is more; chi = 1 */
static const double TRANSFORM_TOLERANCE = 0.003;  /* the part of that from r > 2 */
static const double HNC_EXCESS_TOLERANCE = 0.005; /* relative, in p - 1; chi up to 1 */
static const double HNC_STIFF_EXCESS_TOLERANCE = 0.025; /* the same at chi = 2 */

#define ENSKOG_REASON                                                                              \
    "Enskog's theory keeps one Sonine term, and no correlations between collisions"
#define ENSKOG_BULK_REASON "Enskog's theory has no relaxation of the structure"

/* Enskog's theory against SHSD in a small box, as fractions of the theory. */
static const double ENSKOG_SHEAR_TOLERANCE = 0.03;     /* phi chi up to 1 */
static const double ENSKOG_HEAT_TOLERANCE = 0.06;      /* the same */
static const double ENSKOG_BULK_TOLERANCE = 0.15;      /* the same */
static const double QUADRATIC_BULK_TOLERANCE = 0.08;   /* for the quadratic core */
static const double ENSKOG_DIFFUSION_TOLERANCE = 0.05; /* up to 0.7 collisions in unit time */

/* Relative: Enskog's viscosity against that in a channel, for phi chi <= 2. */
static const double CHANNEL_VISCOSITY_TOLERANCE = 0.04;

/* The most that the fast engine's default step, or one of 0.025 in Algorithm 1, lowers p - 1, as a
 * fraction of it. */
static const double DEFAULT_STEP_BIAS = 0.006;

/* Relative: the same for the viscosities and the conductivity. It is twice DEFAULT_STEP_BIAS, since
 * they weigh a collision by the square of what it transfers, and p by the first power. */
#define STEP_TRANSPORT_REASON "the fast engine's step misses a few of the fastest collisions"
static const double STEP_TRANSPORT_TOLERANCE = 0.012;

/* Relative: how far terms beyond dt^2 move the exponent of Algorithm 1's bias, up to dt = 0.09. */
static const double EXPONENT_TOLERANCE = 0.1;

/* The mean of the cubic harmonic of order 4 that the fast engine's blocks leave at dt = 0.2. */
#define BLOCK_MARK_TOLERANCE 0.0004

/* How far the approaching kernel's exponent of T lies from 1/2, at phi = 1 and chi = 0.25. */
static const double APPROACHING_EXPONENT_TOLERANCE = 0.025;

/* The Consistent Boltzmann Algorithm at the states of its case; all are relative. */
static const double CBA_PRESSURE_TOLERANCE = 0.02;   /* p - 1 against 4 phi chi^(3/2) */
static const double CBA_SHORT_WAVE_TOLERANCE = 0.01; /* S against 1, beyond k = 2 pi */

/* Hard spheres, relative, in p: Kolafa's equation of state up to phi = 0.4, and the same with the
 * Barker-Henderson diameter against the linear core at chi = 30 and phi = 0.3. */
static const double KOLAFA_TOLERANCE = 0.0003;
static const double SOFT_EDGE_TOLERANCE = 0.0016;

/* Spectra of fluctuations. All are relative, but for that of a coherency. */
#define SOUND_SPEED_REASON "HNC's S(0), the time step, and dispersion"
#define LINE_WIDTH_REASON "Enskog's coefficients are approximate, and are those of k = 0"
#define FIGURE_4_REASON "approximate coefficients; relaxation at short waves, mode coupling at long"
#define ROUTES_REASON "the coefficients depend on k, on the frequency and on the box"
static const double STATIC_TOLERANCE = 0.01;
static const double STATIC_DENSITY_TOLERANCE = 0.03;
static const double SOUND_SPEED_TOLERANCE = 0.015;
static const double SOUND_DAMPING_TOLERANCE = 0.06;
static const double LINE_WIDTH_TOLERANCE = 0.08;
static const double ROUTES_TOLERANCE = 0.1;
static const double LINE_SHAPE_TOLERANCE = 0.11; /* at kD = 0.25, in the Maxwell fluid too */
static const double COHERENCY_TOLERANCE = 0.05;
static const double FIGURE_4_TOLERANCE = 0.06;        /* at kD = 0.07, from mode coupling */
static const double FIGURE_4_SPEED_TOLERANCE = 0.025; /* at kD = 0.25, in the Maxwell fluid too */

/* Mixtures; all are relative. */
#define MIXTURE_SOUND_REASON "HNC, and dispersion, which the slow exchange between species adds to"
static const double MIXTURE_SOUND_TOLERANCE = 0.03; /* at kD = 0.31, and mass ratios up to 10 */
static const double COMPOSITION_TOLERANCE = 0.04;   /* in layers of ten interfacial widths */
static const double LAPLACE_TOLERANCE = 0.05;       /* for a radius of five interfacial widths */

/* Beads against continuum theory. All are relative. */
#define BEAD_TAIL_REASON "slip, the bead's diffusion and the other beads enter to first order only"
static const double BEAD_TAIL_TOLERANCE = 0.06; /* about half the size of one of those three */
static const double BEAD_EXPONENT_TOLERANCE = 0.04;
static const double BEAD_RADIUS_TOLERANCE = 0.05; /* R_H against A = 4.125 */
static const double BEAD_CONTACT_TOLERANCE = 0.02;
static const double BEAD_BOX_TOLERANCE = 0.02;

#endif
