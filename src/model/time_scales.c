#include "model/time_scales.h"

#include "model/solids.h"

/* Of the default warm-up, in flights across D at the thermal speed or in a chain's relaxation
 * times. */
static const double LOCAL_MIXING = 50, LONGEST_CHAIN_WARM_UP = 2000, RELAXATIONS = 3;

double crowding(const world *w, force_moments m)
{
    return world_density(w) * m.excluded / 8;
}

/* Crowding raises the dilute rate as it does that of hard spheres (Carnahan and Starling), up to
 * that of particles placed at random. A well has gathered pairs about the core already. */
double rate_from_potential(const world *w, force_moments m)
{
    const double jammed = 0.9;
    double packing = fmin(crowding(w, m), jammed), room = 1 - packing;
    double contact = (1 - packing / 2) / (room * room * room);
    return world_density(w) / sqrt(M_PI) *
           fmin(m.dilute_force * fmax(1, contact / m.heaviest), m.force);
}

double rate_from_other_kernels(const world *w)
{
    const collision_law *law = &w->law;
    double per_pair = law->coefficient;
    if (law->kernel == KERNEL_TRADITIONAL)
        per_pair *= 4 * sqrt(w->temperature / M_PI);
    if (law->kernel == KERNEL_APPROACHING)
        per_pair /= 2;
    return world_density(w) * 4 * M_PI / 3 * (per_pair + law->maxwell_rate);
}

world fluid_of_pair(const world *w, unsigned a, unsigned b)
{
    world pure = *w;
    pure.law = *species_law(w, a, b);
    pure.temperature = w->temperature / (2 * pure.law.masses.reduced_mass);
    pure.species = (species_set){0};
    pure.bonds = (bond_set){0};
    return pure;
}

/* Over the pairs of particles. */
static double mean_over_pairs(const world *w, double (*of_pure_fluid)(const world *))
{
    if (w->species.count == 0)
        return of_pure_fluid(w);
    double mean = 0;
    for (unsigned a = 0; a < w->species.count; a++)
        for (unsigned b = a; b < w->species.count; b++) {
            world pure = fluid_of_pair(w, a, b);
            double share = species_share(w, a) * species_share(w, b) * (a == b ? 1 : 2);
            mean += share > 0 ? share * of_pure_fluid(&pure) : 0;
        }
    return mean;
}

static double pure_collision_rate(const world *w)
{
    double from_potential = rate_from_potential(w, moments_of(&w->law.potential));
    return from_potential * sqrt(w->temperature) + rate_from_other_kernels(w);
}

static double pure_excess_pressure(const world *w)
{
    return 0.23 * rate_from_potential(w, moments_of(&w->law.potential)) * w->law.range;
}

double fastest_bond_frequency(const world *w)
{
    double most = 0;
    for (size_t k = 0; k < w->bonds.count; k++) {
        const bond *b = &w->bonds.each[k];
        const uint8_t *of = w->species.of;
        double mass =
            of ? species_law(w, of[b->ends[0]], of[b->ends[1]])->masses.reduced_mass : 0.5;
        double square = w->bonds.types[b->type].stiffness / mass;
        most = square > most ? square : most;
    }
    return sqrt(most * w->temperature);
}

/* A bond collides 2/pi times in a radian if it has no length at rest, and half as often if it is
 * long. Each of its ends counts. */
double rough_collision_rate(const world *w)
{
    double of_bonds = 4 / M_PI * fastest_bond_frequency(w) * (double)w->bonds.count;
    return mean_over_pairs(w, pure_collision_rate) +
           (of_bonds > 0 ? of_bonds / (double)w->count : 0);
}

double rough_excess_pressure(const world *w)
{
    return mean_over_pairs(w, pure_excess_pressure);
}

static double thermal_speed(const world *w)
{
    return sqrt(w->temperature / species_mean_mass(&w->species));
}

/* Enskog's, for a particle of the mean mass, up to that of a free flight across the box. */
static double rough_diffusivity(const world *w)
{
    double speed = thermal_speed(w), rate = mean_over_pairs(w, pure_collision_rate);
    return fmin(1.5 * speed * speed / rate, speed * box_longest_side(&w->box) / (2 * M_PI));
}

