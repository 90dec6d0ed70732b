/* How the molecules' centres of mass move, and how their Rouse modes relax. See docs/polymers.md.
 */
#ifndef MEASURE_CHAIN_MOTION_H
#define MEASURE_CHAIN_MOTION_H

#include "measure/observer.h"
#include "measure/plateau.h"

enum { MOST_FOLLOWED_CHAINS = 512, RELAXING_MODES = 5 };

/* What is followed of a molecule. The modes that it lacks are zero. */
typedef struct {
    vec centre, modes[RELAXING_MODES];
} chain_state;

/* The columns: the square of each mode, and then these sums for each rung of helfand.h. */
enum {
    CHAIN_STRETCHES,
    CHAIN_DISPLACEMENTS,
    CHAIN_MODE_CHANGES,
    CHAIN_RUNG_WIDTH = CHAIN_MODE_CHANGES + RELAXING_MODES,
    CHAIN_MOTION_WIDTH = RELAXING_MODES + RUNGS * CHAIN_RUNG_WIDTH
};

typedef struct {
    size_t chains, first_column;
    uint64_t samples; /* since the last gap */
    chain_state *now, *history;
} chain_motion;

/* Adds its columns and fields to the observer's. Call chain_motion_close() in any case. */
shsd_status chain_motion_open(chain_motion *m, observer *o, size_t chains, shsd_error *error);
void chain_motion_close(chain_motion *m);

/* Takes m->now as the next sample, and adds to the row the stretches that end there. */
void chain_motion_add(chain_motion *m, double *row);

displacement_columns chain_displacements(const chain_motion *m);

/* Of the first `modes` modes, or of RELAXING_MODES if that is less. */
void report_relaxation(const chain_motion *m, const observer *o, size_t modes,
                       shsd_results *results);

#endif
