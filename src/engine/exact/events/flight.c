#include "engine/exact/events/flight.h"

#include "base/portable.h"
#include "engine/exact/events/path.h"
#include "model/trial.h"

step_draws draws_for_step(const world *w)
{
    step_draws draws = {.stream = random_open(w->seed, RANDOM_COLLISIONS, w->step, 0)};
    draws.key = random_bits(&draws.stream);
    return draws;
}

/* Number `index` of the SplitMix64 sequence that starts at `key`. */
static uint64_t draw_at(uint64_t key, uint64_t index)
{
    return mix_bits(key + index * 0x9e3779b97f4a7c15U);
}

flight flight_begin(const world *w, const particle *p, const step_draws *draws)
{
    return (flight){p->position, vec_sub(p->velocity, w->boost), 0, draw_at(draws->key, p->id)};
}

/* Exp(1), and never zero. */
static double budget_from(uint64_t bits)
{
    return -portable_log(((double)(int64_t)(bits >> 12) + 0.5) * 0x1p-52);
}

static inline double later_start(const flight *a, const flight *b)
{
    return a->since > b->since ? a->since : b->since;
}

static inline path path_from(double start, const flight *a, const flight *b, vec shift)
{
    vec relative = vec_sub(a->velocity, b->velocity);
    vec offset = vec_sub(vec_sub(a->origin, b->origin), shift);
    return path_of(vec_add(offset, vec_scale(start, relative)), relative);
}

prediction predict_collision(const collision_law *law, const flight *a, const flight *b, vec shift,
                             uint64_t image, double horizon)
{
    double start = later_start(a, b);
    path p = path_from(start, a, b, shift);

    /* Both are the same whichever of the two is `a`. */
    uint64_t key = a->label + b->label, index = 2 * (a->label < b->label ? image : -image);
    double budget = budget_from(draw_at(key, index));
    prediction first = {kernel_collision_time(law, p, budget, horizon - start), law->rule};
    if (law->maxwell_rate > 0) {
        budget = budget_from(draw_at(key, index + 1));
        double time = steady_collision_time(law->maxwell_rate, 1, p, budget);
        if (time < first.time)
            first = (prediction){time, law->maxwell_rule};
    }
    first.time += start;
    return first;
}

/* Its budget comes from another sequence than that of the pair's own law. */
prediction predict_bond(const bond_set *bonds, size_t number, const flight *a, const flight *b,
                        vec shift)
{
    double start = later_start(a, b), budget = budget_from(draw_at(~(a->label + b->label), number));
    const bond_type *type = &bonds->types[bonds->each[number].type];
    return (prediction){start + bond_collision_time(type, path_from(start, a, b, shift), budget),
                        RULE_HARD_SPHERE};
}

static void restart_flight(flight *f, const particle *p, double time, step_draws *draws)
{
    *f = (flight){vec_sub(p->position, vec_scale(time, p->velocity)), p->velocity, time,
                  random_bits(&draws->stream)};
}

collision collide_flights(const world *w, double dt, const encounter *e, prediction when,
                          step_draws *draws)
{
    bool swap = e->flights[0]->label >= e->flights[1]->label;
    flight *one = e->flights[swap], *other = e->flights[!swap];
    particle first = {.position = flight_position(one, when.time), .velocity = one->velocity};
    particle second = {.position = flight_position(other, when.time), .velocity = other->velocity};
    vec separation = box_separation(&w->box, first.position, second.position);
    if (e->bonded)
        separation =
            vec_sub(vec_sub(first.position, second.position), vec_scale(swap ? -1 : 1, e->shift));
    const collision_law *law = species_law(w, e->species[swap], e->species[!swap]);
    collision event = collide(when.rule, &law->masses, &first, &second, separation, &draws->stream);
    restart_flight(one, &first, when.time, draws);
    restart_flight(other, &second, when.time, draws);

    first.position = vec_add(first.position, vec_scale(when.time, w->boost));
    if (!box_holds(&w->box, first.position))
        box_wrap(&w->box, &first);
    event.position = first.position;
    event.energy += vec_dot(event.impulse, w->boost);
    for (int k = 0; k < 2; k++)
        event.velocities[k] = vec_add(event.velocities[k], w->boost);
    event.time_left = dt - when.time;
    return event;
}

void flight_end(const world *w, double dt, const flight *f, particle *p)
{
    p->velocity = vec_add(f->velocity, w->boost);
    p->position = vec_add(f->origin, vec_scale(dt, p->velocity));
    if (!box_holds(&w->box, p->position))
        box_wrap(&w->box, p);
}
