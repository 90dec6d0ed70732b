/* One step of the beads. A guess at the highest speeds picks out the particles that could touch a
 * bead. Every rank gathers them all and runs the same hits; if a body then goes faster than the
 * guess, the step starts again from a higher one. So no hit is ever missed.
 *
 * Forces act as half a kick before the flight and half a kick after it. For a particle that hits
 * nothing, that ends where the engines' parabola does.
 *
 * A wall or an obstacle can send a particle that was not picked out towards a bead, at any speed.
 * So where there are any, all particles are picked out as if they had the rarest speed. */
#include "engine/beads/flight.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "model/solids.h"

enum { PARTICLES_PER_THREAD = 20000 };

/* Over sqrt(kT/m): what a particle's speed seldom passes, and a bead's seldom gains in a step. */
static const double USUAL_SPEED = 6, USUAL_GAIN = 3;
static const double RAREST_SPEED = 8; /* one body in 10^13 is faster */

typedef struct {
    particle state;
    uint64_t rank;
    uint64_t index; /* among that rank's particles */
} neighbour;

static size_t solid_count(const world *w)
{
    return w->flow.solids ? w->flow.solids->count : 0;
}

bead_flight *bead_flight_create(const world *w, int most_threads)
{
    bead_flight *f = malloc(sizeof *f);
    if (!f)
        return NULL;
    int useful = 1 + (int)(w->count / PARTICLES_PER_THREAD);
    *f = (bead_flight){.margin = 1, .threads = most_threads < useful ? most_threads : useful};
    omp_init_lock(&f->mine_lock);
    f->of_solid = calloc(solid_count(w) + 1, sizeof *f->of_solid);
    if (f->of_solid)
        return f;
    bead_flight_free(f);
    return NULL;
}

void bead_flight_free(bead_flight *f)
{
    if (!f)
        return;
    bead_cells_close(&f->cells);
    omp_destroy_lock(&f->mine_lock);
    buffer_close(&f->mine);
    buffer_close(&f->gathered);
    buffer_close(&f->bodies);
    buffer_close(&f->candidates);
    free(f->of_solid);
    free(f);
}

/* In which bodies this fast can meet only the nearest image of a bead. */
static double bead_longest_step(const world *w, speeds fastest)
{
    const bead_set *b = &w->beads;
    vec side = w->box.side;
    double half = fmin(box_is_periodic(&w->box, 1) ? side.y : INFINITY, fmin(side.x, side.z)) / 2;
    double step = (half - b->radius) / (fastest.bead + fastest.particle);
    return beads_moving(b) > 1 ? fmin(step, (half - b->spacing) / (2 * fastest.bead)) : step;
}

static double hottest(const world *w)
{
    return fmax(w->temperature, flow_hottest_wall(&w->flow));
}

double bead_safe_step(const world *w)
{
    double extreme = RAREST_SPEED * sqrt(hottest(w)),
           lightest = extreme / sqrt(species_least_mass(&w->species));
    return bead_longest_step(w, w->beads.held ? (speeds){0, lightest + vec_norm(w->boost)}
                                              : (speeds){extreme / sqrt(w->beads.mass), lightest});
}

static vec frame_of(const world *w)
{
    return w->beads.held ? vec_of(0, 0, 0) : w->boost;
}

static vec half_kick(const bead_flight *f, vec force, double mass)
{
    return vec_scale(f->dt / (2 * mass), force);
}

static bool is_within(const world *w, const vec *point, uint32_t number, double distance)
{
    return bead_is_within(&w->beads, &w->box, number, *point, distance);
}

/* ---- Picking out the particles ---- */

static bool may_touch(const bead_flight *f, const particle *p, double speed, speeds bound)
{
    const world *w = f->w;
    double most = flow_has_surfaces(&w->flow) ? fmax(speed, bound.particle) : speed;
    double reach = w->beads.radius + (most + bound.bead) * f->dt;
    if (speed > bound.particle) { /* and so beyond what the cell list allows for */
        for (uint32_t k = 0; k < w->beads.count; k++)
            if (is_within(w, &p->position, k, reach))
                return true;
        return false;
    }
    const bead_entry *e = bead_cells_first(&f->cells, &p->position);
    while (e && !is_within(w, &p->position, e->bead, reach))
        e = bead_cells_next(&f->cells, e);
    return e;
}

static void take(bead_flight *f, const particle *p)
{
    neighbour n = {*p, (uint64_t)team_rank(f->w->team), (uint64_t)(p - f->w->particles)};
    omp_set_lock(&f->mine_lock);
    buffer_append(&f->mine, &n, sizeof n);
    omp_unset_lock(&f->mine_lock);
}

