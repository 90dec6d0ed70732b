#include "engine/fast/grid.h"

#include "base/portable.h"
#include "base/status.h"

static const double UNITS = 32000; /* in the widest block and its halo */

/* The search drops the low 16 bits of three squares, so it lists some pairs beyond the reach. */
static const double DROPPED_SQUARE = 3 * 65536;

/* Fewer in a column or a cell cost more in overhead than they save in comparisons. */
static const double PARTICLES_PER_COLUMN = 24, PARTICLES_PER_CELL = 1.5;
enum { MOST_COLUMNS = 15, MOST_CELLS = 120 }; /* so that a cell's number fits in 16 bits */

/* A block this many times as wide as the box is thin still has a unit that resolves the box. */
static const double MOST_ASPECT = 8;

static const double MOST_LEANING_MEMBERS = 4e4; /* of a block that shear has made long */

static uint32_t blocks_across(double period, double least)
{
    return period < 2 * least ? 1 : 2 * (uint32_t)fmin(1e9, period / (2 * least));
}

double grid_least_width(double particles_per_block, double density, double range)
{
    return fmax(2 * range, portable_cbrt(particles_per_block / density));
}

shsd_status grid_lay_out(block_grid *grid, const world *w, double particles_per_block,
                         shsd_error *error)
{
    double range = w->law.range, rounding = 0, blocks = 1, thinnest = INFINITY;
    *grid = (block_grid){.density = world_density(w)};
    double least = grid_least_width(particles_per_block, grid->density, range);
    least = fmin(least, MOST_ASPECT * box_shortest_side(&w->box));
    const double tilt = box_steepest_tilt(&w->box), stretch = tilt_stretch(tilt);
    const vec narrowest_block = vec_of(fmax(least, 2 * range * stretch), least, least);
    for (int axis = 0; axis < 3; axis++) { /* an open axis is padded, so that nothing wraps */
        double period = w->box.side.at[axis] + (box_is_periodic(&w->box, axis) ? 0 : 2 * range);
        grid->owned[axis] = grid->seen[axis] = grid->across[axis] =
            blocks_across(period, narrowest_block.at[axis]);
        grid->to_fraction.at[axis] = 0x1p32 / period;
        grid->side.at[axis] = period / grid->across[axis];
        rounding = fmax(rounding, period * 0x1p-32);
        thinnest = fmin(thinnest, period);
        blocks *= grid->across[axis];
    }
    const vec side = grid->side;
    const vec span = vec_add(side, vec_scale(2 * range, vec_of(stretch, 1, 1))); /* with the halo */
    grid->unit = fmax(span.x, fmax(span.y * fmax(1, tilt), span.z)) / UNITS;
    for (int axis = 0; axis < 3; axis++)
        grid->width[axis] = (uint32_t)(grid->side.at[axis] / grid->unit);

    /* A difference of offsets is off by under 2.5 units and one rounding, on each of three axes. A
     * tilt adds its share of that along y, and one unit more. No pair may be listed through two
     * images. */
    grid->blur = 5 * grid->unit + 2 * rounding;
    if (tilt > 0)
        grid->blur += tilt * (3 * grid->unit + rounding) + grid->unit;
    double half = thinnest / 2 - grid->blur;
    double single = sqrt(half * half - DROPPED_SQUARE * grid->unit * grid->unit) - 2 * grid->blur;
    double narrowest = fmin(side.x / stretch, fmin(side.y, side.z));
    grid->longest_reach = fmin(fmin(single, 2 * range), narrowest - 2 * grid->blur);
    bool too_long = narrowest_block.x > least &&
                    grid->density * span.x * span.y * span.z > MOST_LEANING_MEMBERS;
    if (!(single > range && grid->longest_reach > 1.05 * range) || too_long ||
        blocks > fmin(16.0 * (double)w->count + 1e4, (double)UNSEEN / RIMS))
        return FAIL(error, SHSD_BAD_INPUT,
                    "this box is too %s for the fast engine: give it %sa shape closer to a cube, "
                    "or one rank",
                    too_long ? "long under shear" : "empty", too_long ? "" : "more particles, ");
    return SHSD_OK;
}

