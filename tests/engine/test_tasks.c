/* The fast engine's sharing of loops among threads. */
#include <time.h>

#include "engine/fast/tasks.h"
#include "tests/test.h"

enum { LOOPS = 300, STAGE = 5, MOST_TASKS = 4 * STAGE };

typedef struct {
    task_pool pool;
    int threads;
    atomic_int times[MOST_TASKS], faults;
} work;

/* Each waits for the stages before its own. A few are slow enough to put the others to sleep. */
static void check_earlier_stages(void *context, int thread, size_t number)
{
    work *w = context;
    size_t earlier = number / STAGE * STAGE;
    tasks_await(&w->pool, thread, earlier);
    for (size_t k = 0; k < earlier; k++)
        w->faults += w->times[k] != 1;
    if (number == MOST_TASKS - STAGE - 1)
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    w->faults += thread < 0 || thread >= w->threads;
    w->times[number]++;
}

static shsd_status run_loops(void *context, shsd_error *error)
{
    (void)error;
    work *w = context;
    for (size_t loop = 0; loop < LOOPS; loop++) {
        size_t count = loop % (MOST_TASKS + 1);
        tasks_run(&w->pool, check_earlier_stages, count);
        for (size_t k = 0; k < MOST_TASKS; k++)
            w->faults += atomic_exchange(&w->times[k], 0) != (k < count);
    }
    return SHSD_NO_CONVERGENCE;
}

START_TEST(every_task_is_done_once_and_after_those_that_it_awaits)
{
    work w = {.threads = _i};
    ck_assert_int_eq(tasks_lead(&w.pool, w.threads, &w, run_loops, NULL), SHSD_NO_CONVERGENCE);
    ck_assert_int_eq(w.faults, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_task_is_done_once_and_after_those_that_it_awaits, 1, 6);
}
