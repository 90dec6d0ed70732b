/* Section IV: the conclusions. */
#include "validate/paper/claims.h"

/* clang-format off */
static const char TIMING[] = "This is a timing, which no verdict judges. The figures are given by "
                             "“shsd bench”, and in the manual's page on speed.";

const paper_claim outlook_claims[] = {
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
