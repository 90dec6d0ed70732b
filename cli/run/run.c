/* shsd run: one simulation, from its start or from a checkpoint. */
#include "cli/run/run.h"

#include <string.h>

#include "cli/run/paths.h"
#include "cli/signals.h"
#include "cli/sweep/sweep.h"
#include "config/chains.h"
#include "config/engine.h"
#include "config/time_step.h"
#include "config/world.h"
#include "model/hard_start.h"

static const double USUAL_TIME = 100, USUAL_LIMIT = 1e6, USUAL_FRAME_TIME = 1; /* at kT = 1 */

static const option options[] = {
    {"time", REAL(request, time, 1e-12, 1e15),
     HELP("T", "the measured time, in all (default: 100 / sqrt(kT)); with --precision, its limit "
               "(default: 1e6 / sqrt(kT))")},
    {"warmup", REAL(request, warmup, 0, 1e15),
     HELP("T", "the time before it (default: long enough to settle)")},
    {"precision", TEXT(request, precision), .check = precision_check_text,
     HELP("KEY=X%", "run until that result's standard error is at most X% of it")},
    {"extrapolate", FLAG(request, extrapolate),
     HELP(NULL, "give the results in the limit of a vanishing step, at four times the cost")},
    VARY_OPTION,
    {"out", TEXT(request, out),
     HELP("DIR", "a folder for summary.json, resolved.ini, the fields, and a CSV file and a plot "
                 "of each curve")},
    {"trajectory", TEXT(request, trajectory), .check = trajectory_check_name,
     HELP("FILE", "frames of the measured time, as FILE.xyz or FILE.lammpstrj")},
    {"trajectory-every", REAL(request, trajectory_every, 1e-12, 1e15),
     HELP("T", "the time between them (default: 1 / sqrt(kT))")},
    {"checkpoint", TEXT(request, checkpoint),
     HELP("FILE", "where to save the run, also on SIGINT or SIGTERM and at its end")},
    {"checkpoint-every", REAL(request, checkpoint_every, 1e-12, 1e15),
     HELP("T", "the time between checkpoints (default: ten minutes of the clock)")},
    {"resume", TEXT(request, resume),
     HELP("FILE", "go on from a checkpoint, and by default keep saving to it")},
    {0},
};

static shsd_status refuse_idle_options(const request *r, shsd_error *error)
{
    TRY(refuse_idle_settings(&r->simulation, error));
    if (r->trajectory_every > 0 && !*r->trajectory)
        return FAIL(error, SHSD_BAD_INPUT, "--trajectory-every has no effect without --trajectory");
    if (r->checkpoint_every > 0 && !*r->checkpoint)
        return FAIL(error, SHSD_BAD_INPUT, "--checkpoint-every has no effect without --checkpoint");
    if (r->extrapolate && *r->trajectory)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--extrapolate combines the averages of two runs, and has no frames: for a "
                    "--trajectory without the bias of a step, use --engine exact");
    return SHSD_OK;
}

static shsd_status plan_steps(run *u, const world *w, double dt, shsd_error *error)
{
    request *r = u->request;
    if (r->time == 0)
        r->time = (*r->precision ? USUAL_LIMIT : USUAL_TIME) / sqrt(w->temperature);
    if (r->trajectory_every == 0 && *r->trajectory)
        r->trajectory_every = USUAL_FRAME_TIME / sqrt(w->temperature);
    TRY(count_steps_in("time", r->time, dt, &u->measured_steps, error));
    if (u->measured_steps == 0)
        return FAIL(error, SHSD_BAD_INPUT, "--time %g is less than one step: --dt is %g", r->time,
                    dt);
    if (!isnan(r->warmup))
        TRY(count_steps_in("warmup", r->warmup, dt, &u->record.warm_up_steps, error));
    if (w->step > u->record.warm_up_steps + u->measured_steps)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--time is the measured time in all, and the checkpoint has reached %.9g: give "
                    "that or more",
                    (double)(w->step - u->record.warm_up_steps) * dt);
    return field_files_check(r, dt, u->measured_steps, error);
}

/* It takes about 20 microseconds a particle at phi = 0.45, and comes before any progress line. */
static bool start_is_slow(const shsd_options *given, const world *w)
{
    bool all_random = start_is_random(given->start);
    return has_hard_core(w) && w->count >= 50000 && (all_random || given->crystal_fraction > 0);
}

static shsd_status check_plan(run *u, const world *w, const engine_settings *method,
                              shsd_error *error)
{
    TRY(precision_add_observer(u->request, w, method, error));
    TRY(refuse_idle_options(u->request, error));
    if (u->request->extrapolate)
        TRY(check_extrapolation(w, method, error));
    return plan_steps(u, w, method->dt, error);
}

/* All that can be refused without placing particles, which is slow if they are many. */
static shsd_status check_request(run *u, shsd_error *error)
{
    world w;
    engine_settings method;
    const shsd_options *given = &u->request->simulation;
    shsd_status status = world_plan(given, &w, error);
    if (status == SHSD_OK)
        status = engine_plan(given, &w, given->dt, &method, error);
    if (status == SHSD_OK)
        status = check_plan(u, &w, &method, error);
    size_t slow_count = status == SHSD_OK && start_is_slow(given, &w) ? w.count : 0;
    world_close(&w);
    TRY(run_agree(u, status, error));
    TRY(guard_files(u, error));
    if (slow_count && !u->request->quiet)
        tell("placing %zu hard cores; a dense fluid takes about 2 s for each 100,000", slow_count);
    return SHSD_OK;
}

