/* A particle's flight under the body force: a parabola, broken wherever it meets a wall. */
#include "engine/stream.h"

/* A particle that lies on a wall, pressed to it, would hop infinitely often in no time. After this
 * many hits in a step it slides. The limit on the step keeps all others far below that. */
enum { MOST_HITS = 1000000 };

static double displacement(double velocity, double force, double time)
{
    return time * (velocity + time / 2 * force);
}

/* Returns the work that the force does. */
static inline double fall(particle *p, const vec *force, double time)
{
    double work = 0;
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; axis++) {
        double moved = displacement(p->velocity.at[axis], force->at[axis], time);
        p->position.at[axis] += moved;
        p->velocity.at[axis] += time * force->at[axis];
        work += force->at[axis] * moved;
    }
    return work;
}

static void hit_wall(const world *w, int which, double speed, particle *p, random_stream *stream,
                     ledger *received)
{
    vec normal = vec_of(0, which == LOWER_WALL ? 1 : -1, 0);
    p->position.y = which == LOWER_WALL ? 0 : w->box.side.y;
    p->velocity.y = -normal.y * speed; /* as it is already, but for rounding, which could turn it */
    const surface *wall = &w->flow.walls[which];
    p->velocity = surface_rebound(wall, mass_of(w, p), p->velocity, normal, stream,
                                  &received->from[wall->account]);
}

/* The wall bears the force across the channel. Returns the work of the rest. */
static double slide(particle *p, vec force, double time, account *from_wall)
{
    vec along = vec_of(force.x, 0, force.z);
    double height = p->position.y, work = fall(p, &along, time);
    p->position.y = height;
    account_add(from_wall, vec_of(0, -force.y * time, 0), 0);
    return work;
}

/* Returns the work that the force does. Few particles come here, so it is kept out of line. */
__attribute__((noinline)) static double fly_between_walls(const world *w, particle *p, double time,
                                                          ledger *received)
{
    random_stream stream = random_open(w->seed, RANDOM_WALLS, w->step, p->id);
    vec force = w->flow.force;
    double width = w->box.side.y, work = 0;
    for (int hits = 1;; hits++) {
        surface_hit lower = plane_first_hit(p->position.y, -p->velocity.y, -force.y);
        surface_hit upper = plane_first_hit(width - p->position.y, p->velocity.y, force.y);
        int which = lower.time <= upper.time ? LOWER_WALL : UPPER_WALL;
        surface_hit first = which == LOWER_WALL ? lower : upper;
        if (first.time > time)
            break;
        work += fall(p, &force, first.time);
        time -= first.time;
        hit_wall(w, which, first.speed, p, &stream, received);
        if (hits == MOST_HITS)
            return work + slide(p, force, time, &received->from[w->flow.walls[which].account]);
    }
    work += fall(p, &force, time);
    p->position.y = fmin(fmax(p->position.y, 0), width); /* rounding can leave it just outside */
    return work;
}

/* A parabola strays from its chord by at most force time^2 / 8. */
static bool may_meet_a_wall(const world *w, const particle *p, double time)
{
    double from = p->position.y, to = from + displacement(p->velocity.y, w->flow.force.y, time);
    double lowest = fabs(w->flow.force.y) * time * time / 8, highest = w->box.side.y - lowest;
    return from <= lowest || to <= lowest || from >= highest || to >= highest;
}

void fly_in_flow(const world *w, particle *p, double time, ledger *received)
{
    double work = flow_has_walls(&w->flow) && may_meet_a_wall(w, p, time)
                      ? fly_between_walls(w, p, time, received)
                      : fall(p, &w->flow.force, time);
    exact_add(&received->from[FROM_BODY_FORCE].energy, work);
}
