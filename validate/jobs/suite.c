#include "validate/jobs/suite.h"

#include <omp.h>
#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "io/spelling.h"
#include "model/potential.h"
#include "validate/cases/registry.h"
#include "validate/jobs/job.h"
#include "validate/jobs/machine.h"
#include "validate/jobs/schedule.h"
#include "validate/paper/paper.h"

const char *const tier_names[TIER_COUNT] = {"quick", "standard", "paper"};

struct suite {
    laboratory lab;
    vcase *cases;
    report_record report;
    bool passed;
    potential law; /* of a comparison; it is read once, so that its file may change meanwhile */
    notebook notebook;
};

static suite *suite_create(const suite_settings *settings, const char *title, size_t most_cases)
{
    suite *s = allocate(1, sizeof *s);
    arena *memory = &s->lab.memory;
    s->lab.settings = *settings;
    s->cases = arena_allocate(memory, most_cases, sizeof *s->cases);
    s->report = (report_record){.title = title,
                                .version = shsd_version(),
                                .tier = tier_names[settings->tier],
                                .machine = describe_machine(memory),
                                .command = settings->command,
                                .seed = settings->seed,
                                .cases = arena_allocate(memory, most_cases, sizeof(case_record))};
    return s;
}

void suite_free(suite *s)
{
    if (!s)
        return;
    laboratory_close(&s->lab);
    potential_close(&s->law);
    free(s);
}

static shsd_status plan(suite *s, const case_type *type, shsd_error *error)
{
    size_t k = s->report.case_count++;
    s->cases[k] = (vcase){.type = type, .lab = &s->lab};
    TRY(case_call(&s->cases[k], true, error));
    s->report.cases[k] = s->cases[k].record;
    return SHSD_OK;
}

/* Whether `name` is the case's, or its group's, with or without the slash. */
static bool selects(const char *name, const case_type *type)
{
    size_t length = strlen(name);
    return length > 0 && strncmp(name, type->name, length) == 0 &&
           (type->name[length] == '\0' || type->name[length] == '/' || name[length - 1] == '/');
}

static shsd_status refuse_name(arena *memory, const char *name, shsd_error *error)
{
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

shsd_status suite_plan_cases(const suite_settings *settings, const char *const *names, size_t count,
                             suite **planned, shsd_error *error)
{
    suite *s = *planned =
        suite_create(settings, "Validation of Stochastic Hard-Sphere Dynamics", registered_count);
    bool *chosen = arena_allocate(&s->lab.memory, registered_count, sizeof *chosen);
    for (size_t n = 0; n < count; n++) {
        bool known = false;
        for (size_t k = 0; k < registered_count; k++)
            if (selects(names[n], registered_cases[k]))
                known = chosen[k] = true;
        if (!known)
            return refuse_name(&s->lab.memory, names[n], error);
    }
    for (size_t k = 0; k < registered_count; k++)
        if (chosen[k] || count == 0)
            TRY(plan(s, registered_cases[k], error));
    s->report.wall_seconds = estimated_wall_seconds(&s->lab);
    return SHSD_OK;
}

shsd_status suite_plan_comparison(const suite_settings *settings, const shsd_options *options,
                                  suite **planned, shsd_error *error)
{
    suite *s = *planned = suite_create(settings, "SHSD against Monte Carlo", 1);
    s->lab.state = *options;
    s->lab.state.team = NULL; /* both are for the harness to share out */
    s->lab.state.threads = 0;
    TRY(potential_open(options, &s->law, error));
    if (s->law.table)
        s->lab.state.tabulated = &s->law;
    TRY(plan(s, &comparison_case, error));
    s->report.wall_seconds = estimated_wall_seconds(&s->lab);
    return SHSD_OK;
}

const report_record *suite_report(const suite *s)
{
    return &s->report;
}

static shsd_status judge(suite *s, shsd_error *error)
{
    s->passed = true;
    for (size_t k = 0; k < s->report.case_count; k++) {
        TRY(case_call(&s->cases[k], false, error));
        s->report.cases[k] = s->cases[k].record;
        s->passed &= s->cases[k].record.verdict <= VERDICT_PASS;
    }
    for (size_t k = 0; k < s->lab.booking_count; k++)
        s->report.processor_seconds += s->lab.bookings[k]->seconds;
    s->report.paper = assess_paper(&s->lab.memory, &s->report, s->lab.settings.tier,
                                   s->report.case_count == registered_count);
    return SHSD_OK;
}

shsd_status suite_run(suite *s, const char *folder, shsd_error *error)
{
    const team *t = s->lab.settings.team;
    double began = omp_get_wtime();
    if (team_leads(t))
        s->notebook = notebook_open(&s->lab, folder);
    TRY(run_experiments(&s->lab, &s->notebook, error));
    TRY(team_agree(t, team_leads(t) ? judge(s, error) : SHSD_OK, error));
    team_broadcast(t, &s->passed, sizeof s->passed);
    s->report.wall_seconds = omp_get_wtime() - began;
    return SHSD_OK;
}

bool suite_discard_work(suite *s)
{
    size_t count = 0;
    const job *jobs = list_jobs(&s->lab, &count);
    return notebook_erase(&s->notebook, jobs, count);
}

bool suite_passed(const suite *s)
{
    return s->passed;
}
