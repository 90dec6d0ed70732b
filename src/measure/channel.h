/* The viscosity and the thermal conductivity in the middle of a driven channel, from the moments
 * of its slabs. See docs/flows.md. */
#ifndef MEASURE_CHANNEL_H
#define MEASURE_CHANNEL_H

#include "measure/observer.h"

/* All that is fixed before the run. */
typedef struct {
    bool sheared, heated; /* by a force or by sliding walls; by walls at two temperatures */
    bool runs_away, has_beads;
    species_set species; /* their names and masses */
    double width, area, range;
    double free_path, relaxation_time; /* both rough; the second is that of the slowest mode */
} channel;

channel channel_of_world(const world *w);

static inline bool channel_is_driven(channel ch)
{
    return ch.sheared || ch.heated;
}

/* `moments` has slab_columns() a slab, and its rows are `row_time` apart. */
void channel_report(const channel *ch, const series *moments, double row_time,
                    shsd_results *results);

/* It measures as profiles_observer does, but less often, and gives no curves. */
extern const observer_type channel_observer;

#endif
