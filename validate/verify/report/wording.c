#include "validate/verify/report/wording.h"

#include <inttypes.h>
#include <math.h>

#include "validate/verify/report/number.h"
#include "validate/verify/report/text.h"

static const struct {
    const char *name, *label, *meaning;
} verdicts[] = {
    [VERDICT_PASS] = {"pass", "PASS",
                      "The difference is within what is allowed, and the measurement was sharp "
                      "enough to have shown a larger one."},
    [VERDICT_INCONCLUSIVE] = {"inconclusive", "INCONCLUSIVE",
                              "The error bar is too wide for the resolution that the check needs, "
                              "or cannot be trusted. This counts as a failure."},
    [VERDICT_FAIL] = {"fail", "FAIL",
                      "The difference exceeds the model's tolerance by more than chance allows."},
    [VERDICT_SKIPPED] = {"skipped", "SKIPPED", "This tier cannot afford the case."},
};

const char reading_guide[] =
    "A case takes the worst verdict of its checks. A check allows the known error of its model "
    "plus what chance may excuse; the part left to chance is the resolution that it reached. For a "
    "curve, the numbers are those of the point that came closest to failing. Brackets hold the "
    "standard error of the last digits: 3.6917(3) is 3.6917 ± 0.0003.";

static const struct {
    const char *name, *label, *meaning;
} standings[STANDING_COUNT] = {
    [STANDING_CONFIRMED] = {"confirmed", "confirmed",
                            "Every check that bears on the claim passed."},
    [STANDING_CORRECTED] = {"corrected", "corrected",
                            "The claim needs amending, and the amended one passed its checks."},
    [STANDING_REFUTED] = {"refuted", "refuted", "A check contradicts the claim."},
    [STANDING_UNRESOLVED] = {"unresolved", "not resolved", "This run does not settle the claim."},
};

const char claims_guide[] =
    "Each standing follows from the verdicts of this run, and holds for the states and to the "
    "resolution that the cases give. The numbers are those of one check, with the standard error "
    "of their last digits in brackets. Particles of diameter D overlap at the volume fraction φ, "
    "χ sets how often they collide, p is PV/NkT, and the units are D = m = kT = 1.";

const char errata_guide[] =
    "These misprints and omissions need no run. A link leads to a case that tests the corrected "
    "form.";

const char *const column_names[COLUMNS] = {"Check", "Measured", "Expected", "Allowed",
                                           "Resolution"};

const char *verdict_name(verdict v)
{
    return verdicts[v].name;
}

const char *verdict_label(verdict v)
{
    return verdicts[v].label;
}

const char *verdict_meaning(verdict v)
{
    return verdicts[v].meaning;
}

const char *relation_name(relation r)
{
    static const char *const names[] = {
        [RELATION_EQUAL] = "equal", [RELATION_ABOVE] = "above", [RELATION_BELOW] = "below"};
    return names[r];
}

const char *standing_name(standing s)
{
    return standings[s].name;
}

const char *standing_label(standing s)
{
    return standings[s].label;
}

const char *standing_meaning(standing s)
{
    return standings[s].meaning;
}

bool is_overturned(const claim_record *claim)
{
    return claim->standing == STANDING_CORRECTED || claim->standing == STANDING_REFUTED;
}

bool has_corrections(const paper_record *paper)
{
    for (size_t i = 0; i < paper->claim_count; i++)
        if (is_overturned(&paper->claims[i]))
            return true;
    return paper->erratum_count > 0;
}

tally count_verdicts(const report_record *report)
{
    tally t = {0};
    for (size_t i = 0; i < report->case_count; i++) {
        t.passed += report->cases[i].verdict == VERDICT_PASS;
        t.skipped += report->cases[i].verdict == VERDICT_SKIPPED;
    }
    t.failed = report->case_count - t.passed - t.skipped;
    return t;
}

const char *tally_text(arena *a, tally t)
{
    return arena_format(a, "%zu passed, %zu failed%s", t.passed, t.failed,
                        t.skipped ? arena_format(a, ", %zu skipped", t.skipped) : "");
}

const char *opening_text(arena *a, const report_record *report)
{
    const paper_record *paper = &report->paper;
    const char *cases = arena_format(a, "Cases at the %s tier: %s.", report->tier,
                                     tally_text(a, count_verdicts(report)));
    const char *list = "";
    for (standing s = 0; s < STANDING_COUNT; s++) {
        size_t count = 0;
        for (size_t i = 0; i < paper->claim_count; i++)
            count += paper->claims[i].standing == s;
        if (count > 0)
            list = arena_format(a, "%s%s%zu %s", list, *list ? ", " : "", count, standing_label(s));
    }
    return *list ? arena_format(a, "Claims of %s: %s. %s", paper->citation, list, cases) : cases;
}

