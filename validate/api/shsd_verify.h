/* libshsd-verify: the verdicts, figures and report of `shsd validate`, for results of your own.
 *
 * Create a report, add cases and data to it, say what each case expects, and write it. The report
 * owns its cases, data and figures, and copies every text and array. It takes one call at a time.
 * The library never prints or exits. Any output may be NULL. A NULL handle or name is
 * SHSD_BAD_INPUT, and a call that is refused changes nothing. See docs/verify.md. */
#ifndef SHSD_VERIFY_H
#define SHSD_VERIFY_H

#include "shsd_base.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- A report, and its cases ---- */

typedef struct shsd_report shsd_report;
typedef struct shsd_case shsd_case;

SHSD_API shsd_status shsd_report_create(const char *title, shsd_report **report, shsd_error *error);
SHSD_API void shsd_report_free(shsd_report *report);

/* The command that repeats your run, and your program's commit. Either may be NULL. */
SHSD_API shsd_status shsd_report_origin(shsd_report *report, const char *command,
                                        const char *commit, shsd_error *error);

/* A case is one claim, in a sentence, with the checks that bear on it. No two cases of a report,
 * and no two checks of a case, may have the same name. */
SHSD_API shsd_status shsd_report_case(shsd_report *report, const char *name, const char *claim,
                                      shsd_case **added, shsd_error *error);
SHSD_API shsd_status shsd_case_note(shsd_case *c, const char *paragraph, shsd_error *error);

/* ---- Data: one number, or the `points` numbers of a curve ---- */

typedef struct shsd_data shsd_data;

/* Numbers without error, such as predictions. */
SHSD_API shsd_status shsd_data_exact(shsd_report *report, const double *values, size_t points,
                                     shsd_data **data, shsd_error *error);

/* Numbers with error bars from elsewhere. A dof of 0 means many. Remember to set `reliable`. */
SHSD_API shsd_status shsd_data_estimates(shsd_report *report, const shsd_estimate *estimates,
                                         size_t points, shsd_data **data, shsd_error *error);

/* The means of `rows` rows of `points` numbers each. The rows of a series are equally spaced in
 * time, and may be correlated. Those of replicas are independent. */
SHSD_API shsd_status shsd_data_series(shsd_report *report, const double *samples, size_t rows,
                                      size_t points, shsd_data **data, shsd_error *error);
SHSD_API shsd_status shsd_data_replicas(shsd_report *report, const double *samples, size_t rows,
                                        size_t points, shsd_data **data, shsd_error *error);

/* One number: a smooth function, such as a ratio or a fit, of the means of a series that had at
 * least 256 rows. Its error is the jackknife's. The function is called only during this call. */
typedef double shsd_data_function(const double *means, const void *context);
SHSD_API shsd_status shsd_data_derive(const shsd_data *series, shsd_data_function *f,
                                      const void *context, shsd_data **data, shsd_error *error);

SHSD_API shsd_status shsd_data_point(const shsd_data *data, size_t point, shsd_estimate *estimate,
                                     shsd_error *error);

/* ---- Checks ---- */

/* The first two are fractions of the expected value, or of `floor` if that is larger. Programs
 * hold this struct themselves, so it will never change. */
typedef struct {
    double resolution;      /* the most that chance may excuse in a check that passes */
    double model_tolerance; /* what an approximation may be off by; 0 for an exact claim */
    double floor;           /* the scale for an expected value near zero */
    const char *reason;     /* for the model tolerance; NULL if there is none */
} shsd_criterion;

SHSD_API shsd_status shsd_expect_equal(shsd_case *c, const char *name, const shsd_data *measured,
                                       const shsd_data *expected, const shsd_criterion *rule,
                                       shsd_error *error);

/* These pass if the bound is cleared by more than chance. */
SHSD_API shsd_status shsd_expect_above(shsd_case *c, const char *name, const shsd_data *measured,
                                       const shsd_data *bound, shsd_error *error);
SHSD_API shsd_status shsd_expect_below(shsd_case *c, const char *name, const shsd_data *measured,
                                       const shsd_data *bound, shsd_error *error);

/* One check of a whole curve, and a figure of it with its residuals. `x` has a value for each
 * point, and `variable` says what it is. */
SHSD_API shsd_status shsd_expect_curve(shsd_case *c, const char *name, const char *variable,
                                       const double *x, const shsd_data *measured,
                                       const shsd_data *expected, const shsd_criterion *rule,
                                       shsd_error *error);

/* ---- Further figures ---- */

typedef struct shsd_figure shsd_figure;

enum { SHSD_LOG_X = 1, SHSD_LOG_Y = 2 };

/* `axes` is 0, or a sum of those two. */
SHSD_API shsd_status shsd_case_figure(shsd_case *c, const char *name, const char *caption,
                                      const char *x_label, const char *y_label, int axes,
                                      shsd_figure **added, shsd_error *error);

/* Exact data are drawn as a line, and others as points with error bars. The label may be NULL.
 * A line without one takes the colour of the points just before it. */
SHSD_API shsd_status shsd_figure_draw(shsd_figure *f, const char *label, const double *x,
                                      const shsd_data *y, shsd_error *error);

/* ---- Verdicts ----
 *
 * All checks share a 1% chance of a false alarm, so ask for verdicts after the last is added. */

typedef enum { SHSD_PASS = 0, SHSD_INCONCLUSIVE = 1, SHSD_FAIL = 2 } shsd_verdict;

/* That of the check of this name, or for NULL the case's worst. */
SHSD_API shsd_status shsd_case_verdict(shsd_case *c, const char *check, shsd_verdict *found,
                                       shsd_error *error);

/* The worst of all. What has no check is inconclusive. */
SHSD_API shsd_status shsd_report_verdict(shsd_report *report, shsd_verdict *found,
                                         shsd_error *error);

/* What `shsd validate` would print, without and with --json. The text lasts until the report is
 * changed or freed. */
SHSD_API shsd_status shsd_report_table(shsd_report *report, const char **text, shsd_error *error);
SHSD_API shsd_status shsd_report_json(shsd_report *report, const char **text, shsd_error *error);

/* index.html, README.md, results.json and junit.xml; and the figures, which need gnuplot. */
SHSD_API shsd_status shsd_report_write(shsd_report *report, const char *folder, shsd_error *error);

#ifdef __cplusplus
}
#endif

#endif
