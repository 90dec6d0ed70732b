#include "engine/fast/grid.h"

#include "base/status.h"

/* Smaller blocks have more halo for their size; larger ones have longer columns to search. */
static const double PARTICLES_PER_BLOCK = 420;

shsd_status grid_lay_out(block_grid *grid, const world *w, shsd_error *error)
{
    double range = w->law.range, blur = 0;
    double wanted = fmax(2 * range, cbrt(PARTICLES_PER_BLOCK / world_density(w)));
    vec width;
    *grid = (block_grid){0};
    for (int axis = 0; axis < 3; axis++) { /* an open axis is padded, so that nothing wraps */
        double period = w->box.side.at[axis] + (box_is_periodic(&w->box, axis) ? 0 : 2 * range);
        grid->across[axis] = 2 * (uint32_t)fmax(1, round(period / (2 * wanted)));
        grid->owned[axis] = grid->seen[axis] = grid->across[axis];
        grid->to_fraction.at[axis] = 0x1p32 / period;
        width.at[axis] = period / grid->across[axis];
        grid->unit[axis] = (float)(width.at[axis] / BLOCK_UNITS);
        blur = fmax(blur, 2 * (width.at[axis] / BLOCK_UNITS + period * 0x1p-32));
    }
    double reach = range + blur;
    grid->blur = (float)blur;
    grid->reach = (float)reach;

    for (int axis = 0; axis < 3; axis++) {
        if (width.at[axis] < reach)
            return FAIL(
                error, SHSD_BAD_INPUT,
                "this box is too empty for how thin it is: give it more particles, sides of "
                "at least %.3g, or --engine reference",
                3 * reach);
        grid->rim[axis] = (uint32_t)(BLOCK_UNITS * reach / width.at[axis]);
        if (axis < 2)
            grid->columns[axis] = (uint32_t)fmin(floor(width.at[axis] / reach), MOST_COLUMNS);
    }
    return SHSD_OK;
}

uint32_t grid_bucket_above(const block_grid *grid, block_place block, uint32_t lift)
{
    uint32_t above = 0;
    for (int axis = 0; axis < 3; axis++) {
        uint32_t at = block.at[axis] + (lift >> axis & 1);
        above = above * grid->seen[axis] + (at < grid->seen[axis] ? at : 0);
    }
    return above * RIMS;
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
    block_place block;
    for (int axis = 2; axis >= 0; axis--) {
        uint32_t layers = layers_of_colour(grid, colour, axis);
        block.at[axis] = 2 * (nth % layers) + first_of_colour(grid, colour, axis);
        nth /= layers;
    }
    return block;
}

uint32_t grid_block_name(const block_grid *grid, block_place block)
{
    uint32_t name = 0;
    for (int axis = 0; axis < 3; axis++)
        name =
            name * grid->across[axis] + (grid->corner[axis] + block.at[axis]) % grid->across[axis];
    return name;
}
