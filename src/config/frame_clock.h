/* When each of a series of frames was taken, and how that follows on the one before. */
#ifndef CONFIG_FRAME_CLOCK_H
#define CONFIG_FRAME_CLOCK_H

#include "base/notes.h"
#include "config/options.h"
#include "io/frame_arrays.h"

typedef struct {
    enum { BY_TIME, BY_STEP, BY_COUNT } kind; /* what a reading is */
    double unit;                              /* the time for one of them; 0 if it is not known */
    double last;                              /* reading */
    double interval;                          /* between the first two, or 0 */
    uint64_t odd_in_a_row;                    /* intervals that are not like it, up to now */
    uint64_t gaps, first_gap;                 /* how many those are, and the frame that ends one */
    uint64_t resets, first_reset;             /* likewise of those in which the time goes back */
} frame_clock;

/* `time_unit` is D sqrt(m / kT) in the frames' units. */
frame_clock clock_start(const shsd_options *options, const shsd_frame *first, double time_unit);

/* Whether the frame's own time or step is later than the last. */
bool clock_has_moved(const frame_clock *c, const shsd_frame *f);

/* Moves on to frame `number`. Returns whether it came after the usual interval. */
bool clock_advance(frame_clock *c, const shsd_frame *f, uint64_t number);

/* The time between frames, once there have been two; 0 if it is not known. */
static inline double clock_spacing(const frame_clock *c)
{
    return c->unit * c->interval;
}

/* Refuses frames that do not serve `need`, an option that takes them to be evenly spaced. Frame
 * `number` is the latest. */
shsd_status clock_check_known(const frame_clock *c, const char *need, shsd_error *error);
shsd_status clock_check_even(const frame_clock *c, const char *need, uint64_t number,
                             shsd_error *error);

/* `correlates` says whether a time correlation is being measured. */
void clock_notes(const frame_clock *c, bool correlates, note_list *notes);

#endif
