#include "engine/fast/tasks.h"

#include <math.h>
#include <omp.h>

static const uint64_t CLOSED = UINT64_MAX; /* as the number posted */

/* About as long as a block takes, so that a wait for one does not end in sleep. */
static const double SPIN_SECONDS = 400e-6;

/* Savings up to this many seconds are kept against a chance delay. A loss beyond them is followed
 * by so many times as long without help, which keeps such losses to a small share of the run. */
static const double MOST_SAVED = 0.05, ALONE_PER_LOSS = 20;

static void spin_then_sleep(task_pool *pool, _Atomic uint64_t *counter, uint64_t least)
{
    for (double end = omp_get_wtime() + SPIN_SECONDS; omp_get_wtime() < end;)
        if (*counter >= least)
            return;
    pthread_mutex_lock(&pool->lock);
    pool->sleepers++;
    while (*counter < least)
        pthread_cond_wait(&pool->changed, &pool->lock);
    pool->sleepers--;
    pthread_mutex_unlock(&pool->lock);
}

static void wait_until(task_pool *pool, int thread, _Atomic uint64_t *counter, uint64_t least)
{
    if (*counter >= least)
        return;
    double start = omp_get_wtime();
    spin_then_sleep(pool, counter, least);
    if (thread == 0)
        pool->waited += omp_get_wtime() - start;
}

static void wake_sleepers(task_pool *pool)
{
    if (pool->sleepers == 0)
        return;
    pthread_mutex_lock(&pool->lock);
    pthread_cond_broadcast(&pool->changed);
    pthread_mutex_unlock(&pool->lock);
}

/* Returns how many had been posted when none was left, and counts those that it took. */
static uint64_t take_tasks(task_pool *pool, int thread, size_t *mine)
{
    for (;;) {
        uint64_t next = pool->taken, posted = pool->posted;
        if (next >= posted || posted == CLOSED)
            return posted;
        if (!atomic_compare_exchange_weak(&pool->taken, &next, next + 1))
            continue;
        pool->task(pool->context, thread, next - pool->first);
        ++*mine;
        pool->done++;
        wake_sleepers(pool);
    }
}

void tasks_run_alone(task_pool *pool, task_function *task, size_t count)
{
    bool helped = pool->helped;
    pool->helped = false;
    for (size_t number = 0; number < count; number++)
        task(pool->context, 0, number);
    pool->helped = helped;
}

void tasks_run(task_pool *pool, task_function *task, size_t count)
{
    if (!pool->helped) {
        tasks_run_alone(pool, task, count);
        return;
    }
    double start = omp_get_wtime();
    size_t mine = 0;
    pool->waited = 0;
    pool->task = task;
    pool->first = pool->posted;
    pool->posted += count;
    wake_sleepers(pool);
    wait_until(pool, 0, &pool->done, take_tasks(pool, 0, &mine));
    double each = (omp_get_wtime() - start - pool->waited) / fmax(1, (double)mine);
    pool->saved += each * (double)(count - mine) - pool->waited;
}

void tasks_await(task_pool *pool, int thread, size_t count)
{
    if (pool->helped)
        wait_until(pool, thread, &pool->done, pool->first + count);
}

static void help(task_pool *pool, int thread)
{
    for (uint64_t seen = 0; (seen = take_tasks(pool, thread, &(size_t){0})) != CLOSED;)
        wait_until(pool, thread, &pool->posted, seen + 1);
}

shsd_status tasks_lead(task_pool *pool, int threads, void *context,
                       shsd_status (*lead)(void *context, shsd_error *error), shsd_error *error)
{
    pool->context = context;
    pool->helped = threads > 1 && omp_get_wtime() >= pool->alone_until;
    if (!pool->helped)
        return lead(context, error);
    pool->posted = pool->taken = pool->done = 0;
    pthread_mutex_init(&pool->lock, NULL);
    pthread_cond_init(&pool->changed, NULL);
    shsd_status status = SHSD_OK;
    double start = omp_get_wtime(), leading = 0;
#pragma omp parallel num_threads(threads)
    if (omp_get_thread_num() == 0) {
        leading = -omp_get_wtime();
        status = lead(context, error);
        leading += omp_get_wtime();
        pool->posted = CLOSED;
        wake_sleepers(pool);
    } else {
        help(pool, omp_get_thread_num());
    }
    pthread_cond_destroy(&pool->changed);
    pthread_mutex_destroy(&pool->lock);

    /* The first region also starts the threads, which is no loss that will come again. */
    double end = omp_get_wtime(), balance = pool->saved - (end - start - leading);
    pool->alone_until = pool->alone_until > 0 ? end - ALONE_PER_LOSS * balance : end;
    pool->saved = fmin(fmax(balance, 0), MOST_SAVED);
    return status;
}
