/* The observer of chains, on molecules whose shapes and motions are set by hand. */
#include <stdlib.h>

#include "tests/simulations.h"

enum { MOST_MEMBERS = 200 };

static world world_with(size_t particles, const bond *bonds, size_t count)
{
    world w = {.law = law_of(KERNEL_SHSD, 0, potential_core(POTENTIAL_LINEAR, 1), 1, 0),
               .bonds = {count, 1, malloc(count * sizeof *bonds), .types = {{4, 0}}},
               .box = box_periodic(vec_of(3, 4, 5)),
               .temperature = 1,
               .count = particles};
    memcpy(w.bonds.each, bonds, count * sizeof *bonds);
    assert_ok(bonds_index(&w.bonds, &error));
    assert_ok(world_take_share(&w, &error));
    return w;
}

/* It takes the positions by id, which may lie in any image of the box. */
static void show(observer *o, world *w, const vec *positions)
{
    for (uint32_t id = 0; id < w->count; id++) {
        w->particles[id] = (particle){.position = positions[id], .id = id};
        box_wrap(&w->box, &w->particles[id]);
    }
    w->step++;
    shuffle_particles(w);
    assert_ok(observer_after_step(o, w, &error));
}

static void open_chains(observer *o, const world *w, bool timeless)
{
    observer_plan plan = {&chains_observer, {1, .timeless = timeless}, .sample_time = 1};
    assert_ok(observer_open(o, &plan, w, &error));
}

static shsd_results finish(observer *o, world *w)
{
    shsd_results results = {0};
    observer_report(o, &results);
    observer_close(o);
    world_close(w);
    return results;
}

static shsd_results results_for(world w, const vec *positions, int samples)
{
    observer o;
    open_chains(&o, &w, true);
    for (int n = 0; n < samples; n++)
        show(&o, &w, positions);
    return finish(&o, &w);
}

static double value_of(const shsd_results *results, const char *name)
{
    return number_in(results, name).value;
}

/* The rod is many boxes long, each bond is longer than half the box, and the ids are out of order.
 * The longer rod's 1 / R_h is summed in five turns. */
START_TEST(a_rod_has_its_known_sizes)
{
    const uint32_t members = _i ? 150 : 9, leap = 7;
    const vec step = {{2, -3, 6}}; /* of length 7 */
    bond bonds[MOST_MEMBERS];
    vec positions[MOST_MEMBERS] = {0};
    double m = members, inverse = 0;
    for (uint32_t i = 0; i < members; i++) {
        positions[1 + i * leap % members] = vec_scale(i - 3.3, step);
        bonds[i] = (bond){
            .ends = {1 + (i + i % 2) * leap % members, 1 + (i + 1 - i % 2) * leap % members}};
        inverse += i ? 2 * (m - i) / (7 * i * m * m) : 0;
    }
    shsd_results r = results_for(world_with(members + 2, bonds, members - 1), positions, 5);
    double spread = (m * m - 1) / 12, angle = M_PI / (2 * m);
    ck_assert_double_eq_tol(value_of(&r, "bond_length_squared"), 49, 1e-9);
    ck_assert_double_eq_tol(value_of(&r, "end_to_end_squared"), 49 * (m - 1) * (m - 1), 1e-6);
    ck_assert_double_eq_tol(value_of(&r, "gyration_radius_squared"), 49 * spread, 1e-6);
    ck_assert_double_eq_tol(value_of(&r, "gyration_xy"), -6 * spread, 1e-6);
    ck_assert_double_eq_tol(value_of(&r, "gyration_zz"), 36 * spread, 1e-6);
    ck_assert_double_eq_tol(value_of(&r, "hydrodynamic_radius") * inverse, 1, 1e-12);
    const shsd_estimate *modes = curve_in(&r, "rouse_amplitude");
    ck_assert_double_eq_tol(sqrt(modes[0].value), 3.5 * cos(angle) / (m * pow(sin(angle), 2)),
                            1e-9);
    ck_assert_double_eq_tol(modes[1].value, 0, 1e-12);
    ck_assert(!results_find_number(&r, "chain_diffusion") && !results_find_curve(&r, "rouse_time"));
    ck_assert_uint_eq(r.notes.count, 0);
    results_close(&r);
}
END_TEST

START_TEST(rings_and_stars_have_no_ends_and_no_modes)
{
    const bond ring[] = {{.ends = {0, 1}}, {.ends = {1, 2}}, {.ends = {2, 3}}, {.ends = {3, 0}}};
    const bond star[] = {{.ends = {1, 0}}, {.ends = {1, 2}}, {.ends = {3, 1}}};
    const vec square[] = {{{2, 3, 1}}, {{4, 3, 1}}, {{4, 5, 1}}, {{2, 5, 1}}};
    shsd_results r = results_for(world_with(4, _i ? star : ring, _i ? 3 : 4), square, 1);
    ck_assert_double_eq_tol(value_of(&r, "gyration_radius_squared"), 2, 1e-12);
    ck_assert_double_eq_tol(value_of(&r, "bond_length_squared"), _i ? 16.0 / 3 : 4, 1e-12);
    ck_assert(!results_find_number(&r, "end_to_end_squared") && r.curve_count == 0);
    results_close(&r);
}
END_TEST

