/* A bead's results as docs/beads.md defines them, from the frames alone; and its mass and its two
 * distances of contact, from how it moves. */
#include "validate/cases/common/twins.h"

enum { SQUARE, DRIFT, FORCE = DRIFT + 3, SLIP = FORCE + 3, HITS = SLIP + 3, COLUMNS };

TWIN_FIGURE(MEMORY, "velocity-autocorrelation", "The beads' velocity autocorrelation.", "t",
            "M C(t) / kT");
TWIN_FIGURE(SHELLS, "shells", "The density and the flow around pulled beads.", "r / D", "n, f, g");

static double ball(double radius)
{
    return 4 * M_PI / 3 * radius * radius * radius;
}

static double bead_mass_of(const shsd_options *o)
{
    return o->bead_mass > 0 ? o->bead_mass : o->density * ball(o->bead_radius);
}

/* Of the force on the fluid, or zero. */
static vec direction_of(const shsd_options *o)
{
    vec force = vec_sub(o->force, o->bead_force);
    return vec_is_zero(force) ? force : vec_scale(1 / vec_norm(force), force);
}

static vec sum_of(const vec *each, size_t count)
{
    vec sum = vec_of(0, 0, 0);
    for (size_t i = 0; i < count; i++)
        sum = vec_add(sum, each[i]);
    return sum;
}

static double temperature_of(const double *means, const void *context)
{
    const shsd_options *o = context;
    vec drift = vec_of(means[DRIFT], means[DRIFT + 1], means[DRIFT + 2]);
    return bead_mass_of(o) / 3 * (means[SQUARE] - !vec_is_zero(o->bead_force) * vec_square(drift));
}

/* In a gas with no collisions and no force, a particle whose velocity has changed has been hit. */
static double contact_density(const recording *r, const snapshot *now)
{
    const shsd_options *o = r->options;
    double hits = 0, reduced_mass = o->bead_held ? 1 : bead_mass_of(o) / (1 + bead_mass_of(o));
    for (size_t i = 0; i < r->count; i++)
        hits += !vec_is_zero(vec_sub(now->velocity[i], now[-1].velocity[i]));
    double mean_speed = sqrt(8 * r->kT / (M_PI * reduced_mass));
    return hits / ((double)r->beads * r->dt * M_PI * pow(o->bead_radius, 2) * mean_speed);
}

static void add_motion(const recording *r, const snapshot *now, double *row)
{
    double count = (double)r->count, beads = (double)r->beads;
    vec momentum = sum_of(now->velocity, r->count);
    vec gained = vec_sub(momentum, sum_of(now[-1].velocity, r->count));
    for (size_t b = r->count; b < r->count + r->beads; b++) {
        vec v = vec_sub(now->velocity[b], r->options->boost);
        row[SQUARE] += vec_square(v) / beads;
        for (int a = 0; a < 3; a++) {
            row[DRIFT + a] += v.at[a] / beads;
            row[SLIP + a] += (now->velocity[b].at[a] - momentum.at[a] / count) / beads;
        }
    }
    for (int a = 0; a < 3; a++)
        row[FORCE + a] += (count * r->options->force.at[a] - gained.at[a] / r->dt) / beads;
    row[HITS] += contact_density(r, now);
}

static void work_out_motion(const recording *r)
{
    batched rows = batched_open(r, r->steps, COLUMNS);
    for (size_t n = 0; n < r->steps; n++)
        add_motion(r, &r->frames[n + 1], batched_row(&rows, n));
    put_number(r, "bead_temperature", batched_function(&rows, temperature_of, r->options));
    put_number(r, "bead_contact_density", batched_mean(&rows, HITS));
    for (size_t a = 0; a < 3; a++) {
        put_number(r, arena_format(r->memory, "bead_force_%c", "xyz"[a]),
                   batched_mean(&rows, FORCE + a));
        put_number(r, arena_format(r->memory, "bead_velocity_%c", "xyz"[a]),
                   batched_mean(&rows, SLIP + a));
    }
}

static vec across(vec v, vec direction)
{
    return vec_sub(v, vec_scale(vec_dot(v, direction), direction));
}

/* Over the `block` samples that end at this frame. */
static vec mean_velocity(const recording *r, const snapshot *end, size_t bead, size_t stride,
                         size_t block)
{
    vec sum = vec_of(0, 0, 0);
    for (size_t n = 0; n < block; n++)
        sum = vec_add(sum, (end - n * stride)->velocity[bead]);
    return vec_sub(vec_scale(1 / (double)block, sum), r->options->boost);
}

