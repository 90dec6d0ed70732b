/* README.md, which a code-hosting site shows when the report's folder is opened. Such a site
 * ignores the classes of its few tags; they are for the style sheet of index.html. */
#include <inttypes.h>

#include "validate/verify/report/pages.h"
#include "validate/verify/report/text.h"
#include "validate/verify/report/wording.h"

/* Markdown resumes after a tag only past a blank line. */
#define DIV(class) "\n<div class=\"" class "\">\n\n"
#define END_DIV "\n</div>\n"

static const char *badge(arena *a, term t)
{
    return arena_format(a, "<b class=\"badge %s\">%s</b>", t.name, t.label);
}

static void print_meanings(arena *a, const term *terms, int count, FILE *out)
{
    for (int i = 0; i < count; i++)
        fprintf(out, "- %s %s\n", badge(a, terms[i]), terms[i].meaning);
}

static const char *case_link(arena *a, const case_record *c)
{
    return arena_format(a, "[%s](#%s)", as_markdown(a, c->name), as_path(a, c->name));
}

static void print_cell(arena *a, cell c, FILE *out)
{
    fprintf(out, "| %s ", as_markdown(a, c.text));
    if (c.remark && *c.remark)
        fprintf(out, "<br><sub>%s</sub> ", as_markdown(a, c.remark));
}

static void print_plot(arena *a, plot_reference r, bool name_case, FILE *out)
{
    const char *path = plot_path(a, r.owner, r.plot), *caption = as_markdown(a, r.plot->caption);
    fprintf(
        out,
        "<div>\n\n[![%s](%s.svg)](%s.svg)\n\n%s ([data](%s.dat), [script](%s.gp)%s%s)\n" END_DIV,
        caption, path, path, caption, path, path, name_case ? ", " : "",
        name_case ? case_link(a, r.owner) : "");
}

/* ---- The paper ---- */

static void print_claim(arena *a, const claim_record *claim, FILE *out)
{
    const char *finding = claim->finding;
    if (finding && claim->seconds_to_settle > 0)
        finding = arena_format(a, "%s That is about %s of processor time.", finding,
                               duration_text(a, claim->seconds_to_settle));
    fprintf(out, "| %s ", as_markdown(a, claim->section));
    print_cell(a, (cell){claim->statement, finding}, out);
    print_cell(a, claim_cell(a, claim), out);
    fputs("| <sub>", out);
    if (claim->figure)
        fprintf(out, "[Figure %d](#figure-%d)<br>", claim->figure, claim->figure);
    else if (claim->plot.plot)
        fprintf(out, "[Plot](%s.svg)<br>", plot_path(a, claim->plot.owner, claim->plot.plot));
    for (size_t i = 0; i < claim->case_count; i++)
        fprintf(out, "%s%s", i ? "<br>" : "", case_link(a, claim->cases[i]));
    fprintf(out, "</sub> | %s |\n", badge(a, standings[claim->standing]));
}

static void print_claims(arena *a, const paper_record *paper, FILE *out)
{
    fputs(DIV("claims key") "| Section | The paper's claim | Measured | Evidence | Standing |\n"
                            "|---|---|---|---|---|\n",
          out);
    for (size_t i = 0; i < paper->claim_count; i++)
        print_claim(a, &paper->claims[i], out);
    fputc('\n', out);
    print_meanings(a, standings, STANDING_COUNT, out);
    fprintf(out,
            "\nEach standing follows from the verdicts of this run, and holds for the states and "
            "to the resolution that the cases give. The numbers are those of one check, with the "
            "standard error of their last digits in brackets. %s\n" END_DIV,
            as_markdown(a, paper->notation));
}

static void print_figures(arena *a, const paper_record *paper, FILE *out)
{
    fputs("\n## <a name=\"figures\"></a>The paper's figures\n", out);
    for (size_t i = 0; i < paper->figure_count; i++) {
        const figure_record *f = &paper->figures[i];
        fprintf(out, "\n### <a name=\"figure-%d\"></a>Figure %d: %s\n" DIV("plots"), f->number,
                f->number, as_markdown(a, f->subject));
        for (size_t k = 0; k < f->panel_count; k++)
            print_plot(a, f->panels[k], true, out);
        fputs(END_DIV, out);
    }
}

