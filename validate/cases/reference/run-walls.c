/* Without collisions, whatever changes a particle's velocity beyond the force is a wall's doing. So
 * the frames alone give each wall's stress and heat, and the balances. Such a gas also has them in
 * closed form, which shows what the walls emit. */
#include "validate/cases/common/twins.h"

enum { TAKEN_HEAT = 3, PER_WALL };
static const char *const WALL_NAMES[2] = {"lower", "upper"};
static const char *const ENDINGS[PER_WALL] = {"stress_x", "stress_y", "stress_z", "heat_flux"};

FIGURE(FLUXES_AT_WALLS, "fluxes",
       "The stress along x, y and z and the heat flux at the lower wall, and then at the upper.",
       "result", "flux", "printed − plain", trace_sub, .x_range = {0.5, 8.5});

typedef struct {
    vec momentum;
    double energy;
} gain;

static const char *key_of(arena *a, int column)
{
    return arena_format(a, "%s_wall_%s", WALL_NAMES[column / PER_WALL], ENDINGS[column % PER_WALL]);
}

static void add_gain(gain *sum, vec momentum, double energy)
{
    *sum = (gain){vec_add(sum->momentum, momentum), sum->energy + energy};
}

/* From the two walls, and then from the force. */
static void add_step(const recording *r, const snapshot *now, gain from[3])
{
    vec push = vec_scale(r->dt, r->options->force);
    for (size_t i = 0; i < r->count; i++) {
        vec before = now[-1].velocity[i], after = now->velocity[i];
        double work = vec_dot(r->options->force, vec_sub(now->unwrapped[i], now[-1].unwrapped[i]));
        add_gain(&from[now->position[i].y > r->side.y / 2], vec_sub(vec_sub(after, before), push),
                 (vec_square(after) - vec_square(before)) / 2 - work);
        add_gain(&from[2], push, work);
    }
}

static void work_out(const recording *r)
{
    const vec sliding[2] = {r->options->lower_wall_velocity, r->options->upper_wall_velocity};
    double exposure = r->side.x * r->side.z * r->dt;
    batched rows = batched_open(r, r->steps, 2 * (size_t)PER_WALL);
    for (size_t n = 0; n < r->steps; n++) {
        gain from[3] = {0};
        add_step(r, &r->frames[n + 1], from);
        for (int wall = 0; wall < 2; wall++) {
            double *row = batched_row(&rows, n) + wall * PER_WALL;
            for (int axis = 0; axis < 3; axis++)
                row[axis] -= from[wall].momentum.at[axis] / exposure;
            row[TAKEN_HEAT] +=
                (vec_dot(sliding[wall], from[wall].momentum) - from[wall].energy) / exposure;
        }
    }
    for (int column = 0; column < 2 * PER_WALL; column++)
        put_number(r, key_of(r->memory, column), batched_mean(&rows, (size_t)column));

    gain from[3] = {0};
    for (size_t n = 1; n <= r->warmup + r->steps; n++)
        add_step(r, &r->from_start[n], from);
    put_received(r, "from_lower_wall", from[0].momentum, from[0].energy);
    put_received(r, "from_upper_wall", from[1].momentum, from[1].energy);
    put_received(r, "from_force", from[2].momentum, from[2].energy);
}

static void judge_twin(vcase *c, const char *label, int colour, twin_run run)
{
    printout p = run_twin(c, label, run);
    const char *keys = "";
    for (int column = 0; column < 2 * PER_WALL; column++) {
        const char *key = key_of(c->memory, column);
        keys = text(c, "%s %s", keys, key);
        draw_point(c, &FLUXES_AT_WALLS, POINTS(label, colour), column + 1, printed(c, &p, key));
        draw_value(c, &FLUXES_AT_WALLS, residual_pen(POINTS(label, colour)), column + 1,
                   trace_mean(printed(c, &p, key)) - trace_mean(plain_result(c, &p, key)));
    }
    expect_twin_numbers(c, &p, keys, ROUNDING);
    expect_twin_received(c, &p, "from_lower_wall from_upper_wall from_force");
    criterion rounding = {.model = 1e-10, .reason = "rounding", .floor = 1};
    expect_key(c, &p, "energy_drift", exactly(0), rounding);
    expect_key(c, &p, "momentum_drift", exactly(0), rounding);
}

/* A particle leaves a wall with the mean velocity of that wall, a normal speed of sqrt(pi kT / 2)
 * and a thermal energy of 2 kT. The rate of crossings is noisy, and cancels in these ratios. */
static void judge_emission(vcase *c, shsd_options gas)
{
    gas.force = vec_of(0, 0, 0);
    gas.dt = 1;
    also_measure(&gas, "walls");
    fluid f = sample_dynamics(c, (fluid_run){gas, .time = lengthened(c, 70000), .warmup = 50});
    vec slip = vec_sub(gas.upper_wall_velocity, gas.lower_wall_velocity);
    double cold = gas.lower_wall_temperature, hot = gas.upper_wall_temperature;
    trace crossings = trace_scale(1 / (sqrt(M_PI / 2) * (sqrt(cold) + sqrt(hot))),
                                  result(c, &f, "upper_wall_stress_y"));
    const struct {
        const char *key;
        double per_crossing;
    } exact[] = {{"lower_wall_stress_x", slip.x},
                 {"lower_wall_stress_z", slip.z},
                 {"lower_wall_heat_flux", 2 * (hot - cold) + vec_square(slip) / 2}};
    for (int k = 0; k < COUNT(exact); k++)
        expect_equal(c, text(c, "%s for each crossing of a gas without collisions", exact[k].key),
                     trace_ratio(result(c, &f, exact[k].key), crossings),
                     exactly(exact[k].per_crossing), WITHIN(.resolution = sharpened(c, 0.02)));
}

CASE(reference_run_walls, "reference/run-walls",
     "The stresses, heat fluxes and balances that a run prints are what its walls and its force do "
     "to the particles, and a thermal wall emits at its own temperature and velocity.")
{
    twin_run run = {{.phi = 0.4,
                     .box = vec_of(3.2, 4.3, 4.1),
                     .temperature = 1.5,
                     .walls = SURFACE_THERMAL,
                     .lower_wall_velocity = vec_of(-0.7, 0, 0.6),
                     .upper_wall_velocity = vec_of(1.1, 0, -0.8),
                     .lower_wall_temperature = 0.8,
                     .upper_wall_temperature = 1.9,
                     .force = vec_of(0.1, -0.05, 0.07),
                     .dt = 0.07},
                    .warmup = 30,
                    .steps = 600,
                    .work_out = work_out,
                    .resumed_at = 250};
    judge_twin(c, "thermal walls, resumed", 1, run);
    judge_emission(c, run.options);

    run.options.engine = ENGINE_EXACT;
    run.options.upper_wall = SURFACE_BOUNCE_BACK;
    run.options.upper_wall_temperature = 0;
    run.resumed_at = 0;
    judge_twin(c, "one bounce-back wall, exact engine", 2, run);

    run.options.engine = ENGINE_FAST;
    run.options.box = vec_of(81, 4.3, 75);
    run.options.threads = 2;
    run.warmup = 2;
    run.steps = 6;
    judge_twin(c, "a wide channel, two threads", 3, run);
}
