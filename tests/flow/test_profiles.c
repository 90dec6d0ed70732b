/* The profiles, against cases with a known answer and against what the walls feel. */
#include "tests/simulations.h"

static double flux_in(const observer *o, int slab, int k)
{
    return exact_value(o->tallies[slab * MOMENTS + MOMENT_COLLISIONAL + k]);
}

START_TEST(a_collision_is_spread_along_its_line)
{
    shsd_simulation *s = started((shsd_options){
        .phi = 0.1, .chi = 1, .box = {{4, 4, 4}}, .measure = "profiles", .slabs = 8});
    observer *o = simulation_observer(s, &profiles_observer);
    const collision events[] = {
        {vec_of(1, 1.4, 1), vec_of(0, -0.7, 0), vec_of(1, -2, 3), .energy = 5},
        {vec_of(1, 0.25, 1), vec_of(0, 0.375, 0), vec_of(1, -2, 3), .energy = 5},
        {vec_of(1, 3.2, 1), vec_of(0.5, 0, 0), vec_of(1, -2, 3), .energy = 5}};
    o->plan.type->collisions(o, events, LENGTH(events));
    const double stretch[] = {0.25, 0, -0.1, -0.5, -0.1, 0, 0, 0.125}, gain[] = {1, -2, 3, 5};
    for (int slab = 0; slab < 8; slab++)
        for (int k = 0; k < FLUXES; k++)
            ck_assert_double_eq_tol(flux_in(o, slab, k), stretch[slab] * gain[k], 1e-14);
    shsd_free(s);
}
END_TEST

/* The collisions are the same in a moving frame, so only the velocity may differ. */
START_TEST(a_boost_changes_only_the_velocity)
{
    double moments[2][MOMENTS] = {{0}}, fields[2][FIELDS];
    const vec boost = {{3, -2, 1}}, impulse = {{0.3, 0.5, -0.2}};
    for (int moving = 0; moving < 2; moving++) {
        random_stream stream = random_open(3, RANDOM_TEST, 0, 0);
        double *m = moments[moving];
        for (int i = 0; i < 7; i++) {
            vec v = vec_add(vec_scale(i, random_direction(&stream)), vec_scale(moving, boost));
            m[MOMENT_NUMBER]++;
            m[MOMENT_ENERGY] += vec_square(v) / 2;
            m[MOMENT_KINETIC + HEAT] += vec_square(v) / 2 * v.y;
            m[MOMENT_COLLISIONAL + HEAT] += vec_dot(impulse, v);
            for (int axis = 0; axis < 3; axis++) {
                m[MOMENT_MOMENTUM + axis] += v.at[axis];
                m[MOMENT_KINETIC + axis] += v.at[axis] * v.y;
                m[MOMENT_COLLISIONAL + axis] += impulse.at[axis];
            }
        }
        slab_fields(&(species_set){0}, m, fields[moving]);
    }
    for (int axis = 0; axis < 3; axis++)
        fields[1][FIELD_VELOCITY + axis] -= boost.at[axis];
    for (int field = 0; field < FIELDS; field++)
        ck_assert_double_eq_tol(fields[0][field], fields[1][field], 1e-11);
}
END_TEST

/* With no collisions a step of any length is exact. */
START_TEST(an_ideal_gas_under_gravity_is_barometric)
{
    shsd_results *r = results_of((shsd_options){.density = 1,
                                                .box = {{10, 4, 10}},
                                                .walls = SURFACE_THERMAL,
                                                .lower_wall_temperature = 2,
                                                .upper_wall_temperature = 2,
                                                .force = {{0, -1, 0}},
                                                .dt = 3,
                                                .measure = "profiles",
                                                .slabs = 4},
                                 100, 3000);
    for (int slab = 0; slab < 4; slab++) {
        double n = 4 * (exp(-slab / 2.0) - exp(-(slab + 1) / 2.0)) / (1 - exp(-2));
        assert_measured(curve_in(r, "density")[slab], n, 0.005);
        assert_measured(curve_in(r, "temperature")[slab], 2, 0.01);
    }
    assert_measured(number_in(r, "lower_wall_stress_y"), -4 / (1 - exp(-2)), 0.02);
    shsd_results_free(r);
}
END_TEST

static void assert_equal_fluxes(shsd_estimate one, shsd_estimate other, double sign)
{
    one.error = hypot(one.error, other.error);
    assert_measured(one, sign * other.value, 0.02 * fabs(other.value));
}

/* In a steady state the same flux passes through every plane, layers or no layers. The step is
 * long, so that a kinetic flux that was seen at the wrong moment would show; too long for one list
 * of pairs, too. */
START_TEST(what_enters_at_one_wall_crosses_every_slab)
{
    shsd_options o = {.phi = 0.5,
                      .chi = 1,
                      .box = {{8, 4, 8}},
                      .walls = SURFACE_THERMAL,
                      .dt = 0.8,
                      .measure = "profiles"};
    if (_i)
        o.upper_wall_velocity.z = 3;
    else
        o.lower_wall_temperature = 3;
    shsd_results *r = results_of(o, 100, 6000);
    for (int slab = 0; slab < 8; slab++) {
        assert_equal_fluxes(curve_in(r, "pressure_yy")[slab], number_in(r, "upper_wall_stress_y"),
                            1);
        assert_equal_fluxes(curve_in(r, _i ? "pressure_zy" : "heat_flux")[slab],
                            number_in(r, _i ? "lower_wall_stress_z" : "lower_wall_heat_flux"), -1);
    }
    shsd_results_free(r);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_collision_is_spread_along_its_line);
    tcase_add_test(tests, a_boost_changes_only_the_velocity);
    tcase_add_test(tests, an_ideal_gas_under_gravity_is_barometric);
    tcase_add_loop_test(tests, what_enters_at_one_wall_crosses_every_slab, 0, 2);
}
