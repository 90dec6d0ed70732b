/* The libraries inside a host program, with its threads, its locale and its use of GSL. */
#include <gsl/gsl_errno.h>
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "shsd_theory.h"
#include "tests/library/fluid.h"

typedef struct {
    shsd_options *options;
    shsd_status status;
    uint64_t hash;
    shsd_estimate pressure, structure;
    double predicted;
} job;

/* Both libraries plan transforms, and FFTW's planner is shared by the whole process. */
static void *work(void *context)
{
    job *j = context;
    shsd_simulation *fluid = NULL;
    shsd_results *results = NULL;
    shsd_pair *pair = NULL;
    shsd_hnc *hnc = NULL;
    size_t points = 0;
    const double *k = NULL;
    const shsd_estimate *s = NULL;
    (void)((j->status = shsd_create(j->options, &fluid, NULL)) ||
           (j->status = shsd_run(fluid, 200, NULL)) ||
           (j->status = shsd_results_create(fluid, &results, NULL)) ||
           (j->status = shsd_number(results, "compressibility_factor", &j->pressure, NULL)) ||
           (j->status = shsd_curve(results, "structure_factor", &points, &k, &s, NULL)) ||
           (j->status = shsd_pair_linear(1, &pair, NULL)) ||
           (j->status = shsd_hnc_solve(pair, shsd_phi(fluid), &hnc, NULL)));
    if (j->status == SHSD_OK) {
        j->hash = shsd_state_hash(fluid);
        j->structure = s[points - 1];
        j->predicted = shsd_hnc_compressibility_factor(hnc);
    }
    shsd_hnc_free(hnc);
    shsd_pair_free(pair);
    shsd_results_free(results);
    shsd_free(fluid);
    return NULL;
}

static shsd_options *state(const char *phi, const char *engine)
{
    return OPTIONS("phi", phi, "chi", "1.5", "particles", "200", "engine", engine, "measure",
                   "structure-factor", "sample-every", "0.5");
}

static void assert_alike(const job *a, const job *b)
{
    ck_assert(a->status == SHSD_OK && b->status == SHSD_OK);
    ck_assert_uint_eq(a->hash, b->hash);
    ck_assert(same_estimate(a->pressure, b->pressure) && same_estimate(a->structure, b->structure));
    ck_assert(a->predicted == b->predicted);
}

START_TEST(simulations_in_threads_give_what_they_give_alone)
{
    enum { JOBS = 4 };
    shsd_options *shared = state("0.5", "fast");
    job together[JOBS] = {{.options = shared},
                          {.options = shared},
                          {.options = state("0.25", "exact")},
                          {.options = state("0.75", "reference")}};
    pthread_t threads[JOBS];
    for (int t = 0; t < JOBS; t++)
        ck_assert_int_eq(pthread_create(&threads[t], NULL, work, &together[t]), 0);
    for (int t = 0; t < JOBS; t++)
        ck_assert_int_eq(pthread_join(threads[t], NULL), 0);
    for (int t = 1; t < JOBS; t++) {
        job alone = {.options = together[t].options};
        work(&alone);
        assert_alike(&alone, &together[t]);
        shsd_options_free(alone.options);
    }
    assert_alike(&together[0], &together[1]);
}
END_TEST

/* Child and parent both go on with the threaded simulation, and reach the same state. */
START_TEST(a_process_can_fork_after_a_threaded_run)
{
    shsd_simulation *fluid = fluid_from(
        OPTIONS("phi", "0.5", "chi", "1", "box", "32", "threads", "2", "bead-radius", "1"));
    assert_ok(shsd_run(fluid, 2, &error));
    int channel[2], status = 0;
    ck_assert_int_eq(pipe(channel), 0);
    pid_t child = fork();
    if (child == 0) {
        signal(SIGALRM, SIG_DFL);
        alarm(120); /* ends a hang */
    }
    uint64_t hash = shsd_run(fluid, 2, NULL) == SHSD_OK ? shsd_state_hash(fluid) : 0, childs = 0;
    if (child == 0)
        _exit(write(channel[1], &hash, sizeof hash) != sizeof hash);
    ck_assert(waitpid(child, &status, 0) == child && status == 0);
    ck_assert(read(channel[0], &childs, sizeof childs) == sizeof childs);
    ck_assert(hash != 0 && childs == hash);
    shsd_free(fluid);
}
END_TEST

