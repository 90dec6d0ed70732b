/* What `shsd compare` runs: SHSD against Monte Carlo, at one state or over a sweep. */
#ifndef CASES_COMPARE_H
#define CASES_COMPARE_H

#include "validate/samplers/fluid.h"

/* Its subject is the state's shsd_options. */
extern const case_type comparison_case;

/* The two runs of a state. Cases that ask for the same state share them. */
typedef struct {
    shsd_options state; /* of the pair potential alone, as Monte Carlo and HNC take it */
    fluid shsd, mc;
    double time, sweeps, sharpness;
    bool has_pressure, has_energy; /* whether both runs can give them */
    bool is_pure;                  /* one species, and no bonds */
} comparison;

comparison sample_comparison(vcase *c, const shsd_options *options);

/* Judges the partial g(r) and the molecules' sizes, where there are any. */
void compare_mixture(vcase *c, const comparison *k);

typedef enum { COMPARED_PRESSURE, COMPARED_ENERGY, COMPARED_QUANTITIES } compared_quantity;

/* Their keys in the output of `shsd run`. */
extern const char *const compared_keys[COMPARED_QUANTITIES];

typedef struct {
    const shsd_options *options;
    double x;
    int family;         /* of the states that differ only in x, from 0 */
    const char *legend; /* of that family */

    /* The case fills these in. What it does not have is NaN. */
    shsd_estimate shsd[COMPARED_QUANTITIES], mc[COMPARED_QUANTITIES];
    double hnc[COMPARED_QUANTITIES];
} swept_state;

typedef struct {
    swept_state *states;
    size_t count;
    plot_axis x;
    const option *along; /* the real number among the options that x is, if it is one */
} swept_states;

/* The equation of state over all of them. Its subject is the swept_states. */
extern const case_type sweep_comparison_case;

#endif
