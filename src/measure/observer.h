/* An observer turns the frames that it is shown into rows of a time series, and the series into
 * named results. A frame is a world, which may come from an engine, from Monte Carlo or from a
 * file. To add an observer, write its file and list it in observers.c. */
#ifndef MEASURE_OBSERVER_H
#define MEASURE_OBSERVER_H

#include "base/status.h"
#include "measure/results.h"
#include "model/world.h"

enum { MOST_SETTINGS = 4, MOST_SETTING_VALUES = 200, MOST_FIELDS_KEPT = 8, OBSERVER_NAME = 64 };

typedef struct observer observer;

/* What an observer can require of the world, or of the source of its frames. */
typedef enum {
    NEEDS_EQUILIBRIUM = 1, /* no walls, solids, force or shear; beads put it in doubt */
    NEEDS_NO_DISPLACEMENTS = 2,
    NEEDS_WALLS = 4,
    NEEDS_BEADS = 8,
    NEEDS_MOVING_BEADS = 16,
    NEEDS_SHEAR = 32,
    NEEDS_BONDS = 64,
    NEEDS_SPECIES = 128 /* two or more */
} observer_need;

typedef struct {
    const char *name;
    unsigned revision; /* of its rows and fields; to raise it, convert the older in io/checkpoint */
    unsigned needs;
    bool takes_shear; /* although it NEEDS_EQUILIBRIUM otherwise */
    bool long_waves;  /* it sees the longest waves, which are slow to settle */

    /* Setting k has the value k of a plan. The last can be a list, which takes all the rest. */
    const char *settings[MOST_SETTINGS];
    const char *list_setting;

    /* Settles its settings, and sets o->width and whatever else it needs. */
    shsd_status (*create)(observer *o, const world *w, shsd_error *error);

    /* Optional. Batches come in any order, so it adds them to the tallies, which are exact. */
    void (*collisions)(observer *o, const collision *events, size_t count);

    /* Optional, likewise: the Consistent Boltzmann displacements. An observer of fluxes
     * that does not take them NEEDS_NO_DISPLACEMENTS. */
    void (*displacements)(observer *o, const collision *events, size_t count);

    /* Optional: frames have gone unseen, so it drops the history that a correlation looks back to.
     */
    void (*after_gap)(observer *o);

    /* Optional: a look at every frame, for what a sample alone would miss. */
    void (*after_step)(observer *o, const world *w);

    /* Optional: adds the particles that this rank holds to the tallies, just before a sample. */
    shsd_status (*tally)(observer *o, const world *w, shsd_error *error);

    /* Fills o->row, which comes zeroed, alike on every rank. The tallies come merged over the
     * ranks, and are cleared afterwards. */
    shsd_status (*sample)(observer *o, const world *w, shsd_error *error);

    /* Optional: adds its named results. */
    void (*report)(const observer *o, shsd_results *results);

    /* Optional: releases what `self` points to. */
    void (*destroy)(void *self);
} observer_type;

typedef struct {
    double dt;      /* the time from one frame to the next */
    double flight;  /* for so long after a frame nothing collides; zero in continuous time */
    bool displaces; /* collisions move the particles too */
    bool timeless;  /* dt is a stand-in, and particles cannot be followed from frame to frame */
} frame_source;

/* All that opens an observer. A value of zero leaves the choice to it. */
typedef struct {
    const observer_type *type;
    frame_source source;
    double sample_time; /* between samples */
    double values[MOST_SETTING_VALUES];
    char name[OBSERVER_NAME]; /* if it is not the type's */
} observer_plan;

/* A part of an observer's state: doubles or 64-bit integers, which start as zeros. */
typedef struct {
    const char *name;
    void *data;
    size_t bytes;
} observer_field;

struct observer {
    observer_plan plan; /* as it was settled: it opens the same observer in any later version */
    const char
        *refused;    /* the setting, if any, with whose value a failed create()'s message begins */
    size_t width;    /* of a row */
    uint64_t stride; /* frames between samples */
    uint64_t interval; /* frames between rows */
    size_t tally_count;
    bool omits_beads;    /* there are some, and it takes the fluid to fill the box */
    species_set species; /* names, masses and members, if there are several; no laws and no ids */
    void *self;
    double *row;

    /* All that changes as the run goes on, and so all that a restart needs. */
    uint64_t step;   /* of the last frame */
    uint64_t waited; /* frames since the last row */
    exact_sum *tallies;
    observer_field fields[MOST_FIELDS_KEPT];
    size_t field_count;
    series *series;
};

/* ---- For those who measure ---- */

/* Where a plan keeps the setting of that name, and how many values it has; or NULL. */
double *plan_setting(observer_plan *plan, const char *name, size_t *count);

/* The first of its needs that is not met, or zero. */
observer_need plan_unmet_need(const observer_plan *plan, const world *w);

/* The world need have no particles yet. Call observer_close() whether or not it succeeds. */
shsd_status observer_open(observer *o, const observer_plan *plan, const world *w,
                          shsd_error *error);
void observer_close(observer *o);

/* All zeros if it has none of that name. */
observer_field observer_field_named(const observer *o, const char *name);

/* Adds a row now; or counts a frame, and adds a row if one is due. */
shsd_status observer_sample(observer *o, const world *w, shsd_error *error);
shsd_status observer_after_step(observer *o, const world *w, shsd_error *error);

/* Adds its results, and any doubts about them. */
void observer_report(const observer *o, shsd_results *results);

/* Between samples each rank has a part of the tallies. This sums them onto the leader. */
void observer_pool(observer *o, const world *w);

/* For when every rank has been given the leader's tallies: zeroes them on the others. */
void observer_spread(observer *o, const world *w);

/* ---- For an observer's own functions ---- */

/* Setting k, which becomes `usual` if it was left open. */
double observer_setting(observer *o, int k, double usual);

/* Samples are `usual` apart at kT = 1, unless the plan says otherwise. Returns the time between. */
double observer_pace(observer *o, const world *w, double usual);

/* Zeroed memory, as o->self; NULL if there is none. */
void *observer_allocate(observer *o, size_t bytes);

/* Names a part of that memory as state, which checkpoints keep under that name. */
void observer_keep(observer *o, const char *name, void *data, size_t bytes);

#define REFUSE_SETTING(o, k, error, ...)                                                           \
    ((o)->refused = (o)->plan.type->settings[k], FAIL(error, SHSD_BAD_INPUT, __VA_ARGS__))

/* The time since the last row. */
static inline double observer_waited(const observer *o)
{
    return o->plan.source.dt * (double)o->waited;
}

/* How far the fluid's mean flow has carried it by this frame. */
static inline vec observer_drift(const observer *o, const world *w)
{
    return vec_scale((double)w->step * o->plan.source.dt, w->boost);
}

static inline series_quantity mean_of(const observer *o, size_t column)
{
    return (series_quantity){o->series, .column = column};
}

static inline series_quantity function_of(const observer *o, series_function *f,
                                          const void *context)
{
    return (series_quantity){o->series, .f = f, .context = context};
}

/* A series_function: the mean of one column over that of another. Its context is those two. */
double ratio_of_columns(const double *means, const void *columns);

#endif
