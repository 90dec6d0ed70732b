#include "io/spelling.h"
#include "tests/test.h"

static const char *const names[] = {"phi", "chi", "particles", "temperature", "maxwell-chi", "box"};

static spelling spell(const char *word)
{
    spelling s = {.word = word};
    for (int i = 0; i < LENGTH(names); i++)
        spelling_consider(&s, names[i]);
    return s;
}

START_TEST(slips_are_put_right)
{
    static const char *const slips[][2] = {{"pih", "phi"},
                                           {"CHI", "chi"},
                                           {"partciles", "particles"},
                                           {"nparticles", "particles"},
                                           {"temp", "temperature"},
                                           {"maxwell_chi", "maxwell-chi"},
                                           {"tempratur", "temperature"}};
    for (int i = 0; i < LENGTH(slips); i++)
        ck_assert_pstr_eq(spell(slips[i][0]).nearest, slips[i][1]);
}
END_TEST

START_TEST(any_letter_may_be_missing)
{
    for (size_t gap = 0; gap < strlen(names[_i]); gap++) {
        char word[16] = "";
        memcpy(word, names[_i], gap);
        memcpy(word + gap, names[_i] + gap + 1, strlen(names[_i]) - gap);
        ck_assert_pstr_eq(spell(word).nearest, strcmp(word, "hi") == 0 ? "phi" : names[_i]);
    }
}
END_TEST

START_TEST(a_far_word_gets_no_guess)
{
    char endless[5000] = "";
    memset(endless, 'p', sizeof endless - 1);
    ck_assert(!spell("viscosity").nearest && !spell("").nearest && !spell(endless).nearest);
    spelling s = spell(endless);
    assert_fails(spelling_refuse(&s, NULL, "name", &error), SHSD_BAD_INPUT, "maxwell-chi, box");
}
END_TEST

START_TEST(the_refusal_guesses_and_lists)
{
    spelling s = spell("bx");
    assert_fails(spelling_refuse(&s, "here", "key", &error), SHSD_BAD_INPUT,
                 "here: unknown key 'bx'; did you mean 'box'? The choices are phi, chi, part");
    for (int i = 0; i < 100; i++)
        spelling_consider(&s, "another");
    ck_assert_str_eq(s.choices + strlen(s.choices) - strlen("another, ..."), "another, ...");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, slips_are_put_right);
    tcase_add_loop_test(tests, any_letter_may_be_missing, 0, LENGTH(names));
    tcase_add_test(tests, a_far_word_gets_no_guess);
    tcase_add_test(tests, the_refusal_guesses_and_lists);
}
