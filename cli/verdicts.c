#include "cli/verdicts.h"

#include "base/status.h"
#include "cli/launcher.h"
#include "shsd.h"
#include "validate/cases/registry.h"
#include "validate/jobs/digest.h"
#include "validate/paper/paper.h"
#include "validate/verify/report/report.h"

suite_settings settings_of(request *r, const char *title)
{
    const char *own_options = arena_format(&r->memory, "--tier %s", tier_names[r->tier]);
    return (suite_settings){.tier = r->tier,
                            .seed = r->simulation.seed,
                            .threads = (int)r->simulation.threads,
                            .progress = r->quiet ? NULL : stderr,
                            .command = repeating_command(r, own_options),
                            .team = r->simulation.team,
                            .tell = tell,
                            .title = title,
                            .commit = &built_from,
                            .version = shsd_version()};
}

static void print_table(request *r, const report_record *report)
{
    if (r->command == &compare_command) /* which has the state */
        puts(report->command);
    report_print_table(report, stdout);
}

/* The folder and standard output each get the verdicts even if the other fails. */
static shsd_status publish(request *r, suite *s, const char *folder, const char *unfinished,
                           shsd_error *error)
{
    report_record report = *suite_report(s);
    report.paper =
        assess_paper(&r->memory, &report, r->tier, report.case_count == registered_count);
    report.guide = r->command == &validate_command ? &validation_guide : NULL;
    for (size_t k = 0; k < r->note_count; k++) /* on the input of a comparison */
        *APPEND(&r->memory, report.cases->notes, report.cases->note_count) = r->notes[k];
    shsd_status written = report_write(&report, folder, error), printed = SHSD_OK;
    if (r->json && !*r->vary) /* a sweep prints it, with its states */
        printed = report_print_json(&report, stdout, written == SHSD_OK ? error : NULL);
    else if (!r->json)
        print_table(r, &report);
    if (written != SHSD_OK)
        return written;
    fflush(stdout);
    if (suite_discard_work(s) && !r->quiet)
        tell("%s holds the work of another run; remove it unless you will resume that one",
             unfinished);
    if (!r->quiet)
        tell("the report is %s/index.html", folder);
    return printed;
}

static shsd_status prepare_folder(const char *folder, shsd_error *error)
{
    TRY(report_prepare(folder, true, error));
    return report_check_folder(folder, error);
}

shsd_status deliver_verdicts(request *r, suite *s, const char *usual_folder, shsd_error *error)
{
    const team *t = r->simulation.team;
    const char *folder = *r->out ? r->out : usual_folder;
    const char *unfinished = arena_format(&r->memory, "%s/unfinished", folder);
    TRY(team_agree(t, team_leads(t) ? prepare_folder(folder, error) : SHSD_OK, error));
    TRY(claim_folder_for_rank(t, folder, error));
    TRY(suite_run(s, unfinished, error));
    r->check_failed = !suite_passed(s);
    return team_leads(t) ? publish(r, s, folder, unfinished, error) : SHSD_OK;
}
