#include "measure/fluid_share.h"

#include "base/portable.h"

/* A cell is halved into pieces until they are this small, against its own shortest side or D. The
 * size of the box sets a floor, so that a fine grid takes no more than seconds. */
static const double FINEST = 1.0 / 8, FINEST_IN_BOX = 1.0 / 512;

/* A solid that only touches a cell seems to take less of it than this. */
static const double SLIVER = 1e-4;

/* As if the surface were flat. It is exact if that is normal to an axis. */
static double share_of_piece(const solids *s, vec centre, vec sides, double distance)
{
    vec change; /* in the distance, across the piece */
    for (int axis = 0; axis < 3; axis++) {
        vec below = centre, above = centre;
        below.at[axis] -= sides.at[axis] / 2;
        above.at[axis] += sides.at[axis] / 2;
        change.at[axis] = solids_distance(s, above) - solids_distance(s, below);
    }
    double width = sqrt(vec_square(change));
    return width > 0 ? fmin(1, fmax(0, 0.5 + distance / width)) : distance > 0;
}

/* NOLINTNEXTLINE(misc-no-recursion): a few levels for each axis */
static double share_of(const solids *s, vec centre, vec sides, double finest)
{
    double distance = solids_distance(s, centre);
    if (4 * distance * distance >= vec_square(sides))
        return distance > 0;
    int axis = box_longest_axis(&(box){.side = sides});
    if (sides.at[axis] <= finest)
        return share_of_piece(s, centre, sides, distance);
    sides.at[axis] /= 2;
    vec below = centre, above = centre;
    below.at[axis] -= sides.at[axis] / 2;
    above.at[axis] += sides.at[axis] / 2;
    return (share_of(s, below, sides, finest) + share_of(s, above, sides, finest)) / 2;
}

double fluid_share(const solids *s, vec centre, vec sides)
{
    if (!s)
        return 1;
    double finest = fmax(FINEST * fmin(1, box_shortest_side(&(box){.side = sides})),
                         FINEST_IN_BOX * portable_cbrt(box_volume(&s->box)));
    double share = share_of(s, centre, sides, finest);
    return share < SLIVER ? 0 : share > 1 - SLIVER ? 1 : share;
}
