/* Section I: the collision algorithms. */
#include "validate/paper/claims.h"

/* clang-format off */
const paper_claim algorithm_claims[] = {
    {"grid-artifacts", "I",
     "At a short mean free path traditional DSMC is not isotropic, nor Galilean invariant unless "
     "its grid is shifted.",
     STANDING_CONFIRMED,
     "The anisotropy is sought in the directions of collisions, since an ideal gas has no mean "
     "collisional stress.",
     .topic = "The collision algorithms",
     .plot = "boost",
     .evidence = {DECISIVE("algorithm/grid-artifacts", "C(0.2) is lower when moving*"),
                  CHECKS("algorithm/grid-artifacts", "*")},
     .numbers = {{"algorithm/grid-artifacts", "C(0.2) is lower when moving*",
                  "On a fixed grid the velocity autocorrelation at t = 0.2 is {measured} in a "
                  "moving gas, and {expected} at rest."},
                 {"algorithm/grid-artifacts", "that harmonic, * fixed grid",
                  "The directions of collisions have a cubic harmonic of {measured}, where an "
                  "isotropic gas has none."}}},

    {"grid-free", "I",
     "Colliding every pair within a diameter, whatever its cells, makes I-DSMC isotropic and "
     "Galilean invariant.",
     STANDING_CONFIRMED, "It is tested on SHSD, by the paper's Algorithm 1.",
     .plot = "stress",
     .evidence = {CHECKS("algorithm/isotropy", "*, reference, *"),
                  CHECKS("algorithm/galilean-invariance", "*, reference engine")},
     .numbers = {{"algorithm/isotropy", "stress xx over p − 1, reference, *",
                  "The collisional stress along an axis is {measured} of its mean over the "
                  "three."},
                 {"algorithm/galilean-invariance", "p, reference engine",
                  "A moving fluid has p = {measured}, and one at rest {expected}."}}},

    {"ideal-gas", "I",
     "With the traditional or the Maxwell kernel, I-DSMC is an ideal gas with no structure.",
     STANDING_CONFIRMED,
     .plot = "pair-correlation",
     .evidence = {CHECKS("algorithm/ideal-gas", "*")},
     .numbers = {{"algorithm/ideal-gas", "p = 1, Maxwell",
                  "With the Maxwell kernel p is {measured}."},
                 {"algorithm/ideal-gas", "p = 1, traditional",
                  "With the traditional one it is {measured}."},
                 {"algorithm/ideal-gas", "g = 1, traditional",
                  "There, in the bin that fits worst, g(r) is {measured}."}}},

    {"dilute-gas", "I",
     "The ideal kernels collide at χ times the Boltzmann rate, so χ = (Dₘ/D)² gives the transport "
     "of a gas of hard spheres of diameter Dₘ.",
     STANDING_CONFIRMED,
     .plot = "dilute-gas",
     .evidence = {CHECKS("algorithm/dilute-gas", "η against *, I-DSMC"),
                  CHECKS("algorithm/dilute-gas", "*, I-DSMC"),
                  CHECKS("algorithm/collision-rate", "Γ against 24*")},
     .numbers = {{"algorithm/collision-rate", "Γ against 24*, traditional",
                  "The traditional kernel collides at the rate {measured}, against Boltzmann's "
                  "{expected}."},
                 {"algorithm/dilute-gas", "η against *, I-DSMC",
                  "The viscosity of a thin gas is {measured}, and that of hard spheres "
                  "{expected}."}}},

    {"cost-against-dsmc", "I",
     "I-DSMC costs 2 to 4 times as much as traditional DSMC.",
     .plot = "dsmc",
     .evidence = {CHECKS("algorithm/cost", "*")},
     .timed = {{"Algorithm 1 over DSMC, 20 to a cell, *", STANDING_CONFIRMED,
                "It is judged with 20 particles in a cell, as is usual in DSMC. The case also "
                "times emptier cells, where the search of 27 of them weighs more and the factor can "
                "pass 4."},
               {"Algorithm 1 over DSMC, 20 to a cell, against 2", STANDING_CORRECTED,
                "With these programs on this machine it costs over 4 times as much, even with 20 "
                "particles in a cell."},
               {"Algorithm 1 over DSMC, 20 to a cell, against 4", STANDING_CORRECTED,
                "With these programs on this machine it costs under twice as much, with 20 "
                "particles in a cell."}},
     .numbers = {{"algorithm/cost", "Algorithm 1 over DSMC, 20 to a cell, *",
                  "The factor is {measured} with 20 particles in a cell."},
                 {"algorithm/cost", "Algorithm 1 over DSMC, 2 to a cell, *",
                  "With 2 it is {measured}."}}},

    {"cost-of-maxwell-kernel", "I",
     "The Maxwell kernel is the most efficient, since it rejects no pair for its velocity.",
     .evidence = {CHECKS("algorithm/cost", "*")},
     .timed = {{"cost over Maxwell's, *, χ = 1, *", STANDING_CONFIRMED,
                "It is judged at φ = χ = 1. The case also times a gas with fewer collisions."}},
     .numbers = {{"algorithm/cost", "cost over Maxwell's, traditional kernel, χ = 1, *",
                  "The traditional kernel costs {measured} times as much."},
                 {"algorithm/cost", "cost over Maxwell's, SHSD kernel, χ = 1, *",
                  "That of SHSD costs {measured} times as much."}}},

    {"random-order", "I A",
     "The cells must be visited in random order, or the fluid is not isotropic.",
     STANDING_CONFIRMED,
     "A fixed order makes the collisional stress larger along its sweep than across it. That is "
     "shown at a long step, with nearly three collisions a particle, and is small even there.",
     .least_tier = TIER_STANDARD,
     .plot = "harm",
     .evidence = {DECISIVE("algorithm/visiting-order", "stress along the sweep*"),
                  CHECKS("algorithm/visiting-order", "the same, random order"),
                  CHECKS("algorithm/visiting-order", "*, reference engine")},
     .numbers = {{"algorithm/visiting-order", "stress along the sweep*",
                  "With a fixed order, at φ = χ = 1 and δt = 0.25, the collisional stress along "
                  "the sweep exceeds that across it by {measured}%."},
                 {"algorithm/visiting-order", "the same, random order",
                  "With a random order the excess is {measured}%."}}},

    {"cost-of-local-bound", "I A",
     "A local bound on the relative speed is more efficient than the global one of traditional "
     "DSMC.",
     .evidence = {CHECKS("algorithm/cost", "*")},
     .timed = {{"global bound over local, SHSD kernel, χ = 1, *", STANDING_CONFIRMED,
                "It is judged for SHSD at φ = χ = 1. The paper says it of the traditional kernel, "
                "which the case also times: that has a quarter of the trials, and little to gain."}},
     .numbers = {{"algorithm/cost", "global bound over local, SHSD kernel, χ = 1, *",
                  "The global bound costs {measured} times as much for SHSD."},
                 {"algorithm/cost", "global bound over local, traditional kernel, χ = 1, *",
                  "For the traditional kernel the factor is {measured}."}}},

    {"time-step", "I A",
     "The fluid depends little on the time step up to δt = 0.25, if a particle has under half a "
     "collision in a step.",
     STANDING_CORRECTED,
     "That holds for a dense fluid, whose collisions keep the step short. A thin one at δt = 0.25 "
     "lacks over a tenth of its collisional pressure. The bias falls as δt², and is under 0.4% of "
     "p at about the paper's own step of 0.025, for φ up to 1 and χ = 1.",
     .plot = "deficit",
     .evidence = {CHECKS("algorithm/long-step", "deficit *, φ = 0.1, *"),
                  CHECKS("algorithm/long-step", "*"),
                  CHECKS("algorithm/time-step", "*"),
                  CHECKS("algorithm/engines-agree", "*")},
     .numbers = {{"algorithm/long-step", "deficit *, φ = 0.1, *",
                  "At φ = 0.1 and δt = 0.25 the collisional pressure is {measured}% too low."},
                 {"algorithm/long-step", "collisions of a particle in a step, φ = 0.1, *",
                  "A particle then has only {measured} collisions in a step."},
                 {"algorithm/time-step", "exponent of the bias between *, φ = 1, χ = 1",
                  "At φ = χ = 1 the bias grows as δt to the power {measured}."}}},

    {0},
};
/* clang-format on */
