/* Work that is kept, and when it must not be trusted. */
#include <glob.h>

#include "base/status.h"
#include "tests/harness/draws.h"

#define SETTINGS(...) ((suite_settings){.threads = 1, __VA_ARGS__})

static int chains_needed(suite_settings settings)
{
    chains_run = 0;
    ck_assert_int_eq(find_out(settings, draw, NULL).status, SHSD_OK);
    return chains_run;
}

static shsd_status draw_five(const void *plan, uint64_t seed, size_t batches, double *rows,
                             shsd_error *error)
{
    return chains_run < 5 ? draw(plan, seed, batches, rows, error)
                          : FAIL(error, SHSD_NO_MEMORY, "it broke");
}

START_TEST(a_run_goes_on_where_it_stopped)
{
    chains_run = 0;
    ck_assert_int_eq(find_out(SETTINGS(), draw_five, NULL).status, SHSD_NO_MEMORY);
    ck_assert_int_eq(entry_count("kept"), 5);
    findings resumed = find_out(SETTINGS(), draw, NULL);
    ck_assert_int_eq(chains_run, CHAINS);

    ck_assert_int_eq(rename("kept", "away"), 0);
    findings unbroken = find_out(SETTINGS(), draw, NULL);
    ck_assert_int_eq(chains_run, 2 * CHAINS);
    assert_same(&resumed, &unbroken);
}
END_TEST

START_TEST(another_seed_or_tier_neither_uses_nor_harms_it)
{
    ck_assert_int_eq(chains_needed(SETTINGS(.seed = 1)), CHAINS);
    ck_assert_int_eq(chains_needed(SETTINGS(.seed = 1 + (1ULL << 32))), CHAINS);
    ck_assert_int_eq(chains_needed(SETTINGS(.seed = 1, .tier = TIER_PAPER)), CHAINS);
    ck_assert_int_eq(chains_needed(SETTINGS(.seed = 1)), 0);
}
END_TEST

START_TEST(an_input_counts_by_its_values)
{
    const double heights[] = {2, 2 + 1e-12, 2};
    for (int k = 0; k < LENGTH(heights); k++)
        ck_assert_int_eq(
            chains_needed(SETTINGS(.input = &heights[k], .input_size = sizeof *heights)),
            k < 2 ? CHAINS : 0);
}
END_TEST

static shsd_status draw_and_meddle(const void *plan, uint64_t seed, size_t batches, double *rows,
                                   shsd_error *error)
{
    remove("start.xyz");
    return draw(plan, seed, batches, rows, error);
}

START_TEST(an_input_file_counts_by_its_bytes)
{
    suite_settings settings = SETTINGS(.input_file = "start.xyz");
    const char *const texts[] = {"one", "two", "one"};
    for (int k = 0; k < LENGTH(texts); k++) {
        put_file("start.xyz", texts[k]);
        ck_assert_int_eq(chains_needed(settings), k < 2 ? CHAINS : 0);
    }
    put_file("start.xyz", "three");
    findings f = find_out(settings, draw_and_meddle, NULL);
    ck_assert_str_eq(f.error.message, "'start.xyz' changed during the run");
    ck_assert_int_eq(entry_count("kept"), 2 * CHAINS);
}
END_TEST

START_TEST(a_damaged_or_misnamed_file_is_made_again)
{
    findings first = find_out(SETTINGS(), draw, NULL);
    glob_t files;
    ck_assert_int_eq(glob("kept/*", 0, NULL, &files), 0);
    ck_assert_int_eq(truncate(files.gl_pathv[0], 100), 0);
    ck_assert_int_eq(rename(files.gl_pathv[1], files.gl_pathv[2]), 0);
    globfree(&files);

    chains_run = 0;
    findings second = find_out(SETTINGS(), draw, NULL);
    ck_assert_int_eq(chains_run, 3);
    assert_same(&first, &second);
    ck_assert_int_eq(chains_needed(SETTINGS()), 0);
}
END_TEST

static int warnings;

static void count_warning(const char *format, ...)
{
    warnings += strstr(format, "warning") != NULL;
}

START_TEST(work_that_cannot_be_kept_is_still_done)
{
    put_file("kept", "");
    ck_assert_int_eq(chains_needed(SETTINGS(.tell = count_warning)), CHAINS);
    ck_assert_int_eq(warnings, 1);
}
END_TEST

/* ---- The format. format-1.chain holds this job, and must never be changed. ---- */

enum { FILE_BYTES = 80 };
static const double EXAMPLE[] = {1.5, -0.0, INFINITY, 5e-324};
static const char EXAMPLE_PATH[] = "kept/3d73bcaded1eb824.chain";
static cache example_cache = {.folder = "kept", .run = 42};

static job example_job(double *values)
{
    static dataset d = {.experiment.key = "example"};
    return (job){.dataset = &d, .seed = 7, .values = values, .value_count = LENGTH(EXAMPLE)};
}

static const char *example_file(void)
{
    int folder_length = (int)(strrchr(__FILE__, '/') - __FILE__);
    return contents(arena_format(&memory, "%s/%.*s/format-1.chain", *__FILE__ == '/' ? "" : origin,
                                 folder_length, __FILE__));
}

static bool reads(const char *bytes, size_t size, job *j)
{
    FILE *out = fopen(EXAMPLE_PATH, "wb");
    ck_assert(out && fwrite(bytes, 1, size, out) == size && fclose(out) == 0);
    return cache_read(&example_cache, j);
}

START_TEST(format_1_opens_whole_and_only_whole)
{
    double values[LENGTH(EXAMPLE)] = {0};
    job j = example_job(values);
    cache_write(&example_cache, &j);
    char bytes[FILE_BYTES + 1];
    memcpy(bytes, example_file(), sizeof bytes);
    ck_assert(reads(bytes, FILE_BYTES, &j));
    ck_assert_mem_eq(values, EXAMPLE, sizeof values);
    ck_assert_double_eq(j.seconds, 0.25);

    for (size_t size = 0; size <= FILE_BYTES + 1; size++)
        ck_assert(reads(bytes, size, &j) == (size == FILE_BYTES));
    for (int bit = 0; bit < 8 * FILE_BYTES; bit++) {
        bytes[bit / 8] ^= 1 << bit % 8;
        ck_assert(!reads(bytes, FILE_BYTES, &j));
        bytes[bit / 8] ^= 1 << bit % 8;
    }
}
END_TEST

START_TEST(only_a_runs_own_work_is_erased)
{
    double values[LENGTH(EXAMPLE)] = {0};
    job j = example_job(values);
    cache other = {.folder = "kept", .run = 43};
    cache_write(&example_cache, &j);
    cache_write(&other, &j);
    ck_assert(cache_erase(&example_cache, &j, 1));
    ck_assert(!cache_read(&example_cache, &j) && cache_read(&other, &j));
    ck_assert(!cache_erase(&other, &j, 1));
    ck_assert_int_eq(entry_count("."), 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_scratch, leave_scratch);
    tcase_add_test(tests, a_run_goes_on_where_it_stopped);
    tcase_add_test(tests, another_seed_or_tier_neither_uses_nor_harms_it);
    tcase_add_test(tests, an_input_counts_by_its_values);
    tcase_add_test(tests, an_input_file_counts_by_its_bytes);
    tcase_add_test(tests, a_damaged_or_misnamed_file_is_made_again);
    tcase_add_test(tests, work_that_cannot_be_kept_is_still_done);
    tcase_add_test(tests, format_1_opens_whole_and_only_whole);
    tcase_add_test(tests, only_a_runs_own_work_is_erased);
}
