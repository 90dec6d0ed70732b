/* libshsd-verify, through its header and the shared library. */
#include <jansson.h>
#include <locale.h>
#include <sys/resource.h>

#include "base/random.h"
#include "tests/report/scratch.h"
#include "validate/api/shsd_verify.h"

static const shsd_criterion TENTH = {.resolution = 0.1, .floor = 1};
static shsd_report *report;
static shsd_case *c;
static random_stream stream;

static void set_up(void)
{
    enter_scratch();
    stream = random_open(1, RANDOM_TEST, 0, 0);
    assert_ok(shsd_report_create("Title", &report, &error));
    assert_ok(shsd_report_case(report, "case", "Claim", &c, &error));
}

static void tear_down(void)
{
    shsd_report_free(report);
    leave_scratch();
}

static shsd_data *exact(const double *values, size_t points)
{
    shsd_data *d = NULL;
    assert_ok(shsd_data_exact(report, values, points, &d, &error));
    return d;
}

static shsd_data *number(double value, double bar, int dof, bool reliable)
{
    shsd_data *d = NULL;
    shsd_estimate e = {value, bar, dof, reliable};
    assert_ok(shsd_data_estimates(report, &e, 1, &d, &error));
    return d;
}

static shsd_estimate point_of(const shsd_data *d, size_t point)
{
    shsd_estimate e = {0};
    assert_ok(shsd_data_point(d, point, &e, &error));
    return e;
}

static shsd_verdict verdict_of(const char *check)
{
    shsd_verdict v = SHSD_PASS;
    assert_ok(shsd_case_verdict(c, check, &v, &error));
    return v;
}

static shsd_verdict overall(void)
{
    shsd_verdict v = SHSD_PASS;
    assert_ok(shsd_report_verdict(report, &v, &error));
    return v;
}

static shsd_verdict against_one(const char *name, const shsd_data *measured)
{
    assert_ok(shsd_expect_equal(c, name, measured, exact(&(double){1}, 1), &TENTH, &error));
    return verdict_of(name);
}

/* Columns of mean 1 and variance 1, which keep `decay` of their departure from row to row. */
static double *wandering(size_t rows, size_t points, double decay)
{
    double *x = arena_allocate(&memory, rows * points, sizeof *x);
    for (size_t i = 0; i < rows * points; i++) {
        double kept = i < points ? 0 : decay;
        x[i] = 1 + (kept ? kept * (x[i - points] - 1) : 0) +
               sqrt(1 - kept * kept) * random_normal(&stream);
    }
    return x;
}

START_TEST(every_verdict_can_be_reached)
{
    ck_assert_int_eq(overall(), SHSD_INCONCLUSIVE);
    ck_assert_int_eq(against_one("near", number(1.02, 0.01, 0, true)), SHSD_PASS);
    assert_ok(
        shsd_expect_above(c, "above", number(2, 0.1, 0, true), number(1, 0, 0, true), &error));
    assert_ok(
        shsd_expect_below(c, "below", number(1, 0.1, 0, true), number(2, 0, 0, true), &error));
    ck_assert_int_eq(overall(), SHSD_PASS);
    ck_assert_int_eq(against_one("noisy", number(1, 0.1, 0, true)), SHSD_INCONCLUSIVE);
    ck_assert_int_eq(against_one("few", number(1, 0.01, 2, true)), SHSD_INCONCLUSIVE);
    ck_assert_int_eq(against_one("unreliable", number(2, 0.01, 0, false)), SHSD_INCONCLUSIVE);
    ck_assert_int_eq(against_one("no error", number(1, NAN, 0, true)), SHSD_INCONCLUSIVE);
    ck_assert_int_eq(overall(), SHSD_INCONCLUSIVE);
    ck_assert_int_eq(against_one("far", number(1.1, 0.01, 0, true)), SHSD_FAIL);
    ck_assert_int_eq(against_one("lost", number(NAN, 0.01, 0, true)), SHSD_FAIL);
    ck_assert_int_eq(verdict_of(NULL), SHSD_FAIL);
    ck_assert_int_eq(overall(), SHSD_FAIL);
}
END_TEST

