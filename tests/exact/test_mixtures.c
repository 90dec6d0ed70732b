/* Mixtures and chains in the exact and reference engines. */
#include "engine/exact/trials/interval.h"
#include "tests/exact/fluids.h"

static const engine_type *const methods[] = {&exact_by_trials, &exact_by_events, &reference_engine};

static shsd_simulation *started_with(int method, shsd_options options)
{
    if (methods[method] == &reference_engine)
        options.dt = 0.02;
    return started_by(methods[method], options);
}

static void assert_no_overlaps(const world *w)
{
    double least = INFINITY;
    for (const particle *a = w->particles; a < w->particles + w->count; a++)
        for (const particle *b = w->particles; b < a; b++)
            least = fmin(least, vec_norm(box_separation(&w->box, a->position, b->position)) -
                                    law_between(w, a, b)->range);
    ck_assert_double_gt(least, -1e-10);
}

START_TEST(energy_and_momentum_are_kept_and_the_order_does_not_matter)
{
    int number = _i % MIXTURES, method = number < SOFT_MIXTURES ? _i / MIXTURES : 1;
    shsd_options options = mixture_numbered(number);
    options.particles = 120;
    options.boost = vec_of(3, 0, -40);
    shsd_simulation *first = started_with(method, options), *second = started_with(method, options);
    for (int step = 0; step < 6; step++) {
        shuffle_particles(&second->world);
        assert_ok(shsd_run(first, 1, &error));
        assert_ok(shsd_run(second, 1, &error));
        if (number >= SOFT_MIXTURES)
            assert_no_overlaps(&first->world);
    }
    const world *w = &first->world;
    ck_assert_uint_eq(shsd_state_hash(first), shsd_state_hash(second));
    ck_assert_double_lt(fabs(shsd_energy_drift(first)), 1e-12);
    assert_near(vec_scale(1 / world_mass(w), world_momentum(w)), options.boost, 1e-12);
    shsd_free(first);
    shsd_free(second);
}

/* The mean of r^2 with the weight r^2 exp(-u). */
static double mean_square_length(const bond_type *type, double core)
{
    double weights = 0, sum = 0;
    for (int k = 0; k < 20000; k++) {
        double r = core + (k + 0.5) * 1e-3, weight = r * r * exp(-bond_energy(type, r));
        weights += weight;
        sum += weight * r * r;
    }
    return sum / weights;
}

/* Dimers that feel each other only by Maxwell collisions, which change no distribution of
 * positions. The softest are longer than half the box. */
START_TEST(bonds_have_their_gibbs_distribution)
{
    enum { DIMERS = 12, BLOCKS = 20 };
    const bond_type type = (bond_type[]){{0.5, 0}, {6, 1}}[_i % 2];
    shsd_options options = {.kernel = KERNEL_MAXWELL,
                            .chi = 0.3,
                            .box = vec_of(3, 3, 3),
                            .density = 2 * DIMERS / 27.0,
                            .masses = "B:5",
                            .chains = DIMERS,
                            .chain_sequence = "AB",
                            .bond_stiffness = type.stiffness,
                            .bond_length = type.length,
                            .temperature = 3};
    shsd_simulation *s = started_with(_i / 2, options);
    const world *w = &s->world;
    uint64_t steps = (uint64_t)ceil(0.5 / shsd_time_step(s));
    double sum = 0, squares = 0;
    for (int block = -1; block < BLOCKS; block++) {
        double mean = 0;
        for (int frame = 0; frame < 40; frame++) {
            particle p[2 * DIMERS];
            assert_ok(shsd_warm_up(s, steps, &error));
            assert_ok(world_fetch(w, 0, w->count, p, &error));
            for (size_t k = 0; k < w->count; k += 2)
                mean += vec_square(vec_sub(box_unwrapped(&w->box, p + k),
                                           box_unwrapped(&w->box, p + k + 1))) /
                        (40 * DIMERS);
        }
        sum += block < 0 ? 0 : mean / BLOCKS;
        squares += block < 0 ? 0 : mean * mean / BLOCKS;
    }
    shsd_estimate square = {.value = sum, .error = sqrt((squares - sum * sum) / (BLOCKS - 1))};
    assert_measured(square, mean_square_length(&type, 0), 0.03 * sum);
    shsd_free(s);
}

START_TEST(trials_agree_with_events)
{
    shsd_options options = mixture_numbered(_i);
    options.particles = 100;
    options.chains *= 5;
    shsd_results *trials = results_by(&exact_by_trials, options, 200, 1000);
    shsd_results *events = results_by(&exact_by_events, options, 200, 1000);
    for (int k = 0; k < 2; k++) {
        const char *name = k ? "collision_rate" : "compressibility_factor";
        shsd_estimate standard = number_in(events, name);
        assert_alike(number_in(trials, name), standard, 0.05 * standard.value);
    }
    shsd_results_free(trials);
    shsd_results_free(events);
}

/* A few light particles must not set the pace of all, nor a few wide or strong ones the list. */
START_TEST(a_rare_species_costs_little)
{
    shsd_options options = {.phi = 0.5, .chi = 1, .particles = 500};
    double costs[2];
    for (int mixed = 0; mixed < 2; mixed++) {
        shsd_simulation *s = started_by(&exact_by_trials, options);
        assert_ok(shsd_run(s, 1, &error));
        const interval *t = s->engine.self;
        costs[mixed] = (double)t->list.size * t->plan.band;
        shsd_free(s);
        assert_ok(shsd_options_set(&options, "species", "A:0.996,B:0.004", &error));
        assert_ok(shsd_options_set(&options,
                                   (const char *[]){"masses", "pair-chi", "pair-range"}[_i],
                                   (const char *[]){"B:0.01", "A-B:30", "A-B:2"}[_i], &error));
    }
    ck_assert_double_lt(costs[1], 3 * costs[0]);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, energy_and_momentum_are_kept_and_the_order_does_not_matter, 0,
                        2 * MIXTURES + SOFT_MIXTURES);
    tcase_add_loop_test(tests, bonds_have_their_gibbs_distribution, 0, 6);
    tcase_add_loop_test(tests, trials_agree_with_events, 0, SOFT_MIXTURES);
    tcase_add_loop_test(tests, a_rare_species_costs_little, 0, 3);
}
