/* Judges another simulation, of a particle in a harmonic trap, and writes a report in "trap".
 *
 *     cc verify.c $(pkg-config --cflags --libs shsd-verify) -lm */
#include <math.h>
#include <shsd_verify.h>
#include <stdio.h>

enum { STEPS = 50000, LAGS = 12 };
static const double DECAY = 0.8; /* of the position in a step; its variance should be 1 */
static double path[STEPS + LAGS], squares[STEPS], products[STEPS][LAGS];

static void simulate(void)
{
    uint64_t state = 1; /* of a linear congruential generator */
    for (int n = -100; n < STEPS + LAGS; n++) {
        state = 6364136223846793005U * state + 1442695040888963407U;
        double kick = sqrt(12 * (1 - DECAY * DECAY)) * ((double)state * 0x1p-64 - 0.5);
        path[n > 0 ? n : 0] = DECAY * path[n > 0 ? n - 1 : 0] + kick;
    }
    for (int n = 0; n < STEPS; n++) {
        squares[n] = path[n] * path[n];
        for (int k = 0; k < LAGS; k++)
            products[n][k] = path[n] * path[n + k + 1];
    }
}

int main(void)
{
    simulate();
    double one = 1, lags[LAGS], decay[LAGS];
    for (int k = 0; k < LAGS; k++) {
        lags[k] = k + 1;
        decay[k] = pow(DECAY, lags[k]);
    }
    shsd_error e;
    shsd_report *report = NULL;
    shsd_case *c;
    shsd_data *variance, *kt, *correlation, *theory;
    shsd_criterion rule = {.resolution = 0.1, .floor = 1};
    shsd_verdict verdict = SHSD_FAIL;
    const char *table;
    bool failed =
        shsd_report_create("A Brownian particle", &report, &e) ||
        shsd_report_case(report, "trap", "It moves as Ornstein and Uhlenbeck say.", &c, &e) ||
        shsd_data_series(report, squares, STEPS, 1, &variance, &e) ||
        shsd_data_exact(report, &one, 1, &kt, &e) ||
        shsd_expect_equal(c, "variance", variance, kt, &rule, &e) ||
        shsd_data_series(report, (double *)products, STEPS, LAGS, &correlation, &e) ||
        shsd_data_exact(report, decay, LAGS, &theory, &e) ||
        shsd_expect_curve(c, "correlation", "lag", lags, correlation, theory, &rule, &e) ||
        shsd_report_write(report, "trap", &e) || shsd_report_table(report, &table, &e) ||
        shsd_report_verdict(report, &verdict, &e);
    fprintf(failed ? stderr : stdout, failed ? "%s\n" : "%s", failed ? e.message : table);
    shsd_report_free(report);
    return verdict != SHSD_PASS;
}
