/* shsd compare: one validation case, at the user's own state. */
#include "base/status.h"
#include "cli/compare_frames.h"
#include "cli/fluid.h"
#include "cli/verdicts.h"
#include "config/start.h"
#include "validate/cases/registry.h"

static const option options[] = {
    {"frames", TEXT(request, frames),
     HELP("FILE", "judge this trajectory, from any program, in place of the simulator")},
    SKIP_OPTION,
    TIER_OPTION,
    {"out", TEXT(request, out), HELP("DIR", "the report's folder (default: reports/compare)")},
    {0},
};

/* The table is read once, so its file may change during the run. */
typedef struct {
    shsd_options options;
    potential law;
} state;

static shsd_status plan(request *r, state *judged, suite **planned, shsd_error *error)
{
    TRY(adopt_size_of_start(&r->simulation, error));
    TRY(open_potential_aloud(r, &judged->law, error));
    judged->options = r->simulation;
    judged->options.team = NULL; /* both are for the harness to share out */
    judged->options.threads = 0;
    if (start_is_file(judged->options.start)) {
        world w;
        shsd_status status = populate_aloud(r, &judged->options, &w, error);
        world_close(&w);
        TRY(status);
    }
    if (!was_given(r, "engine"))
        judged->options.engine = ENGINE_EXACT; /* which needs no extrapolation */

    suite_settings settings = settings_of(r, "SHSD against Monte Carlo");
    settings.subject = &judged->options;
    settings.input_file = judged->options.start;
    const monotone_spline *table = judged->law.table;
    if (table) {
        judged->options.tabulated = &judged->law;
        settings.input = table->pieces;
        settings.input_size = (table->count + 1) * sizeof *table->pieces;
    }
    return suite_plan(&settings, (const case_type *[]){&comparison_case}, 1, planned, error);
}

static shsd_status execute(request *r, shsd_error *error)
{
    if (*r->frames)
        return compare_frames(r, error);
    TRY(refuse_options_of_frames(r, error));
    suite *s = NULL;
    state judged = {0};
    shsd_status status = team_agree(r->simulation.team, plan(r, &judged, &s, error), error);
    if (status == SHSD_OK)
        status = deliver_verdicts(r, s, "reports/compare", error);
    suite_free(s);
    potential_close(&judged.law);
    return status;
}

const command compare_command = {
    .name = "compare",
    .purpose = "Judges the simulator, or any trajectory, against Monte Carlo.",
    .usage = "STATE [OPTION ...]",
    .example = "--phi 0.35 --chi 4",
    .borrowed = STATE_OPTIONS
    " particles engine start table-units-of per-site crystal-fraction " FRAMES_ONLY_OPTIONS,
    .options = options,
    .execute = execute,
};
