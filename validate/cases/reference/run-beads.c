/* Free, pulled and held beads, against their twins. */
#include "validate/cases/common/twins.h"
#include "validate/cases/reference/bead_twin.h"

TWIN_FIGURE(MEMORY, "velocity-autocorrelation", "The beads' velocity autocorrelation.", "t",
            "M C(t) / kT");
TWIN_FIGURE(SHELLS, "shells",
            "The density n, the radial flow f and the tangential flow g around pulled beads.",
            "r / D", "n, f, g");

#define CORRELATIONS "bead_velocity_autocorrelation bead_square_displacement"
#define AROUND "bead_density bead_radial_flow bead_tangential_flow"
#define VELOCITY "bead_velocity_x bead_velocity_y bead_velocity_z"
#define DRAG "bead_force_x bead_force_y bead_force_z"

static const twin_tolerance SINGLE_HITS = {0.01, "the frames miss a second hit in one step", true};

static void expect_temperature(vcase *c, const printout *p)
{
    expect_negligible(c, text(c, "relative error of kT in the last frames, %s", p->label),
                      trace_mean(plain_result(c, p, "kt_error")), 0.01,
                      "a force works for a step between the thermostat and a frame");
}

static void judge_free(vcase *c)
{
    twin_run run = {{.density = 1.7,
                     .box = vec_of(4.6, 5.1, 5.5),
                     .temperature = 1.6,
                     .boost = vec_of(0.6, -0.9, 0.4),
                     .beads = 8,
                     .bead_radius = 0.8,
                     .bead_fluid_diameter = 0.3,
                     .dt = 0.01,
                     .max_lag = 1.5,
                     .measure = "bead-velocity-autocorrelation"},
                    .warmup = 20,
                    .steps = 2000,
                    .work_out = work_out_beads,
                    .resumed_at = 701};
    const shsd_options *o = &run.options;
    printout p = run_twin(c, "free beads, resumed", run);
    expect_twin_numbers(c, &p, "bead_temperature", ROUNDING);
    expect_twin_curves(c, &p, CORRELATIONS, ROUNDING);
    draw_twins(c, &MEMORY, POINTS("free", 1), &p, "bead_velocity_autocorrelation");

    criterion rounding = {.model = 1e-6, .reason = "rounding"};
    criterion between_frames = {.model = 0.01, .reason = "contacts fall between the frames"};
    expect_equal(c, "a bead's mass, from its recoil", plain_result(c, &p, "mass"),
                 exactly(bead_mass_of(o)), rounding);
    expect_temperature(c, &p);
    expect_equal(c, "nearest approach of a particle", plain_result(c, &p, "nearest_particle"),
                 exactly(o->bead_radius), between_frames);
    expect_equal(c, "nearest approach of two beads", plain_result(c, &p, "nearest_bead"),
                 exactly(2 * o->bead_radius - o->bead_fluid_diameter), between_frames);
    double room = o->box.x * o->box.y * o->box.z - (double)o->beads * ball_volume(o->bead_radius);
    expect_key(c, &p, "particles", exactly(round(o->density * room)), rounding);
    expect_key(c, &p, "number_density", exactly(round(o->density * room) / room), rounding);
}

/* Between two beads a particle would be hit many times in a step. */
static void judge_lone(vcase *c)
{
    twin_run run = {{.density = 1.7,
                     .box = vec_of(3.6, 4.1, 4.5),
                     .temperature = 1.6,
                     .bead_radius = 0.8,
                     .dt = 0.005},
                    .steps = 3000,
                    .work_out = work_out_beads};
    printout p = run_twin(c, "one free bead", run);
    expect_twin_numbers(c, &p, "bead_contact_density", SINGLE_HITS);
}

static void judge_pulled(vcase *c)
{
    twin_run run = {{.density = 0.9,
                     .chi = 1.3,
                     .box = vec_of(5.5, 5.9, 6.4),
                     .temperature = 0.7,
                     .beads = 2,
                     .bead_radius = 1.1,
                     .bead_mass = 3.5,
                     .bead_surface = BEAD_SLIP,
                     .bead_force = vec_of(4, -2, 3),
                     .engine = ENGINE_EXACT,
                     .dt = 0.04,
                     .sample_every = 0.11,
                     .max_lag = 2.5,
                     .bead_profile_depth = 1.3,
                     .bead_profile_bin = 0.23,
                     .measure = "bead-velocity-autocorrelation,bead-profile"},
                    .warmup = 30,
                    .steps = 500,
                    .work_out = work_out_beads};
    printout p = run_twin(c, "pulled beads", run);
    expect_twin_numbers(c, &p, "bead_temperature " VELOCITY, ROUNDING);
    expect_twin_curves(c, &p, CORRELATIONS " " AROUND, ROUNDING);
    expect_twin_received(c, &p, "from_force from_bead_force from_thermostat");
    expect_temperature(c, &p);
    draw_twins(c, &MEMORY, POINTS("pulled", 2), &p, "bead_velocity_autocorrelation");
    draw_twins(c, &SHELLS, POINTS("n", 1), &p, "bead_density");
    draw_twins(c, &SHELLS, POINTS("f", 2), &p, "bead_radial_flow");
    draw_twins(c, &SHELLS, POINTS("g", 3), &p, "bead_tangential_flow");
}

static void judge_held(vcase *c)
{
    twin_run run = {{.density = 0.9,
                     .box = vec_of(5.5, 5.9, 6.4),
                     .temperature = 1.4,
                     .beads = 2,
                     .bead_radius = 1.02,
                     .bead_fluid_diameter = 0.01,
                     .bead_held = true,
                     .engine = ENGINE_EXACT,
                     .dt = 0.02},
                    .warmup = 30,
                    .steps = 500,
                    .work_out = work_out_beads};
    printout gas = run_twin(c, "held beads in a gas", run);
    expect_twin_numbers(c, &gas, DRAG, ROUNDING);
    expect_twin_numbers(c, &gas, "bead_contact_density", SINGLE_HITS);

    shsd_options *o = &run.options;
    o->engine = ENGINE_FAST;
    o->beads = 1;
    o->chi = 1.3;
    o->force = vec_of(0.06, -0.03, 0.04);
    o->sample_every = 0.075;
    o->bead_profile_depth = 1.2;
    o->bead_profile_bin = 0.27;
    also_measure(o, "bead-profile");
    printout stream = run_twin(c, "held bead in a stream", run);
    expect_twin_numbers(c, &stream, DRAG " " VELOCITY " bead_far_density", ROUNDING);
    expect_twin_curves(c, &stream, AROUND, ROUNDING);
    expect_temperature(c, &stream);
}

CASE(reference_run_beads, "reference/run-beads",
     "What a run prints of free, pulled and held beads follows from its frames by the definitions, "
     "and the beads have the mass and the size that were asked for.")
{
    judge_free(c);
    judge_lone(c);
    judge_pulled(c);
    judge_held(c);
}
