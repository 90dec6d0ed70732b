/* The HNC equations on one grid. The unknown is x = r gamma(r), for one kind of pair after another.
 */
#include <float.h>
#include <stdlib.h>

#include "anderson.h"
#include "base/status.h"
#include "hnc.h"

enum { MOST_ITERATIONS = 400, MOST_BACKTRACKS = 12, MOST_STALLED = 60 };

static const double TOLERANCE = 1e-10, PATH_TOLERANCE = 1e-6, SHORTEST_STRIDE = 1e-4;

typedef struct {
    hnc_mixture *fluid;
    bool attracts;
    size_t kinds, points, size; /* size is their product */
    radial_grid grids[MOST_KINDS];
    anderson *mixer;
    double *x, *change, *solved, *trend;
    double density, attraction; /* where on the path to the asked state the equations stand */
    double residual, budget;
} solver;

/* r c(r), with c = exp(gamma - u) - 1 - gamma. */
static void apply_closure(solver *s, size_t kind)
{
    radial_grid *grid = &s->grids[kind];
    for (size_t i = 0; i < grid->size; i++) {
        double r = radial_grid_r(grid, i), gamma = s->x[kind * s->points + i] / r;
        double switched_off = grid->mayer[i] > 0 ? (1 - s->attraction) * grid->mayer[i] : 0;
        double mayer = grid->mayer[i] - switched_off, boltzmann = grid->boltzmann[i] - switched_off;
        grid->work[i] = r * (mayer + boltzmann * expm1(gamma) - gamma);
    }
}

/* Turns k c(k) into k gamma(k). For one species gamma = n c^2 / (1 - n c). */
static bool solve_at(solver *s, size_t i)
{
    double k = radial_grid_k(s->grids, i), c[MOST_KINDS], gamma[MOST_KINDS];
    if (s->kinds == 1) {
        double nc = s->density * s->grids->work[i] / k;
        s->grids->work[i] *= nc / (1 - nc);
        return nc < 1 && nc > -INFINITY;
    }
    for (size_t kind = 0; kind < s->kinds; kind++)
        c[kind] = s->grids[kind].work[i] / k;
    if (!ornstein_zernike(s->fluid, s->density, c, gamma, NULL))
        return false;
    for (size_t kind = 0; kind < s->kinds; kind++)
        s->grids[kind].work[i] = k * gamma[kind];
    return true;
}

/* False unless S is positive at every k. */
static bool apply_ornstein_zernike(solver *s)
{
    for (size_t kind = 0; kind < s->kinds; kind++)
        radial_grid_forward(&s->grids[kind]);
    for (size_t i = 0; i < s->points; i++)
        if (!solve_at(s, i))
            return false;
    for (size_t kind = 0; kind < s->kinds; kind++)
        radial_grid_backward(&s->grids[kind]);
    return true;
}

/* Returns the residual, relative to gamma where all of that is small; NaN if x is unphysical. */
static double evaluate(solver *s)
{
    s->budget -= (double)s->points;
    for (size_t kind = 0; kind < s->kinds; kind++)
        apply_closure(s, kind);
    if (!apply_ornstein_zernike(s))
        return NAN;
    double residual = 0, largest = 1e-100;
    for (size_t kind = 0, at = 0; kind < s->kinds; kind++)
        for (size_t i = 0; i < s->points; i++, at++) {
            double per_r = 1 / radial_grid_r(s->grids, i);
            s->change[at] = s->grids[kind].work[i] - s->x[at];
            double change = fabs(s->change[at]) * per_r, gamma = fabs(s->x[at]) * per_r;
            residual = change > residual ? change : residual;
            largest = gamma > largest ? gamma : largest;
        }
    s->residual = residual;
    return residual / fmin(1, largest);
}

static bool converge(solver *s, double tolerance)
{
    double best = INFINITY;
    int last_halved = 0, backtracks = 0;
    anderson_restart(s->mixer);
    for (int i = 0; i < MOST_ITERATIONS && i < last_halved + MOST_STALLED && s->budget > 0; i++) {
        double residual = evaluate(s);
        if (residual <= tolerance)
            return true;
        if (residual < best / 2) {
            best = residual;
            last_halved = i;
        }
        if (isfinite(residual))
            anderson_step(s->mixer, s->x, s->change);
        else if (i > 0 && backtracks++ < MOST_BACKTRACKS)
            anderson_backtrack(s->mixer, s->x);
        else
            return false;
    }
    return false;
}

/* The path raises the density from zero. Any attraction is turned on only after that, so that a
 * liquid is reached without crossing the two-phase region. */
