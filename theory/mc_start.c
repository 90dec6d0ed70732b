/* Checks a request for a Monte Carlo run, and places its particles. */
#include <stdlib.h>

#include "base/status.h"
#include "mc_mixture.h"

enum { MOST_PARTICLES = 500000000, MOST_ANNEALING_SWEEPS = 2000 };

/* In ranges. Coordinates resolve a thousandth of the range in the longest box. */
static const double LONGEST_SIDE = 4e6, HIGHEST_DENSITY = 1e4, FIRST_STEP = 0.3;

static shsd_status check_box(const shsd_pair *pair, size_t particles, const double sides[3],
                             shsd_error *error)
{
    if (particles < 2 || particles > MOST_PARTICLES)
        return FAIL(error, SHSD_BAD_INPUT, "Monte Carlo takes 2 to %d particles, not %zu",
                    MOST_PARTICLES, particles);
    double density = (double)particles;
    for (int axis = 0; axis < 3; axis++) {
        if (!(sides[axis] >= 2 * pair->range && sides[axis] <= LONGEST_SIDE * pair->range))
            return FAIL(error, SHSD_BAD_INPUT,
                        "each side of the box must be from %g (twice the potential's range) to %g, "
                        "not %g: change the number of particles or the density",
                        2 * pair->range, LONGEST_SIDE * pair->range, sides[axis]);
        density *= pair->range / sides[axis];
    }
    if (density > HIGHEST_DENSITY)
        return FAIL(error, SHSD_BAD_INPUT,
                    "Monte Carlo takes up to %g particles in a cube as wide as the potential's "
                    "range, not %g",
                    HIGHEST_DENSITY, density);
    return SHSD_OK;
}

static void place_at_random(shsd_mc *mc)
{
    for (int32_t i = 0; i < mc->particles; i++) {
        mc_point point;
        for (int axis = 0; axis < 3; axis++)
            point.at[axis] = (uint32_t)(random_bits(&mc->random) >> 32);
        mc_cells_insert(&mc->cells, i, point);
    }
}

static shsd_status place_as_given(shsd_mc *mc, const double *positions, shsd_error *error)
{
    for (int32_t i = 0; i < mc->particles; i++) {
        mc_point point;
        for (int axis = 0; axis < 3; axis++) {
            double x = *positions++, side = mc->sides[axis] * mc->pair.range;
            if (!isfinite(x))
                return FAIL(error, SHSD_BAD_INPUT, "particle %d must be at a finite place, not %g",
                            i, x);
            point.at[axis] = (uint32_t)llround(fmod(x, side) / side * 0x1p32);
        }
        mc_cells_insert(&mc->cells, i, point);
    }
    if (mc->pair.shape == CORE_HARD && mc_sum_pairs(mc).energy > 0)
        return FAIL(error, SHSD_BAD_INPUT,
                    "some hard spheres overlap: their centres must start more than 1 apart");
    return SHSD_OK;
}

/* Hardens a linear core until no two particles overlap. */
static shsd_status remove_overlaps(shsd_mc *mc, shsd_error *error)
{
    shsd_pair wanted = mc->pair;
    mc->pair = (shsd_pair){.shape = CORE_LINEAR, .range = 1, .height = 20};
    for (int sweep = 0; sweep < MOST_ANNEALING_SWEEPS && mc_sum_pairs(mc).energy > 0; sweep++) {
        mc_tuning_sweep(mc);
        mc->pair.height *= sweep < 1000 ? 1.01 : 1.02;
    }
    mc->pair = wanted;
    if (isinf(mc_sum_pairs(mc).energy))
        return FAIL(error, SHSD_NO_CONVERGENCE,
                    "hard spheres placed at random jam at this density: start from a lattice");
    return SHSD_OK;
}

