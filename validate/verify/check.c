#include "validate/verify/check.h"

#include <gsl/gsl_cdf.h>
#include <math.h>

#include "base/status.h"
#include "validate/verify/report/wording.h"
#include "validate/verify/spread.h"

/* A correct program fails under 1% of runs of the whole suite. That chance is shared equally among
 * its cases, whichever of them run, and the spread of the scores; and within a case among its
 * checks. There are never under FEWEST_SHARES, so a small suite can grow without changing verdicts.
 */
static const double FALSE_ALARMS = 0.01, FEWEST_SHARES = 60;

enum { FINEST_SECTIONS = 4, ALL_SECTIONS = 2 * FINEST_SECTIONS - 1 };

double false_alarm_share(size_t suite_size)
{
    return FALSE_ALARMS / fmax((double)suite_size + 1, FEWEST_SHARES);
}

/* The chance that one of a check's `tests` comparisons may have of failing a correct program.
 * Adding such chances (Bonferroni) is safe however the comparisons are correlated. */
static double allowance(const vcase *c, size_t tests)
{
    double checks = c->finding ? 1 : (double)c->planned_checks;
    return false_alarm_share(c->suite_size) / checks / (double)tests;
}

struct planned_check {
    relation relation;
    criterion rule;
};

static bool are_alike(struct planned_check a, struct planned_check b)
{
    return a.relation == b.relation && a.rule.resolution == b.rule.resolution &&
           a.rule.model == b.rule.model && a.rule.floor == b.rule.floor;
}

static const char *plan_text(vcase *c, struct planned_check p)
{
    return text(c, "%s, model tolerance %.9g, resolution %.9g, floor %.9g",
                relation_names[p.relation], p.rule.model, p.rule.resolution, p.rule.floor);
}

/* The rehearsal fixes the relation and the criterion of each check in turn, whatever its name. */
static void hold_to_plan(vcase *c, const char *name, relation claimed, criterion rule)
{
    struct planned_check now = {claimed, rule};
    size_t index = c->record.check_count;
    if (c->rehearsal)
        *APPEND(c->memory, c->plan, c->planned_checks) = now;
    else if (index < c->planned_checks && !are_alike(c->plan[index], now))
        require(c, FAIL(&c->error, SHSD_NO_CONVERGENCE,
                        "%s changed the check '%s' after seeing data: from (%s) to (%s)",
                        c->type->name, name, plan_text(c, c->plan[index]), plan_text(c, now)));
}

static check_record *add_check(vcase *c, const char *name, relation claimed, criterion rule)
{
    if (!c->finding)
        hold_to_plan(c, name, claimed, rule);
    check_record *k = c->finding ? APPEND(c->memory, c->record.findings, c->record.finding_count)
                                 : APPEND(c->memory, c->record.checks, c->record.check_count);
    if (c->rehearsal)
        *k = (check_record){name, .reason = rule.reason, .model_tolerance = rule.model,
                            .resolution = rule.resolution, .relation = claimed};
    return k;
}

/* The normal deviate that is as unlikely as the difference, so that scores can be pooled whatever
 * their degrees of freedom. */
static double score_of(trace measured, trace expected)
{
    shsd_estimate difference = trace_estimate(trace_sub(measured, expected));
    double t = difference.value / difference.error;
    if (!isfinite(t))
        return NAN;
    return copysign(gsl_cdf_ugaussian_Qinv(gsl_cdf_tdist_Q(fabs(t), difference.dof)), t);
}

/* For a check that has been judged. The scores of one that has failed say nothing of error bars. */
static void add_scores(vcase *c, check_record *k, const trace *measured, const trace *expected)
{
    bool pooled = k->relation == RELATION_EQUAL && k->model_tolerance == 0 &&
                  k->verdict != VERDICT_FAIL && !c->finding;
    double *scores = scratch(c, k->points, sizeof *scores);
    for (size_t i = 0; i < k->points; i++) {
        scores[i] = score_of(measured[i], expected[i]);
        if (pooled)
            pool_score(c, scores[i], trace_sub(measured[i], expected[i]));
    }
    k->scores = scores;
}

