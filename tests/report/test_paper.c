/* The tables of validate/paper against the cases, and the rules that give a claim its standing.
 * A rehearsal supplies the names, and the tests supply the verdicts. */
#include <fnmatch.h>

#include "tests/harness/plan.h"
#include "validate/paper/numbers.h"
#include "validate/verify/report/typeset.h"

static arena memory;
static suite *planned;
static report_record report;

/* Every check passes. A case that makes none has been skipped. */
static void rehearse(tier t, const char *name)
{
    planned = plan_cases(t, name);
    report = *suite_report(planned);
    for (case_record *c = report.cases; c < report.cases + report.case_count; c++) {
        c->verdict = c->check_count ? VERDICT_PASS : VERDICT_SKIPPED;
        for (size_t i = 0; i < c->check_count; i++)
            c->checks[i].verdict = VERDICT_PASS;
        for (size_t i = 0; i < c->finding_count; i++)
            c->findings[i].verdict = VERDICT_PASS;
    }
}

static void free_suite(void)
{
    suite_free(planned);
    planned = NULL;
    arena_release(&memory);
}

static case_record *case_named(const char *name)
{
    case_record *c = report.cases;
    while (c < report.cases + report.case_count && strcmp(c->name, name) != 0)
        c++;
    ck_assert_msg(c < report.cases + report.case_count, "no case '%s'", name);
    return c;
}

static check_record *check_like(const char *case_name, const char *pattern)
{
    case_record *c = case_named(case_name);
    size_t i = 0;
    while (i < c->check_count && fnmatch(pattern, c->checks[i].name, 0) != 0)
        i++;
    ck_assert_msg(i < c->check_count, "no check '%s' in %s", pattern, case_name);
    return &c->checks[i];
}

static claim_record quick_claim(const char *name)
{
    paper_record paper = assess_paper(&memory, &report, TIER_QUICK, false);
    size_t i = 0;
    while (i < paper.claim_count && strcmp(paper.claims[i].name, name) != 0)
        i++;
    ck_assert_msg(i < paper.claim_count, "no claim '%s'", name);
    return paper.claims[i];
}

static void assert_claim_is_sound(const paper_claim *claim, const claim_record *found, tier t)
{
    ck_assert_str_eq(found->name, claim->name);
    for (size_t i = 0; claim_at(i) != claim; i++)
        ck_assert_str_ne(claim_at(i)->name, claim->name);
    ck_assert(claim->finding || claim->if_passed == STANDING_CONFIRMED);
    ck_assert_int_ne(claim->if_passed, STANDING_UNRESOLVED);
    ck_assert(found->topic && (found->section || found->beyond));
    if (t < claim->least_tier) {
        ck_assert_int_eq(found->standing, STANDING_UNRESOLVED);
        return;
    }
    for (int i = 0; i < MOST_EVIDENCE && claim->evidence[i].case_name; i++) {
        const evidence *e = &claim->evidence[i];
        case_named(e->case_name);
        if (e->checks)
            check_like(e->case_name, e->checks);
        ck_assert(!e->decisive || claim->if_passed == STANDING_CONFIRMED);
    }
    for (int i = 0; i < MOST_QUOTATIONS && claim->numbers[i].check; i++) {
        const quotation *q = &claim->numbers[i];
        ck_assert_msg(quote_numbers(&memory, q, case_named(q->case_name)), "no check '%s'",
                      q->check);
    }
    ck_assert_msg(found->numbers && !strchr(found->numbers, '{'), "'%s' has no numbers",
                  claim->name);
    ck_assert_msg(!claim->plot || found->plot.plot, "no plot for '%s'", claim->name);
    ck_assert_int_eq(found->standing, claim->if_passed);
}

START_TEST(a_claim_quotes_the_numbers_of_its_run)
{
    rehearse(TIER_QUICK, "structure/virial");
    check_record *k = check_like("structure/virial", "* against 1 + 12φχx₃, φ = 1");
    k->measured = (shsd_estimate){3.6917, 0.0003, .reliable = true};
    k->expected = (shsd_estimate){3.71234, .reliable = true};
    ck_assert_str_eq(quick_claim("virial").numbers,
                     "At φ = χ = 1 the collisions give p = 3.6917(3), and the formula 3.712.");
}
END_TEST

