/* Loops whose turns are shared among threads, for loops too short for OpenMP's own.
 *
 * One thread leads, and the others help if they are running. Nobody waits for a thread that holds
 * no task, and a wait that is not over at once gives up the processor. So a machine with other work
 * slows the threads down by no more than its share. */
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
} task_pool;

/* Calls `lead` on this thread, while the others stand by. */
shsd_status tasks_lead(task_pool *pool, int threads, void *context,
                       shsd_status (*lead)(void *context, shsd_error *error), shsd_error *error);

/* For the leader: does tasks 0 ... count - 1, which are begun in that order. */
void tasks_run(task_pool *pool, task_function *task, size_t count);

/* For a task: waits until so many of its loop are done. */
void tasks_await(task_pool *pool, size_t count);

#endif
