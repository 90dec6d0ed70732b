#include "engine/exact/trials/surfaces.h"

#include <stdlib.h>
#include <string.h>

#include "engine/exact/trials/interval.h"
#include "engine/fixed_hit.h"
#include "model/solids.h"

/* A target is that of a fixed_hit, or a bead's number plus FIRST_BEAD. A pair is predicted again
 * before it could reach another periodic image. */
#define FIRST_BEAD UINT32_C(0x80000000)
#define PREDICT_AGAIN UINT32_MAX

/* A bead's ball is widened by more than it must be, since that takes a search. */
static const double SPARE_RADIUS = 1.5;

typedef struct {
    uint32_t other, next;
} body_link;

bool surfaces_open(surface_events *s, const world *w)
{
    size_t bodies = w->count + w->beads.count;
    s->queue = (event_queue){bodies, calloc(2 * bodies, sizeof *s->queue.nodes)};
    s->targets = calloc(bodies, sizeof *s->targets);
    s->first_link = calloc(bodies, sizeof *s->first_link);
    s->bead_balls = calloc(w->beads.count + 1, sizeof *s->bead_balls);
    return s->queue.nodes && s->targets && s->first_link && s->bead_balls;
}

void surfaces_close(surface_events *s)
{
    free(s->queue.nodes);
    free(s->targets);
    free(s->first_link);
    free(s->bead_balls);
    buffer_close(&s->links);
}

static bool is_bead(const interval *t, uint32_t number)
{
    return number >= t->world->count;
}

static const ball *ball_of(const interval *t, uint32_t number)
{
    return is_bead(t, number) ? &t->surfaces.bead_balls[number - t->world->count]
                              : &t->list.balls[number];
}

static double contact_distance(const interval *t, uint32_t one, uint32_t other)
{
    const bead_set *beads = &t->world->beads;
    return is_bead(t, one) && is_bead(t, other) ? beads->spacing : beads->radius;
}

/* ---- Links ---- */

static const body_link *link_at(const surface_events *s, uint32_t place)
{
    return place ? (const body_link *)s->links.bytes + place - 1 : NULL;
}

static void add_link(interval *t, uint32_t from, uint32_t to)
{
    surface_events *s = &t->surfaces;
    buffer_append(&s->links, &(body_link){to, s->first_link[from]}, sizeof(body_link));
    if (s->links.failed)
        t->out_of_memory = true;
    else
        s->first_link[from] = (uint32_t)(s->links.size / sizeof(body_link));
}

/* Links the two if they can touch now, and could not when `grown` had its old radius. */
static void link_if_new(interval *t, uint32_t grown, float old_radius, uint32_t other)
{
    const ball *a = ball_of(t, grown), *b = ball_of(t, other);
    double gap = vec_norm(box_separation(&t->world->box, a->centre, b->centre)) -
                 contact_distance(t, grown, other);
    if (gap <= (double)a->limits.radius + b->limits.radius &&
        gap > (double)old_radius + b->limits.radius) {
        add_link(t, grown, other);
        add_link(t, other, grown);
    }
}

static void link_to_beads(interval *t, uint32_t number, float old_radius)
{
    uint32_t count = (uint32_t)t->world->count;
    for (uint32_t bead = count; bead < count + t->world->beads.count; bead++)
        if (bead != number)
            link_if_new(t, number, old_radius, bead);
}

void surfaces_link_particle(interval *t, uint32_t number, float old_radius)
{
    link_to_beads(t, number, old_radius);
}

/* As a particle sees it, a bead's path is a parabola, which strays a little from its tangent. */
static void keep_bead_in_ball(interval *t, uint32_t number)
{
    const world *w = t->world;
    ball *own = &t->surfaces.bead_balls[number - w->count];
    double curve = 0;
    for (unsigned a = 0; a == 0 || a < w->species.count; a++) {
        vec fluid = vec_scale(1 / species_mass(w, a), w->flow.force);
        curve = fmax(curve, vec_norm(vec_sub(acceleration_of(t, number), fluid)));
    }
    double needed =
        vec_norm(last_offset(t, &t->bodies[number], own)) + curve * t->half * t->half / 2;
    float old_radius = own->limits.radius;
    if (needed <= old_radius)
        return;
    own->limits.radius = (float)(SPARE_RADIUS * needed) + t->plan.usual.radius / 2;

    double reach = w->beads.radius + own->limits.radius + t->list.widest;
    size_t count = pairs_near(&t->list, own->centre, reach);
    for (size_t k = 0; k < count; k++)
        link_if_new(t, number, old_radius, second_of(t->list.near[k]));
    if (!w->beads.held)
        link_to_beads(t, number, old_radius);
}

