/* `shsd compare --frames`: another program's frames against Monte Carlo, with the same N in the
 * same box. See docs/trajectories.md. */
#ifndef CASES_FRAMES_H
#define CASES_FRAMES_H

#include "validate/samplers/trajectory.h"
#include "validate/verify/check.h"

/* The case's subject. */
typedef struct {
    const char *path;
    shsd_options state; /* for Monte Carlo */
    double temperature; /* that the velocities are said to have, or 0 */
    const shsd_analysis *analysis;
} judged_frames;

extern const case_type frames_case;

/* Sets what the options measure, for frames that fill this world. */
void measure_for_comparison(shsd_options *options, const world *w);

/* The probes that the analysis of such frames needs, ended by NULL. */
void probes_for_comparison(const world *w, bool velocities, const observer_type *probes[3]);

/* ---- Within the case ---- */

/* What the frames show their program to keep constant. */
typedef enum {
    ENSEMBLE_UNKNOWN, /* there are no velocities */
    CANONICAL,
    MICROCANONICAL,
    ISOKINETIC /* as SHSD and hard spheres are; the positions are then canonical */
} ensemble;

typedef struct {
    const judged_frames *subject;
    fluid frames, mc;
    ensemble kind;
    double sharpness; /* of the tier: 1 or less */
    double bias;      /* that is allowed for, as a fraction */
    bool too_few;     /* frames for any error bar */
} comparison;

/* A value from the frames, marked as unreliable if they are too few. */
trace from_frames(const comparison *k, trace t);
curve curve_from_frames(vcase *c, const comparison *k, curve measured);

/* Allows for the other program's bias; the resolution is that of the quick tier. */
criterion allowing_bias(const comparison *k, double resolution, double floor);

/* The variance of anything over a few hundred frames is known only roughly. */
criterion for_variance(const comparison *k);

void judge_energy(vcase *c, const comparison *k);
void judge_velocities(vcase *c, const comparison *k);

#endif
