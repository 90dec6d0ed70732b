#include "validate/cases/figures/beads.h"

enum { LAST_TIME = 2, TAIL_BINS = 7 };
static const double TAIL_FROM = 0.3, TAIL_TO = 5.5; /* in viscous times */

FIGURE(FIGURE_6, "figure-6",
       "The paper's Figure 6: the velocity autocorrelation of a neutrally buoyant bead. The inset "
       "has its tail, with the t^(−3/2) line dashed.",
       "t", "M C / kT", "data − viscous theory", trace_sub, .x_range = {0, LAST_TIME},
       .y_range = {0, 1}, .inset_x = {"t / t_visc", true, 0.3, 6},
       .inset_y = {"M C / kT", true, 0.001, 0.2}, .lines = "viscous, compressible",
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

static void draw_prediction(vcase *c, const figure *f, pen p, plot_function *y, shsd_sphere sphere)
{
    draw_costly_function(c, f, p, at_viscous_times, &(prediction){y, sphere}, TAIL_FROM, TAIL_TO);
}

/* The mean of t^(-3/2) over a bin is its value at the geometric middle, less 0.5%. */
void draw_tail(vcase *c, const figure *f, pen p, const bead_sample *beads)
{
    curve k = bead_vacf_of(c, beads);
    double unit = sphere_viscous_time(&beads->sphere),
           ratio = pow(TAIL_TO / TAIL_FROM, 1.0 / TAIL_BINS);
    for (int bin = 0; bin < TAIL_BINS; bin++) {
        double from = unit * TAIL_FROM * pow(ratio, bin), to = ratio * from;
        draw_point(c, f, p, sqrt(from * to) / unit,
                   trace_scale(1 / (to - from), curve_integral(k, from, to)));
    }
    draw_prediction(c, f, LINE(NULL, p.colour, .panel = p.panel), sphere_vacf_at, beads->sphere);
}

void draw_tail_limits(vcase *c, const figure *f, const bead_sample *beads)
{
    shsd_sphere sphere = without_box(beads->sphere);
    draw_prediction(c, f, DASHED("t^(−3/2)", 0), sphere_tail_at, sphere);
    draw_prediction(c, f, DASHED("Langevin", SOLVENTS + 1), sphere_langevin_at, sphere);
}

void draw_figure_6(vcase *c, const bead_sample *beads)
{
    const figure *f = &FIGURE_6;
    int colour = (int)beads->which + 1;
    shsd_sphere sphere = beads->sphere, inviscid = inviscid_limit(sphere);
    curve early = curve_between(bead_vacf_of(c, beads), 0, LAST_TIME);
    if (beads->which == 0)
        draw_prediction(c, f, DASHED(NULL, 0, .panel = PANEL_INSET), sphere_tail_at,
                        without_box(sphere));
    draw_curve_against(c, f, POINTS(solvent_names[beads->which], colour), early,
                       sphere_vacf(c, &sphere, early));
    draw_function(c, f, LINE(NULL, colour), sphere_vacf_at, &sphere, 0, LAST_TIME);
    draw_function(c, f, DASHED(NULL, colour), sphere_vacf_at, &inviscid, 0, LAST_TIME);
    draw_tail(c, f, POINTS(NULL, colour, .panel = PANEL_INSET), beads);
}
