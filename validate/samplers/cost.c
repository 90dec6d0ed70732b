/* The coefficients are nanoseconds a particle, fitted to the runs of the quick tier. */
#include "validate/samplers/cost.h"

#include "bead/beads.h"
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

/* A thin box has thin blocks, and so more halo. Beads add a pass over the particles. */
static double fast_step_cost(const world *w, double per_particle)
{
    vec side = w->box.side;
    double thinness = w->law.range * (1 / side.x + 1 / side.y + 1 / side.z);
    return 4.2e-6 + for_all_particles(w, per_particle + 50 * thinness + (beads_in(w) ? 16 : 0));
}

double step_cost(const shsd_options *options, const world *w)
{
    double neighbours = in_cube(w, w->law.range), collisions = rough_collision_rate(w) * w->dt;
    bool level = law_is_level(&w->law);
    switch (options->engine) {
    case ENGINE_REFERENCE: /* the factor of 5 is a guess: no long run has such a potential */
        return for_all_particles(w, 36 + 61 / neighbours + 510 * collisions * (level ? 1 : 5));
    case ENGINE_EXACT:
        return for_all_particles(w, 240 + 400 * w->dt +
                                        ((level ? 540 : 1150) + 200 * neighbours) * collisions);
    case ENGINE_GRID:
        return for_all_particles(w, 21 + 83 * collisions);
    default:
        return fast_step_cost(w, 18 + (level ? 2.6 : 65) * neighbours + 70 * collisions);
    }
}

double sweep_cost(const world *w)
{
    double per_neighbour = w->law.potential.shape <= POTENTIAL_QUADRATIC ? 120 : 390;
    return for_all_particles(w, 320 + per_neighbour * in_cube(w, w->law.range));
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