/* A loop that runs round the box, a dimer and a trimer. */
START_TEST(unlike_molecules_are_told_apart)
{
    const bond bonds[] = {{.ends = {0, 1}}, {.ends = {1, 2}}, {.ends = {2, 0}, .wraps = {1, 0, 0}},
                          {.ends = {3, 4}}, {.ends = {5, 6}}, {.ends = {6, 7}}};
    const vec positions[] = {{{0.5, 1, 1}}, {{1.5, 1, 1}}, {{2.5, 1, 1}}, {{1, 1, 1}},
                             {{1, 2, 1}},   {{1, 1, 4}},   {{1, 1, 5}},   {{1, 1, 6}}};
    shsd_results r = results_for(world_with(8, bonds, LENGTH(bonds)), positions, 1);
    ck_assert_double_eq_tol(value_of(&r, "bond_length_squared"), 1, 1e-12);
    ck_assert_double_eq_tol(value_of(&r, "gyration_radius_squared"), (0.25 + 2.0 / 3) / 2, 1e-12);
    ck_assert_double_eq_tol(value_of(&r, "end_to_end_squared"), 2.5, 1e-12);
    ck_assert_double_eq_tol(curve_in(&r, "rouse_amplitude")->value, 1.0 / 3, 1e-12);
    ck_assert(strstr(notes_at(&r.notes, 0), "1 of the 3 molecules"));
    ck_assert(strstr(notes_at(&r.notes, 1), "2 to 3 members"));
    results_close(&r);
}
END_TEST

static vec gaussian_step(random_stream *stream, double variance)
{
    vec step;
    for (int axis = 0; axis < 3; axis++)
        step.at[axis] = sqrt(-2 * variance * log(1 - random_uniform(stream))) *
                        cos(2 * M_PI * random_uniform(stream));
    return step;
}

/* One dimer in a moving fluid. Its centre is a random walk, and its bond an Ornstein-Uhlenbeck
 * process. */
static shsd_results brownian_dimer(uint64_t seed, double diffusion, double relaxation_time)
{
    world w = world_with(200, &(bond){.ends = {0, 1}}, 1);
    w.held = 2;
    w.boost = vec_of(0.3, 0, -0.2);
    observer o;
    open_chains(&o, &w, false);
    random_stream stream = random_open(seed, RANDOM_TEST, 0, 0);
    vec centre = vec_of(0, 0, 0), arm = gaussian_step(&stream, 1);
    double kept = exp(-1 / relaxation_time);
    for (w.step = 1; w.step <= 4000; w.step++) {
        centre = vec_add(centre, vec_add(w.boost, gaussian_step(&stream, 2 * diffusion)));
        arm = vec_add(vec_scale(kept, arm), gaussian_step(&stream, 1 - kept * kept));
        for (uint32_t id = 0; id < 2; id++) {
            w.particles[id] = (particle){vec_add(centre, vec_scale(id ? 1 : -1, arm)), .id = id};
            box_wrap(&w.box, &w.particles[id]);
        }
        assert_ok(observer_after_step(&o, &w, &error));
    }
    return finish(&o, &w);
}

START_TEST(diffusion_and_relaxation_have_true_means_and_error_bars)
{
    enum { RUNS = 60 };
    const double truth[2] = {0.1, 7};
    double scores[2] = {0}, squares[2] = {0};
    for (uint64_t seed = 0; seed < RUNS; seed++) {
        shsd_results r = brownian_dimer(seed, truth[0], truth[1]);
        shsd_estimate found[2] = {number_in(&r, "chain_diffusion"), *curve_in(&r, "rouse_time")};
        for (int k = 0; k < 2; k++) {
            double score = (found[k].value - truth[k]) / found[k].error;
            scores[k] += score / RUNS, squares[k] += score * score / RUNS;
            ck_assert_double_lt(found[k].error, 0.12 * truth[k]);
        }
        results_close(&r);
    }
    for (int k = 0; k < 2; k++) {
        ck_assert_double_eq_tol(scores[k], 0, 4 / sqrt(RUNS));
        ck_assert_double_eq_tol(log(squares[k]), 0, 4 * sqrt(2.0 / RUNS));
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_rod_has_its_known_sizes, 0, 2);
    tcase_add_loop_test(tests, rings_and_stars_have_no_ends_and_no_modes, 0, 2);
    tcase_add_test(tests, unlike_molecules_are_told_apart);
    tcase_add_test(tests, diffusion_and_relaxation_have_true_means_and_error_bars);
}
