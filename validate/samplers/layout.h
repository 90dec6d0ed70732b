/* What the samplers in dynamics.c and monte_carlo.c share. */
#ifndef SAMPLERS_LAYOUT_H
#define SAMPLERS_LAYOUT_H

#include "validate/jobs/experiment.h"
#include "validate/samplers/fluid.h"

typedef struct {
    uint64_t interval; /* in steps or sweeps */
    double cost;       /* in seconds a sample */
} part_sampling;

typedef struct {
    fluid_run run;
    const engine_settings *method;
    fluid fluid;      /* all but its rows */
    uint64_t warmup;  /* in steps or sweeps */
    uint64_t batch;   /* likewise */
    double step_cost; /* in seconds */
    part_sampling sampling[MOST_PARTS];
} fluid_plan;

/* The world that the options give, without particles. */
const world *planned_world(vcase *c, const shsd_options *options);

/* Its engine and time step. */
const engine_settings *planned_engine(vcase *c, const shsd_options *options, const world *w);
double planned_step(vcase *c, const shsd_options *options);

/* describe(), with the settings that are no options. */
const char *described_in_full(vcase *c, const shsd_options *options);

/* Checks the options, and lays out the row. */
fluid_plan *plan_fluid(vcase *c, const fluid_run *run, const world *w);

bool sees_long_waves(const fluid *f);

/* Or per sweep, with its share of the samples. The sampler has set the costs. */
double seconds_per_step(const fluid_plan *plan);

/* Sets the lengths, then finds or plans the experiment. */
fluid perform_fluid(vcase *c, fluid_plan *plan, const char *method, double warmup_steps,
                    double steps, chain_function *run);

/* Copies the means of an observer's series into its part of a row, and clears the series. */
void take_means(observer *o, const row_part *part, double *row);

#endif
