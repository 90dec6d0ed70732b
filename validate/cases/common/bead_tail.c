#include "validate/cases/common/bead_tail.h"

static const double FROM = 1, TO = 3; /* in viscous times */

static trace window_of(curve k, const shsd_sphere *sphere)
{
    double viscous_time = sphere_viscous_time(sphere);
    return curve_integral(k, FROM * viscous_time, TO * viscous_time);
}

trace tail_of(vcase *c, const bead_sample *beads)
{
    return window_of(bead_vacf_of(c, beads), &beads->sphere);
}

/* At the same lags and by the same rule as the data. */
static double predicted(vcase *c, const bead_sample *beads, shsd_sphere sphere,
                        double (*function)(double lag, const void *sphere))
{
    double viscous_time = sphere_viscous_time(&sphere);
    curve lags =
        curve_between(bead_vacf_of(c, beads), FROM * viscous_time / 1.2, TO * viscous_time * 1.2);
    double *values = scratch(c, lags.count, sizeof *values);
    for (size_t i = 0; i < lags.count && !c->rehearsal; i++)
        values[i] = function(lags.x[i], &sphere);
    return trace_mean(window_of(curve_like(c, lags, values), &sphere));
}

/* The bead's own diffusion adds to eta/rho, and takes this share of the far tail. */
static double lost_to_diffusion(const bead_sample *beads)
{
    shsd_sphere sphere = without_box(with_known_slip(beads->which, beads->sphere));
    return 1 -
           pow(1 + shsd_sphere_mobility(&sphere) * sphere.density / sphere.shear_viscosity, -1.5);
}

/* With bounce-back, the slip that the theory leaves out makes up for the bead's diffusion. */
void expect_tail(vcase *c, const char *name, const bead_sample *beads)
{
    trace measured = tail_of(c, beads);
    double resolution = beads->sphere.radius > PAPER_RADIUS ? 0.45 : by_tier(c, 0, 0.45, 0.12);
    double model =
        BEAD_TAIL_TOLERANCE + (beads->sphere.slip_length > 0 ? lost_to_diffusion(beads) : 0);
    expect_equal(c, text(c, "%s: M C/kT integrated over 1 to 3 t_visc", name), measured,
                 exactly(predicted(c, beads, beads->sphere, sphere_vacf_at)),
                 WITHIN(.resolution = resolution, .model = model, .reason = BEAD_CONTINUUM_REASON));
    expect_above(c, text(c, "%s: the same, against Langevin's exponential", name), measured,
                 exactly(predicted(c, beads, without_box(beads->sphere), sphere_langevin_at)));
}

void note_tail(vcase *c, const char *name, const bead_sample *beads)
{
    const shsd_sphere *sphere = &beads->sphere;
    double line = predicted(c, beads, *sphere, sphere_tail_at);
    double boundless = predicted(c, beads, without_box(*sphere), sphere_vacf_at);
    double boxed = predicted(c, beads, *sphere, sphere_vacf_at);
    double slipping = predicted(c, beads, with_known_slip(beads->which, *sphere), sphere_vacf_at);
    double momentum = -(TO - FROM) * sphere_viscous_time(sphere) * sphere->mass /
                      (sphere->density * pow(sphere->box_side, 3));
    note(c,
         "%s, from 1 to 3 t_visc (t_visc = %.3g), as fractions of the t^(−3/2) line: the slow "
         "approach to it gives %+.3f, the fixed total momentum %+.3f, and the bead's images %+.3f. "
         "That leaves %.3f, and the data give %s. Two effects are left out: the slip that the drag "
         "shows would add %.3f, and the bead's own diffusion take away up to %.3f.",
         name, sphere_viscous_time(sphere), boundless / line - 1, momentum / line,
         (boxed - boundless - momentum) / line, boxed / line,
         with_error(c, trace_scale(1 / line, tail_of(c, beads))), (slipping - boxed) / line,
         lost_to_diffusion(beads) * boxed / line);
}
