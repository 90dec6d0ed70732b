#include "engine/fast/rebounds.h"

#include <stdlib.h>

#include "base/status.h"
#include "engine/fast/state.h"
#include "engine/fixed_hit.h"

/* A particle is watched if a surface is within the round's flight at a speed whose square is its
 * own and so many kT/m. Collisions take few others that far. */
static const double SPARE_SPEED_SQUARED = 6;

static const double AT_ONCE = 1e-9; /* of the round */

enum { BATCH = 128, AHEAD = 12 }; /* particles, for the sake of the caches */

void rebounds_close(rebound_watch *r)
{
    free(r->balls);
    free(r->watched);
    free(r->counts);
}

static shsd_status make_room(rebound_watch *r, size_t count, size_t shares, shsd_error *error)
{
    if (r->counts && count <= r->room)
        return SHSD_OK;
    rebounds_close(r);
    r->room = count + count / 8 + 1;
    r->balls = malloc(r->room * sizeof *r->balls);
    r->watched = malloc(r->room * sizeof *r->watched);
    r->counts = r->balls && r->watched ? calloc(shares, sizeof *r->counts) : NULL;
    return r->counts ? SHSD_OK : OUT_OF_MEMORY(error);
}

/* ---- One particle ---- */

/* The same for all, in a timed round. */
static vec acceleration_in(const world *w)
{
    return vec_scale(1 / species_mass(w, 0), w->flow.force);
}

/* A moment before the round's end, and how far the force has bent a path since. */
typedef struct {
    double ago;
    vec bend;
} moment;

static moment moment_at(const world *w, double ago)
{
    return (moment){ago, vec_scale(ago * ago / 2, acceleration_in(w))};
}

static inline vec position_at(const particle *p, const moment *m)
{
    return vec_add(position_after(p, -m->ago), m->bend);
}

static inline double lesser(double a, double b)
{
    return a < b ? a : b;
}

static inline double distance_to_walls(const world *w, double y)
{
    return flow_has_walls(&w->flow) ? lesser(y, w->box.side.y - y) : INFINITY;
}

/* The plane is that of the nearest surface. A flight between two points of the space may `stray`
 * from its chord. */
static inline free_space space_round(const world *w, const vec *r, double wanted, double stray)
{
    free_space space = solids_free_space(w->flow.solids, r, wanted);
    double to_wall = distance_to_walls(w, r->y);
    if (to_wall < clearance_of(&space))
        space = (free_space){lesser(clearance_of(&space), w->box.side.y / 2), to_wall,
                             vec_of(0, 2 * r->y < w->box.side.y ? 1 : -1, 0)};
    else
        space.radius = lesser(space.radius, to_wall);
    space.radius = space.radius > stray ? space.radius - stray : 0;
    space.depth -= stray;
    return space;
}

static inline bool space_holds(const free_space *space, vec offset)
{
    return (vec_square(offset) < space->radius * space->radius) &&
           (vec_dot(offset, space->normal) + space->depth > 0);
}

/* The end is counted from the start, since a long flight can end in an image of the space. */
static inline bool holds_flight(const free_space *space, vec start, vec flown)
{
    return space_holds(space, start) && space_holds(space, vec_add(start, flown));
}

/* The first hit on the way along a segment, whose end is at time 1. */
static fixed_hit hit_on_segment(const world *w, vec from, vec along)
{
    return next_fixed_hit(w, &(particle){from, along, .id = 0}, &(projectile){.mass = 1}, 1);
}

/* Rounding can leave it just beyond a wall. */
static void keep_in_box(const world *w, particle *p)
{
    if (box_holds(&w->box, p->position))
        return;
    if (flow_has_walls(&w->flow))
        p->position.y = fmin(fmax(p->position.y, 0), w->box.side.y - solids_lift(w->flow.solids));
    box_wrap(&w->box, p);
}

/* The ranks that hold the halo's particles enter what those receive. */
static ledger *ledger_for(fast *f, int thread, size_t index, ledger *unused)
{
    return index < f->world->held ? &f->workers[thread].received : unused;
}

