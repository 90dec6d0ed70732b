#include "model/shape_sampling.h"

#include <stdlib.h>

#include "base/status.h"

static const double USUAL_SPACING = 0.25;
static const double STEEPEST = 1.01; /* a distance has a slope of 1; the rest is for rounding */

/* A part of the solid is resolved if, within so many cells, a sample is so many cells deep. */
enum { RESOLVED_WITHIN = 4 };
static const double RESOLVED_DEPTH = 0.5;

typedef struct {
    sampled_shape *shape;
    const box *box;
    double *f; /* the samples, which then become the coefficients */
    size_t count;
} sampling;

static vec position_of(const sampling *s, size_t n)
{
    return grid_point_position(s->shape, grid_point_numbered(s->shape, n));
}

static shsd_status take_samples(sampling *s, distance_function *function, const void *context,
                                shsd_error *error)
{
    bool solid = false;
    for (size_t n = 0; n < s->count; n++) {
        vec r = position_of(s, n);
        s->f[n] = function(r.x, r.y, r.z, context) + 0.0;
        if (!(fabs(s->f[n]) < 1e30))
            return FAIL(error, SHSD_BAD_INPUT,
                        "the function gives %g at %g,%g,%g; a signed distance is finite", s->f[n],
                        r.x, r.y, r.z);
        solid |= s->f[n] < 0;
    }
    return solid ? SHSD_OK
                 : FAIL(error, SHSD_BAD_INPUT,
                        "the function is nowhere negative on a grid of spacing %.3g, so there is "
                        "no solid, or one too small for that grid",
                        s->shape->spacing.x);
}

/* The samples along an axis. */
typedef struct {
    double *at;
    size_t stride, count;
    int axis;
    bool closed; /* its last point is next to its first */
    double spacing;
} line;

static size_t lines_along(const sampling *s, int axis)
{
    return (size_t)s->shape->across[(axis + 1) % 3] * s->shape->across[(axis + 2) % 3];
}

static line line_of(const sampling *s, int axis, size_t number)
{
    size_t stride = 1, count = s->shape->across[axis];
    for (int later = axis + 1; later < 3; later++)
        stride *= s->shape->across[later];
    return (line){s->f + number / stride * stride * count + number % stride,
                  stride,
                  count,
                  axis,
                  box_is_periodic(s->box, axis),
                  s->shape->spacing.at[axis]};
}

static double *sample_at(const line *l, size_t k)
{
    return l->at + (k < l->count ? k : k - l->count) * l->stride;
}

static shsd_status check_line(const sampling *s, const line *l, shsd_error *error)
{
    for (size_t k = 0; k < l->count - !l->closed; k++) {
        double here = *sample_at(l, k), next = *sample_at(l, k + 1);
        bool at_face = k == l->count - 1;
        if (fabs(next - here) <= STEEPEST * l->spacing || (at_face && here * next > 0))
            continue;
        vec r = position_of(s, (size_t)(sample_at(l, k) - s->f));
        if (at_face)
            return FAIL(error, SHSD_BAD_INPUT,
                        "the box is periodic along %c, but the solid is not: the function gives "
                        "%.3g at %g,%g,%g, and %.3g just across that face, at %c = 0",
                        'x' + l->axis, here, r.x, r.y, r.z, next, 'x' + l->axis);
        return FAIL(error, SHSD_BAD_INPUT,
                    "the function is no signed distance: from %g,%g,%g it changes by %.3g within "
                    "%.3g along %c. It may fall short of the distance, but not be steeper",
                    r.x, r.y, r.z, fabs(next - here), l->spacing, 'x' + l->axis);
    }
    return SHSD_OK;
}

/* A function that knows nothing of the images jumps at a face of the box. The larger side comes
 * down to meet the smaller, which moves no surface. */
static void join_ends(const line *l)
{
    for (int backwards = 0; backwards <= 1; backwards++)
        for (size_t k = 0; k < l->count; k++) {
            size_t to = backwards ? l->count - 1 - k : k;
            double from = *sample_at(l, backwards ? to + 1 : to + l->count - 1),
                   *f = sample_at(l, to);
            if (fabs(*f) <= fabs(from) + STEEPEST * l->spacing)
                break;
            *f = copysign(fabs(from) + l->spacing, *f);
        }
}

/* A quadratic B-spline adds an eighth of the second difference, which is taken off beforehand. */
static void sharpen(const line *l)
{
    double first = *sample_at(l, 0), before = *sample_at(l, l->closed ? l->count - 1 : 0);
    for (size_t k = !l->closed; k < l->count - !l->closed; k++) {
        double *f = sample_at(l, k), here = *f,
               next = k + 1 < l->count ? *sample_at(l, k + 1) : first;
        *f = here - (before - 2 * here + next) / 8;
        before = here;
    }
}

