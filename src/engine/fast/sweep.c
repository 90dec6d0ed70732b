/* One pass through the blocks, colour by colour. */
#include "base/status.h"
#include "engine/fast/state.h"

static void receive_in_turn(void *engine, const collision *events, size_t count)
{
    fast *f = engine;
    pthread_mutex_lock(&f->sink_lock);
    f->sink->receive(f->sink->context, events, count);
    pthread_mutex_unlock(&f->sink_lock);
}

static uint32_t blocks_of(const fast *f, uint32_t colour)
{
    return f->first_of_colour[colour + 1] - f->first_of_colour[colour];
}

/* The nth block from this turn of the sweep on, if any; and how many come before its colour. */
static const block *block_in_turn(const fast *f, size_t nth, size_t *earlier)
{
    const uint32_t *colour = f->colours + f->turn;
    for (*earlier = 0; nth >= *earlier + blocks_of(f, *colour); colour++) {
        if (colour == f->colours + COLOURS - 1)
            return NULL;
        *earlier += blocks_of(f, *colour);
    }
    return &f->blocks[f->first_of_colour[*colour] + nth - *earlier];
}

/* A block waits for those of the earlier colours. */
static void collide_in_block(void *engine, int thread, size_t number)
{
    fast *f = engine;
    worker *me = &f->workers[thread];
    size_t earlier = 0;
    const block *next =
        block_in_turn(f, number + (size_t)(f->pool.helped ? f->threads : 1), &earlier);
    const block *b = block_in_turn(f, number, &earlier);
    random_stream stream = random_open(f->now.seed, RANDOM_COLLISIONS, f->now.step,
                                       grid_block_name(&f->grid, b->place));
    const collision_sink in_turn = {.receive = receive_in_turn, .context = f};
    me->log.sink = f->sink && f->threads > 1 ? &in_turn : f->sink;
    sweep mine = f->sweep;
    mine.received = &me->received;
    tasks_await(&f->pool, thread, earlier);
    f->kernels->collide(&mine, &b->lists, next ? &next->lists : &(block_lists){0}, me->paths,
                        &stream, &me->log);
    me->log.sink = NULL;
}

sweep fast_sweep_between(const fast *f, double from, double to)
{
    const round_plan *plan = &f->plan;
    double each = plan->duration / plan->sweeps, later = each * (plan->sweeps - to);
    return (sweep){.world = &f->now,
                   .ceilings = &f->ceilings,
                   .code = &plan->code,
                   .paths = f->sort.paths,
                   .duration = each * (to - from),
                   .look_back = plan->frozen ? 0 : later,
                   .time_left = f->left.time + (plan->frozen ? later : 0),
                   .frozen = plan->frozen,
                   .prefiltered = true};
}

/* Ranks exchange their changes after each colour. */
shsd_status fast_sweep(fast *f, uint32_t number, shsd_error *error)
{
    f->sweep = fast_sweep_between(f, number, number + 1);
    f->turn = 0;
    bool side_by_side = f->grid.owned[0] > 2 || f->grid.owned[1] > 2 || f->grid.owned[2] > 2;
    void (*run)(task_pool *, task_function *, size_t) = side_by_side ? tasks_run : tasks_run_alone;
    if (!f->world->team)
        run(&f->pool, collide_in_block, f->first_of_colour[COLOURS]);
    for (; f->world->team && f->turn < COLOURS; f->turn++) {
        uint32_t colour = f->colours[f->turn];
        if (colour & grid_uncut_axes(&f->grid))
            continue;
        run(&f->pool, collide_in_block, blocks_of(f, colour));
        TRY(domain_share_collisions(&f->domain, &f->flight, f->sort.paths, f->world, error));
    }
    return SHSD_OK;
}
