#include "validate/cases/common/equilibrium_transport.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A sample is taken every quarter of the lag, so these windows start at 1, 1.5 and 2 lags. */
enum { STRESS_WINDOW = 2, HEAT_WINDOW = 3, DIFFUSION_WINDOW = 4 };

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
    size_t used = strlen(state.measure);
    snprintf(state.measure + used, OPTION_TEXT - used, "%stransport", used ? "," : "");
    state.sample_every = lag / 4;
    transport t = {.fluid = sample_dynamics(c, (fluid_run){state, .time = time})};
    if (c->rehearsal)
        return t;
    t.shear_viscosity = slope_in(c, &t.fluid, SHEAR_VISCOSITY, STRESS_WINDOW);
    t.bulk_viscosity = slope_in(c, &t.fluid, BULK_VISCOSITY, STRESS_WINDOW);
    t.longitudinal_viscosity = slope_in(c, &t.fluid, LONGITUDINAL_VISCOSITY, STRESS_WINDOW);
    t.thermal_conductivity = slope_in(c, &t.fluid, THERMAL_CONDUCTIVITY, HEAT_WINDOW);
    t.diffusion = diffusion_in_box(c, &t);
    return t;
}

curve slopes_by_lag(vcase *c, const transport *t, coefficient which, int windows)
{
    curve slopes = {.variable = "lag"};
    for (int k = 0; k < windows; k++)
        curve_append(c, &slopes, start_of(c, &t->fluid, k), slope_in(c, &t->fluid, which, k));
    return slopes;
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

const char *const transport_fluid_names[TRANSPORT_FLUIDS] = {"SHSD, φ = 0.5", "SHSD, φ = 1",
                                                             "Maxwell, φ = 0.5"};

transport shared_transport(vcase *c, transport_fluid which)
{
    static const double lags[TRANSPORT_FLUIDS] = {1.5, 1, 3};
    shsd_options state = {.phi = which == SHSD_PHI_ONE ? 1 : 0.5, .chi = 1, .particles = 256};
    if (which == MAXWELL_PHI_HALF) {
        state.kernel = KERNEL_MAXWELL;
        state.chi = 0.62;
    }
    return sample_transport(c, state, lags[which], lags[which] * by_tier(c, 8000, 1e5, 1e6));
}
