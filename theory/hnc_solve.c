/* Lengthens and refines the grid until the HNC solution no longer depends on it. */
#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "hnc.h"

enum { FIRST_POINTS = 512, MOST_POINTS = 1 << 17, TRUSTED_RESOLUTION = 128 };

static const double BUDGET = 2e7; /* grid points times iterations */
static const double LARGEST_TAIL = 1e-6, LARGEST_CHANGE = 2e-5;

static bool has_decayed(const radial_table *gamma)
{
    double largest = 1e-100, tail = 0;
    for (size_t i = 0; i < gamma->size; i++) {
        largest = fmax(largest, fabs(gamma->values[i]));
        if (4 * i > 3 * gamma->size)
            tail = fmax(tail, fabs(gamma->values[i]));
    }
    return tail <= LARGEST_TAIL * fmin(1, largest);
}

static bool all_have_decayed(const hnc_mixture *m)
{
    for (unsigned kind = 0; kind < hnc_kinds(m); kind++)
        if (!has_decayed(&m->pairs[kind].gamma))
            return false;
    return true;
}

static bool agree(const shsd_hnc *coarse, const shsd_hnc *fine, double scale_of_s0)
{
    return fabs(coarse->m2 - fine->m2) <= LARGEST_CHANGE * fine->m2 &&
           fabs(coarse->m4 - fine->m4) <= LARGEST_CHANGE * fine->m4 &&
           fabs(coarse->s0 - fine->s0) < LARGEST_CHANGE * scale_of_s0;
}

/* Takes the integrals again, and says whether they are what the grid before gave. */
static bool integrals_stay(hnc_mixture *m)
{
    shsd_hnc coarse[MOST_KINDS] = {0};
    memcpy(coarse, m->pairs, hnc_kinds(m) * sizeof *coarse);
    hnc_integrate(m);
    for (unsigned a = 0; a < m->species; a++)
        for (unsigned b = 0; b <= a; b++) {
            double scale = (m->pairs[kind_of_pair(a, a)].s0 + m->pairs[kind_of_pair(b, b)].s0) / 2;
            if (!agree(&coarse[kind_of_pair(a, b)], &m->pairs[kind_of_pair(a, b)], scale))
                return false;
        }
    return true;
}

/* A custom potential's core may be a small part of its range. */
static grid_size first_grid(const hnc_mixture *m)
{
    grid_size extent = {.resolution = 32};
    for (const shsd_hnc *hnc = m->pairs; hnc < m->pairs + hnc_kinds(m); hnc++) {
        extent.range = fmax(extent.range, hnc->pair.range);
        if (hnc->pair.shape == CORE_CUSTOM)
            extent.resolution = 64;
    }
    extent.ranges = FIRST_POINTS / extent.resolution;
    return extent;
}

/* Many species get fewer points and iterations, which bounds the memory and the time. */
shsd_status hnc_refine(hnc_mixture *m, shsd_error *error)
{
    grid_size extent = first_grid(m);
    size_t most_points = MOST_POINTS / m->species;
    double budget = BUDGET / hnc_kinds(m);
    while (extent.resolution * extent.ranges <= most_points) {
        shsd_status status = hnc_iterate(m, extent, &budget, error);
        if (status == SHSD_NO_CONVERGENCE && extent.resolution < TRUSTED_RESOLUTION && budget > 0) {
            extent.resolution = TRUSTED_RESOLUTION; /* a coarse grid can lack a solution */
            continue;
        }
        TRY(status);
        if (!all_have_decayed(m))
            extent.ranges *= 2;
        else if (integrals_stay(m))
            return SHSD_OK;
        else
            extent.resolution *= 2;
    }
    return FAIL(error, SHSD_NO_CONVERGENCE,
                "HNC at phi = %g reached a residual of %.2g, but still depends on its grid at %zu "
                "points: the uniform fluid is probably close to unstable there",
                m->pairs->density / density_of_phi(1), m->pairs->residual, most_points);
}

/* An empty table of gamma is zero everywhere; its spacing still sets that of the integrals. */
static shsd_status neglect_gamma(hnc_mixture *m, shsd_error *error)
{
    (void)error;
    shsd_hnc *hnc = m->pairs;
    hnc->gamma.dr = hnc->pair.range / TRUSTED_RESOLUTION;
    hnc->residual = NAN;
    hnc_integrate(m);
    return SHSD_OK;
}

static shsd_status create(const shsd_pair *pair, double phi,
                          shsd_status (*find_gamma)(hnc_mixture *, shsd_error *), shsd_hnc **hnc,
                          shsd_error *error)
{
    if (hnc)
        *hnc = NULL;
    NOT_NULL(pair, error);
    if (!(phi > 0 && isfinite(density_of_phi(phi))))
        return FAIL(error, SHSD_BAD_INPUT, "phi must be positive and finite, not %g", phi);
    TRY(core_check_stable(pair, error));
    shsd_hnc *made = malloc(sizeof *made);
    if (!made)
        return OUT_OF_MEMORY(error);
    *made = (shsd_hnc){.pair = *pair, .density = density_of_phi(phi), .s0 = NAN};
    shsd_status status =
        find_gamma(&(hnc_mixture){.species = 1, .shares = {1}, .pairs = made}, error);
    if (status == SHSD_OK && hnc)
        *hnc = made;
    else
        shsd_hnc_free(made);
    return status;
}

shsd_status shsd_hnc_solve(const shsd_pair *pair, double phi, shsd_hnc **hnc, shsd_error *error)
{
    return create(pair, phi, hnc_refine, hnc, error);
}

shsd_status hnc_dilute(const shsd_pair *pair, double phi, shsd_hnc **hnc, shsd_error *error)
{
    return create(pair, phi, neglect_gamma, hnc, error);
}

double hnc_inconsistency(const shsd_hnc *hnc)
{
    const double ratio = 0.99;
    shsd_hnc *lower = NULL;
    if (shsd_hnc_solve(&hnc->pair, ratio * hnc->density / density_of_phi(1), &lower, NULL))
        return NAN;
    double rise =
        shsd_hnc_compressibility_factor(hnc) - ratio * shsd_hnc_compressibility_factor(lower);
    double per_s0 = (1 / hnc->s0 + 1 / lower->s0) / 2;
    shsd_hnc_free(lower);
    return rise / (1 - ratio) / per_s0 - 1;
}

void shsd_hnc_free(shsd_hnc *hnc)
{
    if (hnc)
        free(hnc->gamma.values);
    free(hnc);
}
