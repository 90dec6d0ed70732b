/* The fast engine's working space. Nothing in it that outlasts a step can change a result. */
#ifndef FAST_STATE_H
#define FAST_STATE_H

#include "engine/fast/bond_lists.h"
#include "engine/fast/domain.h"
#include "engine/fast/plan.h"
#include "engine/fast/rebounds.h"
#include "engine/fast/tasks.h"
#include "engine/fast/trials.h"

typedef struct {
    _Alignas(64) pair_search search;
    path *paths; /* of a block's members */
    velocity_range range;
    collision_log log;
    ledger received;
    shsd_status status;
    shsd_error error;
} worker;

typedef struct {
    block_place place;
    block_lists lists;
} block;

typedef struct {
    block_grid grid;
    domain domain;
    site_sort sort;
    ceiling_table ceilings;
    const block_kernels *kernels;
    int threads;
    worker *workers;
    task_pool pool;
    pthread_mutex_t sink_lock;
    uint64_t rounds; /* by this engine, which may have been handed the particles in any order */

    block *blocks; /* colour by colour */
    uint32_t first_of_colour[COLOURS + 1];
    _Atomic size_t list_words; /* that the blocks have taken of the sort's spare memory */

    bond_lists bonds;
    atomic_bool bonds_listed; /* for the particles as they were stored in the last round */

    rebound_watch rebounds;

    /* The work in hand */
    world *world;
    step_left left; /* after this round */
    const collision_sink *sink;
    world now; /* a copy, whose `step` is the clock that names the random streams */
    round_plan plan;
    flight flight;
    bool locating; /* in this flight */
    sweep sweep;
    uint32_t colours[COLOURS], turn; /* their order in this sweep, and the first still to come */
    bond_pass pass;
    id_range bonds_in_hand; /* of the local ones */
} fast;

/* The stages of a round, for the thread that leads. They are collective. */
velocity_range fast_survey(fast *f);
shsd_status fast_stream_and_list(fast *f, shsd_error *error);
void fast_stream_again(fast *f); /* before each later sweep that is frozen */
shsd_status fast_sweep(fast *f, uint32_t number, shsd_error *error);
shsd_status fast_sweep_with_bonds(fast *f, uint32_t number, shsd_error *error); /* in its place */

/* Before each sweep of a round that watches rebounds, and once more after the last. */
shsd_status fast_rebound(fast *f, uint32_t number, shsd_error *error);

/* A part of the round. Its ends are counted in sweeps from the round's start. */
sweep fast_sweep_between(const fast *f, double from, double to);

/* Puts the particles in the order in which the blocks list them, which the caches like. It changes
 * no result, and uses up the sort. */
void fast_store_in_order(fast *f);

#endif
