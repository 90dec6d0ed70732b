/* Section IV: the conclusions. */
#include "validate/paper/claims.h"

/* clang-format off */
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
     "Over a wide range of compressibilities, SHSD is several times faster than event-driven hard "
     "spheres.",
     .plot = "spheres",
     .evidence = {CHECKS("algorithm/cost", "*")},
     .timed = {{"hard spheres over Algorithm 1, *", STANDING_CONFIRMED,
                "Several times is taken as more than twice."},
               {"hard spheres over the fast engine, *", STANDING_CORRECTED,
                "SHSD is, by the fast engine. Algorithm 1 is not, and can be slower than the "
                "event-driven engine of this program; the paper's own may have been slower."}}},

    {"cost-against-dpd", "IV",
     "SHSD has a computational complexity similar to that of dissipative particle dynamics (DPD).",
     .evidence = {CHECKS("algorithm/cost", "*")},
     .timed = {{"Algorithm 1 over DPD, *", STANDING_CONFIRMED,
                "Similar is taken as within a factor of 5 in cost, at the same density and "
                "compressibility."}}},

    {0},
};
/* clang-format on */
