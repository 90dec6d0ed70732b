#include <locale.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>

#include "io/trajectory.h"
#include "model/world.h"
#include "tests/formats/files.h"

static const char *const endings[] = {".xyz", ".lammpstrj"};

/* It is written in several chunks, and fills the journal's buffer. */
static shsd_simulation *fluid(surface_kind walls)
{
    shsd_options options = {.phi = 0.5, .chi = 1, .box = {{7.3, 8.1, 9.7}}, .walls = walls};
    shsd_simulation *s = NULL;
    options.threads = 1;
    assert_ok(shsd_create(&options, &s, &error));
    assert_ok(shsd_run(s, 20, &error));
    return s;
}

static trajectory_mark write_frames(const char *path, const shsd_simulation *s, int frames)
{
    trajectory *t = NULL;
    trajectory_mark mark;
    assert_ok(trajectory_create(path, NULL, &t, &error));
    for (int k = 0; k < frames; k++)
        assert_ok(trajectory_write(t, &s->world, k, &error));
    assert_ok(trajectory_sync(t, &mark, &error));
    assert_ok(trajectory_close(t, &error));
    return mark;
}

static void assert_holds(const char *path, const char *text)
{
    char *found = read_file(path);
    ck_assert(strcmp(found, text) == 0);
    free(found);
}

START_TEST(a_frame_comes_back_bit_for_bit)
{
    file_name name = scratch_name(endings[_i % 2]);
    shsd_options options = {.chi = 1, .walls = _i < 2 ? SURFACE_NONE : SURFACE_THERMAL};
    shsd_simulation *s = fluid(options.walls), *back = NULL;
    write_frames(name.text, s, 1);
    char *text = read_file(name.text);
    unlink(name.text);
    assert_ok(start_from_text(text, options, &back, &error));
    ck_assert(world_hash(&back->world) == world_hash(&s->world));
    int crossed = 0;
    for (size_t id = 0; id < s->world.count; id++) {
        particle p = particle_numbered(s, id), q = particle_numbered(back, id);
        ck_assert_mem_eq(p.image, q.image, sizeof p.image);
        crossed += (int32_t)p.image[0] < 0;
    }
    ck_assert_int_gt(crossed, 0);
    free(text);
    shsd_free(back);
    shsd_free(s);
}
END_TEST

START_TEST(beads_come_back_or_are_left_out)
{
    file_name name = scratch_name(endings[_i]);
    shsd_options options = {.phi = 0.5, .chi = 1, .box = {{7, 7, 7}}, .bead_radius = 1, .beads = 2};
    shsd_simulation *s = NULL, *back = NULL;
    assert_ok(shsd_create(&options, &s, &error));
    assert_ok(shsd_run(s, 20, &error));
    s->world.beads.each[1].image[1] = (uint32_t)-3;
    write_frames(name.text, s, 1);
    char *text = read_file(name.text);
    unlink(name.text);

    assert_ok(start_from_text(text, options, &back, &error));
    ck_assert_ptr_null(shsd_note(back, 0));
    for (size_t k = 0; k < 2; k++) {
        const particle *b = &s->world.beads.each[k], *read = &back->world.beads.each[k];
        ck_assert(same_vec(b->position, read->position) &&
                  memcmp(b->image, read->image, sizeof b->image) == 0);
        ck_assert_double_lt(vec_norm(vec_sub(b->velocity, read->velocity)), 1e-15);
    }
    ck_assert(same_vec(particle_numbered(s, 5).velocity, particle_numbered(back, 5).velocity));
    shsd_free(back);

    assert_ok(start_from_text(text, (shsd_options){.chi = 1}, &back, &error));
    ck_assert(back->world.count == s->world.count && strstr(shsd_note(back, 0), "left out"));
    shsd_free(back);

    options.beads = 1;
    assert_fails(start_from_text(text, options, &back, &error), SHSD_BAD_INPUT, "--beads 2");
    free(text);
    shsd_free(s);
}
END_TEST

static char *stored_file(int format, const char *ending)
{
    const char *sources = getenv("srcdir");
    char path[4096];
    snprintf(path, sizeof path, "%s/tests/formats/format-%d%s", sources ? sources : "..", format,
             ending);
    return read_file(path);
}

/* The stored files of every format must always be read. The newest are what is written, in any
 * locale. */
START_TEST(the_stored_files_are_read_and_written_alike)
{
    if (!setlocale(LC_ALL, "de_DE.UTF-8") && !setlocale(LC_ALL, "de_DE"))
        puts("not tried: no locale with a decimal comma is installed");
    char *text = stored_file(1, endings[_i]), *newest = stored_file(1 + _i, endings[_i]);
    shsd_simulation *s = NULL;
    assert_ok(start_from_text(text, (shsd_options){.walls = SURFACE_THERMAL}, &s, &error));
    particle p = particle_numbered(s, 1);
    ck_assert(same_vec(p.position, vec_of(0.1, 4.75, 1e-7)) && (int32_t)p.image[0] == -2);
    ck_assert(same_vec(p.velocity, vec_of(-1, -0.5, 0.5)));

    file_name name = scratch_name(endings[_i]);
    trajectory_mark mark = write_frames(name.text, s, 1);
    assert_holds(name.text, newest);
    free(newest);
    ck_assert_uint_eq(mark.checksum, ((uint64_t[]){0xac8a92f820fa61c9, 0xc8bbcf1f0a9f0ba1})[_i]);
    unlink(name.text);
    free(text);
    shsd_free(s);
    setlocale(LC_ALL, "C");
}
END_TEST

