/* index.html: one page, with no scripts and nothing from the network. */
#include "validate/verify/report/pages.h"
#include "validate/verify/report/text.h"
#include "validate/verify/report/wording.h"

static const char *badge(arena *a, verdict v)
{
    return arena_format(a, "<span class=\"badge %s\">%s</span>", verdict_name(v), verdict_label(v));
}

static const char *standing_badge(arena *a, standing s)
{
    return arena_format(a, "<span class=\"badge %s\">%s</span>", standing_name(s),
                        standing_label(s));
}

static const char *case_link(arena *a, const case_record *c)
{
    return arena_format(a, "<a href=\"#%s\">%s</a>", as_path(a, c->name), as_xml(a, c->name));
}

static void print_plot(arena *a, plot_reference r, bool name_case, FILE *out)
{
    const char *path = plot_path(a, r.owner, r.plot), *caption = as_xml(a, r.plot->caption);
    fprintf(out,
            "<figure><a href=\"%s.svg\"><img src=\"%s.svg\" alt=\"%s\"></a>\n<figcaption>%s "
            "(<a href=\"%s.dat\">data</a>, <a href=\"%s.gp\">script</a>%s%s)"
            "</figcaption></figure>\n",
            path, path, caption, caption, path, path, name_case ? ", " : "",
            name_case ? case_link(a, r.owner) : "");
}

/* ---- The paper ---- */

static void print_claim(arena *a, const claim_record *claim, FILE *out)
{
    cell measured = claim_cell(a, claim);
    fprintf(out, "<tr><td>%s</td><td>%s <small>%s</small></td><td>%s <small>%s</small></td><td>",
            as_xml(a, claim->section), as_xml(a, claim->statement), as_xml(a, claim->finding),
            as_xml(a, measured.text), as_xml(a, measured.remark));
    if (claim->figure)
        fprintf(out, "<a href=\"#figure-%d\">Figure %d</a> ", claim->figure, claim->figure);
    else if (claim->plot.plot)
        fprintf(out, "<a href=\"%s.svg\">Plot</a> ",
                plot_path(a, claim->plot.owner, claim->plot.plot));
    for (size_t i = 0; i < claim->case_count; i++)
        fprintf(out, "%s ", case_link(a, claim->cases[i]));
    fprintf(out, "</td><td>%s</td></tr>\n", standing_badge(a, claim->standing));
}

static void print_claims(arena *a, const paper_record *paper, FILE *out)
{
    fputs("<table class=\"claims\">\n<thead><tr><th>Section</th><th>The paper's claim</th>"
          "<th>Measured</th><th>Evidence</th><th>Standing</th></tr></thead>\n<tbody>\n",
          out);
    for (size_t i = 0; i < paper->claim_count; i++)
        print_claim(a, &paper->claims[i], out);
    fputs("</tbody>\n</table>\n<dl>\n", out);
    for (standing s = 0; s < STANDING_COUNT; s++)
        fprintf(out, "<dt>%s</dt><dd>%s</dd>\n", standing_badge(a, s), standing_meaning(s));
    fprintf(out, "</dl>\n<p class=\"note\">%s</p>\n", claims_guide);
}

static void print_figures(arena *a, const paper_record *paper, FILE *out)
{
    fputs("<section id=\"figures\">\n<h2>The paper's figures</h2>\n", out);
    for (size_t i = 0; i < paper->figure_count; i++) {
        const figure_record *f = &paper->figures[i];
        fprintf(out, "<h3 id=\"figure-%d\">Figure %d: %s</h3>\n<div class=\"plots\">\n", f->number,
                f->number, as_xml(a, f->subject));
        for (size_t k = 0; k < f->panel_count; k++)
            print_plot(a, f->panels[k], true, out);
        fputs("</div>\n", out);
    }
    fputs("</section>\n", out);
}

static void print_corrections(arena *a, const paper_record *paper, FILE *out)
{
    fputs("<section id=\"corrections\">\n<h2>Corrections to the paper</h2>\n", out);
    for (size_t i = 0; i < paper->claim_count; i++) {
        const claim_record *claim = &paper->claims[i];
        if (is_overturned(claim))
            fprintf(out, "<p>%s <b>%s.</b> <i>%s</i> %s (%s)</p>\n",
                    standing_badge(a, claim->standing), as_xml(a, claim->section),
                    as_xml(a, claim->statement), as_xml(a, claim->finding),
                    case_link(a, claim->cases[0]));
    }
    if (paper->erratum_count) {
        fprintf(out, "<p class=\"note\">%s</p>\n<ul>\n", errata_guide);
        for (size_t i = 0; i < paper->erratum_count; i++) {
            const erratum_record *e = &paper->errata[i];
            fprintf(out, "<li><b>%s.</b> %s%s</li>\n", as_xml(a, e->section),
                    as_xml(a, e->correction),
                    e->test ? arena_format(a, " (%s)", case_link(a, e->test)) : "");
        }
        fputs("</ul>\n", out);
    }
    fputs("</section>\n", out);
}

