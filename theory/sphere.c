/* A sphere in a fluid: its description, and what is known of it in closed form. */
#include "sphere.h"

#include "base/status.h"
#include "images.h"
#include "internal.h"

shsd_sphere shsd_sphere_in(const shsd_hydrodynamics *fluid, double radius)
{
    if (!fluid)
        return (shsd_sphere){radius, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
    double p = fluid->compressibility_factor;
    shsd_sphere sphere = {.radius = radius,
                          .density = fluid->density,
                          .sound_speed = sqrt(1 / fluid->s0 + 2 * p * p / 3),
                          .shear_viscosity = fluid->shear_viscosity,
                          .longitudinal_viscosity = fluid->longitudinal_viscosity,
                          .box_side = INFINITY};
    sphere.mass = displaced_mass(&sphere);
    return sphere;
}

/* Within these sizes no product overflows or vanishes. `limit` is allowed too, unless it is NaN. */
static shsd_status check_size(const char *name, double value, double limit, shsd_error *error)
{
    if ((value >= 1e-20 && value <= 1e20) || value == limit)
        return SHSD_OK;
    return FAIL(error, SHSD_BAD_INPUT, "the theory of a bead needs %s from 1e-20 to 1e20, not %g",
                name, value);
}

shsd_status sphere_check(const shsd_sphere *sphere, shsd_error *error)
{
    NOT_NULL(sphere, error);
    TRY(check_size("a radius", sphere->radius, NAN, error));
    TRY(check_size("a mass", sphere->mass, NAN, error));
    TRY(check_size("a density", sphere->density, NAN, error));
    TRY(check_size("a sound speed", sphere->sound_speed, INFINITY, error));
    TRY(check_size("a shear viscosity", sphere->shear_viscosity, 0, error));
    TRY(check_size("a longitudinal viscosity", sphere->longitudinal_viscosity, 0, error));
    TRY(check_size("a box side", sphere->box_side, INFINITY, error));
    if (!(sphere->slip_length >= 0))
        return FAIL(error, SHSD_BAD_INPUT, "a slip length is 0 or more, not %g",
                    sphere->slip_length);
    if (sphere->box_side < 4 * sphere->radius)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the theory of a bead needs a box of at least 4 radii, which is %g, not %g",
                    4 * sphere->radius, sphere->box_side);
    return SHSD_OK;
}

/* Stokes's law, with Basset's factor for slip and Hasimoto's for the box. */
double shsd_sphere_mobility(const shsd_sphere *sphere)
{
    if (sphere_check(sphere, NULL) != SHSD_OK)
        return NAN;
    double filled = volume_fraction_of(sphere);
    double no_slip = 1 - HASIMOTO * sphere->radius / sphere->box_side + filled;
    return (no_slip + slip_parameter(sphere) * (1 - 2 * filled)) /
           (6 * M_PI * sphere->shear_viscosity * sphere->radius);
}

double sphere_langevin(const shsd_sphere *sphere, double lag)
{
    return lag >= 0 ? exp(-lag / (sphere->mass * shsd_sphere_mobility(sphere))) : NAN;
}

/* Two thirds of the momentum are in shear waves, and have spread by diffusion. */
double shsd_sphere_tail(const shsd_sphere *sphere, double lag)
{
    if (sphere_check(sphere, NULL) != SHSD_OK || !(lag >= 0))
        return NAN;
    double spread = 4 * M_PI * sphere->shear_viscosity / sphere->density * lag;
    return 2 * sphere->mass / (3 * sphere->density) * pow(spread, -1.5);
}
