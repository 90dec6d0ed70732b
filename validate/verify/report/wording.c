#include "validate/verify/report/wording.h"

#include <math.h>

#include "validate/verify/report/number.h"
#include "validate/verify/report/text.h"

const term verdicts[] = {
    [VERDICT_PASS] = {"pass", "PASS",
                      "The difference is within what is allowed, and the measurement was sharp "
                      "enough to have shown a larger one."},
    [VERDICT_INCONCLUSIVE] =
        {"inconclusive", "INCONCLUSIVE",
         "The error bar is too wide for the resolution that the check needs, "
         "or cannot be trusted. That is neither a pass nor evidence of a fault."},
    [VERDICT_FAIL] = {"fail", "FAIL",
                      "The difference exceeds the model's tolerance by more than chance allows."},
    [VERDICT_SKIPPED] = {"skipped", "SKIPPED", "This tier cannot afford the case."},
};

const term standings[] = {
    [STANDING_CONFIRMED] = {"confirmed", "confirmed",
                            "Every check that bears on the claim passed."},
    [STANDING_CORRECTED] = {"corrected", "corrected",
                            "The claim needs amending, and the amended one passed its checks."},
    [STANDING_REFUTED] = {"refuted", "refuted", "The measurements contradict the claim."},
    [STANDING_UNRESOLVED] = {"unresolved", "not resolved", "This run does not settle the claim."},
};

const char *const relation_names[] = {
    [RELATION_EQUAL] = "equal", [RELATION_ABOVE] = "above", [RELATION_BELOW] = "below"};

size_t count_cases(const report_record *report, verdict v)
{
    size_t count = 0;
    for (size_t i = 0; i < report->case_count; i++)
        count += report->cases[i].verdict == v;
    return count;
}

verdict report_verdict(const report_record *report)
{
    verdict worst = report->spread.verdict;
    for (size_t i = 0; i < report->case_count; i++)
        if (report->cases[i].verdict > worst)
            worst = report->cases[i].verdict;
    return worst;
}

const char *spread_text(arena *a, const spread_record *spread)
{
    if (spread->verdict == VERDICT_SKIPPED)
        return "not judged, since too few of them are exact and independent";
    const char *cause = "";
    if (spread->mean_square > spread->highest)
        cause = "; the error bars are too short, or many values are a little off";
    else if (spread->mean_square < spread->lowest)
        cause = "; the error bars are too long";
    return arena_format(
        a, "mean square %.2f, allowed %.2f to %.2f, from %zu scores worth %.0f independent ones%s",
        spread->mean_square, spread->lowest, spread->highest, spread->scores, spread->dof, cause);
}

const char *tally_text(arena *a, const report_record *report)
{
    const char *text = arena_format(a, "%zu passed, %zu failed", count_cases(report, VERDICT_PASS),
                                    count_cases(report, VERDICT_FAIL));
    const verdict others[] = {VERDICT_INCONCLUSIVE, VERDICT_SKIPPED};
    for (int i = 0; i < 2; i++)
        if (count_cases(report, others[i]) > 0)
            text = arena_format(a, "%s, %zu %s", text, count_cases(report, others[i]),
                                verdicts[others[i]].name);
    if (report->spread.verdict == VERDICT_FAIL)
        text = arena_format(a, "%s; the " SPREAD_NAME " failed", text);
    return text;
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
    return (cell){arena_format(a, "%s %s", relation_names[check->relation], n.text), ""};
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

static cell gap_cell(arena *a, const check_record *finding)
{
    double expected = finding->expected.value, gap = finding->measured.value - expected;
    double error = isnormal(finding->z) ? fabs(gap / finding->z) : 0,
           percent = 100 / fabs(expected);
    if (!isfinite(percent * gap))
        return (cell){"–", finding->reason};
    number_text n =
        estimate_text((shsd_estimate){percent * gap, percent * error, .reliable = true});
    return (cell){arena_format(a, "%s%s%%", gap > 0 ? "+" : "", n.text), finding->reason};
}

void finding_cells(arena *a, const check_record *finding, cell cells[FINDING_COLUMNS])
{
    static const char *const outcomes[][2] = {[VERDICT_PASS] = {"holds", "agrees"},
                                              [VERDICT_INCONCLUSIVE] = {"unclear", "unclear"},
                                              [VERDICT_FAIL] = {"does not hold", "differs"}};
    check_cells(a, finding, cells);
    cells[3] = gap_cell(a, finding);
    cells[4] = (cell){outcomes[finding->verdict][finding->relation == RELATION_EQUAL], ""};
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

const char *plot_path(arena *a, const case_record *c, const plot_record *plot)
{
    return arena_format(a, "%s/%s", as_path(a, c->name), as_stem(a, plot->name));
}
