/* What a reader must know before the results. */
#include "validate/paper/paper.h"

static const definition glossary[] = {
    {"D, m, kT", "The diameter and mass of a particle, and the thermal energy. They are the units, "
                 "so that of time is t₀ = D√(m/kT), and that of viscosity η₀ = √(m kT)/D²."},
    {"φ, n", "The volume fraction πnD³/6, which can exceed 1, and the number density."},
    {"χ", "The factor that sets how often overlapping particles collide."},
    {"δt", "The time step, in units of t₀."},
    {"p", "The compressibility factor PV/NkT, which is 1 in an ideal gas."},
    {"Γ", "The collisions of one particle in unit time."},
    {"g(r), S(k)", "The pair correlation function and the static structure factor."},
    {"C(t)", "The velocity autocorrelation function."},
    {"η, η_B, η_L", "The shear, bulk and longitudinal viscosities."},
    {"κ, ζ", "The thermal conductivity and the coefficient of self-diffusion."},
    {"c_s", "The adiabatic speed of sound."},
    {"A, R_H", "The distance at which a particle hits a bead, and the hydrodynamic radius."},
    {"Rg", "The radius of gyration of a chain."},
    {"t_visc", "The viscous time of a bead, 4ρA²/3η, where ρ is the fluid's mass density."},
    {"linear core", "The pair potential u(r) = 3χ kT (1 − r/D), which is zero beyond D."},
    {"MC", "Metropolis Monte Carlo of a pair potential. It shares no physics code with the "
           "simulator."},
    {"HNC", "The hypernetted chain: an integral equation that approximates g(r) for a potential."},
    {"Enskog",
     "The kinetic theory of a dense fluid, which gives transport coefficients from g(r)."},
    {"LLNS", "The Landau–Lifshitz Navier–Stokes equations: hydrodynamics with thermal noise."},
    {"DSMC",
     "Direct simulation Monte Carlo, in which random pairs collide within cells of a grid."},
    {"I-DSMC", "Isotropic DSMC, in which pairs collide if they are within D. Its kernel gives "
               "the rate: the traditional and Maxwell kernels make ideal gases, and a third makes "
               "SHSD."},
    {"DPD", "Dissipative particle dynamics: soft forces, with friction and noise between pairs."},
    {"LAMMPS", "Values from that program's molecular dynamics of the same potential."},
    {"engines", "Four ways to advance the fluid. Fast is the default, reference is the paper's "
                "Algorithm 1, exact has no time step, and grid is DSMC."},
    {"reference value", "A value from a long run of this program at other seeds. It guards against "
                        "a change, where no theory is sharp enough."},
    {"tier", "The length of the runs: quick, standard or paper."},
    {0},
};

static const definition groups[] = {
    {"structure", "Structure and thermodynamics"},
    {"algorithm", "The algorithms"},
    {"transport", "Transport"},
    {"fluctuations", "Fluctuations"},
    {"bead", "A suspended bead"},
    {"mixtures", "Beyond the paper: mixtures"},
    {"polymers", "Beyond the paper: polymers"},
    {"flows", "Beyond the paper: flows"},
    {"reference", "What the program prints, against plainer ways to the same numbers"},
    {0},
};

const report_guide validation_guide = {
    "In Stochastic Hard-Sphere Dynamics (SHSD) particles fly freely, and those that overlap and "
    "approach each other collide at random, as hard spheres would. Donev, Alder and Garcia "
    "(arXiv:0908.0510) claim that this gives the structure of a liquid with a soft repulsion, "
    "the linear core, and correct hydrodynamics. This report tests those claims, and the program "
    "shsd with them. Each case runs simulations and compares them with Monte Carlo, with theory "
    "or with a known value, by checks that were fixed before this run. Throughout, φ is the "
    "volume fraction, χ sets how often particles collide, and p is PV/NkT.",
    glossary, groups};