/* Takes it back along its path, flies it among the surfaces, and gives it the path from there. Its
 * space is round its last point. */
static void fly_exactly(fast *f, int thread, watched_particle *e)
{
    const rebound_watch *r = &f->rebounds;
    const world *w = &r->surfaces;
    ledger unused = {0}, *received = ledger_for(f, thread, e->index, &unused);
    particle *p = &w->particles[e->index];
    stream_for(&f->now, p, -r->from, received);
    vec shift = box_separation(&w->box, p->position, e->last);
    if (!space_holds(&e->space, shift) && hit_on_segment(w, e->last, shift).time <= 1)
        p->position = vec_sub(p->position, shift);
    keep_in_box(w, p);
    stream_for(w, p, r->from - r->to, received);
    e->last = p->position;
    stream_for(&f->now, p, r->to, received);
    f->sort.paths[e->index] = path_of(&f->plan.code, p);
}

/* One that was not watched, and has left its ball. If it has passed a surface, its hit is made
 * late: it is put back there, and turned if it still moves inwards. */
static void catch_stray(fast *f, int thread, size_t index)
{
    const world *w = &f->rebounds.surfaces;
    particle *p = &w->particles[index];
    vec from = f->rebounds.balls[index].centre, along = box_separation(&w->box, p->position, from);
    if (vec_square(along) < f->rebounds.balls[index].square) /* it has only been wrapped */
        return;
    fixed_hit hit = hit_on_segment(w, from, along);
    if (hit.time > 1)
        return;
    p->position = vec_sub(p->position, vec_scale(1 - hit.time, along));
    projectile body = fluid_projectile(w, p);
    hit = next_fixed_hit(w, p, &body, AT_ONCE * f->plan.duration);
    if (isfinite(hit.time)) {
        hit.speed = 0;
        random_stream stream = random_open(w->seed, RANDOM_WALLS, w->step, p->id);
        make_fixed_hit(w, hit, p, &body, &stream, &f->workers[thread].received);
    }
    keep_in_box(w, p);
}

/* ---- Passes ---- */

static size_t first_of_share(const fast *f, size_t share)
{
    return share_start(f->sort.count, share, f->sort.shares);
}

static double stray_in_sweep(const fast *f)
{
    double sweep_time = f->plan.duration / f->plan.sweeps;
    return vec_norm(acceleration_in(&f->now)) * sweep_time * sweep_time / 8;
}

/* The square of how far a particle may well go in the round. */
typedef struct {
    double per_speed, spare;
} reach_rule;

static inline double squared_reach(reach_rule rule, const particle *p)
{
    return rule.per_speed * vec_square(p->velocity) + rule.spare;
}

/* Centres the balls of a batch of particles, and lists those that the map does not clear. The map
 * is fetched ahead, and no branch depends on it. */
static size_t list_near(fast *f, size_t first, size_t count, reach_rule rule, size_t near[BATCH])
{
    const world *w = &f->rebounds.surfaces;
    const solid_map *map = &w->flow.solids->map;
    const moment start = moment_at(w, f->plan.duration);
    const particle *particles = w->particles + first;
    free_ball *balls = f->rebounds.balls + first;
    size_t cells[BATCH] = {0}, listed = 0;
    for (size_t k = 0; k < count; k++) {
        vec from = balls[k].centre = position_at(&particles[k], &start);
        cells[k] = solids_cell(w->flow.solids, from);
        __builtin_prefetch(&map->cells[cells[k]]);
    }
    for (size_t k = 0; k < count; k++) {
        double radius = lesser(map->level * map->cells[cells[k]].clearance,
                               distance_to_walls(w, balls[k].centre.y));
        balls[k].square = radius * radius;
        near[listed] = first + k;
        cells[listed] = cells[k];
        listed += radius * radius <= squared_reach(rule, &particles[k]);
    }
    for (size_t k = 0; k < listed; k++)
        __builtin_prefetch(&map->first[cells[k]]);
    return listed;
}

