#include "measure/slab.h"

#include "base/vec.h"

static vec vec_at(const double *x)
{
    return vec_of(x[0], x[1], x[2]);
}

double slab_mass(const species_set *s, const double *moments)
{
    double mass = s->count ? 0 : moments[MOMENT_NUMBER];
    for (size_t a = 0; a < s->count; a++)
        mass += s->mass[a] * moments[MOMENTS + a];
    return mass;
}

void slab_fields(const species_set *s, const double *moments, double fields[FIELDS])
{
    double n = moments[MOMENT_NUMBER], mass = slab_mass(s, moments),
           energy = moments[MOMENT_ENERGY];
    const double *carried = moments + MOMENT_KINETIC, *handed = moments + MOMENT_COLLISIONAL;
    double *kinetic = fields + FIELD_KINETIC, *collisional = fields + FIELD_COLLISIONAL;
    vec u = vec_scale(n > 0 ? 1 / mass : 0, vec_at(moments + MOMENT_MOMENTUM));

    fields[FIELD_DENSITY] = n;
    fields[FIELD_TEMPERATURE] = n > 0 ? (2 * energy / n - mass / n * vec_square(u)) / 3 : NAN;
    for (int axis = 0; axis < 3; axis++) {
        fields[FIELD_VELOCITY + axis] = n > 0 ? u.at[axis] : NAN;
        kinetic[axis] = carried[axis] - mass * u.at[axis] * u.y;
        collisional[axis] = handed[axis];
    }
    /* Heat is the flux of energy, less what the flow carries and the work of the stress. */
    kinetic[HEAT] = carried[HEAT] - energy * u.y - vec_dot(u, vec_at(kinetic));
    collisional[HEAT] = handed[HEAT] - vec_dot(u, vec_at(collisional));
    for (int k = 0; k < FLUXES; k++)
        fields[FIELD_FLUX + k] = kinetic[k] + collisional[k];
}
