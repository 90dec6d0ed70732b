#include "api/checkpoint.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "api/user_observer.h"
#include "config/engine.h"
#include "config/potential.h"
#include "config/solids.h"
#include "config/stored.h"
#include "config/world.h"
#include "io/checkpoint/sections.h"
#include "io/checkpoint/solids.h"
#include "io/lock.h"
#include "measure/channel.h"

static shsd_status put_all(archive_writer *out, shsd_simulation *s, const checkpoint_record *record,
                           shsd_error *error)
{
    put_options(out, &s->options);
    if (s->world.species.count == 0)
        put_table(out, &s->world.law.potential);
    put_world(out, &s->world, s->engine.settings.dt, &s->first);
    put_mixture(out, &s->world);
    put_solids(out, s->world.flow.solids);
    put_notes(out, &s->notes);
    if (record) {
        archive_section(out, record->section);
        put_settings(out, record->table, record->owner, NULL);
    }
    for (size_t k = 0; k < s->observer_count; k++)
        put_observer(out, &s->observers[k], &s->world);
    return put_particles(out, &s->world, error);
}

shsd_status checkpoint_save(shsd_simulation *s, const checkpoint_record *record, const char *path,
                            uint64_t *checksum, shsd_error *error)
{
    if (s->failed)
        return FAIL(error, SHSD_BAD_INPUT, "this simulation failed earlier, and cannot be saved");
    const team *t = s->world.team;
    archive_writer out = {0};
    shsd_status status = team_leads(t) ? archive_create(&out, path, error) : SHSD_OK;
    status = team_agree(t, status, error);
    if (status == SHSD_OK)
        status = put_all(&out, s, record, error);
    if (status == SHSD_OK)
        return team_agree(t, archive_commit(&out, checksum, error), error);
    archive_discard(&out);
    return status;
}

/* Of a file that exists, however it is named. */
static uint64_t path_hash(const char *path)
{
    char resolved[PATH_MAX];
    uint64_t hash = 1;
    for (const char *c = realpath(path, resolved) ? resolved : path; *c; c++)
        hash = checksum_add(hash, (unsigned char)*c);
    return hash;
}

/* Its entry; or if there is none, the oldest. */
static known_checkpoint *entry_for(shsd_simulation *s, uint64_t path)
{
    known_checkpoint *entry = s->known;
    while (entry->path != path && entry < s->known + KNOWN_CHECKPOINTS - 1)
        entry++;
    return entry;
}

static void remember(shsd_simulation *s, const char *path, uint64_t checksum)
{
    known_checkpoint latest = {path_hash(path), checksum};
    memmove(s->known + 1, s->known, (size_t)(entry_for(s, latest.path) - s->known) * sizeof latest);
    s->known[0] = latest;
}

/* A checkpoint that this simulation has never loaded or saved is the caller's to replace. */
shsd_status shsd_save(shsd_simulation *simulation, const char *path, shsd_error *error)
{
    NOT_NULL(simulation, error);
    NOT_NULL(path, error);
    file_lock lock = {0};
    if (!lock_take(&lock, path))
        return FAIL(error, SHSD_IO_ERROR, "another run is writing the checkpoint '%.300s'", path);
    uint64_t hash = path_hash(path);
    const known_checkpoint *entry = entry_for(simulation, hash);
    uint64_t checksum = entry->path == hash ? entry->checksum : archive_checksum(path);
    shsd_status status = checkpoint_save(simulation, NULL, path, &checksum, error);
    if (status == SHSD_OK)
        remember(simulation, path, checksum);
    lock_release(&lock);
    return status;
}

static shsd_status take_user_shapes(checkpoint *c, shsd_error *error)
{
    size_t count = user_shape_count(&c->options);
    box b = c->outline.box;
    if (c->options.walls)
        b.fold.y = 0;
    TRY(archive_check(&c->archive, count <= MOST_USER_SHAPES, error));
    TRY(take_shapes(&c->archive, &b, c->shapes, count, error));
    for (size_t k = 0; k < count; k++)
        c->options.user_shapes[k].sampled = c->shapes[k];
    return SHSD_OK;
}

static shsd_status take_outline(checkpoint *c, const char *path, shsd_error *error)
{
    archive_reader *in = &c->archive;
    TRY(archive_open(in, path, error));
    TRY(archive_check(in, archive_find(in, "options"), error));
    TRY(take_settings(in, simulation_options, &c->options, error));
    bool mixed = archive_find(in, "species");
    TRY(take_table(in, &c->table, error));
    if (c->table.table)
        c->options.tabulated = &c->table;
    else if (!mixed) /* a checkpoint must hold its table, and not name a file */
        TRY(archive_check(in, !potential_is_file(c->options.potential), error));
    TRY(take_world(in, &c->outline, &c->dt, error));
    TRY(take_user_shapes(c, error));
    return take_mixture(in, &c->outline, error);
}

