/* The program, asked for a given error in the limit of a vanishing step, from a step whose own bias
 * is many times that error. The exact engine has no step, and gives the limit directly. */
#include "validate/cases/case.h"
#include "validate/samplers/program.h"

static const double STEP = 0.08, QUICK_AIM = 0.0016, QUICK_RESOLUTION = 0.016;

static const char *const keys[] = {"compressibility_factor", "collision_rate", "excess_energy"};

/* The bias of the long step is 3% at most, and the next term is about its square. */
static const criterion NEXT_ORDER = {.model = 0.001, .reason = "the bias of fourth order in δt"};

FIGURE(LIMIT, "limit",
       "Results at the long step and extrapolated to δt = 0, against the exact engine. "
       "Each line is a bias that goes as δt².",
       "δt", "difference from the exact engine (%)", .x_range = {-0.01, 0.09});

static double parabola(double dt, const void *bias_at_step)
{
    return *(const double *)bias_at_step * pow(dt / STEP, 2);
}

static void draw_bias(vcase *c, int k, trace limit, trace biased, trace exact)
{
    static const char *const symbols[] = {"p", "Γ", "energy"};
    double bias = trace_mean(percent_off(biased, exact));
    draw_point(c, &LIMIT, POINTS(symbols[k], k + 1), 0, percent_off(limit, exact));
    draw_point(c, &LIMIT, POINTS(symbols[k], k + 1), STEP, percent_off(biased, exact));
    draw_function(c, &LIMIT, LINE(NULL, k + 1), parabola, &bias, 0, STEP);
}

static void judge_precision(vcase *c, const printout *p, double aim)
{
    const char *name = key_check(c, "run", "precision", "the error of p over that asked for");
    shsd_estimate found = trace_estimate(printed(c, p, keys[0]));
    double share = c->rehearsal ? 0 : found.error / found.value / aim;
    expect_negligible(c, name, share, 1, "the run stops only when it is at most 1");
    expect_negligible(c,
                      key_check(c, "run", "precision", "its time over that of the steps, less 1"),
                      c->rehearsal ? 0
                                   : trace_mean(printed(c, p, "precision.time")) / STEP /
                                             trace_mean(printed(c, p, "steps")) -
                                         1,
                      1e-12, "rounding");
}

CASE(reference_precision_and_extrapolation, "reference/precision-and-extrapolation",
     "From a long step, `--extrapolate` gives the results of the exact engine, to the error that "
     "`--precision` asks for.")
{
    double aim = sharpened(c, QUICK_AIM);
    const char *state = text(c,
                             "run --phi 1 --chi 1 --particles 128 --measure potential-energy "
                             "--engine reference --dt %g",
                             STEP);
    printout limit = run_program(
        c, "extrapolated",
        (invocation){text(c, "%s --extrapolate --precision %s=%g%%", state, keys[0], 100 * aim),
                     .seconds = lengthened(c, 2.5)});
    printout biased = run_program(c, "at the long step",
                                  (invocation){text(c, "%s --time %g", state, lengthened(c, 200)),
                                               .seconds = lengthened(c, 0.2)});
    shsd_options options = {.phi = 1, .chi = 1, .particles = 128, .engine = ENGINE_EXACT};
    also_measure(&options, "potential-energy");
    fluid exact = sample_dynamics(c, (fluid_run){options, .time = lengthened(c, 1000)});
    note(c,
         "128 particles at φ = χ = 1, by Algorithm 1 at δt = %g, which is four times its default.",
         STEP);

    criterion rule = NEXT_ORDER;
    rule.resolution = sharpened(c, QUICK_RESOLUTION);
    for (int k = 0; k < COUNT(keys); k++) {
        expect_equal(
            c,
            key_check(c, "run", "extrapolation", text(c, "%s against the exact engine", keys[k])),
            printed(c, &limit, keys[k]), result(c, &exact, keys[k]), rule);
        draw_bias(c, k, printed(c, &limit, keys[k]), printed(c, &biased, keys[k]),
                  result(c, &exact, keys[k]));
    }
    expect_above(c, "the energy at the long step against the exact engine",
                 printed(c, &biased, "excess_energy"), result(c, &exact, "excess_energy"));
    expect_key(c, &limit, "extrapolation.order", exactly(2), WITHIN(0));
    expect_key(c, &limit, "precision.relative_error", exactly(aim),
               WITHIN(.model = 1e-5, .reason = "six digits"));
    judge_precision(c, &limit, aim);
}
