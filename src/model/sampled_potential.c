/* A potential that a function gives. It is sampled once, and is a table from then on. */
#include <math.h>
#include <stdlib.h>

#include "base/status.h"
#include "model/potential.h"

enum { INTERVALS = 4096, ROWS = INTERVALS + 1 };

/* No pair climbs this high, and a table's core is cut off well below it. */
static const double WALL = 1e4;

/* From the range inwards, and no further than a wall: behind it the function may be singular.
 * *first is the innermost row that was filled. */
static shsd_status fill_rows(potential_function *function, const void *context, double range,
                             double *r, double *energy, size_t *first, shsd_error *error)
{
    for (size_t row = ROWS; row-- > 0;) {
        *first = row;
        r[row] = range * (double)row / INTERVALS;
        energy[row] = function(r[row], context);
        double wall = energy[INTERVALS] + WALL;
        if (row < INTERVALS && energy[row] >= wall) {
            energy[row] = wall;
            break;
        }
        if (!isfinite(energy[row]))
            return FAIL(error, SHSD_BAD_INPUT, "the potential's function gives %g at r = %g",
                        energy[row], r[row]);
    }
    return SHSD_OK;
}

shsd_status potential_sample(potential_function *function, const void *context, double range,
                             potential *u, shsd_error *error)
{
    double *r = calloc(ROWS, 2 * sizeof *r);
    if (!r)
        return OUT_OF_MEMORY(error);
    double *energy = r + ROWS;
    size_t first = 0;
    shsd_status status = fill_rows(function, context, range, r, energy, &first, error);
    if (status == SHSD_OK)
        status = potential_tabulate(r + first, energy + first, ROWS - first, u, error);
    free(r);
    return status;
}