static uint32_t whole_between(double x, double least, double most)
{
    return (uint32_t)fmax(least, fmin(x, most));
}

void grid_set_reach(block_grid *grid, double reach)
{
    reach += grid->blur;
    grid->reach = (uint32_t)ceil(reach / grid->unit);
    vec side = grid->side;
    double column = fmax(reach, sqrt(PARTICLES_PER_COLUMN / (grid->density * side.z)));
    double in_column = grid->density * side.x * side.y * side.z;
    const vec stretch = vec_of(tilt_stretch(grid->tilt), 1, 1);
    for (int axis = 0; axis < 2; axis++) {
        grid->cells[axis] =
            whole_between(side.at[axis] / fmax(column, reach * stretch.at[axis]), 1, MOST_COLUMNS);
        in_column /= grid->cells[axis];
    }
    grid->cells[2] = whole_between(in_column / PARTICLES_PER_CELL, 1, MOST_CELLS);

    /* A whole number of cells should just span the reach. */
    grid->cells_in_reach = (uint32_t)ceil(reach / side.z * grid->cells[2]);
    if (grid->cells_in_reach > 1)
        grid->cells[2] = whole_between(grid->cells_in_reach * side.z / reach, 1, MOST_CELLS);

    grid->stride[2] = 1;
    grid->stride[1] = grid->cells[2] + grid->cells_in_reach;
    grid->stride[0] = grid->stride[1] * (grid->cells[1] + 1);
    for (int axis = 0; axis < 3; axis++)
        grid->rim[axis] = (uint32_t)((reach - grid->blur / 2) * stretch.at[axis] / side.at[axis] *
                                     grid->width[axis]);
}

void grid_buckets_above(const block_grid *grid, block_place place, uint32_t above[RIMS])
{
    uint32_t along[3][2], stride = RIMS;
    for (int axis = 2; axis >= 0; stride *= grid->seen[axis--]) {
        uint32_t at = place.at[axis];
        along[axis][0] = at * stride;
        along[axis][1] = at + 1 < grid->seen[axis] ? (at + 1) * stride : 0;
    }
#pragma GCC unroll 8
    for (uint32_t lift = 0; lift < RIMS; lift++)
        above[lift] = along[0][lift & 1] + along[1][lift >> 1 & 1] + along[2][lift >> 2];
}

static uint32_t first_of_colour(const block_grid *grid, uint32_t colour, int axis)
{
    return (grid->corner[axis] ^ colour >> axis) & 1;
}

static uint32_t layers_of_colour(const block_grid *grid, uint32_t colour, int axis)
{
    return (grid->owned[axis] + 1 - first_of_colour(grid, colour, axis)) / 2;
}

uint32_t grid_blocks_of_colour(const block_grid *grid, uint32_t colour)
{
    return layers_of_colour(grid, colour, 0) * layers_of_colour(grid, colour, 1) *
           layers_of_colour(grid, colour, 2);
}

block_place grid_block_of_colour(const block_grid *grid, uint32_t colour, uint32_t nth)
{
    block_place place;
    for (int axis = 2; axis >= 0; axis--) {
        uint32_t layers = layers_of_colour(grid, colour, axis);
        place.at[axis] = 2 * (nth % layers) + first_of_colour(grid, colour, axis);
        nth /= layers;
    }
    return place;
}

uint32_t grid_block_name(const block_grid *grid, block_place place)
{
    uint32_t name = 0;
    for (int axis = 0; axis < 3; axis++)
        name =
            name * grid->across[axis] + (grid->corner[axis] + place.at[axis]) % grid->across[axis];
    return name;
}
