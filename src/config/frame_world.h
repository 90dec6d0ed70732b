/* From a series of frames to a world that holds each in turn, in units of D, m and kT. */
#ifndef CONFIG_FRAME_WORLD_H
#define CONFIG_FRAME_WORLD_H

#include "config/frame_species.h"

/* How the particles have moved between two frames, by the nearest images. */
typedef struct {
    double furthest, typical; /* the greatest and the root mean square, in sides of the box */
    bool followed;            /* it is known which of them crossed the box */
    vec mean;                 /* displacement, if so */
} frame_motion;

/* What the first frame has settled, and the frame that comes next. */
typedef struct {
    double length, kt; /* D and kT in the frames' units */
    double mass;       /* m in the frames' units */
    bool masses_differ, has_velocities, among_obstacles;
    frame_species species;
    double *ids; /* or NULL */

    particle *next;
    frame_motion motion; /* to there */
    uint64_t taken;      /* frames so far */
    uint64_t heated;     /* those of them whose particles move about their centre of mass */
    vec drift;           /* of the centre of mass, since the first */
} frame_feed;

/* Gives the world, which has only its law, the frame's box, species and bonds, and room for its
 * particles. Call feed_close() whether or not it succeeds. */
shsd_status feed_open(frame_feed *feed, const shsd_options *options, const shsd_frame *first,
                      world *w, note_list *notes, shsd_error *error);
void feed_close(frame_feed *feed);

/* Programs of Monte Carlo or Brownian dynamics write zeros. So may the first frame of any other. */
static inline bool feed_has_motion(const frame_feed *feed)
{
    return feed->heated > 0;
}

/* D sqrt(m / kT) in the frames' units. */
double feed_time_unit(const frame_feed *feed);

/* Makes a frame the next one, if it is of the same system. The world keeps its particles. */
shsd_status feed_prepare(frame_feed *feed, const shsd_frame *f, world *w, shsd_error *error);

/* Whether a frame has the ids of the first, if both have any. */
bool feed_has_same_ids(const frame_feed *feed, const shsd_frame *f);

/* Puts the next frame into the world, `spacing` after the last or else after a gap. The world's
 * temperature and mean flow become their means over the frames so far. */
void feed_advance(frame_feed *feed, world *w, double spacing, bool gap);

#endif
