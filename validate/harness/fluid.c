/* Reading a sampled fluid. */
#include "validate/harness/fluid.h"

#include "base/status.h"
#include "validate/harness/experiment.h"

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
