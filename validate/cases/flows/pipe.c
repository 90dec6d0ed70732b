/* Hagen and Poiseuille: a force f on every particle drives u = n f (R^2 - r^2) / 4 eta along a
 * pipe, and a slip length b adds n f R b / 2 eta. */
#include "measure/obstacles.h"
#include "validate/cases/common/channel.h"
#include "validate/cases/common/fluid_values.h"
#include "validate/cases/common/regions.h"

static const shsd_options STATE = {.phi = 0.5, .chi = 1};
static const double RING = 0.5, LENGTH = 4, AROUND = 1; /* the last is the solid beside the pipe */

/* At the wall, over the pressure. In the middle the fluid thins by under 1%. */
static const double STRESS = 0.075;

FIGURE(PROFILE, "profile",
       "The velocity along a pipe of radius R, driven by a force f on each particle. It is scaled "
       "by the speed n f R² / 4η that the bulk fluid's viscosity gives on the axis. The lines have "
       "no fitted number.",
       "r / R", "u / (n f R² / 4η)", "measured − line", trace_sub, .x_range = {0, 1},
       .lines = "with Maxwell's slip", .dashes = "with no slip");

static double radius_in(vec side)
{
    return side.y / 2 - AROUND;
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    return regions_open(o, w, (size_t)round(radius_in(w->box.side) / RING));
}

static shsd_status tally(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    for (const particle *p = w->particles; p < w->particles + w->held; p++) {
        vec r = vec_sub(p->position, vec_scale(0.5, w->box.side));
        double distance = fmin(sqrt(r.y * r.y + r.z * r.z), radius_in(w->box.side) - RING / 2);
        region_add(o, (size_t)(distance / RING), p->velocity);
    }
    return SHSD_OK;
}

static const observer_type rings = {
    .name = "pipe-rings", .create = create, .tally = tally, .sample = regions_sample};

typedef struct {
    fluid run;
    double radius;
    size_t rings, middle; /* all, and those clear of the wall's layers */
    curve speed;          /* at the root mean square of r in each ring */
    trace force;          /* on a particle, from the drag on the pipe */
    double density;       /* in the middle */
} pipe_flow;

static region rings_of(vcase *c, const pipe_flow *p, size_t first, size_t end)
{
    return regions_of(c, &p->run, &rings, first, end);
}

static fluid sample_pipe(vcase *c, double radius, double time)
{
    shsd_options o = STATE;
    double centre = radius + AROUND,
           nu = trace_mean(reference_value(c, &o, NEWTON.key)) / (6 * o.phi / M_PI);
    o.box = vec_of(LENGTH, 2 * centre, 2 * centre);
    o.force.x = 2 * STRESS * trace_mean(reference_value(c, &o, "compressibility_factor")) / radius;
    snprintf(o.obstacle, sizeof o.obstacle, "pipe:%g,%g,%g", centre, centre, radius);
    double slowest = pow((radius + 1) / 2.405, 2) / nu; /* 2.405 is the first zero of J0 */
    return sample_dynamics(c, (fluid_run){o, time, by_tier(c, 6, 8, 10) * slowest,
                                          .probes = {&rings, &obstacles_observer}});
}

/* The drag stands for N f, which is its mean, since it follows the flow's slow fluctuations. */
static pipe_flow flow_in_pipe(vcase *c, double radius, double time)
{
    pipe_flow p = {sample_pipe(c, radius, time), radius, (size_t)round(radius / RING),
                   (size_t)round((radius - WALL_MARGIN) / RING), .speed.variable = "r"};
    for (size_t k = 0; k < p.rings; k++) {
        region ring = rings_of(c, &p, k, k + 1);
        curve_append(c, &p.speed, RING * hypot((double)k + 0.5, 0.5), region_velocity(&ring, 0));
    }
    p.force = trace_scale(1 / (double)p.run.particles, result(c, &p.run, "obstacle_1_force_x"));
    p.density = trace_mean(rings_of(c, &p, 0, p.middle).of[REGION_NUMBER]) /
                (M_PI * pow(radius - WALL_MARGIN, 2) * LENGTH);
    return p;
}

/* Of the first rings, weighted as the friction is. */
static double mean_temperature(vcase *c, const pipe_flow *p, size_t end)
{
    double sum = 0, weights = 0;
    for (size_t k = 0; k < end; k++) {
        region ring = rings_of(c, p, k, k + 1);
        sum += pow(p->speed.x[k], 3) * trace_mean(region_temperature(&ring));
        weights += pow(p->speed.x[k], 3);
    }
    return sum / weights;
}

