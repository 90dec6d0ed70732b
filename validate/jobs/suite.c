#include "validate/jobs/suite.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "validate/jobs/clock.h"
#include "validate/jobs/digest.h"
#include "validate/jobs/schedule.h"
#include "validate/verify/check.h"
#include "validate/verify/margins.h"
#include "validate/verify/origin.h"
#include "validate/verify/report/wording.h"
#include "validate/verify/spread.h"

struct suite {
    workload work;
    vcase *cases;
    report_record report;
    bool passed;
    cache cache;
};

static shsd_status call_cases(suite *s, bool rehearsal, shsd_error *error)
{
    for (size_t k = 0; k < s->report.case_count; k++) {
        TRY(case_call(&s->cases[k], rehearsal, error));
        if (s->cases[k].record.plot_count == 0)
            draw_margins(&s->cases[k]);
        s->report.cases[k] = s->cases[k].record;
    }
    return SHSD_OK;
}

static void record_commit(arena *memory, const commit_stamp *stamp, report_record *report)
{
    if (!stamp || !*stamp->commit)
        return;
    report->commit = arena_format(memory, "%.*s", (int)strcspn(stamp->commit, "+"), stamp->commit);
    report->source_changed = strchr(stamp->commit, '+') != NULL;
}

shsd_status suite_plan(const suite_settings *settings, const case_type *const *cases, size_t count,
                       suite **planned, shsd_error *error)
{
    suite *s = *planned = allocate(1, sizeof *s);
    arena *memory = &s->work.memory;
    s->work.settings = *settings;
    s->report = (report_record){.title = settings->title,
                                .version = settings->version,
                                .tier = tier_names[settings->tier],
                                .machine = describe_machine(memory),
                                .command = settings->command,
                                .seed = settings->seed,
                                .cases = arena_allocate(memory, count, sizeof(case_record)),
                                .case_count = count};
    record_commit(memory, settings->commit, &s->report);
    s->cases = arena_allocate(memory, count, sizeof *s->cases);
    for (size_t k = 0; k < count; k++)
        s->cases[k] = (vcase){cases[k],
                              settings->tier,
                              settings->suite_size,
                              memory,
                              settings->subjects ? settings->subjects[k] : settings->subject,
                              .workload = &s->work};
    TRY(call_cases(s, true, error));
    s->report.wall_seconds = estimated_wall_seconds(&s->work);
    return SHSD_OK;
}

void suite_free(suite *s)
{
    if (s)
        arena_release(&s->work.memory);
    free(s);
}

const report_record *suite_report(const suite *s)
{
    return &s->report;
}

static shsd_status judge(suite *s, shsd_error *error)
{
    TRY(call_cases(s, false, error));
    s->report.spread = judge_spread(&s->work.memory, s->cases, s->report.case_count,
                                    false_alarm_share(s->work.settings.suite_size));
    s->passed = report_verdict(&s->report) <= VERDICT_PASS;
    s->report.date = date_now(&s->work.memory);
    s->report.resumed = s->work.resumed;
    for (size_t k = 0; k < s->work.dataset_count; k++)
        s->report.processor_seconds += s->work.datasets[k]->seconds;
    return SHSD_OK;
}

shsd_status suite_run(suite *s, const char *folder, shsd_error *error)
{
    const team *t = s->work.settings.team;
    double began = seconds_now();
    if (team_leads(t))
        s->cache = cache_open(&s->work, folder);
    TRY(run_experiments(&s->work, &s->cache, error));
    TRY(team_agree(t, team_leads(t) ? judge(s, error) : SHSD_OK, error));
    team_broadcast(t, &s->passed, sizeof s->passed);
    s->report.wall_seconds = seconds_now() - began;
    return SHSD_OK;
}

bool suite_discard_work(suite *s)
{
    size_t count = 0;
    const job *jobs = list_jobs(&s->work, &count);
    return cache_erase(&s->cache, jobs, count);
}

bool suite_passed(const suite *s)
{
    return s->passed;
}