shsd_status checkpoint_open(checkpoint *c, const char *path, const team *t, shsd_error *error)
{
    *c = (checkpoint){.options = options_unset()};
    c->options.team = t;
    TRY(team_agree(t, take_outline(c, path, error), error));
    uint64_t leaders = c->archive.checksum;
    team_broadcast(t, &leaders, sizeof leaders);
    shsd_status status = SHSD_OK;
    if (leaders != c->archive.checksum)
        status = FAIL(error, SHSD_BAD_INPUT, "'%.300s' is not the same file on every rank", path);
    return team_agree(t, status, error);
}

void checkpoint_close(checkpoint *c)
{
    archive_close(&c->archive);
    for (size_t k = 0; k < MOST_USER_SHAPES; k++)
        free(c->shapes[k]);
    potential_close(&c->table);
    world_close(&c->outline);
}

shsd_status checkpoint_read_record(checkpoint *c, const checkpoint_record *record,
                                   shsd_error *error)
{
    archive_find(&c->archive, record->section);
    return take_settings(&c->archive, record->table, record->owner, error);
}

static shsd_status load_observer(archive_reader *in, shsd_simulation *s, const char *name,
                                 shsd_error *error)
{
    const observer_type *type = is_user_observer(name) ? &user_observer : observer_type_named(name);
    if (!type || strlen(name) >= OBSERVER_NAME)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the checkpoint '%.300s' has the observer '%s', which this version lacks",
                    in->path, name);
    if (simulation_observer_named(s, name))
        return SHSD_OK;
    observer_plan plan;
    TRY(observer_plan_of(&s->options, type, &s->world, &s->engine.settings, &plan, error));
    snprintf(plan.name, sizeof plan.name, "%s", name);
    TRY(take_observer_plan(in, &plan, error));
    TRY(simulation_add_observer(s, &plan, error));
    return take_observer(in, &s->observers[s->observer_count - 1], &s->world, error);
}

/* Those that the options call for must be there, but for that of a driven channel, which format 1
 * lacks. Any others follow. */
static shsd_status load_observers(archive_reader *in, shsd_simulation *s, shsd_error *error)
{
    const observer_type *type = NULL;
    for (size_t k = 0; (type = observer_wanted(&s->options, &s->world, k)); k++)
        if (type != &channel_observer || archive_find(in, "observer channel"))
            TRY(load_observer(in, s, type->name, error));
    for (const archive_entry *e = in->entries; e < in->entries + in->count; e++)
        if (stored_observer_name(e))
            TRY(load_observer(in, s, stored_observer_name(e), error));
    return SHSD_OK;
}

static shsd_status fill(shsd_simulation *s, void *context, shsd_error *error)
{
    checkpoint *c = context;
    archive_reader *in = &c->archive;
    if (c->options.tabulated) { /* the simulation outlives the checkpoint */
        s->table = c->table;
        s->options.tabulated = &s->table;
        c->table.borrowed = true;
    }
    TRY(world_plan_again(&s->options, &c->outline, &s->world, error));
    TRY(take_state(in, &s->world, &s->first, error));
    TRY(engine_plan(&s->options, &s->world, c->dt, &s->engine.settings, error));
    TRY(take_solid_accounts(in, s->world.flow.solids, error));
    TRY(take_notes(in, &s->notes, error));
    TRY(load_observers(in, s, error));
    return take_particles(in, &s->world, error);
}

shsd_status checkpoint_load(checkpoint *c, shsd_simulation **simulation, shsd_error *error)
{
    return simulation_assemble(&c->options, fill, c, simulation, error);
}

shsd_status shsd_load(const char *path, unsigned threads, shsd_simulation **simulation,
                      shsd_error *error)
{
    if (simulation)
        *simulation = NULL;
    NOT_NULL(path, error);
    uint64_t checksum = archive_checksum(path);
    checkpoint c;
    shsd_status status = checkpoint_open(&c, path, NULL, error);
    if (status == SHSD_OK && threads > 0)
        status = shsd_options_set_number(&c.options, "threads", threads, error);
    if (status == SHSD_OK)
        status = checkpoint_load(&c, simulation, error);
    if (status == SHSD_OK && simulation)
        remember(*simulation, path, checksum);
    checkpoint_close(&c);
    return status;
}