void surfaces_begin(interval *t)
{
    surface_events *s = &t->surfaces;
    uint32_t count = (uint32_t)t->world->count, beads = (uint32_t)t->world->beads.count;
    s->events = s->links.size = 0;
    s->fall = vec_norm(t->world->flow.force) / species_least_mass(&t->world->species);
    s->drift = t->half * (fabs(t->frame.y) + t->half / 2 * s->fall);
    memset(s->first_link, 0, s->queue.count * sizeof *s->first_link);
    for (uint32_t k = 0; k < beads; k++)
        s->bead_balls[k] = (ball){t->bodies[count + k].position, {.radius = -INFINITY}};
    for (uint32_t k = 0; k < beads; k++)
        keep_bead_in_ball(t, count + k);
}

/* ---- Predictions ---- */

typedef struct {
    double wait;
    uint32_t target;
} next_hit;

static projectile projectile_of(const interval *t, uint32_t number)
{
    const world *w = t->world;
    if (!is_bead(t, number))
        return fluid_projectile(w, &t->bodies[number]);
    return (projectile){w->beads.mass, bead_clearance(&w->beads), acceleration_of(t, number)};
}

static inline bool may_hit_wall(const interval *t, uint32_t number)
{
    const ball *b = &t->list.balls[number];
    double reach = b->limits.radius + t->surfaces.drift;
    return flow_has_walls(&t->world->flow) &&
           (b->centre.y <= reach || b->centre.y >= t->world->box.side.y - reach);
}

static bool may_hit_solid(const interval *t, uint32_t number)
{
    const solids *s = t->world->flow.solids;
    particle p = body_now(t, number);
    if (!box_holds(&s->box, p.position))
        return true;
    double left = t->half - t->now;
    double free = solid_map_free_move(&s->map, solid_map_cell(&s->map, p.position)) -
                  t->surfaces.fall * left * left / 2;
    vec move = vec_scale(left, p.velocity);
    return fabs(move.x) >= free || fabs(move.y) >= free || fabs(move.z) >= free;
}

static inline bool may_hit_fixed(const interval *t, uint32_t number)
{
    const world *w = t->world;
    if (is_bead(t, number))
        return flow_has_surfaces(&w->flow) && !w->beads.held;
    return may_hit_wall(t, number) || (w->flow.solids && may_hit_solid(t, number));
}

static next_hit predict_fixed(const interval *t, uint32_t number)
{
    const world *w = t->world;
    particle p = body_now(t, number);
    if (flow_has_walls(&w->flow))
        keep_between_walls(w, &p.position.y);
    projectile body = projectile_of(t, number);
    fixed_hit hit = next_fixed_hit(w, &p, &body, t->half - t->now);
    return (next_hit){hit.time, hit.target};
}

static next_hit predict_bead(const interval *t, uint32_t number, uint32_t bead)
{
    const box *b = &t->world->box;
    particle one = body_now(t, number), other = body_now(t, bead);
    vec r = box_separation(b, one.position, other.position);
    vec v = vec_sub(one.velocity, other.velocity);
    vec a = vec_sub(acceleration_of(t, number), acceleration_of(t, bead));
    double contact = contact_distance(t, number, bead), left = t->half - t->now;

    double to_other_images = t->plan.shortest_period / 2 - contact;
    double safe = plane_first_hit(to_other_images, vec_norm(v), vec_norm(a)).time;
    double wait = sphere_first_hit_within(r, v, a, contact, left < safe ? left : safe);
    return wait <= safe ? (next_hit){wait, FIRST_BEAD + bead} : (next_hit){safe, PREDICT_AGAIN};
}

