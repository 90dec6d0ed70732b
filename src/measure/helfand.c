#include "measure/helfand.h"

#include <math.h>
#include <string.h>

static void add_stretch(const double *from, const double *to, double *sums)
{
    sums[SUM_STRETCHES] += 1;
    for (int part = 0; part < FLUX_PARTS; part++)
        for (int m = FIRST_MOMENT[part]; m < FIRST_MOMENT[part + 1]; m++) {
            double change = to[m] - from[m];
            sums[SUM_CHANGES + m] += change;
            sums[SUM_SQUARES + part] += change * change;
        }
}

/* Stretches overlap, and begin a quarter or a sixth of their length apart: more would add 3%. */
void ladder_add(helfand_ladder *ladder, uint64_t sample, const double *moments, double *row)
{
    for (int rung = 0; rung < RUNGS; rung++) {
        uint64_t lag = rung_lag(rung), stride = rung < 2 ? 1 : rung_lag(rung & ~1) / 4;
        if (sample % stride != 0)
            return;
        double *origin = ladder->origins[rung][sample % lag / stride];
        if (sample >= lag)
            add_stretch(origin, moments, row + rung_column(rung));
        memcpy(origin, moments, FLUX_MOMENTS * sizeof *origin);
    }
}

/* Per component. The mean change is the pressure's doing, or in a thin box its anisotropy's. */
static double variance(const double *means, flux_part part, int rung)
{
    const double *sums = means + rung_column(rung);
    double square = sums[SUM_SQUARES + part] / sums[SUM_STRETCHES];
    for (int m = FIRST_MOMENT[part]; m < FIRST_MOMENT[part + 1]; m++) {
        double mean = sums[SUM_CHANGES + m] / sums[SUM_STRETCHES];
        square -= mean * mean;
    }
    return square / (FIRST_MOMENT[part + 1] - FIRST_MOMENT[part]);
}

double mean_square_displacement(const double *means, displacement_columns columns, int rung)
{
    const double *sums = means + displacement_column(columns, rung);
    return sums[1] / sums[0];
}

/* What grows as twice the coefficient times the lag. */
static double spread(const double *means, coefficient which, int rung)
{
    switch (which) {
    case SHEAR_VISCOSITY:
        return variance(means, PART_SYMMETRIC, rung) + variance(means, PART_ROTATIONAL, rung);
    case BULK_VISCOSITY:
        return variance(means, PART_TRACE, rung);
    case THERMAL_CONDUCTIVITY:
        return variance(means, PART_HEAT, rung);
    default:
        return 4 * variance(means, PART_SYMMETRIC, rung) / 3 + variance(means, PART_TRACE, rung);
    }
}

double window_start(const double *means, int window)
{
    return means[COLUMN_SAMPLE_TIME] * (double)rung_lag(window);
}

double diffusion_slope(const double *means, displacement_columns columns, int window)
{
    return (mean_square_displacement(means, columns, window + DOUBLING) / 3 -
            mean_square_displacement(means, columns, window) / 3) /
           (2 * window_start(means, window));
}

double window_slope(const double *means, coefficient which, int window)
{
    if (which == DIFFUSION)
        return diffusion_slope(means, ALL_DISPLACEMENTS, window);
    return (spread(means, which, window + DOUBLING) - spread(means, which, window)) /
           (2 * window_start(means, window));
}

double flow_memory(double side, double kinematic_viscosity, double diffusion)
{
    double k = 2 * M_PI / side;
    return 3 / ((kinematic_viscosity + diffusion) * k * k);
}