static void work_out_lag(const recording *r, size_t stride, size_t lag, size_t block)
{
    vec along = direction_of(r->options);
    double time = (double)(lag * stride) * r->dt, components = vec_is_zero(along) ? 3 : 2;
    batched rows = batched_open(r, r->steps / stride, 3);
    for (size_t taken = lag + block; taken <= rows.rows; taken += block) {
        const snapshot *now = &r->frames[taken * stride], *then = now - lag * stride;
        double *row = batched_row(&rows, taken - 1);
        for (size_t b = r->count; b < r->count + r->beads; b++) {
            vec moved = vec_sub(vec_sub(now->unwrapped[b], then->unwrapped[b]),
                                vec_scale(time, r->options->boost));
            row[0] += bead_mass_of(r->options) / r->kT *
                      vec_dot(across(mean_velocity(r, now, b, stride, block), along),
                              mean_velocity(r, then, b, stride, block));
            row[1] += 3 * vec_square(across(moved, along));
            row[2] += components;
        }
    }
    put_point(r, "bead_velocity_autocorrelation", time, batched_ratio(&rows, 0, 2));
    put_point(r, "bead_square_displacement", time, batched_ratio(&rows, 1, 2));
}

/* 16 lags a sample apart, and then 8 to an octave. */
static void work_out_correlations(const recording *r)
{
    size_t stride = steps_between_samples(r, 0.025), block = 1;
    for (size_t lag = 0; (double)(lag * stride) * r->dt <= r->options->max_lag; lag += block) {
        block *= lag == 16 * block ? 2 : 1;
        work_out_lag(r, stride, lag, block);
    }
}

/* The row has the number of particles, and the sums that give f and g: over a shell, the mean of
 * cos^2 is 1/3, and that of sin^2 is 2/3. */
static void add_shell(const recording *r, const snapshot *now, double inner, double outer,
                      double weight, double *row)
{
    vec along = direction_of(r->options);
    for (size_t b = r->count; b < r->count + r->beads; b++)
        for (size_t i = 0; i < r->count; i++) {
            vec to = nearest_image(r, now->position[i], now->position[b]);
            if (vec_norm(to) < inner || vec_norm(to) >= outer)
                continue;
            vec u = vec_sub(now->velocity[i], now->velocity[b]);
            vec out = vec_scale(1 / vec_norm(to), to);
            row[0] += weight;
            row[1] += weight * vec_dot(u, out) * vec_dot(along, out) * 3;
            row[2] += weight * vec_dot(u, across(along, out)) * 3 / 2;
        }
}

static batched sample_shell(const recording *r, double inner, double outer, double volume)
{
    size_t stride = steps_between_samples(r, 0);
    batched rows = batched_open(r, r->steps / stride, 3);
    for (size_t n = 0; n < rows.rows; n++)
        add_shell(r, &r->frames[(n + 1) * stride], inner, outer, 1 / (volume * (double)r->beads),
                  batched_row(&rows, n));
    return rows;
}

static void work_out_shells(const recording *r)
{
    double width = r->options->bead_profile_bin, inner = r->options->bead_radius;
    for (int shell = 0; (shell + 1) * width <= r->options->bead_profile_depth; shell++) {
        batched rows = sample_shell(r, inner, inner + width, ball(inner + width) - ball(inner));
        put_point(r, "bead_density", inner + width / 2, batched_mean(&rows, 0));
        put_point(r, "bead_radial_flow", inner + width / 2, batched_ratio(&rows, 1, 0));
        put_point(r, "bead_tangential_flow", inner + width / 2, batched_ratio(&rows, 2, 0));
        inner += width;
    }
    batched beyond = sample_shell(r, inner, INFINITY, r->volume - ball(inner));
    put_number(r, "bead_far_density", batched_mean(&beyond, 0));
}

static double kinetic_energy(const recording *r, const snapshot *frame)
{
    double sum = 0;
    for (size_t i = 0; i < r->count + r->beads; i++)
        sum += (i < r->count ? 1 : bead_mass_of(r->options)) * vec_square(frame->velocity[i]) / 2;
    return sum;
}

/* Of pulled beads. The thermostat has the energy that the two forces do not explain. */
static void work_out_balances(const recording *r)
{
    const snapshot *first = r->from_start, *last = &r->frames[r->steps];
    vec pull = vec_scale((double)r->beads, r->options->bead_force);
    double time = (double)(r->warmup + r->steps) * r->dt, on_fluid = 0, on_beads = 0;
    for (size_t i = 0; i < r->count + r->beads; i++) {
        double work = vec_dot(pull, vec_sub(last->unwrapped[i], first->unwrapped[i]));
        on_fluid -= i < r->count ? work / (double)r->count : 0;
        on_beads += i < r->count ? 0 : work / (double)r->beads;
    }
    put_received(r, "from_force", vec_scale(-time, pull), on_fluid);
    put_received(r, "from_bead_force", vec_scale(time, pull), on_beads);
    put_received(r, "from_thermostat", vec_of(0, 0, 0),
                 kinetic_energy(r, last) - kinetic_energy(r, first) - on_fluid - on_beads);
}

