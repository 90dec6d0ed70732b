/* Sharing jobs between ranks. Threads play the ranks here, so that it needs no MPI. */
#include <pthread.h>
#include <time.h>

#include "base/status.h"
#include "tests/harness/draws.h"

enum { RANKS = 3 };

static pthread_barrier_t barrier;
static const void *shown[RANKS];
static _Thread_local int me;

/* Between these two calls, every rank can read what the others show. */
static void show(const void *mine)
{
    shown[me] = mine;
    pthread_barrier_wait(&barrier);
}

static void hide(void)
{
    pthread_barrier_wait(&barrier);
}

static void reduce(void *values, size_t count, reduction kind)
{
    union {
        uint64_t words[4];
        double numbers[4];
    } total = {0};
    ck_assert(count <= 4 && (kind == ADD_WORDS || kind == LARGEST_DOUBLES));
    show(values);
    for (int r = 0; r < RANKS; r++)
        for (size_t k = 0; k < count; k++)
            if (kind == ADD_WORDS)
                total.words[k] += ((const uint64_t *)shown[r])[k];
            else
                total.numbers[k] = fmax(total.numbers[k], ((const double *)shown[r])[k]);
    hide();
    memcpy(values, &total, 8 * count);
}

static void broadcast(void *bytes, size_t size, int from)
{
    show(bytes);
    if (me != from)
        memcpy(bytes, shown[from], size);
    hide();
}

static void transpose(uint64_t *words)
{
    uint64_t received[RANKS];
    show(words);
    for (int r = 0; r < RANKS; r++)
        received[r] = ((const uint64_t *)shown[r])[me];
    hide();
    memcpy(words, received, sizeof received);
}

static void deliver(const byte_buffer *out, const uint64_t *sizes, char *in)
{
    show(out);
    for (int r = 0; r < RANKS; in += sizes[r++])
        if (sizes[r])
            memcpy(in, ((const byte_buffer *)shown[r])[me].bytes, sizes[r]);
    hide();
}

static uint64_t ticket(void)
{
    static _Atomic uint64_t next = 1000; /* as if it had been used before */
    return next++;
}

typedef struct {
    int number;
    uint64_t seed;
    chain_function *run;
    findings found;
} rank;

static rank ranks[RANKS];

static void *play(void *context)
{
    rank *r = context;
    me = r->number;
    team t = {.rank = me,
              .size = RANKS,
              .reduce = reduce,
              .broadcast = broadcast,
              .transpose = transpose,
              .deliver = deliver,
              .ticket = ticket};
    suite_settings settings = {.seed = r->seed, .threads = 1, .team = &t};
    r->found = find_out(settings, r->run, r);
    return NULL;
}

static void run_team(chain_function *run, uint64_t last_seed)
{
    pthread_t threads[RANKS];
    chains_run = 0;
    pthread_barrier_init(&barrier, NULL, RANKS);
    for (int r = 0; r < RANKS; r++) {
        ranks[r] = (rank){.number = r, .seed = r == RANKS - 1 ? last_seed : 0, .run = run};
        ck_assert_int_eq(pthread_create(&threads[r], NULL, play, &ranks[r]), 0);
    }
    for (int r = 0; r < RANKS; r++)
        pthread_join(threads[r], NULL);
    pthread_barrier_destroy(&barrier);
}

static void wait_for(const atomic_int *counter, int least)
{
    while (*counter < least)
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
}

static atomic_int begun, chains_on[RANKS];

/* Every rank gets a job, and those of ranks 0 and 1 last until all the others are done. */
static shsd_status draw_unevenly(const void *plan, uint64_t seed, size_t batches, double *rows,
                                 shsd_error *error)
{
    int number = ((const rank *)plan)->number;
    chains_on[number]++;
    begun++;
    wait_for(&begun, RANKS);
    if (number < 2)
        wait_for(&chains_run, CHAINS - 2);
    return draw(plan, seed, batches, rows, error);
}

START_TEST(a_free_rank_takes_the_work_and_the_leader_gets_the_results)
{
    run_team(draw_unevenly, 0);
    ck_assert(chains_on[0] == 1 && chains_on[1] == 1 && chains_on[2] == CHAINS - 2);

    ck_assert_int_eq(rename("kept", "away"), 0);
    findings alone = find_out((suite_settings){.threads = 2}, draw, NULL);
    assert_same(&ranks[0].found, &alone);
}
END_TEST

static shsd_status fail_on_the_last_rank(const void *plan, uint64_t seed, size_t batches,
                                         double *rows, shsd_error *error)
{
    begun++;
    wait_for(&begun, RANKS);
    if (((const rank *)plan)->number == RANKS - 1)
        return FAIL(error, SHSD_NO_MEMORY, "it broke");
    return draw(plan, seed, batches, rows, error);
}

START_TEST(one_ranks_failure_is_everyones_and_the_rest_is_kept)
{
    begun = 0;
    run_team(fail_on_the_last_rank, 0);
    for (int r = 0; r < RANKS; r++) {
        ck_assert_int_eq(ranks[r].found.status, SHSD_NO_MEMORY);
        ck_assert_str_eq(ranks[r].found.error.message, "it broke (in draws)");
    }
    int kept = chains_run;
    ck_assert_int_eq(entry_count("kept"), kept);

    run_team(draw, 0);
    ck_assert_int_eq(chains_run, CHAINS - kept);
    ck_assert_int_eq(rename("kept", "away"), 0);
    findings alone = find_out((suite_settings){.threads = 1}, draw, NULL);
    assert_same(&ranks[0].found, &alone);
}
END_TEST

START_TEST(ranks_with_different_plans_are_refused)
{
    run_team(draw, 1);
    ck_assert_int_eq(chains_run, 0);
    for (int r = 0; r < RANKS; r++)
        ck_assert_ptr_nonnull(strstr(ranks[r].found.error.message, "rank 2 has another"));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_scratch, leave_scratch);
    tcase_add_test(tests, a_free_rank_takes_the_work_and_the_leader_gets_the_results);
    tcase_add_test(tests, one_ranks_failure_is_everyones_and_the_rest_is_kept);
    tcase_add_test(tests, ranks_with_different_plans_are_refused);
}
