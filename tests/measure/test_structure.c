/* The observers of structure, against sums over all pairs and all particles. */
#include <complex.h>
#include <stdlib.h>

#include "measure/observers.h"
#include "tests/simulations.h"

static const double *look(shsd_simulation *s, const observer_type *type,
                          const shsd_options *options)
{
    assert_ok(simulation_observe(s, type, options, &error));
    observer *o = simulation_observer(s, type);
    assert_ok(observer_sample(o, &s->world, &error));
    return o->row;
}

static double distance(const world *w, size_t i, size_t j)
{
    return vec_norm(box_separation(&w->box, w->particles[i].position, w->particles[j].position));
}

START_TEST(pair_observers_see_every_pair_once)
{
    enum { BINS = 7 };
    shsd_options options = random_state(_i, 800);
    shsd_simulation *s = started(options);
    const world *w = &s->world;
    options.max_distance = _i % 2 ? box_shortest_side(&w->box) / 2 : 1.2;
    options.bin_width = options.max_distance / BINS;

    double counts[BINS] = {0}, energy = 0, virial = 0, n = (double)w->count;
    for (size_t i = 0; i < w->count; i++)
        for (size_t j = 0; j < i; j++) {
            double r = distance(w, i, j);
            if (r < options.max_distance)
                counts[(int)(r / options.bin_width)]++;
            energy += r < 1 ? 3 * (1 - r) : 0;
            virial += r < 1 ? 3 * r : 0;
        }
    const double *g = look(s, &pair_correlation_observer, &options);
    for (int b = 0; b < BINS; b++) {
        double shell = 4 * M_PI / 3 * pow(options.bin_width, 3) * (pow(b + 1, 3) - pow(b, 3));
        /* Single precision may move a pair that lies on an edge. */
        ck_assert_double_eq_tol(g[b] * n * (n - 1) / 2 * shell / box_volume(&w->box), counts[b],
                                1.5);
    }
    const double *sums = look(s, &potential_energy_observer, &options);
    ck_assert_double_eq_tol(sums[COLUMN_EXCESS_ENERGY], energy / n, 1e-5);
    ck_assert_double_eq_tol(sums[COLUMN_STRUCTURAL_PRESSURE], 1 + virial / (3 * n), 1e-5);
    shsd_free(s);
}
END_TEST

static double direct_structure(const world *w, const shells *modes, const box_mode *mode)
{
    vec k = vec_of(modes->lowest.x * mode->wave[0], modes->lowest.y * mode->wave[1],
                   modes->lowest.z * mode->wave[2]);
    double complex sum = 0;
    for (size_t i = 0; i < w->count; i++)
        sum += cexp(-I * vec_dot(k, w->particles[i].position));
    return creal(sum * conj(sum)) / (double)w->count;
}

START_TEST(the_fft_gives_the_direct_sum)
{
    enum { SAMPLES = 6 };
    shsd_options options = {.phi = 1,
                            .chi = 1,
                            .box = vec_of(4, 5, 6.5),
                            .max_wavenumber = _i ? 9 : 4,
                            .shell_width = 1,
                            .seed = 1};
    shsd_simulation *s = started(options);
    shells modes;
    assert_ok(
        shells_open(&modes, options.box, options.max_wavenumber, options.shell_width, &error));
    double *gap = calloc(modes.count, sizeof *gap);
    for (int sample = 0; sample < SAMPLES; sample++) {
        assert_ok(shsd_warm_up(s, 50, &error));
        const double *fft = look(s, &structure_factor_observer, &options);
        for (const box_mode *m = modes.modes; m < modes.modes + modes.mode_count; m++)
            gap[m->shell] += (fft[m->shell] - direct_structure(&s->world, &modes, m)) /
                             modes.population[m->shell] / SAMPLES;
    }
    /* Aliases leave noise of up to 2/16 of the amplitude in a mode. The window alone is 75% at the
     * last. */
    for (size_t n = 0; n < modes.count; n++)
        ck_assert_double_eq_tol(gap[n], 0, 0.15 / sqrt(SAMPLES * modes.population[n]));
    free(gap);
    shells_close(&modes);
    shsd_free(s);
}
END_TEST

START_TEST(shells_hold_each_mode_once)
{
    shells modes;
    assert_ok(shells_open(&modes, vec_scale(2 * M_PI, vec_of(1, 1, 1)), 1.8, 0.1, &error));
    ck_assert_uint_eq(modes.count, 3);
    ck_assert(modes.population[0] == 3 && modes.population[1] == 6 && modes.population[2] == 4);
    ck_assert_double_eq_tol(modes.wavenumber[2], sqrt(3), 1e-14);
    shells_close(&modes);
}
END_TEST

START_TEST(the_trace_of_the_pressure_tensor_is_the_pressure)
{
    shsd_simulation *s = started((shsd_options){.phi = 1,
                                                .chi = 1,
                                                .particles = 300,
                                                .dt = 0.025,
                                                .temperature = 2,
                                                .boost = vec_of(3, 0, 1),
                                                .measure = "pressure-tensor",
                                                .sample_every = 0.1,
                                                .seed = 1});
    assert_ok(shsd_run(s, 200, &error));
    const series *tensor = simulation_observer(s, &pressure_tensor_observer)->series;
    double kinetic = 0, collisional = 0;
    for (size_t diagonal = 0; diagonal < 9; diagonal += 4) {
        kinetic += series_mean(tensor, COLUMN_KINETIC_TENSOR + diagonal) / 3;
        collisional += series_mean(tensor, COLUMN_COLLISIONAL_TENSOR + diagonal) / 3;
    }
    ck_assert_double_eq_tol(kinetic, 1, 1e-12);
    ck_assert_double_eq_tol(1 + collisional, series_mean(s->observers[0].series, COLUMN_PRESSURE),
                            1e-12);
    ck_assert_double_gt(collisional, 2.5);
    shsd_free(s);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, pair_observers_see_every_pair_once, 0, 16);
    tcase_add_loop_test(tests, the_fft_gives_the_direct_sum, 0, 2);
    tcase_add_test(tests, shells_hold_each_mode_once);
    tcase_add_test(tests, the_trace_of_the_pressure_tensor_is_the_pressure);
}
