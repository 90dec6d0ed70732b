#include "anderson.h"

#include <gsl/gsl_linalg.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { DEPTH = 12 };

static const double DAMPING = 0.5; /* the share of the residual that a step adds */
static const double RIDGE = 1e-12; /* keeps the equations solvable when steps are parallel */

struct anderson {
    size_t size, steps;
    double *last_x, *last_residual;
    double *step[DEPTH], *change[DEPTH]; /* differences of successive damped maps and residuals */
    double overlap[DEPTH][DEPTH];        /* the changes' scalar products */
    double memory[];
};

anderson *anderson_create(size_t size)
{
    anderson *mixer = malloc(sizeof(anderson) + (2 * DEPTH + 2) * size * sizeof(double));
    if (!mixer)
        return NULL;
    *mixer = (anderson){.size = size};
    mixer->last_x = mixer->memory;
    mixer->last_residual = mixer->memory + size;
    for (size_t j = 0; j < DEPTH; j++) {
        mixer->step[j] = mixer->memory + (2 * j + 2) * size;
        mixer->change[j] = mixer->step[j] + size;
    }
    return mixer;
}

void anderson_restart(anderson *mixer)
{
    mixer->steps = 0;
}

static double dot(const double *a, const double *b, size_t size)
{
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (size_t i = 0; i < size; i++)
        sum += a[i] * b[i];
    return sum;
}

static void add_scaled(double *x, double factor, const double *a, size_t size)
{
#pragma omp simd
    for (size_t i = 0; i < size; i++)
        x[i] += factor * a[i];
}

static void store_differences(anderson *mixer, size_t depth, const double *x,
                              const double *residual)
{
    size_t slot = (mixer->steps - 1) % DEPTH;
    for (size_t i = 0; i < mixer->size; i++) {
        mixer->change[slot][i] = residual[i] - mixer->last_residual[i];
        mixer->step[slot][i] = x[i] - mixer->last_x[i] + DAMPING * mixer->change[slot][i];
    }
    for (size_t j = 0; j < depth; j++)
        mixer->overlap[slot][j] = mixer->overlap[j][slot] =
            dot(mixer->change[slot], mixer->change[j], mixer->size);
}

/* The normal equations, scaled to a unit diagonal. GSL's QR solver raises no error of its own. */
static void least_squares(const anderson *mixer, size_t depth, const double *residual,
                          double *shares)
{
    double matrix[DEPTH * DEPTH], tau[DEPTH], scale[DEPTH];
    for (size_t j = 0; j < depth; j++) {
        scale[j] = mixer->overlap[j][j] > 0 ? 1 / sqrt(mixer->overlap[j][j]) : 0;
        shares[j] = scale[j] * dot(mixer->change[j], residual, mixer->size);
    }
    for (size_t j = 0; j < depth; j++)
        for (size_t l = 0; l < depth; l++)
            matrix[j * depth + l] = j == l ? 1 + RIDGE : scale[j] * mixer->overlap[j][l] * scale[l];
    gsl_matrix_view a = gsl_matrix_view_array(matrix, depth, depth);
    gsl_vector_view t = gsl_vector_view_array(tau, depth), b = gsl_vector_view_array(shares, depth);
    gsl_linalg_QR_decomp(&a.matrix, &t.vector);
    gsl_linalg_QR_svx(&a.matrix, &t.vector, &b.vector);
    for (size_t j = 0; j < depth; j++)
        shares[j] *= scale[j];
}

void anderson_step(anderson *mixer, double *x, const double *residual)
{
    size_t size = mixer->size, depth = mixer->steps < DEPTH ? mixer->steps : DEPTH;
    double shares[DEPTH];
    if (depth > 0) {
        store_differences(mixer, depth, x, residual);
        least_squares(mixer, depth, residual, shares);
    }
    memcpy(mixer->last_x, x, size * sizeof(double));
    memcpy(mixer->last_residual, residual, size * sizeof(double));
    mixer->steps++;

    add_scaled(x, DAMPING, residual, size);
    for (size_t j = 0; j < depth; j++)
        add_scaled(x, -shares[j], mixer->step[j], size);
}

void anderson_backtrack(const anderson *mixer, double *x)
{
    for (size_t i = 0; i < mixer->size; i++)
        x[i] = (x[i] + mixer->last_x[i]) / 2;
}
