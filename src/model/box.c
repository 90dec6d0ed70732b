#include "model/box.h"

box box_periodic(vec side)
{
    return (box){.side = side, .fold = vec_of(1 / side.x, 1 / side.y, 1 / side.z)};
}

/* Returns the number of crossings. */
static inline double wrap_along(const box *b, particle *p, int axis)
{
    double side = b->side.at[axis], x = p->position.at[axis];
    if (!box_is_periodic(b, axis) || (x >= 0 && x < side))
        return 0;
    double inside = fmod(x, side);
    if (inside < 0)
        inside += side;
    if (inside >= side || inside == 0) /* a tiny negative x rounds up to the far face */
        inside = 0;
    double crossings = nearest_whole((x - inside) / side);
    p->image[axis] += (uint32_t)(int64_t)fmod(crossings, 0x1p32);
    p->position.at[axis] = inside;
    return crossings;
}

void box_wrap(const box *b, particle *p)
{
    double rows = wrap_along(b, p, 1);
    if (box_is_sheared(b))
        p->position.x -= rows * b->slide;
    wrap_along(b, p, 0);
    wrap_along(b, p, 2);
}

vec box_unwrapped(const box *b, const particle *p)
{
    const int32_t crossings[3] = {(int32_t)p->image[0], (int32_t)p->image[1], (int32_t)p->image[2]};
    return vec_add(p->position, box_image_at(b, crossings).offset);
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
