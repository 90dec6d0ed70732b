/* shsd validate: the cases that judge the simulator, and their report. */
#include <string.h>

#include "base/status.h"
#include "cli/summary.h"
#include "cli/verdicts.h"
#include "io/spelling.h"
#include "validate/cases/registry.h"
#include "validate/verify/report/json.h"
#include "validate/verify/report/wording.h"

static const option options[] = {
    TIER_OPTION,
    {"out", TEXT(request, out), HELP("DIR", "the report's folder (default: reports/latest)")},
    {"list", FLAG(request, list),
     HELP(NULL, "list the cases, their costs and their claims, and run none")},
    {0},
};

/* Whether `name` is the case's, or its group's, with or without the slash. */
static bool selects(const char *name, const case_type *type)
{
    size_t length = strlen(name);
    return length > 0 && strncmp(name, type->name, length) == 0 &&
           (type->name[length] == '\0' || type->name[length] == '/' || name[length - 1] == '/');
}

static shsd_status check_name(arena *memory, const char *name, shsd_error *error)
{
    for (size_t k = 0; k < registered_count; k++)
        if (selects(name, registered_cases[k]))
            return SHSD_OK;
    spelling guess = {.word = name};
    for (size_t k = 0; k < registered_count; k++) {
        const char *full = registered_cases[k]->name, *slash = strchr(full, '/');
        if (strcmp(name, slash + 1) == 0)
            return FAIL(error, SHSD_BAD_INPUT, "a case is named with its group: did you mean '%s'?",
                        full);
        spelling_consider(&guess, strchr(name, '/')
                                      ? full
                                      : arena_format(memory, "%.*s", (int)(slash - full), full));
    }
    if (guess.nearest)
        return FAIL(error, SHSD_BAD_INPUT, "unknown case or group '%s'; did you mean '%s'?", name,
                    guess.nearest);
    return FAIL(error, SHSD_BAD_INPUT, "unknown case or group '%s'; --list shows them", name);
}

/* The cases and groups that are named, or all if none is. */
static shsd_status plan_cases(request *r, suite **planned, shsd_error *error)
{
    for (size_t n = 0; n < r->word_count; n++)
        TRY(check_name(&r->memory, r->words[n], error));
    const case_type **cases = arena_allocate(&r->memory, registered_count, sizeof(case_type *));
    size_t count = 0;
    for (size_t k = 0; k < registered_count; k++) {
        bool chosen = r->word_count == 0;
        for (size_t n = 0; n < r->word_count; n++)
            chosen |= selects(r->words[n], registered_cases[k]);
        if (chosen)
            cases[count++] = registered_cases[k];
    }
    suite_settings settings = settings_of(r, "Validation of Stochastic Hard-Sphere Dynamics");
    settings.suite_size = registered_count;
    return suite_plan(&settings, cases, count, planned, error);
}

/* A case that simulates nothing, or that the tier skips, has a dash. */
static const char *duration(arena *a, double seconds)
{
    return seconds == 0 ? "-" : duration_text(a, seconds);
}

static shsd_status list_cases(request *r, const report_record *plan, shsd_error *error)
{
    arena *a = &r->memory;
    summary s = summary_open(r, arena_format(a, "--list --tier %s", tier_names[r->tier]));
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
    return summary_finish(&s, "", error);
}

static shsd_status execute(request *r, shsd_error *error)
{
    if (r->list && *r->out)
        return FAIL(error, SHSD_BAD_INPUT, "--list writes no report, so it takes no --out");
    suite *s = NULL;
    shsd_status status = team_agree(r->simulation.team, plan_cases(r, &s, error), error);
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
