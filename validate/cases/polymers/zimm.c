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

FIGURE(DIFFUSION, "diffusion",
       "The diffusion coefficient of a chain against its length, corrected for the box. Kirkwood's "
       "formula has hydrodynamic interactions, and Rouse's has none.",
       "monomers", "diffusion coefficient × t₀ / D²", "gap (%)", percent_off,
       .logarithmic = LOG_X | LOG_Y, .x_range = {3, 21});

static const struct {
    int monomers;
    double side, time; /* at the standard tier */
} chains[] = {{4, 5.5, 40e3}, {8, 6.5, 40e3}, {16, 8.5, 56e3}};

/* Of one particle in a cube of that side, which may be infinite. */
static trace solvent_diffusion(vcase *c, double viscosity, double side)
{
    trace known = reference_value(c, &SOLVENT, "diffusion");
    double of_unit_box =
        shsd_diffusion_box_correction(6 * SOLVENT.phi / M_PI, viscosity, trace_mean(known), 1);
    return trace_shift(known, of_unit_box * (1 / reference_side(&SOLVENT) - 1 / side));
}

static trace chain_diffusion(vcase *c, const fluid *f, double viscosity)
{
    double decay = viscosity / f->density * pow(2 * M_PI / f->side.x, 2);
    curve slopes =
        curve_between(result_curve_of(c, f, "chain_diffusion_by_lag"), SETTLED / decay, INFINITY);
    return slopes.count ? slopes.y[0] : exactly(NAN);
}

/* Averaged over directions, Oseen's tensor in a periodic cube is (1/r - 2.837/L + 2 pi r^2/3 L^3)
 * over 6 pi eta (Hasimoto), and the mean of r^2 over a chain's pairs is 2 Rg^2. */
static trace without_box(vcase *c, const fluid *f, double viscosity, trace in_box)
{
    double side = f->side.x;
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
    double eta = trace_mean(viscosity);
    trace in_box = chain_diffusion(c, &f, eta), measured = without_box(c, &f, eta, in_box);
    trace rouse = trace_scale(1.0 / monomers, solvent_diffusion(c, eta, INFINITY));
    trace drag = trace_product(viscosity, result(c, &f, "hydrodynamic_radius"));
    trace kirkwood = trace_add(rouse, trace_ratio(exactly(1 / (6 * M_PI)), drag));
    expect_equal(
        c, text(c, "D against Kirkwood, %d monomers", monomers), measured, kirkwood,
        WITHIN(.resolution = by_tier(c, 0.2, 0.05, 0.02), .model = KIRKWOOD_TOLERANCE,
               .reason =
                   "the formula takes the chain to be rigid, and the flow to settle at once"));

    /* The correction for the box assumes hydrodynamics, so Rouse's model is judged without it. */
    if (monomers > chains[0].monomers)
        expect_above(c, text(c, "D in the box against Rouse's, %d monomers", monomers), in_box,
                     trace_scale(1.0 / monomers, solvent_diffusion(c, eta, side)));
    draw_point_against(c, &DIFFUSION, POINTS("SHSD", 1), monomers, measured, kirkwood);
    draw_point(c, &DIFFUSION, LINE("Kirkwood", 1), monomers, kirkwood);
    draw_point(c, &DIFFUSION, DASHED("Rouse", 0), monomers, rouse);
}

CASE(polymers_zimm, "polymers/zimm",
     "A chain diffuses as Kirkwood's formula says, with hydrodynamic interactions, and faster than "
     "Rouse's model allows.")
{
    note(c, "One chain with bonds of stiffness 4 and no length at rest, in a solvent of its own "
            "monomers, at φ = 1 and χ = 2, by the fast engine at its default step. The viscosity "
            "and the diffusion of a monomer are the solvent's reference values, and the chain's "
            "hydrodynamic radius R_H is measured in the run.");
    for (int k = 0; k < (at_tier(c, TIER_QUICK) ? 2 : COUNT(chains)); k++)
        judge(c, chains[k].monomers, chains[k].side, by_tier(c, 0.06, 1, 7) * chains[k].time);
}
