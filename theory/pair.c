#include "pair.h"

#include <stdlib.h>

#include "base/status.h"

/* A core whose edge is thinner than this is hard spheres to more digits than any result has, and
 * soon too thin for a double to resolve. */
static const double THINNEST_EDGE = 1e-9;

enum { SCAN_POINTS = 4096 };

static shsd_status copy_to_heap(shsd_pair made, shsd_pair **pair, shsd_error *error)
{
    if (!pair)
        return SHSD_OK;
    *pair = malloc(sizeof made);
    if (!*pair)
        return OUT_OF_MEMORY(error);
    **pair = made;
    return SHSD_OK;
}

static shsd_status power_core(core_shape shape, double chi, shsd_pair **pair, shsd_error *error)
{
    if (pair)
        *pair = NULL;
    if (!(chi >= 0))
        return FAIL(error, SHSD_BAD_INPUT, "chi must be zero or positive, not %g", chi);
    if (chi > pow(THINNEST_EDGE, shape == CORE_LINEAR ? -1 : -2))
        return copy_to_heap((shsd_pair){.shape = CORE_HARD, .range = 1, .height = INFINITY}, pair,
                            error);
    return copy_to_heap((shsd_pair){.shape = shape, .range = 1, .height = 3 * chi}, pair, error);
}

shsd_status shsd_pair_linear(double chi, shsd_pair **pair, shsd_error *error)
{
    return power_core(CORE_LINEAR, chi, pair, error);
}

shsd_status shsd_pair_quadratic(double chi, shsd_pair **pair, shsd_error *error)
{
    return power_core(CORE_QUADRATIC, chi, pair, error);
}

/* If u(0) < 0, or the integral of u over space is negative, N particles can gain an energy of
 * order N^2 by crowding together. */
static shsd_status scan(shsd_pair *pair, shsd_error *error)
{
    double integral = 0, slope = 0;
    for (int i = 0; i < SCAN_POINTS; i++) {
        double r = pair->range * i / SCAN_POINTS, u = core_energy(pair, r, &slope);
        if (!(u > -INFINITY) || (isnan(slope) && u < INFINITY))
            return FAIL(error, SHSD_BAD_INPUT,
                        "the potential must be a number, but at r = %g it is %g with slope %g", r,
                        u, slope);
        pair->attracts |= u < 0;
        if (i == 0)
            pair->height = u;
        else
            integral += r * r * u;
    }
    pair->unstable = pair->height < 0 || (integral < 0 && pair->height < INFINITY);
    return SHSD_OK;
}

shsd_status shsd_pair_custom(shsd_pair_function *u, const void *context, double range,
                             shsd_pair **pair, shsd_error *error)
{
    if (pair)
        *pair = NULL;
    if (!u)
        return FAIL(error, SHSD_BAD_INPUT, "the potential needs a function, not NULL");
    if (!(range >= 1e-6 && range <= 1e6))
        return FAIL(error, SHSD_BAD_INPUT, "the range must be from 1e-6 to 1e6, not %g", range);
    double slope = 0, end = u(range, &slope, context);
    if (!(fabs(end) <= 1e-6))
        return FAIL(error, SHSD_BAD_INPUT,
                    "the potential must be 0 at its range %g, not %g: shift it", range, end);
    shsd_pair made = {.shape = CORE_CUSTOM, .range = range, .u = u, .context = context};
    TRY(scan(&made, error));
    return copy_to_heap(made, pair, error);
}

void shsd_pair_free(shsd_pair *pair)
{
    free(pair);
}

shsd_status core_check_stable(const shsd_pair *pair, shsd_error *error)
{
    if (pair->unstable)
        return FAIL(error, SHSD_NO_CONVERGENCE,
                    "the potential is unstable: its attraction outweighs its core, so the fluid "
                    "would collapse and has no equilibrium");
    return SHSD_OK;
}
