/* An analysis is a simulation with no engine, whose world is given one frame after another. */
#ifndef API_ANALYSIS_H
#define API_ANALYSIS_H

#include "api/simulation.h"
#include "config/analysis.h"

struct shsd_analysis {
    shsd_simulation *fluid;         /* its first observer is the state_observer */
    const observer_type *probes[3]; /* that --measure does not know, ended by NULL */
    frame_feed feed;
    frame_clock clock;
    uint64_t number;                /* of the last frame, from 1; it may begin at those skipped */
    uint64_t repeats, first_repeat; /* frames that were left out as copies, and one's number */
    uint64_t skipped;
    bool rows_may_be_shuffled;
    bool has_paths; /* the first frames have times, and the particles can be followed */
};

/* Says, before the first frame, how many were left out. Messages then count from the file's first.
 */
void analysis_set_skipped(shsd_analysis *a, uint64_t count);

/* Adds what it has noticed about the potential and the frames. */
void analysis_notes(const shsd_analysis *a, note_list *notes);

#endif
