#include "tests/test.h"
#include "validate/verify/report/json.h"
#include "validate/verify/report/number.h"
#include "validate/verify/report/text.h"
#include "validate/verify/report/typeset.h"

static const struct {
    double value, error;
    const char *text;
} numbers[] = {
    {3.69172, 0.00031, "3.6917(3)"}, {0.25, 0.0141, "0.250(14)"},     {1.2346, 0.0097, "1.235(10)"},
    {1.2346, 0.00998, "1.235(10)"},  {-0.00001, 0.004, "0.000(4)"},   {12.34, 1.5, "12.3(15)"},
    {1.234e-7, 4e-9, "1.23(4)e-07"}, {-123456, 700, "-1.235(7)e+05"}, {0.1, 0, "0.1"},
    {NAN, 1, "undefined"},           {2, INFINITY, "2 ± inf"},        {1, 1e-20, "1 ± 1e-20"},
};

START_TEST(estimates_in_brackets)
{
    shsd_estimate e = {numbers[_i].value, numbers[_i].error, 9, true};
    number_text n = estimate_text(e);
    ck_assert_str_eq(n.text, numbers[_i].text);
}
END_TEST

static void assert_json(json_t *value, const char *expected)
{
    json_t *parsed = json_loads(expected, JSON_DECODE_ANY, NULL);
    ck_assert_msg(json_equal(value, parsed), "not %s", expected);
    json_decref(value);
    json_decref(parsed);
}

START_TEST(doubts_are_shown)
{
    number_text n = estimate_text((shsd_estimate){1.5, 0.4, 3, false});
    ck_assert_str_eq(n.text, "1.5(4) (unreliable)");
    assert_json(estimate_json((shsd_estimate){1.5, 0.4, 3, true}), "{\"value\":1.5,\"error\":0.4}");
    assert_json(estimate_json((shsd_estimate){NAN, INFINITY, 0, false}),
                "{\"value\":null,\"error\":null,\"reliable\":false}");
}
END_TEST

START_TEST(every_seed_is_kept_exactly)
{
    assert_json(seed_json(INT64_MAX), "9223372036854775807");
    assert_json(seed_json(UINT64_MAX), "\"18446744073709551615\"");
}
END_TEST

/* Jansson's own check of UTF-8 is the judge. */
START_TEST(any_bytes_become_utf8)
{
    static const unsigned char edges[] = {'a',  0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbd, 0xc1,
                                          0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5, 0};
    int wrong = 0;
    for (int n = 0; n < 1 << 16; n++) {
        char bytes[5] = {0};
        for (int i = 0; i < 4; i++)
            bytes[i] = (char)edges[n >> 4 * i & 15];
        json_t *direct = json_string(bytes), *mended = text_json(bytes);
        wrong += !mended || (direct && !json_equal(direct, mended));
        json_decref(direct);
        json_decref(mended);
    }
    ck_assert_int_eq(wrong, 0);
}
END_TEST

START_TEST(markup_is_escaped)
{
    arena a = {0};
    ck_assert_str_eq(as_xml(&a, "<a b=\"&\">\n\xef\xbf\xbf"), "&#60;a b=&#34;&#38;&#34;&#62; ���");
    ck_assert_str_eq(as_markdown(&a, "a|`b`\n<i>[c]"), "a\\|\\`b\\` &#60;i&#62;\\[c\\]");
    ck_assert_str_eq(as_markdown(&a, "    1. a"), "1\\. a");
    ck_assert_str_eq(as_markdown(&a, "- a"), "\\- a");
    ck_assert_str_eq(as_markdown(&a, "-1.5"), "-1.5");
    ck_assert_str_eq(as_path(&a, "/../a-b/c d"), "___/a-b/c_d");
    ck_assert_str_eq(as_stem(&a, "-a/b'"), "_a_b_");
    arena_release(&a);
}
END_TEST

static const char *const formulas[][3] = {
    {"t / t_visc", "t / t<sub>visc</sub>", "t / t_{visc}"},
    {"4ρR_H²/3η_B", "4ρR<sub>H</sub>²/3η<sub>B</sub>", "4ρR_{H}²/3η_{B}"},
    {"u_θ, t^(−3/2)", "u<sub>θ</sub>, t<sup>−3/2</sup>", "u_{θ}, t^{−3/2}"},
    {"kT^0.5 n^2.", "kT<sup>0.5</sup> n<sup>2</sup>.", "kT^{0.5} n^{2}."},
    {"1.2(3)e-07", "1.2(3)×10<sup>−7</sup>", "1.2(3)×10^{−7}"},
    {"kinetic_p_xy.", "<code>kinetic\\_p\\_xy</code>.", "kinetic\\134_p\\134_xy."},
    {"1. `a <b>` {", "1\\. <code>a &#60;b&#62;</code> {", "1. a <b> \\134{"},
    {"x_ ^ e- `", "x\\_ ^ e- \\`", "x\\134_ \\134^ e- \\140"},
};

START_TEST(formulas_are_typeset)
{
    arena a = {0};
    ck_assert_str_eq(typeset_markdown(&a, formulas[_i][0]), formulas[_i][1]);
    ck_assert_str_eq(typeset_gnuplot(&a, formulas[_i][0]),
                     arena_format(&a, "\"%s\"", formulas[_i][2]));
    arena_release(&a);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, estimates_in_brackets, 0, LENGTH(numbers));
    tcase_add_test(tests, doubts_are_shown);
    tcase_add_test(tests, every_seed_is_kept_exactly);
    tcase_add_test(tests, any_bytes_become_utf8);
    tcase_add_test(tests, markup_is_escaped);
    tcase_add_loop_test(tests, formulas_are_typeset, 0, LENGTH(formulas));
}
