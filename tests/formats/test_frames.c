/* What is read as a frame, and what is refused. */
#include "io/frame.h"
#include "tests/formats/files.h"

#define CELL "Lattice=\"4 0 0 0 5 0 0 0 8\""
#define ROWS "X 1 2.5 4\nX 3 0 6\n"
#define COUNT "ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n2\n"
#define BOUNDS "ITEM: BOX BOUNDS pp pp pp\n0 4\n0 5\n0 8\n"
#define DUMP(list) COUNT BOUNDS "ITEM: ATOMS " list "\n"
#define DATA_BOX "0 4 xlo xhi\n0 5 ylo yhi\n0 8 zlo zhi\n"
#define DATA "a title\n\n2 atoms\n1 atom types\n" DATA_BOX
#define ATOMS "\nAtoms\n\n1 1 1 2.5 4\n2 1 3 0 6\n"
#define XYZ(list) "2\n" CELL " Properties=" list "\n"

static const shsd_options in_a_box = {.chi = 1, .box = {{4, 5, 8}}};

static const char *const same_frame[] = {
    "2\n\n" ROWS,
    "  2\n# Bob's, 3 4 5\n  Ar 1 2.5 4 -0.5 more\n  Ar 3 0 6 0.5 more\n\n\n",
    "\uFEFF2\r\n" CELL "\r\nX\t1D0\t25E-1\t4\r\n\r\n# a remark\r\nX\t3\t0\t6",
    "2\r\rX;1;2,5;4\rX;3;0;6\r",
    "2\nx\n\"C 1\" 1,0 2,5 4\n18 3 0 6\n",
    "3\nan earlier frame\nX 9 9 9\nX 8 8 8\nX 7 7 7\n0\nan empty one\n2\n" CELL "\n" ROWS,
    "2\nnote=\"Lattice=1 \\\" Properties=x\" flag lattice = [[4, 0, 0], [0, 5, 0], [0, 0, 8]] "
    "pbc=[True, True, True]\n" ROWS,
    "2\nLattice='4 0 0 3e-16 5 0 0 0 8' Origin=\"-1 0 2\"\nX 0 2.5 6\nX 2 0 8\n",
    "2\nLattice=\"0 0 0 0 0 0 0 0 0\" pbc=F origin=a.cif\n" ROWS,
    XYZ("q:R:2:id:I:1:species:S:1:pos:R:3") "0 0 8 X 3 0 6\n0 0 7 X 1 2.5 4\n",
    DUMP("x y z") "1 2.5 4\n3 0 6\n",
    DUMP("id element z y x") "2 Ar 6 0 3\n1 Ar 4 2.5 1\n",
    DUMP("id x y z") "900 1 2.5 4\n17 3 0 6\n",
    DUMP("xu yu zu ix iy iz") "-3 7.5 4 -1 1 0\n3 -1e-25 8000006 0 0 1000000\n",
    DUMP("xsu ysu zsu") "1.25 0.5 -0.5\n0.75 1 0.75\n",
    DUMP("x y z i_bead") "1 2.5 4 0\n3 0 6 0\n",
    "ITEM: UNITS\nlj\nITEM: TIME\n0.5\n" COUNT "ITEM: BOX BOUNDS\n-2 2\n1 6\n-8 0\n"
    "ITEM: ATOMS xs y zs \n0.25 3.5 0.5 \n0.75 1 0.75 \n",
    COUNT "item: box bounds xy xz yz pp pp pp\n0 4 0\n0 5 0\n0 8 0\nitem: atoms X Y Z\n"
          "1 2.5 4\n3 0 6\n",
    DUMP("id x y z") "1 1 1 1\n2 2 2 2\n" DUMP("x y z") "1 2.5 4\n3 0 6\n",
    COUNT "ITEM: BOX BOUNDS abc origin pp pp pp\n4 0 0 -1\n0 5 0 0\n0 0 8 2\nITEM: ATOMS x ys z\n0 "
          "0.5 6\n2 0 8\n",
    "2\ndir=\"C:\\\\run\\\\\" Properties=q:R:3:pos:R:3 pbc=\"T T T\"\n9 9 9 1 2.5 4\n9 9 9 3 0 6\n",
    "2\n\"a key\"=1 \"Properties\"=\"q:R:3:pos:R:3\"\n9 9 9 1 2.5 4\n9 9 9 3 0 6\n",
    "2\nBob's [1 Properties=q:R:3:pos:R:3 Ann's\n9 9 9 1 2.5 4\n9 9 9 3 0 6\n",
    "2\nid type x y z\n2 1 3 0 6\n1 1 1 2.5 4\n",
    "2\nid type x y z\n" ROWS,
    DATA ATOMS,
    "\n2 atoms\n0 0 0 xy xz yz\n" DATA_BOX "\nPair Coeffs # soft\n\nAr 1 1\n" ATOMS,
    "# 7 atoms\r\n2 atoms # two\r\n1 bonds\r\n-1 3 xlo xhi\r\n0 5 ylo yhi\r\n0 8 zlo zhi\r\nAtoms "
    "# full\r\n2 "
    "1 Ar 0 2 0 6 0 0 0\r\n1 1 Ar 0 0 2.5 4 0 0 0 # Ar\r\nBonds\r\n1 1 1 2\r\n",
    "a title\n2 atoms\n4 0 0 avec\n0 5 0 bvec\n0 0 8 cvec\n0 0 0 abc origin\n" ATOMS,
};