START_TEST(only_a_decisive_failure_refutes)
{
    const char *name = "algorithm/grid-artifacts";
    rehearse(TIER_QUICK, name);
    check_record *decisive = check_like(name, "C(0.2) *"),
                 *other = check_like(name, "that harmonic, *");
    ck_assert_int_eq(quick_claim("grid-artifacts").standing, STANDING_CONFIRMED);
    ck_assert_ptr_eq(quick_claim("grid-artifacts").check, decisive);
    ck_assert_uint_eq(quick_claim("grid-artifacts").check_count, report.cases->check_count);

    for (verdict v = VERDICT_INCONCLUSIVE; v <= VERDICT_FAIL; v++) {
        decisive->verdict = VERDICT_PASS;
        other->verdict = v;
        ck_assert_int_eq(quick_claim("grid-artifacts").standing, STANDING_UNRESOLVED);
        ck_assert_ptr_eq(quick_claim("grid-artifacts").check, other);
        decisive->verdict = VERDICT_FAIL;
        ck_assert_int_eq(quick_claim("grid-artifacts").standing, STANDING_UNRESOLVED);
    }
    other->verdict = VERDICT_PASS;
    ck_assert_int_eq(quick_claim("grid-artifacts").standing, STANDING_REFUTED);
    decisive->verdict = VERDICT_INCONCLUSIVE;
    ck_assert_int_eq(quick_claim("grid-artifacts").standing, STANDING_UNRESOLVED);
}
END_TEST

START_TEST(a_failure_withdraws_a_correction)
{
    rehearse(TIER_QUICK, "structure/gibbs");
    ck_assert_int_eq(quick_claim("gibbs").standing, STANDING_CORRECTED);
    report.cases->checks->verdict = VERDICT_FAIL;
    ck_assert_int_eq(quick_claim("gibbs").standing, STANDING_UNRESOLVED);
    ck_assert_ptr_nonnull(strstr(quick_claim("gibbs").finding, "structure/gibbs failed"));
    report.cases->verdict = VERDICT_SKIPPED;
    ck_assert_str_eq(quick_claim("gibbs").finding, "structure/gibbs is skipped at this tier.");
}
END_TEST

static void set_findings(const char *pattern, verdict v)
{
    size_t matches = 0;
    for (size_t i = 0; i < report.cases->finding_count; i++)
        if (fnmatch(pattern, report.cases->findings[i].name, 0) == 0) {
            report.cases->findings[i].verdict = v;
            matches++;
        }
    ck_assert_msg(matches > 0, "no finding '%s'", pattern);
}

START_TEST(timings_give_the_first_outcome_that_holds)
{
    rehearse(TIER_QUICK, "algorithm/cost");
    const char *name = "cost-against-dense-fluids";
    ck_assert(quick_claim(name).timed);
    ck_assert_int_eq(quick_claim(name).standing, STANDING_CONFIRMED);
    set_findings("hard spheres over Algorithm 1, S(0) = 0.15*", VERDICT_INCONCLUSIVE);
    ck_assert_int_eq(quick_claim(name).standing, STANDING_UNRESOLVED);
    set_findings("hard spheres over Algorithm 1, S(0) = 0.47*", VERDICT_FAIL);
    ck_assert_int_eq(quick_claim(name).standing, STANDING_CORRECTED);
    set_findings("hard spheres over the fast*", VERDICT_FAIL);
    ck_assert_int_eq(quick_claim(name).standing, STANDING_REFUTED);

    for (size_t i = 0; claim_at(i); i++)
        for (int k = 0; k < TIMED_OUTCOMES && claim_at(i)->timed[k].findings; k++)
            set_findings(claim_at(i)->timed[k].findings, VERDICT_PASS);
}
END_TEST

START_TEST(an_inconclusive_check_gives_its_bound_and_the_cost_of_a_better_one)
{
    rehearse(TIER_QUICK, "algorithm/ideal-gas");
    report.cases->seconds = 10;
    *report.cases->checks = (check_record){.name = "p",
                                           .measured = {.value = 2.1, .reliable = true},
                                           .expected = {.value = 2, .reliable = true},
                                           .chance = 0.4,
                                           .resolution = 0.3,
                                           .verdict = VERDICT_INCONCLUSIVE};
    claim_record claim = quick_claim("ideal-gas");
    ck_assert_int_eq(claim.standing, STANDING_UNRESOLVED);
    ck_assert_ptr_nonnull(strstr(claim.finding, "between -15% and +25%. Narrowing that to ±10% "
                                                "takes a run 4.0 times as long."));
    ck_assert_double_eq_tol(claim.seconds_to_settle, 40, 1e-9);
}
END_TEST

static bool is_in_a_bounded_group(const case_record *c)
{
    static const char *const groups[] = {"structure/*", "algorithm/*", "transport/*",
                                         "fluctuations/*", "bead/*"};
    for (int k = 0; k < COUNT(groups); k++)
        if (fnmatch(groups[k], c->name, 0) == 0)
            return true;
    return false;
}

/* A pass needs chance to be within the resolution, so their sum bounds what a pass allows. Both are
 * fractions of the expected value, or of the scale that a check gives where that can be zero. */
