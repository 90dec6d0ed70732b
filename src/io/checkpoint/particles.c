/* In the order of their ids, so the file is the same for any number of threads or ranks. */
#include <stdlib.h>

#include "base/status.h"
#include "io/checkpoint/sections.h"

/* Each fetch looks at every particle, so there are few; but no rank may hold them all. */
enum { SMALLEST_CHUNK = 4096, CHUNKS_A_RANK = 8 };

static void put_particle(archive_writer *out, const particle *p)
{
    put_vec(out, p->position);
    put_vec(out, p->velocity);
    put_word(out, p->image[0] | (uint64_t)p->image[1] << 32);
    put_word(out, p->image[2]);
}

shsd_status put_particles(archive_writer *out, const world *w, shsd_error *error)
{
    size_t most = SMALLEST_CHUNK + w->count / (CHUNKS_A_RANK * (size_t)team_size(w->team));
    particle *chunk = particles_create(most);
    shsd_status status = team_agree(w->team, chunk ? SHSD_OK : OUT_OF_MEMORY(error), error);
    archive_section(out, "particles");
    for (size_t first = 0; chunk && status == SHSD_OK && first < w->count; first += most) {
        size_t count = w->count - first < most ? w->count - first : most;
        status = world_fetch(w, first, count, chunk, error);
        for (size_t i = 0; out->file && i < count; i++)
            put_particle(out, &chunk[i]);
    }
    free(chunk);
    return status;
}

static particle take_particle(archive_reader *in, size_t id)
{
    particle p = {.id = (uint32_t)id};
    p.position = take_vec(in);
    p.velocity = take_vec(in);
    uint64_t images = take_word(in);
    p.image[0] = (uint32_t)images;
    p.image[1] = (uint32_t)(images >> 32);
    p.image[2] = (uint32_t)take_word(in);
    return p;
}

shsd_status take_particles(archive_reader *in, world *w, shsd_error *error)
{
    archive_find(in, "particles");
    world_clear(w);
    for (size_t id = 0; id < w->count; id++) {
        particle p = take_particle(in, id);
        TRY(archive_check(in, can_move(w, p.position, p.velocity), error));
        TRY(world_offer(w, &p, error));
    }
    return SHSD_OK;
}
