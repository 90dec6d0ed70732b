/* shsd compare --vary: one report, with a case for the whole sweep and then one for each state. */
#include <string.h>

#include "cli/compare.h"
#include "cli/run/paths.h"
#include "cli/sweep/sweep.h"
#include "cli/verdicts.h"
#include "config/start.h"
#include "validate/cases/compare.h"
#include "validate/verify/report/json.h"
#include "validate/verify/report/report.h"
#include "validate/verify/report/text.h"
#include "validate/verify/report/wording.h"

/* Every state keeps its runs in memory, and has two plots in the report. */
enum { MOST_COMPARED = 200 };

typedef struct {
    sweep sweep;
    compared_state *states;
    swept_states all;
    byte_buffer inputs;
    suite *suite;
} comparisons;

/* Numbered, since two values can give one name. */
static const case_type *case_of(const sweep *s, size_t state)
{
    arena *a = &s->request->memory;
    const char *name =
        arena_format(a, "%0*zu", snprintf(NULL, 0, "%zu", s->state_count), state + 1);
    for (const sweep_axis *axis = s->axes; axis < s->axes + s->axis_count; axis++) {
        const char *value = axis->values[sweep_place(axis, state)], *slash = strrchr(value, '/');
        name = arena_format(a, "%s-%s=%.40s", name, axis->option->name, slash ? slash + 1 : value);
    }
    case_type *type = arena_allocate(a, 1, sizeof *type);
    *type = comparison_case;
    type->name = arena_format(a, "compare/%s", as_line(a, name));
    return type;
}

static void add_inputs(comparisons *k, const compared_state *state)
{
    uint64_t start =
        start_is_file(state->options.start) ? file_digest(state->options.start, NULL) : 0;
    buffer_append(&k->inputs, state->tables.bytes, state->tables.size);
    buffer_append(&k->inputs, &start, sizeof start);
}

/* A note on an input that the states share is given once. */
static void adopt_notes(request *whole, const request *state)
{
    for (size_t n = 0; n < state->note_count; n++) {
        size_t known = 0;
        while (known < whole->note_count && strcmp(whole->notes[known], state->notes[n]) != 0)
            known++;
        if (known == whole->note_count)
            add_note(whole, state->notes[n]);
    }
}

static shsd_status open_state(comparisons *k, size_t state, shsd_error *error)
{
    const sweep *s = &k->sweep;
    request r = sweep_state(s, state);
    r.member = &(sweep_member){0};
    shsd_status status = compared_state_open(&r, &k->states[state], error);
    adopt_notes(s->request, &r);
    arena_release(&r.memory);
    TRY(sweep_blame(s, state, status, error));
    add_inputs(k, &k->states[state]);
    const char *legend = sweep_label(&s->request->memory, s, state, 1);
    k->all.states[state] =
        (swept_state){&k->states[state].options, s->axes->x[sweep_place(s->axes, state)],
                      (int)(state % s->axes->stride), .legend = *legend ? legend : NULL};
    return SHSD_OK;
}

static shsd_status plan(comparisons *k, request *r, shsd_error *error)
{
    sweep *s = &k->sweep;
    arena *a = &r->memory;
    TRY(sweep_open(s, r, "tier seed frames", error));
    size_t count = s->state_count;
    if (count > MOST_COMPARED)
        return FAIL(error, SHSD_BAD_INPUT, "--vary gives %zu states, and compare takes up to %d",
                    count, MOST_COMPARED);
    bool smooth = is_listed(s->axes->key, "phi density chi") && s->axes->component >= 0;
    k->states = arena_allocate(a, count, sizeof *k->states);
    k->all = (swept_states){arena_allocate(a, count, sizeof(swept_state)), count,
                            sweep_x_axis(a, s), smooth ? s->axes->option : NULL};
    const case_type **cases = arena_allocate(a, count + 1, sizeof(const case_type *));
    const void **subjects = arena_allocate(a, count + 1, sizeof(const void *));
    cases[0] = &sweep_comparison_case;
    subjects[0] = &k->all;
    for (size_t state = 0; state < count; state++) {
        TRY(open_state(k, state, error));
        cases[state + 1] = case_of(s, state);
        subjects[state + 1] = &k->states[state].options;
    }
    suite_settings settings = settings_of(r, COMPARE_TITLE);
    settings.command = repeating_command(r, given_options(r));
    settings.subjects = subjects;
    settings.suite_size = count + 1;
    settings.input = k->inputs.bytes;
    settings.input_size = k->inputs.size;
    settings.input_file = r->simulation.start;
    return k->inputs.failed ? OUT_OF_MEMORY(error)
                            : suite_plan(&settings, cases, count + 1, &k->suite, error);
}

