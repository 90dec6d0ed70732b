/* Misprints and omissions, which reading the paper is enough to show. */
#include "validate/paper/paper.h"

const paper_erratum paper_errata[] = {
    {"I A",
     "The count of collisions per particle per step, χφδt, lacks a large factor. For SHSD it is "
     "72x₂χφδt/√π, over ten times as many at φ = χ = 1.",
     "algorithm/collision-rate"},
    {"I A",
     "Algorithm 1 should draw its number of trials from a Poisson law. Rounding the mean leaves a "
     "bias that stays as δt falls, until a cell has less than one trial a step.",
     "algorithm/poisson-process"},
    {"I A",
     "Algorithm 1 bounds the relative speed before a cell's collisions, which can break the bound. "
     "It must then be raised.",
     NULL},
    {"I A",
     "Algorithm 1 never says which list is L₂: it is that of all 27 cells. A periodic "
     "box needs three cells a side, or pairs count twice.",
     NULL},
    {"II", "The hard-sphere kernel lacks the new velocity: it is δ(v′ − v − 2vₙr̂).",
     "algorithm/conservation"},
    {"II A 1",
     "The hierarchy lacks the collisions among the s particles themselves, which matter from s = 2 "
     "on. They are what gives g(r) its core at low density.",
     "structure/low-density"},
    {"II A 2", "In the formulas for η/η₀ and κ/κ₀, η_B stands for η_B/η₀.", "transport/green-kubo"},
    {"III A", "The dimensionless step is δt = Δt √(kT/m) / D.", NULL},
    {"III A",
     "The width of the channel, the force and the time step of the Poiseuille flows are not given. "
     "The viscosity of a dense fluid should not depend on them.",
     "transport/poiseuille"},
    {"III B", "The thermal speed c₀ is √(kT/m), and not kT/m.", NULL},
    {"III B",
     "In the one-dimensional fluctuating equations, η₀ must be the longitudinal viscosity "
     "4η/3 + η_B, and κ₀ the conductivity κ. They are not the units that bear those names.",
     "fluctuations/spectrum-matrix"},
    {"III B",
     "Figure 4 gives kD ≈ 0.070, which is no wave of a box 300 D long. The nearest has 0.063.",
     NULL},
    {"III B",
     "Averaging in cells of 5 D mixes shorter waves into Figure 5: at kD = 0.5 the wave itself has "
     "only 57% of the weight. Sums over the particles avoid that.",
     "fluctuations/spectrum-matrix"},
    {"III C",
     "The viscous time 4ρR_H²/3η is 4.81 φ/η in units of D, m and kT, for R_H = 1.375 D. The "
     "paper's 6φ/3πη is that of a radius D/2.",
     NULL},
    {"III C",
     "The mass of the neutrally buoyant bead is not given. It is taken here as 4πρR_H³/3, with the "
     "same R_H.",
     NULL},
    {0},
};
