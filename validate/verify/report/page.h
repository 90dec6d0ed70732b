/* The parts of README.md. A code-hosting site ignores the classes of its few tags; they are for the
 * style sheet of index.html. */
#ifndef REPORT_PAGE_H
#define REPORT_PAGE_H

#include <stdio.h>

#include "validate/verify/report/wording.h"

/* Markdown resumes after a tag only past a blank line. */
#define DIV(class) "\n<div class=\"" class "\">\n\n"
#define END_DIV "\n</div>\n"
#define REMARK(text) "<sub class=\"remark\">" text "</sub>"

typedef struct {
    const report_record *report;
    arena *memory;
    FILE *out;
} page;

/* Text of the report, escaped, and typeset if the report is. */
const char *prose(page *p, const char *text);

const char *badge(page *p, term t);
const char *case_link(page *p, const case_record *c);
void print_plot(page *p, plot_reference r, bool name_case);

/* The paper's claims, or those beyond it. */
size_t count_claims(const paper_record *paper, bool beyond);

/* In the order of the page. */
void print_opening(page *p); /* what is tested, how it went, and the key */
void print_paper(page *p);   /* the figures, the claims and the misprints */
void print_cases(page *p);   /* their verdicts, the facts of the run, and each in full */

#endif
