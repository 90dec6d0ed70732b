#include "validate/paper/paper.h"

#include <fnmatch.h>
#include <string.h>

#include "validate/paper/bound.h"
#include "validate/paper/claims.h"
#include "validate/paper/numbers.h"

static const case_record *find_case(const report_record *report, const char *name)
{
    for (size_t i = 0; name && i < report->case_count; i++)
        if (strcmp(report->cases[i].name, name) == 0)
            return &report->cases[i];
    return NULL;
}

static plot_reference find_plot(const report_record *report, const char *case_name,
                                const char *name)
{
    const case_record *c = find_case(report, case_name);
    for (size_t i = 0; c && name && i < c->plot_count; i++)
        if (strcmp(c->plots[i].name, name) == 0)
            return (plot_reference){c, &c->plots[i]};
    return (plot_reference){0};
}

static int figure_holding(const paper_record *paper, const plot_record *plot)
{
    for (size_t i = 0; i < paper->figure_count; i++)
        for (size_t k = 0; k < paper->figures[i].panel_count; k++)
            if (paper->figures[i].panels[k].plot == plot)
                return paper->figures[i].number;
    return 0;
}

/* ---- A claim ---- */

typedef struct {
    arena *memory;
    claim_record record;
    const check_record **seen;  /* a check is weighed by the first evidence that names it */
    const char *why_unresolved; /* the first reason why the run cannot settle the claim */
} assessment;

static void mark_unresolved(assessment *s, const char *subject, const char *predicate)
{
    if (!s->why_unresolved)
        s->why_unresolved = arena_format(s->memory, "%s %s.", subject, predicate);
}

static void add_case(assessment *s, const case_record *c)
{
    claim_record *r = &s->record;
    for (size_t i = 0; i < r->case_count; i++)
        if (r->cases[i] == c)
            return;
    r->cases[r->case_count++] = c;
}

static void weigh_check(assessment *s, const evidence *e, const check_record *check)
{
    claim_record *r = &s->record;
    for (size_t i = 0; i < r->check_count; i++)
        if (s->seen[i] == check)
            return;
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): it is an array of pointers */
    *APPEND(s->memory, s->seen, r->check_count) = check;
    if (!r->check || check->verdict > r->check->verdict)
        r->check = check;
    if (check->verdict == VERDICT_FAIL && !e->decisive)
        mark_unresolved(
            s, e->case_name,
            "failed a check. The fault may lie in the paper, the program or the tolerance");
    else if (check->verdict != VERDICT_FAIL && check->verdict != VERDICT_PASS)
        mark_unresolved(s, e->case_name, "has a check that was inconclusive");
}

static void weigh_evidence(assessment *s, const evidence *e, const case_record *c)
{
    if (!c) {
        mark_unresolved(s, e->case_name, "was not run");
        return;
    }
    add_case(s, c);
    if (c->verdict == VERDICT_SKIPPED) {
        mark_unresolved(s, e->case_name, "is skipped at this tier");
        return;
    }
    size_t matches = 0;
    for (size_t i = 0; i < c->check_count; i++)
        if (fnmatch(e->checks, c->checks[i].name, 0) == 0) {
            weigh_check(s, e, &c->checks[i]);
            matches++;
        }
    if (matches == 0)
        mark_unresolved(s, e->case_name, "makes no check of it");
}

static void settle_by_checks(assessment *s)
{
    claim_record *r = &s->record;
    if (s->why_unresolved || !r->check) {
        r->standing = STANDING_UNRESOLVED;
        r->finding = s->why_unresolved;
    } else if (r->check->verdict == VERDICT_FAIL) {
        r->standing = STANDING_REFUTED;
        r->finding = "A check of this very statement failed by more than chance allows.";
    }
}

/* The first of those that match with the worst verdict; NULL if none matches. */
static const check_record *worst_finding(const case_record *c, const char *pattern)
{
    const check_record *worst = NULL;
    for (const check_record *k = c->findings; k < c->findings + c->finding_count; k++)
        if (fnmatch(pattern, k->name, 0) == 0 && (!worst || k->verdict > worst->verdict))
            worst = k;
    return worst;
}

