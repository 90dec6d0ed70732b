/* The volume of a union of solids within the box, by quadrature. It has the same bits everywhere.
 */
#ifndef MODEL_SOLIDS_VOLUME_H
#define MODEL_SOLIDS_VOLUME_H

#include "model/solid.h"

shsd_status solids_volume(const solid *each, size_t count, const box *b, double *volume,
                          shsd_error *error);

#endif
