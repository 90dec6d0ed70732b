/* What all forms of the report say alike. The text is plain: each writer escapes it. */
#ifndef REPORT_WORDING_H
#define REPORT_WORDING_H

#include "validate/verify/memory.h"
#include "validate/verify/report/record.h"

/* A name is for programs ("pass"), and a label for people ("PASS"). */
const char *verdict_name(verdict v);
const char *verdict_label(verdict v);
const char *verdict_meaning(verdict v);
const char *relation_name(relation r);
extern const char reading_guide[];

/* An inconclusive case counts as failed. */
typedef struct {
    size_t passed, failed, skipped;
} tally;

tally count_verdicts(const report_record *report);
const char *tally_text(arena *a, tally t);

const char *duration_text(arena *a, double seconds);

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

const char *standing_name(standing s);
const char *standing_label(standing s);
const char *standing_meaning(standing s);
extern const char claims_guide[], errata_guide[];

/* Whether the standing is "corrected" or "refuted". */
bool is_overturned(const claim_record *claim);
bool has_corrections(const paper_record *paper);

/* How the claims stand, if there are any, and how the cases went. */
const char *opening_text(arena *a, const report_record *report);

/* The measured figure beside the expected one, and the check that they are from. */
cell claim_cell(arena *a, const claim_record *claim);

/* GROUP/CASE/NAME, from the report's folder and without an ending. */
const char *plot_path(arena *a, const case_record *c, const plot_record *plot);

#endif