static bool is_overturned(standing s)
{
    return s == STANDING_CORRECTED || s == STANDING_REFUTED;
}

static void print_corrections(arena *a, const paper_record *paper, FILE *out)
{
    fputs("\n## <a name=\"corrections\"></a>Corrections to the paper\n", out);
    for (size_t i = 0; i < paper->claim_count; i++) {
        const claim_record *claim = &paper->claims[i];
        if (is_overturned(claim->standing))
            fprintf(out, "\n%s **%s.** <i>%s</i> %s (%s)\n", badge(a, standings[claim->standing]),
                    as_markdown(a, claim->section), as_markdown(a, claim->statement),
                    as_markdown(a, claim->finding), case_link(a, claim->cases[0]));
    }
    if (paper->erratum_count)
        fputs("\nThese misprints and omissions need no run. A link leads to a case that tests the "
              "corrected form.\n\n",
              out);
    for (size_t i = 0; i < paper->erratum_count; i++) {
        const erratum_record *e = &paper->errata[i];
        fprintf(out, "- **%s.** %s%s\n", as_markdown(a, e->section), as_markdown(a, e->correction),
                e->test ? arena_format(a, " (%s)", case_link(a, e->test)) : "");
    }
}

/* How the claims stand and how the cases went, and then the parts on the paper, if any. */
static void print_opening(arena *a, const report_record *report, FILE *out)
{
    const paper_record *paper = &report->paper;
    bool figures = paper->figure_count > 0, corrections = paper->erratum_count > 0;
    const char *list = "";
    for (standing s = 0; s < STANDING_COUNT; s++) {
        size_t count = 0;
        for (size_t i = 0; i < paper->claim_count; i++)
            count += paper->claims[i].standing == s;
        if (count > 0)
            list = arena_format(a, "%s, %zu %s", list, count, standings[s].label);
        corrections |= count > 0 && is_overturned(s);
    }
    if (paper->claim_count)
        fprintf(out, "Claims of %s:%s. ", as_markdown(a, paper->citation), list + 1);
    fprintf(out, "Cases%s: %s.\n",
            report->tier ? arena_format(a, " at the %s tier", as_markdown(a, report->tier)) : "",
            tally_text(a, report));
    if (paper->claim_count) {
        fprintf(out, "\n%s%s[Cases](#cases)\n", figures ? "[Figures](#figures) · " : "",
                corrections ? "[Corrections](#corrections) · " : "");
        print_claims(a, paper, out);
    }
    if (figures)
        print_figures(a, paper, out);
    if (corrections)
        print_corrections(a, paper, out);
}

/* ---- The cases ---- */

static void print_verdicts(arena *a, const report_record *report, FILE *out)
{
    fputs("\n## <a name=\"cases\"></a>The cases\n" DIV("verdicts"), out);
    fputs("| Case | Claim | Verdict |\n|---|---|---|\n", out);
    for (size_t i = 0; i < report->case_count; i++) {
        const case_record *c = &report->cases[i];
        fprintf(out, "| %s | %s | %s |\n", case_link(a, c), as_markdown(a, c->claim),
                badge(a, verdicts[c->verdict]));
    }
    const spread_record *spread = &report->spread;
    fprintf(out,
            "| " SPREAD_NAME " | The error bars are right: in their units, the differences in all "
            "exact checks have a mean square of 1. <br><sub>%s</sub> | %s |\n",
            spread_text(a, spread),
            spread->verdict == VERDICT_SKIPPED ? "–" : badge(a, verdicts[spread->verdict]));
    fputs(END_DIV, out);
}

static void print_guide(arena *a, const report_record *report, FILE *out)
{
    fputs(DIV("key") "### The verdicts\n\n", out);
    print_meanings(a, &verdicts[VERDICT_PASS], VERDICT_FAIL - VERDICT_PASS + 1, out);
    print_meanings(a, &verdicts[VERDICT_SKIPPED], count_cases(report, VERDICT_SKIPPED) > 0, out);
    fputs("\nA case takes the worst verdict of its checks. A check allows the known error of its "
          "model plus what chance may excuse; the part left to chance is the resolution that it "
          "reached. For a curve, the numbers are those of the point that came closest to failing. "
          "Brackets hold the standard error of the last digits: 3.6917(3) is 3.6917 ± "
          "0.0003.\n" END_DIV,
          out);
}

