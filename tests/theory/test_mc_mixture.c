/* Monte Carlo of mixtures and molecules, against sums over all pairs and against known limits. */
#include "mixtures.h"

enum { BINS = 6 };

/* A chain, a copolymer, a ring, a star, and a loop round the box, in a solvent of three species. */
static void make_zoo(sample *s, random_stream *stream, bool walls)
{
    *s = (sample){.particles = 120, .species = 3, .walls = walls};
    for (int axis = 0; axis < 3; axis++)
        s->sides.at[axis] = 3.2 + 4 * random_uniform(stream);
    for (int a = 0; a < 3; a++)
        for (int b = 0; b <= a; b++) {
            form f = (form)random_below(stream, 3);
            set_pair(s, a, b, (model){f, 1 + 2 * random_uniform(stream)},
                     f == WELL ? 1 : 0.6 + random_uniform(stream));
        }
    for (int i = 10; i < s->particles; i++)
        s->of[i] = (uint8_t)(i % 3);
    add_chain(s, 0, 9, 4, 0);
    add_chain(s, 10, 17, 0.5, 2);
    add_chain(s, 18, 23, 30, 0.8);
    add_bond(s, 23, 18, 30, 0.8);
    add_chain(s, 24, 30, 4, 0);
    add_bond(s, 27, 31, 4, 0.3);
    add_chain(s, 32, 37, 4, 0);
    s->bonds[s->bond_count++] = (mc_bond){{37, 32}, 4, 0, {1, 0, 0}};
    scatter(s, stream);
}

static double mean_over_pairs(const sample *s, int first, int last, double power)
{
    double sum = 0, size = last - first + 1;
    for (int i = first; i <= last; i++)
        for (int j = first; j <= last; j++)
            sum += i == j ? 0 : pow(vec_norm(vec_sub(s->at[i], s->at[j])), power);
    return sum / (size * size);
}

static void assert_sizes(const sample *s, const shsd_mc *mc)
{
    const int firsts[] = {0, 10, 18, 24, 32};
    double gyration = 0, inverse = 0;
    for (int k = 0; k < 4; k++) {
        gyration += mean_over_pairs(s, firsts[k], firsts[k + 1] - 1, 2) / 2;
        inverse += mean_over_pairs(s, firsts[k], firsts[k + 1] - 1, -1);
    }
    double ends =
        vec_square(vec_sub(s->at[0], s->at[9])) + vec_square(vec_sub(s->at[10], s->at[17]));
    assert_close(mc_gyration_radius_squared(mc).value, gyration / 4, 1e-9);
    assert_close(mc_hydrodynamic_radius(mc).value, 4 / inverse, 1e-9);
    assert_close(mc_end_to_end_squared(mc).value, ends / 2, 1e-9);
}

static void assert_partial_g(const sample *s, const shsd_mc *mc, unsigned a, unsigned b)
{
    double found[BINS] = {0}, pairs = 0, width = 1.5 / BINS;
    for (int k = 0; k < s->particles * s->particles; k++) {
        int i = k / s->particles, j = k % s->particles;
        if (i == j || s->of[i] != a || s->of[j] != b)
            continue;
        pairs++;
        if (distance(s, i, j) < 1.5)
            found[(int)(distance(s, i, j) / width)]++;
    }
    for (int k = 0; k < BINS; k++) {
        double shell = 4 * M_PI / 3 * (pow(k + 1, 3) - pow(k, 3)) * pow(width, 3);
        double ideal = pairs * shell / (s->sides.x * s->sides.y * s->sides.z);
        ck_assert_double_eq_tol(mc_partial_g(mc, a, b, (size_t)k).value * ideal, found[k], 1e-6);
    }
}

