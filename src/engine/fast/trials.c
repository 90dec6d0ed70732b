#include "engine/fast/trials.h"

#include "model/trial.h"

/* The force speeds both particles up alike, so it changes neither separation nor impulse. Where
 * masses differ it would not, and sweeps are frozen. */
void finish_event(const world *w, collision *event, double ago)
{
    particle first = {.position = event->position};
    if (w->flow.active) {
        vec gained = vec_scale(ago / species_mass(w, event->species[0]), w->flow.force);
        first.position = vec_add(first.position, vec_scale(ago / 2, gained));
        event->energy -= vec_dot(gained, event->impulse);
        for (int k = 0; k < 2; k++)
            event->velocities[k] = vec_sub(event->velocities[k], gained);
    }
    if (!box_holds(&w->box, first.position))
        box_wrap(&w->box, &first);
    event->position = first.position;
}

static inline void follow_new_path(const box *b, particle *p, vec velocity, vec shift)
{
    p->velocity = velocity;
    p->position = vec_add(p->position, shift);
    if (!box_holds(b, p->position))
        box_wrap(b, p);
}

void carry_out(const sweep *s, collision *event, double ago, particle *first, particle *second,
               vec image_velocity)
{
    const world *w = s->world;
    follow_new_path(&w->box, first, event->velocities[0],
                    vec_scale(ago / species_mass(w, event->species[0]), event->impulse));
    follow_new_path(&w->box, second, vec_sub(event->velocities[1], image_velocity),
                    vec_scale(-ago / species_mass(w, event->species[1]), event->impulse));
    event->time_left = s->time_left + ago;
    finish_event(w, event, ago);
}

__attribute__((flatten)) bool try_plainly(const trial_setting *t, particle *first, particle *second,
                                          double level, double ago, collision *event,
                                          trial_result *result)
{
    const sweep *s = t->sweep;
    const world *w = s->world;
    particle one = {.position = position_after(first, -ago), .velocity = first->velocity};
    particle other = {.position = position_after(second, -ago), .velocity = second->velocity};
    vec separation = box_separation(&w->box, one.position, other.position);
    if (!try_collision(law_between(w, first, second), &one, &other, separation, level, t->stream,
                       event))
        return false;
    carry_out(s, event, ago, first, second, vec_of(0, 0, 0));
    *result = result_of(t, first, second);
    return true;
}
