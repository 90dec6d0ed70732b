/* A team over MPI_COMM_WORLD. This is the only file that knows of MPI. */
#include <mpi.h>
#include <omp.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "base/status.h"
#include "cli/ranks.h"

enum { LONGEST_MESSAGE = 1 << 26 };    /* MPI counts in ints, so longer ones go in pieces */
static const double EXIT_TIMEOUT = 10; /* seconds that a failed rank waits for the others */

static struct {
    bool started, timed_out;
    team team;
    MPI_Datatype exact_type;
    MPI_Op exact_addition;
    MPI_Comm exit_barrier; /* its own, since a failed rank may have missed a collective call */
    MPI_Win tickets;
    MPI_Request *requests;
    uint64_t *words; /* one a rank */
} mpi;

static int piece_of(size_t total, size_t done)
{
    return (int)(done >= total                    ? 0
                 : total - done < LONGEST_MESSAGE ? total - done
                                                  : LONGEST_MESSAGE);
}

// NOLINTNEXTLINE(readability-non-const-parameter): MPI fixes the signature
static void add_exact_sums(void *terms, void *sums, int *count, MPI_Datatype *type)
{
    (void)type;
    for (int k = 0; k < *count; k++) { /* MPI's buffers need not be aligned */
        exact_sum term, sum;
        memcpy(&term, (char *)terms + k * sizeof term, sizeof term);
        memcpy(&sum, (char *)sums + k * sizeof sum, sizeof sum);
        exact_merge(&sum, term);
        memcpy((char *)sums + k * sizeof sum, &sum, sizeof sum);
    }
}

static void reduce(void *values, size_t count, reduction kind)
{
    const struct {
        MPI_Datatype type;
        MPI_Op operation;
        size_t size;
    } ways[] = {[ADD_EXACT_SUMS] = {mpi.exact_type, mpi.exact_addition, sizeof(exact_sum)},
                [ADD_WORDS] = {MPI_UINT64_T, MPI_SUM, sizeof(uint64_t)},
                [ADD_DOUBLES] = {MPI_DOUBLE, MPI_SUM, sizeof(double)},
                [LARGEST_DOUBLES] = {MPI_DOUBLE, MPI_MAX, sizeof(double)}};
    for (size_t done = 0; done < count; done += LONGEST_MESSAGE)
        MPI_Allreduce(MPI_IN_PLACE, (char *)values + done * ways[kind].size, piece_of(count, done),
                      ways[kind].type, ways[kind].operation, MPI_COMM_WORLD);
}

static void broadcast(void *bytes, size_t size, int from)
{
    for (size_t done = 0; done < size; done += LONGEST_MESSAGE)
        MPI_Bcast((char *)bytes + done, piece_of(size, done), MPI_BYTE, from, MPI_COMM_WORLD);
}

/* In place, Open MPI would take the ranks one after another. */
static void transpose(uint64_t *words)
{
    memcpy(mpi.words, words, (size_t)mpi.team.size * sizeof *words);
    MPI_Alltoall(mpi.words, 1, MPI_UINT64_T, words, 1, MPI_UINT64_T, MPI_COMM_WORLD);
}

/* Point to point, since most pairs of ranks have nothing to exchange. */
static void deliver(const byte_buffer *out, const uint64_t *sizes, char *in)
{
    int pending = 1;
    for (size_t done = 0; pending > 0; done += LONGEST_MESSAGE) {
        char *place = in;
        pending = 0;
        for (int r = 0; r < mpi.team.size; place += sizes[r++]) {
            if (sizes[r] > done)
                MPI_Irecv(place + done, piece_of(sizes[r], done), MPI_BYTE, r, 0, MPI_COMM_WORLD,
                          &mpi.requests[pending++]);
            if (out[r].size > done)
                MPI_Isend(out[r].bytes + done, piece_of(out[r].size, done), MPI_BYTE, r, 0,
                          MPI_COMM_WORLD, &mpi.requests[pending++]);
        }
        for (int k = 0; k < pending; k++)
            MPI_Wait(&mpi.requests[k], MPI_STATUS_IGNORE);
    }
}

static uint64_t ticket(void)
{
    uint64_t one = 1, drawn = 0;
    MPI_Win_lock(MPI_LOCK_SHARED, 0, 0, mpi.tickets);
    MPI_Fetch_and_op(&one, &drawn, MPI_UINT64_T, 0, 0, MPI_SUM, mpi.tickets);
    MPI_Win_unlock(0, mpi.tickets);
    return drawn;
}

