#include "validate/cases/common/twins.h"

#include <gsl/gsl_statistics_double.h>
#include <string.h>

#include "base/status.h"

#define TABLE_FILE "table.txt"

/* A number is held to a share of itself, or of this if it is smaller. */
static const double SMALLEST_SCALE = 0.01;

/* An error bar follows rounding far less smoothly than its mean does. */
static const double ERROR_BAR_SHARE = 0.01;

/* A recording and its twin cost this much a particle and step, with the program's own run. */
static const double SECONDS_PER_PARTICLE_STEP = 1.5e-6;

static shsd_status work_out(const void *plan, uint64_t seed, const char *folder, json_t *results,
                            shsd_error *error)
{
    const twin_run *run = plan;
    shsd_options options = run->options;
    if (run->table)
        snprintf(options.potential, OPTION_TEXT, "%s/" TABLE_FILE, folder);
    arena memory = {0};
    recording r = {&options, .warmup = run->warmup, .steps = run->steps, .results = results,
                   .memory = &memory};
    shsd_status status = record_run(&r, seed, error);
    if (status == SHSD_OK)
        run->work_out(&r);
    arena_release(&memory);
    return status;
}

/* The times are no whole numbers of steps, and must be rounded to them. */
printout run_twin(vcase *c, const char *label, twin_run run)
{
    shsd_options *o = &run.options;
    if (run.table)
        strcpy(o->potential, TABLE_FILE);
    twin_run *plan = scratch(c, 1, sizeof *plan);
    *plan = run;
    double count = fmax((double)o->particles,
                        (o->density + 6 / M_PI * o->phi) * o->box.x * o->box.y * o->box.z);
    invocation how = {.seconds = SECONDS_PER_PARTICLE_STEP * count * (double)run.steps + 0.02,
                      .files = {{run.table ? TABLE_FILE : NULL, run.table}},
                      .plain = work_out,
                      .plan = plan};
    const char *start =
        text(c, "run %s --warmup %.9g", describe(c, o), ((double)run.warmup + 0.3) * o->dt);
    if (run.resumed_at) {
        how.before =
            text(c, "%s --time %.9g --checkpoint run.ckpt", start, (double)run.resumed_at * o->dt);
        start = "run --resume run.ckpt";
    }
    how.words = text(c, "%s --time %.9g", start, ((double)run.steps - 0.3) * o->dt);
    return run_program(c, label, how);
}

/* Takes the next off a list; NULL at its end. */
static const char *next_key(vcase *c, const char **keys)
{
    *keys += strspn(*keys, " ");
    int length = (int)strcspn(*keys, " ");
    *keys += length;
    return length ? text(c, "%.*s", length, *keys - length) : NULL;
}

/* The largest of some relative differences, and the key that has it. NaN is larger than all. */
typedef struct {
    double gap;
    const char *key;
} worst_gap;

static void consider(worst_gap *worst, double gap, const char *key)
{
    if (!worst->key || isnan(gap) || gap > worst->gap)
        *worst = (worst_gap){gap, key};
}

static void expect_small(vcase *c, const char *name, worst_gap worst, double limit)
{
    expect_negligible(c, name, worst.gap, limit,
                      text(c, "rounding; the largest relative difference is in %s", worst.key));
}

/* Error bars that are themselves only rounding count as equal. */
static double error_bar_gap(trace one, trace twin)
{
    double rounding = 1e-5 * fmax(fabs(trace_mean(twin)), SMALLEST_SCALE);
    return fabs(one.outside_error - twin.outside_error) / fmax(twin.outside_error, rounding);
}

void expect_twin_numbers(vcase *c, const printout *p, const char *keys, twin_tolerance allowed)
{
    const char *first = next_key(c, &(const char *){keys});
    worst_gap errors = {0};
    for (const char *key = NULL; (key = next_key(c, &keys));) {
        trace one = printed(c, p, key), twin = plain_result(c, p, key);
        expect_equal(
            c, key_check(c, p->command, key, p->label), exactly(trace_mean(one)),
            exactly(trace_mean(twin)),
            WITHIN(.model = allowed.share, .reason = allowed.reason, .floor = SMALLEST_SCALE));
        consider(&errors, error_bar_gap(one, twin), key);
    }
    if (!allowed.values_only)
        expect_small(c, text(c, "error bars from %s on, %s", first, p->label), errors,
                     ERROR_BAR_SHARE);
}

typedef struct {
    double values, axis, error_bars;
} curve_gaps;

/* For the error bars it is the median, since rounding can change the number of modes in one. */
static curve_gaps gaps_between(vcase *c, curve one, curve twin)
{
    if (one.count == 0 || one.count != twin.count)
        return (curve_gaps){NAN, NAN, NAN};
    worst_gap y = {0}, x = {0};
    double height = SMALLEST_SCALE, *errors = scratch(c, one.count, sizeof *errors);
    for (size_t i = 0; i < one.count; i++) {
        height = fmax(height, fabs(trace_mean(twin.y[i])));
        consider(&y, fabs(trace_mean(one.y[i]) - trace_mean(twin.y[i])), "y");
        consider(&x, fabs(one.x[i] - twin.x[i]), "x");
        errors[i] = error_bar_gap(one.y[i], twin.y[i]);
    }
    return (curve_gaps){y.gap / height, x.gap / twin.x[twin.count - 1],
                        gsl_stats_median(errors, 1, one.count)};
}

void expect_twin_curves(vcase *c, const printout *p, const char *keys, twin_tolerance allowed)
{
    const char *first = next_key(c, &(const char *){keys});
    worst_gap axes = {0}, errors = {0};
    for (const char *key = NULL; (key = next_key(c, &keys));) {
        curve_gaps gaps = gaps_between(c, printed_curve(c, p, key), plain_curve(c, p, key));
        expect_negligible(
            c, key_check(c, p->command, key, p->label), gaps.values, allowed.share,
            text(c, "%s; the largest difference, over the largest point", allowed.reason));
        consider(&axes, gaps.axis, key);
        consider(&errors, gaps.error_bars, key);
    }
    expect_small(c, text(c, "x axes from %s on, %s", first, p->label), axes, 1e-9);
    if (!allowed.values_only)
        expect_small(c, text(c, "error bars from %s on, %s", first, p->label), errors,
                     ERROR_BAR_SHARE);
}

void expect_twin_received(vcase *c, const printout *p, const char *keys)
{
    static const char *const parts[] = {"momentum.0", "momentum.1", "momentum.2", "energy"};
    for (const char *key = NULL; (key = next_key(c, &keys));) {
        worst_gap worst = {0};
        for (int k = 0; k < COUNT(parts); k++) {
            const char *part = text(c, "%s.%s", key, parts[k]);
            double twin = trace_mean(plain_result(c, p, part));
            consider(&worst, fabs(trace_mean(printed(c, p, part)) - twin) / fmax(1, fabs(twin)),
                     part);
        }
        expect_small(c, key_check(c, p->command, key, p->label), worst, 1e-6);
    }
}

void draw_twins(vcase *c, const figure *f, pen p, const printout *run, const char *key)
{
    curve one = printed_curve(c, run, key), twin = plain_curve(c, run, key);
    draw_value(c, f, LINE(NULL, p.colour), NAN, NAN); /* so that the rehearsal sees the figure */
    draw_curve(c, f, p, one);
    for (size_t i = 0; i < one.count && i < twin.count; i++) {
        double y = trace_mean(twin.y[i]);
        draw_value(c, f, LINE(NULL, p.colour), twin.x[i], y);
        draw_value(c, f, residual_pen(p), one.x[i], trace_mean(one.y[i]) - y);
    }
}