/* The variance of the mean is (1 + decay) / (1 - decay) over the rows. */
START_TEST(a_series_of_any_length_keeps_its_mean_and_gets_its_error)
{
    enum { POINTS = 300 };
    const size_t lengths[] = {255, 256, 300, 511, 1000}, rows = lengths[_i];
    const double *x = wandering(rows, POINTS, 0.3);
    shsd_data *d = NULL;
    assert_ok(shsd_data_series(report, x, rows, POINTS, &d, &error));
    double mean = 0, variance = 0;
    for (size_t row = 0; row < rows; row++)
        mean += x[row * POINTS + 7] / (double)rows;
    for (size_t i = 0; i < POINTS; i++)
        variance += pow(point_of(d, i).error, 2) / POINTS;
    ck_assert_double_eq_tol(point_of(d, 7).value, mean, 1e-13);
    ck_assert_double_eq_tol(variance * (double)rows * 0.7 / 1.3, 1, 0.08);
}
END_TEST

static double ratio(const double *means, const void *factor)
{
    return *(const double *)factor * means[0] / means[1];
}

START_TEST(replicas_and_functions_of_means)
{
    shsd_data *d = NULL, *r = NULL;
    assert_ok(shsd_data_replicas(report, (double[]){1, 10, 3, 20, 5, 30}, 3, 2, &d, &error));
    ck_assert_double_eq_tol(point_of(d, 1).value, 20, 1e-12);
    ck_assert_double_eq_tol(point_of(d, 1).error, 10 / sqrt(3), 1e-12);
    ck_assert_int_eq(point_of(d, 1).dof, 2);
    assert_fails(shsd_data_derive(d, ratio, NULL, &r, &error), SHSD_BAD_INPUT, "256 rows");

    double *x = wandering(1000, 2, 0);
    for (size_t row = 0; row < 1000; row++)
        x[2 * row] = 3 * x[2 * row + 1];
    assert_ok(shsd_data_series(report, x, 1000, 2, &d, &error));
    assert_ok(shsd_data_derive(d, ratio, &(double){2}, &r, &error));
    ck_assert_double_eq_tol(point_of(r, 0).value, 6, 1e-10);
    ck_assert_double_lt(point_of(r, 0).error, 1e-10); /* the noise of the two cancels */
}
END_TEST

/* The points of a curve from elsewhere may all move together, and those of this series do not. */
START_TEST(only_a_history_shows_a_smooth_departure)
{
    enum { POINTS = 40, ROWS = 10000 };
    double x[POINTS], level[POINTS];
    shsd_estimate bars[POINTS];
    shsd_data *series = NULL, *given = NULL;
    assert_ok(shsd_data_series(report, wandering(ROWS, POINTS, 0), ROWS, POINTS, &series, &error));
    for (int i = 0; i < POINTS; i++) {
        x[i] = i;
        level[i] = 1.015;
        bars[i] = point_of(series, (size_t)i);
    }
    assert_ok(shsd_data_estimates(report, bars, POINTS, &given, &error));
    assert_ok(shsd_expect_curve(c, "series", "x", x, series, exact(level, POINTS), &TENTH, &error));
    assert_ok(shsd_expect_curve(c, "given", "x", x, given, exact(level, POINTS), &TENTH, &error));
    ck_assert_int_eq(verdict_of("series"), SHSD_FAIL);
    ck_assert_int_eq(verdict_of("given"), SHSD_PASS);
}
END_TEST

