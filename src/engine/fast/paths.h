/* A particle's straight path in 64 bits, which is enough to reject most trials.
 *
 *   high word:  x (11 bits)  y (11)  vx (10)       low word:  HEAVY  z (11)  vy (10)  vz (10)
 *
 * Positions are kept modulo a short period that divides the box. So the difference of two paths,
 * taken as plain integers, holds the separation and the relative velocity of a close pair, whatever
 * block or boundary lies between them. Under shear that holds of x - tilt y and v_x - shear_rate y,
 * so a path has those. */
#ifndef FAST_PATHS_H
#define FAST_PATHS_H

#include "engine/fast/grid.h"

typedef uint64_t path;

enum { PLACE_STEPS = 1 << 11, SPEED_STEPS = 1 << 10, AT_REST = SPEED_STEPS / 2 };
enum { X_SHIFT = 53, Y_SHIFT = 42, VX_SHIFT = 32, Z_SHIFT = 20, VY_SHIFT = 10, VZ_SHIFT = 0 };

/* Marks the species whose speeds have a bound of their own (ceilings.h). */
static const path HEAVY = 1U << 31;

typedef struct {
    double lead;  /* the position is that of this long after the particle's own time */
    vec period;   /* of the positions */
    vec to_steps; /* PLACE_STEPS / period */
    vec frame;    /* the velocity that is AT_REST */
    double speed_step, steps_per_speed;
    double shear_rate, tilt;
    uint32_t heavy_species; /* a bit for each */
    const uint8_t *species; /* by id */
} path_code;

static inline vec position_after(const particle *p, double time)
{
    return vec_add(p->position, vec_scale(time, p->velocity));
}

/* The velocity that a path holds. */
static inline vec path_velocity(const path_code *code, const particle *p)
{
    vec v = p->velocity;
    if (code->shear_rate != 0)
        v.x -= code->shear_rate * position_after(p, code->lead).y;
    return v;
}

static inline path heavy_mark(const path_code *code, const particle *p)
{
    return code->heavy_species ? HEAVY * (code->heavy_species >> code->species[p->id] & 1) : 0;
}

/* A velocity that is out of range gets the nearest value. */
static inline path path_of(const path_code *code, const particle *p)
{
    static const int place_shift[3] = {X_SHIFT, Y_SHIFT, Z_SHIFT};
    static const int speed_shift[3] = {VX_SHIFT, VY_SHIFT, VZ_SHIFT};
    vec position = position_after(p, code->lead), velocity = path_velocity(code, p);
    if (code->shear_rate != 0)
        position.x -= code->tilt * position.y;
    path bits = heavy_mark(code, p);
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; axis++) {
        double speed = (velocity.at[axis] - code->frame.at[axis]) * code->steps_per_speed;
        speed = speed < AT_REST - 1 ? speed : AT_REST - 1;
        speed = speed > -AT_REST ? speed : -AT_REST;
        path place = low_bits_of(position.at[axis] * code->to_steps.at[axis] + 0x1.8p52);
        bits |= place % PLACE_STEPS << place_shift[axis];
        bits |= (path)low_bits_of(speed + (0x1.8p52 + AT_REST)) << speed_shift[axis];
    }
    return bits;
}

/* In steps, from 0 to SPEED_STEPS - 1. */
static inline int32_t path_speed(path bits, int shift)
{
    return (int32_t)(bits >> shift & (SPEED_STEPS - 1));
}

#endif
