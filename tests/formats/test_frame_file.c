/* Trajectories read frame by frame, and what a start tells of its file. */
#include <zlib.h>

#include "io/frame_file.h"
#include "tests/formats/files.h"

#define BOX "ITEM: NUMBER OF ATOMS\n2\nITEM: BOX BOUNDS pp pp pp\n0 4\n0 5\n0 8\n"
#define DUMP(list) "ITEM: TIMESTEP\n0\n" BOX "ITEM: ATOMS " list "\n"
#define CELL "Lattice=\"4 0 0 0 5 0 0 0 8\""
#define DATA "title\n2 atoms\n0 4 xlo xhi\n0 5 ylo yhi\n0 8 zlo zhi\n"
#define ATOMS "Atoms\n1 1 1 1 1\n2 1 2 2 2\n"

enum { FRAMES = 300 }; /* enough to fill zlib's buffers several times */

static void write_trajectory(const char *path, bool dump, bool compressed)
{
    gzFile file = gzopen(path, compressed ? "wb" : "wbT");
    for (int k = 0; k < FRAMES; k++)
        if (dump)
            gzprintf(file,
                     "ITEM: TIME\n%d.5\nITEM: TIMESTEP\n%d\n" BOX "ITEM: ATOMS id type mass x y z\n"
                     "9 A 1 %d 0 0\n4 B 40 0 %d 0\n",
                     k, k, k, k);
        else
            gzprintf(file,
                     "2\nTime=%d.5 step=%d Properties=species:S:1:pos:R:3:masses:R:1:id:I:1\n"
                     "A %d 0 0 1 9\nB 0 %d 0 40 4\n",
                     k, k, k, k);
    ck_assert_int_eq(gzclose(file), Z_OK);
}

/* Of each frame it reads no row, one or both. */
START_TEST(frames_come_in_order)
{
    file_name name = scratch_name(".frames");
    write_trajectory(name.text, _i % 2, _i / 2);
    frame_file f;
    assert_ok(frame_file_open(&f, name.text, &error));
    unlink(name.text);
    bool found = false;
    for (int k = 0; k < FRAMES; k++) {
        assert_ok(frame_file_next(&f, &found, &error));
        ck_assert(found && f.heading.count == 2 && f.heading.step == k &&
                  f.heading.time == k + 0.5);
        for (int i = 0; i < k % 3; i++) {
            frame_row row;
            assert_ok(frame_file_row(&f, &row, &error));
            ck_assert(row.position.at[i] == k && row.id == 9 - 5 * i && row.mass == 1 + 39 * i);
            ck_assert_str_eq(row.species, i ? "B" : "A");
        }
    }
    assert_ok(frame_file_next(&f, &found, &error));
    ck_assert(!found);
    frame_file_close(&f);
}
END_TEST

static const struct {
    const char *text, *note; /* NULL if there is none but that on velocities */
} notes[] = {
    {DUMP("id type x y z") "1 1 1 1 1\n2 1 2 2 2\n", NULL},
    {DUMP("x y z") "1 1 1\n2 2 3.25", "the last line has no end"},
    {DUMP("x y z fx c_pe") "1 1 1 0 0\n2 2 2 0 0\n", "columns 4 (fx), 5 (c_pe) are not used"},
    {DUMP("type x y z") "1 1 1 1\n2 2 2 2\n", NULL},
    {DUMP("mass x y z") "1 1 1 1\n40 2 2 2\n", "are called A,B"},
    {DUMP("mass x y z") "40 1 1 1\n40 2 2 2\n", "mass, 40, is taken as the unit"},
    {DUMP("radius x y z") "0.5 1 1 1\n1.5 2 2 2\n", "radii, from 0.5 to 1.5"},
    {DUMP("radius x y z") "0.5 1 1 1\n0.5 2 2 2\n", NULL},
    {DUMP("x y z") "1 1 1\n30 2 2\n", "spreads over 29 along x"},
    {DUMP("xu yu zu") "1 1 1\n30 2 2\n", NULL},
    {"ITEM: UNITS\nmetal\n" DUMP("x y z") "1 1 1\n2 2 2\n", "lengths in angstroms"},
    {"ITEM: UNITS\nlj\n" DUMP("x y z") "1 1 1\n2 2 2\n", NULL},
    {"2\nin nm\nX 1 1 1\nX 2 2 2\n", "lengths in nm"},
    {"2\n\nX -2 1 1\nX 1.9 2 2\n", NULL},
    {"2\n\nX -2 1 1\nX 2.5 2 2\n", "folded into a box of 4: check --box"},
    {"2\n\n1 1 1 1 1\n1 1 2 2 2\n", "column 5 is not used"},
    {"2\nid type x y z\n1 1 1 1 1\n2 1 2 2 2\n", "taken as the names of the columns"},
    {"2\ndir=\"C:\\run\\\" Properties=pos:R:3:q:R:1 a=\"b\"\n1 1 1 0\n1 2 2 0\n", "within quotes"},
    {"2\n" CELL " Properties=Z:I:1:pos:R:3\n18 1 1 1\n18 2 2 2\n", "column 1 (Z) is not used"},
    {DATA ATOMS, NULL},
    {DATA "Masses\n1 1\n2 40\n" ATOMS, NULL},
    {DATA ATOMS "Angles\n1 1 1 2 3\n", ":9: the section Angles, of 1 row, is not used: molecules"},
    {DATA "Atoms\n1 1 1 0 1 1 1\n2 1 1 0 2 2 2\n", "is read as full"},
    {DATA "Atoms # charge\n1 1 -1 1 1 1\n2 1 1 2 2 2\n", "column 3 (q) is not used"},
    {"data file, units = real\n2 atoms\n0 4 xlo xhi\n0 5 ylo yhi\n0 8 zlo zhi\n" ATOMS,
     "angstroms"},
};

