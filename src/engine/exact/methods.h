/* The two methods between which the exact engine chooses. Each is an engine of its own, so that
 * tests can force it. They simulate one process, with different random numbers. */
#ifndef EXACT_METHODS_H
#define EXACT_METHODS_H

#include "engine/engine.h"

extern const engine_type exact_by_trials, exact_by_events;

/* The one that is expected to be quicker, of those that can run this world. */
const engine_type *exact_method_for(const world *w, double dt);

#endif
