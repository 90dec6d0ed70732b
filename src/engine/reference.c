/* Algorithm 1 of the paper, to be read beside it: the numbers in the comments are its steps.
 *
 * It departs from the text in three places. The number of trials is drawn from a Poisson law,
 * since rounding it leaves a bias that stays as the time step gets short. The bound on the
 * relative speed is kept true as collisions change the speeds, and is taken in the frame of the
 * mean flow. And there are at least three cells a side, or pairs would be counted twice. */
#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "engine/engine.h"
#include "model/solids.h"
#include "model/trial.h"

enum { FEW = 4 };

typedef struct {
    uint32_t across[3], cell_count;
    uint32_t *first; /* cell c holds particles first[c] ... first[c + 1] - 1 */
    double *fastest; /* the largest speed in each cell */
    uint32_t *order; /* the permutation P */
    uint32_t *bond_order;
    uint32_t *nearby; /* the list L2 */
    particle *spare;  /* the sort's other buffer */
    collision_log log;
    reference_variant variant;
} reference;

static void destroy(void *self)
{
    reference *r = self;
    free(r->first);
    free(r->fastest);
    free(r->order);
    free(r->bond_order);
    free(r->nearby);
    free(r->spare);
    free(r);
}

static shsd_status create(const world *w, const engine_settings *settings, void **self,
                          shsd_error *error)
{
    reference *r = *self = calloc(1, sizeof *r);
    if (!r)
        return OUT_OF_MEMORY(error);
    r->variant = settings->variant;
    size_t most_cells = w->count < 1U << 24 ? 16 * w->count : 1U << 28;
    vec side = w->box.side;
    side.x /= tilt_stretch(box_steepest_tilt(&w->box));
    divide_into_cells(side, w->law.range, most_cells, r->across);
    for (int axis = 0; axis < 3; axis++)
        if (r->across[axis] < 3)
            r->across[axis] = 3;
    r->cell_count = r->across[0] * r->across[1] * r->across[2];

    r->first = calloc(r->cell_count + (size_t)2, sizeof *r->first);
    r->fastest = calloc(r->cell_count, sizeof *r->fastest);
    r->order = calloc(r->cell_count, sizeof *r->order);
    r->bond_order = calloc(w->bonds.count + 1, sizeof *r->bond_order);
    r->nearby = calloc(w->count + FEW, sizeof *r->nearby);
    r->spare = particles_create(w->count);
    if (!r->first || !r->fastest || !r->order || !r->bond_order || !r->nearby || !r->spare)
        return OUT_OF_MEMORY(error);
    return SHSD_OK;
}

static double speed_of(const world *w, const particle *p)
{
    return vec_norm(thermal_velocity(w, p));
}

/* Under shear the cells lean with the box. */
static uint32_t cell_of(const reference *r, const box *b, vec position)
{
    uint32_t cell = 0;
    if (box_is_sheared(b))
        position.x = box_leaning_x(b, position);
    for (int axis = 0; axis < 3; axis++) {
        uint32_t across = r->across[axis];
        uint32_t at = (uint32_t)(position.at[axis] / b->side.at[axis] * across);
        cell = cell * across + (at < across ? at : across - 1);
    }
    return cell;
}

/* So that the order in which particles were stored cannot matter. */
static void sort_by_id(particle *particles, uint32_t count)
{
    for (uint32_t i = 1; i < count; i++)
        for (uint32_t j = i; j > 0 && particles[j].id < particles[j - 1].id; j--) {
            particle moved = particles[j];
            particles[j] = particles[j - 1];
            particles[j - 1] = moved;
        }
}

static void sort_into_cells(reference *r, world *w)
{
    uint32_t *cell = r->nearby; /* free until the collisions begin */
    memset(r->first, 0, (r->cell_count + (size_t)2) * sizeof *r->first);
    memset(r->fastest, 0, r->cell_count * sizeof *r->fastest);
    for (size_t i = 0; i < w->count; i++) {
        uint32_t c = cell[i] = cell_of(r, &w->box, w->particles[i].position);
        double speed = speed_of(w, &w->particles[i]);
        r->fastest[c] = speed > r->fastest[c] ? speed : r->fastest[c];
        r->first[c + 2]++;
    }
    for (uint32_t c = 0; c < r->cell_count; c++)
        r->first[c + 2] += r->first[c + 1];

    particle *sorted = r->spare;
    for (size_t i = 0; i < w->count; i++)
        sorted[r->first[cell[i] + 1]++] = w->particles[i];
    for (uint32_t c = 0; c < r->cell_count; c++)
        sort_by_id(sorted + r->first[c], r->first[c + 1] - r->first[c]);
    r->spare = w->particles;
    w->particles = sorted;
}

