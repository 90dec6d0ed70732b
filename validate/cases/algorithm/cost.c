/* The paper's statements on cost, which come with no timings and no states. They are about
 * Algorithm 1, which is the reference engine. A timing depends on the machine and on how well each
 * method is written, so all of these are findings, and none can fail a run. */
#include "validate/cases/case.h"
#include "validate/samplers/packing.h"
#include "validate/samplers/timing.h"

/* What the paper's words are taken to mean. */
static const double SEVERAL_TIMES = 2, SIMILAR = 5;

/* The gases have 3.4 collisions in unit time, and a step of a sixth of the time between them. */
static const double GAS_PHI_CHI = 0.25, GAS_STEP = 0.05;

FIGURE(DSMC, "dsmc",
       "The processor time of I-DSMC over that of traditional DSMC, for the same gas. The paper "
       "gives 2 to 4.",
       "particles in a cell", "cost over that of DSMC", .logarithmic = LOG_X, .y_range = {0, 10});
FIGURE(SPHERES, "spheres",
       "The speed of SHSD over that of event-driven hard spheres of the same compressibility. "
       "Above the dashed line SHSD is the faster.",
       "S(0)", "speed over that of hard spheres", .logarithmic = LOG_X | LOG_Y);

static timed_method method(const vcase *c, engine_kind engine, double phi, double chi)
{
    return (timed_method){.options = {.phi = phi,
                                      .chi = chi,
                                      .engine = engine,
                                      .particles = (uint64_t)by_tier(c, 1500, 8000, 8000)}};
}

static timed_method gas(const vcase *c, engine_kind engine, double phi)
{
    timed_method m = method(c, engine, phi, GAS_PHI_CHI / phi);
    m.options.kernel = KERNEL_TRADITIONAL;
    m.options.dt = GAS_STEP;
    return m;
}

static timings time_them(vcase *c, const timed_method *methods, int count)
{
    return time_methods(c, methods, count, by_tier(c, 0.2, 0.3, 2));
}

static void find_above(vcase *c, const char *name, trace ratio, double bound)
{
    FINDING(c, expect_above(c, text(c, "%s, against %g", name, bound), ratio, exactly(bound)));
}

static void find_below(vcase *c, const char *name, trace ratio, double bound)
{
    FINDING(c, expect_below(c, text(c, "%s, against %g", name, bound), ratio, exactly(bound)));
}

static void against_dsmc(vcase *c)
{
    static const double occupancies[] = {0.5, 2, 20};
    for (int k = 0; k < COUNT(occupancies); k++) {
        double phi = M_PI / 6 * occupancies[k];
        timed_method methods[] = {gas(c, ENGINE_GRID, phi), gas(c, ENGINE_REFERENCE, phi)};
        trace ratio = cost_ratio(time_them(c, methods, COUNT(methods)), 1, 0);
        const char *name = text(c, "Algorithm 1 over DSMC, %g to a cell", occupancies[k]);
        find_above(c, name, ratio, 2);
        find_below(c, name, ratio, 4);
        draw_point(c, &DSMC, POINTS("Algorithm 1", 1), occupancies[k], ratio);
    }
    draw_level(c, &DSMC, DASHED("the paper", 0), 2, 0.3, 30);
    draw_value(c, &DSMC, DASHED("the paper", 0), NAN, NAN);
    draw_level(c, &DSMC, DASHED("the paper", 0), 4, 0.3, 30);
}

/* Both save trials, so they gain less where collisions are few. */
static void among_kernels_and_bounds(vcase *c, double chi, double dt)
{
    enum { MAXWELL, TRADITIONAL, SHSD, TRADITIONAL_GLOBAL, SHSD_GLOBAL, METHODS };
    static const kernel_kind kernels[METHODS] = {KERNEL_MAXWELL, KERNEL_TRADITIONAL, KERNEL_SHSD,
                                                 KERNEL_TRADITIONAL, KERNEL_SHSD};
    timed_method methods[METHODS];
    for (int k = 0; k < METHODS; k++) {
        methods[k] = method(c, ENGINE_REFERENCE, 1, chi);
        methods[k].options.dt = dt;
        methods[k].options.kernel = kernels[k];
        methods[k].options.variant.global_bound = k >= TRADITIONAL_GLOBAL;
    }
    timings t = time_them(c, methods, METHODS);
    for (int k = TRADITIONAL; k <= SHSD; k++) {
        const char *name = text(c, "%s kernel, χ = %g", k == SHSD ? "SHSD" : "traditional", chi);
        find_above(c, text(c, "cost over Maxwell's, %s", name), cost_ratio(t, k, MAXWELL), 1);
        find_above(c, text(c, "global bound over local, %s", name),
                   cost_ratio(t, k + TRADITIONAL_GLOBAL - TRADITIONAL, k), 1);
    }
}

