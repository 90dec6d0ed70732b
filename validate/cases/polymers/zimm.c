/* Each monomer drags the solvent along, and so the other monomers. Kirkwood's formula adds that to
 * Rouse's zeta / M, where zeta is the diffusion of one particle:
 *
 *   D = zeta / M + 1 / (6 pi eta R_H). */
#include "validate/cases/common/fluid_values.h"

/* Its Schmidt number is about 20, so the flow settles before a monomer has moved far. */
static const shsd_options SOLVENT = {.phi = 1, .chi = 2};

/* The formula is an upper bound, which long chains miss by 3.5% (Liu and Duenweg, J. Chem. Phys.
 * 118, 8061). A finite Schmidt number takes up to 1/Sc more from its second term. */
static const double KIRKWOOD_TOLERANCE = 0.05;

/* The slope of the mean square displacement is read after so many decay times of the box's slowest
 * shear wave. It is then under 0.5% above its limit. */
static const double SETTLED = 3;

FIGURE(DIFFUSION, "diffusion", "The diffusion of a chain, corrected for the box.", "monomers", "D",
       "less Kirkwood (%)", percent_off, .logarithmic = LOG_X | LOG_Y);

static const struct {
    int monomers;
    double side, time; /* at the standard tier */
} chains[] = {{4, 5.5, 24e3}, {8, 6.5, 24e3}, {16, 8.5, 28e3}};

/* Of an unbounded fluid. */
static trace solvent_diffusion(vcase *c, trace viscosity)
{
    double density = 6 * SOLVENT.phi / M_PI;
    trace in_box = reference_value(c, &SOLVENT, "diffusion");
    return trace_shift(in_box,
                       shsd_diffusion_box_correction(density, trace_mean(viscosity),
                                                     trace_mean(in_box), reference_side(&SOLVENT)));
}

/* Averaged over directions, Oseen's tensor in a periodic cube is (1/r - 2.837/L + 2 pi r^2/3 L^3)
 * over 6 pi eta (Hasimoto), and the mean of r^2 over a chain's pairs is 2 Rg^2. */
static trace unbounded_diffusion(vcase *c, const fluid *f, double viscosity)
{
    double side = f->side.x, decay = viscosity / f->density * pow(2 * M_PI / side, 2);
    curve slopes =
        curve_between(result_curve_of(c, f, "chain_diffusion_by_lag"), SETTLED / decay, INFINITY);
    trace in_box = slopes.count ? slopes.y[0] : exactly(NAN);
    double of_a_point =
        shsd_diffusion_box_correction(f->density, viscosity, trace_mean(in_box), side);
    return trace_mix(1, trace_shift(in_box, of_a_point), -2 / (9 * viscosity * pow(side, 3)),
                     result(c, f, "gyration_radius_squared"));
}

static void judge(vcase *c, int monomers, double side, double time)
{
    fluid_run run = {SOLVENT, .time = time, .warmup = 100};
    run.options.box = vec_of(side, side, side);
    run.options.chains = 1;
    run.options.chain_length = (uint64_t)monomers;
    also_measure(&run.options, "chains");
    fluid f = sample_dynamics(c, run);

    trace viscosity = reference_value(c, &SOLVENT, "shear_viscosity");
    trace measured = unbounded_diffusion(c, &f, trace_mean(viscosity));
    trace rouse = trace_scale(1.0 / monomers, solvent_diffusion(c, viscosity));
    trace drag = trace_product(viscosity, result(c, &f, "hydrodynamic_radius"));
    trace kirkwood = trace_add(rouse, trace_ratio(exactly(1 / (6 * M_PI)), drag));
    expect_equal(
        c, text(c, "D against Kirkwood, %d monomers", monomers), measured, kirkwood,
        WITHIN(.resolution = by_tier(c, 0.2, 0.05, 0.02), .model = KIRKWOOD_TOLERANCE,
               .reason =
                   "the formula takes the chain to be rigid, and the flow to settle at once"));
    expect_above(c, text(c, "D against Rouse's, %d monomers", monomers), measured, rouse);
    draw_point_against(c, &DIFFUSION, POINTS("SHSD", 1), monomers, measured, kirkwood);
    draw_point(c, &DIFFUSION, LINE("Kirkwood", 1), monomers, kirkwood);
    draw_point(c, &DIFFUSION, DASHED("Rouse", 0), monomers, rouse);
}

CASE(polymers_zimm, "polymers/zimm",
     "A chain diffuses as Kirkwood's formula says, with hydrodynamic interactions, and faster than "
     "Rouse's model allows.")
{
    note(c, "One chain with K = 4 and R0 = 0 in a solvent of its own monomers, at φ = 1 and χ = 2, "
            "by the fast engine at its "
            "default step. The viscosity and the diffusion of a monomer are the solvent's "
            "reference values, and R_H is the run's.");
    for (int k = 0; k < (at_tier(c, TIER_QUICK) ? 2 : COUNT(chains)); k++)
        judge(c, chains[k].monomers, chains[k].side, by_tier(c, 0.08, 1, 8) * chains[k].time);
}
