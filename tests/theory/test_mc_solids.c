/* Monte Carlo among solids, against shapes that are written here as plain functions. */
#include "mixtures.h"

static const vec SIDES = {{3, 3.4, 3.2}};

/* Each is thin, and crosses the boundary of the box. */
static const mc_solid SOLIDS[] = {
    {MC_SPHERE, {{0.1, 1, 3}}, .radius = 0.45},
    {MC_CYLINDER, {{2.9, 0.2, 0}}, .radius = 0.4},
    {MC_BLOCK, {{1, 3.3, 0.3}}, .half = {{1.5, 0.15, 0.9}}},
    {MC_BLOCK, {{0.1, 2, 1}}, .half = {{0.2, 0.3, 1.55}}},
    {MC_PIPE, {{0, 1, 1}}, .radius = 1.5},
};

static double plain_distance(vec r, const void *context)
{
    const mc_solid *s = context;
    double x = remainder(r.x - s->centre.x, SIDES.x), y = remainder(r.y - s->centre.y, SIDES.y),
           z = remainder(r.z - s->centre.z, SIDES.z);
    if (s->shape == MC_BLOCK)
        return fmax(2 * s->half.x < SIDES.x ? fabs(x) - s->half.x : -1,
                    fmax(fabs(y) - s->half.y, fabs(z) - s->half.z));
    if (s->shape == MC_PIPE)
        return s->radius - sqrt(y * y + z * z);
    return sqrt(x * x + y * y + (s->shape == MC_SPHERE) * z * z) - s->radius;
}

static mc_solid as_function(const mc_solid *s)
{
    return (mc_solid){MC_FUNCTION, .distance = plain_distance, .context = s, .resolution = 1e-3,
                      .thin = true};
}

static bool screens(const mc_solid *solid, vec from, vec way)
{
    return mc_passage_screens(mc_solid_passage(solid, SIDES, from, way));
}

static vec shortest_way(vec from, vec to)
{
    vec d = vec_sub(to, from);
    return vec_of(remainder(d.x, SIDES.x), remainder(d.y, SIDES.y), remainder(d.z, SIDES.z));
}

static void scatter_outside(sample *s, random_stream *stream, const mc_solid *solid)
{
    for (vec *r = s->at; r < s->at + s->particles; r++)
        do
            for (int axis = 0; axis < 3; axis++)
                r->at[axis] = SIDES.at[axis] * random_uniform(stream);
        while (plain_distance(*r, solid) < 0);
}

/* The built-in shapes are by formulas, and the twin finds their normals by search. */
START_TEST(the_energy_leaves_out_the_pairs_that_a_solid_screens)
{
    const mc_solid *solid = &SOLIDS[_i], twin = as_function(solid);
    sample s = {.particles = 150, .species = 1, .sides = SIDES, .solids = solid, .solid_count = 1};
    set_pair(&s, 0, 0, (model){LINEAR, 0.1}, 1.4);
    add_chain(&s, 0, 7, 4, 0);
    random_stream stream = random_open(1, RANDOM_TEST, (uint64_t)_i, 0);
    scatter_outside(&s, &stream, solid);
    shsd_mc *mc = opened(&s, 1);
    assert_ok(shsd_mc_run(mc, 10, &error));
    shsd_mc_clear(mc);
    assert_ok(shsd_mc_run(mc, 1, &error));
    read_positions(&s, mc);
    double energy = all_pairs(&s).energy;
    int screened = 0;
    for (int i = 0; i < s.particles; i++) {
        ck_assert_double_ge(plain_distance(s.at[i], solid), -1e-12);
        energy += i < s.bond_count ? 2 * pow(bond_length(&s, &s.bonds[i]), 2) : 0;
        for (int j = 0; j < i; j++) {
            vec d = shortest_way(s.at[i], s.at[j]);
            if (vec_norm(d) < 1.4 && screens(&twin, s.at[i], d)) {
                energy -= model_u(&s.models[0][0], vec_norm(d) / 1.4);
                screened++;
            }
        }
    }
    ck_assert_int_gt(screened, 0);
    assert_close(shsd_mc_excess_energy(mc).value, energy / s.particles, 2e-6);
    shsd_mc_free(mc);
}
END_TEST

