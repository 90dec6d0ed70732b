#include "validate/samplers/transport.h"

#include <stdlib.h>

#include "validate/samplers/prediction.h"

/* A sample is taken every quarter of the lag, so windows 1 to 4 start at 0.75, 1, 1.5 and 2 lags.
 * Little of the bulk viscosity takes time to build up. */
enum { BULK_WINDOW = 1, STRESS_WINDOW = 2, HEAT_WINDOW = 3, DIFFUSION_WINDOW = 4 };

typedef struct {
    coefficient which;
    int window;
} slope_request;

static void slope_of(const double *means, double *slope, const void *context)
{
    const slope_request *r = context;
    *slope = window_slope(means, r->which, r->window);
}

static trace slope_in(vcase *c, const fluid *f, coefficient which, int window)
{
    size_t count = rung_column(window + DOUBLING + 1);
    trace *columns = allocate(count, sizeof *columns), slope;
    for (size_t k = 0; k < count; k++)
        columns[k] = observed(c, f, &transport_observer, k);
    trace_apply(slope_of, &(slope_request){which, window}, columns, count, &slope, 1);
    free(columns);
    return slope;
}

static double start_of(vcase *c, const fluid *f, int window)
{
    double sample_time = trace_mean(observed(c, f, &transport_observer, COLUMN_SAMPLE_TIME));
    return window_start(&sample_time, window);
}

static trace diffusion_in_box(vcase *c, const transport *t)
{
    const fluid *f = &t->fluid;
    double memory = flow_memory(fmax(f->side.x, fmax(f->side.y, f->side.z)),
                                trace_mean(t->shear_viscosity) / f->density,
                                trace_mean(slope_in(c, f, DIFFUSION, STRESS_WINDOW)));
    int window = DIFFUSION_WINDOW;
    while (window + 1 < WINDOWS && start_of(c, f, window) < memory)
        window++;
    return slope_in(c, f, DIFFUSION, window);
}

transport sample_transport(vcase *c, shsd_options state, double lag, double time)
{
    also_measure(&state, "transport");
    state.sample_every = lag / 4;
    transport t = {.fluid = sample_dynamics(c, (fluid_run){state, .time = time})};
    if (c->rehearsal)
        return t;
    t.shear_viscosity = slope_in(c, &t.fluid, SHEAR_VISCOSITY, STRESS_WINDOW);
    t.bulk_viscosity = slope_in(c, &t.fluid, BULK_VISCOSITY, BULK_WINDOW);
    t.longitudinal_viscosity = slope_in(c, &t.fluid, LONGITUDINAL_VISCOSITY, STRESS_WINDOW);
    t.thermal_conductivity = slope_in(c, &t.fluid, THERMAL_CONDUCTIVITY, HEAT_WINDOW);
    t.diffusion = diffusion_in_box(c, &t);
    return t;
}

const char *const coefficient_symbols[COEFFICIENTS] = {"ζ", "η", "η_B", "κ", "η_L"};

trace measured_coefficient(const transport *t, coefficient which)
{
    const trace *const all[COEFFICIENTS] = {&t->diffusion, &t->shear_viscosity, &t->bulk_viscosity,
                                            &t->thermal_conductivity, &t->longitudinal_viscosity};
    return *all[which];
}

double predicted_coefficient(vcase *c, const transport *t, coefficient which)
{
    double phi = t->fluid.phi, chi = t->fluid.options->chi, dt = t->fluid.dt;
    if (t->fluid.options->kernel == KERNEL_MAXWELL)
        return (double[COEFFICIENTS]){
            shsd_maxwell_diffusion(phi, chi, dt), shsd_maxwell_shear_viscosity(phi, chi, dt),
            shsd_maxwell_bulk_viscosity(phi, chi), shsd_maxwell_thermal_conductivity(phi, chi, dt),
            shsd_maxwell_longitudinal_viscosity(phi, chi, dt)}[which];
    const shsd_hnc *hnc = hnc_of(c, t->fluid.options);
    double shear = shsd_enskog_shear_viscosity(hnc), bulk = shsd_enskog_bulk_viscosity(hnc);
    return (double[COEFFICIENTS]){shsd_enskog_diffusion(hnc), shear, bulk,
                                  shsd_enskog_thermal_conductivity(hnc),
                                  4 * shear / 3 + bulk}[which];
}

static curve slopes_by_lag(vcase *c, const transport *t, coefficient which, int windows)
{
    curve slopes = {.variable = "lag"};
    for (int k = 0; k < windows; k++)
        curve_append(c, &slopes, start_of(c, &t->fluid, k), slope_in(c, &t->fluid, which, k));
    return slopes;
}

void draw_slopes(vcase *c, const figure *f, pen p, const transport *t, coefficient which,
                 double unit)
{
    if (c->rehearsal)
        return;
    curve slopes = slopes_by_lag(c, t, which, DIFFUSION_WINDOW + 3);
    draw_curve(c, f, p, curve_scale(c, 1 / unit, slopes));
    draw_level(c, f, LINE(NULL, 0), 1, slopes.x[0], slopes.x[slopes.count - 1]);
    draw_value(c, f, LINE(NULL, 0), NAN, NAN);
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
    trace_apply(add_box_correction, &t->fluid, (const trace[]){t->diffusion, t->shear_viscosity}, 2,
                &unbounded, 1);
    return unbounded;
}
