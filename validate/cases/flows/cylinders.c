/* Stokes flow through a square array: one cylinder in a periodic box of side L. A force f on every
 * particle acts as the pressure gradient n f, so the drag per length is F = n f L^2, at the mean
 * speed U over the whole cell. To first order a slip moves a surface inwards by its length. */
#include <gsl/gsl_poly.h>

#include "measure/obstacles.h"
#include "validate/cases/common/channel.h"
#include "validate/cases/common/fluid_values.h"
#include "validate/cases/common/regions.h"

static const shsd_options STATE = {.phi = 0.5, .chi = 1};
static const double RADIUS = 3, DEPTH = 3;
static const double LAYERS = 1.5; /* beyond this from the surface, the density is the bulk's */

/* F U / eta, the same for every array: it sets the heating, and Reynolds numbers of at most 2. */
static const double DISSIPATION = 1.3;

/* F / eta U by solid fraction, from Table 1 of Sangani and Acrivos (1982), as the test cylinders.c
 * of Basilisk quotes it. */
static const double FRACTIONS[] = {0.05, 0.1, 0.2, 0.3, 0.4};
static const double DRAGS[] = {15.56, 24.83, 51.53, 102.90, 217.89};

/* The order of the slip's second-order terms, which are about (2b / gap)^2 in the densest array. */
static const double EFFECTIVE_RADIUS_TOLERANCE = 0.05;

FIGURE(DRAG, "drag",
       "The drag F on unit length of a cylinder of radius a, in a square array of spacing L, at "
       "the mean speed U. The solid line has one fitted radius for all the arrays.",
       "solid fraction, π a² / L²", "F / ηU", "gap (%)", percent_off, LOG_Y);

/* 4 pi eta U / F + ln(c) / 2 is nearly linear in c, and is what is interpolated. */
static double stokes_drag(double fraction)
{
    double smooth[COUNT(DRAGS)], differences[COUNT(DRAGS)];
    for (int k = 0; k < COUNT(DRAGS); k++)
        smooth[k] = 4 * M_PI / DRAGS[k] + log(FRACTIONS[k]) / 2;
    gsl_poly_dd_init(differences, FRACTIONS, smooth, COUNT(DRAGS));
    return 4 * M_PI /
           (gsl_poly_dd_eval(differences, FRACTIONS, COUNT(DRAGS), fraction) - log(fraction) / 2);
}

/* Its context is the effective radius over the true one. */
static double drag_with_radius(double fraction, const void *ratio)
{
    return stokes_drag(fraction * pow(*(const double *)ratio, 2));
}

/* ---- The simulations ---- */

enum { SIDE_CELLS = 16, CELLS = SIDE_CELLS * SIDE_CELLS, BULK = CELLS, REGIONS };

static size_t cell_at(double x, double y, double side)
{
    size_t column = (size_t)(x / side * SIDE_CELLS), row = (size_t)(y / side * SIDE_CELLS);
    return column % SIDE_CELLS + SIDE_CELLS * (row % SIDE_CELLS);
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    return regions_open(o, w, REGIONS);
}

static shsd_status tally(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    for (const particle *p = w->particles; p < w->particles + w->held; p++) {
        vec r = vec_sub(p->position, vec_scale(0.5, w->box.side));
        region_add(o, cell_at(p->position.x, p->position.y, w->box.side.x), p->velocity);
        if (r.x * r.x + r.y * r.y > (RADIUS + LAYERS) * (RADIUS + LAYERS))
            region_add(o, BULK, p->velocity);
    }
    return SHSD_OK;
}

static const observer_type cells = {
    .name = "cylinder-cells", .create = create, .tally = tally, .sample = regions_sample};

typedef struct {
    vcase *c;
    fluid run;
    trace speed, drag; /* U, and F / eta U */
} array_flow;

static fluid sample_array(vcase *c, double fraction, double time)
{
    shsd_options o = STATE;
    double side = RADIUS * sqrt(M_PI / fraction), density = 6 * o.phi / M_PI;
    double drag = drag_with_radius(fraction, &(double){1 - maxwell_slip_length(c, &o) / RADIUS});
    double viscosity = trace_mean(reference_value(c, &o, NEWTON.key));
    double relaxation = density * side * side / (drag * viscosity);
    o.box = vec_of(side, side, DEPTH);
    o.force.x = sqrt(DISSIPATION / drag) / relaxation;
    snprintf(o.obstacle, sizeof o.obstacle, "cylinder:%.17g,%.17g,%g", side / 2, side / 2, RADIUS);
    return sample_dynamics(c, (fluid_run){o, time, 20 + by_tier(c, 5, 7, 10) * relaxation,
                                          .probes = {&cells, &obstacles_observer}});
}

static double mean_temperature(vcase *c, const fluid *f)
{
    double sum = 0;
    for (size_t k = 0; k < CELLS; k++) {
        region cell = regions_of(c, f, &cells, k, k + 1);
        double number = trace_mean(cell.of[REGION_NUMBER]);
        sum += number > 0 ? number * trace_mean(region_temperature(&cell)) : 0;
    }
    return sum / (double)f->particles;
}

/* The force on the cylinder stands for N f, which is its mean, since it follows the flow's slow
 * fluctuations. */
