/* What the two forms of `shsd compare` share: that of one state, and that of a sweep. */
#ifndef CLI_COMPARE_H
#define CLI_COMPARE_H

#include "cli/command.h"
#include "model/potential.h"

#define COMPARE_FOLDER "reports/compare"
#define COMPARE_TITLE "SHSD against Monte Carlo"

/* The table is read once, so its file may change during the run. It must not be moved. */
typedef struct {
    shsd_options options;
    potential law;
} compared_state;

/* Close the law in either case. */
shsd_status compared_state_open(request *r, compared_state *state, shsd_error *error);

/* Of its table, for the digest of a suite's inputs; NULL if it has none. */
const void *compared_state_bytes(const compared_state *state, size_t *size);

shsd_status compare_sweep(request *r, shsd_error *error);

#endif
