/* A launcher such as srun or mpiexec starts many processes. If this build has no MPI, or another
 * one than the launcher's, they cannot join, and each is a separate run. */
#ifndef CLI_LAUNCHER_H
#define CLI_LAUNCHER_H

#include "base/team.h"

/* It is only a warning, since they may be replicas on purpose. */
void warn_of_separate_ranks(const team *joined);

/* Refuses an output folder that another of the separate ranks has claimed, even if that one has
 * ended. The folder exists. */
shsd_status claim_folder_for_rank(const team *joined, const char *folder, shsd_error *error);

#endif
