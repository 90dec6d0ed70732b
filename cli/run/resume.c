/* Saving and resuming a run. Options that are given again must agree with the stored ones. */
#include <string.h>

#include "api/user_observer.h"
#include "cli/run/paths.h"
#include "cli/run/run.h"
#include "config/pair_laws.h"
#include "config/potential.h"
#include "io/checkpoint/table.h"
#include "io/number.h"

#define COUNT(field) WHOLE(run_record, field, 0, 0x1p64)

static const option record_fields[] = {
    {"time", REAL(run_record, time, 0, 1e15)},
    {"warmup", REAL(run_record, warmup, 0, INFINITY)},
    {"seconds", REAL(run_record, seconds, 0, 1e15)},
    {"checkpoint-every", REAL(run_record, checkpoint_every, 0, 1e15)},
    {"trajectory", TEXT(run_record, trajectory), .check = trajectory_check_name, HELP("FILE", "")},
    {"trajectory-every", REAL(run_record, trajectory_every, 0, 1e15)},
    {"next-frame", COUNT(next_frame)},
    {"trajectory-bytes", COUNT(written.bytes)},
    {"trajectory-checksum", COUNT(written.checksum)},
    {"start", TEXT(run_record, start), HELP("FILE", "")},
    {"start-digest", COUNT(start_digest)},
    {"extrapolate", FLAG(run_record, extrapolate)},
    {"precision", TEXT(run_record, precision), .check = precision_check_text, HELP("KEY=X%", "")},
    {"next-look", COUNT(next_look)},
    {"forecast-made", FLAG(run_record, forecast_made)},
    {0},
};

static checkpoint_record section_for(run_record *record)
{
    return (checkpoint_record){"run", record_fields, record};
}

static shsd_status store_paths(const run *u, run_record *record, shsd_error *error)
{
    const request *r = u->request;
    arena a = {0};
    shsd_status status =
        set_path(record->trajectory, path_seen_from(&a, r->checkpoint, r->trajectory), error);
    if (status == SHSD_OK)
        status = set_path(record->start, path_seen_from(&a, r->checkpoint, u->record.start), error);
    arena_release(&a);
    return status;
}

shsd_status save_run(run *u, shsd_error *error)
{
    const request *r = u->request;
    run_record record = u->record;
    record.time = r->time;
    record.warmup = r->warmup;
    record.checkpoint_every = r->checkpoint_every;
    record.trajectory_every = r->trajectory_every;
    record.extrapolate = r->extrapolate;
    memcpy(record.precision, r->precision, OPTION_TEXT);
    TRY(run_agree(u, store_paths(u, &record, error), error));
    checkpoint_record section = section_for(&record);
    return checkpoint_save(u->simulation, &section, r->checkpoint, &u->last_checksum, error);
}

static shsd_status refuse_change(const request *r, const char *name, const char *given,
                                 const char *stored, shsd_error *error)
{
    return FAIL(error, SHSD_BAD_INPUT,
                "--%s %.120s is not what the checkpoint '%.120s' was made with (%.120s), and a run "
                "cannot change on the way: leave it out, or start a new run",
                name, given, r->resume, stored);
}

