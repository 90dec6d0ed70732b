#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/random.h"
#include "config/potential.h"
#include "io/potential_file.h"
#include "io/table_forces.h"
#include "model/potential.h"
#include "tests/test.h"

/* Every name has a colon in it, which must not be taken for the start of a keyword. */
static shsd_status read_bytes(const char *text, size_t length, const char *suffix, note_list *notes,
                              potential_rows *rows, shsd_error *error)
{
    char path[] = "table:XXXXXX", name[64];
    int file = mkstemp(path);
    ck_assert_int_eq(write(file, text, length), (ssize_t)length);
    close(file);
    snprintf(name, sizeof name, "%s%s", path, suffix);
    shsd_status status = potential_rows_read(&(table_request){name, .notes = notes}, rows, error);
    unlink(path);
    return status;
}

typedef struct {
    const char *text, *suffix, *complaint;
} sample;

#define ROWS "1 0 3 0\n2 0.5 1.25 0\n3 1 0 0\n"

static const sample same_table[] = {
    {"0 3\n0.5 1.25\n1 0", "", NULL},
    {"\uFEFF0\t3\r\n\r\n0.5\t1.25 # a remark, 2\r\n1\t0\r\n\x1a", "", NULL},
    {"0 3\r0.5 1.25\r1 0\r", "", NULL},
    {"Bob's core, of 2020\n\nr (D), u (kT)\n0, 3\n5D-1 ,125E-2\n1,0\n", "", NULL},
    {"2020\nr;u;\n;;\n0;3;\n0,5;1,250;\n1;0;\n", "", NULL},
    {"0,0 3,0\n0,5 1,25\n1 0\n", "", NULL},
    {"\"r\",\"u\"\n\"0\",\"3\"\n\"0,5\",\" 1,25 \"\n'1','\u22120'\n", "", NULL},
    {",r,u\n,0,3\n,0.5,\u00A01.25\n,1,0\n", "", NULL},
    {"U/kT,r(D)\n"
     "3,0\n1.25,0.5\n0,1\n",
     "", NULL},
    {"name r energy force\na 0 3 9\nb 0.5 1.25 9\nc 1 0 9\n", "", NULL},
    {"# u r\n3 0\n1.25 0.5\n0 1\n", "", NULL},
    {"## columns: r (D) f u [kT]\n# The force ends at r = 1\n0 9 3\n0.5 9 1.25\n1 9 0\n", "", NULL},
    {"u,r\nkT,D\n3,0\n1.25,0.5\n0,1\n", "", NULL},
    {"# r u\n# 0.1 7\n0 3\n# r f\n0.5 1.25\n1 0\n", "", NULL},
    {"# i r energy force\n12-6\nN 3\n" ROWS, ":12-6", NULL},
    {"# made by hand\nA\nN 3\n\n" ROWS, "", NULL},
    {"A\nN 2 BITMAP 0 1\n1 0 1 0\n2 1 0 0\n\n12-6\nn 3 r 0 1 FPRIME 0 0\n" ROWS, ":12-6", NULL},
    {"A\nN 3 R 0 1 FP 1 2\n1 0 3 0\n2 0.501 1.25 0\n3 1 0 0\n", ":a", NULL},
    {"# r V F\n0 3 4\n0.5 1.25 3\n1 0 2\n", "", NULL},
    {",r,u\n0,0,3\n1,0.5,1.25\n2,1,0\n", "", NULL},
    {"r,u,note\n0,3,soft core\n0.5,1.25,\n1,0,cut off\n", "", NULL},
    {"what it is;r (D);pair energy;u\nrun 2;0;9;3\n;0,5;9;1,25\nrun 4;1;9;0\n", "", NULL},
    {"remark\tr\tu\nsoft core\t0\t3\n\t0.5\t1.25\nend\t1\t0\n", "", NULL},
    {"r\t\tu\n0\t\t3\n0.5\t1.25\n1\t\t0\n", "", NULL},
    {"r,u,note\n0,3,soft; not hard\n0.5,1.25,\n1,0,cut; off\n", "", NULL},
    {"r u v\n0 3 9\n0.5 1.25 9\n1 0 9\n", "", NULL},
    {"note,r,u\nrun #1,0,3\n\"#2\",0.5,1.25\nC#,1,0\n", "", NULL},
    {"r;run #;u\n0;#1;3\n0,5;no. #2;1,25\n1;;0 # a remark; 2\n", "", NULL},
    {"note\tr\tu\nrun #1\t0\t3\nrun #2\t0.5\t1.25\nrun #3\t1\t0\n", "", NULL},
    {"r,u\n0,3 # soft, 1\n0.5,1.25,# 2, 3\n1,0#\n", "", NULL},
    {"name r u\n\"a #1\" 0 3 # \"b\"\n'#2' 0.5 1.25\nc 1 0\n", "", NULL},
    {"note,r,u,by\n\"a \"\"b\"\", c\",0,3,\n'tis,0.5,1.25,Bob's\n\"\",1,0,\n", "", NULL},
    {"r,u_err,V\n0,9,3\n0.5,9,1.25\n1,9,0\n", "", NULL},
    {"r_max r u energy_std\n9 0 3 9\n9 0.5 1.25 9\n9 1 0 9\n", "", NULL},
    {"# Lennard-Jones potential\n#INFO\n0 3\n0.5 1.25\n1 0\n", "", NULL},
};

