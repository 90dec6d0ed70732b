/* shsd compare: one validation case, at the user's own state. */
#include "cli/compare.h"

#include "base/status.h"
#include "cli/compare_frames.h"
#include "cli/fluid.h"
#include "cli/sweep/sweep.h"
#include "cli/verdicts.h"
#include "config/start.h"
#include "validate/cases/compare.h"

static const option options[] = {
    {"frames", TEXT(request, frames),
     HELP("FILE", "judge this trajectory, from any program, in place of the simulator")},
    SKIP_OPTION,
    TIER_OPTION,
    VARY_OPTION,
    {"out", TEXT(request, out), HELP("DIR", "the report's folder (default: reports/compare)")},
    {0},
};

shsd_status compared_state_open(request *r, compared_state *state, shsd_error *error)
{
    TRY(refuse_options_of_frames(r, error));
    TRY(adopt_size_of_start(&r->simulation, error));
    shsd_options *judged = &state->options;
    *judged = r->simulation;
    judged->team = NULL; /* both are for the harness to share out */
    judged->threads = 0;
    TRY(open_potential_aloud(r, &state->law, error));
    if (start_is_file(judged->start)) {
        world w;
        shsd_status status = populate_aloud(r, judged, &w, error);
        world_close(&w);
        TRY(status);
    }
    if (!was_given(r, "engine") && !was_given(r, "dt"))
        judged->engine = ENGINE_EXACT; /* which needs no extrapolation */
    if (state->law.table)
        judged->tabulated = &state->law;
    return SHSD_OK;
}

const void *compared_state_bytes(const compared_state *state, size_t *size)
{
    const monotone_spline *table = state->law.table;
    *size = table ? (table->count + 1) * sizeof *table->pieces : 0;
    return table ? table->pieces : NULL;
}

static shsd_status plan(request *r, compared_state *judged, suite **planned, shsd_error *error)
{
    TRY(compared_state_open(r, judged, error));
    suite_settings settings = settings_of(r, COMPARE_TITLE);
    settings.subject = &judged->options;
    settings.input_file = judged->options.start;
    settings.input = compared_state_bytes(judged, &settings.input_size);
    return suite_plan(&settings, (const case_type *[]){&comparison_case}, 1, planned, error);
}

static shsd_status execute(request *r, shsd_error *error)
{
    if (*r->frames && *r->vary)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--frames judges one trajectory against one potential: leave out --vary");
    if (*r->frames)
        return compare_frames(r, error);
    if (*r->vary)
        return compare_sweep(r, error);
    suite *s = NULL;
    compared_state judged = {0};
    shsd_status status = team_agree(r->simulation.team, plan(r, &judged, &s, error), error);
    if (status == SHSD_OK)
        status = deliver_verdicts(r, s, COMPARE_FOLDER, error);
    suite_free(s);
    potential_close(&judged.law);
    return status;
}

const command compare_command = {
    .name = "compare",
    .purpose = "Judges the simulator, or any trajectory, against Monte Carlo.",
    .usage = "STATE [OPTION ...]",
    .example = "--phi 0.35 --chi 4",
    .borrowed = STATE_OPTIONS " particles engine dt kernel rule start table-units-of per-site "
                              "crystal-fraction " FRAMES_ONLY_OPTIONS,
    .options = options,
    .reworded = frames_only_help,
    .execute = execute,
};
