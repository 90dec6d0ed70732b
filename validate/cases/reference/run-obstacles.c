/* Without collisions, whatever changes a particle's velocity beyond the force is the doing of the
 * obstacle that it is near. Such a gas also has its forces in closed form. */
#include "validate/cases/common/twins.h"

enum { TAKEN_HEAT = 3, PER_OBSTACLE, OBSTACLES = 2 };
static const char *const ENDINGS[PER_OBSTACLE] = {"force_x", "force_y", "force_z", "heat"};

/* The first keeps to the lower half of the box along x, and the second to the upper. */
#define APART "sphere:2,1,4,1.1\ncylinder:6.1,3,0.9"

FIGURE(FORCES_ON_OBSTACLES, "forces",
       "The force along x, y and z and the heat, of a sphere and then of a cylinder.", "result",
       "force or heat", "printed − plain", trace_sub, .x_range = {0.5, 8.5});

typedef struct {
    vec momentum;
    double energy;
} gift;

static const char *key_of(arena *a, int column)
{
    return arena_format(a, "obstacle_%d_%s", column / PER_OBSTACLE + 1,
                        ENDINGS[column % PER_OBSTACLE]);
}

static void add_step(const recording *r, const snapshot *now, gift from[OBSTACLES])
{
    vec force = r->options->force;
    for (size_t i = 0; i < r->count; i++) {
        vec before = now[-1].velocity[i], after = now->velocity[i];
        gift *own = &from[now->position[i].x > r->side.x / 2];
        own->momentum =
            vec_add(own->momentum, vec_sub(vec_sub(after, before), vec_scale(r->dt, force)));
        own->energy += (vec_square(after) - vec_square(before)) / 2 -
                       vec_dot(force, vec_sub(now->unwrapped[i], now[-1].unwrapped[i]));
    }
}

static void work_out(const recording *r)
{
    batched rows = batched_open(r, r->steps, (size_t)OBSTACLES * PER_OBSTACLE);
    for (size_t n = 0; n < r->steps; n++) {
        gift from[OBSTACLES] = {0};
        add_step(r, &r->frames[n + 1], from);
        for (int column = 0; column < OBSTACLES * PER_OBSTACLE; column++) {
            const gift *own = &from[column / PER_OBSTACLE];
            int part = column % PER_OBSTACLE;
            batched_row(&rows, n)[column] -=
                (part == TAKEN_HEAT ? own->energy : own->momentum.at[part]) / r->dt;
        }
    }
    for (int column = 0; column < OBSTACLES * PER_OBSTACLE; column++)
        put_number(r, key_of(r->memory, column), batched_mean(&rows, (size_t)column));

    gift from[OBSTACLES] = {0};
    for (size_t n = 1; n <= r->warmup + r->steps; n++)
        add_step(r, &r->from_start[n], from);
    put_received(r, "from_obstacles", vec_add(from[0].momentum, from[1].momentum),
                 from[0].energy + from[1].energy);
}

static void judge_twin(vcase *c, const char *label, int colour, twin_run run)
{
    printout p = run_twin(c, label, run);
    const char *keys = "";
    for (int column = 0; column < OBSTACLES * PER_OBSTACLE; column++) {
        const char *key = key_of(c->memory, column);
        keys = text(c, "%s %s", keys, key);
        draw_point(c, &FORCES_ON_OBSTACLES, POINTS(label, colour), column + 1, printed(c, &p, key));
        draw_value(c, &FORCES_ON_OBSTACLES, residual_pen(POINTS(label, colour)), column + 1,
                   trace_mean(printed(c, &p, key)) - trace_mean(plain_result(c, &p, key)));
    }
    expect_twin_numbers(c, &p, keys, ROUNDING);
    expect_twin_received(c, &p, "from_obstacles");
    criterion rounding = {.model = 1e-10, .reason = "rounding", .floor = 1};
    expect_key(c, &p, "energy_drift", exactly(0), rounding);
    expect_key(c, &p, "momentum_drift", exactly(0), rounding);
}

/* Half of a sphere stands out of a slab. A gas at rest presses on it with n kT pi R^2, where n is
 * the density in what the two leave of the box, and kT is theirs. */
static void judge_dome(vcase *c)
{
    const double radius = 2, kt = 1.5, density = 2;
    shsd_options gas = {.density = density,
                        .box = vec_of(5, 6, 5.5),
                        .temperature = kt,
                        .obstacle = "block:0,0,0,5,3,5.5\nsphere:1,3,2,2",
                        .dt = 0.5};
    also_measure(&gas, "obstacles");
    fluid f = sample_dynamics(c, (fluid_run){gas, .time = lengthened(c, 3000), .warmup = 20});
    double volume = 5 * 3 * 5.5 - 2 * M_PI / 3 * radius * radius * radius;
    expect_equal(c, "the force of a gas without collisions on a dome",
                 result(c, &f, "obstacle_2_force_y"),
                 exactly(-round(density * volume) / volume * kt * M_PI * radius * radius),
                 WITHIN(.resolution = sharpened(c, 0.04)));
}

CASE(reference_run_obstacles, "reference/run-obstacles",
     "The forces, heats and balances that a run prints are what each obstacle does to the "
     "particles, and a gas presses on a thermal one with n kT.")
{
    twin_run run = {{.phi = 0.4,
                     .box = vec_of(8.2, 4.3, 4.1),
                     .temperature = 1.5,
                     .obstacle = APART,
                     .force = vec_of(0.1, -0.05, 0.07),
                     .dt = 0.07},
                    .warmup = 30,
                    .steps = 400,
                    .work_out = work_out,
                    .resumed_at = 150};
    judge_twin(c, "resumed", 1, run);

    run.options.box = vec_of(8.2, 43, 41);
    run.options.threads = 2;
    run.warmup = 2;
    run.steps = 6;
    run.resumed_at = 0;
    judge_twin(c, "a wide box, two threads", 2, run);
    judge_dome(c);
}
