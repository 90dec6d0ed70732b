/* The coefficients are nanoseconds a particle. See docs/validation.md for how well they fit. */
#include "validate/samplers/cost.h"

#include "measure/observers.h"
#include "model/time_scales.h"

static double in_cube(const world *w, double side)
{
    return world_density(w) * side * side * side;
}

static double for_all_particles(const world *w, double nanoseconds)
{
    return 1e-9 * nanoseconds * (double)w->count;
}

/* A step also has a fixed cost, that of 60 particles. */
double step_cost(const shsd_options *options, const world *w, double dt)
{
    double neighbours = world_density(w) * pow(w->law.range, 3);
    double collisions = rough_collision_rate(w) * dt;
    double nanoseconds = 25 + 6 * neighbours + 40 * collisions;
    if (options->engine == ENGINE_REFERENCE)
        nanoseconds = 150 + 900 * collisions * (law_is_level(&w->law) ? 1 : 5);
    else if (options->engine == ENGINE_EXACT)
        nanoseconds = 150 + (600 + 200 * neighbours) * collisions;
    else if (!law_is_level(&w->law))
        nanoseconds += 25 * neighbours + 250 * collisions;
    return 1.3e-9 * nanoseconds * ((double)w->count + 60);
}

double sweep_cost(const world *w)
{
    double per_neighbour = w->law.potential.shape <= POTENTIAL_QUADRATIC ? 90 : 200;
    return 1.5e-9 * (150 + per_neighbour * world_density(w) * pow(w->law.range, 3)) *
           (double)w->count;
}

double sweep_histogram_cost(const world *w)
{
    return for_all_particles(w, 800);
}

double sample_cost(const observer_type *type, const shsd_options *options, const world *w)
{
    double range = w->law.range;
    if (type == &structure_factor_observer) {
        double k = options->max_wavenumber > 0 ? options->max_wavenumber : 12 / range;
        return for_all_particles(w, 57 + 1 / in_cube(w, 1 / k));
    }
    if (type == &transport_observer || type == &profiles_observer)
        return for_all_particles(w, 68);
    if (type == &pair_correlation_observer)
        range = options->max_distance > 0 ? options->max_distance : 3 * range;
    else if (type != &potential_energy_observer)
        return 0;
    return for_all_particles(w, 200 + 15 * in_cube(w, range));
}
