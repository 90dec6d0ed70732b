/* What a bead's cases draw and ask of theory, with predictions in the place of data. */
#include "tests/report/scratch.h"
#include "validate/verify/report/field.h"
#include "validate/verify/report/report.h"

#include "validate/samplers/prediction.h"
#include "validate/verify/figure.h"

static vcase c = {.memory = &memory};

static void reset_case(void)
{
    c = (vcase){.memory = &memory};
}

static shsd_sphere papers_bead(int which)
{
    const shsd_options fluids[] = {
        {.phi = 0.5, .chi = 0.62, .kernel = KERNEL_MAXWELL, .bead_radius = 1.375},
        {.phi = 0.5, .chi = 1, .bead_radius = 1.375},
        {.phi = 1, .chi = 1, .bead_radius = 1.375}};
    shsd_sphere bead = sphere_of(&c, &fluids[which]);
    bead.box_side = 25;
    return bead;
}

static field_cell flow_at(double x, double y, const void *bead)
{
    double u[3];
    assert_ok(shsd_sphere_flow(bead, (double[]){1, 0, 0}, (double[]){x, y, 0}, u, &error));
    return (field_cell){hypot(u[0], u[1]), u[0], u[1]};
}

static figure plane(double width, double height)
{
    return (figure){"p",
                    NULL,
                    "x",
                    "y",
                    .x_range = {-width / 2, width / 2},
                    .y_range = {-height / 2, height / 2}};
}

static int occurrences(const char *text, const char *words)
{
    int count = 0;
    for (; (text = strstr(text, words)); text++)
        count++;
    return count;
}

START_TEST(a_flow_is_a_map_with_arrows_and_a_disc)
{
    shsd_sphere bead = papers_bead(1);
    figure f = plane(20, 15);
    draw_field(&c, &f, (plot_field){"speed / U", "u / U", 1, bead.radius, 40, 30, NULL}, flow_at,
               &bead);
    draw_value(&c, &f, POINTS("a probe", 0), 5, 5);
    assert_ok(plot_write(c.record.plots, ".", &error));
    assert_holds("p.dat", "# index 1, field\n");
    assert_holds("p.dat", "\n\n-9.75 0.25 ");
    assert_holds("p.dat", "\n0.25 0.25 0 0 0\n");
    assert_holds("p.svg", ">speed / U<");
    assert_holds("p.svg", ">arrows: u / U, up to ");
    ck_assert_double_eq_tol(longest_arrow(&c.record.plots->field), 1, 0.05);
    assert_holds("p.svg", "rgb(153,153,153)");
    const char *svg = contents("p.svg");
    ck_assert_int_ge(occurrences(svg, " L"), 3 * 14 * 10);
    if (strstr(svg, "<image")) /* a gnuplot that cannot write PNG draws each cell */
        ck_assert_uint_lt(strlen(svg), 50000);
    ck_assert_int_eq(entry_count("."), 3);
}
END_TEST

static field_cell constant(double x, double y, const void *value)
{
    (void)x, (void)y;
    const double *v = value;
    return (field_cell){*v, *v, *v};
}

START_TEST(no_field_breaks_gnuplot)
{
    const double values[] = {0, NAN, -INFINITY, 1e308, -3, 1e-320};
    plot_field field = {AWKWARD, AWKWARD, .columns = 2, .rows = _i % 2 ? 2 : 70};
    figure f = plane(1, 1 + _i);
    draw_field(&c, &f, field, constant, &values[_i]);
    assert_ok(plot_write(c.record.plots, ".", &error));
    assert_holds("p.svg", "</svg>");
    assert_lacks("p.svg", "<script>");
}
END_TEST

