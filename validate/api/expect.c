/* A user's checks: taking them down, and making them. */
#include <math.h>
#include <string.h>

#include "validate/api/guard.h"
#include "validate/api/objects.h"

static shsd_status check_room(const shsd_case *c, const char *name, shsd_error *error)
{
    NOT_NULL(c, error);
    TRY(check_name(name, error));
    if (c->check_count == MOST_CHECKS)
        return FAIL(error, SHSD_BAD_INPUT, "a case has at most %d checks", MOST_CHECKS);
    for (size_t k = 0; k < c->check_count; k++)
        if (strcmp(c->checks[k].name, name) == 0)
            return FAIL(error, SHSD_BAD_INPUT, "the case already has a check '%s'", name);
    return SHSD_OK;
}

/* `x` is NULL for a single number. */
static shsd_status check_sides(const shsd_case *c, const shsd_data *measured,
                               const shsd_data *expected, const double *x, shsd_error *error)
{
    NOT_NULL(measured, error);
    NOT_NULL(expected, error);
    TRY(check_data(c->report, measured, x, error));
    TRY(check_data(c->report, expected, NULL, error));
    if (measured->points != expected->points)
        return FAIL(error, SHSD_BAD_INPUT, "%zu points were measured, but %zu are expected",
                    measured->points, expected->points);
    if (!x && measured->points > 1)
        return FAIL(error, SHSD_BAD_INPUT, "this check is of one number, and the data have %zu",
                    measured->points);
    for (size_t i = 1; i < measured->points; i++)
        if (x[i] < x[i - 1])
            return FAIL(error, SHSD_BAD_INPUT, "x must rise, but %g follows %g", x[i], x[i - 1]);
    return SHSD_OK;
}

/* It also refuses a check that no run, however long, could pass. */
static shsd_status check_criterion(const shsd_criterion *rule, const shsd_data *measured,
                                   const shsd_data *expected, shsd_error *error)
{
    NOT_NULL(rule, error);
    double resolution = rule->resolution, model = rule->model_tolerance;
    if (!(resolution >= 0 && model >= 0 && rule->floor >= 0) ||
        !isfinite(resolution + model + rule->floor))
        return FAIL(
            error, SHSD_BAD_INPUT,
            "the resolution, the model tolerance and the floor must be finite and not negative");
    if (model > 0 && !(rule->reason && *rule->reason))
        return FAIL(error, SHSD_BAD_INPUT, "a model tolerance needs a reason");
    if (resolution == 0 && (measured->kind != EXACT || expected->kind != EXACT))
        return FAIL(error, SHSD_BAD_INPUT, "data with error bars need a resolution above 0");
    for (size_t i = 0; i < expected->points; i++)
        if (resolution + model > 0 && rule->floor == 0 && trace_mean(expected->y[i]) == 0)
            return FAIL(error, SHSD_BAD_INPUT,
                        "an expected value is 0, and tolerances are fractions of it: give a floor");
    return SHSD_OK;
}

static criterion rule_of(const shsd_criterion *given)
{
    return WITHIN(given->resolution, given->model_tolerance, given->reason, given->floor);
}

/* With an `x` it is of a curve. */
static shsd_status add_expectation(shsd_case *c, expectation e, const char *variable,
                                   const double *x)
{
    shsd_report *report = c->report;
    e.name = kept_text(report, e.name);
    e.rule.reason = kept_text(report, e.rule.reason);
    if (x) {
        e.x = kept_numbers(report, x, e.measured->points);
        const char *caption = arena_format(&report->memory, "%s, and what is expected.", e.name);
        e.figure = add_figure(
            c, (figure){e.name, caption, variable, e.name, "difference", .comparison = trace_sub});
    }
    *APPEND(&report->memory, c->checks, c->check_count) = e;
    forget_verdicts(report);
    return SHSD_OK;
}

shsd_status shsd_expect_equal(shsd_case *c, const char *name, const shsd_data *measured,
                              const shsd_data *expected, const shsd_criterion *rule,
                              shsd_error *error)
{
    TRY(check_room(c, name, error));
    TRY(check_sides(c, measured, expected, NULL, error));
    TRY(check_criterion(rule, measured, expected, error));
    expectation e = {name, RELATION_EQUAL, measured, expected, .rule = rule_of(rule)};
    RETURN_GUARDED(add_expectation(c, e, NULL, NULL), error);
}

shsd_status shsd_expect_curve(shsd_case *c, const char *name, const char *variable, const double *x,
                              const shsd_data *measured, const shsd_data *expected,
                              const shsd_criterion *rule, shsd_error *error)
{
    TRY(check_room(c, name, error));
    NOT_NULL(variable, error);
    NOT_NULL(x, error);
    TRY(check_sides(c, measured, expected, x, error));
    TRY(check_criterion(rule, measured, expected, error));
    expectation e = {name, RELATION_EQUAL, measured, expected, .rule = rule_of(rule)};
    RETURN_GUARDED(add_expectation(c, e, variable, x), error);
}

static shsd_status expect_bound(shsd_case *c, expectation e, shsd_error *error)
{
    TRY(check_room(c, e.name, error));
    TRY(check_sides(c, e.measured, e.expected, NULL, error));
    RETURN_GUARDED(add_expectation(c, e, NULL, NULL), error);
}

shsd_status shsd_expect_above(shsd_case *c, const char *name, const shsd_data *measured,
                              const shsd_data *bound, shsd_error *error)
{
    return expect_bound(c, (expectation){name, RELATION_ABOVE, measured, .expected = bound}, error);
}

shsd_status shsd_expect_below(shsd_case *c, const char *name, const shsd_data *measured,
                              const shsd_data *bound, shsd_error *error)
{
    return expect_bound(c, (expectation){name, RELATION_BELOW, measured, .expected = bound}, error);
}

static void play_curve(vcase *c, const expectation *e)
{
    const figure *f = &e->figure->frame;
    curve measured = {f->x, e->measured->points, e->x, e->measured->y}, expected = measured;
    expected.y = e->expected->y;
    if (e->measured->kind == ERROR_BARS || e->expected->kind == ERROR_BARS)
        expect_points(c, e->name, measured, expected, e->rule);
    else
        expect_curve(c, e->name, measured, expected, e->rule);
    draw_curve_against(c, f, POINTS("measured", 1), measured, expected);
    draw_curve(c, f, is_smooth(e->expected) ? LINE("expected", 0) : OPEN("expected", 0), expected);
}

void play_case(vcase *c)
{
    const shsd_case *given = c->subject;
    for (size_t k = 0; k < given->note_count; k++)
        note(c, "%s", given->notes[k]);
    for (size_t k = 0; k < given->check_count; k++) {
        const expectation *e = &given->checks[k];
        if (e->figure)
            play_curve(c, e);
        else if (e->relation == RELATION_EQUAL)
            expect_equal(c, e->name, *e->measured->y, *e->expected->y, e->rule);
        else if (e->relation == RELATION_ABOVE)
            expect_above(c, e->name, *e->measured->y, *e->expected->y);
        else
            expect_below(c, e->name, *e->measured->y, *e->expected->y);
    }
    play_figures(c, given);
}
