/* Saying what to measure of a fluid, and reading it. */
#include "validate/samplers/fluid.h"

#include <stdio.h>
#include <string.h>

#include "base/status.h"
#include "validate/jobs/experiment.h"

const char *describe(vcase *c, const shsd_options *options)
{
    char words[8 * OPTION_TEXT];
    options_describe(options, words, sizeof words);
    return text(c, "%s", words);
}

void also_measure(shsd_options *options, const char *names)
{
    size_t used = strlen(options->measure);
    snprintf(options->measure + used, OPTION_TEXT - used, "%s%s", used ? "," : "", names);
}

void measure_pairs(shsd_options *options, double max_distance, double bin_width)
{
    also_measure(options, pair_correlation_observer.name);
    options->max_distance = max_distance;
    options->bin_width = bin_width;
}

void measure_waves(shsd_options *options, double max_wavenumber, double shell_width)
{
    also_measure(options, structure_factor_observer.name);
    options->max_wavenumber = max_wavenumber;
    options->shell_width = shell_width;
}

static const row_part *part_of(vcase *c, const fluid *f, const observer_type *type)
{
    size_t k = 0;
    while (k < f->part_count && f->parts[k].type != type)
        k++;
    if (k == f->part_count)
        require(
            c, FAIL(&c->error, SHSD_BAD_INPUT, "%s did not measure %s", c->type->name, type->name));
    return &f->parts[k];
}

trace observed(vcase *c, const fluid *f, const observer_type *type, size_t column)
{
    return column_of(f->rows, f->width, part_of(c, f, type)->first + column);
}

trace pressure_of(vcase *c, const fluid *f)
{
    return observed(c, f, &pressure_observer, COLUMN_PRESSURE);
}

trace collision_rate_of(vcase *c, const fluid *f)
{
    return observed(c, f, &pressure_observer, COLUMN_COLLISION_RATE);
}

trace potential_energy_of(vcase *c, const fluid *f)
{
    return observed(c, f, &potential_energy_observer, COLUMN_EXCESS_ENERGY);
}

curve observed_bins(vcase *c, const fluid *f, const observer_type *type, size_t first, size_t count,
                    const char *variable, double spacing)
{
    curve k = {variable, count, scratch(c, count, sizeof(double)),
               scratch(c, count, sizeof(trace))};
    for (size_t i = 0; i < count; i++) {
        k.x[i] = spacing * ((double)i + 0.5);
        k.y[i] = observed(c, f, type, first + i);
    }
    return k;
}

curve pair_correlation_of(vcase *c, const fluid *f)
{
    const observer_type *type = &pair_correlation_observer;
    return observed_bins(c, f, type, 0, part_of(c, f, type)->width, "r", f->options->bin_width);
}

static void release_shells(void *s)
{
    shells_close(s);
}

const shells *shells_of(vcase *c, const fluid *f)
{
    shells *s = scratch(c, 1, sizeof *s);
    keep(c, s, release_shells);
    require(
        c, shells_open(s, f->side, f->options->max_wavenumber, f->options->shell_width, &c->error));
    return s;
}

curve structure_factor_of(vcase *c, const fluid *f)
{
    const shells *s = shells_of(c, f);
    curve k = observed_bins(c, f, &structure_factor_observer, 0, s->count, "k", 0);
    k.x = s->wavenumber;
    return k;
}

curve velocity_autocorrelation_of(vcase *c, const fluid *f)
{
    const observer_type *type = &velocity_autocorrelation_observer;
    double spacing = f->options->sample_every;
    curve k = {.variable = "t"};
    for (size_t lag = 1; lag <= (size_t)round(f->options->max_lag / spacing); lag++)
        curve_append(c, &k, spacing * (double)lag,
                     trace_ratio(observed(c, f, type, 2 * lag), observed(c, f, type, 2 * lag + 1)));
    return k;
}
