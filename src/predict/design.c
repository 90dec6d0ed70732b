/* The fluid that has a given sound speed and viscosity, and what else is predicted of it. */
#include "base/status.h"
#include "predict/fluid.h"

static const double FREEZING_PEAK = 2.85; /* of S(k): the rule of Hansen and Verlet */

static void note_if_freezing(const shsd_hnc *hnc, note_list *notes)
{
    double peak = 0;
    for (int i = 50; i <= 90; i++)
        peak = fmax(peak, shsd_hnc_s(hnc, 0.1 * i));
    if (peak > FREEZING_PEAK)
        explain(notes_new(notes), "this fluid may freeze: the peak of its S(k) is %.2g", peak);
}

static void add_design(shsd_results *r, double phi, double chi, const shsd_hnc *hnc)
{
    note_if_hnc_is_poor(hnc, &r->notes);
    note_if_freezing(hnc, &r->notes);
    add_state(r, phi, chi);
    add_exact(r, "sound_speed", shsd_enskog_sound_speed(hnc));
    add_exact(r, "shear_viscosity", shsd_enskog_shear_viscosity(hnc));
    add_exact(r, "collision_rate", shsd_enskog_collision_rate(hnc));
    add_exact(r, "schmidt", shsd_enskog_schmidt(hnc));
}

shsd_status design_into(shsd_results *r, double sound_speed, double viscosity, shsd_error *error)
{
    double phi = 0, chi = 0;
    TRY(shsd_design(sound_speed, viscosity, &phi, &chi, error));
    shsd_pair *pair = NULL;
    shsd_hnc *hnc = NULL;
    TRY(shsd_pair_linear(chi, &pair, error));
    shsd_status status = shsd_hnc_solve(pair, phi, &hnc, error);
    if (status == SHSD_OK)
        add_design(r, phi, chi, hnc);
    shsd_hnc_free(hnc);
    shsd_pair_free(pair);
    return status == SHSD_OK && r->failed ? OUT_OF_MEMORY(error) : status;
}

shsd_status shsd_predict_design(double sound_speed, double viscosity, shsd_results **results,
                                shsd_error *error)
{
    if (results)
        *results = NULL;
    shsd_results r = {0};
    return hand_over(design_into(&r, sound_speed, viscosity, error), &r, results, error);
}
