/* The pressure, its tensor and the collision rate, summed again over every collision. */
#include "validate/cases/common/twins.h"

enum { KINETIC = 0, COLLISIONAL = 9, ELEMENTS = 18 };

FIGURE(TENSOR, "tensor",
       "The diagonal of the pressure tensor with each engine: xx, yy and zz of the kinetic part, "
       "and then of the collisional.",
       "element", "P / nkT", "difference", trace_sub, .x_range = {0.5, 6.5});

static const char *element_key(arena *a, int element)
{
    return arena_format(a, "%s_p_%c%c", element < COLLISIONAL ? "kinetic" : "collisional",
                        "xyz"[element % 9 / 3], "xyz"[element % 3]);
}

static void add_product(double *tensor, double weight, vec one, vec other)
{
    for (int k = 0; k < 9; k++)
        tensor[k] += weight * one.at[k / 3] * other.at[k % 3];
}

static void add_handed_over(double *tensor, double weight, const snapshot *step)
{
    for (size_t e = 0; e < step->collision_count; e++)
        add_product(tensor, weight, step->collisions[e].impulse, step->collisions[e].separation);
    for (size_t e = 0; e < step->displacement_count; e++)
        add_product(tensor, weight, step->displacements[e].impulse,
                    step->displacements[e].separation);
}

static void work_out_pressure(const recording *r)
{
    batched rows = batched_open(r, r->steps, 2);
    double count = (double)r->count;
    for (size_t n = 0; n < r->steps; n++) {
        double tensor[9] = {0}, *row = batched_row(&rows, n);
        add_handed_over(tensor, 1 / (count * r->kT * r->dt), &r->frames[n + 1]);
        row[0] += 1 + (tensor[0] + tensor[4] + tensor[8]) / 3;
        row[1] += 2 * (double)r->frames[n + 1].collision_count / (count * r->dt);
    }
    put_number(r, "compressibility_factor", batched_mean(&rows, 0));
    put_number(r, "collision_rate", batched_mean(&rows, 1));
}

/* The particle that has these velocities at the two ends of the step, or r->count. */
static size_t particle_with(const recording *r, const snapshot *now, vec before, vec after)
{
    size_t i = 0;
    while (i < r->count && vec_square(vec_sub(now->velocity[i], after)) +
                                   vec_square(vec_sub(now[-1].velocity[i], before)) >
                               1e-20)
        i++;
    return i;
}

/* Observers and twins both take the engine's word for a collision. If it is a particle's only one
 * in a step, the two frames say where and when it was. */
static void work_out_events(const recording *r)
{
    double worst = 0, found = 0, all = 0;
    for (const snapshot *now = r->frames + 1; now <= r->frames + r->steps; now++)
        for (size_t n = 0; n < 2 * now->collision_count; n++) {
            const collision *e = &now->collisions[n / 2];
            vec after = e->velocities[n % 2];
            vec before = vec_add(
                after, vec_scale((n % 2 ? 1 : -1) / colliding_mass(r, e, n % 2), e->impulse));
            vec place = n % 2 ? vec_sub(e->position, e->separation) : e->position;
            size_t i = particle_with(r, now, before, after);
            all++;
            if (i == r->count)
                continue;
            vec from = vec_sub(place, vec_scale(r->dt - e->time_left, before));
            vec to = vec_add(place, vec_scale(e->time_left, after));
            worst = fmax(worst, vec_norm(nearest_image(r, from, now[-1].position[i])) +
                                    vec_norm(nearest_image(r, to, now->position[i])));
            found++;
        }
    put_exact(r, "misplacement", found > all / 2 ? worst : NAN);
}

