/* OpenMP makes the threads, so that its settings place them. It cannot make them sleep until they
 * are needed, so POSIX does that. */
#include "validate/jobs/pool.h"

#include <omp.h>
#include <pthread.h>
#include <stdlib.h>

#include "validate/jobs/clock.h"

struct pool {
    size_t workers, held; /* only the dispatching thread uses these */

    pthread_mutex_t lock; /* of all below */
    pthread_cond_t job_submitted, job_ended;
    outcome *waiting, *ended;
    size_t waiting_count, ended_count;
    bool stopped;
};

/* Called with the lock held. It is released while the job runs. */
static void do_one_job(pool *p)
{
    outcome o = p->waiting[--p->waiting_count];
    pthread_mutex_unlock(&p->lock);
    o.status = job_simulate(o.job, &o.error);
    pthread_mutex_lock(&p->lock);
    p->ended[p->ended_count++] = o;
    pthread_cond_signal(&p->job_ended);
}

static void work(pool *p)
{
    pthread_mutex_lock(&p->lock);
    while (!p->stopped)
        if (p->waiting_count > 0)
            do_one_job(p);
        else
            pthread_cond_wait(&p->job_submitted, &p->lock);
    pthread_mutex_unlock(&p->lock);
}

static void stop(pool *p)
{
    pthread_mutex_lock(&p->lock);
    p->stopped = true;
    pthread_cond_broadcast(&p->job_submitted);
    pthread_mutex_unlock(&p->lock);
}

void with_pool(int threads, void (*dispatch)(pool *p, void *context), void *context)
{
    pool p = {.lock = PTHREAD_MUTEX_INITIALIZER,
              .job_submitted = PTHREAD_COND_INITIALIZER,
              .job_ended = PTHREAD_COND_INITIALIZER,
              .waiting = allocate((size_t)threads, sizeof(outcome)),
              .ended = allocate((size_t)threads, sizeof(outcome))};
#pragma omp parallel num_threads(threads + 1)
    if (omp_get_thread_num() == 0) {
        p.workers = (size_t)omp_get_num_threads() - 1;
        dispatch(&p, context);
        stop(&p);
    } else {
        work(&p);
    }
    free(p.waiting);
    free(p.ended);
}

bool pool_is_idle(const pool *p)
{
    return p->held == 0;
}

bool pool_has_room(const pool *p)
{
    return p->held < p->workers || pool_is_idle(p);
}

void pool_submit(pool *p, job *j)
{
    p->held++;
    pthread_mutex_lock(&p->lock);
    p->waiting[p->waiting_count++] = (outcome){.job = j};
    pthread_cond_signal(&p->job_submitted);
    if (p->workers == 0) /* OMP_THREAD_LIMIT=1 */
        do_one_job(p);
    pthread_mutex_unlock(&p->lock);
}

static struct timespec calendar_time_in(double seconds)
{
    enum { BILLION = 1000000000 };
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    int64_t nanoseconds = now.tv_nsec + (seconds > 0 ? (int64_t)(BILLION * seconds) : 0);
    return (struct timespec){now.tv_sec + nanoseconds / BILLION, nanoseconds % BILLION};
}

outcome pool_collect(pool *p, double deadline)
{
    struct timespec until = calendar_time_in(deadline - seconds_now());
    outcome o = {0};
    pthread_mutex_lock(&p->lock);
    for (int late = 0; p->ended_count == 0 && !late;)
        late = pthread_cond_timedwait(&p->job_ended, &p->lock, &until);
    if (p->ended_count > 0) {
        o = p->ended[--p->ended_count];
        p->held--;
    }
    pthread_mutex_unlock(&p->lock);
    return o;
}
