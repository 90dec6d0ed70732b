#include "engine/fast/grid.h"

#include "base/status.h"

/* Smaller blocks have more halo for their size; larger ones have longer columns to search. */
static const double PARTICLES_PER_BLOCK = 420;

shsd_status grid_lay_out(block_grid *grid, const world *w, shsd_error *error)
{
    double range = w->law.range, blur = 0;
    double wanted = fmax(2 * range, cbrt(PARTICLES_PER_BLOCK / world_density(w)));
    vec width;
    *grid = (block_grid){.count = 1};
    for (int axis = 0; axis < 3; axis++) { /* an open axis is padded, so that nothing wraps */
        double period = w->box.side.at[axis] + (box_is_periodic(&w->box, axis) ? 0 : 2 * range);
        grid->across[axis] = 2 * (uint32_t)fmax(1, round(period / (2 * wanted)));
        grid->count *= grid->across[axis];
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

uint32_t grid_block_of_colour(const block_grid *grid, uint32_t colour, uint32_t nth)
{
    uint32_t block = 0, stride = 1;
    for (int axis = 2; axis >= 0; axis--) {
        uint32_t half = grid->across[axis] / 2;
        block += (2 * (nth % half) + (colour >> axis & 1)) * stride;
        stride *= grid->across[axis];
        nth /= half;
    }
    return block;
}

uint32_t grid_block_above(const block_grid *grid, uint32_t block, uint32_t lift)
{
    uint32_t above = 0, stride = 1;
    for (int axis = 2; axis >= 0; axis--) {
        uint32_t across = grid->across[axis], at = block % across + (lift >> axis & 1);
        above += (at < across ? at : 0) * stride;
        stride *= across;
        block /= across;
    }
    return above;
}
