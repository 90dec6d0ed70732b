/* An observer turns what it sees of a world into rows of a time series, and the series into
 * results. It does not know which engine runs. To add one, write its file and list it in
 * observer.c. */
#ifndef MEASURE_OBSERVER_H
#define MEASURE_OBSERVER_H

#include "base/exact_sum.h"
#include "base/series.h"
#include "measure/results.h"
#include "model/world.h"

typedef struct observer observer;

typedef struct {
    const char *name; /* in --measure */
    bool long_waves;  /* it sees the longest waves, which are slow to settle */
    bool in_flows;    /* it assumes neither a periodic box nor a fluid that is left alone */

    /* Sets width and whichever of period, tally_count, memory_bytes and setup it needs. */
    shsd_status (*create)(observer *o, const world *w, const shsd_options *options,
                          shsd_error *error);

    /* Optional. Batches come in any order, so it adds them to the tallies, which are exact. */
    void (*collisions)(observer *o, const collision *events, size_t count);

    /* Optional, likewise: the Consistent Boltzmann displacements. An observer that takes
     * collisions but not these is refused where there are any. */
    void (*displacements)(observer *o, const collision *events, size_t count);

    /* Optional: a look at the world after every step, for what a sample alone would miss. */
    void (*after_step)(observer *o, const world *w);

    /* Optional: adds the particles that this rank holds to the tallies, just before a sample. */
    shsd_status (*tally)(observer *o, const world *w, shsd_error *error);

    /* Fills o->row, which comes zeroed, alike on every rank. The tallies come merged over the
     * ranks, and are cleared afterwards. */
    shsd_status (*sample)(observer *o, const world *w, shsd_error *error);

    shsd_status (*report)(const observer *o, shsd_results *results, shsd_error *error);

    /* Optional: releases `setup`, which is otherwise handed to free(). */
    void (*destroy)(void *setup);
} observer_type;

enum { MOST_SHAPING_OPTIONS = 4 };

typedef struct {
    const char *name;
    double value;
} shaping_option;

struct observer {
    const observer_type *type;
    size_t width;      /* of a row */
    double period;     /* the time between samples at kT = 1; zero for every step */
    uint64_t interval; /* the same in steps, unless create() sets another */
    size_t tally_count, memory_bytes;
    void *setup; /* constants and scratch space: nothing that a restart would need */
    double *row;
    shaping_option shape[MOST_SHAPING_OPTIONS];
    size_t shape_count;

    /* All that changes as the run goes on, and so all that a restart needs. */
    uint64_t waited; /* steps since the last sample */
    exact_sum *tallies;
    void *memory; /* starts zeroed; only doubles and 64-bit integers, in an order that checkpoints
                     fix for good: new ones go at the end, and must be able to start at zero */
    series *series;
};

/* The observers in turn, and NULL after the last. The first, "pressure", is always on. */
const observer_type *observer_type_at(size_t index);

/* Takes the next name off a list such as options->measure. *type is NULL at the end of it. */
shsd_status observer_next_named(const char **list, const observer_type **type, shsd_error *error);

/* Call observer_close() whether or not it succeeds. */
shsd_status observer_open(observer *o, const observer_type *type, const world *w,
                          const shsd_options *options, shsd_error *error);
void observer_close(observer *o);

/* For create(): an option that shapes the rows, as it was `given` or else its `usual` value.
 * Checkpoints keep the outcome, so that a later version is free to change the usual one. */
double observer_shape(observer *o, const char *name, double given, double usual);

/* What o->interval will be, for a create() that has set the period. */
uint64_t observer_interval(const observer *o, const world *w, const shsd_options *options);

/* Adds a row now; or counts a step, and adds a row if one is due. */
shsd_status observer_sample(observer *o, const world *w, shsd_error *error);
shsd_status observer_after_step(observer *o, const world *w, shsd_error *error);

/* Between samples each rank has a part of the tallies. The first moves all to the leader, whose
 * state is then the whole; the second is for when every rank has been given that state. */
void observer_pool(observer *o, const world *w);
void observer_spread(observer *o, const world *w);

#endif
