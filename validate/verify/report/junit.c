/* junit.xml, for continuous integration: a test a case, and one for the spread if it is judged. */
#include <string.h>

#include "validate/verify/report/pages.h"
#include "validate/verify/report/text.h"
#include "validate/verify/report/wording.h"

static void print_checks(arena *a, const case_record *c, verdict least, FILE *out)
{
    for (size_t i = 0; i < c->check_count; i++)
        if (c->checks[i].verdict >= least)
            fprintf(out, "%s %s\n", verdicts[c->checks[i].verdict].label,
                    as_xml(a, check_summary(a, &c->checks[i])));
}

static void print_case(arena *a, const case_record *c, FILE *out)
{
    const char *name = as_xml(a, c->name);
    fprintf(out, "<testcase classname=\"%.*s\" name=\"%s\" time=\"%.3f\">\n",
            (int)strcspn(name, "/"), name, name, c->seconds);
    if (c->verdict == VERDICT_SKIPPED) {
        fprintf(out, "<skipped message=\"%s\"/>\n", as_xml(a, c->note_count ? c->notes[0] : ""));
    } else if (c->verdict != VERDICT_PASS) {
        fprintf(out, "<failure type=\"%s\" message=\"%s\">", verdicts[c->verdict].name,
                as_xml(a, c->claim));
        print_checks(a, c, VERDICT_INCONCLUSIVE, out);
        fputs("</failure>\n", out);
    }
    fputs("<system-out>", out);
    print_checks(a, c, VERDICT_SKIPPED, out);
    fputs("</system-out>\n</testcase>\n", out);
}

static void print_spread(arena *a, const spread_record *spread, FILE *out)
{
    const char *text = spread_text(a, spread);
    fputs("<testcase classname=\"run\" name=\"" SPREAD_NAME "\" time=\"0\">\n", out);
    if (spread->verdict == VERDICT_FAIL)
        fprintf(out, "<failure type=\"fail\" message=\"%s\"/>\n", text);
    fprintf(out, "<system-out>%s</system-out>\n</testcase>\n", text);
}

void print_junit(arena *a, const report_record *report, FILE *out)
{
    verdict spread = report->spread.verdict;
    fprintf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n<testsuite name=\"%s\" "
            "tests=\"%zu\" failures=\"%zu\" errors=\"0\" skipped=\"%zu\" time=\"%.3f\">\n",
            as_xml(a, report->title), report->case_count + (spread != VERDICT_SKIPPED),
            count_cases(report, VERDICT_FAIL) + count_cases(report, VERDICT_INCONCLUSIVE) +
                (spread == VERDICT_FAIL),
            count_cases(report, VERDICT_SKIPPED), report->wall_seconds);
    for (size_t i = 0; i < report->case_count; i++)
        print_case(a, &report->cases[i], out);
    if (spread != VERDICT_SKIPPED)
        print_spread(a, &report->spread, out);
    fputs("</testsuite>\n</testsuites>\n", out);
}
