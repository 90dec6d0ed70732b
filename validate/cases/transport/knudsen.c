/* Figure 3, inset. A gas slips along a wall by about a mean free path, so a channel carries more
 * than Poiseuille's law says: eta / eta_apparent = 1 + 6 slip / width + O(1 / width^2). */
#include "validate/cases/figures/channels.h"

static double enskog_of(vcase *c, int gas)
{
    return theory_result(c, &(shsd_options){.phi = gas_phis[gas], .chi = 1}, "shear_viscosity");
}

/* Extrapolates the densest gas in 1 / width. */
static void check_recovery(vcase *c)
{
    int gas = GASES - 1;
    trace enskog = exactly(enskog_of(c, gas));
    trace narrow = trace_ratio(enskog, apparent_viscosity(c, gas, NARROW));
    trace wide = trace_ratio(enskog, apparent_viscosity(c, gas, WIDE));
    double share = gas_widths[NARROW] / (gas_widths[WIDE] - gas_widths[NARROW]);
    trace limit = trace_mix(1 + share, wide, -share, narrow);
    expect_equal(
        c, text(c, "Enskog over the apparent viscosity at infinite width, φ = %g", gas_phis[gas]),
        limit, exactly(1),
        WITHIN(.resolution = resolution_for(1.5 * apparent_precision(c, gas)), .model = 0.06,
               .reason = "the first Sonine term is 2% low; the slip of second order and "
                         "the heating leave about as much each"));
    trace slip = trace_scale(gas_widths[WIDE] / 6, trace_shift(trace_ratio(wide, limit), -1));
    note(c, "At φ = %g the two widths give a slip length of %.2f ± %.2f D.", gas_phis[gas],
         trace_mean(slip), trace_estimate(slip).error);
}

CASE(transport_knudsen, "transport/knudsen",
     "The apparent viscosity departs from theory as the mean free path nears the channel's width, "
     "and recovers in a wider channel.")
{
    note(c,
         "Forced flow of gases at χ = 1 between thermal walls, by the exact engine. The apparent "
         "viscosity is n f w²/(12u) at kT = 1, for the force f on a particle, the width w and the "
         "mean velocity u. The mean free path falls from about 15 D at φ = %g to 1 D at φ = %g.",
         gas_phis[0], gas_phis[GASES - 1]);
    draw_figure_3_inset(c, PANEL_MAIN);

    expect_below(c,
                 "apparent viscosity against a quarter of Enskog's, where the mean free path "
                 "exceeds the width",
                 apparent_viscosity(c, 0, NARROW), exactly(enskog_of(c, 0) / 4));
    for (int gas = 0; gas < GASES; gas++)
        expect_above(c, text(c, "the wide channel against the narrow, φ = %g", gas_phis[gas]),
                     apparent_viscosity(c, gas, WIDE), apparent_viscosity(c, gas, NARROW));
    check_recovery(c);
}
