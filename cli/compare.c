/* shsd compare: one validation case, at the user's own state. */
#include "cli/compare.h"

#include "base/status.h"
#include "cli/compare_frames.h"
#include "cli/fluid.h"
#include "cli/sweep/sweep.h"
#include "cli/verdicts.h"
#include "config/pair_laws.h"
#include "config/potential.h"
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

const void *potential_bytes(const potential *u, size_t *size)
{
    *size = u->table ? (u->table->count + 1) * sizeof *u->table->pieces : 0;
    return u->table ? u->table->pieces : NULL;
}

/* A start file may bring the species, so the laws are those of its world. */
static shsd_status read_inputs(request *r, compared_state *state, shsd_error *error)
{
    const shsd_options *judged = &state->options;
    world w = {0};
    shsd_status status = start_is_file(judged->start) ? populate_aloud(r, judged, &w, error)
                                                      : mixture_plan(judged, &w, error);
    note_list notes = {0};
    if (status == SHSD_OK)
        note_potentials(judged, &w, &notes);
    add_notes(r, &notes);
    notes_close(&notes);
    size_t laws = w.species.laws ? w.species.count * w.species.count : 1;
    for (size_t k = 0, size = 0; status == SHSD_OK && k < laws; k++) {
        const void *table = potential_bytes(
            w.species.laws ? &w.species.laws[k].potential : &w.law.potential, &size);
        buffer_append(&state->tables, table, size);
    }
    world_close(&w);
    return state->tables.failed ? OUT_OF_MEMORY(error) : status;
}

shsd_status compared_state_open(request *r, compared_state *state, shsd_error *error)
{
    TRY(refuse_options_of_frames(r, error));
    TRY(adopt_size_of_start(&r->simulation, error));
    shsd_options *judged = &state->options;
    *judged = r->simulation;
    judged->team = NULL; /* both are for the harness to share out */
    judged->threads = 0;
    if (*judged->potential)
        TRY(potential_open(judged, &state->law, error));
    if (!was_given(r, "engine") && !was_given(r, "dt"))
        judged->engine = ENGINE_EXACT; /* which needs no extrapolation */
    if (state->law.table)
        judged->tabulated = &state->law;
    return read_inputs(r, state, error);
}

void compared_state_close(compared_state *state)
{
    potential_close(&state->law);
    buffer_close(&state->tables);
}

static shsd_status plan(request *r, compared_state *judged, suite **planned, shsd_error *error)
{
    TRY(compared_state_open(r, judged, error));
    suite_settings settings = settings_of(r, COMPARE_TITLE);
    settings.subject = &judged->options;
    settings.input_file = judged->options.start;
    settings.input = judged->tables.bytes;
    settings.input_size = judged->tables.size;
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
    compared_state_close(&judged);
    return status;
}

const command compare_command = {
    .name = "compare",
    .purpose = "Judges the simulator, or any trajectory, against Monte Carlo.",
    .usage = "STATE [OPTION ...]",
    .example = "--phi 0.35 --chi 4",
    .borrowed = STATE_OPTIONS " " MIXTURE_OPTIONS " " CHAIN_OPTIONS
                              " particles engine dt kernel rule start table-units-of per-site "
                              "crystal-fraction " FRAMES_ONLY_OPTIONS,
    .options = options,
    .reworded = frames_only_help,
    .execute = execute,
};
