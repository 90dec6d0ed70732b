/* The options of species and chains: what they mean however they are spelt, and what is refused. */
#include <stdio.h>

#include "config/species.h"
#include "config/species_list.h"
#include "config/world.h"
#include "tests/test.h"

static const char *pick(random_stream *stream, const char *const *words, uint32_t count)
{
    return words[random_below(stream, count)];
}

#define PICK(stream, ...)                                                                          \
    pick(stream, (const char *[]){__VA_ARGS__}, LENGTH(((const char *[]){__VA_ARGS__})))

static const char *const NAMES[] = {"A", "2", "water", "C1", "17", "e5"};

/* The value k is k + 0.25. */
static void spell_list(random_stream *stream, bool pairs, size_t count, char text[OPTION_TEXT])
{
    int used = snprintf(text, OPTION_TEXT, "%s", PICK(stream, "", " "));
    for (size_t k = 0; k < count; k++) {
        const char *dash = pairs ? PICK(stream, "-", " - ") : "";
        const char *colon = PICK(stream, ":", ": ", " : ", "=", " = ");
        const char *fraction = PICK(stream, ".25", ",25", ".25e0");
        const char *comma = PICK(stream, ",", ", ", ";", " ; ", " ", "\t");
        used += snprintf(text + used, OPTION_TEXT - used, "%s%s%s%s%zu%s%s", NAMES[k], dash,
                         pairs ? "B" : "", colon, k, fraction, comma);
    }
}

START_TEST(spelling_changes_no_list)
{
    for (uint64_t seed = 0; seed < 500; seed++) {
        random_stream stream = random_open(seed, RANDOM_TEST, 0, 0);
        size_t count = 1 + random_below(&stream, LENGTH(NAMES));
        char text[OPTION_TEXT];
        species_list list;
        spell_list(&stream, seed % 2, count, text);
        assert_ok(species_list_read(seed % 2 ? OF_PAIR_CHI : OF_MASSES, text, &list, &error));
        bool same = list.count == count;
        for (size_t k = 0; same && k < count; k++)
            same = strcmp(list.each[k].name[0], NAMES[k]) == 0 &&
                   list.each[k].value == (double)k + 0.25;
        ck_assert_msg(same, "misread: %s", text);
    }
}
END_TEST

static const struct {
    const char *text;
    double first;
} shares[] = {
    {"A:0.3,B:0.7", 0.3}, {"A:0,3,B:0,7", 0.3},       {"A: 30 %, B: 70 %", 0.3},
    {"A:3 B:7", 0.3},     {"A, B, C, D", 0.25},       {"1:0,3,2:0,7", 0.3},
    {"P:0,S:1", 0},       {"A:12,5%;B:87,5%", 0.125}, {"A:0.333,B:0.333,C:0.333", 1. / 3}};

START_TEST(shares_may_be_fractions_ratios_or_per_cent)
{
    species_list list;
    assert_ok(species_list_read(OF_SHARES, shares[_i].text, &list, &error));
    ck_assert_double_eq_tol(list.each[0].value, shares[_i].first, 1e-15);
}
END_TEST

START_TEST(a_file_may_have_any_name)
{
    species_list list;
    assert_ok(species_list_read(OF_PAIR_POTENTIAL, "A-B:my tables/a, b.table:LJ, B-B:linear", &list,
                                &error));
    ck_assert(list.count == 2 && list.each[1].length == (int)strlen("linear"));
    ck_assert_int_eq(list.each[0].length, strlen("my tables/a, b.table:LJ"));
}
END_TEST

START_TEST(parts_add_up_and_are_within_one_of_their_shares)
{
    for (uint64_t seed = 0; seed < 300; seed++) {
        random_stream stream = random_open(seed, RANDOM_TEST, 1, 0);
        size_t count = 1 + random_below(&stream, MOST_SPECIES), parts[MOST_SPECIES], given = 0;
        size_t total = random_below(&stream, seed % 2 ? 50 : 2000000000);
        double share[MOST_SPECIES], sum = 0, miss = 0;
        for (size_t k = 0; k < count; k++)
            sum += share[k] = k > 0 && random_below(&stream, 4) == 0 ? 0 : random_uniform(&stream);
        for (size_t k = 0; k < count; k++)
            share[k] /= sum;
        apportion(share, count, total, parts);
        for (size_t k = 0; k < count; k++) {
            given += parts[k];
            miss = fmax(miss, fabs((double)parts[k] - share[k] * (double)total));
        }
        ck_assert(given == total && miss < 1);
    }
}
END_TEST