static void print_paper(arena *a, const paper_record *paper, FILE *out)
{
    bool figures = paper->figure_count > 0, corrections = has_corrections(paper);
    if (paper->claim_count) {
        fprintf(out, "<nav>%s%s<a href=\"#cases\">Cases</a></nav>\n",
                figures ? "<a href=\"#figures\">Figures</a> " : "",
                corrections ? "<a href=\"#corrections\">Corrections</a> " : "");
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
    fputs("<section id=\"cases\">\n<h2>The cases</h2>\n<table class=\"verdicts\">\n"
          "<thead><tr><th>Case</th><th>Claim</th><th>Verdict</th></tr></thead>\n<tbody>\n",
          out);
    for (size_t i = 0; i < report->case_count; i++) {
        const case_record *c = &report->cases[i];
        fprintf(out, "<tr><td>%s</td><td>%s</td><td>%s</td></tr>\n", case_link(a, c),
                as_xml(a, c->claim), badge(a, c->verdict));
    }
    fputs("</tbody>\n</table>\n</section>\n", out);
}

static void print_guide(arena *a, const report_record *report, FILE *out)
{
    fputs("<section>\n<h3>The verdicts</h3>\n<dl>\n", out);
    for (verdict v = VERDICT_PASS; v <= VERDICT_FAIL; v++)
        fprintf(out, "<dt>%s</dt><dd>%s</dd>\n", badge(a, v), verdict_meaning(v));
    if (count_verdicts(report).skipped)
        fprintf(out, "<dt>%s</dt><dd>%s</dd>\n", badge(a, VERDICT_SKIPPED),
                verdict_meaning(VERDICT_SKIPPED));
    fprintf(out, "</dl>\n<p class=\"note\">%s</p>\n</section>\n", reading_guide);
}

static void print_run(arena *a, const report_record *report, FILE *out)
{
    run_fact facts[FACT_COUNT];
    list_facts(a, report, facts);
    fputs("<section>\n<h3>This run</h3>\n<dl>\n", out);
    for (int i = 0; i < FACT_COUNT; i++)
        fprintf(out, "<dt>%s</dt><dd>%s</dd>\n", facts[i].name, as_xml(a, facts[i].value));
    fprintf(out,
            "</dl>\n<p class=\"note\">To repeat it:</p>\n<pre>%s</pre>\n"
            "<p class=\"note\">For programs: <a href=\"results.json\">results.json</a> and "
            "<a href=\"junit.xml\">junit.xml</a>.</p>\n</section>\n",
            as_xml(a, report->command));
}

static void print_checks(arena *a, const case_record *c, FILE *out)
{
    fputs("<table class=\"checks\">\n<thead><tr>", out);
    for (int k = 0; k < COLUMNS; k++)
        fprintf(out, "<th>%s</th>", column_names[k]);
    fputs("<th>Verdict</th></tr></thead>\n<tbody>\n", out);
    for (size_t i = 0; i < c->check_count; i++) {
        cell cells[COLUMNS];
        check_cells(a, &c->checks[i], cells);
        fputs("<tr>", out);
        for (int k = 0; k < COLUMNS; k++)
            fprintf(out, "<td data-name=\"%s\">%s <small>%s</small></td>", column_names[k],
                    as_xml(a, cells[k].text), as_xml(a, cells[k].remark));
        fprintf(out, "<td>%s</td></tr>\n", badge(a, c->checks[i].verdict));
    }
    fputs("</tbody>\n</table>\n", out);
}

static void print_case(arena *a, const case_record *c, FILE *out)
{
    fprintf(out, "<section class=\"case\" id=\"%s\">\n<h3>%s %s</h3>\n<p class=\"lead\">%s</p>\n",
            as_path(a, c->name), as_xml(a, c->name), badge(a, c->verdict), as_xml(a, c->claim));
    for (size_t i = 0; i < c->note_count; i++)
        fprintf(out, "<p class=\"note\">%s</p>\n", as_xml(a, c->notes[i]));
    if (c->check_count)
        print_checks(a, c, out);
    fputs("<div class=\"plots\">\n", out);
    for (size_t i = 0; i < c->plot_count; i++)
        print_plot(a, (plot_reference){c, &c->plots[i]}, false, out);
    fputs("</div>\n", out);
    fputs("<p class=\"note\">", out);
    if (c->verdict != VERDICT_SKIPPED)
        fprintf(out, "Processor time: %s. ", duration_text(a, c->seconds));
    fputs("<a href=\"#top\">Back to the top</a></p>\n</section>\n", out);
}

void print_html(arena *a, const report_record *report, FILE *out)
{
    const char *title = as_xml(a, report->title);
    fprintf(out,
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            "<title>%s</title>\n<style>\n%s</style>\n</head>\n<body id=\"top\">\n"
            "<h1>%s</h1>\n<p class=\"lead\">%s</p>\n",
            title, html_style, title, as_xml(a, opening_text(a, report)));
    print_paper(a, &report->paper, out);
    print_verdicts(a, report, out);
    fputs("<div class=\"about\">\n", out);
    print_guide(a, report, out);
    print_run(a, report, out);
    fputs("</div>\n", out);
    for (size_t i = 0; i < report->case_count; i++)
        print_case(a, &report->cases[i], out);
    fputs("</body>\n</html>\n", out);
}