/* Everything but the tolerances and the verdict. */
static check_record weigh(trace measured, trace expected, double alpha, shsd_estimate *difference)
{
    *difference = trace_estimate(trace_sub(measured, expected));
    shsd_estimate one = trace_estimate(measured), other = trace_estimate(expected);
    /* The noise of one side can hide from the difference that the other is too slow. */
    difference->reliable &= one.reliable && other.reliable;
    bool noisy = difference->error > 0;
    return (check_record){
        .measured = one,
        .expected = other,
        .chance = noisy ? gsl_cdf_tdist_Qinv(alpha / 2, difference->dof) * difference->error : 0,
        .z = noisy ? difference->value / difference->error : NAN,
        .points = 1};
}

static const char *const UNTRUSTED =
    "the run is too short, or drifts, for its error bar to be trusted";

static check_record judge(trace measured, trace expected, double model, double resolution,
                          double alpha)
{
    shsd_estimate difference;
    check_record k = weigh(measured, expected, alpha, &difference);
    k.model_tolerance = model;
    k.resolution = resolution;
    k.verdict = VERDICT_INCONCLUSIVE;
    if (isfinite(difference.value) && !difference.reliable)
        k.detail = UNTRUSTED;
    else if (!isfinite(difference.value) || !(fabs(difference.value) <= model + k.chance))
        k.verdict = VERDICT_FAIL;
    else if (k.chance > resolution)
        k.detail = "chance allows more than the resolution: it needs a longer run";
    else
        k.verdict = VERDICT_PASS;
    return k;
}

static double scale_of(trace expected, criterion rule)
{
    return fmax(fabs(trace_mean(expected)), rule.floor);
}

static check_record judge_point(trace measured, trace expected, criterion rule, double alpha)
{
    double scale = scale_of(expected, rule);
    return judge(measured, expected, rule.model * scale, rule.resolution * scale, alpha);
}

void expect_equal(vcase *c, const char *name, trace measured, trace expected, criterion rule)
{
    check_record *k = add_check(c, name, RELATION_EQUAL, rule);
    if (c->rehearsal)
        return;
    *k = judge_point(measured, expected, rule, allowance(c, 1));
    k->name = name;
    k->reason = rule.reason;
    add_scores(c, k, &measured, &expected);
}

/* The mean of some points, each weighted by its inverse error. */
static check_record judge_section(curve measured, curve expected, size_t from, size_t to,
                                  criterion rule, double alpha)
{
    trace one = exactly(0), other = exactly(0);
    double total = 0, scale = 0;
    for (size_t i = from; i < to; i++) {
        double error = trace_estimate(trace_sub(measured.y[i], expected.y[i])).error;
        double weight = error > 0 ? 1 / error : 1;
        one = trace_mix(1, one, weight, measured.y[i]);
        other = trace_mix(1, other, weight, expected.y[i]);
        scale += weight * scale_of(expected.y[i], rule);
        total += weight;
    }
    return judge(trace_scale(1 / total, one), trace_scale(1 / total, other),
                 rule.model * scale / total, rule.resolution * scale / total, alpha);
}

static double share_of_tolerance(const check_record *k)
{
    return fabs(k->measured.value - k->expected.value) / (k->model_tolerance + k->chance);
}

static bool is_worse(const check_record *k, const check_record *than)
{
    if (k->verdict != than->verdict)
        return k->verdict > than->verdict;
    if (k->verdict == VERDICT_INCONCLUSIVE)
        return k->chance / k->resolution > than->chance / than->resolution;
    return share_of_tolerance(k) > share_of_tolerance(than);
}

