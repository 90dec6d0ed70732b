/* From a user's signed distance to a sampled shape. */
#ifndef MODEL_SHAPE_SAMPLING_H
#define MODEL_SHAPE_SAMPLING_H

#include "model/sampled_shape.h"

typedef double distance_function(double x, double y, double z, const void *context);

/* Calls it once for each point of a grid, from this thread. A spacing of 0 leaves the choice. It
 * refuses a function that is no signed distance, and a shape that the grid cannot show. */
shsd_status shape_sample(distance_function *function, const void *context, double spacing,
                         const box *b, sampled_shape **shape, shsd_error *error);

#endif
