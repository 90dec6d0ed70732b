/* The tables of validate/paper against the cases, and the rules that give a claim its standing.
 * A rehearsal supplies the names, and the tests supply the verdicts. */
#include <fnmatch.h>

#include "tests/harness/plan.h"
#include "validate/paper/paper.h"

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
    ck_assert_msg(!claim->plot || found->plot.plot, "no plot for '%s'", claim->name);
    ck_assert_int_eq(found->standing, claim->if_passed);
}

START_TEST(the_tables_name_only_what_exists)
{
    rehearse(_i, NULL);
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
    tcase_add_loop_test(tests, the_tables_name_only_what_exists, 0, TIER_COUNT);
    tcase_add_test(tests, only_a_decisive_failure_refutes);
    tcase_add_test(tests, a_failure_withdraws_a_correction);
    tcase_add_test(tests, a_few_cases_show_what_they_touch);
    tcase_add_test(tests, a_comparison_touches_nothing);
}
