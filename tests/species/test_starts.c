/* The first state of mixtures and chains, and a state that a program sets. */
#include <stdio.h>
#include <stdlib.h>

#include "model/molecules.h"
#include "model/start.h"
#include "tests/simulations.h"

/* The reference engine leaves the particles in the order of their ids. */
static shsd_simulation *begun(shsd_options options)
{
    options.engine = options.engine ? options.engine : ENGINE_REFERENCE;
    return started(options);
}

static double strain_of(const world *w)
{
    double energy = 0;
    most_strained_bond(&w->bonds, &w->box, w->particles, &energy);
    return energy;
}

static const bond_type bond_types[] = {{4, 0}, {4, 1}, {0.5, 0.3}, {400, 0.8}};

START_TEST(a_random_bond_has_the_distribution_of_its_potential)
{
    enum { DRAWS = 40000, POINTS = 4000 };
    const bond_type *type = &bond_types[_i];
    double moment[3] = {0}, drawn = 0, longest = type->length + 10 / sqrt(type->stiffness);
    for (int k = 0; k < POINTS; k++) {
        double r = (k + 0.5) / POINTS * longest;
        for (int power = 0; power < 3; power++)
            moment[power] += pow(r, 2 + 2 * power) * exp(-bond_energy(type, r));
    }
    random_stream stream = random_open(1, RANDOM_TEST, 0, 0);
    for (int k = 0; k < DRAWS; k++)
        drawn += vec_square(random_bond(type, &stream)) / DRAWS;
    double mean = moment[1] / moment[0], variance = moment[2] / moment[0] - mean * mean;
    ck_assert_double_eq_tol(drawn, mean, 5 * sqrt(variance / DRAWS));
}
END_TEST

static shsd_options random_mixture(uint64_t seed)
{
    random_stream stream = random_open(seed, RANDOM_TEST, 1, 0);
    shsd_options o = random_state(seed, 300);
    snprintf(o.species, OPTION_TEXT, "A:%u,B:1,C:0", 1 + random_below(&stream, 4));
    snprintf(o.masses, OPTION_TEXT, "B:%g,C:0.3", pow(100, random_uniform(&stream)));
    snprintf(o.chain_sequence, OPTION_TEXT, "C%uB3", 1 + random_below(&stream, 20));
    snprintf(o.start, OPTION_TEXT, "%s", seed % 3 ? "random" : "slab");
    o.chains = 1 + random_below(&stream, 10);
    o.bond_length = seed % 4 == 3 ? 2.5 : 0; /* more than half of a narrow box */
    o.walls = seed % 2 ? SURFACE_NONE : SURFACE_THERMAL;
    o.temperature = 0.5 + random_uniform(&stream);
    o.boost = vec_of(0.3, 0, -1);
    return o;
}

START_TEST(a_start_has_whole_chains_and_exactly_the_asked_motion)
{
    shsd_options o = random_mixture(_i);
    shsd_simulation *s = begun(o);
    const world *w = &s->world;
    vec mean = vec_scale(1 / world_mass(w), world_momentum(w));
    ck_assert_double_lt(vec_norm(vec_sub(mean, o.boost)), 1e-12);
    ck_assert_double_eq_tol(world_kinetic_energy(w, mean),
                            1.5 * (double)(w->count - 1) * o.temperature, 1e-9);
    ck_assert_double_lt(strain_of(w), 20);
    double heat[3] = {0};
    bool inside = true;
    for (const particle *p = w->particles; p < w->particles + w->count; p++) {
        inside &= box_holds(&w->box, p->position) && !(o.walls && p->image[1]);
        heat[species_of(w, p)] += mass_of(w, p) * vec_square(vec_sub(p->velocity, mean));
    }
    ck_assert(inside);
    for (int a = 0; a < 3; a++) {
        double freedoms = 3 * (double)w->species.members[a];
        ck_assert_double_eq_tol(heat[a] / o.temperature, freedoms, 6 * sqrt(2 * freedoms));
    }
    shsd_free(s);
}
END_TEST

