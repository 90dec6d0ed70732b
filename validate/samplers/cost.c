/* The coefficients are nanoseconds, fitted to the chains of the quick tier on an AMD EPYC. See
 * docs/report.md for how well they fit. */
#include "validate/samplers/cost.h"

#include "engine/exact/methods.h"
#include "engine/exact/trials/plan.h"
#include "measure/observers.h"
#include "model/time_scales.h"

/* Whatever the number of particles. */
static const double STEP_OVERHEAD = 1000, FAST_STEP_OVERHEAD = 5000;

/* These are rough, from a mixture and a melt at phi = 0.5: the looking up of each pair's law; and a
 * bond in a step of a time-driven engine, or in unit time of the exact one. */
static const double SPECIES_FACTOR = 1.2, BOND_IN_STEP = 60, BOND_IN_TIME = 2000;

static double bonds_per_particle(const world *w)
{
    return (double)w->bonds.count / (double)w->count;
}

static double in_cube(const world *w, double side)
{
    return world_density(w) * side * side * side;
}

static double for_all_particles(const world *w, double nanoseconds)
{
    return 1e-9 * nanoseconds * (double)w->count;
}

/* Of a pair in a step, if the engine bounds its relative speed by so many thermal speeds. */
static double trials_of_pair(const world *w, double speeds, double dt)
{
    return ceiling_at_speed(law_ceiling(&w->law), speeds * sqrt(w->temperature)) * dt;
}

/* The next four are for one particle in one step, and leave out its collisions. */
static double fast_cost(const world *w, double dt)
{
    double skin = 2 * sqrt(w->temperature) * dt, rounds = ceil(2 * skin / w->law.range);
    double pairs = 2 * M_PI / 3 * in_cube(w, w->law.range + skin / rounds);
    bool level = law_is_level(&w->law);
    return rounds * (25 + (level ? 3 : 6) * pairs) + 2.5 * pairs * trials_of_pair(w, 8, dt);
}

static double reference_cost(const world *w, double dt)
{
    double in_cell = in_cube(w, w->law.range);
    return 50 + 60 / fmax(in_cell, 0.06) + 12 * 13.5 * in_cell * trials_of_pair(w, 5, dt);
}

static double grid_cost(const world *w)
{
    return 15 + 40 / fmax(world_density(w), 0.06);
}

static double exact_cost(const world *w, double dt)
{
    if (exact_method_for(w, dt) == &exact_by_events)
        return 100 + (300 + 350 * in_cube(w, w->law.range)) * rough_collision_rate(w) * dt;
    trial_plan plan;
    plan_laws(w, &plan);
    plan_trials(w, dt, w->temperature, &plan);
    return plan.cost * dt;
}

double step_cost(const shsd_options *options, const world *w, double dt)
{
    engine_kind engine = options->engine;
    double search = engine == ENGINE_FAST        ? fast_cost(w, dt)
                    : engine == ENGINE_REFERENCE ? reference_cost(w, dt)
                    : engine == ENGINE_EXACT     ? exact_cost(w, dt)
                                                 : grid_cost(w);
    if (w->species.count > 1)
        search *= SPECIES_FACTOR;
    search += (engine == ENGINE_EXACT ? BOND_IN_TIME * dt : BOND_IN_STEP) * bonds_per_particle(w);
    return 1e-9 * (engine == ENGINE_FAST ? FAST_STEP_OVERHEAD : STEP_OVERHEAD) +
           for_all_particles(w, search + 45 * rough_collision_rate(w) * dt);
}

double sweep_cost(const world *w)
{
    double per_neighbour = w->law.potential.shape == POTENTIAL_TABLE ? 600 : 40;
    double moves =
        1 + 0.4 * (w->species.count > 1) + 2.5 * bonds_per_particle(w); /* swaps, and chains' */
    return for_all_particles(w, moves * (380 + per_neighbour * in_cube(w, w->law.range)));
}

static double reach_of_pairs(const shsd_options *options, const world *w)
{
    return options->max_distance > 0 ? options->max_distance : 3 * w->law.range;
}

double histogram_cost(const shsd_options *options, const world *w)
{
    return for_all_particles(w, 500 + 15 * in_cube(w, reach_of_pairs(options, w)));
}

double sample_cost(const observer_type *type, const shsd_options *options, const world *w)
{
    double range = w->law.range;
    if (type == &structure_factor_observer) {
        double k = options->max_wavenumber > 0 ? options->max_wavenumber : 12 / range;
        return for_all_particles(w, 57 + fmax(1, (double)w->species.count) / in_cube(w, 1 / k));
    }
    if (type == &transport_observer || type == &profiles_observer)
        return for_all_particles(w, 50);
    if (type == &pair_correlation_observer)
        return for_all_particles(w, 65 + 9 * in_cube(w, reach_of_pairs(options, w)));
    if (type == &potential_energy_observer)
        return for_all_particles(w, 65 + 25 * in_cube(w, range) + 40 * bonds_per_particle(w));
    if (type == &chains_observer)
        return 5e-6 + for_all_particles(w, 2 + 150 * bonds_per_particle(w));
    if (type == &species_observer || type == &surface_tension_observer)
        return for_all_particles(w, 10);
    return type == &crystal_observer ? for_all_particles(w, 1000) : 0;
}
