/* A command's results, gathered once for both of their forms: a table, and a JSON object. */
#ifndef CLI_SUMMARY_H
#define CLI_SUMMARY_H

#include <jansson.h>

#include "cli/command.h"
#include "measure/results.h"

typedef struct {
    const char *key, *text;
} summary_row;

typedef struct {
    request *request; /* its memory holds the text */
    json_t *object;   /* NULL if memory ran out */
    summary_row *rows;
    size_t row_count;
    const char *unreliable; /* NULL, or the results whose error bars are unreliable */
    size_t unreliable_count;
} summary;

/* Begins the object with its format, the version, and repeating_command(r, own_options). */
summary summary_open(request *r, const char *own_options);
void summary_close(summary *s);

/* A key must outlive the summary. */
void summary_count(summary *s, const char *key, uint64_t n);
void summary_number(summary *s, const char *key, double x);
void summary_text(summary *s, const char *key, const char *text);
void summary_estimate(summary *s, const char *key, shsd_estimate estimate);
void summary_curve(summary *s, const result_curve *curve);

/* The request's notes so far; and those with the fluid's density and potential. */
void summary_notes(summary *s);
void summary_state(summary *s, const shsd_options *o, double phi);

/* For the table alone; and for the object alone, which takes the reference. */
void summary_line(summary *s, const char *key, const char *text);
void summary_json(summary *s, const char *key, json_t *value);

/* Prints the form that was asked for, and warns of unreliable error bars, naming their `remedy`. */
shsd_status summary_print(const summary *s, const char *remedy, shsd_error *error);

/* The same, and closes it. */
shsd_status summary_finish(summary *s, const char *remedy, shsd_error *error);

/* As summary.json. */
shsd_status summary_write(const summary *s, const char *folder, shsd_error *error);

#endif
