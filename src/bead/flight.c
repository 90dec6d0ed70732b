/* One step of the beads. A guess at the highest speeds picks out the particles that could touch a
 * bead. Every rank gathers them all and runs the same hits; if a body then goes faster than the
 * guess, the step starts again from a higher one. So no hit is ever missed.
 *
 * Forces act as half a kick before the flight and half a kick after it. For a particle that hits
 * nothing, that ends where the engines' parabola does. */
#include "bead/flight.h"

#include <stdlib.h>

#include "base/status.h"
#include "bead/heat.h"

enum { STEPS_BETWEEN_COOLINGS = 8 };

/* Over sqrt(kT/m): what a particle's speed seldom passes, and a bead's seldom gains in a step. */
static const double USUAL_SPEED = 6, USUAL_GAIN = 3;

typedef struct {
    vec position, velocity;
    uint32_t id, rank;
    uint64_t index; /* among that rank's particles */
} neighbour;

shsd_status flight_open(world *w, shsd_error *error)
{
    flight *f = w->beads->flight = calloc(1, sizeof *f);
    if (!f)
        return OUT_OF_MEMORY(error);
    f->caution = 1;
    omp_init_lock(&f->mine_lock);
    return sieve_open(&f->sieve, w, error);
}

void flight_close(flight *f)
{
    if (!f)
        return;
    sieve_close(&f->sieve);
    omp_destroy_lock(&f->mine_lock);
    buffer_close(&f->mine);
    buffer_close(&f->gathered);
    buffer_close(&f->bodies);
    buffer_close(&f->encounters);
    free(f);
}

double longest_step(const world *w, speeds fastest)
{
    const beads *b = w->beads;
    double half = box_shortest_side(&w->box) / 2;
    double step = (half - b->radius) / (fastest.bead + fastest.particle);
    return free_beads_in(w) > 1 ? fmin(step, (half - b->spacing) / (2 * fastest.bead)) : step;
}

static vec frame_of(const world *w)
{
    return w->beads->held ? vec_of(0, 0, 0) : w->boost;
}

static vec half_kick(const world *w, vec force, double mass)
{
    return vec_scale(w->dt / (2 * mass), force);
}

static bool is_within(const world *w, const vec *point, uint32_t number, double distance)
{
    vec r = box_separation(&w->box, *point, w->beads->each[number].position);
    return vec_square(r) < distance * distance;
}

/* ---- Picking out the particles ---- */

static bool may_touch(const world *w, const particle *p, double speed, speeds bound)
{
    const sieve *s = &w->beads->flight->sieve;
    double reach = w->beads->radius + (speed + bound.bead) * w->dt;
    if (speed > bound.particle) { /* and so beyond what the sieve allows for */
        for (uint32_t k = 0; k < w->beads->count; k++)
            if (is_within(w, &p->position, k, reach))
                return true;
        return false;
    }
    for (const sieve_entry *e = sieve_first(s, &p->position); e; e = sieve_next(s, e))
        if (is_within(w, &p->position, e->bead, reach))
            return true;
    return false;
}

static void take(const world *w, const particle *p)
{
    neighbour n = {p->position, p->velocity, p->id, (uint32_t)team_rank(w->team),
                   (uint64_t)(p - w->particles)};
    flight *f = w->beads->flight;
    omp_set_lock(&f->mine_lock);
    buffer_append(&f->mine, &n, sizeof n);
    omp_unset_lock(&f->mine_lock);
}

/* The one loop over all the particles, and so nearly all the cost. */
static void pick_out(const world *w, speeds bound, size_t part, size_t parts)
{
    const sieve s = w->beads->flight->sieve;
    const vec rest = vec_sub(frame_of(w), half_kick(w, w->flow.force, 1));
    const double highest = bound.particle * bound.particle;
    const particle *end = w->particles + w->held * (part + 1) / parts;
    for (const particle *p = w->particles + w->held * part / parts; p < end; p++) {
        double square = vec_square(vec_sub(p->velocity, rest));
        if ((sieve_first(&s, &p->position) || square > highest) &&
            may_touch(w, p, sqrt(square), bound))
            take(w, p);
    }
}

