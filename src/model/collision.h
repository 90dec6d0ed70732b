/* When an overlapping pair collides (the kernel), and what then becomes of it (the rule).
 *
 *   kernel        rate, with v_n the closing speed       usual rule
 *   shsd          max(0, du/dt) = max(0, -u'(r) v_n)     hard-sphere
 *   maxwell       3 chi / sqrt(pi)                       isotropic
 *   traditional   3 chi |v| / 4                          isotropic
 *   approaching   6 chi / sqrt(pi) if v_n > 0            hard-sphere
 *
 * In an ideal gas at kT = 1 each collides chi times as often as dilute hard spheres do. Maxwell
 * collisions can be added on top of any of them. */
#ifndef MODEL_COLLISION_H
#define MODEL_COLLISION_H

#include "base/random.h"
#include "model/box.h"
#include "model/potential.h"

/* Zero is left free, to mean that none was chosen. */
typedef enum {
    KERNEL_SHSD = 1,
    KERNEL_MAXWELL,
    KERNEL_TRADITIONAL,
    KERNEL_APPROACHING
} kernel_kind;
typedef enum { RULE_HARD_SPHERE = 1, RULE_ISOTROPIC } rule_kind;

/* The two particles of a pair, in order. */
typedef struct {
    double share[2]; /* of their total mass */
    double reduced_mass;
    uint8_t species[2];
} pair_masses;

static inline pair_masses pair_masses_of(unsigned a, double mass_a, unsigned b, double mass_b)
{
    double total = mass_a + mass_b;
    return (pair_masses){
        {mass_a / total, mass_b / total}, mass_a * mass_b / total, {(uint8_t)a, (uint8_t)b}};
}

typedef struct {
    kernel_kind kernel;
    rule_kind rule, maxwell_rule;
    potential potential; /* the shsd kernel's; zero for the others, with range 1 */
    double coefficient;  /* the others' rate, less its factor of |v| or 1 */
    double maxwell_rate; /* of the added collisions, which have range 1 */
    double range;        /* no pair collides from further apart */
    pair_masses masses;
} collision_law;

/* A collision, as observers see it. The second particle lost what the first gained. */
typedef struct {
    vec position;      /* of the first particle */
    vec separation;    /* from the second particle to the first */
    vec impulse;       /* the momentum that the first gained */
    double energy;     /* the kinetic energy that the first gained */
    vec velocities[2]; /* of the two, afterwards */
    double time_left;  /* in the step; zero if collisions end it */
    uint8_t species[2];
} collision;

/* A pair whose relative speed is at most v collides at a rate of at most slope v + constant. */
typedef struct {
    double slope, constant;
} rate_ceiling;

static inline double ceiling_at_speed(rate_ceiling ceiling, double relative_speed)
{
    return ceiling.slope * relative_speed + ceiling.constant;
}

/* The law of the shsd kernel for `u`, which it takes over; or of another kernel at the strength
 * chi. A `rule` of zero gives each kind of collision its usual one. */
collision_law law_of(kernel_kind kernel, rule_kind rule, potential u, double chi,
                     double maxwell_chi);

/* For a pair at any distance, and for one at `distance`. */
rate_ceiling law_ceiling(const collision_law *law);
rate_ceiling law_ceiling_at(const collision_law *law, double distance);

/* Whether the ceiling is the same at every distance within range. */
bool law_is_level(const collision_law *law);

#endif