START_TEST(one_sweep_measures_what_all_pairs_and_bonds_give)
{
    random_stream stream = random_open(1, RANDOM_TEST, (uint64_t)_i, 0);
    sample s;
    make_zoo(&s, &stream, _i % 3 == 0);
    shsd_mc *mc = opened(&s, (uint64_t)_i);
    if (!s.walls)
        assert_ok(shsd_mc_measure_g(mc, 1.5, BINS, 1, &error));
    assert_ok(shsd_mc_warm_up(mc, 20, &error));
    assert_ok(shsd_mc_run(mc, 1, &error));
    read_positions(&s, mc);

    mc_totals plain = all_pairs(&s);
    double squares = 0;
    for (const mc_bond *b = s.bonds; b < s.bonds + s.bond_count; b++) {
        double r = bond_length(&s, b);
        plain.energy += b->stiffness * pow(r - b->length, 2) / 2;
        plain.virial -= b->stiffness * (r - b->length) * r;
        squares += r * r;
    }
    assert_close(shsd_mc_excess_energy(mc).value, plain.energy / s.particles, 2e-6);
    assert_close(mc_bond_length_squared(mc).value, squares / s.bond_count, 1e-9);
    assert_sizes(&s, mc);
    if (s.walls) {
        for (int i = 0; i < s.particles; i++)
            ck_assert(s.at[i].y >= 0 && s.at[i].y < s.sides.y);
        ck_assert(isnan(shsd_mc_compressibility_factor(mc).value));
    } else {
        ck_assert_double_eq_tol(shsd_mc_compressibility_factor(mc).value,
                                1 + plain.virial / 3 / s.particles, 1e-5);
        for (unsigned k = 0; k < 9; k++)
            assert_partial_g(&s, mc, k / 3, k % 3);
    }
    shsd_mc_free(mc);
}
END_TEST

static void run_for(shsd_mc *mc, uint64_t sweeps)
{
    assert_ok(shsd_mc_warm_up(mc, sweeps / 10, &error));
    assert_ok(shsd_mc_run(mc, sweeps, &error));
}

/* The mixture is the pure fluid, stretched by 1.3. */
START_TEST(identical_species_are_a_pure_fluid)
{
    model m = {LINEAR, _i ? INFINITY : 1};
    sample s = {.particles = 27, .species = 1, .sides = {{3.6, 3.6, 3.6}}};
    for (int i = 0; i < 27; i++)
        s.at[i] =
            vec_scale(1.2, vec_of(i % 3, floor(i / 3.0) - 3 * floor(i / 9.0), floor(i / 9.0)));
    set_pair(&s, 0, 0, m, 1);
    shsd_mc *pure = opened(&s, 1);
    s.species = 2;
    s.sides = vec_scale(1.3, s.sides);
    for (int i = 0; i < 27; i++) {
        s.at[i] = vec_scale(1.3, s.at[i]);
        s.of[i] = (uint8_t)(i % 2);
        set_pair(&s, i % 2, i / 2 % 2, m, 1.3);
    }
    shsd_mc *mixed = opened(&s, 2);
    ck_assert(!pure->mixture && mixed->mixture);
    run_for(pure, 7000);
    run_for(mixed, 7000);
    shsd_estimate p = shsd_mc_compressibility_factor(pure);
    ck_assert_double_lt(p.error, 0.015 * p.value);
    assert_within_chance(shsd_mc_compressibility_factor(mixed), p.value, p.error);
    shsd_mc_free(mixed);
    shsd_mc_free(pure);
}
END_TEST

/* In a box that is narrower than the molecule, and in an ideal solvent. */
START_TEST(ideal_chains_and_rings_are_gaussian)
{
    enum { M = 12, K = 2 };
    sample s = {.particles = 30, .species = 1, .sides = {{2, 3, 2.5}}};
    set_pair(&s, 0, 0, (model){LINEAR, 0}, 1);
    random_stream stream = random_open(1, RANDOM_TEST, 0, 0);
    scatter(&s, &stream);
    add_chain(&s, 0, M - 1, K, 0);
    if (_i)
        add_bond(&s, M - 1, 0, K, 0);
    shsd_mc *mc = opened(&s, 1);
    run_for(mc, 3000);
    assert_within_chance(mc_gyration_radius_squared(mc), (M * M - 1.0) / (2 * M * K) / (1 + _i), 0);
    assert_within_chance(shsd_mc_compressibility_factor(mc), 1 - (M - 1.0) / s.particles, 0);
    assert_within_chance(shsd_mc_excess_energy(mc), 1.5 * (M - 1) / s.particles, 0);
    if (_i)
        ck_assert(isnan(mc_end_to_end_squared(mc).value));
    else
        assert_within_chance(mc_end_to_end_squared(mc), 3.0 * (M - 1) / K, 0);
    shsd_mc_free(mc);
}
END_TEST

/* A molecule's own virial is on average what makes it count as one particle. Here that is the
 * balance of a bond against a hard core, beside a longer range that sets the unit. */
