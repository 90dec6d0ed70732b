/* What the cases on walls and on obstacles share. Without collisions, whatever changes a particle's
 * velocity beyond the force is the doing of the surface that it is near. */
#ifndef REFERENCE_SURFACES_H
#define REFERENCE_SURFACES_H

#include "validate/cases/common/twins.h"

/* Each of two surfaces has a force along x, y and z, and then a heat. */
enum { TAKEN_HEAT = 3, PER_SURFACE, SURFACE_RESULTS = 2 * PER_SURFACE };

typedef struct {
    vec momentum;
    double energy;
} gain;

/* What the particles gain from the surface in the lower half of the box along an axis, from that in
 * the upper half, and from the force. */
typedef struct {
    gain surface[2], force;
} gains;

/* Over the `steps` steps that follow this frame. */
gains gains_after(const recording *r, const snapshot *frame, size_t steps, int axis);

/* Judges and draws the results of both surfaces, and judges the balances, which `received` names.
 */
void judge_surfaces(vcase *c, const figure *f, pen p, twin_run run,
                    const char *const keys[SURFACE_RESULTS], const char *received);

#endif
