#include "engine/fast/grid.h"

#include "base/status.h"

/* Smaller blocks have more halo for their size; larger ones are deeper than the search needs. */
static const double PARTICLES_PER_BLOCK = 420;
static const double PARTICLES_PER_BIN = 2; /* so that one vector nearly always holds a bin's ids */
static const double UNITS = 32000;         /* in the widest block and its halo */

static void cut_into_bins(block_grid *grid, const world *w, vec width, double reach)
{
    grid->rows = (uint32_t)fmin(floor(width.x / reach), MOST_ROWS);
    double per_reach = world_density(w) * width.x / grid->rows * reach * (width.z + reach);
    double wanted = per_reach / PARTICLES_PER_BIN;
    wanted = wanted < 1 ? wanted : round(wanted);
    grid->bins = (uint32_t)fmax(1, fmin(floor(wanted * width.y / reach), MOST_BINS));
    grid->bins_in_reach = (uint32_t)ceil(reach / width.y * grid->bins);
}

shsd_status grid_lay_out(block_grid *grid, const world *w, shsd_error *error)
{
    double range = w->law.range, rounding = 0;
    double wanted = fmax(2 * range, cbrt(PARTICLES_PER_BLOCK / world_density(w)));
    vec width;
    *grid = (block_grid){0};
    for (int axis = 0; axis < 3; axis++) { /* an open axis is padded, so that nothing wraps */
        double period = w->box.side.at[axis] + (box_is_periodic(&w->box, axis) ? 0 : 2 * range);
        grid->across[axis] = 2 * (uint32_t)fmax(1, round(period / (2 * wanted)));
        grid->owned[axis] = grid->seen[axis] = grid->across[axis];
        grid->to_fraction.at[axis] = 0x1p32 / period;
        width.at[axis] = period / grid->across[axis];
        rounding = fmax(rounding, period * 0x1p-32);
    }
    /* A difference of offsets is off by under 2.5 units and one rounding, on each of three axes. */
    double unit = (fmax(width.x, fmax(width.y, width.z)) + range) / UNITS;
    double blur = 5 * unit + 2 * rounding, reach = range + blur;
    grid->unit = unit;
    grid->blur = (uint32_t)ceil(blur / unit);
    grid->reach = (uint32_t)ceil(reach / unit);

    for (int axis = 0; axis < 3; axis++) {
        if (width.at[axis] < reach || unit > width.at[axis] / 8)
            return FAIL(
                error, SHSD_BAD_INPUT,
                "this box is too empty for how thin it is: give it more particles, sides of "
                "at least %.3g, or the reference engine",
                6 * reach);
        grid->width[axis] = (uint32_t)(width.at[axis] / unit);
        grid->rim[axis] = (uint32_t)((range + rounding) / width.at[axis] * grid->width[axis]);
    }
    cut_into_bins(grid, w, width, reach);
    return SHSD_OK;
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
