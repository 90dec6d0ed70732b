/* An engine advances a world by the time that it is given, and knows nothing of what is measured.
 */
#ifndef ENGINE_ENGINE_H
#define ENGINE_ENGINE_H

#include "engine/stream.h"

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

typedef enum { SIMD_AUTO, SIMD_NONE, SIMD_AVX2, SIMD_AVX512 } simd_kind;

/* Makes it SIMD_NONE or SIMD_AVX2, the kernels that are to run; or refuses what the processor
 * lacks. */
shsd_status simd_settle(simd_kind *simd, shsd_error *error);

/* Departures from Algorithm 1 that the paper warns against, so that their harm can be measured. */
typedef struct {
    bool fixed_order;  /* of the cells, the same in every step */
    bool global_bound; /* on the speeds, in place of one for each cell */
} reference_variant;

typedef struct {
    const struct engine_type *type;
    double dt;   /* the longest step that it will be given */
    int threads; /* the most that it may use; at least 1 */
    simd_kind simd;
    bool shifts;         /* the grid engine's cells, at random in each step */
    double displacement; /* the grid engine's Consistent Boltzmann diameter, or zero */
    reference_variant variant;
} engine_settings;

typedef struct engine_type {
    /* Refuses what it cannot simulate. On failure, *self is still destroyed unless it is NULL. */
    shsd_status (*create)(const world *w, const engine_settings *settings, void **self,
                          shsd_error *error);

    /* Moves and collides the fluid's particles. `sink` is NULL if nothing is measured. A sheared
     * box already stands as it will at the end of the step. */
    shsd_status (*step)(void *self, world *w, double dt, const collision_sink *sink,
                        shsd_error *error);

    void (*destroy)(void *self);
    bool time_driven; /* its results depend on dt */
    bool moves_beads; /* itself; or else they are moved before its step */
    unsigned takes;   /* the world_features that it can simulate */

    /* How many flights a step of a time-driven engine has, each followed by collisions at frozen
     * positions; zero if collisions have times of their own. NULL stands for one. */
    uint32_t (*frozen_flights)(const world *w);
} engine_type;

/* The time between the moments at which particles can collide; zero if they can at any. */
double frozen_flight(const engine_settings *settings, const world *w);

extern const engine_type fast_engine, reference_engine, exact_engine, grid_engine;

/* An engine at work on one world, with the flight of its beads. */
typedef struct {
    engine_settings settings;
    void *self;
    struct bead_flight *beads; /* NULL if there are none */
    double coolings_per_step;  /* under shear */
} stepper;

/* Collective. It comes zeroed but for its settings. Call stepper_close() in either case. */
shsd_status stepper_open(stepper *e, const world *w, shsd_error *error);
void stepper_close(stepper *e);

/* Collective: advances the beads and the fluid, counts the step, and closes its accounts. */
shsd_status stepper_step(stepper *e, world *w, double dt, const collision_sink *sink,
                         shsd_error *error);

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
