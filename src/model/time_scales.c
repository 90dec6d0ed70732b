#include "model/time_scales.h"

double rough_collision_rate(const world *w)
{
    return 24 * world_density(w) * M_PI / 6 * w->law.potential.height / 3 / sqrt(M_PI);
}

double default_time_step(const world *w)
{
    return 0.025 / fmax(1, w->law.potential.height / 3) / sqrt(w->temperature);
}

/* The slowest thing in a fluid is the heat mode of the longest wave, whose power relaxes as
 * exp(-2 D_T k^2 t). D_T is above 1 at every state, so 5/k^2 is ten relaxation times. */
double settling_time(const world *w, bool long_waves)
{
    double k = 2 * M_PI / box_longest_side(&w->box);
    double diffusion = 5 / (k * k);
    return (5 + (long_waves ? diffusion : fmin(diffusion, 15))) / sqrt(w->temperature);
}
