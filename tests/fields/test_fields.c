/* The fields against direct sums, the profiles, and what a fluid in equilibrium must give. */
#include <stdio.h>

#include "measure/fields.h"
#include "tests/simulations.h"

enum { MOST_VALUES = 3 * 4096 };

typedef struct {
    size_t count;
    double at[MOST_VALUES];
} values;

static const values *field_of(const shsd_simulation *s, const char *name)
{
    static values kept[8];
    static int next;
    values *v = &kept[next++ % LENGTH(kept)];
    size_t shape[4];
    assert_ok(shsd_field(s, name, shape, v->at, &error));
    v->count = shape[0] * shape[1] * shape[2] * shape[3];
    return v;
}

static shsd_options on_grid(shsd_options options, double nx, double ny, double nz)
{
    snprintf(options.measure, OPTION_TEXT, "fields%s", options.slabs ? ",profiles" : "");
    options.field_grid = vec_of(nx, ny, nz);
    return options;
}

/* Over the cells that have a value, which are taken to be independent. */
static shsd_estimate mean_over_cells(const values *v)
{
    double sum = 0, squares = 0, count = 0;
    for (size_t k = 0; k < v->count; k++)
        if (!isnan(v->at[k])) {
            sum += v->at[k];
            squares += v->at[k] * v->at[k];
            count++;
        }
    return (shsd_estimate){.value = sum / count,
                           .error = sqrt((squares - sum * sum / count) / (count - 1) / count)};
}

/* A window with one sample is the present state. */
START_TEST(a_snapshot_equals_the_direct_sums)
{
    enum { NX = 3, NY = 2, NZ = 4, CELLS = NX * NY * NZ };
    shsd_options options = on_grid(random_state((uint64_t)_i, 60), NX, NY, NZ);
    options.fields_every = options.sample_every = 0.15;
    options.boost = vec_of(2, 0, -1);
    shsd_simulation *s = started(options);
    assert_ok(shsd_run(s, 6, &error));
    const world *w = &s->world;
    double number[CELLS] = {0}, energy[CELLS] = {0};
    vec momentum[CELLS] = {0}, side = w->box.side;
    for (const particle *p = w->particles; p < w->particles + w->count; p++) {
        vec r = p->position;
        int cell = (int)(NX * r.x / side.x) +
                   NX * ((int)(NY * r.y / side.y) + NY * (int)(NZ * r.z / side.z));
        number[cell]++;
        momentum[cell] = vec_add(momentum[cell], p->velocity);
        energy[cell] += vec_square(p->velocity);
    }
    assert_ok(shsd_run(s, 2, &error)); /* into the next window, which has not ended */
    const double *n = field_of(s, "density")->at, *u = field_of(s, "velocity")->at;
    const double *kt = field_of(s, "temperature")->at;
    for (int c = 0; c < CELLS; c++) {
        ck_assert_double_eq_tol(n[c], number[c] * CELLS / box_volume(&w->box), 1e-12);
        ck_assert(isnan(u[3 * c]) == (number[c] < 1) && isnan(kt[c]) == (number[c] < 2));
        for (int axis = 0; axis < 3 && number[c] > 0; axis++)
            ck_assert_double_eq_tol(u[3 * c + axis], momentum[c].at[axis] / number[c], 1e-12);
        double thermal = energy[c] - vec_square(momentum[c]) / number[c];
        if (number[c] > 1)
            ck_assert_double_eq_tol(kt[c], thermal / (3 * (number[c] - 1)), 1e-12);
    }
    shsd_free(s);
}
END_TEST

/* Through two merges of the batches, and with a last one that is not full. */
START_TEST(one_row_of_cells_equals_the_profiles)
{
    shsd_options channel = {.phi = 0.5, .chi = 1, .box = vec_of(4, 6, 4), .dt = 0.05, .slabs = 5};
    channel.walls = SURFACE_THERMAL;
    channel.force = vec_of(0.3, -0.2, 0);
    channel.sample_every = 0.1;
    shsd_simulation *s = started(on_grid(channel, 1, 5, 1));
    assert_ok(shsd_run(s, 2 * 53 + 1, &error));
    shsd_results *r = NULL;
    assert_ok(shsd_results_create(s, &r, &error));
    const double *n = field_of(s, "density")->at, *u = field_of(s, "velocity")->at;
    const double *kt = field_of(s, "temperature")->at;
    for (size_t k = 0; k < 5; k++) {
        ck_assert_double_eq_tol(n[k], curve_in(r, "density")[k].value, 1e-12);
        ck_assert_double_eq_tol(u[3 * k], curve_in(r, "velocity_x")[k].value, 1e-12);
        ck_assert_double_eq_tol(u[3 * k + 1], curve_in(r, "velocity_y")[k].value, 1e-12);
        ck_assert_double_eq_tol(kt[k], curve_in(r, "temperature")[k].value, 0.02);
    }
    shsd_results_free(r);
    shsd_free(s);
}
END_TEST

