#include "base/status.h"
#include "store/sections.h"

static void put_options(archive_writer *out, const shsd_options *given)
{
    shsd_options options = *given, unset = options_unset();
    options.threads = 0;
    options.simd = SIMD_AUTO;
    unset.seed = ~options.seed; /* so that it is always stored */
    archive_section(out, "options");
    put_settings(out, simulation_options, &options, &unset);
}

static void put_world(archive_writer *out, const world *w)
{
    archive_section(out, "world");
    put_word(out, w->count);
    put_vec(out, w->box.side);
    put_real(out, w->dt);
    put_real(out, w->temperature);
    put_word(out, w->step);
}

static void put_balance(archive_writer *out, const shsd_simulation *s)
{
    archive_section(out, "balance");
    put_vec(out, s->world.boost);
    put_real(out, s->first_energy);
    put_vec(out, s->first_momentum);
    put_word(out, SOURCES);
    for (int source = 0; source < SOURCES; source++) {
        put_sums(out, s->world.received.from[source].momentum, 3);
        put_sums(out, &s->world.received.from[source].energy, 1);
    }
}

static void put_notes(archive_writer *out, const shsd_simulation *s)
{
    archive_section(out, "notes");
    for (size_t k = 0; k < s->note_count; k++)
        put_text(out, s->notes[k].message);
}

static shsd_status put_all(archive_writer *out, shsd_simulation *s, const checkpoint_record *record,
                           shsd_error *error)
{
    put_options(out, &s->options);
    put_table(out, &s->world.law.potential);
    put_world(out, &s->world);
    put_balance(out, s);
    put_notes(out, s);
    put_beads(out, &s->world);
    if (record) {
        archive_section(out, record->section);
        put_settings(out, record->table, record->owner, NULL);
    }
    put_observers(out, s);
    return put_particles(out, &s->world, error);
}

shsd_status checkpoint_save(shsd_simulation *s, const checkpoint_record *record, const char *path,
                            shsd_error *error)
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
        return team_agree(t, archive_commit(&out, error), error);
    archive_discard(&out);
    return status;
}

shsd_status shsd_save(shsd_simulation *simulation, const char *path, shsd_error *error)
{
    return checkpoint_save(simulation, NULL, path ? path : "", error);
}
