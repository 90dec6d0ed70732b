#include <jansson.h>

#include "tests/report/scratch.h"
#include "validate/verify/report/report.h"

static const char *text_or(const char *text, const char *usual)
{
    return text ? text : usual;
}

static paper_record example_paper(const char *text, const case_record *first)
{
    static const case_record *cases[1];
    static plot_reference panel;
    static claim_record claims[3];
    static figure_record figure;
    static erratum_record erratum;
    const char *section = text_or(text, "II"), *statement = text_or(text, "Statement");
    cases[0] = first;
    panel = (plot_reference){first, first->plots};
    claims[0] = (claim_record){"one",
                               section,
                               statement,
                               STANDING_CORRECTED,
                               text_or(text, "Finding"),
                               cases,
                               1,
                               first->checks,
                               1,
                               panel,
                               .figure = 3,
                               .numbers = text_or(text, "Numbers"),
                               .topic = text_or(text, "Topic")};
    claims[1] = (claim_record){"two", section, statement, .standing = STANDING_UNRESOLVED};
    claims[2] = (claim_record){"three", NULL, text_or(text, "Ours"), .beyond = true};
    figure = (figure_record){3, text_or(text, "Subject"), &panel, 1};
    erratum = (erratum_record){section, text_or(text, "Erratum"), first};
    return (paper_record){claims, 3, &figure, 1, &erratum, 1};
}

/* A case of each verdict. `text`, unless it is NULL, goes wherever text can. */
static report_record example(const char *text)
{
    static plot_record plot;
    static const char *note;
    static const double score = 3.75;
    static check_record checks[2];
    static case_record cases[4];
    plot = (plot_record){.name = text_or(text, "figure"), .caption = text_or(text, "Caption")};
    note = text_or(text, "Note");
    checks[0] = (check_record){text_or(text, "p"),
                               text,
                               text_or(text, "Reason"),
                               {1.5, 0.0625, 9, true},
                               {1.25, 0, 0, true},
                               0.125,
                               0.25,
                               0.5,
                               4,
                               1,
                               &score,
                               RELATION_EQUAL,
                               .verdict = VERDICT_PASS};
    checks[1] = (check_record){text_or(text, "g"),
                               text_or(text, "Detail"),
                               NULL,
                               {1, 0.5, 2, false},
                               {2, 0.5, 9, true},
                               0,
                               3,
                               1,
                               NAN,
                               40,
                               NULL,
                               RELATION_BELOW,
                               .verdict = VERDICT_INCONCLUSIVE};
    const char *claim = text_or(text, "Claim");
    cases[0] = (case_record){text_or(text, "group/first"),
                             claim,
                             VERDICT_PASS,
                             1.5,
                             &note,
                             1,
                             checks,
                             1,
                             &plot,
                             1,
                             .findings = &checks[1],
                             .finding_count = 1};
    cases[1] = (case_record){"group/second", claim, VERDICT_INCONCLUSIVE, .checks = checks,
                             .check_count = 2};
    cases[2] = (case_record){"group/third", claim, .verdict = VERDICT_FAIL};
    cases[3] =
        (case_record){"group/fourth", claim, VERDICT_SKIPPED, .notes = &note, .note_count = 1};
    return (report_record){.title = text_or(text, "Title"),
                           .version = "0.1.0",
                           .tier = "quick",
                           .machine = text_or(text, "Machine"),
                           .command = "shsd validate",
                           .seed = 7,
                           .wall_seconds = 2.5,
                           .cases = cases,
                           .case_count = 4,
                           .processor_seconds = 600,
                           .paper = example_paper(text, cases)};
}

/* NOLINTNEXTLINE(misc-no-recursion): JSON is a tree */
static void assert_within(json_t *old, json_t *now, const char *name)
{
    ck_assert_msg(now && json_typeof(old) == json_typeof(now), "'%s' is lost or retyped", name);
    for (void *i = json_object_iter(old); i; i = json_object_iter_next(old, i)) {
        const char *key = json_object_iter_key(i);
        assert_within(json_object_iter_value(i), json_object_get(now, key), key);
    }
    for (size_t i = 0; i < json_array_size(old); i++)
        assert_within(json_array_get(old, i), json_array_get(now, i), name);
    if (!json_is_object(old) && !json_is_array(old))
        ck_assert_msg(json_equal(old, now), "'%s' has changed", name);
}

