#include "radial_grid.h"

#include <stdlib.h>

#include "base/planner.h"
#include "base/status.h"
#include "quadrature.h"

/* Lagrange's weights at x for the points -1, 0, 1 and 2. */
static void cubic_weights(double x, double weights[4])
{
    weights[0] = -x * (x - 1) * (x - 2) / 6;
    weights[1] = (x + 1) * (x - 1) * (x - 2) / 2;
    weights[2] = -(x + 1) * x * (x - 2) / 2;
    weights[3] = (x + 1) * x * (x - 1) / 6;
}

/* What exp(-u) multiplies is even in r and zero at r = 0, so the point -dr counts as +dr. */
static void spread(radial_node node, void *sums)
{
    radial_grid *grid = sums;
    double x = node.r / grid->dr, weights[4];
    double boltzmann = exp(-node.u), mayer = expm1(-node.u);
    long below = (long)x;
    cubic_weights(x - (double)below, weights);
    for (long j = 0; j < 4; j++) {
        long point = labs(below - 1 + j);
        if (point == 0)
            continue;
        grid->boltzmann[point - 1] += weights[j] * node.weight / grid->dr * boltzmann;
        grid->mayer[point - 1] += weights[j] * node.weight / grid->dr * mayer;
    }
}

shsd_status radial_grid_open(radial_grid *grid, const shsd_pair *pair, grid_size extent,
                             shsd_error *error)
{
    size_t size = extent.resolution * extent.ranges - 1;
    *grid = (radial_grid){.size = size,
                          .dr = extent.range / (double)extent.resolution,
                          .dk = M_PI / (extent.range * (double)extent.ranges),
                          .boltzmann = calloc(size, sizeof(double)),
                          .mayer = calloc(size, sizeof(double)),
                          .work = fftw_alloc_real(size)};
    planner_lock();
    if (grid->boltzmann && grid->mayer && grid->work)
        grid->plan =
            fftw_plan_r2r_1d((int)size, grid->work, grid->work, FFTW_RODFT00, FFTW_ESTIMATE);
    planner_unlock();
    if (!grid->plan || !grid->boltzmann) {
        radial_grid_close(grid);
        return OUT_OF_MEMORY(error);
    }
    for (size_t i = 0; i < extent.resolution + 3; i++)
        radial_integrate(pair, (double)i * grid->dr, radial_grid_r(grid, i), grid->dr, spread,
                         grid);
    for (size_t i = extent.resolution + 1; i < size; i++)
        grid->boltzmann[i] = 1;
    return SHSD_OK;
}

void radial_grid_close(radial_grid *grid)
{
    planner_lock();
    if (grid->plan)
        fftw_destroy_plan(grid->plan);
    planner_unlock();
    fftw_free(grid->work);
    free(grid->mayer);
    free(grid->boltzmann);
    *grid = (radial_grid){0};
}

/* FFTW's sine transform is twice the plain sum. */
static void sine_sum(radial_grid *grid, double factor)
{
    fftw_execute(grid->plan);
    for (size_t i = 0; i < grid->size; i++)
        grid->work[i] *= factor / 2;
}

void radial_grid_forward(radial_grid *grid)
{
    sine_sum(grid, 4 * M_PI * grid->dr);
}

void radial_grid_backward(radial_grid *grid)
{
    sine_sum(grid, grid->dk / (2 * M_PI * M_PI));
}

shsd_status radial_table_fill(radial_table *table, const radial_grid *grid, const double *times_r,
                              shsd_error *error)
{
    double *values = realloc(table->values, grid->size * sizeof(double));
    if (!values)
        return OUT_OF_MEMORY(error);
    for (size_t i = 0; i < grid->size; i++)
        values[i] = times_r[i] / radial_grid_r(grid, i);
    *table = (radial_table){grid->size, grid->dr, values};
    return SHSD_OK;
}

double radial_table_at(const radial_table *table, double r)
{
    double x = r / table->dr, weights[4], sum = 0;
    if (!(x + 2 < (double)table->size))
        return 0;
    size_t below = x < 2 ? 2 : (size_t)x;
    cubic_weights(x - (double)below, weights);
    for (size_t j = 0; j < 4; j++)
        sum += weights[j] * table->values[below - 2 + j];
    return sum;
}
