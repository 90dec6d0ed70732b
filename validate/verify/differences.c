#include "validate/verify/differences.h"

#include <gsl/gsl_cdf.h>
#include <jansson.h>
#include <math.h>
#include <string.h>
#include <sys/stat.h>

#include "base/status.h"
#include "validate/verify/report/wording.h"

const char *const difference_names[DIFFERENCE_KINDS] = {"worse", "better", "moved", "added",
                                                        "removed"};

/* The chance that two reports of one correct program are said to differ. All values share it. */
static const double FALSE_ALARMS = 0.01;

/* A file does not keep the degrees of freedom of an error bar. Few have fewer than these. */
static const double DEGREES_OF_FREEDOM = 15;

static const double ROUNDING = 1e-6;
enum { NEWEST_FORMAT = 1, MOST_BYTES = 100000000 };

typedef struct {
    arena *memory;
    report_differences *found;
    bool same_tier;
    double most_errors, most_change; /* that chance excuses, in a value and in a score */
    const char *case_name, *check;
} comparison;

/* Of comparing the two sides of a check, or of a point. */
typedef struct {
    size_t compared, not_compared;
    const char *moves[2];
    size_t move_count;
} outcome;

static const char *text_at(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

static double number_of(const json_t *number)
{
    return json_is_number(number) ? json_number_value(number) : NAN;
}

/* Of a number, or of an object with a value and an error. */
static shsd_estimate estimate_at(const json_t *check, const char *key)
{
    const json_t *e = json_object_get(check, key);
    if (!json_is_object(e))
        return (shsd_estimate){number_of(e), .reliable = true};
    return (shsd_estimate){number_of(json_object_get(e, "value")),
                           number_of(json_object_get(e, "error")),
                           .reliable = !json_is_false(json_object_get(e, "reliable"))};
}

static void add(comparison *c, difference_kind kind, const char *detail)
{
    *APPEND(c->memory, c->found->each, c->found->count) =
        (difference){kind, arena_format(c->memory, "%s", c->case_name),
                     c->check ? arena_format(c->memory, "%s", c->check) : NULL, detail};
}

static int severity(const json_t *judged)
{
    int k = VERDICT_FAIL;
    while (k > VERDICT_SKIPPED && strcmp(verdicts[k].name, text_at(judged, "verdict")) != 0)
        k--;
    return k;
}

/* `noise` is the least error that the two values together are taken to have. */
static void compare_numbers(comparison *c, outcome *o, const char *what, shsd_estimate a,
                            shsd_estimate b, double noise)
{
    bool usable = a.reliable && b.reliable && !isnan(a.value + a.error + b.value + b.error);
    ++*(usable ? &o->compared : &o->not_compared);
    if (usable && fabs(b.value - a.value) > c->most_errors * fmax(noise, hypot(a.error, b.error)))
        o->moves[o->move_count++] = arena_format(c->memory, "%s %.6g ± %.2g, and now %.6g ± %.2g",
                                                 what, a.value, a.error, b.value, b.error);
}

/* Of a single number, or a point of a curve. A prediction has no error bar, though it may rest on
 * measured inputs. So it is held to the noise of what it is compared with; and if neither side has
 * any, their difference is compared. */
static outcome compare_sides(comparison *c, const json_t *old, const json_t *now, bool equal)
{
    shsd_estimate a = estimate_at(old, "measured"), b = estimate_at(now, "measured");
    shsd_estimate p = estimate_at(old, "expected"), q = estimate_at(now, "expected");
    double noise = fmax(hypot(a.error, b.error), hypot(p.error, q.error));
    outcome o = {0};
    if (noise > 0) {
        compare_numbers(c, &o, "measured", a, b, a.error > 0 ? 0 : noise);
        compare_numbers(c, &o, "expected", p, q, p.error > 0 ? 0 : noise);
    } else if (q.value != 0 && equal) {
        a.value -= p.value;
        b.value -= q.value;
        compare_numbers(c, &o, "the difference was", a, b, ROUNDING * fabs(q.value));
    } else { /* only held under a bound, as is a drift by rounding, which differs with the seed */
        o.not_compared++;
    }
    return o;
}

static void compare_single(comparison *c, const json_t *old, const json_t *now)
{
    outcome o = compare_sides(c, old, now, strcmp(text_at(now, "relation"), "equal") == 0);
    c->found->values += o.compared;
    c->found->not_compared += o.not_compared;
    for (size_t k = 0; k < o.move_count; k++)
        add(c, MOVED, o.moves[k]);
}

static double x_of(const json_t *point)
{
    return number_of(json_object_get(point, "x"));
}

/* The point at this x, or NULL. It is sought from *next on, so equal x are matched in turn. */
static const json_t *point_at(const json_t *curve, double x, size_t *next)
{
    for (size_t k = *next; k < json_array_size(curve); k++)
        if (fabs(x_of(json_array_get(curve, k)) - x) <= 1e-9 * fabs(x)) {
            *next = k + 1;
            return json_array_get(curve, k);
        }
    return NULL;
}

/* If the runs were as long, two scores of a point differ as a normal deviate of variance 2. That is
 * the sharper test, and older files have nothing else. But it cannot see both sides move. */
static double change_of_score(const comparison *c, const json_t *old, const json_t *now, size_t k)
{
    const json_t *a = json_object_get(old, "scores"), *b = json_object_get(now, "scores");
    if (!c->same_tier || json_array_size(a) != json_array_size(b))
        return NAN;
    return (number_of(json_array_get(b, k)) - number_of(json_array_get(a, k))) / M_SQRT2;
}

static void compare_curves(comparison *c, const json_t *old, const json_t *now)
{
    size_t points = json_array_size(json_object_get(now, "scores")), moved = 0, next = 0;
    const char *example = "";
    for (size_t k = 0; k < points; k++) {
        const json_t *point = json_array_get(json_object_get(now, "curve"), k);
        const json_t *before = point_at(json_object_get(old, "curve"), x_of(point), &next);
        outcome o = before ? compare_sides(c, before, point, true) : (outcome){0};
        double change = change_of_score(c, old, now, k);
        ++*(o.compared || !isnan(change) ? &c->found->values : &c->found->not_compared);
        moved += o.move_count || fabs(change) > c->most_change;
        if (o.move_count && !*example)
            example = arena_format(c->memory, "; at %.4g, %s", x_of(point), o.moves[0]);
    }
    if (moved)
        add(c, MOVED, arena_format(c->memory, "%zu of its %zu points%s", moved, points, example));
}

static void compare_verdicts(comparison *c, const json_t *old, const json_t *now)
{
    if (severity(now) != severity(old))
        add(c, severity(now) > severity(old) ? WORSE : BETTER,
            arena_format(c->memory, "%s, and now %s", text_at(old, "verdict"),
                         text_at(now, "verdict")));
}

static void compare_checks(comparison *c, const json_t *old, const json_t *now)
{
    c->found->checks++;
    compare_verdicts(c, old, now);
    if (number_of(json_object_get(now, "points")) > 1)
        compare_curves(c, old, now);
    else
        compare_single(c, old, now);
}

/* An older file has none, and a run of a few cases does not judge its own. */
static void compare_spreads(comparison *c, const json_t *old, const json_t *now)
{
    c->case_name = SPREAD_NAME;
    if (severity(old) != VERDICT_SKIPPED && severity(now) != VERDICT_SKIPPED)
        compare_verdicts(c, old, now);
    else if (severity(now) == VERDICT_FAIL)
        add(c, WORSE, "only the new report judges it: fail");
}

static const json_t *named(const json_t *list, const char *name)
{
    for (size_t k = 0; k < json_array_size(list); k++)
        if (strcmp(text_at(json_array_get(list, k), "name"), name) == 0)
            return json_array_get(list, k);
    return NULL;
}

/* Matches the items of two lists by name. *name is that of the one in hand. */
static void match(comparison *c, const json_t *old, const json_t *now, const char **name,
                  void (*compare)(comparison *, const json_t *, const json_t *))
{
    for (size_t k = 0; k < json_array_size(old); k++) {
        *name = text_at(json_array_get(old, k), "name");
        if (!named(now, *name))
            add(c, REMOVED, "only the old report has it");
    }
    for (size_t k = 0; k < json_array_size(now); k++) {
        const json_t *item = json_array_get(now, k);
        *name = text_at(item, "name");
        if (named(old, *name))
            compare(c, named(old, *name), item);
        else
            add(c, severity(item) > VERDICT_PASS ? WORSE : ADDED,
                arena_format(c->memory, "only the new report has it: %s",
                             text_at(item, "verdict")));
    }
    *name = NULL;
}

static void compare_cases(comparison *c, const json_t *old, const json_t *now)
{
    match(c, json_object_get(old, "checks"), json_object_get(now, "checks"), &c->check,
          compare_checks);
}

static size_t count_values(const json_t *cases)
{
    size_t count = 1;
    for (size_t k = 0; k < json_array_size(cases); k++) {
        const json_t *checks = json_object_get(json_array_get(cases, k), "checks");
        for (size_t i = 0; i < json_array_size(checks); i++) {
            const json_t *check = json_array_get(checks, i);
            count += 1 + json_array_size(json_object_get(check, "scores")) +
                     2 * json_array_size(json_object_get(check, "curve"));
        }
    }
    return count;
}

/* One that is not known would pass for the mildest. */
static shsd_status check_verdicts(const char *path, const json_t *cases, shsd_error *error)
{
    for (size_t k = 0; k < json_array_size(cases); k++) {
        const json_t *checks = json_object_get(json_array_get(cases, k), "checks");
        for (size_t i = 0; i < json_array_size(checks); i++) {
            const json_t *check = json_array_get(checks, i);
            if (*text_at(check, "verdict") && severity(check) == VERDICT_SKIPPED)
                return FAIL(error, SHSD_BAD_INPUT,
                            "%.200s: the check '%.100s' has the unknown verdict '%.40s'", path,
                            text_at(check, "name"), text_at(check, "verdict"));
        }
    }
    return SHSD_OK;
}

static shsd_status read_results(arena *memory, const char *path, json_t **results,
                                shsd_error *error)
{
    struct stat found = {0};
    if (stat(path, &found) == 0 && S_ISDIR(found.st_mode))
        stat(path = arena_format(memory, "%s/results.json", path), &found);
    if (found.st_size > MOST_BYTES)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s is over the limit of %d bytes", path,
                    MOST_BYTES);
    json_error_t why;
    *results = json_load_file(path, 0, &why);
    if (!*results && why.line > 0)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s:%d: this is not JSON: %s", path, why.line,
                    why.text);
    if (!*results)
        return FAIL(error, SHSD_BAD_INPUT, "%s", why.text);
    if (!json_is_array(json_object_get(*results, "cases")) || !*text_at(*results, "tier"))
        return FAIL(error, SHSD_BAD_INPUT, "%.300s is not the results.json of a report", path);
    if (number_of(json_object_get(*results, "format")) > NEWEST_FORMAT)
        return FAIL(error, SHSD_BAD_INPUT, "%.300s has a later format: use a newer shsd", path);
    return check_verdicts(path, json_object_get(*results, "cases"), error);
}

