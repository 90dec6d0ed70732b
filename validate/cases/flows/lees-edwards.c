/* Steady shear in a periodic box, and its start from rest. */
#include "api/simulation.h"
#include "validate/cases/common/channel.h"
#include "validate/cases/common/fluid_values.h"
#include "validate/samplers/layout.h"
#include "validate/samplers/program.h"

static const shsd_options LIQUID = {.phi = 1, .chi = 1};
static const double DENSITY = 6 / M_PI;

FIGURE(VISCOSITY, "viscosity",
       "The viscosity against the shear rate G at φ = χ = 1. The line is that of the fluid at "
       "rest, which is known to 0.3%.",
       "G t₀", "η / η₀", "gap (%)", percent_off, LOG_X);
FIGURE(PROFILE, "profile",
       "The velocity in steady shear at the rate G, in a box of height L. The sliding boundary is "
       "in the middle of the plot, and leaves no mark.",
       "y / L, from the boundary", "u / GL", "measured − line", trace_sub);
FIGURE(
    START, "start-up",
    "The velocity at three times after the periodic images above and below a fluid at rest start "
    "to slide. The lines are the series solution, with the viscosity of the fluid at rest.",
    "y / L", "u / GL", "measured − series", trace_sub);
FIGURE(GAS, "maxwell-gas",
       "The shear stress and the two normal stress differences of a gas with Maxwell collisions, "
       "at shear rates G far from equilibrium. The lines solve its moment equations.",
       "G t₀", "stress / nkT", "measured − theory", trace_sub);

/* For so many particles times time, at the quick tier. */
static fluid sample_shear(vcase *c, shsd_options options, double exposure)
{
    also_measure(&options, "shear");
    double particles = (double)planned_world(c, &options)->count;
    return sample_dynamics(
        c, (fluid_run){options, .time = exposure * by_tier(c, 1, 12, 120) / particles});
}

static double sharper(const vcase *c, double error)
{
    return error / sqrt(by_tier(c, 1, 12, 120));
}

/* ---- The viscosity ---- */

/* The random stress has the variance 2 eta kT / V t, and sampling adds a fifth to it. */
static double viscosity_error(const vcase *c, double rate, double exposure)
{
    return sharper(c, sqrt(2.4 * DENSITY / (1.87 * exposure)) / rate);
}

static fluid sheared_liquid(vcase *c, double rate, engine_kind engine, double exposure)
{
    shsd_options options = LIQUID;
    double side = reference_side(&options);
    options.box = vec_of(side, side, side);
    options.shear_rate = rate;
    options.engine = engine;
    options.dt = engine == ENGINE_FAST ? fmin(0.05, 0.015 / rate / rate) : 0.0125;
    return sample_shear(c, options, exposure);
}

static void judge_viscosity(vcase *c)
{
    static const struct {
        double rate, exposure;
    } runs[] = {{0.1, 2e5}, {0.2, 8e5}, {0.4, 1e5}, {0.8, 5e4}};
    const trace at_rest = reference_value(c, &LIQUID, "shear_viscosity");
    trace fastest = exactly(0);
    for (int k = 0; k < COUNT(runs); k++) {
        fluid f = sheared_liquid(c, runs[k].rate, ENGINE_FAST, runs[k].exposure);
        fastest = result(c, &f, "shear_viscosity");
        draw_point_against(c, &VISCOSITY, POINTS("fast engine", 1), runs[k].rate, fastest, at_rest);
        const char *label = text(c, "G = %g", runs[k].rate);
        expect_equal(c, key_check(c, "run", "shear_viscosity_kt", label),
                     result(c, &f, "shear_viscosity_kt"), exactly(1),
                     WITHIN(.resolution = sharper(c, 0.018), .model = 0.002,
                            .reason = "the thermostat acts only every few steps"));
        if (runs[k].rate != 0.2)
            continue;
        expect_equal(c, text(c, "η against that at rest, %s", label), fastest, at_rest,
                     WITHIN(.resolution = by_tier(c, 0.075, 0.03, 0.03), .model = 0.01,
                            .reason = "shear thinning, and the step"));
        expect_equal(c, text(c, "p against that at rest, %s", label), pressure_of(c, &f),
                     reference_value(c, &LIQUID, "compressibility_factor"),
                     WITHIN(.resolution = 0.005, .model = 0.002,
                            .reason = "the step, and a change of second order in G"));
    }
    fluid plain = sheared_liquid(c, 0.8, ENGINE_REFERENCE, 3e4);
    trace viscosity = result(c, &plain, "shear_viscosity");
    expect_equal(c, "η of the fast engine against the reference engine's, G = 0.8", fastest,
                 viscosity,
                 WITHIN(.resolution = resolution_for(
                            hypot(viscosity_error(c, 0.8, 5e4), viscosity_error(c, 0.8, 3e4))),
                        .model = 0.005, .reason = "the steps of both"));
    draw_point_against(c, &VISCOSITY, OPEN("reference engine", 2), 0.8, viscosity, at_rest);
    draw_level(c, &VISCOSITY, LINE("at rest", 0), trace_mean(at_rest), 0.08, 1);
}

