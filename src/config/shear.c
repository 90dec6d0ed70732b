#include "config/shear.h"

#include "base/status.h"
#include "model/shear.h"
#include "model/time_scales.h"

/* In a default step: the strain, and the share by which kT rises. */
static const double USUAL_STRAIN = 0.05, USUAL_HEATING = 0.01;

/* Steps so many times as long are doubtful, and refused. */
static const double DOUBTFUL_STEP = 2, REFUSED_STEP = 20;

/* The shear rate times the time in which the stress relaxes, from which the viscosity may be 2%
 * or more below its limit. It was fitted to the states in docs/flows.md. */
static const double NONLINEAR = 0.1;

shsd_status check_shear_options(const shsd_options *options, shsd_error *error)
{
    const struct {
        bool given;
        const char *reason;
    } conflicts[] = {
        {options->walls, "--walls: it shears a periodic box. Between walls, give "
                         "--upper-wall-velocity in its place"},
        {*options->obstacle, "--obstacle: a fixed solid's images would not slide with the fluid's. "
                             "Shear the fluid between sliding --walls instead"},
        {options->bead_radius > 0,
         "--bead-radius: the beads' hits do not follow a sliding boundary"},
        {!vec_is_zero(options->force), "--force, which would accelerate the whole fluid for ever"},
        {options->boost.y != 0,
         "a --boost along y, which would carry the fluid into ever faster images"},
    };
    for (size_t k = 0; options->shear_rate != 0 && k < sizeof conflicts / sizeof *conflicts; k++)
        if (conflicts[k].given)
            return FAIL(error, SHSD_BAD_INPUT, "--shear-rate cannot go with %s",
                        conflicts[k].reason);
    return SHSD_OK;
}

double shear_longest_step(const world *w)
{
    if (!box_is_sheared(&w->box))
        return INFINITY;
    return fmin(USUAL_STRAIN / fabs(w->box.shear_rate), USUAL_HEATING / rough_shear_heating(w));
}

shsd_status check_shear(const world *w, double dt, shsd_error *error)
{
    if (!box_is_sheared(&w->box))
        return SHSD_OK;
    if (rough_collision_rate(w) == 0)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--shear-rate needs particles that collide: give --chi or --maxwell-chi");
    for (size_t k = 0; k < w->bonds.count; k++)
        if (w->bonds.each[k].wraps[1])
            return FAIL(error, SHSD_BAD_INPUT,
                        "--shear-rate would stretch these bonds without end: they close a loop "
                        "round the box along y");
    if (dt > REFUSED_STEP * shear_longest_step(w))
        return FAIL(error, SHSD_BAD_INPUT,
                    "a step of %g cannot follow --shear-rate %g: give --dt %.2g or less", dt,
                    w->box.shear_rate, shear_longest_step(w));
    return SHSD_OK;
}

void note_doubtful_shear(const world *w, double dt, note_list *notes)
{
    if (!box_is_sheared(&w->box))
        return;
    double rate = fabs(w->box.shear_rate), linear = NONLINEAR / rough_stress_time(w);
    if (dt > DOUBTFUL_STEP * shear_longest_step(w))
        explain(notes_new(notes),
                "a step of %g strains the fluid by %.2g and heats it by about %.2g%%, which is too "
                "much to follow closely: give --dt %.2g",
                dt, rate * dt, 100 * rough_shear_heating(w) * dt, shear_longest_step(w));
    if (rate > linear)
        explain(notes_new(notes),
                "at --shear-rate %g the fluid is far from equilibrium, and shear_viscosity holds "
                "at this rate alone; the linear viscosity needs a rate below about %.2g",
                w->box.shear_rate, linear);
    if (rate * chain_relaxation_time(w) > 1)
        explain(notes_new(notes),
                "the shear rate times the molecules' relaxation time is about %.2g, so the flow "
                "deforms them: their sizes and shear_viscosity hold at this rate alone",
                rate * chain_relaxation_time(w));
}
