/* The forms of the report that are text. The arena is for their scratch work. */
#ifndef REPORT_PAGES_H
#define REPORT_PAGES_H

#include <stdio.h>

#include "validate/verify/memory.h"
#include "validate/verify/report/record.h"

void print_html(arena *a, const report_record *report, FILE *out);
void print_markdown(arena *a, const report_record *report, FILE *out);
void print_junit(arena *a, const report_record *report, FILE *out);

#endif