START_TEST(spellings_give_the_same_rows)
{
    const sample *s = &same_table[_i];
    potential_rows rows;
    assert_ok(read_bytes(s->text, strlen(s->text), s->suffix, NULL, &rows, &error));
    ck_assert_uint_eq(rows.count, 3);
    for (int k = 0; k < 3; k++) {
        ck_assert_double_eq(rows.r[k], 0.5 * k);
        ck_assert_double_eq(rows.u[k], ((double[]){3, 1.25, 0})[k]);
    }
    potential_rows_free(&rows);
}

static const sample faulty[] = {
    {"", "", "no rows"},
    {"r u\n0 3x\n1 0\n", "", ":2: column 2 must be a finite number, not '3x'"},
    {"0 -inf\n1 0\n", "", ":1: column 2"},
    {"0 3\n0.5 inf\n1 0\n", "", ":2: u can be infinite only in the first rows"},
    {"0 1.#INF\n1 0\n", "", ":1: column 2"},
    {"#N/A,3\n0.5,1\n1,0\n", "", ":1: column 1"},
    {"r,u\n0,3\n0.5,#DIV/0!\n1,0\n", "", ":3: column 2"},
    {"r,u,f\n0,3,1\n0.5,,1\n1,0,1\n", "", ":3: column 2"},
    {"0 3\r\n\r\n0.5 nan\r\n", "", ":3: column 2"},
    {"0 3\n0.5\n1 0\n", "", ":2: there must be 2 columns"},
    {"0\n0.5\n1\n", "", ":2: there is one column"},
    {"0,3\n0,5,1,25\n", "", "decimal commas"},
    {"0,3\n0.5,,1\n", "", "not 3"},
    {"0.5 12,500\n1 0\n", "", "thousands"},
    {"0 3\n0.5 1\n0.5 0\n", "", ":3: r must rise"},
    {"0 3 3\n1 0 3\n", "", "no header that names r and u"},
    {"# r force\n0 3\n1 0\n", "", "a force and no energy"},
    {"r,force\nnm,pN\n# distance unit: nm\n0,3\n1,0\n", "", "a force and no energy"},
    {"r u\nO 3\n0.5 1\n1 0\n", "", ":2: column 1"},
    {"Energy against distance\n0 3 1\n1 0 2\n", "", "no header that names r and u"},
    {"# 0,5 1\n0.5 12,500\n1 0\n", "", "thousands"},
    {"colour,r,u\n#f00,0,3\n#0f0,1,0\n", "", "begins with # is a comment"},
    {"r,u,note\n0,3,a\n0.5 # a,1,b\n1,0,c\n", "", ":3: column 1"},
    {"-1 3\n1 0\n", "", "negative"},
    {"0 3\n1 0\nend\n", "", ":3: there must be 2 columns"},
    {"0 3\n1 0\n", ":A", "no section 'A'"},
    {"A\nN 3\n" ROWS "B\nN 3\n" ROWS, "", "2 sections (A, B)"},
    {"A\nN 3\n" ROWS "B\nN 3\n" ROWS, ":C", "no section 'C', only A, B"},
    {"A\nN 3\n" ROWS "A\nN 3\n" ROWS, ":A", "second section"},
    {"A\nN 4\n" ROWS, "", "after 3 of its N = 4"},
    {"A\nN 2\n" ROWS, "", ":5: the section has more rows"},
    {"A\nN 1e15\n" ROWS, "", "from 2 to 1000000"},
    {"A\nN 3 BITMAP 0 1\n" ROWS, "", "BITMAP"},
    {"A\nN 3 R 0\n" ROWS, "", "column 5"},
    {"A\nN 3 RSQ 0 1\n" ROWS, "", "makes it 0.707107"},
};