static shsd_status set_up_pure(shsd_mc *mc, const double *positions, shsd_error *error)
{
    TRY(core_check_stable(&mc->pair, error));
    double phi = mc->particles / mc_volume(mc) / density_of_phi(1);
    mc->shell = mc_contact_shell(mc, phi);
    if (mc->pair.shape == CORE_HARD && mc->shell < 1e-5)
        return FAIL(error, SHSD_BAD_INPUT,
                    "hard spheres need phi below close packing, 0.7404, and sides longer than 2, "
                    "not phi = %g and a side of %g",
                    phi, mc_shortest_side(mc));
    TRY(mc_cells_open(&mc->cells, (size_t)mc->particles, mc->sides, 1 + mc->shell, error));
    if (positions)
        return place_as_given(mc, positions, error);
    place_at_random(mc);
    return mc->shell > 0 ? remove_overlaps(mc, error) : SHSD_OK;
}

/* The pure fluid's own sums are for the built-in shapes at their usual range, or any other. */
static bool is_pure(const mc_system *system)
{
    return system->species == 1 && system->bond_count == 0 && !system->walls &&
           system->solid_count == 0 &&
           (system->pairs->shape == CORE_CUSTOM || system->pairs->range == 1);
}

static shsd_pair envelope_of(const mc_system *system)
{
    shsd_pair envelope = {.shape = CORE_CUSTOM};
    for (size_t k = 0; k < system->species * system->species; k++) {
        envelope.range = fmax(envelope.range, system->pairs[k].range);
        envelope.attracts |= system->pairs[k].attracts;
        if (k % (system->species + 1) == 0)
            envelope.height = fmax(envelope.height, system->pairs[k].height);
    }
    return envelope;
}

static shsd_status set_up(shsd_mc *mc, const mc_system *system, shsd_error *error)
{
    for (int axis = 0; axis < 3; axis++)
        mc->sides[axis] = system->sides.at[axis] / mc->pair.range;
    mc->averages = series_create(MC_COLUMNS);
    if (!mc->averages)
        return OUT_OF_MEMORY(error);
    if (is_pure(system))
        return set_up_pure(mc, (const double *)system->positions, error);
    NOT_NULL(system->positions, error);
    return mc_mixture_open(mc, system, error);
}

shsd_status mc_create_system(const mc_system *system, shsd_mc **mc, shsd_error *error)
{
    if (mc)
        *mc = NULL;
    if (system->species < 1 || system->species > THEORY_MOST_SPECIES)
        return FAIL(error, SHSD_BAD_INPUT, "Monte Carlo takes 1 to %d species, not %zu",
                    THEORY_MOST_SPECIES, system->species);
    shsd_pair pair = is_pure(system) ? *system->pairs : envelope_of(system);
    TRY(check_box(&pair, system->particles, system->sides.at, error));
    shsd_mc *made = malloc(sizeof *made);
    if (!made)
        return OUT_OF_MEMORY(error);
    *made = (shsd_mc){.pair = pair,
                      .particles = (int32_t)system->particles,
                      .random = random_open(system->seed, RANDOM_MONTE_CARLO, 0, 0),
                      .step = FIRST_STEP};
    shsd_status status = set_up(made, system, error);
    if (status == SHSD_OK && mc)
        *mc = made;
    else
        shsd_mc_free(made);
    return status;
}

shsd_status shsd_mc_create(const shsd_pair *pair, size_t particles, const double sides[3],
                           const double *positions, uint64_t seed, shsd_mc **mc, shsd_error *error)
{
    if (mc)
        *mc = NULL;
    NOT_NULL(pair, error);
    NOT_NULL(sides, error);
    mc_system pure = {.particles = particles,
                      .sides = vec_of(sides[0], sides[1], sides[2]),
                      .positions = (const vec *)positions,
                      .seed = seed,
                      .species = 1,
                      .pairs = pair};
    return mc_create_system(&pure, mc, error);
}

void shsd_mc_free(shsd_mc *mc)
{
    if (!mc)
        return;
    mc_histogram_close(&mc->histogram);
    mc_mixture_close(mc->mixture);
    mc_lists_close(&mc->lists);
    mc_cells_close(&mc->cells);
    free(mc->averages);
    free(mc);
}