/* Every point is 1.2 standard errors off, which only their pool can show. */
START_TEST(the_spread_can_fail_a_report_whose_cases_pass)
{
    enum { POINTS = 400, ROWS = 256 };
    double x[POINTS], wrong[POINTS];
    for (int i = 0; i < POINTS; i++) {
        x[i] = i;
        wrong[i] = 1 + (i % 2 ? 1.2 : -1.2) / sqrt(ROWS);
    }
    shsd_data *series = NULL;
    assert_ok(shsd_data_series(report, wandering(ROWS, POINTS, 0), ROWS, POINTS, &series, &error));
    shsd_criterion wide = {.resolution = 1};
    assert_ok(shsd_expect_curve(c, "y", "x", x, series, exact(wrong, POINTS), &wide, &error));
    ck_assert_int_eq(verdict_of(NULL), SHSD_PASS);
    ck_assert_int_eq(overall(), SHSD_FAIL);
    assert_ok(shsd_report_write(report, "out", &error));
    assert_holds("out/junit.xml", "tests=\"2\" failures=\"1\"");
    assert_holds("out/index.html", "the error bars are too short");
    assert_holds("out/results.json", "\"spread\": {\n    \"verdict\": \"fail\"");
}
END_TEST

START_TEST(text_stays_text_and_no_file_replaces_another)
{
    const double x[] = {1, 2};
    shsd_figure *f = NULL;
    shsd_criterion rule = {0.1, 0.1, .reason = AWKWARD};
    assert_ok(shsd_report_origin(report, AWKWARD, AWKWARD, &error));
    assert_ok(shsd_expect_curve(c, "φ", AWKWARD, x, exact(x, 2), exact(x, 2), &rule, &error));
    assert_ok(shsd_expect_curve(c, "χ", AWKWARD, x, exact(x, 2), exact(x, 2), &rule, &error));
    assert_ok(shsd_report_case(report, "../" AWKWARD, AWKWARD, &c, &error));
    assert_ok(shsd_case_note(c, AWKWARD, &error));
    assert_ok(
        shsd_case_figure(c, "../" AWKWARD, AWKWARD, AWKWARD, AWKWARD, SHSD_LOG_Y, &f, &error));
    assert_ok(shsd_figure_draw(f, AWKWARD, x, exact(x, 2), &error));
    assert_ok(shsd_report_write(report, "out", &error));
    ck_assert_int_eq(entry_count("."), 1);
    ck_assert_int_eq(entry_count("out"), 6);
    ck_assert_int_eq(entry_count("out/case"), 6);
    assert_lacks("out/index.html", "<script>");
    assert_lacks("out/junit.xml", "<script>");
    const char *json = NULL;
    assert_ok(shsd_report_json(report, &json, &error));
    ck_assert_str_eq(json, contents("out/results.json"));
    json_t *results = json_loads(json, 0, NULL);
    ck_assert_ptr_nonnull(results);
    json_decref(results);
}
END_TEST

#define assert_refused(call, words) assert_fails(call, SHSD_BAD_INPUT, words)

