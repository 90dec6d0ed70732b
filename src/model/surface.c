#include "model/surface.h"

/* The first root of gap = speed t + acceleration t^2 / 2, in the forms that do not cancel. */
surface_hit plane_first_hit(double gap, double speed, double acceleration)
{
    double square = speed * speed + 2 * acceleration * gap;
    if (square < 0 || (speed <= 0 && acceleration <= 0))
        return (surface_hit){INFINITY, 0};
    double last = sqrt(square);
    return (surface_hit){speed > 0 ? 2 * gap / (speed + last) : (last - speed) / acceleration,
                         last};
}

/* Likewise of |r + v t| = radius. */
double sphere_first_hit(vec r, vec v, double radius)
{
    double closing = -vec_dot(r, v), outside = vec_square(r) - radius * radius;
    double square = closing * closing - vec_square(v) * outside;
    if (closing <= 0 || square <= 0)
        return INFINITY;
    return outside > 0 ? outside / (closing + sqrt(square)) : 0;
}

/* The squared distance is a quartic in time. Each iteration goes to the root of a parabola that
 * lies below it, so it passes no hit, and it converges as Newton's method does. */
double sphere_first_hit_within(vec r, vec v, vec acceleration, double radius, double horizon)
{
    double pull = vec_norm(acceleration);
    if (pull == 0)
        return sphere_first_hit(r, v, radius);
    double furthest = vec_norm(r) + horizon * (vec_norm(v) + horizon / 2 * pull);
    for (double time = 0; time <= horizon;) {
        vec place = vec_add(r, vec_scale(time, vec_add(v, vec_scale(time / 2, acceleration))));
        double closing = -vec_dot(place, vec_add(v, vec_scale(time, acceleration)));
        double outside = fmax(0, vec_square(place) - radius * radius);
        double next = time + plane_first_hit(outside / 2, closing, pull * furthest).time;
        if (next == time)
            return time;
        time = next;
    }
    return INFINITY;
}

vec surface_reversed(surface_kind kind, vec relative, vec normal)
{
    if (kind != SURFACE_SPECULAR)
        return relative;
    return vec_scale(vec_dot(relative, normal) / vec_square(normal), normal);
}

/* As a gas at kT = 1 behind the surface would emit: Maxwellian, weighted by the normal speed. */
static vec emitted(vec normal, random_stream *stream)
{
    vec axis = fabs(normal.z) < 0.7 ? vec_of(0, 0, 1) : vec_of(1, 0, 0);
    vec second = vec_sub(axis, vec_scale(vec_dot(axis, normal), normal));
    second = vec_scale(1 / vec_norm(second), second);
    vec first = vec_scale(copysign(1, normal.y), vec_cross(normal, second));
    vec v = vec_scale(random_normal(stream), first);
    v = vec_add(v, vec_scale(sqrt(2 * random_exponential(stream)), normal));
    return vec_add(v, vec_scale(random_normal(stream), second));
}

vec surface_rebound(const surface *s, double mass, vec velocity, vec normal, random_stream *stream,
                    account *received)
{
    vec after = vec_sub(vec_scale(2, s->velocity), velocity);
    if (s->kind == SURFACE_SPECULAR)
        after = vec_sub(velocity, vec_scale(2, surface_reversed(s->kind, velocity, normal)));
    if (s->kind == SURFACE_THERMAL)
        after =
            vec_add(s->velocity, vec_scale(sqrt(s->temperature / mass), emitted(normal, stream)));
    account_add(received, vec_scale(mass, vec_sub(after, velocity)),
                mass * (vec_square(after) - vec_square(velocity)) / 2);
    return after;
}
