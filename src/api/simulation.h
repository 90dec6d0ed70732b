/* A simulation is a world, an engine and a list of observers. */
#ifndef API_SIMULATION_H
#define API_SIMULATION_H

#include "config/observers.h"
#include "measure/bias_watch.h"
#include "shsd.h"

enum { MOST_OBSERVERS = 32, KNOWN_CHECKPOINTS = 8 };

typedef struct {
    uint64_t path, checksum; /* a hash of the one, and archive_checksum() */
} known_checkpoint;

struct shsd_simulation {
    shsd_options options; /* as given, for checkpoints; what they point to may be gone */
    potential table;      /* from a checkpoint */
    world world;
    stepper engine;
    observer observers[MOST_OBSERVERS];
    size_t observer_count;
    bias_watch watch;
    balance first;
    bool failed;
    note_list notes;
    known_checkpoint
        known[KNOWN_CHECKPOINTS]; /* of shsd_load() and shsd_save(), the latest first */
};

/* Collective: what the drifts are measured from. */
static inline balance world_balance(const world *w)
{
    return (balance){world_kinetic_energy(w, w->boost), world_momentum(w)};
}

/* NULL if it has none of that name. */
observer *simulation_observer_named(shsd_simulation *s, const char *name);

static inline observer *simulation_observer(shsd_simulation *s, const observer_type *type)
{
    return simulation_observer_named(s, type->name);
}

/* A failure leaves the simulation as it was. */
shsd_status simulation_add_observer(shsd_simulation *s, const observer_plan *plan,
                                    shsd_error *error);

/* The same with the settings that the options give, unless it is there already. It need not be one
 * that --measure knows. */
shsd_status simulation_observe(shsd_simulation *s, const observer_type *type,
                               const shsd_options *options, shsd_error *error);

/* Collective. `fill` gives it all but an open engine. A failure leaves *simulation alone. */
typedef shsd_status simulation_filler(shsd_simulation *s, void *context, shsd_error *error);
shsd_status simulation_assemble(const shsd_options *options, simulation_filler *fill, void *context,
                                shsd_simulation **simulation, shsd_error *error);

#endif
