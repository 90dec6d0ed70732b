/* What the two forms of `shsd compare` share: that of one state, and that of a sweep. */
#ifndef CLI_COMPARE_H
#define CLI_COMPARE_H

#include "cli/command.h"
#include "model/potential.h"

#define COMPARE_FOLDER "reports/compare"
#define COMPARE_TITLE "SHSD against Monte Carlo"

/* The table of --potential is read once, so its file may change during the run. Those of
 * --pair-potential must not. It must not be moved. */
typedef struct {
    shsd_options options;
    potential law;
    byte_buffer tables; /* of all pairs, for the digest of a suite's inputs */
} compared_state;

/* It comes zeroed. Close it in either case. */
shsd_status compared_state_open(request *r, compared_state *state, shsd_error *error);
void compared_state_close(compared_state *state);

/* Of its table; NULL if it has none. */
const void *potential_bytes(const potential *u, size_t *size);

shsd_status compare_sweep(request *r, shsd_error *error);

#endif
