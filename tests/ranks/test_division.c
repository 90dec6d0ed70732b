/* How the grid is divided among ranks. */
#include "engine/fast/domain.h"
#include "tests/test.h"

START_TEST(no_part_is_empty_and_none_lacks_a_rank)
{
    random_stream stream = random_open((uint64_t)_i, RANDOM_TEST, 0, 0);
    uint32_t across[3], parts[3], ranks = 1 + random_below(&stream, 300);
    for (int axis = 0; axis < 3; axis++)
        across[axis] = 2 + 2 * random_below(&stream, 12);
    divide_grid(across, ranks, parts);
    ck_assert_uint_le(parts[0] * parts[1] * parts[2], ranks);
    for (int axis = 0; axis < 3; axis++)
        ck_assert(parts[axis] >= 1 && parts[axis] <= across[axis]);
}
END_TEST

START_TEST(a_cube_is_cut_into_cubes_and_a_rod_into_lengths)
{
    uint32_t parts[3];
    divide_grid((uint32_t[]){40, 40, 40}, 64, parts);
    ck_assert(parts[0] == 4 && parts[1] == 4 && parts[2] == 4);
    divide_grid((uint32_t[]){2, 60, 2}, 5, parts);
    ck_assert(parts[0] == 1 && parts[1] == 5 && parts[2] == 1);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, no_part_is_empty_and_none_lacks_a_rank, 0, 50);
    tcase_add_test(tests, a_cube_is_cut_into_cubes_and_a_rod_into_lengths);
}
