/* A simulation is a world, an engine and a list of observers. */
#ifndef SIMULATION_H
#define SIMULATION_H

#include "engine/engine.h"
#include "measure/observer.h"

enum { MOST_OBSERVERS = 32, MOST_NOTES = 8 };

struct shsd_simulation {
    shsd_options options; /* as given, for checkpoints; what they point to may be gone */
    world world;
    const engine_type *engine;
    void *workspace; /* the engine's */
    observer observers[MOST_OBSERVERS];
    size_t observer_count;
    double first_energy; /* thermal, at the start */
    vec first_momentum;
    bool failed;
    shsd_error notes[MOST_NOTES];
    size_t note_count;
};

/* NULL if it is not among the simulation's. */
observer *simulation_observer(shsd_simulation *s, const observer_type *type);

/* Adds an observer, unless it is there already. It need not be one that --measure knows. */
shsd_status simulation_observe(shsd_simulation *s, const observer_type *type,
                               const shsd_options *options, shsd_error *error);

/* Where a simulation comes from: a start, or a checkpoint. */
typedef struct {
    shsd_status (*plan)(shsd_simulation *s, void *context, shsd_error *error); /* no particles */
    shsd_status (*fill)(shsd_simulation *s, void *context, shsd_error *error);
    void *context;
} simulation_source;

/* Plans the world, adds the observers that the options call for, fills it, and gives it an engine.
 * *simulation is NULL after a failure. */
shsd_status simulation_assemble(const shsd_options *options, simulation_source source,
                                shsd_simulation **simulation, shsd_error *error);

#endif
