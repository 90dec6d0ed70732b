/* From the particles to the blocks' lists of pairs. */
#include "base/status.h"
#include "engine/fast/state.h"

/* The first failure of any worker on any rank. */
static shsd_status check_workers(fast *f, shsd_error *error)
{
    shsd_status status = SHSD_OK;
    for (worker *each = f->workers; each < f->workers + f->threads && status == SHSD_OK; each++)
        if (each->status != SHSD_OK)
            status = FAIL(error, each->status, "%s", each->error.message);
    return team_agree(f->world->team, status, error);
}

/* ---- Streaming and sorting ---- */

static size_t held_before(const fast *f, size_t share)
{
    return share_start(f->world->held, share, f->sort.shares);
}

/* Of the velocities as paths hold them. */
static void survey_in_shear(const world *w, size_t from, size_t to, velocity_range *range)
{
    velocity_range r = *range;
    const path_code code = {.shear_rate = w->box.shear_rate};
    for (const particle *p = w->particles + from; p < w->particles + to; p++) {
        const vec v = path_velocity(&code, p);
#pragma GCC unroll 3
        for (int axis = 0; axis < 3; axis++) {
            r.low.at[axis] = r.low.at[axis] < v.at[axis] ? r.low.at[axis] : v.at[axis];
            r.high.at[axis] = r.high.at[axis] > v.at[axis] ? r.high.at[axis] : v.at[axis];
        }
    }
    *range = r;
}

static void survey_share(void *engine, int thread, size_t share)
{
    fast *f = engine;
    size_t from = held_before(f, share), to = held_before(f, share + 1);
    if (box_is_sheared(&f->world->box))
        survey_in_shear(f->world, from, to, &f->workers[thread].range);
    else
        f->kernels->survey(f->world->particles + from, to - from, &f->workers[thread].range);
}

velocity_range fast_survey(fast *f)
{
    const vec far = vec_of(INFINITY, INFINITY, INFINITY);
    for (int t = 0; t < f->threads; t++)
        f->workers[t].range = (velocity_range){far, vec_scale(-1, far)};
    tasks_run(&f->pool, survey_share, f->sort.shares);
    velocity_range all = f->workers[0].range;
    for (int axis = 0; axis < 3; axis++) {
        double low = all.low.at[axis], high = all.high.at[axis];
        for (int t = 1; t < f->threads; t++) {
            low = fmin(low, f->workers[t].range.low.at[axis]);
            high = fmax(high, f->workers[t].range.high.at[axis]);
        }
        all.low.at[axis] = -team_largest(f->world->team, -low);
        all.high.at[axis] = team_largest(f->world->team, high);
    }
    return all;
}

static void stream_share(void *engine, int thread, size_t share)
{
    fast *f = engine;
    size_t from = held_before(f, share);
    f->kernels->stream(&f->flight, f->world->particles + from, held_before(f, share + 1) - from,
                       f->sort.paths + from, f->locating ? f->sort.unsorted + from : NULL,
                       &f->workers[thread].received);
}

static void tally_share(void *engine, int thread, size_t share)
{
    (void)thread;
    tally_sites(&((fast *)engine)->sort, share);
}

static void place_share(void *engine, int thread, size_t share)
{
    (void)thread;
    place_sites(&((fast *)engine)->sort, share);
}

static shsd_status stream_and_sort(fast *f, shsd_error *error)
{
    world *w = f->world;
    if (w->team)
        domain_follow(&f->domain, &f->grid);
    TRY(team_agree(w->team, sort_resize(&f->sort, w->held, error), error));
    f->locating = true;
    tasks_run(&f->pool, stream_share, f->sort.shares);
    if (w->team)
        TRY(domain_exchange(&f->domain, &f->flight, &f->sort, w, error));
    f->now.particles = w->particles;
    tasks_run(&f->pool, tally_share, f->sort.shares);
    assign_places(&f->sort);
    tasks_run(&f->pool, place_share, f->sort.shares);
    return SHSD_OK;
}

/* The ranks that hold the halo's particles enter what those receive. */
void fast_stream_again(fast *f)
{
    world *w = f->world;
    f->locating = false;
    tasks_run(&f->pool, stream_share, f->sort.shares);
    if (!w->team)
        return;
    f->kernels->stream(&f->flight, w->particles + w->held, f->sort.count - w->held,
                       f->sort.paths + w->held, NULL, &(ledger){0});
    domain_note_flight(&f->domain, w);
}

/* ---- Listing ---- */

static void list_block(void *engine, int thread, size_t number)
{
    fast *f = engine;
    worker *me = &f->workers[thread];
    block_lists *lists = &f->blocks[number].lists;
    if (me->status == SHSD_OK)
        me->status = search_block(&me->search, f->blocks[number].place, &f->sort, &f->ceilings,
                                  f->kernels, lists, &me->error);
    if (me->status != SHSD_OK)
        return;
    size_t members = lists->member_count, words = members + lists->pair_count + 1;
    size_t start = atomic_fetch_add(&f->list_words, words);
    if ((start + words) * sizeof(uint32_t) > f->sort.spare_bytes)
        return;
    uint32_t *kept = (uint32_t *)f->sort.unsorted + start;
    lists->members = memcpy(kept, lists->members, members * sizeof *kept);
    lists->pairs = memcpy(kept + members, lists->pairs, (words - members) * sizeof *kept);
}

/* Lists that do not fit are made again, with more room. */
static shsd_status list_blocks(fast *f, shsd_error *error)
{
    uint32_t count = 0;
    for (uint32_t colour = 0; colour < COLOURS; colour++) {
        for (uint32_t nth = 0; nth < grid_blocks_of_colour(&f->grid, colour); nth++)
            f->blocks[count++].place = grid_block_of_colour(&f->grid, colour, nth);
        f->first_of_colour[colour + 1] = count;
    }
    worker *me = f->workers;
    for (size_t needed = SIZE_MAX; needed != 0 && me->status == SHSD_OK;) {
        f->list_words = 0;
        tasks_run(&f->pool, list_block, count);
        size_t bytes = f->list_words * sizeof(uint32_t);
        needed = bytes > f->sort.spare_bytes ? bytes + bytes / 32 : 0;
        if (needed && me->status == SHSD_OK)
            me->status = sort_grow_spare(&f->sort, needed, &me->error);
    }
    return check_workers(f, error);
}

shsd_status fast_stream_and_list(fast *f, shsd_error *error)
{
    TRY(stream_and_sort(f, error));
    return list_blocks(f, error);
}

void fast_store_in_order(fast *f)
{
    world *w = f->world;
    uint32_t *order = (uint32_t *)f->sort.sites;
    bool *seen = memset(order + w->held, 0, w->held * sizeof *seen);
    size_t count = 0;
    for (const block *b = f->blocks; b < f->blocks + f->first_of_colour[COLOURS]; b++)
        for (uint32_t m = 0; m < b->lists.member_count; m++) {
            uint32_t index = b->lists.members[m];
            if (index < w->held && !seen[index]) {
                seen[index] = true;
                order[count++] = index;
            }
        }
    permute_particles(w->particles, order, count);
}
