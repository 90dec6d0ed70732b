/* Run files as people save them. */
#include <sys/stat.h>

#include "config/options.h"
#include "config/run_file.h"
#include "tests/report/scratch.h"

/* What the file says, as a command line. */
static shsd_status describe(const char *path, const char *text, const char **said,
                            shsd_error *error)
{
    shsd_options options = options_unset();
    options.seed = 0;
    run_setting *settings = NULL;
    size_t count = 0;
    for (const option *o = simulation_options; o->name; o++)
        *APPEND(&memory, settings, count) = (run_setting){o, &options, .line = 0};
    put_file(path, text);
    shsd_status status = run_file_read(path, settings, count, error);
    char line[4 * OPTION_TEXT];
    options_describe(&options, line, sizeof line);
    *said = arena_format(&memory, "%s", line);
    return status;
}

#define CLEAN "--phi 0.5 --maxwell-chi 0.001"

static const char *const read_as[][2] = {
    {"format = 1\nphi = 0.5\nmaxwell-chi = 0.001\n", CLEAN},
    {"\xef\xbb\xbfphi=0.5\r\nmaxwell-chi=1E-3\r\n\x1a", CLEAN},
    {"phi: 0,5\rmaxwell-chi: 1D-3", CLEAN},
    {"\n\n\tPHI\t=\t.5\t\n    Maxwell_Chi = 0,001\n\n", CLEAN},
    {"--phi=0.5;\nmaxwell chi = 1e-3# weak\n", CLEAN},
    {"; a = 1\n# b\n[The Fluid] ; c\nphi = 0.5 ; 2 runs\n[more]\nmaxwell-chi = 1e-3 # d\n", CLEAN},
    {"\"phi\" = \"0.5\" ; it's\nmaxwell-chi\u00A0= \u201C1e\u22123\u201D\n", CLEAN},
    {"Force driven flow\nSaved: 1 May\nA fluid at phi = 1\nphi=0.5\nmaxwell-chi=1e-3\n", CLEAN},
    {"box = 4, 5.5, 6 ; sides", "--box 4,5.5,6"},
    {"box = 4;5,5;6", "--box 4,5.5,6"},
    {"box = 4 ; 5.5 ; 6 # sides", "--box 4,5.5,6"},
    {"measure = Transport;crystal", "--measure transport,crystal"},
    {"waves = 1:1:0, 2", "--waves '1:1:0, 2'"},
    {"engine = GRID\ngrid-shift = On\ndisplacement = 0", "--engine grid --grid-shift"},
    {"potential = Quadratic\nstart = FCC", "--potential quadratic --start fcc"},
    {"potential = My;Table#1:KEY # a file", "--potential 'runs/My;Table#1:KEY'"},
    {"potential = '/a #b'\nstart = ../Last.xyz", "--potential '/a #b' --start runs/../Last.xyz"},
    {"# nothing", ""},
};

START_TEST(tolerated)
{
    const char *said = NULL;
    ck_assert_int_eq(mkdir("runs", 0700), 0);
    assert_ok(describe("runs/a.ini", read_as[_i][0], &said, &error));
    ck_assert_str_eq(said, read_as[_i][1]);
}

static const char *const refused_as[][2] = {
    {"phi = 1\n\nchii = 1", "a.ini:3: unknown key 'chii'; did you mean chi?"},
    {"colour = red", "a.ini:1: unknown key 'colour'"},
    {"colours: 4", "a.ini:1: unknown key"},
    {"sede: 4", "a.ini:1: unknown key"},
    {"phi = 1\n[again]\nPHI = 2", "a.ini:3: phi was given on line 1"},
    {"phi = 1x", "a.ini:1: phi must be a number"},
    {"phi =", "a.ini:1: phi must be a number"},
    {"phi = ; none", "a.ini:1: phi must be a number"},
    {"phi = 1;5", "a.ini:1: phi must be a number"},
    {"phi = 1,250", "ambiguous"},
    {"box = 10,5", "decimals need a point"},
    {"box = 10 ; 20", "a.ini:1: box must be"},
    {"box = '4','5','6'", "follows the closing quote"},
    {"phi = \"1", "not closed"},
    {"seed 7\nphi = 1", "a.ini:1: expected 'key = value'"},
    {"seed,7\nphi = 1", "a.ini:1: expected 'key = value'"},
    {"maxwell chi 1\nphi = 1", "a.ini:1: expected 'key = value'"},
    {"engine exact\nphi = 1", "a.ini:1: expected 'key = value'"},
    {"grid-shift\nphi = 1", "a.ini:1: expected 'key = value'"},
    {"measure = crystal,\n  transport", "a.ini:2: expected 'key = value'"},
    {"phi = 1\n[fluid", "a.ini:2: expected"},
    {"[fluid] seed = 7", "a.ini:1: expected"},
    {"format = 2\nflavour = up", "a.ini:1: this version reads up to format 1"},
};

START_TEST(refused)
{
    const char *said = NULL;
    assert_fails(describe("a.ini", refused_as[_i][0], &said, &error), SHSD_BAD_INPUT,
                 refused_as[_i][1]);
}

/* inih alone would cut a line at 200 bytes, and read the rest as another. */
START_TEST(long_lines)
{
    const char *said = NULL, *name = arena_format(&memory, "%01000d", 7);
    const char *text = arena_format(&memory, "; %3000s\npotential = %s\n", "seed = 9", name);
    assert_ok(describe("a.ini", text, &said, &error));
    ck_assert_str_eq(said, arena_format(&memory, "--potential %s", name));
    assert_fails(describe("a.ini", arena_format(&memory, "start = %01024d", 7), &said, &error),
                 SHSD_BAD_INPUT, "too long");
    assert_fails(describe("a.ini", arena_format(&memory, "phi = %5000d", 7), &said, &error),
                 SHSD_BAD_INPUT, "at most 4096 bytes");
    text = "phi = 1";
    for (int k = 0; k < 51; k++)
        text = arena_format(&memory, "Some other kind of file\n%s", text);
    assert_fails(describe("a.ini", text, &said, &error), SHSD_BAD_INPUT, "a.ini:51: expected");
}

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_scratch, leave_scratch);
    tcase_add_loop_test(tests, tolerated, 0, LENGTH(read_as));
    tcase_add_loop_test(tests, refused, 0, LENGTH(refused_as));
    tcase_add_test(tests, long_lines);
}
