/* Hits are found by conservative advancement. Each iteration goes to the root of a parabola that
 * lies below the distance and touches it, so it passes no hit, however thin the solid, and it
 * converges as Newton's method does. */
#include "model/solid.h"

#include "model/surface.h"

solid solid_sphere(vec centre, double radius)
{
    return (solid){SOLID_SPHERE, centre, .radius = radius};
}

solid solid_cylinder(double x, double y, double radius)
{
    return (solid){SOLID_CYLINDER, vec_of(x, y, 0), vec_of(0, 0, INFINITY), .radius = radius};
}

solid solid_block(vec low, vec high)
{
    return (solid){SOLID_BLOCK, vec_scale(0.5, vec_add(low, high)),
                   .half = vec_scale(0.5, vec_sub(high, low))};
}

solid solid_pipe(double y, double z, double radius)
{
    return (solid){SOLID_PIPE, vec_of(0, y, z), vec_of(INFINITY, 0, 0), .radius = radius};
}

/* ---- Distances ---- */

static proximity within_box(vec half, vec r)
{
    proximity nearest = {-INFINITY, vec_of(1, 0, 0)};
    for (int axis = 0; axis < 3; axis++) {
        double beyond = fabs(r.at[axis]) - half.at[axis];
        if (beyond > nearest.distance) {
            nearest = (proximity){.distance = beyond};
            nearest.normal.at[axis] = copysign(1, r.at[axis]);
        }
    }
    return nearest;
}

static inline proximity to_box(vec half, vec r)
{
    vec away = away_from_box(half, r);
    double distance = vec_norm(away);
    return distance > 0 ? (proximity){distance, vec_scale(1 / distance, away)}
                        : within_box(half, r);
}

proximity solid_proximity(const solid *s, vec r)
{
    if (s->sampled) {
        shape_value f = sampled_shape_at(s->sampled, r);
        double slope = vec_norm(f.gradient);
        return (proximity){f.value, slope > 0 ? vec_scale(1 / slope, f.gradient) : vec_of(1, 0, 0)};
    }
    proximity core = to_box(s->half, r);
    return s->kind == SOLID_PIPE
               ? (proximity){s->radius - core.distance, vec_scale(-1, core.normal)}
               : (proximity){core.distance - s->radius, core.normal};
}

/* ---- Hits ---- */

typedef struct {
    double gap, closing; /* beyond the distance of contact; a number with the sign of the speed */
    double wait;         /* no hit comes sooner */
} approach;

static inline double at_least_zero(double x)
{
    return x > 0 ? x : 0;
}

/* A convex solid lies behind its tangent plane. */
static approach approach_convex(const solid *s, const flight_path *now, double contact)
{
    proximity core = to_box(s->half, now->position);
    double gap = at_least_zero(core.distance - s->radius - contact);
    double closing = -vec_dot(core.normal, now->velocity);
    return (approach){gap, closing,
                      plane_first_hit(gap, closing, -vec_dot(core.normal, now->acceleration)).time};
}

static vec across_pipe(vec v)
{
    return vec_of(0, v.y, v.z);
}

/* The squared distance from the axis is a quartic. Its last two terms are bounded over `left`. */
static approach approach_pipe(const solid *s, const flight_path *now, double contact, double left)
{
    vec r = across_pipe(now->position), v = across_pipe(now->velocity);
    vec a = across_pipe(now->acceleration);
    double bore = s->radius - contact, out = vec_norm(r), gap = at_least_zero(bore - out);
    double bend = vec_square(v) + vec_dot(r, a) +
                  left * (at_least_zero(vec_dot(v, a)) + left / 4 * vec_square(a));
    return (approach){gap, vec_dot(r, v),
                      plane_first_hit(gap * (bore + out) / 2, vec_dot(r, v), bend).time};
}

/* Far away the bound on the slope allows the longer step, and nearby that on the curvature. */
static approach approach_sampled(const sampled_shape *s, const flight_path *now, double contact,
                                 double left)
{
    shape_value f = sampled_shape_at(s, now->position);
    double gap = at_least_zero(f.value - contact), closing = -vec_dot(f.gradient, now->velocity);
    double pull = vec_norm(now->acceleration), fastest = vec_norm(now->velocity) + left * pull;
    double bend = s->curvature * fastest * fastest + s->slope * pull;
    return (approach){gap, closing,
                      fmax(plane_first_hit(gap, closing, bend).time,
                           plane_first_hit(gap, s->slope * fastest, 0).time)};
}

double solid_first_hit(const solid *s, const flight_path *path, hit_rule rule, double from,
                       double to)
{
    for (double time = from; time <= to;) {
        flight_path now = path_after(path, time);
        approach a = s->sampled ? approach_sampled(s->sampled, &now, rule.contact, to - time)
                     : s->kind == SOLID_PIPE ? approach_pipe(s, &now, rule.contact, to - time)
                                             : approach_convex(s, &now, rule.contact);
        if ((a.gap <= rule.tolerance && a.closing > 0) || time + a.wait == time)
            return time;
        time += a.wait;
    }
    return INFINITY;
}
