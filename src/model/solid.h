/* The geometry of one solid: how far a point is from it, and when a flight first comes near it. */
#ifndef MODEL_SOLID_H
#define MODEL_SOLID_H

#include "model/sampled_shape.h"

typedef enum { SOLID_SPHERE, SOLID_CYLINDER, SOLID_BLOCK, SOLID_PIPE, SOLID_SAMPLED } solid_kind;

/* A sphere, a cylinder or a block is all that lies within `radius` of the box centre +- half, and a
 * pipe is all that does not. Along an axis in which it has no end, `half` is infinite. */
typedef struct {
    solid_kind kind;
    vec centre, half;
    double radius;
    sampled_shape *sampled; /* of SOLID_SAMPLED, whose other numbers are zero */
    bool thin;              /* a pair of particles can reach through it; see solids_create() */
} solid;

solid solid_sphere(vec centre, double radius);
solid solid_cylinder(double x, double y, double radius); /* along z */
solid solid_block(vec low, vec high);
solid solid_pipe(double y, double z, double radius); /* along x, with the fluid inside */

typedef struct {
    double distance; /* positive in the fluid */
    vec normal;      /* of unit length, into the fluid */
} proximity;

/* Of a point at r from the solid's centre. */
proximity solid_proximity(const solid *s, vec r);

/* The same distance, made smaller if need be so that it has a slope of at most 1. */
double solid_least_distance(const solid *s, vec r);

typedef struct {
    vec position, velocity, acceleration; /* at time 0 */
} flight_path;

static inline flight_path path_after(const flight_path *p, double time)
{
    vec mean = vec_add(p->velocity, vec_scale(time / 2, p->acceleration));
    return (flight_path){vec_add(p->position, vec_scale(time, mean)),
                         vec_add(p->velocity, vec_scale(time, p->acceleration)), p->acceleration};
}

/* A path meets a solid when it is closing, and within `tolerance` of the distance `contact`. */
typedef struct {
    double contact, tolerance;
} hit_rule;

/* The first time in [from, to] at which it does, or infinity. The path is relative to the centre.
 */
double solid_first_hit(const solid *s, const flight_path *path, hit_rule rule, double from,
                       double to);

#endif
