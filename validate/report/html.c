/* index.html: one page, with no scripts and nothing from the network. */
#include "validate/report/pages.h"
#include "validate/report/report.h"
#include "validate/report/text.h"
#include "validate/report/wording.h"

/* On a narrow screen each row of a table becomes a card. */
static const char style[] =
    "body{margin:0 auto;max-width:66rem;padding:1.5rem 1rem 4rem;background:#fff;color:#1c2128;"
    "font:16px/1.5 system-ui,sans-serif;overflow-wrap:break-word}\n"
    "h1{font-size:1.8rem;line-height:1.2;margin:.5rem 0}\n"
    "h2{font-size:1.25rem;margin:0 0 .5rem}\n"
    "h2 .badge{margin-left:.4rem;vertical-align:.15em}\n"
    "a{color:#005a8e;text-decoration:none} a:hover{text-decoration:underline}\n"
    "p{max-width:50rem;margin:.6rem 0}\n"
    "section{margin-top:2.5rem} .case{border-top:2px solid #1c2128;padding-top:1rem}\n"
    ".lead{font-size:1.1rem}\n"
    "small,.note,figcaption,dt{color:#535c66} small{display:block;font-size:.8rem}\n"
    ".note,figcaption,dl{font-size:.92rem}\n"
    ".badge{display:inline-block;padding:.1rem .55rem;border-radius:.3rem;font-size:.75rem;"
    "font-weight:700;letter-spacing:.03em;white-space:nowrap}\n"
    ".pass{background:#d9f2ea;color:#005c43} .fail{background:#b34700;color:#fff}\n"
    ".inconclusive{background:#ffe2a3;color:#5c3f00} .skipped{background:#e9ecef;color:#454d56}\n"
    "table{width:100%;border-collapse:collapse;margin:1rem 0;font-size:.92rem}\n"
    "th,td{padding:.45rem 1rem .45rem 0;text-align:left;vertical-align:baseline}\n"
    "th:last-child,td:last-child{padding-right:0;text-align:right}\n"
    "th{font-size:.8rem;color:#535c66} tr{border-bottom:1px solid #d8dee4}\n"
    ".verdicts td:first-child{width:17rem} .checks{font-variant-numeric:tabular-nums}\n"
    ".checks td:first-child{width:28%;overflow-wrap:anywhere} .checks td:nth-child(4){width:22%}\n"
    ".about{display:grid;grid-template-columns:1fr 1fr;gap:0 3rem} .about>*{min-width:0}\n"
    "dl{display:grid;grid-template-columns:max-content minmax(0,1fr);gap:.3rem 1rem;"
    "margin:.6rem 0} dd{margin:0}\n"
    "pre{background:#f3f5f7;padding:.6rem .8rem;border-radius:.3rem;font-size:.85rem;"
    "white-space:pre-wrap}\n"
    "figure{margin:1.5rem auto;max-width:680px} img{width:100%}\n"
    "@media(max-width:46rem){\n"
    "h1{font-size:1.4rem} .about,table,tbody{display:block} thead{display:none}\n"
    "tr{display:grid;grid-template-columns:1fr 1fr;gap:.3rem .8rem;padding:.6rem 0}\n"
    "td{padding:0;min-width:0;width:auto!important}\n"
    "td:first-child{grid-area:1/1/2/3;font-weight:600;padding-right:7.5rem}\n"
    "td:last-child{grid-area:1/2;justify-self:end} td:first-child small{font-weight:400}\n"
    ".verdicts td:nth-child(2){grid-column:1/3}\n"
    "td[data-name]:not(:first-child):before{content:attr(data-name);display:block;"
    "font-size:.75rem;font-weight:600;color:#535c66}\n"
    "}\n"
    "@media print{tr,figure{break-inside:avoid}}\n";

static const char *badge(arena *a, verdict v)
{
    return arena_format(a, "<span class=\"badge %s\">%s</span>", verdict_name(v), verdict_label(v));
}

static void print_verdicts(arena *a, const report_record *report, FILE *out)
{
    fputs("<table class=\"verdicts\">\n"
          "<thead><tr><th>Case</th><th>Claim</th><th>Verdict</th></tr></thead>\n<tbody>\n",
          out);
    for (size_t i = 0; i < report->case_count; i++) {
        const case_record *c = &report->cases[i];
        fprintf(out, "<tr><td><a href=\"#%s\">%s</a></td><td>%s</td><td>%s</td></tr>\n",
                as_path(a, c->name), as_xml(a, c->name), as_xml(a, c->claim), badge(a, c->verdict));
    }
    fputs("</tbody>\n</table>\n", out);
}

static void print_guide(arena *a, const report_record *report, FILE *out)
{
    fputs("<section>\n<h2>The verdicts</h2>\n<dl>\n", out);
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
    fputs("<section>\n<h2>This run</h2>\n<dl>\n", out);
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
    fprintf(out, "<section class=\"case\" id=\"%s\">\n<h2>%s %s</h2>\n<p class=\"lead\">%s</p>\n",
            as_path(a, c->name), as_xml(a, c->name), badge(a, c->verdict), as_xml(a, c->claim));
    for (size_t i = 0; i < c->note_count; i++)
        fprintf(out, "<p class=\"note\">%s</p>\n", as_xml(a, c->notes[i]));
    if (c->check_count)
        print_checks(a, c, out);
    for (size_t i = 0; i < c->plot_count; i++) {
        const char *path = plot_path(a, c, &c->plots[i]), *caption = as_xml(a, c->plots[i].caption);
        fprintf(
            out,
            "<figure><a href=\"%s.svg\"><img src=\"%s.svg\" alt=\"%s\"></a>\n<figcaption>%s "
            "(<a href=\"%s.dat\">data</a>, <a href=\"%s.gp\">script</a>)</figcaption></figure>\n",
            path, path, caption, caption, path, path);
    }
    fputs("<p class=\"note\">", out);
    if (c->verdict != VERDICT_SKIPPED)
        fprintf(out, "Processor time: %.1f s. ", c->seconds);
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
            title, style, title, tally_text(a, count_verdicts(report)));
    print_verdicts(a, report, out);
    fputs("<div class=\"about\">\n", out);
    print_guide(a, report, out);
    print_run(a, report, out);
    fputs("</div>\n", out);
    for (size_t i = 0; i < report->case_count; i++)
        print_case(a, &report->cases[i], out);
    fputs("</body>\n</html>\n", out);
}
