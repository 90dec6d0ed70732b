/* What analyze and compare --frames share: showing a file's frames to an analysis. */
#ifndef CLI_FRAMES_H
#define CLI_FRAMES_H

#include "api/analysis.h"
#include "cli/command.h"

#define SKIP_OPTION                                                                                \
    {                                                                                              \
        "skip", WHOLE(request, skip, 0, 1e15),                                                     \
            HELP("N", "leave out the first N frames (default: 0)")                                 \
    }

/* All the frames after --skip, or the first `most` of those, with progress. If `most` is
 * UINT64_MAX, what the reader notices becomes the request's notes. */
shsd_status analyse_file(request *r, const char *path, uint64_t most, shsd_analysis *a,
                         shsd_error *error);

#endif
