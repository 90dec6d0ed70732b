#include "model/collision.h"

/* 3/4 of the mean relative speed at kT = 1, which is 4/sqrt(pi). */
static const double MAXWELL_RATE = 1.5 * M_2_SQRTPI;

static double coefficient_of(kernel_kind kernel, double chi)
{
    switch (kernel) {
    case KERNEL_MAXWELL:
        return MAXWELL_RATE * chi;
    case KERNEL_APPROACHING:
        return 2 * MAXWELL_RATE * chi;
    case KERNEL_TRADITIONAL:
        return 0.75 * chi;
    default:
        return 0;
    }
}

static rule_kind rule_of(kernel_kind kernel, rule_kind asked)
{
    if (asked)
        return asked;
    return kernel == KERNEL_SHSD || kernel == KERNEL_APPROACHING ? RULE_HARD_SPHERE
                                                                 : RULE_ISOTROPIC;
}

collision_law law_of(kernel_kind kernel, rule_kind rule, potential u, double chi,
                     double maxwell_chi)
{
    return (collision_law){.kernel = kernel,
                           .rule = rule_of(kernel, rule),
                           .maxwell_rule = rule_of(KERNEL_MAXWELL, rule),
                           .potential = u,
                           .coefficient = coefficient_of(kernel, chi),
                           .maxwell_rate = MAXWELL_RATE * maxwell_chi,
                           .range = fmax(u.range, maxwell_chi > 0 ? 1 : 0),
                           .masses = pair_masses_of(0, 1, 0, 1)};
}

static rate_ceiling ceiling_given(const collision_law *law, double force, double maxwell_rate)
{
    switch (law->kernel) {
    case KERNEL_SHSD:
        return (rate_ceiling){force, maxwell_rate};
    case KERNEL_TRADITIONAL:
        return (rate_ceiling){law->coefficient, maxwell_rate};
    default:
        return (rate_ceiling){0, law->coefficient + maxwell_rate};
    }
}

rate_ceiling law_ceiling(const collision_law *law)
{
    return ceiling_given(law, law->potential.largest_force, law->maxwell_rate);
}

rate_ceiling law_ceiling_at(const collision_law *law, double distance)
{
    return ceiling_given(law, fabs(potential_force(&law->potential, distance)),
                         distance < 1 ? law->maxwell_rate : 0);
}

bool law_is_level(const collision_law *law)
{
    return law->potential.shape == POTENTIAL_LINEAR;
}
