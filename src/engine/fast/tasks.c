#include "engine/fast/tasks.h"

#include <omp.h>

static const uint64_t CLOSED = UINT64_MAX; /* as the number posted */

/* About what it costs to sleep and be woken. */
static const double SPIN_SECONDS = 50e-6;

static void wait_until(task_pool *pool, _Atomic uint64_t *counter, uint64_t least)
{
    if (*counter >= least)
        return;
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

static void wake_sleepers(task_pool *pool)
{
    if (pool->sleepers == 0)
        return;
    pthread_mutex_lock(&pool->lock);
    pthread_cond_broadcast(&pool->changed);
    pthread_mutex_unlock(&pool->lock);
}

/* Returns how many had been posted when none was left. */
static uint64_t take_tasks(task_pool *pool, int thread)
{
    for (;;) {
        uint64_t next = pool->taken, posted = pool->posted;
        if (next >= posted || posted == CLOSED)
            return posted;
        if (!atomic_compare_exchange_weak(&pool->taken, &next, next + 1))
            continue;
        pool->task(pool->context, thread, next - pool->first);
        pool->done++;
        wake_sleepers(pool);
    }
}

void tasks_run(task_pool *pool, task_function *task, size_t count)
{
    pool->task = task;
    pool->first = pool->posted;
    pool->posted += count;
    wake_sleepers(pool);
    wait_until(pool, &pool->done, take_tasks(pool, 0));
}

void tasks_await(task_pool *pool, size_t count)
{
    wait_until(pool, &pool->done, pool->first + count);
}

shsd_status tasks_lead(task_pool *pool, int threads, void *context,
                       shsd_status (*lead)(void *context, shsd_error *error), shsd_error *error)
{
    *pool = (task_pool){
        .context = context, .lock = PTHREAD_MUTEX_INITIALIZER, .changed = PTHREAD_COND_INITIALIZER};
    if (threads == 1)
        return lead(context, error);
    shsd_status status = SHSD_OK;
#pragma omp parallel num_threads(threads)
    if (omp_get_thread_num() == 0) {
        status = lead(context, error);
        pool->posted = CLOSED;
        wake_sleepers(pool);
    } else {
        for (uint64_t seen = 0; (seen = take_tasks(pool, omp_get_thread_num())) != CLOSED;)
            wait_until(pool, &pool->posted, seen + 1);
    }
    pthread_cond_destroy(&pool->changed);
    pthread_mutex_destroy(&pool->lock);
    return status;
}
