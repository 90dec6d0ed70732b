#include "validate/cases/mixtures/phases.h"

#include <stdlib.h>

#include "api/simulation.h"
#include "validate/samplers/layout.h"

/* From the phase of B's longest wave, less A's. */
static double centre_along(const world *w, int axis)
{
    double k = 2 * M_PI / w->box.side.at[axis], cosines = 0, sines = 0;
    for (const particle *p = w->particles; p < w->particles + w->held; p++) {
        double sign = species_of(w, p) ? 1 : -1;
        cosines += sign * cos(k * p->position.at[axis]);
        sines += sign * sin(k * p->position.at[axis]);
    }
    return atan2(sines, cosines) / k;
}

static shsd_status create_layers(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    o->width = (size_t)2 * HALF_SLABS;
    observer_pace(o, w, 0.5);
    return SHSD_OK;
}

static shsd_status sample_layers(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    vec middle = vec_of(0, centre_along(w, 1), 0);
    for (const particle *p = w->particles; p < w->particles + w->held; p++) {
        double part = 2 * fabs(box_separation(&w->box, p->position, middle).y) / w->box.side.y;
        o->row[(size_t)species_of(w, p) * HALF_SLABS +
               (size_t)fmin(part * HALF_SLABS, HALF_SLABS - 1)]++;
    }
    return SHSD_OK;
}

const observer_type layers_probe = {
    .name = "layers", .create = create_layers, .sample = sample_layers};

/* ---- A drop. Each part of a row has a column for each shell. ---- */

enum { OF_A, OF_B, VIRIAL, PARTS, SHELLS = DROP_SHELLS + 1, DROP_WIDTH = PARTS * SHELLS };

typedef struct {
    box box;
    vec centre; /* at the last sample: a drop is heavy, and moves little until the next */
} drop_place;

static size_t column_at(const drop_place *place, size_t part, vec position)
{
    double r = vec_norm(box_separation(&place->box, position, place->centre));
    return part * SHELLS + (size_t)fmin(r / DROP_SHELL_WIDTH, DROP_SHELLS);
}

static shsd_status create_drop(observer *o, const world *w, shsd_error *error)
{
    o->width = o->tally_count = DROP_WIDTH;
    observer_pace(o, w, 0.3);
    return observer_allocate(o, sizeof(drop_place)) ? SHSD_OK : OUT_OF_MEMORY(error);
}

/* At the middle of its pair, which is right wherever the fluid is uniform. */
static void add_virials(observer *o, const collision *events, size_t count)
{
    for (const collision *e = events; e < events + count; e++) {
        vec middle = vec_sub(e->position, vec_scale(0.5, e->separation));
        exact_add(&o->tallies[column_at(o->self, VIRIAL, middle)],
                  vec_dot(e->impulse, e->separation));
    }
}

static shsd_status sample_shells(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    drop_place *place = o->self;
    *place =
        (drop_place){w->box, vec_of(centre_along(w, 0), centre_along(w, 1), centre_along(w, 2))};
    for (size_t k = 0; k < o->width; k++)
        o->row[k] = exact_value(o->tallies[k]) / (3 * observer_waited(o));
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        o->row[column_at(place, species_of(w, p), p->position)]++;
    return SHSD_OK;
}

static const observer_type drop_probe = {
    .name = "drop", .create = create_drop, .collisions = add_virials, .sample = sample_shells};

static shsd_status gather_drop(shsd_simulation *s, shsd_error *error)
{
    const world *w = &s->world;
    vec *positions = allocate(w->count, sizeof *positions), middle = vec_scale(0.5, w->box.side);
    double volume = species_share(w, 1) * box_volume(&w->box);
    random_stream stream = random_open(w->seed, RANDOM_REPLICA, 0, 0);
    for (size_t id = 0; id < w->count; id++)
        do
            for (int axis = 0; axis < 3; axis++)
                positions[id].at[axis] = w->box.side.at[axis] * random_uniform(&stream);
        while ((sphere_volume(vec_norm(vec_sub(positions[id], middle))) < volume) !=
               w->species.of[id]);
    shsd_status status = shsd_set_particles(s, positions->at, NULL, error);
    free(positions);
    return status;
}

