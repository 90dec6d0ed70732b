/* What the paper left for later: its densest fluid, with a bead up to three times as large. */
#include "validate/cases/common/hydrodynamic_values.h"
#include "validate/cases/figures/beads.h"

enum { RADII = 3 };

/* In times that sound takes to cross the radius. It has not yet come round the box. */
static const double EARLY_FROM = 0.15, EARLY_TO = 0.75, LAST_DRAWN = 2;

TAIL_FIGURE(TAIL, "large-bead-tail", "The tail of the velocity autocorrelation of a larger bead.",
            0.5);
FIGURE(RADIUS, "hydrodynamic-radius",
       "The hydrodynamic radius R_H, from the drag, over the contact radius A. A sphere in a "
       "continuum has 1.",
       "D / A", "R_H / A", .x_range = {0, 0.8});
FIGURE(EARLY, "early-decay",
       "The early decay of the velocity autocorrelation for three radii A, in units of the time "
       "that sound takes to cross the radius.",
       "c_s t / A", "C(t) / C(0)", "data − theory", trace_sub, .lines = "viscous, compressible");
FIGURE(LAYERS, "layers", "The density of the fluid around beads of three radii A.",
       "distance from the surface / D", "density over that far away");

/* C(t)/C(0) against t/unit. */
static curve rescaled(vcase *c, curve k, double unit)
{
    curve scaled = {.variable = k.variable};
    for (size_t i = 0; i < k.count; i++)
        curve_append(c, &scaled, k.x[i] / unit, trace_ratio(k.y[i], k.y[0]));
    return scaled;
}

/* Draws C(t)/C(0), and returns its mean excess over the theory at early times. */
static trace early_excess(vcase *c, pen p, const bead_sample *s)
{
    double unit = s->sphere.radius / s->sphere.sound_speed;
    curve k = curve_between(bead_vacf_of(c, s), 0, LAST_DRAWN * unit);
    curve measured = rescaled(c, k, unit),
          theory = rescaled(c, sphere_vacf(c, &s->sphere, k), unit);
    draw_curve_and_line(c, &EARLY, p, measured, theory);
    curve excess = curve_combine(c, measured, trace_sub, theory);
    return mean_between(excess, EARLY_FROM, EARLY_TO);
}

/* At a flat wall the contact density is P/kT, and curvature enters in powers of 1/A. */
static void check_contact(vcase *c, curve contact)
{
    trace fit[RADII];
    fit_powers(c, contact, NULL, (const double[]){0, -1, -2}, RADII, fit);
    md_reference known = LAMMPS_LINEAR_PHI_ONE;
    expect_equal(c, "contact density over n, extrapolated to a flat wall, against p", fit[0],
                 published(known.p, known.p_error),
                 WITHIN(.resolution = by_tier(c, 0, 0.03, 0.008), .model = BEAD_CONTACT_TOLERANCE,
                        .reason = "the terms beyond 1/A², the time step and the far density"));
}

static void check_drag(vcase *c, curve radius)
{
    trace smallest = radius.y[0], largest = radius.y[RADII - 1];
    expect_above(c, "R_H/A of the largest bead, against the smallest", largest, smallest);
    expect_equal(c, "R_H/A of the largest bead, against 1", largest, exactly(1),
                 WITHIN(.resolution = by_tier(c, 0, 0.07, 0.03), .model = BEAD_RADIUS_TOLERANCE,
                        .reason = "the surface is sharp only to a fraction of D"));
    for (size_t i = 0; i < radius.count; i++)
        draw_point(c, &RADIUS, POINTS("SHSD", 1), 1 / radius.x[i], radius.y[i]);
    draw_level(c, &RADIUS, DASHED("continuum", 0), 1, 0, 0.8);
}

static void check_large_tail(vcase *c, solvent which, int times)
{
    tail_sample t = sample_tail(c, which, times, BEAD_NO_SLIP);
    const char *name = text(c, "A = %g, %s", t.beads.sphere.radius, solvent_names[which]);
    note_tail_run(c, &t);
    expect_tail(c, name, &t);
    draw_tail(c, &TAIL, POINTS(name, times), &t);
    if (times == 2)
        draw_tail_limits(c, &TAIL, &t);
}

CASE(bead_large_bead, "bead/large-bead",
     "As a bead grows, its drag and early decay approach continuum theory and its layers those at "
     "a flat wall; at twice the paper's radius it has the tail of hydrodynamics.")
{
    if (at_tier(c, TIER_QUICK))
        skip(c, "The quick tier cannot afford the large beads.");
    note(c,
         "One bead at φ = χ = 1, pulled through a box five radii wide, or 12 if that is more. Its "
         "C(t) is that of its motion across the force.");
    curve radius = {.variable = "A"}, contact = radius, excess = radius;
    for (int i = 0; i < RADII; i++) {
        double a = (i + 1) * PAPER_RADIUS;
        bead_sample s = sample_pulled(c, SHSD_PHI_ONE, a);
        pen p = POINTS(text(c, "A = %g", a), i + 1);
        curve_append(c, &radius, a, relative_radius(c, &s));
        curve_append(c, &contact, a, contact_density_of(c, &s));
        expect_hydrodynamic_value(c, text(c, "A = %g: contact density over n", a), contact.y[i],
                                  0.025);
        if (i > 0)
            expect_hydrodynamic_value(c, text(c, "A = %g: R_H/A", a), radius.y[i], 0.11);
        curve_append(c, &excess, a, early_excess(c, p, &s));
        curve density = curve_between(profile_of(c, &s, "bead_density"), 0, 2.5);
        draw_curve(c, &LAYERS, p, curve_scale(c, 1 / s.run.density, density));
        note(c,
             "A = %g: R_H/A = %s, the contact density is %s n, and the early C(t)/C(0) lies %s "
             "above the theory.",
             a, with_error(c, radius.y[i]), with_error(c, contact.y[i]),
             with_error(c, excess.y[i]));
    }
    check_drag(c, radius);
    check_contact(c, contact);
    expect_below(c, "early excess of C over the theory: the largest bead against the smallest",
                 excess.y[RADII - 1], excess.y[0]);
    note(c, "The layers do not fade as the bead grows: they tend to those at a flat wall, and keep "
            "their depth of about D. It is their share of the radius that falls.");
    check_large_tail(c, SHSD_PHI_HALF, 2);
    if (at_tier(c, TIER_PAPER))
        check_large_tail(c, SHSD_PHI_ONE, RADII);
}
