/* The inset of Figure 6, and the paper's puzzle: is the tail of its densest fluid off? */
#include "validate/cases/figures/beads.h"

TAIL_FIGURE(TAIL, "figure-6-inset",
            "The inset of the paper's Figure 6: the tail of the velocity autocorrelation C(t) of a "
            "bead of mass M.",
            1);
FIGURE(SCALES, "viscous-times",
       "The tails in the paper's box until sound has crossed it, against the true viscous time and "
       "against the one that the paper prints.",
       "t / t_visc", "M C / kT", .logarithmic = LOG_X | LOG_Y, .x_range = {0.8, 50},
       .y_range = {1e-4, 0.1}, .points = "t_visc = 4ρA²/3η", .open_points = "t_visc = 6φ/3πη");

/* The paper's printed time is that of a radius D/2. */
static const double PRINTED_SHARE = 0.25 / (PAPER_RADIUS * PAPER_RADIUS);

static double crossing_of(const tail_sample *t)
{
    return t->beads.sphere.box_side / t->beads.sphere.sound_speed / t->viscous_time;
}

static double line_at(double viscous_times, const void *unused)
{
    (void)unused;
    return pow(viscous_times, -1.5) / (8 * sqrt(3 * M_PI));
}

static void draw_both_ways(vcase *c, const tail_sample *t)
{
    int colour = (int)t->beads.which + 1;
    curve k = curve_between(tail_in_bins(c, t, t->measured), 0, crossing_of(t));
    draw_curve(c, &SCALES, POINTS(solvent_names[t->beads.which], colour), k);
    for (size_t i = 0; i < k.count; i++)
        draw_point(c, &SCALES, OPEN(NULL, colour), k.x[i] / PRINTED_SHARE, k.y[i]);
}

static void check_exponent(vcase *c, const tail_sample *tails)
{
    trace measured = exactly(0), theory = exactly(0);
    for (const tail_sample *t = tails; t < tails + SOLVENTS; t++) {
        measured = trace_mix(1, measured, 1.0 / SOLVENTS, tail_exponent(c, t, t->measured));
        theory = trace_mix(1, theory, 1.0 / SOLVENTS, tail_exponent(c, t, t->theory));
    }
    expect_equal(c, "exponent, the mean of the three fluids, against the theory's", measured,
                 theory,
                 WITHIN(.resolution = by_tier(c, 0, 0.16, 0.06), .model = BEAD_EXPONENT_TOLERANCE,
                        .reason = BEAD_TAIL_REASON));
    expect_below(c, "exponent against the −1 of two dimensions", measured, exactly(-1));
    expect_above(c, "exponent against −2", measured, exactly(-2));
}

/* Over the paper's own range, which ends when sound has crossed the box. */
static void check_dense_fluid(vcase *c, const tail_sample *tails)
{
    tail_sample dense = tails[SHSD_PHI_ONE], thinner = tails[SHSD_PHI_HALF];
    dense.to = thinner.to = crossing_of(&dense);
    trace size = tail_size(c, &dense, dense.measured);
    trace other = tail_size(c, &thinner, thinner.measured);
    expect_below(c, "until sound returns: size at φ = 1, against the line", size, exactly(1));
    expect_below(c, "until sound returns: size at φ = 0.5, against the line", other, exactly(1));
    note(c,
         "The paper compares its data with the line itself, until sound has crossed the box, and "
         "finds only the densest fluid off it. That is at %.1f t_visc at φ = 1. Up to there the "
         "size is %s, and at φ = 0.5 it is %s; their ratio is %s, and the theory's is %.2f. So the "
         "dense fluid lies below the line, but so does the other, and a continuum with no layers "
         "accounts for both. The box is not the cause either: its share is given above.",
         dense.to, with_error(c, size), with_error(c, other),
         with_error(c, trace_ratio(size, other)),
         trace_mean(trace_ratio(tail_size(c, &dense, dense.theory),
                                tail_size(c, &thinner, thinner.theory))));
    note(c,
         "Nor does the misprinted viscous time single one fluid out. It is %.1f times too short in "
         "all three, and would put them all about %.0f times above the line. The paper finds two "
         "of them on the line, so its plot cannot have used that time.",
         1 / PRINTED_SHARE, trace_mean(size) * pow(PRINTED_SHARE, -1.5));
}

CASE(bead_tail, "bead/tail",
     "A bead's velocity autocorrelation has the long tail that hydrodynamics predicts, in size and "
     "in exponent, and not Langevin's exponential.")
{
    if (at_tier(c, TIER_QUICK))
        skip(c, "The quick tier cannot afford the tail.");
    tail_sample *tails = scratch(c, SOLVENTS, sizeof *tails);
    for (solvent which = 0; which < SOLVENTS; which++) {
        tail_sample *t = &tails[which];
        *t = sample_tail(c, which, 1, BEAD_NO_SLIP);
        if (which == 0)
            note_tail_run(c, t);
        expect_tail(c, solvent_names[which], t);
        draw_tail(c, &TAIL, POINTS(solvent_names[which], (int)which + 1), t);
        draw_both_ways(c, t);
    }
    draw_tail_limits(c, &TAIL, tails);
    draw_function(c, &SCALES, DASHED("t^(−3/2)", 0), line_at, NULL, SCALES.x_range[0],
                  SCALES.x_range[1]);
    check_exponent(c, tails);
    check_dense_fluid(c, tails);
}
