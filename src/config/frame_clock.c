#include "config/frame_clock.h"

#include "base/status.h"

/* A restart can cut one interval in two, so it takes three odd ones to make a new spacing. */
enum { MOST_ODD_IN_A_ROW = 2 };

/* A time is good to six digits, and an interval may be out by a thousandth besides. */
static const double TIME_ROUNDING = 1e-5, INTERVAL_MISFIT = 1e-3, WORST_MISFIT = 0.25;

frame_clock clock_start(const shsd_options *options, const shsd_frame *first, double time_unit)
{
    if (frame_has(first, ARRAY_TIME) && options->dt == 0)
        return (frame_clock){BY_TIME, 1 / time_unit, .last = *first->values[ARRAY_TIME]};
    if (frame_has(first, ARRAY_STEP))
        return (frame_clock){BY_STEP, options->dt / time_unit, .last = *first->values[ARRAY_STEP]};
    return (frame_clock){BY_COUNT, .unit = options->dt / time_unit};
}

/* NaN if this frame lacks what the first had. */
static double reading_of(const frame_clock *c, const shsd_frame *f)
{
    frame_array which = c->kind == BY_TIME ? ARRAY_TIME : ARRAY_STEP;
    return c->kind == BY_COUNT ? c->last + 1 : frame_has(f, which) ? *f->values[which] : NAN;
}

bool clock_has_moved(const frame_clock *c, const shsd_frame *f)
{
    return c->kind != BY_COUNT && reading_of(c, f) > c->last;
}

static bool is_usual(const frame_clock *c, double interval)
{
    double rounding = INTERVAL_MISFIT * c->interval + TIME_ROUNDING * fabs(c->last);
    double misfit = c->kind == BY_TIME ? fmin(rounding, WORST_MISFIT * c->interval) : 0;
    return interval > 0 && fabs(interval - c->interval) <= misfit;
}

static void count(uint64_t *events, uint64_t *first, uint64_t number)
{
    if ((*events)++ == 0)
        *first = number;
}

bool clock_advance(frame_clock *c, const shsd_frame *f, uint64_t number)
{
    double now = reading_of(c, f), interval = now - c->last;
    if (c->interval == 0 && interval > 0 && isfinite(interval))
        c->interval = interval;
    bool usual = is_usual(c, interval);
    if (interval < 0)
        count(&c->resets, &c->first_reset, number);
    else if (!usual && c->interval > 0)
        count(&c->gaps, &c->first_gap, number);
    c->odd_in_a_row = usual ? 0 : c->odd_in_a_row + 1;
    c->last = now;
    return usual;
}

shsd_status clock_check_known(const frame_clock *c, const char *need, shsd_error *error)
{
    if (c->unit > 0)
        return SHSD_OK;
    return FAIL(error, SHSD_BAD_INPUT, "%s needs times, and the frames have %s with --dt", need,
                c->kind == BY_STEP ? "only step numbers: give the time of one step"
                                   : "none: give the time between them");
}

shsd_status clock_check_even(const frame_clock *c, const char *need, uint64_t number,
                             shsd_error *error)
{
    if (!(clock_spacing(c) > 0 && isfinite(clock_spacing(c))))
        return FAIL(error, SHSD_BAD_INPUT,
                    "%s needs frames in the order of time, and this one is no later than the first",
                    need);
    if (c->odd_in_a_row > MOST_ODD_IN_A_ROW)
        return FAIL(error, SHSD_BAD_INPUT,
                    "%s needs evenly spaced frames, and the first two were %g%s apart, but those "
                    "from frame %ju on are not; --skip %ju leaves out the earlier ones",
                    need, c->interval, c->kind == BY_STEP ? " steps" : "",
                    (uintmax_t)(number - c->odd_in_a_row),
                    (uintmax_t)(number - c->odd_in_a_row - 1));
    return SHSD_OK;
}

void clock_notes(const frame_clock *c, bool correlates, note_list *notes)
{
    const char *spans = correlates ? ", and no time correlation spans such a break" : "";
    if (c->gaps)
        explain(notes_new(notes),
                "the frames are not evenly spaced: %ju of the intervals differ from the first, "
                "beginning with the one before frame %ju. Every frame has the same weight%s",
                (uintmax_t)c->gaps, (uintmax_t)c->first_gap, spans);
    if (c->resets)
        explain(notes_new(notes),
                "the time goes back at frame %ju, and %ju time%s in all. What follows is taken as "
                "a new run%s; if it repeats earlier frames, they count twice and the error bars "
                "are too small",
                (uintmax_t)c->first_reset, (uintmax_t)c->resets, c->resets > 1 ? "s" : "", spans);
}