/* With one particle a cell, the energy about the cell's own mean would be a third too low in a
 * snapshot, and about a tenth in these short means. */
START_TEST(the_temperature_of_few_particles_has_no_bias)
{
    static const double windows[] = {0.05, 1, 0};
    shsd_options options = {.phi = M_PI / 6, .chi = 1, .box = vec_of(16, 16, 16), .dt = 0.05};
    options.temperature = 1.5;
    options.boost = vec_of(0, 3, 0);
    options.fields_every = windows[_i];
    shsd_simulation *s = started(on_grid(options, 16, 16, 16));
    assert_ok(shsd_run(s, _i == 0 ? 1 : _i == 1 ? 20 : 80, &error));
    shsd_estimate kt = mean_over_cells(field_of(s, "temperature"));
    assert_measured(kt, 1.5, _i == 0 ? 0.04 : 0.02);
    shsd_free(s);
}
END_TEST

/* Heavy and light particles have one kT. A snapshot of one cell has the box's momentum. */
START_TEST(a_mixture_is_weighted_by_its_masses)
{
    shsd_options options = {.phi = 0.5, .chi = 1, .box = vec_of(12, 12, 12), .dt = 0.05};
    strcpy(options.species, "A:0.25,B:0.75");
    strcpy(options.masses, "A:9,B:0.5");
    options.boost = vec_of(0, 0, 2);
    options.fields_every = 0.05;
    double across = _i ? 9 : 1;
    shsd_simulation *s = started(on_grid(options, across, across, across));
    assert_ok(shsd_run(s, 1, &error));
    shsd_estimate kt = mean_over_cells(field_of(s, "temperature"));
    shsd_estimate share = mean_over_cells(field_of(s, "fraction_A"));
    if (_i) {
        assert_measured(kt, 1, 0.04);
        assert_measured(share, 0.25, 0.02);
    } else {
        ck_assert_double_eq_tol(kt.value, 1, 1e-12);
        ck_assert_double_eq_tol(share.value, 0.25, 0.001);
        ck_assert_double_eq_tol(field_of(s, "velocity")->at[2], 2, 1e-12);
    }
    shsd_free(s);
}
END_TEST

/* The flow changes by 3 across a cell, which would add 0.25 to kT. */
START_TEST(steady_shear_is_not_taken_for_heat)
{
    shsd_options options = {.phi = 0.5, .chi = 1, .box = vec_of(10, 12, 10), .dt = 0.02};
    options.shear_rate = 0.5;
    options.engine = ENGINE_REFERENCE;
    options.fields_every = 0.02;
    shsd_simulation *s = started(on_grid(options, 1, 2, 1));
    assert_ok(shsd_run(s, 1, &error));
    ck_assert_double_eq_tol(mean_over_cells(field_of(s, "temperature")).value, 1, 0.02);
    ck_assert_double_eq_tol(field_of(s, "velocity")->at[0], -1.5, 0.15);
    ck_assert_double_eq_tol(field_of(s, "velocity")->at[3], 1.5, 0.15);
    shsd_free(s);
}
END_TEST

/* Two cells are 0.3 solid and one wholly, with faces on their own; a cylinder fills a quarter of a
 * disc in each of four; and an ideal gas has one density wherever there is room. */
