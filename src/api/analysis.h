/* An analysis is a simulation with no engine, whose world is given one frame after another. */
#ifndef API_ANALYSIS_H
#define API_ANALYSIS_H

#include "api/simulation.h"
#include "config/analysis.h"

struct shsd_analysis {
    shsd_simulation *fluid; /* its first observer is the state_observer */
    frame_feed feed;
    frame_clock clock;
    uint64_t number;                /* of the last frame, from 1; it may begin at those skipped */
    uint64_t repeats, first_repeat; /* frames that were left out as copies, and one's number */
    uint64_t skipped;
    bool rows_may_be_shuffled;
};

/* Says, before the first frame, how many were left out. Messages then count from the file's first.
 */
void analysis_set_skipped(shsd_analysis *a, uint64_t count);

typedef struct {
    uint64_t count;       /* to leave out; 0 if the frames begin in equilibrium */
    bool lasts;           /* more may have to go */
    const char *shown_by; /* a quantity, in words */
} unsettled_frames;

unsettled_frames analysis_unsettled(const shsd_analysis *a);

/* Adds the results and the notes to `results`, which may keep batches. */
void analysis_report(const shsd_analysis *a, shsd_results *results);

#endif
