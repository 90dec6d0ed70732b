/* From options to the observers of frames that come from outside, with no collisions. */
#ifndef CONFIG_ANALYSIS_H
#define CONFIG_ANALYSIS_H

#include "config/frame_clock.h"
#include "config/frame_world.h"
#include "config/observers.h"
#include "config/species.h"

/* The names of the options that bear on an analysis, with blanks between. */
#define ANALYSIS_OPTIONS                                                                           \
    "phi density chi potential table-kt table-length table-units-of table-columns particles box "  \
    "walls dt measure sample-every max-distance bin-width max-wavenumber shell-width slabs "       \
    "max-lag waves segment cells site-radius start " MIXTURE_OPTIONS " " CHAIN_OPTIONS

/* What an observer needs of frames besides positions. */
enum {
    USES_POTENTIAL = 1,
    USES_VELOCITIES = 2,
    USES_TIMES = 4,
    USES_PATHS = 8,
    USES_PATHS_IF_ANY = 16
};

/* Of one that frames can serve. */
unsigned observer_uses(const observer_type *type);

/* Those of --measure in turn, and NULL after the last. */
const observer_type *observer_asked_for(const shsd_options *options, size_t index);

/* The options as potential_open() needs them: units that are only the frames' are left out. */
shsd_options options_of_table(const shsd_options *options);

/* Refuses what no frames could serve, and gives the world its law: that of an ideal gas, if the
 * options name no potential. Call world_close() in either case. */
shsd_status analysis_plan(const shsd_options *options, world *w, shsd_error *error);

/* Refuses an observer that these frames cannot serve. */
shsd_status check_frames_serve(const observer_type *type, const world *w, const frame_feed *feed,
                               const frame_clock *clock, shsd_error *error);

/* For frames that are `spacing` apart. It samples each, unless the options say otherwise. */
shsd_status observer_plan_for_frames(const shsd_options *options, const observer_type *type,
                                     const world *w, double spacing, observer_plan *plan,
                                     shsd_error *error);

/* Whether a result of the observers means anything without collisions, and perhaps velocities. */
bool frames_give_curve(const char *name, bool velocities);

#endif
