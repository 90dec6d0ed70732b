#include <stdlib.h>

#include "base/random.h"
#include "io/number.h"
#include "tests/test.h"

static const struct {
    const char *text;
    double value;
} numbers[] = {
    {"12", 12},           {"-.5", -0.5}, {"+5.", 5},    {"1E-3", 1e-3},    {"1D-3", 1e-3},
    {"2.5d+2", 250},      {"007", 7},    {"1e-999", 0}, {"inf", INFINITY}, {"-Infinity", -INFINITY},
    {"0e99999999999", 0}, {"0.1", 0.1},
};

START_TEST(numbers_are_read)
{
    double x = NAN;
    ck_assert(parse_number(numbers[_i].text, &x));
    ck_assert(x == numbers[_i].value);
}
END_TEST

START_TEST(other_text_is_refused)
{
    static const char *const texts[] = {
        "",      "1x",   "nan", "NaN",   "0x10",  "1e999",        "-1e999", "1e",
        "e5",    ".",    "-",   "+-1",   "1 ",    " 1",           "1 2",    "1..2",
        "1e1.5", "info", "in",  "1,2,3", "1.2,3", "1e99999999999"};
    for (int i = 0; i < LENGTH(texts); i++) {
        double x = 7;
        uint64_t n = 7;
        ck_assert_msg(!parse_number(texts[i], &x) && !parse_number_with_comma(texts[i], &x) &&
                          !parse_whole(texts[i], &n),
                      "'%s' was read", texts[i]);
        ck_assert(x == 7 && n == 7);
    }
}
END_TEST

START_TEST(length_is_limited)
{
    char text[LONGEST_NUMBER + 2] = "";
    memset(text, '0', LONGEST_NUMBER);
    text[LONGEST_NUMBER] = '3';
    double x = 0;
    ck_assert(!parse_number(text, &x));
    ck_assert(parse_number(text + 1, &x) && x == 3);
}
END_TEST

START_TEST(a_decimal_comma_is_read_only_when_asked)
{
    double x = 7;
    ck_assert(!parse_number("0,5", &x));
    ck_assert(parse_number_with_comma("0,5", &x) && x == 0.5);
    ck_assert(parse_number_with_comma("-1,25E2", &x) && x == -125);
    ck_assert(comma_may_mark_thousands("1,000") && comma_may_mark_thousands("-125,500"));
    ck_assert(!comma_may_mark_thousands("0,125") && !comma_may_mark_thousands("1,25") &&
              !comma_may_mark_thousands("1,2500") && !comma_may_mark_thousands("1250"));
}
END_TEST

START_TEST(whole_numbers_are_exact)
{
    uint64_t n = 0;
    ck_assert(parse_whole("18446744073709551615", &n) && n == UINT64_MAX);
    ck_assert(parse_whole("9.007199254740993e15", &n) && n == (1ULL << 53) + 1);
    ck_assert(parse_whole("1e6", &n) && n == 1000000);
    ck_assert(parse_whole("1200e-2", &n) && n == 12);
    ck_assert(parse_whole("0e99999", &n) && n == 0);
    static const char *const texts[] = {
        "18446744073709551616", "2e19", "-1", "1.5", "1e-1", "5e-9", "inf", "1,000",
        "1.0000000000000000001"};
    for (int i = 0; i < LENGTH(texts); i++)
        ck_assert_msg(!parse_whole(texts[i], &n), "'%s' was read", texts[i]);
}
END_TEST

START_TEST(numbers_are_written_briefly)
{
    static const char *const texts[] = {"0",
                                        "-0",
                                        "1",
                                        "0.1",
                                        "-12.5",
                                        "100000",
                                        "1e6",
                                        "1234567",
                                        "2.5e9",
                                        "0.0001",
                                        "1e-5",
                                        "5e-324",
                                        "inf",
                                        "-inf",
                                        "0.30000000000000004",
                                        "-1.7976931348623157e308"};
    for (int i = 0; i < LENGTH(texts); i++) {
        double x = NAN;
        ck_assert(parse_number(texts[i], &x));
        numeral n = format_number(x);
        ck_assert_str_eq(n.text, texts[i]);
    }
    ck_assert(strcmp(format_number(NAN).text, "nan") == 0);
}
END_TEST

START_TEST(any_number_comes_back_and_agrees_with_the_c_library)
{
    random_stream stream = random_open(1, RANDOM_TEST, 0, 0);
    for (int i = 0; i < 2000; i++) {
        int power = i % 2 ? (int)random_below(&stream, 2090) - 1070 : i % 100 - 30;
        double x = ldexp(random_normal(&stream), power), back = NAN;
        numeral n = _i ? format_in_full(x) : format_number(x);
        ck_assert_msg(parse_number(n.text, &back) && back == x && strtod(n.text, NULL) == x,
                      "%a became %s", x, n.text);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, numbers_are_read, 0, LENGTH(numbers));
    tcase_add_test(tests, other_text_is_refused);
    tcase_add_test(tests, length_is_limited);
    tcase_add_test(tests, a_decimal_comma_is_read_only_when_asked);
    tcase_add_test(tests, whole_numbers_are_exact);
    tcase_add_test(tests, numbers_are_written_briefly);
    tcase_add_loop_test(tests, any_number_comes_back_and_agrees_with_the_c_library, 0, 2);
}
