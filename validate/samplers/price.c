#include "validate/samplers/price.h"

#include "model/time_scales.h"
#include "setup.h"
#include "validate/samplers/layout.h"

static double price_of_time(vcase *c, shsd_options state)
{
    const world *w = planned_world(c, &state);
    double neighbours = world_density(w) * pow(w->law.range, 3);
    double collisions = rough_collision_rate(w) * w->dt;
    double nanoseconds = 25 + 6 * neighbours + 40 * collisions;
    if (state.engine == ENGINE_REFERENCE)
        nanoseconds = 150 + 900 * collisions * (law_is_level(&w->law) ? 1 : 5);
    else if (state.engine == ENGINE_EXACT)
        nanoseconds = 150 + (600 + 200 * neighbours) * collisions;
    else if (!law_is_level(&w->law))
        nanoseconds += 25 * neighbours + 250 * collisions;
    return 1.3e-9 * nanoseconds * ((double)w->count + 60) / w->dt;
}

double price_of_limit_time(vcase *c, shsd_options state)
{
    double coarse = price_of_time(c, state);
    if (!engine_of(&state)->time_driven)
        return coarse;
    state.dt = planned_world(c, &state)->dt / 3;
    return coarse / 2 + price_of_time(c, state);
}

double price_of_sweep(vcase *c, shsd_options state)
{
    const world *w = planned_world(c, &state);
    double per_neighbour = w->law.potential.shape <= POTENTIAL_QUADRATIC ? 90 : 200;
    return 1.5e-9 * (150 + per_neighbour * world_density(w) * pow(w->law.range, 3)) *
           (double)w->count;
}
