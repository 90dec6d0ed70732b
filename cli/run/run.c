/* shsd run: one simulation, from its start or from a checkpoint. */
#include "cli/run/run.h"

#include <string.h>

#include "cli/run/paths.h"
#include "config/engine.h"
#include "config/world.h"
#include "io/number.h"
#include "model/hard_start.h"

static const double MOST_STEPS = 1e12;
static const double USUAL_TIME = 100, USUAL_FRAME_TIME = 1; /* at kT = 1 */

static const option options[] = {
    {"time", REAL(request, time, 1e-12, 1e15),
     HELP("T", "the measured time, in all (default: 100 / sqrt(kT))")},
    {"warmup", REAL(request, warmup, 0, 1e15),
     HELP("T", "the time before it (default: long enough to settle)")},
    {"out", TEXT(request, out),
     HELP("DIR", "a folder for summary.json, resolved.ini, and a CSV file and a plot of each "
                 "curve")},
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
    return SHSD_OK;
}

static shsd_status count_steps(const char *name, double time, double dt, uint64_t *steps,
                               shsd_error *error)
{
    double count = round(time / dt);
    if (count > MOST_STEPS)
        return FAIL(error, SHSD_BAD_INPUT,
                    "a %s of %g takes %.3g steps of %g, and the limit is %s steps: give a shorter "
                    "--%s or a longer --dt",
                    name, time, count, dt, format_number(MOST_STEPS).text, name);
    *steps = (uint64_t)count;
    return SHSD_OK;
}

static shsd_status plan_steps(run *u, const world *w, double dt, shsd_error *error)
{
    request *r = u->request;
    if (r->time == 0)
        r->time = USUAL_TIME / sqrt(w->temperature);
    if (r->trajectory_every == 0 && *r->trajectory)
        r->trajectory_every = USUAL_FRAME_TIME / sqrt(w->temperature);
    TRY(count_steps("time", r->time, dt, &u->measured_steps, error));
    if (u->measured_steps == 0)
        return FAIL(error, SHSD_BAD_INPUT, "--time %g is less than one step: --dt is %g", r->time,
                    dt);
    if (!isnan(r->warmup))
        TRY(count_steps("warmup", r->warmup, dt, &u->record.warm_up_steps, error));
    if (w->step > u->record.warm_up_steps + u->measured_steps)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--time is the measured time in all, and the checkpoint has reached %.9g: give "
                    "that or more",
                    (double)(w->step - u->record.warm_up_steps) * dt);
    return SHSD_OK;
}

/* It takes about 20 microseconds a particle at phi = 0.45, and comes before any progress line. */
static bool start_is_slow(const shsd_options *given, const world *w)
{
    bool all_random = !*given->start || strcmp(given->start, "random") == 0;
    return has_hard_core(w) && w->count >= 50000 && (all_random || given->crystal_fraction > 0);
}

/* All that can be refused without placing particles, which is slow if they are many. */
static shsd_status check_request(run *u, shsd_error *error)
{
    TRY(refuse_idle_options(u->request, error));
    world w;
    engine_settings method;
    const shsd_options *given = &u->request->simulation;
    shsd_status status = world_plan(given, &w, error);
    if (status == SHSD_OK)
        status = engine_plan(given, &w, given->dt, &method, error);
    if (status == SHSD_OK)
        status = plan_steps(u, &w, method.dt, error);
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
    TRY(refuse_idle_options(u->request, error));
    TRY(plan_steps(u, &u->simulation->world, shsd_time_step(u->simulation), error));
    return guard_files(u, error);
}

static shsd_status simulate(run *u, shsd_error *error)
{
    request *r = u->request;
    if (*r->checkpoint || *r->resume || *r->trajectory)
        catch_signals();
    TRY(lock_files(u, error));
    TRY(*r->resume ? begin_again(u, error) : begin(u, error));
    if (*r->out)
        TRY(outcome_prepare(u, error));
    TRY(lock_files(u, error));
    if (*r->out)
        TRY(run_agree(u, run_leads(u) ? resolved_keep_start(u, error) : SHSD_OK, error));
    for (size_t k = 0; shsd_note(u->simulation, k); k++)
        add_note(r, shsd_note(u->simulation, k));
    TRY(take_steps(u, error));
    return outcome_report(u, error);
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

static shsd_status execute(request *r, shsd_error *error)
{
    run u = {.request = r};
    TRY(run_agree(&u, take_run_file(r, error), error));
    shsd_status status = simulate(&u, error);
    unlock_files(&u);
    shsd_free(u.simulation);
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
