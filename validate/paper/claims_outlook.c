/* Section IV: the conclusions. */
#include "validate/paper/claims.h"

/* clang-format off */
const paper_claim outlook_claims[] = {
    {"schmidt", "IV",
     "Near φ = χ = 1 the fluid is far from a liquid: S(0) is above 0.1, and the Schmidt number "
     "below 10. A larger χ brings it nearer.",
     STANDING_CONFIRMED,
     .topic = "The paper's conclusions",
     .plot = "schmidt",
     .evidence = {DECISIVE("transport/schmidt", "Sc at χ = 1"),
                  DECISIVE("transport/schmidt", "*")},
     .numbers = {{"transport/schmidt", "S(0) at χ = 1",
                  "At φ = χ = 1, S(0) is {measured}."},
                 {"transport/schmidt", "Sc at χ = 1",
                  "The Schmidt number is {measured}."}}},

    {"mixed-kernel", "IV",
     "Added Maxwell collisions change the viscosity and leave the compressibility alone.",
     STANDING_CONFIRMED,
     .plot = "mixed-kernel",
     .evidence = {CHECKS("transport/mixed-kernel", "*")},
     .numbers = {{"transport/mixed-kernel", "p with and without them",
                  "With them p is {measured}, and without {expected}."},
                 {"transport/mixed-kernel", "η without them over η with them",
                  "Without them the viscosity is only {measured} of that with them."}}},

    {"cost-against-dense-fluids", "IV",
     "Over a wide range of compressibilities, SHSD is several times faster than event-driven hard "
     "spheres.",
     .plot = "spheres",
     .evidence = {CHECKS("algorithm/cost", "*")},
     .timed = {{"hard spheres over Algorithm 1, *", STANDING_CONFIRMED,
                "Several times is taken as more than twice."},
               {"hard spheres over the fast engine, *", STANDING_CORRECTED,
                "SHSD is, by the fast engine. Algorithm 1 is not, and can be slower than the "
                "event-driven engine of this program; the paper's own may have been slower."}},
     .numbers = {{"algorithm/cost", "hard spheres over Algorithm 1, S(0) = 0.15*",
                  "At S(0) = 0.15, hard spheres cost {measured} times as much as Algorithm 1."},
                 {"algorithm/cost", "hard spheres over the fast engine, S(0) = 0.15*",
                  "They cost {measured} times as much as the fast engine."}}},

    {"cost-against-dpd", "IV",
     "SHSD has a computational complexity similar to that of dissipative particle dynamics (DPD).",
     .evidence = {CHECKS("algorithm/cost", "*")},
     .timed = {{"Algorithm 1 over DPD, *", STANDING_CONFIRMED,
                "Similar is taken as within a factor of 5 in cost, at the same density and "
                "compressibility."}},
     .numbers = {{"algorithm/cost", "Algorithm 1 over DPD, *",
                  "Algorithm 1 costs {measured} times as much as a plain DPD program."},
                 {"algorithm/cost", "the fast engine over DPD, *",
                  "For the fast engine the factor is {measured}."}}},

    {0},
};
/* clang-format on */
