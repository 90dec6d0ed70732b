/* The time that a report states. */
#include "tests/harness/plan.h"
#include "tests/report/scratch.h"

static double processor_seconds_of_a_run(void)
{
    suite *s = plan_cases(TIER_QUICK, "algorithm/angular-momentum");
    assert_ok(suite_run(s, "unfinished", &error));
    double seconds = suite_report(s)->processor_seconds;
    ck_assert_double_eq_tol(seconds, suite_report(s)->cases->seconds, 1e-9);
    suite_free(s);
    return seconds;
}

START_TEST(a_resumed_run_counts_the_work_that_was_kept)
{
    double first = processor_seconds_of_a_run();
    ck_assert_double_gt(first, 0);
    ck_assert_double_eq_tol(processor_seconds_of_a_run(), first, 1e-9);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_scratch, leave_scratch);
    tcase_add_test(tests, a_resumed_run_counts_the_work_that_was_kept);
}
