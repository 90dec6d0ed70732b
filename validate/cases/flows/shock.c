/* Two streams meet in the middle of a long periodic box, each at the speed U, and a shock runs out
 * into each and leaves it at rest. With P = n kT p(n) and an energy of 3 kT / 2 a particle, a
 * compression r from kT = 1 gives, by Rankine and Hugoniot,
 *
 *     3 (kT - 1) = (p1 + r p2 kT) (1 - 1/r),    U^2 = (r p2 kT - p1) (1 - 1/r),
 *
 * and the shock moves through the stream at U / (1 - 1/r). Where the streams part, at the box's
 * ends, a rarefaction starts; the run is over before it reaches the shock. The profiles are
 * snapshots of the fields, and the errors come from independent replicas. */
#include <stdlib.h>

#include "base/status.h"
#include "validate/cases/case.h"
#include "validate/jobs/experiment.h"

static const shsd_options UPSTREAM = {.phi = 0.5, .chi = 1};

/* In slabs 1 D wide, counted from the middle. Nothing is taken within MARGIN of the middle, which
 * keeps the excess heat of the start, nor for the jumps within that of the shock. */
enum { HALF_LENGTH = 100, SLABS = 46, MARGIN = 8, WIDTH = 4 };
enum { RUNS = 32, STAGES = BATCHES / RUNS, FORMED = STAGES / 2 - 1 };
enum { DENSITY, SPEED, TEMPERATURE, QUANTITIES, ROW = QUANTITIES * SLABS };

static const double WARM_UP = 3;
static const double LAST_SHARE = 0.8; /* of the time at which the rarefaction would arrive */

static const double TOLERANCE = 0.01;
static const char REASON[] = "HNC's pressure, the time step, and the heat that the start leaves";

FIGURE(PROFILES, "profiles",
       "The shock of compression 1.5 at the end of its run, as the mean of all replicas. n₁, kT₁ "
       "and U are the density, temperature and speed of the stream ahead of it. The lines are "
       "Rankine and Hugoniot's, with no fitted number.",
       "distance from where the streams met / D", "n / n₁, kT / kT₁ and speed / U",
       .x_range = {0, SLABS});
FIGURE(FRONTS, "fronts",
       "Where the shocks are, against Rankine and Hugoniot's speed. They keep the lead that they "
       "gain as they form.",
       "t / t₀", "distance / D", "measured − line", trace_sub);

typedef struct {
    shsd_options options;
    double compression, temperature, stream, front_speed; /* the last is seen from the box */
    uint64_t stage_steps, repeats;
} shock;

static const shock *shock_of(vcase *c, double r, uint64_t repeats)
{
    shsd_options behind = UPSTREAM;
    behind.phi *= r;
    double p1 = theory_result(c, &UPSTREAM, "compressibility_factor");
    double p2 = theory_result(c, &behind, "compressibility_factor"), shrunk = 1 - 1 / r;
    double kt = (3 + p1 * shrunk) / (3 - r * p2 * shrunk);
    double stream = sqrt((r * p2 * kt - p1) * shrunk), speed = stream / shrunk;
    double time = LAST_SHARE * HALF_LENGTH / (speed + theory_result(c, &UPSTREAM, "sound_speed"));

    shock *s = scratch(c, 1, sizeof *s);
    *s = (shock){UPSTREAM, r, kt, stream, speed - stream, .repeats = repeats};
    shsd_options *o = &s->options;
    behind.box = o->box = vec_of(2 * HALF_LENGTH, WIDTH, WIDTH);
    behind.temperature = kt;
    o->dt = default_step_of(c, behind);
    s->stage_steps = (uint64_t)(time / STAGES / o->dt);
    o->fields_every = o->sample_every = (double)s->stage_steps * o->dt;
    o->field_grid = vec_of(2 * HALF_LENGTH, 1, 1);
    also_measure(o, "fields");
    return s;
}

static shsd_status start_streams(shsd_simulation *sim, double speed, shsd_error *error)
{
    size_t count = shsd_particle_count(sim);
    vec *r = calloc(2 * count, sizeof *r), *v = r + count;
    if (!r)
        return OUT_OF_MEMORY(error);
    shsd_particles(sim, r->at, NULL, v->at);
    for (size_t i = 0; i < count; i++)
        v[i].x += r[i].x < HALF_LENGTH ? speed : -speed;
    shsd_status status = shsd_set_particles(sim, NULL, v->at, error);
    free(r);
    return status;
}