START_TEST(a_hard_dimer_has_the_pressure_of_one_particle)
{
    sample s = {.particles = 2, .species = 2, .sides = {{50, 50, 50}}, .at = {{{0, 0, 0.9}}}};
    set_pair(&s, 0, 0, (model){LINEAR, INFINITY}, 0.8);
    set_pair(&s, 0, 1, (model){LINEAR, 1}, 1.5);
    set_pair(&s, 1, 1, (model){LINEAR, 1}, 1);
    add_bond(&s, 0, 1, 10, 0.3);
    shsd_mc *mc = opened(&s, 1);
    run_for(mc, 40000);
    shsd_estimate p = shsd_mc_compressibility_factor(mc);
    ck_assert_double_lt(p.error, 0.05);
    assert_within_chance(p, 0.5, 0);
    shsd_mc_free(mc);
}
END_TEST

/* Two particles in the semi-grand ensemble are unlike with a chance that one integral gives. */
START_TEST(free_species_have_their_boltzmann_weights)
{
    sample s = {.particles = 2, .species = 2, .sides = {{2, 2, 2}}};
    set_pair(&s, 0, 0, (model){LINEAR, 0}, 1);
    set_pair(&s, 1, 1, (model){LINEAR, 0}, 1);
    set_pair(&s, 0, 1, (model){LINEAR, 3}, 1);
    shsd_mc *mc = opened(&s, 1);
    assert_ok(mc_free_the_species(mc, (double[]){0, 0.7}, &error));
    run_for(mc, 40000);
    double apart = 1 - 4 * M_PI * (1.0 / 3 - boltzmann_moment(&s.models[0][1], 2, 0, 1)) / 8;
    double unlike = 2 * exp(0.7) * apart;
    assert_within_chance(mc_minority_share(mc), unlike / (1 + exp(1.4) + unlike) / 2, 0);
    shsd_mc_free(mc);
}
END_TEST

/* Only unlike particles interact, and the box is so large that these two never meet. */
START_TEST(an_ideal_result_is_unreliable_if_any_pair_could_interact)
{
    sample s = {.particles = 2, .species = 2, .sides = {{1e3, 1e3, 1e3}}, .of = {0, 1}};
    s.at[1].x = 500;
    set_pair(&s, 0, 0, (model){LINEAR, 0}, 1);
    set_pair(&s, 1, 1, (model){LINEAR, 0}, 1);
    set_pair(&s, 0, 1, (model){LINEAR, _i}, 1);
    shsd_mc *mc = opened(&s, 1);
    run_for(mc, 2000);
    shsd_estimate p = shsd_mc_compressibility_factor(mc);
    ck_assert(p.value == 1 && p.error == 0);
    ck_assert(p.reliable == (_i == 0) && shsd_mc_excess_energy(mc).reliable == (_i == 0));
    shsd_mc_free(mc);
}
END_TEST

START_TEST(what_cannot_be_sampled_is_refused)
{
    sample s = {.particles = 2, .species = 2, .sides = {{3, 3, 3}}, .of = {0, 1}};
    for (int k = 0; k < 3; k++)
        set_pair(&s, k / 2, k > 0, (model){LINEAR, INFINITY}, 1);
    assert_fails(open_sample(&s, 1, NULL, &error), SHSD_BAD_INPUT, "overlap");
    s.walls = true;
    s.at[1].y = 3.1;
    assert_fails(open_sample(&s, 1, NULL, &error), SHSD_BAD_INPUT, "between the walls");
    add_bond(&s, 0, 2, 4, 0);
    assert_fails(open_sample(&s, 1, NULL, &error), SHSD_BAD_INPUT, "must join two");
    s.bonds[0] = (mc_bond){.ends = {0, 1}};
    assert_fails(open_sample(&s, 1, NULL, &error), SHSD_BAD_INPUT, "stiffness above 0");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, one_sweep_measures_what_all_pairs_and_bonds_give, 0, 12);
    tcase_add_loop_test(tests, identical_species_are_a_pure_fluid, 0, 2);
    tcase_add_loop_test(tests, ideal_chains_and_rings_are_gaussian, 0, 2);
    tcase_add_test(tests, a_hard_dimer_has_the_pressure_of_one_particle);
    tcase_add_test(tests, free_species_have_their_boltzmann_weights);
    tcase_add_loop_test(tests, an_ideal_result_is_unreliable_if_any_pair_could_interact, 0, 2);
    tcase_add_test(tests, what_cannot_be_sampled_is_refused);
}
