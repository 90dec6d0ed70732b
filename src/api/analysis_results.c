/* The results of an analysis, and what it has noticed about its frames. */
#include <stdlib.h>

#include "api/analysis.h"
#include "measure/observers.h"
#include "measure/settling.h"

/* Beyond this, the kinetic temperature is taken to show that kT is another. */
static const double TEMPERATURE_MISFIT = 0.05;

static const char *quantity_name(const observer *o, size_t column)
{
    if (o->plan.type != &state_observer)
        return o->plan.name;
    return column == COLUMN_KINETIC_TEMPERATURE ? "the kinetic temperature"
                                                : "the distribution of the particles";
}

typedef struct {
    uint64_t count;       /* to leave out; 0 if the frames begin in equilibrium */
    bool lasts;           /* more may have to go */
    const char *shown_by; /* a quantity, in words */
} unsettled_frames;

/* Those that depend on the present frame alone. A time correlation looks back, and the collision
 * rate that the structure implies takes the mean temperature so far. */
static size_t instantaneous_columns(const observer *o)
{
    if (o->plan.type->after_gap)
        return 0;
    return o->plan.type == &potential_energy_observer ? COLUMN_STRUCTURAL_RATE : o->width;
}

static unsettled_frames find_unsettled(const shsd_analysis *a)
{
    const shsd_simulation *s = a->fluid;
    unsettled_frames longest = {0};
    for (const observer *o = s->observers; o < s->observers + s->observer_count; o++) {
        transient t = find_transient(o->series, instantaneous_columns(o));
        if (t.rows * o->interval > longest.count)
            longest = (unsettled_frames){t.rows * o->interval, t.lasts, quantity_name(o, t.column)};
    }
    return longest;
}

static void note_settling(const shsd_analysis *a, note_list *notes)
{
    unsettled_frames u = find_unsettled(a);
    if (u.count)
        explain(notes_new(notes),
                "the first frames are not in equilibrium, as %s shows, and bias the results: leave "
                "them out with --skip %ju%s",
                u.shown_by, (uintmax_t)(a->skipped + u.count),
                u.lasts ? " or more, since it may not have settled at all" : "");
}

static void note_frames(const shsd_analysis *a, note_list *notes)
{
    shsd_simulation *s = a->fluid;
    bool correlates = false;
    const observer_type *type = NULL;
    for (size_t k = 0; (type = observer_asked_for(&s->options, k)); k++) {
        correlates |= (observer_uses(type) & USES_TIMES) != 0;
        if (!simulation_observer(s, type))
            explain(notes_new(notes), "there were too few frames for %s", type->name);
    }
    if (simulation_observer(s, &chains_observer) && !a->has_paths)
        explain(notes_new(notes),
                "the chains' motion is not measured: it needs frames with times, and with image "
                "flags or close together");
    clock_notes(&a->clock, correlates, notes);
    if (a->repeats)
        explain(notes_new(notes),
                "frame %ju repeats the one before it, as at a restart; %ju such frame%s left out",
                (uintmax_t)a->first_repeat, (uintmax_t)a->repeats,
                a->repeats > 1 ? "s are" : " is");
    if (a->feed.has_velocities && !feed_has_motion(&a->feed))
        explain(notes_new(notes),
                "in every frame the velocities are all zero, or all alike, so only what comes from "
                "the positions has a meaning");
    if (a->feed.masses_differ)
        explain(notes_new(notes),
                "the frames' masses are not those of the species: each particle keeps its kinetic "
                "energy, and the first particle's mass sets the unit of time");
    if (a->rows_may_be_shuffled && simulation_observer(s, &velocity_autocorrelation_observer))
        explain(notes_new(notes),
                "the frames have no ids, and the particles jump far between them: if the rows "
                "change their order, the velocity autocorrelation is wrong");
}

/* Between walls the velocities may hold a flow, whose energy is no temperature. */
static void report_temperature(const shsd_analysis *a, shsd_results *results)
{
    shsd_simulation *s = a->fluid;
    if (!feed_has_motion(&a->feed) || s->world.flow.active || s->observer_count == 0)
        return;
    shsd_estimate kt = *results_number(results, mean_of(s->observers, COLUMN_KINETIC_TEMPERATURE),
                                       "kinetic_temperature");
    if (simulation_observer(s, &potential_energy_observer) &&
        fabs(kt.value - 1) > TEMPERATURE_MISFIT + 3 * kt.error)
        explain(notes_new(&results->notes),
                "the kinetic temperature is %.4g kT, but the energy and the pressure take the "
                "potential to be in units of the frames' own kT. For molecular dynamics, divide "
                "--chi by that, or give a table's kT with --table-kt",
                kt.value);
}

static void drop_curves_of_collisions(const shsd_analysis *a, shsd_results *r)
{
    size_t kept = 0;
    for (size_t k = 0; k < r->curve_count; k++) {
        result_curve c = r->curves[k];
        if (frames_give_curve(c.name, feed_has_motion(&a->feed))) {
            r->curves[kept++] = c;
        } else {
            free(c.x);
            free(c.y);
            free(c.batches);
        }
    }
    r->curve_count = kept;
}

void analysis_notes(const shsd_analysis *a, note_list *notes)
{
    notes_append(notes, &a->fluid->notes);
    note_frames(a, notes);
    note_settling(a, notes);
}

static void report(const shsd_analysis *a, shsd_results *results)
{
    const shsd_simulation *s = a->fluid;
    analysis_notes(a, &results->notes);
    report_temperature(a, results);
    for (size_t k = 0; k < s->observer_count; k++)
        observer_report(&s->observers[k], results);
    drop_curves_of_collisions(a, results);
}

shsd_status shsd_analysis_results(const shsd_analysis *analysis, shsd_results **results,
                                  shsd_error *error)
{
    if (results)
        *results = NULL;
    NOT_NULL(analysis, error);
    if (analysis->feed.taken == 0)
        return FAIL(error, SHSD_BAD_INPUT, "there were no frames to analyse");
    shsd_results *r = calloc(1, sizeof *r);
    if (r)
        report(analysis, r);
    shsd_status status = r && !r->failed ? SHSD_OK : OUT_OF_MEMORY(error);
    if (status == SHSD_OK && results)
        *results = r;
    else
        shsd_results_free(r);
    return status;
}
