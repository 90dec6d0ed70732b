/* A start without overlaps, for hard spheres and for cores that are nearly as stiff. */
#ifndef MODEL_HARD_START_H
#define MODEL_HARD_START_H

#include "model/world.h"

/* Whether the core is so stiff that overlapping particles could lock each other in, and collide
 * all but endlessly. */
bool has_hard_core(const world *w);

/* D, or for a table the distance at which its wall has u = 10. */
double core_diameter(const potential *u);

/* Pushes the particles apart until no two overlap. From random places this leaves a fluid. The
 * first `fixed` of them, a slab of crystal, stay where they are. */
shsd_status remove_overlaps(world *w, size_t fixed, shsd_error *error);

/* Refuses a configuration in which two particles overlap by more than rounding and a stiff core's
 * own give can explain. */
shsd_status check_no_overlaps(const world *w, shsd_error *error);

#endif
