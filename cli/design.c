/* shsd design: the fluid that has a given sound speed and viscosity, by theory. */
#include "cli/fluid.h"

static const option options[] = {
    {"sound-speed", REAL(request, sound_speed, 1e-12, 1e12),
     HELP("C", "the adiabatic sound speed, from 1.3 to 12")},
    {"viscosity", REAL(request, viscosity, 1e-12, 1e12), HELP("ETA", "the shear viscosity")},
    {0},
};

static shsd_status execute(request *r, shsd_error *error)
{
    if (r->sound_speed == 0 || r->viscosity == 0)
        return FAIL(error, SHSD_BAD_INPUT, "design needs --sound-speed and --viscosity, such as %s",
                    r->command->example);
    shsd_results designed = {0};
    return print_predictions(r, design_into(&designed, r->sound_speed, r->viscosity, error),
                             &designed, error);
}

const command design_command = {
    .name = "design",
    .purpose = "Finds the phi and chi that give a sound speed and a viscosity, by theory.",
    .usage = "--sound-speed C --viscosity ETA [OPTION ...]",
    .example = "--sound-speed 4 --viscosity 2",
    .borrowed = "",
    .options = options,
    .execute = execute,
};
