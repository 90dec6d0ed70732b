#include "validate/cases/common/compressibility.h"

/* The direct correlation function reaches little beyond D, so 1/S = 1 - n c(k) is a series in k^2
 * that converges quickly, where that of S does not. Up to this wavenumber its first three terms
 * give S(0) to about 0.1%; structure/consistency takes even that out. */
static const double FITTED_WAVENUMBERS = 3;

/* A long step spreads that function over the distance that sound travels in it. */
static const double MOST_WAVENUMBER_TIMES_STEP = 0.75;

/* phi p is nearly quadratic in phi, so a central difference this wide is good to 0.1% too. */
static const double DENSITY_STEP = 0.2;

fluid sample_long_waves(vcase *c, sampler *sample, fluid_run run)
{
    double most = run.options.dt > 0 ? MOST_WAVENUMBER_TIMES_STEP / run.options.dt : INFINITY;
    measure_waves(&run.options, fmin(FITTED_WAVENUMBERS, most), 0.1);
    run.options.sample_every = 0.2;
    return sample(c, run);
}

trace s0_from_fluctuations(vcase *c, const fluid *f, curve s)
{
    /* A shell's weight is its number of modes, times the rate at which they decorrelate. */
    const shells *modes = shells_of(c, f);
    double *weights = scratch(c, s.count, sizeof *weights);
    curve inverse = curve_like(c, s, NULL);
    for (size_t i = 0; i < s.count; i++) {
        inverse.y[i] = trace_ratio(exactly(1), s.y[i]);
        weights[i] = modes->population[i] * s.x[i];
    }
    trace coefficients[3];
    fit_powers(c, inverse, weights, (const double[]){0, 2, 4}, 3, coefficients);
    return trace_ratio(exactly(1), coefficients[0]);
}

trace s0_from_difference(vcase *c, sampler *sample, fluid_run run, double step, const char *key)
{
    double phi = run.options.phi;
    trace slope = exactly(0);
    for (int side = -1; side <= 1; side += 2) {
        run.options.phi = phi * (1 + side * step);
        fluid f = sample(c, run);
        slope = trace_mix(1, slope, side * f.phi / (2 * step * phi), result(c, &f, key));
    }
    return trace_ratio(exactly(1), slope);
}

trace s0_from_pressure(vcase *c, sampler *sample, fluid_run run)
{
    return s0_from_difference(c, sample, run, DENSITY_STEP, "compressibility_factor");
}

static double hnc_slope(vcase *c, shsd_options state, double step)
{
    double phi = state.phi, slope = 0;
    for (int side = -1; side <= 1; side += 2) {
        state.phi = phi * (1 + side * step);
        slope += side * state.phi * theory_result(c, &state, "compressibility_factor");
    }
    return slope / (2 * step * phi);
}

double bias_of_s0_from_pressure(vcase *c, shsd_options state)
{
    return hnc_slope(c, state, DENSITY_STEP / 10) / hnc_slope(c, state, DENSITY_STEP);
}
