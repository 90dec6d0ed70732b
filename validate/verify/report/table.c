/* The report in a terminal. */
#include "validate/verify/report/report.h"
#include "validate/verify/report/text.h"
#include "validate/verify/report/wording.h"

void report_print_table(const report_record *report, FILE *out)
{
    arena a = {0};
    for (size_t i = 0; i < report->case_count; i++) {
        const case_record *c = &report->cases[i];
        fprintf(out, "%s: %s\n", verdict_label(c->verdict), as_line(&a, c->name));
        for (size_t k = 0; k < c->check_count; k++) {
            const check_record *check = &c->checks[k];
            if (report->case_count == 1 || check->verdict != VERDICT_PASS)
                fprintf(out, "    %s  %s\n", verdict_name(check->verdict),
                        as_line(&a, check_summary(&a, check)));
        }
    }
    fprintf(out, "%s\n", tally_text(&a, count_verdicts(report)));
    arena_release(&a);
}
