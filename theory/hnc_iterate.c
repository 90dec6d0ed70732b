/* The HNC equations on one grid. The unknown is x = r gamma(r). */
#include <float.h>
#include <stdlib.h>

#include "anderson.h"
#include "base/status.h"
#include "hnc.h"

enum { MOST_ITERATIONS = 400, MOST_BACKTRACKS = 12, MOST_STALLED = 60 };

static const double TOLERANCE = 1e-10, PATH_TOLERANCE = 1e-6, SHORTEST_STRIDE = 1e-4;

typedef struct {
    radial_grid grid;
    anderson *mixer;
    double *x, *change, *solved, *trend;
    double density, attraction; /* where on the path to the asked state the equations stand */
    double residual, budget;
} solver;

/* r c(r), with c = exp(gamma - u) - 1 - gamma. */
static void apply_closure(solver *s)
{
    radial_grid *grid = &s->grid;
    for (size_t i = 0; i < grid->size; i++) {
        double r = radial_grid_r(grid, i), gamma = s->x[i] / r;
        double switched_off = grid->mayer[i] > 0 ? (1 - s->attraction) * grid->mayer[i] : 0;
        double mayer = grid->mayer[i] - switched_off, boltzmann = grid->boltzmann[i] - switched_off;
        grid->work[i] = r * (mayer + boltzmann * expm1(gamma) - gamma);
    }
}

/* gamma(k) = n c^2 / (1 - n c). False unless S = 1 / (1 - n c) is positive at every k. */
static bool apply_ornstein_zernike(solver *s)
{
    radial_grid *grid = &s->grid;
    radial_grid_forward(grid);
    for (size_t i = 0; i < grid->size; i++) {
        double nc = s->density * grid->work[i] / radial_grid_k(grid, i);
        if (!(nc < 1 && nc > -INFINITY))
            return false;
        grid->work[i] *= nc / (1 - nc);
    }
    radial_grid_backward(grid);
    return true;
}

/* Returns the residual, relative to gamma where all of that is small; NaN if x is unphysical. */
static double evaluate(solver *s)
{
    s->budget -= (double)s->grid.size;
    apply_closure(s);
    if (!apply_ornstein_zernike(s))
        return NAN;
    double residual = 0, largest = 1e-100;
    for (size_t i = 0; i < s->grid.size; i++) {
        double per_r = 1 / radial_grid_r(&s->grid, i);
        s->change[i] = s->grid.work[i] - s->x[i];
        double change = fabs(s->change[i]) * per_r, gamma = fabs(s->x[i]) * per_r;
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
static void move_to(solver *s, const shsd_hnc *hnc, double progress)
{
    s->density = hnc->density * (hnc->pair.attracts ? fmin(1, 2 * progress) : progress);
    s->attraction = hnc->pair.attracts ? fmax(0, 2 * progress - 1) : 1;
}

/* Follows the path in the longest strides that converge, and returns how far it got, up to 1.
 * Attraction brings a second, unphysical solution, and short strides keep clear of it. */
static double follow_path(solver *s, const shsd_hnc *hnc)
{
    double done = 0, longest = hnc->pair.attracts ? 0.125 : 1, stride = longest;
    while (done < 1 && stride > SHORTEST_STRIDE * fmax(done, DBL_MIN) && s->budget > 0) {
        stride = fmin(fmin(stride, longest), 1 - done);
        for (size_t i = 0; i < s->grid.size; i++)
            s->x[i] = s->solved[i] + stride * s->trend[i];
        move_to(s, hnc, done + stride);
        if (!converge(s, done + stride < 1 ? PATH_TOLERANCE : TOLERANCE)) {
            stride /= 4;
            continue;
        }
        for (size_t i = 0; i < s->grid.size; i++) {
            s->trend[i] = (s->x[i] - s->solved[i]) / stride;
            s->solved[i] = s->x[i];
        }
        done += stride;
        stride *= 2;
    }
    return done;
}

static bool solve_from_previous(solver *s, const shsd_hnc *hnc)
{
    for (size_t i = 0; i < s->grid.size; i++) {
        double r = radial_grid_r(&s->grid, i);
        s->x[i] = r * radial_table_at(&hnc->gamma, r);
    }
    move_to(s, hnc, 1);
    return converge(s, TOLERANCE);
}

static shsd_status explain_failure(solver *s, const shsd_hnc *hnc, double done, shsd_error *error)
{
    double phi = hnc->density / density_of_phi(1);
    move_to(s, hnc, done);
    if (s->density < hnc->density || !hnc->pair.attracts)
        return FAIL(error, SHSD_NO_CONVERGENCE,
                    "HNC found no solution at phi = %g (last residual %.2g): its solutions for "
                    "this potential end near phi = %.3g",
                    phi, s->residual, s->density / density_of_phi(1));
    return FAIL(error, SHSD_NO_CONVERGENCE,
                "HNC found no solution at phi = %g (last residual %.2g): its solutions end before "
                "the attraction is at full strength, so the fluid probably separates into phases",
                phi, s->residual);
}

static shsd_status solve(solver *s, shsd_hnc *hnc, shsd_error *error)
{
    double done = hnc->gamma.values && solve_from_previous(s, hnc) ? 1 : follow_path(s, hnc);
    if (done < 1)
        return explain_failure(s, hnc, done, error);
    hnc->residual = s->residual;
    return radial_table_fill(&hnc->gamma, &s->grid, s->x, error);
}

shsd_status hnc_iterate(shsd_hnc *hnc, size_t resolution, size_t ranges, double *budget,
                        shsd_error *error)
{
    solver s = {.budget = *budget, .residual = INFINITY};
    TRY(radial_grid_open(&s.grid, &hnc->pair, resolution, ranges, error));
    size_t size = s.grid.size;
    shsd_status status;
    s.mixer = anderson_create(size);
    s.x = calloc(4 * size, sizeof(double));
    if (s.mixer && s.x) {
        s.change = s.x + size;
        s.solved = s.x + 2 * size;
        s.trend = s.x + 3 * size;
        status = solve(&s, hnc, error);
    } else {
        status = OUT_OF_MEMORY(error);
    }
    *budget = s.budget;
    free(s.x);
    free(s.mixer);
    radial_grid_close(&s.grid);
    return status;
}
