/* What the paper left for later: its densest fluid, with a bead up to three times as large. */
#include "validate/cases/common/bead_tail.h"

enum { RADII = 3 };

/* In times that sound takes to cross the radius. It has not yet come round the box. */
static const double EARLY_FROM = 0.15, EARLY_TO = 0.75, LAST_DRAWN = 2;

static double sound_time(const bead_sample *s)
{
    return s->sphere.radius / s->sphere.sound_speed;
}

static curve scaled_to_start(vcase *c, curve k)
{
    curve scaled = curve_like(c, k, NULL);
    for (size_t i = 0; i < k.count; i++)
        scaled.y[i] = trace_ratio(k.y[i], k.y[0]);
    return scaled;
}

/* Draws C(t)/C(0), and returns its mean excess over the theory at early times. */
static trace early_excess(figure f, pen p, const bead_sample *s)
{
    vcase *c = f.c;
    double unit = sound_time(s);
    curve k = curve_between(correlation_of(c, s, COLUMN_PRODUCT), 0, LAST_DRAWN * unit);
    curve measured = scaled_to_start(c, k);
    curve theory = scaled_to_start(c, sphere_vacf(c, &s->sphere, k));
    curve excess = curve_combine(c, measured, trace_sub, theory);
    for (size_t i = 0; i < k.count; i++) {
        draw_point(f, p, k.x[i] / unit, measured.y[i]);
        draw_value(f, PEN(NULL, p.colour, STYLE_LINE), k.x[i] / unit, trace_mean(theory.y[i]));
        draw_point(f, RESIDUAL_PEN(p.colour), k.x[i] / unit, excess.y[i]);
    }
    return trace_scale(1 / ((EARLY_TO - EARLY_FROM) * unit),
                       curve_integral(excess, EARLY_FROM * unit, EARLY_TO * unit));
}

static void draw_layers(figure f, pen p, const bead_sample *s)
{
    curve k = curve_between(profile_of(f.c, s, COLUMN_SHELL_DENSITY), 0, 2.5);
    draw_curve(f, p, curve_scale(f.c, 1 / s->run.density, k));
}

/* At a flat wall the contact density is P/kT, and curvature enters in powers of 1/A. */
static void check_contact(vcase *c, curve contact)
{
    trace fit[RADII];
    fit_powers(c, contact, NULL, (const double[]){0, -1, -2}, RADII, fit);
    md_reference known = LAMMPS_LINEAR_PHI_ONE;
    expect_equal(c, "contact density over n, extrapolated to a flat wall, against p", fit[0],
                 published(known.p, known.p_error),
                 WITHIN(.resolution = by_tier(c, 0, 0.02, 0.005), .model = BEAD_CONTACT_TOLERANCE,
                        .reason = "the terms beyond 1/A², the time step and the far density"));
}

static void check_drag(vcase *c, curve radius)
{
    trace smallest = radius.y[0], largest = radius.y[RADII - 1];
    expect_above(c, "R_H/A of the largest bead, against the smallest", largest, smallest);
    expect_equal(c, "R_H/A of the largest bead, against 1", largest, exactly(1),
                 WITHIN(.resolution = by_tier(c, 0, 0.05, 0.025), .model = BEAD_RADIUS_TOLERANCE,
                        .reason = "the surface is sharp only to a fraction of D"));
    figure f = add_figure(c, (plot_record){.name = "hydrodynamic-radius",
                                           .caption = "The radius that the drag gives.",
                                           .x = {.label = "1 / A", .from = 0, .to = 0.8},
                                           .y.label = "R_H / A"});
    for (size_t i = 0; i < radius.count; i++)
        draw_point(f, PEN("SHSD", 1), 1 / radius.x[i], radius.y[i]);
    draw_level(f, PEN("continuum", 0, STYLE_DASHED), 1, 0, 0.8);
}

static void check_large_tail(vcase *c)
{
    figure f =
        add_figure(c, (plot_record){.name = "large-bead-tail",
                                    .caption = "The tails of the smallest and largest beads.",
                                    .x = TAIL_X_AXIS,
                                    .y = TAIL_Y_AXIS});
    for (int times = 1; times <= RADII; times += RADII - 1) {
        bead_sample crowd = sample_crowd(c, SHSD_PHI_ONE, times * PAPER_RADIUS, SURFACE_NO_SLIP);
        const char *name = text(c, "A = %g", crowd.sphere.radius);
        note_tail(c, name, &crowd);
        draw_tail(f, PEN(name, times), &crowd);
        if (times == RADII) {
            note_crowd(c, &crowd);
            expect_tail(c, name, &crowd);
            draw_tail_limits(f, PANEL_MAIN, &crowd);
        }
    }
    explain_style(f, STYLE_LINE, "full theory");
}

static void run(vcase *c)
{
    if (at_tier(c, TIER_QUICK))
        skip(c, "The quick tier cannot afford the large beads.");
    note(c,
         "One bead at φ = χ = 1, pulled through a box five radii wide, or 12 if that is more. Its "
         "C(t) is that of its motion across the force.");
    figure early = add_figure(c, (plot_record){.name = "early-decay",
                                               .caption = "The early decay, for three radii.",
                                               .x.label = "c_s t / A",
                                               .y.label = "C(t) / C(0)",
                                               .residual.label = "data − theory"});
    figure layers = add_figure(c, (plot_record){.name = "layers",
                                                .caption = "The layers of fluid around a bead.",
                                                .x.label = "distance from the surface",
                                                .y.label = "density over that far away"});
    curve radius = {.variable = "A"}, contact = radius, excess = radius;
    for (int i = 0; i < RADII; i++) {
        double a = (i + 1) * PAPER_RADIUS;
        bead_sample s = sample_pulled(c, SHSD_PHI_ONE, a);
        pen p = PEN(text(c, "A = %g", a), i + 1);
        curve_append(c, &radius, a, relative_radius(c, &s));
        curve_append(c, &contact, a, trace_scale(1 / s.run.density, contact_density_of(c, &s)));
        curve_append(c, &excess, a, early_excess(early, p, &s));
        draw_layers(layers, p, &s);
        note(c,
             "A = %g: R_H/A = %s, the contact density is %s n, and the early C(t)/C(0) lies %s "
             "above the theory.",
             a, with_error(c, radius.y[i]), with_error(c, contact.y[i]),
             with_error(c, excess.y[i]));
    }
    explain_style(early, STYLE_LINE, "viscous, compressible");
    check_drag(c, radius);
    check_contact(c, contact);
    expect_below(c, "early excess of C over the theory: the largest bead against the smallest",
                 excess.y[RADII - 1], excess.y[0]);
    note(c, "The layers do not fade as the bead grows: they tend to those at a flat wall, and keep "
            "their depth of about D. It is their share of the radius that falls.");
    if (at_tier(c, TIER_PAPER))
        check_large_tail(c);
    else
        note(c, "Whether they mark the tail is left open here. The largest bead's tail takes "
                "6 × 10¹¹ particle-steps, and is measured at the paper tier by the code that "
                "bead/tail runs.");
}

const case_type bead_large_bead = {
    "bead/large-bead",
    "As a bead grows, its drag and its early decay approach continuum theory, and its layers those "
    "at a flat wall.",
    run};
