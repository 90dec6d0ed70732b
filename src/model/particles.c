/* The array of particles, and its division among ranks. Each rank starts with a range of ids; the
 * fast engine then moves particles to the ranks whose domains they are in. */
#include <stdlib.h>
#include <string.h>

#include "base/large.h"
#include "base/status.h"
#include "model/world.h"

_Static_assert(sizeof(particle) == 64, "a particle fills one cache line");

particle *particles_create(size_t count)
{
    size_t bytes = (count ? count : 1) * sizeof(particle);
    particle *particles = allocate_large(bytes);
    return particles ? memset(particles, 0, bytes) : NULL;
}

id_range world_share(const world *w)
{
    size_t rank = (size_t)team_rank(w->team), size = (size_t)team_size(w->team);
    return (id_range){w->count * rank / size, w->count * (rank + 1) / size};
}

shsd_status world_reserve(world *w, size_t count, shsd_error *error)
{
    if (count <= w->room && w->particles)
        return SHSD_OK;
    size_t room = w->team ? count + count / 8 + 1 : count;
    particle *particles = particles_create(room);
    if (!particles)
        return FAIL(error, SHSD_NO_MEMORY, "out of memory for %zu particles", count);
    if (w->particles)
        memcpy(particles, w->particles, w->held * sizeof *particles);
    free(w->particles);
    w->particles = particles;
    w->room = room;
    return SHSD_OK;
}

shsd_status world_take_share(world *w, shsd_error *error)
{
    id_range share = world_share(w);
    TRY(team_agree(w->team, world_reserve(w, share.to - share.from, error), error));
    w->held = share.to - share.from;
    for (size_t i = 0; i < w->held; i++)
        w->particles[i] = (particle){.id = (uint32_t)(share.from + i)};
    return SHSD_OK;
}

void world_clear(world *w)
{
    w->held = 0;
}

shsd_status world_offer(world *w, const particle *p, shsd_error *error)
{
    id_range share = world_share(w);
    if (p->id < share.from || p->id >= share.to)
        return SHSD_OK;
    if (w->held == share.to - share.from)
        return FAIL(error, SHSD_BAD_INPUT, "some particle is given twice");
    TRY(world_reserve(w, share.to - share.from, error));
    w->particles[w->held++] = *p;
    return SHSD_OK;
}

/* Each place is filled by one rank and is zero on the others, so adding the words gathers them. */
shsd_status world_fetch(const world *w, size_t first_id, size_t count, particle *out,
                        shsd_error *error)
{
    if (first_id + count > w->count)
        return FAIL(error, SHSD_BAD_INPUT, "there is no particle %zu", first_id + count - 1);
    if (w->team)
        memset(out, 0, count * sizeof *out);
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        if (p->id - first_id < count)
            out[p->id - first_id] = *p;
    team_add_words(w->team, (uint64_t *)out, count * sizeof *out / sizeof(uint64_t));
    return SHSD_OK;
}