/* The images do the work eta G^2 V t, and the thermostat takes it away. What the fluid holds is of
 * the order of kT times the square root of N. */
static void judge_work(vcase *c)
{
    const double rate = 0.5, volume = 4 * 5 * 6, time = 300;
    printout p = run_program(
        c, "work",
        (invocation){text(c, "run --phi 1 --chi 1 --box 4,5,6 --shear-rate %g --warmup 0 --time %g",
                          rate, time),
                     .seconds = 0.2});
    trace work = trace_scale(rate * rate * volume * time, printed(c, &p, "shear_viscosity"));
    expect_key(c, &p, "from_shear.energy", work, WITHIN(.resolution = 0.15));
    expect_key(c, &p, "from_thermostat.energy", trace_scale(-1, work), WITHIN(.resolution = 0.15));
    criterion rounding = {.model = 1e-10, .reason = "rounding", .floor = 1};
    expect_key(c, &p, "shear_viscosity_density", exactly(229 / volume), rounding);
    expect_key(c, &p, "energy_drift", exactly(0), rounding);
    expect_key(c, &p, "momentum_drift", exactly(0), rounding);
}

/* ---- The steady profile ---- */

/* The fast engine cuts this box along y, and beyond the quick tier along x. Every slab is like
 * every other: this is exact. */
static void judge_profile(vcase *c)
{
    const double height = 16.5, rate = 0.3, speed = rate * height;
    shsd_options options = LIQUID;
    options.box = vec_of(by_tier(c, 5, 16.5, 16.5), height, 3.5);
    options.shear_rate = rate;
    options.slabs = 22;
    also_measure(&options, "profiles");
    fluid f = sample_shear(c, options, 1.2e6);

    curve u = curve_scale(c, 1 / speed, result_curve_of(c, &f, "velocity_x"));
    curve line = curve_like(c, u, NULL);
    for (size_t i = 0; i < u.count; i++) {
        double y = u.x[i] / height, row = y > 0.5;
        line.y[i] = exactly(y - 0.5);
        draw_point_against(c, &PROFILE, POINTS("SHSD", 1), y - row, trace_shift(u.y[i], 0.5 - row),
                           exactly(y - row));
    }
    draw_value(c, &PROFILE, LINE("uniform shear", 0), -0.5, -0.5);
    draw_value(c, &PROFILE, LINE("uniform shear", 0), 0.5, 0.5);
    expect_curve(c, "u against the straight line", u, line,
                 WITHIN(.resolution = sharper(c, 0.016), .floor = 1));
    trace jump = trace_shift(trace_sub(u.y[0], u.y[u.count - 1]), 1);
    expect_equal(c, "the gradient across the boundary, over G", trace_scale((double)u.count, jump),
                 exactly(1), WITHIN(.resolution = sharper(c, 0.16)));

    static const struct {
        const char *name;
        double resolution;
    } uniform[] = {{"density", 0.03}, {"temperature", 0.045}, {"pressure_xy", 0.04}};
    for (int k = 0; k < COUNT(uniform); k++) {
        curve field = result_curve_of(c, &f, uniform[k].name), mean = curve_like(c, field, NULL);
        trace sum = exactly(0);
        for (size_t i = 0; i < field.count; i++)
            sum = trace_mix(1, sum, 1 / (double)field.count, field.y[i]);
        for (size_t i = 0; i < field.count; i++)
            mean.y[i] = sum;
        expect_points(c, text(c, "%s against its mean over the slabs", uniform[k].name), field,
                      mean, WITHIN(.resolution = sharper(c, uniform[k].resolution)));
    }
}

