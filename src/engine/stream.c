/* A particle's flight under the body force: a parabola, broken wherever it meets a wall or a solid.
 */
#include "engine/stream.h"

#include "engine/fixed_hit.h"
#include "model/solids.h"

/* A particle that lies on a wall, pressed to it, or at the very tip of a crevice, would hit
 * infinitely often in no time. The limit on the step keeps all others far below these. */
enum { MOST_HITS = 1000000, MOST_HITS_AMONG_SOLIDS = 100000 };

static double displacement(double velocity, double acceleration, double time)
{
    return time * (velocity + time / 2 * acceleration);
}

/* Returns the work that the force does. */
static inline double fall(particle *p, const vec *force, const vec *acceleration, double time)
{
    double work = 0;
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; axis++) {
        double moved = displacement(p->velocity.at[axis], acceleration->at[axis], time);
        p->position.at[axis] += moved;
        p->velocity.at[axis] += time * acceleration->at[axis];
        work += force->at[axis] * moved;
    }
    return work;
}

/* The rest of a flight with too many hits. Between bare walls the particle slides, and among solids
 * it waits. What it last hit bears the force that does not act. Returns the work of the rest. */
static double come_to_rest(const world *w, particle *p, uint32_t target, double time,
                           ledger *received)
{
    vec force = w->flow.force;
    vec along = w->flow.solids ? vec_of(0, 0, 0) : vec_of(force.x, 0, force.z);
    book_support(w, target, vec_scale(time, vec_sub(along, force)), received);
    if (w->flow.solids)
        return 0;
    vec acceleration = vec_scale(1 / mass_of(w, p), along);
    double height = p->position.y, work = fall(p, &along, &acceleration, time);
    p->position.y = height;
    return work;
}

/* From its first hit on. Returns the work that the force does. */
static double rebound_and_fly(const world *w, particle *p, const projectile *body, fixed_hit hit,
                              double *time, ledger *received)
{
    random_stream stream = random_open(w->seed, RANDOM_WALLS, w->step, p->id);
    double work = 0;
    for (int hits = 1; hit.time <= *time; hits++) {
        work += fall(p, &w->flow.force, &body->acceleration, hit.time);
        *time -= hit.time;
        if (w->flow.solids) /* the skin is thicker than the rounding in the box, but not far away */
            box_wrap(&w->box, p);
        make_fixed_hit(w, hit, p, body, &stream, received);
        if (hits == (w->flow.solids ? MOST_HITS_AMONG_SOLIDS : MOST_HITS)) {
            work += come_to_rest(w, p, hit.target, *time, received);
            *time = 0;
            break;
        }
        hit = next_fixed_hit(w, p, body, *time);
    }
    return work;
}

/* Returns the work that the force does. Few particles come here, so it is kept out of line. */
__attribute__((noinline)) static double fly_near_surfaces(const world *w, particle *p,
                                                          const projectile *body, double time,
                                                          ledger *received)
{
    fixed_hit hit = next_fixed_hit(w, p, body, time);
    double work = hit.time <= time ? rebound_and_fly(w, p, body, hit, &time, received) : 0;
    work += fall(p, &w->flow.force, &body->acceleration, time);
    if (flow_has_walls(&w->flow)) /* rounding can leave it just outside */
        p->position.y = fmin(fmax(p->position.y, 0), w->box.side.y);
    return work;
}

/* A parabola strays from its chord by at most acceleration time^2 / 8. */
static bool may_meet_a_wall(const world *w, const particle *p, double acceleration, double time)
{
    double from = p->position.y, to = from + displacement(p->velocity.y, acceleration, time);
    double lowest = fabs(acceleration) * time * time / 8, highest = w->box.side.y - lowest;
    return from <= lowest || to <= lowest || from >= highest || to >= highest;
}

static bool may_meet_a_solid(const solids *s, const particle *p, vec acceleration, double time)
{
    double free = solid_map_free_move(&s->map, solid_map_cell(&s->map, p->position));
    bool far = true;
    for (int axis = 0; axis < 3; axis++)
        far &= displacement(fabs(p->velocity.at[axis]), fabs(acceleration.at[axis]), time) < free;
    if (far)
        return false;
    double length = displacement(vec_norm(p->velocity), vec_norm(acceleration), time);
    free_space space = solids_free_space(s, &p->position, length);
    return clearance_of(&space) <= length;
}

void fly_in_flow(const world *w, particle *p, double time, ledger *received)
{
    const flow *f = &w->flow;
    projectile body = fluid_projectile(w, p);
    bool near = (flow_has_walls(f) && may_meet_a_wall(w, p, body.acceleration.y, time)) ||
                (f->solids && may_meet_a_solid(f->solids, p, body.acceleration, time));
    double work = near ? fly_near_surfaces(w, p, &body, time, received)
                       : fall(p, &f->force, &body.acceleration, time);
    exact_add(&received->from[FROM_BODY_FORCE].energy, work);
}