START_TEST(the_tail_fits_in_an_inset_with_logarithmic_axes)
{
    figure f = {"p",
                NULL,
                "t",
                "M C / kT",
                .inset_x = {"t", .logarithmic = true},
                .inset_y = {"M C / kT", true, 1e-3, 0.2}};
    for (int which = 0; which < 3; which++) {
        shsd_sphere bead = papers_bead(which), inviscid = inviscid_limit(bead);
        draw_function(&c, &f, LINE("viscous", which + 1), sphere_vacf_at, &bead, 0, 3);
        draw_function(&c, &f, DASHED("inviscid", which + 1), sphere_vacf_at, &inviscid, 0, 0.6);
        draw_function(&c, &f, LINE(NULL, which + 1, .panel = PANEL_INSET), sphere_vacf_at, &bead, 1,
                      25);
        draw_function(&c, &f, DASHED(NULL, which + 1, .panel = PANEL_INSET), sphere_tail_at, &bead,
                      1, 25);
    }
    const plot_dataset *tail = &c.record.plots->datasets[3];
    ck_assert_double_eq_tol(tail->points[tail->count / 2].x, 5, 1e-12);
    assert_ok(plot_write(c.record.plots, ".", &error));
    assert_holds("p.svg", ">0.01<");
    ck_assert_double_gt(layout_plot(c.record.plots).inset.height, 0.7);
}
END_TEST

START_TEST(a_figure_is_made_once_and_ends_with_its_legend)
{
    FIGURE(GAP, "gap", NULL, "x", "y", "gap (%)", percent_off, LOG_X, .lines = "theory");
    draw_point_against(&c, &GAP, OPEN("data", 2), 1, exactly(3), exactly(2));
    draw_point_against(&c, &GAP, OPEN("data", 2), 2, exactly(1), exactly(4));
    ck_assert_uint_eq(c.record.plot_count, 1);
    ck_assert(c.record.plots->x.logarithmic && !c.record.plots->y.logarithmic);
    ck_assert_uint_eq(c.record.plots->dataset_count, 3);
    const plot_dataset *d = c.record.plots->datasets;
    ck_assert_double_eq(d[0].points[1].y, 1);
    ck_assert(d[1].panel == PANEL_RESIDUAL && d[1].style == STYLE_OPEN_POINTS && d[1].colour == 2);
    ck_assert_double_eq_tol(d[1].points[0].y, 50, 1e-12);
    ck_assert_double_eq_tol(d[1].points[1].y, -75, 1e-12);
    ck_assert_str_eq(d[2].label, "theory");
}
END_TEST

START_TEST(a_case_gets_the_theory_at_its_own_lags)
{
    shsd_sphere bead = papers_bead(1);
    bead.box_side = INFINITY;
    ck_assert_double_eq_tol(sphere_viscous_time(&bead), 3.2464, 1e-4);
    curve lags = {.variable = "t"};
    curve_append(&c, &lags, 6.42, exactly(0));
    double vacf = trace_mean(sphere_vacf(&c, &bead, lags).y[0]);
    ck_assert_double_eq_tol(vacf, 0.0120801, 1e-6);
    shsd_sphere stiff = bead;
    stiff.sound_speed = INFINITY;
    ck_assert_double_eq_tol(sphere_vacf_at(1e-14, &stiff), 2.0 / 3, 1e-6);
}
END_TEST

START_TEST(the_hydrodynamic_radius_undoes_the_mobility)
{
    shsd_sphere bead = papers_bead(_i), smaller = bead;
    bead.slip_length = smaller.slip_length = _i;
    smaller.radius = 1.1;
    trace radius = hydrodynamic_radius(&bead, exactly(shsd_sphere_mobility(&smaller)));
    ck_assert_double_eq_tol(trace_mean(radius), 1.1, 1e-9);
    ck_assert(isnan(trace_mean(hydrodynamic_radius(&bead, exactly(1e-9)))));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_scratch, leave_scratch);
    tcase_add_checked_fixture(tests, NULL, reset_case);
    tcase_add_test(tests, a_flow_is_a_map_with_arrows_and_a_disc);
    tcase_add_loop_test(tests, no_field_breaks_gnuplot, 0, 6);
    tcase_add_test(tests, the_tail_fits_in_an_inset_with_logarithmic_axes);
    tcase_add_test(tests, a_figure_is_made_once_and_ends_with_its_legend);
    tcase_add_test(tests, a_case_gets_the_theory_at_its_own_lags);
    tcase_add_loop_test(tests, the_hydrodynamic_radius_undoes_the_mobility, 0, 3);
}
