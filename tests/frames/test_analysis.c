/* Frames shown to the observers through the public functions. */
#include <malloc.h>
#include <stdlib.h>

#include "base/random.h"
#include "tests/library/fluid.h"

enum { N = 100 };

typedef struct {
    shsd_analysis *analysis;
    shsd_frame *frame;
} bench;

static bench open_bench(shsd_options *options)
{
    bench b;
    assert_ok(shsd_analysis_create(options, &b.analysis, &error));
    assert_ok(shsd_frame_create(&b.frame, &error));
    shsd_options_free(options);
    return b;
}

static void close_bench(bench b)
{
    shsd_analysis_free(b.analysis);
    shsd_frame_free(b.frame);
}

static shsd_results *finish(bench b)
{
    shsd_results *results = NULL;
    assert_ok(shsd_analysis_results(b.analysis, &results, &error));
    close_bench(b);
    return results;
}

static void set(bench b, const char *name, const double *values, size_t count)
{
    assert_ok(shsd_frame_set(b.frame, name, values, count, &error));
}

static shsd_estimate number(const shsd_results *results, const char *name)
{
    shsd_estimate e;
    assert_ok(shsd_number(results, name, &e, &error));
    return e;
}

static bool has_note(const shsd_results *results, const char *words)
{
    for (size_t k = 0; shsd_results_note(results, k); k++)
        if (strstr(shsd_results_note(results, k), words))
            return true;
    return false;
}

static void assert_alike(const char *name, shsd_estimate a, shsd_estimate b, double tolerance)
{
    ck_assert_msg(fabs(a.value - b.value) <= tolerance && fabs(a.error - b.error) <= tolerance,
                  "%s: %.17g(%g) and %.17g(%g)", name, a.value, a.error, b.value, b.error);
}

/* Every result of the analysis is the run's. Those of positions alone agree to the last bit. */
static int count_alike(const shsd_results *analysed, const shsd_results *run)
{
    int count = 0;
    const char *name = NULL;
    for (size_t k = 1; (name = shsd_number_name(analysed, k)); k++, count++)
        assert_alike(name, number(analysed, name), number(run, name),
                     strstr(name, "diffusion") ? 1e-9 : 0);
    for (size_t k = 0; (name = shsd_curve_name(analysed, k)); k++, count++) {
        size_t points[2];
        const shsd_estimate *y[2];
        assert_ok(shsd_curve(analysed, name, &points[0], NULL, &y[0], &error));
        assert_ok(shsd_curve(run, name, &points[1], NULL, &y[1], &error));
        ck_assert_uint_eq(points[0], points[1]);
        bool timed = strstr(name, "spectrum") || strstr(name, "auto") || strstr(name, "lag");
        for (size_t i = 0; i < points[0]; i++)
            assert_alike(name, y[0][i], y[1][i], timed ? 1e-5 : 0);
    }
    return count;
}

/* The fluid is hot and moves as a whole, and its frames are wrapped and have only step numbers. */
START_TEST(an_analysis_gives_what_the_run_did)
{
    static const char all[] = "pair-correlation,structure-factor,potential-energy,crystal,profiles,"
                              "velocity-autocorrelation,spectrum,diffusion";
    shsd_options *o =
        OPTIONS("phi", "0.5", "chi", "1", "particles", "100", "dt", "0.025", "measure", all,
                "sample-every", "0.1", "segment", "2", "temperature", "1.5", "boost", "0.7,0,-2");
    bench b = open_bench(OPTIONS("chi", "1", "dt", "0.025", "measure", all, "segment", "2"));
    shsd_simulation *s = fluid_from(o);
    assert_ok(shsd_warm_up(s, 200, &error));
    for (int k = 0; k < 300; k++) {
        double positions[3 * N], velocities[3 * N], side[3];
        assert_ok(shsd_run(s, 4, &error));
        shsd_particles(s, positions, NULL, velocities);
        shsd_box(s, side);
        set(b, "positions", positions, LENGTH(positions));
        set(b, "velocities", velocities, LENGTH(velocities));
        set(b, "box", side, 3);
        set(b, "step", &(double){(double)shsd_step_count(s)}, 1);
        assert_ok(shsd_analysis_add(b.analysis, b.frame, &error));
    }
    shsd_results *run = NULL, *analysed = finish(b);
    assert_ok(shsd_results_create(s, &run, &error));
    ck_assert_double_eq_tol(number(analysed, "kinetic_temperature").value, 1.5, 1e-7);
    ck_assert_int_ge(count_alike(analysed, run), 30);
    assert_fails(shsd_curve(analysed, "pressure_xy", NULL, NULL, NULL, &error), SHSD_BAD_INPUT, "");
    shsd_results_free(run);
    shsd_results_free(analysed);
    shsd_free(s);
}
END_TEST