START_TEST(faults_are_named)
{
    const sample *s = &faulty[_i];
    potential_rows rows;
    assert_fails(read_bytes(s->text, strlen(s->text), s->suffix, NULL, &rows, &error),
                 SHSD_BAD_INPUT, s->complaint);
    potential_rows_free(&rows);
}

/* The complaint is a note here, or NULL if there must be none. */
static const sample remarked[] = {
    {"r u\n0 3\n1 0", "", NULL},
    {"r u\n0 3\n1 3.25", "", "the last line has no end"},
    {"O 3\n0.5 1\n1 0\n", "", ":1: this line is taken as a title"},
    {"0 3\n# 0.5 1\n0.55 1\n# 0.6 1\n# a remark\n1 0\n", "",
     ":2: 2 rows from here on are left out"},
    {"r g(r)\n0 3\n1 0\n", "", "under 'r' and 'g(r)' are taken as r and u"},
    {"r,u\n# 0,4\n0.25,3\n#0.5,2\n1,0\n", "", ":2: 2 rows from here on are left out"},
    {"r u\n# at 300 K and 1 bar\n0 3\n# from run 2 of 3\n1 0\n", "", NULL},
    {"r u\nat rest 0 4 soft\n0.25 3\n1 0\n", "", ":2: this line is taken as a title"},
    {"# r^2 u\n0 3\n1 0\n", "", "under 'r^2' and 'u' are taken as r and u"},
    {"u in K,r_A\n3,0\n0,1\n", "", "under 'r_A' and 'u in K' are taken as r and u"},
    {"r u\nC#0 4\n0.5 3\n1 0\n", "", ":2: 1 row is left out as a comment"},
    {"r_nm u_kT\n0 3\n1 0\n", "", NULL},
    {"r u f\n0 3 n/a\n0.5 1.5 n/a\n1 0 3\n", "", "in 1 of the 3 rows the force is no finite"},
    {"A\nN 3\n" ROWS, "", "not the slope"},
    {"r u f\n0 3 -3\n0.5 1.5 -3\n1 0 -3\n", "", "it does -3 kT of work, but u falls by 3"},
    {"r u f\n0 inf nan\n0.5 1.5 3\n1 0 3\n", "", NULL},
    {"r u\n0 3\n0.5 1\n0.9 0.5\n1 0.49\n1.000001 0\n", "", NULL},
};

START_TEST(what_is_dropped_or_doubtful_is_noted)
{
    const sample *s = &remarked[_i];
    potential_rows rows;
    note_list notes = {0};
    assert_ok(read_bytes(s->text, strlen(s->text), s->suffix, &notes, &rows, &error));
    ck_assert_uint_eq(notes.count, s->complaint != NULL);
    ck_assert_msg(!s->complaint || strstr(notes_at(&notes, 0), s->complaint), "%s",
                  notes_at(&notes, 0));
    notes_close(&notes);
    potential_rows_free(&rows);
}

static const struct {
    const char *titles, *length, *energy;
} units[] = {
    {"# UNITS: lj\nr u", "", ""},
    {"# UNITS: metal", "angstroms", "eV"},
    {"r [nm] U(r) (kJ/mol)", "nm", "kJ/mol"},
    {"x,V(x)", "", ""},
    {"r/A,E/K", "A", "K"},
    {"r_nm energy_eV", "nm", "eV"},
    {"r,u\npm,cm-1", "pm", "cm-1"},
    {"@ yaxis label \"kcal/mol\"", "", "kcal/mol"},
    {"# converted from nm and eV\nr/D u/kT", "", ""},
};

START_TEST(declared_units_are_found)
{
    char text[128];
    snprintf(text, sizeof text, "%s\n0,3\n1,0\n", units[_i].titles);
    potential_rows rows;
    assert_ok(read_bytes(text, strlen(text), "", NULL, &rows, &error));
    ck_assert_str_eq(rows.units.length, units[_i].length);
    ck_assert_str_eq(rows.units.energy, units[_i].energy);
    potential_rows_free(&rows);
}

