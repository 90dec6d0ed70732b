/* Whole frames from files as programs leave them, and frames written from a simulation. */
#include <zlib.h>

#include "tests/formats/files.h"
#include "tests/library/fluid.h"

#define BOX "ITEM: NUMBER OF ATOMS\n2\nITEM: BOX BOUNDS pp ff pp\n-2 2\n1 6\n0 8\n"
#define DUMP(step, list) "ITEM: TIMESTEP\n" step "\n" BOX "ITEM: ATOMS " list "\n"
#define XYZ(time) "2\nLattice=\"4 0 0 0 5 0 0 0 8\" Time=" time "\nA 1 2 3.25\nA 2 3 4.5\n"

static shsd_reader *reader_of(const void *bytes, size_t size)
{
    file_name name = scratch_name(".reader");
    FILE *file = fopen(name.text, "wb");
    ck_assert(file && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
    shsd_reader *reader = NULL;
    assert_ok(shsd_reader_open(name.text, &reader, &error));
    unlink(name.text);
    return reader;
}

static shsd_frame *new_frame(void)
{
    shsd_frame *frame = NULL;
    assert_ok(shsd_frame_create(&frame, &error));
    return frame;
}

#define assert_array(frame, name, ...)                                                             \
    assert_values(frame, name, (double[]){__VA_ARGS__}, LENGTH(((double[]){__VA_ARGS__})))

static void assert_values(const shsd_frame *frame, const char *name, const double *expected,
                          size_t count)
{
    size_t found = 0;
    const double *values = shsd_frame_get(frame, name, &found);
    ck_assert_uint_eq(found, count);
    for (size_t k = 0; k < count; k++)
        ck_assert_msg(values[k] == expected[k], "%s[%zu] is %g", name, k, values[k]);
}

/* The same two particles in each way that a dump can give them, with the rows out of order. */
START_TEST(every_style_of_dump_gives_the_same_arrays)
{
    static const char text[] = DUMP(
        "10",
        "id x y z ix iy iz vx vy vz") "9 1 2 4 1 0 -2 4 5 6\n4 -1 3.5 2 0 0 0 1 2 "
                                      "3\n" DUMP(
                                          "20",
                                          "xu yu zu id") "5 2 -12 9\n-1 3.5 2 "
                                                         "4\n" DUMP(
                                                             "30",
                                                             "id xsu ysu "
                                                             "zsu") "4 0.25 "
                                                                    "0.5 "
                                                                    "0."
                                                                    "25\n9 "
                                                                    "1.75 "
                                                                    "0.2 "
                                                                    "-1."
                                                                    "5"
                                                                    "\n" DUMP(
                                                                        "40",
                                                                        "id xs ys zs") "9 0.75 0.2 "
                                                                                       "0.5\n4 "
                                                                                       "0.25 0.5 "
                                                                                       "0.25\n";
    shsd_reader *reader = reader_of(text, strlen(text));
    shsd_frame *frame = new_frame();
    bool found = false;
    for (int k = 1; k <= 4; k++) {
        assert_ok(shsd_reader_next(reader, frame, &found, &error));
        ck_assert(found && !shsd_frame_get(frame, "time", NULL));
        assert_array(frame, "step", 10 * k);
        assert_array(frame, "ids", 4, 9);
        assert_array(frame, "box", 4, 5, 8);
        assert_array(frame, "periodic", 1, 0, 1);
        if (k < 4)
            assert_array(frame, "unwrapped", 1, 2.5, 2, 7, 1, -12);
        if (k == 1)
            assert_array(frame, "velocities", 1, 2, 3, 4, 5, 6);
    }
    assert_array(frame, "positions", 1, 2.5, 2, 3, 1, 4);
    ck_assert(!shsd_frame_get(frame, "unwrapped", NULL) &&
              !shsd_frame_get(frame, "velocities", NULL));
    for (int k = 0; k < 2; k++) {
        assert_ok(shsd_reader_next(reader, frame, &found, &error));
        ck_assert(!found && !shsd_reader_note(reader, 0));
    }
    shsd_frame_free(frame);
    shsd_reader_free(reader);
}
END_TEST

static int count_frames(shsd_reader *reader, shsd_frame *frame)
{
    int count = -1;
    for (bool found = true; found; count++)
        assert_ok(shsd_reader_next(reader, frame, &found, &error));
    return count;
}

/* Cut at each byte of its last frame, a file gives its earlier frames and a note. Within the last
 * number the frame may be whole, and is kept. */
START_TEST(a_last_frame_may_be_cut_anywhere)
{
#define ROWS(step) DUMP(step, "id x y z") "2 1 2 3.25\n1 1 3 4.5\n"
    const char *text = _i % 2 ? ROWS("10") ROWS("20") ROWS("30") : XYZ("1") XYZ("2") XYZ("3");
    size_t size = strlen(text);
    shsd_frame *frame = _i < 2 ? new_frame() : NULL;
    for (size_t cut = size / 3 * 2 + 1; cut < size; cut++) {
        shsd_reader *reader = reader_of(text, cut);
        int count = count_frames(reader, frame);
        if (frame)
            ck_assert_int_eq(count, cut > size - strlen("4.5\n") ? 3 : 2);
        ck_assert(count >= 2 && (count == 3 || shsd_reader_note(reader, 0)));
        ck_assert(!frame || strstr(shsd_reader_note(reader, 0), "cut short"));
        shsd_reader_free(reader);
    }
    shsd_frame_free(frame);
}
END_TEST

START_TEST(a_compressed_file_may_be_cut_but_not_damaged)
{
    file_name name = scratch_name(".gz");
    gzFile file = gzopen(name.text, "wb");
    for (int k = 0; k < 5000; k++)
        gzprintf(file, XYZ("%d"), k);
    gzflush(file, Z_FINISH);
    size_t size = (size_t)gzoffset(file);
    gzclose(file);
    char *bytes = read_file(name.text);
    unlink(name.text);

    shsd_frame *frame = new_frame();
    shsd_reader *reader = reader_of(bytes, size / 2);
    int count = count_frames(reader, frame);
    ck_assert(count > 2000 && count < 3000 && strstr(shsd_reader_note(reader, 0), "cut short"));
    shsd_reader_free(reader);

    bytes[size - 6] ^= 1; /* in the checksum */
    reader = reader_of(bytes, size);
    shsd_error why;
    for (bool found = true; shsd_reader_next(reader, frame, &found, &why) == SHSD_OK;)
        ck_assert(found);
    ck_assert(strstr(why.message, "damaged"));
    shsd_reader_free(reader);
    shsd_frame_free(frame);
    free(bytes);
}
END_TEST

START_TEST(faults_before_the_end_are_refused)
{
    static const char *const faults[][2] = {
        {ROWS("10") DUMP("20", "id x y z") "2 1 2 3\n" ROWS("30"), ":22: the frame ends after 1"},
        {ROWS("10") DUMP("20", "id x y z") "2 1 2 3\n2 1 2 4\n", ":22: the id 2 is used twice"},
        {ROWS("10") DUMP("20", "id x y z") "2 1 2 3\n1 1 2 -nan\n", ":22: column 4 must be"},
        {"2000000000\n\nA 1 2 3\n", "the frame ends after 1 of its 2000000000 rows"}};
    shsd_reader *reader = reader_of(faults[_i][0], strlen(faults[_i][0]));
    shsd_frame *frame = new_frame();
    if (_i < 3)
        assert_ok(shsd_reader_next(reader, frame, NULL, &error));
    assert_fails(shsd_reader_next(reader, frame, NULL, &error), SHSD_BAD_INPUT, faults[_i][1]);
    assert_fails(shsd_reader_next(reader, frame, NULL, &error), SHSD_BAD_INPUT, "failed earlier");
    shsd_frame_free(frame);
    shsd_reader_free(reader);
}
END_TEST

START_TEST(what_is_written_is_read_back)
{
    enum { N = 60 };
    file_name name = scratch_name(_i ? ".timed.lammpstrj.gz" : ".xyz");
    shsd_options *o = OPTIONS("phi", "0.5", "chi", "1", "particles", "60", "dt", "0.0625");
    shsd_simulation *s = NULL;
    shsd_writer *writer = NULL;
    assert_ok(shsd_create(o, &s, &error));
    assert_ok(shsd_writer_open(name.text, &writer, &error));
    assert_ok(shsd_writer_add(writer, s, &error));
    assert_ok(shsd_run(s, 40, &error));
    assert_ok(shsd_writer_add(writer, s, &error));
    assert_fails(shsd_writer_add(writer, NULL, &error), SHSD_BAD_INPUT, "NULL");
    assert_ok(shsd_writer_close(writer, &error));

    shsd_reader *reader = NULL;
    shsd_frame *frame = new_frame();
    assert_ok(shsd_reader_open(name.text, &reader, &error));
    unlink(name.text);
    ck_assert_int_eq(count_frames(reader, frame), 2);
    double positions[3 * N], unwrapped[3 * N], velocities[3 * N];
    shsd_particles(s, positions, unwrapped, velocities);
    assert_values(frame, "positions", positions, LENGTH(positions));
    assert_values(frame, "unwrapped", unwrapped, LENGTH(positions));
    assert_values(frame, "velocities", velocities, LENGTH(positions));
    assert_array(frame, "time", 2.5);
    shsd_reader_free(reader);
    shsd_frame_free(frame);
    shsd_free(s);
    shsd_options_free(o);
}
END_TEST

START_TEST(a_refused_array_changes_nothing)
{
    shsd_frame *f = new_frame();
    const double x[] = {1, 2, 3, 4, NAN, 6};
    assert_ok(shsd_frame_set(f, "positions", x, 3, &error));
    assert_fails(shsd_frame_set(f, "position", x, 3, &error), SHSD_BAD_INPUT, "'positions'");
    assert_fails(shsd_frame_set(f, "positions", x, 4, &error), SHSD_BAD_INPUT,
                 "3 numbers for each");
    assert_fails(shsd_frame_set(f, "positions", x, 6, &error), SHSD_BAD_INPUT, "row 1 has nan");
    assert_fails(shsd_frame_set(f, "positions", NULL, 3, &error), SHSD_BAD_INPUT, "NULL");
    assert_fails(shsd_frame_set(f, "time", x, 2, &error), SHSD_BAD_INPUT, "1 number,");
    assert_ok(shsd_frame_set(f, "positions", shsd_frame_get(f, "positions", NULL), 3, &error));
    assert_array(f, "positions", 1, 2, 3);
    assert_ok(shsd_frame_set(f, "positions", NULL, 0, &error));
    ck_assert(!shsd_frame_get(f, "positions", NULL));
    shsd_frame_free(f);
}
END_TEST

START_TEST(null_is_allowed_for_outputs_alone)
{
    size_t count = 1;
    ck_assert(!shsd_frame_get(NULL, "box", &count) && count == 0 && !shsd_reader_note(NULL, 0));
    assert_ok(shsd_frame_create(NULL, &error));
    assert_ok(shsd_writer_open("never-made.xyz", NULL, &error));
    ck_assert(access("never-made.xyz", F_OK) != 0);
    assert_ok(shsd_writer_close(NULL, &error));
    assert_fails(shsd_frame_set(NULL, "box", NULL, 0, &error), SHSD_BAD_INPUT, "NULL");
    assert_fails(shsd_reader_open(NULL, NULL, &error), SHSD_BAD_INPUT, "NULL");
    assert_fails(shsd_reader_next(NULL, NULL, NULL, &error), SHSD_BAD_INPUT, "NULL");
    assert_fails(shsd_writer_open(NULL, NULL, &error), SHSD_BAD_INPUT, "NULL");
    assert_fails(shsd_writer_add(NULL, NULL, &error), SHSD_BAD_INPUT, "NULL");
    assert_fails(shsd_analysis_create(NULL, NULL, &error), SHSD_BAD_INPUT, "NULL");
    assert_fails(shsd_analysis_add(NULL, NULL, &error), SHSD_BAD_INPUT, "NULL");
    assert_fails(shsd_analysis_results(NULL, NULL, &error), SHSD_BAD_INPUT, "NULL");
    shsd_frame_free(NULL);
    shsd_reader_free(NULL);
    shsd_analysis_free(NULL);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, every_style_of_dump_gives_the_same_arrays);
    tcase_add_loop_test(tests, a_last_frame_may_be_cut_anywhere, 0, 4);
    tcase_add_test(tests, a_compressed_file_may_be_cut_but_not_damaged);
    tcase_add_loop_test(tests, faults_before_the_end_are_refused, 0, 4);
    tcase_add_loop_test(tests, what_is_written_is_read_back, 0, 2);
    tcase_add_test(tests, a_refused_array_changes_nothing);
    tcase_add_test(tests, null_is_allowed_for_outputs_alone);
}
