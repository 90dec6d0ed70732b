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

    /* In a box; solids_create() sets these. */
    bool thin;     /* a pair of particles can reach through it */
    double leeway; /* no point is this near to any image but its nearest */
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

static inline double beyond_interval(double half, double x)
{
    double nearest = x < half ? x : half;
    return x - (nearest > -half ? nearest : -half);
}

/* From the nearest point of the box +- half. */
static inline vec away_from_box(vec half, vec r)
{
    return vec_of(beyond_interval(half.x, r.x), beyond_interval(half.y, r.y),
                  beyond_interval(half.z, r.z));
}

/* The distance alone, made smaller if need be so that it has a slope of at most 1. */
static inline double solid_least_distance(const solid *s, vec r)
{
    if (s->sampled)
        return sampled_shape_at(s->sampled, r).value / s->sampled->slope;
    double to_core = vec_norm(away_from_box(s->half, r));
    if (to_core == 0)
        return solid_proximity(s, r).distance;
    return s->kind == SOLID_PIPE ? s->radius - to_core : to_core - s->radius;
}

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