static void judge_curvature(vcase *c, const pipe_flow *p, double error)
{
    curve middle = curve_between(p->speed, 0, p->radius - WALL_MARGIN);
    trace fit[2], reference = reference_value(c, &STATE, NEWTON.key);
    fit_powers(c, middle, middle.x, (const double[]){0, 2}, 2, fit);
    trace viscosity = referred(c, &p->run, NEWTON.enskog,
                               trace_scale(-p->density / 4, trace_ratio(p->force, fit[1])),
                               p->density, mean_temperature(c, p, p->middle));
    expect_equal(c, text(c, "η from the curvature against the bulk's, R = %g", p->radius),
                 viscosity, reference,
                 WITHIN(.resolution = resolution_against(reference, error),
                        .model = CHANNEL_AGAINST_BOX, .reason = CHANNEL_AGAINST_BOX_REASON));

    /* Each side alone follows the slowest mode of the pipe, and their difference does not. */
    curve gap = curve_like(c, middle, NULL);
    for (size_t k = 0; k < middle.count; k++)
        gap.y[k] = trace_sub(middle.y[k], trace_mix(1, fit[0], middle.x[k] * middle.x[k], fit[1]));
    expect_points(c, text(c, "u less its parabola, R = %g", p->radius), gap, curve_level(c, gap, 0),
                  WITHIN(.resolution = resolution_for(error / 2), .model = 0.002, .floor = 1,
                         .reason = "friction warms the middle, so that η varies by 1% across it"));
}

/* At one pressure, the fluid near the wall is denser than the middle by as much as it is cooler. */
static trace bulk_viscosity_at_wall(vcase *c, const pipe_flow *p)
{
    double temperature = mean_temperature(c, p, p->rings);
    double expansion = trace_mean(reference_value(c, &STATE, "compressibility_factor")) *
                       trace_mean(reference_value(c, &STATE, "s0"));
    double density = p->density * pow(mean_temperature(c, p, p->middle) / temperature, expansion);
    return trace_ratio(reference_value(c, &STATE, NEWTON.key),
                       referred(c, &p->run, NEWTON.enskog, exactly(1), density, temperature));
}

static void judge_flow_rate(vcase *c, const pipe_flow *p, double error, int colour)
{
    double radius = p->radius, slip = maxwell_slip_length(c, &STATE) / radius;
    trace on_axis = trace_scale(p->density * radius * radius / 4,
                                trace_ratio(p->force, bulk_viscosity_at_wall(c, p)));
    trace flux = rings_of(c, p, 0, p->rings).of[REGION_FLUX];
    trace speed = trace_scale(1 / (p->density * M_PI * radius * radius * LENGTH), flux);
    expect_equal(
        c, text(c, "flow rate over Hagen and Poiseuille's, against 1 + 4b/R, R = %g", radius),
        trace_scale(2, trace_ratio(speed, on_axis)), exactly(1 + 4 * slip),
        WITHIN(.resolution = resolution_for(error),
               .model = CHANNEL_AGAINST_BOX + MAXWELL_SLIP_TOLERANCE * 4 * slip / (1 + 4 * slip),
               .reason = "shear thinning, the size of each box, and Maxwell's slip"));

    pen points = POINTS(text(c, "R = %g", radius), colour);
    for (size_t k = 0; k < p->rings; k++) {
        double x = p->speed.x[k] / radius;
        draw_point_against(c, &PROFILE, points, x, trace_ratio(p->speed.y[k], on_axis),
                           exactly(1 - x * x + 2 * slip));
        draw_value(c, &PROFILE, LINE(NULL, colour), x, 1 - x * x + 2 * slip);
        if (colour == 1)
            draw_value(c, &PROFILE, DASHED(NULL, 0), x, 1 - x * x);
    }
}

CASE(flows_pipe, "flows/pipe",
     "A force along a pipe drives Hagen–Poiseuille flow, with the viscosity of the bulk fluid.")
{
    note(
        c,
        "φ = %g and χ = %g in a thermal pipe, by the fast engine at its default step. The parabola "
        "is fitted up to %g D from the wall. η is referred to the stated φ by the slope of "
        "Enskog's theory, and to kT = 1 exactly. b is Maxwell's slip length, √(π/2) η/P.",
        STATE.phi, STATE.chi, WALL_MARGIN);
    double length = by_tier(c, 1, 9, 120), error = 1 / sqrt(length);
    pipe_flow wide = flow_in_pipe(c, 9, 2600 * length), narrow = flow_in_pipe(c, 6, 1000 * length);
    judge_curvature(c, &wide, 0.024 * error);
    judge_flow_rate(c, &wide, hypot(0.009 * error, 0.003), 1);
    judge_flow_rate(c, &narrow, hypot(0.018 * error, 0.003), 2);
    expect_equal(c, "the drag on the pipe against N f", wide.force,
                 exactly(wide.run.options->force.x),
                 WITHIN(.resolution = resolution_for(0.009 * error)));
}