START_TEST(spellings_give_the_same_frame)
{
    shsd_simulation *s = NULL;
    assert_ok(start_from_text(same_frame[_i], in_a_box, &s, &error));
    ck_assert_uint_eq(s->world.count, 2);
    ck_assert(same_vec(s->world.box.side, in_a_box.box));
    ck_assert(same_vec(particle_numbered(s, 0).position, vec_of(1, 2.5, 4)));
    ck_assert(same_vec(particle_numbered(s, 1).position, vec_of(3, 0, 6)));
    shsd_free(s);
}
END_TEST

static const struct {
    const char *text, *complaint;
} faulty[] = {
    {"", "has no frame"},
    {"LAMMPS data file\n", ":1: a frame must begin with the number of particles"},
    {"two\n\n" ROWS, ":1: the number of particles must be a whole number"},
    {"-2\n\n" ROWS, ":1: the number of particles"},
    {"1e15\n\n" ROWS, "from 0 to 2000000000"},
    {"2000000000\n\n" ROWS, ":4: the frame ends after 2 of its 2000000000 rows"},
    {"2\n\n" ROWS "2\n\nX 1 1 1\n", ":7: the frame ends after 1 of its 2 rows"},
    {"2\n\nX 1 2.5 4\nX 3 0", ":4: there must be 4 columns"},
    {"1\n\n" ROWS, ":4: the frame has more than the 1 rows"},
    {"1\n\nX 1 1 1\n", "N = 1"},
    {"2\n\nX 1 nan 4\nX 3 0 6\n", ":3: column 3 must be a finite number"},
    {"2\n\nX 1 1 4\nX 3 1e300 6\n", ":4: y can be at most"},
    {"2\n\nX,1,0,2,5,4,0\nX,3,0,0,0,6,0\n", ":3: the commas are ambiguous"},
    {"2\nLattice=\"4 0 0 0.1 5 0 0 0 8\"\n" ROWS, ":2: the box is triclinic (tilted)"},
    {"2\nLattice=\"4 0 0 0 5 0 1 1 8\"\n" ROWS "2\n" CELL "\n" ROWS, ":2: the box is triclinic"},
    {"2\nLattice=\"4 5 8\"\n" ROWS, ":2: Lattice must be nine numbers"},
    {"2\nLattice=\"4,5 0 0 0 5 0 0 0 8\"\n" ROWS, "with decimal points"},
    {"2\nLattice=\"4 0 0 0 -5 0 0 0 8\"\n" ROWS, "must be positive"},
    {"2\npbc=\"T T\"\n" ROWS, ":2: pbc must be"},
    {XYZ("species:S:1:pos:R") ROWS, "'pos' needs a type and a count"},
    {XYZ("species:S:1:pos:R:2") ROWS, "must have pos:R:3"},
    {XYZ("pos:R:3:q:R:62") ROWS, "at most 64 columns"},
    {XYZ("species:S:1:pos:R:3:velo:R:3") ROWS, ":3: there must be 7 columns, not 4"},
    {XYZ("pos:R:3:momenta:R:3:masses:R:1") "1 1 1 0 0 0 0\n2 2 2 0 0 0 1\n", ":3: a mass must"},
    {DUMP("id x y z") "4 1 1 1\n4 2 2 2\n", ":11: the id 4 is used twice"},
    {DUMP("id x y z") "1.5 1 1 1\n4 2 2 2\n", ":10: an id must be a whole number"},
    {DUMP("id x y z") "1 1 1 1\n1e12 2 2 2\n", ":11: ids can differ by at most"},
    {DUMP("x y z") "1 1 1 1\n2 2 2\n", ":10: there must be 3 columns, not 4"},
    {DUMP("x y z") "1 1 1\n", ":10: the frame ends after 1 of its 2 rows"},
    {DUMP("x y z") "1 1 1\n" DUMP("x y z"), ":11: the frame ends after 1 of its 2 rows"},
    {DUMP("x y z") "1 1 1\n2 2 2\nITEM: TIMESTEP\n", ":12: the file ends where"},
    {DUMP("x y z vx vy vz") "1 1 1 0 0 1e300\n2 2 2 0 0 0\n", ":10: a velocity can be at most"},
    {DUMP("id x y"), ":9: there is no column z, zs, zu or zsu"},
    {DUMP("x y z x"), "two columns are named 'x'"},
    {DUMP("x y z vx"), "vx, vy and vz, or none"},
    {COUNT BOUNDS, ":8: the file ends within a frame's heading"},
    {COUNT "ITEM: ATOMS x y z\n", "BOX BOUNDS must come before"},
    {COUNT "ITEM: ENTRIES index\n", ":5: a dump of atoms has no item 'ENTRIES'"},
    {COUNT "ITEM: BOX BOUNDS pp pp pp\n0 4\nfive\n", ":7: the box's two bounds should be here"},
    {COUNT "ITEM: BOX BOUNDS pp pp pp\n4 0\n", ":6: the box's second bound"},
    {COUNT "ITEM: BOX BOUNDS xy xz yz pp pp pp\n0 4 0\n0 5 0.5\n", ":7: the box is triclinic"},
    {COUNT "ITEM: BOX BOUNDS abc origin pp pp pp\n4 0 0 0\n1 5 0 0\n0 0 8 0\n",
     ":8: the box is triclinic"},
    {"2\n\nX 1 1 1.#INF\nX 2 2 2\n", ":3: column 4 must be a finite number"},
    {DATA, "no section of Atoms"},
    {DATA "0.5 0 0 xy xz yz\n" ATOMS, ":8: the box is triclinic"},
    {DATA "3 wishes\n" ATOMS, ":8: a data file's header has no line like"},
    {"a title\n2 atoms\n" ATOMS, "must give xlo xhi"},
    {DATA ATOMS "3 1 0 0 0\n", "Atoms has 3 rows, and the header says 2"},
    {DATA ATOMS ATOMS, "a second section of Atoms"},
    {DATA "Atoms # peri\n1 1 1 1 1 1 1\n2 1 1 1 2 2 2\n", "the atoms' style must be"},
    {DATA "Atoms # full\n1 1 1 1 1\n2 1 2 2 2\n", ":9: there must be 7 columns, not 5"},
    {DATA ATOMS "Velocities\n1 0 0 0\n", "Velocities has 1 rows"},
    {DATA ATOMS "Velocities\n1 0 0 0\n1 0 0 0\n", "no row for the atom 2"},
};

START_TEST(faults_are_named)
{
    shsd_simulation *s = NULL;
    assert_fails(start_from_text(faulty[_i].text, in_a_box, &s, &error), SHSD_BAD_INPUT,
                 faulty[_i].complaint);
}
END_TEST

START_TEST(what_is_no_text_file_is_refused)
{
    frame f;
    assert_fails(frame_open(&f, ".", &error), SHSD_BAD_INPUT, "an ordinary file");
    assert_fails(frame_open(&f, "no-such.xyz", &error), SHSD_BAD_INPUT, "cannot read no-such.xyz");
    char text[2 * LONGEST_LINE] = "2\n";
    memset(text + 2, 'x', LONGEST_LINE + 1);
    shsd_simulation *s = NULL;
    assert_fails(start_from_text(text, in_a_box, &s, &error), SHSD_BAD_INPUT,
                 ":2: a line can be at most 4096 bytes");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, spellings_give_the_same_frame, 0, LENGTH(same_frame));
    tcase_add_loop_test(tests, faults_are_named, 0, LENGTH(faulty));
    tcase_add_test(tests, what_is_no_text_file_is_refused);
}
