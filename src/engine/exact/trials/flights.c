#include "engine/exact/trials/flights.h"

/* Limits are widened by more than they must be, so that the next collision seldom passes them. */
static const double SPARE_RADIUS = 1.25, SPARE_SPEED = 1.1;

__attribute__((noinline)) void widen_limits(interval *t, uint32_t number, double offset,
                                            double speed)
{
    limits old = t->list.balls[number].limits, wider = old;
    wider.radius = fmaxf(old.radius, (float)(SPARE_RADIUS * offset));
    wider.speed = fmaxf(old.speed, (float)(SPARE_SPEED * speed));
    if (t->list.species) {
        float widening = (float)t->plan.widening[t->list.species[number]];
        wider.radius = fmaxf(wider.radius, widening * t->plan.usual.radius);
        wider.speed = fmaxf(wider.speed, widening * t->plan.usual.speed);
    }
    t->out_of_memory |= !pairs_widen(&t->list, number, wider);
    if (t->world->beads.count)
        surfaces_link_particle(t, number, old.radius);
}

void interval_turn(interval *t, uint32_t number, vec velocity)
{
    turn_particle(t, number, velocity);
    if (t->has_bonds)
        bonds_predict(t, number);
}
