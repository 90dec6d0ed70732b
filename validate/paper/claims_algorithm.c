/* Section I: the collision algorithms. */
#include "validate/paper/claims.h"

/* clang-format off */
static const char TIMING[] = "This is a timing, which no verdict judges. The figures are given by "
                             "“shsd bench”, and in the manual's page on speed.";

const paper_claim algorithm_claims[] = {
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

    {0},
};
/* clang-format on */