/* Not every network has one-sided calls: Debian's Open MPI has none over TCP. */
static void open_tickets(void)
{
    uint64_t *next = NULL;
    MPI_Comm_set_errhandler(MPI_COMM_WORLD, MPI_ERRORS_RETURN);
    int outcome = MPI_Win_allocate(sizeof *next, sizeof *next, MPI_INFO_NULL, MPI_COMM_WORLD, &next,
                                   &mpi.tickets);
    MPI_Comm_set_errhandler(MPI_COMM_WORLD, MPI_ERRORS_ARE_FATAL);
    if (team_largest(&mpi.team, outcome != MPI_SUCCESS) > 0)
        return;
    mpi.team.ticket = ticket;
    MPI_Win_lock(MPI_LOCK_EXCLUSIVE, mpi.team.rank, 0, mpi.tickets);
    *next = 0;
    MPI_Win_unlock(mpi.team.rank, mpi.tickets);
    MPI_Barrier(MPI_COMM_WORLD);
}

/* Starting MPI takes a good part of a second, so a single process does not start it. */
static bool was_launched(void)
{
    return getenv("OMPI_COMM_WORLD_SIZE") || getenv("PMIX_RANK") || getenv("PMI_RANK");
}

shsd_status ranks_join(const team **joined, shsd_error *error)
{
    *joined = NULL;
    if (!was_launched())
        return SHSD_OK;
    int threading = 0;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_SERIALIZED, &threading);
    mpi.started = true;
    mpi.team = (team){0, 1, reduce, broadcast, transpose, deliver, NULL};
    MPI_Comm_rank(MPI_COMM_WORLD, &mpi.team.rank);
    MPI_Comm_size(MPI_COMM_WORLD, &mpi.team.size);
    if (mpi.team.size == 1)
        return SHSD_OK;

    MPI_Comm_dup(MPI_COMM_WORLD, &mpi.exit_barrier);
    MPI_Type_contiguous(sizeof(exact_sum), MPI_BYTE, &mpi.exact_type);
    MPI_Type_commit(&mpi.exact_type);
    MPI_Op_create(add_exact_sums, true, &mpi.exact_addition);
    open_tickets();
    if (!getenv("OMP_NUM_THREADS")) /* the ranks have usually taken the cores already */
        omp_set_num_threads(1);
    *joined = &mpi.team;
    mpi.requests = calloc(2 * (size_t)mpi.team.size, sizeof(MPI_Request));
    mpi.words = calloc((size_t)mpi.team.size, sizeof *mpi.words);
    return team_agree(*joined, mpi.requests && mpi.words ? SHSD_OK : OUT_OF_MEMORY(error), error);
}

/* Waiting ranks sleep, to leave the cores to those that are still working. */
static bool all_arrive_within(double seconds)
{
    MPI_Request request = MPI_REQUEST_NULL;
    MPI_Ibarrier(mpi.exit_barrier, &request);
    int arrived = 0;
    for (double start = MPI_Wtime(); !arrived && MPI_Wtime() - start < seconds;) {
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
        MPI_Test(&request, &arrived, MPI_STATUS_IGNORE);
    }
    return arrived;
}

shsd_status ranks_conclude(shsd_status status, shsd_error *error, bool *prints)
{
    *prints = mpi.team.rank == 0;
    if (mpi.team.size < 2)
        return status;
    /* The timeouts differ by rank, so that only one rank prints its error and aborts. */
    double timeout = EXIT_TIMEOUT * (1 + (double)mpi.team.rank / mpi.team.size);
    if (all_arrive_within(status == SHSD_OK ? 1e300 : timeout))
        return team_agree(&mpi.team, status, error);
    *prints = mpi.timed_out = true;
    return status;
}

void ranks_leave(int exit_status)
{
    if (mpi.timed_out)
        MPI_Abort(MPI_COMM_WORLD, exit_status);
    if (mpi.team.ticket)
        MPI_Win_free(&mpi.tickets);
    if (mpi.team.size > 1)
        MPI_Type_free(&mpi.exact_type); /* or MPICH reports a leak */
    free(mpi.requests);
    free(mpi.words);
    if (mpi.started)
        MPI_Finalize();
}
