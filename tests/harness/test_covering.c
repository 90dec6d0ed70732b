#include "base/random.h"
#include "tests/test.h"
#include "validate/cases/common/covering.h"

enum { FACTORS = 6 };

/* One level excludes another, and one needs a second factor to be off its default. */
typedef struct {
    int one, other, needy, needed;
} rules;

static bool allows(const combination *k, void *context)
{
    const rules *r = context;
    return !(k->level[r->one] == 1 && k->level[r->other] == 1) &&
           !(k->level[r->needy] && !k->level[r->needed]);
}

static bool has_pair(const covering *all, const combination *k, int a, int b)
{
    for (const combination *row = all->each; row < all->each + all->count; row++)
        if (row->level[a] == k->level[a] && row->level[b] == k->level[b] &&
            (a == 0 || row->level[0] == 0))
            return true;
    return false;
}

static bool next(combination *k, const int *levels)
{
    for (int f = 0; f < FACTORS; f++)
        if ((k->level[f] = (k->level[f] + 1) % levels[f]))
            return true;
    return false;
}

START_TEST(every_pair_of_every_allowed_combination_is_covered)
{
    random_stream stream = random_open((uint64_t)_i, RANDOM_TEST, 1, 0);
    int first = (int)random_below(&stream, FACTORS - 1);
    rules r = {1 + first, 1 + (first + 1) % 5, 1 + (first + 2) % 5,
               1 + (first + 1 + _i % 2 * 2) % 5};
    covering_problem problem = {FACTORS, .allows = allows, &r, (uint64_t)_i};
    size_t combinations = 1, allowed = 0;
    for (int f = 0; f < FACTORS; f++)
        combinations *= (size_t)(problem.levels[f] = 2 + (int)random_below(&stream, 3));

    arena memory = {0};
    covering all = cover_pairs(&memory, &problem);
    for (size_t n = 0; n < all.count; n++)
        ck_assert(allows(&all.each[n], &r));
    combination k = {0};
    do {
        allowed += allows(&k, &r);
        for (int a = 0; a < FACTORS && allows(&k, &r); a++)
            for (int b = a + 1; b < FACTORS; b++)
                if (!has_pair(&all, &k, a, b))
                    ck_abort_msg("factors %d and %d lack a pair", a, b);
    } while (next(&k, problem.levels));
    ck_assert_uint_lt(allowed, combinations);
    ck_assert_uint_lt(all.count, allowed / 2);
    arena_release(&memory);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_pair_of_every_allowed_combination_is_covered, 0, 20);
}