/* Of both shocks, scaled by the state upstream. */
static shsd_status add_profiles(const shock *s, const shsd_simulation *sim, double *row,
                                shsd_error *error)
{
    double n[2 * HALF_LENGTH], u[2 * HALF_LENGTH][3], kt[2 * HALF_LENGTH];
    TRY(shsd_field(sim, "density", NULL, n, error));
    TRY(shsd_field(sim, "velocity", NULL, *u, error));
    TRY(shsd_field(sim, "temperature", NULL, kt, error));
    double weight = 0.5 / (double)s->repeats, upstream = 6 * shsd_phi(sim) / M_PI;
    for (size_t k = 0; k < SLABS; k++, row += QUANTITIES) {
        size_t left = HALF_LENGTH - 1 - k, right = HALF_LENGTH + k;
        row[DENSITY] += weight * (n[left] + n[right]) / upstream;
        row[SPEED] += weight * (u[left][0] - u[right][0]) / s->stream;
        row[TEMPERATURE] += weight * (kt[left] + kt[right]);
    }
    return SHSD_OK;
}

static shsd_status follow(const shock *s, shsd_simulation *sim, double *rows, shsd_error *error)
{
    TRY(shsd_warm_up(sim, (uint64_t)(WARM_UP / s->options.dt), error));
    TRY(start_streams(sim, s->stream, error));
    for (size_t stage = 0; stage < STAGES; stage++) {
        TRY(shsd_run(sim, s->stage_steps, error));
        TRY(add_profiles(s, sim, rows + stage * ROW, error));
    }
    return SHSD_OK;
}

static shsd_status run_chain(const void *plan, uint64_t seed, size_t batches, double *rows,
                             shsd_error *error)
{
    (void)batches;
    const shock *s = plan;
    shsd_status status = SHSD_OK;
    for (uint64_t k = 0; k < s->repeats && status == SHSD_OK; k++) {
        shsd_simulation *sim = NULL;
        TRY(create_for_chain(s->options, mix_bits(seed + k), &sim, error));
        status = follow(s, sim, rows, error);
        shsd_free(sim);
    }
    return status;
}

static double time_at(const shock *s, size_t stage)
{
    return (double)(stage + 1) * s->options.fields_every;
}

static const double *sample_shock(vcase *c, const shock *s)
{
    double time = (double)(RUNS * s->repeats) * (WARM_UP + time_at(s, STAGES - 1));
    experiment e = {.key = text(c, "shock %s, at %.17g, %ju times", describe(c, &s->options),
                                s->stream, (uintmax_t)s->repeats),
                    .run = run_chain,
                    .plan = s,
                    .width = ROW,
                    .chains = RUNS,
                    .seconds = time * seconds_per_unit_time(c, s->options)};
    return perform(c, e)->rows;
}

static double value_at(const double *rows, size_t run, size_t stage, size_t slab, int quantity)
{
    return rows[(run * STAGES + stage) * ROW + slab * QUANTITIES + (size_t)quantity];
}

static size_t expected_slab(const shock *s, size_t stage)
{
    return (size_t)round(s->front_speed * time_at(s, stage));
}

/* Where a sharp step would leave the same integral of the speed. */
static double front_at(const shock *s, const double *rows, size_t run, size_t stage)
{
    size_t end = expected_slab(s, stage) + MARGIN;
    double front = (double)end;
    for (size_t slab = end - MARGIN - MARGIN; slab < end; slab++)
        front -= value_at(rows, run, stage, slab, SPEED);
    return front;
}

static trace behind_shock(const shock *s, const double *rows, int quantity)
{
    double means[RUNS];
    for (size_t run = 0; run < RUNS; run++) {
        double sum = 0, count = 0;
        for (size_t stage = FORMED; stage < STAGES; stage++)
            for (size_t slab = MARGIN; slab + MARGIN < expected_slab(s, stage); slab++) {
                sum += value_at(rows, run, stage, slab, quantity);
                count++;
            }
        means[run] = sum / count;
    }
    return replicated(means, RUNS);
}

