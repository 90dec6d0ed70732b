/* Between thermal walls at rest an ideal gas is canonical, at any time step: uniform, at the walls'
 * temperature, and pressing on them with n kT. The flows refer every slab to its own measured
 * temperature, so they cannot tell whether a wall gives the right one. */
#include "validate/cases/common/channel.h"

enum { WIDTH = 4 };
static const double WALL_TEMPERATURE = 1.5;

FIGURE(PROFILES, "profiles",
       "The temperature and the density across an ideal gas at rest between thermal walls, over "
       "their exact values.",
       "y / D", "measured / exact", .x_range = {0, WIDTH});

CASE(transport_thermal_walls, "transport/thermal-walls",
     "A gas at rest between thermal walls takes their temperature, and stays uniform up to them.")
{
    shsd_options state = {.phi = 0.5,
                          .chi = 0.62,
                          .kernel = KERNEL_MAXWELL,
                          .box = vec_of(3, WIDTH, 3),
                          .dt = 0.25,
                          .walls = SURFACE_THERMAL,
                          .lower_wall_temperature = WALL_TEMPERATURE,
                          .upper_wall_temperature = WALL_TEMPERATURE,
                          .slabs = 8};
    note(c, "The Maxwell fluid at φ = %g and χ = %g starts at kT = 1, between walls at %g.",
         state.phi, state.chi, WALL_TEMPERATURE);
    fluid ch =
        sample_between_walls(c, (fluid_run){state, .time = lengthened(c, 14000), .warmup = 100});
    curve temperature =
        curve_scale(c, 1 / WALL_TEMPERATURE, result_curve_of(c, &ch, "temperature"));
    curve density = curve_scale(c, 1 / ch.density, result_curve_of(c, &ch, "density"));

    criterion rule = {.resolution = sharpened(c, 0.04)};
    expect_curve(c, "kT over that of the walls", temperature, curve_level(c, temperature, 1), rule);
    expect_curve(c, "density over its mean", density, curve_level(c, density, 1), rule);
    expect_equal(c, "pressure on the walls against n kT", across_walls(c, &ch, "stress_y"),
                 exactly(ch.density * WALL_TEMPERATURE), rule);

    draw_curve(c, &PROFILES, POINTS("temperature", 1), temperature);
    draw_curve(c, &PROFILES, OPEN("density", 2), density);
    draw_level(c, &PROFILES, DASHED(NULL, 0), 1, 0, WIDTH);
}
