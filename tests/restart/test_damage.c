/* Checkpoints that are damaged, or that cannot be written. */
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "io/lock.h"
#include "tests/restart/reseal.h"
#include "tests/restart/twins.h"

static shsd_simulation *fluid;
static image good;

static void begin(void)
{
    enter_scratch();
    put_file("table", "0.1 3\n0.5 1\n1 0\n");
    fluid = simulation_of("density=0.1 particles=4 potential=table threads=1 walls=thermal");
    assert_ok(shsd_run(fluid, 3, &error));
    assert_ok(shsd_save(fluid, "good", &error));
    good = image_of("good");
}

static void end(void)
{
    shsd_free(fluid);
    leave_scratch();
}

static shsd_status load(image file, shsd_error *error)
{
    put_image("tried", file);
    shsd_simulation *s = NULL;
    shsd_status status = shsd_load("tried", 1, &s, error);
    ck_assert((s != NULL) == (status == SHSD_OK));
    shsd_free(s);
    return status;
}

START_TEST(cut_short_anywhere)
{
    for (size_t size = 0; size < good.size; size++)
        assert_fails(load((image){good.bytes, size}, &error), SHSD_BAD_INPUT, "is cut short");
    assert_fails(load((image){good.bytes, good.size + 1}, &error), SHSD_BAD_INPUT, "too long");
    assert_ok(load(good, &error));
}

START_TEST(altered_anywhere)
{
    for (size_t at = 0; at < good.size; at++) {
        unsigned char bit = (unsigned char)(1 << split_mix(at) % 8);
        good.bytes[at] ^= bit;
        assert_fails(load(good, &error), SHSD_BAD_INPUT, "'tried'");
        good.bytes[at] ^= bit;
    }
}

START_TEST(the_checksum_is_the_manuals)
{
    reseal(good.bytes, good.size);
    ck_assert(same_image(good, image_of("good")));
}

START_TEST(a_newer_format)
{
    set_word_at(good.bytes, 1, ARCHIVE_FORMAT + 1);
    reseal(good.bytes, good.size);
    assert_fails(load(good, &error), SHSD_BAD_INPUT, "use a newer shsd");
}

START_TEST(what_a_later_release_adds)
{
    static const option fields[] = {{"hue", REAL(vec, x, 0, 1)}, {0}};
    vec owner = {.x = 0.5};
    uint64_t checksum = 0;
    assert_ok(checkpoint_save(fluid, &(checkpoint_record){"paint", fields, &owner}, "more",
                              &checksum, &error));
    assert_ok(load(image_of("more"), &error));
    assert_ok(checkpoint_save(fluid, &(checkpoint_record){"observer hue", fields, &owner}, "more",
                              &checksum, &error));
    assert_fails(load(image_of("more"), &error), SHSD_BAD_INPUT, "this version lacks");
}

/* Under the sanitizers this shows that no stored count or place is taken on trust. */
START_TEST(nonsense_with_a_right_checksum)
{
    static const uint64_t nonsense[] = {0, 300, UINT64_C(1) << 31, UINT64_C(0x7ff8) << 48,
                                        UINT64_MAX};
    image changed = image_of("good");
    int refusals = 0;
    for (size_t at = 2; at < good.size / 8; at++)
        for (int k = 0; k < LENGTH(nonsense); k++) {
            memcpy(changed.bytes, good.bytes, good.size);
            set_word_at(changed.bytes, at, nonsense[k]);
            reseal(changed.bytes, changed.size);
            shsd_status status = load(changed, NULL);
            ck_assert(status == SHSD_OK || status == SHSD_BAD_INPUT);
            refusals += status != SHSD_OK;
        }
    ck_assert_int_gt(refusals, 0);
}