/* Random walks in a box of side 4, whose coefficient of diffusion is step^2 / 2 a frame. */
typedef struct {
    random_stream stream;
    double unwrapped[3 * N];
} walkers;

static void walk(walkers *w, bench b, double step, double drift)
{
    double wrapped[3 * N];
    for (int k = 0; k < 3 * N; k++) {
        w->unwrapped[k] += step * random_normal(&w->stream) + drift;
        wrapped[k] = w->unwrapped[k] - 4 * floor(w->unwrapped[k] / 4);
    }
    set(b, "positions", wrapped, LENGTH(wrapped));
}

static walkers scattered(bench b)
{
    walkers w = {random_open(5, RANDOM_PROFILES, 0, 0), {0}};
    walk(&w, b, 10, 0);
    return w;
}

enum { WRAPPED, DRIFTING, ZERO_IMAGES, FAR_APART, WITH_GAPS, OTHER_UNITS, WAYS };

/* The centre of mass is taken out, and with it 1/N of the motion. */
START_TEST(diffusion_is_that_of_the_walk)
{
    double step = _i == FAR_APART ? 3 : 0.15, time = 0, zeros[3 * N] = {0};
    shsd_options *o = OPTIONS("measure", "diffusion");
    if (_i == OTHER_UNITS) { /* the unit of time is then 0.5 sqrt(1 / 16) */
        assert_ok(shsd_options_set(o, "table-length", "0.5", &error));
        assert_ok(shsd_options_set(o, "table-kt", "16", &error));
    }
    bench b = open_bench(o);
    walkers w = scattered(b);
    set(b, "box", (double[]){4, 4, 4}, 3);
    for (int k = 0; k < 1500; k++) {
        bool gap = _i == WITH_GAPS && k % 500 == 499;
        time += gap ? 100 : 2;
        walk(&w, b, gap ? 5 : step, _i == DRIFTING ? 0.3 : 0);
        set(b, "time", &time, 1);
        set(b, "images", zeros, _i == ZERO_IMAGES ? LENGTH(zeros) : 0);
        set(b, "unwrapped", w.unwrapped, _i == FAR_APART ? LENGTH(zeros) : 0);
        assert_ok(shsd_analysis_add(b.analysis, b.frame, &error));
    }
    shsd_results *results = finish(b);
    shsd_estimate d = number(results, "diffusion");
    double expected = step * step / 4 * (1 - 1.0 / N) * (_i == OTHER_UNITS ? 0.125 / 0.25 : 1);
    ck_assert(d.reliable && d.error < 0.02 * expected);
    ck_assert_double_eq_tol(d.value, expected, 4 * d.error);
    ck_assert(has_note(results, "not evenly spaced: 3 of") == (_i == WITH_GAPS));
    shsd_results_free(results);
}
END_TEST

/* The steps of frame after frame, up to one that is negative. */
static shsd_status show_steps(bench b, const double *steps, double stride, shsd_error *error)
{
    walkers w = scattered(b);
    shsd_status status = SHSD_OK;
    for (const double *step = steps; *step >= 0 && status == SHSD_OK; step++) {
        walk(&w, b, step > steps && *step == step[-1] ? 0 : stride, 0);
        set(b, "step", step, 1);
        status = shsd_analysis_add(b.analysis, b.frame, error);
    }
    return status;
}

START_TEST(restarts_are_noticed)
{
    bench b = open_bench(OPTIONS("box", "4", "measure", "diffusion", "dt", "0.1"));
    assert_ok(show_steps(b, (double[]){0, 0, 10, 20, 20, 30, 33, 40, 50, 20, 30, -1}, 0.1, &error));
    shsd_results *results = finish(b);
    ck_assert(has_note(results, "frame 2 repeats the one before it, as at a restart; 2 such"));
    ck_assert(has_note(results, "2 of the intervals differ from the first"));
    ck_assert(has_note(results, "the time goes back at frame 10"));
    shsd_results_free(results);
}
END_TEST

