/* Saying what to measure of a fluid, and reading a probe's columns. */
#include "validate/samplers/fluid.h"

#include <stdio.h>
#include <string.h>

#include "base/status.h"
#include "validate/jobs/experiment.h"

const char *describe(vcase *c, const shsd_options *options)
{
    char words[OPTIONS_DESCRIPTION];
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
