#include "validate/cases/common/fluid_values.h"

#include <string.h>

#include "base/status.h"

/* The columns of the table, which the build turns into data/fluid-values.inc. */
static const char *const names[] = {
    "compressibility_factor", "excess_energy",       "s0",
    "collision_rate",         "diffusion",           "shear_viscosity",
    "bulk_viscosity",         "thermal_conductivity"};

static const struct row {
    const char *fluid;
    double phi, chi, particles, lag, time, box;
    double values_and_errors[2 * COUNT(names)];
} rows[] = {
#include "data/fluid-values.inc"
};

size_t reference_state_count(void)
{
    return COUNT(rows);
}

reference_state reference_state_at(size_t index)
{
    const struct row *r = &rows[index];
    shsd_options options = {
        .phi = r->phi, .chi = r->chi, .particles = (uint64_t)r->particles, .engine = ENGINE_EXACT};
    if (strcmp(r->fluid, "maxwell") == 0)
        options.kernel = KERNEL_MAXWELL;
    else if (strcmp(r->fluid, "linear") != 0)
        snprintf(options.potential, sizeof options.potential, "%s", r->fluid);
    return (reference_state){options, r->lag};
}

static bool describes(const struct row *r, const shsd_options *state)
{
    const char *kind = state->kernel == KERNEL_MAXWELL ? "maxwell"
                       : *state->potential             ? state->potential
                                                       : "linear";
    return r->phi == state->phi && r->chi == state->chi && strcmp(r->fluid, kind) == 0 &&
           state->kernel <= KERNEL_MAXWELL && !state->rule && state->maxwell_chi == 0;
}

trace reference_value(vcase *c, const shsd_options *state, const char *name)
{
    for (const struct row *r = rows; r < rows + COUNT(rows); r++)
        for (size_t k = 0; k < COUNT(names) && describes(r, state); k++)
            if (strcmp(names[k], name) == 0)
                return published(r->values_and_errors[2 * k], r->values_and_errors[2 * k + 1]);
    require(c, FAIL(&c->error, SHSD_BAD_INPUT, "there is no reference value of %s for %s", name,
                    describe(c, state)));
    return exactly(NAN);
}

double reference_side(const shsd_options *state)
{
    for (const struct row *r = rows; r < rows + COUNT(rows); r++)
        if (describes(r, state))
            return r->box;
    return NAN;
}