static int by_id(const void *one, const void *other)
{
    uint32_t a = ((const neighbour *)one)->id, b = ((const neighbour *)other)->id;
    return (a > b) - (a < b);
}

static shsd_status pick_out_mine(const world *w, speeds bound, shsd_error *error)
{
    flight *f = w->beads->flight;
    TRY(sieve_fill(&f->sieve, w, w->beads->radius + (bound.bead + bound.particle) * w->dt, error));
    f->mine.size = 0;
    if (w->beads->threads == 1) {
        pick_out(w, bound, 0, 1);
    } else {
#pragma omp parallel num_threads(w->beads->threads)
        pick_out(w, bound, (size_t)omp_get_thread_num(), (size_t)omp_get_num_threads());
    }
    return f->mine.failed ? OUT_OF_MEMORY(error) : SHSD_OK;
}

static size_t neighbour_count(const flight *f)
{
    return f->gathered.size / sizeof(neighbour);
}

static shsd_status gather_neighbours(const world *w, speeds bound, shsd_error *error)
{
    flight *f = w->beads->flight;
    TRY(team_agree(w->team, pick_out_mine(w, bound, error), error));
    TRY(team_gather(w->team, f->mine.bytes, f->mine.size, &f->gathered, error));
    if (neighbour_count(f) > 1)
        qsort(f->gathered.bytes, neighbour_count(f), sizeof(neighbour), by_id);
    return SHSD_OK;
}

/* ---- Running the hits ---- */

static void add_body(flight *f, vec position, vec velocity)
{
    buffer_append(&f->bodies, &(body){.position = position, .velocity = velocity}, sizeof(body));
}

static void add_encounter(flight *f, uint32_t first, uint32_t other)
{
    buffer_append(&f->encounters, &(encounter){.bead = first, .other = other}, sizeof(encounter));
}

/* Two beads that can meet both reach the cell of their midpoint. A pair that shares several cells
 * is listed as often, which does no harm. */
static void add_beads(const world *w, speeds bound)
{
    const beads *all = w->beads;
    flight *f = all->flight;
    for (const bead *b = all->each; b < all->each + all->count; b++)
        add_body(f, b->position, vec_add(b->velocity, half_kick(w, all->force, all->mass)));
    if (free_beads_in(w) < 2)
        return;
    double reach = all->spacing + 2 * bound.bead * w->dt;
    for (uint32_t number = 1; number <= f->sieve.entries.size / sizeof(sieve_entry); number++) {
        const sieve_entry *later = sieve_entry_at(&f->sieve, number);
        for (const sieve_entry *e = sieve_next(&f->sieve, later); e; e = sieve_next(&f->sieve, e))
            if (is_within(w, &all->each[later->bead].position, e->bead, reach))
                add_encounter(f, e->bead, later->bead);
    }
}

static void add_neighbours(const world *w, speeds bound)
{
    flight *f = w->beads->flight;
    double reach = w->beads->radius + (bound.bead + bound.particle) * w->dt;
    for (size_t k = 0; k < neighbour_count(f); k++) {
        const neighbour *n = (const neighbour *)f->gathered.bytes + k;
        add_body(f, n->position, vec_add(n->velocity, half_kick(w, w->flow.force, 1)));
        const sieve_entry *e = sieve_first(&f->sieve, &n->position);
        for (; e; e = sieve_next(&f->sieve, e))
            if (is_within(w, &n->position, e->bead, reach))
                add_encounter(f, e->bead, (uint32_t)(w->beads->count + k));
    }
}

static shsd_status attempt(const world *w, speeds bound, contest *c, shsd_error *error)
{
    flight *f = w->beads->flight;
    TRY(gather_neighbours(w, bound, error));
    f->bodies.size = f->encounters.size = 0;
    add_beads(w, bound);
    add_neighbours(w, bound);
    bool failed = f->bodies.failed || f->encounters.failed;
    TRY(team_agree(w->team, failed ? OUT_OF_MEMORY(error) : SHSD_OK, error));
    *c = (contest){.w = w,
                   .bodies = (body *)f->bodies.bytes,
                   .body_count = f->bodies.size / sizeof(body),
                   .frame = frame_of(w)};
    return run_hits(c, (encounter *)f->encounters.bytes, f->encounters.size / sizeof(encounter),
                    error);
}

