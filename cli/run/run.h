/* What the files of `shsd run` share. Their functions are collective unless they say otherwise. */
#ifndef CLI_RUN_RUN_H
#define CLI_RUN_RUN_H

#include "api/checkpoint.h"
#include "cli/command.h"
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
} run_record;

typedef struct {
    request *request;
    shsd_simulation *simulation;
    uint64_t measured_steps; /* at the end */
    run_record record;
    trajectory *frames;
    double saved_at; /* by seconds_now() */

    /* The leader's alone */
    file_lock locks[3];     /* of the checkpoint, the trajectory and the output folder */
    uint64_t last_checksum; /* of the checkpoint file, as this run found it or last wrote it */
} run;

static inline bool run_leads(const run *u)
{
    return team_leads(u->request->simulation.team);
}

static inline shsd_status run_agree(const run *u, shsd_status status, shsd_error *error)
{
    return team_agree(u->request->simulation.team, status, error);
}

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

/* ---- steps.c ---- */

/* From now on SIGINT and SIGTERM stop the run at the end of a step. */
void catch_signals(void);

/* Those that are left, with their frames and checkpoints. */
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
shsd_status outcome_report(const run *u, shsd_error *error);

#endif