static void work_out(const recording *r)
{
    size_t stride = steps_between_samples(r, 0);
    batched rows = batched_open(r, r->steps / stride, ELEMENTS);
    double count = (double)r->count;
    for (size_t n = 0; n < rows.rows; n++) {
        const snapshot *end = &r->frames[(n + 1) * stride];
        double *row = batched_row(&rows, n);
        for (size_t i = 0; i < r->count; i++) {
            vec v = vec_sub(end->velocity[i], r->options->boost);
            add_product(row + KINETIC, r->mass[i] / ((count - 1) * r->kT), v, v);
        }
        for (size_t back = 0; back < stride; back++)
            add_handed_over(row + COLLISIONAL, 1 / (count * r->kT * r->dt * (double)stride),
                            end - back);
    }
    for (int k = 0; k < ELEMENTS; k++)
        put_number(r, element_key(r->memory, k), batched_mean(&rows, (size_t)k));
    work_out_pressure(r);
}

static void judge(vcase *c, const char *label, int colour, twin_run run)
{
    printout p = run_twin(c, label, run);
    const char *keys = "compressibility_factor collision_rate";
    for (int k = 0; k < ELEMENTS; k++)
        keys = text(c, "%s %s", keys, element_key(c->memory, k));
    expect_twin_numbers(c, &p, keys, ROUNDING);
    for (int n = 0; n < 6; n++) {
        const char *key = element_key(c->memory, n / 3 * COLLISIONAL + n % 3 * 4);
        trace one = printed(c, &p, key);
        draw_point(c, &TENSOR, POINTS(label, colour), n + 1, one);
        draw_value(c, &TENSOR, residual_pen(POINTS(label, colour)), n + 1,
                   trace_mean(one) - trace_mean(plain_result(c, &p, key)));
    }
}

static void judge_events(vcase *c, const char *label, shsd_options options, engine_kind engine)
{
    options.engine = engine;
    printout p = run_twin(c, label, (twin_run){options, 20, 50, .work_out = work_out_events});
    expect_negligible(c, text(c, "places and times of collisions against the frames, %s", label),
                      trace_mean(plain_result(c, &p, "misplacement")), 1e-9, "rounding");
}

CASE(reference_run_pressure, "reference/run-pressure",
     "The pressure, its tensor and the collision rate that a run prints are the sums over its "
     "collisions and velocities.")
{
    twin_run run = {{.phi = 0.7,
                     .chi = 1.3,
                     .maxwell_chi = 0.4,
                     .box = vec_of(3.4, 4.1, 4.7),
                     .temperature = 1.7,
                     .boost = vec_of(0.6, -0.9, 0.4),
                     .dt = 0.03,
                     .measure = "pressure-tensor",
                     .sample_every = 0.08},
                    .warmup = 20,
                    .steps = 1100,
                    .work_out = work_out,
                    .resumed_at = 401};
    judge(c, "fast engine, resumed", 1, run);
    judge_events(c, "fast engine", run.options, ENGINE_FAST);
    judge_events(c, "exact engine", run.options, ENGINE_EXACT);
    judge_events(c, "reference engine", run.options, ENGINE_REFERENCE);

    twin_run mixture = {{TWIN_MIXTURE, .phi = 0.7, .chi = 1.3, .box = vec_of(3.8, 4.1, 4.7),
                         .temperature = 1.7, .boost = run.options.boost, .dt = 0.02,
                         .measure = "pressure-tensor", .sample_every = 0.08},
                        .warmup = 20,
                        .steps = 300,
                        .work_out = work_out};
    judge(c, "mixture with chains", 3, mixture);
    judge_events(c, "mixture, fast engine", mixture.options, ENGINE_FAST);
    judge_events(c, "mixture, exact engine", mixture.options, ENGINE_EXACT);

    run.options.engine = ENGINE_GRID;
    run.options.displacement = true;
    run.options.maxwell_chi = 0;
    run.options.chi = 0.4;
    run.options.temperature = 0.6;
    run.options.box = vec_of(6, 8, 10);
    run.options.phi = 0.2;
    run.steps = 400;
    run.resumed_at = 0;
    judge(c, "Consistent Boltzmann", 2, run);
}
