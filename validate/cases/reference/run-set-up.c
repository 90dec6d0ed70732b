/* The fluid that a run says it simulated, against the one that was asked for and the one that its
 * first frame holds. */
#include "validate/cases/common/twins.h"

FIGURE(STEPS, "default-step", "The default step, over that which the manual gives at kT = 1.", "kT",
       "δt / δt(kT = 1)", .logarithmic = LOG_X | LOG_Y, .x_range = {0.005, 200},
       .lines = "1 / √kT");

static const criterion EXACT = {.model = 1e-7, .reason = "rounding", .floor = 1e-3};

static void expect_value(vcase *c, const printout *p, const char *key, double exact)
{
    expect_key(c, p, key, exactly(exact), EXACT);
}

static void expect_box(vcase *c, const printout *p, vec side)
{
    for (int axis = 0; axis < 3; axis++)
        expect_equal(c, key_check(c, "run", "box", text(c, "%c, %s", "xyz"[axis], p -> label)),
                     printed(c, p, text(c, "box.%d", axis)), exactly(side.at[axis]), EXACT);
}

static printout run_briefly(vcase *c, const char *label, const char *options)
{
    return run_program(c, label, (invocation){text(c, "run %s", options), .seconds = 0.01});
}

/* The crystal's sites are at odd multiples of a quarter of its cell, which is 1.5 wide. */
static void work_out_start(const recording *r)
{
    const snapshot *start = r->from_start;
    double count = (double)r->count, squares = 0, on_sites = 0;
    vec mean = vec_of(0, 0, 0);
    for (size_t i = 0; i < r->count; i++) {
        mean = vec_add(mean, vec_scale(1 / count, start->velocity[i]));
        squares += vec_square(start->velocity[i]);
        on_sites += fabs(remainder(start->position[i].x - 0.375, 0.75)) < 1e-9;
    }
    put_exact(r, "kt", (squares - count * vec_square(mean)) / (3 * (count - 1)));
    put_exact(r, "boost_error", vec_norm(vec_sub(mean, r->options->boost)));
    put_exact(r, "on_sites", on_sites / count);
}

static void judge_box(vcase *c)
{
    twin_run run = {{.phi = 0.7,
                     .chi = 1.3,
                     .maxwell_chi = 0.4,
                     .box = vec_of(3.4, 4.1, 4.7),
                     .temperature = 1.7,
                     .boost = vec_of(0.6, -0.9, 0.4),
                     .dt = 0.03},
                    .warmup = 47,
                    .steps = 61,
                    .work_out = work_out_start};
    const shsd_options *o = &run.options;
    printout p = run_twin(c, "a given box", run);
    double volume = o->box.x * o->box.y * o->box.z, count = round(6 / M_PI * o->phi * volume);
    expect_value(c, &p, "particles", count);
    expect_value(c, &p, "number_density", count / volume);
    expect_value(c, &p, "phi", M_PI / 6 * count / volume);
    expect_box(c, &p, o->box);
    expect_value(c, &p, "chi", o->chi);
    expect_value(c, &p, "maxwell_chi", o->maxwell_chi);
    expect_value(c, &p, "kt", o->temperature);
    expect_value(c, &p, "dt", o->dt);
    expect_value(c, &p, "warmup_steps", (double)run.warmup);
    expect_value(c, &p, "steps", (double)run.steps);
    expect_key(c, &p, "energy_drift", exactly(0), EXACT);
    expect_equal(c, "kT of the first frame", plain_result(c, &p, "kt"), exactly(o->temperature),
                 EXACT);
    expect_equal(c, "its mean velocity less the boost", plain_result(c, &p, "boost_error"),
                 exactly(0), EXACT);
}

static void judge_cubes(vcase *c)
{
    printout p = run_briefly(c, "a given number",
                             "--density 0.37 --chi 0.2 --particles 30 --temperature 2.5 --dt 0.1");
    double side = cbrt(30 / 0.37);
    expect_box(c, &p, vec_of(side, side, side));
    expect_value(c, &p, "phi", M_PI / 6 * 0.37);
    expect_value(c, &p, "steps", round(100 / sqrt(2.5) / 0.1));

    p = run_briefly(c, "beads that widen the box",
                    "--density 0.8 --chi 0 --particles 150 --beads 2 --bead-radius 1.3 --time 0.1 "
                    "--warmup 0");
    side = cbrt(150 / 0.8 + 2 * 4 * M_PI / 3 * pow(1.3, 3));
    expect_box(c, &p, vec_of(side, side, side));
    expect_value(c, &p, "number_density", 0.8);
}