/* The claim's check is the timing of the paper's own words, unless a later one is unclear. */
static void settle_by_timings(claim_record *r, const timed_outcome *outcomes)
{
    r->standing = STANDING_REFUTED;
    r->finding = "The timings of this run contradict it.";
    for (const timed_outcome *o = outcomes; o < outcomes + TIMED_OUTCOMES && o->findings; o++) {
        const check_record *k = worst_finding(r->cases[0], o->findings);
        bool unclear = !k || k->verdict == VERDICT_INCONCLUSIVE;
        if (o == outcomes || unclear)
            r->check = k;
        if (unclear || k->verdict == VERDICT_PASS) {
            r->standing = unclear ? STANDING_UNRESOLVED : o->standing;
            r->finding = unclear ? "A timing is too near to the bound." : o->finding;
            return;
        }
    }
}

/* A sentence may lean on the one before it, so they end at the first that this run cannot fill. */
static const char *numbers_of(arena *a, const paper_claim *claim, const report_record *report)
{
    const char *text = NULL;
    for (const quotation *q = claim->numbers; q < claim->numbers + MOST_QUOTATIONS; q++) {
        const case_record *c = find_case(report, q->case_name);
        const char *sentence = c ? quote_numbers(a, q, c) : NULL;
        if (!sentence)
            break;
        text = text ? arena_format(a, "%s %s", text, sentence) : sentence;
    }
    return text;
}

static claim_record assess_claim(arena *a, const paper_claim *claim, const report_record *report,
                                 tier t)
{
    assessment s = {.memory = a,
                    .record = {claim->name, claim->section, claim->statement, claim->if_passed,
                               .finding = claim->finding, .timed = claim->timed[0].findings}};
    claim_record *r = &s.record;
    r->cases = arena_allocate(a, MOST_EVIDENCE, sizeof(const case_record *));
    r->plot = find_plot(report, claim->evidence[0].case_name, claim->plot);
    if (t < claim->least_tier)
        mark_unresolved(&s, "Testing it takes the",
                        arena_format(a, "%s tier", tier_names[claim->least_tier]));
    for (int i = 0; i < MOST_EVIDENCE && claim->evidence[i].case_name; i++)
        weigh_evidence(&s, &claim->evidence[i], find_case(report, claim->evidence[i].case_name));

    settle_by_checks(&s);
    if (r->timed && !s.why_unresolved)
        settle_by_timings(r, claim->timed);
    if (r->standing == STANDING_UNRESOLVED && r->check && r->check->verdict != VERDICT_PASS)
        state_bound(a, r);
    r->numbers = numbers_of(a, claim, report);
    return *r;
}

/* ---- The whole ---- */

static figure_record gather_figure(arena *a, const paper_figure *f, const report_record *report)
{
    figure_record r = {.number = (int)(f - paper_figures) + 1, .subject = f->subject};
    for (int i = 0; i < MOST_PANELS; i++) {
        plot_reference panel = find_plot(report, f->panels[i].case_name, f->panels[i].plot);
        if (panel.plot)
            *APPEND(a, r.panels, r.panel_count) = panel;
    }
    return r;
}

paper_record assess_paper(arena *a, const report_record *report, tier t, bool whole)
{
    paper_record paper = {0};
    for (const paper_figure *f = paper_figures; f->subject; f++) {
        figure_record r = gather_figure(a, f, report);
        if (r.panel_count > 0)
            *APPEND(a, paper.figures, paper.figure_count) = r;
    }
    const char *topic = NULL;
    bool beyond = false;
    for (size_t i = 0; claim_at(i); i++) {
        claim_record r = assess_claim(a, claim_at(i), report, t);
        r.topic = topic = claim_at(i)->topic ? claim_at(i)->topic : topic;
        r.beyond = beyond |= claim_at(i) == further_claims;
        r.figure = figure_holding(&paper, r.plot.plot);
        if (whole || r.case_count > 0)
            *APPEND(a, paper.claims, paper.claim_count) = r;
    }
    for (const paper_erratum *e = paper_errata; e->section; e++) {
        erratum_record r = {e->section, e->correction, find_case(report, e->case_name)};
        if (whole || r.test)
            *APPEND(a, paper.errata, paper.erratum_count) = r;
    }
    return paper;
}
