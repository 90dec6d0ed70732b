#include "model/collision.h"

#include "base/status.h"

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

kernel_kind kernel_of(const shsd_options *options)
{
    if (options->kernel != KERNEL_USUAL)
        return options->kernel;
    return options->engine == ENGINE_GRID ? KERNEL_TRADITIONAL : KERNEL_SHSD;
}

static rule_kind rule_of(kernel_kind kernel, rule_kind asked)
{
    if (asked != RULE_USUAL)
        return asked;
    return kernel == KERNEL_SHSD || kernel == KERNEL_APPROACHING ? RULE_HARD_SPHERE
                                                                 : RULE_ISOTROPIC;
}

shsd_status law_open(const shsd_options *options, collision_law *law, shsd_error *error)
{
    kernel_kind kernel = kernel_of(options);
    *law = (collision_law){.kernel = kernel,
                           .rule = rule_of(kernel, options->rule),
                           .maxwell_rule = rule_of(KERNEL_MAXWELL, options->rule),
                           .coefficient = coefficient_of(kernel, options->chi),
                           .maxwell_rate = MAXWELL_RATE * options->maxwell_chi};
    TRY(potential_open(options, &law->potential, error));
    if (law->kernel != KERNEL_SHSD) {
        bool linear = law->potential.shape == POTENTIAL_LINEAR;
        potential_close(&law->potential);
        if (!linear)
            return FAIL(error, SHSD_BAD_INPUT, "--potential goes with --kernel shsd only");
        if (isinf(options->chi))
            return FAIL(error, SHSD_BAD_INPUT, "--chi inf goes with --kernel shsd only");
        law->potential = (potential){.shape = POTENTIAL_LINEAR, .range = 1};
    }
    law->range = fmax(law->potential.range, law->maxwell_rate > 0 ? 1 : 0);
    return SHSD_OK;
}

void law_close(collision_law *law)
{
    potential_close(&law->potential);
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
