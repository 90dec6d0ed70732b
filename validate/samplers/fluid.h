/* Sampling a fluid, by its dynamics or by Monte Carlo. Both give the same columns. */
#ifndef SAMPLERS_FLUID_H
#define SAMPLERS_FLUID_H

#include "config/options.h"
#include "measure/observers.h"
#include "shsd.h"
#include "validate/verify/curve.h"

enum { MOST_PROBES = 4, MOST_PARTS = 12 };

typedef struct {
    shsd_options options; /* the seed and the threads are the harness's to set */
    double time;          /* measured, over all chains; for Monte Carlo, sweeps */
    double warmup;        /* of each chain; zero leaves it to the simulator */
    size_t chains;        /* zero takes as many as cost little in warming up */
    const observer_type *probes[MOST_PROBES]; /* observers that --measure does not know */
} fluid_run;

/* Where one observer's columns lie in a row. */
typedef struct {
    const observer_type *type;
    size_t first, width;
    uint64_t samples; /* in a row */
} row_part;

typedef struct {
    const shsd_options *options;
    size_t particles;
    vec side;
    double phi, density, dt;
    row_part parts[MOST_PARTS];
    size_t part_count, width;
    const double *rows;
    shsd_results *results; /* empty until one is asked for */
} fluid;

/* The options as words for a shell. */
const char *describe(vcase *c, const shsd_options *options);

/* These add to what the options measure: observers by their names in --measure, g(r), and S(k). */
void also_measure(shsd_options *options, const char *names);
void measure_pairs(shsd_options *options, double max_distance, double bin_width);
void measure_waves(shsd_options *options, double max_wavenumber, double shell_width);

fluid sample_dynamics(vcase *c, fluid_run run);

/* The limit of a vanishing time step, for judging an engine: where any will do, the exact one is
 * the cheapest. A time-driven engine runs at options.dt, or the default step, and at a third of it.
 * 9/8 of the second less 1/8 of the first is free of the bias of second order. */
fluid sample_limit(vcase *c, fluid_run run);

/* The pressure, the energy and g(r) are the Monte Carlo code's own. Any other observer is shown
 * its configurations. */
fluid sample_monte_carlo(vcase *c, fluid_run run);

/* For a chain function of a case's own: the simulation with the chain's seed, on one thread. */
shsd_status create_for_chain(shsd_options options, uint64_t seed, shsd_simulation **s,
                             shsd_error *error);

/* Estimates for such an experiment, on one core, with the observers that the options name. No case
 * but `compare` may set a length by them. */
double seconds_per_unit_time(vcase *c, shsd_options options);
double seconds_per_sweep(vcase *c, shsd_options options);

double default_step_of(vcase *c, shsd_options options);

/* What `shsd run` would report of these rows, by its name there. Of Monte Carlo, only the results
 * that need no velocities mean anything. */
trace result(vcase *c, const fluid *f, const char *name);
curve result_curve_of(vcase *c, const fluid *f, const char *name);
bool has_result(vcase *c, const fluid *f, const char *name);

/* Has them closed when the run ends. */
void keep_results(vcase *c, shsd_results *results);

static inline trace pressure_of(vcase *c, const fluid *f)
{
    return result(c, f, "compressibility_factor");
}

static inline curve pair_correlation_of(vcase *c, const fluid *f)
{
    return result_curve_of(c, f, "pair_correlation");
}

static inline curve structure_factor_of(vcase *c, const fluid *f)
{
    return result_curve_of(c, f, "structure_factor");
}

/* Of S(k), whose wavenumbers the options must have set. */
const shells *shells_of(vcase *c, const fluid *f);

/* For a probe, which reports nothing: a column; and `count` of them, at x = spacing (i + 1/2). */
trace observed(vcase *c, const fluid *f, const observer_type *type, size_t column);
curve observed_bins(vcase *c, const fluid *f, const observer_type *type, size_t first, size_t count,
                    const char *variable, double spacing);

#endif
