/* Vectors in three dimensions, passed by value. */
#ifndef BASE_VEC_H
#define BASE_VEC_H

#include <math.h>
#include <stdbool.h>

typedef union {
    struct {
        double x, y, z;
    };
    double at[3];
} vec;

static inline vec vec_of(double x, double y, double z)
{
    return (vec){{x, y, z}};
}

static inline bool vec_is_zero(vec a)
{
    return a.x == 0 && a.y == 0 && a.z == 0;
}

static inline vec vec_add(vec a, vec b)
{
    return vec_of(a.x + b.x, a.y + b.y, a.z + b.z);
}

static inline vec vec_sub(vec a, vec b)
{
    return vec_of(a.x - b.x, a.y - b.y, a.z - b.z);
}

static inline vec vec_scale(double s, vec a)
{
    return vec_of(s * a.x, s * a.y, s * a.z);
}

static inline double vec_dot(vec a, vec b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline vec vec_cross(vec a, vec b)
{
    return vec_of(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

static inline double vec_square(vec a)
{
    return vec_dot(a, a);
}

static inline double vec_norm(vec a)
{
    return sqrt(vec_square(a));
}

#endif
