#include "engine/fast/domain.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"

enum { PRIVATE, SHARED, HALO };
enum { MOST_HOLDERS = 8 };

/* A particle that other ranks have too. */
typedef struct {
    size_t index;
    vec site;     /* where it was sorted */
    vec velocity; /* as all of them last knew it */
} shared_particle;

static uint32_t first_of_part(uint32_t part, uint32_t parts, uint32_t across)
{
    return (uint32_t)(((uint64_t)part * across + parts - 1) / parts);
}

/* Ranks wait for each other after every colour, so an odd layer costs as much as two. Exchanging a
 * face costs about a tenth as much as colliding a layer. */
static double busiest_work(const uint32_t across[3], const uint32_t parts[3])
{
    double work = 1, faces = 0;
    for (int axis = 0; axis < 3; axis++) {
        uint32_t layers = first_of_part(1, parts[axis], across[axis]);
        work *= layers + 0.5 * (layers % 2);
        faces += parts[axis] > 1 ? 2.0 / layers : 0;
    }
    return work * (1 + 0.1 * faces);
}

void divide_grid(const uint32_t across[3], uint32_t ranks, uint32_t parts[3])
{
    parts[0] = parts[1] = parts[2] = 1;
    for (uint32_t x = 1; x <= ranks && x <= across[0]; x++)
        for (uint32_t y = 1; x * y <= ranks && y <= across[1]; y++) {
            uint32_t z = 1;
            while (z < across[2] && x * y * (z + 1) <= ranks)
                z++;
            const uint32_t tried[3] = {x, y, z};
            if (busiest_work(across, tried) <= busiest_work(across, parts))
                memcpy(parts, tried, sizeof tried);
        }
}

static uint8_t role_of(const domain *d, const block_grid *grid, uint32_t bucket)
{
    uint8_t role = PRIVATE;
    uint32_t rest = bucket / RIMS;
    for (int axis = 2; axis >= 0; rest /= grid->seen[axis--]) {
        uint32_t at = rest % grid->seen[axis];
        if (at == grid->owned[axis])
            return HALO;
        if (at == 0 && d->parts[axis] > 1 && bucket >> axis & 1)
            role = SHARED;
    }
    return role;
}

shsd_status domain_open(domain *d, block_grid *grid, const team *t, shsd_error *error)
{
    *d = (domain){.team = t};
    divide_grid(grid->across, (uint32_t)t->size, d->parts);
    uint32_t rest = (uint32_t)t->rank;
    d->idle = rest >= d->parts[0] * d->parts[1] * d->parts[2];
    for (int axis = 2; axis >= 0; rest /= d->parts[axis--]) {
        uint32_t parts = d->parts[axis], part = d->part[axis] = rest % parts;
        uint32_t across = grid->across[axis];
        grid->owned[axis] =
            d->idle ? 0
                    : first_of_part(part + 1, parts, across) - first_of_part(part, parts, across);
        grid->seen[axis] = d->idle ? 0 : grid->owned[axis] + (parts > 1);
    }
    TRY(buffers_create(t, &d->out, error));
    d->role = malloc(grid_bucket_count(grid) + 1);
    for (uint32_t bucket = 0; d->role && bucket < grid_bucket_count(grid); bucket++)
        d->role[bucket] = role_of(d, grid, bucket);
    return team_agree(t, d->role ? SHSD_OK : OUT_OF_MEMORY(error), error);
}

void domain_close(domain *d)
{
    buffers_free(d->team, d->out);
    buffer_close(&d->in);
    buffer_close(&d->shared);
    free(d->role);
    free(d->by_id);
}

void domain_follow(domain *d, block_grid *grid)
{
    for (int axis = 0; axis < 3; axis++) {
        uint32_t across = grid->across[axis];
        d->turn[axis] = scale_bits(grid->shift[axis], across);
        grid->corner[axis] =
            (d->turn[axis] + first_of_part(d->part[axis], d->parts[axis], across)) % across;
    }
}

/* The ranks that need a particle at this place, its owner first. Returns how many. */
static int holders_of(const domain *d, const block_grid *grid, vec position,
                      uint32_t ranks[MOST_HOLDERS])
{
    int count = 1;
    ranks[0] = 0;
    for (int axis = 0; axis < 3; axis++) {
        uint32_t parts = d->parts[axis], across = grid->across[axis];
        if (parts == 1)
            continue;
        uint64_t coordinate = grid_coordinate(grid, position, axis);
        uint32_t at = ((uint32_t)(coordinate >> 32) + across - d->turn[axis]) % across;
        uint32_t part = (uint32_t)((uint64_t)at * parts / across);
        bool lent = part_of_block(coordinate, grid->width[axis]) <= grid->rim[axis] &&
                    at == first_of_part(part, parts, across);
        for (int k = 0; k < count; k++) {
            ranks[count + k] = ranks[k] * parts + (part ? part : parts) - 1;
            ranks[k] = ranks[k] * parts + part;
        }
        count *= lent ? 2 : 1;
    }
    return count;
}

static uint8_t role_at(const domain *d, site s)
{
    return s.bucket >= UNSEEN ? HALO : d->role[s.bucket];
}

static void note_shared(domain *d, const flight *f, const world *w, size_t index)
{
    const particle *p = &w->particles[index];
    shared_particle entry = {index, site_position(f, p), p->velocity};
    buffer_append(&d->shared, &entry, sizeof entry);
}