static shsd_status plan(shsd_options options, world *w, shsd_error *error)
{
    options.phi = 0.1;
    options.chi = options.chi == 0 ? 1 : options.chi;
    options.particles = 40;
    return world_plan(&options, w, error);
}

static const struct {
    const char *species, *sequence, *monomers;
} sequences[] = {{"", "A3B2", "AAABB"},        {"", "ABBA", "ABBA"},
                 {"", "(AB)2 C", "ABABC"},     {"", "((AB)2C)2", "ABABCABABC"},
                 {"", "Peo2-Ppo-Peo", "AABA"}, {"S,AB,A", "AB2A2", "BBCC"},
                 {"C1,C2", "C2*2,C1:1", "BBA"}};

START_TEST(a_sequence_gives_its_monomers)
{
    shsd_options options = {.chains = 2};
    snprintf(options.species, OPTION_TEXT, "%s", sequences[_i].species);
    snprintf(options.chain_sequence, OPTION_TEXT, "%s", sequences[_i].sequence);
    world w;
    assert_ok(plan(options, &w, &error));
    size_t length = strlen(sequences[_i].monomers);
    ck_assert(w.bonds.count == 2 * (length - 1) && w.bonds.molecules.count == 2);
    for (size_t id = 0; id < 2 * length; id++)
        ck_assert_int_eq('A' + w.species.of[id], sequences[_i].monomers[id % length]);
    world_close(&w);
}
END_TEST

START_TEST(each_pair_has_its_own_law)
{
    world w;
    assert_ok(plan((shsd_options){.species = "A,B",
                                  .masses = "B:3",
                                  .pair_chi = "B-A:2",
                                  .pair_range = "A-B:1.5",
                                  .pair_potential = "B-B:quadratic"},
                   &w, &error));
    ck_assert_double_eq(potential_energy(&species_law(&w, 0, 0)->potential, 0.5), 1.5);
    ck_assert_double_eq(potential_energy(&species_law(&w, 1, 1)->potential, 0.5), 0.75);
    ck_assert_double_eq(potential_energy(&species_law(&w, 1, 0)->potential, 0.75), 3);
    ck_assert(w.law.range == 1.5 && species_law(&w, 0, 1)->masses.reduced_mass == 0.75);
    world_close(&w);
}
END_TEST