/* Rouse's time, M^2 b^2 / (3 pi^2 D). In a gas the bonds' own collisions limit D. */
double chain_relaxation_time(const world *w)
{
    double most = 0, bond_square = 0;
    for (size_t k = 0; k < w->bonds.molecules.count; k++)
        most = fmax(most, list_length(&w->bonds.molecules, k));
    for (const bond_type *type = w->bonds.types; type < w->bonds.types + w->bonds.type_count;
         type++)
        bond_square = fmax(bond_square, type->length * type->length + 3 / type->stiffness);
    if (most == 0)
        return 0;
    double diffusivity = fmin(rough_diffusivity(w), thermal_speed(w) * sqrt(bond_square));
    return most * most * bond_square / (3 * M_PI * M_PI * diffusivity);
}

/* The fluid is slowest at the start, or once it has cooled to the mean of its thermal walls. */
static double coldest_temperature(const world *w)
{
    double sum = 0, thermal = 0;
    for (int which = 0; which < WALLS; which++) {
        sum += w->flow.walls[which].temperature;
        thermal += w->flow.walls[which].kind == SURFACE_THERMAL;
    }
    return thermal > 0 ? fmin(w->temperature, sum / thermal) : w->temperature;
}

/* Momentum diffuses across a channel in (width / pi)^2 / nu, and heat no more slowly; this is eight
 * such times. nu is 0.7 or more in a liquid. In a gas it is about 2/rate, and the slip widens the
 * channel by about 3 nu. A wall that takes no momentum or no heat acts as a mirror. */
static double channel_settling_time(const world *w)
{
    double speed = thermal_speed(w), width = w->box.side.y;
    for (int which = 0; which < WALLS; which++)
        if (w->flow.walls[which].kind != SURFACE_THERMAL)
            width = 2 * w->box.side.y;
    double path = fmax(0.7 * w->law.range, fmin(width, 2 * speed / rough_collision_rate(w)));
    double length = (width + 3 * path) / M_PI;
    return 8 * length * length /
           (path * sqrt(coldest_temperature(w) / species_mean_mass(&w->species)));
}

/* Likewise eight times that in which solids take up a stream's momentum. A tiny one could need any
 * time, so it is no longer than for a channel three times as wide as the box. */
static double stream_settling_time(const world *w)
{
    double side = box_longest_side(&w->box), speed = thermal_speed(w);
    double path = fmax(0.7 * w->law.range, fmin(side, 2 * speed / rough_collision_rate(w)));
    return 8 * (fmin(solids_flow_memory(w->flow.solids), side * side) + path * path) /
           (path * speed);
}

/* The slowest thing in a fluid is the heat mode of the longest wave, whose power relaxes as
 * exp(-2 D_T k^2 t), so 5/(D_T k^2) is ten relaxation times. D_T is about 1 or more in a liquid,
 * and about 3/rate in a gas, up to the 1/k of free flight. */
static double fluid_settling_time(const world *w, bool long_waves)
{
    if (flow_has_walls(&w->flow))
        return channel_settling_time(w);
    if (w->flow.solids && !(vec_is_zero(w->flow.force) && vec_is_zero(w->boost)))
        return stream_settling_time(w);
    double range = w->law.range, speed = thermal_speed(w);
    double k = 2 * M_PI * range / box_longest_side(&w->box);
    double diffusivity = fmax(1, fmin(1 / k, 3 * speed / (rough_collision_rate(w) * range)));
    double waves = 5 / (diffusivity * k * k);
    if (w->law.kernel == KERNEL_SHSD && crowding(w, moments_of(&w->law.potential)) < 1e-4)
        long_waves = false; /* S(0) is 1 to a thousandth, as in a random start */
    return (5 + (long_waves ? waves : fmin(waves, 15))) * range / speed;
}

/* The composition relaxes by diffusion, which in a liquid is slower than heat. */
static double mixing_time(const world *w, bool long_waves)
{
    bool walls = flow_has_walls(&w->flow);
    double k = walls ? M_PI / w->box.side.y : 2 * M_PI / box_longest_side(&w->box);
    double waves = (walls ? 2 : 5) / (rough_diffusivity(w) * k * k);
    return long_waves || walls ? waves
                               : fmin(waves, LOCAL_MIXING * w->law.range / thermal_speed(w));
}

double settling_time(const world *w, bool long_waves)
{
    double time = fluid_settling_time(w, long_waves);
    if (w->species.count > 1)
        time = fmax(time, mixing_time(w, long_waves));
    return fmax(time, fmin(RELAXATIONS * chain_relaxation_time(w),
                           LONGEST_CHAIN_WARM_UP / thermal_speed(w)));
}
