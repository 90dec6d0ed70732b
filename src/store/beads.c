#include "bead/beads.h"
#include "base/status.h"
#include "store/sections.h"

void put_beads(archive_writer *out, const world *w)
{
    if (!w->beads)
        return;
    archive_section(out, "beads");
    put_word(out, w->beads->count);
    put_real(out, w->beads->mass);
    put_real(out, w->displaced);
    for (const bead *b = w->beads->each; b < w->beads->each + w->beads->count; b++) {
        put_vec(out, b->position);
        put_vec(out, b->velocity);
        put_vec(out, b->laps);
    }
}

shsd_status take_beads(archive_reader *in, world *w, shsd_error *error)
{
    bool stored = archive_find(in, "beads");
    if (!w->beads)
        return archive_check(in, !stored, error);
    uint64_t count = take_word(in);
    w->beads->mass = take_real(in);
    w->displaced = take_real(in);
    TRY(archive_check(in,
                      count == w->beads->count && is_within(w->beads->mass, 1e-30, 1e30) &&
                          is_within(w->displaced, 0, nextafter(box_volume(&w->box), 0)),
                      error));
    for (bead *b = w->beads->each; b < w->beads->each + count; b++) {
        b->position = take_vec(in);
        b->velocity = take_vec(in);
        b->laps = take_vec(in);
        TRY(archive_check(in, can_move(w, b->position, b->velocity) && vec_norm(b->laps) < 0x1p31,
                          error));
    }
    return SHSD_OK;
}
