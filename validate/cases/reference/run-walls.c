/* In a gas without collisions the frames alone give each wall's stress and heat, and the balances.
 * Such a gas also has them in closed form, which shows what the walls emit. */
#include "validate/cases/reference/surfaces.h"

static const char *const KEYS[SURFACE_RESULTS] = {
    "lower_wall_stress_x", "lower_wall_stress_y", "lower_wall_stress_z", "lower_wall_heat_flux",
    "upper_wall_stress_x", "upper_wall_stress_y", "upper_wall_stress_z", "upper_wall_heat_flux"};

FIGURE(FLUXES_AT_WALLS, "fluxes",
       "The stress along x, y and z and the heat flux at the lower wall, and then at the upper.",
       "result", "flux", "difference", trace_sub, .x_range = {0.5, 8.5});

static void work_out(const recording *r)
{
    const vec sliding[2] = {r->options->lower_wall_velocity, r->options->upper_wall_velocity};
    double exposure = r->side.x * r->side.z * r->dt;
    batched rows = batched_open(r, r->steps, SURFACE_RESULTS);
    for (size_t n = 0; n < r->steps; n++) {
        gains from = gains_after(r, &r->frames[n], 1, 1);
        for (int wall = 0; wall < 2; wall++) {
            gain own = from.surface[wall];
            double *row = batched_row(&rows, n) + wall * PER_SURFACE;
            for (int axis = 0; axis < 3; axis++)
                row[axis] -= own.momentum.at[axis] / exposure;
            row[TAKEN_HEAT] += (vec_dot(sliding[wall], own.momentum) - own.energy) / exposure;
        }
    }
    for (size_t k = 0; k < SURFACE_RESULTS; k++)
        put_number(r, KEYS[k], batched_mean(&rows, k));

    gains from = gains_after(r, r->from_start, r->warmup + r->steps, 1);
    put_received(r, "from_lower_wall", from.surface[0].momentum, from.surface[0].energy);
    put_received(r, "from_upper_wall", from.surface[1].momentum, from.surface[1].energy);
    put_received(r, "from_force", from.force.momentum, from.force.energy);
}

static void judge_twin(vcase *c, const char *label, int colour, twin_run run)
{
    judge_surfaces(c, &FLUXES_AT_WALLS, POINTS(label, colour), run, KEYS,
                   "from_lower_wall from_upper_wall from_force");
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
