/* The beads' velocity autocorrelation and mean square displacement, by a multiple-tau correlator
 * (Ramirez, Sukumaran, Vorselaars and Likhtman, 2010), whose memory grows as the log of the lag.
 *
 * Level l keeps the last RING means of 2^l velocities, and the positions at their ends. The first
 * level gives the lags 0 to RING - 1, and each of the others the upper half of its ring. So C is
 * averaged over an eighth of its lag at most, which raises a t^(-3/2) tail by under 0.5%.
 *
 * Of a pulled bead only the motion across the force is kept, which has no drift. */

#include "measure/observers.h"

enum { LONGEST_LAG }; /* settings */
enum { RING = 16, HALF = RING / 2, MOST_LEVELS = 40 };
static const double USUAL_LONGEST_LAG = 20, USUAL_PERIOD = 0.025;

typedef struct {
    vec velocity, position;
} record;

typedef struct {
    size_t points, levels, beads;
    vec along;         /* the force's direction, or zero */
    double directions; /* that are kept */
    bool confined;
    uint64_t samples;
    record records[]; /* by level, then place in the ring, then bead */
} correlator;

static size_t level_of(size_t nth)
{
    return nth < RING ? 0 : nth / HALF - 1;
}

/* The lag of the nth point, in samples. */
static uint64_t bead_lag(size_t nth)
{
    return (uint64_t)(nth - HALF * level_of(nth)) << level_of(nth);
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    double spacing = observer_pace(o, w, USUAL_PERIOD);
    double longest = observer_setting(
        o, LONGEST_LAG, fmax(USUAL_LONGEST_LAG / sqrt(w->temperature), RING * spacing));
    size_t points = 0;
    while (level_of(points) < MOST_LEVELS &&
           (double)bead_lag(points) * spacing <= longest * (1 + 1e-9))
        points++;
    if (points < 2)
        return REFUSE_SETTING(o, LONGEST_LAG, error, "%g must span a sample; they are %g apart",
                              longest, spacing);
    size_t levels = level_of(points - 1) + 1,
           rings = levels * RING * w->beads.count * sizeof(record);
    correlator *s = observer_allocate(o, sizeof *s + rings);
    if (!s)
        return OUT_OF_MEMORY(error);
    *s = (correlator){points, levels, w->beads.count, .directions = 3};
    s->confined = flow_has_surfaces(&w->flow);
    if (vec_square(w->beads.force) > 0) {
        s->along = vec_scale(1 / vec_norm(w->beads.force), w->beads.force);
        s->directions = 2;
    }
    observer_keep(o, "samples", &s->samples, sizeof s->samples);
    observer_keep(o, "records", s->records, rings);
    o->width = LAG_COLUMNS * points;
    return SHSD_OK;
}

static record *records_at(const observer *o, size_t level, uint64_t place)
{
    correlator *s = o->self;
    return s->records + (level * RING + place % RING) * s->beads;
}

static vec across(const correlator *s, vec v)
{
    return vec_sub(v, vec_scale(vec_dot(v, s->along), s->along));
}

static void record_beads(const observer *o, const world *w, uint64_t place)
{
    record *now = records_at(o, 0, place);
    vec carried = observer_drift(o, w);
    for (size_t k = 0; k < w->beads.count; k++) {
        const particle *b = &w->beads.each[k];
        now[k] = (record){across(o->self, vec_sub(b->velocity, w->boost)),
                          across(o->self, vec_sub(box_unwrapped(&w->box, b), carried))};
    }
}

static void coarsen(const observer *o, size_t level, uint64_t place)
{
    const record *early = records_at(o, level - 1, 2 * place);
    const record *late = records_at(o, level - 1, 2 * place + 1);
    record *now = records_at(o, level, place);
    for (size_t k = 0; k < ((const correlator *)o->self)->beads; k++)
        now[k] = (record){vec_scale(0.5, vec_add(early[k].velocity, late[k].velocity)),
                          late[k].position};
}

static void correlate(observer *o, const world *w, size_t level, uint64_t place)
{
    const correlator *s = o->self;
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
        row[COLUMN_PRODUCT] = product * per_term * w->beads.mass / w->temperature;
        row[COLUMN_SQUARE_DISPLACEMENT] = 3 * square * per_term;
        row[COLUMN_ORIGINS] = 1;
    }
}

static void after_gap(observer *o)
{
    ((correlator *)o->self)->samples = 0;
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    correlator *s = o->self;
    uint64_t place = s->samples++;
    record_beads(o, w, place);
    correlate(o, w, 0, place);
    for (size_t level = 1; level < s->levels && place % 2; level++) {
        place /= 2;
        coarsen(o, level, place);
        correlate(o, w, level, place);
    }
    return SHSD_OK;
}

/* It ends at the last lag that the run has reached. */
static void report_curve(const observer *o, const char *name, const char *symbol, size_t which,
                         shsd_results *results)
{
    for (size_t nth = 0, first = 0; first < o->width; nth++, first += LAG_COLUMNS) {
        size_t columns[] = {first + which, first + COLUMN_ORIGINS};
        if (!(series_mean(o->series, first + COLUMN_ORIGINS) > 0))
            return;
        if (nth == 0)
            results_curve(results, "t", symbol, "%s", name);
        double lag = o->plan.sample_time * (double)bead_lag(nth);
        shsd_estimate *y = results_point(results, lag, function_of(o, ratio_of_columns, columns));
        /* Empty batches between a level's origins hide how strongly those are correlated. */
        y->reliable &= (uint64_t)1 << level_of(nth) <= o->series->batch_length;
    }
}

static void report(const observer *o, shsd_results *results)
{
    if (((const correlator *)o->self)->confined)
        explain(
            notes_new(&results->notes),
            "the beads' correlation and displacement are means over all places and directions, "
            "and include any flow. Beside walls or obstacles they give no diffusion coefficient");
    report_curve(o, "bead_velocity_autocorrelation", "C", COLUMN_PRODUCT, results);
    report_curve(o, "bead_square_displacement", "MSD", COLUMN_SQUARE_DISPLACEMENT, results);
}

const observer_type bead_correlation_observer = {.name = "bead-velocity-autocorrelation",
                                                 .needs = NEEDS_BEADS | NEEDS_MOVING_BEADS,
                                                 .settings = {"longest_lag"},
                                                 .create = create,
                                                 .after_gap = after_gap,
                                                 .sample = sample,
                                                 .report = report};
