#include "cli/launcher.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "cli/command.h"
#include "io/number.h"

typedef struct {
    const char *size, *rank; /* names in the environment */
} launcher;

/* Open MPI; MPICH, Intel MPI and MVAPICH; Slurm. The first two may themselves use srun. */
static const launcher launchers[] = {{"OMPI_COMM_WORLD_SIZE", "OMPI_COMM_WORLD_RANK"},
                                     {"PMI_SIZE", "PMI_RANK"},
                                     {"SLURM_STEP_NUM_TASKS", "SLURM_PROCID"}};

/* The launcher of several ranks that this process has not joined, or NULL. */
static const launcher *unjoined_launcher(const team *joined)
{
    for (size_t k = 0; !joined && k < sizeof launchers / sizeof *launchers; k++) {
        const char *text = getenv(launchers[k].size);
        uint64_t size = 0;
        if (text && parse_whole(text, &size) && size > 1)
            return &launchers[k];
    }
    return NULL;
}

void warn_of_separate_ranks(const team *joined)
{
    const launcher *l = unjoined_launcher(joined);
    if (l)
        tell(
            "warning: the ranks are separate runs, and each does the whole job: %s is %s, but this "
            "shsd was not built for that launcher's MPI. For one run, use the mpirun of the MPI "
            "that it was built with, or srun --mpi=pmix. Replicas need a --seed and files of "
            "their own",
            l->size, getenv(l->size));
}

shsd_status claim_folder_for_rank(const team *joined, const char *folder, shsd_error *error)
{
    const launcher *l = unjoined_launcher(joined);
    if (!l)
        return SHSD_OK;
    arena a = {0};
    const char *path = arena_format(&a, "%s/.shsd-rank", folder), *rank = getenv(l->rank);
    char owner[32] = "";
    bool ours = true;
    FILE *file = fopen(path, "wx");
    if (file) {
        fputs(rank ? rank : "", file);
    } else if (errno == EEXIST) {
        file = fopen(path, "r");
        ours = file && fgets(owner, sizeof owner, file) && rank && strcmp(owner, rank) == 0;
    }
    if (file)
        fclose(file);
    arena_release(&a);
    if (ours)
        return SHSD_OK;
    return FAIL(
        error, SHSD_BAD_INPUT,
        "the ranks are separate runs, and another of them writes to '%.300s': give each its "
        "own --out, or remove the folder if it is an earlier job's",
        folder);
}