/* The one loop over all the particles, and so nearly all the cost. */
static void pick_out(bead_flight *f, speeds bound, size_t part, size_t parts)
{
    const world *w = f->w;
    const bead_cells cells = f->cells;
    vec rest[MOST_SPECIES];
    for (unsigned a = 0; a == 0 || a < w->species.count; a++)
        rest[a] = vec_sub(frame_of(w), half_kick(f, w->flow.force, species_mass(w, a)));
    const double highest = bound.particle * bound.particle;
    const particle *end = w->particles + w->held * (part + 1) / parts;
    for (const particle *p = w->particles + w->held * part / parts; p < end; p++) {
        double square = vec_square(vec_sub(p->velocity, rest[species_of(w, p)]));
        if ((bead_cells_first(&cells, &p->position) || square > highest) &&
            may_touch(f, p, sqrt(square), bound))
            take(f, p);
    }
}

static int by_id(const void *one, const void *other)
{
    uint32_t a = ((const neighbour *)one)->state.id, b = ((const neighbour *)other)->state.id;
    return (a > b) - (a < b);
}

static double reach_of(const bead_flight *f, speeds bound)
{
    return f->w->beads.radius + (bound.bead + bound.particle) * f->dt;
}

static shsd_status pick_out_mine(bead_flight *f, speeds bound, shsd_error *error)
{
    TRY(bead_cells_fill(&f->cells, f->w, reach_of(f, bound), error));
    f->mine.size = 0;
    if (f->threads == 1) {
        pick_out(f, bound, 0, 1);
    } else {
#pragma omp parallel num_threads(f->threads)
        pick_out(f, bound, (size_t)omp_get_thread_num(), (size_t)omp_get_num_threads());
    }
    return f->mine.failed ? OUT_OF_MEMORY(error) : SHSD_OK;
}

static size_t neighbour_count(const bead_flight *f)
{
    return f->gathered.size / sizeof(neighbour);
}

static shsd_status gather_neighbours(bead_flight *f, speeds bound, shsd_error *error)
{
    TRY(team_agree(f->w->team, pick_out_mine(f, bound, error), error));
    TRY(team_gather(f->w->team, f->mine.bytes, f->mine.size, &f->gathered, error));
    if (neighbour_count(f) > 1)
        qsort(f->gathered.bytes, neighbour_count(f), sizeof(neighbour), by_id);
    return SHSD_OK;
}

/* ---- Running the hits ---- */

static void add_candidate(bead_flight *f, uint32_t first, uint32_t other)
{
    buffer_append(&f->candidates, &(body_pair){.bead = first, .other = other}, sizeof(body_pair));
}

/* With the first half kick. */
static void add_body(bead_flight *f, const particle *p, vec force, double mass, bool held)
{
    body b = {.state = *p, .mass = mass};
    b.state.velocity = vec_add(p->velocity, half_kick(f, force, mass));
    uint32_t number = (uint32_t)(f->bodies.size / sizeof b);
    buffer_append(&f->bodies, &b, sizeof b);
    if (flow_has_surfaces(&f->w->flow) && !held)
        add_candidate(f, number, number);
}

/* Two beads that can meet both reach the cell of their midpoint. A pair that shares several cells
 * is listed as often, which does no harm. */
static void add_beads(bead_flight *f, speeds bound)
{
    const bead_set *all = &f->w->beads;
    const bead_cells *cells = &f->cells;
    for (const particle *b = all->each; b < all->each + all->count; b++)
        add_body(f, b, all->force, all->mass, all->held);
    if (beads_moving(all) < 2)
        return;
    double reach = all->spacing + 2 * bound.bead * f->dt;
    for (uint32_t number = 1; number <= cells->entries.size / sizeof(bead_entry); number++) {
        const bead_entry *later = bead_entry_at(cells, number);
        for (const bead_entry *e = bead_cells_next(cells, later); e; e = bead_cells_next(cells, e))
            if (is_within(f->w, &all->each[later->bead].position, e->bead, reach))
                add_candidate(f, e->bead, later->bead);
    }
}

static void add_neighbours(bead_flight *f, speeds bound)
{
    const world *w = f->w;
    for (size_t k = 0; k < neighbour_count(f); k++) {
        const particle *n = &((const neighbour *)f->gathered.bytes)[k].state;
        add_body(f, n, w->flow.force, mass_of(w, n), false);
        const bead_entry *e = bead_cells_first(&f->cells, &n->position);
        for (; e; e = bead_cells_next(&f->cells, e))
            if (is_within(w, &n->position, e->bead, reach_of(f, bound)))
                add_candidate(f, e->bead, (uint32_t)(w->beads.count + k));
    }
}

static shsd_status attempt(bead_flight *f, speeds bound, body_system *s, shsd_error *error)
{
    TRY(gather_neighbours(f, bound, error));
    f->bodies.size = f->candidates.size = 0;
    add_beads(f, bound);
    add_neighbours(f, bound);
    bool failed = f->bodies.failed || f->candidates.failed;
    TRY(team_agree(f->w->team, failed ? OUT_OF_MEMORY(error) : SHSD_OK, error));
    *s = (body_system){.w = f->w,
                       .dt = f->dt,
                       .bodies = (body *)f->bodies.bytes,
                       .body_count = f->bodies.size / sizeof(body),
                       .frame = frame_of(f->w),
                       .received.of_solid =
                           memset(f->of_solid, 0, solid_count(f->w) * sizeof(account))};
    return run_hits(s, (body_pair *)f->candidates.bytes, f->candidates.size / sizeof(body_pair),
                    error);
}