START_TEST(a_resume_drops_what_came_after_the_mark)
{
    file_name name = scratch_name(".xyz");
    shsd_simulation *s = fluid(SURFACE_NONE);
    trajectory_mark whole = write_frames(name.text, s, 3), end;
    char *unbroken = read_file(name.text);
    ck_assert_uint_eq(whole.bytes, strlen(unbroken));

    trajectory_mark mark = write_frames(name.text, s, _i);
    write_file(name.text, "ab", "548\nhalf of a fra");
    trajectory *t = NULL;
    assert_ok(trajectory_resume(name.text, mark, NULL, &t, &error));
    for (int k = _i; k < 3; k++)
        assert_ok(trajectory_write(t, &s->world, k, &error));
    assert_ok(trajectory_sync(t, &end, &error));
    assert_ok(trajectory_close(t, &error));
    assert_holds(name.text, unbroken);
    ck_assert(end.bytes == whole.bytes && end.checksum == whole.checksum);
    unlink(name.text);
    free(unbroken);
    shsd_free(s);
}
END_TEST

START_TEST(another_file_is_refused_and_left_alone)
{
    file_name name = scratch_name(".lammpstrj");
    shsd_simulation *s = fluid(SURFACE_NONE);
    trajectory_mark mark = write_frames(name.text, s, 2);
    trajectory *t = NULL;
    write_file(name.text, "ab", "more");
    char *text = read_file(name.text);

    text[mark.bytes / 2] ^= 1;
    write_file(name.text, "wb", text);
    assert_fails(trajectory_resume(name.text, mark, NULL, &t, &error), SHSD_BAD_INPUT, "altered");
    assert_holds(name.text, text);

    text[mark.bytes - 1] = 0;
    write_file(name.text, "wb", text);
    assert_fails(trajectory_resume(name.text, mark, NULL, &t, &error), SHSD_BAD_INPUT, "cut short");
    assert_holds(name.text, text);

    unlink(name.text);
    assert_fails(trajectory_resume(name.text, mark, NULL, &t, &error), SHSD_BAD_INPUT, "missing");
    ck_assert(access(name.text, F_OK) != 0);
    assert_fails(trajectory_create("a.pdb", NULL, &t, &error), SHSD_BAD_INPUT, ".lammpstrj");
    assert_fails(trajectory_create("no/such.xyz", NULL, &t, &error), SHSD_IO_ERROR, "no/such.xyz");
    free(text);
    shsd_free(s);
}
END_TEST

/* A limit on the size of files stands in for the full disk. */
START_TEST(a_full_disk_leaves_whole_frames)
{
    file_name name = scratch_name(_i ? ".xyz.gz" : ".xyz");
    shsd_simulation *s = fluid(SURFACE_NONE);
    trajectory_mark mark = write_frames(name.text, s, 1);
    char *one_frame = read_file(name.text);
    trajectory *t = NULL;
    assert_ok(trajectory_resume(name.text, mark, NULL, &t, &error));

    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){mark.bytes * 3 / 2, usual.rlim_max});
    shsd_status status = trajectory_write(t, &s->world, 1, NULL);
    setrlimit(RLIMIT_FSIZE, &usual);
    ck_assert_int_eq(status, SHSD_IO_ERROR);
    struct stat left;
    ck_assert(stat(name.text, &left) == 0 && (uint64_t)left.st_size == mark.bytes);
    assert_holds(name.text, one_frame);

    assert_ok(trajectory_write(t, &s->world, 1, &error));
    assert_ok(trajectory_sync(t, &mark, &error));
    assert_ok(trajectory_close(t, &error));
    ck_assert_uint_eq(mark.checksum, write_frames(name.text, s, 2).checksum);
    unlink(name.text);
    free(one_frame);
    shsd_free(s);
}
END_TEST

/* As on a file system without locks. */
START_TEST(what_another_run_adds_is_left_alone)
{
    file_name name = scratch_name(".xyz");
    shsd_simulation *s = fluid(SURFACE_NONE);
    trajectory *t = NULL;
    assert_ok(trajectory_create(name.text, NULL, &t, &error));
    write_file(name.text, "ab", "theirs");
    assert_fails(trajectory_write(t, &s->world, 0, &error), SHSD_IO_ERROR,
                 "another run has changed");
    assert_fails(trajectory_sync(t, &(trajectory_mark){0}, &error), SHSD_IO_ERROR, "another run");
    assert_ok(trajectory_close(t, &error));
    assert_holds(name.text, "theirs");
    unlink(name.text);
    shsd_free(s);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_frame_comes_back_bit_for_bit, 0, 4);
    tcase_add_loop_test(tests, beads_come_back_or_are_left_out, 0, 2);
    tcase_add_loop_test(tests, the_stored_files_are_read_and_written_alike, 0, 2);
    tcase_add_loop_test(tests, a_resume_drops_what_came_after_the_mark, 0, 4);
    tcase_add_test(tests, another_file_is_refused_and_left_alone);
    tcase_add_loop_test(tests, a_full_disk_leaves_whole_frames, 0, 2);
    tcase_add_test(tests, what_another_run_adds_is_left_alone);
}
