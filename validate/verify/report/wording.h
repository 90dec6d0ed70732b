/* What all forms of the report say alike. The text is plain: each writer escapes it. */
#ifndef REPORT_WORDING_H
#define REPORT_WORDING_H

#include "validate/verify/memory.h"
#include "validate/verify/report/record.h"

/* The name is for programs ("pass"), and the label for people ("PASS"). */
typedef struct {
    const char *name, *label, *meaning;
} term;

extern const term verdicts[], standings[];
extern const char *const relation_names[];

/* What results.json gives as the tier of a user's own report. */
#define NO_TIER "none"

size_t count_cases(const report_record *report, verdict v);

/* The worst of its cases' verdicts and its spread's. */
verdict report_verdict(const report_record *report);

/* What the pooled scores say of the error bars, in a sentence that follows SPREAD_NAME. */
#define SPREAD_NAME "spread of the scores"
const char *spread_text(arena *a, const spread_record *spread);

/* "N passed, N failed", and the inconclusive and skipped cases if there are any. */
const char *tally_text(arena *a, const report_record *report);

const char *duration_text(arena *a, double seconds);

/* A cell of the table of checks: a figure or a name, and a remark on it that may be empty. */
typedef struct {
    const char *text, *remark;
} cell;

enum { COLUMN_CHECK, COLUMN_MEASURED, COLUMN_EXPECTED, COLUMN_ALLOWED, COLUMN_RESOLUTION, COLUMNS };
void check_cells(arena *a, const check_record *check, cell cells[COLUMNS]);

/* The same for a finding. Its last two columns are the gap, and whether it holds. */
enum { FINDING_COLUMNS = 5 };
void finding_cells(arena *a, const check_record *finding, cell cells[FINDING_COLUMNS]);

/* The check on one line. */
const char *check_summary(arena *a, const check_record *check);

/* GROUP/CASE/NAME, from the report's folder and without an ending. */
const char *plot_path(arena *a, const case_record *c, const plot_record *plot);

#endif
