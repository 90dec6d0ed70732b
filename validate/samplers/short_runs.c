#include "validate/samplers/short_runs.h"

#include <stdlib.h>
#include <string.h>

#include "api/simulation.h"
#include "validate/jobs/experiment.h"
#include "validate/samplers/defined_rates.h"

static const double FRAME = 0.05; /* at kT = 1 */

/* Collisions at the end of a step lag by half of it. That biases a rate which is changing, so the
 * overlaps of a random start must have gone first. */
enum { WARMUP_FRAMES = 12 };
enum { MEMORY_FRAMES = 3, CHAINS = 2, WIDTH = MOST_METHODS * SHORT_QUANTITIES };

static double frame_time(const shsd_options *options)
{
    return FRAME / sqrt(options->temperature > 0 ? options->temperature : 1);
}

static shsd_options options_for(const short_runs *runs, const short_method *m)
{
    shsd_options options = runs->options;
    options.engine = m->engine;
    options.dt = frame_time(&options) / (double)m->steps;
    return options;
}

/* The particles, the beads and the step are the whole state of a run. */
static shsd_status take_over(shsd_simulation *s, const world *from, const short_method *m,
                             shsd_error *error)
{
    world *w = &s->world;
    engine_settings settings = s->engine.settings;
    stepper_close(&s->engine);
    memcpy(w->particles, from->particles, w->count * sizeof *w->particles);
    for (size_t k = 0; k < w->beads.count; k++)
        w->beads.each[k] = from->beads.each[k];
    w->step = from->step;
    s->engine.settings = settings;
    if (m->forced)
        s->engine.settings.type = m->forced;
    return stepper_open(&s->engine, w, error);
}

static double column_mean(shsd_simulation *s, const observer_type *type, size_t column)
{
    const observer *o = simulation_observer(s, type);
    return o ? series_mean(o->series, column) : 0;
}

static double memory_of(const world *w, const vec *earlier)
{
    double sum = 0;
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        sum += vec_dot(vec_sub(p->velocity, w->boost), vec_sub(earlier[p->id], w->boost));
    return sum / (3 * w->temperature * (double)w->count);
}

/* The sums over pairs are averaged by the trapezoid rule. */
static shsd_status follow(shsd_simulation *s, const short_runs *runs, const short_method *m,
                          vec *earlier, double *row, shsd_error *error)
{
    const world *w = &s->world;
    uint64_t frames = runs->frames, memories = frames / MEMORY_FRAMES;
    for (uint64_t frame = 0; frame <= frames; frame++) {
        TRY(shsd_run(s, frame ? m->steps : 0, error));
        if (m->defined) {
            double weight = (frame % frames ? 1 : 0.5) / (double)frames;
            defined_rates sums = rates_by_definition(&s->options, runs->shape, w);
            row[SHORT_DEFINED_RATE] += weight * sums.collision_rate;
            row[SHORT_DEFINED_PRESSURE] += weight * sums.compressibility_factor;
        }
        if (frame % MEMORY_FRAMES == 0) {
            row[SHORT_MEMORY] += frame ? memory_of(w, earlier) / (double)memories : 0;
            shsd_particles(s, NULL, NULL, earlier->at);
        }
    }
    row[SHORT_RATE] = column_mean(s, &pressure_observer, COLUMN_COLLISION_RATE);
    row[SHORT_PRESSURE] = column_mean(s, &pressure_observer, COLUMN_PRESSURE);
    row[SHORT_ENERGY] = world_kinetic_energy(w, vec_of(0, 0, 0));
    row[SHORT_CONTACT] = column_mean(s, &bead_observer, COLUMN_CONTACT_DENSITY) +
                         column_mean(s, &walls_observer, WALL_COLUMNS + COLUMN_WALL_STRESS + 1) -
                         column_mean(s, &walls_observer, COLUMN_WALL_STRESS + 1);
    return SHSD_OK;
}

static shsd_status run_from(const world *start, const short_runs *runs, const short_method *m,
                            double *row, shsd_error *error)
{
    shsd_simulation *s = NULL;
    TRY(create_for_chain(options_for(runs, m), start->seed, &s, error));
    vec *earlier = calloc(start->count, sizeof *earlier);
    shsd_status status = earlier ? take_over(s, start, m, error) : OUT_OF_MEMORY(error);
    if (status == SHSD_OK)
        status = follow(s, runs, m, earlier, row, error);
    free(earlier);
    shsd_free(s);
    return status;
}

static shsd_status run_all_methods(const short_runs *runs, uint64_t seed, double *row,
                                   shsd_error *error)
{
    shsd_simulation *start = NULL;
    TRY(create_for_chain(options_for(runs, runs->methods), seed, &start, error));
    shsd_status status = shsd_warm_up(start, WARMUP_FRAMES * runs->methods->steps, error);
    for (size_t m = 0; m < MOST_METHODS && runs->methods[m].name && status == SHSD_OK; m++)
        status =
            run_from(&start->world, runs, &runs->methods[m], row + m * SHORT_QUANTITIES, error);
    shsd_free(start);
    return status;
}

static shsd_status run_chain(const void *plan, uint64_t seed, size_t batches, double *rows,
                             shsd_error *error)
{
    for (size_t b = 0; b < batches; b++)
        TRY(run_all_methods(plan, mix_bits(seed + b), rows + b * WIDTH, error));
    return SHSD_OK;
}

const short_results *sample_short_runs(vcase *c, short_runs runs)
{
    short_runs *plan = scratch(c, 1, sizeof *plan);
    *plan = runs;
    experiment e = {
        text(c, "short runs of %ju frames, %s", (uintmax_t)runs.frames, describe(c, &runs.options)),
        run_chain, plan, WIDTH, .chains = CHAINS};
    double time = BATCHES * (double)runs.frames * frame_time(&runs.options);
    for (const short_method *m = runs.methods; m < runs.methods + MOST_METHODS && m->name; m++) {
        e.key = text(c, "%s, %s in %ju steps", e.key, m->name, (uintmax_t)m->steps);
        e.seconds += time * seconds_per_unit_time(c, options_for(&runs, m));
    }
    const double *rows = perform(c, e)->rows;
    short_results *results = scratch(c, 1, sizeof *results);
    for (size_t k = 0; k < WIDTH; k++)
        results->of[k / SHORT_QUANTITIES][k % SHORT_QUANTITIES] = column_of(rows, WIDTH, k);
    return results;
}
