#include "validate/samplers/recording.h"

#include "api/simulation.h"
#include "base/estimate.h"
#include "validate/samplers/fluid.h"
#include "validate/verify/report/json.h"

enum { MOST_BATCHES = 256 };

typedef struct {
    arena *memory;
    snapshot *frame;
} recorder;

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    (void)w;
    o->width = 1;
    return observer_allocate(o, sizeof(recorder)) ? SHSD_OK : OUT_OF_MEMORY(error);
}

static void keep_collisions(observer *o, const collision *events, size_t count)
{
    const recorder *to = o->self;
    for (size_t e = 0; e < count; e++)
        *APPEND(to->memory, to->frame->collisions, to->frame->collision_count) = events[e];
}

static void keep_displacements(observer *o, const collision *events, size_t count)
{
    const recorder *to = o->self;
    for (size_t e = 0; e < count; e++)
        *APPEND(to->memory, to->frame->displacements, to->frame->displacement_count) = events[e];
}

static shsd_status sample_nothing(observer *o, const world *w, shsd_error *error)
{
    (void)o, (void)w, (void)error;
    return SHSD_OK;
}

static const observer_type recorder_probe = {.name = "recorder",
                                             .create = create,
                                             .collisions = keep_collisions,
                                             .displacements = keep_displacements,
                                             .sample = sample_nothing};

vec nearest_image(const recording *r, vec a, vec b)
{
    vec d = vec_sub(a, b);
    for (int axis = 0; axis < 3; axis++)
        if (axis != 1 || !r->options->walls)
            d.at[axis] -= r->side.at[axis] * rint(d.at[axis] / r->side.at[axis]);
    return d;
}

static void take_snapshot(const recording *r, const shsd_simulation *s, snapshot *now)
{
    size_t bodies = r->count + r->beads;
    now->position = arena_allocate(r->memory, 3 * bodies, sizeof(vec));
    now->velocity = now->position + bodies;
    now->unwrapped = now->velocity + bodies;
    shsd_particles(s, (double *)now->position, (double *)now->unwrapped, (double *)now->velocity);
    shsd_beads(s, (double *)(now->position + r->count), (double *)(now->unwrapped + r->count),
               (double *)(now->velocity + r->count));
    const vec *before = now == r->from_start ? now->unwrapped : now[-1].unwrapped;
    for (size_t i = 0; i < bodies; i++)
        now->unwrapped[i] = vec_add(before[i], nearest_image(r, now->position[i], before[i]));
}

static void note_species(recording *r, const world *w)
{
    r->species = w->species;
    r->species.laws = NULL;
    r->species.of = arena_allocate(r->memory, r->count, 1);
    r->mass = arena_allocate(r->memory, r->count, sizeof *r->mass);
    for (const particle *p = w->particles; p < w->particles + w->held; p++) {
        r->species.of[p->id] = (uint8_t)species_of(w, p);
        r->total_mass += r->mass[p->id] = mass_of(w, p);
    }
}

static shsd_status record_steps(recording *r, shsd_simulation *s, shsd_error *error)
{
    r->count = shsd_particle_count(s);
    r->beads = shsd_bead_count(s);
    note_species(r, &s->world);
    shsd_box(s, r->side.at);
    r->volume = r->side.x * r->side.y * r->side.z;
    r->dt = r->options->dt;
    r->kT = r->options->temperature > 0 ? r->options->temperature : 1;
    r->from_start = arena_allocate(r->memory, r->warmup + r->steps + 1, sizeof(snapshot));
    r->frames = r->from_start + r->warmup;

    TRY(simulation_observe(s, &recorder_probe, r->options, error));
    recorder *to = simulation_observer(s, &recorder_probe)->self;
    take_snapshot(r, s, r->from_start);
    for (snapshot *next = r->from_start + 1; next <= r->frames + r->steps; next++) {
        *to = (recorder){r->memory, next};
        TRY(shsd_run(s, 1, error));
        take_snapshot(r, s, next);
    }
    return SHSD_OK;
}