static void judge_lattices(vcase *c)
{
    twin_run run = {{.density = 4 / (1.5 * 1.5 * 1.5),
                     .chi = 1,
                     .box = vec_of(4.5, 4.5, 7.5),
                     .start = "fcc",
                     .crystal_fraction = 0.7,
                     .dt = 0.01},
                    .steps = 2,
                    .work_out = work_out_start};
    printout p = run_twin(c, "a slab of crystal", run);
    expect_equal(c, "share of a slab's start that is on its sites", plain_result(c, &p, "on_sites"),
                 exactly(run.options.crystal_fraction), EXACT);

    p = run_briefly(
        c, "three particles a site",
        "--start bcc --per-site 3 --particles 162 --density 0.75 --chi 1 --dt 1e-9 "
        "--time 2e-9 --warmup 0 --measure crystal --sample-every 1e-9 --site-radius 0.8");
    expect_value(c, &p, "site_occupancy", 3);
    expect_value(c, &p, "site_occupancy_variance", 0);
}

/* A driven run keeps a file's velocities, and so shows how their unit was converted. */
static void judge_file(vcase *c)
{
    const double mass = 4, kT = 0.6, length = 2.5, drift = 0.9, spread = 1.3;
    double momentum = sqrt(mass * kT);
    const char *rows = "8\nLattice=\"8 0 0 0 9 0 0 0 10\" "
                       "Properties=species:S:1:pos:R:3:masses:R:1:momenta:R:3\n";
    for (int i = 0; i < 8; i++)
        rows = text(c, "%sX %d %d %d %g %.12g %.12g 0\n", rows, 1 + i % 2 * 4, 1 + i / 2 % 2 * 4,
                    1 + i / 4 * 4, mass, drift * momentum, (i % 2 ? spread : -spread) * momentum);
    const char *words =
        text(c,
             "run --start start.xyz --table-kt %g --table-length %g --chi 0 --force "
             "0,0,0.1 --dt 1e-9 --time 2e-9 --warmup 0 --measure profiles --slabs 1 "
             "--sample-every 1e-9",
             kT, length);
    printout p = run_program(c, "a start in other units",
                             (invocation){words, 0.01, .files = {{"start.xyz", rows}}});
    expect_box(c, &p, vec_scale(1 / length, vec_of(8, 9, 10)));
    expect_value(c, &p, "velocity_x.u_x.0", drift);
    expect_value(c, &p, "temperature.kT.0", spread * spread / 3);
}

/* Of the 70 particles that are in no chain, a third is 23.3 and two thirds 46.7. */
static void judge_composition(vcase *c)
{
    printout p =
        run_briefly(c, "copolymers in a mixture",
                    "--phi 0.5 --chi 1 --particles 100 --species A:1,B:2,C:0 --masses B:2.5 "
                    "--chains 5 --chain-sequence A2C4 --time 0.1 --warmup 0");
    expect_value(c, &p, "species.A.particles", 23 + 5 * 2);
    expect_value(c, &p, "species.B.particles", 47);
    expect_value(c, &p, "species.C.particles", 5 * 4);
    expect_value(c, &p, "species.B.mass", 2.5);
    expect_value(c, &p, "molecules", 5);
    expect_value(c, &p, "bonds", 5 * 5);
}

/* The flights are those of the table in docs/choosing.md. They are rounded to two digits, so
 * they scale exactly only by powers of ten, and four flights of 0.0208 make 0.083. */
static void judge_default_steps(vcase *c)
{
    static const struct {
        const char *options;
        double kT, step;
    } states[] = {{"--phi 0.35 --chi 4 --engine reference", 100, 0.0076},
                  {"--phi 2 --chi 1 --engine reference", 0.01, 0.012},
                  {"--phi 1 --chi 1 --engine reference", 1, 0.02},
                  {"--phi 0.05 --chi 1 --engine reference", 1, 0.023},
                  {"--phi 1 --chi 1", 1, 0.1},
                  {"--phi 1 --chi 1 --walls thermal", 100, 0.083},
                  {"--phi 1 --chi 1 --bead-radius 0.6", 1, 0.02}};
    for (int k = 0; k < COUNT(states); k++) {
        const char *label = text(c, "%s --temperature %g", states[k].options, states[k].kT);
        printout p = run_briefly(c, label, text(c, "%s --box 4 --time 0.2 --warmup 0", label));
        expect_value(c, &p, "dt", states[k].step / sqrt(states[k].kT));
        draw_point(c, &STEPS, POINTS(NULL, 1), states[k].kT,
                   trace_scale(1 / states[k].step, printed(c, &p, "dt")));
    }
    draw_value(c, &STEPS, LINE(NULL, 0), 0.01, 10);
    draw_value(c, &STEPS, LINE(NULL, 0), 100, 0.1);
}

CASE(reference_run_set_up, "reference/run-set-up",
     "A run has the size, density, temperature, start and length that were asked for, and says so.")
{
    judge_box(c);
    judge_cubes(c);
    judge_lattices(c);
    judge_file(c);
    judge_composition(c);
    judge_default_steps(c);
}