static void for_each_line(const sampling *s, void (*change)(const line *), bool closed_only)
{
    for (int axis = 0; axis < 3; axis++)
        for (size_t number = 0; number < lines_along(s, axis); number++) {
            line l = line_of(s, axis, number);
            if (l.closed || !closed_only)
                change(&l);
        }
}

static shsd_status check_slopes(const sampling *s, shsd_error *error)
{
    for (int axis = 0; axis < 3; axis++)
        for (size_t number = 0; number < lines_along(s, axis); number++) {
            line l = line_of(s, axis, number);
            TRY(check_line(s, &l, error));
        }
    return SHSD_OK;
}

/* The function's own slope, which is below 1 if it falls short of the distance. Across a thin part
 * the differences to one side still show it. */
static double slope_at(const sampling *s, grid_point p, double f)
{
    vec rise = {0};
    for (int axis = 0; axis < 3; axis++)
        for (int by = -1; by <= 1; by += 2) {
            double other = s->f[grid_point_number(s->shape, grid_point_moved(p, axis, by))];
            rise.at[axis] = fmax(rise.at[axis], fabs(other - f) / s->shape->spacing.at[axis]);
        }
    return fmin(1, vec_norm(rise));
}

static bool has_sample_below(const sampling *s, grid_point p, int within, double level)
{
    for (int x = -within; x <= within; x++)
        for (int y = -within; y <= within; y++)
            for (int z = -within; z <= within; z++) {
                grid_point q = {{p.at[0] + x, p.at[1] + y, p.at[2] + z}};
                if (s->f[grid_point_number(s->shape, q)] < level)
                    return true;
            }
    return false;
}

/* The spline would have holes in a thinner part, or lose it. Every part has a sample within half
 * the diagonal of a cell. */
static shsd_status check_resolved(const sampling *s, shsd_error *error)
{
    double corner = vec_norm(s->shape->spacing) / 2, spacing = 2 * corner / sqrt(3);
    for (size_t n = 0; n < s->count; n++) {
        if (s->f[n] > corner || s->f[n] < -RESOLVED_DEPTH * spacing)
            continue;
        grid_point p = grid_point_numbered(s->shape, n);
        vec r = grid_point_position(s->shape, p);
        double slope = slope_at(s, p, s->f[n]), deep = -RESOLVED_DEPTH * spacing * slope;
        if (r.y < 0 || r.y > s->box->side.y || s->f[n] > corner * slope ||
            has_sample_below(s, p, 1, deep) || has_sample_below(s, p, RESOLVED_WITHIN, deep))
            continue;
        return FAIL(error, SHSD_BAD_INPUT,
                    "near %g,%g,%g the solid is too thin for a grid of spacing %.3g, and particles "
                    "would pass through: give a spacing below half its thickness, or use blocks",
                    r.x, r.y, r.z, spacing);
    }
    return SHSD_OK;
}

static shsd_status fill(sampling *s, distance_function *function, const void *context,
                        shsd_error *error)
{
    TRY(take_samples(s, function, context, error));
    TRY(check_slopes(s, error));
    TRY(check_resolved(s, error));
    for_each_line(s, join_ends, true);
    for_each_line(s, sharpen, false);
    sampled_shape_bound(s->shape, s->box);
    return SHSD_OK;
}

shsd_status shape_sample(distance_function *function, const void *context, double spacing,
                         const box *b, sampled_shape **shape, shsd_error *error)
{
    spacing = spacing > 0 ? spacing : USUAL_SPACING;
    vec cells;
    for (int axis = 0; axis < 3; axis++)
        cells.at[axis] = fmax(FEWEST_SHAPE_CELLS, ceil(b->side.at[axis] / spacing));
    if (samples_needed(b, cells) > MOST_SHAPE_SAMPLES)
        return FAIL(error, SHSD_BAD_INPUT,
                    "at a spacing of %g the function would be sampled at %.3g points, and the "
                    "limit is %d: give a wider spacing",
                    spacing, samples_needed(b, cells), MOST_SHAPE_SAMPLES);
    sampled_shape *made = sampled_shape_create(b, cells);
    if (!made)
        return OUT_OF_MEMORY(error);
    sampling s = {made, b, made->coefficients, sampled_shape_count(made)};
    shsd_status status = fill(&s, function, context, error);
    if (status == SHSD_OK)
        *shape = made;
    else
        free(made);
    return status;
}
