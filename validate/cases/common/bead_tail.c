#include "validate/cases/common/bead_tail.h"

static const double SPACING = 0.1;    /* of the samples */
static const double LAG_RATIO = 1.13; /* neighbouring lags are at most so far apart */

/* These steps are two to five times the default. They lower the viscosity by about 1%, which is
 * small beside the noise that the saving removes. The times are summed over the beads; at the
 * standard tier they give the size to 2.3%. */
static const struct {
    double dt, time;
    double paper_time; /* in viscous times: the sum of the paper's ten runs */
} fluids[SOLVENTS] = {{0.1, 460e3, 2e6}, {0.05, 270e3, 1e6}, {0.05, 205e3, 4.5e5}};

/* A larger bead costs as the fifth power of its radius. It is judged from an earlier share of its
 * viscous time, which is still later than the small bead's, and gets half the room. */
static const double FROM = 1, TO = 5, LARGE_SHARE = 0.5, LARGE_BOX = 16;
static const double LARGE_TIME = 0.22; /* of a small bead's, in viscous times */

/* A bead that slips disturbs the others less, so it too gets half the room. */
static fluid_run plan_run(vcase *c, solvent which, double scale, bead_surface_kind kind)
{
    bool large = scale > 1, slips = kind == BEAD_SLIP;
    fluid_run run = {bead_in(which, scale * PAPER_RADIUS, large ? scale * LARGE_BOX : PAPER_BOX),
                     .warmup = 30 * scale};
    shsd_options *options = &run.options;
    also_measure(options, "bead-velocity-autocorrelation");
    options->beads = large ? 16 : slips ? 64 : 32;
    options->bead_surface = kind;
    options->dt = fluids[which].dt;
    options->sample_every = SPACING;

    shsd_sphere sphere = sphere_in(c, which, options);
    double viscous_time = sphere_viscous_time(&sphere), time = fluids[which].time;
    options->max_lag = ceil(LAG_RATIO * (large ? LARGE_SHARE : 1) * TO * viscous_time);
    if (large)
        time *= LARGE_TIME * scale * scale;
    else if (at_tier(c, TIER_PAPER))
        time = fluids[which].paper_time * viscous_time;
    run.time = (slips ? 1.25 : 1) * time / (double)options->beads;
    return run;
}

static double filled_share(const bead_sample *s)
{
    return (double)s->run.options->beads * sphere_volume(s->sphere.radius / s->sphere.box_side);
}

/* Einstein's correction for the other beads, with Navier's slip: from the strain, and from the
 * rotation in which they take no part. */
static double viscosity_of_suspension(const bead_sample *s, const shsd_sphere *sphere)
{
    double grip = 1 / (1 + sphere->slip_length / sphere->radius);
    double intrinsic = 2.5 * (2 - grip) / (5 - 4 * grip) + 1.5 * grip / (3 - 2 * grip);
    return sphere->shear_viscosity * (1 + intrinsic * filled_share(s));
}

/* The sphere has the slip that its drag shows, and the fluid has the other beads in it. The sphere
 * of the theory stays in place; one that diffuses leaves its vortex, as if that spread faster. */
static curve predicted(vcase *c, const bead_sample *s, curve lags)
{
    curve spread =
        curve_between(result_curve_of(c, &s->run, "bead_square_displacement"), lags.x[0], INFINITY);
    shsd_sphere sphere = with_known_slip(s->which, s->sphere);
    double viscosity = viscosity_of_suspension(s, &sphere);
    curve k = curve_like(c, lags, NULL);
    for (size_t i = 0; i < k.count && !c->rehearsal; i++) {
        sphere.shear_viscosity =
            viscosity + sphere.density * trace_mean(spread.y[i]) / (6 * k.x[i]);
        k.y[i] = exactly(sphere_vacf_at(k.x[i], &sphere));
    }
    return k;
}

tail_sample sample_tail(vcase *c, solvent which, double scale, bead_surface_kind kind)
{
    bead_sample beads = sample_bead(c, which, plan_run(c, which, scale, kind));
    double share = scale > 1 ? LARGE_SHARE : 1, unit = sphere_viscous_time(&beads.sphere);
    tail_sample t = {beads, unit, share * FROM, .to = share * TO};
    t.measured = curve_between(bead_vacf_of(c, &beads), t.from * unit / LAG_RATIO, INFINITY);
    t.theory = predicted(c, &beads, t.measured);
    return t;
}

