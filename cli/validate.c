/* shsd validate: the cases that judge the simulator, and their report. */
#include "base/status.h"
#include "cli/summary.h"
#include "cli/verdicts.h"
#include "validate/verify/report/json.h"

static const option options[] = {
    TIER_OPTION,
    {"out", TEXT(request, out), HELP("DIR", "the report's folder (default: reports/latest)")},
    {"list", FLAG(request, list),
     HELP(NULL, "list the cases, their costs and their claims, and run none")},
    {0},
};

/* A case that simulates nothing, or that the tier skips, has a dash. */
static const char *duration(arena *a, double seconds)
{
    if (seconds == 0)
        return "-";
    if (seconds < 150)
        return arena_format(a, "%.*f s", seconds < 10, seconds);
    return seconds < 9000 ? arena_format(a, "%.0f min", seconds / 60)
                          : arena_format(a, "%.0f h", seconds / 3600);
}

static shsd_status list_cases(request *r, const report_record *plan, shsd_error *error)
{
    arena *a = &r->memory;
    summary s = summary_open(r, arena_format(a, "--list --tier %s", tier_choices[r->tier]));
    json_t *cases = json_array();
    for (const case_record *c = plan->cases; c < plan->cases + plan->case_count; c++) {
        summary_line(&s, c->name, arena_format(a, "%8s  %s", duration(a, c->seconds), c->claim));
        json_array_append_new(cases,
                              json_pack("{so so so}", "name", text_json(c->name), "claim",
                                        text_json(c->claim), "seconds", number_json(c->seconds)));
    }
    summary_json(&s, "cases", cases);
    summary_line(&s, "in all",
                 arena_format(a, "%8s  on the threads at hand; a case's estimate is for one core",
                              duration(a, plan->wall_seconds)));
    shsd_status status = summary_print(&s, "", error);
    summary_close(&s);
    return status;
}

static shsd_status execute(request *r, shsd_error *error)
{
    if (r->list && *r->out)
        return FAIL(error, SHSD_BAD_INPUT, "--list writes no report, so it takes no --out");
    suite_settings settings = settings_of(r);
    suite *s = NULL;
    shsd_status status = suite_plan_cases(&settings, r->words, r->word_count, &s, error);
    status = team_agree(settings.team, status, error);
    if (status == SHSD_OK)
        status = r->list ? list_cases(r, suite_report(s), error)
                         : deliver_verdicts(r, s, "reports/latest", error);
    suite_free(s);
    return status;
}

const command validate_command = {
    .name = "validate",
    .purpose = "Judges the simulator against theory and the paper, in a report.",
    .usage = "[GROUP | GROUP/CASE ...] [OPTION ...]",
    .example = "structure --tier quick",
    .takes_words = true,
    .borrowed = "",
    .options = options,
    .execute = execute,
};