START_TEST(a_full_disk_keeps_the_last)
{
    struct rlimit usual;
    ck_assert(getrlimit(RLIMIT_FSIZE, &usual) == 0 && signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    assert_ok(shsd_warm_up(fluid, 1, &error));
    for (size_t room = 0; room < good.size; room += 101) {
        shsd_error why;
        int limited = setrlimit(RLIMIT_FSIZE, &(struct rlimit){room, usual.rlim_max});
        shsd_status status = shsd_save(fluid, "good", &why);
        ck_assert(setrlimit(RLIMIT_FSIZE, &usual) == 0 && limited == 0);
        ck_assert(status == SHSD_IO_ERROR && strstr(why.message, "cannot write the checkpoint"));
        ck_assert(same_image(good, image_of("good")) && access("good.partial", F_OK) != 0);
    }
}

START_TEST(only_a_checkpoint_is_replaced)
{
    ck_assert(mkfifo("pipe", 0600) == 0 && symlink("good", "link") == 0);
    assert_fails(shsd_save(fluid, "table", &error), SHSD_BAD_INPUT, "is not a checkpoint");
    assert_holds("table", "0.5 1");
    assert_fails(shsd_save(fluid, "pipe", &error), SHSD_BAD_INPUT, "is not a checkpoint");
    assert_fails(shsd_save(fluid, "no/folder", &error), SHSD_IO_ERROR, "no/folder");
    shsd_simulation *s = NULL;
    assert_fails(shsd_load("pipe", 1, &s, &error), SHSD_BAD_INPUT, "is not a checkpoint");
    assert_fails(shsd_load("table", 1, &s, &error), SHSD_BAD_INPUT, "is not a checkpoint");

    put_file("good.partial", "what a killed run has left");
    assert_ok(shsd_run(fluid, 1, &error));
    assert_ok(shsd_save(fluid, "link", &error));
    ck_assert(!same_image(good, image_of("good")) && access("good.partial", F_OK) != 0);
    assert_ok(load(image_of("good"), &error));
}

/* As on a file system without locks. */
START_TEST(two_writers_do_not_mix)
{
    archive_writer first;
    uint64_t checksum = archive_checksum("good");
    assert_ok(archive_create(&first, "good", &error));
    archive_section(&first, "unfinished");
    assert_ok(shsd_save(fluid, "good", &error));
    assert_fails(archive_commit(&first, &checksum, &error), SHSD_IO_ERROR, "another run");
    ck_assert(same_image(good, image_of("good")));
}

START_TEST(a_locked_checkpoint_is_not_replaced)
{
    file_lock lock = {0};
    ck_assert(symlink("good", "link") == 0 && lock_take(&lock, "link"));
    assert_ok(shsd_run(fluid, 1, &error));
    assert_fails(shsd_save(fluid, "good", &error), SHSD_IO_ERROR, "another run is writing");
    ck_assert(same_image(good, image_of("good")));
    lock_release(&lock);
    assert_ok(shsd_save(fluid, "good", &error));
}

START_TEST(a_slower_twin_does_not_roll_a_checkpoint_back)
{
    shsd_simulation *twin = NULL;
    assert_ok(shsd_load("./good", 1, &twin, &error));
    assert_ok(shsd_run(fluid, 2, &error));
    assert_ok(shsd_save(fluid, "good", &error));
    uint64_t finished = archive_checksum("good");
    assert_ok(shsd_run(twin, 1, &error));
    assert_ok(shsd_save(twin, "more", &error));
    assert_fails(shsd_save(twin, "good", &error), SHSD_IO_ERROR, "another run has written");
    ck_assert(archive_checksum("good") == finished && access("good.partial", F_OK) != 0);

    /* A file that a simulation has never used, or that is gone, is the caller's to write. */
    assert_ok(shsd_save(fluid, "more", &error));
    remove("good");
    assert_ok(shsd_save(twin, "good", &error));
    shsd_free(twin);
}

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, begin, end);
    tcase_add_test(tests, cut_short_anywhere);
    tcase_add_test(tests, altered_anywhere);
    tcase_add_test(tests, the_checksum_is_the_manuals);
    tcase_add_test(tests, a_newer_format);
    tcase_add_test(tests, what_a_later_release_adds);
    tcase_add_test(tests, nonsense_with_a_right_checksum);
    tcase_add_test(tests, a_full_disk_keeps_the_last);
    tcase_add_test(tests, only_a_checkpoint_is_replaced);
    tcase_add_test(tests, two_writers_do_not_mix);
    tcase_add_test(tests, a_locked_checkpoint_is_not_replaced);
    tcase_add_test(tests, a_slower_twin_does_not_roll_a_checkpoint_back);
}
