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
    double alpha; /* each value's share of FALSE_ALARMS */
    const char *case_name, *check;
} comparison;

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
static void compare_numbers(comparison *c, const char *what, shsd_estimate a, shsd_estimate b,
                            double noise)
{
    bool usable = a.reliable && b.reliable && !isnan(a.value + a.error + b.value + b.error);
    ++*(usable ? &c->found->values : &c->found->not_compared);
    double allowed =
        gsl_cdf_tdist_Qinv(c->alpha / 2, DEGREES_OF_FREEDOM) * fmax(noise, hypot(a.error, b.error));
    if (usable && fabs(b.value - a.value) > allowed)
        add(c, MOVED,
            arena_format(c->memory, "%s %.6g ± %.2g, and now %.6g ± %.2g", what, a.value, a.error,
                         b.value, b.error));
}

/* A prediction has no error bar, though it may rest on measured inputs. So it is held to the noise
 * of what it is compared with; and if neither side has any, their difference is compared. */
static void compare_single(comparison *c, const json_t *old, const json_t *now)
{
    shsd_estimate a = estimate_at(old, "measured"), b = estimate_at(now, "measured");
    shsd_estimate p = estimate_at(old, "expected"), q = estimate_at(now, "expected");
    double noise = fmax(hypot(a.error, b.error), hypot(p.error, q.error));
    if (noise > 0) {
        compare_numbers(c, "measured", a, b, a.error > 0 ? 0 : noise);
        compare_numbers(c, "expected", p, q, p.error > 0 ? 0 : noise);
    } else if (q.value != 0 && strcmp(text_at(now, "relation"), "equal") == 0) {
        a.value -= p.value;
        b.value -= q.value;
        compare_numbers(c, "the difference was", a, b, ROUNDING * fabs(q.value));
    } else { /* only held under a bound, as is a drift by rounding, which differs with the seed */
        c->found->not_compared++;
    }
}

/* A file has only one point of a curve, but the scores of all. Two scores of a point differ as a
 * normal deviate of variance 2, if the runs were as long. */
static void compare_curves(comparison *c, const json_t *old, const json_t *now)
{
    size_t points = json_array_size(now), moved = 0;
    double limit = M_SQRT2 * gsl_cdf_ugaussian_Qinv(c->alpha / 2);
    for (size_t k = 0; k < points; k++) {
        double change = number_of(json_array_get(now, k)) - number_of(json_array_get(old, k));
        bool usable = c->same_tier && json_array_size(old) == points && !isnan(change);
        ++*(usable ? &c->found->values : &c->found->not_compared);
        moved += usable && fabs(change) > limit;
    }
    if (moved)
        add(c, MOVED, arena_format(c->memory, "%zu of its %zu points", moved, points));
}

static void compare_checks(comparison *c, const json_t *old, const json_t *now)
{
    c->found->checks++;
    if (severity(now) != severity(old))
        add(c, severity(now) > severity(old) ? WORSE : BETTER,
            arena_format(c->memory, "%s, and now %s", text_at(old, "verdict"),
                         text_at(now, "verdict")));
    if (number_of(json_object_get(now, "points")) > 1)
        compare_curves(c, json_object_get(old, "scores"), json_object_get(now, "scores"));
    else
        compare_single(c, old, now);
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
        for (size_t i = 0; i < json_array_size(checks); i++)
            count += 1 + json_array_size(json_object_get(json_array_get(checks, i), "scores"));
    }
    return count;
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
    return SHSD_OK;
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
        const json_t *cases = json_object_get(now, "cases");
        comparison c = {memory, found, strcmp(text_at(old, "tier"), text_at(now, "tier")) == 0,
                        .alpha = FALSE_ALARMS / (double)count_values(cases)};
        match(&c, json_object_get(old, "cases"), cases, &c.case_name, compare_cases);
        if (found->checks == 0)
            status = FAIL(error, SHSD_BAD_INPUT, "the two reports have no check in common");
    }
    json_decref(old);
    json_decref(now);
    return status;
}
