/* The faults that I-DSMC removes. When the mean free path is shorter than a cell, a particle at
 * rest in the grid meets the same few partners again and again, and so keeps its velocity for
 * longer than one that drifts through. Shifting the grid removes that. The cubic cell remains
 * anisotropic. */
#include "validate/cases/common/directions.h"
#include "validate/cases/common/same_fluid.h"

static const char *const grid_names[] = {"fixed grid", "shifted grid"};

FIGURE(BOOST, "boost",
       "The velocity autocorrelation in traditional DSMC, in a gas at rest and in one that moves "
       "through the grid. The two differ unless the grid is shifted at random in each step.",
       "t / t₀", "C(t)", "moving − at rest", trace_sub);
FIGURE(DIRECTIONS, "directions",
       "The direction of the line between a colliding pair, about the z axis. With or without a "
       "shift it has the anisotropy of a cubic cell.",
       "angle from the x axis (degrees)", "relative frequency", "measured − cube", trace_sub);

static fluid sample(vcase *c, bool shifted, vec boost)
{
    shsd_options state = {.phi = 1,
                          .chi = 1,
                          .box = vec_of(8, 8, 8),
                          .boost = boost,
                          .engine = ENGINE_GRID,
                          .grid_shift = shifted,
                          .dt = 0.1,
                          .measure = "velocity-autocorrelation",
                          .sample_every = 0.1,
                          .max_lag = 0.8};
    return sample_dynamics(
        c, (fluid_run){state, .time = lengthened(c, 400), .probes = {&directions_probe}});
}

/* Two points in a unit cube lie apart by r with the density (1 - |x|)(1 - |y|)(1 - |z|). Along
 * the ray through (1, u, v) that integrates to the weight below, and 24 such pyramids fill space.
 */
static double mean_in_a_cube(harmonic h)
{
    enum { POINTS = 400 };
    double sum = 0;
    for (int i = 0; i < POINTS; i++)
        for (int j = 0; j < POINTS; j++) {
            vec ray = vec_of(1, (i + 0.5) / POINTS, (j + 0.5) / POINTS);
            double weight = 1.0 / 12 - (ray.y + ray.z) / 20 + ray.y * ray.z / 30;
            sum += weight * harmonic_at(h, vec_scale(1 / vec_norm(ray), ray));
        }
    return 24 * sum / (POINTS * POINTS);
}

/* The same for the angle about z, averaged over a sector and scaled to a mean of 1. */
static double azimuth_in_a_cube(double degrees, double width)
{
    double near = fmin(degrees, 90 - degrees), radians = M_PI / 180;
    double from = tan((near - width / 2) * radians), to = tan((near + width / 2) * radians);
    return 90 / width * ((to - from) * 2 / 3 - (to * to - from * from) / 6);
}

static void judge_boost(vcase *c, int shifted, const fluid *resting, const fluid *moving)
{
    curve still = velocity_autocorrelation_of(c, resting);
    curve drifting = velocity_autocorrelation_of(c, moving);
    if (shifted)
        expect_curve(c, "C(t) is the same when moving, shifted grid", drifting, still,
                     WITHIN(.resolution = sharpened(c, 0.01), .floor = 1));
    else
        expect_below(c, "C(0.2) is lower when moving, fixed grid", drifting.y[1], still.y[1]);
    const char *name = grid_names[shifted];
    draw_curve(c, &BOOST, LINE(text(c, "%s, at rest", name), shifted + 1), still);
    draw_curve_against(c, &BOOST, POINTS(text(c, "%s, moving", name), shifted + 1), drifting,
                       still);
}

static void judge_directions(vcase *c, int shifted, const fluid *gas)
{
    const char *name = grid_names[shifted];
    trace cubic = mean_harmonic(c, gas, HARMONIC_CUBIC_4);
    expect_above(c, text(c, "the size of the cubic harmonic of order 4 is not zero, %s", name),
                 trace_abs(cubic), exactly(0));
    expect_equal(c, text(c, "that harmonic, against two points in a cube, %s", name), cubic,
                 exactly(mean_in_a_cube(HARMONIC_CUBIC_4)),
                 WITHIN(.resolution = sharpened(c, 0.008), .floor = 1));

    curve angles = azimuths_of(c, gas), cube = curve_like(c, angles, NULL);
    for (size_t i = 0; i < cube.count; i++)
        cube.y[i] = exactly(azimuth_in_a_cube(cube.x[i], 90 / (double)cube.count));
    draw_curve_against(c, &DIRECTIONS, POINTS(name, shifted + 1), angles, cube);
    if (shifted) {
        draw_curve(c, &DIRECTIONS, LINE("two points in a cube", 0), cube);
        draw_curve(c, &DIRECTIONS, DASHED("isotropic", 0), curve_level(c, cube, 1));
    }
}

CASE(algorithm_grid_artifacts, "algorithm/grid-artifacts",
     "At a short mean free path traditional DSMC is neither Galilean invariant nor isotropic, and "
     "shifting its grid restores only the first.")
{
    note(c, "Traditional DSMC at φ = χ = 1 in 8³ cells, where the mean free path is 0.12 of a "
            "cell, with δt = 0.1. The boost is (5, −3, 2). The mean collisional stress of an ideal "
            "gas is zero, so the anisotropy is sought in the directions of the collisions.");
    for (int shifted = 0; shifted <= 1; shifted++) {
        fluid resting = sample(c, shifted, vec_of(0, 0, 0));
        fluid moving = sample(c, shifted, vec_of(5, -3, 2));
        judge_boost(c, shifted, &resting, &moving);
        judge_directions(c, shifted, &resting);
    }
}