static void assert_no_check_allows_over_a_fifth(void)
{
    const char *wide = "";
    for (const case_record *c = report.cases; c < report.cases + report.case_count; c++)
        for (const check_record *k = c->checks; k < c->checks + c->check_count; k++)
            if (k->model_tolerance + k->resolution > 0.2 + 1e-12 && is_in_a_bounded_group(c))
                wide = arena_format(&memory, "%s\n%s: %s allows %.3g", wide, c->name, k->name,
                                    k->model_tolerance + k->resolution);
    ck_assert_msg(!*wide, "%.3000s", wide);
}

static void assert_typeset(const char *text)
{
    const char *set = typeset_markdown(&memory, text);
    for (const char *at = set; *at; at++) {
        if (strncmp(at, "<code>", strlen("<code>")) == 0)
            at = strstr(at, "</code>");
        if (strchr("_^`", *at))
            ck_abort_msg("raw: %s", text);
    }
}

static void assert_every_case_has_a_plot_and_no_raw_label(void)
{
    for (const case_record *c = report.cases; c < report.cases + report.case_count; c++) {
        ck_assert_msg(c->plot_count > 0, "%s has no plot", c->name);
        assert_typeset(c->claim);
        for (size_t i = 0; i < c->note_count; i++)
            assert_typeset(c->notes[i]);
        for (const plot_record *p = c->plots; p < c->plots + c->plot_count; p++) {
            const char *texts[] = {p->caption, p->x.label, p->y.label, p->residual.label};
            for (int i = 0; i < COUNT(texts); i++)
                assert_typeset(texts[i]);
            for (size_t i = 0; i < p->dataset_count; i++)
                assert_typeset(p->datasets[i].label);
        }
    }
}

/* To plan a whole tier takes seconds, so all that needs one is tested here. */
START_TEST(every_tier_can_be_planned_and_the_tables_name_only_what_exists)
{
    rehearse(_i, NULL);
    ck_assert_uint_ge(report.case_count, 11);
    ck_assert_double_gt(report.wall_seconds, 0);
    if (_i == TIER_STANDARD)
        assert_no_check_allows_over_a_fifth();
    if (_i != TIER_QUICK) /* which skips some */
        assert_every_case_has_a_plot_and_no_raw_label();

    paper_record paper = assess_paper(&memory, &report, _i, true);
    for (size_t i = 0; claim_at(i); i++)
        assert_claim_is_sound(claim_at(i), &paper.claims[i], _i);
    for (const paper_erratum *e = paper_errata; e->section; e++)
        if (e->case_name)
            case_named(e->case_name);

    ck_assert_uint_eq(paper.figure_count, 6);
    for (size_t i = 0; i < paper.figure_count; i++) {
        size_t drawn = 0;
        for (int k = 0; k < MOST_PANELS && paper_figures[i].panels[k].plot; k++)
            drawn += case_named(paper_figures[i].panels[k].case_name)->verdict != VERDICT_SKIPPED;
        ck_assert_uint_eq(paper.figures[i].panel_count, drawn);
    }
}
END_TEST

START_TEST(a_few_cases_show_what_they_touch)
{
    rehearse(TIER_QUICK, "structure/equation-of-state");
    paper_record paper = assess_paper(&memory, &report, TIER_QUICK, false);
    ck_assert(paper.claim_count == 1 && paper.figure_count == 1 && paper.erratum_count == 0);
    ck_assert(paper.figures->number == 2 && paper.figures->panel_count == 1);
    ck_assert_int_eq(paper.claims->figure, 2);
    ck_assert_int_eq(paper.claims->standing, STANDING_UNRESOLVED);
    ck_assert_str_eq(paper.claims->finding, "structure/pair-correlation was not run.");
}
END_TEST

START_TEST(a_comparison_touches_nothing)
{
    report = (report_record){.cases = &(case_record){.name = "compare/state"}, .case_count = 1};
    paper_record paper = assess_paper(&memory, &report, TIER_QUICK, false);
    ck_assert_uint_eq(paper.claim_count + paper.figure_count + paper.erratum_count, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, free_suite);
    tcase_add_loop_test(tests, every_tier_can_be_planned_and_the_tables_name_only_what_exists, 0,
                        TIER_COUNT);
    tcase_add_test(tests, a_claim_quotes_the_numbers_of_its_run);
    tcase_add_test(tests, only_a_decisive_failure_refutes);
    tcase_add_test(tests, a_failure_withdraws_a_correction);
    tcase_add_test(tests, timings_give_the_first_outcome_that_holds);
    tcase_add_test(tests, an_inconclusive_check_gives_its_bound_and_the_cost_of_a_better_one);
    tcase_add_test(tests, a_few_cases_show_what_they_touch);
    tcase_add_test(tests, a_comparison_touches_nothing);
}
