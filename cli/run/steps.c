/* The steps of a run, and what is due between them: frames, checkpoints, and a stop. */
#include "cli/run/run.h"
#include "cli/signals.h"
#include "cli/task.h"
#include "validate/jobs/clock.h"

static const double USUAL_SAVING_SECONDS = 600;

static uint64_t steps_in(double time, const run *u)
{
    return (uint64_t)fmax(1, fmin(round(time / shsd_time_step(u->simulation)), 0x1p62));
}

static double time_of(uint64_t steps, const run *u)
{
    return (double)steps * shsd_time_step(u->simulation);
}

/* The frames reach the disk before the checkpoint that counts them does. */
static shsd_status save(run *u, shsd_error *error)
{
    if (!*u->request->checkpoint)
        return SHSD_OK;
    if (u->frames)
        TRY(trajectory_sync(u->frames, &u->record.written, error));
    TRY(save_run(u, error));
    TRY(finer_save(u, error));
    u->saved_at = seconds_now();
    return SHSD_OK;
}

static shsd_status write_frame_if_due(run *u, shsd_error *error)
{
    uint64_t step = shsd_step_count(u->simulation), measured = step - u->record.warm_up_steps;
    if (!u->frames || step < u->record.warm_up_steps || measured < u->record.next_frame)
        return SHSD_OK;
    uint64_t every = steps_in(u->request->trajectory_every, u);
    if (measured % every != 0)
        return SHSD_OK;
    u->record.next_frame = measured + 1;
    TRY(trajectory_write(u->frames, &u->simulation->world, time_of(measured, u), error));
    /* With the first frame a checkpoint can tell this file from another run's. */
    return u->record.written.bytes == 0 ? save(u, error) : SHSD_OK;
}

static shsd_status stop(const run *u, int signal_number, shsd_error *error)
{
    const request *r = u->request;
    uint64_t step = shsd_step_count(u->simulation);
    bool warm = step >= u->record.warm_up_steps;
    TRY(run_agree(u, warm && run_leads(u) ? field_files_finish(u, error) : SHSD_OK, error));
    const char *where = arena_format(
        &u->request->memory, "stopped by %s at time %.9g of the %s", signal_name(signal_number),
        time_of(step - (warm ? u->record.warm_up_steps : 0), u), warm ? "measurement" : "warm-up");
    if (!*r->checkpoint)
        return FAIL(error, SHSD_IO_ERROR, "%s; a run with --checkpoint could have gone on", where);
    return FAIL(error, SHSD_IO_ERROR, "%s; to go on, give --resume the checkpoint '%.300s'", where,
                r->checkpoint);
}

/* A signal or the timer may reach one rank only, so the ranks agree after every step. The warm-up
 * ends with a checkpoint, so an earlier one is known to have no frames. */
static shsd_status after_step(run *u, shsd_error *error)
{
    enum { GO_ON, SAVE }; /* below the numbers of the signals */
    uint64_t step = shsd_step_count(u->simulation);
    if (step == u->record.warm_up_steps)
        TRY(save(u, error));
    TRY(write_frame_if_due(u, error));
    TRY(field_files_after_step(u, error));
    if (step == u->record.warm_up_steps + u->measured_steps)
        return save(u, error);

    double every = u->request->checkpoint_every;
    bool due = every > 0 ? step % steps_in(every, u) == 0
                         : seconds_now() - u->saved_at > USUAL_SAVING_SECONDS;
    int caught = signal_caught();
    int decision = (int)team_largest(u->request->simulation.team, caught ? caught
                                                                  : due  ? SAVE
                                                                         : GO_ON);
    if (decision != GO_ON)
        TRY(save(u, error));
    return decision > SAVE ? stop(u, decision, error) : SHSD_OK;
}

static shsd_status advance(run *u, uint64_t steps, bool measured, shsd_error *error)
{
    double before = seconds_now();
    TRY((measured ? shsd_run : shsd_warm_up)(u->simulation, steps, error));
    TRY(finer_catch_up(u, error));
    u->record.seconds += measured ? seconds_now() - before : 0;
    return SHSD_OK;
}

static shsd_status take_piece(void *subject, uint64_t steps, bool measured, shsd_error *error)
{
    run *u = subject;
    if (!u->frames && !*u->request->checkpoint && !field_files_come_in_time(u))
        return advance(u, steps, measured, error);
    for (uint64_t done = 0; done < steps; done++) {
        TRY(advance(u, 1, measured, error));
        TRY(after_step(u, error));
    }
    return SHSD_OK;
}

/* A later checkpoint of the run may have gone on in the same file. */
static shsd_status refuse_losing_frames(const run *u, shsd_error *error)
{
    const request *r = u->request;
    uint64_t every = steps_in(r->trajectory_every, u);
    uint64_t due = u->measured_steps / every - (u->record.next_frame - 1) / every;
    uint64_t found =
        trajectory_frames_after(r->trajectory, u->record.written, &u->simulation->world);
    if (found <= due)
        return SHSD_OK;
    return FAIL(error, SHSD_BAD_INPUT,
                "'%.300s' goes on beyond --time %g, and %ju of its frames would be lost: resume a "
                "later checkpoint, or give a longer --time or a new --trajectory",
                r->trajectory, r->time, (uintmax_t)(found - due));
}

static shsd_status open_frames(run *u, shsd_error *error)
{
    const request *r = u->request;
    if (!*r->trajectory)
        return SHSD_OK;
    if (u->record.written.bytes == 0)
        return trajectory_create(r->trajectory, r->simulation.team, &u->frames, error);
    TRY(run_agree(u, run_leads(u) ? refuse_losing_frames(u, error) : SHSD_OK, error));
    return trajectory_resume(r->trajectory, u->record.written, r->simulation.team, &u->frames,
                             error);
}

static shsd_status go_until(run *u, uint64_t measured_steps, double expected, shsd_error *error)
{
    task t = {.step = take_piece,
              .subject = u,
              .warm_up_steps = u->record.warm_up_steps,
              .measured_steps = measured_steps,
              .steps_before = shsd_step_count(u->simulation),
              .steps_expected = (double)u->record.warm_up_steps + expected,
              .member = u->request->member,
              .quiet = u->request->quiet || !run_leads(u)};
    return task_run(&t, error);
}

/* The looks fall on steps that the data decide, and never the clock. A look that a restart repeats
 * comes out the same. */
static shsd_status go_until_precise(run *u, shsd_error *error)
{
    for (bool finished = false; !finished;) {
        uint64_t look = u->record.next_look, limit = u->measured_steps;
        TRY(go_until(u, look < limit ? look : limit, fmin(precision_steps_needed(u), (double)limit),
                     error));
        TRY(precision_look(u, &finished, error));
    }
    return save(u, error);
}

/* The first checkpoint shows at once whether one can be written, and precedes every frame. */
static shsd_status go(run *u, shsd_error *error)
{
    TRY(open_frames(u, error));
    TRY(finer_catch_up(u, error));
    TRY(save(u, error));
    TRY(write_frame_if_due(u, error));
    return *u->request->precision ? go_until_precise(u, error)
                                  : go_until(u, u->measured_steps, 0, error);
}

shsd_status take_steps(run *u, shsd_error *error)
{
    shsd_status status = go(u, error);
    shsd_status closed = trajectory_close(u->frames, status == SHSD_OK ? error : NULL);
    u->frames = NULL;
    if (status != SHSD_OK)
        return status;
    if (!u->request->member) /* whose sweep has other states to stop */
        signals_release();
    return closed;
}