START_TEST(only_a_segment_through_opposite_sides_is_screened)
{
    mc_solid ball = {MC_SPHERE, {{1, 1, 1}}, .radius = 0.4};
    mc_solid plate = {MC_BLOCK, {{1, 1, 1}}, .half = {{0.1, 0.4, 0.4}}};
    const struct {
        const mc_solid *solid;
        vec from, way;
        bool screened;
    } segments[] = {{&ball, {{0.5, 1.28, 1}}, {{1, 0, 0}}, true},
                    {&ball, {{0.5, 1.29, 1}}, {{1, 0, 0}}, false},
                    {&ball, {{0.5, 1, 1}}, {{-1, 0, 0}}, false},
                    {&plate, {{0.8, 1.1, 1}}, {{0.4, 0.35, 0}}, true},
                    {&plate, {{0.8, 1.2, 1}}, {{0.4, 0.35, 0}}, false}};
    for (int k = 0; k < LENGTH(segments); k++) {
        mc_solid solid = _i ? as_function(segments[k].solid) : *segments[k].solid;
        ck_assert_int_eq(screens(&solid, segments[k].from, segments[k].way), segments[k].screened);
    }
}
END_TEST

/* The segment goes in by the face of one tile, and out by that of the other. */
START_TEST(two_tiles_screen_as_one_plate)
{
    mc_solid tiles[] = {{MC_BLOCK, {{1, 0.5, 1}}, .half = {{0.1, 0.5, 1}}},
                        {MC_BLOCK, {{1, 1.5, 1}}, .half = {{0.1, 0.5, 1}}}};
    sample s = {.particles = 2,
                .species = 1,
                .sides = SIDES,
                .solids = tiles,
                .solid_count = 1 + _i,
                .at = {{{0.8, 0.9, 1}}, {{1.2, 1.1, 1}}}};
    set_pair(&s, 0, 0, (model){LINEAR, 1}, 1);
    shsd_mc *mc = opened(&s, 1);
    ck_assert_int_eq(mc_sum_pairs(mc).energy == 0, _i);
    shsd_mc_free(mc);
}
END_TEST

/* In a pipe the mean square distance from the axis is half the square of the radius. */
START_TEST(an_ideal_gas_fills_a_pipe_evenly)
{
    mc_solid pipe = _i ? as_function(&SOLIDS[4]) : SOLIDS[4];
    sample s = {.particles = 40, .species = 1, .sides = SIDES, .solids = &pipe, .solid_count = 1};
    set_pair(&s, 0, 0, (model){LINEAR, 0}, 0.2);
    assert_fails(open_sample(&(sample){.particles = 2,
                                       .species = 1,
                                       .sides = SIDES,
                                       .at = {{{0, 2.7, 2.6}}},
                                       .stretch = {{1}},
                                       .solids = &pipe,
                                       .solid_count = 1},
                             1, NULL, &error),
                 SHSD_BAD_INPUT, "inside solid 1");
    shsd_mc *mc = opened(&s, 1);
    assert_ok(shsd_mc_warm_up(mc, 200, &error));
    series *squares = series_create(1);
    for (int sweep = 0; sweep < 1000; sweep++) {
        mc_sweep(mc);
        read_positions(&s, mc);
        double mean = 0;
        for (int i = 0; i < s.particles; i++)
            mean += pow(1.5 - plain_distance(s.at[i], &SOLIDS[4]), 2) / s.particles;
        series_add(squares, &mean);
    }
    assert_within_chance(series_estimate(squares, 0), 1.5 * 1.5 / 2, 0);
    free(squares);
    shsd_mc_free(mc);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_energy_leaves_out_the_pairs_that_a_solid_screens, 0,
                        LENGTH(SOLIDS));
    tcase_add_loop_test(tests, only_a_segment_through_opposite_sides_is_screened, 0, 2);
    tcase_add_loop_test(tests, two_tiles_screen_as_one_plate, 0, 2);
    tcase_add_loop_test(tests, an_ideal_gas_fills_a_pipe_evenly, 0, 2);
}
