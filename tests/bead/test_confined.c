/* Beads between walls, among obstacles and in mixtures: what every step must keep, in random
 * worlds, and the equilibrium that they must reach. */
#include <stdio.h>

#include "model/solids.h"
#include "tests/simulations.h"

enum { WORLDS = 18 };

static shsd_options random_world(int number)
{
    static const char *const obstacles[] = {"", "sphere:2,2,2,1.5\nblock:4,3,0,5,7,3",
                                            "cylinder:3,3,1.2"};
    random_stream stream = random_open(2, RANDOM_TEST, 0, (uint64_t)number);
    shsd_options o = {
        .phi = 0.2, .chi = 1, .box = vec_of(7, 7.5, 6), .dt = 0.05, .seed = (uint64_t)number};
    o.bead_radius = 0.5 + 0.4 * random_uniform(&stream);
    o.beads = 1 + random_below(&stream, 12);
    o.bead_surface = (bead_surface_kind)random_below(&stream, 2);
    o.engine = number % 4 ? ENGINE_FAST : ENGINE_REFERENCE;
    o.bead_held = number % 7 == 6;
    o.force = vec_scale(number % 2 ? 0.5 : 0, random_direction(&stream));
    o.bead_force =
        vec_scale(o.bead_held ? 0 : 4 * random_uniform(&stream), random_direction(&stream));
    snprintf(o.obstacle, sizeof o.obstacle, "%s", obstacles[number % 3]);
    if (*o.obstacle)
        o.obstacle_surface = (surface_kind)(1 + random_below(&stream, 3));
    if (number % 6 != 1)
        o.walls = (surface_kind)(1 + random_below(&stream, 3));
    if (number % 5 < 2) {
        snprintf(o.species, sizeof o.species, "A:1,B:1");
        snprintf(o.masses, sizeof o.masses, "A:0.3,B:5");
    }
    return o;
}

static double room_at(const world *w, vec r)
{
    double room = flow_has_walls(&w->flow) ? fmin(r.y, w->box.side.y - r.y) : INFINITY;
    return w->flow.solids ? fmin(room, solids_distance(w->flow.solids, r)) : room;
}

static double deepest_overlap(const world *w)
{
    const bead_set *beads = &w->beads;
    double least = 0;
    for (const particle *b = beads->each; b < beads->each + beads->count; b++)
        least = fmin(least, room_at(w, b->position) - bead_clearance(beads));
    for (const particle *p = w->particles; p < w->particles + w->count; p++) {
        least = fmin(least, room_at(w, p->position));
        for (const particle *b = beads->each; b < beads->each + beads->count; b++)
            least = fmin(least, vec_norm(box_separation(&w->box, p->position, b->position)) -
                                    beads->radius);
    }
    return -least;
}

START_TEST(nothing_overlaps_and_nothing_is_lost)
{
    shsd_simulation *s = started(random_world(_i));
    double deepest = 0;
    for (int step = 0; step < 100; step++) {
        deepest = fmax(deepest, deepest_overlap(&s->world));
        assert_ok(shsd_run(s, 1, &error));
    }
    ck_assert_double_lt(deepest, 1e-11);
    ck_assert_double_lt(fabs(shsd_energy_drift(s)), 1e-11);
    ck_assert_double_lt(shsd_momentum_drift(s), 1e-11);

    const ledger *all = &s->world.received;
    account shares = {0};
    for (size_t k = 0; s->world.flow.solids && k < s->world.flow.solids->count; k++)
        account_merge(&shares, &s->world.flow.solids->received[k]);
    ck_assert_mem_eq(&shares, &all->from[FROM_SOLIDS], sizeof shares);
    ck_assert_double_eq(exact_value(all->from[FROM_THERMOSTAT].energy), 0);
    shsd_free(s);
}
END_TEST

/* Hot walls heat an ideal mixture and its beads, and the beads settle under their force. Seen from
 * where a bead touches the lower wall, its height then has the barometric mean kT / force. The gas
 * is so thin that its pressure adds under 1% to that. */
START_TEST(beads_reach_the_barometric_law)
{
    shsd_options o = {.density = 0.02,
                      .box = vec_of(12, 12, 12),
                      .dt = 0.1,
                      .walls = SURFACE_THERMAL,
                      .lower_wall_temperature = 2,
                      .upper_wall_temperature = 2,
                      .beads = 8,
                      .bead_radius = 0.3,
                      .bead_mass = 3,
                      .bead_force = vec_of(0, -2, 0),
                      .species = "A:1,B:1",
                      .masses = "B:9"};
    shsd_simulation *s = started(o);
    const bead_set *beads = &s->world.beads;
    assert_ok(shsd_warm_up(s, 500, &error));
    enum { SAMPLES = 1500 };
    double height = 0, energy = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
        assert_ok(shsd_warm_up(s, 20, &error));
        for (size_t k = 0; k < beads->count; k++)
            height += (beads->each[k].position.y - bead_clearance(beads)) / (SAMPLES * 8);
        energy += beads_kinetic_energy(beads, vec_of(0, 0, 0)) / (SAMPLES * 8);
    }
    /* About 4,000 independent heights give 1.6%. */
    ck_assert_double_eq_tol(height, 1, 0.08);
    ck_assert_double_eq_tol(energy, 3, 0.2);
    shsd_free(s);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, nothing_overlaps_and_nothing_is_lost, 0, WORLDS);
    tcase_add_test(tests, beads_reach_the_barometric_law);
}
