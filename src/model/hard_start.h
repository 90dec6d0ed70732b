/* A start without overlaps, for hard spheres and for cores that are nearly as stiff. */
#ifndef MODEL_HARD_START_H
#define MODEL_HARD_START_H

#include "model/world.h"

/* Whether the core is so stiff that overlapping particles could lock each other in, and collide
 * all but endlessly. */
bool has_hard_core(const world *w);

/* Over the pairs of species that have a hard core: the largest diameter, and the mean of its cube
 * over all pairs of particles. A table's diameter is where its wall has u = 10. */
double widest_core(const world *w);
double mean_core_cube(const world *w);

/* Pushes the particles apart until no two overlap. From random places this leaves a fluid. The
 * first `fixed` of them, a slab of crystal, stay where they are. */
shsd_status remove_overlaps(world *w, size_t fixed, shsd_error *error);

typedef struct {
    bool found;
    uint32_t id[2];
    double distance;
} overlap;

/* Looks for two particles that overlap by more than a stiff core's own give, and then by more than
 * `depth` diameters, or a millionth. */
shsd_status find_overlap(const world *w, double depth, overlap *o, shsd_error *error);

/* Refuses a configuration that has any such pair. */
shsd_status check_no_overlaps(const world *w, shsd_error *error);

/* Moves particles that overlap slightly until they just miss, if there is room. */
shsd_status part_touching(world *w, shsd_error *error);

#endif
