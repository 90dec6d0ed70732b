#include "model/shear.h"

#include "model/time_scales.h"

void world_wrap(const world *w, particle *p, ledger *received)
{
    const uint32_t before = p->image[1];
    box_wrap(&w->box, p);
    if (!box_is_sheared(&w->box) || p->image[1] == before)
        return;
    double old = p->velocity.x, mass = mass_of(w, p);
    p->velocity.x -= (int32_t)(p->image[1] - before) * box_sliding_speed(&w->box);
    double gained = mass * (p->velocity.x - old);
    account_add(&received->from[FROM_SHEAR], vec_of(gained, 0, 0),
                gained * (p->velocity.x + old) / 2);
}

void shear_advance(world *w, double time)
{
    box *b = &w->box;
    *b = box_after(b, time);
    double lengths = nearest_whole(b->slide * b->fold.x);
    if (lengths == 0)
        return;
    b->slide -= lengths * b->side.x;
    for (particle *p = w->particles; p < w->particles + w->held; p++)
        p->image[0] += (uint32_t)(int64_t)lengths * p->image[1];
}

void shear_add_flow(world *w, double gradient)
{
    for (particle *p = w->particles; p < w->particles + w->held; p++)
        p->velocity.x += gradient * (p->position.y - w->box.side.y / 2);
}

vec shear_mean_velocity(const world *w)
{
    exact_sum moment = {0};
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        exact_add(&moment, mass_of(w, p) * (p->position.y - w->box.side.y / 2));
    team_merge(w->team, &moment, 1);
    vec momentum = world_momentum(w);
    momentum.x -= w->box.shear_rate * exact_value(moment);
    return vec_scale(1 / world_mass(w), momentum);
}

/* Of Enskog's theory, in mean free times. */
static const double KINETIC_STRESS_TIME = 1.25;

/* In a gas it is about the time between collisions. In a liquid it is the time in which neighbours
 * part, and each collision turns them back. */
double rough_stress_time(const world *w)
{
    const double per_collision = 0.005; /* fitted to the liquids of docs/flows.md */
    double rate = rough_collision_rate(w), range = w->law.range;
    double crossing_squared = species_mean_mass(&w->species) * range * range / w->temperature;
    return KINETIC_STRESS_TIME / rate +
           (rough_excess_pressure(w) > 0 ? per_collision * rate * crossing_squared : 0);
}

/* dT/dt = 2 eta G^2 / 3n, with Enskog's viscosity for the linear core. The kinetic stress cannot
 * exceed the pressure, however seldom the particles collide. */
double rough_shear_heating(const world *w)
{
    double rate = rough_collision_rate(w), shear = fabs(w->box.shear_rate), range = w->law.range;
    double enhancement = 1 + 0.4 * rough_excess_pressure(w);
    double kinetic = fmin(KINETIC_STRESS_TIME * enhancement * enhancement * shear / rate, 1);
    double collisional =
        0.044 * species_mean_mass(&w->species) * range * range * rate * shear / w->temperature;
    return 2 * (kinetic + collisional) * shear / 3;
}
