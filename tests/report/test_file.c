#include <signal.h>
#include <sys/resource.h>

#include "tests/report/scratch.h"
#include "validate/verify/report/file.h"

START_TEST(a_file_changes_only_at_the_commit)
{
    output_file first, second;
    put_file("f", "old");
    assert_ok(output_open(&first, NULL, "f", &error));
    assert_ok(output_open(&second, ".", "f", &error));
    fputs("new", first.stream);
    fputs("unwanted", second.stream);
    fflush(first.stream);
    output_discard(&second);
    ck_assert_str_eq(contents("f"), "old");
    assert_ok(output_commit(&first, &error));
    ck_assert_str_eq(contents("f"), "new");
    ck_assert_int_eq(entry_count("."), 1);
}
END_TEST

/* A limit on the size of files stands in for a full disk. */
START_TEST(a_failed_write_keeps_the_old_file)
{
    output_file file;
    put_file("f", "old");
    assert_ok(output_open(&file, NULL, "f", &error));
    struct rlimit before;
    getrlimit(RLIMIT_FSIZE, &before);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){100, before.rlim_max});
    fprintf(file.stream, "%*d", _i ? 100000 : 200, 1); /* fails now, or when it is flushed */
    shsd_error why;
    shsd_status status = output_commit(&file, &why);
    setrlimit(RLIMIT_FSIZE, &before);
    ck_assert_int_eq(status, SHSD_IO_ERROR);
    ck_assert_ptr_nonnull(strstr(why.message, "cannot write 'f'"));
    ck_assert_str_eq(contents("f"), "old");
    ck_assert_int_eq(entry_count("."), 1);
}
END_TEST

START_TEST(folders_are_made_or_refused)
{
    assert_ok(folder_create("a//b/c/", &error));
    assert_ok(folder_create("a/b/c", &error));
    ck_assert_int_eq(entry_count("a/b/c"), 0);
    put_file("f", "mine");
    assert_fails(folder_create("f", &error), SHSD_BAD_INPUT, "'f'");
    assert_fails(folder_create("f/g", &error), SHSD_BAD_INPUT, "'f/g'");
    assert_fails(folder_create("", &error), SHSD_BAD_INPUT, "needs a name");
    ck_assert_str_eq(contents("f"), "mine");
    output_file file;
    assert_fails(output_open(&file, "absent", "f", &error), SHSD_IO_ERROR, "absent/f");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_scratch, leave_scratch);
    tcase_add_test(tests, a_file_changes_only_at_the_commit);
    tcase_add_loop_test(tests, a_failed_write_keeps_the_old_file, 0, 2);
    tcase_add_test(tests, folders_are_made_or_refused);
}