static void judge_curve(vcase *c, const char *name, curve measured, curve expected, criterion rule,
                        size_t finest)
{
    check_record *worst = add_check(c, name, RELATION_EQUAL, rule);
    if (c->rehearsal)
        return;
    size_t count = measured.count;
    double alpha = allowance(c, count + ALL_SECTIONS), coarsest = 0;
    const char *where = "no point has enough data";
    compared_point *points = scratch(c, count, sizeof *points);
    for (size_t i = 0; i < count; i++) {
        check_record k = judge_point(measured.y[i], expected.y[i], rule, alpha);
        points[i] = (compared_point){measured.x[i], k.measured, k.expected};
        coarsest = fmax(coarsest, k.chance / k.resolution);
        if (is_worse(&k, worst)) {
            *worst = k;
            where =
                text(c, "worst of %zu points: %s = %.3g", count, measured.variable, measured.x[i]);
        }
    }
    for (size_t parts = 1; parts <= finest && 2 * parts <= count; parts *= 2)
        for (size_t part = 0; part < parts; part++) {
            size_t from = count * part / parts, to = count * (part + 1) / parts;
            check_record k = judge_section(measured, expected, from, to, rule, alpha);
            if (is_worse(&k, worst)) {
                *worst = k;
                where = text(c, "worst of %zu points and their means: %s from %.3g to %.3g", count,
                             measured.variable, measured.x[from], measured.x[to - 1]);
            }
        }
    if (count == 0) {
        *worst = judge(exactly(NAN), exactly(NAN), 0, 0, alpha);
        worst->verdict = VERDICT_INCONCLUSIVE;
    } else if (coarsest > 0) {
        where = text(c, "%s; the noisiest uses %.0f%% of the resolution", where, 100 * coarsest);
    }
    worst->name = name;
    worst->reason = rule.reason;
    worst->points = count;
    worst->curve = points;
    add_scores(c, worst, measured.y, expected.y);
    worst->detail = worst->detail ? text(c, "%s; %s", where, worst->detail) : where;
}

void expect_curve(vcase *c, const char *name, curve measured, curve expected, criterion rule)
{
    judge_curve(c, name, measured, expected, rule, FINEST_SECTIONS);
}

void expect_points(vcase *c, const char *name, curve measured, curve expected, criterion rule)
{
    judge_curve(c, name, measured, expected, rule, 0);
}

static void expect_on_side(vcase *c, const char *name, trace measured, trace bound, double side)
{
    relation claimed = side > 0 ? RELATION_ABOVE : RELATION_BELOW;
    check_record *k = add_check(c, name, claimed, WITHIN(0));
    if (c->rehearsal)
        return;
    shsd_estimate difference;
    *k = weigh(measured, bound, allowance(c, 1), &difference);
    k->name = name;
    k->relation = claimed;
    add_scores(c, k, &measured, &bound);
    k->detail = side > 0 ? "must be above the expected value by more than chance allows"
                         : "must be below the expected value by more than chance allows";
    double lead = side * difference.value;
    k->verdict = lead > k->chance     ? VERDICT_PASS
                 : lead >= -k->chance ? VERDICT_INCONCLUSIVE
                                      : VERDICT_FAIL;
    if (isfinite(lead) && !difference.reliable) {
        k->verdict = VERDICT_INCONCLUSIVE;
        k->detail = UNTRUSTED;
    }
}

void expect_above(vcase *c, const char *name, trace measured, trace bound)
{
    expect_on_side(c, name, measured, bound, 1);
}

void expect_below(vcase *c, const char *name, trace measured, trace bound)
{
    expect_on_side(c, name, measured, bound, -1);
}

void expect_negligible(vcase *c, const char *name, double value, double limit, const char *reason)
{
    expect_equal(c, name, exactly(value), exactly(0),
                 WITHIN(.model = limit, .reason = reason, .floor = 1));
}

void report_gap(vcase *c, const char *name, trace measured, trace predicted, const char *why)
{
    FINDING(c, expect_equal(c, name, measured, predicted,
                            WITHIN(.resolution = INFINITY, .reason = why)));
}
