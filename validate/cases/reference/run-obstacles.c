/* In a gas without collisions the frames alone give each obstacle's force and heat. Such a gas also
 * has its forces in closed form. */
#include "validate/cases/reference/surfaces.h"

static const char *const KEYS[SURFACE_RESULTS] = {
    "obstacle_1_force_x", "obstacle_1_force_y", "obstacle_1_force_z", "obstacle_1_heat",
    "obstacle_2_force_x", "obstacle_2_force_y", "obstacle_2_force_z", "obstacle_2_heat"};

/* The first keeps to the lower half of the box along x, and the second to the upper. */
#define APART "sphere:2,1,4,1.1\ncylinder:6.1,3,0.9"

FIGURE(FORCES_ON_OBSTACLES, "forces",
       "The force along x, y and z and the heat, of a sphere and then of a cylinder.", "result",
       "force or heat", "difference", trace_sub, .x_range = {0.5, 8.5});

static void work_out(const recording *r)
{
    batched rows = batched_open(r, r->steps, SURFACE_RESULTS);
    for (size_t n = 0; n < r->steps; n++) {
        gains from = gains_after(r, &r->frames[n], 1, 0);
        for (int k = 0; k < SURFACE_RESULTS; k++) {
            gain own = from.surface[k / PER_SURFACE];
            int part = k % PER_SURFACE;
            batched_row(&rows, n)[k] -=
                (part == TAKEN_HEAT ? own.energy : own.momentum.at[part]) / r->dt;
        }
    }
    for (size_t k = 0; k < SURFACE_RESULTS; k++)
        put_number(r, KEYS[k], batched_mean(&rows, k));

    gains from = gains_after(r, r->from_start, r->warmup + r->steps, 0);
    put_received(r, "from_obstacles", vec_add(from.surface[0].momentum, from.surface[1].momentum),
                 from.surface[0].energy + from.surface[1].energy);
}

static void judge_twin(vcase *c, const char *label, int colour, twin_run run)
{
    judge_surfaces(c, &FORCES_ON_OBSTACLES, POINTS(label, colour), run, KEYS, "from_obstacles");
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
    fluid f = sample_dynamics(c, (fluid_run){gas, .time = lengthened(c, 10000), .warmup = 20});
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
