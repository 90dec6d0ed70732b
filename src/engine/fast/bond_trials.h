/* The collisions of one bond in a stretch of time. They need no ceiling and no trials: the ends
 * collide once the rises of u along their two straight paths add up to an exponential number. */
#ifndef FAST_BOND_TRIALS_H
#define FAST_BOND_TRIALS_H

#include "engine/fast/trials.h"

/* A bond whose ends are both at hand. */
typedef struct local_bond {
    uint32_t index[2]; /* of the ends, among the world's particles */
    uint32_t number;   /* among the world's bonds */
    bond bond;
} local_bond;

/* A sweep of the bonds. The key and a bond's number name its random numbers, so any thread or rank
 * that has its two ends finds the same collisions. */
typedef struct bond_pass {
    sweep sweep;
    uint64_t key;
} bond_pass;

/* The time in which the rises of u add up to `energy`, for ends that start at `separation`.
 * Infinite if they never do. */
double bond_time_to_rise(const bond_type *type, vec separation, vec relative, double energy);

/* For a bond of no length at rest, in which du/dt = K separation . relative, and only grows. */
static inline double most_rise_of_spring(const bond_type *type, double receding, double time)
{
    return type->stiffness * time * receding;
}

static inline double most_rise_at(const bond_type *type, double distance, double speed, double time)
{
    return type->stiffness * time * speed * (fabs(distance - type->length) + time * speed);
}

/* A bound on the sum of the rises in the `time` that ends at `separation`. It also bounds du/dt
 * there, times `time`. */
static inline double bond_most_rise(const bond_type *type, vec separation, vec relative,
                                    double time)
{
    return type->length == 0 ? most_rise_of_spring(type, vec_dot(separation, relative), time)
                             : most_rise_at(type, vec_norm(separation), vec_norm(relative), time);
}

/* The nth uniform number of a bond: SplitMix64, which can be read at any place. */
static inline double bond_uniform(uint64_t key, uint32_t number, uint64_t nth)
{
    uint64_t bits = mix_bits(key + (nth << 32 | number) * 0x9e3779b97f4a7c15U);
    return (double)(int64_t)(bits >> 11) * 0x1p-53;
}

/* The bonds that may collide in the pass: those whose first uniform number is below that bound. An
 * exponential number is never below the uniform one that it is made from. Returns how many. */
size_t bond_candidates_plainly(const bond_pass *pass, const local_bond *bonds, size_t count,
                               const local_bond **candidates);

/* Returns whether they collided. It leaves their paths to the caller. */
bool collide_bond(const bond_pass *pass, uint32_t number, particle *first, particle *second,
                  collision_log *log);

/* The same for bonds that share no particle. It keeps the paths up to date. */
void collide_local_bonds(const bond_pass *pass, const local_bond *bonds, size_t count,
                         const block_kernels *kernels, collision_log *log);

#endif
