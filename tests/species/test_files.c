/* The species and bonds that a start file brings. */
#include "tests/formats/files.h"

#define DUMP(rows, columns)                                                                        \
    "ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n" #rows                                             \
    "\nITEM: BOX BOUNDS pp pp pp\n0 8\n0 8\n0 8\n"                                                 \
    "ITEM: ATOMS x y z " columns "\n"
#define THREE(columns, a, b, c) DUMP(3, columns) "1 1 1 " a "\n2 2 2 " b "\n3 3 3 " c "\n"

#define HEADER(atoms, bonds)                                                                       \
    "title\n" #atoms " atoms\n" #bonds " bonds\n0 8 xlo xhi\n0 8 ylo yhi\n0 8 zlo zhi\n"
#define PAIR HEADER(2, 1) "Atoms # bond\n1 1 1 0.5 1 1\n2 1 2 7.5 1 1\n"
#define BOND "Bonds\n1 1 1 2\n"

static shsd_status start(const char *text, const char *name, const char *value, shsd_simulation **s,
                         shsd_error *error)
{
    shsd_options options = {.chi = 1, .engine = ENGINE_REFERENCE};
    if (name)
        TRY(shsd_options_set(&options, name, value, error));
    return start_from_text(text, options, s, error);
}

static bool has_note(const shsd_simulation *s, const char *words)
{
    for (size_t k = 0; shsd_note(s, k); k++)
        if (strstr(shsd_note(s, k), words))
            return true;
    return false;
}

static const struct {
    const char *text, *option, *value;
    const char *found; /* each particle's name and mass */
    const char *note;
} mixtures[] = {
    {THREE("type", "10", "9", "10"), NULL, NULL, "10=1 9=1 10=1", NULL},
    {THREE("type", "10", "9", "10"), "species", "A,B", "B=1 A=1 B=1", NULL},
    {THREE("type mass", "1 2", "2 8", "2 8"), "masses", "2:5", "1=2 2=5 2=5", NULL},
    {THREE("type element mass", "1 Na 23", "2 Cl 35", "1 Na 23"), NULL, NULL, "Na=23 Cl=35 Na=23",
     NULL},
    {THREE("type element", "1 C", "2 C", "1 C"), NULL, NULL, "1=1 2=1 1=1", NULL},
    {THREE("element", "S", "P", "S"), "species", "Q:0,S:2,P:1", "S=1 P=1 S=1", NULL},
    {THREE("element", "O_w", "H_w", "H_w"), NULL, NULL, "B=1 A=1 A=1", "are called A,B"},
    {THREE("type mass", "1 2e-23", "2 8e-23", "1 2e-23"), NULL, NULL, "1=1 2=4 1=1",
     "unit of mass"},
    {THREE("type mass", "1 1", "2 4", "1 1"), "species", "A", "=1 =1 =1", "become one fluid"},
    {THREE("type mass", "1 1", "2 4", "1 1"), "engine", "grid", "=1 =1 =1", "takes no mixture"},
    {THREE("type", "1", "2", "1"), "measure", "transport", "=1 =1 =1", "they are alike"},
    {THREE("type", "1", "1", "1"), "species", "A:0,B:1", "B=1 B=1 B=1", NULL},
    {HEADER(2, 0) "Atom Type Labels\n1 oil\n2 water\nMasses\nwater 3\n1 2\nAtoms\n9 water 1 1 1\n4 "
                  "oil 2 2 2\n",
     NULL, NULL, "oil=2 water=3", NULL},
};

START_TEST(a_file_brings_its_species_and_masses)
{
    shsd_simulation *s = NULL;
    assert_ok(start(mixtures[_i].text, mixtures[_i].option, mixtures[_i].value, &s, &error));
    char found[200] = "";
    for (size_t id = 0; id < s->world.count; id++) {
        particle p = particle_numbered(s, id);
        snprintf(found + strlen(found), 50, "%s%s=%g", id ? " " : "",
                 s->world.species.name[species_of(&s->world, &p)], mass_of(&s->world, &p));
    }
    ck_assert_str_eq(found, mixtures[_i].found);
    ck_assert(!mixtures[_i].note || has_note(s, mixtures[_i].note));
    shsd_free(s);
}
END_TEST

