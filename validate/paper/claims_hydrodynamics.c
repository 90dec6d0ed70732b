/* Sections III B and III C: fluctuations, and the Brownian bead. */
#include "validate/paper/claims.h"

/* clang-format off */
const paper_claim hydrodynamic_claims[] = {
    {"density-spectrum", "III B",
     "Long density waves have the Landau–Lifshitz spectrum, with sound peaks at the adiabatic "
     "speed. For SHSD the theory needs no number from a simulation.",
     STANDING_CONFIRMED,
     .least_tier = TIER_STANDARD, /* the quick tier's waves are four times too short */
     .topic = "Fluctuations",
     .plot = "figure-4",
     .evidence = {CHECKS("fluctuations/density-spectrum", "sound speed, SHSD, φ = 1"),
                  CHECKS("fluctuations/density-spectrum", "*")},
     .numbers = {{"fluctuations/density-spectrum", "sound speed, SHSD, φ = 1",
                  "At φ = χ = 1 the peaks give a sound speed of {measured}, and the theory "
                  "{expected}."},
                 {"fluctuations/density-spectrum", "sound damping, SHSD, φ = 1",
                  "Their width gives a damping of {measured}, against {expected}."}}},

    {"spectrum-matrix", "III B",
     "Landau–Lifshitz theory gives the variances of density, velocity and temperature, and the "
     "places and widths of the peaks in all their spectra, even at kD = 0.5.",
     STANDING_CONFIRMED,
     .plot = "figure-5-left",
     .evidence = {CHECKS("fluctuations/spectrum-matrix", "width of the sound peak*"),
                  CHECKS("fluctuations/spectrum-matrix", "*"),
                  CHECKS("fluctuations/static-matrix", "*")},
     .numbers = {{"fluctuations/spectrum-matrix", "width of the sound peak*",
                  "At kD = 0.5 the width of the sound peak gives a damping of {measured}, and "
                  "the theory {expected}."},
                 {"fluctuations/static-matrix", "variance of T",
                  "For the wave that fits worst, the variance of the temperature is {measured} "
                  "of the theory's."}}},

    {"bead-early-decay", "III C",
     "The speed of sound determines the early decay of a bead's velocity autocorrelation C(t).",
     STANDING_CORRECTED,
     "In the paper's three fluids the decay does scale with the speed of sound, for about a tenth "
     "of the time that sound takes to cross the bead. But its first pace is set by the density at the "
     "bead's surface, which rises in step with that speed in those fluids. In a fourth, with the "
     "same speed and less density at a bead half as large, the scaled decay is slower.",
     .topic = "A suspended bead",
     .plot = "sound-scaling",
     .evidence = {CHECKS("bead/sound-decay", "gap between the outer fluids*"),
                  CHECKS("bead/sound-decay", "C(0.2)/C(0): *"),
                  CHECKS("bead/sound-decay", "same c_s, *"),
                  CHECKS("bead/sound-decay", "their gap when *")},
     .numbers = {{"bead/sound-decay", "same c_s, *",
                  "After a tenth of the crossing time C(t)/C(0) is {measured} in the fourth "
                  "fluid, and {expected} in the paper's densest."}}},

    {"bead-added-mass", "III C",
     "The early fall of C(t) is inviscid: when sound has crossed the bead, the added mass has "
     "brought C to about 2/3 of its start.",
     STANDING_REFUTED, "Viscosity has taken most of the momentum by then.",
     .plot = "figure-6",
     .evidence = {CHECKS("bead/sound-decay", "SHSD, φ = 0.5: * half the paper's 2/3"),
                  CHECKS("bead/sound-decay", "* half the paper's 2/3")},
     .numbers = {{"bead/sound-decay", "SHSD, φ = 0.5: * half the paper's 2/3",
                  "At φ = 0.5, M C/kT has fallen to {measured}, and not to 2/3."}}},

    {"bead-tail", "III C",
     "At long times a bead's C(t) has the tail that hydrodynamics predicts, and not Langevin's "
     "exponential.",
     STANDING_CONFIRMED,
     "Its size is judged in each fluid, from 1 to 5 viscous times, against the full viscous "
     "theory, which nears the t^(−3/2) line only slowly.",
     .least_tier = TIER_STANDARD,
     .plot = "figure-6-inset",
     .evidence = {CHECKS("bead/tail", "SHSD, φ = 0.5: size of the tail, against the theory"),
                  CHECKS("bead/tail", "*: size of the tail, *")},
     .numbers = {{"bead/tail", "SHSD, φ = 0.5: size of the tail, against the theory",
                  "For SHSD at φ = 0.5 the tail is {measured} times that line, and the theory's "
                  "{expected}."},
                 {"bead/tail", "SHSD, φ = 0.5: size of the tail, against Langevin*",
                  "Langevin's exponential would give {expected}."}}},

    {"bead-tail-exponent", "III C",
     "The exponent of the tail is that of hydrodynamics.",
     STANDING_CONFIRMED,
     "It is judged as a mean over the three fluids, against that of the full theory over the same "
     "times.",
     .least_tier = TIER_STANDARD,
     .plot = "figure-6-inset",
     .evidence = {CHECKS("bead/tail", "exponent, the mean*"),
                  CHECKS("bead/tail", "exponent*")},
     .numbers = {{"bead/tail", "exponent, the mean*",
                  "The exponent is {measured}, and the theory's {expected}."}}},

    {"bead-dense-tail", "III C",
     "In the densest fluid the size of the tail departs from hydrodynamics, perhaps because the "
     "fluid forms layers around the bead.",
     STANDING_CORRECTED,
     "The paper's pattern is not reproduced. The tails of both SHSD fluids lie below the "
     "t^(−3/2) line, and the full theory, which has no layers, gives the size of the densest "
     "one's. Neither the paper's box nor its misprinted viscous time singles that fluid out, so "
     "why its plot differs is not known.",
     .least_tier = TIER_STANDARD,
     .plot = "viscous-times",
     .evidence = {CHECKS("bead/tail", "SHSD, φ = 1: size of the tail, against the theory"),
                  CHECKS("bead/tail", "until sound returns: *")},
     .numbers = {{"bead/tail", "SHSD, φ = 1: size of the tail, against the theory",
                  "At φ = 1 the tail is {measured} times that line, and the theory's {expected}."},
                 {"bead/tail", "Maxwell, *: size of the tail, against the theory",
                  "In the ideal fluid they are {measured} and {expected}."}}},

    {"bead-radius", "III C",
     "The drag on a bead gives a hydrodynamic radius somewhat larger than the contact radius.",
     STANDING_CORRECTED,
     "Which is larger is a matter of definition. With the box's share of the drag taken out, the "
     "hydrodynamic radius is the smaller. By Stokes's law alone, as in the paper, it depends on "
     "the box: in the densest fluid it is about the contact radius in the box of the paper's "
     "Figure 6, and larger in a smaller one. The paper does not give the box of its drag.",
     .least_tier = TIER_STANDARD,
     .plot = "flow-profile",
     .evidence = {CHECKS("bead/stokes-drag", "*: the same with no allowance for the box*"),
                  CHECKS("bead/stokes-drag", "mobility in the paper's box*"),
                  CHECKS("bead/stokes-drag", "*: R_H/A against 1")},
     .numbers = {{"bead/stokes-drag", "SHSD, φ = 1: R_H/A against 1",
                  "At φ = 1, R_H/A is {measured} with the box taken out."},
                 {"bead/stokes-drag", "*: the same with no allowance for the box*",
                  "By Stokes's law alone, in a box of 12 D, it is {measured}."}}},

    {"bead-variants", "III C",
     "A bead on which the fluid slips, or a larger bead, also has the tail of hydrodynamics.",
     STANDING_CONFIRMED,
     "Both are run at φ = 0.5. With slip the tail is larger than without over the first few "
     "viscous times. The theory gives that only with a smaller sphere, which has the measured "
     "drag. That form was chosen with the tail in view, so the check with slip is not a blind "
     "one. The larger bead has twice the radius, and is judged from half its viscous time on.",
     .least_tier = TIER_STANDARD,
     .plot = "slip-tail",
     .evidence = {CHECKS("bead/slip", "slip: *"),
                  CHECKS("bead/slip", "*mobility*"),
                  CHECKS("bead/large-bead", "A = *: size of the tail, *")},
     .numbers = {{"bead/slip", "slip: size of the tail, against the theory",
                  "With slip the tail is {measured} times the t^(−3/2) line, and the theory's "
                  "{expected}."},
                 {"bead/large-bead", "A = *: size of the tail, against the theory",
                  "For the larger bead they are {measured} and {expected}."}}},

    {0},
};
/* clang-format on */
