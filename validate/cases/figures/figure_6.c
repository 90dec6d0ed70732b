#include "validate/cases/figures/beads.h"

enum { TAIL_BINS = 5 };

FIGURE(FIGURE_6, "figure-6",
       "The paper's Figure 6: the velocity autocorrelation C(t) of a neutrally buoyant bead of "
       "mass M, against two continuum theories. From the standard tier on, an inset has its tail, "
       "with the t^(−3/2) line dashed.",
       "t / t₀", "M C / kT", "data − viscous theory", trace_sub, .x_range = {0, FIGURE_6_END},
       .y_range = {0, 1}, .inset_x = {"t / t_visc", true, 1, 5},
       .inset_y = {"M C / kT", true, 0.002, 0.05}, .lines = "viscous, compressible",
       .dashes = "inviscid");

typedef struct {
    plot_function *of_lag;
    shsd_sphere sphere;
} prediction;

static double at_viscous_times(double x, const void *context)
{
    const prediction *p = context;
    return p->of_lag(x * sphere_viscous_time(&p->sphere), &p->sphere);
}

static void draw_limit(vcase *c, const figure *f, pen p, plot_function *y, const tail_sample *t)
{
    draw_function(c, f, p, at_viscous_times, &(prediction){y, without_box(t->beads.sphere)},
                  t->from, t->to);
}

/* The mean of t^(-3/2) over a bin is its value at the geometric middle, less 0.3%. */
curve tail_in_bins(vcase *c, const tail_sample *t, curve k)
{
    curve means = {.variable = "t / t_visc"};
    double ratio = pow(t->to / t->from, 1.0 / TAIL_BINS);
    for (int bin = 0; bin < TAIL_BINS; bin++) {
        double from = t->viscous_time * t->from * pow(ratio, bin), to = ratio * from;
        curve_append(c, &means, sqrt(from * to) / t->viscous_time, mean_between(k, from, to));
    }
    return means;
}

static void draw_data_and_theory(vcase *c, const figure *f, pen p, const tail_sample *t)
{
    draw_curve(c, f, p, tail_in_bins(c, t, t->measured));
    for (size_t i = 0; i < t->theory.count; i++)
        draw_value(c, f, LINE(NULL, p.colour, .panel = p.panel), t->theory.x[i] / t->viscous_time,
                   trace_mean(t->theory.y[i]));
}

void draw_tail(vcase *c, const figure *f, pen p, const tail_sample *t)
{
    draw_data_and_theory(c, f, p, t);
    draw_residuals(c, f, p, tail_in_bins(c, t, t->measured), tail_in_bins(c, t, t->theory));
}

void draw_tail_limits(vcase *c, const figure *f, const tail_sample *t)
{
    draw_limit(c, f, DASHED("t^(−3/2)", 0), sphere_tail_at, t);
    draw_limit(c, f, DASHED("Langevin", SOLVENTS + 1), sphere_langevin_at, t);
}

void draw_figure_6(vcase *c, const bead_sample *beads)
{
    const figure *f = &FIGURE_6;
    int colour = (int)beads->which + 1;
    shsd_sphere sphere = beads->sphere, inviscid = inviscid_limit(sphere);
    curve early = curve_between(bead_vacf_of(c, beads), 0, FIGURE_6_END);
    draw_curve_against(c, f, POINTS(solvent_names[beads->which], colour), early,
                       sphere_vacf(c, &sphere, early));
    draw_function(c, f, LINE(NULL, colour), sphere_vacf_at, &sphere, 0, FIGURE_6_END);
    draw_function(c, f, DASHED(NULL, colour), sphere_vacf_at, &inviscid, 0, FIGURE_6_END);
}

void draw_figure_6_inset(vcase *c, const tail_sample *t)
{
    int colour = (int)t->beads.which + 1;
    if (t->beads.which == 0)
        draw_limit(c, &FIGURE_6, DASHED(NULL, 0, .panel = PANEL_INSET), sphere_tail_at, t);
    draw_data_and_theory(c, &FIGURE_6, POINTS(NULL, colour, .panel = PANEL_INSET), t);
}