static json_t *object_of(const report_record *report)
{
    char *text = NULL;
    size_t size = 0;
    FILE *stream = must_exist(open_memstream(&text, &size));
    report_print_json(report, stream, NULL);
    fclose(stream);
    json_t *object = must_exist(json_loadb(text, size, 0, NULL));
    free(text);
    return object;
}

/* The usual keys, with this state's case alone, and then its verdict and numbers. */
static json_t *state_object(const comparisons *k, json_t *whole, size_t state)
{
    arena *a = &k->sweep.request->memory;
    const swept_state *s = &k->all.states[state];
    json_t *object = must_exist(json_copy(whole));
    json_t *own = json_array_get(json_object_get(whole, "cases"), state + 1);
    json_object_set_new(object, "cases", json_pack("[O]", own));
    json_object_set(object, "verdict", json_object_get(own, "verdict"));
    json_object_set(object, "processor_seconds", json_object_get(own, "seconds"));
    request alone = sweep_state(&k->sweep, state);
    json_object_set_new(object, "command",
                        text_json(repeating_command(&alone, given_options(&alone))));
    arena_release(&alone.memory);
    for (compared_quantity q = 0; q < COMPARED_QUANTITIES; q++) {
        const char *key = compared_keys[q];
        json_object_set_new(object, key, estimate_json(s->shsd[q]));
        json_object_set_new(object, arena_format(a, "mc_%s", key), estimate_json(s->mc[q]));
        json_object_set_new(object, arena_format(a, "hnc_%s", key), number_json(s->hnc[q]));
    }
    return sweep_state_json(&k->sweep, state, object);
}

static shsd_status deliver_states(const comparisons *k, shsd_error *error)
{
    const sweep *s = &k->sweep;
    const request *r = s->request;
    json_t *whole = object_of(suite_report(k->suite)), *states = must_exist(json_array());
    for (size_t state = 0; state < s->state_count; state++)
        json_array_append_new(states, state_object(k, whole, state));
    json_object_set_new(whole, "states", states);
    shsd_status saved = sweep_write(s, whole, *r->out ? r->out : COMPARE_FOLDER, error);
    shsd_status printed = SHSD_OK;
    if (r->json) {
        printed = print_json(json_incref(whole), stdout, saved == SHSD_OK ? error : NULL);
    } else {
        putchar('\n');
        sweep_print_table(s, states);
    }
    json_decref(whole);
    return saved == SHSD_OK ? printed : saved;
}

shsd_status compare_sweep(request *r, shsd_error *error)
{
    const team *t = r->simulation.team;
    comparisons k = {0};
    shsd_status status = team_agree(t, plan(&k, r, error), error);
    if (status == SHSD_OK)
        status = deliver_verdicts(r, k.suite, COMPARE_FOLDER, error);
    if (status == SHSD_OK && team_leads(t))
        status = deliver_states(&k, error);
    suite_free(k.suite);
    for (size_t state = 0; k.states && state < k.sweep.state_count; state++)
        compared_state_close(&k.states[state]);
    buffer_close(&k.inputs);
    return status;
}
