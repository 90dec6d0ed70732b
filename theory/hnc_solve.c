/* Lengthens and refines the grid until the HNC solution no longer depends on it. */
#include <stdlib.h>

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

static bool agree(const shsd_hnc *coarse, const shsd_hnc *fine)
{
    return fabs(coarse->m2 - fine->m2) <= LARGEST_CHANGE * fine->m2 &&
           fabs(coarse->m4 - fine->m4) <= LARGEST_CHANGE * fine->m4 &&
           fabs(coarse->s0 - fine->s0) < LARGEST_CHANGE * fine->s0;
}

static shsd_status refine(shsd_hnc *hnc, shsd_error *error)
{
    /* A custom potential's core may be a small part of its range. */
    size_t resolution = hnc->pair.shape == CORE_CUSTOM ? 64 : 32;
    size_t ranges = FIRST_POINTS / resolution;
    double budget = BUDGET;
    while (resolution * ranges <= MOST_POINTS) {
        shsd_status status = hnc_iterate(hnc, resolution, ranges, &budget, error);
        if (status == SHSD_NO_CONVERGENCE && resolution < TRUSTED_RESOLUTION && budget > 0) {
            resolution = TRUSTED_RESOLUTION; /* a coarse grid can lack a solution that exists */
            continue;
        }
        TRY(status);
        if (!has_decayed(&hnc->gamma)) {
            ranges *= 2;
            continue;
        }
        shsd_hnc coarse = *hnc;
        hnc_integrate(hnc);
        if (agree(&coarse, hnc))
            return SHSD_OK;
        resolution *= 2;
    }
    return FAIL(error, SHSD_NO_CONVERGENCE,
                "HNC at phi = %g reached a residual of %.2g, but still depends on its grid at %d "
                "points: the uniform fluid is probably close to unstable there",
                hnc->density / density_of_phi(1), hnc->residual, MOST_POINTS);
}

/* An empty table of gamma is zero everywhere; its spacing still sets that of the integrals. */
static shsd_status neglect_gamma(shsd_hnc *hnc, shsd_error *error)
{
    (void)error;
    hnc->gamma.dr = hnc->pair.range / TRUSTED_RESOLUTION;
    hnc->residual = NAN;
    hnc_integrate(hnc);
    return SHSD_OK;
}

static shsd_status create(const shsd_pair *pair, double phi,
                          shsd_status (*find_gamma)(shsd_hnc *, shsd_error *), shsd_hnc **hnc,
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
    shsd_status status = find_gamma(made, error);
    if (status == SHSD_OK && hnc)
        *hnc = made;
    else
        shsd_hnc_free(made);
    return status;
}

shsd_status shsd_hnc_solve(const shsd_pair *pair, double phi, shsd_hnc **hnc, shsd_error *error)
{
    return create(pair, phi, refine, hnc, error);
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
