/* The event-driven method's bookkeeping, against a twin with no cells, queue or events. */

#include "engine/exact/events/flight.h"
#include "tests/exact/fluids.h"

typedef struct {
    size_t i, j;
    prediction when;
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
        prediction when = predict_collision(&w->law, &flights[i], &flights[j], shift, image, dt);
        if (when.time < first->when.time)
            *first = (pair_event){i, j, when};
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
        if (first.when.time == dt)
            break;
        collide_flights(w, dt, &flights[first.i], &flights[first.j], first.when, &draws);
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

START_TEST(boxes_of_one_or_two_cells_miss_nothing)
{
    shsd_options options = {.chi = 1, .engine = ENGINE_EXACT, .dt = 0.4, .box = vec_of(3, 3, 3)};
    options.density = _i / 27.0;
    compare_with_twin(&options, 100);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_event_is_found_in_order, 0, FLUIDS);
    tcase_add_loop_test(tests, boxes_of_one_or_two_cells_miss_nothing, 2, 6);
}
