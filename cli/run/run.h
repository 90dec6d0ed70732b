/* What the files of `shsd run` share. Their functions are collective unless they say otherwise. */
#ifndef CLI_RUN_RUN_H
#define CLI_RUN_RUN_H

#include "api/checkpoint.h"
#include "cli/command.h"
#include "cli/run/spectra.h"
#include "config/start.h"
#include "io/lock.h"
#include "io/trajectory.h"

/* What a checkpoint keeps beside the simulation. There its paths start from the checkpoint's own
 * folder, so that the files can be moved or copied together. */
typedef struct {
    double time, warmup;
    uint64_t warm_up_steps;
    double seconds; /* that the measured steps have taken */
    double checkpoint_every;

    char trajectory[OPTION_TEXT];
    double trajectory_every;
    uint64_t next_frame; /* as a number of measured steps */
    trajectory_mark written;

    char start[OPTION_TEXT];
    uint64_t start_digest; /* of that file; 0 if it is unknown */

    bool extrapolate;
    char precision[OPTION_TEXT];
    uint64_t next_look; /* as a number of measured steps */
    bool forecast_made; /* see shsd_precision_next_look() */
} run_record;

typedef struct {
    char key[RESULT_NAME];
    double share; /* of the value, that its standard error may be */
    shsd_estimate so_far;
    bool reached;
} precision_aim;

typedef struct {
    uint64_t run;         /* what marks them as this run's */
    uint64_t first, last; /* the numbers of the windows whose files are in --out */
} field_files;

typedef struct {
    request *request;
    shsd_simulation *simulation;
    shsd_simulation *finer;  /* with --extrapolate */
    uint64_t measured_steps; /* at the end; with --precision, at most */
    precision_aim aim;
    run_record record;
    trajectory *frames;
    double saved_at; /* by seconds_now() */

    /* The leader's alone */
    file_lock locks[3];     /* of the checkpoint, the trajectory and the output folder */
    uint64_t last_checksum; /* of the checkpoint file, as this run found it or last wrote it */
    field_files fields;
} run;

static inline bool run_leads(const run *u)
{
    return team_leads(u->request->simulation.team);
}

static inline shsd_status run_agree(const run *u, shsd_status status, shsd_error *error)
{
    return team_agree(u->request->simulation.team, status, error);
}

static inline uint64_t run_steps_measured(const run *u)
{
    uint64_t step = shsd_step_count(u->simulation);
    return step > u->record.warm_up_steps ? step - u->record.warm_up_steps : 0;
}

/* ---- precision.c ---- */

/* These two are not collective. The second adds to --measure the observer that gives the result. */
shsd_status precision_check_text(const char *text, shsd_error *error);
shsd_status precision_add_observer(request *r, const world *w, const engine_settings *method,
                                   shsd_error *error);

/* Refuses a result that the run does not measure. */
shsd_status precision_begin(run *u, shsd_error *error);

/* At record.next_look or at the limit: decides whether to go on, and how far. */
shsd_status precision_look(run *u, bool *finished, shsd_error *error);

/* In all, by the last look. */
double precision_steps_needed(const run *u);

/* Fails if the limit came first. */
shsd_status precision_conclude(const run *u, shsd_error *error);

/* ---- finer.c ---- */

const char *finer_path(arena *a, const char *checkpoint_path);

/* These two do nothing without --extrapolate. */
shsd_status finer_catch_up(run *u, shsd_error *error);
shsd_status finer_save(run *u, shsd_error *error);

shsd_status finer_resume(run *u, shsd_error *error);

/* ---- resume.c ---- */

/* Loads --resume, checks the request against it, and fills in what the request leaves out. */
shsd_status resume_run(run *u, shsd_error *error);

/* Writes --checkpoint. */
shsd_status save_run(run *u, shsd_error *error);

/* Whether the file holds this run at this step or before. It is not collective. */
bool is_earlier_checkpoint(const run *u, const char *path);

/* ---- guard.c ---- */

/* Locks the run's files until unlock_files(), and refuses those that another run holds. Call it
 * before any is read; and again once --out exists, since they may lie in it. */
shsd_status lock_files(run *u, shsd_error *error);
void unlock_files(run *u);

/* Refuses a checkpoint or trajectory that cannot be written, or that would destroy something. */
shsd_status guard_files(const run *u, shsd_error *error);

/* ---- field_files.c; these do nothing without --measure fields ---- */

/* These two are not collective. They refuse fields that would go nowhere, or into too many files.
 */
shsd_status field_files_need_folder(const request *r, shsd_error *error);
shsd_status field_files_check(const request *r, double dt, uint64_t steps, shsd_error *error);

/* Finds the files that the run has written before, and refuses to replace another run's. */
shsd_status field_files_open(run *u, shsd_error *error);

/* If they do, each step is to be followed by the next function. */
bool field_files_come_in_time(const run *u);
shsd_status field_files_after_step(run *u, shsd_error *error);

/* For the leader, at the end or at a stop: fields.pvd, and the mean if there is one. */
shsd_status field_files_finish(const run *u, shsd_error *error);

/* ---- steps.c ---- */

/* Those that are left, with their frames and checkpoints. A signal stops them after a step. */
shsd_status take_steps(run *u, shsd_error *error);

/* ---- resolved.c; these are not collective ---- */

/* The simulation's options, with the defaults written out. */
shsd_options resolved_options(const shsd_simulation *s);

/* Puts a copy of the start file in --out, before the run, since the original may change. */
shsd_status resolved_keep_start(const run *u, shsd_error *error);

/* Writes resolved.ini in --out, and the table that it names. */
shsd_status resolved_write(const run *u, shsd_error *error);

/* ---- outcome.c ---- */

shsd_status outcome_prepare(const run *u, shsd_error *error);

/* The results so far, with the fits of any spectra, and extrapolated if that was asked for. */
shsd_status outcome_results(const run *u, arena *a, shsd_results **results, spectra *lines,
                            shsd_error *error);

shsd_status outcome_report(const run *u, shsd_error *error);

#endif
