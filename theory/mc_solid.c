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

double mc_solid_distance(const mc_solid *solid, vec periods, vec r)
{
    if (solid->shape == MC_FUNCTION)
        return solid->distance(r, solid->context);
    vec x = offset(solid, periods, r);
    if (solid->shape == MC_BLOCK)
        return fmax(fabs(x.x) - solid->half.x,
                    fmax(fabs(x.y) - solid->half.y, fabs(x.z) - solid->half.z));
    double outwards = vec_norm(radial(solid, x)) - solid->radius;
    return solid->shape == MC_PIPE ? -outwards : outwards;
}

/* The shortest passage between opposed normals is the chord of a right angle, or joins two faces,
 * or joins a pipe to its image. */
bool mc_solid_is_thin(const mc_solid *solid, vec periods, double range)
{
    switch (solid->shape) {
    case MC_BLOCK:
        return 2 * fmin(solid->half.x, fmin(solid->half.y, solid->half.z)) < range;
    case MC_PIPE:
        return fmin(periods.y, periods.z) < 2 * solid->radius + range;
    case MC_FUNCTION:
        return solid->thin;
    default:
        return 2 * solid->radius * solid->radius < range * range;
    }
}

void mc_passage_join(mc_passage *all, mc_passage one)
{
    if (!(one.in.share < one.out.share && one.in.share < 1 && one.out.share > 0))
        return;
    if (one.in.share < all->in.share)
        all->in = one.in;
    if (one.out.share > all->out.share)
        all->out = one.out;
}

/* Of the whole line, through a sphere or a circle about the origin. NaN if it misses. */
static mc_passage round_passage(double radius, vec x, vec d)
{
    double a = vec_square(d), b = vec_dot(x, d);
    double root = sqrt(b * b + a * (radius * radius - vec_square(x)));
    double in = (-b - root) / a, out = (-b + root) / a;
    return (mc_passage){{in, along(x, in, d)}, {out, along(x, out, d)}};
}

/* Likewise: a line is in a block while it is between the faces of every axis. */
static mc_passage block_passage(vec half, vec x, vec d)
{
    mc_passage p = {.in.share = -INFINITY, .out.share = INFINITY};
    for (int axis = 0; axis < 3; axis++) {
        vec ahead = {0};
        ahead.at[axis] = copysign(1, d.at[axis]);
        double far_face = half.at[axis] * ahead.at[axis];
        double in = (-far_face - x.at[axis]) / d.at[axis],
               out = (far_face - x.at[axis]) / d.at[axis];
        if (in > p.in.share)
            p.in = (mc_crossing){in, vec_scale(-1, ahead)};
        if (out < p.out.share)
            p.out = (mc_crossing){out, ahead};
    }
    return p;
}

/* Along each axis, an image that the segment meets is the nearest to one of its ends. */
static mc_passage convex_passage(const mc_solid *solid, vec periods, vec r, vec d)
{
    mc_passage all = MC_NO_PASSAGE;
    vec first = offset(solid, periods, r), last = vec_sub(offset(solid, periods, vec_add(r, d)), d);
    unsigned differ = 0;
    for (unsigned axis = 0; axis < 3; axis++)
        differ |= (unsigned)(fabs(first.at[axis] - last.at[axis]) > periods.at[axis] / 2) << axis;
    for (unsigned image = 0; image <= differ; image++) {
        if (image & ~differ)
            continue;
        vec x = vec_of((image & 1 ? last : first).x, (image & 2 ? last : first).y,
                       (image & 4 ? last : first).z);
        mc_passage_join(&all,
                        solid->shape == MC_BLOCK
                            ? block_passage(solid->half, x, d)
                            : round_passage(solid->radius, radial(solid, x), radial(solid, d)));
    }
    return all;
}

/* The wall begins where the segment leaves the bore, and ends at that of an image. */
static mc_passage pipe_passage(const mc_solid *pipe, vec periods, vec r, vec d)
{
    vec across = radial(pipe, d), first = radial(pipe, offset(pipe, periods, r));
    vec last = vec_sub(radial(pipe, offset(pipe, periods, vec_add(r, d))), across);
    mc_crossing in = round_passage(pipe->radius, first, across).out;
    mc_crossing out = round_passage(pipe->radius, last, across).in;
    mc_passage p = MC_NO_PASSAGE;
    mc_passage_join(&p, (mc_passage){{in.share, vec_scale(-1, in.normal)},
                                     {out.share, vec_scale(-1, out.normal)}});
    return p;
}

/* Where the function changes sign between two points of the segment. */
static mc_crossing crossing_between(const mc_solid *solid, vec r, vec d, double outside,
                                    double inside)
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
    return (mc_crossing){outside, normal};
}

/* Walks the segment in steps that cannot pass a surface, or of the resolution if that is longer. */
static mc_passage function_passage(const mc_solid *solid, vec r, vec d)
{
    double length = vec_norm(d), here = fmax(0, solid->distance(r, solid->context));
    mc_passage p = MC_NO_PASSAGE;
    for (double t = 0; t < 1;) {
        double next = fmin(1, t + fmax(fabs(here), solid->resolution) / length);
        double there = next < 1 ? solid->distance(along(r, next, d), solid->context) : 0;
        if (there < 0 && p.in.share > 1)
            p.in = crossing_between(solid, r, d, t, next);
        if (here < 0 && there >= 0)
            p.out = crossing_between(solid, r, d, next, t);
        t = next;
        here = there;
    }
    return p;
}

mc_passage mc_solid_passage(const mc_solid *solid, vec periods, vec r, vec d)
{
    if (solid->shape == MC_FUNCTION)
        return function_passage(solid, r, d);
    return (solid->shape == MC_PIPE ? pipe_passage : convex_passage)(solid, periods, r, d);
}
