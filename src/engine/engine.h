/* An engine advances a world by one step, and knows nothing of what is measured. */
#ifndef ENGINE_ENGINE_H
#define ENGINE_ENGINE_H

#include "model/world.h"

/* Takes collisions in batches, one call at a time. What a batch holds, and in what order, is
 * fixed by the seed; the order of the batches within a step is not. */
typedef struct collision_sink {
    void (*receive)(void *context, const collision *events, size_t count);
    void *context;

    /* Optional. A displacement moves the first particle of a pair by `separation`, and the second
     * by the opposite. `impulse` and `energy` are the first's momentum and kinetic energy less the
     * second's, so it enters a flux just as a collision does. */
    const struct collision_sink *displacements;
} collision_sink;

typedef struct {
    /* Refuses what it cannot simulate. On failure, *self is still destroyed unless it is NULL. */
    shsd_status (*create)(const world *w, const shsd_options *options, void **self,
                          shsd_error *error);

    /* Covers a time dt. The caller counts the step. `sink` is NULL if nobody is listening. */
    shsd_status (*step)(void *self, world *w, const collision_sink *sink, shsd_error *error);

    void (*destroy)(void *self);
    bool time_driven; /* its results depend on dt */
    bool flows;       /* it takes walls and a force */
} engine_type;

extern const engine_type fast_engine, reference_engine, exact_engine, grid_engine;

/* Collisions on their way to a sink. */
typedef struct {
    const collision_sink *sink;
    size_t count;
    collision events[256];
} collision_log;

static inline void log_flush(collision_log *log)
{
    if (log->sink && log->count)
        log->sink->receive(log->sink->context, log->events, log->count);
    log->count = 0;
}

/* Where to write the next collision; log_commit() then keeps it. */
static inline collision *log_slot(collision_log *log)
{
    return &log->events[log->count];
}

static inline void log_commit(collision_log *log)
{
    if (++log->count == sizeof log->events / sizeof log->events[0])
        log_flush(log);
}

/* A collision can leave a particle faster than the bound on which the trials were drawn. Trials
 * are a Poisson process, so the remedy is exact: stop, raise the bound, and draw again for the
 * time that is left. This is the share of the time that is left after trial `done` of `drawn`. */
static inline double share_of_time_left(random_stream *stream, uint64_t done, uint64_t drawn)
{
    return random_beta(stream, (double)(drawn - done + 1), (double)done);
}

#endif
