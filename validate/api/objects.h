/* The objects of shsd_verify.h. A user's case is a list of what was asked of it, which a case
 * function of the harness plays back whenever verdicts are wanted. */
#ifndef VERIFY_API_OBJECTS_H
#define VERIFY_API_OBJECTS_H

#include "validate/api/shsd_verify.h"
#include "validate/verify/check.h"
#include "validate/verify/figure.h"

enum { MOST_CASES = 1000, MOST_CHECKS = 10000, MOST_POINTS = 10000, MOST_DRAWINGS = 100 };

typedef enum {
    EXACT,
    ERROR_BARS, /* whose correlations are not known */
    HISTORY     /* in batches, which show them */
} data_kind;

struct shsd_data {
    shsd_report *report;
    data_kind kind;
    size_t points;
    trace *y;
};

typedef struct {
    const char *name;
    relation relation;
    const shsd_data *measured, *expected;
    criterion rule;
    const shsd_figure *figure; /* of a curve; NULL for a single number */
    double *x;
} expectation;

typedef struct {
    const char *label;
    double *x;
    const shsd_data *y;
} drawing;

struct shsd_figure {
    shsd_case *owner;
    figure frame;
    drawing *drawings;
    size_t drawing_count;
    shsd_figure *next;
};

struct shsd_case {
    shsd_report *report;
    size_t index;
    case_type type;
    const char **notes;
    size_t note_count;
    expectation *checks;
    size_t check_count;
    shsd_figure *figures;
    shsd_case *next;
};

struct shsd_report {
    arena memory;
    report_record record; /* its cases are NULL until it is judged, and again once it changes */
    arena judgement;      /* which holds them */
    shsd_case *cases;
    const char **figure_paths;
    size_t figure_count;
};

/* Copies, which last as long as the report. NULL stays NULL. */
const char *kept_text(shsd_report *report, const char *text);
double *kept_numbers(shsd_report *report, const double *numbers, size_t count);

/* Refuses a name that is NULL, empty or too long to be a file's. */
shsd_status check_name(const char *name, shsd_error *error);

/* Refuses data of another report, and an x that is not finite, if there is an x. */
shsd_status check_data(const shsd_report *report, const shsd_data *data, const double *x,
                       shsd_error *error);

/* Drops the verdicts, which any change outdates. */
void forget_verdicts(shsd_report *report);

/* The case function of every user's case, which is its subject. */
void play_case(vcase *c);

/* The texts of `frame` are copied. Its name is made fit for a file that no other figure has. */
shsd_figure *add_figure(shsd_case *c, figure frame);
void play_figures(vcase *c, const shsd_case *given);

/* Whether it is drawn as a line. */
bool is_smooth(const shsd_data *data);

#endif
