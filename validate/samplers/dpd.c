#include "validate/samplers/dpd.h"

#include <stdlib.h>
#include <string.h>

#include "base/random.h"
#include "model/box.h"
#include "validate/verify/memory.h"

typedef struct {
    vec position, velocity, force;
} body;

struct dpd {
    dpd_settings settings;
    box box;
    uint32_t across, cell_count;
    uint32_t *first; /* cell c holds bodies first[c] ... first[c + 1] - 1 */
    uint32_t *cell;  /* of each body, during the sort */
    body *bodies, *spare;
    random_stream stream;
    double noise; /* times a uniform number in [-1/2, 1/2), the random force at r = 0 */
    double virial;
};

dpd *dpd_create(dpd_settings settings, uint64_t seed)
{
    dpd *d = allocate(1, sizeof *d);
    size_t count = settings.particles;
    double side = cbrt((double)count / settings.density);
    uint32_t across = (uint32_t)side, cell_count = across * across * across;
    *d = (dpd){settings,
               box_periodic(vec_of(side, side, side)),
               across,
               cell_count,
               .first = allocate(cell_count + (size_t)2, sizeof *d->first),
               .cell = allocate(count, sizeof *d->cell),
               .bodies = allocate(count, sizeof(body)),
               .spare = allocate(count, sizeof(body)),
               .stream = random_open(seed, RANDOM_COLLISIONS, 0, 0),
               .noise = sqrt(24 * settings.friction / settings.dt)};
    for (size_t i = 0; i < count; i++)
        for (int axis = 0; axis < 3; axis++) {
            d->bodies[i].position.at[axis] = side * random_uniform(&d->stream);
            d->bodies[i].velocity.at[axis] = random_normal(&d->stream);
        }
    return d;
}

void dpd_free(dpd *d)
{
    if (!d)
        return;
    free(d->first);
    free(d->cell);
    free(d->bodies);
    free(d->spare);
    free(d);
}

/* Brings the position into the box, and returns its cell. */
static uint32_t wrap_into_cell(const dpd *d, vec *position)
{
    uint32_t cell = 0;
    for (int axis = 0; axis < 3; axis++) {
        double share = position->at[axis] * d->box.fold.at[axis];
        share -= floor(share);
        position->at[axis] = share * d->box.side.at[axis];
        cell = cell * d->across + (uint32_t)(share * d->across) % d->across;
    }
    return cell;
}

static void sort_into_cells(dpd *d)
{
    memset(d->first, 0, (d->cell_count + (size_t)2) * sizeof *d->first);
    for (size_t i = 0; i < d->settings.particles; i++) {
        d->cell[i] = wrap_into_cell(d, &d->bodies[i].position);
        d->first[d->cell[i] + 2]++;
    }
    for (uint32_t c = 0; c < d->cell_count; c++)
        d->first[c + 2] += d->first[c + 1];
    body *sorted = d->spare;
    for (size_t i = 0; i < d->settings.particles; i++)
        sorted[d->first[d->cell[i] + 1]++] = d->bodies[i];
    d->spare = d->bodies;
    d->bodies = sorted;
}

static void add_pair_force(dpd *d, body *one, body *other)
{
    vec separation = box_separation(&d->box, one->position, other->position);
    double square = vec_square(separation);
    if (square >= 1 || square == 0)
        return;
    double r = sqrt(square), weight = 1 - r, repulsion = d->settings.repulsion * weight;
    double receding = vec_dot(vec_sub(one->velocity, other->velocity), separation) / r;
    double thermal = weight * (d->noise * (random_uniform(&d->stream) - 0.5) -
                               d->settings.friction * weight * receding);
    vec force = vec_scale((repulsion + thermal) / r, separation);
    one->force = vec_add(one->force, force);
    other->force = vec_sub(other->force, force);
    d->virial += repulsion * r;
}

static void add_forces_between(dpd *d, uint32_t cell, uint32_t other)
{
    for (uint32_t i = d->first[cell]; i < d->first[cell + 1]; i++)
        for (uint32_t j = other == cell ? i + 1 : d->first[other]; j < d->first[other + 1]; j++)
            add_pair_force(d, &d->bodies[i], &d->bodies[j]);
}

/* With the cell itself, and the 13 of its neighbours that come after it. */
static void add_forces_around(dpd *d, uint32_t cell)
{
    uint32_t n = d->across, at[3] = {cell / n / n, cell / n % n, cell % n}, around[3][3];
    for (int axis = 0; axis < 3; axis++) {
        around[axis][0] = at[axis] > 0 ? at[axis] - 1 : n - 1;
        around[axis][1] = at[axis];
        around[axis][2] = at[axis] + 1 < n ? at[axis] + 1 : 0;
    }
    for (int k = 13; k < 27; k++)
        add_forces_between(d, cell,
                           (around[0][k / 9] * n + around[1][k / 3 % 3]) * n + around[2][k % 3]);
}

void dpd_advance(dpd *d, uint64_t steps)
{
    double dt = d->settings.dt;
    while (steps-- > 0) {
        for (body *b = d->bodies; b < d->bodies + d->settings.particles; b++) {
            b->velocity = vec_add(b->velocity, vec_scale(dt / 2, b->force));
            b->position = vec_add(b->position, vec_scale(dt, b->velocity));
            b->force = vec_of(0, 0, 0);
        }
        sort_into_cells(d);
        d->virial = 0;
        for (uint32_t cell = 0; cell < d->cell_count; cell++)
            add_forces_around(d, cell);
        for (body *b = d->bodies; b < d->bodies + d->settings.particles; b++)
            b->velocity = vec_add(b->velocity, vec_scale(dt / 2, b->force));
    }
}

double dpd_temperature(const dpd *d)
{
    double count = (double)d->settings.particles, squares = 0;
    vec momentum = vec_of(0, 0, 0);
    for (const body *b = d->bodies; b < d->bodies + d->settings.particles; b++) {
        squares += vec_square(b->velocity);
        momentum = vec_add(momentum, b->velocity);
    }
    return (squares - vec_square(momentum) / count) / (3 * (count - 1));
}

double dpd_compressibility_factor(const dpd *d)
{
    return 1 + d->virial / (3 * (double)d->settings.particles);
}
