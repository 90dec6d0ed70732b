/* The potentials at which predictions are checked: each as a formula, and as a user would give it.
 */
#ifndef COMMON_PLAIN_POTENTIALS_H
#define COMMON_PLAIN_POTENTIALS_H

#include "validate/cases/case.h"
#include "validate/samplers/program.h"

typedef enum {
    PLAIN_LINEAR, /* hard spheres, if chi is infinite */
    PLAIN_QUADRATIC,
    PLAIN_WELL,   /* a table that attracts and reaches 1.5, in units that are not kT and D */
    PLAIN_SHORT,  /* a table that ends at 0.75, with a force */
    PLAIN_STAIRS, /* a table of two jumps */
} plain_shape;

typedef struct {
    const char *name;
    plain_shape shape;
    double phi, chi; /* a table has no chi */
} plain_state;

static inline double plain_density(const plain_state *s)
{
    return s->phi / (M_PI / 6);
}

double plain_range(const plain_state *s);
double plain_energy(const plain_state *s, double r);

/* The state as options, with the seed 0. A table is the file TABLE_FILE. */
#define TABLE_FILE "u.txt"
shsd_options options_of_state(const plain_state *s);

/* `shsd COMMAND OPTIONS MORE`, with the state's table if it has one. */
invocation invocation_at(vcase *c, const char *command, const plain_state *s,
                         const shsd_options *options, const char *more);

/* What `shsd theory` prints at the state, with more options. */
printout run_theory(vcase *c, const plain_state *s, const char *more);

/* The fluid that it prints there, which reference/predictions judges. */
shsd_hydrodynamics printed_medium(vcase *c, const plain_state *s);

/* For two calculations that have no noise. Their errors are those of grids, sums and rounding. */
#define AGREE_TO(tolerance, ...)                                                                   \
    WITHIN(.model = (tolerance), .reason = "the numerical error of the two calculations",          \
           __VA_ARGS__)

#endif
