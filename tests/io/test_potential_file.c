#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "config/potential.h"
#include "io/potential_file.h"
#include "model/potential.h"
#include "tests/test.h"

/* Every name has a colon in it, which must not be taken for the start of a keyword. */
static shsd_status read_bytes(const char *text, size_t length, const char *suffix,
                              potential_rows *rows, shsd_error *error)
{
    char path[] = "table:XXXXXX", name[64];
    int file = mkstemp(path);
    ck_assert_int_eq(write(file, text, length), (ssize_t)length);
    close(file);
    snprintf(name, sizeof name, "%s%s", path, suffix);
    shsd_status status = potential_rows_read(name, rows, error);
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
};

START_TEST(spellings_give_the_same_rows)
{
    const sample *s = &same_table[_i];
    potential_rows rows;
    assert_ok(read_bytes(s->text, strlen(s->text), s->suffix, &rows, &error));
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
    {"0 inf\n1 0\n", "", ":1: column 2"},
    {"0 3\r\n\r\n0.5 nan\r\n", "", ":3: column 2"},
    {"0 3\n0.5\n1 0\n", "", ":2: there must be 2 columns"},
    {"0\n0.5\n1\n", "", ":2: there is one column"},
    {"0,3\n0,5,1,25\n", "", "decimal commas"},
    {"0,3\n0.5,,1\n", "", "not 3"},
    {"0.5 12,500\n1 0\n", "", "thousands"},
    {"0 3\n0.5 1\n0.5 0\n", "", ":3: r must rise"},
    {"0 3 3\n1 0 3\n", "", "a header that names r and u"},
    {"# r force\n0 3\n1 0\n", "", "a force and no energy"},
    {"r,force\nnm,pN\n# distance unit: nm\n0,3\n1,0\n", "", "a force and no energy"},
    {"r u\nO 3\n0.5 1\n1 0\n", "", ":2: column 1"},
    {"Energy against distance\n0 3 1\n1 0 2\n", "", "a header that names r and u"},
    {"# 0,5 1\n0.5 12,500\n1 0\n", "", "thousands"},
    {"-1 3\n1 0\n", "", "negative"},
    {"0 3\n1 0\nend\n", "", ":3: column 1"},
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
    assert_fails(read_bytes(s->text, strlen(s->text), s->suffix, &rows, &error), SHSD_BAD_INPUT,
                 s->complaint);
    potential_rows_free(&rows);
}

START_TEST(what_is_not_text_is_refused)
{
    char text[5000];
    memset(text, '1', sizeof text);
    potential_rows rows;
    assert_fails(read_bytes(text, sizeof text, "", &rows, &error), SHSD_BAD_INPUT, "4096 bytes");
    assert_fails(read_bytes("\xff\xfer\0", 4, "", &rows, &error), SHSD_BAD_INPUT, "UTF-16");
    assert_fails(potential_rows_read(".", &rows, &error), SHSD_BAD_INPUT, "cannot read");
    assert_fails(potential_open(&(shsd_options){.potential = "cubic"}, &(potential){0}, &error),
                 SHSD_BAD_INPUT, "linear, quadratic");
}

START_TEST(sizes_have_limits)
{
    shsd_error cause = {""};
    shsd_status status = SHSD_OK;
    potential_rows rows = {0};
    line_reader in = {.path = "table"};
    for (int k = 0; k <= MOST_ROWS && status == SHSD_OK; k++)
        status = potential_rows_add(&in, &rows, k, 0, &cause);
    ck_assert(rows.count == MOST_ROWS && strstr(cause.message, "at most 1000000 rows"));
    potential_rows_free(&rows);

    char blank_lines[200];
    memset(blank_lines, '\n', sizeof blank_lines);
    in = (line_reader){fmemopen(blank_lines, sizeof blank_lines, "r"), "table", .most_bytes = 100};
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
    tcase_add_test(tests, what_is_not_text_is_refused);
    tcase_add_test(tests, sizes_have_limits);
    tcase_add_loop_test(tests, the_examples_load_and_take_no_chi, 0, 4);
}
