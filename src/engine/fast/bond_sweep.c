/* The bonds' part in a sweep. Each colour takes the first half of the sweep's time before the
 * blocks, and the second half after them, in the opposite order. This is Strang's splitting, so the
 * error of taking them in turn is of second order. */
#include "base/status.h"
#include "engine/fast/state.h"

enum { BONDS_PER_TASK = 2048 };

static size_t tasks_for(size_t bonds)
{
    return (bonds + BONDS_PER_TASK - 1) / BONDS_PER_TASK;
}

/* Shares out `count` of the local bonds. */
static void run_on_bonds(fast *f, task_function *task, size_t from, size_t count)
{
    f->bonds_in_hand = (id_range){from, from + count};
    (count > BONDS_PER_TASK ? tasks_run : tasks_run_alone)(&f->pool, task, tasks_for(count));
}

static const local_bond *bonds_of_task(const fast *f, size_t task, size_t *count)
{
    size_t from = f->bonds_in_hand.from + task * BONDS_PER_TASK, left = f->bonds_in_hand.to - from;
    *count = left < BONDS_PER_TASK ? left : BONDS_PER_TASK;
    return f->bonds.local + from;
}

/* ---- Listing ---- */

static void check_places(void *engine, int thread, size_t task)
{
    (void)thread;
    fast *f = engine;
    size_t count = 0;
    const local_bond *bonds = bonds_of_task(f, task, &count);
    if (!bonds_are_in_place(bonds, count, f->world))
        f->bonds_listed = false;
}

/* On one rank the particles seldom move in memory. */
static shsd_status list_bonds(fast *f, shsd_error *error)
{
    if (f->bonds_listed)
        run_on_bonds(f, check_places, 0, f->world->bonds.count);
    if (!f->bonds_listed)
        TRY(bond_lists_make(&f->bonds, f->world, error));
    f->bonds_listed = !f->world->team;
    return SHSD_OK;
}

/* ---- Colliding ---- */

/* Which bonds a rank or a task has must not change what a batch holds. */
static void receive_singly(void *engine, const collision *events, size_t count)
{
    fast *f = engine;
    pthread_mutex_lock(&f->sink_lock);
    for (size_t k = 0; k < count; k++)
        f->sink->receive(f->sink->context, events + k, 1);
    pthread_mutex_unlock(&f->sink_lock);
}

static void collide_share(void *engine, int thread, size_t task)
{
    fast *f = engine;
    collision_log *log = &f->workers[thread].log;
    const collision_sink singly = {.receive = receive_singly, .context = f};
    size_t count = 0;
    const local_bond *bonds = bonds_of_task(f, task, &count);
    log->sink = f->sink ? &singly : NULL;
    bond_pass mine = f->pass;
    mine.sweep.received = &f->workers[thread].received;
    collide_local_bonds(&mine, bonds, count, f->kernels, log);
    log_flush(log);
    log->sink = NULL;
}

typedef struct {
    particle end;
    uint64_t number; /* of the bond */
} bond_message;

/* Both ranks work out the same collisions. That of the first end reports them, and keeps
 * their accounts. */
static void collide_with_remote_end(fast *f, bond_message remote, ledger *ignored)
{
    const uint32_t number = (uint32_t)remote.number, index = held_end(&f->bonds, f->world, number);
    particle *mine = &f->world->particles[index];
    bool first = f->world->bonds.each[number].ends[0] == mine->id;
    collision_log *log = &f->workers->log;
    const collision_sink singly = {.receive = receive_singly, .context = f};
    log->sink = f->sink && first ? &singly : NULL;
    f->pass.sweep.received = first ? &f->workers->received : ignored;
    if (collide_bond(&f->pass, number, first ? mine : &remote.end, first ? &remote.end : mine, log))
        f->sort.paths[index] = path_of(&f->plan.code, mine);
    log_flush(log);
    log->sink = NULL;
}

static shsd_status collide_crossing_bonds(fast *f, uint32_t colour, shsd_error *error)
{
    bond_lists *lists = &f->bonds;
    const crossing_bond *crossing = (const crossing_bond *)lists->crossing.bytes;
    for (size_t k = 0; k < lists->crossing.size / sizeof *crossing; k++) {
        if (crossing[k].colour != colour)
            continue;
        bond_message mine = {f->world->particles[held_end(lists, f->world, crossing[k].number)],
                             crossing[k].number};
        buffer_append(&lists->out[crossing[k].rank], &mine, sizeof mine);
    }
    TRY(team_exchange(lists->team, lists->out, &lists->in, error));
    const bond_message *remote = (const bond_message *)lists->in.bytes;
    ledger ignored = {0};
    for (size_t k = 0; k < lists->in.size / sizeof *remote; k++)
        collide_with_remote_end(f, remote[k], &ignored);
    return SHSD_OK;
}

/* The times are counted in sweeps, from the start of the round. */
static shsd_status take_colour(fast *f, uint32_t colour, double from, double to, shsd_error *error)
{
    const size_t *first = f->bonds.first + colour;
    f->pass.sweep = fast_sweep_between(f, from, to);
    run_on_bonds(f, collide_share, first[0], first[1] - first[0]);
    return f->world->team ? collide_crossing_bonds(f, colour, error) : SHSD_OK;
}

static uint64_t key_of_half(const fast *f, uint64_t half)
{
    random_stream stream = random_open(f->now.seed, RANDOM_BONDS, f->now.step, half);
    return random_bits(&stream);
}

/* Only a particle's owner collides its bonds, and must tell the ranks that have it as halo. */
static shsd_status update_halos(fast *f, shsd_error *error)
{
    if (!f->world->team)
        return SHSD_OK;
    return domain_share_collisions(&f->domain, &f->flight, f->sort.paths, f->world, error);
}

/* Unless a flight comes between two sweeps, the first colour takes the end of one and the start of
 * the next in one pass. */
shsd_status fast_sweep_with_bonds(fast *f, uint32_t number, shsd_error *error)
{
    const bool frozen = f->plan.frozen;
    const bool joined_to_last = !frozen && number > 0;
    const bool joined_to_next = !frozen && number + 1 < f->plan.sweeps;
    const double middle = number + 0.5;
    if (number == 0)
        TRY(list_bonds(f, error));
    f->pass.key = key_of_half(f, 0);
    for (uint32_t colour = joined_to_last; colour < f->bonds.colour_count; colour++)
        TRY(take_colour(f, colour, number, middle, error));
    TRY(update_halos(f, error));

    TRY(fast_sweep(f, number, error));

    f->pass.key = key_of_half(f, 1);
    for (uint32_t colour = f->bonds.colour_count; colour-- > 0;)
        TRY(take_colour(f, colour, middle, middle + (colour == 0 && joined_to_next ? 1 : 0.5),
                        error));
    return frozen ? update_halos(f, error) : SHSD_OK;
}
