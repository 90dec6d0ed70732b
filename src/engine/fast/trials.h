/* The collisions of one block in one sweep. */
#ifndef FAST_TRIALS_H
#define FAST_TRIALS_H

#include "engine/engine.h"
#include "engine/fast/search.h"

/* A stretch of time in which every listed pair collides at its rate. The particles already stand at
 * its end or beyond. A trial looks back along their paths to its own time, and a collision moves
 * them to where their new paths lead. In a frozen sweep it does neither. */
typedef struct sweep {
    const world *world;
    const ceiling_table *ceilings;
    const path_code *code;
    path *paths;      /* of every particle, by its index */
    ledger *received; /* from a sheared boundary; each thread has its own */

    double duration;
    double look_back; /* from the particles' own time to the sweep's end */
    double time_left; /* in the step, at the particles' own time */
    bool frozen;
    bool prefiltered; /* which changes no result */
} sweep;

/* The most by which the prefilter misjudges a distance, as a share of the range. */
static const double FILTER_BLUR = 0.02;

typedef struct {
    const sweep *sweep;
    vec frame; /* in which speeds are bounded */
    random_stream *stream;
} trial_setting;

typedef struct {
    path paths[2];
    double fastest; /* the square of the greater speed in the frame */
} trial_result;

static inline trial_result result_of(const trial_setting *t, const particle *first,
                                     const particle *second)
{
    double one = vec_square(vec_sub(path_velocity(t->sweep->code, first), t->frame));
    double other = vec_square(vec_sub(path_velocity(t->sweep->code, second), t->frame));
    return (trial_result){{path_of(t->sweep->code, first), path_of(t->sweep->code, second)},
                          one > other ? one : other};
}

/* One trial in full precision, `ago` before the particles' own time. If they collide, it moves them
 * to where their new paths lead, and fills in `event` and `result`. */
bool try_plainly(const trial_setting *t, particle *first, particle *second, double level,
                 double ago, collision *event, trial_result *result);

/* Carries out a collision that was worked out on copies of the two, as they were `ago` before their
 * own time, with the second as an image that moves at `image_velocity`. It completes the event. */
void carry_out(const sweep *s, collision *event, double ago, particle *first, particle *second,
               vec image_velocity);

/* Takes the force's part out of an event that was worked out at the particles' own time, and brings
 * it into the box. */
void finish_event(const world *w, collision *event, double ago);

#endif
