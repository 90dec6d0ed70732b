/* A collision changes the pair's angular momentum by r_ij x dp. The hard-sphere rule pushes along
 * the line of centres, so that is zero. The isotropic rule takes no notice of that line: in an
 * ideal gas the cosine of the angle between the two is uniform, and the mean of its sine is pi/4.
 */
#include "validate/cases/case.h"

static const double ROUNDING = 1e-15; /* of the sine: each of its products is good to 2e-16 */

enum { BINS = 8, DECADES = 19 };
enum { SINE, BEYOND_ROUNDING, FIRST_BIN, FIRST_DECADE = FIRST_BIN + BINS };
enum { COLUMNS = FIRST_DECADE + DECADES };

FIGURE(SINES, "sines",
       "The sine of the angle between a collision's impulse and the line of centres, for each "
       "kernel. It is zero if angular momentum is conserved: the hard-sphere rule leaves only "
       "rounding. The lowest decade includes zero, and the kernels are drawn a little apart.",
       "log₁₀ of the sine", "share of collisions", .logarithmic = LOG_Y,
       .points = "hard-sphere rule", .open_points = "isotropic rule");
FIGURE(ANGLES, "angles",
       "The angle between the impulse and the line of centres, with the isotropic rule. In an "
       "ideal gas its cosine is uniform.",
       "|cosine|", "probability density", "(density − 1) / error", standard_errors_off,
       .y_range = {0.9, 1.1});

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    (void)w, (void)error;
    o->width = o->tally_count = COLUMNS;
    return SHSD_OK;
}

static void collisions(observer *o, const collision *events, size_t count)
{
    for (const collision *e = events; e < events + count; e++) {
        double lengths = vec_norm(e->separation) * vec_norm(e->impulse);
        double sine = vec_norm(vec_cross(e->separation, e->impulse)) / lengths;
        double cosine = fabs(vec_dot(e->separation, e->impulse)) / lengths;
        exact_add(&o->tallies[SINE], fmin(sine, 1));
        exact_add(&o->tallies[BEYOND_ROUNDING], !(sine <= ROUNDING));
        exact_add(&o->tallies[FIRST_BIN + (int)fmin(cosine * BINS, BINS - 1)], BINS);
        exact_add(&o->tallies[FIRST_DECADE + (int)fmin(0.5 - log10(sine), DECADES - 1)], 1);
    }
}

static const observer_type torque_probe = {
    .name = "torque", .create = create, .collisions = collisions, .sample = sample_tallies};

static const struct {
    kernel_kind kind;
    const char *name;
    bool ideal;
} kernels[] = {{KERNEL_SHSD, "shsd", false},
               {KERNEL_APPROACHING, "approaching", false},
               {KERNEL_MAXWELL, "maxwell", true},
               {KERNEL_TRADITIONAL, "traditional", true}};

static const engine_kind engines[] = {ENGINE_FAST, ENGINE_REFERENCE, ENGINE_EXACT};

static fluid sample(vcase *c, engine_kind engine, kernel_kind kernel, rule_kind rule, double time)
{
    shsd_options state = {.phi = 0.5,
                          .chi = 1,
                          .particles = 200,
                          .engine = engine,
                          .kernel = kernel,
                          .rule = rule,
                          .dt = 0.1};
    return sample_dynamics(
        c, (fluid_run){state, .time = lengthened(c, time), .warmup = 5, .probes = {&torque_probe}});
}

static void draw_decades(vcase *c, pen p, const fluid *gas)
{
    for (int d = 0; d < DECADES; d++) {
        trace share = per_collision(c, gas, &torque_probe, FIRST_DECADE + d);
        if (trace_mean(share) > 0)
            draw_point(c, &SINES, p, 0.2 * (p.colour - 2.5) - d, share);
    }
}

static void judge_hard_sphere_rule(vcase *c, int k)
{
    double share = 0; /* which is NaN if an engine made no collision */
    for (int e = 0; e < COUNT(engines); e++) {
        fluid gas = sample(c, engines[e], kernels[k].kind, RULE_HARD_SPHERE, 25.6);
        share += trace_mean(per_collision(c, &gas, &torque_probe, BEYOND_ROUNDING));
        if (e == 0)
            draw_decades(c, POINTS(text(c, "%s kernel", kernels[k].name), k + 1), &gas);
    }
    expect_negligible(c,
                      text(c, "share of collisions with a sine over 1e-15, hard-sphere rule, %s",
                           kernels[k].name),
                      share, 0, NULL);
}

static void judge_isotropic_rule(vcase *c, int k)
{
    const char *name = kernels[k].name;
    fluid gas = sample(c, ENGINE_FAST, kernels[k].kind, RULE_ISOTROPIC, 150);
    trace sine = per_collision(c, &gas, &torque_probe, SINE);
    draw_decades(c, OPEN(NULL, k + 1), &gas);
    if (!kernels[k].ideal) {
        expect_above(c, text(c, "mean sine, isotropic rule, %s", name), sine, exactly(0.5));
        return;
    }
    expect_equal(c, text(c, "mean sine against π/4, isotropic rule, %s", name), sine,
                 exactly(M_PI / 4), WITHIN(.resolution = sharpened(c, 0.008)));
    for (int bin = 0; bin < BINS; bin++)
        draw_point_against(c, &ANGLES, POINTS(text(c, "%s kernel", name), k + 1),
                           (bin + 0.5) / BINS,
                           per_collision(c, &gas, &torque_probe, FIRST_BIN + bin), exactly(1));
}

CASE(algorithm_angular_momentum, "algorithm/angular-momentum",
     "The hard-sphere rule conserves angular momentum in each collision, with every kernel; the "
     "isotropic rule does not.")
{
    note(c,
         "200 particles at φ = 0.5 and χ = 1. The sine is |r × Δp| / (|r| |Δp|). The hard-sphere "
         "rule is judged in every collision of the fast, reference and exact engines.");
    for (int k = 0; k < COUNT(kernels); k++) {
        judge_hard_sphere_rule(c, k);
        judge_isotropic_rule(c, k);
    }
    draw_level(c, &ANGLES, DASHED("uniform", 0), 1, 0, 1);
}
