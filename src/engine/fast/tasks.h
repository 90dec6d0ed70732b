/* Loops whose turns are shared among threads, for loops too short for OpenMP's own.
 *
 * One thread leads, and the others help if they are running. Within a parallel region nobody waits
 * for a thread that holds no task, and a wait that is not soon over gives up the processor. On a
 * machine with other work the waits can still cost more than the help saves. The leader keeps
 * account of both, and then works alone for a while. */
#ifndef FAST_TASKS_H
#define FAST_TASKS_H

#include <pthread.h>
#include <stdatomic.h>
#include <stdint.h>

#include "shsd_base.h"

/* `thread` is from 0 to threads - 1, and 0 is the one that leads. */
typedef void task_function(void *context, int thread, size_t number);

typedef struct {
    void *context;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    atomic_int sleepers;

    /* Tasks are counted through all the loops. */
    _Atomic uint64_t posted, taken, done;
    uint64_t first; /* of the present loop */
    task_function *task;

    /* The leader's, in seconds on the wall. */
    double waited; /* in the present loop */
    double saved;  /* by the help, less what it has cost */
    double alone_until;
    bool helped; /* in the present region */
} task_pool;

/* Calls `lead` on this thread, while the others stand by. The pool starts zeroed. */
shsd_status tasks_lead(task_pool *pool, int threads, void *context,
                       shsd_status (*lead)(void *context, shsd_error *error), shsd_error *error);

/* For the leader: does tasks 0 ... count - 1, which are begun in that order. */
void tasks_run(task_pool *pool, task_function *task, size_t count);

/* The same with no help, for tasks that would only wait for each other. */
void tasks_run_alone(task_pool *pool, task_function *task, size_t count);

/* For a task: waits until so many of its loop are done. */
void tasks_await(task_pool *pool, int thread, size_t count);

#endif