void note_tail_run(vcase *c, const tail_sample *t)
{
    const shsd_options *options = t->beads.run.options;
    note(c,
         "Equilibrium runs of %ju neutrally buoyant beads of contact radius %g in a box of %g. "
         "They fill %.1f%% of it, and each gives its own C(t). The size of a tail is the factor by "
         "which the t^(−3/2) line fits it best from %g to %g t_visc. The theory is that of a "
         "sphere in that box, in a viscous and compressible fluid with the reference viscosities. "
         "It has the drag that a steady pull shows, and a viscosity that is raised for the other "
         "beads and for the bead's own diffusion. Nothing in it is fitted to a tail.",
         (uintmax_t)options->beads, options->bead_radius, options->box.x,
         100 * filled_share(&t->beads), t->from, t->to);
    if (options->bead_surface == BEAD_SLIP)
        note(c,
             "No slip length gives so little drag, so the theory's sphere has %g of the radius. "
             "That form was chosen with the tail in view, so this check is not a blind one. It "
             "also lowers the added mass, which a steady pull does not test.",
             SLIP_BEAD_RADIUS);
}

static curve tabulate(vcase *c, const tail_sample *t, double (*function)(double, const void *),
                      shsd_sphere sphere)
{
    curve k = curve_like(c, t->measured, NULL);
    for (size_t i = 0; i < k.count && !c->rehearsal; i++)
        k.y[i] = exactly(function(k.x[i], &sphere));
    return k;
}

/* The integral of C t^(-3/2) (ln t)^order over the window. The noise is alike at all lags, so this
 * weight is that of least squares. */
static trace moment(vcase *c, const tail_sample *t, curve k, int order)
{
    curve weighted = curve_like(c, k, NULL);
    for (size_t i = 0; i < k.count; i++)
        weighted.y[i] = trace_scale(pow(k.x[i], -1.5) * pow(log(k.x[i]), order), k.y[i]);
    return curve_integral(weighted, t->from * t->viscous_time, t->to * t->viscous_time);
}

trace tail_size(vcase *c, const tail_sample *t, curve k)
{
    curve line = tabulate(c, t, sphere_tail_at, t->beads.sphere);
    return trace_ratio(moment(c, t, k, 0), moment(c, t, line, 0));
}

static trace mean_logarithm(vcase *c, const tail_sample *t, curve k)
{
    return trace_ratio(moment(c, t, k, 1), moment(c, t, k, 0));
}

static double mean_logarithm_of_power(vcase *c, const tail_sample *t, double exponent)
{
    curve k = curve_like(c, t->measured, NULL);
    for (size_t i = 0; i < k.count; i++)
        k.y[i] = exactly(pow(k.x[i], exponent));
    return trace_mean(mean_logarithm(c, t, k));
}

/* The weighted mean of ln t rises with the exponent, and nearly in a straight line: from -1.5 to -1
 * the chord is off by under 0.01. */
trace tail_exponent(vcase *c, const tail_sample *t, curve k)
{
    double steep = mean_logarithm_of_power(c, t, -1.5), shallow = mean_logarithm_of_power(c, t, -1);
    trace rise = trace_shift(mean_logarithm(c, t, k), -steep);
    return trace_shift(trace_scale(0.5 / (shallow - steep), rise), -1.5);
}

static double size_for(vcase *c, const tail_sample *t, shsd_sphere sphere)
{
    return trace_mean(tail_size(c, t, tabulate(c, t, sphere_vacf_at, sphere)));
}

static void note_causes(vcase *c, const char *name, const tail_sample *t)
{
    shsd_sphere sphere = t->beads.sphere, slipping = with_known_slip(t->beads.which, sphere);
    double boundless = size_for(c, t, without_box(sphere)), boxed = size_for(c, t, sphere);
    double alone = size_for(c, t, slipping), full = trace_mean(tail_size(c, t, t->theory));
    slipping.shear_viscosity = viscosity_of_suspension(&t->beads, &slipping);
    double suspended = size_for(c, t, slipping);
    note(c,
         "%s (t_visc = %.3g): the size is %s, and the exponent %s. The theory has %.3f and %.2f. "
         "Its size departs from 1 by %+.3f for the slow approach to the line, %+.3f for the box, "
         "%+.3f for the measured drag, %+.3f for the other beads and %+.3f for diffusion.",
         name, t->viscous_time, with_error(c, tail_size(c, t, t->measured)),
         with_error(c, tail_exponent(c, t, t->measured)), full,
         trace_mean(tail_exponent(c, t, t->theory)), boundless - 1, boxed - boundless,
         alone - boxed, suspended - alone, full - suspended);
}

void expect_tail(vcase *c, const char *name, const tail_sample *t)
{
    trace size = tail_size(c, t, t->measured);
    bool longer = at_tier(c, TIER_PAPER) && t->beads.sphere.radius == PAPER_RADIUS;
    expect_equal(c, text(c, "%s: size of the tail, against the theory", name), size,
                 tail_size(c, t, t->theory),
                 WITHIN(.resolution = longer ? 0.07 : 0.14, .model = BEAD_TAIL_TOLERANCE,
                        .reason = BEAD_TAIL_REASON));
    shsd_sphere sphere = with_known_slip(t->beads.which, t->beads.sphere);
    curve langevin = tabulate(c, t, sphere_langevin_at, without_box(sphere));
    expect_above(c, text(c, "%s: size of the tail, against Langevin's exponential", name), size,
                 tail_size(c, t, langevin));
    note_causes(c, name, t);
}
