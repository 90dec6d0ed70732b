/* The box, from the origin to `side`, and the particles in it. */
#ifndef MODEL_BOX_H
#define MODEL_BOX_H

#include <stddef.h>
#include <stdint.h>

#include "base/vec.h"
#include "shsd_base.h"

typedef struct {
    vec side;
    vec fold; /* 1/side along a periodic axis, and 0 along one that is not */

    /* Lees-Edwards shear: the image above moves along x at shear_rate * side.y, and has gone so far
     * by the particles' own time, give or take whole lengths. model/shear.h moves it. */
    double shear_rate, slide;
} box;

/* Where a periodic image of the box is, and how it moves. */
typedef struct {
    vec offset, velocity;
} box_image;

/* One cache line. Engines may keep particles in any order; only the id tells them apart. */
typedef struct {
    vec position, velocity;
    uint32_t id : 31;   /* 0 ... count - 1 */
    uint32_t flown : 1; /* its flight in this step is over, and the engine is not to stream it */
    uint32_t image[3];  /* net crossings of the box, in two's complement */
} particle;

box box_periodic(vec side);

static inline bool box_is_periodic(const box *b, int axis)
{
    return b->fold.at[axis] != 0;
}

static inline double box_volume(const box *b)
{
    return b->side.x * b->side.y * b->side.z;
}

static inline double box_shortest_side(const box *b)
{
    return fmin(b->side.x, fmin(b->side.y, b->side.z));
}

static inline double box_longest_side(const box *b)
{
    return fmax(b->side.x, fmax(b->side.y, b->side.z));
}

/* The first of them, if several are as long. */
static inline int box_longest_axis(const box *b)
{
    int axis = b->side.y > b->side.x ? 1 : 0;
    return b->side.z > b->side.at[axis] ? 2 : axis;
}

static inline double sphere_volume(double radius)
{
    return 4 * M_PI / 3 * radius * radius * radius;
}

/* For |x| < 2^51, where adding the constant leaves no bits for a fraction. Unlike rint() it
 * needs no call on any processor. */
static inline double nearest_whole(double x)
{
    return (x + 0x1.8p52) - 0x1.8p52;
}

static inline bool box_is_sheared(const box *b)
{
    return __builtin_expect(b->shear_rate != 0, 0);
}

static inline double box_sliding_speed(const box *b)
{
    return b->shear_rate * b->side.y;
}

/* The box as it stands so much later. */
static inline box box_after(const box *b, double time)
{
    box later = *b;
    later.slide += time * box_sliding_speed(b);
    return later;
}

/* In the coordinate x - tilt y a sheared box is plainly periodic, so cells need no seam. This is
 * the least such tilt for coordinates that are kept modulo `period`, which divides side.x. */
static inline double box_tilt(const box *b, double period)
{
    return (b->slide - period * nearest_whole(b->slide / period)) / b->side.y;
}

static inline double box_steepest_tilt(const box *b)
{
    return box_is_sheared(b) ? b->side.x / (2 * b->side.y) : 0;
}

/* Points a distance d apart differ by at most this times d in that coordinate. */
static inline double tilt_stretch(double tilt)
{
    return sqrt(1 + tilt * tilt);
}

/* From the nearest image of `other` to `one`. Under shear it is the nearest if any is within half
 * the box's height. */
static inline vec box_separation(const box *b, vec one, vec other)
{
    vec d = vec_sub(one, other);
    if (box_is_sheared(b))
        d.x -= b->slide * nearest_whole(d.y * b->fold.y);
    return vec_of(d.x - b->side.x * nearest_whole(d.x * b->fold.x),
                  d.y - b->side.y * nearest_whole(d.y * b->fold.y),
                  d.z - b->side.z * nearest_whole(d.z * b->fold.z));
}

/* That image, among the images as they stood `ago` before the particles' own time. */
static inline box_image box_nearest_image(const box *b, vec one, vec other, double ago)
{
    vec d = vec_sub(one, other);
    double rows = nearest_whole(d.y * b->fold.y), speed = rows * box_sliding_speed(b);
    double slid = rows * b->slide - ago * speed;
    return (box_image){vec_of(slid + b->side.x * nearest_whole((d.x - slid) * b->fold.x),
                              b->side.y * rows, b->side.z * nearest_whole(d.z * b->fold.z)),
                       vec_of(speed, 0, 0)};
}

static inline box_image box_image_at(const box *b, const int32_t crossings[3])
{
    return (box_image){vec_of(crossings[0] * b->side.x + crossings[1] * b->slide,
                              crossings[1] * b->side.y, crossings[2] * b->side.z),
                       vec_of(crossings[1] * box_sliding_speed(b), 0, 0)};
}

static inline bool box_holds(const box *b, vec r)
{
    return r.x >= 0 && r.x < b->side.x && r.y >= 0 && r.y < b->side.y && r.z >= 0 &&
           r.z < b->side.z;
}

/* Brings the particle into [0, side) along the periodic axes, counting the crossings. It leaves
 * the velocity alone: for one that has moved, see world_wrap(). */
void box_wrap(const box *b, particle *p);
vec box_unwrapped(const box *b, const particle *p);

/* Cuts a volume into the most cells, `most_cells` at most, that are at least `width` wide. An
 * axis shorter than that has one cell. Returns the number of cells. */
size_t divide_into_cells(vec side, double width, size_t most_cells, uint32_t cells[3]);

#endif
