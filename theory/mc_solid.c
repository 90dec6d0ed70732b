/* The geometry of one solid, for Monte Carlo. */
#include "mc_solids.h"

enum { HALVINGS = 24 };

static vec along(vec r, double t, vec d)
{
    return vec_add(r, vec_scale(t, d));
}

/* From the nearest image of the centre. */
static vec offset(const mc_solid *solid, vec periods, vec r)
{
    vec x = vec_sub(r, solid->centre);
    for (int axis = 0; axis < 3; axis++)
        if (fabs(x.at[axis]) > periods.at[axis] / 2)
            x.at[axis] -= periods.at[axis] * rint(x.at[axis] / periods.at[axis]);
    return x;
}

/* Without the part along the axis of a cylinder or a pipe. */
static vec radial(const mc_solid *solid, vec x)
{
    return vec_of(solid->shape == MC_PIPE ? 0 : x.x, x.y, solid->shape == MC_CYLINDER ? 0 : x.z);
}

/* How far beyond the furthest of a block's faces. */
static double beyond_faces(const mc_solid *block, vec x, int except)
{
    double most = -INFINITY;
    for (int axis = 0; axis < 3; axis++)
        if (axis != except)
            most = fmax(most, fabs(x.at[axis]) - block->half.at[axis]);
    return most;
}

double mc_solid_distance(const mc_solid *solid, vec periods, vec r)
{
    if (solid->shape == MC_FUNCTION)
        return solid->distance(r, solid->context);
    vec x = offset(solid, periods, r);
    if (solid->shape == MC_BLOCK)
        return beyond_faces(solid, x, -1);
    double outwards = vec_norm(radial(solid, x)) - solid->radius;
    return solid->shape == MC_PIPE ? -outwards : outwards;
}

/* A chord that spans more than a right angle passes the centre within radius / sqrt 2. */
static bool round_screens(const mc_solid *solid, vec periods, vec r, vec d)
{
    if (vec_square(d) < 2 * solid->radius * solid->radius)
        return false;
    vec middle = radial(solid, offset(solid, periods, along(r, 0.5, d)));
    d = radial(solid, d);
    double t = -vec_dot(middle, d) / vec_square(d);
    return fabs(t) < 0.5 && 2 * vec_square(along(middle, t, d)) < solid->radius * solid->radius;
}

/* It must go through two opposite faces. */
static bool block_screens(const mc_solid *block, vec periods, vec r, vec d)
{
    for (int axis = 0; axis < 3; axis++) {
        double within = block->half.at[axis] / fabs(d.at[axis]); /* half the share of the segment */
        if (!(within < 0.5))
            continue;
        double t = 0.5 - offset(block, periods, along(r, 0.5, d)).at[axis] / d.at[axis];
        vec x = offset(block, periods, along(r, t, d));
        if (t > within && t < 1 - within && beyond_faces(block, along(x, -within, d), axis) < 0 &&
            beyond_faces(block, along(x, within, d), axis) < 0)
            return true;
    }
    return false;
}

/* When a line from x, inside a circle about the origin, leaves it. */
static double time_to_leave(vec x, vec d, double radius)
{
    double a = vec_square(d), b = vec_dot(x, d);
    return (sqrt(b * b + a * (radius * radius - vec_square(x))) - b) / a;
}

/* The wall is between the bore and its image. */
static bool pipe_screens(const mc_solid *pipe, vec periods, vec r, vec d)
{
    vec from = radial(pipe, offset(pipe, periods, r));
    vec to = radial(pipe, offset(pipe, periods, vec_add(r, d)));
    d = radial(pipe, d);
    if (vec_norm(vec_add(from, d)) <= pipe->radius)
        return false;
    double in = time_to_leave(from, d, pipe->radius);
    double out = time_to_leave(to, vec_scale(-1, d), pipe->radius);
    return in + out < 1 && vec_dot(along(from, in, d), along(to, -out, d)) < 0;
}

/* A normal, of any length, where the function changes sign between two points of the segment. */
static vec normal_between(const mc_solid *solid, vec r, vec d, double outside, double inside)
{
    for (int halving = 0; halving < HALVINGS; halving++) {
        double t = (outside + inside) / 2;
        *(solid->distance(along(r, t, d), solid->context) < 0 ? &inside : &outside) = t;
    }
    vec normal;
    for (int axis = 0; axis < 3; axis++) {
        vec ahead = along(r, outside, d), behind = ahead;
        ahead.at[axis] += solid->resolution / 64;
        behind.at[axis] -= solid->resolution / 64;
        normal.at[axis] =
            solid->distance(ahead, solid->context) - solid->distance(behind, solid->context);
    }
    return normal;
}

/* Walks the segment in steps that cannot pass a surface, or of the resolution if that is longer. */
static bool function_screens(const mc_solid *solid, vec r, vec d)
{
    double length = vec_norm(d), here = fmax(0, solid->distance(r, solid->context));
    vec entry = {0};
    for (double t = 0; t < 1;) {
        double next = t + fmax(fabs(here), solid->resolution) / length;
        double there = next < 1 ? solid->distance(along(r, next, d), solid->context) : 0;
        next = fmin(next, 1);
        if (here >= 0 && there < 0)
            entry = normal_between(solid, r, d, t, next);
        if (here < 0 && there >= 0 && vec_dot(entry, normal_between(solid, r, d, next, t)) < 0)
            return true;
        t = next;
        here = there;
    }
    return false;
}

bool mc_solid_screens(const mc_solid *solid, vec periods, vec r, vec d)
{
    switch (solid->shape) {
    case MC_BLOCK:
        return block_screens(solid, periods, r, d);
    case MC_PIPE:
        return pipe_screens(solid, periods, r, d);
    case MC_FUNCTION:
        return function_screens(solid, r, d);
    default:
        return round_screens(solid, periods, r, d);
    }
}
