/* The temperature of a fluid that flows with some profile along y, and the removal of its heat.
 *
 * No profile is assumed. The box is cut into slabs about a range thick, and in each the flow is
 * fitted by least squares: a straight line along x, and a constant along y and z. The rest of the
 * motion is heat. Scaling it changes no slab's momentum and no slab's gradient. */
#ifndef MODEL_THERMOSTAT_H
#define MODEL_THERMOSTAT_H

#include "model/world.h"

/* All are collective, and depend neither on the order of the particles nor on the ranks. */

/* kT of the motion along each axis. */
vec temperatures_in_flow(const world *w);

/* d v_x / dy, from one line through the whole box. */
double fitted_shear_rate(const world *w);

/* How often a sheared world is to be cooled: at most once a step. */
double coolings_per_step(const world *w, double dt);

/* Before each step. If a cooling is due it scales the heat, so that the mean kT is the world's.
 * Returns the energy that is added. */
double thermostat_step(world *w, double per_step);

#endif
