/* README.md, which a code-hosting site shows when the report's folder is opened. */
#include "validate/verify/report/pages.h"
#include "validate/verify/report/text.h"
#include "validate/verify/report/wording.h"

static const char *badge(arena *a, verdict v)
{
    return v > VERDICT_PASS ? arena_format(a, "**%s**", verdict_label(v)) : verdict_label(v);
}

static const char *standing_badge(arena *a, standing s)
{
    return s == STANDING_CONFIRMED ? standing_label(s)
                                   : arena_format(a, "**%s**", standing_label(s));
}

/* Sites drop the slash of a case's name from the anchor that they make for its heading. */
static const char *case_link(arena *a, const report_record *report, const case_record *c)
{
    return arena_format(a, "[%s](#case-%td)", as_markdown(a, c->name), c - report->cases + 1);
}

static void print_cell(arena *a, cell c, FILE *out)
{
    fprintf(out, "| %s ", as_markdown(a, c.text));
    if (c.remark && *c.remark)
        fprintf(out, "<br><sub>%s</sub> ", as_markdown(a, c.remark));
}

/* `link` may be NULL. */
static void print_plot(arena *a, plot_reference r, const char *link, FILE *out)
{
    const char *path = plot_path(a, r.owner, r.plot);
    fprintf(out, "\n![%s](%s.svg)\n\n%s ([data](%s.dat), [script](%s.gp)%s%s)\n",
            as_markdown(a, r.plot->name), path, as_markdown(a, r.plot->caption), path, path,
            link ? ", " : "", link ? link : "");
}

/* ---- The paper ---- */

static void print_claim(arena *a, const report_record *report, const claim_record *claim, FILE *out)
{
    fprintf(out, "| %s ", as_markdown(a, claim->section));
    print_cell(a, (cell){claim->statement, claim->finding}, out);
    fprintf(out, "| %s ", standing_badge(a, claim->standing));
    print_cell(a, claim_cell(a, claim), out);
    fputs("| ", out);
    if (claim->figure)
        fprintf(out, "[Figure %d](#figure-%d)<br>", claim->figure, claim->figure);
    else if (claim->plot.plot)
        fprintf(out, "[Plot](%s.svg)<br>", plot_path(a, claim->plot.owner, claim->plot.plot));
    for (size_t i = 0; i < claim->case_count; i++)
        fprintf(out, "%s<sub>%s</sub>", i ? "<br>" : "", case_link(a, report, claim->cases[i]));
    fputs(" |\n", out);
}

static void print_claims(arena *a, const report_record *report, FILE *out)
{
    fputs("\n| Section | The paper's claim | Standing | Measured | Evidence |\n"
          "|---|---|---|---|---|\n",
          out);
    for (size_t i = 0; i < report->paper.claim_count; i++)
        print_claim(a, report, &report->paper.claims[i], out);
    fputc('\n', out);
    for (standing s = 0; s < STANDING_COUNT; s++)
        fprintf(out, "- **%s**: %s\n", standing_label(s), standing_meaning(s));
    fprintf(out, "\n%s\n", claims_guide);
}

static void print_figures(arena *a, const report_record *report, FILE *out)
{
    fputs("\n## The paper's figures\n", out);
    for (size_t i = 0; i < report->paper.figure_count; i++) {
        const figure_record *f = &report->paper.figures[i];
        fprintf(out, "\n<a name=\"figure-%d\"></a>\n\n### Figure %d: %s\n", f->number, f->number,
                as_markdown(a, f->subject));
        for (size_t k = 0; k < f->panel_count; k++)
            print_plot(a, f->panels[k], case_link(a, report, f->panels[k].owner), out);
    }
}

static void print_corrections(arena *a, const report_record *report, FILE *out)
{
    const paper_record *paper = &report->paper;
    fputs("\n## Corrections to the paper\n", out);
    for (size_t i = 0; i < paper->claim_count; i++) {
        const claim_record *claim = &paper->claims[i];
        if (is_overturned(claim))
            fprintf(out, "\n**%s, %s.** *%s* %s (%s)\n", as_markdown(a, claim->section),
                    standing_label(claim->standing), as_markdown(a, claim->statement),
                    as_markdown(a, claim->finding), case_link(a, report, claim->cases[0]));
    }
    if (paper->erratum_count)
        fprintf(out, "\n%s\n\n", errata_guide);
    for (size_t i = 0; i < paper->erratum_count; i++) {
        const erratum_record *e = &paper->errata[i];
        fprintf(out, "- **%s.** %s%s\n", as_markdown(a, e->section), as_markdown(a, e->correction),
                e->test ? arena_format(a, " (%s)", case_link(a, report, e->test)) : "");
    }
}

