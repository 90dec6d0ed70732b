/* The vector scan for pairs, against the plain one. */
#include "base/random.h"
#include "measure/pair_scan.h"
#include "tests/simulations.h"

enum { MOST = 70, ROOM = MOST + SCAN_LANES };

START_TEST(the_best_scanner_gives_the_bits_of_the_plain_one)
{
    random_stream stream = random_open(1, RANDOM_TEST, (uint64_t)_i, 0);
    uint32_t words[4][ROOM], partners[2][ROOM];
    float squares[2][ROOM];
    for (int k = 0; k < 4; k++)
        for (int j = 0; j < ROOM; j++)
            words[k][j] = (uint32_t)(random_bits(&stream) >> 32);
    pair_scan plain = {{{words[0], words[1], words[2]}, words[3]},
                       .count = 1 + random_below(&stream, MOST),
                       .unit = {0x1p-32F, 0x1.3p-32F, 0x1.7p-33F},
                       .reach_squared = (float)(0.7 * random_uniform(&stream)),
                       .partners = partners[0],
                       .squares = squares[0]};
    pair_scan best = plain;
    best.partners = partners[1];
    best.squares = squares[1];

    uint32_t last_index = _i % 2 ? UINT32_MAX : words[3][plain.count - 1];
    for (size_t i = 0; i < plain.count; i++) {
        size_t found = scan_plainly(&plain, i, last_index);
        ck_assert_uint_eq(best_scanner()(&best, i, last_index), found);
        ck_assert_mem_eq(partners[0], partners[1], found * sizeof(uint32_t));
        ck_assert_mem_eq(squares[0], squares[1], found * sizeof(float));
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_best_scanner_gives_the_bits_of_the_plain_one, 0, 40);
}
