/* The Consistent Boltzmann Algorithm moves a colliding pair apart, which gives it the second virial
 * coefficient of hard spheres. The paper says that its density still fluctuates as in an ideal
 * gas. That holds for short waves. But long waves are sound and heat, which know only the
 * equation of state, and there S(k) falls to about 1 / (p + phi dp/dphi). */
#include "validate/cases/common/compressibility.h"

static const double LONG_WAVES = 1.5, CELL_WAVES = 2 * M_PI;

FIGURE(WAVES, "structure-factor",
       "The structure factor in the Consistent Boltzmann Algorithm. Short waves have an ideal "
       "gas's S = 1, and long ones nearly the value that the pressure gives. The residuals are "
       "from the nearer of those lines.",
       "k D", "S(k)", "residual", trace_sub);

static fluid_run gas_in(vcase *c, double side, double time)
{
    shsd_options state = {.phi = 1,
                          .chi = 0.2,
                          .box = vec_of(side, side, side),
                          .engine = ENGINE_GRID,
                          .displacement = true,
                          .dt = 0.1};
    return (fluid_run){state, .time = lengthened(c, time)};
}

static fluid sample_waves(vcase *c, fluid_run run, double max_wavenumber, double shell_width)
{
    measure_waves(&run.options, max_wavenumber, shell_width);
    run.options.sample_every = 0.5;
    return sample_dynamics(c, run);
}

/* Spheres of diameter sqrt(chi) have p - 1 = 4 phi chi^(3/2). The algorithm has it only if they are
 * small beside a cell and the step is short, so this is tried on a gas of its own. */
static void judge_second_virial(vcase *c)
{
    fluid_run run = gas_in(c, 3, 400);
    run.options.phi = 20;
    run.options.chi = 0.01;
    run.options.dt = 0.01;
    fluid fine = sample_dynamics(c, run);
    expect_equal(c, "p − 1 against 4φχ^(3/2), at φ = 20, χ = 0.01 and δt = 0.01",
                 trace_shift(pressure_of(c, &fine), -1), exactly(4 * fine.phi * pow(0.01, 1.5)),
                 WITHIN(.resolution = sharpened(c, 0.05), .model = CBA_PRESSURE_TOLERANCE,
                        .reason = "the cell and the step are not quite negligible"));
}

CASE(algorithm_consistent_boltzmann, "algorithm/consistent-boltzmann",
     "The Consistent Boltzmann Algorithm has a non-ideal pressure. Its density fluctuations are "
     "ideal only at short waves, and at long waves roughly follow its compressibility.")
{
    note(c, "The grid engine with displacement at φ = 1, χ = 0.2 and δt = 0.1. Long waves come "
            "from a box of 16 D, and S(0) from a parabola in k² through 1/S(k) for kD ≤ 1.5. Short "
            "waves come from a box of 6 D, and the slope of the pressure from 0.8 φ and 1.2 φ.");
    note(c, "The paper asserts S(k) = 1. That is rejected at long waves. S(0) lies a little below "
            "the value that the pressure gives, so it is held to a reference value.");
    fluid large = sample_waves(c, gas_in(c, 16, 1500), LONG_WAVES, 0.1);
    fluid small = sample_waves(c, gas_in(c, 6, 1500), 8, 0.5);
    curve long_waves = structure_factor_of(c, &large);
    curve short_waves = curve_between(structure_factor_of(c, &small), LONG_WAVES, INFINITY);
    trace s0 = s0_from_fluctuations(c, &large, long_waves);
    trace slope = s0_from_pressure(c, sample_dynamics, gas_in(c, 16, 50));

    expect_above(c, "p is above the ideal gas's", pressure_of(c, &large), exactly(1));
    judge_second_virial(c);
    expect_below(c, "S(k → 0) is well below the paper's 1", s0, exactly(0.8));
    report_gap(c, "S(k → 0) against 1/(p + φ dp/dφ)", s0, slope,
               "without detailed balance, and at so long a step, nothing makes the two equal");
    expect_equal(c, "S(k → 0) against its reference value", s0,
                 published(CBA_S0.value, CBA_S0.error),
                 WITHIN(.resolution = by_tier(c, 0.115, 0.06, 0.045)));
    expect_equal(c, "p against its reference value", pressure_of(c, &large),
                 published(CBA_PRESSURE.value, CBA_PRESSURE.error), WITHIN(.resolution = 0.001));
    curve in_cell = curve_between(short_waves, CELL_WAVES, INFINITY);
    curve ideal = curve_level(c, in_cell, 1);
    expect_curve(c, "S(k) against 1, for waves shorter than a cell", in_cell, ideal,
                 WITHIN(.resolution = sharpened(c, 0.02), .model = CBA_SHORT_WAVE_TOLERANCE,
                        .reason = "displacements leave some structure at one diameter"));

    draw_curve(c, &WAVES, POINTS("box of 16 D", 1), long_waves);
    draw_curve(c, &WAVES, POINTS("box of 6 D", 2), short_waves);
    draw_point_against(c, &WAVES, OPEN("S(k → 0)", 3), 0, s0, slope);
    draw_residuals(c, &WAVES, POINTS(NULL, 2), in_cell, ideal);
    draw_level(c, &WAVES, LINE("1/(p + φ dp/dφ)", 0), trace_mean(slope), 0, 8);
    draw_level(c, &WAVES, DASHED("the paper: 1", 0), 1, 0, 8);
}
