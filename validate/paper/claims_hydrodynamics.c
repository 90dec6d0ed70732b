/* Sections III B and III C: fluctuations, and the Brownian bead. */
#include "validate/paper/claims.h"

/* clang-format off */
const paper_claim hydrodynamic_claims[] = {
    {"density-spectrum", "III B",
     "Long density waves have the Landau–Lifshitz spectrum, with sound peaks at the adiabatic "
     "speed. For SHSD the theory needs no number from a simulation.",
     STANDING_CONFIRMED,
     .least_tier = TIER_STANDARD, /* the quick tier's waves are four times too short */
     .plot = "figure-4",
     .evidence = {CHECKS("fluctuations/density-spectrum", "sound speed, SHSD, φ = 1"),
                  CHECKS("fluctuations/density-spectrum", "*")}},

    {"spectrum-matrix", "III B",
     "Landau–Lifshitz theory gives the variances of density, velocity and temperature, and the "
     "places and widths of the peaks in all their spectra, even at kD = 0.5.",
     STANDING_CONFIRMED,
     .plot = "figure-5-left",
     .evidence = {CHECKS("fluctuations/spectrum-matrix", "width of the sound peak*"),
                  CHECKS("fluctuations/spectrum-matrix", "*"),
                  CHECKS("fluctuations/static-matrix", "*")}},

    {"bead-early-decay", "III C",
     "A bead's velocity autocorrelation C(t) falls sooner in a fluid whose sound is faster.",
     STANDING_CONFIRMED,
     "The order does not show that sound is the cause: the density at the bead's surface, which "
     "sets the first slope, rises in the same order.",
     .plot = "figure-6",
     .evidence = {DECISIVE("bead/sound-decay", "C(0.2)/C(0): *")}},

    {"bead-added-mass", "III C",
     "The early fall of C(t) is inviscid: when sound has crossed the bead, the added mass has "
     "brought C to about 2/3 of its start.",
     STANDING_REFUTED, "Viscosity has taken most of the momentum by then.",
     .plot = "figure-6",
     .evidence = {CHECKS("bead/sound-decay", "SHSD, φ = 0.5: * half the paper's 2/3"),
                  CHECKS("bead/sound-decay", "* half the paper's 2/3")}},

    {"bead-tail", "III C",
     "At long times a bead's C(t) has the tail that hydrodynamics predicts, and not Langevin's "
     "exponential.",
     STANDING_CONFIRMED,
     "Its size is judged against the full viscous theory, which nears the t^(−3/2) line only "
     "slowly. The exponent is not fitted.",
     .least_tier = TIER_STANDARD,
     .plot = "figure-6-inset",
     .evidence = {CHECKS("bead/tail", "SHSD, φ = 0.5: M C/kT integrated*"),
                  CHECKS("bead/tail", "*")}},

    {"bead-dense-tail", "III C",
     "In the densest fluid the size of the tail departs from hydrodynamics, perhaps because the "
     "fluid forms layers around the bead.",
     STANDING_UNRESOLVED,
     "The paper gives the departure no size. At the standard tier, one of up to about half the "
     "tail would pass its check.",
     .least_tier = TIER_STANDARD,
     .plot = "figure-6-inset",
     .evidence = {CHECKS("bead/tail", "SHSD, φ = 1: M C/kT integrated*")}},

    {"bead-radius", "III C",
     "The drag on a bead gives a hydrodynamic radius somewhat larger than the contact radius.",
     STANDING_REFUTED, "Once the box's share of the drag is taken out, it is smaller.",
     .least_tier = TIER_STANDARD,
     .plot = "flow-profile",
     .evidence = {CHECKS("bead/stokes-drag", "SHSD, φ = 0.5: R_H/A against 1"),
                  CHECKS("bead/stokes-drag", "*: R_H/A against 1")}},

    {"bead-variants", "III C",
     "A bead on which the fluid slips, or a larger bead, also has the tail of hydrodynamics.",
     STANDING_CONFIRMED,
     .least_tier = TIER_PAPER,
     .plot = "slip-tail",
     .evidence = {CHECKS("bead/slip", "slip: *"),
                  CHECKS("bead/large-bead", "A = *: *")}},

    {0},
};
/* clang-format on */
