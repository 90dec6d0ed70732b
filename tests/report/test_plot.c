#include "tests/report/gnuplot.h"
#include "validate/verify/report/file.h"
#include "validate/verify/report/gnuplot.h"
#include "validate/verify/report/layout.h"
#include "validate/verify/report/report.h"
#include "validate/verify/report/svg.h"
#include <signal.h>
#include <sys/time.h>

static plot_point rising[] = {{1, 1, 0.1}, {2, 4, 0}, {3, 9, 0.2}};

/* The same points in each panel. */
static plot_record plot_of(plot_point *points, size_t count, plot_style style, const char *text)
{
    plot_dataset *sets = arena_allocate(&memory, PANEL_COUNT, sizeof *sets);
    for (plot_panel i = 0; i < PANEL_COUNT; i++)
        sets[i] = (plot_dataset){text, i, style, (int)i, points, count};
    plot_axis axis = {.label = text};
    return (plot_record){"p",  text, axis, axis,        axis,
                         axis, axis, sets, PANEL_COUNT, .typeset = false};
}

START_TEST(a_script_draws_the_same_figure_by_itself)
{
    plot_record plot = plot_of(rising, 3, STYLE_POINTS, "φ² → δt_1");
    assert_ok(plot_write(&plot, ".", &error));
    assert_holds("p.svg", ">φ² → δt_1<");
    assert_lacks("p.svg", "<title>data");
    assert_holds("p.dat", "\n3 9 0.2\n");
    const char *first = contents("p.svg");
    ck_assert_int_eq(remove("p.svg"), 0);
    assert_gnuplot_is_silent("p.gp");
    ck_assert_int_eq(entry_count("."), 3);
    FILE *to = fopen("copy", "w");
    ck_assert_ptr_nonnull(to);
    copy_svg(contents("p.svg"), to);
    fclose(to);
    ck_assert(strcmp(contents("copy"), first) == 0);
}
END_TEST

START_TEST(labels_and_folders_stay_text)
{
    plot_record plot = plot_of(rising, 3, STYLE_LINE, AWKWARD);
    assert_ok(folder_create("~/" AWKWARD, &error));
    assert_ok(plot_write(&plot, "~/" AWKWARD, &error));
    const char *svg = "~/" AWKWARD "/p.svg";
    assert_holds(svg, "a\"1'`echo ran`@x\\n# &lt;script>|&amp;\u2060#x;*[b](c)%s��� φ");
    assert_lacks(svg, "<script>");
}
END_TEST

static const char SPECIAL[] = "\\\"'`@#$%{^_~";

/* A digit could lengthen the octal escape before it. */
START_TEST(no_character_changes_the_next)
{
    const char *start = arena_format(&memory, "a%c%d7 \\U", SPECIAL[_i], _i % 8);
    const char *text = arena_format(&memory, "%s+221E", start);
    plot_record plot = plot_of(rising, 3, STYLE_LINE, text);
    assert_ok(folder_create(text, &error));
    assert_ok(plot_write(&plot, text, &error));
    assert_holds(arena_format(&memory, "%s/p.svg", text),
                 arena_format(&memory, ">%s\u2060+221E<", start));
}
END_TEST

static plot_point degenerate[][2] = {
    {{NAN, NAN, NAN}, {1, NAN, 0}},
    {{0, 0, 0}, {0, 0, 0}},
    {{5, -2, 0}, {5, -2, 0}},
    {{1, 1, INFINITY}, {INFINITY, 1, NAN}},
    {{-1e308, 1e308, 1e308}, {1, 1, 5}},
    {{1, 1, 0}, {1 + 1e-15, 1 + 2e-12, 1e-16}},
    {{1e-310, 1e-320, 0}, {0, 1e-90, 0}},
    {{1e-90, 1e90, 0}, {1e90, 1e-90, 1}},
};

START_TEST(no_data_breaks_gnuplot)
{
    int which = _i / 2;
    bool logarithmic = _i % 2, empty = which == LENGTH(degenerate);
    plot_record plot = plot_of(empty ? NULL : degenerate[which], empty ? 0 : 2,
                               which % 2 ? STYLE_DASHED : STYLE_OPEN_POINTS, NULL);
    plot.x.logarithmic = plot.y.logarithmic = plot.inset_y.logarithmic = logarithmic;
    assert_ok(plot_write(&plot, ".", &error));
    assert_holds("p.svg", "</svg>");
}
END_TEST

/* Ranges of any size and place, linear and logarithmic. */
START_TEST(no_range_troubles_gnuplot)
{
    unsigned short seed[3] = {(unsigned short)(9973 * _i), (unsigned short)(7919 * _i), 5};
    plot_point points[2] = {{pow(10, 60 * erand48(seed) - 30), pow(10, 8 * erand48(seed) - 4), 0}};
    points[1].x = points[0].x * (1 + pow(10, 30 * erand48(seed) - 16));
    points[1].y = points[0].y * (1 + pow(10, 30 * erand48(seed) - 16));
    plot_record plot = plot_of(points, 2, STYLE_POINTS, NULL);
    plot.x.logarithmic = plot.inset_y.logarithmic = _i & 1;
    plot.y.logarithmic = plot.inset_x.logarithmic = _i & 2;
    assert_ok(plot_write(&plot, ".", &error));
    assert_gnuplot_is_silent("p.gp");
}
END_TEST

