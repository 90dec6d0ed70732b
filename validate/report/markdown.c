/* README.md, which a code-hosting site shows when the report's folder is opened. */
#include "validate/report/pages.h"
#include "validate/report/text.h"
#include "validate/report/wording.h"

static const char *badge(arena *a, verdict v)
{
    return v > VERDICT_PASS ? arena_format(a, "**%s**", verdict_label(v)) : verdict_label(v);
}

static void print_verdicts(arena *a, const report_record *report, FILE *out)
{
    fputs("| Case | Claim | Verdict |\n|---|---|---|\n", out);
    for (size_t i = 0; i < report->case_count; i++) {
        const case_record *c = &report->cases[i];
        fprintf(out, "| [%s](#case-%zu) | %s | %s |\n", as_markdown(a, c->name), i + 1,
                as_markdown(a, c->claim), badge(a, c->verdict));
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
    fputs("## This run\n\n", out);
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
        for (int k = 0; k < COLUMNS; k++) {
            fprintf(out, "| %s ", as_markdown(a, cells[k].text));
            if (*cells[k].remark)
                fprintf(out, "<br><sub>%s</sub> ", as_markdown(a, cells[k].remark));
        }
        fprintf(out, "| %s |\n", badge(a, c->checks[i].verdict));
    }
}

static void print_case(arena *a, const case_record *c, size_t number, FILE *out)
{
    fprintf(out, "\n<a name=\"case-%zu\"></a>\n\n## %s\n\n**%s**: %s\n", number,
            as_markdown(a, c->name), verdict_label(c->verdict), as_markdown(a, c->claim));
    for (size_t i = 0; i < c->note_count; i++)
        fprintf(out, "\n%s\n", as_markdown(a, c->notes[i]));
    if (c->check_count)
        print_checks(a, c, out);
    for (size_t i = 0; i < c->plot_count; i++) {
        const char *path = plot_path(a, c, &c->plots[i]);
        fprintf(out, "\n![%s](%s.svg)\n\n%s ([data](%s.dat), [script](%s.gp))\n",
                as_markdown(a, c->plots[i].name), path, as_markdown(a, c->plots[i].caption), path,
                path);
    }
}

void print_markdown(arena *a, const report_record *report, FILE *out)
{
    fprintf(out, "# %s\n\n**%s**\n\n", as_markdown(a, report->title),
            tally_text(a, count_verdicts(report)));
    print_verdicts(a, report, out);
    print_run(a, report, out);
    for (size_t i = 0; i < report->case_count; i++)
        print_case(a, &report->cases[i], i + 1, out);
}
