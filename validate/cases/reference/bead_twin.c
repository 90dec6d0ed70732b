#include "validate/cases/reference/bead_twin.h"

#include <math.h>

enum { SQUARE, DRIFT, FORCE = DRIFT + 3, SLIP = FORCE + 3, HITS = SLIP + 3, COLUMNS };

double ball_volume(double radius)
{
    return 4 * M_PI / 3 * radius * radius * radius;
}

double bead_mass_of(const shsd_options *o)
{
    return o->bead_mass > 0 ? o->bead_mass : o->density * ball_volume(o->bead_radius);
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
        batched rows =
            sample_shell(r, inner, inner + width, ball_volume(inner + width) - ball_volume(inner));
        put_point(r, "bead_density", inner + width / 2, batched_mean(&rows, 0));
        put_point(r, "bead_radial_flow", inner + width / 2, batched_ratio(&rows, 1, 0));
        put_point(r, "bead_tangential_flow", inner + width / 2, batched_ratio(&rows, 2, 0));
        inner += width;
    }
    batched beyond = sample_shell(r, inner, INFINITY, r->volume - ball_volume(inner));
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

void work_out_beads(const recording *r)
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