static size_t notes_with(const shsd_simulation *s, const char *words)
{
    size_t count = 0;
    for (size_t k = 0; shsd_note(s, k); k++)
        count += strstr(shsd_note(s, k), words) != NULL;
    return count;
}

static const shsd_options in_a_box = {.chi = 1, .box = {{4, 5, 8}}};

START_TEST(what_is_dropped_or_guessed_is_told)
{
    shsd_simulation *s = NULL;
    assert_ok(start_from_text(notes[_i].text, in_a_box, &s, &error));
    ck_assert_msg(notes[_i].note ? notes_with(s, notes[_i].note) == 1 : notes_with(s, "") == 1,
                  "the first note: %s", shsd_note(s, 0));
    shsd_free(s);
}
END_TEST

START_TEST(no_unused_column_is_lost_for_lack_of_room)
{
    enum { UNUSED = 59 };
    char text[8192] = "ITEM: TIMESTEP\n0\n" BOX "ITEM: ATOMS x y z", name[64];
    size_t length = strlen(text);
    for (int k = 0; k < UNUSED; k++)
        length += sprintf(text + length, " c_a_compute_with_a_very_long_name[%d]", k);
    for (int k = 0; k < 2 * (UNUSED + 3); k++)
        length += sprintf(text + length, "%c%d", k % (UNUSED + 3) ? ' ' : '\n', k % 4);
    shsd_simulation *s = NULL;
    assert_ok(start_from_text(text, in_a_box, &s, &error));
    for (int k = 0; k < UNUSED; k++) {
        snprintf(name, sizeof name, "%d (c_a_compute_with_a_very_long_name[%d])", k + 4, k);
        ck_assert_uint_eq(notes_with(s, name), 1);
    }
    shsd_free(s);
}
END_TEST

START_TEST(a_data_file_gives_velocities_by_id)
{
    shsd_simulation *s = NULL;
    const char *text = DATA "Velocities\n2 -1 -0.5 0.5\n1 1 0.5 -0.5\n"
                            "Atoms # atomic\n1 1 1 1 1 0 -3 0\n2 1 2 2 2 0 0 0\n";
    assert_ok(start_from_text(text, in_a_box, &s, &error));
    particle p = particle_numbered(s, 0);
    ck_assert(same_vec(p.velocity, vec_of(1, 0.5, -0.5)) && (int32_t)p.image[1] == -3);
    ck_assert_ptr_null(shsd_note(s, 0));
    shsd_free(s);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, frames_come_in_order, 0, 4);
    tcase_add_loop_test(tests, what_is_dropped_or_guessed_is_told, 0, LENGTH(notes));
    tcase_add_test(tests, no_unused_column_is_lost_for_lack_of_room);
    tcase_add_test(tests, a_data_file_gives_velocities_by_id);
}
