#include <inttypes.h>
#include <string.h>

#include "validate/verify/report/page.h"
#include "validate/verify/report/text.h"

/* In a report with a guide, a case with more checks than this has them folded if it passes. If it
 * has so many identities, those that pass are only counted. */
enum { MOST_ROWS = 12 };

static void print_cell(page *p, cell c)
{
    fprintf(p->out, "| %s ", prose(p, c.text));
    if (c.remark && *c.remark)
        fprintf(p->out, "<br>" REMARK("%s") " ", prose(p, c.remark));
}

/* ---- The list ---- */

static const definition *group_of(const report_record *report, const case_record *c)
{
    for (const definition *g = report->guide ? report->guide->groups : NULL; g && g->name; g++)
        if (strncmp(c->name, g->name, strlen(g->name)) == 0 && c->name[strlen(g->name)] == '/')
            return g;
    return NULL;
}

static void print_verdicts(page *p)
{
    static const char heading[] = "\n| Case | Claim | Verdict |\n|---|---|---|\n";
    const report_record *report = p->report;
    fputs("\n## <a name=\"cases\"></a>The cases\n" DIV("verdicts"), p->out);
    for (const case_record *c = report->cases; c < report->cases + report->case_count; c++) {
        const definition *group = group_of(report, c);
        bool begins = c == report->cases || group != group_of(report, c - 1);
        if (begins && group)
            fprintf(p->out, "\n### %s\n", prose(p, group->meaning));
        fprintf(p->out, "%s| %s | %s | %s |\n", begins ? heading : "", case_link(p, c),
                prose(p, c->claim), badge(p, verdicts[c->verdict]));
    }
    const spread_record *spread = &report->spread;
    if (report->guide || report->case_count == 0)
        fprintf(p->out, "\n### All together\n%s", heading);
    fprintf(p->out,
            "| " SPREAD_NAME " | The error bars are right: in their units, the differences in all "
            "exact checks have a mean square of 1. <br>" REMARK("%s") " | %s |\n" END_DIV,
            spread_text(p->memory, spread),
            spread->verdict == VERDICT_SKIPPED ? "–" : badge(p, verdicts[spread->verdict]));
}

/* ---- The run ---- */

static void print_fact(page *p, const char *name, const char *value)
{
    if (value)
        fprintf(p->out, "- <b>%s</b> %s\n", name, as_markdown(p->memory, value));
}

static void print_run(page *p)
{
    const report_record *report = p->report;
    arena *a = p->memory;
    fputs(DIV("key") "### This run\n\n", p->out);
    print_fact(p, "Date", report->date);
    print_fact(p, "Version", arena_format(a, "shsd %s", report->version));
    print_fact(p, "Commit",
               report->source_changed ? arena_format(a, "%s, with changes", report->commit)
                                      : report->commit);
    print_fact(p, "Machine", report->machine);
    if (report->tier) {
        print_fact(p, "Tier", report->tier);
        print_fact(p, "Seed", arena_format(a, "%" PRIu64, report->seed));
        print_fact(p, "Processor time", duration_text(a, report->processor_seconds));
        print_fact(p, "Resumed", report->resumed ? "yes, from an interrupted run" : "no");
    }
    if (report->command) /* nothing is markup in an indented block, so it stands there as it is */
        fprintf(p->out, "\nTo repeat it:\n\n    %s\n", as_line(a, report->command));
    fputs("\nThe results are in [index.html](index.html), [README.md](README.md), "
          "[results.json](results.json) and [junit.xml](junit.xml).\n" END_DIV,
          p->out);
}

static const char READING[] =
    DIV("key") "### Reading a case\n\n"
               "A case takes the worst verdict of its checks. A check *allows* the known error of "
               "its model, "
               "plus what chance may excuse. The part left to chance is the *resolution* that it "
               "reached, "
               "which must be as fine as the check needs.\n\n"
               "For a curve, the numbers are those of the point that came closest to failing. A "
               "*finding* is "
               "a comparison that is reported, and plays no part in the verdict.\n" END_DIV;

/* ---- A case ---- */

/* Two ways to one number, with no noise between them. */
static bool is_sound_identity(const check_record *k)
{
    return k->verdict == VERDICT_PASS && k->chance == 0 && k->relation == RELATION_EQUAL;
}

static void print_check(page *p, const check_record *k)
{
    cell cells[COLUMNS];
    check_cells(p->memory, k, cells);
    for (int i = 0; i < COLUMNS; i++)
        print_cell(p, cells[i]);
    fprintf(p->out, "| %s |\n", badge(p, verdicts[k->verdict]));
}

static void print_checks(page *p, const case_record *c)
{
    size_t identities = 0;
    for (size_t i = 0; p->report->guide && i < c->check_count; i++)
        identities += is_sound_identity(&c->checks[i]);
    size_t counted = identities > MOST_ROWS ? identities : 0, rows = c->check_count - counted;
    bool folded = p->report->guide && rows > MOST_ROWS && c->verdict == VERDICT_PASS;
    if (counted)
        fprintf(p->out,
                "\n%zu checks that involve no noise pass. [results.json](results.json) lists "
                "them.\n",
                counted);
    if (folded)
        fprintf(p->out, "\n<details><summary>%zu%s checks, which all pass</summary>\n", rows,
                counted ? " more" : "");
    if (rows)
        fputs("\n| Check | Measured | Expected | Allowed | Resolution | Verdict |\n"
              "|---|---|---|---|---|---|\n",
              p->out);
    for (size_t i = 0; i < c->check_count; i++)
        if (!counted || !is_sound_identity(&c->checks[i]))
            print_check(p, &c->checks[i]);
    if (folded)
        fputs("\n</details>\n", p->out);
}

static void print_findings(page *p, const case_record *c)
{
    fputs(DIV("findings") "| Finding, not judged | Measured | Compared with | Gap | Outcome |\n"
                          "|---|---|---|---|---|\n",
          p->out);
    for (size_t i = 0; i < c->finding_count; i++) {
        cell cells[FINDING_COLUMNS];
        finding_cells(p->memory, &c->findings[i], cells);
        for (int k = 0; k < FINDING_COLUMNS; k++)
            print_cell(p, cells[k]);
        fputs("|\n", p->out);
    }
    fputs(END_DIV, p->out);
}

static void print_case(page *p, const case_record *c)
{
    fprintf(p->out, DIV("case") "### <a name=\"%s\"></a>%s %s\n\n%s\n", as_path(p->memory, c->name),
            as_markdown(p->memory, c->name), badge(p, verdicts[c->verdict]), prose(p, c->claim));
    for (size_t i = 0; i < c->note_count; i++)
        fprintf(p->out, "\n%s\n", prose(p, c->notes[i]));
    print_checks(p, c);
    if (c->finding_count)
        print_findings(p, c);
    fputs(DIV("plots"), p->out);
    for (size_t i = 0; i < c->plot_count; i++)
        print_plot(p, (plot_reference){c, &c->plots[i]}, false);
    fputs(END_DIV "\n", p->out);
    if (c->seconds > 0)
        fprintf(p->out, "Processor time: %s. ", duration_text(p->memory, c->seconds));
    fputs("[Back to the top](#top)\n" END_DIV, p->out);
}

void print_cases(page *p)
{
    print_verdicts(p);
    fprintf(p->out, DIV("about") "%s", READING);
    print_run(p);
    fputs(END_DIV, p->out);
    for (size_t i = 0; i < p->report->case_count; i++)
        print_case(p, &p->report->cases[i]);
}
