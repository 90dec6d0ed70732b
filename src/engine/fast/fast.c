/* The tuned engine: the stochastic process of Algorithm 1, arranged for caches, vectors and
 * threads. A step streams the particles, sorts them into blocks (grid.h), and then takes the
 * colours in random order. Each block lists its own pairs (block.h) and collides them (trials.h)
 * from its own random stream, so neither threads nor ranks (domain.h) can change a bit. See
 * docs/engines.md. */
#include <omp.h>
#include <stdlib.h>

#include "base/status.h"
#include "engine/fast/domain.h"
#include "engine/fast/trials.h"

enum {
    PARTICLES_PER_THREAD = 4000, /* with fewer, threads spend their time waiting for each other */
    STEPS_BETWEEN_MOVES = 128    /* particles move about a block's width in the meantime */
};

typedef struct {
    block block;
    collision_log log;
    ledger received;
    shsd_status status;
    shsd_error error;
} worker;

typedef struct {
    block_grid grid;
    domain domain;
    site_sort sort;
    const block_kernels *kernels;
    int threads;
    worker *workers;
    omp_lock_t sink_lock;
    uint64_t steps; /* by this engine, which may have been handed the particles in any order */

    /* The work in hand */
    world *world;
    double dt;
    const collision_sink *sink;
    uint32_t colour, blocks, blocks_taken;
} fast;

static void destroy(void *self)
{
    fast *f = self;
    for (int t = 0; f->workers && t < f->threads; t++)
        block_close(&f->workers[t].block);
    free(f->workers);
    domain_close(&f->domain);
    sort_close(&f->sort);
    omp_destroy_lock(&f->sink_lock);
    free(f);
}

static shsd_status create(const world *w, const engine_settings *settings, void **self,
                          shsd_error *error)
{
    fast *f = *self = calloc(1, sizeof *f);
    if (!f)
        return OUT_OF_MEMORY(error);
    omp_init_lock(&f->sink_lock);
    TRY(team_agree(w->team, kernels_choose(settings->simd, &f->kernels, error), error));
    TRY(grid_lay_out(&f->grid, w, error));
    if (w->team)
        TRY(domain_open(&f->domain, &f->grid, w->team, error));

    size_t asked = (size_t)settings->threads;
    size_t useful = 1 + w->count / (size_t)team_size(w->team) / PARTICLES_PER_THREAD;
    f->threads = (int)(asked < useful ? asked : useful);
    f->workers = calloc((size_t)f->threads, sizeof *f->workers);
    shsd_status status =
        f->workers ? sort_open(&f->sort, &f->grid, f->threads, error) : OUT_OF_MEMORY(error);
    return team_agree(w->team, status, error);
}

static void receive_in_turn(void *context, const collision *events, size_t count)
{
    fast *f = context;
    omp_set_lock(&f->sink_lock);
    f->sink->receive(f->sink->context, events, count);
    omp_unset_lock(&f->sink_lock);
}

/* At a face between blocks, the side that goes first pushes a little harder. All the faces of two
 * colours push in step, which would drive the density waves that have the period of the grid, the
 * more so the larger the box. So steps come in pairs that share their cuts and take the colours in
 * opposite orders, and the second undoes the push of the first. */
static void draw_cuts(const world *w, uint32_t shift[3], uint32_t colours[COLOURS])
{
    random_stream stream = random_open(w->seed, RANDOM_GRID, w->step / 2, 0);
    for (int axis = 0; axis < 3; axis++)
        shift[axis] = (uint32_t)(random_bits(&stream) >> 32);
    uint32_t order[COLOURS];
    random_permutation(&stream, order, COLOURS);
    for (int turn = 0; turn < COLOURS; turn++)
        colours[turn] = order[w->step % 2 ? COLOURS - 1 - turn : turn];
}

/* Even a lone OpenMP thread makes system calls at its barriers, which slow a small box by 10%. */
static void share_out(fast *f, void (*task)(fast *, int share))
{
    if (f->threads == 1) {
        task(f, 0);
        return;
    }
#pragma omp parallel for num_threads(f->threads) schedule(static)
    for (int share = 0; share < f->threads; share++)
        task(f, share);
}

static void stream_share(fast *f, int share)
{
    stream_and_locate(&f->sort, share, &f->grid, f->world, f->dt, f->kernels,
                      &f->workers[share].received);
}

static void tally_share(fast *f, int share)
{
    tally_sites(&f->sort, share);
}

static void place_share(fast *f, int share)
{
    place_sites(&f->sort, share);
}

static void collide_in(fast *f, worker *me, block_place place)
{
    const world *w = f->world;
    if (me->status == SHSD_OK)
        me->status = block_load(&me->block, place, &f->grid, &f->sort, w, f->kernels, &me->error);
    if (me->status != SHSD_OK)
        return;
    random_stream stream =
        random_open(w->seed, RANDOM_COLLISIONS, w->step, grid_block_name(&f->grid, place));
    collide_block(&me->block, w, f->dt, f->kernels, true, &stream, &me->log);
}

/* Threads take a few blocks at a time, until none of the colour is left. */
static void collide_share(fast *f, int share)
{
    const collision_sink in_turn = {.receive = receive_in_turn, .context = f};
    worker *me = &f->workers[share];
    me->log.sink = f->sink && f->threads > 1 ? &in_turn : f->sink;
    for (uint32_t few = 1 + f->blocks / 32 / (uint32_t)f->threads, nth = 0; nth < f->blocks;) {
        nth = __atomic_fetch_add(&f->blocks_taken, few, __ATOMIC_RELAXED);
        for (uint32_t end = nth + few; nth < end && nth < f->blocks; nth++)
            collide_in(f, me, grid_block_of_colour(&f->grid, f->colour, nth));
    }
    me->log.sink = NULL;
}

static shsd_status stream_and_sort(fast *f, world *w, shsd_error *error)
{
    if (w->team)
        domain_follow(&f->domain, &f->grid);
    TRY(team_agree(w->team, sort_resize(&f->sort, w->held, error), error));
    share_out(f, stream_share);
    if (w->team)
        TRY(domain_exchange(&f->domain, &f->grid, &f->sort, w, error));
    share_out(f, tally_share);
    assign_places(&f->sort);
    share_out(f, place_share);
    return SHSD_OK;
}

static shsd_status merge_workers(fast *f, world *w, shsd_error *error)
{
    for (worker *each = f->workers; each < f->workers + f->threads; each++) {
        if (each->status != SHSD_OK)
            return FAIL(error, each->status, "%s", each->error.message);
        ledger_merge(&w->latest, &each->received);
        each->received = (ledger){0};
    }
    return SHSD_OK;
}

static shsd_status step(void *self, world *w, double dt, const collision_sink *sink,
                        shsd_error *error)
{
    fast *f = self;
    f->world = w;
    f->dt = dt;
    f->sink = sink;
    uint32_t colours[COLOURS];
    draw_cuts(w, f->grid.shift, colours);
    TRY(stream_and_sort(f, w, error));
    for (int turn = 0; turn < COLOURS; turn++) {
        f->colour = colours[turn];
        f->blocks = grid_blocks_of_colour(&f->grid, f->colour);
        f->blocks_taken = 0;
        share_out(f, collide_share);
        if (w->team)
            TRY(domain_share_collisions(&f->domain, &f->grid, w, error));
    }
    if (f->steps++ % STEPS_BETWEEN_MOVES == 0)
        store_in_sorted_order(&f->sort, w);
    return team_agree(w->team, merge_workers(f, w, error), error);
}

const engine_type fast_engine = {create, step, destroy, .time_driven = true, .flows = true};
