/* A sweep of run, mc or theory, from its request to what it prints and writes. */
#include "cli/sweep/sweep.h"

#include <string.h>

#include "cli/launcher.h"
#include "cli/summary.h"
#include "io/lock.h"
#include "validate/verify/report/json.h"
#include "validate/verify/report/report.h"

static shsd_status check_states(const sweep *s, const sweep_hooks *hooks, shsd_error *error)
{
    shsd_status status = SHSD_OK;
    for (size_t state = 0; hooks->check && state < s->state_count && status == SHSD_OK; state++) {
        request r = sweep_state(s, state);
        r.member = &(sweep_member){0};
        status = sweep_blame(s, state, hooks->check(&r, error), error);
        arena_release(&r.memory);
    }
    return status;
}

static bool has_note(const json_t *state, const json_t *note)
{
    const json_t *notes = json_object_get(state, "notes");
    for (size_t k = 0; k < json_array_size(notes); k++)
        if (json_equal(json_array_get(notes, k), note))
            return true;
    return false;
}

static bool all_have_note(const json_t *states, const json_t *note)
{
    for (size_t state = 0; state < json_array_size(states); state++)
        if (!has_note(json_array_get(states, state), note))
            return false;
    return true;
}

/* What holds for every state is said once. */
static void collect_notes(const sweep *s, const json_t *states)
{
    request *r = s->request;
    for (size_t state = 0; state < s->state_count; state++) {
        const json_t *notes = json_object_get(json_array_get(states, state), "notes");
        for (size_t k = 0; k < json_array_size(notes); k++) {
            const json_t *note = json_array_get(notes, k);
            if (!all_have_note(states, note))
                add_note(r,
                         arena_format(&r->memory, "at %s: %s", sweep_label(&r->memory, s, state, 0),
                                      json_string_value(note)));
            else if (state == 0)
                add_note(r, json_string_value(note));
        }
    }
}

static void warn_of_unreliable(const sweep *s, json_t *states)
{
    size_t count = 0, doubtful = 0;
    const sweep_column *columns = sweep_columns(&s->request->memory, s, states, &count);
    for (size_t state = 0; state < s->state_count; state++) {
        bool reliable = true;
        for (size_t k = 0; k < count; k++)
            reliable &= sweep_estimate(json_array_get(states, state), columns[k].key).reliable;
        doubtful += !reliable;
    }
    if (doubtful > 0)
        tell("warning: at %zu of %zu states too little was sampled, or the fluid had not settled, "
             "to trust the error bars that are marked unreliable",
             doubtful, s->state_count);
}

static shsd_status report_failures(const sweep *s, const json_t *states, shsd_error *error)
{
    size_t failed = 0;
    for (size_t state = 0; state < s->state_count; state++) {
        const char *why =
            json_string_value(json_object_get(json_array_get(states, state), "error"));
        if (why)
            tell("at %s: %s", sweep_label(&s->request->memory, s, state, 0), why);
        failed += why != NULL;
    }
    return failed ? FAIL(error, SHSD_NO_CONVERGENCE, "%zu of %zu states could not finish", failed,
                         s->state_count)
                  : SHSD_OK;
}

static shsd_status save(const sweep *s, json_t *object, json_t *states, shsd_error *error)
{
    const char *caption = json_string_value(json_object_get(object, "command"));
    TRY(sweep_write(s, object, s->request->out, error));
    return sweep_plot(s, states, caption, error);
}

/* The folder and standard output each get the results even if the other fails. */
static shsd_status deliver(const sweep *s, json_t *states, shsd_error *error)
{
    request *r = s->request;
    collect_notes(s, states);
    warn_of_unreliable(s, states);
    summary whole = summary_open(r, given_options(r));
    summary_notes(&whole);
    summary_json(&whole, "states", json_incref(states));
    shsd_status saved = *r->out ? save(s, must_exist(whole.object), states, error) : SHSD_OK;
    shsd_status printed = SHSD_OK;
    if (r->json)
        printed = summary_print(&whole, "", saved == SHSD_OK ? error : NULL);
    else
        sweep_print_table(s, states);
    summary_close(&whole);
    fflush(stdout);
    TRY(saved);
    TRY(printed);
    return report_failures(s, states, error);
}

static shsd_status prepare_folder(const request *r, file_lock *lock, shsd_error *error)
{
    TRY(report_prepare(r->out, true, error));
    if (!lock_take(lock, r->out))
        return FAIL(error, SHSD_BAD_INPUT,
                    "another run is writing '%.300s': wait for it or stop it, or give another name",
                    r->out);
    return claim_folder_for_rank(r->simulation.team, r->out, error);
}

/* The work is kept as long as a failure outside the states, or in one of them, can be mended. */
static shsd_status run_and_deliver(const sweep *s, const sweep_hooks *hooks, shsd_error *error)
{
    const request *r = s->request;
    json_t *states = NULL;
    TRY(sweep_work(s, hooks, &states, error));
    shsd_status status = states ? deliver(s, states, error) : SHSD_OK;
    if (states && status == SHSD_OK && *r->out)
        sweep_discard_work(s);
    json_decref(states);
    return team_agree(r->simulation.team, status, error);
}

shsd_status sweep_execute(request *r, const sweep_hooks *hooks, shsd_error *error)
{
    static const sweep_hooks none = {0};
    const team *t = r->simulation.team;
    sweep s;
    file_lock lock = {0};
    hooks = hooks ? hooks : &none;
    TRY(team_agree(t, sweep_open(&s, r, "", error), error));
    TRY(team_agree(t, check_states(&s, hooks, error), error));
    shsd_status status = *r->out && team_leads(t) ? prepare_folder(r, &lock, error) : SHSD_OK;
    status = team_agree(t, status, error);
    if (status == SHSD_OK)
        status = run_and_deliver(&s, hooks, error);
    lock_release(&lock);
    return status;
}

shsd_status sweep_or(shsd_status (*single)(request *, shsd_error *), request *r, shsd_error *error)
{
    if (*r->vary)
        return sweep_execute(r, NULL, error);
    if (*r->out)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--out has no effect without --vary; --json gives one state's results");
    return single(r, error);
}