typedef struct {
    shsd_options state;
    uint64_t warmup, batch; /* steps */
} drop_plan;

/* The warm-up is observed, so that the centre is known from the first row on. */
static shsd_status measure_drop(shsd_simulation *s, const drop_plan *plan, size_t batches,
                                double *rows, shsd_error *error)
{
    TRY(gather_drop(s, error));
    TRY(simulation_observe(s, &drop_probe, &plan->state, error));
    observer *o = simulation_observer(s, &drop_probe);
    o->interval = o->interval < plan->batch ? o->interval : plan->batch;
    TRY(shsd_run(s, plan->warmup, error));
    series_clear(o->series);
    for (size_t b = 0; b < batches; b++) {
        TRY(shsd_run(s, plan->batch, error));
        take_means(o, &(row_part){.width = DROP_WIDTH}, rows + b * DROP_WIDTH);
    }
    return SHSD_OK;
}

static shsd_status run_drop(const void *plan, uint64_t seed, size_t batches, double *rows,
                            shsd_error *error)
{
    shsd_simulation *s = NULL;
    TRY(create_for_chain(((const drop_plan *)plan)->state, seed, &s, error));
    shsd_status status = measure_drop(s, plan, batches, rows, error);
    shsd_free(s);
    return status;
}

static double shell_volume(const drop *d, size_t shell)
{
    double inner = sphere_volume(DROP_SHELL_WIDTH * (double)shell);
    return (shell < DROP_SHELLS ? sphere_volume(DROP_SHELL_WIDTH * (double)(shell + 1))
                                : d->volume) -
           inner;
}

drop sample_drop(vcase *c, shsd_options state, double warmup, double time)
{
    const world *w = planned_world(c, &state);
    double dt = planned_step(c, &state);
    drop_plan *plan = scratch(c, 1, sizeof *plan);
    *plan = (drop_plan){state, (uint64_t)ceil(warmup / dt), (uint64_t)ceil(time / dt / BATCHES)};
    const char *key = text(c, "drop %s, %ju + %d x %ju steps", describe(c, &state),
                           (uintmax_t)plan->warmup, BATCHES, (uintmax_t)plan->batch);
    double seconds = 1.3 * (warmup + time) * seconds_per_unit_time(c, state);
    const double *rows =
        perform(c, (experiment){key, run_drop, plan, DROP_WIDTH, 1, seconds})->rows;

    drop d = {.volume = box_volume(&w->box)};
    for (int a = 0; a < 2; a++)
        d.mean_density[a] = (double)w->species.members[a] / d.volume;
    for (size_t shell = 0; shell < SHELLS; shell++) {
        double r = DROP_SHELL_WIDTH * ((double)shell + 0.5);
        trace part[PARTS];
        for (size_t k = 0; k < PARTS; k++)
            part[k] = trace_scale(1 / shell_volume(&d, shell),
                                  column_of(rows, DROP_WIDTH, k * SHELLS + shell));
        curve_append(c, &d.density[0], r, part[OF_A]);
        curve_append(c, &d.density[1], r, part[OF_B]);
        curve_append(c, &d.pressure, r,
                     trace_mix(w->temperature, trace_add(part[OF_A], part[OF_B]), 1, part[VIRIAL]));
    }
    return d;
}

trace drop_mean(const drop *d, curve profile, double from, double to)
{
    trace sum = exactly(0);
    double volume = 0;
    for (size_t shell = 0; shell < profile.count; shell++)
        if (profile.x[shell] >= from && profile.x[shell] <= to) {
            sum = trace_mix(1, sum, shell_volume(d, shell), profile.y[shell]);
            volume += shell_volume(d, shell);
        }
    return trace_scale(1 / volume, sum);
}