shsd_status record_run(recording *r, uint64_t seed, shsd_error *error)
{
    r->seed = seed;
    shsd_options unobserved = *r->options;
    *unobserved.measure = 0;
    shsd_simulation *s = NULL;
    TRY(create_for_chain(unobserved, seed, &s, error));
    shsd_status status = record_steps(r, s, error);
    shsd_free(s);
    return status;
}

size_t steps_between_samples(const recording *r, double usual)
{
    double time = r->options->sample_every > 0 ? r->options->sample_every : usual / sqrt(r->kT);
    return (size_t)fmax(1, round(time / r->dt));
}

batched batched_open(const recording *r, size_t rows, size_t width)
{
    batched b = {rows, width, 1, arena_allocate(r->memory, MOST_BATCHES * width, sizeof(double)),
                 arena_allocate(r->memory, 2 * width, sizeof(double))};
    while (rows > MOST_BATCHES * b.batch_length)
        b.batch_length *= 2;
    return b;
}

double *batched_row(const batched *b, size_t row)
{
    return b->sums + row / b->batch_length * b->width;
}

/* The jackknife leaves out each full batch in turn. */
shsd_estimate batched_function(const batched *b, means_function *f, const void *context)
{
    double *means = b->work, *others = means + b->width, pseudovalues[MOST_BATCHES];
    for (size_t k = 0; k < b->width; k++) {
        means[k] = 0;
        for (size_t row = 0; row < b->rows; row += b->batch_length)
            means[k] += batched_row(b, row)[k] / (double)b->rows;
    }
    size_t full = b->rows / b->batch_length;
    double n = (double)full, value = f(means, context);
    for (size_t left_out = 0; left_out < full; left_out++) {
        const double *sums = batched_row(b, left_out * b->batch_length);
        for (size_t k = 0; k < b->width; k++)
            others[k] = (n * means[k] - sums[k] / (double)b->batch_length) / (n - 1);
        pseudovalues[left_out] = n * value - (n - 1) * f(others, context);
    }
    shsd_estimate estimate = estimate_mean(pseudovalues, full);
    estimate.value = value;
    return estimate;
}

shsd_estimate batched_mean(const batched *b, size_t column)
{
    double total = 0, means[MOST_BATCHES];
    for (size_t row = 0; row < b->rows; row += b->batch_length) {
        total += batched_row(b, row)[column];
        means[row / b->batch_length] = batched_row(b, row)[column] / (double)b->batch_length;
    }
    shsd_estimate estimate = estimate_mean(means, b->rows / b->batch_length);
    estimate.value = total / (double)b->rows;
    return estimate;
}

static double quotient(const double *means, const void *context)
{
    const size_t *columns = context;
    return means[columns[0]] / means[columns[1]];
}

shsd_estimate batched_ratio(const batched *b, size_t above, size_t below)
{
    return batched_function(b, quotient, (const size_t[]){above, below});
}

void put_exact(const recording *r, const char *key, double value)
{
    json_object_set_new(r->results, key, number_json(value));
}

void put_number(const recording *r, const char *key, shsd_estimate number)
{
    json_object_set_new(r->results, key, estimate_json(number));
}

void put_point(const recording *r, const char *key, double x, shsd_estimate y)
{
    if (!json_object_get(r->results, key))
        json_object_set_new(r->results, key, json_pack("{s[] s[]}", "x", "y"));
    json_t *points = json_object_get(r->results, key);
    json_array_append_new(json_object_get(points, "x"), number_json(x));
    json_array_append_new(json_object_get(points, "y"), estimate_json(y));
}

void put_received(const recording *r, const char *key, vec momentum, double energy)
{
    json_object_set_new(
        r->results, key,
        json_pack("{s[fff] sf}", "momentum", momentum.x, momentum.y, momentum.z, "energy", energy));
}
