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

enum { MOST_EVIDENCE = 5, MOST_PANELS = 3 };

/* Findings of a case that are timings. They depend on the machine, so a claim on cost has further
 * outcomes, for when the paper's words do not hold. */
typedef struct {
    const char *findings; /* a pattern for fnmatch(); all that match must hold */
    standing standing;
    const char *finding;
} timed_outcome;

enum { TIMED_OUTCOMES = 3 };

typedef struct {
    const char *name; /* stands in results.json, and must last */
    const char *section, *statement;
    standing if_passed;
    const char *finding; /* that goes with that standing. It holds no measured number. */
    tier least_tier;     /* below which the checks do not test the claim */
    const char *plot;    /* of the first case; or NULL */
    evidence evidence[MOST_EVIDENCE]; /* if all pass, the first check that matches is shown */

    /* For a claim that stays unresolved though its checks pass. The report adds to the finding the
     * interval in which the first check leaves `quantity`, and the cost of narrowing it to
     * ±`wanted`. Both are fractions of the expected value, or absolute if that is zero. */
    struct {
        const char *quantity; /* measured less expected: "the tail's departure from the theory" */
        double wanted;
    } bound;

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

/* In the paper's order; NULL past the last. */
const paper_claim *claim_at(size_t index);

/* In the paper's order. Each ends with an entry of zeros. */
extern const paper_figure paper_figures[];
extern const paper_erratum paper_errata[];

/* The parts that the report's cases touch; or, if it is of the `whole` suite, all of them. The
 * result points into the report. */
paper_record assess_paper(arena *a, const report_record *report, tier t, bool whole);

#endif
