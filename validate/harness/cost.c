/* The coefficients are nanoseconds a particle, fitted to short runs of the quick tier's fluids. */
#include "validate/harness/cost.h"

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

double step_cost(const shsd_options *options, const world *w)
{
    double neighbours = in_cube(w, w->law.range), collisions = rough_collision_rate(w) * w->dt;
    bool level = law_is_level(&w->law);
    switch (options->engine) {
    case ENGINE_REFERENCE: /* the factor is a guess: no case runs it with such a potential */
        return for_all_particles(w, 370 + 640 * collisions * (level ? 1 : 5));
    case ENGINE_EXACT:
        return for_all_particles(w, 240 + 570 * w->dt +
                                        ((level ? 740 : 1340) + 290 * neighbours) * collisions);
    case ENGINE_GRID:
        return for_all_particles(w, 30 + 85 * collisions);
    default:
        return 13e-6 + for_all_particles(w, 50 + (level ? 28 : 75) * neighbours + 85 * collisions);
    }
}

double sweep_cost(const world *w)
{
    double per_neighbour = w->law.potential.shape <= POTENTIAL_QUADRATIC ? 175 : 510;
    return for_all_particles(w, 530 + per_neighbour * in_cube(w, w->law.range));
}

double sample_cost(const observer_type *type, const shsd_options *options, const world *w)
{
    double range = w->law.range;
    if (type == &structure_factor_observer) {
        double k = options->max_wavenumber > 0 ? options->max_wavenumber : 12 / range;
        return for_all_particles(w, 110 + 1 / in_cube(w, 1 / k));
    }
    if (type == &pair_correlation_observer)
        range = options->max_distance > 0 ? options->max_distance : 3 * range;
    else if (type != &potential_energy_observer)
        return 0;
    return for_all_particles(w, 290 + 21 * in_cube(w, range));
}
