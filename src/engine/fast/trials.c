#include "engine/fast/trials.h"

#include "model/solids.h"
#include "model/trial.h"

static void add_velocity(collision *event, vec added)
{
    event->energy += vec_dot(added, event->impulse);
    for (int k = 0; k < 2; k++)
        event->velocities[k] = vec_add(event->velocities[k], added);
}

/* The force speeds both particles up alike, so it changes neither separation nor impulse. Where
 * masses differ it would not, and sweeps are frozen. */
void finish_event(const world *w, collision *event, double ago)
{
    particle first = {.position = event->position};
    if (w->flow.active) {
        vec gained = vec_scale(ago / species_mass(w, event->species[0]), w->flow.force);
        first.position = vec_add(first.position, vec_scale(ago / 2, gained));
        add_velocity(event, vec_scale(-1, gained));
    }
    if (!box_holds(&w->box, first.position)) {
        const box then = box_after(&w->box, -ago);
        box_wrap(&then, &first);
        add_velocity(event, vec_of(-(int32_t)first.image[1] * box_sliding_speed(&then), 0, 0));
    }
    event->position = first.position;
}

static inline void follow_new_path(const sweep *s, particle *p, vec velocity, vec shift)
{
    p->velocity = velocity;
    p->position = vec_add(p->position, shift);
    if (!box_holds(&s->world->box, p->position))
        world_wrap(s->world, p, s->received);
}

void carry_out(const sweep *s, collision *event, double ago, particle *first, particle *second,
               vec image_velocity)
{
    const world *w = s->world;
    follow_new_path(s, first, event->velocities[0],
                    vec_scale(ago / species_mass(w, event->species[0]), event->impulse));
    follow_new_path(s, second, vec_sub(event->velocities[1], image_velocity),
                    vec_scale(-ago / species_mass(w, event->species[1]), event->impulse));
    if (image_velocity.x != 0)
        exact_add(&s->received->from[FROM_SHEAR].energy, image_velocity.x * event->impulse.x);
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
    box_image image = {0};
    if (box_is_sheared(&w->box)) {
        image = box_nearest_image(&w->box, one.position, other.position, ago);
        separation = vec_sub(vec_sub(one.position, other.position), image.offset);
        other = particle_as_image(&other, image);
    }
    if (!try_collision(law_between(w, first, second), &one, &other, separation, level, t->stream,
                       event))
        return false;
    if (solids_can_screen(w->flow.solids) &&
        solids_screen(w->flow.solids, one.position, separation))
        return false;
    carry_out(s, event, ago, first, second, image.velocity);
    *result = result_of(t, first, second);
    return true;
}