/* A particle that moved to another rank can come back as halo in the same step. */
static void send_particles(domain *d, const flight *f, site_sort *sort, world *w)
{
    for (size_t i = 0; i < w->held;) {
        uint8_t role = role_at(d, sort->unsorted[i]);
        if (role != PRIVATE) {
            uint32_t ranks[MOST_HOLDERS];
            int count = holders_of(d, f->grid, site_position(f, &w->particles[i]), ranks);
            for (int k = role == SHARED; k < count; k++)
                buffer_append(&d->out[ranks[k]], &w->particles[i], sizeof(particle));
        }
        if (role == SHARED)
            note_shared(d, f, w, i);
        if (role == HALO) {
            w->particles[i] = w->particles[--w->held];
            sort->unsorted[i] = sort->unsorted[w->held];
            sort->paths[i] = sort->paths[w->held];
        } else {
            i++;
        }
    }
}

/* The held fill the new room from its start, and the halo from its end. */
static shsd_status receive_particles(domain *d, const flight *f, site_sort *sort, world *w,
                                     shsd_error *error)
{
    const particle *arrivals = (const particle *)d->in.bytes;
    size_t count = d->in.size / sizeof(particle), end = w->held + count;
    TRY(world_reserve(w, end, error));
    TRY(sort_resize(sort, end, error));
    for (const particle *p = arrivals; p < arrivals + count; p++) {
        site s = grid_locate(f->grid, site_position(f, p), p->id);
        size_t i = role_at(d, s) == HALO ? --end : w->held++;
        w->particles[i] = *p;
        sort->unsorted[i] = s;
        sort->paths[i] = path_of(f->code, p);
        if (role_at(d, s) != PRIVATE)
            note_shared(d, f, w, i);
    }
    return d->shared.failed ? OUT_OF_MEMORY(error) : SHSD_OK;
}

static shared_particle *shared_at(const domain *d, size_t place)
{
    return (shared_particle *)d->shared.bytes + place;
}

static size_t shared_count(const domain *d)
{
    return d->shared.size / sizeof(shared_particle);
}

/* The slot that holds this id, or the empty one where it would go. */
static uint32_t *slot_of(const domain *d, const world *w, uint32_t id)
{
    size_t slot = scale_bits((uint32_t)mix_bits(id), (uint32_t)d->slots);
    while (d->by_id[slot] && w->particles[shared_at(d, d->by_id[slot] - 1)->index].id != id)
        slot = slot + 1 < d->slots ? slot + 1 : 0;
    return &d->by_id[slot];
}

static shsd_status index_shared(domain *d, const world *w, shsd_error *error)
{
    free(d->by_id);
    d->slots = 4 * shared_count(d) + 1;
    if (!(d->by_id = calloc(d->slots, sizeof *d->by_id)))
        return OUT_OF_MEMORY(error);
    for (uint32_t k = 0; k < shared_count(d); k++)
        *slot_of(d, w, w->particles[shared_at(d, k)->index].id) = k + 1;
    return SHSD_OK;
}

/* The first exchange moves nearly every particle, and needs far more room than any after it. */
static void trim_buffers(domain *d, const world *w)
{
    if (d->in.size < w->held * sizeof(particle) / 3)
        return;
    buffer_close(&d->in);
    for (int rank = 0; rank < d->team->size; rank++)
        buffer_close(&d->out[rank]);
}

shsd_status domain_exchange(domain *d, const flight *f, site_sort *sort, world *w,
                            shsd_error *error)
{
    d->shared.size = 0;
    send_particles(d, f, sort, w);
    TRY(team_exchange(d->team, d->out, &d->in, error));
    shsd_status status = receive_particles(d, f, sort, w, error);
    if (status == SHSD_OK)
        status = index_shared(d, w, error);
    trim_buffers(d, w);
    return team_agree(d->team, status, error);
}

static bool same_bits(const vec *one, const vec *other)
{
    uint64_t a[3], b[3];
    memcpy(a, one, sizeof a);
    memcpy(b, other, sizeof b);
    return a[0] == b[0] && a[1] == b[1] && a[2] == b[2];
}

void domain_note_flight(domain *d, const world *w)
{
    for (size_t k = 0; k < shared_count(d); k++)
        shared_at(d, k)->velocity = w->particles[shared_at(d, k)->index].velocity;
}

/* Within a colour a particle is in one block at most, so only one rank can have changed it. */
shsd_status domain_share_collisions(domain *d, const flight *f, path *paths, world *w,
                                    shsd_error *error)
{
    for (size_t n = 0; n < shared_count(d); n++) {
        shared_particle *known = shared_at(d, n);
        const particle *p = &w->particles[known->index];
        if (same_bits(&p->velocity, &known->velocity))
            continue;
        known->velocity = p->velocity;
        uint32_t ranks[MOST_HOLDERS];
        for (int k = holders_of(d, f->grid, known->site, ranks); k-- > 0;)
            if (ranks[k] != (uint32_t)d->team->rank)
                buffer_append(&d->out[ranks[k]], p, sizeof *p);
    }
    TRY(team_exchange(d->team, d->out, &d->in, error));
    const particle *changed = (const particle *)d->in.bytes;
    for (const particle *p = changed; p < changed + d->in.size / sizeof *p; p++) {
        shared_particle *known = shared_at(d, *slot_of(d, w, p->id) - 1);
        known->velocity = p->velocity;
        w->particles[known->index] = *p;
        paths[known->index] = path_of(f->code, p);
    }
    return SHSD_OK;
}
