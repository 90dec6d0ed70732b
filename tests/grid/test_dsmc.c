/* The grid engine against closed forms, a plain sort, and the particles' own bookkeeping. */
#include "engine/grid/cells.h"
#include "measure/observers.h"
#include "tests/simulations.h"

static shsd_simulation *create(shsd_options options)
{
    options.engine = ENGINE_GRID;
    return started(options);
}

static uint64_t plain_cell(const world *w, vec position, vec shift)
{
    uint64_t cell = 0;
    for (int axis = 0; axis < 3; axis++) {
        double side = w->box.side.at[axis], across = floor(side);
        double at = fmod(floor(position.at[axis] / side * across + shift.at[axis]), across);
        cell = cell * (uint64_t)across + (uint64_t)at;
    }
    return cell;
}

/* From crowded cells to 1e18 empty ones, which take no memory. */
START_TEST(the_sort_orders_by_cell_and_id)
{
    double side = (double[]){3, 7.9, 60.5, 1e6}[_i];
    shsd_simulation *s = create(
        (shsd_options){.density = 900 / pow(side, 3), .chi = 1, .box = vec_of(side, side, side)});
    assert_ok(shsd_run(s, 1, &error));
    const world *w = &s->world;
    dsmc_cells cells;
    assert_ok(dsmc_cells_open(&cells, w, &error));
    cells.shift = vec_of(0.3, 0.99, 0);
    for (uint32_t i = 0; i < w->count; i++)
        dsmc_cells_enter(&cells, &w->particles[i], i);
    dsmc_cells_sort(&cells, w->count);
    for (const occupant *o = cells.occupants; o < cells.occupants + w->count; o++) {
        const particle *p = &w->particles[o->index];
        ck_assert_uint_eq(o->cell, plain_cell(w, p->position, cells.shift));
        if (o > cells.occupants)
            ck_assert(o[-1].cell < o->cell ||
                      (o[-1].cell == o->cell && w->particles[o[-1].index].id < p->id));
    }
    dsmc_cells_close(&cells);
    shsd_free(s);
}
END_TEST

static const shsd_options gases[] = {
    {.phi = 1, .chi = 1, .particles = 300},
    {.phi = 0.1, .chi = 2, .particles = 300, .grid_shift = true, .temperature = 3},
    {.phi = 6, .chi = 0.2, .box = {{3, 3.9, 4.5}}, .boost = {{40, 0, -3}}},
    {.phi = 0.5, .chi = 1, .particles = 300, .kernel = KERNEL_MAXWELL, .temperature = 3},
    {.phi = 0.5, .chi = 1, .particles = 300, .maxwell_chi = 1, .rule = RULE_HARD_SPHERE},
    {.phi = 0.5, .chi = 1, .particles = 300, .walls = SURFACE_SPECULAR},
    {.phi = 0.3, .chi = 2, .particles = 300, .displacement = true, .grid_shift = true},
    {.phi = 0.01, .chi = 100, .particles = 100, .displacement = true}};
enum { IDEAL_GASES = 6 };

static void assert_agrees(const observer *o, size_t column, double exact, double resolution)
{
    shsd_estimate measured = series_estimate(o->series, column);
    ck_assert_double_lt(5 * measured.error, resolution * exact);
    ck_assert_double_eq_tol(measured.value, exact, 5 * measured.error);
}

/* At any step. A bound on the speeds that was not true would lower the rate. */
START_TEST(an_ideal_gas_collides_at_chi_times_the_boltzmann_rate)
{
    shsd_options gas = gases[_i];
    gas.dt = 0.2;
    shsd_simulation *s = create(gas);
    assert_ok(shsd_run(s, 4096, &error));
    double partners = (double)s->world.count - 1;
    double speed = sqrt(s->world.temperature) * (1 + 1 / (12 * partners)); /* at fixed energy */
    double chi = gas.maxwell_chi + gas.chi * (gas.kernel == KERNEL_MAXWELL ? 1 : speed);
    double rate = 4 * sqrt(M_PI) * chi * partners / box_volume(&s->world.box);
    assert_agrees(&s->observers[0], COLUMN_COLLISION_RATE, rate, 0.03);
    assert_agrees(&s->observers[0], COLUMN_PRESSURE, 1, 0.03);
    shsd_free(s);
}
END_TEST

START_TEST(the_order_of_storage_does_not_matter)
{
    shsd_simulation *one = create(gases[_i]), *other = create(gases[_i]);
    for (int round = 0; round < 7; round++) {
        shuffle_particles(&other->world);
        assert_ok(shsd_run(one, 5, &error));
        assert_ok(shsd_warm_up(other, 5, &error));
    }
    ck_assert_uint_eq(shsd_state_hash(one), shsd_state_hash(other));
    shsd_free(one);
    shsd_free(other);
}
END_TEST

