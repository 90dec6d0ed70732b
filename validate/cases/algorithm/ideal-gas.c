/* Where a collision and its reverse are equally likely, collisions leave the positions uncorrelated
 * and carry no momentum on average. */
#include "validate/cases/common/ideal_fluids.h"

FIGURE(PAIRS, "pair-correlation",
       "The pair correlation of I-DSMC with each ideal kernel and rule. An ideal gas has 1.",
       "r / D", "g(r)", "(g − 1) / error", standard_errors_off);
FIGURE(WAVES, "structure-factor", "The structure factor of the same gases. An ideal gas has 1.",
       "k D", "S(k)", "(S − 1) / error", standard_errors_off);

CASE(algorithm_ideal_gas, "algorithm/ideal-gas",
     "Traditional and Maxwell I-DSMC are ideal gases: p = 1, g(r) = 1 and S(k) = 1.")
{
    note(c, "The fast engine at δt = %g. The residuals are in standard errors.",
         ideal_fluid(c, 0).dt);

    for (int k = 0; k < IDEAL_FLUIDS; k++) {
        const char *name = ideal_fluid_names[k];
        fluid ideal = ideal_fluid(c, k);
        curve g = curve_between(pair_correlation_of(c, &ideal), 0.3, INFINITY);
        curve s = curve_between(structure_factor_of(c, &ideal), 1.25, INFINITY);
        expect_equal(c, text(c, "p = 1, %s", name), pressure_of(c, &ideal), exactly(1),
                     WITHIN(.resolution = by_tier(c, 0.009, 0.003, 0.001)));
        expect_curve(c, text(c, "g = 1, %s", name), g, curve_level(c, g, 1),
                     WITHIN(.resolution = by_tier(c, 0.033, 0.011, 0.0035)));
        expect_curve(c, text(c, "S = 1, %s", name), s, curve_level(c, s, 1),
                     WITHIN(.resolution = by_tier(c, 0.14, 0.045, 0.015)));
        draw_curve_against(c, &PAIRS, POINTS(name, k + 1), g, curve_level(c, g, 1));
        draw_curve_against(c, &WAVES, POINTS(name, k + 1), s, curve_level(c, s, 1));
    }
    draw_level(c, &PAIRS, DASHED("ideal gas", 0), 1, 0.3, 2);
    draw_level(c, &WAVES, DASHED("ideal gas", 0), 1, 1.25, 8);
}