/* About the centre of mass of all that moves. */
static double temperature_in(const recording *r, const snapshot *frame)
{
    double moving = r->options->bead_held ? 0 : (double)r->beads, mass = bead_mass_of(r->options);
    vec momentum = vec_add(sum_of(frame->velocity, r->count),
                           vec_scale(mass, sum_of(frame->velocity + r->count, r->beads)));
    double of_stream = vec_square(momentum) / (2 * ((double)r->count + moving * mass));
    return (kinetic_energy(r, frame) - of_stream) / (1.5 * ((double)r->count + moving - 1));
}

/* A thermostat acts at least every eighth step, and a box with no force needs none. */
static void work_out_temperature(const recording *r)
{
    double nearest = INFINITY;
    for (size_t back = 0; back < 8; back++)
        nearest = fmin(nearest, fabs(temperature_in(r, &r->frames[r->steps - back]) / r->kT - 1));
    put_exact(r, "kt_error", nearest);
}

/* Of free beads: the nearest approaches, and the mass. */
static void work_out_mechanics(const recording *r)
{
    double nearest[2] = {INFINITY, INFINITY};
    for (const snapshot *now = r->frames; now <= r->frames + r->steps; now++)
        for (size_t b = r->count; b < r->count + r->beads; b++)
            for (size_t i = 0; i < b; i++)
                nearest[i >= r->count] =
                    fmin(nearest[i >= r->count],
                         vec_norm(nearest_image(r, now->position[i], now->position[b])));
    put_exact(r, "nearest_particle", nearest[0]);
    put_exact(r, "nearest_bead", nearest[1]);

    const snapshot *last = &r->frames[r->steps];
    double count = (double)r->count, beads = (double)r->beads;
    vec boost = r->options->boost;
    vec of_fluid = vec_sub(sum_of(last->velocity, r->count), vec_scale(count, boost));
    vec recoil = vec_sub(sum_of(last->velocity + r->count, r->beads), vec_scale(beads, boost));
    put_exact(r, "mass", -vec_dot(of_fluid, recoil) / vec_square(recoil));
}

static void work_out(const recording *r)
{
    const shsd_options *o = r->options;
    work_out_motion(r);
    work_out_temperature(r);
    if (o->max_lag > 0)
        work_out_correlations(r);
    if (o->bead_profile_bin > 0)
        work_out_shells(r);
    if (!vec_is_zero(o->bead_force))
        work_out_balances(r);
    else if (!o->bead_held)
        work_out_mechanics(r);
}

#define CORRELATIONS "bead_velocity_autocorrelation bead_square_displacement"
#define AROUND "bead_density bead_radial_flow bead_tangential_flow"
#define VELOCITY "bead_velocity_x bead_velocity_y bead_velocity_z"
#define DRAG "bead_force_x bead_force_y bead_force_z"

static const twin_tolerance SINGLE_HITS = {0.01, "the frames miss a second hit in one step", true};

static void expect_temperature(vcase *c, const printout *p)
{
    expect_negligible(c, text(c, "relative error of kT in the last frames, %s", p->label),
                      trace_mean(plain_result(c, p, "kt_error")), 0.01,
                      "a force works for a step between the thermostat and a frame");
}

static void judge_free(vcase *c)
{
    twin_run run = {{.density = 1.7,
                     .box = vec_of(4.6, 5.1, 5.5),
                     .temperature = 1.6,
                     .boost = vec_of(0.6, -0.9, 0.4),
                     .beads = 8,
                     .bead_radius = 0.8,
                     .bead_fluid_diameter = 0.3,
                     .dt = 0.01,
                     .max_lag = 1.5,
                     .measure = "bead-velocity-autocorrelation"},
                    .warmup = 20,
                    .steps = 2000,
                    .work_out = work_out,
                    .resumed_at = 701};
    const shsd_options *o = &run.options;
    printout p = run_twin(c, "free beads, resumed", run);
    expect_twin_numbers(c, &p, "bead_temperature", ROUNDING);
    expect_twin_curves(c, &p, CORRELATIONS, ROUNDING);
    draw_twins(c, &MEMORY, POINTS("free", 1), &p, "bead_velocity_autocorrelation");

    criterion rounding = {.model = 1e-6, .reason = "rounding"};
    criterion between_frames = {.model = 0.01, .reason = "contacts fall between the frames"};
    expect_equal(c, "a bead's mass, from its recoil", plain_result(c, &p, "mass"),
                 exactly(bead_mass_of(o)), rounding);
    expect_temperature(c, &p);
    expect_equal(c, "nearest approach of a particle", plain_result(c, &p, "nearest_particle"),
                 exactly(o->bead_radius), between_frames);
    expect_equal(c, "nearest approach of two beads", plain_result(c, &p, "nearest_bead"),
                 exactly(2 * o->bead_radius - o->bead_fluid_diameter), between_frames);
    double room = o->box.x * o->box.y * o->box.z - (double)o->beads * ball(o->bead_radius);
    expect_key(c, &p, "particles", exactly(round(o->density * room)), rounding);
    expect_key(c, &p, "number_density", exactly(round(o->density * room) / room), rounding);
}