/* The chains are 100 of the 400 particles, and the first species. */
START_TEST(slabs_lie_side_by_side)
{
    shsd_simulation *s = begun((shsd_options){.density = 1,
                                              .chi = 1,
                                              .box = {{5, 16, 5}},
                                              .start = "slab",
                                              .species = "P:0,A:1,B:2",
                                              .chains = 10,
                                              .chain_length = 10});
    const double edge[] = {0, 4, 8, 16};
    for (const particle *p = s->world.particles; p < s->world.particles + 400; p++) {
        unsigned a = species_of(&s->world, p);
        ck_assert(p->position.y >= edge[a] && p->position.y < edge[a + 1]);
    }
    shsd_free(s);
}
END_TEST

START_TEST(a_lattice_is_mixed_at_random)
{
    shsd_simulation *s = begun(
        (shsd_options){.phi = 1, .chi = 1, .particles = 500, .start = "fcc", .species = "A,B"});
    double first_half = 0;
    for (size_t id = 0; id < 250; id++)
        first_half += s->world.species.of[id];
    ck_assert_uint_eq(s->world.species.members[1], 250);
    ck_assert_double_eq_tol(first_half, 125, 5 * sqrt(500.0 / 16));
    shsd_free(s);
}
END_TEST

START_TEST(chains_keep_out_of_beads)
{
    shsd_simulation *s = begun((shsd_options){.phi = 0.5,
                                              .chi = 1,
                                              .particles = 200,
                                              .chains = 10,
                                              .chain_length = 20,
                                              .bead_radius = 2});
    const world *w = &s->world;
    for (const particle *p = w->particles; p < w->particles + w->count; p++)
        ck_assert(!bead_is_within(&w->beads, &w->box, 0, p->position, 2));
    ck_assert_double_lt(strain_of(w), 20);
    shsd_free(s);
}
END_TEST

/* Like the Asakura-Oosawa model, but the polymers are chains. */
START_TEST(only_pairs_with_a_hard_core_are_parted)
{
    shsd_simulation *s = begun((shsd_options){.density = 0.8,
                                              .particles = 200,
                                              .engine = ENGINE_EXACT,
                                              .species = "P:0,C:1",
                                              .chains = 20,
                                              .chain_length = 8,
                                              .pair_chi = "C-C:inf,C-P:inf",
                                              .pair_range = "C-C:1.4,C-P:0.7"});
    particle *all = particles_create(200);
    double nearest[3] = {INFINITY, INFINITY, INFINITY};
    assert_ok(world_fetch(&s->world, 0, 200, all, &error));
    for (size_t i = 0; i < 200; i++)
        for (size_t j = 0; j < i; j++) {
            double *least = &nearest[(i >= 160) + (j >= 160)];
            *least = fmin(
                *least, vec_norm(box_separation(&s->world.box, all[i].position, all[j].position)));
        }
    ck_assert(nearest[0] < 0.5 && nearest[1] >= 0.7 && nearest[1] < 0.8 && nearest[2] >= 1.4);
    double energy = 0;
    most_strained_bond(&s->world.bonds, &s->world.box, all, &energy);
    ck_assert_double_lt(energy, 30);
    free(all);
    shsd_free(s);
}
END_TEST

START_TEST(one_species_is_the_pure_fluid)
{
    shsd_options pure = {.phi = 1, .chi = 1, .particles = 100}, named = pure;
    snprintf(named.species, OPTION_TEXT, "A:1");
    shsd_simulation *one = started(pure), *other = started(named);
    assert_ok(shsd_run(one, 3, &error));
    assert_ok(shsd_run(other, 3, &error));
    ck_assert_uint_eq(shsd_state_hash(one), shsd_state_hash(other));
    shsd_free(one);
    shsd_free(other);
}
END_TEST

