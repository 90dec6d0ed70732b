#include "validate/cases/common/solvents.h"

const char *const solvent_names[SOLVENTS] = {"Maxwell, φ = 0.5", "SHSD, φ = 0.5", "SHSD, φ = 1"};

const shsd_options solvents[SOLVENTS] = {
    {.phi = 0.5, .chi = 0.62, .kernel = KERNEL_MAXWELL},
    {.phi = 0.5, .chi = 1},
    {.phi = 1, .chi = 1},
};
