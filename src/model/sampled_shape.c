#include "model/sampled_shape.h"

#include <stdlib.h>
#include <string.h>

enum { MARGIN = 4 }; /* points beyond each wall */

static int margin_of(const box *b, int axis)
{
    return box_is_periodic(b, axis) ? 0 : MARGIN;
}

static double points_along(const box *b, vec cells, int axis)
{
    return cells.at[axis] + (box_is_periodic(b, axis) ? 0 : 2 * MARGIN + 1);
}

double samples_needed(const box *b, vec cells)
{
    return points_along(b, cells, 0) * points_along(b, cells, 1) * points_along(b, cells, 2);
}

sampled_shape *sampled_shape_create(const box *b, vec cells)
{
    sampled_shape *s = calloc(1, sizeof *s + (size_t)samples_needed(b, cells) * sizeof(double));
    for (int axis = 0; s && axis < 3; axis++) {
        s->across[axis] = (uint32_t)points_along(b, cells, axis);
        s->spacing.at[axis] = b->side.at[axis] / cells.at[axis];
        s->origin.at[axis] = -margin_of(b, axis) * s->spacing.at[axis];
    }
    return s;
}

sampled_shape *sampled_shape_copy(const sampled_shape *s)
{
    size_t size = sizeof *s + sampled_shape_count(s) * sizeof(double);
    sampled_shape *copy = malloc(size);
    return copy ? memcpy(copy, s, size) : NULL;
}

vec sampled_shape_cells(const sampled_shape *s, const box *b)
{
    vec cells;
    for (int axis = 0; axis < 3; axis++)
        cells.at[axis] = s->across[axis] - points_along(b, vec_of(0, 0, 0), axis);
    return cells;
}

/* ---- The grid ---- */

static inline uint32_t wrapped(int64_t index, uint32_t count)
{
    return (uint32_t)((uint64_t)index < count ? index : (index % count + count) % count);
}

size_t grid_point_number(const sampled_shape *s, grid_point p)
{
    size_t number = 0;
    for (int axis = 0; axis < 3; axis++)
        number = number * s->across[axis] + wrapped(p.at[axis], s->across[axis]);
    return number;
}

grid_point grid_point_numbered(const sampled_shape *s, size_t number)
{
    uint32_t n = (uint32_t)number, row = n / s->across[2];
    return (grid_point){{(int32_t)(row / s->across[1]), (int32_t)(row % s->across[1]),
                         (int32_t)(n % s->across[2])}};
}

vec grid_point_position(const sampled_shape *s, grid_point p)
{
    return vec_add(s->origin,
                   vec_of(p.at[0] * s->spacing.x, p.at[1] * s->spacing.y, p.at[2] * s->spacing.z));
}

/* ---- Bounds ---- */

/* How far it is in the array to the next point along each axis; zero at the end of one that is not
 * periodic. */
static void steps_from(const sampled_shape *s, const box *b, grid_point p, ptrdiff_t step[3])
{
    ptrdiff_t stride = 1;
    for (int axis = 2; axis >= 0; axis--) {
        bool last = p.at[axis] + 1 == (int32_t)s->across[axis];
        step[axis] = !last ? stride : box_is_periodic(b, axis) ? -p.at[axis] * stride : 0;
        stride *= s->across[axis];
    }
}

static inline void raise_to(double *bound, double x)
{
    *bound = fabs(x) > *bound ? fabs(x) : *bound;
}

/* Each derivative of a B-spline is a weighted mean of the differences of its coefficients. */
void sampled_shape_bound(sampled_shape *s, const box *b)
{
    double first[3] = {0}, second[3][3] = {{0}};
    for (size_t n = 0; n < sampled_shape_count(s); n++) {
        const double *c = s->coefficients + n;
        grid_point p = grid_point_numbered(s, n);
        ptrdiff_t step[3], then[3];
        steps_from(s, b, p, step);
        for (int axis = 0; axis < 3; axis++)
            p.at[axis] = (int32_t)wrapped(p.at[axis] + 1, s->across[axis]);
        steps_from(s, b, p, then);
        for (int i = 0; i < 3; i++) {
            double rise = c[step[i]] - *c;
            raise_to(&first[i], rise);
            for (int j = 0; j < 3 && step[i] != 0; j++)
                raise_to(&second[i][j], c[step[j] + (i == j ? then : step)[i]] - c[step[j]] - rise);
        }
    }
    const double *h = s->spacing.at;
    s->slope = fmax(1, vec_norm(vec_of(first[0] / h[0], first[1] / h[1], first[2] / h[2])));
    s->curvature = 0;
    for (int i = 0; i < 3; i++)
        raise_to(&s->curvature,
                 (second[i][0] / h[0] + second[i][1] / h[1] + second[i][2] / h[2]) / h[i]);
}

