/* Writing out what a validation found. See docs/report.md. */
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include <stdio.h>

#include "validate/verify/report/record.h"

/* Call this before simulating, so that trouble shows at once. It makes the folder with its
 * parents, and tries to write there and, if there will be plots, to run gnuplot. */
shsd_status report_prepare(const char *folder, bool plots, shsd_error *error);

/* Refuses a folder in which a report would replace somebody's own README.md or other page. */
shsd_status report_check_folder(const char *folder, shsd_error *error);

/* results.json, then junit.xml, index.html and README.md, and last the plots in GROUP/CASE. */
shsd_status report_write(const report_record *report, const char *folder, shsd_error *error);

/* The same object as results.json. */
shsd_status report_print_json(const report_record *report, FILE *out, shsd_error *error);

/* For a person: a line a case, the checks that did not pass (all, if there is only one case), its
 * warning if it has one, and the counts of the verdicts. */
void report_print_table(const report_record *report, FILE *out);

/* NAME.dat, the script NAME.gp, and NAME.svg as gnuplot draws it. The folder must exist. */
shsd_status plot_write(const plot_record *plot, const char *folder, shsd_error *error);

#endif
