/* A user's signed distance as plain data: a quadratic B-spline on a grid. It has a continuous
 * gradient, and differs from a smooth function by the cube of the spacing. The solid is where the
 * spline is negative. */
#ifndef MODEL_SAMPLED_SHAPE_H
#define MODEL_SAMPLED_SHAPE_H

#include "model/box.h"

enum { FEWEST_SHAPE_CELLS = 4, MOST_SHAPE_SAMPLES = 1 << 24 }; /* along an axis, and in all */

/* One allocation: release it with free(). */
typedef struct sampled_shape {
    uint32_t across[3];
    vec origin, spacing; /* between walls, the grid starts and ends a little beyond them */
    double slope,
        curvature;         /* bounds on the gradient and on the second derivative along any line */
    double coefficients[]; /* z runs fastest */
} sampled_shape;

typedef struct {
    double value;
    vec gradient;
} shape_value;

static inline size_t sampled_shape_count(const sampled_shape *s)
{
    return (size_t)s->across[0] * s->across[1] * s->across[2];
}

/* The points of the grid that cuts the box into these cells. */
double samples_needed(const box *b, vec cells);

/* With zeroed coefficients; NULL if there is no memory. */
sampled_shape *sampled_shape_create(const box *b, vec cells);
sampled_shape *sampled_shape_copy(const sampled_shape *s);

/* The cells that it was created with. */
vec sampled_shape_cells(const sampled_shape *s, const box *b);

/* A point of the grid. Its indices may lie beyond the ends, and are then wrapped. */
typedef struct {
    int32_t at[3];
} grid_point;

size_t grid_point_number(const sampled_shape *s, grid_point p);
grid_point grid_point_numbered(const sampled_shape *s, size_t number);
vec grid_point_position(const sampled_shape *s, grid_point p);

static inline grid_point grid_point_moved(grid_point p, int axis, int by)
{
    p.at[axis] += by;
    return p;
}

/* Sets the slope and the curvature, once the coefficients are in place. */
void sampled_shape_bound(sampled_shape *s, const box *b);

shape_value sampled_shape_at(const sampled_shape *s, vec r);

/* Whether the solid is less than `width` thick anywhere, along the normal of its surface. */
bool sampled_shape_is_thin(const sampled_shape *s, const box *b, double width);

#endif