static array_flow flow_through(vcase *c, double fraction, double time)
{
    fluid f = sample_array(c, fraction, time);
    double area = f.side.x * f.side.y;
    double density = trace_mean(regions_of(c, &f, &cells, BULK, REGIONS).of[REGION_NUMBER]) /
                     (DEPTH * (area - M_PI * pow(RADIUS + LAYERS, 2)));
    trace speed = trace_scale(1 / (density * area * DEPTH),
                              regions_of(c, &f, &cells, 0, CELLS).of[REGION_FLUX]);
    trace force =
        trace_scale(density * area / (double)f.particles, result(c, &f, "obstacle_1_force_x"));
    trace friction =
        referred(c, &f, NEWTON.enskog, trace_ratio(force, speed), density, mean_temperature(c, &f));
    double viscosity = trace_mean(reference_value(c, &STATE, NEWTON.key));
    return (array_flow){c, f, speed, trace_scale(1 / viscosity, friction)};
}

/* ---- The comparison ---- */

/* The radius, over the true one, that leaves no mean gap in ln F; and then the drags that it gives.
 * The drag rises with the radius, so bisection finds it. */
static void fit_radius(const double *drags, double *results, const void *context)
{
    const curve *arrays = context;
    double low = 0.3, high = 1.2;
    while (high - low > 1e-12) {
        double ratio = (low + high) / 2, gap = 0;
        for (size_t k = 0; k < arrays->count; k++)
            gap += log(drags[k] / drag_with_radius(arrays->x[k], &ratio));
        *(gap > 0 ? &low : &high) = ratio;
    }
    results[0] = low;
    for (size_t k = 0; k < arrays->count; k++)
        results[1 + k] = drag_with_radius(arrays->x[k], &low);
}

static field_cell flow_at(double x, double y, const void *context)
{
    const array_flow *a = context;
    double side = a->run.side.x, speed = trace_mean(a->speed);
    size_t k = cell_at(x + side / 2, y + side / 2, side);
    region cell = regions_of(a->c, &a->run, &cells, k, k + 1);
    if (hypot(x, y) < RADIUS - side / SIDE_CELLS / 4)
        return (field_cell){NAN, 0, 0};
    double u = trace_mean(region_velocity(&cell, 0)) / speed;
    return (field_cell){u, u, trace_mean(region_velocity(&cell, 1)) / speed};
}

static void draw_flow(vcase *c, const array_flow *a)
{
    double half = a->run.side.x / 2;
    figure map = {"flow",
                  "The flow through one cell of the array, at a solid fraction of 0.1.",
                  "x / D",
                  "y / D",
                  .x_range = {-half, half},
                  .y_range = {-half, half}};
    plot_field field = {"u_x / U", "u / U", 0, RADIUS, SIDE_CELLS, .rows = SIDE_CELLS};
    draw_field(c, &map, field, flow_at, a);
}

CASE(flows_cylinders, "flows/cylinders",
     "The drag of a square array of cylinders is that of Stokes flow, with the bulk fluid's "
     "viscosity and one effective radius, at every solid fraction.")
{
    double length = by_tier(c, 1, 10, 120), error = 0.02 / sqrt(length);
    curve measured = {.variable = "solid fraction"};
    for (int k = at_tier(c, TIER_QUICK) ? 1 : 0; k < 4; k++) {
        array_flow a = flow_through(c, FRACTIONS[k], 2000 * length);
        curve_append(c, &measured, FRACTIONS[k], a.drag);
        if (k == 1)
            draw_flow(c, &a);
    }
    trace *fit = scratch(c, 1 + measured.count, sizeof *fit);
    trace_apply(fit_radius, &measured, measured.y, measured.count, fit, 1 + measured.count);
    curve stokes = measured;
    stokes.y = fit + 1;

    double slip = maxwell_slip_length(c, &STATE), ratio = trace_mean(fit[0]);
    expect_points(c, "F / ηU against Stokes flow, with one radius", measured, stokes,
                  WITHIN(.resolution = resolution_for(error), .model = EFFECTIVE_RADIUS_TOLERANCE,
                         .reason = "a slip is a change of radius to first order only"));
    expect_equal(c, "that radius against the true one less Maxwell's slip length",
                 trace_scale(RADIUS, fit[0]), exactly(RADIUS - slip),
                 WITHIN(.resolution = resolution_for(error / 3),
                        .model = (MAXWELL_SLIP_TOLERANCE + slip / RADIUS) * slip / (RADIUS - slip),
                        .reason = "Maxwell's slip length, and the curvature of the surface"));
    note(c,
         "φ = %g and χ = %g, past a thermal cylinder of radius %g, by the fast engine at its "
         "default step. η is the bulk fluid's, at the measured density and kT. The effective "
         "radius is %s; Maxwell's slip length, √(π/2) η/P, is %.2f. Stokes flow is from Table 1 of "
         "Sangani and Acrivos (1982).",
         STATE.phi, STATE.chi, RADIUS, with_error(c, trace_scale(RADIUS, fit[0])), slip);
    draw_curve_against(c, &DRAG, POINTS("SHSD", 1), measured, stokes);
    draw_function(c, &DRAG, LINE("Stokes flow, effective radius", 1), drag_with_radius, &ratio,
                  0.04, 0.32);
    draw_function(c, &DRAG, DASHED("Stokes flow, true radius", 0), drag_with_radius, &(double){1},
                  0.04, 0.32);
}
