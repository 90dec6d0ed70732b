#include "engine/fixed_hit.h"

#include "model/solids.h"

/* Rounding can leave a particle just beyond a wall. */
static fixed_hit next_wall_hit(const world *w, const particle *p, const projectile *body)
{
    double y = p->position.y, v = p->velocity.y, a = body->acceleration.y;
    surface_hit lower = plane_first_hit(fmax(0, y - body->radius), -v, -a);
    surface_hit upper = plane_first_hit(fmax(0, w->box.side.y - y - body->radius), v, a);
    return lower.time <= upper.time ? (fixed_hit){lower.time, LOWER_WALL, lower.speed}
                                    : (fixed_hit){upper.time, UPPER_WALL, upper.speed};
}

fixed_hit next_fixed_hit(const world *w, const particle *p, const projectile *body, double horizon)
{
    const fixed_hit none = {.time = INFINITY};
    fixed_hit first = flow_has_walls(&w->flow) ? next_wall_hit(w, p, body) : none;
    if (w->flow.solids) {
        flight_path path = {p->position, p->velocity, body->acceleration};
        solid_hit hit = solids_first_hit(w->flow.solids, &path, body->radius,
                                         first.time < horizon ? first.time : horizon);
        if (hit.time < first.time)
            first = (fixed_hit){hit.time, WALLS + hit.solid, 0};
    }
    return first.time <= horizon ? first : none;
}

static void hit_wall(const world *w, fixed_hit hit, particle *p, const projectile *body,
                     random_stream *stream, ledger *received)
{
    const surface *wall = &w->flow.walls[hit.target];
    vec normal = vec_of(0, hit.target == LOWER_WALL ? 1 : -1, 0);
    double distance = body->radius + (w->flow.solids ? solids_lift(w->flow.solids) : 0);
    p->position.y = hit.target == LOWER_WALL ? distance : w->box.side.y - distance;
    p->velocity.y = -normal.y * (hit.speed > 0 ? hit.speed : fabs(p->velocity.y));
    p->velocity = surface_rebound(wall, body->mass, p->velocity, normal, stream,
                                  &received->from[wall->account]);
}

static void hit_solid(const world *w, uint32_t number, particle *p, const projectile *body,
                      random_stream *stream, ledger *received)
{
    solids *s = w->flow.solids;
    vec normal = solids_lift_off(s, number, body->radius, &p->position);
    if (flow_has_walls(&w->flow))
        p->position.y = fmin(fmax(p->position.y, 0), w->box.side.y);
    account given = {0};
    p->velocity =
        surface_rebound(&w->flow.solid_surface, body->mass, p->velocity, normal, stream, &given);
    solids_record(s, number, &given, received);
}

void make_fixed_hit(const world *w, fixed_hit hit, particle *p, const projectile *body,
                    random_stream *stream, ledger *received)
{
    if (hit.target < WALLS)
        hit_wall(w, hit, p, body, stream, received);
    else
        hit_solid(w, hit.target - WALLS, p, body, stream, received);
}

void book_support(const world *w, uint32_t target, vec momentum, ledger *received)
{
    account given = {0};
    account_add(&given, momentum, 0);
    if (target < WALLS)
        account_merge(&received->from[w->flow.walls[target].account], &given);
    else
        solids_record(w->flow.solids, target - WALLS, &given, received);
}