/* Through the stream, by least squares over the stages at which it has formed. */
static trace shock_speed(const shock *s, const double *rows)
{
    double speeds[RUNS], middle = (time_at(s, FORMED) + time_at(s, STAGES - 1)) / 2;
    for (size_t run = 0; run < RUNS; run++) {
        double products = 0, squares = 0;
        for (size_t stage = FORMED; stage < STAGES; stage++) {
            products += (time_at(s, stage) - middle) * front_at(s, rows, run, stage);
            squares += pow(time_at(s, stage) - middle, 2);
        }
        speeds[run] = s->stream + products / squares;
    }
    return replicated(speeds, RUNS);
}

static void draw_front(vcase *c, const shock *s, const double *rows, pen p)
{
    draw_value(c, &FRONTS, LINE(NULL, p.colour), 0, 0);
    for (size_t stage = FORMED; stage < STAGES; stage++) {
        double fronts[RUNS], t = time_at(s, stage);
        for (size_t run = 0; run < RUNS; run++)
            fronts[run] = front_at(s, rows, run, stage);
        draw_point_against(c, &FRONTS, p, t, replicated(fronts, RUNS), exactly(s->front_speed * t));
        draw_value(c, &FRONTS, LINE(NULL, p.colour), t, s->front_speed * t);
    }
}

static void draw_profiles(vcase *c, const shock *s, const double *rows)
{
    static const char *const names[QUANTITIES] = {"density", "speed", "kT"};
    const double behind[QUANTITIES] = {s->compression, 0, s->temperature};
    double front = s->front_speed * time_at(s, STAGES - 1), values[RUNS];
    for (int q = 0; q < QUANTITIES; q++) {
        for (size_t slab = 0; slab < SLABS; slab++) {
            for (size_t run = 0; run < RUNS; run++)
                values[run] = value_at(rows, run, STAGES - 1, slab, q);
            draw_point(c, &PROFILES, POINTS(names[q], q + 1), (double)slab + 0.5,
                       replicated(values, RUNS));
        }
        const double x[] = {0, front, front, SLABS};
        for (int k = 0; k < COUNT(x); k++)
            draw_value(c, &PROFILES, LINE(NULL, q + 1), x[k], k < 2 ? behind[q] : 1);
    }
}

static void judge_shock(vcase *c, double compression, int colour)
{
    const shock *s = shock_of(c, compression, (uint64_t)by_tier(c, 1, 5, 50));
    const double *rows = sample_shock(c, s);
    double speed = s->stream + s->front_speed, error = 1 / sqrt((double)s->repeats);
    const char *name = text(c, "Mach %.2f", speed / theory_result(c, &UPSTREAM, "sound_speed"));
    criterion rule = {.resolution = 0.04 * error, .model = TOLERANCE, .reason = REASON};
    expect_equal(c, text(c, "the jump in density, %s", name), behind_shock(s, rows, DENSITY),
                 exactly(compression), rule);
    expect_equal(c, text(c, "the jump in kT, %s", name), behind_shock(s, rows, TEMPERATURE),
                 exactly(s->temperature), rule);
    rule.resolution = 0.1 * error;
    expect_equal(c, text(c, "the shock's speed, %s", name), shock_speed(s, rows), exactly(speed),
                 rule);
    draw_front(c, s, rows, POINTS(name, colour));
    if (colour == 1)
        draw_profiles(c, s, rows);
}

CASE(flows_shock, "flows/shock",
     "A shock has the Rankine–Hugoniot speed and jumps of the fluid's own equation of state.")
{
    note(c,
         "Two streams at φ = %g and χ = %g meet in a box %d D long, in the fast engine at the "
         "default step of the fluid behind the shock. p(n) is HNC's. Speeds are through the "
         "stream. In an ideal gas, the streams that give a compression of 1.5 here would give 2.5.",
         UPSTREAM.phi, UPSTREAM.chi, 2 * HALF_LENGTH);
    judge_shock(c, 1.5, 1);
    if (at_tier(c, TIER_QUICK))
        return;
    judge_shock(c, 1.35, 2);
    judge_shock(c, 1.65, 3);
}
