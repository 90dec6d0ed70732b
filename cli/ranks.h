/* The processes that mpirun has started, if it has. */
#ifndef CLI_RANKS_H
#define CLI_RANKS_H

#include "base/team.h"

/* *joined is NULL for a process that runs alone. */
shsd_status ranks_join(const team **joined, shsd_error *error);

/* Gives every rank the outcome of the first that failed, and *prints to the one that is to report
 * it. If that one timed out waiting for the others, ranks_leave() aborts them. */
shsd_status ranks_conclude(shsd_status status, shsd_error *error, bool *prints);
void ranks_leave(int exit_status);

#endif
