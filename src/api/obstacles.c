/* The public functions for obstacles. */
#include <string.h>

#include "api/simulation.h"
#include "config/solids.h"
#include "model/solids.h"

shsd_status shsd_options_add_obstacle(shsd_options *options, shsd_distance_function *distance,
                                      const void *context, double spacing, shsd_error *error)
{
    NOT_NULL(options, error);
    NOT_NULL(distance, error);
    if (!(spacing >= 0 && isfinite(spacing)))
        return FAIL(
            error, SHSD_BAD_INPUT,
            "an obstacle's spacing must be positive and finite, or 0 for the default, not %g",
            spacing);
    size_t index = user_shape_count(options);
    if (index >= MOST_USER_SHAPES)
        return FAIL(
            error, SHSD_BAD_INPUT,
            "at most %d obstacles can be functions; one function can give a union of shapes, "
            "as the least of their distances",
            MOST_USER_SHAPES);
    TRY(shsd_options_set(options, "obstacle", USER_SHAPE_LINE, error));
    options->user_shapes[index] = (user_shape){distance, context, .spacing = spacing};
    return SHSD_OK;
}

void shsd_received_from_obstacle(const shsd_simulation *simulation, size_t index,
                                 double momentum[3], double *energy)
{
    const solids *s = simulation ? simulation->world.flow.solids : NULL;
    account given = s && index < s->count ? s->received[index] : (account){0};
    vec total = simulation ? account_momentum(&given) : vec_of(NAN, NAN, NAN);
    if (momentum)
        memcpy(momentum, total.at, sizeof total);
    if (energy)
        *energy = simulation ? exact_value(given.energy) : NAN;
}
