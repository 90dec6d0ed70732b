/* The event-driven method's bookkeeping, against a twin with no cells, queue or events. */

#include "engine/exact/events/flight.h"
#include "tests/exact/fluids.h"

typedef struct {
    size_t i, j;
    prediction when;
    bool bonded;
    vec shift;
} pair_event;

static void try_images(const world *w, double dt, const flight *flights, size_t i, size_t j,
                       pair_event *first)
{
    enum { IMAGES = 1, ROW = 2 * IMAGES + 1 };
    vec gap = vec_sub(flights[i].origin, flights[j].origin);
    for (int k = 0; k < ROW * ROW * ROW; k++) {
        vec shift;
        uint64_t image = 0;
        for (int axis = 0, digits = k; axis < 3; axis++, digits /= ROW) {
            int images = (int)lround(gap.at[axis] * w->box.fold.at[axis]) + digits % ROW - IMAGES;
            shift.at[axis] = images * w->box.side.at[axis];
            image += image_code(axis, images);
        }
        const collision_law *law = law_between(w, &w->particles[i], &w->particles[j]);
        prediction when = predict_collision(law, &flights[i], &flights[j], shift, image, dt);
        if (when.time < first->when.time)
            *first = (pair_event){i, j, when, .bonded = false};
    }
}

static void try_bonds(const world *w, const flight *flights, pair_event *first)
{
    for (size_t k = 0; k < w->bonds.count; k++) {
        size_t i = w->bonds.each[k].ends[0], j = w->bonds.each[k].ends[1];
        vec shift =
            bond_image(&w->bonds.each[k], &w->box, &w->particles[i], &w->particles[j]).offset;
        prediction when = predict_bond(&w->bonds, k, &flights[i], &flights[j], shift);
        if (when.time < first->when.time)
            *first = (pair_event){i, j, when, true, shift};
    }
}

static int plain_step(world *w, double dt)
{
    flight flights[64];
    step_draws draws = draws_for_step(w);
    for (size_t i = 0; i < w->count; i++)
        flights[i] = flight_begin(w, &w->particles[i], &draws);
    int collisions = 0;
    for (;; collisions++) {
        pair_event first = {.when.time = dt};
        for (size_t i = 0; i < w->count; i++)
            for (size_t j = 0; j < i; j++)
                try_images(w, dt, flights, i, j, &first);
        try_bonds(w, flights, &first);
        if (first.when.time == dt)
            break;
        encounter two = {
            {&flights[first.i], &flights[first.j]},
            {species_of(w, &w->particles[first.i]), species_of(w, &w->particles[first.j])},
            first.bonded,
            first.shift};
        collide_flights(w, dt, &two, first.when, &draws);
    }
    for (size_t i = 0; i < w->count; i++)
        flight_end(w, dt, &flights[i], &w->particles[i]);
    return collisions;
}

/* One step at a time from the same state, before chaos can magnify the rounding. */
static void compare_with_twin(const shsd_options *options, int wanted_collisions)
{
    shsd_simulation *s = started_by(&exact_by_events, *options);
    assert_ok(shsd_warm_up(s, 20, &error));
    for (int collisions = 0; collisions < wanted_collisions;) {
        particle copies[64];
        world twin = s->world;
        twin.particles = memcpy(copies, twin.particles, twin.count * sizeof *copies);
        collisions += plain_step(&twin, shsd_time_step(s));
        assert_ok(shsd_warm_up(s, 1, &error));
        for (size_t i = 0; i < twin.count; i++) {
            const particle *p = &s->world.particles[i];
            assert_near(box_unwrapped(&twin.box, p), box_unwrapped(&twin.box, &copies[i]), 1e-7);
            assert_near(p->velocity, copies[i].velocity, 1e-7);
        }
    }
    shsd_free(s);
}

START_TEST(every_event_is_found_in_order)
{
    potential table;
    shsd_options options = fluid_numbered(_i, &table);
    double side = 3 * fmax(1, table.range);
    options.box = vec_of(side, side, 1.4 * side);
    options.phi = 0;
    options.density = (_i >= SOFT_FLUIDS ? 22 : 30) / (1.4 * side * side * side);
    options.boost = vec_of(0, 7 * (_i % 2), 0);
    options.dt = 0.3;
    compare_with_twin(&options, 150);
    potential_close(&table);
}

START_TEST(so_it_is_in_mixtures_and_chains)
{
    shsd_options options = mixture_numbered(_i);
    options.box = *options.pair_range ? vec_of(4.5, 4.5, 5) : vec_of(3, 3, 4.2);
    options.phi = 0;
    options.density = 20 / (options.box.x * options.box.y * options.box.z);
    options.boost = vec_of(0, 7 * (_i % 2), 0);
    options.dt = _i == 1 ? 0.05 : 0.3; /* the twin looks no further than the next image */
    compare_with_twin(&options, 80);
}

START_TEST(boxes_of_one_or_two_cells_miss_nothing)
{
    shsd_options options = {.chi = 1, .engine = ENGINE_EXACT, .dt = 0.4, .box = vec_of(3, 3, 3)};
    options.density = _i / 27.0;
    compare_with_twin(&options, 100);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_event_is_found_in_order, 0, FLUIDS);
    tcase_add_loop_test(tests, so_it_is_in_mixtures_and_chains, 0, MIXTURES);
    tcase_add_loop_test(tests, boxes_of_one_or_two_cells_miss_nothing, 2, 6);
}
