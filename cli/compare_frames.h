#ifndef CLI_COMPARE_FRAMES_H
#define CLI_COMPARE_FRAMES_H

#include "cli/frames.h"

/* Names from simulation_options that compare takes only with --frames. */
#define FRAMES_ONLY_OPTIONS "box temperature"

extern const option frames_only_help[];

/* shsd compare --frames. Collective: every rank reads the file. */
shsd_status compare_frames(request *r, shsd_error *error);

/* Refuses the options that need --frames. */
shsd_status refuse_options_of_frames(const request *r, shsd_error *error);

#endif