static double guess_for_particles(const world *w, double margin)
{
    double thermal = sqrt(hottest(w) / species_least_mass(&w->species));
    double stream = w->beads.held ? vec_norm(w->boost) : 0;
    if (!flow_has_surfaces(&w->flow))
        return margin * (USUAL_SPEED * thermal + stream);
    const surface *walls = w->flow.walls;
    double sliding =
        fmax(vec_norm(walls[LOWER_WALL].velocity), vec_norm(walls[UPPER_WALL].velocity));
    return RAREST_SPEED * thermal + 2 * (sliding + vec_norm(w->boost));
}

static speeds first_guess(const world *w, double margin)
{
    const bead_set *all = &w->beads;
    double square = 0;
    if (all->held)
        return (speeds){0, guess_for_particles(w, margin)};
    for (const particle *b = all->each; b < all->each + all->count; b++)
        square = fmax(square, vec_square(vec_sub(b->velocity, w->boost)));
    double gain = USUAL_GAIN * sqrt(hottest(w) / all->mass);
    return (speeds){margin * (sqrt(square) + gain), guess_for_particles(w, margin)};
}

static shsd_status find_hits(bead_flight *f, body_system *s, shsd_error *error)
{
    for (speeds bound = first_guess(f->w, f->margin);;) {
        TRY(attempt(f, bound, s, error));
        if (f->dt > bead_longest_step(f->w, s->fastest))
            return FAIL(error, SHSD_NO_CONVERGENCE,
                        "a bead or a particle near one has become fast enough to cross half the "
                        "box in a step: give a shorter time step, or a weaker force");
        if (s->fastest.bead <= bound.bead && s->fastest.particle <= bound.particle)
            return SHSD_OK;
        bound = (speeds){fmax(bound.bead, 1.5 * s->fastest.bead),
                         fmax(bound.particle, 1.5 * s->fastest.particle)};
    }
}

/* ---- Writing back ---- */

/* Gives `p` the end of the body's flight and the second half kick. Returns the work of both. */
static double store_body(const bead_flight *f, const body *b, vec force, particle *p)
{
    const box *in = &f->w->box;
    vec before = p->velocity;
    *p = b->state;
    p->position = body_at(b, f->dt);
    p->velocity = vec_add(b->state.velocity, half_kick(f, force, b->mass));
    if (!box_is_periodic(in, 1)) /* rounding can leave it just beyond a wall */
        p->position.y = fmin(fmax(p->position.y, 0), in->side.y);
    box_wrap(in, p);
    return f->dt / 2 * vec_dot(force, vec_add(before, p->velocity));
}

/* Particles that were not hit are left to the fluid's engine, unless its parabola could meet a
 * surface that the straight flight missed. */
static void store_particles(const bead_flight *f, const body *bodies)
{
    world *w = f->w;
    for (size_t k = 0; k < neighbour_count(f); k++) {
        const neighbour *n = (const neighbour *)f->gathered.bytes + k;
        bool flown = bodies[k].hits || flow_has_surfaces(&w->flow);
        if (!flown || n->rank != (uint64_t)team_rank(w->team))
            continue;
        particle *p = &w->particles[n->index];
        exact_add(&w->latest.from[FROM_BODY_FORCE].energy,
                  store_body(f, &bodies[k], w->flow.force, p));
        p->flown = 1;
    }
}

/* Ledgers are summed over ranks, so only the leader records a term that every rank computes. */
static void store_beads(const bead_flight *f, const body_system *s)
{
    bead_set *all = &f->w->beads;
    account from_outside = {0};
    if (all->held)
        account_add(&from_outside, vec_scale(-1, s->impulse), 0);
    for (size_t k = 0; k < beads_moving(all); k++)
        account_add(&from_outside, vec_scale(f->dt, all->force),
                    store_body(f, &s->bodies[k], all->force, &all->each[k]));
    if (team_leads(f->w->team)) {
        ledger *latest = &f->w->latest;
        account_merge(&latest->from[all->surface.account], &from_outside);
        ledger_merge(latest, &s->received);
        for (size_t k = 0; latest->of_solid && k < solid_count(f->w); k++)
            account_merge(&latest->of_solid[k], &f->of_solid[k]);
    }
    all->impulse = s->impulse;
    all->hits = s->hits;
    all->exposure = s->exposure;
}

shsd_status bead_flight_step(bead_flight *f, world *w, double dt, shsd_error *error)
{
    f->w = w;
    f->dt = dt;
    body_system s = {0};
    TRY(find_hits(f, &s, error));
    store_particles(f, s.bodies + w->beads.count);
    store_beads(f, &s);
    return SHSD_OK;
}
