#include "engine/fast/trials.h"

#include "model/trial.h"

/* The force speeds both particles up alike, so it changes neither separation nor impulse. */
void finish_event(const world *w, collision *event, double ago)
{
    particle first = {.position = event->position};
    if (w->flow.active) {
        vec gained = vec_scale(ago, w->flow.force);
        first.position = vec_add(first.position, vec_scale(ago / 2, gained));
        event->energy -= vec_dot(gained, event->impulse);
        for (int k = 0; k < 2; k++)
            event->velocities[k] = vec_sub(event->velocities[k], gained);
    }
    if (!box_holds(&w->box, first.position))
        box_wrap(&w->box, &first);
    event->position = first.position;
}

static inline path follow_new_path(const sweep *s, particle *p, vec shift)
{
    p->position = vec_add(p->position, shift);
    if (!box_holds(&s->world->box, p->position))
        box_wrap(&s->world->box, p);
    return path_of(s->code, p);
}

__attribute__((flatten)) bool try_plainly(const trial_setting *t, particle *first, particle *second,
                                          double level, double ago, collision *event,
                                          trial_result *result)
{
    const sweep *s = t->sweep;
    const world *w = s->world;
    vec then = position_after(first, -ago);
    vec separation = box_separation(&w->box, then, position_after(second, -ago));
    if (!try_collision(&w->law, first, second, separation, level, t->stream, event))
        return false;
    result->paths[0] = follow_new_path(s, first, vec_scale(ago, event->impulse));
    result->paths[1] = follow_new_path(s, second, vec_scale(-ago, event->impulse));
    double one = vec_square(vec_sub(first->velocity, t->frame));
    double other = vec_square(vec_sub(second->velocity, t->frame));
    result->fastest = one > other ? one : other;
    event->position = then;
    event->time_left = s->time_left + ago;
    finish_event(w, event, ago);
    return true;
}
