/* HNC, the virial series and Enskog's theory a second time, as plainly as they can be written.
 *
 * It shares no code and no method with theory/. Functions are sampled on an even grid, HNC is
 * solved by Picard's iteration, and forces enter as differences of exp(-u). All of that is of
 * second order in the spacing, and Richardson's rule on two grids removes that order. */
#ifndef COMMON_PLAIN_THEORY_H
#define COMMON_PLAIN_THEORY_H

#include "validate/cases/common/plain_potentials.h"

/* The curves are at r = i PLAIN_DR and k = i PLAIN_DK. */
enum { PLAIN_POINTS = 256, PLAIN_LENGTH = 16 };
#define PLAIN_DR (1.0 / 64)
#define PLAIN_DK (M_PI / PLAIN_LENGTH)

typedef struct {
    double density;
    double m[5], x[5]; /* by the power of r, from 2 on: see docs/theory.md */
    double p, energy, b2, b3;
    double g[PLAIN_POINTS], s[PLAIN_POINTS];
    double chain[PLAIN_POINTS]; /* f*f */
} plain_structure;

/* The second has g = exp(-u). Both are zeros in the rehearsal. */
const plain_structure *plain_hnc(vcase *c, const plain_state *s);
const plain_structure *plain_dilute(vcase *c, const plain_state *s);

/* What `shsd theory` should print for the fluid. It ends with a NULL key. */
typedef struct {
    const char *key;
    double value;
} plain_prediction;

const plain_prediction *plain_predictions(vcase *c, const plain_structure *f);
double plain_value(vcase *c, const plain_structure *f, const char *key);

#endif
