/* Within a step, collisions happen in an order that the engine's cells or blocks decide, and each
 * changes the velocities that the next one sees. A long step is where that order could leave the
 * axes of the box in the fluid: visiting pairs in spatial order makes the stress differ by 1%.
 *
 * The reference engine leaves no mark. The fast engine's cubic blocks leave none in the stress, but
 * can in the harmonics of order 4. That one falls as dt^2, and is gone at the default step. */
#include "validate/cases/common/blocks.h"
#include "validate/cases/common/directions.h"

/* The lengths are particles times time. */
static const struct {
    engine_kind kind;
    const char *name;
    double dt, length, stress_resolution, direction_resolution, block_mark;
} engines[] = {{ENGINE_FAST, "fast, δt = 0.2", 0.2, 1.7e6, 0.004, 0.003, BLOCK_MARK_TOLERANCE},
               {ENGINE_REFERENCE, "reference, δt = 0.1", 0.1, 4.5e5, 0.008, 0.006, 0},
               {ENGINE_FAST, "fast, default δt", 0, 5.5e5, 0.0075, 0.0055, 0}};

/* Of the collisional stress, which the hard-sphere rule makes symmetric. */
static const char *const elements[] = {"xx", "yy", "zz", "xy", "yz", "zx"};

static trace hundredfold_gap(trace x, trace y)
{
    return trace_scale(100, trace_sub(x, y));
}

FIGURE(STRESS, "stress",
       "The six elements of the collisional stress, over a third of its trace. In an isotropic "
       "fluid the first three are 1 and the others 0.",
       "element: 1 xx, 2 yy, 3 zz, 4 xy, 5 yz, 6 zx", "stress / (p − 1)", "anisotropy (%)",
       hundredfold_gap, .x_range = {0.5, 6.5});
FIGURE(DIRECTIONS, "directions",
       "Spherical harmonics of the direction of a collision, whose means vanish in an isotropic "
       "fluid. Numbers 1 to 5 are of order 2: 3z² − 1, x² − y², xy, yz and zx. 6 is of order 4 "
       "about z. 7 and 8 are the cubic ones of orders 4 and 6.",
       "harmonic", "mean over collisions", "mean / error", standard_errors_off,
       .x_range = {0.5, HARMONICS + 0.5});

static void judge_stress(vcase *c, const fluid *shsd, int e)
{
    trace mean = trace_shift(pressure_of(c, shsd), -1);
    for (int k = 0; k < COUNT(elements); k++) {
        trace isotropic = exactly(k < 3);
        trace element =
            trace_ratio(result(c, shsd, text(c, "collisional_p_%s", elements[k])), mean);
        expect_equal(c, text(c, "stress %s over p − 1, %s", elements[k], engines[e].name), element,
                     isotropic,
                     WITHIN(.resolution = sharpened(c, engines[e].stress_resolution), .floor = 1));
        draw_point_against(c, &STRESS, POINTS(engines[e].name, e + 1), k + 0.9 + 0.1 * e, element,
                           isotropic);
    }
}

static void judge_directions(vcase *c, const fluid *shsd, int e)
{
    for (harmonic h = 0; h < HARMONICS; h++) {
        trace mean = mean_harmonic(c, shsd, h);
        double mark = h == HARMONIC_AXIAL_4 || h == HARMONIC_CUBIC_4 ? engines[e].block_mark : 0;
        expect_equal(
            c, text(c, "mean of %s, %s", harmonic_names[h], engines[e].name), mean, exactly(0),
            WITHIN(.resolution = sharpened(c, engines[e].direction_resolution), .floor = 1,
                   .model = mark,
                   .reason = mark > 0 ? "the mark of the cubic blocks at a long step" : NULL));
        draw_point_against(c, &DIRECTIONS, POINTS(engines[e].name, e + 1), h + 0.9 + 0.1 * e, mean,
                           exactly(0));
    }
}

CASE(algorithm_isotropy, "algorithm/isotropy",
     "The collisional stress is isotropic even at a long step, and so are the directions of "
     "collisions, but for a trace of the fast engine's blocks at that step.")
{
    vec side = box_of_eight_blocks(1);
    double particles = 6 / M_PI * side.x * side.y * side.z;
    note(c,
         "%.0f particles at φ = χ = 1, which are just enough for the fast engine to cut the box "
         "into eight blocks. Each collides about once in a time of 0.1. The harmonics are of the "
         "line between the colliding pair, and have a mean square of 1.",
         particles);
    note(c,
         "At δt = 0.2, and there alone, the fast engine's cubic blocks are allowed to give the "
         "harmonics of order 4 a mean of %g.",
         BLOCK_MARK_TOLERANCE);

    for (int e = 0; e < COUNT(engines); e++) {
        shsd_options state = {.phi = 1,
                              .chi = 1,
                              .box = side,
                              .engine = engines[e].kind,
                              .dt = engines[e].dt,
                              .measure = "pressure-tensor"};
        double time = lengthened(c, engines[e].length / particles);
        fluid shsd = sample_dynamics(
            c, (fluid_run){state, .time = time, .warmup = 5, .probes = {&directions_probe}});
        judge_stress(c, &shsd, e);
        judge_directions(c, &shsd, e);
    }
    draw_level(c, &DIRECTIONS, DASHED("isotropic", 0), 0, 0.5, HARMONICS + 0.5);
}
