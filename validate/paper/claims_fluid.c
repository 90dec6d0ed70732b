/* Sections II and III A: structure, thermodynamics and transport. */
#include "validate/paper/claims.h"

/* clang-format off */
const paper_claim fluid_claims[] = {
    {"conservation", "II",
     "Momentum and energy are conserved at any step, and the hard-sphere rule conserves angular "
     "momentum too.",
     STANDING_CONFIRMED,
     .topic = "Structure and thermodynamics",
     .plot = "drift",
     .evidence = {CHECKS("algorithm/conservation", "change in energy, reference engine"),
                  CHECKS("algorithm/conservation", "* engine"),
                  CHECKS("algorithm/angular-momentum", "*")},
     .numbers = {{"algorithm/conservation", "change in energy, reference engine",
                  "Over a run of Algorithm 1 the energy changes by a fraction of {measured}."},
                 {"algorithm/conservation", "change in momentum, reference engine",
                  "For the momentum it is {measured}."}}},

    {"consistent-boltzmann", "II",
     "The Consistent Boltzmann Algorithm changes the compressibility, but leaves the density "
     "fluctuations those of an ideal gas.",
     STANDING_REFUTED,
     "They are within a fifth of ideal for waves of one to two diameters of its spheres, with "
     "cells down to a third of one. Longer waves roughly follow the compressibility.",
     .plot = "structure-factor",
     .evidence = {CHECKS("algorithm/consistent-boltzmann", "S(k → 0) is well below the paper's 1"),
                  CHECKS("algorithm/consistent-boltzmann", "*"),
                  CHECKS("algorithm/boltzmann-crossover", "*")},
     .numbers = {{"algorithm/consistent-boltzmann", "p is above the ideal gas's",
                  "The algorithm raises p to {measured}."},
                 {"algorithm/consistent-boltzmann", "S(k → 0) against 1/(p*",
                  "The longest waves then have S = {measured}, where an ideal gas has 1 and the "
                  "compressibility gives {expected}."}}},

    {"pressure-temperature", "II",
     "A collision rate that is linear in the speed makes the collisional pressure grow as T, where "
     "a constant rate gives about √T.",
     STANDING_CONFIRMED,
     .plot = "pressure",
     .evidence = {CHECKS("algorithm/pressure-temperature", "*")},
     .numbers = {{"algorithm/pressure-temperature", "exponent of T, SHSD",
                  "The exponent of T is {measured} for SHSD."},
                 {"algorithm/pressure-temperature", "exponent of T, approaching*",
                  "With a constant rate it is {measured}."}}},

    {"virial", "II A 2",
     "The pressure is exactly p = 1 + 12φχx₃, where x₃ is the third moment of g(r) in the core.",
     STANDING_CONFIRMED,
     .plot = "pressure",
     .evidence = {CHECKS("structure/virial", "* against 1 + 12φχx₃, φ = 1"),
                  CHECKS("structure/virial", "*")},
     .numbers = {{"structure/virial", "* against 1 + 12φχx₃, φ = 1",
                  "At φ = χ = 1 the collisions give p = {measured}, and the formula {expected}."}}},

    {"low-density", "II B 1",
     "At low density g(r) is exp(3χ(r − 1)) in the core: the Boltzmann factor of a linear "
     "potential.",
     STANDING_CONFIRMED,
     .plot = "pair-correlation",
     .evidence = {CHECKS("structure/low-density", "g against *, χ = 1, *"),
                  CHECKS("structure/low-density", "*")},
     .numbers = {{"structure/low-density", "g against *, χ = 1, *",
                  "At χ = 1, in the bin that fits worst, g is {measured}. The Boltzmann factor, "
                  "with its first correction for the density, is {expected}."}}},

    {"linear-core", "II B 2",
     "SHSD has the g(r) of the linear-core fluid at every density.",
     STANDING_CONFIRMED,
     .plot = "figure-1-left",
     .evidence = {CHECKS("structure/pair-correlation", "g against Monte Carlo, φ = 1"),
                  CHECKS("structure/pair-correlation", "* against Monte Carlo*")},
     .numbers = {{"structure/pair-correlation", "g against Monte Carlo, φ = 1",
                  "At φ = χ = 1, in the bin that fits worst, g is {measured} in SHSD, and "
                  "{expected} in Monte Carlo of the linear core."},
                 {"structure/pair-correlation", "g against Monte Carlo, φ = 0.25",
                  "At φ = 0.25 they are {measured} and {expected}."}}},

    {"thermodynamic-identity", "II B 2",
     "SHSD is thermodynamically identical to the Hamiltonian linear-core fluid.",
     STANDING_CORRECTED,
     "The two share their configurations and isothermal properties. But SHSD stores no potential "
     "energy, so its pressure is proportional to T, and its sound speed is that of a heat capacity "
     "of 3k/2, as Section III B itself assumes.",
     .plot = "sound-speed",
     .evidence = {CHECKS("fluctuations/sound-speed", "*"),
                  CHECKS("algorithm/pressure-temperature", "exponent of T, SHSD"),
                  CHECKS("structure/virial", "* against LAMMPS*"),
                  CHECKS("structure/pair-correlation", "* against Monte Carlo*")},
     .numbers = {{"fluctuations/sound-speed", "c against the adiabatic speed*",
                  "Sound travels at {measured}, and that heat capacity gives {expected}."},
                 {"algorithm/pressure-temperature", "exponent of T, SHSD",
                  "The collisional pressure grows as T to the power {measured}."}}},

    {"hypernetted-chain", "II B 2",
     "The hypernetted chain (HNC) closely predicts g(r), S(k) and the equation of state.",
     STANDING_CONFIRMED,
     .plot = "figure-2-left",
     .evidence = {CHECKS("structure/equation-of-state", "*, χ = 1"),
                  CHECKS("structure/equation-of-state", "*"),
                  CHECKS("structure/pair-correlation", "g against HNC*"),
                  CHECKS("structure/structure-factor", "*")},
     .numbers = {{"structure/equation-of-state", "*, χ = 1",
                  "At χ = 1 and the density that fits worst, (p − 1)/χφ is {measured}, and HNC "
                  "gives {expected}."},
                 {"structure/pair-correlation", "g against HNC, φ = 1",
                  "At φ = 1, in the worst bin, g is {measured} against {expected}."}}},

    {"hard-sphere-limit", "II B 2",
     "Below the freezing density, SHSD becomes the hard-sphere fluid as χ grows.",
     STANDING_CONFIRMED,
     .plot = "pressure",
     .evidence = {CHECKS("structure/hard-sphere-limit", "p at χ = 30 against smaller hard spheres"),
                  CHECKS("structure/hard-sphere-limit", "*")},
     .numbers = {{"structure/hard-sphere-limit", "p at χ = 30 against smaller*",
                  "At χ = 30, p is {measured}, and hard spheres of the effective diameter have "
                  "{expected}."},
                 {"structure/hard-sphere-limit", "p at χ = ∞ against *, φ = 0.3",
                  "At χ = ∞ and φ = 0.3 it is {measured}, against the known {expected}."}}},

    {"freezing", "II B 2",
     "At large χ SHSD freezes as the linear core does: into the hard-sphere crystal or, beyond "
     "close packing, with several particles on a site.",
     STANDING_CONFIRMED,
     "The phases and the crystals are compared. Nucleation and the line of coexistence are not.",
     .plot = "growth",
     .evidence = {CHECKS("structure/freezing", "Q₆ against Monte Carlo*"),
                  CHECKS("structure/freezing", "*"),
                  CHECKS("structure/cluster-crystal", "*")},
     .numbers = {{"structure/freezing", "Q₆ against Monte Carlo, fcc",
                  "The fcc crystal has the bond order Q₆ = {measured}, and in Monte Carlo "
                  "{expected}."},
                 {"structure/cluster-crystal", "p against Monte Carlo, deep crystal",
                  "A crystal of clusters has p = {measured}, against {expected}."}}},

    {"gibbs", "II B 2",
     "A conjecture: the one stationary state is the Gibbs distribution of the linear core, with "
     "Maxwellian velocities.",
     STANDING_CORRECTED,
     "The positions do follow Gibbs. But there is a stationary state for each total momentum and "
     "energy, whose velocities are uniform on a sphere, and Maxwellian only for many particles.",
     .plot = "speeds",
     .evidence = {CHECKS("structure/gibbs", "* against Maxwell's law*"),
                  CHECKS("structure/gibbs", "*")},
     .numbers = {{"structure/gibbs", "share of the fastest * N = 4",
                  "Of four particles, a share of {measured} is in the fastest class, where "
                  "Maxwell's law has {expected}."}}},

    {"consistency", "III A",
     "SHSD is thermodynamically consistent: its density fluctuations give the compressibility that "
     "its pressure does.",
     STANDING_CONFIRMED,
     .plot = "figure-2-inset",
     .evidence = {CHECKS("structure/consistency", "S(k → 0) against *, φ = 1"),
                  CHECKS("structure/consistency", "*")},
     .numbers = {{"structure/consistency", "S(k → 0) against *, φ = 1",
                  "At φ = χ = 1 the fluctuations give S(0) = {measured}, and the pressure "
                  "{expected}."},
                 {"structure/consistency", "S(k → 0) against *, φ = 0.25",
                  "At φ = 0.25 they give {measured} and {expected}."}}},

    {"consistency-time-step", "III A",
     "Consistency holds at δt = 0.025. It is lost in a dense fluid at more than one collision a "
     "step, and by δt = 0.25 even at a low density.",
     STANDING_CONFIRMED,
     "Its loss is judged at δt = 0.25, for φ up to 1. The case also gives the gap at φ = 1 and "
     "δt = 0.1, where the paper has it begin. At δt = 0.25 the gap is about as large at each "
     "density, so these runs do not show that the collisions in a step are its cause.",
     .least_tier = TIER_STANDARD, /* the quick tier has no dense fluid */
     .plot = "figure-2-right",
     .evidence = {DECISIVE("structure/consistency-time-step", "their gap in percent*"),
                  CHECKS("structure/consistency-time-step", "*")},
     .numbers = {{"structure/consistency-time-step", "S(k → 0) against *, φ = 0.25, δt = 0.025",
                  "At φ = 0.25 and δt = 0.025 the two routes give S(0) = {measured} and "
                  "{expected}."},
                 {"structure/consistency-time-step", "their gap *, φ = 0.25, δt = 0.25",
                  "At δt = 0.25 they are {measured}% apart."}}},

    {"viscosity", "III A",
     "Enskog's theory with HNC gives the viscosity, even of dense fluids, and Couette flow agrees "
     "with Poiseuille flow. The fluids of Figure 6 have η = 0.75 and 1.9.",
     STANDING_CONFIRMED,
     "In a channel 18 D wide the flow rate gives it only once the slip at the walls is allowed for. "
     "At φχ = 2 Enskog's value is a few percent low.",
     .topic = "Transport",
     .plot = "figure-3-left",
     .evidence = {CHECKS("transport/poiseuille", "η against Enskog, φ = 1, χ = 1"),
                  CHECKS("transport/poiseuille", "*"),
                  CHECKS("transport/couette", "*"),
                  CHECKS("transport/green-kubo", "η against *")},
     .numbers = {{"transport/poiseuille", "η against Enskog, φ = 1, χ = 1",
                  "At φ = χ = 1 Poiseuille flow gives η = {measured}, and Enskog {expected}."},
                 {"transport/couette", "η against Poiseuille flow, φ = 0.5",
                  "At φ = 0.5 Couette flow gives {measured}, and Poiseuille flow {expected}."}}},

    {"knudsen", "III A",
     "In a channel, the apparent viscosity leaves the theory where the mean free path is long.",
     STANDING_CONFIRMED,
     .plot = "figure-3-inset",
     .evidence = {CHECKS("transport/knudsen", "*")},
     .numbers = {{"transport/knudsen", "apparent viscosity against a quarter*",
                  "Where the mean free path exceeds the width, the apparent viscosity is "
                  "{measured}, where even a quarter of Enskog's would be {expected}."}}},

    {"conductivity", "III A",
     "Enskog's theory gives the thermal conductivity.",
     STANDING_CONFIRMED,
     .plot = "conductivity",
     .evidence = {CHECKS("transport/green-kubo", "κ against Enskog, SHSD, φ = 1"),
                  CHECKS("transport/green-kubo", "κ against *"),
                  CHECKS("transport/conductivity", "*")},
     .numbers = {{"transport/green-kubo", "κ against Enskog, SHSD, φ = 1",
                  "At φ = χ = 1 the fluctuations at rest give κ = {measured}, and Enskog "
                  "{expected}."},
                 {"transport/conductivity", "κ against Enskog, φ = 0.5",
                  "At φ = 0.5 a steady flow of heat gives {measured}, against {expected}."}}},

    {"diffusion", "III A",
     "Enskog's theory gives the self-diffusion of a thin fluid, but is off by about 25% in a dense "
     "one.",
     STANDING_CONFIRMED,
     "The dense fluid is judged at φ = χ = 1. The gap depends on the state, and reaches about 35%.",
     .plot = "figure-3-right",
     .evidence = {CHECKS("transport/diffusion", "* against the paper's 1.25"),
                  CHECKS("transport/diffusion", "*")},
     .numbers = {{"transport/diffusion", "ζ against Enskog, φ = 0.1, χ = 0.25",
                  "At φ = 0.1 and χ = 0.25, ζ is {measured}, and Enskog's is {expected}."},
                 {"transport/diffusion", "* against the paper's 1.25",
                  "At φ = χ = 1 it is {measured} times Enskog's."}}},

    {0},
};
/* clang-format on */