static shsd_status begin(run *u, shsd_error *error)
{
    request *r = u->request;
    r->simulation.shortest_time = fmin(r->time > 0 ? r->time : INFINITY,
                                       r->trajectory_every > 0 ? r->trajectory_every : INFINITY);
    TRY(check_request(u, error));
    TRY(shsd_create(&r->simulation, &u->simulation, error));
    if (r->extrapolate)
        TRY(shsd_create_finer(&r->simulation, u->simulation, &u->finer, error));
    if (isnan(r->warmup))
        r->warmup = shsd_settling_time(u->simulation);
    if (start_is_file(r->simulation.start) && (*r->out || *r->checkpoint) && run_leads(u)) {
        memcpy(u->record.start, r->simulation.start, OPTION_TEXT);
        u->record.start_digest = file_digest(u->record.start, NULL);
    }
    return plan_steps(u, &u->simulation->world, shsd_time_step(u->simulation), error);
}

static shsd_status begin_again(run *u, shsd_error *error)
{
    TRY(resume_run(u, error));
    TRY(field_files_need_folder(u->request, error));
    TRY(refuse_idle_options(u->request, error));
    TRY(plan_steps(u, &u->simulation->world, shsd_time_step(u->simulation), error));
    return guard_files(u, error);
}

static shsd_status simulate(run *u, shsd_error *error)
{
    request *r = u->request;
    if (*r->checkpoint || *r->resume || *r->trajectory || r->simulation.fields_every > 0)
        signals_catch();
    TRY(lock_files(u, error));
    TRY(*r->resume ? begin_again(u, error) : begin(u, error));
    TRY(precision_begin(u, error));
    if (*r->out)
        TRY(outcome_prepare(u, error));
    TRY(lock_files(u, error));
    TRY(field_files_open(u, error));
    if (*r->out)
        TRY(run_agree(u, run_leads(u) ? resolved_keep_start(u, error) : SHSD_OK, error));
    const shsd_simulation *weightier = u->finer ? u->finer : u->simulation;
    for (size_t k = 0; shsd_note(weightier, k); k++)
        add_note(r, shsd_note(weightier, k));
    shsd_error unrelaxed;
    if (explain_unrelaxed_chains(&r->simulation, &weightier->world, r->warmup, &unrelaxed))
        add_note(r, arena_format(&r->memory, "%s", unrelaxed.message));
    TRY(take_steps(u, error));
    TRY(outcome_report(u, error));
    return precision_conclude(u, error);
}

/* The file is then no part of the command that repeats the run, since it may change. */
static shsd_status take_run_file(request *r, shsd_error *error)
{
    if (r->word_count > 1)
        return FAIL(error, SHSD_BAD_INPUT, "give one run file, not both '%.200s' and '%.200s'",
                    r->words[0], r->words[1]);
    size_t files = r->word_count;
    r->word_count = 0;
    return files ? read_run_file(r, r->words[0], error) : SHSD_OK;
}

static shsd_status check_state(request *state, shsd_error *error)
{
    state->checkpoint_every = 0; /* its checkpoint comes later */
    state->quiet = true;
    return check_request(&(run){.request = state}, error);
}

static shsd_status give_files(request *state, const char *folder, const char *checkpoint_path,
                              shsd_error *error)
{
    bool begun = has_contents(checkpoint_path);
    if (begun && state->extrapolate && !has_contents(finer_path(&state->memory, checkpoint_path)))
        begun =
            remove(checkpoint_path) != 0; /* it was killed at its start, between the two files */
    TRY(set_path(state->out, folder, error));
    return set_path(begun ? state->resume : state->checkpoint, checkpoint_path, error);
}

static shsd_status run_sweep(request *r, shsd_error *error)
{
    if (*r->checkpoint || *r->resume)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--vary takes no --checkpoint or --resume: a sweep keeps its checkpoints in "
                    "--out, and the same command goes on from them");
    if (*r->trajectory)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--vary takes no --trajectory, since a file holds one state: run that state "
                    "alone");
    if (r->checkpoint_every > 0 && !*r->out)
        return FAIL(error, SHSD_BAD_INPUT, "--checkpoint-every has no effect without --out");
    return sweep_execute(r, &(sweep_hooks){check_state, give_files}, error);
}

static shsd_status execute(request *r, shsd_error *error)
{
    run u = {.request = r};
    TRY(run_agree(&u, take_run_file(r, error), error));
    TRY(field_files_need_folder(r, error));
    if (*r->vary)
        return run_sweep(r, error);
    shsd_status status = simulate(&u, error);
    unlock_files(&u);
    shsd_free(u.simulation);
    shsd_free(u.finer);
    return status;
}

const command run_command = {
    .name = "run",
    .purpose = "Simulates one fluid.",
    .usage = "[FILE.ini] STATE (--particles N | --box L) [OPTION ...]",
    .example = "--phi 1 --chi 1 --particles 1000",
    .takes_words = true,
    .options = options,
    .execute = execute,
};