static void move_to(solver *s, double progress)
{
    s->density = s->fluid->pairs->density * (s->attracts ? fmin(1, 2 * progress) : progress);
    s->attraction = s->attracts ? fmax(0, 2 * progress - 1) : 1;
}

/* Follows the path in the longest strides that converge, and returns how far it got, up to 1.
 * Attraction brings a second, unphysical solution, and short strides keep clear of it. */
static double follow_path(solver *s)
{
    double done = 0, longest = s->attracts ? 0.125 : 1, stride = longest;
    while (done < 1 && stride > SHORTEST_STRIDE * fmax(done, DBL_MIN) && s->budget > 0) {
        stride = fmin(fmin(stride, longest), 1 - done);
        for (size_t i = 0; i < s->size; i++)
            s->x[i] = s->solved[i] + stride * s->trend[i];
        move_to(s, done + stride);
        if (!converge(s, done + stride < 1 ? PATH_TOLERANCE : TOLERANCE)) {
            stride /= 4;
            continue;
        }
        for (size_t i = 0; i < s->size; i++) {
            s->trend[i] = (s->x[i] - s->solved[i]) / stride;
            s->solved[i] = s->x[i];
        }
        done += stride;
        stride *= 2;
    }
    return done;
}

static bool solve_from_previous(solver *s)
{
    for (size_t i = 0; i < s->size; i++) {
        double r = radial_grid_r(s->grids, i % s->points);
        s->x[i] = r * radial_table_at(&s->fluid->pairs[i / s->points].gamma, r);
    }
    move_to(s, 1);
    return converge(s, TOLERANCE);
}

static shsd_status explain_failure(solver *s, double done, shsd_error *error)
{
    double phi = s->fluid->pairs->density / density_of_phi(1);
    move_to(s, done);
    if (s->kinds > 1)
        return FAIL(
            error, SHSD_NO_CONVERGENCE,
            "HNC found no solution for this mixture at phi = %g (last residual %.2g). Its "
            "species may separate, but HNC also fails early for a dilute species that shuns "
            "the rest. Use shsd mc or shsd run",
            phi, s->residual);
    if (s->density < s->fluid->pairs->density || !s->attracts)
        return FAIL(error, SHSD_NO_CONVERGENCE,
                    "HNC found no solution at phi = %g (last residual %.2g): its solutions for "
                    "this potential end near phi = %.3g",
                    phi, s->residual, s->density / density_of_phi(1));
    return FAIL(error, SHSD_NO_CONVERGENCE,
                "HNC found no solution at phi = %g (last residual %.2g): its solutions end before "
                "the attraction is at full strength, so the fluid probably separates into phases",
                phi, s->residual);
}

static shsd_status solve(solver *s, shsd_error *error)
{
    shsd_hnc *pairs = s->fluid->pairs;
    double done = pairs->gamma.values && solve_from_previous(s) ? 1 : follow_path(s);
    if (done < 1)
        return explain_failure(s, done, error);
    for (size_t kind = 0; kind < s->kinds; kind++) {
        pairs[kind].residual = s->residual;
        TRY(radial_table_fill(&pairs[kind].gamma, s->grids, s->x + kind * s->points, error));
    }
    return SHSD_OK;
}

static shsd_status open_solver(solver *s, grid_size extent, shsd_error *error)
{
    for (size_t kind = 0; kind < s->kinds; kind++) {
        TRY(radial_grid_open(&s->grids[kind], &s->fluid->pairs[kind].pair, extent, error));
        s->attracts |= s->fluid->pairs[kind].pair.attracts;
    }
    s->points = s->grids->size;
    s->size = s->kinds * s->points;
    s->mixer = anderson_create(s->size);
    s->x = calloc(4 * s->size + 1, sizeof(double));
    if (!s->mixer || !s->x)
        return OUT_OF_MEMORY(error);
    s->change = s->x + s->size;
    s->solved = s->x + 2 * s->size;
    s->trend = s->x + 3 * s->size;
    return SHSD_OK;
}

shsd_status hnc_iterate(hnc_mixture *m, grid_size extent, double *budget, shsd_error *error)
{
    solver s = {.fluid = m, .kinds = hnc_kinds(m), .budget = *budget, .residual = INFINITY};
    shsd_status status = open_solver(&s, extent, error);
    if (status == SHSD_OK)
        status = solve(&s, error);
    *budget = s.budget;
    free(s.x);
    free(s.mixer);
    for (size_t kind = 0; kind < s.kinds; kind++)
        radial_grid_close(&s.grids[kind]);
    return status;
}
