/* From a frame to a world: its size, its velocities, walls and hard cores. */
#include "model/world.h"
#include "tests/formats/files.h"

#define HEADING(pbc)                                                                               \
    "2\nLattice=\"4 0 0 0 5 0 0 0 8\" pbc=\"" pbc "\" Properties=pos:R:3:velo:R:3\n"
#define MOVING(one, other) HEADING("T T T") "1 1 1 " one "\n3 3 3 " other "\n"

/* Two particles have three thermal degrees of freedom, so these have kT = 1. */
#define WARM MOVING("1 0.5 -0.5", "-1 -0.5 0.5")

static const struct {
    const char *text;
    shsd_options options;
    const char *complaint; /* NULL if it is accepted */
} sizes[] = {
    {WARM, {.particles = 2, .box = {{4.0001, 5, 8}}, .density = 0.0125}, NULL},
    {WARM, {.phi = 0.0065}, NULL},
    {WARM, {.phi = 0.1}, "has phi = 0.00654498 and a density of 0.0125: leave out --phi"},
    {WARM, {.density = 0.005}, "leave out --density"},
    {WARM, {.particles = 3}, "has 2 particles"},
    {WARM, {.box = {{4, 5, 8.01}}}, "has a box of 4,5,8"},
    {WARM, {.per_site = 2}, "--per-site needs a lattice"},
    {"2\n\nX 0 0 0\nX 1 1 1\n", {.phi = 0.01}, "has no box: give it with --box"},
    {"2\n\nX 0 0 0\nX 1 1 1\n", {.box = {{2.9, 5, 5}}}, "three times the range"},
    {"2\nLattice=\"1e7 0 0 0 5 0 0 0 5\"\nX 0 0 0\nX 1 1 1\n", {.chi = 1}, "the limit is 1e+06"},
    {HEADING("T F T") "1 -0.25 1 0 0 0\n3 3 3 0 0 0\n",
     {.walls = SURFACE_THERMAL},
     ":3: the particle is 0.25 beyond a wall"},
    {WARM, {.chi = INFINITY, .engine = ENGINE_EXACT}, NULL},
    {HEADING("T T T") "0.2 1 1 0 0 0\n3.7 1 1 0 0 0\n",
     {.chi = INFINITY, .engine = ENGINE_EXACT},
     "are 0.5 apart"},
};

START_TEST(options_must_fit_the_file)
{
    shsd_simulation *s = NULL;
    if (sizes[_i].complaint) {
        assert_fails(start_from_text(sizes[_i].text, sizes[_i].options, &s, &error), SHSD_BAD_INPUT,
                     sizes[_i].complaint);
        return;
    }
    assert_ok(start_from_text(sizes[_i].text, sizes[_i].options, &s, &error));
    ck_assert(s->world.count == 2 && same_vec(s->world.box.side, vec_of(4, 5, 8)));
    shsd_free(s);
}
END_TEST

static const struct {
    const char *text;
    shsd_options options;
    vec first; /* the first particle's velocity */
    const char *note;
} velocities[] = {
    {WARM, {.chi = 1}, {{1, 0.5, -0.5}}, NULL},
    {WARM, {.temperature = 4}, {{2, 1, -1}}, "rescaled from kT = 1 to kT = 4"},
    {WARM, {.boost = {{0, 0, 2}}}, {{1, 0.5, 1.5}}, "mean velocity is changed from 0,0,0 to 0,0,2"},
    {MOVING("2 1 -1", "-2 -1 1"), {.temperature = 4}, {{2, 1, -1}}, NULL},
    {MOVING("2e-9 1e-9 -1e-9", "-2e-9 -1e-9 1e-9"),
     {.chi = 1},
     {{1, 0.5, -0.5}},
     "from kT = 4e-18"},
    {MOVING("2e11 1e11 -1e11", "-2e11 -1e11 1e11"),
     {.chi = 1},
     {{1, 0.5, -0.5}},
     "from kT = 4e+22"},
    {MOVING("3 1 -1", "-1 -1 1"), {.chi = 1}, {{1, 0.5, -0.5}}, "from 1,0,0 to 0,0,0"},
    {MOVING("3 1 -1", "-1 -1 1"), {.walls = SURFACE_THERMAL}, {{3, 1, -1}}, "are kept"},
    {MOVING("3 1 -1", "-1 -1 1"),
     {.walls = SURFACE_THERMAL, .temperature = 1},
     {{1, 0.5, -0.5}},
     "rescaled"},
    {MOVING("2 1 -1", "-2 -1 1"),
     {.walls = SURFACE_SPECULAR, .temperature = 0.5},
     {{M_SQRT1_2, M_SQRT1_2 / 2, -M_SQRT1_2 / 2}},
     "rescaled"},
    {MOVING("1 1 1", "1 -1 1"), {.walls = SURFACE_SPECULAR}, {{1, 1, 1}}, "are kept"},
    {MOVING("20 10 -10", "-20 -10 10"), {.walls = SURFACE_THERMAL}, {{1, 0.5, -0.5}}, "rescaled"},
    {"2\nLattice=\"4 0 0 0 5 0 0 0 8\" Properties=pos:R:3:momenta:R:3:velo:R:3:masses:R:1\n"
     "1 1 1 4 2 -2 9 9 9 4\n3 3 3 -1 -0.5 0.5 0 0 0 1\n",
     {.species = "A"},
     {{1, 0.5, -0.5}},
     "(velo) are not used"},
    {HEADING("T F T") "1 1 1 1 0.5 -0.5\n3 3 3 -1 -0.5 0.5\n",
     {.chi = 1},
     {{1, 0.5, -0.5}},
     "closed along y"},
};