static const char *last_part(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* Files are compared by their contents, or by name if one cannot be read. */
static shsd_status check_same_file(const request *r, const char *name, const char *given,
                                   const char *stored, uint64_t given_digest,
                                   uint64_t stored_digest, shsd_error *error)
{
    if (given_digest && stored_digest)
        return given_digest == stored_digest
                   ? SHSD_OK
                   : refuse_change(r, name, given, "a file with other contents", error);
    return strcmp(last_part(given), last_part(stored)) == 0
               ? SHSD_OK
               : refuse_change(r, name, given, stored, error);
}

static shsd_status check_same_tables(const run *u, const option *o, const char *stored,
                                     shsd_error *error)
{
    const shsd_options *asked = &u->request->simulation;
    shsd_options given = u->simulation->options;
    given.tabulated = NULL;
    if (*asked->potential)
        memcpy(given.potential, asked->potential, OPTION_TEXT);
    if (*asked->pair_potential)
        memcpy(given.pair_potential, asked->pair_potential, OPTION_TEXT);
    world trial = {.species = u->simulation->world.species};
    trial.species.laws = NULL, trial.species.of = NULL;
    uint64_t digest = laws_plan(&given, NULL, &trial, NULL) == SHSD_OK ? tables_digest(&trial) : 0;
    world_close(&trial);
    return check_same_file(u->request, o->name, option_value(o, asked).text, stored, digest,
                           tables_digest(&u->simulation->world), error);
}

/* --precision may have added one to the end of --measure. */
static bool is_before_added_observer(const run *u, const option *o, const char *now,
                                     const char *then)
{
    const char *comma = strrchr(then, ',');
    return *u->record.precision && strcmp(o->name, "measure") == 0 && comma &&
           strlen(now) == (size_t)(comma - then) && strncmp(now, then, strlen(now)) == 0;
}

static shsd_status check_same_option(run *u, const option *o, const shsd_options *stored,
                                     shsd_error *error)
{
    const request *r = u->request;
    option_text now = option_value(o, &r->simulation), then = option_value(o, stored);
    if (is_listed(o->name, "potential pair-potential") && potential_is_file(now.text) &&
        tables_digest(&u->simulation->world))
        return check_same_tables(u, o, then.text, error);
    if (strcmp(o->name, "start") == 0 && start_is_file(now.text) && start_is_file(then.text)) {
        uint64_t digest = file_digest(now.text, NULL);
        if (digest)
            memcpy(u->record.start, now.text, OPTION_TEXT);
        return check_same_file(r, "start", now.text, then.text, digest, u->record.start_digest,
                               error);
    }
    if (strcmp(now.text, then.text) == 0 || is_before_added_observer(u, o, now.text, then.text))
        return SHSD_OK;
    bool unset = option_is_zero(o, stored) && o->kind != AS_CHOICE && o->least > 0;
    return refuse_change(r, o->name, now.text, unset || !*then.text ? "none" : then.text, error);
}

static shsd_status check_same_options(run *u, shsd_error *error)
{
    shsd_options stored = resolved_options(u->simulation);
    for (const option *o = simulation_options; o->name; o++)
        if (was_given(u->request, o->name))
            TRY(check_same_option(u, o, &stored, error));
    return SHSD_OK;
}

/* A checkpoint from the library has no plan. Its unmeasured steps count as the warm-up. */
static double unmeasured_time(shsd_simulation *s)
{
    const observer *pressure = simulation_observer_named(s, "pressure");
    uint64_t measured = pressure->series->rows * pressure->interval + pressure->waited;
    return (double)(shsd_step_count(s) - measured) * shsd_time_step(s);
}

static shsd_status adopt_times(run *u, shsd_error *error)
{
    request *r = u->request;
    double warmup = u->record.time > 0 ? u->record.warmup : unmeasured_time(u->simulation);
    double dt = shsd_time_step(u->simulation);
    if (!isnan(r->warmup) && round(r->warmup / dt) != round(warmup / dt))
        return refuse_change(r, "warmup", format_number(r->warmup).text, format_number(warmup).text,
                             error);
    r->warmup = warmup;
    if (r->time == 0 && (!*r->precision || *u->record.precision)) /* or else it was no limit */
        r->time = u->record.time;
    if (r->checkpoint_every == 0)
        r->checkpoint_every = u->record.checkpoint_every;
    return *r->checkpoint ? SHSD_OK : set_path(r->checkpoint, r->resume, error);
}

/* Another --precision begins its looks again, from here. */
static shsd_status adopt_aims(run *u, shsd_error *error)
{
    request *r = u->request;
    run_record *record = &u->record;
    if (was_given(r, "extrapolate") && r->extrapolate != record->extrapolate)
        return refuse_change(r, "extrapolate", r->extrapolate ? "true" : "false",
                             r->extrapolate ? "false" : "true", error);
    r->extrapolate = record->extrapolate;
    if (!*r->precision)
        memcpy(r->precision, record->precision, OPTION_TEXT);
    if (strcmp(r->precision, record->precision) != 0) {
        record->next_look = 0;
        record->forecast_made = false;
    }
    return r->extrapolate ? finer_resume(u, error) : SHSD_OK;
}

/* A trajectory under another name is either the old file, moved, or a new one that begins here. */
static shsd_status adopt_trajectory(run *u, shsd_error *error)
{
    request *r = u->request;
    run_record *record = &u->record;
    if (!*r->trajectory)
        memcpy(r->trajectory, record->trajectory, OPTION_TEXT);
    bool renamed = *r->trajectory && !same_path(&r->memory, r->trajectory, record->trajectory);
    bool is_new = renamed && !has_contents(r->trajectory);
    team_broadcast(r->simulation.team, &is_new, sizeof is_new);
    if (is_new && record->written.bytes > 0)
        tell("warning: '%s' begins at the checkpoint; the earlier frames were written to '%s'",
             r->trajectory, record->trajectory);
    if (is_new) {
        record->written = (trajectory_mark){0};
        record->next_frame = 0;
    }
    if (r->trajectory_every == 0)
        r->trajectory_every = record->trajectory_every;
    if (record->written.bytes == 0)
        return SHSD_OK;
    if (r->trajectory_every != record->trajectory_every)
        return refuse_change(r, "trajectory-every", format_number(r->trajectory_every).text,
                             format_number(record->trajectory_every).text, error);
    if (strcmp(strrchr(r->trajectory, '.'), strrchr(record->trajectory, '.')) != 0)
        return refuse_change(r, "trajectory", r->trajectory, "a name with another ending", error);
    return SHSD_OK;
}

static shsd_status load_record(run *u, checkpoint *c, shsd_error *error)
{
    arena *a = &u->request->memory;
    run_record *record = &u->record;
    const char *origin = u->request->resume;
    checkpoint_record section = section_for(record);
    TRY(checkpoint_read_record(c, &section, error));
    TRY(archive_check(&c->archive, *record->trajectory || record->written.bytes == 0, error));
    TRY(set_path(record->trajectory, path_seen_here(a, origin, record->trajectory), error));
    return set_path(record->start, path_seen_here(a, origin, record->start), error);
}

static shsd_status load(run *u, checkpoint *c, shsd_error *error)
{
    const request *r = u->request;
    TRY(checkpoint_open(c, r->resume, r->simulation.team, error));
    TRY(run_agree(u, load_record(u, c, error), error));
    c->options.threads = r->simulation.threads;
    c->options.simd = r->simulation.simd;
    return checkpoint_load(c, &u->simulation, error);
}

shsd_status resume_run(run *u, shsd_error *error)
{
    checkpoint c;
    shsd_status status = load(u, &c, error);
    checkpoint_close(&c);
    TRY(status);
    TRY(user_observers_ready(u->simulation, error));
    TRY(run_agree(u, run_leads(u) ? check_same_options(u, error) : SHSD_OK, error));
    u->request->simulation = u->simulation->options;
    TRY(adopt_times(u, error));
    TRY(adopt_aims(u, error));
    return run_agree(u, adopt_trajectory(u, error), error);
}

static bool has_same_options(checkpoint *c, const shsd_simulation *s)
{
    c->options.threads = s->options.threads;
    c->options.simd = s->options.simd;
    if (!options_agree(&c->options, &s->options))
        return false;
    if (s->world.species.count)
        return tables_digest(&c->outline) == tables_digest(&s->world);
    if (!c->options.tabulated || !s->options.tabulated)
        return !c->options.tabulated && !s->options.tabulated;
    return table_digest(c->options.tabulated) == table_digest(s->options.tabulated);
}

bool is_earlier_checkpoint(const run *u, const char *path)
{
    checkpoint c;
    run_record record = {0};
    checkpoint_record section = section_for(&record);
    bool earlier =
        checkpoint_open(&c, path, NULL, NULL) == SHSD_OK &&
        checkpoint_read_record(&c, &section, NULL) == SHSD_OK &&
        c.outline.step <= shsd_step_count(u->simulation) && record.warmup == u->request->warmup &&
        record.start_digest == u->record.start_digest && has_same_options(&c, u->simulation);
    checkpoint_close(&c);
    return earlier;
}
