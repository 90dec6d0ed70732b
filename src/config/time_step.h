/* How long a step of a time-driven engine may be. See docs/choosing.md. */
#ifndef CONFIG_TIME_STEP_H
#define CONFIG_TIME_STEP_H

#include "base/notes.h"
#include "engine/engine.h"
#include "measure/bias_watch.h"

/* The most by which the default step may change the pressure or the energy, as a share of each. */
static const double PROMISED_BIAS = 0.004;

/* It does not read method->dt. */
double default_time_step(const world *w, const engine_settings *method);

/* The same, cut to a time that must be resolved, but no further than to one frozen flight. */
double default_step_within(const world *w, const engine_settings *method, double time);

/* The nearest whole number of steps. `name` is the option that gave the time. */
shsd_status count_steps_in(const char *name, double time, double dt, uint64_t *steps,
                           shsd_error *error);

/* Adds what the user should know about the step: before the run, and from what it has shown. */
void note_doubtful_step(const world *w, const engine_settings *method, note_list *notes);
void note_step_bias(const world *w, const engine_settings *method, const bias_watch *watch,
                    shsd_results *results);

/* Refuses an engine or a step whose bias is no power of the step. */
shsd_status check_extrapolation(const world *w, const engine_settings *method, shsd_error *error);

#endif