/* ---- Values ---- */

/* The three points along an axis that bear on a place, with their weights and the slopes of those.
 */
typedef struct {
    uint32_t index[3];
    double weight[3], slope[3];
} stencil;

static inline stencil stencil_at(const sampled_shape *s, int axis, double x)
{
    double scale = 1 / s->spacing.at[axis], u = (x - s->origin.at[axis]) * scale;
    double middle = nearest_whole(u), t = u - middle;
    int64_t i = (int64_t)middle;
    uint32_t count = s->across[axis];
    return (stencil){{wrapped(i - 1, count), wrapped(i, count), wrapped(i + 1, count)},
                     {(0.5 - t) * (0.5 - t) / 2, 0.75 - t * t, (0.5 + t) * (0.5 + t) / 2},
                     {(t - 0.5) * scale, -2 * t * scale, (t + 0.5) * scale}};
}

shape_value sampled_shape_at(const sampled_shape *s, vec r)
{
    stencil x = stencil_at(s, 0, r.x), y = stencil_at(s, 1, r.y), z = stencil_at(s, 2, r.z);
    shape_value f = {0};
    for (int i = 0; i < 3; i++) {
        double plane = 0, along_y = 0, along_z = 0;
        for (int j = 0; j < 3; j++) {
            const double *row =
                s->coefficients + ((size_t)x.index[i] * s->across[1] + y.index[j]) * s->across[2];
            double c0 = row[z.index[0]], c1 = row[z.index[1]], c2 = row[z.index[2]];
            double line = z.weight[0] * c0 + z.weight[1] * c1 + z.weight[2] * c2;
            plane += y.weight[j] * line;
            along_y += y.slope[j] * line;
            along_z += y.weight[j] * (z.slope[0] * c0 + z.slope[1] * c1 + z.slope[2] * c2);
        }
        f.value += x.weight[i] * plane;
        f.gradient = vec_add(
            f.gradient, vec_of(x.slope[i] * plane, x.weight[i] * along_y, x.weight[i] * along_z));
    }
    return f;
}

/* ---- Thin parts ---- */

static bool is_between_walls(const box *b, vec r)
{
    return box_is_periodic(b, 1) || (r.y >= 0 && r.y <= b->side.y);
}

/* From a point just under the surface, inwards along the normal. */
static bool comes_out_within(const sampled_shape *s, const box *b, vec r, double width, double step)
{
    shape_value f = sampled_shape_at(s, r);
    double slope = vec_norm(f.gradient);
    if (f.value > 0 || slope == 0)
        return false;
    vec inwards = vec_scale(-1 / slope, f.gradient);
    double left = width + f.value / slope;
    for (int k = (int)ceil(left / step); k > 0; k--) {
        vec deeper = vec_add(r, vec_scale(fmin(k * step, left), inwards));
        if (is_between_walls(b, deeper) && sampled_shape_at(s, deeper).value > 0)
            return true;
    }
    return false;
}

bool sampled_shape_is_thin(const sampled_shape *s, const box *b, double width)
{
    double h = fmax(s->spacing.x, fmax(s->spacing.y, s->spacing.z));
    for (size_t n = 0; n < sampled_shape_count(s); n++) {
        if (s->coefficients[n] > 0 || s->coefficients[n] < -h)
            continue;
        vec r = grid_point_position(s, grid_point_numbered(s, n));
        if (is_between_walls(b, r) && comes_out_within(s, b, r, width, h))
            return true;
    }
    return false;
}
