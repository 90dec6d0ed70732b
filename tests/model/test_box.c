#include "model/box.h"
#include "tests/test.h"

static const double SIDE = 7.3;
static const double awkward[] = {-1e-25, 0, -0.0, 7.3, -7.3, 7.3e6, -7.3e6 - 1, 7.299999999999999,
                                 22.9};

START_TEST(any_coordinate_is_wrapped_into_the_box)
{
    box b = box_periodic(vec_of(SIDE, SIDE, SIDE));
    particle p = {.position = vec_of(1, awkward[_i], 2)};
    box_wrap(&b, &p);
    ck_assert(box_holds(&b, p.position) && p.position.x == 1 && p.position.z == 2);
    ck_assert_double_eq_tol(box_unwrapped(&b, &p).y, awkward[_i], 1e-15 * (1 + fabs(awkward[_i])));
}
END_TEST

START_TEST(only_periodic_axes_have_images)
{
    box b = box_periodic(vec_of(10, 10, 10));
    b.fold.y = 0;
    vec d = box_separation(&b, vec_of(9.5, 9.5, 1), vec_of(0.5, 0.5, 8));
    ck_assert(d.x == -1 && d.y == 9 && d.z == 3);
}
END_TEST

START_TEST(cells_are_wide_enough_and_not_too_many)
{
    uint32_t cells[3];
    ck_assert_uint_eq(divide_into_cells(vec_of(10.5, 3, 0.5), 1, 1000, cells), 30);
    ck_assert(cells[0] == 10 && cells[1] == 3 && cells[2] == 1);
    size_t count = divide_into_cells(vec_of(1e6, 1e6, 3), 1, 100, cells);
    ck_assert(count > 50 && count <= 100);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, any_coordinate_is_wrapped_into_the_box, 0, LENGTH(awkward));
    tcase_add_test(tests, only_periodic_axes_have_images);
    tcase_add_test(tests, cells_are_wide_enough_and_not_too_many);
}
