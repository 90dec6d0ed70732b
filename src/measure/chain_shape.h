/* The size and shape of one molecule, from its members' positions. See docs/polymers.md. */
#ifndef MEASURE_CHAIN_SHAPE_H
#define MEASURE_CHAIN_SHAPE_H

#include <stddef.h>
#include <stdint.h>

#include "base/vec.h"

enum { GYRATION_ELEMENTS = 6 };
static const int GYRATION_AXES[GYRATION_ELEMENTS][2] = {{0, 0}, {1, 1}, {2, 2},
                                                        {0, 1}, {0, 2}, {1, 2}};

/* The mean of (r - centre)(r - centre). No member counts for more by its mass. */
void gyration_tensor(const vec *r, size_t members, double tensor[GYRATION_ELEMENTS]);

/* The sum of 1 / r_ij over i != j, over M^2. Of a large molecule it takes only every nth i, from
 * one that `turn` chooses: the mean over successive turns is the whole sum. */
double inverse_hydrodynamic_radius(const vec *r, size_t members, uint64_t turn);

/* X_p = (1/M) sum of r_i cos(p pi (i + 1/2) / M), for p = 1 to `count`. `cosines` has those of the
 * first mode. */
void rouse_modes(const vec *r, size_t members, const double *cosines, vec *modes, size_t count);

#endif