START_TEST(format_1_is_still_written)
{
    report_record report = example(NULL);
    assert_ok(report_write(&report, "out", &error));
    json_t *now = json_load_file("out/results.json", 0, NULL);
    ck_assert_int_eq(chdir(origin), 0); /* __FILE__ is a path from the build folder */
    int folder_length = (int)(strlen(__FILE__) - strlen("test_report.c"));
    json_t *old = json_loads(
        contents(arena_format(&memory, "%.*sformat-1.json", folder_length, __FILE__)), 0, NULL);
    ck_assert_ptr_nonnull(old);
    assert_within(old, now, "results");
    json_decref(old);
    json_decref(now);
}
END_TEST

START_TEST(all_files_are_written_and_others_kept)
{
    report_record report = example(NULL);
    assert_ok(report_prepare("a/out", true, &error));
    put_file("a/out/mine", "mine");
    assert_ok(report_write(&report, "a/out", &error));
    ck_assert_int_eq(entry_count("a/out"), 6);
    ck_assert_int_eq(entry_count("a/out/group/first"), 3);
    assert_holds("a/out/mine", "mine");
    assert_holds("a/out/junit.xml", "tests=\"4\" failures=\"2\" errors=\"0\" skipped=\"1\"");
    assert_holds("a/out/junit.xml", "<failure type=\"inconclusive\"");
    assert_holds("a/out/index.html", "<img src=\"group/first/figure.svg\"");
    assert_holds("a/out/index.html", "<pre><code>shsd validate\n");
    assert_holds("a/out/index.html", "<td><a href=\"#group/third\">");
    assert_holds("a/out/index.html", "<a name=\"group/third\">");
    assert_lacks("a/out/index.html", "//");
    assert_holds("a/out/README.md", "| Claim | <b class=\"badge fail\">FAIL</b> |\n");
}
END_TEST

static void assert_in_order(const char *path, const char *const *words)
{
    for (const char *rest = contents(path); *words; words++) {
        rest = strstr(rest, *words);
        ck_assert_msg(rest, "'%s' is missing or out of place in %s", *words, path);
    }
}

START_TEST(the_pages_open_with_the_paper)
{
    report_record report = example(NULL);
    assert_ok(report_write(&report, "out", &error));
    const char *pages[] = {"out/index.html", "out/README.md"};
    for (int i = 0; i < LENGTH(pages); i++)
        assert_in_order(pages[i], (const char *[]){
                                      "1 corrected, 1 not resolved", "1 confirmed",
                                      "The verdict of a case", "The standing of a claim",
                                      "\"figure-3\"", "figure.svg", "Topic", "Statement", "Finding",
                                      "Numbers", "#figure-3", "Erratum", "Results beyond the paper",
                                      "Ours", "The cases", "Processor time", "10 min", NULL});
    report.paper = (paper_record){0};
    assert_ok(report_write(&report, "out", &error));
    for (int i = 0; i < LENGTH(pages); i++)
        assert_lacks(pages[i], "paper");
    assert_holds("out/results.json", "\"claims\": []");
}
END_TEST

START_TEST(only_a_report_with_a_guide_is_typeset)
{
    const definition terms[] = {{"group", "η_B"}, {0}};
    report_record report = example("t_visc");
    report.cases->plots->x.label = "R_H";
    assert_ok(report_write(&report, "out", &error));
    assert_lacks("out/index.html", "<sub>visc");
    assert_holds("out/t_visc/t_visc.svg", "R_H");

    report.guide = &(report_guide){"Introduction", terms, terms};
    assert_ok(report_write(&report, "out", &error));
    assert_in_order("out/index.html", (const char *[]){"Introduction", "η<sub>B</sub>",
                                                       "<b>t<sub>visc</sub></b>", NULL});
    assert_lacks("out/t_visc/t_visc.svg", "R_H");
    assert_holds("out/results.json", "\"statement\": \"t_visc\"");
}
END_TEST

START_TEST(many_identities_are_counted_but_one_that_fails_is_shown)
{
    check_record checks[30];
    for (int i = 0; i < LENGTH(checks); i++)
        checks[i] =
            (check_record){i ? "sound" : "broken", .verdict = i ? VERDICT_PASS : VERDICT_FAIL};
    case_record c = {"a/b", "Claim", VERDICT_FAIL, .checks = checks, .check_count = LENGTH(checks)};
    const definition none[] = {{0}};
    report_record report = {"Title", .cases = &c, .case_count = 1,
                            .guide = &(report_guide){"", none, none}};
    assert_ok(report_write(&report, "out", &error));
    assert_in_order("out/README.md", (const char *[]){"29 checks that", "| broken ", NULL});
    assert_lacks("out/README.md", "| sound ");
    assert_holds("out/results.json", "sound");
}
END_TEST

