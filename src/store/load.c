#include "base/status.h"
#include "setup.h"
#include "store/sections.h"

static const double MOST_STEPS = 0x1p56;

/* Nothing is allocated on the word of `count` until the file is seen to hold so many. */
static shsd_status take_world(checkpoint *c, shsd_error *error)
{
    archive_reader *in = &c->archive;
    archive_find(in, "world");
    c->count = take_word(in);
    c->side = take_vec(in);
    c->dt = take_real(in);
    c->temperature = take_real(in);
    c->step = take_word(in);
    bool sound = is_within((double)c->count, 2, 2e9) && is_within(c->dt, 1e-30, 1e30) &&
                 is_within(c->temperature, 1e-6, 1e6) && (double)c->step < MOST_STEPS;
    for (int axis = 0; axis < 3; axis++)
        sound = sound && is_within(c->side.at[axis], 1e-3, 1e6);
    TRY(archive_check(in, sound, error));
    archive_find(in, "particles");
    return archive_check(in, in->left / PARTICLE_WORDS >= c->count, error);
}

static shsd_status take_outline(checkpoint *c, const char *path, shsd_error *error)
{
    archive_reader *in = &c->archive;
    TRY(archive_open(in, path, error));
    TRY(archive_check(in, archive_find(in, "options"), error));
    TRY(take_settings(in, simulation_options, &c->options, error));
    TRY(take_table(in, &c->table, error));
    if (c->table.table)
        c->options.tabulated = &c->table;
    else /* a checkpoint never leads to another file */
        TRY(archive_check(in, !potential_is_file(c->options.potential), error));
    return take_world(c, error);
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
    potential_close(&c->table);
}

shsd_status checkpoint_read_record(checkpoint *c, const checkpoint_record *record,
                                   shsd_error *error)
{
    archive_find(&c->archive, record->section);
    return take_settings(&c->archive, record->table, record->owner, error);
}

/* The stored box and step stand in for the start and the defaults that they came from. */
static shsd_status plan_world(checkpoint *c, world *w, shsd_error *error)
{
    shsd_options sized = c->options;
    snprintf(sized.start, sizeof sized.start, "./checkpoint"); /* a file, which fixes the size */
    sized.box = c->side;
    sized.stored_count = c->count;
    sized.dt = c->dt;
    sized.temperature = c->temperature;
    TRY(world_plan(&sized, w, error));
    w->step = c->step;
    if (w->law.potential.table == c->table.table) {
        w->law.potential.borrowed = false;
        c->table.borrowed = true;
    }
    return SHSD_OK;
}

static shsd_status take_balance(archive_reader *in, shsd_simulation *s, shsd_error *error)
{
    archive_find(in, "balance");
    s->world.boost = take_vec(in);
    s->first_energy = take_real(in);
    s->first_momentum = take_vec(in);
    uint64_t sources = take_word(in);
    TRY(archive_check(in, sources <= SOURCES && vec_norm(s->world.boost) < 1e6, error));
    for (size_t source = 0; source < sources; source++) {
        take_sums(in, s->world.received.from[source].momentum, 3);
        take_sums(in, &s->world.received.from[source].energy, 1);
    }
    return archive_check(in, true, error);
}

static shsd_status take_notes(archive_reader *in, shsd_simulation *s, shsd_error *error)
{
    archive_find(in, "notes");
    for (; in->left > 0 && s->note_count < MOST_NOTES; s->note_count++)
        take_text(in, s->notes[s->note_count].message, sizeof s->notes->message);
    return archive_check(in, true, error);
}

static shsd_status plan(shsd_simulation *s, void *context, shsd_error *error)
{
    checkpoint *c = context;
    TRY(plan_world(c, &s->world, error));
    if (c->options.tabulated)
        s->options.tabulated = &s->world.law.potential;
    TRY(take_balance(&c->archive, s, error));
    TRY(take_notes(&c->archive, s, error));
    return take_beads(&c->archive, &s->world, error);
}

static shsd_status fill(shsd_simulation *s, void *context, shsd_error *error)
{
    checkpoint *c = context;
    TRY(take_observers(&c->archive, s, error));
    return take_particles(&c->archive, &s->world, error);
}

shsd_status checkpoint_load(checkpoint *c, shsd_simulation **simulation, shsd_error *error)
{
    return simulation_assemble(&c->options, (simulation_source){plan, fill, c}, simulation, error);
}

shsd_status shsd_load(const char *path, unsigned threads, shsd_simulation **simulation,
                      shsd_error *error)
{
    *simulation = NULL;
    checkpoint c;
    shsd_status status = checkpoint_open(&c, path ? path : "", NULL, error);
    if (status == SHSD_OK && threads > 0)
        status = shsd_options_set_number(&c.options, "threads", threads, error);
    if (status == SHSD_OK)
        status = checkpoint_load(&c, simulation, error);
    checkpoint_close(&c);
    return status;
}