/* Traditional DSMC bounds every pair by the fastest particle of all. */
static void share_largest_speed(reference *r)
{
    double largest = 0;
    for (uint32_t c = 0; c < r->cell_count; c++)
        largest = r->fastest[c] > largest ? r->fastest[c] : largest;
    for (uint32_t c = 0; c < r->cell_count; c++)
        r->fastest[c] = largest;
}

/* Writing a few too many spares a branch that no processor could predict. */
static uint32_t append_range(uint32_t *list, uint32_t count, uint32_t from, uint32_t to)
{
    uint32_t *next = list + count, j = from;
    do {
        for (uint32_t k = 0; k < FEW; k++)
            next[k] = j + k;
        next += FEW;
        j += FEW;
    } while (j < to);
    return count + to - from;
}

/* 4. Lists the particles of the 27 cells around `cell`, itself included. Returns how many there
 * are, and finds their largest speed. The cells wrap round a wall too, but separations do not, so
 * step 6a rejects the trials that reach across one. */
static uint32_t list_nearby(reference *r, uint32_t cell, double *fastest)
{
    uint32_t around[3][3];
    for (int axis = 2; axis >= 0; axis--) {
        uint32_t across = r->across[axis], at = cell % across;
        around[axis][0] = at > 0 ? at - 1 : across - 1;
        around[axis][1] = at;
        around[axis][2] = at + 1 < across ? at + 1 : 0;
        cell /= across;
    }
    uint32_t count = 0, *nearby = r->nearby;
    double largest = 0;
    for (int x = 0; x < 3; x++)
        for (int y = 0; y < 3; y++)
            for (int z = 0; z < 3; z++) {
                uint32_t c =
                    (around[0][x] * r->across[1] + around[1][y]) * r->across[2] + around[2][z];
                count = append_range(nearby, count, r->first[c], r->first[c + 1]);
                largest = r->fastest[c] > largest ? r->fastest[c] : largest;
            }
    *fastest = largest;
    return count;
}

/* Records a particle's new speed, and returns it. */
static double note_speed(reference *r, const world *w, const particle *p)
{
    double speed = speed_of(w, p), *fastest = &r->fastest[cell_of(r, &w->box, p->position)];
    *fastest = fmax(*fastest, speed);
    return speed;
}

/* Across a sheared boundary the partner is an image of j, which moves. */
static inline bool try_pair(world *w, particle *i, particle *j, vec separation, double level,
                            random_stream *stream, collision *event)
{
    const collision_law *law = law_between(w, i, j);
    if (!box_is_sheared(&w->box))
        return try_collision(law, i, j, separation, level, stream, event);
    box_image image = box_nearest_image(&w->box, i->position, j->position, 0);
    particle seen = particle_as_image(j, image);
    if (!try_collision(law, i, &seen, separation, level, stream, event))
        return false;
    take_from_image(j, &seen, image, event->impulse, &w->latest);
    return true;
}

/* Steps 3 to 6 for one cell, over `time`. Returns zero, or the time that is left if a collision
 * broke the bound on the speeds. */