static double predict_near_surface(interval *t, uint32_t number, bool fixed)
{
    surface_events *s = &t->surfaces;
    next_hit first = fixed ? predict_fixed(t, number) : (next_hit){INFINITY, 0};
    for (const body_link *l = link_at(s, s->first_link[number]); l; l = link_at(s, l->next)) {
        next_hit next = l->other > number ? predict_bead(t, number, l->other) : first;
        first = next.wait < first.wait ? next : first;
    }
    s->targets[number] = first.target;
    return t->now + first.wait < t->half ? t->now + first.wait : INFINITY;
}

/* Returns the time of the body's next event, or infinity if that is after the interval. */
static inline double predict(interval *t, uint32_t number)
{
    bool fixed = may_hit_fixed(t, number);
    return fixed || t->surfaces.first_link[number] ? predict_near_surface(t, number, fixed)
                                                   : INFINITY;
}

void surfaces_predict_all(interval *t)
{
    event_queue *queue = &t->surfaces.queue;
    for (uint32_t number = 0; number < queue->count; number++)
        queue_set(queue, number, predict(t, number));
    queue_build(queue);
}

void surfaces_predict(interval *t, uint32_t number)
{
    event_queue *queue = &t->surfaces.queue;
    double time = predict(t, number);
    if (time != queue_time(queue, number))
        queue_change(queue, number, time);
}

/* ---- Hits ---- */

/* Flights are kept without the share of the velocity that the force has given since time 0. */
static void turn_body(interval *t, uint32_t number, vec change)
{
    vec velocity = vec_add(t->bodies[number].velocity, change);
    if (!is_bead(t, number)) {
        interval_turn(t, number, velocity);
        return;
    }
    turn_flight(&t->bodies[number], velocity, t->now);
    keep_bead_in_ball(t, number);
    const surface_events *s = &t->surfaces;
    surfaces_predict(t, number);
    for (const body_link *l = link_at(s, s->first_link[number]); l; l = link_at(s, l->next))
        if (l->other < number)
            surfaces_predict(t, l->other);
}

/* Among solids a body is lifted off the surface a little, or it could hit for ever in a corner. */
static void hit_fixed(interval *t, uint32_t number, uint32_t target)
{
    world *w = t->world;
    projectile body = projectile_of(t, number);
    particle before = body_now(t, number), after = before;
    make_fixed_hit(w, (fixed_hit){.target = target}, &after, &body, &t->stream, &w->latest);
    if (w->flow.solids)
        t->bodies[number].position =
            vec_add(t->bodies[number].position, vec_sub(after.position, before.position));
    turn_body(t, number, vec_sub(after.velocity, before.velocity));
}

static void hit_bead(interval *t, uint32_t number, uint32_t bead)
{
    bead_set *beads = &t->world->beads;
    particle one = body_now(t, number), other = body_now(t, bead);
    bool two_beads = is_bead(t, number);
    double mass = two_beads ? beads->mass : mass_of(t->world, &one);
    vec impulse = bead_impulse(beads, two_beads, mass, vec_sub(one.velocity, other.velocity),
                               box_separation(&t->world->box, one.position, other.position));
    turn_body(t, number, vec_scale(-1 / mass, impulse));
    if (!beads->held)
        turn_body(t, bead, vec_scale(1 / beads->mass, impulse));
    else
        account_add(&t->world->latest.from[FROM_BEAD_FORCE], vec_scale(-1, impulse), 0);
    if (!two_beads) {
        beads->impulse = vec_add(beads->impulse, impulse);
        beads->hits++;
        beads->exposure += sqrt(bead_reduced_mass(beads, mass));
    }
}

void surfaces_process(interval *t)
{
    uint32_t number = (uint32_t)queue_first(&t->surfaces.queue).index;
    uint32_t target = t->surfaces.targets[number];
    t->surfaces.events++;
    if (target == PREDICT_AGAIN)
        surfaces_predict(t, number);
    else if (target >= FIRST_BEAD)
        hit_bead(t, number, target - FIRST_BEAD);
    else
        hit_fixed(t, number, target);
}

void surfaces_end(interval *t)
{
    world *w = t->world;
    for (size_t k = 0; k < w->count && flow_has_walls(&w->flow); k++)
        keep_between_walls(w, &w->particles[k].position.y);
    double pulled = 2 * t->half * (double)w->beads.count;
    account_add(&w->latest.from[FROM_BEAD_FORCE], vec_scale(pulled, w->beads.force), 0);
}
