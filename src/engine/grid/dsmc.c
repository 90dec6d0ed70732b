/* Traditional DSMC: any two particles of one cell may collide, wherever in it they are. The cell
 * takes the place of the sphere of overlap, so a pair's rate is the kernel's times the ratio of
 * their volumes, and a gas collides as often as in the other engines. See docs/engines.md. */
#include <stdlib.h>

#include "base/status.h"
#include "engine/engine.h"
#include "engine/grid/cells.h"
#include "model/trial.h"

/* Storing the particles by cell only serves the cache, so it is done once in this many steps. */
enum { STEPS_BETWEEN_REORDERS = 16 };

typedef struct {
    dsmc_cells cells;
    bool shifts;
    double diameter;      /* of the Consistent Boltzmann displacement, or zero */
    rate_ceiling rate;    /* of a pair: for these kernels the ceiling is the rate itself */
    double exposure;      /* dt, times the volume of overlap over that of a cell */
    random_stream stream; /* of this step */
    double until_trial;   /* in expected trials: one Poisson process runs through all the cells */
    vec *displaced;       /* how far each particle has been, in this step */
    particle *spare;
    collision_log collisions, displacements;
} dsmc;

static void destroy(void *self)
{
    dsmc *d = self;
    dsmc_cells_close(&d->cells);
    free(d->displaced);
    free(d->spare);
    free(d);
}

static shsd_status create(const world *w, const engine_settings *settings, void **self,
                          shsd_error *error)
{
    dsmc *d = *self = calloc(1, sizeof *d);
    if (!d)
        return OUT_OF_MEMORY(error);
    TRY(dsmc_cells_open(&d->cells, w, error));
    d->shifts = settings->shifts;
    d->diameter = settings->displacement;
    d->rate = law_ceiling(&w->law);
    if (d->diameter > 0 && !(d->displaced = calloc(w->count, sizeof *d->displaced)))
        return OUT_OF_MEMORY(error);
    d->spare = particles_create(w->count);
    return d->spare ? SHSD_OK : OUT_OF_MEMORY(error);
}

/* |v_i - v_j|^2 is at most twice the sum of |v - mean|^2 over the cell, with equality for two
 * particles. Collisions conserve that sum, so this bound holds throughout the step. */
static double largest_relative_speed(const particle *particles, const occupant *in, uint32_t count)
{
    vec frame = particles[in[0].index].velocity, sum = vec_of(0, 0, 0);
    double squares = 0;
    for (uint32_t k = 1; k < count; k++) {
        vec v = vec_sub(particles[in[k].index].velocity, frame);
        sum = vec_add(sum, v);
        squares += vec_square(v);
    }
    return sqrt(2 * (squares - vec_square(sum) / count));
}

/* The Consistent Boltzmann Algorithm: each moves by a diameter, the way that it was pushed. */
static void displace(dsmc *d, const world *w, uint32_t i, uint32_t j, vec impulse)
{
    double size = vec_norm(impulse);
    vec by = vec_scale(size > 0 ? d->diameter / size : 0, impulse);
    d->displaced[i] = vec_add(d->displaced[i], by);
    d->displaced[j] = vec_sub(d->displaced[j], by);

    vec one = w->particles[i].velocity, other = w->particles[j].velocity;
    *log_slot(&d->displacements) = (collision){.position = w->particles[i].position,
                                               .separation = by,
                                               .impulse = vec_sub(one, other),
                                               .energy = (vec_square(one) - vec_square(other)) / 2,
                                               .velocities = {one, other}};
    log_commit(&d->displacements);
}

static void try_pair(dsmc *d, world *w, uint32_t i, uint32_t j, double ceiling)
{
    particle *first = &w->particles[i], *second = &w->particles[j];
    double speed = vec_norm(vec_sub(first->velocity, second->velocity));
    if (ceiling * random_uniform(&d->stream) >= ceiling_at_speed(d->rate, speed))
        return;
    vec separation = box_separation(&w->box, first->position, second->position);
    if (d->displaced)
        separation = vec_add(separation, vec_sub(d->displaced[i], d->displaced[j]));
    collision *event = log_slot(&d->collisions);
    *event = collide(w->law.rule, &w->law.masses, first, second, separation, &d->stream);
    if (d->displaced)
        displace(d, w, i, j, event->impulse);
    log_commit(&d->collisions);
}

static void collide_in_cell(dsmc *d, world *w, const occupant *in, uint32_t count)
{
    double speed = d->rate.slope > 0 ? largest_relative_speed(w->particles, in, count) : 0;
    double ceiling = ceiling_at_speed(d->rate, speed), pairs = 0.5 * count * (count - 1);
    d->until_trial -= pairs * ceiling * d->exposure;
    while (d->until_trial < 0) {
        uint64_t bits = random_bits(&d->stream);
        uint32_t i = scale_bits((uint32_t)(bits >> 32), count);
        uint32_t j = scale_bits((uint32_t)bits, count - 1);
        try_pair(d, w, in[i].index, in[j + (j >= i)].index, ceiling);
        d->until_trial += random_exponential(&d->stream);
    }
}

static void collide_in_cells(dsmc *d, world *w)
{
    d->stream = random_open(w->seed, RANDOM_COLLISIONS, w->step, 0);
    d->until_trial = random_exponential(&d->stream);
    const occupant *in = d->cells.occupants, *end = in + w->count;
    while (in < end) {
        const occupant *next = in + 1;
        while (next < end && next->cell == in->cell)
            next++;
        if (next - in > 1)
            collide_in_cell(d, w, in, (uint32_t)(next - in));
        in = next;
    }
}

static void apply_displacements(dsmc *d, world *w)
{
    for (size_t i = 0; i < w->count; i++) {
        particle *p = &w->particles[i];
        p->position = vec_add(p->position, d->displaced[i]);
        d->displaced[i] = vec_of(0, 0, 0);
        if (!box_holds(&w->box, p->position))
            box_wrap(&w->box, p);
    }
}

static void store_by_cell(dsmc *d, world *w)
{
    particle *sorted = d->spare;
    for (uint32_t k = 0; k < w->count; k++) {
        sorted[k] = w->particles[d->cells.occupants[k].index];
        d->cells.occupants[k].index = k;
    }
    d->spare = w->particles;
    w->particles = sorted;
}

static void shift_grid(dsmc *d, const world *w)
{
    random_stream stream = random_open(w->seed, RANDOM_GRID, w->step, 0);
    for (int axis = 0; axis < 3; axis++)
        d->cells.shift.at[axis] = random_uniform(&stream);
}

static shsd_status step(void *self, world *w, double dt, const collision_sink *sink,
                        shsd_error *error)
{
    (void)error;
    dsmc *d = self;
    d->exposure = dt * (4 * M_PI / 3) / d->cells.volume;
    if (d->shifts)
        shift_grid(d, w);
    for (uint32_t i = 0; i < w->count; i++) {
        stream_particle(w, &w->particles[i], dt, &w->latest);
        dsmc_cells_enter(&d->cells, &w->particles[i], i);
    }
    dsmc_cells_sort(&d->cells, w->count);
    if (w->step % STEPS_BETWEEN_REORDERS == 0)
        store_by_cell(d, w);

    d->collisions.sink = sink;
    d->displacements.sink = sink ? sink->displacements : NULL;
    collide_in_cells(d, w);
    log_flush(&d->collisions);
    log_flush(&d->displacements);
    if (d->displaced)
        apply_displacements(d, w);
    return SHSD_OK;
}

const engine_type grid_engine = {create, step, destroy, .time_driven = true};