/* Between two beads a particle would be hit many times in a step. */
static void judge_lone(vcase *c)
{
    twin_run run = {{.density = 1.7,
                     .box = vec_of(3.6, 4.1, 4.5),
                     .temperature = 1.6,
                     .bead_radius = 0.8,
                     .dt = 0.005},
                    .steps = 3000,
                    .work_out = work_out};
    printout p = run_twin(c, "one free bead", run);
    expect_twin_numbers(c, &p, "bead_contact_density", SINGLE_HITS);
}

static void judge_pulled(vcase *c)
{
    twin_run run = {{.density = 0.9,
                     .chi = 1.3,
                     .box = vec_of(5.5, 5.9, 6.4),
                     .temperature = 0.7,
                     .beads = 2,
                     .bead_radius = 1.1,
                     .bead_mass = 3.5,
                     .bead_surface = BEAD_SLIP,
                     .bead_force = vec_of(4, -2, 3),
                     .engine = ENGINE_EXACT,
                     .dt = 0.04,
                     .sample_every = 0.11,
                     .max_lag = 2.5,
                     .bead_profile_depth = 1.3,
                     .bead_profile_bin = 0.23,
                     .measure = "bead-velocity-autocorrelation,bead-profile"},
                    .warmup = 30,
                    .steps = 500,
                    .work_out = work_out};
    printout p = run_twin(c, "pulled beads", run);
    expect_twin_numbers(c, &p, "bead_temperature " VELOCITY, ROUNDING);
    expect_twin_curves(c, &p, CORRELATIONS " " AROUND, ROUNDING);
    expect_twin_received(c, &p, "from_force from_bead_force from_thermostat");
    expect_temperature(c, &p);
    draw_twins(c, &MEMORY, POINTS("pulled", 2), &p, "bead_velocity_autocorrelation");
    draw_twins(c, &SHELLS, POINTS("n", 1), &p, "bead_density");
    draw_twins(c, &SHELLS, POINTS("f", 2), &p, "bead_radial_flow");
    draw_twins(c, &SHELLS, POINTS("g", 3), &p, "bead_tangential_flow");
}

static void judge_held(vcase *c)
{
    twin_run run = {{.density = 0.9,
                     .box = vec_of(5.5, 5.9, 6.4),
                     .temperature = 1.4,
                     .beads = 2,
                     .bead_radius = 1.02,
                     .bead_fluid_diameter = 0.01,
                     .bead_held = true,
                     .engine = ENGINE_EXACT,
                     .dt = 0.02},
                    .warmup = 30,
                    .steps = 500,
                    .work_out = work_out};
    printout gas = run_twin(c, "held beads in a gas", run);
    expect_twin_numbers(c, &gas, DRAG, ROUNDING);
    expect_twin_numbers(c, &gas, "bead_contact_density", SINGLE_HITS);

    shsd_options *o = &run.options;
    o->engine = ENGINE_FAST;
    o->beads = 1;
    o->chi = 1.3;
    o->force = vec_of(0.06, -0.03, 0.04);
    o->sample_every = 0.075;
    o->bead_profile_depth = 1.2;
    o->bead_profile_bin = 0.27;
    also_measure(o, "bead-profile");
    printout stream = run_twin(c, "held bead in a stream", run);
    expect_twin_numbers(c, &stream, DRAG " " VELOCITY " bead_far_density", ROUNDING);
    expect_twin_curves(c, &stream, AROUND, ROUNDING);
    expect_temperature(c, &stream);
}

CASE(reference_run_beads, "reference/run-beads",
     "What a run prints of free, pulled and held beads follows from its frames by the definitions, "
     "and the beads have the mass and the size that were asked for.")
{
    judge_free(c);
    judge_lone(c);
    judge_pulled(c);
    judge_held(c);
}