static const struct {
    const char *settings[3][2], *words;
} refusals[] = {
    {{{"species", "A:0.3,B:0.6"}}, "add up to 0.9"},
    {{{"species", "A:30%,B:0.7"}}, "per cent, or none"},
    {{{"species", "A:-1,B:2"}}, "A must have one number from 0"},
    {{{"species", "A:0.5,B"}}, "not '0.5,B'"},
    {{{"species", "A:1,000,B:2"}}, "ambiguous"},
    {{{"species", "A_B:1"}}, "letters from A to Z or digits"},
    {{{"species", "$(ls):1"}}, "letters from A to Z or digits"},
    {{{"species", "abcdefghijklmnop"}}, "1 to 15"},
    {{{"species", "x,y"}}, "write X"},
    {{{"species", "A,A"}}, "given twice"},
    {{{"species", "A,a"}}, "case of a letter"},
    {{{"species", "A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,P,Q"}}, "at most 16 species"},
    {{{"species", "A:0,B:0"}}, "every share"},
    {{{"species", "A:0.999,B:0.001"}}, "--particles 1000 or more"},
    {{{"masses", "A:2"}}, "add --species"},
    {{{"species", "A,B"}, {"masses", "B:0"}}, "from 0.0001 to 1e+06"},
    {{{"species", "oil,water"}, {"masses", "watr:2"}}, "did you mean 'water'"},
    {{{"species", "A,B"}, {"pair-chi", "AB:2"}}, "join two names with a dash"},
    {{{"species", "A,B"}, {"pair-chi", "A-B:2,B-A:3"}}, "given twice"},
    {{{"species", "A,B"}, {"pair-chi", "A-C:2"}}, "unknown species 'C'"},
    {{{"species", "A,B"}, {"pair-chi", "A-B:inf"}}, "--engine exact"},
    {{{"species", "A,B"}, {"pair-range", "A-B:3"}}, "three times the range"},
    {{{"species", "A,B"}, {"pair-potential", "A-B:absent.table"}}, "for the pair A-B"},
    {{{"chains", "2"}}, "needs --chain-length"},
    {{{"chain-length", "5"}}, "needs --chains"},
    {{{"chains", "3"}, {"chain-length", "20"}}, "--particles 60 or more, or --chains 2"},
    {{{"chains", "1"}, {"chain-sequence", "A0B3"}}, "a count of 1 or more"},
    {{{"chains", "1"}, {"chain-sequence", "(AB"}}, "a closing bracket"},
    {{{"chains", "1"}, {"chain-sequence", "10A"}}, "a capital letter"},
    {{{"chains", "1"}, {"chain-sequence", "A"}}, "2 or more"},
    {{{"chains", "1"}, {"chain-sequence", "(A99999)99999"}}, "at most 1e+08"},
    {{{"chains", "1"}, {"chain-sequence", "A2C2"}, {"species", "A,B"}}, "a share of 0"},
    {{{"chains", "1"}, {"chain-sequence", "C110"}, {"species", "C1"}}, "C1*10"},
    {{{"chains", "1"}, {"chain-length", "5"}, {"start", "slab"}}, "side by side"},
    {{{"bond-length", "1"}}, "needs --chains"},
};

static shsd_status set_and_plan(const char *const settings[3][2], world *w, shsd_error *error)
{
    shsd_options options = {0};
    for (int k = 0; k < 3 && settings[k][0]; k++) {
        const option *o = option_named(simulation_options, settings[k][0]);
        if (option_read(o, &options, settings[k][1], error) != SHSD_OK)
            return SHSD_BAD_INPUT;
    }
    return plan(options, w, error);
}

START_TEST(a_refusal_says_what_would_be_right)
{
    world w = {0};
    assert_fails(set_and_plan(refusals[_i].settings, &w, &error), SHSD_BAD_INPUT,
                 refusals[_i].words);
    world_close(&w);
}
END_TEST

START_TEST(any_text_is_refused_or_gives_a_sound_world)
{
    size_t accepted = 0;
    for (uint64_t seed = 0; seed < 1500; seed++) {
        random_stream stream = random_open(seed, RANDOM_TEST, 2, 0);
        char text[64] = "";
        for (uint32_t parts = 1 + random_below(&stream, 7); parts-- > 0;)
            strncat(text,
                    PICK(&stream, "A", "B", "A-B:", "B:", "2", "0,5", ":", ",", " ", "-", "(", ")",
                         "%", "*"),
                    4);
        const char *name = PICK(&stream, "masses", "pair-chi", "chain-sequence", "chain-sequence");
        bool chains = *name == 'c';
        const char *const settings[3][2] = {
            {"species", "A,B"}, {name, text}, {chains ? "chains" : NULL, "1"}};
        world w = {0};
        shsd_error error = {""};
        bool taken = set_and_plan(settings, &w, &error) == SHSD_OK;
        ck_assert(taken ? w.species.members[0] + w.species.members[1] == w.count : *error.message);
        accepted += taken;
        world_close(&w);
    }
    ck_assert_uint_gt(accepted, 20);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, spelling_changes_no_list);
    tcase_add_loop_test(tests, shares_may_be_fractions_ratios_or_per_cent, 0, LENGTH(shares));
    tcase_add_test(tests, a_file_may_have_any_name);
    tcase_add_test(tests, parts_add_up_and_are_within_one_of_their_shares);
    tcase_add_loop_test(tests, a_sequence_gives_its_monomers, 0, LENGTH(sequences));
    tcase_add_test(tests, each_pair_has_its_own_law);
    tcase_add_loop_test(tests, a_refusal_says_what_would_be_right, 0, LENGTH(refusals));
    tcase_add_test(tests, any_text_is_refused_or_gives_a_sound_world);
}
