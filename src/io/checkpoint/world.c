/* The sections "world", "balance", "shear", "beads" and "notes". */
#include "io/checkpoint/sections.h"

static const double MOST_STEPS = 0x1p56;

static void put_beads(archive_writer *out, const world *w)
{
    archive_section(out, "beads");
    put_word(out, w->beads.count);
    put_real(out, w->beads.mass);
    put_real(out, w->displaced);
    for (const particle *b = w->beads.each; b < w->beads.each + w->beads.count; b++) {
        put_vec(out, b->position);
        put_vec(out, b->velocity);
        put_vec(out, vec_of((int32_t)b->image[0], (int32_t)b->image[1], (int32_t)b->image[2]));
    }
}

void put_world(archive_writer *out, const world *w, double dt, const balance *first)
{
    archive_section(out, "world");
    put_word(out, w->count);
    put_vec(out, w->box.side);
    put_real(out, dt);
    put_real(out, w->temperature);
    put_word(out, w->step);

    archive_section(out, "balance");
    put_vec(out, w->boost);
    put_real(out, first->energy);
    put_vec(out, first->momentum);
    put_word(out, SOURCES);
    for (int source = 0; source < SOURCES; source++) {
        put_sums(out, w->received.from[source].momentum, 3);
        put_sums(out, &w->received.from[source].energy, 1);
    }
    if (box_is_sheared(&w->box)) {
        archive_section(out, "shear");
        put_real(out, w->box.slide);
    }
    if (w->beads.count)
        put_beads(out, w);
}

/* Leaves the reader at the first bead. */
static shsd_status take_bead_outline(archive_reader *in, world *w, shsd_error *error)
{
    if (!archive_find(in, "beads"))
        return SHSD_OK;
    w->beads.count = take_word(in);
    w->beads.mass = take_real(in);
    w->displaced = take_real(in);
    return archive_check(in,
                         is_within(w->beads.mass, 1e-30, 1e30) &&
                             is_within(w->displaced, 0, nextafter(box_volume(&w->box), 0)),
                         error);
}

static shsd_status take_slide(archive_reader *in, box *b, shsd_error *error)
{
    if (!archive_find(in, "shear"))
        return SHSD_OK;
    b->slide = take_real(in);
    return archive_check(in, is_within(b->slide, -b->side.x, b->side.x), error);
}

/* The count is checked against the file's length before anything is allocated. */
shsd_status take_world(archive_reader *in, world *w, double *dt, shsd_error *error)
{
    archive_find(in, "world");
    *w = (world){.count = take_word(in)};
    w->box = box_periodic(take_vec(in));
    *dt = take_real(in);
    w->temperature = take_real(in);
    w->step = take_word(in);
    bool sound = is_within((double)w->count, 2, 2e9) && is_within(*dt, 1e-30, 1e30) &&
                 is_within(w->temperature, 1e-6, 1e6) && (double)w->step < MOST_STEPS;
    for (int axis = 0; axis < 3; axis++)
        sound = sound && is_within(w->box.side.at[axis], 1e-3, 1e6);
    TRY(archive_check(in, sound, error));
    TRY(take_slide(in, &w->box, error));
    TRY(take_bead_outline(in, w, error));
    archive_find(in, "particles");
    return archive_check(in, in->left / PARTICLE_WORDS >= w->count, error);
}

static shsd_status take_beads(archive_reader *in, world *w, shsd_error *error)
{
    world stored = {.box = w->box};
    TRY(take_bead_outline(in, &stored, error));
    TRY(archive_check(in, stored.beads.count == w->beads.count, error));
    for (size_t k = 0; k < w->beads.count; k++) {
        particle *b = &w->beads.each[k];
        b->position = take_vec(in);
        b->velocity = take_vec(in);
        vec crossings = take_vec(in);
        TRY(archive_check(in, can_move(w, b->position, b->velocity) && vec_norm(crossings) < 0x1p31,
                          error));
        for (int axis = 0; axis < 3; axis++)
            b->image[axis] = (uint32_t)(int32_t)crossings.at[axis];
    }
    return SHSD_OK;
}

shsd_status take_state(archive_reader *in, world *w, balance *first, shsd_error *error)
{
    archive_find(in, "balance");
    w->boost = take_vec(in);
    first->energy = take_real(in);
    first->momentum = take_vec(in);
    uint64_t sources = take_word(in);
    TRY(archive_check(in, sources <= SOURCES && vec_norm(w->boost) < 1e6, error));
    for (size_t source = 0; source < sources; source++) {
        take_sums(in, w->received.from[source].momentum, 3);
        take_sums(in, &w->received.from[source].energy, 1);
    }
    TRY(archive_check(in, true, error));
    return take_beads(in, w, error);
}

void put_notes(archive_writer *out, const note_list *notes)
{
    archive_section(out, "notes");
    for (size_t k = 0; k < notes->count; k++)
        put_text(out, notes_at(notes, k));
}

shsd_status take_notes(archive_reader *in, note_list *notes, shsd_error *error)
{
    archive_find(in, "notes");
    while (in->left > 0 && !in->malformed) {
        shsd_error note;
        take_text(in, note.message, sizeof note.message);
        explain(notes_new(notes), "%s", note.message);
    }
    return archive_check(in, true, error);
}
