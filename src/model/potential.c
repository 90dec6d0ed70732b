#include "model/potential.h"

#include <string.h>

#include "base/status.h"

shsd_status potential_open(const shsd_options *options, potential *u, shsd_error *error)
{
    if (isnan(options->chi))
        return FAIL(error, SHSD_BAD_INPUT, "--chi is missing; the paper mostly uses --chi 1");
    double height = 3 * options->chi;
    if (!*options->potential || strcmp(options->potential, "linear") == 0)
        *u = (potential){POTENTIAL_LINEAR, 1, height, height};
    else if (strcmp(options->potential, "quadratic") == 0)
        *u = (potential){POTENTIAL_QUADRATIC, 1, height, 2 * height};
    else
        return FAIL(error, SHSD_BAD_INPUT, "--potential must be linear or quadratic");
    return SHSD_OK;
}

void potential_close(potential *u)
{
    *u = (potential){0};
}

double potential_energy(const potential *u, double r)
{
    if (r >= u->range)
        return 0;
    return u->shape == POTENTIAL_LINEAR ? u->height * (1 - r) : u->height * (1 - r) * (1 - r);
}

double potential_force(const potential *u, double r)
{
    if (r >= u->range)
        return 0;
    return u->shape == POTENTIAL_LINEAR ? u->height : 2 * u->height * (1 - r);
}
