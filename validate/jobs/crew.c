/* OpenMP makes the threads, so that its settings place them. It cannot make them sleep until they
 * are needed, so POSIX does that. */
#include "validate/jobs/crew.h"

#include <omp.h>
#include <pthread.h>
#include <stdlib.h>
#include <time.h>

struct crew {
    size_t workers, held; /* the director's own */

    pthread_mutex_t lock; /* of all below */
    pthread_cond_t job_assigned, job_ended;
    outcome *waiting, *ended;
    size_t waiting_count, ended_count;
    bool dismissed;
};

/* The lock is held before and after, but not meanwhile. */
static void do_one_job(crew *c)
{
    outcome o = c->waiting[--c->waiting_count];
    pthread_mutex_unlock(&c->lock);
    o.status = job_simulate(o.job, &o.error);
    pthread_mutex_lock(&c->lock);
    c->ended[c->ended_count++] = o;
    pthread_cond_signal(&c->job_ended);
}

static void work(crew *c)
{
    pthread_mutex_lock(&c->lock);
    while (!c->dismissed)
        if (c->waiting_count > 0)
            do_one_job(c);
        else
            pthread_cond_wait(&c->job_assigned, &c->lock);
    pthread_mutex_unlock(&c->lock);
}

static void dismiss(crew *c)
{
    pthread_mutex_lock(&c->lock);
    c->dismissed = true;
    pthread_cond_broadcast(&c->job_assigned);
    pthread_mutex_unlock(&c->lock);
}

void with_crew(int threads, void (*direct)(crew *c, void *context), void *context)
{
    crew c = {.lock = PTHREAD_MUTEX_INITIALIZER,
              .job_assigned = PTHREAD_COND_INITIALIZER,
              .job_ended = PTHREAD_COND_INITIALIZER,
              .waiting = allocate((size_t)threads, sizeof(outcome)),
              .ended = allocate((size_t)threads, sizeof(outcome))};
#pragma omp parallel num_threads(threads + 1)
    if (omp_get_thread_num() == 0) {
        c.workers = (size_t)omp_get_num_threads() - 1;
        direct(&c, context);
        dismiss(&c);
    } else {
        work(&c);
    }
    free(c.waiting);
    free(c.ended);
}

bool crew_is_idle(const crew *c)
{
    return c->held == 0;
}

bool crew_has_room(const crew *c)
{
    return c->held < c->workers || crew_is_idle(c);
}

void crew_assign(crew *c, job *j)
{
    c->held++;
    pthread_mutex_lock(&c->lock);
    c->waiting[c->waiting_count++] = (outcome){.job = j};
    pthread_cond_signal(&c->job_assigned);
    if (c->workers == 0) /* OMP_THREAD_LIMIT=1 */
        do_one_job(c);
    pthread_mutex_unlock(&c->lock);
}

static struct timespec calendar_time_in(double seconds)
{
    enum { BILLION = 1000000000 };
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    int64_t nanoseconds = now.tv_nsec + (seconds > 0 ? (int64_t)(BILLION * seconds) : 0);
    return (struct timespec){now.tv_sec + nanoseconds / BILLION, nanoseconds % BILLION};
}

outcome crew_collect(crew *c, double deadline)
{
    struct timespec until = calendar_time_in(deadline - omp_get_wtime());
    outcome o = {0};
    pthread_mutex_lock(&c->lock);
    for (int late = 0; c->ended_count == 0 && !late;)
        late = pthread_cond_timedwait(&c->job_ended, &c->lock, &until);
    if (c->ended_count > 0) {
        o = c->ended[--c->ended_count];
        c->held--;
    }
    pthread_mutex_unlock(&c->lock);
    return o;
}
