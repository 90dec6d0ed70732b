/* Bonds and masses in the fast engine. */
#include "engine/fast/bond_lists.h"
#include "engine/fast/fast.h"
#include "tests/engine/complex_fluids.h"

static vec normal_vec(random_stream *stream)
{
    double x = random_normal(stream), y = random_normal(stream);
    return vec_of(x, y, random_normal(stream));
}

static double rises_in(const bond_type *type, vec separation, vec relative, double time)
{
    enum { SLICES = 2000 };
    double sum = 0, before = bond_energy(type, vec_norm(separation));
    for (int k = 1; k <= SLICES; k++) {
        double u = bond_energy(
            type, vec_norm(vec_add(separation, vec_scale(time * k / SLICES, relative))));
        sum += fmax(0, u - before);
        before = u;
    }
    return sum;
}

START_TEST(the_time_of_a_rise_is_that_of_a_sum_over_slices)
{
    random_stream stream = random_open((uint64_t)_i, RANDOM_TEST, 0, 0);
    size_t compressed = 0;
    for (int k = 0; k < 200; k++) {
        const bond_type type = {pow(100, random_uniform(&stream)), _i};
        vec start = vec_scale(0.6, normal_vec(&stream)), relative = normal_vec(&stream);
        double energy = random_exponential(&stream);
        double time = bond_time_to_rise(&type, start, relative, energy);
        vec end = vec_add(start, vec_scale(time, relative));
        ck_assert_double_eq_tol(rises_in(&type, start, relative, time), energy, 1e-3);
        ck_assert_double_gt(bond_rate(&type, end, relative), 0);
        ck_assert_double_ge(bond_most_rise(&type, end, relative, time) * (1 + 1e-12),
                            fmax(energy, time * bond_rate(&type, end, relative)));
        compressed += vec_norm(end) < type.length;
    }
    ck_assert(_i ? compressed > 20 && compressed < 180 : compressed == 0);
}
END_TEST

/* Its largest molecules have particles with more bonds than a palette has bits. */
START_TEST(every_bond_is_listed_once_and_a_colour_shares_no_particle)
{
    shsd_simulation *s = started(random_state(_i, 500));
    world *w = &s->world;
    give_bonds(w, 2 + 20 * (uint32_t)_i);
    for (size_t k = 0; _i > 1 && k < 90; k++)
        w->bonds.each[200 + k].ends[0] = k % 2;
    assert_ok(bonds_index(&w->bonds, &error));
    shuffle_particles(w);
    bond_lists lists;
    assert_ok(bond_lists_open(&lists, w, &error));
    assert_ok(bond_lists_make(&lists, w, &error));
    size_t *last = calloc(w->count, sizeof *last), *times = calloc(w->bonds.count, sizeof *times);
    size_t wrong = 0;
    for (size_t colour = 0; colour < lists.colour_count; colour++)
        for (size_t k = lists.first[colour]; k < lists.first[colour + 1]; k++) {
            wrong += times[lists.local[k].number]++;
            for (int end = 0; end < 2; end++) {
                uint32_t id = w->particles[lists.local[k].index[end]].id;
                wrong += id != w->bonds.each[lists.local[k].number].ends[end] || last[id] > colour;
                last[id] = colour + 1;
            }
        }
    ck_assert_uint_eq(wrong, 0);
    ck_assert_uint_eq(lists.first[lists.colour_count], w->bonds.count);
    ck_assert(_i < 2 || lists.colour_count > 45);
    free(last);
    free(times);
    bond_lists_close(&lists);
    shsd_free(s);
}
END_TEST

/* Ideal chains of `length` monomers that start collapsed, and collide by their bonds alone. */
static shsd_simulation *ideal_chains(shsd_options options, uint32_t length, bond_type type)
{
    options.chi = 0;
    options.seed = 1;
    shsd_simulation *s = started(options);
    world *w = &s->world;
    w->bonds = (bond_set){0, 1, calloc(w->count, sizeof(bond)), .types = {type}};
    for (uint32_t id = 0; id < w->count; id++)
        if (id % length) {
            w->bonds.each[w->bonds.count++] = (bond){.ends = {id - 1, id}};
            w->particles[id].position = w->particles[id - 1].position;
        }
    assert_ok(bonds_index(&w->bonds, &error));
    reopen_engine(s);
    return s;
}

static void count_events(void *count, const collision *events, size_t number)
{
    (void)events;
    *(double *)count += (double)number;
}

/* Each bond reaches more than once round the box. Between walls the four frozen flights add up the
 * rate at the end of each. */
START_TEST(a_long_bond_turns_its_ends_as_often_as_its_energy_rises)
{
    const double dt = 0.1, stiffness = 0.5, r = 13.5;
    shsd_simulation *s = ideal_chains((shsd_options){.density = 20,
                                                     .box = vec_of(10, 10, 10),
                                                     .dt = dt,
                                                     .walls = _i ? SURFACE_SPECULAR : SURFACE_NONE},
                                      2, (bond_type){stiffness, 0});
    world *w = &s->world;
    for (particle *p = w->particles; p < w->particles + w->count; p += 2) {
        p[0].velocity = vec_of(-1, 0, 0);
        p[1].velocity = vec_of(1, 0, 0);
        p[1].position.x += r;
        box_wrap(&w->box, p + 1);
    }
    double seen = 0, bonds = (double)w->bonds.count;
    const collision_sink sink = {.receive = count_events, .context = &seen};
    assert_ok(stepper_step(&s->engine, w, dt, &sink, &error));
    double chance = 1 - exp(-stiffness * 2 * dt * (r + (_i ? 1.25 : 1) * dt));
    ck_assert_double_eq_tol(seen / bonds, chance, 5 * sqrt(chance * (1 - chance) / bonds));
    shsd_free(s);
}
END_TEST