/* ---- The start from rest ---- */

enum { SLABS = 10, MOMENTS_SEEN = 3 };
static const double START_TIMES[MOMENTS_SEEN] = {2, 5, 12}, START_HEIGHT = 20, START_STEP = 0.1;

static void add_profile(const world *w, double u[SLABS])
{
    double count[SLABS] = {0};
    for (const particle *p = w->particles; p < w->particles + w->count; p++) {
        int slab = (int)fmin(p->position.y / START_HEIGHT * SLABS, SLABS - 1);
        u[slab] += p->velocity.x / box_sliding_speed(&w->box);
        count[slab]++;
    }
    for (int slab = 0; slab < SLABS; slab++)
        u[slab] /= count[slab];
}

/* Each row is a replica. Its structure settles in steady shear, and then its flow is taken away. */
static shsd_status start_up(const void *options, uint64_t seed, size_t batches, double *rows,
                            shsd_error *error)
{
    (void)batches;
    shsd_simulation *s = NULL;
    TRY(create_for_chain(*(const shsd_options *)options, seed, &s, error));
    shsd_status status = shsd_warm_up(s, 10, error);
    shear_add_flow(&s->world, -s->world.box.shear_rate);
    for (int k = 0; k < MOMENTS_SEEN && status == SHSD_OK; k++) {
        double time = START_TIMES[k] - (k ? START_TIMES[k - 1] : 0);
        status = shsd_warm_up(s, (uint64_t)round(time / START_STEP), error);
        add_profile(&s->world, rows + k * SLABS);
    }
    shsd_free(s);
    return status;
}

typedef struct {
    double spread; /* nu t / L^2 */
    double slab;   /* the share of L over which it is averaged */
} start_series;

static double series_solution(double y, const void *context)
{
    const start_series *s = context;
    double u = y - 0.5;
    for (int n = 1; n <= 40; n++) {
        double k = 2 * M_PI * n, half = k * s->slab / 2;
        u += exp(-k * k * s->spread) * sin(k * y) / (M_PI * n) * (half > 0 ? sin(half) / half : 1);
    }
    return u;
}

static void judge_start_up(vcase *c)
{
    shsd_options *options = scratch(c, 1, sizeof *options);
    *options = LIQUID;
    options->box = vec_of(by_tier(c, 4, 17, 40), START_HEIGHT, by_tier(c, 4, 8, 30));
    options->shear_rate = 1 / START_HEIGHT;
    options->dt = START_STEP;
    const double particles = (double)planned_world(c, options)->count;
    const double seconds = BATCHES * 13 * seconds_per_unit_time(c, *options);
    const experiment e = {text(c, "start of shear from rest, %s", describe(c, options)),
                          start_up,
                          options,
                          (size_t)MOMENTS_SEEN * SLABS,
                          BATCHES,
                          seconds};
    const double *rows = perform(c, e)->rows;
    const double nu = trace_mean(reference_value(c, &LIQUID, "shear_viscosity")) / DENSITY;
    for (int k = 0; k < MOMENTS_SEEN; k++) {
        start_series *at = scratch(c, 1, sizeof *at);
        at->spread = nu * START_TIMES[k] / (START_HEIGHT * START_HEIGHT);
        curve u = {.variable = "y/L"}, expected = u;
        for (int slab = 0; slab < SLABS; slab++) {
            double y = (slab + 0.5) / SLABS;
            curve_append(c, &u, y, column_of(rows, e.width, (size_t)k * SLABS + slab));
            curve_append(c, &expected, y,
                         exactly(series_solution(y, &(start_series){at->spread, 1.0 / SLABS})));
        }
        const char *label = text(c, "t = %g", START_TIMES[k]);
        expect_points(c, text(c, "u against the series solution, %s", label), u, expected,
                      WITHIN(.resolution = resolution_for(1.35 * sqrt(SLABS / particles / BATCHES)),
                             .floor = 1, .model = 0.008,
                             .reason = "the stress takes a time of 0.15 to follow, and friction "
                                       "heats the boundary at first"));
        draw_curve_against(c, &START, POINTS(label, k + 1), u, expected);
        draw_function(c, &START, LINE(NULL, k + 1), series_solution, at, 0, 1);
    }
}