START_TEST(defaults_allow_for_masses_and_bonds)
{
    enum { PURE, LIGHT, HEAVY, STIFF, LONG, STATES };
    static const struct {
        const char *masses;
        uint64_t length;
        double stiffness;
    } states[STATES] = {
        {"", 0, 0}, {"B:0.01", 0, 0}, {"A:100,B:100", 0, 0}, {"", 2, 1e4}, {"", 60, 0}};
    double step[STATES], warm_up[STATES];
    for (int k = 0; k < STATES; k++) {
        shsd_options o = {.phi = 1,
                          .chi = 1,
                          .particles = 200,
                          .species = "A,B",
                          .chains = states[k].length > 0,
                          .chain_length = states[k].length,
                          .bond_stiffness = states[k].stiffness};
        snprintf(o.masses, OPTION_TEXT, "%s", states[k].masses);
        shsd_simulation *s = begun(o);
        step[k] = shsd_time_step(s);
        warm_up[k] = shsd_settling_time(s);
        shsd_free(s);
    }
    ck_assert_double_eq_tol(step[LIGHT] / step[PURE], 0.1, 0.03);
    ck_assert_double_eq_tol(step[HEAVY] / step[PURE], 10, 1e-9);
    ck_assert_double_eq_tol(warm_up[HEAVY] / warm_up[PURE], 10, 1e-9);
    ck_assert_double_lt(step[STIFF] * sqrt(2e4), 0.2);
    ck_assert_double_gt(warm_up[LONG], 60 * 60 * 0.75 / (3 * M_PI * M_PI * 0.3));
}
END_TEST

static double sum_of_squared_bonds(const world *w)
{
    double sum = 0;
    for (const bond *b = w->bonds.each; b < w->bonds.each + w->bonds.count; b++)
        sum += vec_square(
            bond_separation(b, &w->box, &w->particles[b->ends[0]], &w->particles[b->ends[1]]));
    return sum;
}

/* As they are, unwrapped, and wrapped after a shift. The first two have bonds beyond half the box.
 */
START_TEST(setting_positions_keeps_molecules_whole)
{
    enum { COUNT = 60 };
    shsd_simulation *s = begun((shsd_options){.density = COUNT / 64.0,
                                              .chi = 1,
                                              .box = {{4, 4, 4}},
                                              .chains = 2,
                                              .chain_length = 25,
                                              .bond_stiffness = 100,
                                              .bond_length = _i < 2 ? 2.5 : 1});
    double before = sum_of_squared_bonds(&s->world), r[3 * COUNT];
    shsd_particles(s, _i == 1 ? NULL : r, _i == 1 ? r : NULL, NULL);
    for (int k = 0; _i == 2 && k < 3 * COUNT; k++)
        r[k] = fmod(r[k] + 1.7, 4);
    assert_ok(shsd_set_particles(s, r, NULL, &error));
    ck_assert_double_eq_tol(sum_of_squared_bonds(&s->world), before, 1e-9);
    shsd_free(s);
}
END_TEST

START_TEST(a_program_reads_species_and_bonds)
{
    shsd_simulation *s = begun((shsd_options){.density = 0.1,
                                              .chi = 1,
                                              .particles = 4,
                                              .species = "S:1,P:0",
                                              .masses = "P:3",
                                              .chains = 1,
                                              .chain_sequence = "P2S",
                                              .bond_length = 0.5});
    uint32_t species[4], ends[4];
    double masses[4], stiffness[2], length[2];
    shsd_species(s, species, masses);
    ck_assert_mem_eq(species, ((uint32_t[]){1, 1, 0, 0}), sizeof species);
    ck_assert(masses[1] == 3 && masses[2] == 1 && !shsd_species_name(s, 2));
    ck_assert_str_eq(shsd_species_name(s, 1), "P");
    ck_assert(shsd_bonds(s, NULL, NULL, NULL) == 2 && shsd_bonds(s, ends, stiffness, length) == 2);
    ck_assert_mem_eq(ends, ((uint32_t[]){0, 1, 1, 2}), sizeof ends);
    ck_assert(stiffness[1] == 4 && length[1] == 0.5);
    shsd_free(s);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_random_bond_has_the_distribution_of_its_potential, 0,
                        LENGTH(bond_types));
    tcase_add_loop_test(tests, a_start_has_whole_chains_and_exactly_the_asked_motion, 0, 24);
    tcase_add_test(tests, slabs_lie_side_by_side);
    tcase_add_test(tests, a_lattice_is_mixed_at_random);
    tcase_add_test(tests, chains_keep_out_of_beads);
    tcase_add_test(tests, only_pairs_with_a_hard_core_are_parted);
    tcase_add_test(tests, one_species_is_the_pure_fluid);
    tcase_add_test(tests, defaults_allow_for_masses_and_bonds);
    tcase_add_loop_test(tests, setting_positions_keeps_molecules_whole, 0, 3);
    tcase_add_test(tests, a_program_reads_species_and_bonds);
}
