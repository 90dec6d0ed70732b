#include <string.h>

#include "validate/verify/report/page.h"

size_t count_claims(const paper_record *paper, bool beyond)
{
    size_t count = 0;
    for (size_t i = 0; i < paper->claim_count; i++)
        count += paper->claims[i].beyond == beyond;
    return count;
}

static void print_figures(page *p, const paper_record *paper)
{
    fputs("\n## <a name=\"figures\"></a>The paper's figures, measured again\n", p->out);
    for (size_t i = 0; i < paper->figure_count; i++) {
        const figure_record *f = &paper->figures[i];
        fprintf(p->out, "\n### <a name=\"figure-%d\"></a>Figure %d: %s\n" DIV("plots"), f->number,
                f->number, prose(p, f->subject));
        for (size_t k = 0; k < f->panel_count; k++)
            print_plot(p, f->panels[k], true);
        fputs(END_DIV, p->out);
    }
}

static void print_sources(page *p, const claim_record *claim)
{
    fputs("\n<sub class=\"remark\">", p->out);
    if (claim->section)
        fprintf(p->out, "Section %s of the paper. ", prose(p, claim->section));
    if (claim->figure)
        fprintf(p->out, "[Figure %d](#figure-%d). ", claim->figure, claim->figure);
    else if (claim->plot.plot)
        fprintf(p->out, "[Plot](%s.svg). ",
                plot_path(p->memory, claim->plot.owner, claim->plot.plot));
    if (claim->timed)
        fputs("Timings on this machine, in ", p->out);
    else if (claim->check_count)
        fprintf(p->out, "%zu check%s%s, in ", claim->check_count, claim->check_count > 1 ? "s" : "",
                claim->check && claim->check->verdict == VERDICT_PASS ? " passed" : "");
    for (size_t i = 0; i < claim->case_count; i++)
        fprintf(p->out, "%s%s", case_link(p, claim->cases[i]),
                i + 1 < claim->case_count ? ", " : ".");
    fputs("</sub>\n", p->out);
}

static void print_claim(page *p, const claim_record *claim)
{
    fprintf(p->out, DIV("claim") "<a name=\"claim-%s\"></a>%s <b>%s</b>\n\n", claim->name,
            badge(p, standings[claim->standing]), prose(p, claim->statement));
    if (claim->finding)
        fprintf(p->out, "%s\n", prose(p, claim->finding));
    if (claim->seconds_to_settle > 0)
        fprintf(p->out, "That is about %s of processor time.\n",
                duration_text(p->memory, claim->seconds_to_settle));
    if (claim->numbers)
        fprintf(p->out, "%s\n", prose(p, claim->numbers));
    if (claim->check && claim->check->verdict != VERDICT_PASS && !claim->timed)
        fprintf(p->out, "The check that did not pass is %s.\n",
                prose(p, check_summary(p->memory, claim->check)));
    print_sources(p, claim);
    fputs(END_DIV, p->out);
}

static void print_claims(page *p, const paper_record *paper, bool beyond)
{
    const char *topic = "";
    for (const claim_record *c = paper->claims; c < paper->claims + paper->claim_count; c++) {
        if (c->beyond != beyond)
            continue;
        if (c->topic && strcmp(c->topic, topic) != 0) {
            topic = c->topic;
            fprintf(p->out, "\n### %s\n", prose(p, topic));
        }
        print_claim(p, c);
    }
}

static void print_errata(page *p, const paper_record *paper)
{
    fputs("\n## <a name=\"corrections\"></a>Misprints and omissions in the paper\n\nThese need no "
          "run. A link leads to a case that tests the corrected form.\n\n",
          p->out);
    for (const erratum_record *e = paper->errata; e < paper->errata + paper->erratum_count; e++)
        fprintf(p->out, "- **Section %s.** %s%s\n", prose(p, e->section), prose(p, e->correction),
                e->test ? arena_format(p->memory, " (%s)", case_link(p, e->test)) : "");
}

void print_paper(page *p)
{
    const paper_record *paper = &p->report->paper;
    if (paper->figure_count)
        print_figures(p, paper);
    if (count_claims(paper, false)) {
        fputs("\n## <a name=\"claims\"></a>The paper's claims\n\nEach is in bold, in our words. "
              "Below it is what this run found.\n",
              p->out);
        print_claims(p, paper, false);
    }
    if (paper->erratum_count)
        print_errata(p, paper);
    if (count_claims(paper, true)) {
        fputs("\n## <a name=\"beyond\"></a>Results beyond the paper\n\nThe paper makes none of "
              "these claims. They are ours, and are judged in the same way.\n",
              p->out);
        print_claims(p, paper, true);
    }
}
