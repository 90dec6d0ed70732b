#include <locale.h>
#include <stdio.h>

#include "config/options.h"
#include "shsd.h"
#include "tests/test.h"

static void assert_described(const shsd_options *options, const char *expected)
{
    char text[512];
    options_describe(options, text, sizeof text);
    ck_assert_str_eq(text, expected);
}

START_TEST(values_reach_their_fields)
{
    shsd_options *o = NULL;
    assert_ok(shsd_options_create(&o, &error));
    ck_assert(isnan(o->chi) && o->seed == 1);
    static const char *const given[][2] = {{"seed", "18446744073709551615"},
                                           {"phi", "0,5"},
                                           {"chi", "inf"},
                                           {"box", "4, 5 ,6.5"},
                                           {"boost", "-1,-0,1D2"},
                                           {"rule", "isotropic"},
                                           {"particles", "1e6"},
                                           {"dt", "0.025"},
                                           {"measure", "pair-correlation,structure-factor"}};
    for (int i = 0; i < LENGTH(given); i++)
        assert_ok(shsd_options_set(o, given[i][0], given[i][1], &error));
    ck_assert(o->seed == UINT64_MAX && o->phi == 0.5 && isinf(o->chi) && o->box.z == 6.5);
    ck_assert(o->boost.z == 100 && o->rule == RULE_ISOTROPIC && o->particles == 1000000);
    assert_described(o, "--phi 0.5 --chi inf --rule isotropic --particles 1000000 --box 4,5,6.5 "
                        "--boost -1,0,100 --seed 18446744073709551615 --dt 0.025 "
                        "--measure pair-correlation,structure-factor");
    shsd_options_free(o);
}
END_TEST

static const char *const refusals[][3] = {
    {"phi", "-1", "--phi must be a number from"},
    {"phi", "0", "not '0'"},
    {"phi", "inf", "not 'inf'"},
    {"chi", "nan", "--chi must be a number from 0 to inf"},
    {"chi", "1,000", "ambiguous"},
    {"dt", "", "--dt must be a number from 1e-12 to 1000"},
    {"dt", NULL, "'value' must not be NULL"},
    {"particles", "1", "from 2 to 2e9"},
    {"particles", "2,000", "whole number"},
    {"seed", "-1", "from 0 to 2^64 - 1"},
    {"threads", "1025", "from 1 to 1024"},
    {"box", "10,5", "decimals need a point"},
    {"box", "4,5,6,7", "--box"},
    {"box", "4,5,", "--box"},
    {"box", "4 5 6", "--box"},
    {"boost", "1", "three numbers"},
    {"boost", "0,0,1001", "from -1000 to 1000"},
    {"kernel", "maxwel", "did you mean 'maxwell'"},
    {"rule", "", "are hard-sphere, isotropic"},
    {"potential", "", "empty"},
    {"measure", "pressure,pair-corelation", "did you mean 'pair-correlation'"},
    {"partciles", "10", "did you mean 'particles'"},
    {NULL, "10", "'name' must not be NULL"},
};

START_TEST(a_refusal_names_the_cause_and_changes_nothing)
{
    shsd_options o = {.phi = 2, .chi = 3, .box = {{9, 9, 9}}, .measure = "pressure"};
    assert_fails(shsd_options_set(&o, refusals[_i][0], refusals[_i][1], &error), SHSD_BAD_INPUT,
                 refusals[_i][2]);
    assert_described(&o, "--phi 2 --chi 3 --box 9 --measure pressure");
}
END_TEST

START_TEST(text_has_a_limit)
{
    shsd_options o = {0};
    char text[OPTION_TEXT + 1] = "";
    memset(text, '1', OPTION_TEXT);
    assert_fails(shsd_options_set(&o, "potential", text, &error), SHSD_BAD_INPUT, "too long");
    assert_fails(shsd_options_set(&o, "box", text, &error), SHSD_BAD_INPUT, "--box");
}
END_TEST

START_TEST(numbers_are_set_exactly)
{
    shsd_options o = {0};
    assert_ok(shsd_options_set_number(&o, "phi", M_PI / 6, &error));
    assert_ok(shsd_options_set_number(&o, "seed", 0x1p63, &error));
    assert_ok(shsd_options_set_number(&o, "box", 7.5, &error));
    ck_assert(o.phi == M_PI / 6 && o.seed == 1ULL << 63 && o.box.y == 7.5);
    assert_fails(shsd_options_set_number(&o, "chi", NAN, &error), SHSD_BAD_INPUT, "nan");
    assert_fails(shsd_options_set_number(&o, "particles", 2.5, &error), SHSD_BAD_INPUT, "whole");
    assert_fails(shsd_options_set_number(&o, "potential", 1, &error), SHSD_BAD_INPUT, "text");
}
END_TEST

/* Two lines that shared a name or a field would make unlike simulations look alike. */
START_TEST(each_line_of_the_table_is_its_own)
{
    for (const option *o = simulation_options; o->name; o++) {
        ck_assert(option_named(simulation_options, o->name) == o && o->help);
        for (const option *earlier = simulation_options; earlier < o; earlier++)
            ck_assert_msg(earlier->offset != o->offset, "%s", o->name);
        shsd_options options = {0};
        if (o->kind == AS_REAL || o->kind == AS_WHOLE) {
            assert_ok(shsd_options_set_number(&options, o->name, o->least, &error));
            assert_fails(shsd_options_set_number(&options, o->name, o->least - 1, &error),
                         SHSD_BAD_INPUT, o->name);
        }
    }
}
END_TEST

START_TEST(a_description_is_safe_in_a_shell)
{
    assert_described(&(shsd_options){.chi = 0}, "--chi 0");
    assert_described(&(shsd_options){.chi = NAN, .potential = "it's $HOME"},
                     "--potential 'it'\\''s $HOME'");
    assert_described(&(shsd_options){.chi = NAN, .potential = "--x"}, "--potential=--x");
    char small[8];
    options_describe(&(shsd_options){.phi = 0.125}, small, sizeof small);
    ck_assert_str_eq(small, "--phi 0");
}
END_TEST

START_TEST(a_decimal_comma_in_the_locale_changes_nothing)
{
    if (!setlocale(LC_ALL, "de_DE.UTF-8") && !setlocale(LC_ALL, "de_DE")) {
        puts("not tried: no locale with a decimal comma is installed");
        return;
    }
    shsd_options o = options_unset();
    assert_ok(shsd_options_set(&o, "phi", "0.125", &error));
    assert_ok(shsd_options_set_number(&o, "chi", 1.5e-7, &error));
    ck_assert(o.phi == 0.125 && o.chi == 1.5e-7);
    assert_described(&o, "--phi 0.125 --chi 1.5e-7 --seed 1");
    ck_assert_str_eq(localeconv()->decimal_point, ",");
    setlocale(LC_ALL, "C");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, values_reach_their_fields);
    tcase_add_loop_test(tests, a_refusal_names_the_cause_and_changes_nothing, 0, LENGTH(refusals));
    tcase_add_test(tests, text_has_a_limit);
    tcase_add_test(tests, numbers_are_set_exactly);
    tcase_add_test(tests, each_line_of_the_table_is_its_own);
    tcase_add_test(tests, a_description_is_safe_in_a_shell);
    tcase_add_test(tests, a_decimal_comma_in_the_locale_changes_nothing);
}