const char *duration_text(arena *a, double seconds)
{
    if (seconds < 150)
        return arena_format(a, "%.*f s", seconds < 10, seconds);
    if (seconds < 9000)
        return arena_format(a, "%.0f min", seconds / 60);
    return seconds < 2 * 86400 ? arena_format(a, "%.1f h", seconds / 3600)
                               : arena_format(a, "%.0f days", seconds / 86400);
}

void list_facts(arena *a, const report_record *report, run_fact facts[FACT_COUNT])
{
    facts[0] = (run_fact){"Version", report->version};
    facts[1] = (run_fact){"Tier", report->tier};
    facts[2] = (run_fact){"Seed", arena_format(a, "%" PRIu64, report->seed)};
    facts[3] = (run_fact){"Machine", report->machine};
    facts[4] = (run_fact){"Processor time", duration_text(a, report->processor_seconds)};
}

static cell measured_cell(arena *a, const check_record *check)
{
    double difference = check->measured.value - check->expected.value;
    cell c = {arena_format(a, "%s", estimate_text(check->measured).text), ""};
    if (isfinite(difference) && difference != 0)
        c.remark =
            arena_format(a, "off by %+.2g%s", difference,
                         isfinite(check->z) ? arena_format(a, ", %.1fσ", fabs(check->z)) : "");
    return c;
}

static cell expected_cell(arena *a, const check_record *check)
{
    number_text n = estimate_text(check->expected);
    if (check->relation == RELATION_EQUAL)
        return (cell){arena_format(a, "%s", n.text), ""};
    return (cell){arena_format(a, "%s %s", relation_name(check->relation), n.text), ""};
}

static cell allowed_cell(arena *a, const check_record *check)
{
    cell c = {arena_format(a, "±%.2g", check->model_tolerance + check->chance), ""};
    if (check->reason && check->model_tolerance > 0 && check->chance > 0)
        c.remark = arena_format(a, "chance, plus %.2g: %s", check->model_tolerance, check->reason);
    else if (check->reason)
        c.remark = check->reason;
    else if (check->chance > 0 && check->model_tolerance == 0)
        c.remark = "chance alone";
    return c;
}

void check_cells(arena *a, const check_record *check, cell cells[COLUMNS])
{
    cells[COLUMN_CHECK] = (cell){check->name, check->detail ? check->detail : ""};
    cells[COLUMN_MEASURED] = measured_cell(a, check);
    cells[COLUMN_EXPECTED] = expected_cell(a, check);
    cells[COLUMN_ALLOWED] = allowed_cell(a, check);
    cells[COLUMN_RESOLUTION] = check->resolution > 0
                                   ? (cell){arena_format(a, "%.2g", check->chance),
                                            arena_format(a, "needs %.2g", check->resolution)}
                                   : (cell){"–", ""};
}

const char *check_summary(arena *a, const check_record *check)
{
    cell cells[COLUMNS];
    check_cells(a, check, cells);
    return arena_format(a, "%s: %s, expected %s, allowed %s%s%s", check->name,
                        cells[COLUMN_MEASURED].text, cells[COLUMN_EXPECTED].text,
                        cells[COLUMN_ALLOWED].text, check->detail ? "; " : "",
                        cells[COLUMN_CHECK].remark);
}

cell claim_cell(arena *a, const claim_record *claim)
{
    const check_record *check = claim->check;
    if (!check)
        return (cell){"", ""};
    const char *remark = check->name;
    if (check->points > 1)
        remark = arena_format(a, "%s; worst of %zu points", remark, check->points);
    if (check->relation == RELATION_EQUAL)
        remark = arena_format(a, "%s; allowed %s", remark, allowed_cell(a, check).text);
    if (claim->check_count > 1)
        remark = arena_format(a, "%s; one of %zu checks", remark, claim->check_count);
    return (cell){arena_format(a, "%s, expected %s", measured_cell(a, check).text,
                               expected_cell(a, check).text),
                  remark};
}

const char *plot_path(arena *a, const case_record *c, const plot_record *plot)
{
    return arena_format(a, "%s/%s", as_path(a, c->name), as_stem(a, plot->name));
}