/* ---- A Maxwell gas ---- */

static const shsd_options MAXWELL_GAS = {
    .phi = 3, .chi = 0.03, .kernel = KERNEL_MAXWELL, .box = {{4, 4, 4}}};

typedef struct {
    double shear, first_normal; /* over n kT */
} gas_stresses;

/* Under molecular chaos the second moments S of the thermal velocity obey, at kT = 1,
 *
 *   dS/dt = nu (I - S + G^2 (I + 3 xx) / 30) - G (x S_y + S_y x) - (b - nu) S,
 *
 * with nu half the collision rate, x the unit vector, and b - nu the thermostat's rate. The terms
 * in G^2 come from the difference of the flow across a pair, as does a collisional stress nu G
 * / 10. */
static gas_stresses maxwell_stresses(double rate)
{
    const double nu = 12 * MAXWELL_GAS.phi * MAXWELL_GAS.chi / sqrt(M_PI), square = rate * rate;
    double low = nu, high = nu + 10 * rate, b = 0, yy = 0, excess = 0;
    for (int turn = 0; turn < 60; turn++) {
        b = (low + high) / 2;
        yy = nu * (1 + square / 30) / b;
        excess = (nu * square / 10 + 2 * square * yy / b) / b;
        *(3 * yy + excess > 3 ? &low : &high) = b;
    }
    return (gas_stresses){rate * (yy / b + nu / 10), -excess};
}

static double gas_shear_stress(double rate, const void *unused)
{
    (void)unused;
    return maxwell_stresses(rate).shear;
}

static double gas_normal_stress(double rate, const void *unused)
{
    (void)unused;
    return maxwell_stresses(rate).first_normal;
}

static void judge_gas(vcase *c, double rate)
{
    shsd_options options = MAXWELL_GAS;
    options.shear_rate = rate;
    fluid f = sample_shear(c, options, 2e5);
    const gas_stresses theory = maxwell_stresses(rate);
    const struct {
        const char *key, *name;
        double factor, expected;
    } stresses[] = {{"shear_viscosity", "shear", rate, theory.shear},
                    {"first_normal_stress", "first normal", 1, theory.first_normal},
                    {"second_normal_stress", "second normal", 1, 0}};
    for (int k = 0; k < COUNT(stresses); k++) {
        trace stress = trace_scale(stresses[k].factor / f.density, result(c, &f, stresses[k].key));
        expect_equal(
            c, key_check(c, "run", stresses[k].key, text(c, "Maxwell gas, G = %g", rate)), stress,
            exactly(stresses[k].expected),
            WITHIN(.resolution = sharper(c, k ? 0.14 : 0.08), .floor = 0.4, .model = 0.02,
                   .reason = "a pair can collide twice, which molecular chaos leaves out"));
        draw_point_against(c, &GAS, POINTS(stresses[k].name, k + 1), rate, stress,
                           exactly(stresses[k].expected));
    }
}

CASE(
    flows_lees_edwards, "flows/lees-edwards",
    "Steady shear gives the viscosity of the fluid at rest, with no mark of the boundary; the flow "
    "starts by diffusion of momentum; and a Maxwell gas has the normal stresses of kinetic theory.")
{
    note(c, "The viscosity at rest is the reference value, from the exact engine's fluctuations in "
            "a cube of the same size.");
    judge_viscosity(c);
    judge_work(c);
    judge_profile(c);
    judge_start_up(c);
    judge_gas(c, 0.3);
    judge_gas(c, 0.8);
    draw_function(c, &GAS, LINE(NULL, 1), gas_shear_stress, NULL, 0.001, 1);
    draw_function(c, &GAS, LINE(NULL, 2), gas_normal_stress, NULL, 0.001, 1);
    draw_level(c, &GAS, LINE(NULL, 3), 0, 0, 1);
}
