/* Results that go beyond the paper. */
#include "validate/paper/claims.h"

/* clang-format off */
const paper_claim further_claims[] = {
    {"other-potentials", "IV",
     "The same collisions give the fluids of other pair potentials. The paper raises this as an "
     "open question.",
     STANDING_CONFIRMED,
     "For a potential u, let a pair collide as hard spheres at the rate max(0, du/dt). Three "
     "soft potentials are tested, one of which attracts.",
     .topic = "Other potentials",
     .plot = "quadratic",
     .evidence = {CHECKS("structure/other-potentials", "*")},
     .numbers = {{"structure/other-potentials", "p against Monte Carlo, DPD, exact*",
                  "With the potential of DPD, p is {measured}, and in Monte Carlo {expected}."},
                 {"structure/other-potentials", "p against Monte Carlo, Gaussian, exact*",
                  "With a Gaussian core they are {measured} and {expected}."}}},

    {"other-transport", NULL,
     "Enskog's theory, written for any potential, gives the viscosities and conductivity of a "
     "quadratic core at φ = 0.5, and its self-diffusion in a gas.",
     STANDING_CONFIRMED,
     .plot = "quadratic-core",
     .evidence = {CHECKS("transport/other-potentials", "* against Enskog*")},
     .numbers = {{"transport/other-potentials", "η against Enskog, φ = 0.5",
                  "At φ = 0.5 the viscosity is {measured}, and Enskog's is {expected}."},
                 {"transport/other-potentials", "κ against Enskog, φ = 0.5",
                  "The conductivities are {measured} and {expected}."}}},

    {"mixtures", NULL,
     "A mixture has the structure of its pair potentials, whatever its masses, and each species "
     "has the same temperature.",
     STANDING_CONFIRMED,
     .topic = "Mixtures",
     .plot = "two-species",
     .evidence = {CHECKS("mixtures/equilibrium", "*"), CHECKS("mixtures/equipartition", "*")},
     .numbers = {{"mixtures/equilibrium", "p against Monte Carlo, exact engine, masses 1 and 4",
                  "With masses 1 and 4, p is {measured}, and in Monte Carlo {expected}."},
                 {"mixtures/equipartition", "kT of B, mass ratio 3, exact*",
                  "In a mixture at kT = {expected} with a mass ratio of 3, the second species has "
                  "{measured}."}}},

    {"mixture-transport", NULL,
     "Kinetic theory gives the diffusion of each species of a gas, and the speed of sound in a "
     "liquid mixture.",
     STANDING_CONFIRMED,
     .plot = "tracer-diffusion",
     .evidence = {CHECKS("mixtures/transport", "*")},
     .numbers = {{"mixtures/transport", "ζ of B against Enskog, mass ratio 4, *",
                  "At a mass ratio of 4 the second species has ζ = {measured}, against Enskog's "
                  "{expected}."},
                 {"mixtures/transport", "c against the theory, mass ratio 10, *",
                  "At a ratio of 10, sound has the speed {measured}, against {expected}."}}},

    {"demixing", NULL,
     "Species that repel each other strongly separate into Monte Carlo's phases, with an interface "
     "that obeys Laplace's law.",
     STANDING_CONFIRMED,
     .plot = "layers",
     .evidence = {CHECKS("mixtures/demixing", "*")},
     .numbers = {{"mixtures/demixing", "the minority's share in each phase against*",
                  "The minority's share in a phase is {measured}, and in Monte Carlo {expected}."},
                 {"mixtures/demixing", "γ of a flat interface against Laplace's*",
                  "A flat interface has the tension {measured}, and a drop {expected}."}}},

    {"chains", NULL,
     "Bonds can be collisions too: chains have the size that their potentials give, alone and in "
     "a melt.",
     STANDING_CONFIRMED,
     .topic = "Polymers",
     .plot = "end-to-end",
     .evidence = {CHECKS("polymers/ideal-chain", "*"), CHECKS("polymers/melt", "*")},
     .numbers = {{"polymers/ideal-chain", "Rg², 8 monomers, exact*",
                  "An ideal chain of 8 monomers has a square radius of gyration of {measured}, "
                  "against the exact {expected}."},
                 {"polymers/melt", "Rg² against LAMMPS, fast*",
                  "In a melt, chains of 20 monomers have {measured}, and by molecular dynamics "
                  "{expected}."}}},

    {"swelling", NULL,
     "A chain swells in a good solvent, with an exponent above the 1/2 of a random walk.",
     STANDING_CONFIRMED,
     "The chains are too short to test Flory's limit of 0.588.",
     .plot = "size",
     .evidence = {CHECKS("polymers/swelling", "*")},
     .numbers = {{"polymers/swelling", "exponent from * solvent of monomers",
                  "In a solvent of its own monomers the exponent is {measured}."}}},

    {"zimm", NULL,
     "The solvent carries hydrodynamic interactions along a chain, which diffuses as Kirkwood's "
     "formula says.",
     STANDING_CONFIRMED,
     .plot = "diffusion",
     .evidence = {CHECKS("polymers/zimm", "*")},
     .numbers = {{"polymers/zimm", "D against Kirkwood, 8 monomers",
                  "A chain of 8 monomers has a diffusion coefficient of {measured}, against "
                  "Kirkwood's {expected}."}}},

    {"shear", NULL,
     "Steady shear with no walls gives the viscosity of the fluid at rest.",
     STANDING_CONFIRMED,
     .topic = "Flows",
     .plot = "viscosity",
     .evidence = {CHECKS("flows/lees-edwards", "*")},
     .numbers = {{"flows/lees-edwards", "η against that at rest, G = 0.2",
                  "At a shear rate of 0.2, η is {measured}, and at rest {expected}."}}},

    {"obstacles", NULL,
     "Beside solids the fluid is in equilibrium at rest, and follows Stokes's equations in a slow "
     "flow: through a pipe, past cylinders, and round a bead in a slit.",
     STANDING_CONFIRMED,
     "The flows allow for a small slip at the surface.",
     .plot = "flow",
     .evidence = {CHECKS("flows/cylinders", "*"), CHECKS("flows/pipe", "*"),
                  CHECKS("flows/bead-in-channel", "*"), CHECKS("flows/at-rest", "*")},
     .numbers = {{"flows/pipe", "η from the curvature against the bulk's*",
                  "The profile in a pipe gives η = {measured}, and the bulk fluid has {expected}."},
                 {"flows/bead-in-channel", "mobility against Faxén's, *",
                  "In a slit a bead has {measured} of its free mobility, against Faxén's "
                  "{expected}."}}},

    {"shock", NULL,
     "A shock has the Rankine–Hugoniot speed and jumps of the fluid's own equation of state.",
     STANDING_CONFIRMED,
     .plot = "fronts",
     .evidence = {CHECKS("flows/shock", "*")},
     .numbers = {{"flows/shock", "the shock's speed, *",
                  "A shock travels at {measured}, against the predicted {expected}."},
                 {"flows/shock", "the jump in density, *",
                  "It raises the density by a factor of {measured}, against {expected}."}}},

    {0},
};
/* clang-format on */