static void choose_watched(fast *f, size_t share)
{
    rebound_watch *r = &f->rebounds;
    const world *w = &r->surfaces;
    const double time = f->plan.duration, stray = stray_in_sweep(f);
    const double thermal = f->plan.thermal * time;
    const reach_rule rule = {time * time, SPARE_SPEED_SQUARED * thermal * thermal +
                                              2 * vec_square(moment_at(w, time).bend)};
    size_t first = first_of_share(f, share), end = first_of_share(f, share + 1), near[BATCH] = {0},
           count = 0;
    for (watched_particle *list = r->watched + first; first < end; first += BATCH) {
        size_t listed = list_near(f, first, end - first < BATCH ? end - first : BATCH, rule, near);
        for (size_t k = 0; k < listed; k++) {
            free_ball *ball = &r->balls[near[k]];
            double reach = sqrt(squared_reach(rule, &w->particles[near[k]]));
            free_space space = space_round(w, &ball->centre, reach, stray);
            double radius = clearance_of(&space);
            ball->square = radius <= reach ? INFINITY : radius * radius;
            list[count] = (watched_particle){near[k], ball->centre, ball->centre, space};
            count += radius <= reach;
        }
    }
    r->counts[share] = count;
}

static void fly_watched(void *engine, int thread, size_t share)
{
    fast *f = engine;
    rebound_watch *r = &f->rebounds;
    const world *w = &r->surfaces;
    const moment from = moment_at(w, r->from), to = moment_at(w, r->to);
    const double stray = stray_in_sweep(f);
    watched_particle *list = r->watched + first_of_share(f, share);
    for (watched_particle *e = list, *after = list + r->counts[share]; e < after; e++) {
        __builtin_prefetch(&w->particles[e[after - e > AHEAD ? AHEAD : 0].index]);
        const particle *p = &w->particles[e->index];
        vec start = position_at(p, &from), end = position_at(p, &to), flown = vec_sub(end, start);
        if (__builtin_expect(!holds_flight(&e->space, vec_sub(start, e->centre), flown), 0)) {
            e->centre = e->last;
            e->space = space_round(w, &e->last, 2 * vec_norm(flown), stray);
            if (!holds_flight(&e->space, box_separation(&w->box, start, e->last), flown)) {
                fly_exactly(f, thread, e);
                continue;
            }
        }
        e->last = end;
    }
}

static void first_pass(void *engine, int thread, size_t share)
{
    choose_watched(engine, share);
    fly_watched(engine, thread, share);
}

static void last_pass(void *engine, int thread, size_t share)
{
    fast *f = engine;
    fly_watched(f, thread, share);
    const world *w = f->world;
    const free_ball *balls = f->rebounds.balls;
    size_t end = first_of_share(f, share + 1);
    end = end < w->held ? end : w->held;
    for (size_t i = first_of_share(f, share); i < end; i++)
        if (vec_square(vec_sub(w->particles[i].position, balls[i].centre)) >= balls[i].square)
            catch_stray(f, thread, i);
}

/* The last pass of a round has a clock of its own, apart from the first of the next. */
shsd_status fast_rebound(fast *f, uint32_t number, shsd_error *error)
{
    rebound_watch *r = &f->rebounds;
    const uint32_t sweeps = f->plan.sweeps;
    const bool first = number == 0, last = number == sweeps;
    if (first)
        TRY(team_agree(f->world->team, make_room(r, f->sort.count, f->sort.shares, error), error));
    r->surfaces = *f->world;
    r->surfaces.step = f->now.step - (last ? SWEEP_TICK / 2 : 0);
    r->from = first ? f->plan.duration : r->to;
    r->to = last ? 0 : f->plan.duration / sweeps * (sweeps - number - 0.5);
    tasks_run(&f->pool, first ? first_pass : last ? last_pass : fly_watched, f->sort.shares);
    if (f->world->team)
        domain_note_flight(&f->domain, f->world);
    return SHSD_OK;
}
