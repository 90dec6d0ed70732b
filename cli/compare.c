/* shsd compare: one validation case, at the user's own state. */
#include "base/status.h"
#include "cli/fluid.h"
#include "cli/verdicts.h"
#include "first_state.h"

static const option options[] = {
    TIER_OPTION,
    {"out", TEXT(request, out), HELP("DIR", "the report's folder (default: reports/compare)")},
    {0},
};

static shsd_status plan(request *r, suite **planned, shsd_error *error)
{
    potential u;
    TRY(adopt_size_of_start(&r->simulation, error));
    TRY(open_potential_aloud(r, &u, error));
    potential_close(&u);

    suite_settings settings = settings_of(r);
    return suite_plan_comparison(&settings, &r->simulation, planned, error);
}

static shsd_status execute(request *r, shsd_error *error)
{
    suite *s = NULL;
    shsd_status status = team_agree(r->simulation.team, plan(r, &s, error), error);
    if (status == SHSD_OK)
        status = deliver_verdicts(r, s, "reports/compare", error);
    suite_free(s);
    return status;
}

const command compare_command = {
    .name = "compare",
    .purpose = "Judges the simulator against Monte Carlo at a state of your own.",
    .usage = "STATE [OPTION ...]",
    .example = "--phi 0.35 --chi 4",
    .borrowed = STATE_OPTIONS " particles engine start per-site crystal-fraction",
    .options = options,
    .execute = execute,
};