START_TEST(a_decimal_comma_in_an_option_is_noted)
{
    shsd_simulation *fluid = fluid_from(OPTIONS("phi", "0.5", "chi", "1,2", "box", "3"));
    ck_assert_ptr_nonnull(strstr(shsd_note(fluid, 0), "the one number 1.2"));
    shsd_free(fluid);
    fluid = fluid_from(OPTIONS("phi", "0.5", "chi", "1,2", "chi", "1.2", "box", "3,3,3"));
    ck_assert_ptr_null(shsd_note(fluid, 0));
    shsd_free(fluid);
}
END_TEST

START_TEST(a_decimal_comma_changes_no_result_and_no_message)
{
    job plain = {.options = state("0.5", "fast")};
    work(&plain);
    shsd_options_free(plain.options);
    if (!setlocale(LC_ALL, "de_DE.UTF-8") && !setlocale(LC_ALL, "de_DE")) {
        puts("not tried: no locale with a decimal comma is installed");
        return;
    }
    job german = {.options = state("0.5", "fast")};
    work(&german);
    assert_alike(&plain, &german);
    assert_ok(shsd_options_set_number(german.options, "dt", 0.75, &error));
    shsd_simulation *fluid = fluid_from(german.options);
    ck_assert_ptr_nonnull(strstr(shsd_note(fluid, 0), "--dt 0.75 "));
    shsd_free(fluid);
    ck_assert_str_eq(localeconv()->decimal_point, ",");
    setlocale(LC_ALL, "C");
}
END_TEST

static void fail_on_gsl_error(const char *reason, const char *file, int line, int number)
{
    ck_abort_msg("GSL raised error %d at %s:%d: %s", number, file, line, reason);
}

/* Rows that are constant, drift, alternate, overflow and underflow when they are squared. */
static void sample_extremes(const shsd_simulation *fluid, double *row, void *count)
{
    (void)fluid;
    double t = ++*(double *)count;
    const double extremes[] = {1, t, cos(M_PI * t), 1e300 * sin(t), 1e-300 * sin(t), cos(t / 40)};
    memcpy(row, extremes, sizeof extremes);
}

/* GSL's default handler aborts, and is the host's to set. So no call may reach it. */
START_TEST(gsl_never_raises_an_error)
{
    gsl_set_error_handler(fail_on_gsl_error);
    shsd_simulation *fluid = fluid_from(OPTIONS("phi", "0.01", "chi", "0", "particles", "2"));
    shsd_observer *o = NULL;
    double count = 0;
    assert_ok(shsd_observe(fluid, "extremes", 6, 1, NULL, sample_extremes, &count, &o, &error));
    for (int step = 0; step < 260; step += 1 + step / 20) {
        assert_ok(shsd_run(fluid, 1 + step / 20, &error));
        for (size_t column = 0; column < 6; column++)
            ck_assert(isfinite(shsd_observer_mean(o, column).value));
    }
    shsd_free(fluid);

    shsd_pair *pair = NULL;
    shsd_hnc *hnc = NULL;
    assert_ok(shsd_pair_linear(1, &pair, &error));
    ck_assert_int_eq(shsd_hnc_solve(pair, 1000, &hnc, NULL), SHSD_NO_CONVERGENCE);
    shsd_pair_free(pair);
    ck_assert(gsl_set_error_handler(NULL) == fail_on_gsl_error);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, simulations_in_threads_give_what_they_give_alone);
    tcase_add_test(tests, a_process_can_fork_after_a_threaded_run);
    tcase_add_test(tests, a_decimal_comma_in_an_option_is_noted);
    tcase_add_test(tests, a_decimal_comma_changes_no_result_and_no_message);
    tcase_add_test(tests, gsl_never_raises_an_error);
}