static void ignore(int signal)
{
    (void)signal;
}

START_TEST(signals_do_not_cut_a_picture_short)
{
    plot_record plot = plot_of(rising, 3, STYLE_POINTS, "label");
    assert_ok(plot_write(&plot, ".", &error));
    const char *quiet = contents("p.svg");
    struct sigaction before;
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = ignore}, &before);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 1000}, {0, 1000}}, NULL);
    shsd_status status = plot_write(&plot, ".", NULL);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 0}, {0, 0}}, NULL);
    sigaction(SIGALRM, &before, NULL);
    ck_assert_int_eq(status, SHSD_OK);
    ck_assert(strcmp(contents("p.svg"), quiet) == 0);
}
END_TEST

START_TEST(an_empty_dataset_does_not_shift_the_next)
{
    plot_record plot = plot_of(rising, 3, STYLE_LINE, NULL);
    plot.datasets[0].count = 0;
    plot.dataset_count = 2;
    plot.datasets[1].panel = PANEL_MAIN;
    assert_ok(plot_write(&plot, ".", &error));
    const char *blue = strstr(contents("p.svg"), "stroke='rgb(0,114,178)'");
    ck_assert(blue && strstr(blue, " L"));
}
END_TEST

START_TEST(a_bar_that_passes_zero_ends_at_the_foot_of_a_logarithmic_axis)
{
    plot_record plot = plot_of(&(plot_point){1, 1, 2}, 1, STYLE_POINTS, NULL);
    plot.dataset_count = 1;
    plot.datasets[0].colour = 1;
    plot.y = (plot_axis){.logarithmic = true, .from = 0.1, .to = 10};
    assert_ok(plot_write(&plot, ".", &error));
    assert_holds("p.svg", "<path stroke='rgb(0,114,178)'");
}
END_TEST

START_TEST(the_inset_takes_a_free_corner)
{
    plot_point corner[] = {{0, 0, 0}, {0, 1, 0}, {1, 1, 0}};
    plot_record plot = plot_of(corner, 3, STYLE_LINE, NULL);
    plot_layout layout = layout_plot(&plot);
    ck_assert(layout.inset_right && !layout.inset_top);
    ck_assert_double_eq_tol(layout.panels[PANEL_MAIN].y.from, -0.05, 1e-12);
}
END_TEST

/* Random lines, sampled finely between their points. */
START_TEST(the_inset_covers_no_data)
{
    unsigned short seed[3] = {1, 2, (unsigned short)_i};
    plot_point points[6];
    for (int i = 0; i < LENGTH(points); i++)
        points[i] = (plot_point){erand48(seed), erand48(seed), 0};
    plot_record plot = plot_of(points, LENGTH(points), STYLE_LINE, NULL);
    plot_layout layout = layout_plot(&plot);
    axis_layout x = layout.panels[PANEL_MAIN].x, y = layout.panels[PANEL_MAIN].y;
    for (int i = 0; i < 100; i++) {
        plot_point a = points[i / 20], b = points[i / 20 + 1];
        double t = i % 20 / 19.0;
        double u = (a.x + t * (b.x - a.x) - x.from) / (x.to - x.from);
        double v = (a.y + t * (b.y - a.y) - y.from) / (y.to - y.from);
        ck_assert((layout.inset_right ? 1 - u : u) > layout.inset.width ||
                  (layout.inset_top ? 1 - v : v) > layout.inset.height);
    }
}
END_TEST

START_TEST(a_complaint_of_gnuplot_is_passed_on)
{
    put_file("bad.gp", "plot nonsense(x)\n");
    assert_fails(gnuplot_draw(".", "bad.gp", NULL, &error), SHSD_IO_ERROR, "nonsense");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_scratch, leave_scratch);
    tcase_add_test(tests, a_script_draws_the_same_figure_by_itself);
    tcase_add_test(tests, labels_and_folders_stay_text);
    tcase_add_loop_test(tests, no_character_changes_the_next, 0, LENGTH(SPECIAL) - 1);
    tcase_add_loop_test(tests, no_data_breaks_gnuplot, 0, 2 * (LENGTH(degenerate) + 1));
    tcase_add_loop_test(tests, no_range_troubles_gnuplot, 0, 40);
    tcase_add_test(tests, signals_do_not_cut_a_picture_short);
    tcase_add_test(tests, an_empty_dataset_does_not_shift_the_next);
    tcase_add_test(tests, a_bar_that_passes_zero_ends_at_the_foot_of_a_logarithmic_axis);
    tcase_add_test(tests, the_inset_takes_a_free_corner);
    tcase_add_loop_test(tests, the_inset_covers_no_data, 0, 30);
    tcase_add_test(tests, a_complaint_of_gnuplot_is_passed_on);
}
