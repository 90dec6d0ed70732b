/* The collisions of one bond in a stretch of time. They need no ceiling and no trials: the ends
 * collide once the rises of u along their two straight paths add up to an exponential number. */
#ifndef FAST_BOND_TRIALS_H
#define FAST_BOND_TRIALS_H

#include "engine/fast/trials.h"

/* A bond whose ends are both at hand. */
typedef struct {
    uint32_t index[2]; /* of the ends, among the world's particles */
    uint32_t number;   /* among the world's bonds */
    bond bond;
} local_bond;

/* A sweep of the bonds. The key and a bond's number name its random numbers, so any thread or rank
 * that has its two ends finds the same collisions. */
typedef struct {
    sweep sweep;
    uint64_t key;
} bond_pass;

/* The time in which the rises of u add up to `energy`, for ends that start at `separation`.
 * Infinite if they never do. */
double bond_time_to_rise(const bond_type *type, vec separation, vec relative, double energy);

/* A bound on the sum of the rises in the `time` that ends at `separation`. It also bounds du/dt
 * there, times `time`. */
static inline double bond_most_rise(const bond_type *type, vec separation, vec relative,
                                    double time)
{
    if (type->length == 0)
        return type->stiffness * time * vec_dot(separation, relative);
    double travel = time * vec_norm(relative);
    return type->stiffness * travel * (fabs(vec_norm(separation) - type->length) + travel);
}

/* Returns whether they collided. It leaves their paths to the caller. */
bool collide_bond(const bond_pass *pass, uint32_t number, particle *first, particle *second,
                  collision_log *log);

/* The same for bonds that share no particle. It keeps the paths up to date. */
void collide_local_bonds(const bond_pass *pass, const local_bond *bonds, size_t count,
                         collision_log *log);

#endif