START_TEST(velocities_are_kept_or_rescaled_with_a_note)
{
    shsd_simulation *s = NULL;
    assert_ok(start_from_text(velocities[_i].text, velocities[_i].options, &s, &error));
    vec miss = vec_sub(particle_numbered(s, 0).velocity, velocities[_i].first);
    ck_assert_double_lt(vec_norm(miss), 1e-14);
    const char *note = shsd_note(s, 0), *wanted = velocities[_i].note;
    for (size_t k = 1; wanted && note && !strstr(note, wanted); k++)
        note = shsd_note(s, k);
    ck_assert_msg(wanted ? note && strstr(note, wanted) : !note, "the note: %s", note ? note : "");
    shsd_free(s);
}
END_TEST

START_TEST(one_place_and_one_velocity_give_a_sound_run)
{
    shsd_simulation *s = NULL;
    const char *text = HEADING("T T T") "1 1 1 0.1 0.2 0.3\n1 1 1 0.1 0.2 0.3\n";
    assert_ok(start_from_text(text, (shsd_options){.chi = 1, .engine = _i}, &s, &error));
    ck_assert_ptr_nonnull(strstr(shsd_note(s, 0), "drawn at kT = 1"));
    assert_ok(shsd_run(s, 100, &error));
    ck_assert_double_eq_tol(world_kinetic_energy(&s->world, s->world.boost), 1.5, 1e-12);
    ck_assert(box_holds(&s->world.box, particle_numbered(s, 1).position));
    shsd_free(s);
}
END_TEST

START_TEST(particles_at_or_across_a_wall_start_between_the_walls)
{
    static const char *const texts[] = {HEADING("T F T") "1 0 1 0 0 0\n3 5 3 0 0 0\n",
                                        HEADING("T T T") "1 10 1 0 0 0\n3 -1e-15 3 0 0 0\n"};
    shsd_simulation *s = NULL;
    assert_ok(start_from_text(texts[_i], (shsd_options){.walls = SURFACE_SPECULAR}, &s, &error));
    particle low = particle_numbered(s, 0), high = particle_numbered(s, 1);
    ck_assert(low.position.y == 0 && high.position.y > 4.999 && high.position.y < 5);
    ck_assert(low.image[1] == 0 && high.image[1] == 0);
    assert_ok(shsd_run(s, 100, &error));
    for (size_t id = 0; id < 2; id++)
        ck_assert(box_holds(&s->world.box, particle_numbered(s, id).position));
    shsd_free(s);
}
END_TEST

#define WITH_BEADS(count) count "\nLattice=\"8 0 0 0 8 0 0 0 8\" Properties=pos:R:3:bead:I:1\n"

START_TEST(no_particle_starts_inside_a_bead)
{
    static const char *const texts[] = {WITH_BEADS("2") "4 4 4 0\n1 1 1 0\n",
                                        WITH_BEADS("3") "4 4 4 0\n1 1 1 0\n4 4 4.5 1\n"};
    shsd_simulation *s = NULL;
    shsd_options options = {.chi = 1, .bead_radius = 1, .bead_mass = 3};
    assert_ok(start_from_text(texts[_i], options, &s, &error));
    const world *w = &s->world;
    vec centre = w->beads.each->position;
    ck_assert(same_vec(centre, vec_of(4, 4, _i ? 4.5 : 4)));
    ck_assert_double_ge(vec_norm(box_separation(&w->box, particle_numbered(s, 0).position, centre)),
                        1);
    ck_assert(same_vec(particle_numbered(s, 1).position, vec_of(1, 1, 1)));
    ck_assert_double_eq_tol(world_kinetic_energy(w, w->boost), 3, 1e-12);
    shsd_free(s);

    options.beads = 2;
    assert_fails(start_from_text(WITH_BEADS("4") "1 1 1 0\n2 1 1 0\n4 4 4 1\n4 4 5 1\n", options,
                                 &s, &error),
                 SHSD_BAD_INPUT, "overlaps another");
}
END_TEST

/* Not only different: a seed that was added to an id would give one fluid, renumbered. */
START_TEST(near_seeds_give_unrelated_starts)
{
    enum { COUNT = 1000 };
    static const uint64_t seeds[] = {42, 43, 42 + (UINT64_C(1) << 32)};
    static particle p[2][COUNT];
    for (int k = 0; k < 2; k++) {
        shsd_simulation *s = NULL;
        shsd_options options = {.phi = 1, .particles = COUNT, .seed = seeds[(_i + k) % 3]};
        assert_ok(shsd_create(&options, &s, &error));
        assert_ok(world_fetch(&s->world, 0, COUNT, p[k], &error));
        shsd_free(s);
    }
    for (int shift = -1; shift <= 1; shift++) {
        double product = 0;
        for (int i = 0; i < COUNT; i++)
            product += vec_dot(p[0][i].velocity, p[1][(i + shift + COUNT) % COUNT].velocity);
        ck_assert_double_lt(fabs(product), 5 * sqrt(3 * COUNT));
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, options_must_fit_the_file, 0, LENGTH(sizes));
    tcase_add_loop_test(tests, velocities_are_kept_or_rescaled_with_a_note, 0, LENGTH(velocities));
    tcase_add_loop_test(tests, one_place_and_one_velocity_give_a_sound_run, 0, ENGINE_GRID + 1);
    tcase_add_loop_test(tests, particles_at_or_across_a_wall_start_between_the_walls, 0, 2);
    tcase_add_loop_test(tests, no_particle_starts_inside_a_bead, 0, 2);
    tcase_add_loop_test(tests, near_seeds_give_unrelated_starts, 0, 3);
}