START_TEST(too_many_types_still_run_as_one_fluid)
{
    char text[1000] = DUMP(20, "type");
    for (int k = 0; k < 20; k++)
        snprintf(text + strlen(text), 30, "%g 1 1 %d\n", k / 3.0, k + 1);
    shsd_simulation *s = NULL;
    assert_fails(start(text, "pair-chi", "1-2:3", &s, &error), SHSD_BAD_INPUT, "at most 16");
    assert_ok(start(text, NULL, NULL, &s, &error));
    ck_assert(s->world.species.count == 0 && has_note(s, "become one fluid"));
    shsd_free(s);
}
END_TEST

START_TEST(velocities_that_suit_other_masses_are_drawn_afresh)
{
    char text[8000] = DUMP(200, "type vx vy vz");
    for (int k = 0; k < 200; k++)
        snprintf(text + strlen(text), 30, "%g 1 1 %d %d 0 0\n", k / 25.0, k % 2 + 1,
                 k % 4 < 2 ? 1 : -1);
    for (int heavy = 0; heavy < 2; heavy++) {
        shsd_simulation *s = NULL;
        assert_ok(start(text, "masses", heavy ? "2:10" : "2:1.1", &s, &error));
        ck_assert(has_note(s, "drawn afresh") == heavy);
        shsd_free(s);
    }
}
END_TEST

static double length_of(const shsd_simulation *s, size_t k)
{
    const bond *b = &s->world.bonds.each[k];
    particle first = particle_numbered(s, b->ends[0]), second = particle_numbered(s, b->ends[1]);
    return vec_norm(bond_separation(b, &s->world.box, &first, &second));
}

#define LONG_BOND "Bond Coeffs\n1 50 6\n" BOND

static const struct {
    const char *text, *option, *value;
    double stiffness, length, now;
    const char *note;
} bonds[] = {
    {PAIR "Bond Coeffs # harmonic\n1 15 0.9\n" BOND, NULL, NULL, 30, 0.9, 1,
     "(30, 0.9); only a --bond-length above 0"},
    {PAIR BOND "Bond Coeffs # hybrid\n1 harmonic 15 0.9\n", NULL, NULL, 30, 0.9, 1, NULL},
    {PAIR "Bond Coeffs\n1 15 0.9\n" BOND, "table-kt", "3", 10, 0.9, 1, NULL},
    {PAIR "Bond Coeffs\n1 15 0.9\n" BOND, "table-length", "2", 120, 0.45, 0.5, NULL},
    {PAIR "Bond Coeffs\n1 15 0.9\n" BOND, "bond-stiffness", "7", 7, 0.9, 1, "give way"},
    {PAIR "Bond Type Labels\n1 cc\nBond Coeffs\ncc 1 1\nBonds\n1 cc 2 1\n", NULL, NULL, 2, 1, 1,
     NULL},
    {PAIR "Bond Coeffs # fene\n1 30 1.5 1 1\n" BOND, "bond-stiffness", "7", 7, 0, 1,
     "(K, R0) = (7, 0)"},
    {PAIR BOND, NULL, NULL, 4, 0, 1, "no harmonic Bond Coeffs"},
    {PAIR LONG_BOND, NULL, NULL, 100, 6, 1, "check that the bonds"},
    {HEADER(2, 1) "Atoms # bond\n1 1 1 0.5 1 1 0 0 0\n2 1 1 7.5 1 1 0 0 0\n" BOND, NULL, NULL, 4, 0,
     1, NULL},
    {HEADER(2, 1) "Atoms # bond\n1 1 1 1 1 1 3 0 0\n2 1 1 3 1 1 2 0 0\n" LONG_BOND, NULL, NULL, 100,
     6, 6, NULL},
    {HEADER(2, 1) "Atoms # bond\n1 1 1 9 1 1\n2 1 1 3 1 1\n" LONG_BOND, NULL, NULL, 100, 6, 6,
     NULL},
    {HEADER(3, 1) "Atoms\n70 1 1 1 1\n5 1 4 4 4\n9 1 1 2 1\nBonds\n1 1 9 70\n", NULL, NULL, 4, 0, 1,
     NULL},
};

START_TEST(a_data_file_brings_its_bonds)
{
    shsd_simulation *s = NULL;
    assert_ok(start(bonds[_i].text, bonds[_i].option, bonds[_i].value, &s, &error));
    double stiffness = 0, length = 0;
    ck_assert_uint_eq(shsd_bonds(s, NULL, &stiffness, &length), 1);
    ck_assert(stiffness == bonds[_i].stiffness && length == bonds[_i].length);
    ck_assert_double_eq_tol(length_of(s, 0), bonds[_i].now, 1e-12);
    ck_assert(!bonds[_i].note || has_note(s, bonds[_i].note));
    shsd_free(s);
}
END_TEST

