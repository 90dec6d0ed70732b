/* From options to observers and their settings. */
#ifndef CONFIG_OBSERVERS_H
#define CONFIG_OBSERVERS_H

#include "config/options.h"
#include "measure/observer.h"

/* The `check` of --measure. */
shsd_status check_observer_names(const char *list, shsd_error *error);

/* Refuses an option that serves an observer which --measure does not name. */
shsd_status refuse_idle_settings(const shsd_options *given, shsd_error *error);

/* The observers that a run has, in turn, and NULL after the last: the pressure, those of --measure,
 * and those that its species, beads, solids and flow call for. One may come twice. */
const observer_type *observer_wanted(const shsd_options *options, const world *w, size_t index);

/* NULL if there is none of that name. */
const observer_type *observer_type_named(const char *name);

/* With the settings that the options give it, for the frames of that engine. */
shsd_status observer_plan_of(const shsd_options *options, const observer_type *type, const world *w,
                             const engine_settings *method, observer_plan *plan, shsd_error *error);

/* observer_open(), with refusals that name the options. */
shsd_status observer_open_planned(observer *o, const observer_plan *plan, const world *w,
                                  shsd_error *error);

/* Both of those. Call observer_close() whether or not it succeeds. */
shsd_status observer_configure(observer *o, const observer_type *type, const shsd_options *options,
                               const world *w, const engine_settings *method, shsd_error *error);

#endif
