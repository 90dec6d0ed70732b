/* What `shsd run` prints, held to a plain twin: the same run, recorded, and each result worked out
 * from its definition. Both see one trajectory, so there is no noise between them. */
#ifndef COMMON_TWINS_H
#define COMMON_TWINS_H

#include "validate/cases/case.h"
#include "validate/samplers/program.h"
#include "validate/samplers/recording.h"

typedef struct {
    shsd_options options; /* with a dt */
    size_t warmup, steps;
    void (*work_out)(const recording *r);
    size_t resumed_at; /* if it is set, the program stops there, and goes on from a checkpoint */
    const char *table; /* the text of a potential's file */
} twin_run;

/* Options that leave no mass, strength, range or bond at its default. */
#define TWIN_MIXTURE                                                                               \
    .species = "A:0.3,B:0.5,C:0.2", .masses = "A:2.3,B:0.6,C:1.4", .pair_chi = "A-B:2.1,B-B:0.7",  \
    .pair_range = "A-C:1.25", .chains = 4, .chain_sequence = "A2B5", .bond_stiffness = 1.5,        \
    .bond_length = 0.4

printout run_twin(vcase *c, const char *label, twin_run run);

typedef struct {
    double share; /* of a number, or of a curve's largest point */
    const char *reason;
    bool values_only; /* the twin's samples are too rough to give the same error bars */
} twin_tolerance;

#define ROUNDING ((twin_tolerance){1e-5, .reason = "rounding"})

/* A check for each of the keys, which have blanks between; one for all their x axes, if some are
 * curves; and one for all their error bars. */
void expect_twin_numbers(vcase *c, const printout *p, const char *keys, twin_tolerance allowed);
void expect_twin_curves(vcase *c, const printout *p, const char *keys, twin_tolerance allowed);

/* For keys that have a momentum and an energy. */
void expect_twin_received(vcase *c, const printout *p, const char *keys);

/* What was printed as points, its twin as a line, and their difference. */
void draw_twins(vcase *c, const figure *f, pen p, const printout *run, const char *key);

#define TWIN_FIGURE(identifier, ...)                                                               \
    FIGURE(identifier, __VA_ARGS__, "difference", trace_sub, .points = "printed",                  \
           .lines = "from the definition")

#endif