/* A cubic network that closes round the box along every axis, with random bonds left out, random
 * image flags, and its atoms and bonds in a random order. */
static void write_network(uint64_t seed, char *text)
{
    random_stream stream = random_open(seed, RANDOM_TEST, 0, 0);
    uint32_t id[64], order[192], kept = 20 + random_below(&stream, 173);
    random_permutation(&stream, id, 64);
    random_permutation(&stream, order, 192);
    text += sprintf(text, "net\n64 atoms\n%u bonds\n0 8 xlo xhi\n0 8 ylo yhi\n0 8 zlo zhi\n", kept);
    text += sprintf(text, "Bond Coeffs\n1 10 2\n2 20 2\nAtoms\n");
    for (uint32_t k = 0; k < 64; k++)
        text += sprintf(text, "%u 1 %u %u %u %u 0 0\n", 3 * id[k] + 1, k % 4 * 2, k / 4 % 4 * 2,
                        k / 16 * 2, seed % 2 ? random_below(&stream, 3) : 0);
    text += sprintf(text, "Bonds\n");
    for (uint32_t k = 0; k < kept; k++) {
        uint32_t site = order[k] / 3, stride = 1U << 2 * (order[k] % 3);
        uint32_t next = site / stride % 4 == 3 ? site - 3 * stride : site + stride;
        text +=
            sprintf(text, "%u %u %u %u\n", k + 1, 1 + k % 2, 3 * id[site] + 1, 3 * id[next] + 1);
    }
}

START_TEST(any_network_is_made_whole)
{
    char text[8000];
    shsd_simulation *s = NULL;
    write_network(_i, text);
    assert_ok(start(text, NULL, NULL, &s, &error));
    ck_assert_uint_eq(s->world.bonds.type_count, 2);
    for (size_t k = 0; k < s->world.bonds.count; k++)
        ck_assert_double_eq_tol(length_of(s, k), 2, 1e-12);
    shsd_free(s);
}
END_TEST

static const struct {
    const char *text, *option, *value, *words;
} refusals[] = {
    {THREE("element", "A", "B", "B"), "species", "B,C", "the file's species are A,B"},
    {DUMP(4, "type") "1 1 1 1\n2 2 2 2\n3 3 3 2\n4 4 4 2\n", "species", "A:9,B:1",
     "leave the shares"},
    {PAIR, NULL, NULL, "Bonds has 0 rows, and the header says 1"},
    {PAIR "Bonds\n1 1 1 3\n", NULL, NULL, ":11: the bond has the atom 3"},
    {PAIR "Bonds\n1 1 2 2\n", NULL, NULL, "to itself"},
    {PAIR "Bonds\n1 1 2\n", NULL, NULL, "4 columns"},
    {PAIR "Bonds\n1 cc 1 2\n", NULL, NULL, "a label that an earlier section"},
    {PAIR BOND "Bond Coeffs # fene\n1 30 1.5 1 1\n", NULL, NULL, "style is fene"},
    {PAIR BOND "Bond Coeffs\n1 30 1.5 1 1\n", NULL, NULL, "only harmonic"},
    {PAIR BOND "Bond Coeffs\n1 -3 1\n", NULL, NULL, "a stiffness of -6"},
    {HEADER(2, 1) "Atoms\n1 1 4 4 4\n2 1 4 4 5\n" BOND, "bead-radius", "1", "inside a bead"},
    {PAIR BOND "Masses\n1 1\n", NULL, NULL, "no row for the type 2"},
};

START_TEST(what_cannot_be_simulated_is_refused)
{
    shsd_simulation *s = NULL;
    assert_fails(start(refusals[_i].text, refusals[_i].option, refusals[_i].value, &s, &error),
                 SHSD_BAD_INPUT, refusals[_i].words);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_file_brings_its_species_and_masses, 0, LENGTH(mixtures));
    tcase_add_test(tests, too_many_types_still_run_as_one_fluid);
    tcase_add_test(tests, velocities_that_suit_other_masses_are_drawn_afresh);
    tcase_add_loop_test(tests, a_data_file_brings_its_bonds, 0, LENGTH(bonds));
    tcase_add_loop_test(tests, any_network_is_made_whole, 0, 10);
    tcase_add_loop_test(tests, what_cannot_be_simulated_is_refused, 0, LENGTH(refusals));
}
