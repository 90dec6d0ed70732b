/* From options to an engine and its time step. */
#ifndef CONFIG_ENGINE_H
#define CONFIG_ENGINE_H

#include "base/notes.h"
#include "config/options.h"

/* Beyond it, unit time takes a million steps. */
static const double LARGEST_CHI = 1e4;

const engine_type *engine_of(const shsd_options *options);

/* The one that was asked for, or else the engine's usual one. */
kernel_kind kernel_of(const shsd_options *options);

/* Refuses options that the engine cannot go with. */
shsd_status check_engine_options(const shsd_options *options, shsd_error *error);

/* For a planned world. `dt` is the step that is wanted, or zero for the default. */
shsd_status engine_plan(const shsd_options *options, const world *w, double dt,
                        engine_settings *method, shsd_error *error);

/* Adds what the user should know about the step and the driving. */
void note_doubtful_method(const shsd_options *options, const world *w,
                          const engine_settings *method, note_list *notes);

#endif