static speeds first_guess(const world *w)
{
    const beads *all = w->beads;
    double thermal = sqrt(w->temperature), caution = all->flight->caution, square = 0;
    if (all->held)
        return (speeds){0, caution * (USUAL_SPEED * thermal + vec_norm(w->boost))};
    for (const bead *b = all->each; b < all->each + all->count; b++)
        square = fmax(square, vec_square(vec_sub(b->velocity, w->boost)));
    double gain = USUAL_GAIN * thermal / sqrt(all->mass);
    return (speeds){caution * (sqrt(square) + gain), caution * USUAL_SPEED * thermal};
}

static shsd_status find_hits(const world *w, contest *c, shsd_error *error)
{
    for (speeds bound = first_guess(w);;) {
        TRY(attempt(w, bound, c, error));
        if (w->dt > longest_step(w, c->fastest))
            return FAIL(error, SHSD_NO_CONVERGENCE,
                        "a bead or a particle near one has become fast enough to cross half the "
                        "box in a step: give a shorter --dt, or a weaker force");
        if (c->fastest.bead <= bound.bead && c->fastest.particle <= bound.particle)
            return SHSD_OK;
        bound = (speeds){fmax(bound.bead, 1.5 * c->fastest.bead),
                         fmax(bound.particle, 1.5 * c->fastest.particle)};
    }
}

/* ---- Writing back ---- */

/* Of the two half kicks on a body that had one velocity before the step and has another after. */
static double work_of_kicks(const world *w, vec force, vec before, vec after)
{
    return w->dt / 2 * vec_dot(force, vec_add(before, after));
}

static void land_particle(world *w, particle *p, const body *b)
{
    vec velocity = vec_add(b->velocity, half_kick(w, w->flow.force, 1));
    exact_add(&w->latest.from[SHSD_BODY_FORCE].energy,
              work_of_kicks(w, w->flow.force, p->velocity, velocity));
    p->position = body_at(b, w->dt);
    p->velocity = velocity;
    p->flown = 1;
    box_wrap(&w->box, p);
}

static void land_bead(const world *w, bead *one, const body *b, account *from_outside)
{
    vec force = w->beads->force;
    vec velocity = vec_add(b->velocity, half_kick(w, force, w->beads->mass));
    account_add(from_outside, vec_scale(w->dt, force),
                work_of_kicks(w, force, one->velocity, velocity));
    particle centre = {.position = body_at(b, w->dt)};
    box_wrap(&w->box, &centre);
    one->position = centre.position;
    one->velocity = velocity;
    for (int axis = 0; axis < 3; axis++)
        one->laps.at[axis] += (int32_t)centre.image[axis];
}

/* Particles that were not hit are left to the engine. The ranks' ledgers will be added up, so only
 * the leader enters what they all know. */
static void land(world *w, const contest *c)
{
    beads *all = w->beads;
    for (size_t k = 0; k < neighbour_count(all->flight); k++) {
        const neighbour *n = (const neighbour *)all->flight->gathered.bytes + k;
        const body *b = &c->bodies[all->count + k];
        if (b->hits && n->rank == (uint32_t)team_rank(w->team))
            land_particle(w, &w->particles[n->index], b);
    }
    account from_outside = {0};
    if (all->held)
        account_add(&from_outside, vec_scale(-1, c->impulse), 0);
    for (size_t k = 0; k < free_beads_in(w); k++)
        land_bead(w, &all->each[k], &c->bodies[k], &from_outside);
    if (team_leads(w->team))
        account_merge(&w->latest.from[SHSD_BEAD_FORCE], &from_outside);
    all->impulse = c->impulse;
    all->hits = c->hits;
}

shsd_status beads_step(world *w, shsd_error *error)
{
    if (!w->beads)
        return SHSD_OK;
    if (w->beads->cooled && w->step % STEPS_BETWEEN_COOLINGS == 0) {
        double added = remove_heat(w);
        if (team_leads(w->team))
            exact_add(&w->latest.from[SHSD_THERMOSTAT].energy, added);
    }
    contest c = {0};
    TRY(find_hits(w, &c, error));
    land(w, &c);
    return SHSD_OK;
}
