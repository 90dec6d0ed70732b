/* What all forms of the report say alike. The text is plain: each writer escapes it. */
#ifndef REPORT_WORDING_H
#define REPORT_WORDING_H

#include "validate/memory.h"
#include "validate/report/record.h"

/* "PASS", and so on. */
const char *verdict_label(verdict v);
const char *verdict_meaning(verdict v);
extern const char reading_guide[];

/* An inconclusive case counts as failed. */
typedef struct {
    size_t passed, failed, skipped;
} tally;

tally count_verdicts(const report_record *report);
const char *tally_text(arena *a, tally t);

/* How the report was made. */
typedef struct {
    const char *name, *value;
} run_fact;

enum { FACT_COUNT = 5 };
void list_facts(arena *a, const report_record *report, run_fact facts[FACT_COUNT]);

/* A cell of the table of checks: a figure or a name, and a remark on it that may be empty. */
typedef struct {
    const char *text, *remark;
} cell;

enum { COLUMN_CHECK, COLUMN_MEASURED, COLUMN_EXPECTED, COLUMN_ALLOWED, COLUMN_RESOLUTION, COLUMNS };
extern const char *const column_names[COLUMNS];
void check_cells(arena *a, const check_record *check, cell cells[COLUMNS]);

/* The check on one line. */
const char *check_summary(arena *a, const check_record *check);

/* GROUP/CASE/NAME, from the report's folder and without an ending. */
const char *plot_path(arena *a, const case_record *c, const plot_record *plot);

#endif