START_TEST(frames_that_cannot_serve_are_refused)
{
    static const struct {
        const char *measure, *dt, *words;
        double stride, steps[8];
    } refusals[] = {
        {"diffusion", NULL, "frame 1: --measure diffusion needs times", 0.1, {0, 1, -1}},
        {"diffusion", "1", "those from frame 2 on are not; --skip 1", 0.1, {7, 10, 20, 30, 40, -1}},
        {"diffusion", "1", "frame 2: --measure diffusion cannot tell which", 1, {0, 1, -1}},
        {"diffusion", "1", "no later than the first", 0.1, {5, 4, -1}},
        {"spectrum", "1", "needs velocities", 0.1, {0, -1}}};
    shsd_options *o = OPTIONS("box", "4", "measure", refusals[_i].measure);
    if (refusals[_i].dt)
        assert_ok(shsd_options_set(o, "dt", refusals[_i].dt, &error));
    bench b = open_bench(o);
    assert_fails(show_steps(b, refusals[_i].steps, refusals[_i].stride, &error), SHSD_BAD_INPUT,
                 refusals[_i].words);
    assert_fails(shsd_analysis_add(b.analysis, b.frame, &error), SHSD_BAD_INPUT, "failed earlier");
    close_bench(b);
}
END_TEST

START_TEST(another_system_is_refused)
{
    static const struct {
        const char *array, *words;
        size_t count;
    } changes[] = {{"positions", "particles has changed from 100 to 2", 6},
                   {"box", "the box has changed from 4,4,4 to 4,4,4.01", 3},
                   {"velocities", "positions of 100 particles, but velocities of 2", 6}};
    bench b = open_bench(OPTIONS("box", "4", "measure", "pair-correlation"));
    assert_fails(shsd_analysis_results(b.analysis, NULL, &error), SHSD_BAD_INPUT, "no frames");
    assert_ok(show_steps(b, (double[8]){0, 1, -1}, 1, &error));
    set(b, changes[_i].array, (double[]){4, 4, 4.01, 1, 1, 1}, changes[_i].count);
    assert_fails(shsd_analysis_add(b.analysis, b.frame, &error), SHSD_BAD_INPUT, changes[_i].words);
    shsd_results_free(finish(b));
}
END_TEST

/* Each frame of an ideal gas is shown for a while, with small moves. Were the frames taken as
 * independent, the errors would be several times too small. */
START_TEST(errors_allow_for_correlated_frames_and_memory_stays)
{
    bench b = open_bench(OPTIONS("box", "4", "measure", "pair-correlation"));
    walkers w = scattered(b);
    size_t early = 0;
    for (int k = 0; k < 4000; k++) {
        walk(&w, b, k % 16 ? 0.001 : 10, 0);
        assert_ok(shsd_analysis_add(b.analysis, b.frame, &error));
        early = k == 10 ? mallinfo2().uordblks : early;
    }
    ck_assert_uint_le(mallinfo2().uordblks, early + 4096);
    shsd_results *results = finish(b);
    size_t points = 0;
    const shsd_estimate *g = NULL;
    assert_ok(shsd_curve(results, "pair_correlation", &points, NULL, &g, &error));
    double squares = 0;
    for (size_t i = 0; i < points; i++)
        squares += pow((g[i].value - 1) / g[i].error, 2) / (double)points;
    ck_assert(points == 40 && squares > 0.4 && squares < 2 && !shsd_results_note(results, 0));
    shsd_results_free(results);
}
END_TEST

START_TEST(a_temperature_that_fluctuates_is_no_transient)
{
    bench b = open_bench(OPTIONS("box", "4", "chi", "1", "measure", "potential-energy"));
    walkers w = scattered(b);
    for (int k = 0; k < 100; k++) {
        double velocities[3 * N];
        for (int i = 0; i < 3 * N; i++)
            velocities[i] = (k % 2 ? 1.4 : 0.2) * random_normal(&w.stream);
        set(b, "velocities", velocities, LENGTH(velocities));
        walk(&w, b, 10, 0);
        assert_ok(shsd_analysis_add(b.analysis, b.frame, &error));
    }
    shsd_results *results = finish(b);
    ck_assert(!has_note(results, "equilibrium"));
    shsd_results_free(results);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_temperature_that_fluctuates_is_no_transient);
    tcase_add_test(tests, an_analysis_gives_what_the_run_did);
    tcase_add_loop_test(tests, diffusion_is_that_of_the_walk, 0, WAYS);
    tcase_add_test(tests, restarts_are_noticed);
    tcase_add_loop_test(tests, frames_that_cannot_serve_are_refused, 0, 5);
    tcase_add_loop_test(tests, another_system_is_refused, 0, 3);
    tcase_add_test(tests, errors_allow_for_correlated_frames_and_memory_stays);
}
