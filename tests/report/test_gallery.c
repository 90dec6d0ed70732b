/* A report with every kind of plot, which the gnuplot on the PATH must draw without a complaint.
 * If SHSD_GALLERY names a folder, the report is left there to be looked at. */
#include "tests/report/gnuplot.h"
#include "validate/verify/report/field.h"
#include "validate/verify/report/report.h"

enum { POINTS = 12, STYLES = 4, CELLS = 20 };

static const struct {
    const char *name, *label;
    plot_panel last_panel;
    bool logarithmic;
    double from, to; /* of x; y is about as large */
    const char *tick;
} kinds[] = {
    {"linear", "φ² → δt_1", PANEL_MAIN, false, -1, 1, ">−0.5<"},
    {"residuals", "g(r)", PANEL_RESIDUAL, false, 0, 5000, ">3000<"},
    {"inset", "η / η₀", PANEL_INSET, false, 0, 2, ">1.5<"},
    {"tiny", "change", PANEL_MAIN, false, 0, 4e-15, ">2×10<"},
    {"part-of-a-decade", "S(0)", PANEL_MAIN, true, 2, 8, ">7<"},
    {"few-decades", "lag", PANEL_INSET, true, 0.3, 30, ">20<"},
    {"many-decades", "share", PANEL_RESIDUAL, true, 1e-9, 1, ">−6<"},
    {"text", "'1\"07#8@9`0`\\1 {/:Bold a}^2_b", PANEL_MAIN, false, 0, 1, ">0.4<"},
    {"field", "x", PANEL_MAIN, false, -4, 4, ">−2<"},
};

static plot_dataset dataset_of(int kind, plot_panel panel, plot_style style)
{
    plot_point *points = arena_allocate(&memory, POINTS, sizeof *points);
    double from = kinds[kind].from, to = kinds[kind].to;
    for (int i = 0; i < POINTS; i++) {
        double t = i / (POINTS - 1.0);
        double x = kinds[kind].logarithmic ? from * pow(to / from, t) : from + (to - from) * t;
        points[i] = panel == PANEL_RESIDUAL ? (plot_point){x, sin(i + 2.0 * style), 0.4}
                                            : (plot_point){x, x * (1 + style), 0.1 * fabs(x)};
        points[i].error *= style < STYLE_LINE;
    }
    const char *labels[STYLES] = {kinds[kind].label, "open points", "a line", "dashes"};
    return (plot_dataset){labels[style], panel, style, (int)style + 1, points, POINTS};
}

static void add_field(plot_record *plot)
{
    plot->x.from = plot->y.from = -4;
    plot->x.to = plot->y.to = 4;
    plot->dataset_count = 0;
    size_t count = (size_t)CELLS * CELLS;
    plot->field = (plot_field){"speed",
                               "velocity",
                               2,
                               1,
                               CELLS,
                               CELLS,
                               arena_allocate(&memory, count, sizeof(field_cell))};
    for (size_t i = 0; i < count; i++) {
        plot_point p = cell_centre(plot, i);
        plot->field.cells[i] = (field_cell){i ? hypot(p.x, p.y) : NAN, -p.y, p.x};
    }
}

static plot_record plot_of(int kind)
{
    plot_axis axis = {.label = kinds[kind].label, .logarithmic = kinds[kind].logarithmic};
    plot_record plot = {kinds[kind].name, kinds[kind].name, axis, axis, {.label = "residual"}, axis,
                        .inset_y = axis};
    for (plot_panel panel = PANEL_MAIN; panel <= kinds[kind].last_panel; panel++)
        for (plot_style style = STYLE_POINTS; style <= STYLE_DASHED; style++)
            *APPEND(&memory, plot.datasets, plot.dataset_count) = dataset_of(kind, panel, style);
    if (strcmp(plot.name, "field") == 0)
        add_field(&plot);
    return plot;
}

START_TEST(every_kind_of_plot_is_drawn_without_a_complaint)
{
    plot_record plots[LENGTH(kinds)];
    for (int k = 0; k < LENGTH(kinds); k++)
        plots[k] = plot_of(k);
    case_record only = {"gallery", "Every kind of plot can be drawn.", VERDICT_PASS, .plots = plots,
                        .plot_count = LENGTH(plots)};
    const char *kept = getenv("SHSD_GALLERY"), *folder = kept ? kept : "report 1'0";
    assert_ok(report_prepare(folder, true, &error));
    assert_ok(
        report_write(&(report_record){"Plots", .cases = &only, .case_count = 1}, folder, &error));

    ck_assert(chdir(folder) == 0 && chdir(only.name) == 0);
    for (int k = 0; k < LENGTH(kinds); k++) {
        const char *svg = arena_format(&memory, "%s.svg", kinds[k].name);
        assert_holds("../index.html", svg);
        assert_holds(svg, "</svg>");
        assert_holds(svg, arena_format(&memory, ">%s<", kinds[k].label));
        assert_holds(svg, kinds[k].tick);
        assert_gnuplot_is_silent(arena_format(&memory, "%s.gp", kinds[k].name));
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_scratch, leave_scratch);
    tcase_add_test(tests, every_kind_of_plot_is_drawn_without_a_complaint);
}