/* The sum of v_a r_b, after a free flight of `time`. */
static double moment(const world *w, int a, int b, double time)
{
    double sum = 0;
    for (const particle *p = w->particles; p < w->particles + w->count; p++)
        sum += p->velocity.at[a] * (box_unwrapped(&w->box, p).at[b] + time * p->velocity.at[b]);
    return sum;
}

/* Away from the faces of the box, the collisional flux is the jump in that sum. */
START_TEST(the_pressure_tensor_counts_the_displacements)
{
    for (int k = 0; k < 9; k++) {
        shsd_simulation *s = create((shsd_options){.density = 1e-3,
                                                   .chi = 9,
                                                   .box = vec_of(40, 40, 40),
                                                   .dt = 0.1,
                                                   .displacement = true,
                                                   .measure = "pressure-tensor"});
        world *w = &s->world;
        for (particle *p = w->particles; p < w->particles + w->count; p++)
            p->position = vec_add(vec_of(20, 20, 20), vec_scale(0.05, p->position));
        double before = moment(w, k / 3, k % 3, shsd_time_step(s));
        assert_ok(shsd_run(s, 1, &error));
        double jump =
            (moment(w, k / 3, k % 3, 0) - before) / ((double)w->count * shsd_time_step(s));
        const double *tensor = s->observers[1].row + COLUMN_COLLISIONAL_TENSOR;
        ck_assert_double_gt(fabs(jump), 1e-4);
        ck_assert_double_eq_tol(tensor[k], jump, 1e-10);
        ck_assert_double_eq_tol(s->observers[0].row[COLUMN_PRESSURE],
                                1 + (tensor[0] + tensor[4] + tensor[8]) / 3, 1e-10);
        shsd_free(s);
    }
}
END_TEST

/* p = 1 + 4 phi chi^(3/2), that of spheres of diameter sqrt(chi), if they are small beside a cell
 * and the step is short. The error bar here is several times what is left of either effect. */
START_TEST(displacement_gives_the_second_virial_coefficient)
{
    shsd_simulation *s = create((shsd_options){
        .phi = 20, .chi = 0.01, .box = vec_of(3, 3, 3), .dt = 0.005, .displacement = true});
    assert_ok(shsd_run(s, 8192, &error));
    assert_agrees(&s->observers[0], COLUMN_PRESSURE, 1.08, 0.01);
    shsd_free(s);
}
END_TEST

START_TEST(what_it_cannot_do_is_refused)
{
    static const struct {
        shsd_options options;
        const char *words;
    } requests[] = {
        {{.engine = ENGINE_GRID, .kernel = KERNEL_SHSD}, "--kernel traditional or maxwell"},
        {{.engine = ENGINE_GRID, .kernel = KERNEL_APPROACHING}, "--kernel traditional or maxwell"},
        {{.engine = ENGINE_GRID, .potential = "quadratic"}, "no pair potential"},
        {{.engine = ENGINE_GRID, .chi = INFINITY}, "--engine exact takes any"},
        {{.engine = ENGINE_GRID, .displacement = true, .maxwell_chi = 1}, "--displacement needs"},
        {{.engine = ENGINE_GRID, .displacement = true, .measure = "profiles"}, "would miss"},
        {{.engine = ENGINE_GRID, .displacement = true, .walls = SURFACE_THERMAL}, "periodic box"},
        {{.engine = ENGINE_GRID, .grid_shift = true, .walls = SURFACE_THERMAL}, "cut the cells"},
        {{.displacement = true}, "--displacement goes with --engine grid"},
        {{.engine = ENGINE_EXACT, .grid_shift = true}, "--grid-shift goes with --engine grid"}};
    for (int k = 0; k < LENGTH(requests); k++) {
        shsd_options options = requests[k].options;
        options.phi = 1;
        options.particles = 100;
        shsd_simulation *s = NULL;
        assert_fails(shsd_create(&options, &s, &error), SHSD_BAD_INPUT, requests[k].words);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_sort_orders_by_cell_and_id, 0, 4);
    tcase_add_loop_test(tests, an_ideal_gas_collides_at_chi_times_the_boltzmann_rate, 0,
                        IDEAL_GASES);
    tcase_add_loop_test(tests, the_order_of_storage_does_not_matter, 0, LENGTH(gases));
    tcase_add_test(tests, the_pressure_tensor_counts_the_displacements);
    tcase_add_test(tests, displacement_gives_the_second_virial_coefficient);
    tcase_add_test(tests, what_it_cannot_do_is_refused);
}
