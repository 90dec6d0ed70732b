/* `shsd compare --vary`: the states side by side. Each is judged in a case of its own. */
#include "validate/cases/case.h"
#include "validate/cases/compare.h"

const char *const compared_keys[COMPARED_QUANTITIES] = {"compressibility_factor", "excess_energy"};

static const struct {
    const char *name, *caption, *label;
    hnc_formula *hnc;
} quantities[COMPARED_QUANTITIES] = {
    {"equation-of-state", "The equation of state.", "p = PV / NkT",
     shsd_hnc_compressibility_factor},
    {"energy", "The potential energy per particle.", "U / NkT", shsd_hnc_excess_energy}};

/* In percent of the Monte Carlo value, or of 1 if that is more, as the checks have it. */
static trace gap_of(trace x, trace mc)
{
    return trace_scale(100 / fmax(1, fabs(trace_mean(mc))), trace_sub(x, mc));
}

static figure figure_of(vcase *c, const swept_states *all, compared_quantity which)
{
    return (figure){quantities[which].name,
                    text(c,
                         "%s Below, SHSD and HNC less Monte Carlo, in percent of its value or of 1 "
                         "if that is more. HNC is not judged.",
                         quantities[which].caption),
                    all->x.label,
                    quantities[which].label,
                    "less MC (%)",
                    gap_of,
                    .logarithmic = all->x.logarithmic ? LOG_X : 0,
                    .points = "SHSD",
                    .open_points = "Monte Carlo",
                    .lines = "HNC"};
}

typedef struct {
    vcase *c;
    shsd_options state;
    const option *along;
    hnc_formula *formula;
} hnc_line;

static double hnc_along(double x, const void *context)
{
    const hnc_line *line = context;
    shsd_options state = line->state;
    *(double *)((char *)&state + line->along->offset) = x;
    const shsd_hnc *hnc = hnc_if_any(line->c, &state);
    return hnc ? line->formula(hnc) : NAN;
}

static void draw_hnc_line(vcase *c, const figure *f, const swept_states *all, int family,
                          hnc_line line)
{
    double from = INFINITY, to = -INFINITY;
    for (size_t k = 0; k < all->count; k++) {
        from = fmin(from, all->states[k].x);
        to = fmax(to, all->states[k].x);
    }
    draw_costly_function(c, f, LINE(NULL, family + 1), hnc_along, &line, from, to);
}

/* Returns SHSD's gap. */
static trace draw_state(vcase *c, const swept_states *all, swept_state *s, const comparison *both,
                        compared_quantity which)
{
    figure f = figure_of(c, all, which);
    const shsd_hnc *hnc = both->is_pure ? hnc_if_any(c, &both->state) : NULL;
    trace shsd = result(c, &both->shsd, compared_keys[which]);
    trace mc = result(c, &both->mc, compared_keys[which]);
    s->shsd[which] = trace_estimate(shsd);
    s->mc[which] = trace_estimate(mc);
    s->hnc[which] = hnc ? quantities[which].hnc(hnc) : NAN;

    int colour = s->family + 1;
    draw_point_against(c, &f, POINTS(s->legend, colour), s->x, shsd, mc);
    draw_point(c, &f, OPEN(NULL, colour), s->x, mc);
    draw_value(c, &f, residual_pen(LINE(NULL, colour)), s->x,
               trace_mean(gap_of(exactly(s->hnc[which]), mc)));
    if (!all->along || !both->is_pure)
        draw_value(c, &f, LINE(NULL, colour), s->x, s->hnc[which]);
    else if (s->x == all->states[0].x)
        draw_hnc_line(c, &f, all, s->family,
                      (hnc_line){c, both->state, all->along, quantities[which].hnc});
    return gap_of(shsd, mc);
}

/* A bias that is common to the states shows in their mean, though it hides in the noise of each. */
static void judge_quantity(vcase *c, const swept_states *all, const comparison *runs,
                           compared_quantity which)
{
    trace sum = exactly(0);
    double count = 0;
    for (size_t k = 0; k < all->count; k++) {
        swept_state *s = &all->states[k];
        s->shsd[which] = s->mc[which] = NO_ESTIMATE;
        s->hnc[which] = NAN;
        if (which == COMPARED_PRESSURE ? runs[k].has_pressure : runs[k].has_energy) {
            sum = trace_add(sum, draw_state(c, all, s, &runs[k], which));
            count++;
        }
    }
    if (count > 0)
        expect_equal(c,
                     text(c, "%s less Monte Carlo's, in percent, averaged over %g states",
                          which == COMPARED_PRESSURE ? "p" : "the energy", count),
                     trace_scale(1 / count, sum), exactly(0),
                     WITHIN(.resolution = 0.015 * runs->sharpness, .floor = 100));
}

CASE(sweep_comparison_case, "compare/sweep",
     "Over all the states SHSD has the equation of state and the energy of Monte Carlo.")
{
    const swept_states *all = c->subject;
    comparison *runs = scratch(c, all->count, sizeof *runs);
    for (size_t k = 0; k < all->count; k++)
        runs[k] = sample_comparison(c, all->states[k].options);
    note(c,
         "Each of the %zu states has a case of its own, with g(r) and S(k). sweep.csv has the "
         "numbers of the figures.",
         all->count);
    for (compared_quantity which = 0; which < COMPARED_QUANTITIES; which++)
        judge_quantity(c, all, runs, which);
    if (c->record.check_count == 0)
        skip(c, "No state has a pressure or an energy that Monte Carlo can sample at this tier.");
}
