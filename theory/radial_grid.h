/* Functions of r on the points r_i = (i + 1) dr, and their Fourier transforms in three dimensions.
 *
 * exp(-u) may have a kink, a jump or an edge far thinner than dr, but it only ever multiplies
 * smooth functions. So the grid holds its integral against each point's cubic interpolation weight
 * in place of its value there, and sums over the grid stay accurate to fourth order in dr. */
#ifndef THEORY_RADIAL_GRID_H
#define THEORY_RADIAL_GRID_H

#include <fftw3.h>

#include "pair.h"

typedef struct {
    size_t size;
    double dr, dk;
    double *boltzmann; /* exp(-u) */
    double *mayer;     /* f = exp(-u) - 1, kept apart so that both are precise where small */
    double *work;      /* what the transforms act on */
    fftw_plan plan;
} radial_grid;

/* A grid spans `ranges` times `range`, with `resolution` points in each. */
typedef struct {
    double range; /* at least that of any potential on it */
    size_t resolution, ranges;
} grid_size;

shsd_status radial_grid_open(radial_grid *grid, const shsd_pair *pair, grid_size extent,
                             shsd_error *error);
void radial_grid_close(radial_grid *grid);

/* Turn r F(r) into k F(k), at k_i = (i + 1) dk, and back. */
void radial_grid_forward(radial_grid *grid);
void radial_grid_backward(radial_grid *grid);

static inline double radial_grid_r(const radial_grid *grid, size_t i)
{
    return (double)(i + 1) * grid->dr;
}

static inline double radial_grid_k(const radial_grid *grid, size_t i)
{
    return (double)(i + 1) * grid->dk;
}

/* A smooth function, known on such points and zero beyond them. */
typedef struct {
    size_t size;
    double dr;
    double *values;
} radial_table;

/* Makes a table of F from r F(r). Release its values with free(). */
shsd_status radial_table_fill(radial_table *table, const radial_grid *grid, const double *times_r,
                              shsd_error *error);
double radial_table_at(const radial_table *table, double r);

#endif