/* Random sums of two waves, with the energies rounded to four decimals. */
START_TEST(true_forces_pass_and_those_a_tenth_off_do_not)
{
    random_stream stream = random_open(1, RANDOM_TEST, _i, 0);
    enum { MOST = 2000 };
    static double r[MOST], u[MOST], force[MOST];
    size_t count = 200 + random_below(&stream, MOST - 200);
    double height = 2 + 8 * random_uniform(&stream), ripple = random_normal(&stream) / 4;
    for (int wrong = 0; wrong < 2; wrong++) {
        for (size_t k = 0; k < count; k++) {
            r[k] = (double)k / (double)(count - 1);
            u[k] = round(1e4 * (height * (1 + cos(M_PI * r[k])) + ripple * sin(3 * M_PI * r[k]))) /
                   1e4;
            force[k] = (1 + 0.1 * wrong) * M_PI *
                       (height * sin(M_PI * r[k]) - 3 * ripple * cos(3 * M_PI * r[k]));
        }
        note_list notes = {0};
        reconcile_with_forces(&(potential_rows){r, u, force, .count = count}, "table", &notes);
        ck_assert_uint_eq(notes.count, wrong);
        notes_close(&notes);
    }
}

START_TEST(what_is_not_text_is_refused)
{
    char text[5000];
    memset(text, '1', sizeof text);
    potential_rows rows;
    assert_fails(read_bytes(text, sizeof text, "", NULL, &rows, &error), SHSD_BAD_INPUT,
                 "4096 bytes");
    assert_fails(read_bytes("\xff\xfer\0", 4, "", NULL, &rows, &error), SHSD_BAD_INPUT, "UTF-16");
    assert_fails(potential_rows_read(&(table_request){.name = "."}, &rows, &error), SHSD_BAD_INPUT,
                 "cannot read");
    assert_fails(potential_open(&(shsd_options){.potential = "cubic"}, &(potential){0}, &error),
                 SHSD_BAD_INPUT, "linear, quadratic");
}

START_TEST(sizes_have_limits)
{
    shsd_error cause = {""};
    shsd_status status = SHSD_OK;
    potential_rows rows = {0};
    line_reader in = {.path = "table"};
    table_columns columns = {.force = NO_COLUMN};
    lines_set(&in, "0");
    for (int k = 0; k <= MOST_ROWS && status == SHSD_OK; k++)
        status = potential_rows_add(&in, &columns, k, &rows, NULL, &cause);
    ck_assert(rows.count == MOST_ROWS && strstr(cause.message, "at most 1000000 rows"));
    potential_rows_free(&rows);

    char path[] = "tableXXXXXX", blank_lines[200];
    memset(blank_lines, '\n', sizeof blank_lines);
    int file = mkstemp(path);
    ck_assert(write(file, blank_lines, sizeof blank_lines) > 0 && close(file) == 0);
    assert_ok(lines_open(&in, path, 100, &error));
    unlink(path);
    assert_fails(lines_next(&in, &error), SHSD_BAD_INPUT, ":101: the file is over the limit");
    lines_close(&in);
}

START_TEST(the_examples_load_and_take_no_chi)
{
    const char *names[] = {"gaussian.txt", "well.csv", "lennard-jones.table:LJ",
                           "lennard-jones.table:WCA"};
    const double ranges[] = {1.2, 1.5, 2.5, pow(2, 1.0 / 6)};
    const char *top = getenv("srcdir");
    shsd_options options = {.chi = NAN};
    snprintf(options.potential, OPTION_TEXT, "%s/data/potentials/%s", top ? top : "..", names[_i]);
    potential u;
    assert_ok(potential_open(&options, &u, &error));
    ck_assert_double_eq_tol(u.range, ranges[_i], 1e-9);
    ck_assert(u.attracts == (_i == 1 || _i == 2));
    potential_close(&u);
    options.chi = 0;
    assert_fails(potential_open(&options, &u, &error), SHSD_BAD_INPUT, "leave out --chi");
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, spellings_give_the_same_rows, 0, LENGTH(same_table));
    tcase_add_loop_test(tests, faults_are_named, 0, LENGTH(faulty));
    tcase_add_loop_test(tests, what_is_dropped_or_doubtful_is_noted, 0, LENGTH(remarked));
    tcase_add_loop_test(tests, declared_units_are_found, 0, LENGTH(units));
    tcase_add_loop_test(tests, true_forces_pass_and_those_a_tenth_off_do_not, 0, 20);
    tcase_add_test(tests, what_is_not_text_is_refused);
    tcase_add_test(tests, sizes_have_limits);
    tcase_add_loop_test(tests, the_examples_load_and_take_no_chi, 0, 4);
}
