/* shsd design: the fluid that has a given sound speed and viscosity, by theory. */
#include <math.h>

#include "cli/fluid.h"
#include "cli/summary.h"

static const double FREEZING_PEAK = 2.85; /* of S(k): the rule of Hansen and Verlet */

static const option options[] = {
    {"sound-speed", REAL(request, sound_speed, 1e-12, 1e12),
     HELP("C", "the adiabatic sound speed, from 1.3 to 12")},
    {"viscosity", REAL(request, viscosity, 1e-12, 1e12), HELP("ETA", "the shear viscosity")},
    {0},
};

static void warn_if_freezing(request *r, const shsd_hnc *hnc)
{
    double peak = 0;
    for (int i = 50; i <= 90; i++)
        peak = fmax(peak, shsd_hnc_s(hnc, 0.1 * i));
    if (peak > FREEZING_PEAK)
        add_note(r, arena_format(&r->memory, "this fluid may freeze: the peak of its S(k) is %.2g",
                                 peak));
}

static shsd_status print_design(request *r, double phi, double chi, const shsd_hnc *hnc,
                                shsd_error *error)
{
    warn_if_hnc_is_poor(r, hnc);
    warn_if_freezing(r, hnc);
    summary s = summary_open(r, given_options(r));
    r->simulation.chi = chi;
    summary_state(&s, &r->simulation, phi);
    summary_number(&s, "sound_speed", shsd_enskog_sound_speed(hnc));
    summary_number(&s, "shear_viscosity", shsd_enskog_shear_viscosity(hnc));
    summary_number(&s, "collision_rate", shsd_enskog_collision_rate(hnc));
    summary_number(&s, "schmidt", shsd_enskog_schmidt(hnc));
    return summary_finish(&s, "", error);
}

static shsd_status execute(request *r, shsd_error *error)
{
    if (r->sound_speed == 0 || r->viscosity == 0)
        return FAIL(error, SHSD_BAD_INPUT, "design needs --sound-speed and --viscosity, such as %s",
                    r->command->example);
    double phi = 0, chi = 0;
    TRY(shsd_design(r->sound_speed, r->viscosity, &phi, &chi, error));
    shsd_pair *pair = NULL;
    shsd_hnc *hnc = NULL;
    TRY(shsd_pair_linear(chi, &pair, error));
    shsd_status status = shsd_hnc_solve(pair, phi, &hnc, error);
    if (status == SHSD_OK)
        status = print_design(r, phi, chi, hnc, error);
    shsd_hnc_free(hnc);
    shsd_pair_free(pair);
    return status;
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