static void print_paper(arena *a, const report_record *report, FILE *out)
{
    bool figures = report->paper.figure_count > 0, corrections = has_corrections(&report->paper);
    if (report->paper.claim_count) {
        fprintf(out, "\n%s%s[Cases](#the-cases)\n",
                figures ? "[Figures](#the-papers-figures) · " : "",
                corrections ? "[Corrections](#corrections-to-the-paper) · " : "");
        print_claims(a, report, out);
    }
    if (figures)
        print_figures(a, report, out);
    if (corrections)
        print_corrections(a, report, out);
}

/* ---- The cases ---- */

static void print_verdicts(arena *a, const report_record *report, FILE *out)
{
    fputs("\n## The cases\n\n| Case | Claim | Verdict |\n|---|---|---|\n", out);
    for (size_t i = 0; i < report->case_count; i++) {
        const case_record *c = &report->cases[i];
        fprintf(out, "| %s | %s | %s |\n", case_link(a, report, c), as_markdown(a, c->claim),
                badge(a, c->verdict));
    }
    fputc('\n', out);
    for (verdict v = VERDICT_PASS; v <= VERDICT_FAIL; v++)
        fprintf(out, "- **%s**: %s\n", verdict_label(v), verdict_meaning(v));
    fprintf(out, "\n%s\n\n", reading_guide);
}

/* Nothing is markup in an indented block, so the command stands there as it is. */
static void print_run(arena *a, const report_record *report, FILE *out)
{
    run_fact facts[FACT_COUNT];
    list_facts(a, report, facts);
    fputs("### This run\n\n", out);
    for (int i = 0; i < FACT_COUNT; i++)
        fprintf(out, "- %s: %s\n", facts[i].name, as_markdown(a, facts[i].value));
    fprintf(out, "\nTo repeat it:\n\n    %s\n\n", as_line(a, report->command));
    fputs("The same results are in [index.html](index.html), [results.json](results.json) and "
          "[junit.xml](junit.xml).\n",
          out);
}

static void print_checks(arena *a, const case_record *c, FILE *out)
{
    fputc('\n', out);
    for (int k = 0; k < COLUMNS; k++)
        fprintf(out, "| %s ", column_names[k]);
    fputs("| Verdict |\n", out);
    for (int k = 0; k < COLUMNS; k++)
        fputs("|---", out);
    fputs("|---|\n", out);
    for (size_t i = 0; i < c->check_count; i++) {
        cell cells[COLUMNS];
        check_cells(a, &c->checks[i], cells);
        for (int k = 0; k < COLUMNS; k++)
            print_cell(a, cells[k], out);
        fprintf(out, "| %s |\n", badge(a, c->checks[i].verdict));
    }
}

static void print_case(arena *a, const case_record *c, size_t number, FILE *out)
{
    fprintf(out, "\n<a name=\"case-%zu\"></a>\n\n### %s\n\n**%s**: %s\n", number,
            as_markdown(a, c->name), verdict_label(c->verdict), as_markdown(a, c->claim));
    for (size_t i = 0; i < c->note_count; i++)
        fprintf(out, "\n%s\n", as_markdown(a, c->notes[i]));
    if (c->check_count)
        print_checks(a, c, out);
    for (size_t i = 0; i < c->plot_count; i++)
        print_plot(a, (plot_reference){c, &c->plots[i]}, NULL, out);
}

void print_markdown(arena *a, const report_record *report, FILE *out)
{
    fprintf(out, "# %s\n\n%s\n", as_markdown(a, report->title),
            as_markdown(a, opening_text(a, report)));
    print_paper(a, report, out);
    print_verdicts(a, report, out);
    print_run(a, report, out);
    for (size_t i = 0; i < report->case_count; i++)
        print_case(a, &report->cases[i], i + 1, out);
}
