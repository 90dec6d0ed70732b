#include "validate/verify/report/page.h"

/* "26 confirmed, 2 corrected" */
static const char *standings_text(page *p, bool beyond)
{
    const paper_record *paper = &p->report->paper;
    const char *list = "";
    for (standing s = 0; s < STANDING_COUNT; s++) {
        size_t count = 0;
        for (size_t i = 0; i < paper->claim_count; i++)
            count += paper->claims[i].standing == s && paper->claims[i].beyond == beyond;
        if (count > 0)
            list = arena_format(p->memory, "%s%s%zu %s", list, *list ? ", " : "", count,
                                standings[s].label);
    }
    return list;
}

static void print_outcome(page *p)
{
    const report_record *report = p->report;
    fprintf(p->out, DIV("outcome") "- [Cases%s](#cases): %s.\n",
            report->tier ? arena_format(p->memory, " at the %s tier", prose(p, report->tier)) : "",
            tally_text(p->memory, report));
    if (count_claims(&report->paper, false))
        fprintf(p->out, "- [The paper's claims](#claims): %s.\n", standings_text(p, false));
    if (count_claims(&report->paper, true))
        fprintf(p->out, "- [Results beyond the paper](#beyond): %s.\n", standings_text(p, true));
    fputs(END_DIV, p->out);
    if (count_claims(&report->paper, false))
        fputs("\nThe cases judge the program, and the claims judge the paper. So a claim can be "
              "refuted by cases that pass: they measure soundly, and do not find what the "
              "paper says.\n",
              p->out);
}

static void print_meanings(page *p, const term *terms, int count)
{
    for (int i = 0; i < count; i++)
        fprintf(p->out, "- %s %s\n", badge(p, terms[i]), terms[i].meaning);
}

static void print_key(page *p)
{
    fputs(DIV("about") DIV("key") "### The verdict of a case\n\n", p->out);
    print_meanings(p, &verdicts[VERDICT_PASS], VERDICT_FAIL - VERDICT_PASS + 1);
    print_meanings(p, &verdicts[VERDICT_SKIPPED], count_cases(p->report, VERDICT_SKIPPED) > 0);
    fputs(END_DIV, p->out);
    if (p->report->paper.claim_count) {
        fputs(DIV("key") "### The standing of a claim\n\n", p->out);
        print_meanings(p, standings, STANDING_COUNT);
        fputs("\nA standing holds for the states and to the resolution that its cases "
              "give.\n" END_DIV,
              p->out);
    }
    fputs(END_DIV "\nBrackets hold the standard error of the last digits: 3.6917(3) is 3.6917 ± "
                  "0.0003. The lower panel of a plot has the residuals.\n",
          p->out);
}

static void print_glossary(page *p, const definition *d)
{
    fputs("\n<details class=\"key\"><summary>Symbols and terms</summary>\n\n", p->out);
    for (; d->name; d++)
        fprintf(p->out, "- <b>%s</b> <span>%s</span>\n", prose(p, d->name), prose(p, d->meaning));
    fputs("\n</details>\n", p->out);
}

void print_opening(page *p)
{
    const report_guide *guide = p->report->guide;
    if (guide)
        fprintf(p->out, "\n%s\n", prose(p, guide->introduction));
    print_outcome(p);
    print_key(p);
    if (guide)
        print_glossary(p, guide->glossary);
}
