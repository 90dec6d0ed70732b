/* Gives a fuzz target its seeds, among which is every input that ever broke it. Those named
 * bad-* must be refused, and the others accepted: a stale seed would lead the fuzzer nowhere. */
#include <glob.h>

#include "tests/fuzz/fuzz.h"
#include "tests/test.h"

static glob_t seeds;

START_TEST(survives_seed)
{
    static uint8_t data[1 << 16];
    ck_assert_msg((size_t)_i < seeds.gl_pathc, "no seeds: set srcdir to the top of the sources");
    FILE *file = fopen(seeds.gl_pathv[_i], "rb");
    ck_assert_ptr_nonnull(file);
    size_t size = fread(data, 1, sizeof data, file);
    fclose(file);
    ck_assert_uint_lt(size, sizeof data);
    const char *name = strrchr(seeds.gl_pathv[_i], '/') + 1;
    ck_assert_msg(fuzz(data, size) == (strncmp(name, "bad-", 4) != 0), "the seed %s", name);
}
END_TEST

void add_tests(TCase *tests)
{
    const char *sources = getenv("srcdir");
    char pattern[4096];
    snprintf(pattern, sizeof pattern, "%s/tests/fuzz/seeds/%s/*", sources ? sources : ".",
             fuzz_name);
    int count = glob(pattern, 0, NULL, &seeds) == 0 ? (int)seeds.gl_pathc : 1;
    tcase_add_loop_test(tests, survives_seed, 0, count);
}