/* The spheres have the fluid's number density and its S(0), and so a smaller diameter. That is
 * their unit of length, so their unit of time is shorter too. */
static void against_hard_spheres(vcase *c, double phi)
{
    timed_method reference = method(c, ENGINE_REFERENCE, phi, 1);
    double s0 = theory_result(c, &reference.options, "s0");
    timed_method spheres = method(c, ENGINE_EXACT, hard_sphere_packing(s0), INFINITY);
    spheres.time_unit = cbrt(spheres.options.phi / phi);
    spheres.options.dt = 0.2;
    timed_method methods[] = {spheres, reference, method(c, ENGINE_FAST, phi, 1)};
    timings t = time_them(c, methods, COUNT(methods));
    for (int k = 1; k < COUNT(methods); k++) {
        const char *engine = k == 1 ? "Algorithm 1" : "the fast engine";
        find_above(c, text(c, "hard spheres over %s, S(0) = %.2f", engine, s0), cost_ratio(t, 0, k),
                   SEVERAL_TIMES);
        draw_point(c, &SPHERES, POINTS(engine, k), s0, cost_ratio(t, 0, k));
    }
}

/* A repulsion of 16.5 gives DPD the S(0) of the linear core at phi = chi = 1, by HNC. The friction
 * and the step are the customary ones. */
static void against_dpd(vcase *c)
{
    timed_method reference = method(c, ENGINE_REFERENCE, 1, 1);
    timed_method methods[] = {{.dpd = {reference.options.particles, 6 / M_PI, 16.5, 4.5, 0.04}},
                              reference,
                              method(c, ENGINE_FAST, 1, 1)};
    timings t = time_them(c, methods, COUNT(methods));
    find_below(c, "Algorithm 1 over DPD", cost_ratio(t, 1, 0), SIMILAR);
    find_above(c, "Algorithm 1 over DPD", cost_ratio(t, 1, 0), 1 / SIMILAR);
    find_below(c, "the fast engine over DPD", cost_ratio(t, 2, 0), 1);
}

/* A cheaper method must still be the same one. */
static void judge_global_bound(vcase *c)
{
    shsd_options state = gas(c, ENGINE_REFERENCE, 1).options;
    state.particles = 300;
    state.variant.global_bound = true;
    fluid f = sample_dynamics(c, (fluid_run){state, .time = lengthened(c, 100)});
    double pairs = 1 - 1 / (double)f.particles;
    expect_equal(c, "Γ against 24φχ/√π, with the global bound", result(c, &f, "collision_rate"),
                 exactly(24 * GAS_PHI_CHI / sqrt(M_PI) * pairs),
                 WITHIN(.resolution = sharpened(c, 0.04)));
}

CASE(algorithm_cost, "algorithm/cost",
     "The paper's statements on cost are timed on this machine. They give findings, and no "
     "verdict.")
{
    note(c,
         "Each number is a ratio of processor times per particle and unit of simulated time, for "
         "%ju particles. The methods of a ratio take turns within one job, and its error comes "
         "from the rounds. Unlike all else in a report, they change from run to run.",
         (uintmax_t)method(c, ENGINE_FAST, 1, 1).options.particles);
    note(c,
         "DSMC is compared at φχ = %g and δt = %g. The kernels, and the bounds on the relative "
         "speed, are compared at φ = 1: both at that φχ and δt, and at χ = 1 with δt = 0.025. The "
         "global bound is twice the largest speed in the box, by the same code. SHSD has χ = 1 and "
         "its default step. The hard spheres, by the event-driven engine, and DPD, by a plain "
         "program with a step of 0.04, have its number density and S(0).",
         GAS_PHI_CHI, GAS_STEP);
    static const double phis[] = {0.25, 1, 2};
    against_dsmc(c);
    among_kernels_and_bounds(c, 1, 0.025);
    among_kernels_and_bounds(c, GAS_PHI_CHI, GAS_STEP);
    for (int k = 0; k < COUNT(phis); k++)
        against_hard_spheres(c, phis[k]);
    draw_level(c, &SPHERES, DASHED(NULL, 0), 1, 0.06, 0.6);
    against_dpd(c);
    judge_global_bound(c);
}
