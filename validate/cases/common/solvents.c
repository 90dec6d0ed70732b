#include "validate/cases/common/solvents.h"

#include "validate/cases/common/fluid_values.h"

const char *const solvent_names[SOLVENTS] = {"Maxwell, φ = 0.5", "SHSD, φ = 0.5", "SHSD, φ = 1"};

const shsd_options solvents[SOLVENTS] = {
    {.phi = 0.5, .chi = 0.62, .kernel = KERNEL_MAXWELL},
    {.phi = 0.5, .chi = 1},
    {.phi = 1, .chi = 1},
};

static double density_of(solvent which)
{
    return 6 / M_PI * solvents[which].phi;
}

trace solvent_value(vcase *c, solvent which, const char *name)
{
    return reference_value(c, &solvents[which], name);
}

/* The Maxwell fluid's rule has a rotational viscosity of n Gamma / 40, which shear feels and sound
 * does not. */
trace solvent_longitudinal_viscosity(vcase *c, solvent which)
{
    trace shear = solvent_value(c, which, "shear_viscosity");
    if (which == MAXWELL_PHI_HALF)
        shear =
            trace_mix(1, shear, -density_of(which) / 40, solvent_value(c, which, "collision_rate"));
    return trace_mix(4.0 / 3, shear, 1, solvent_value(c, which, "bulk_viscosity"));
}

shsd_hydrodynamics measured_hydrodynamics(vcase *c, solvent which)
{
    bool ideal = which == MAXWELL_PHI_HALF;
    return (shsd_hydrodynamics){
        .density = density_of(which),
        .compressibility_factor =
            ideal ? 1 : trace_mean(solvent_value(c, which, "compressibility_factor")),
        .s0 = ideal ? 1 : trace_mean(solvent_value(c, which, "s0")),
        .shear_viscosity = trace_mean(solvent_value(c, which, "shear_viscosity")),
        .longitudinal_viscosity = trace_mean(solvent_longitudinal_viscosity(c, which)),
        .thermal_conductivity = trace_mean(solvent_value(c, which, "thermal_conductivity"))};
}