/* A chain's own collisions conserve its energy, which changes no position's law. Each bond is an
 * independent normal vector, or has the weight r^2 exp(-u). */
START_TEST(the_bonds_of_ideal_chains_have_their_exact_length)
{
    enum { SAMPLES = 40 };
    const bond_type type = {_i ? 25 : 4, _i};
    shsd_simulation *s = ideal_chains(
        (shsd_options){.density = 1, .particles = 2000, .maxwell_chi = 0.1, .dt = 0.1}, 10, type);
    const world *w = &s->world;
    assert_ok(shsd_warm_up(s, 100, &error));
    particle *by_id = particles_create(w->count);
    double sum = 0, squares = 0;
    for (int k = 0; k < SAMPLES; k++) {
        assert_ok(shsd_warm_up(s, 30, &error));
        assert_ok(world_fetch(w, 0, w->count, by_id, &error));
        double mean = 0;
        for (const bond *b = w->bonds.each; b < w->bonds.each + w->bonds.count; b++)
            mean +=
                vec_square(bond_separation(b, &w->box, by_id + b->ends[0], by_id + b->ends[1])) /
                (double)w->bonds.count;
        sum += mean;
        squares += mean * mean;
    }
    shsd_estimate found = {.value = sum / SAMPLES};
    found.error = sqrt((squares / SAMPLES - found.value * found.value) / (SAMPLES - 1));
    const double v = 1 / type.stiffness;
    assert_measured(found, _i ? (1 + 6 * v + 3 * v * v) / (1 + v) : 3 * v, 0.004);
    free(by_id);
    shsd_free(s);
}
END_TEST

/* In blocks, with every kind of sweep: timed, frozen between walls or under a force, and sheared.
 */
static shsd_simulation *complex_fluid(int which, simd_kind simd, uint64_t threads)
{
    double side = 1.01 * fast_shortest_cut_side(1, 1);
    shsd_simulation *s =
        started((shsd_options){.density = 1,
                               .chi = 1,
                               .dt = 0.05,
                               .seed = 1,
                               .box = vec_of(side, side, side),
                               .walls = which == 2 ? SURFACE_SPECULAR : SURFACE_NONE,
                               .force = vec_of(which == 3, 0, 0),
                               .simd = simd,
                               .threads = threads});
    give_species(&s->world, which == 1 ? 100 : 4, which % 3);
    give_bonds(&s->world, which == 1 ? 1 << 20 : 12);
    if (which == 4)
        give_shear(&s->world, 0.3);
    reopen_engine(s);
    return s;
}

START_TEST(threads_instruction_sets_and_the_order_in_memory_change_nothing)
{
    shsd_simulation *plain = complex_fluid(_i, SIMD_NONE, 1),
                    *other = complex_fluid(_i, SIMD_AUTO, 2);
    for (int k = 0; k < 3; k++) {
        assert_ok(shsd_run(plain, 1, &error));
        assert_ok(shsd_run(other, 1, &error));
        if (k == 1)
            shuffle_particles(&other->world);
    }
    ck_assert_uint_eq(shsd_state_hash(other), shsd_state_hash(plain));
    ck_assert_mem_eq(other->observers->tallies, plain->observers->tallies,
                     plain->observers->tally_count * sizeof(exact_sum));
    shsd_free(plain);
    shsd_free(other);
}
END_TEST

typedef struct {
    vec momentum, centre; /* the sums of m v and of m x */
    double energy;
} totals;

static totals totals_of(const world *w)
{
    totals t = {0};
    for (const particle *p = w->particles; p < w->particles + w->count; p++) {
        t.momentum = vec_add(t.momentum, vec_scale(mass_of(w, p), p->velocity));
        t.centre = vec_add(t.centre, vec_scale(mass_of(w, p), box_unwrapped(&w->box, p)));
        t.energy += mass_of(w, p) * vec_square(p->velocity) / 2;
    }
    return t;
}

START_TEST(energy_momentum_and_the_flight_of_the_centre_of_mass_are_kept)
{
    shsd_simulation *s = complex_fluid(_i, SIMD_AUTO, 1);
    totals before = totals_of(&s->world);
    assert_ok(shsd_warm_up(s, 2, &error));
    totals after = totals_of(&s->world);
    vec flown = vec_add(before.centre, vec_scale(2 * shsd_time_step(s), before.momentum));
    ck_assert_double_eq_tol(after.energy, before.energy, 1e-8);
    ck_assert_double_lt(vec_norm(vec_sub(after.momentum, before.momentum)), 1e-9);
    ck_assert_double_lt(vec_norm(vec_sub(after.centre, flown)), 1e-7);
    shsd_free(s);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_time_of_a_rise_is_that_of_a_sum_over_slices, 0, 3);
    tcase_add_loop_test(tests, every_bond_is_listed_once_and_a_colour_shares_no_particle, 0, 4);
    tcase_add_loop_test(tests, a_long_bond_turns_its_ends_as_often_as_its_energy_rises, 0, 2);
    tcase_add_loop_test(tests, the_bonds_of_ideal_chains_have_their_exact_length, 0, 2);
    tcase_add_loop_test(tests, threads_instruction_sets_and_the_order_in_memory_change_nothing, 0,
                        5);
    tcase_add_loop_test(tests, energy_momentum_and_the_flight_of_the_centre_of_mass_are_kept, 0, 2);
}
