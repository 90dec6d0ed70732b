/* The paper's claims, in our words. A claim is worded no more widely than its checks reach, and
 * its finding says what they leave out. */
#include "validate/paper/paper.h"

/* clang-format off */
#define CHECKS(case_name, pattern) {(case_name), (pattern), false}
#define DECISIVE(case_name, pattern) {(case_name), (pattern), true}

static const char TIMING[] = "This is a timing, which no verdict judges. The figures are given by "
                             "“shsd bench”, and in the manual's page on speed.";

const paper_claim paper_claims[] = {
    {"grid-artifacts", "I",
     "At a short mean free path traditional DSMC is not isotropic, nor Galilean invariant unless "
     "its grid is shifted.",
     STANDING_CONFIRMED,
     "The anisotropy is sought in the directions of collisions, since an ideal gas has no mean "
     "collisional stress.",
     .plot = "boost",
     .evidence = {DECISIVE("algorithm/grid-artifacts", "C(0.2) is lower when moving*"),
                  CHECKS("algorithm/grid-artifacts", "*")}},

    {"grid-free", "I",
     "Colliding every pair within a diameter, whatever its cells, makes I-DSMC isotropic and "
     "Galilean invariant.",
     STANDING_CONFIRMED, "It is tested on SHSD, by the paper's Algorithm 1.",
     .plot = "stress",
     .evidence = {CHECKS("algorithm/isotropy", "*, reference, *"),
                  CHECKS("algorithm/galilean-invariance", "*, reference engine")}},

    {"ideal-gas", "I",
     "With the traditional or the Maxwell kernel, I-DSMC is an ideal gas with no structure.",
     STANDING_CONFIRMED,
     .plot = "pair-correlation",
     .evidence = {CHECKS("algorithm/ideal-gas", "*")}},

    {"dilute-gas", "I",
     "The ideal kernels collide at χ times the Boltzmann rate, so χ = (Dₘ/D)² gives the transport "
     "of a gas of hard spheres of diameter Dₘ.",
     STANDING_CONFIRMED,
     .plot = "dilute-gas",
     .evidence = {CHECKS("algorithm/dilute-gas", "η against *, I-DSMC"),
                  CHECKS("algorithm/dilute-gas", "*, I-DSMC"),
                  CHECKS("algorithm/collision-rate", "Γ against 24*")}},

    {"cost-against-dsmc", "I",
     "I-DSMC costs 2 to 4 times as much as traditional DSMC.",
     STANDING_UNRESOLVED, .finding = TIMING},

    {"random-order", "I A",
     "The cells must be visited in random order, or the collisions are not isotropic.",
     STANDING_UNRESOLVED,
     "Algorithm 1's order is shown to have no memory. No case runs a fixed order to measure its "
     "harm.",
     .plot = "memory",
     .evidence = {CHECKS("algorithm/visiting-order", "*, reference engine")}},

    {"time-step", "I A",
     "The fluid depends little on the time step, once a particle flies a small part of D in a step "
     "and seldom collides in it.",
     STANDING_CONFIRMED,
     "It is judged at the default step. The bias of Algorithm 1 grows as δt², so at the paper's "
     "limit of half a collision a step, p is about four times as far off.",
     .plot = "bias",
     .evidence = {CHECKS("algorithm/time-step", "bias in percent *, from the fit, φ = 1, χ = 1"),
                  CHECKS("algorithm/time-step", "*"),
                  CHECKS("algorithm/engines-agree", "*")}},

    {"conservation", "II",
     "Momentum and energy are conserved at any step, and the hard-sphere rule conserves angular "
     "momentum too.",
     STANDING_CONFIRMED,
     .plot = "drift",
     .evidence = {CHECKS("algorithm/conservation", "change in energy, reference engine"),
                  CHECKS("algorithm/conservation", "* engine"),
                  CHECKS("algorithm/angular-momentum", "*")}},

    {"consistent-boltzmann", "II",
     "The Consistent Boltzmann Algorithm changes the compressibility, but leaves the density "
     "fluctuations those of an ideal gas.",
     STANDING_REFUTED,
     "They are ideal only for waves shorter than a cell. Long waves roughly follow the "
     "compressibility.",
     .plot = "structure-factor",
     .evidence = {CHECKS("algorithm/consistent-boltzmann", "S(k → 0) is well below the paper's 1"),
                  CHECKS("algorithm/consistent-boltzmann", "*")}},

    {"pressure-temperature", "II",
     "A collision rate that is linear in the speed makes the collisional pressure grow as T, where "
     "a constant rate gives about √T.",
     STANDING_CONFIRMED,
     .plot = "pressure",
     .evidence = {CHECKS("algorithm/pressure-temperature", "*")}},

    {"virial", "II A 2",
     "The pressure is exactly p = 1 + 12φχx₃, where x₃ is the third moment of g(r) in the core.",
     STANDING_CONFIRMED,
     .plot = "pressure",
     .evidence = {CHECKS("structure/virial", "* against 1 + 12φχx₃, φ = 1"),
                  CHECKS("structure/virial", "*")}},

    {"low-density", "II B 1",
     "At low density g(r) is exp(3χ(r − 1)) in the core: the Boltzmann factor of a linear "
     "potential.",
     STANDING_CONFIRMED,
     .plot = "pair-correlation",
     .evidence = {CHECKS("structure/low-density", "g against *, χ = 1, *"),
                  CHECKS("structure/low-density", "*")}},

    {"linear-core", "II B 2",
     "SHSD has the g(r) of the linear-core fluid at every density.",
     STANDING_CONFIRMED,
     .plot = "figure-1-left",
     .evidence = {CHECKS("structure/pair-correlation", "g against Monte Carlo, φ = 1"),
                  CHECKS("structure/pair-correlation", "* against Monte Carlo*")}},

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
                  CHECKS("structure/pair-correlation", "* against Monte Carlo*")}},

    {"hypernetted-chain", "II B 2",
     "The hypernetted chain (HNC) closely predicts g(r), S(k) and the equation of state.",
     STANDING_CONFIRMED,
     .plot = "figure-2-left",
     .evidence = {CHECKS("structure/equation-of-state", "*, χ = 1"),
                  CHECKS("structure/equation-of-state", "*"),
                  CHECKS("structure/pair-correlation", "g against HNC*"),
                  CHECKS("structure/structure-factor", "*")}},

    {"hard-sphere-limit", "II B 2",
     "Below the freezing density, SHSD becomes the hard-sphere fluid as χ grows.",
     STANDING_CONFIRMED,
     .plot = "pressure",
     .evidence = {CHECKS("structure/hard-sphere-limit", "p at χ = 30 against smaller hard spheres"),
                  CHECKS("structure/hard-sphere-limit", "*")}},

    {"freezing", "II B 2",
     "At large χ SHSD freezes as the linear core does: into the hard-sphere crystal or, beyond "
     "close packing, with several particles on a site.",
     STANDING_CONFIRMED,
     "The phases and the crystals are compared. Nucleation and the line of coexistence are not.",
     .plot = "growth",
     .evidence = {CHECKS("structure/freezing", "Q₆ against Monte Carlo*"),
                  CHECKS("structure/freezing", "*"),
                  CHECKS("structure/cluster-crystal", "*")}},

    {"gibbs", "II B 2",
     "A conjecture: the one stationary state is the Gibbs distribution of the linear core, with "
     "Maxwellian velocities.",
     STANDING_CORRECTED,
     "The positions do follow Gibbs. But there is a stationary state for each total momentum and "
     "energy, whose velocities are uniform on a sphere, and Maxwellian only for many particles.",
     .plot = "speeds",
     .evidence = {CHECKS("structure/gibbs", "* against Maxwell's law*"),
                  CHECKS("structure/gibbs", "*")}},

    {"consistency", "III A",
     "SHSD is thermodynamically consistent: its density fluctuations give the compressibility that "
     "its pressure does.",
     STANDING_CONFIRMED,
     .plot = "figure-2-inset",
     .evidence = {CHECKS("structure/consistency", "S(k → 0) against *, φ = 1"),
                  CHECKS("structure/consistency", "*")}},

    {"consistency-time-step", "III A",
     "Consistency holds at δt = 0.025, and is visibly lost by δt = 0.25 even at a low density.",
     STANDING_CONFIRMED,
     "The paper also has it lost by δt = 0.1 at its highest densities, which are not run.",
     .plot = "figure-2-right",
     .evidence = {DECISIVE("structure/consistency-time-step", "their gap in percent*"),
                  CHECKS("structure/consistency-time-step", "*")}},

    {"viscosity", "III A",
     "Enskog's theory with HNC gives the viscosity, even of dense fluids, and Couette flow agrees "
     "with Poiseuille flow. The fluids of Figure 6 have η = 0.75 and 1.9.",
     STANDING_CONFIRMED,
     .plot = "figure-3-left",
     .evidence = {CHECKS("transport/poiseuille", "η against Enskog, φ = 1, χ = 1"),
                  CHECKS("transport/poiseuille", "*"),
                  CHECKS("transport/couette", "*"),
                  CHECKS("transport/green-kubo", "η against *")}},

    {"knudsen", "III A",
     "In a channel, the apparent viscosity leaves the theory where the mean free path is long.",
     STANDING_CONFIRMED,
     .plot = "figure-3-inset",
     .evidence = {CHECKS("transport/knudsen", "*")}},

    {"conductivity", "III A",
     "Enskog's theory gives the thermal conductivity.",
     STANDING_CONFIRMED,
     .plot = "conductivity",
     .evidence = {CHECKS("transport/green-kubo", "κ against Enskog, SHSD, φ = 1"),
                  CHECKS("transport/green-kubo", "κ against *"),
                  CHECKS("transport/conductivity", "*")}},

    {"diffusion", "III A",
     "Enskog's theory gives the self-diffusion of a thin fluid, but is off by about 25% in a dense "
     "one.",
     STANDING_CONFIRMED,
     "The dense fluid is judged at φ = χ = 1. The gap depends on the state, and reaches about 35%.",
     .plot = "figure-3-right",
     .evidence = {CHECKS("transport/diffusion", "* against the paper's 1.25"),
                  CHECKS("transport/diffusion", "*")}},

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

    {"other-potentials", "IV",
     "Raised as an open question: other collision kernels may give the fluids of other pair "
     "potentials.",
     STANDING_CONFIRMED,
     "For a potential u, let a pair collide as hard spheres at the rate max(0, du/dt).",
     .plot = "quadratic",
     .evidence = {CHECKS("structure/other-potentials", "*")}},

    {"schmidt", "IV",
     "Near φ = χ = 1 the fluid is far from a liquid: S(0) is above 0.1, and the Schmidt number "
     "below 10. A larger χ brings it nearer.",
     STANDING_CONFIRMED,
     .plot = "schmidt",
     .evidence = {DECISIVE("transport/schmidt", "Sc at χ = 1"),
                  DECISIVE("transport/schmidt", "*")}},

    {"mixed-kernel", "IV",
     "Added Maxwell collisions change the viscosity and leave the compressibility alone.",
     STANDING_CONFIRMED,
     .plot = "mixed-kernel",
     .evidence = {CHECKS("transport/mixed-kernel", "*")}},

    {"cost-against-dense-fluids", "IV",
     "SHSD is several times faster than event-driven hard spheres of the same compressibility, and "
     "costs about as much as dissipative particle dynamics.",
     STANDING_UNRESOLVED, .finding = TIMING},

    {0},
};
/* clang-format on */
