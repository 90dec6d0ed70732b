/* The beads' velocity autocorrelation and mean square displacement, by a multiple-tau correlator
 * (Ramirez, Sukumaran, Vorselaars and Likhtman, 2010), whose memory grows as the log of the lag.
 *
 * Level l keeps the last RING means of 2^l velocities, and the positions at their ends. The first
 * level gives the lags 0 to RING - 1, and each of the others the upper half of its ring. So C is
 * averaged over an eighth of its lag at most, which raises a t^(-3/2) tail by under 0.5%.
 *
 * Of a pulled bead only the motion across the force is kept, which has no drift. */
#include <stdio.h>
#include <stdlib.h>

#include "bead/observers.h"

enum { RING = 16, HALF = RING / 2, MOST_LEVELS = 40 };
static const double USUAL_LONGEST_LAG = 20, USUAL_PERIOD = 0.025;

typedef struct {
    vec velocity, position;
} record;

typedef struct {
    uint64_t samples;
    record records[]; /* by level, then place in the ring, then bead */
} history;

typedef struct {
    size_t points, levels, beads;
    double spacing;    /* the time between samples */
    vec along;         /* the force's direction, or zero */
    double directions; /* that are kept */
} setup;

static size_t level_of(size_t nth)
{
    return nth < RING ? 0 : nth / HALF - 1;
}

uint64_t bead_lag(size_t nth)
{
    return (uint64_t)(nth - HALF * level_of(nth)) << level_of(nth);
}

static shsd_status create(observer *o, const world *w, const shsd_options *options,
                          shsd_error *error)
{
    TRY(needs_beads(o, w, error));
    if (w->beads->held)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--measure %s needs beads that move: leave out --bead-held", o->type->name);
    o->period = USUAL_PERIOD;
    setup s = {.beads = w->beads->count,
               .spacing = (double)observer_interval(o, w, options) * w->dt,
               .directions = 3};
    double longest =
        observer_shape(o, "max-lag", options->max_lag,
                       fmax(USUAL_LONGEST_LAG / sqrt(w->temperature), RING * s.spacing));
    while (level_of(s.points) < MOST_LEVELS &&
           (double)bead_lag(s.points) * s.spacing <= longest * (1 + 1e-9))
        s.points++;
    if (s.points < 2)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--max-lag %g must span a sample; they are %g apart (--sample-every)", longest,
                    s.spacing);
    s.levels = level_of(s.points - 1) + 1;
    if (vec_square(w->beads->force) > 0) {
        s.along = vec_scale(1 / vec_norm(w->beads->force), w->beads->force);
        s.directions = 2;
    }
    o->width = LAG_COLUMNS * s.points;
    o->memory_bytes = sizeof(history) + s.levels * RING * s.beads * sizeof(record);
    setup *kept = o->setup = malloc(sizeof s);
    if (!kept)
        return OUT_OF_MEMORY(error);
    *kept = s;
    return SHSD_OK;
}

static record *records_at(const observer *o, size_t level, uint64_t place)
{
    const setup *s = o->setup;
    return ((history *)o->memory)->records + (level * RING + place % RING) * s->beads;
}

static vec across(const setup *s, vec v)
{
    return vec_sub(v, vec_scale(vec_dot(v, s->along), s->along));
}

static void record_beads(const observer *o, const world *w, uint64_t place)
{
    record *now = records_at(o, 0, place);
    vec carried = vec_scale((double)w->step * w->dt, w->boost);
    for (size_t k = 0; k < w->beads->count; k++) {
        const bead *b = &w->beads->each[k];
        now[k] = (record){across(o->setup, vec_sub(b->velocity, w->boost)),
                          across(o->setup, vec_sub(bead_unwrapped(&w->box, b), carried))};
    }
}

static void coarsen(const observer *o, size_t level, uint64_t place)
{
    const record *early = records_at(o, level - 1, 2 * place);
    const record *late = records_at(o, level - 1, 2 * place + 1);
    record *now = records_at(o, level, place);
    for (size_t k = 0; k < ((const setup *)o->setup)->beads; k++)
        now[k] = (record){vec_scale(0.5, vec_add(early[k].velocity, late[k].velocity)),
                          late[k].position};
}

static void correlate(observer *o, const world *w, size_t level, uint64_t place)
{
    const setup *s = o->setup;
    const record *now = records_at(o, level, place);
    double per_term = 1 / (s->directions * (double)s->beads);
    for (size_t back = level ? HALF : 0; back < RING && back <= place; back++) {
        size_t nth = HALF * level + back;
        if (nth >= s->points)
            return;
        const record *then = records_at(o, level, place - back);
        double product = 0, square = 0, *row = o->row + LAG_COLUMNS * nth;
        for (size_t k = 0; k < s->beads; k++) {
            product += vec_dot(now[k].velocity, then[k].velocity);
            square += vec_square(vec_sub(now[k].position, then[k].position));
        }
        row[COLUMN_PRODUCT] = product * per_term * w->beads->mass / w->temperature;
        row[COLUMN_SQUARE_DISPLACEMENT] = 3 * square * per_term;
        row[COLUMN_ORIGINS] = 1;
    }
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    const setup *s = o->setup;
    uint64_t place = ((history *)o->memory)->samples++;
    record_beads(o, w, place);
    correlate(o, w, 0, place);
    for (size_t level = 1; level < s->levels && place % 2; level++) {
        place /= 2;
        coarsen(o, level, place);
        correlate(o, w, level, place);
    }
    return SHSD_OK;
}

static double per_origin(const double *means, const void *context)
{
    size_t column = *(const size_t *)context;
    return means[column] / means[column - column % LAG_COLUMNS + COLUMN_ORIGINS];
}

/* It ends at the last lag that the run has reached. */
static shsd_status report_curve(const observer *o, const char *name, const char *symbol,
                                size_t which, shsd_results *results, shsd_error *error)
{
    const setup *s = o->setup;
    result_curve c = {.x_name = "t", .y_name = symbol};
    snprintf(c.name, sizeof c.name, "%s", name);
    while (c.points < s->points &&
           series_mean(o->series, LAG_COLUMNS * c.points + COLUMN_ORIGINS) > 0)
        c.points++;
    if (c.points == 0)
        return SHSD_OK;
    TRY(results_add_curve(results, &c, error));
    for (size_t nth = 0; nth < c.points; nth++) {
        size_t column = LAG_COLUMNS * nth + which;
        c.x[nth] = s->spacing * (double)bead_lag(nth);
        TRY(series_derive(o->series, per_origin, &column, &c.y[nth], error));
        /* Empty batches between a level's origins hide how strongly those are correlated. */
        if ((uint64_t)1 << level_of(nth) > o->series->batch_length)
            c.y[nth].reliable = false;
    }
    return SHSD_OK;
}

static shsd_status report(const observer *o, shsd_results *results, shsd_error *error)
{
    TRY(report_curve(o, "bead_velocity_autocorrelation", "C", COLUMN_PRODUCT, results, error));
    return report_curve(o, "bead_square_displacement", "MSD", COLUMN_SQUARE_DISPLACEMENT, results,
                        error);
}

const observer_type bead_correlation_observer = {.name = "bead-velocity-autocorrelation",
                                                 .in_flows = true,
                                                 .create = create,
                                                 .sample = sample,
                                                 .report = report};
