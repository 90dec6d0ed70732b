#include "bead/hits.h"

#include <stdlib.h>

#include "base/status.h"

/* Of one body in a step. A particle between two beads is hit about sqrt(M) times. */
enum { MOST_HITS = 10000000 };

static bool is_bead(const contest *c, uint32_t number)
{
    return number < c->w->beads->count;
}

static vec separation_at(const contest *c, const encounter *e, double time)
{
    return box_separation(&c->w->box, body_at(&c->bodies[e->other], time),
                          body_at(&c->bodies[e->bead], time));
}

/* The first root of |r + v t| = contact, in the form that does not cancel. A pair that rounding has
 * left just inside is hit at once if it is closing. */
static void predict(const contest *c, encounter *e)
{
    const body *first = &c->bodies[e->bead], *second = &c->bodies[e->other];
    double now = first->time > second->time ? first->time : second->time;
    vec r = separation_at(c, e, now), v = vec_sub(second->velocity, first->velocity);
    double contact = is_bead(c, e->other) ? c->w->beads->spacing : c->w->beads->radius;
    double closing = -vec_dot(r, v), outside = vec_square(r) - contact * contact;
    double square = closing * closing - vec_square(v) * outside;
    if (closing <= 0 || square <= 0)
        e->time = INFINITY;
    else
        e->time = outside > 0 ? now + outside / (closing + sqrt(square)) : now;
}

static void note_speed(contest *c, uint32_t number)
{
    double *fastest = is_bead(c, number) ? &c->fastest.bead : &c->fastest.particle;
    double square = vec_square(vec_sub(c->bodies[number].velocity, c->frame));
    if (square > *fastest * *fastest)
        *fastest = sqrt(square);
}

static void push(contest *c, uint32_t number, double time, vec change)
{
    body *b = &c->bodies[number];
    b->position = body_at(b, time);
    b->velocity = vec_add(b->velocity, change);
    b->time = time;
    b->hits++;
    note_speed(c, number);
}

/* A no-slip surface reverses a particle's relative velocity. A slip surface reverses the normal
 * part alone, and so do two beads. */
static void collide_bodies(contest *c, const encounter *e, account *given)
{
    const beads *all = c->w->beads;
    bool two_beads = is_bead(c, e->other);
    vec reversed = vec_sub(c->bodies[e->other].velocity, c->bodies[e->bead].velocity);
    if (all->slip || two_beads) {
        vec r = separation_at(c, e, e->time);
        reversed = vec_scale(vec_dot(reversed, r) / vec_square(r), r);
    }
    double per_mass = all->held ? 0 : 1 / all->mass, per_other_mass = two_beads ? per_mass : 1;
    vec impulse = vec_scale(2 / (per_mass + per_other_mass), reversed);
    push(c, e->bead, e->time, vec_scale(per_mass, impulse));
    push(c, e->other, e->time, vec_scale(-per_other_mass, impulse));
    if (!two_beads) {
        account_add(given, impulse, 0);
        c->hits++;
    }
}

static bool comes_before(const encounter *one, const encounter *other)
{
    if (one->time != other->time)
        return one->time < other->time;
    return one->bead != other->bead ? one->bead < other->bead : one->other < other->other;
}

static bool share_a_body(const encounter *one, const encounter *other)
{
    return one->bead == other->bead || one->other == other->other || one->bead == other->other ||
           one->other == other->bead;
}

static shsd_status run_group(contest *c, encounter *first, const encounter *end, account *given,
                             shsd_error *error)
{
    for (encounter *e = first; e < end; e++)
        predict(c, e);
    for (;;) {
        const encounter *next = first;
        for (const encounter *e = first + 1; e < end; e++)
            if (comes_before(e, next))
                next = e;
        if (next->time > c->w->dt)
            return SHSD_OK;
        if (c->bodies[next->bead].hits > MOST_HITS)
            return FAIL(error, SHSD_NO_CONVERGENCE,
                        "a bead was hit more than %d times in one step: give a shorter --dt",
                        MOST_HITS);
        collide_bodies(c, next, given);
        for (encounter *e = first; e < end; e++)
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
    uint32_t a = ((const encounter *)one)->group, b = ((const encounter *)other)->group;
    return (a > b) - (a < b);
}

/* Bodies that no chain of encounters links cannot affect each other, so the work grows only as the
 * number of beads. */
static void sort_into_groups(contest *c, encounter *encounters, size_t count)
{
    for (uint32_t k = 0; k < c->body_count; k++)
        c->bodies[k].group = k;
    for (const encounter *e = encounters; e < encounters + count; e++) {
        uint32_t root = group_of(c->bodies, e->bead);
        c->bodies[group_of(c->bodies, e->other)].group = root;
    }
    for (encounter *e = encounters; e < encounters + count; e++)
        e->group = group_of(c->bodies, e->bead);
    if (c->w->beads->count > 1)
        qsort(encounters, count, sizeof *encounters, by_group);
}

shsd_status run_hits(contest *c, encounter *encounters, size_t count, shsd_error *error)
{
    for (uint32_t k = 0; k < c->body_count; k++)
        note_speed(c, k);
    if (count > 0)
        sort_into_groups(c, encounters, count);
    account given = {0};
    for (size_t from = 0, to = 0; from < count; from = to) {
        while (to < count && encounters[to].group == encounters[from].group)
            to++;
        TRY(run_group(c, encounters + from, encounters + to, &given, error));
    }
    c->impulse = account_momentum(&given);
    return SHSD_OK;
}