static double collide_in_cell(reference *r, world *w, uint32_t cell, double time,
                              random_stream *stream)
{
    /* 3. The list L1 is the cell's own stretch of the sorted array. */
    particle *own = w->particles + r->first[cell];
    uint32_t own_count = r->first[cell + 1] - r->first[cell];
    double own_fastest = r->fastest[cell], nearby_fastest = 0;
    uint32_t nearby_count = list_nearby(r, cell, &nearby_fastest);

    /* 5. Half the rate, because each pair is met again from its other particle. */
    double in_flow = fabs(w->box.shear_rate) * w->law.range;
    double ceiling = ceiling_at_speed(law_ceiling(&w->law), own_fastest + nearby_fastest + in_flow);
    uint64_t trials = random_poisson(stream, ceiling / 2 * own_count * nearby_count * time);

    /* 6. A particle that picks itself uses up a trial. */
    for (uint64_t done = 1; done <= trials; done++) {
        uint64_t bits = random_bits(stream);
        particle *i = own + scale_bits((uint32_t)(bits >> 32), own_count);
        particle *j = w->particles + r->nearby[scale_bits((uint32_t)bits, nearby_count)];
        vec separation = box_separation(&w->box, i->position, j->position);
        if (vec_square(separation) > w->law.range * w->law.range || i == j) /* 6a */
            continue;
        if (solids_can_screen(w->flow.solids) &&
            solids_screen(w->flow.solids, i->position, separation))
            continue;
        double level = ceiling * random_uniform(stream); /* 6b to 6d */
        if (!try_pair(w, i, j, separation, level, stream, log_slot(&r->log)))
            continue;
        log_commit(&r->log);
        double faster = fmax(note_speed(r, w, i), note_speed(r, w, j));
        if (faster > nearby_fastest || r->fastest[cell] > own_fastest)
            return time * share_of_time_left(stream, done, trials);
    }
    return 0;
}

/* For half the step. One half comes before the pairs and one after, since either order alone would
 * leave an error of first order. At frozen positions a collision reverses the sign of du/dt, so a
 * bond has one at the most. */
static void collide_bonds(reference *r, world *w, double dt, uint64_t half)
{
    uint32_t *place = r->nearby;
    for (size_t i = 0; i < w->count; i++)
        place[w->particles[i].id] = (uint32_t)i;
    random_stream stream = random_open(w->seed, RANDOM_BONDS, w->step, half);
    random_permutation(&stream, r->bond_order, (uint32_t)w->bonds.count);
    for (size_t k = 0; k < w->bonds.count; k++) {
        const bond *b = &w->bonds.each[r->bond_order[k]];
        particle *i = w->particles + place[b->ends[0]], *j = w->particles + place[b->ends[1]];
        vec separation = bond_separation(b, &w->box, i, j);
        box_image image = bond_image(b, &w->box, i, j);
        particle seen = particle_as_image(j, image);
        double rate =
            bond_rate(&w->bonds.types[b->type], separation, vec_sub(i->velocity, seen.velocity));
        if (random_exponential(&stream) >= rate * dt / 2)
            continue;
        *log_slot(&r->log) =
            collide(RULE_HARD_SPHERE, &law_between(w, i, j)->masses, i, &seen, separation, &stream);
        take_from_image(j, &seen, image, log_slot(&r->log)->impulse, &w->latest);
        log_commit(&r->log);
    }
}

static shsd_status step(void *self, world *w, double dt, const collision_sink *sink,
                        shsd_error *error)
{
    (void)error;
    reference *r = self;
    for (size_t i = 0; i < w->count; i++)
        stream_particle(w, &w->particles[i], dt, &w->latest);
    r->log.sink = sink;
    if (w->bonds.count)
        collide_bonds(r, w, dt, 0);
    sort_into_cells(r, w);
    if (r->variant.global_bound)
        share_largest_speed(r);

    random_stream stream = random_open(w->seed, RANDOM_COLLISIONS, w->step, 0);
    random_permutation(&stream, r->order, r->cell_count); /* 1 */
    for (uint32_t k = 0; k < r->cell_count; k++) {        /* 2 */
        uint32_t cell = r->variant.fixed_order ? k : r->order[k];
        double time = r->first[cell + 1] > r->first[cell] ? dt : 0;
        while (time > 0)
            time = collide_in_cell(r, w, cell, time, &stream);
    }
    if (w->bonds.count)
        collide_bonds(r, w, dt, 1);
    log_flush(&r->log);
    return SHSD_OK;
}

const engine_type reference_engine = {create, step, destroy, .time_driven = true,
                                      .takes =
                                          WITH_SPECIES | WITH_BONDS | WITH_SOLIDS | WITH_SHEAR};
