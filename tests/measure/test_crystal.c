#include <gsl/gsl_sf_legendre.h>

#include "config/start.h"
#include "config/world.h"
#include "measure/bond_order.h"
#include "measure/observers.h"
#include "tests/simulations.h"

static world placed(shsd_options options)
{
    world w;
    assert_ok(world_plan(&options, &w, &error));
    assert_ok(world_populate(&options, &w, NULL, &error));
    return w;
}

static observer look_at(const world *w)
{
    observer o;
    assert_ok(observer_open(&o, &(observer_plan){&crystal_observer, .source.dt = 1}, w, &error));
    assert_ok(observer_sample(&o, w, &error));
    return o;
}

START_TEST(perfect_lattices_have_their_known_order)
{
    world w = placed(_i ? (shsd_options){.phi = 0.6, .particles = 250, .start = "bcc"}
                        : (shsd_options){.phi = 0.6, .particles = 256, .start = "fcc"});
    observer o = look_at(&w);
    ck_assert_double_eq_tol(o.row[COLUMN_Q6], _i ? 0.510688 : 0.574524, 1e-6);
    ck_assert(o.row[COLUMN_SOLID_FRACTION] == 1 && o.row[COLUMN_OCCUPANCY] == 1);
    observer_close(&o);
    world_close(&w);
}

/* By the addition theorem, Q6^2 is the mean of P6(cos) over all pairs of bonds. */
START_TEST(q6_is_that_of_the_plain_sum)
{
    world w = placed((shsd_options){.phi = 0.4, .particles = 60, .seed = (uint64_t)_i});
    static vec bonds[60 * 59 / 2];
    int count = 0;
    for (size_t i = 0; i < w.count; i++)
        for (size_t j = 0; j < i; j++) {
            vec r = box_separation(&w.box, w.particles[i].position, w.particles[j].position);
            if (vec_norm(r) < LONGEST_BOND / cbrt(world_density(&w)))
                bonds[count++] = vec_scale(1 / vec_norm(r), r);
        }
    double sum = 0;
    for (int k = 0; k < count * count; k++)
        sum +=
            gsl_sf_legendre_Pl(6, fmax(-1, fmin(1, vec_dot(bonds[k / count], bonds[k % count]))));
    bond_order order;
    site_list sites;
    assert_ok(sites_find(&w, 1e-6, &sites, &error));
    assert_ok(bond_order_of(&sites, &order, &error));
    sites_close(&sites);
    ck_assert_double_eq_tol(order.q6, sqrt(sum) / count, 1e-12);
    ck_assert_double_lt(order.solid_fraction, 0.1);
    world_close(&w);
}

/* One particle has hopped, and is counted once. Another is halfway, and merges nothing. */
START_TEST(clusters_are_counted_across_the_faces_of_the_box)
{
    world w = placed((shsd_options){
        .phi = 3, .particles = 540, .start = "fcc", .per_site = 5, .seed = (uint64_t)_i});
    particle *p = w.particles;
    p[0].position = p[539].position;
    p[10].position = vec_scale(0.5, vec_add(p[11].position, p[15].position));
    for (size_t i = 0; i < w.count; i++) {
        p[i].position = vec_sub(p[i].position, vec_of(0.38, 0.38, 0.38));
        box_wrap(&w.box, &p[i]);
    }
    observer o = look_at(&w);
    const double *share_of = o.row + COLUMN_OCCUPANCY_SHARES - 1;
    ck_assert_double_eq(o.row[COLUMN_OCCUPANCY], 5);
    ck_assert(share_of[4] == share_of[6] && share_of[4] > 0 && share_of[5] >= 104.0 / 108);
    ck_assert_double_eq_tol(o.row[COLUMN_OCCUPANCY_VARIANCE], 2 * share_of[4], 1e-15);
    ck_assert_double_eq_tol(o.row[COLUMN_Q6], 0.55, 0.03);
    observer_close(&o);
    world_close(&w);
}

START_TEST(half_a_crystal_is_half_solid)
{
    world w = placed(
        (shsd_options){.phi = 0.3, .particles = 2048, .start = "fcc", .crystal_fraction = 0.5});
    observer o = look_at(&w);
    ck_assert_double_eq_tol(o.row[COLUMN_SOLID_FRACTION], 0.5, 1.0 / 16); /* one plane */
    observer_close(&o);
    world_close(&w);
}

START_TEST(the_order_of_the_particles_changes_no_bit)
{
    world w = placed((shsd_options){.phi = 0.2 + _i, .particles = 300, .seed = (uint64_t)_i});
    observer before = look_at(&w);
    shuffle_particles(&w);
    observer after = look_at(&w);
    ck_assert_mem_eq(before.row, after.row, before.width * sizeof(double));
    observer_close(&before);
    observer_close(&after);
    world_close(&w);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, perfect_lattices_have_their_known_order, 0, 2);
    tcase_add_loop_test(tests, q6_is_that_of_the_plain_sum, 0, 5);
    tcase_add_loop_test(tests, clusters_are_counted_across_the_faces_of_the_box, 0, 5);
    tcase_add_test(tests, half_a_crystal_is_half_solid);
    tcase_add_loop_test(tests, the_order_of_the_particles_changes_no_bit, 0, 5);
}
