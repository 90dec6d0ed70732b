#include "model/time_scales.h"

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

double rough_collision_rate(const world *w)
{
    double from_potential = rate_from_potential(w, moments_of(&w->law.potential));
    return from_potential * sqrt(w->temperature) + rate_from_other_kernels(w);
}

double rough_excess_pressure(const world *w)
{
    return 0.23 * rate_from_potential(w, moments_of(&w->law.potential)) * w->law.range;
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
    double speed = sqrt(w->temperature), width = w->box.side.y;
    for (int which = 0; which < WALLS; which++)
        if (w->flow.walls[which].kind != SURFACE_THERMAL)
            width = 2 * w->box.side.y;
    double path = fmax(0.7 * w->law.range, fmin(width, 2 * speed / rough_collision_rate(w)));
    double length = (width + 3 * path) / M_PI;
    return 8 * length * length / (path * sqrt(coldest_temperature(w)));
}

/* The slowest thing in a fluid is the heat mode of the longest wave, whose power relaxes as
 * exp(-2 D_T k^2 t), so 5/(D_T k^2) is ten relaxation times. D_T is about 1 or more in a liquid,
 * and about 3/rate in a gas, up to the 1/k of free flight. */
double settling_time(const world *w, bool long_waves)
{
    if (flow_has_walls(&w->flow))
        return channel_settling_time(w);
    double range = w->law.range, speed = sqrt(w->temperature);
    double k = 2 * M_PI * range / box_longest_side(&w->box);
    double diffusivity = fmax(1, fmin(1 / k, 3 * speed / (rough_collision_rate(w) * range)));
    double waves = 5 / (diffusivity * k * k);
    if (w->law.kernel == KERNEL_SHSD && crowding(w, moments_of(&w->law.potential)) < 1e-4)
        long_waves = false; /* S(0) is 1 to a thousandth, as in a random start */
    return (5 + (long_waves ? waves : fmin(waves, 15))) * range / speed;
}
