/* Finding the beginning of a series that is out of equilibrium, on series of known laws. */
#include <stdlib.h>

#include "base/random.h"
#include "measure/settling.h"
#include "tests/test.h"

enum { COLUMNS = 10 };

typedef struct {
    int rows;
    double memory;       /* the correlation of successive rows */
    double height, time; /* of a decay in one column, in standard deviations and in rows */
} law;

static transient transient_of(law l, uint64_t seed)
{
    random_stream stream = random_open(seed, RANDOM_PROFILES, 0, 0);
    series *s = series_create(COLUMNS);
    double noise[COLUMNS] = {0}, row[COLUMNS];
    for (int k = 0; k < l.rows; k++) {
        for (int c = 0; c < COLUMNS; c++) {
            double kept = k > 0 ? l.memory : 0;
            noise[c] = kept * noise[c] + sqrt(1 - kept * kept) * random_normal(&stream);
            row[c] = 100 + noise[c];
        }
        row[3] += l.height * exp(-k / l.time);
        series_add(s, row);
    }
    transient t = find_transient(s, COLUMNS);
    free(s);
    return t;
}

/* The rate is meant to be 1 in 1000; a series that is hardly longer than its memory has 1 in 25. */
START_TEST(equilibrium_is_seldom_doubted)
{
    static const law laws[] = {{20, 0, 0, 1}, {100, 0, 0, 1}, {200, 0.8, 0, 1}, {100, 0.98, 0, 1}};
    int alarms = 0;
    for (uint64_t seed = 0; seed < 500; seed++)
        alarms += transient_of(laws[_i], seed).rows > 0;
    ck_assert_int_le(alarms, _i < 3 ? 4 : 35);
}
END_TEST

/* What is left of the decay moves the mean by under half its error, and no more than a third of
 * the rows go. */
START_TEST(a_decay_is_found_and_left_out)
{
    static const law laws[] = {{100, 0, 20, 1}, {500, 0.5, -15, 8}, {5000, 0.8, 10, 100}};
    law l = laws[_i];
    double error = sqrt((1 + l.memory) / (1 - l.memory) / l.rows);
    int poor = 0;
    for (uint64_t seed = 0; seed < 40; seed++) {
        transient t = transient_of(l, seed);
        double left = l.height * exp(-(double)t.rows / l.time) / -expm1(-1 / l.time) / l.rows;
        ck_assert(t.rows > 0 && t.column == 3);
        poor += fabs(left) > error / 2 || t.rows > (uint64_t)l.rows / 3;
    }
    ck_assert_int_le(poor, 2);
}
END_TEST

START_TEST(a_decay_that_goes_on_is_said_to)
{
    ck_assert(transient_of((law){400, 0, 60, 60}, 1).lasts);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, equilibrium_is_seldom_doubted, 0, 4);
    tcase_add_loop_test(tests, a_decay_is_found_and_left_out, 0, 3);
    tcase_add_test(tests, a_decay_that_goes_on_is_said_to);
}
