/* Figure 6: C(t) at short times, with the tail in an inset. */
#include "validate/cases/figures/beads.h"

static const double COMPARED_AT = 0.2, JUDGED_FROM = 2;

static trace value_at(curve k, double lag)
{
    return curve_between(k, lag * (1 - 1e-6), INFINITY).y[0];
}

static void judge_theory(vcase *c, const bead_sample *beads, curve k)
{
    double model =
        beads->which == MAXWELL_PHI_HALF ? BEAD_MAXWELL_VACF_TOLERANCE : BEAD_VACF_TOLERANCE;
    curve judged = curve_between(k, JUDGED_FROM, 3 * sphere_viscous_time(&beads->sphere));
    expect_curve(c, text(c, "%s: M C/kT from t = 2 to 3 t_visc", solvent_names[beads->which]),
                 judged, sphere_vacf(c, &beads->sphere, judged),
                 WITHIN(.resolution = by_tier(c, 0.85, 0.29, 0.07), .floor = 0.05, .model = model,
                        .reason = BEAD_CONTINUUM_REASON));
}

static void judge_early_decay(vcase *c, const bead_sample *beads, curve k)
{
    shsd_sphere inviscid = inviscid_limit(beads->sphere);
    shsd_sphere slipping = with_known_slip(beads->which, beads->sphere);
    double crossing = 2 * PAPER_RADIUS / inviscid.sound_speed;
    trace measured = trace_scale(1 / 0.1, curve_integral(k, crossing - 0.05, crossing + 0.05));
    expect_below(
        c, text(c, "%s: M C/kT at t_c against half the paper's 2/3", solvent_names[beads->which]),
        measured, exactly(1.0 / 3));
    note(c,
         "%s: c_s = %.3g. At t_c = 2A/c_s = %.2f, M C/kT is %s; the viscous theory has %.3f (%.3f "
         "with the slip that the drag shows), and the inviscid %.3f. At t = %g it is %s, against "
         "the viscous theory's %.3f (%.3f).",
         solvent_names[beads->which], inviscid.sound_speed, crossing, with_error(c, measured),
         sphere_vacf_at(crossing, &beads->sphere), sphere_vacf_at(crossing, &slipping),
         sphere_vacf_at(crossing, &inviscid), COMPARED_AT, with_error(c, value_at(k, COMPARED_AT)),
         sphere_vacf_at(COMPARED_AT, &beads->sphere), sphere_vacf_at(COMPARED_AT, &slipping));
}

CASE(bead_sound_decay, "bead/sound-decay",
     "A bead's velocity decays sooner the faster sound is, and from t = 2 on it follows viscous, "
     "compressible hydrodynamics: closely in SHSD, and roughly in the ideal fluid.")
{
    trace slower = exactly(0);
    for (solvent which = 0; which < SOLVENTS; which++) {
        bead_sample beads = sample_free_beads(c, which, PAPER_RADIUS, BEAD_NO_SLIP);
        curve k = bead_vacf_of(c, &beads);
        trace left = trace_ratio(value_at(k, COMPARED_AT), k.y[0]);
        if (which == 0)
            note_free_beads(c, &beads);
        else
            expect_below(c,
                         text(c, "C(%g)/C(0): %s against %s", COMPARED_AT, solvent_names[which],
                              solvent_names[which - 1]),
                         left, slower);
        slower = left;
        judge_theory(c, &beads, k);
        judge_early_decay(c, &beads, k);
        draw_figure_6(c, &beads);
    }
    note(c,
         "The paper expects C to fall to 2/3 of its start by t_c, as in an inviscid fluid. These "
         "fluids are far from that: viscosity has taken most of the momentum by then. The "
         "viscous theory in turn starts as 1 − √t, where a bead among particles starts with a "
         "finite slope, so the data lie above it at first and it is judged from t = 2 on. The "
         "order of the three fluids is the paper's, but the first slope is set by the density "
         "at contact, which rises with the pressure as c_s does; so that order alone does not "
         "show that sound is the cause.");
}