START_TEST(bad_input_is_refused_and_changes_nothing)
{
    const double x[] = {1, 0};
    shsd_data *one = exact(x, 1), *two = exact(x, 2), *zero = exact(x + 1, 1), *foreign = NULL;
    shsd_report *other = NULL;
    assert_ok(shsd_report_create("", &other, &error));
    assert_ok(shsd_data_exact(other, x, 1, &foreign, &error));
    ck_assert_int_eq(against_one("p", one), SHSD_PASS);
    const char *table = NULL;
    assert_ok(shsd_report_table(report, &table, &error));
    const char *before = arena_format(&memory, "%s", table);

    assert_refused(shsd_expect_above(c, "q", foreign, one, &error), "another report");
    assert_refused(shsd_expect_above(c, "p", one, one, &error), "already has a check");
    assert_refused(shsd_expect_above(c, "", one, one, &error), "1 to 200 bytes");
    assert_refused(shsd_expect_above(c, "q", two, two, &error), "one number");
    assert_refused(shsd_expect_below(c, "q", one, two, &error), "2 are expected");
    assert_refused(shsd_expect_curve(c, "q", "x", x, two, two, &TENTH, &error), "must rise");
    assert_refused(shsd_expect_curve(c, "q", "x", &(double){NAN}, one, one, &TENTH, &error),
                   "finite");
    const struct {
        shsd_criterion rule;
        const char *words;
    } rules[] = {{{.resolution = NAN}, "finite"},
                 {{.resolution = -1}, "not negative"},
                 {{.model_tolerance = 1}, "needs a reason"},
                 {{.floor = 1}, "resolution above 0"},
                 {{.resolution = 1}, "give a floor"}};
    for (int k = 0; k < LENGTH(rules); k++)
        assert_refused(
            shsd_expect_equal(c, "q", number(0, 1, 0, true), zero, &rules[k].rule, &error),
            rules[k].words);
    assert_refused(shsd_report_case(report, "case", "", NULL, &error), "already has a case");
    assert_refused(shsd_data_exact(report, x, 0, NULL, &error), "1 to 10000");
    assert_refused(shsd_data_series(report, x, 2, SIZE_MAX, NULL, &error), "1 to 10000");
    assert_refused(shsd_data_replicas(report, x, 1, 1, NULL, &error), "takes 2 to");
    assert_refused(shsd_data_estimates(report, &(shsd_estimate){.error = -1}, 1, NULL, &error),
                   "negative");
    assert_refused(shsd_data_point(two, 2, NULL, &error), "no point 2");
    assert_refused(shsd_case_figure(c, "f", "", "", "", 4, NULL, &error), "'axes'");
    assert_refused(shsd_case_verdict(c, "q", NULL, &error), "no check 'q'");
    assert_refused(shsd_report_write(report, "", &error), "needs a name");

    assert_ok(shsd_report_table(report, &table, &error));
    ck_assert_str_eq(table, before);
    shsd_report_free(other);
}
END_TEST

START_TEST(null_is_refused)
{
    const double x = 1;
    shsd_data *d = exact(&x, 1);
    shsd_figure *f = NULL;
    assert_ok(shsd_case_figure(c, "f", "", "", "", 0, &f, &error));
    const shsd_status statuses[] = {
        shsd_report_create(NULL, NULL, NULL),
        shsd_report_origin(NULL, "", "", NULL),
        shsd_report_case(NULL, "a", "", NULL, NULL),
        shsd_report_case(report, NULL, "", NULL, NULL),
        shsd_report_case(report, "a", NULL, NULL, NULL),
        shsd_case_note(NULL, "", NULL),
        shsd_case_note(c, NULL, NULL),
        shsd_data_exact(NULL, &x, 1, NULL, NULL),
        shsd_data_exact(report, NULL, 1, NULL, NULL),
        shsd_data_estimates(report, NULL, 1, NULL, NULL),
        shsd_data_series(report, NULL, 2, 1, NULL, NULL),
        shsd_data_replicas(NULL, &x, 2, 1, NULL, NULL),
        shsd_data_derive(NULL, ratio, NULL, NULL, NULL),
        shsd_data_derive(d, NULL, NULL, NULL, NULL),
        shsd_data_point(NULL, 0, NULL, NULL),
        shsd_expect_equal(NULL, "a", d, d, &TENTH, NULL),
        shsd_expect_equal(c, "a", d, d, NULL, NULL),
        shsd_expect_above(c, "a", NULL, d, NULL),
        shsd_expect_below(c, "a", d, NULL, NULL),
        shsd_expect_curve(c, "a", NULL, &x, d, d, &TENTH, NULL),
        shsd_expect_curve(c, "a", "x", NULL, d, d, &TENTH, NULL),
        shsd_case_figure(NULL, "a", "", "", "", 0, NULL, NULL),
        shsd_case_figure(c, "a", NULL, "", "", 0, NULL, NULL),
        shsd_figure_draw(NULL, "", &x, d, NULL),
        shsd_figure_draw(f, "", NULL, d, NULL),
        shsd_figure_draw(f, "", &x, NULL, NULL),
        shsd_case_verdict(NULL, NULL, NULL, NULL),
        shsd_report_verdict(NULL, NULL, NULL),
        shsd_report_table(NULL, NULL, NULL),
        shsd_report_json(NULL, NULL, NULL),
        shsd_report_write(NULL, "out", NULL),
        shsd_report_write(report, NULL, NULL),
    };
    for (int k = 0; k < LENGTH(statuses); k++)
        ck_assert_msg(statuses[k] == SHSD_BAD_INPUT, "call %d", k);
    shsd_report_free(NULL);
    assert_ok(shsd_report_create("", NULL, &error) || shsd_report_verdict(report, NULL, &error) ||
              shsd_report_json(report, NULL, &error) || shsd_data_point(d, 0, NULL, &error));
}
END_TEST

