#include "model/box.h"

box box_periodic(vec side)
{
    return (box){.side = side, .fold = vec_of(1 / side.x, 1 / side.y, 1 / side.z)};
}

void box_wrap(const box *b, particle *p)
{
    for (int axis = 0; axis < 3; axis++) {
        double side = b->side.at[axis], x = p->position.at[axis];
        if (!box_is_periodic(b, axis) || (x >= 0 && x < side))
            continue;
        double inside = fmod(x, side);
        if (inside < 0)
            inside += side;
        if (inside >= side || inside == 0) /* a tiny negative x rounds up to the far face */
            inside = 0;
        double crossings = fmod(nearest_whole((x - inside) / side), 0x1p32);
        p->image[axis] += (uint32_t)(int64_t)crossings;
        p->position.at[axis] = inside;
    }
}

vec box_unwrapped(const box *b, const particle *p)
{
    vec r = p->position;
    for (int axis = 0; axis < 3; axis++)
        r.at[axis] += b->side.at[axis] * (int32_t)p->image[axis];
    return r;
}

size_t divide_into_cells(vec side, double width, size_t most_cells, uint32_t cells[3])
{
    vec across;
    for (;;) {
        for (int axis = 0; axis < 3; axis++)
            across.at[axis] = fmax(1, floor(side.at[axis] / width));
        if (across.x * across.y * across.z <= fmax(1, (double)most_cells))
            break;
        width *= 1.05;
    }
    for (int axis = 0; axis < 3; axis++)
        cells[axis] = (uint32_t)across.at[axis];
    return (size_t)cells[0] * cells[1] * cells[2];
}
