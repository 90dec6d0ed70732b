/* Einstein-Helfand relations. The time integral of a flux, its moment, is a random walk whose
 * variance grows at a rate that is the transport coefficient. See docs/transport.md.
 *
 * The variance is gathered on a ladder of lags, 2, 3, 4, 6, 8, 12, ... samples. Window k is the
 * stretch from rung k to rung k + 2, whose lag is twice as long. */
#ifndef MEASURE_HELFAND_H
#define MEASURE_HELFAND_H

#include <stddef.h>
#include <stdint.h>

enum { RUNGS = 32, DOUBLING = 2, WINDOWS = RUNGS - DOUBLING };

static inline uint64_t rung_lag(int rung)
{
    return (uint64_t)(2 + rung % 2) << rung / 2;
}

/* The parts of the fluxes that rotations do not mix, and where each begins among the moments. */
typedef enum { PART_SYMMETRIC, PART_ROTATIONAL, PART_TRACE, PART_HEAT, FLUX_PARTS } flux_part;
enum { FLUX_MOMENTS = 12 };
static const int FIRST_MOMENT[FLUX_PARTS + 1] = {0, 5, 8, 9, FLUX_MOMENTS};

/* A row holds the time between samples, and then these sums for each rung in turn. They come with
 * their counts, since a long lag ends at few samples, and at none in the beginning. */
enum {
    SUM_STRETCHES,
    SUM_CHANGES,                              /* of each moment */
    SUM_SQUARES = SUM_CHANGES + FLUX_MOMENTS, /* of those changes, over each part */
    SUM_TRACER_STRETCHES =
        SUM_SQUARES + FLUX_PARTS, /* stretches over which particles were followed */
    SUM_DISPLACEMENTS,            /* their mean square */
    RUNG_WIDTH
};
enum { COLUMN_SAMPLE_TIME, TRANSPORT_WIDTH = 1 + RUNGS * RUNG_WIDTH };

static inline size_t rung_column(int rung)
{
    return 1 + (size_t)rung * RUNG_WIDTH;
}

/* Where a row has the displacements of some set of particles: for each rung, the number of
 * stretches and then their mean square. A mixture's rows go on with those of each species. */
typedef struct {
    size_t first, step;
} displacement_columns;

static const displacement_columns ALL_DISPLACEMENTS = {1 + SUM_TRACER_STRETCHES, RUNG_WIDTH};

static inline displacement_columns species_displacements(size_t species)
{
    return (displacement_columns){TRANSPORT_WIDTH + 2 * species * RUNGS, 2};
}

static inline size_t displacement_column(displacement_columns columns, int rung)
{
    return columns.first + (size_t)rung * columns.step;
}

/* The moments at the times from which stretches are still to be measured. It starts zeroed. */
enum { MOST_ORIGINS = 6 };
typedef struct {
    double origins[RUNGS][MOST_ORIGINS][FLUX_MOMENTS];
} helfand_ladder;

/* Takes the moments at sample 0, 1, 2, ..., and adds to `row` the stretches that end there. */
void ladder_add(helfand_ladder *ladder, uint64_t sample, const double *moments, double *row);

typedef enum {
    DIFFUSION,
    SHEAR_VISCOSITY,
    BULK_VISCOSITY,
    THERMAL_CONDUCTIVITY,
    LONGITUDINAL_VISCOSITY,
    COEFFICIENTS
} coefficient;

/* These take the means of the rows. They give NaN for a lag that has not been reached. */
double window_start(const double *means, int window);
double window_slope(const double *means, coefficient which, int window);
double mean_square_displacement(const double *means, displacement_columns columns, int rung);
double diffusion_slope(const double *means, displacement_columns columns, int window);

/* A particle's momentum stays in the flow around it until that has spread through the
 * box. From this lag on, what is left of the longest shear wave is e^-3. */
double flow_memory(double side, double kinematic_viscosity, double diffusion);

#endif
