/* In a continuum, slip lowers the drag from 6 pi eta a to 4 pi eta a and leaves the tail alone. */

#include "validate/cases/common/hydrodynamic_values.h"
#include "validate/cases/figures/beads.h"

static const double SIDE = 6;

TAIL_FIGURE(TAIL, "slip-tail",
            "The tail of the velocity autocorrelation of a bead, with slip and without.", 1);

FIGURE(MOBILITY, "mobility",
       "The mobility of a pulled bead, which is its speed over the force. The lines are for a "
       "sphere of the contact radius in a continuum, in the same box. With either surface the bead "
       "has less drag than that sphere.",
       "surface: 1 no slip, 2 slip", "mobility × η₀ D", .x_range = {0.5, 2.5},
       .lines = "continuum");

static trace mobility_with(vcase *c, bead_surface_kind kind)
{
    shsd_options options = bead_in(SHSD_PHI_HALF, PAPER_RADIUS, SIDE);
    options.bead_surface = kind;
    fluid_run run = {pulled(c, SHSD_PHI_HALF, options), .time = by_tier(c, 3.2e3, 10e3, 1e5)};
    bead_sample s = sample_bead(c, SHSD_PHI_HALF, run);
    trace mobility = mobility_of(c, &s);
    note(c, "%s, the mobility is %s; a continuum that %s would give %.4f.",
         kind == BEAD_SLIP ? "With slip" : "With bounce-back", with_error(c, mobility),
         kind == BEAD_SLIP ? "slips freely" : "sticks", shsd_sphere_mobility(&s.sphere));
    int place = kind == BEAD_SLIP ? 2 : 1;
    draw_point(c, &MOBILITY, POINTS(kind == BEAD_SLIP ? "slip" : "no slip", place), place,
               mobility);
    draw_level(c, &MOBILITY, LINE(NULL, place), shsd_sphere_mobility(&s.sphere), place - 0.3,
               place + 0.3);
    return mobility;
}

static void compare_tails(vcase *c)
{
    tail_sample slipping = sample_tail(c, SHSD_PHI_HALF, 1, BEAD_SLIP);
    tail_sample sticking = sample_tail(c, SHSD_PHI_HALF, 1, BEAD_NO_SLIP);
    note_tail_run(c, &slipping);
    expect_tail(c, "slip", &slipping);
    note(c,
         "The tail with slip is %s of that without. They share one t^(−3/2) line, but approach it "
         "differently.",
         with_error(c, trace_ratio(tail_size(c, &slipping, slipping.measured),
                                   tail_size(c, &sticking, sticking.measured))));
    draw_tail(c, &TAIL, POINTS("no slip", 1), &sticking);
    draw_tail(c, &TAIL, POINTS("slip", 2), &slipping);
    draw_tail_limits(c, &TAIL, &sticking);
}

CASE(bead_slip, "bead/slip",
     "A bead on which the fluid slips has less drag, and still has the tail of hydrodynamics.")
{
    note(c, "One bead of contact radius %g, pulled through a box of %g (%s).", PAPER_RADIUS, SIDE,
         solvent_names[SHSD_PHI_HALF]);
    trace sticking = mobility_with(c, BEAD_NO_SLIP);
    trace slipping = mobility_with(c, BEAD_SLIP);
    expect_above(c, "mobility with slip, against that without", slipping, sticking);
    expect_hydrodynamic_value(c, "mobility with slip", slipping, by_tier(c, 0.3, 0.17, 0.12));
    if (at_tier(c, TIER_QUICK))
        note(c, "The tail with slip is measured from the standard tier on.");
    else
        compare_tails(c);
}
