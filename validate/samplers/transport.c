#include "validate/samplers/transport.h"

#include "base/status.h"
#include "validate/samplers/frames.h"
#include "validate/samplers/layout.h"
#include "validate/samplers/prediction.h"

/* A sample is taken every quarter of the lag, so windows 1 to 4 start at 0.75, 1, 1.5 and 2 lags.
 * Little of the bulk viscosity takes time to build up. */
enum { BULK_WINDOW = 1, STRESS_WINDOW = 2, HEAT_WINDOW = 3, DIFFUSION_WINDOW = 4 };

/* In the results of both `shsd run` and `shsd theory`. */
static const char *const names[] = {"diffusion", "shear_viscosity", "bulk_viscosity",
                                    "thermal_conductivity"};

static curve slopes_of(vcase *c, const fluid *f, coefficient which)
{
    return result_curve_of(c, f, text(c, "%s_by_lag", names[which]));
}

static void longitudinal_slope(const double *means, double *slope, const void *context)
{
    (void)context;
    *slope = window_slope(means, LONGITUDINAL_VISCOSITY, STRESS_WINDOW);
}

/* A run reports no curve of it, and its number at a window that the data choose. */
static trace longitudinal_viscosity(vcase *c, const fluid *f)
{
    curve columns = observed_bins(c, f, &transport_observer, 0,
                                  rung_column(STRESS_WINDOW + DOUBLING + 1), "column", 1);
    trace slope;
    trace_apply(longitudinal_slope, NULL, columns.y, columns.count, &slope, 1);
    return slope;
}

static trace diffusion_in_box(vcase *c, const transport *t)
{
    const fluid *f = &t->fluid;
    curve slopes = slopes_of(c, f, DIFFUSION);
    double memory = flow_memory(fmax(f->side.x, fmax(f->side.y, f->side.z)),
                                trace_mean(t->of[SHEAR_VISCOSITY]) / f->density,
                                trace_mean(slopes.y[STRESS_WINDOW]));
    size_t window = DIFFUSION_WINDOW;
    while (window + 1 < slopes.count && slopes.x[window] < memory)
        window++;
    return slopes.y[window];
}

transport sample_transport(vcase *c, shsd_options state, double lag, double time)
{
    also_measure(&state, "transport");
    state.sample_every = lag / 4;
    if (state.dt == 0)
        sample_every(c, &state, lag / 4);
    transport t = {.fluid = sample_dynamics(c, (fluid_run){state, .time = time})};
    if (c->rehearsal)
        return t;
    if (slopes_of(c, &t.fluid, DIFFUSION).count <= DIFFUSION_WINDOW)
        require(c, FAIL(&c->error, SHSD_BAD_INPUT, "%s is too short for its lag", c->type->name));
    t.of[SHEAR_VISCOSITY] = slopes_of(c, &t.fluid, SHEAR_VISCOSITY).y[STRESS_WINDOW];
    t.of[BULK_VISCOSITY] = slopes_of(c, &t.fluid, BULK_VISCOSITY).y[BULK_WINDOW];
    t.of[LONGITUDINAL_VISCOSITY] = longitudinal_viscosity(c, &t.fluid);
    t.of[THERMAL_CONDUCTIVITY] = slopes_of(c, &t.fluid, THERMAL_CONDUCTIVITY).y[HEAT_WINDOW];
    t.of[DIFFUSION] = diffusion_in_box(c, &t);
    return t;
}

const char *const coefficient_symbols[COEFFICIENTS] = {"ζ", "η", "η_B", "κ", "η_L"};

double predicted_coefficient(vcase *c, const transport *t, coefficient which)
{
    const shsd_options *state = t->fluid.options;
    if (state->kernel == KERNEL_MAXWELL) {
        const world *w = planned_world(c, state);
        double phi = t->fluid.phi, chi = state->chi;
        double dt = frozen_flight(planned_engine(c, state, w), w);
        return (double[COEFFICIENTS]){
            shsd_maxwell_diffusion(phi, chi, dt), shsd_maxwell_shear_viscosity(phi, chi, dt),
            shsd_maxwell_bulk_viscosity(phi, chi), shsd_maxwell_thermal_conductivity(phi, chi, dt),
            shsd_maxwell_longitudinal_viscosity(phi, chi, dt)}[which];
    }
    if (which != LONGITUDINAL_VISCOSITY)
        return theory_result(c, state, names[which]);
    return 4 * theory_result(c, state, "shear_viscosity") / 3 +
           theory_result(c, state, "bulk_viscosity");
}

void draw_slopes(vcase *c, const figure *f, pen p, const transport *t, coefficient which,
                 double unit)
{
    draw_value(c, f, LINE(NULL, 0), NAN, NAN); /* a gap after the last line */
    if (c->rehearsal)
        return;
    curve slopes = slopes_of(c, &t->fluid, which);
    slopes.count = (size_t)fmin((double)slopes.count, DIFFUSION_WINDOW + 3);
    draw_curve(c, f, p, curve_scale(c, 1 / unit, slopes));
    draw_level(c, f, LINE(NULL, 0), 1, slopes.x[0], slopes.x[slopes.count - 1]);
}

static void add_box_correction(const double *means, double *unbounded, const void *context)
{
    const fluid *f = context;
    *unbounded =
        means[0] + shsd_diffusion_box_correction(f->density, means[1], means[0], f->side.x);
}

trace unbounded_diffusion(const transport *t)
{
    trace unbounded;
    trace_apply(add_box_correction, &t->fluid,
                (const trace[]){t->of[DIFFUSION], t->of[SHEAR_VISCOSITY]}, 2, &unbounded, 1);
    return unbounded;
}