static void print_fact(arena *a, const char *name, const char *value, FILE *out)
{
    if (value)
        fprintf(out, "- <b>%s</b> %s\n", name, as_markdown(a, value));
}

static void print_run(arena *a, const report_record *report, FILE *out)
{
    fputs(DIV("key") "### This run\n\n", out);
    print_fact(a, "Date", report->date, out);
    print_fact(a, "Version", arena_format(a, "shsd %s", report->version), out);
    print_fact(a, "Commit",
               report->source_changed ? arena_format(a, "%s, with changes", report->commit)
                                      : report->commit,
               out);
    print_fact(a, "Machine", report->machine, out);
    if (report->tier) {
        print_fact(a, "Tier", report->tier, out);
        print_fact(a, "Seed", arena_format(a, "%" PRIu64, report->seed), out);
        print_fact(a, "Processor time", duration_text(a, report->processor_seconds), out);
        print_fact(a, "Resumed", report->resumed ? "yes, from an interrupted run" : "no", out);
    }
    if (report->command) /* nothing is markup in an indented block, so it stands there as it is */
        fprintf(out, "\nTo repeat it:\n\n    %s\n", as_line(a, report->command));
    fputs("\nThe results are in [index.html](index.html), [README.md](README.md), "
          "[results.json](results.json) and [junit.xml](junit.xml).\n" END_DIV,
          out);
}

static void print_checks(arena *a, const case_record *c, FILE *out)
{
    fputs("\n| Check | Measured | Expected | Allowed | Resolution | Verdict |\n"
          "|---|---|---|---|---|---|\n",
          out);
    for (size_t i = 0; i < c->check_count; i++) {
        cell cells[COLUMNS];
        check_cells(a, &c->checks[i], cells);
        for (int k = 0; k < COLUMNS; k++)
            print_cell(a, cells[k], out);
        fprintf(out, "| %s |\n", badge(a, verdicts[c->checks[i].verdict]));
    }
}

static void print_findings(arena *a, const case_record *c, FILE *out)
{
    fputs(DIV("findings") "| Finding, not judged | Measured | Compared with | Gap | Outcome |\n"
                          "|---|---|---|---|---|\n",
          out);
    for (size_t i = 0; i < c->finding_count; i++) {
        cell cells[FINDING_COLUMNS];
        finding_cells(a, &c->findings[i], cells);
        for (int k = 0; k < FINDING_COLUMNS; k++)
            print_cell(a, cells[k], out);
        fputs("|\n", out);
    }
    fputs(END_DIV, out);
}

static void print_case(arena *a, const case_record *c, FILE *out)
{
    fprintf(out, DIV("case") "### <a name=\"%s\"></a>%s %s\n\n%s\n", as_path(a, c->name),
            as_markdown(a, c->name), badge(a, verdicts[c->verdict]), as_markdown(a, c->claim));
    for (size_t i = 0; i < c->note_count; i++)
        fprintf(out, "\n%s\n", as_markdown(a, c->notes[i]));
    if (c->check_count)
        print_checks(a, c, out);
    if (c->finding_count)
        print_findings(a, c, out);
    fputs(DIV("plots"), out);
    for (size_t i = 0; i < c->plot_count; i++)
        print_plot(a, (plot_reference){c, &c->plots[i]}, false, out);
    fputs(END_DIV "\n", out);
    if (c->seconds > 0)
        fprintf(out, "Processor time: %s. ", duration_text(a, c->seconds));
    fputs("[Back to the top](#top)\n" END_DIV, out);
}

void print_markdown(arena *a, const report_record *report, FILE *out)
{
    fprintf(out, "# %s\n\n", as_markdown(a, report->title));
    print_opening(a, report, out);
    print_verdicts(a, report, out);
    fputs(DIV("about"), out);
    print_guide(a, report, out);
    print_run(a, report, out);
    fputs(END_DIV, out);
    for (size_t i = 0; i < report->case_count; i++)
        print_case(a, &report->cases[i], out);
}
