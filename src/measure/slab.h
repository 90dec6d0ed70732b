/* One slab of a profile along y: the moments that are summed in it, and the fields that follow.
 *
 * The moments are per volume and in the frame of the box, so they can be averaged over time. The
 * fields are relative to the slab's mean velocity over that whole time. Fluxes are along +y. */
#ifndef MEASURE_SLAB_H
#define MEASURE_SLAB_H

#include "model/species.h"

enum { FLUXES = 4, HEAT = 3 }; /* of x, y and z momentum, and then of energy */

enum {
    MOMENT_NUMBER,
    MOMENT_MOMENTUM,
    MOMENT_ENERGY = MOMENT_MOMENTUM + 3,
    MOMENT_KINETIC,
    MOMENT_COLLISIONAL = MOMENT_KINETIC + FLUXES,
    MOMENTS = MOMENT_COLLISIONAL + FLUXES
};

/* Each flux is P_xy, P_yy and P_zy of the pressure tensor, and then the heat flux. */
enum {
    FIELD_DENSITY,
    FIELD_VELOCITY,
    FIELD_TEMPERATURE = FIELD_VELOCITY + 3,
    FIELD_FLUX,
    FIELD_KINETIC = FIELD_FLUX + FLUXES,
    FIELD_COLLISIONAL = FIELD_KINETIC + FLUXES,
    FIELDS = FIELD_COLLISIONAL + FLUXES
};

/* Where there are species, the number of each follows a slab's moments. */
static inline size_t slab_columns(const species_set *s)
{
    return MOMENTS + s->count;
}

double slab_mass(const species_set *s, const double *moments);

/* The velocity is that of the centre of mass. A slab that no particle has visited has no velocity
 * or temperature: they are NaN. */
void slab_fields(const species_set *s, const double *moments, double fields[FIELDS]);

#endif