/* GSL's handler of errors would abort. */
START_TEST(extreme_numbers_get_a_verdict)
{
    const double sizes[] = {0, 5e-324, 1e-300, 1e-160, 1, 1e160, 1e308, INFINITY, NAN};
    for (int k = 0; k < LENGTH(sizes); k++) {
        double *x = wandering(300, 1, 0);
        for (int row = 0; row < 300; row++)
            x[row] *= sizes[k];
        shsd_data *d[] = {NULL, NULL, NULL, number(sizes[k], 1, 1, true),
                          number(2, sizes[k], 3, true)};
        assert_ok(shsd_data_series(report, x, 300, 1, &d[0], &error) ||
                  shsd_data_series(report, x, 2, 1, &d[1], &error) ||
                  shsd_data_replicas(report, x, 5, 1, &d[2], &error));
        for (int i = 0; i < LENGTH(d); i++)
            against_one(arena_format(&memory, "%d %d", k, i), d[i]);
    }
    ck_assert_int_eq(overall(), SHSD_FAIL);
    assert_ok(shsd_report_write(report, "out", &error));
}
END_TEST

START_TEST(the_callers_locale_is_left_as_it_was)
{
    locale_t callers = newlocale(LC_ALL_MASK, "C.UTF-8", (locale_t)0), before = uselocale(callers);
    locale_t taken = uselocale((locale_t)0);
    assert_ok(shsd_report_table(report, NULL, &error));
    ck_assert(uselocale(before) == taken);
    if (callers)
        freelocale(callers);
}
END_TEST

/* A sanitizer needs more address space than this leaves. */
START_TEST(running_out_of_memory_is_a_status)
{
#if defined(__linux__) && !defined(__SANITIZE_ADDRESS__) && !defined(__clang__)
    const double *zeros = arena_allocate(&memory, 10000, sizeof *zeros);
    struct rlimit usual;
    ck_assert_int_eq(getrlimit(RLIMIT_AS, &usual), 0);
    ck_assert_int_eq(setrlimit(RLIMIT_AS, &(struct rlimit){1 << 20, usual.rlim_max}), 0);
    shsd_status status = shsd_data_exact(report, zeros, 10000, NULL, NULL);
    ck_assert_int_eq(setrlimit(RLIMIT_AS, &usual), 0);
    if (status != SHSD_OK) /* an emulator may ignore the limit */
        ck_assert_int_eq(status, SHSD_NO_MEMORY);
#endif
    ck_assert_int_eq(against_one("p", number(1, 0.01, 0, true)), SHSD_PASS);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, every_verdict_can_be_reached);
    tcase_add_loop_test(tests, a_series_of_any_length_keeps_its_mean_and_gets_its_error, 0, 5);
    tcase_add_test(tests, replicas_and_functions_of_means);
    tcase_add_test(tests, only_a_history_shows_a_smooth_departure);
    tcase_add_test(tests, the_spread_can_fail_a_report_whose_cases_pass);
    tcase_add_test(tests, text_stays_text_and_no_file_replaces_another);
    tcase_add_test(tests, bad_input_is_refused_and_changes_nothing);
    tcase_add_test(tests, null_is_refused);
    tcase_add_test(tests, extreme_numbers_get_a_verdict);
    tcase_add_test(tests, the_callers_locale_is_left_as_it_was);
    tcase_add_test(tests, running_out_of_memory_is_a_status);
}
