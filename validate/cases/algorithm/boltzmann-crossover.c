/* In the Consistent Boltzmann Algorithm long waves follow the compressibility, and short ones are
 * nearly ideal. One might blame the cell for the change. But the same gas on finer, well-filled
 * cells changes at about the same wavelength, which is a few diameters of its spheres.
 *
 * Small cells can be well filled only if a particle stands for less than a molecule. So the
 * diameter of the displacement is set here apart from chi. */
#include "validate/cases/case.h"

static const double diameters[] = {0.75, 1.5, 3}; /* in cells */

/* p - 1 is four times this, to first order. The rest are in diameters. */
static const double PACKING = 0.09, SIDE = 4, STEP = 0.1;
static const double RISE_ENDS = 3.3;
#define LARGEST_WAVENUMBER 6.5

/* Between S(0), which is near 0.6, and 1. */
static const double HALFWAY = 0.8;

FIGURE(BY_DIAMETER, "by-diameter",
       "The structure factor of one gas on three grids. It rises at about the same wavenumber in "
       "units of the spheres' diameter σ; only the last tenth of the rise depends on the cell.",
       "k σ", "S(k)", .x_range = {0, LARGEST_WAVENUMBER}, .y_range = {0.5, 1.05});
FIGURE(BY_CELL, "by-cell",
       "The structure factor of one gas on three grids, against the wavenumber in units of the "
       "cell.",
       "k × side of a cell", "S(k)", .logarithmic = LOG_X, .y_range = {0.5, 1.05});

static double occupancy(const vcase *c)
{
    return by_tier(c, 5, 20, 20);
}

/* Against the wavenumber in cells. */
static curve structure_factor_at(vcase *c, double diameter)
{
    double phi = M_PI / 6 * occupancy(c), side = SIDE * diameter;
    shsd_options state = {.phi = phi,
                          .chi = PACKING / (phi * diameter),
                          .box = vec_of(side, side, side),
                          .engine = ENGINE_GRID,
                          .displacement = true,
                          .displacement_diameter = diameter,
                          .dt = STEP * diameter,
                          .sample_every = diameter};
    measure_waves(&state, LARGEST_WAVENUMBER / diameter, 0.4 / diameter);
    fluid gas =
        sample_dynamics(c, (fluid_run){state, .time = by_tier(c, 512, 1280, 12800) * diameter,
                                       .warmup = 10 * diameter});
    return structure_factor_of(c, &gas);
}

/* In cells: where a line through the rise reaches halfway. */
static trace crossover_wavelength(vcase *c, curve s, double diameter)
{
    trace line[2];
    fit_powers(c, curve_between(s, 0, RISE_ENDS / diameter), NULL, (const double[]){0, 1}, 2, line);
    return trace_scale(2 * M_PI, trace_ratio(line[1], trace_sub(exactly(HALFWAY), line[0])));
}

static void judge_finest_grid(vcase *c, curve s, double diameter)
{
    expect_below(c, text(c, "S at a wavelength of %g σ, or %g cells", SIDE, SIDE * diameter),
                 s.y[0], exactly(HALFWAY));
    trace mean;
    fit_powers(c, curve_between(s, RISE_ENDS / diameter, INFINITY), NULL, (const double[]){0}, 1,
               &mean);
    expect_above(
        c, text(c, "mean S at wavelengths of 1 to 2 σ, or %g to %g cells", diameter, 2 * diameter),
        mean, exactly(HALFWAY));
}

CASE(algorithm_boltzmann_crossover, "algorithm/boltzmann-crossover",
     "The wavelength below which the Consistent Boltzmann Algorithm's density fluctuations are "
     "nearly ideal follows the diameter of its spheres, and not the cell.")
{
    note(c,
         "Spheres of diameter σ at a packing fraction of %g, in a box of %g σ with a step of %g σ, "
         "and with %g particles in a cell. The crossover is where S(k) reaches %g. Its exponent "
         "in σ, at a fixed cell, would be 0 if it followed the cell and 1 if it followed σ.",
         PACKING, SIDE, STEP, occupancy(c), HALFWAY);
    trace before = exactly(0);
    for (int k = 0; k < COUNT(diameters); k++) {
        double diameter = diameters[k];
        curve s = structure_factor_at(c, diameter);
        trace crossover = crossover_wavelength(c, s, diameter);
        note(c, "With σ = %g cells, the crossover is at a wavelength of %s σ.", diameter,
             with_error(c, trace_scale(1 / diameter, crossover)));
        if (k + 1 == COUNT(diameters)) {
            expect_above(c,
                         text(c, "exponent of the crossover, from σ = %g to %g cells",
                              diameters[k - 1], diameter),
                         trace_scale(1 / log(diameter / diameters[k - 1]),
                                     trace_log(trace_ratio(crossover, before))),
                         exactly(0.5));
            judge_finest_grid(c, s, diameter);
        }
        before = crossover;

        pen p = POINTS(text(c, "σ = %g cells", diameter), k + 1);
        draw_curve(c, &BY_CELL, p, s);
        for (size_t i = 0; i < s.count; i++)
            draw_point(c, &BY_DIAMETER, p, s.x[i] * diameter, s.y[i]);
    }
    draw_level(c, &BY_DIAMETER, DASHED("the paper: 1", 0), 1, 0, LARGEST_WAVENUMBER);
}
