/* What the paper says, which checks bear on it, and what a run's verdicts then make of it.
 * tests/report/test_paper.c holds the names in these tables to those that the cases use. */
#ifndef PAPER_PAPER_H
#define PAPER_PAPER_H

#include "validate/verify/memory.h"
#include "validate/verify/report/record.h"

typedef struct {
    const char *case_name;
    const char *checks; /* a pattern for fnmatch() */

    /* Whether they test the paper's own words, so that a failure refutes it. Any other failure
     * settles nothing: it may be that of the program, or of a tolerance that is ours. */
    bool decisive;
} evidence;

enum { MOST_EVIDENCE = 5, MOST_QUOTATIONS = 3, MOST_PANELS = 3 };

/* A sentence on the first check or finding of a case that matches a pattern. It has the blanks
 * {measured} and {expected}, and must be true whatever the verdict. */
typedef struct {
    const char *case_name, *check, *sentence;
} quotation;

/* Findings of a case that are timings. They depend on the machine, so a claim on cost has further
 * outcomes, for when the paper's words do not hold. */
typedef struct {
    const char *findings; /* a pattern for fnmatch(); all that match must hold */
    standing standing;
    const char *finding;
} timed_outcome;

enum { TIMED_OUTCOMES = 3 };

typedef struct {
    const char *name;    /* stands in results.json, and must last */
    const char *section; /* NULL if the paper does not touch it */
    const char *statement;
    standing if_passed;
    const char *finding; /* that goes with that standing. It holds no measured number. */
    tier least_tier;     /* below which the checks do not test the claim */
    const char *topic;   /* a heading for this claim and those that follow; or NULL */
    const char *plot;    /* of the first case; or NULL */
    evidence evidence[MOST_EVIDENCE];
    quotation numbers[MOST_QUOTATIONS];

    /* For a claim on cost, in place of if_passed: the first that holds, among the findings of the
     * first case. If none does, the claim is refuted. */
    timed_outcome timed[TIMED_OUTCOMES];
} paper_claim;

typedef struct {
    const char *subject;
    struct {
        const char *case_name, *plot;
    } panels[MOST_PANELS];
} paper_figure;

typedef struct {
    const char *section, *correction;
    const char *case_name; /* that tests the corrected form; or NULL */
} paper_erratum;

/* In the paper's order, and then those beyond it; NULL past the last. */
const paper_claim *claim_at(size_t index);

/* In the paper's order. Each ends with an entry of zeros. */
extern const paper_figure paper_figures[];
extern const paper_erratum paper_errata[];

extern const report_guide validation_guide;

/* The parts that the report's cases touch; or, if it is of the `whole` suite, all of them. The
 * result points into the report. */
paper_record assess_paper(arena *a, const report_record *report, tier t, bool whole);

#endif