static void compare_results(arena *memory, const json_t *old, const json_t *now,
                            report_differences *found)
{
    const json_t *cases = json_object_get(now, "cases");
    const char *length = text_at(now, "tier");
    double alpha = FALSE_ALARMS / (double)count_values(cases);
    comparison c = {memory, found,
                    .same_tier =
                        strcmp(text_at(old, "tier"), length) == 0 && strcmp(length, NO_TIER) != 0,
                    .most_errors = gsl_cdf_tdist_Qinv(alpha / 2, DEGREES_OF_FREEDOM),
                    .most_change = gsl_cdf_ugaussian_Qinv(alpha / 2)};
    match(&c, json_object_get(old, "cases"), cases, &c.case_name, compare_cases);
    compare_spreads(&c, json_object_get(old, "spread"), json_object_get(now, "spread"));
}

shsd_status compare_reports(arena *memory, const char *old_path, const char *new_path,
                            report_differences *found, shsd_error *error)
{
    *found = (report_differences){0};
    json_t *old = NULL, *now = NULL;
    shsd_status status = read_results(memory, old_path, &old, error);
    if (status == SHSD_OK)
        status = read_results(memory, new_path, &now, error);
    if (status == SHSD_OK) {
        compare_results(memory, old, now, found);
        if (found->checks == 0)
            status = FAIL(error, SHSD_BAD_INPUT, "the two reports have no check in common");
    }
    json_decref(old);
    json_decref(now);
    return status;
}
