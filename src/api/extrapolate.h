/* The limit of a vanishing time step, from two simulations. See docs/studies.md. */
#ifndef API_EXTRAPOLATE_H
#define API_EXTRAPOLATE_H

#include "api/simulation.h"

/* The power of the step to which a time-driven engine's bias is proportional. */
int order_in_step(const engine_settings *method);

/* Whether `finer` is what shsd_create_finer() makes of `coarse`, at whatever step. */
bool is_finer_twin(const shsd_simulation *finer, const shsd_simulation *coarse);

/* Turns the results of the finer simulation into those of the limit. */
void results_extrapolate(shsd_results *finer, const shsd_results *coarse, int order);

#endif