START_TEST(cut_cells_have_their_share_and_the_density_of_the_fluid)
{
    enum { SIDE = 4 };
    shsd_options options = {.phi = 2, .box = vec_of(8, 8, 3), .dt = 0.2};
    strcpy(options.obstacle, "block:1.4,2,0,4.6,4,3\ncylinder:0,6,1.5");
    shsd_simulation *s = started(on_grid(options, SIDE, SIDE, 1));
    assert_ok(shsd_run(s, 1000, &error));
    const double cut = 1 - M_PI * 1.5 * 1.5 / 16;
    const double shares[] = {1, 1, 1, 1, 0.7, 0, 0.7, 1, cut, 1, 1, cut, cut, 1, 1, cut};
    const double *share = field_of(s, "fluid_share")->at, *n = field_of(s, "density")->at;
    const double *kt = field_of(s, "temperature")->at;
    for (int c = 0; c < LENGTH(shares); c++) {
        ck_assert_double_eq_tol(share[c], shares[c], shares[c] == (int)shares[c] ? 1e-15 : 0.003);
        ck_assert(isnan(n[c]) == (shares[c] == 0) && isnan(kt[c]) == (shares[c] == 0));
        if (shares[c] > 0)
            ck_assert_double_eq_tol(n[c] / world_density(&s->world), 1, 0.1);
    }
    shsd_free(s);
}
END_TEST

static bool doubts_errors(const shsd_simulation *s)
{
    shsd_results *r = NULL;
    assert_ok(shsd_results_create(s, &r, &error));
    bool found = false;
    for (size_t k = 0; shsd_results_note(r, k); k++)
        found |= strstr(shsd_results_note(r, k), "errors of the fields") != NULL;
    shsd_results_free(r);
    return found;
}

static double mean_square_score(const shsd_simulation *s, const char *name, const char *errors,
                                double expected)
{
    const values *v = field_of(s, name), *e = field_of(s, errors);
    double squares = 0, variances = 0;
    for (size_t k = 0; k < v->count; k++) {
        squares += pow(v->at[k] - expected, 2);
        variances += pow(e->at[k], 2);
    }
    return squares / variances;
}

/* 216 cells know the ratio to a tenth. */
START_TEST(the_errors_match_the_scatter_or_are_doubted)
{
    shsd_options options = {.phi = 0.5, .chi = 1, .box = vec_of(6, 6, 6), .dt = 0.1};
    shsd_simulation *s = started(on_grid(options, 6, 6, 6));
    assert_ok(shsd_warm_up(s, 100, &error));
    assert_ok(shsd_run(s, 32, &error));
    ck_assert(doubts_errors(s));
    assert_ok(shsd_run(s, 1500, &error));
    ck_assert(!doubts_errors(s));
    double n = world_density(&s->world);
    ck_assert_double_eq_tol(mean_square_score(s, "density", "density_error", n), 1, 0.45);
    ck_assert_double_eq_tol(mean_square_score(s, "velocity", "velocity_error", 0), 1, 0.3);
    ck_assert_double_eq_tol(mean_square_score(s, "temperature", "temperature_error", 1), 1, 0.45);
    shsd_free(s);
}
END_TEST

START_TEST(there_are_no_values_before_the_first_sample)
{
    shsd_options options = on_grid(random_state(1, 60), 2, 2, 2);
    options.fields_every = _i;
    shsd_simulation *s = started(options);
    assert_ok(shsd_run(s, 1, &error));
    ck_assert(isnan(field_of(s, "density")->at[0]));
    ck_assert_double_eq(field_of(s, "fluid_share")->at[0], 1);
    ck_assert_str_eq(shsd_field_name(s, 1), _i ? "velocity" : "density_error");
    ck_assert_ptr_null(shsd_field_name(s, _i ? 4 : 7));
    assert_fails(shsd_field(s, "pressure", NULL, NULL, &error), SHSD_BAD_INPUT, "no field named");
    shsd_free(s);
    s = started(random_state(1, 60));
    ck_assert_ptr_null(shsd_field_name(s, 0));
    assert_fails(shsd_field(s, "density", NULL, NULL, &error), SHSD_BAD_INPUT, "--measure fields");
    shsd_free(s);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_snapshot_equals_the_direct_sums, 0, 6);
    tcase_add_test(tests, one_row_of_cells_equals_the_profiles);
    tcase_add_loop_test(tests, the_temperature_of_few_particles_has_no_bias, 0, 3);
    tcase_add_loop_test(tests, a_mixture_is_weighted_by_its_masses, 0, 2);
    tcase_add_test(tests, steady_shear_is_not_taken_for_heat);
    tcase_add_test(tests, cut_cells_have_their_share_and_the_density_of_the_fluid);
    tcase_add_test(tests, the_errors_match_the_scatter_or_are_doubted);
    tcase_add_loop_test(tests, there_are_no_values_before_the_first_sample, 0, 2);
}
