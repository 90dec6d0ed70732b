/* The coefficient of diffusion from positions alone. Its rows are those of helfand.h, with the
 * fluxes' columns empty. See docs/transport.md. */
#include "measure/observers.h"
#include "measure/tracers.h"
#include "model/time_scales.h"

typedef struct {
    fluid_scales fluid;
    uint64_t samples; /* since the last gap */
    tracers tracers;
} displacements;

static void destroy(void *self)
{
    tracers_close(&((displacements *)self)->tracers);
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    displacements *d = observer_allocate(o, sizeof *d);
    if (!d)
        return OUT_OF_MEMORY(error);
    d->fluid = scales_of(w);
    observer_keep(o, "samples", &d->samples, sizeof d->samples);
    observer_pace(o, w, fmin(2 * sqrt(w->temperature) / rough_collision_rate(w), 1e12));
    return tracers_open(&d->tracers, o, w, error);
}

static void after_gap(observer *o)
{
    ((displacements *)o->self)->samples = 0;
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    displacements *d = o->self;
    o->row[COLUMN_SAMPLE_TIME] = o->plan.sample_time;
    follow_tracers(&d->tracers, o, w, d->samples++);
    return SHSD_OK;
}

static void report(const observer *o, shsd_results *results)
{
    report_diffusion(o->series, &((const displacements *)o->self)->fluid, &o->species, results);
}

const observer_type diffusion_observer = {.name = "diffusion",
                                          .needs = NEEDS_EQUILIBRIUM,
                                          .create = create,
                                          .after_gap = after_gap,
                                          .sample = sample,
                                          .report = report,
                                          .destroy = destroy};
