/* For a build without MPI, whose copies would each do all the work and write the same files. */
#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "cli/ranks.h"

static bool is(const char *value, const char *usual)
{
    return !value || strcmp(value, usual) == 0;
}

shsd_status ranks_join(const team **joined, shsd_error *error)
{
    *joined = NULL;
    if (is(getenv("OMPI_COMM_WORLD_SIZE"), "1"))
        return SHSD_OK;
    return FAIL(error, SHSD_BAD_INPUT,
                "this shsd was built without MPI: run it without mpirun, or configure --with-mpi");
}

shsd_status ranks_conclude(shsd_status status, shsd_error *error, bool *prints)
{
    (void)error;
    *prints = is(getenv("OMPI_COMM_WORLD_RANK"), "0");
    return status;
}

void ranks_leave(int exit_status)
{
    (void)exit_status;
}