START_TEST(text_stays_text)
{
    report_record report = example(AWKWARD);
    assert_ok(report_write(&report, "out", &error));
    const char *pages[] = {"out/index.html", "out/junit.xml", "out/README.md"};
    for (int i = 0; i < LENGTH(pages); i++) {
        assert_holds(pages[i], "%s��� φ");
        assert_lacks(pages[i], "<script>");
        assert_lacks(pages[i], "\xff");
        assert_lacks(pages[i], "\x01");
    }
    assert_lacks("out/index.html", "a\"1");
    assert_holds("out/index.html",
                 "<td>a&quot;1'`echo ran`@x\\n# &lt;script&gt;|&amp;#x;*[b](c)%s");
    assert_lacks("out/README.md", ">|");
    assert_lacks("out/README.md", "[b]");
    json_t *results = json_load_file("out/results.json", 0, NULL);
    ck_assert_pstr_eq(json_string_value(json_object_get(results, "title")),
                      "a\"1'`echo ran`@x\\n#\n<script>|&#x;*[b](c)%s���\x01φ");
    json_decref(results);
}
END_TEST

START_TEST(without_gnuplot_only_the_pictures_are_lost)
{
    report_record report = example(NULL);
    report.cases[2].plots = report.cases[0].plots;
    report.cases[2].plot_count = 1;
    const char *path = arena_format(&memory, "%s", text_or(getenv("PATH"), ""));
    setenv("PATH", scratch_folder, 1);
    assert_ok(report_prepare("out", false, &error));
    assert_fails(report_prepare("out", true, &error), SHSD_IO_ERROR, "gnuplot-nox");
    assert_fails(report_write(&report, "out", &error), SHSD_IO_ERROR, "gnuplot-nox");
    setenv("PATH", path, 1);
    assert_holds("out/results.json", "group/fourth");
    assert_holds("out/index.html", "</html>");
    ck_assert_int_eq(entry_count("out/group/third"), 2);
}
END_TEST

START_TEST(a_report_replaces_only_the_pages_of_a_report)
{
    report_record report = example(NULL);
    report.cases[0].plot_count = 0;
    assert_ok(report_write(&report, "out", &error));
    ck_assert_int_eq(remove("out/results.json"), 0);
    assert_ok(report_write(&report, "out", &error));

    assert_ok(report_prepare("project", false, &error));
    ck_assert_int_eq(rename("out/README.md", "project/README.md"), 0);
    assert_fails(report_write(&report, "project", &error), SHSD_BAD_INPUT, "project/README.md");
    ck_assert_int_eq(entry_count("project"), 1);
}
END_TEST

static const char *table(const report_record *report)
{
    FILE *out = fopen("table", "w");
    ck_assert_ptr_nonnull(out);
    report_print_table(report, out);
    fclose(out);
    return contents("table");
}

START_TEST(the_table_shows_what_did_not_pass)
{
    report_record report = example(NULL);
    ck_assert_str_eq(
        table(&report),
        "PASS: group/first\n"
        "INCONCLUSIVE: group/second\n"
        "    inconclusive  g: 1.0(5) (unreliable), expected below 2.0(5), allowed ±3; Detail\n"
        "FAIL: group/third\n"
        "SKIPPED: group/fourth\n"
        "spread of the scores: not judged, since too few of them are exact and independent\n"
        "1 passed, 1 failed, 1 inconclusive, 1 skipped\n");
    report.case_count = 1;
    report.cases->warning = "Warning";
    report.spread = (spread_record){VERDICT_FAIL, 900, 600, 1.87, 0.76, 1.29};
    ck_assert_str_eq(
        table(&report),
        "PASS: group/first\n"
        "    pass  p: 1.50(6), expected 1.25, allowed ±0.38\n"
        "    finding  g: 1.0(5) (unreliable), expected below 2.0(5): unclear\n"
        "    Warning\n"
        "FAIL: spread of the scores: mean square 1.87, allowed 0.76 to 1.29, from 900 scores worth "
        "600 independent ones; the error bars are too short, or many values are a little off\n"
        "1 passed, 0 failed; the spread of the scores failed\n");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_scratch, leave_scratch);
    tcase_add_test(tests, format_1_is_still_written);
    tcase_add_test(tests, all_files_are_written_and_others_kept);
    tcase_add_test(tests, the_pages_open_with_the_paper);
    tcase_add_test(tests, only_a_report_with_a_guide_is_typeset);
    tcase_add_test(tests, many_identities_are_counted_but_one_that_fails_is_shown);
    tcase_add_test(tests, text_stays_text);
    tcase_add_test(tests, without_gnuplot_only_the_pictures_are_lost);
    tcase_add_test(tests, a_report_replaces_only_the_pages_of_a_report);
    tcase_add_test(tests, the_table_shows_what_did_not_pass);
}
