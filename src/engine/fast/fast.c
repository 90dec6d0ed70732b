/* The tuned engine: the stochastic process of Algorithm 1, arranged for caches, vectors and
 * threads. A step streams the particles, sorts them into blocks (grid.h), and then takes the
 * colours in random order. Each block lists its own pairs (block.h) and collides them (trials.h)
 * from its own random stream, so threads cannot change a bit. See docs/engines.md. */
#include <omp.h>
#include <stdlib.h>

#include "base/status.h"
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
    site_sort sort;
    const block_kernels *kernels;
    int threads;
    worker *workers;
    const collision_sink *sink;
    omp_lock_t sink_lock;
} fast;

static void destroy(void *self)
{
    fast *f = self;
    for (int t = 0; f->workers && t < f->threads; t++)
        block_close(&f->workers[t].block);
    free(f->workers);
    sort_close(&f->sort);
    omp_destroy_lock(&f->sink_lock);
    free(f);
}

static shsd_status create(const world *w, const shsd_options *options, void **self,
                          shsd_error *error)
{
    fast *f = *self = calloc(1, sizeof *f);
    if (!f)
        return OUT_OF_MEMORY(error);
    omp_init_lock(&f->sink_lock);
    TRY(kernels_choose(options->simd, &f->kernels, error));
    TRY(grid_lay_out(&f->grid, w, error));

    size_t asked = options->threads ? options->threads : (size_t)omp_get_max_threads();
    size_t useful = 1 + w->count / PARTICLES_PER_THREAD;
    f->threads = (int)(asked < useful ? asked : useful);
    f->workers = calloc((size_t)f->threads, sizeof *f->workers);
    if (!f->workers)
        return OUT_OF_MEMORY(error);
    return sort_open(&f->sort, &f->grid, w->count, f->threads, error);
}

static void receive_in_turn(void *context, const collision *events, size_t count)
{
    fast *f = context;
    omp_set_lock(&f->sink_lock);
    f->sink->receive(f->sink->context, events, count);
    omp_unset_lock(&f->sink_lock);
}

static void work_on_block(fast *f, worker *me, const world *w, uint32_t number)
{
    if (me->status == SHSD_OK)
        me->status = block_load(&me->block, number, &f->grid, &f->sort, w, f->kernels, &me->error);
    if (me->status != SHSD_OK)
        return;
    random_stream stream = random_open(w->seed, RANDOM_COLLISIONS, w->step, number);
    collide_block(&me->block, w, true, &stream, &me->log);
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

/* Even a team of one makes system calls at its barriers, which in a small box cost a tenth. */
static void work_alone(fast *f, const world *w, const uint32_t colours[COLOURS])
{
    worker *me = f->workers;
    me->log.sink = f->sink;
    stream_and_sort(&f->sort, &f->grid, w, &me->received, 0, 1);
    for (int turn = 0; turn < COLOURS; turn++)
        for (uint32_t nth = 0; nth < f->grid.count / COLOURS; nth++)
            work_on_block(f, me, w, grid_block_of_colour(&f->grid, colours[turn], nth));
}

static void work_as_team(fast *f, const world *w, const uint32_t colours[COLOURS])
{
    const collision_sink in_turn = {.receive = receive_in_turn, .context = f};
#pragma omp parallel num_threads(f->threads)
    {
        worker *me = &f->workers[omp_get_thread_num()];
        me->log.sink = f->sink ? &in_turn : NULL;
        stream_and_sort(&f->sort, &f->grid, w, &me->received, omp_get_thread_num(),
                        omp_get_num_threads());
        for (int turn = 0; turn < COLOURS; turn++) {
#pragma omp for schedule(guided)
            for (uint32_t nth = 0; nth < f->grid.count / COLOURS; nth++)
                work_on_block(f, me, w, grid_block_of_colour(&f->grid, colours[turn], nth));
        }
    }
}

static shsd_status step(void *self, world *w, const collision_sink *sink, shsd_error *error)
{
    fast *f = self;
    uint32_t colours[COLOURS];
    draw_cuts(w, f->grid.shift, colours);

    f->sink = sink;
    if (f->threads == 1)
        work_alone(f, w, colours);
    else
        work_as_team(f, w, colours);
    if (w->step % STEPS_BETWEEN_MOVES == 0)
        store_in_sorted_order(&f->sort, w);

    for (worker *each = f->workers; each < f->workers + f->threads; each++) {
        if (each->status != SHSD_OK)
            return FAIL(error, each->status, "%s", each->error.message);
        ledger_merge(&w->latest, &each->received);
        each->received = (ledger){0};
    }
    return SHSD_OK;
}

const engine_type fast_engine = {create, step, destroy, .time_driven = true, .flows = true};
