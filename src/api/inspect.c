/* What a user can read from a simulation. */
#include <string.h>

#include "api/simulation.h"
#include "config/time_step.h"
#include "model/time_scales.h"

_Static_assert((int)SHSD_THERMOSTAT == FROM_THERMOSTAT && (int)SHSD_OBSTACLES == FROM_SOLIDS &&
                   (int)SHSD_SHEAR == FROM_SHEAR,
               "the ledger's sources are the public ones");

static void store(double *array, size_t id, vec v)
{
    if (array)
        memcpy(array + 3 * id, v.at, sizeof v);
}

const char *shsd_note(const shsd_simulation *simulation, size_t index)
{
    return simulation ? notes_at(&simulation->notes, index) : NULL;
}

size_t shsd_particle_count(const shsd_simulation *simulation)
{
    return simulation ? simulation->world.count : 0;
}

double shsd_phi(const shsd_simulation *simulation)
{
    return simulation ? M_PI / 6 * world_density(&simulation->world) : NAN;
}

double shsd_temperature(const shsd_simulation *simulation)
{
    return simulation ? simulation->world.temperature : NAN;
}

shsd_status shsd_steps_in(const shsd_simulation *simulation, double time, uint64_t *steps,
                          shsd_error *error)
{
    NOT_NULL(simulation, error);
    return count_steps_in("time", time, shsd_time_step(simulation), steps ? steps : &(uint64_t){0},
                          error);
}

double shsd_time_step(const shsd_simulation *simulation)
{
    return simulation ? simulation->engine.settings.dt : NAN;
}

uint64_t shsd_step_count(const shsd_simulation *simulation)
{
    return simulation ? simulation->world.step : 0;
}

void shsd_box(const shsd_simulation *simulation, double sides[3])
{
    store(sides, 0, simulation ? simulation->world.box.side : vec_of(NAN, NAN, NAN));
}

bool shsd_is_periodic(const shsd_simulation *simulation, unsigned axis)
{
    return simulation && axis < 3 && box_is_periodic(&simulation->world.box, (int)axis);
}

double shsd_shear_offset(const shsd_simulation *simulation)
{
    return simulation ? simulation->world.box.slide : NAN;
}

double shsd_settling_time(const shsd_simulation *simulation)
{
    if (!simulation)
        return NAN;
    if (simulation->options.keep_start)
        return 0;
    bool long_waves = strcmp(simulation->options.start, "slab") == 0;
    for (size_t k = 0; k < simulation->observer_count; k++)
        long_waves |= simulation->observers[k].plan.type->long_waves;
    return settling_time(&simulation->world, long_waves);
}

void shsd_particles(const shsd_simulation *simulation, double *positions, double *unwrapped,
                    double *velocities)
{
    if (!simulation)
        return;
    const world *w = &simulation->world;
    for (const particle *p = w->particles; p < w->particles + w->held; p++) {
        store(positions, p->id, p->position);
        store(unwrapped, p->id, box_unwrapped(&w->box, p));
        store(velocities, p->id, p->velocity);
    }
}

const char *shsd_species_name(const shsd_simulation *simulation, size_t index)
{
    const species_set *s = simulation ? &simulation->world.species : NULL;
    return s && index < s->count ? s->name[index] : NULL;
}

void shsd_species(const shsd_simulation *simulation, uint32_t *species, double *masses)
{
    for (uint32_t id = 0; simulation && id < simulation->world.count; id++) {
        unsigned a = species_of(&simulation->world, &(particle){.id = id});
        if (species)
            species[id] = a;
        if (masses)
            masses[id] = species_mass(&simulation->world, a);
    }
}

size_t shsd_bonds(const shsd_simulation *simulation, uint32_t *ends, double *stiffness,
                  double *length)
{
    const bond_set *bonds = simulation ? &simulation->world.bonds : &(bond_set){0};
    for (size_t k = 0; k < bonds->count; k++) {
        const bond *b = &bonds->each[k];
        if (ends)
            memcpy(ends + 2 * k, b->ends, sizeof b->ends);
        if (stiffness)
            stiffness[k] = bonds->types[b->type].stiffness;
        if (length)
            length[k] = bonds->types[b->type].length;
    }
    return bonds->count;
}

size_t shsd_bead_count(const shsd_simulation *simulation)
{
    return simulation ? simulation->world.beads.count : 0;
}

void shsd_beads(const shsd_simulation *simulation, double *positions, double *unwrapped,
                double *velocities)
{
    if (!simulation)
        return;
    const world *w = &simulation->world;
    for (size_t k = 0; k < w->beads.count; k++) {
        store(positions, k, w->beads.each[k].position);
        store(unwrapped, k, box_unwrapped(&w->box, &w->beads.each[k]));
        store(velocities, k, w->beads.each[k].velocity);
    }
}

uint64_t shsd_state_hash(const shsd_simulation *simulation)
{
    return simulation ? world_hash(&simulation->world) : 0;
}

void shsd_received(const shsd_simulation *simulation, shsd_source source, double momentum[3],
                   double *energy)
{
    account given = {0};
    if (simulation && (unsigned)source < SOURCES)
        given = simulation->world.received.from[source];
    store(momentum, 0, simulation ? account_momentum(&given) : vec_of(NAN, NAN, NAN));
    if (energy)
        *energy = simulation ? exact_value(given.energy) : NAN;
}

double shsd_energy_drift(const shsd_simulation *simulation)
{
    if (!simulation)
        return NAN;
    const world *w = &simulation->world;
    account given = ledger_total(&w->received);
    double change = world_kinetic_energy(w, w->boost) - simulation->first.energy;
    return (change - account_energy(&given, w->boost)) / simulation->first.energy;
}

double shsd_momentum_drift(const shsd_simulation *simulation)
{
    if (!simulation)
        return NAN;
    const world *w = &simulation->world;
    account given = ledger_total(&w->received);
    vec change = vec_sub(world_momentum(w), simulation->first.momentum);
    return vec_norm(vec_sub(change, account_momentum(&given))) /
           ((double)w->count * sqrt(species_mean_mass(&w->species) * w->temperature));
}
