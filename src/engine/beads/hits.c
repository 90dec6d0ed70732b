#include "engine/beads/hits.h"

#include <stdlib.h>

#include "base/status.h"

/* Of one body in a step. A particle between two beads is hit about sqrt(M) times. */
enum { MOST_HITS = 10000000 };

static bool is_bead(const body_system *c, uint32_t number)
{
    return number < c->w->beads.count;
}

static vec separation_at(const body_system *c, const body_pair *e, double time)
{
    return box_separation(&c->w->box, body_at(&c->bodies[e->other], time),
                          body_at(&c->bodies[e->bead], time));
}

static projectile projectile_of(const body_system *c, uint32_t number)
{
    return (projectile){c->bodies[number].mass,
                        .radius = is_bead(c, number) ? bead_clearance(&c->w->beads) : 0};
}

static void predict_fixed(const body_system *c, body_pair *e)
{
    const body *b = &c->bodies[e->other];
    projectile flying = projectile_of(c, e->other);
    e->fixed = next_fixed_hit(c->w, &b->state, &flying, c->dt - b->time);
    e->time = b->time + e->fixed.time;
}

static void predict(const body_system *c, body_pair *e)
{
    if (e->bead == e->other) {
        predict_fixed(c, e);
        return;
    }
    const body *first = &c->bodies[e->bead], *second = &c->bodies[e->other];
    double now = first->time > second->time ? first->time : second->time;
    vec r = separation_at(c, e, now), v = vec_sub(second->state.velocity, first->state.velocity);
    double contact = is_bead(c, e->other) ? c->w->beads.spacing : c->w->beads.radius;
    e->time = now + sphere_first_hit(r, v, contact);
}

static void note_speed(body_system *c, uint32_t number)
{
    double *fastest = is_bead(c, number) ? &c->fastest.bead : &c->fastest.particle;
    double square = vec_square(vec_sub(c->bodies[number].state.velocity, c->frame));
    if (square > *fastest * *fastest)
        *fastest = sqrt(square);
}

static void push(body_system *c, uint32_t number, double time, vec change)
{
    body *b = &c->bodies[number];
    b->state.position = body_at(b, time);
    b->state.velocity = vec_add(b->state.velocity, change);
    b->time = time;
    b->hits++;
    note_speed(c, number);
}

/* Two beads meet as smooth spheres, whatever their surface is to the particles. */
static void collide_bodies(body_system *c, const body_pair *e, account *given)
{
    const bead_set *all = &c->w->beads;
    bool two_beads = is_bead(c, e->other);
    double other_mass = c->bodies[e->other].mass;
    vec relative = vec_sub(c->bodies[e->other].state.velocity, c->bodies[e->bead].state.velocity);
    vec impulse = bead_impulse(all, two_beads, other_mass, relative, separation_at(c, e, e->time));
    push(c, e->bead, e->time, vec_scale(all->held ? 0 : 1 / all->mass, impulse));
    push(c, e->other, e->time, vec_scale(-1 / other_mass, impulse));
    if (!two_beads) {
        account_add(given, impulse, 0);
        c->hits++;
        c->exposure += sqrt(bead_reduced_mass(all, other_mass));
    }
}

/* Each hit of a body has a stream of its own, so it does not matter which others are there. */
static void hit_fixed(body_system *c, const body_pair *e)
{
    body *b = &c->bodies[e->other];
    projectile flying = projectile_of(c, e->other);
    uint64_t name =
        (b->hits + UINT64_C(1)) << 32 | (is_bead(c, e->other) ? ~e->other : b->state.id);
    random_stream stream = random_open(c->w->seed, RANDOM_WALLS, c->w->step, name);
    push(c, e->other, e->time, vec_of(0, 0, 0));
    box_wrap(&c->w->box, &b->state);
    make_fixed_hit(c->w, e->fixed, &b->state, &flying, &stream, &c->received);
    note_speed(c, e->other);
}

static bool comes_before(const body_pair *one, const body_pair *other)
{
    if (one->time != other->time)
        return one->time < other->time;
    return one->bead != other->bead ? one->bead < other->bead : one->other < other->other;
}

static bool share_a_body(const body_pair *one, const body_pair *other)
{
    return one->bead == other->bead || one->other == other->other || one->bead == other->other ||
           one->other == other->bead;
}

static shsd_status run_group(body_system *c, body_pair *first, const body_pair *end, account *given,
                             shsd_error *error)
{
    for (body_pair *e = first; e < end; e++)
        predict(c, e);
    for (;;) {
        const body_pair *next = first;
        for (const body_pair *e = first + 1; e < end; e++)
            if (comes_before(e, next))
                next = e;
        if (next->time > c->dt)
            return SHSD_OK;
        if (c->bodies[next->bead].hits > MOST_HITS)
            return FAIL(error, SHSD_NO_CONVERGENCE,
                        "a bead, or a particle beside one, was hit more than %d times in one step: "
                        "give a shorter time step",
                        MOST_HITS);
        if (next->bead == next->other)
            hit_fixed(c, next);
        else
            collide_bodies(c, next, given);
        for (body_pair *e = first; e < end; e++)
            if (share_a_body(e, next))
                predict(c, e);
    }
}

static uint32_t group_of(body *bodies, uint32_t number)
{
    while (bodies[number].group != number)
        number = bodies[number].group = bodies[bodies[number].group].group;
    return number;
}

static int by_group(const void *one, const void *other)
{
    uint32_t a = ((const body_pair *)one)->group, b = ((const body_pair *)other)->group;
    return (a > b) - (a < b);
}

/* Bodies that no chain of candidates links cannot affect each other, so the work grows only as the
 * number of beads. */
static void sort_into_groups(body_system *c, body_pair *candidates, size_t count)
{
    for (uint32_t k = 0; k < c->body_count; k++)
        c->bodies[k].group = k;
    for (const body_pair *e = candidates; e < candidates + count; e++) {
        uint32_t root = group_of(c->bodies, e->bead);
        c->bodies[group_of(c->bodies, e->other)].group = root;
    }
    for (body_pair *e = candidates; e < candidates + count; e++)
        e->group = group_of(c->bodies, e->bead);
    if (c->w->beads.count > 1)
        qsort(candidates, count, sizeof *candidates, by_group);
}

shsd_status run_hits(body_system *c, body_pair *candidates, size_t count, shsd_error *error)
{
    for (uint32_t k = 0; k < c->body_count; k++)
        note_speed(c, k);
    if (count > 0)
        sort_into_groups(c, candidates, count);
    account given = {0};
    for (size_t from = 0, to = 0; from < count; from = to) {
        while (to < count && candidates[to].group == candidates[from].group)
            to++;
        TRY(run_group(c, candidates + from, candidates + to, &given, error));
    }
    c->impulse = account_momentum(&given);
    return SHSD_OK;
}
