#include "api/analysis.h"

#include <stdio.h>
#include <stdlib.h>

#include "config/chains.h"
#include "config/potential.h"
#include "measure/settling.h"

/* A frame in which no particle has moved by more than this, in sides of the box, is the last one
 * again, rounded to six digits. */
static const double NO_MOVE = 2e-5;

shsd_status shsd_analysis_create(const shsd_options *options, shsd_analysis **analysis,
                                 shsd_error *error)
{
    if (analysis)
        *analysis = NULL;
    NOT_NULL(options, error);
    shsd_analysis *a = calloc(1, sizeof *a);
    shsd_simulation *s = a ? a->fluid = calloc(1, sizeof *s) : NULL;
    shsd_status status = s ? analysis_plan(options, &s->world, error) : OUT_OF_MEMORY(error);
    if (status != SHSD_OK || !analysis) {
        shsd_analysis_free(a);
        return status;
    }
    s->options = *options;
    if (options->decimal_comma)
        explain_decimal_comma(options->decimal_comma, options, notes_new(&s->notes));
    note_potential(options, &s->world.law.potential, &s->notes);
    *analysis = a;
    return SHSD_OK;
}

void shsd_analysis_free(shsd_analysis *analysis)
{
    if (analysis) {
        shsd_free(analysis->fluid);
        feed_close(&analysis->feed);
    }
    free(analysis);
}

void analysis_set_skipped(shsd_analysis *a, uint64_t count)
{
    a->number = a->skipped = count;
}

static unsigned uses_of(const shsd_analysis *a, const observer_type *type)
{
    unsigned uses = observer_uses(type);
    return uses & USES_PATHS_IF_ANY && a->has_paths ? uses | USES_TIMES | USES_PATHS : uses;
}

/* The first of the observers that uses one of these things; or NULL. */
static const observer_type *user_of(const shsd_analysis *a, unsigned uses)
{
    const observer_type *type = NULL;
    for (size_t k = 0; (type = observer_asked_for(&a->fluid->options, k)); k++)
        if (uses_of(a, type) & uses)
            break;
    return type;
}

static bool needs_spacing(const shsd_analysis *a, const observer_type *type)
{
    return uses_of(a, type) & USES_TIMES || a->fluid->options.sample_every > 0;
}

/* Opens an observer, and shows it the frame that the world holds. It samples every frame, unless
 * the options say otherwise. */
static shsd_status observe(shsd_analysis *a, const observer_type *type, double spacing,
                           shsd_error *error)
{
    shsd_simulation *s = a->fluid;
    if (simulation_observer(s, type))
        return SHSD_OK;
    observer_plan plan;
    TRY(observer_plan_for_frames(&s->options, type, &s->world, spacing, &plan, error));
    plan.source.timeless = observer_uses(type) & USES_PATHS_IF_ANY && !a->has_paths;
    TRY(simulation_add_observer(s, &plan, error));
    return observer_after_step(simulation_observer(s, type), &s->world, error);
}

/* Observers that need the time between frames wait for the second. */
static shsd_status take_first(shsd_analysis *a, const shsd_frame *f, shsd_error *error)
{
    const shsd_options *options = &a->fluid->options;
    world *w = &a->fluid->world;
    TRY(feed_open(&a->feed, options, f, w, &a->fluid->notes, error));
    TRY(feed_prepare(&a->feed, f, w, error));
    note_strained_bond(w, a->feed.next, &a->fluid->notes);
    a->clock = clock_start(options, f, feed_time_unit(&a->feed));
    a->has_paths = a->clock.unit > 0;
    const observer_type *type = NULL;
    for (size_t k = 0; (type = observer_asked_for(options, k)); k++)
        TRY(check_frames_serve(type, w, &a->feed, &a->clock, error));
    if (options->sample_every > 0)
        TRY(clock_check_known(&a->clock, "--sample-every", error));

    feed_advance(&a->feed, w, 0, false);
    TRY(observe(a, &state_observer, 1, error));
    for (const observer_type **probe = a->probes; *probe; probe++)
        TRY(observe(a, *probe, 1, error));
    for (size_t k = 0; (type = observer_asked_for(options, k)); k++)
        if (!needs_spacing(a, type))
            TRY(observe(a, type, 1, error));
    return SHSD_OK;
}

/* Refuses a frame that does not follow on the last as the observers need it to. */
static shsd_status check_sequence(shsd_analysis *a, const shsd_frame *f, bool gap,
                                  shsd_error *error)
{
    const observer_type *timed = user_of(a, USES_TIMES), *following = user_of(a, USES_PATHS);
    if (!timed)
        return a->fluid->options.sample_every > 0
                   ? clock_check_even(&a->clock, "--sample-every", a->number, error)
                   : SHSD_OK;
    char need[OBSERVER_NAME];
    snprintf(need, sizeof need, "--measure %s", timed->name);
    TRY(clock_check_even(&a->clock, need, a->number, error));
    if (!feed_has_same_ids(&a->feed, f))
        return FAIL(error, SHSD_BAD_INPUT,
                    "%s follows the particles, but their ids are not those of the first frame",
                    need);
    if (gap || a->feed.motion.followed)
        return SHSD_OK;
    a->rows_may_be_shuffled = !a->feed.ids;
    if (!following)
        return SHSD_OK;
    return FAIL(error, SHSD_BAD_INPUT,
                "--measure %s cannot tell which particles crossed the box, since one has moved by "
                "%.2g of its side: it needs image flags, unwrapped positions or closer frames%s",
                following->name, a->feed.motion.furthest,
                a->feed.ids ? "" : "; or ids, if the rows change their order");
}

static shsd_status take_next(shsd_analysis *a, const shsd_frame *f, shsd_error *error)
{
    shsd_simulation *s = a->fluid;
    TRY(feed_prepare(&a->feed, f, &s->world, error));
    if (a->feed.motion.furthest < NO_MOVE && !clock_has_moved(&a->clock, f)) {
        if (a->repeats++ == 0)
            a->first_repeat = a->number;
        return SHSD_OK;
    }
    bool gap = !clock_advance(&a->clock, f, a->number);
    if (a->feed.taken == 1)
        a->has_paths &= a->feed.motion.followed && clock_spacing(&a->clock) > 0;
    TRY(check_sequence(a, f, gap, error));
    const observer_type *type = NULL;
    for (size_t k = 0; a->feed.taken == 1 && (type = observer_asked_for(&s->options, k)); k++)
        TRY(observe(a, type, clock_spacing(&a->clock) > 0 ? clock_spacing(&a->clock) : 1, error));
    feed_advance(&a->feed, &s->world, clock_spacing(&a->clock), gap);
    for (size_t k = 0; k < s->observer_count; k++)
        TRY(observer_after_step(&s->observers[k], &s->world, error));
    return SHSD_OK;
}

shsd_status shsd_analysis_add(shsd_analysis *analysis, const shsd_frame *frame, shsd_error *error)
{
    NOT_NULL(analysis, error);
    NOT_NULL(frame, error);
    if (analysis->fluid->failed)
        return FAIL(error, SHSD_BAD_INPUT, "this analysis failed earlier, and cannot go on");
    shsd_error cause;
    analysis->number++;
    shsd_status status = (analysis->feed.taken ? take_next : take_first)(analysis, frame, &cause);
    analysis->fluid->failed = status != SHSD_OK;
    return status == SHSD_OK
               ? SHSD_OK
               : FAIL(error, status, "frame %ju: %s", (uintmax_t)analysis->number, cause.message);
}
