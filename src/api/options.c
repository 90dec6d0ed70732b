#include "config/options.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "config/observers.h"
#include "config/theory_options.h"
#include "io/number.h"
#include "io/spelling.h"
#include "measure/observers.h"
#include "shsd.h"

shsd_status shsd_options_create(shsd_options **options, shsd_error *error)
{
    if (!options)
        return SHSD_OK;
    *options = malloc(sizeof **options);
    if (!*options)
        return OUT_OF_MEMORY(error);
    **options = options_unset();
    return SHSD_OK;
}

void shsd_options_free(shsd_options *options)
{
    free(options);
}

/* Those of a simulation and then those of the theory; NULL after the last. */
static const option *option_at(size_t index)
{
    const option *const tables[] = {simulation_options, theory_options};
    for (size_t k = 0; k < sizeof tables / sizeof(const option *); k++)
        for (const option *o = tables[k]; o->name; o++)
            if (index-- == 0)
                return o;
    return NULL;
}

static shsd_status find(const char *name, const option **found, shsd_error *error)
{
    spelling s = {.word = name};
    for (size_t k = 0; (*found = option_at(k)); k++)
        if (strcmp((*found)->name, name) == 0)
            return SHSD_OK;
    for (size_t k = 0; option_at(k); k++)
        spelling_consider(&s, option_at(k)->name);
    spelling_refuse(&s, NULL, "option", error);
    return SHSD_BAD_INPUT;
}

const char *shsd_option_name(size_t index)
{
    const option *o = option_at(index);
    return o ? o->name : NULL;
}

const char *shsd_option_help(const char *name)
{
    const option *o = NULL;
    return name && find(name, &o, NULL) == SHSD_OK ? o->help : NULL;
}

const char *shsd_option_choice(const char *name, size_t index)
{
    const option *o = NULL;
    if (!name || find(name, &o, NULL) != SHSD_OK)
        return NULL;
    if (o->check == check_observer_names)
        return observer_type_at(index) ? observer_type_at(index)->name : NULL;
    for (const char *const *choice = o->choices; choice && *choice; choice++)
        if (**choice && index-- == 0)
            return *choice;
    return NULL;
}

static shsd_status set(shsd_options *options, const option *o, const char *text, shsd_error *error)
{
    TRY(option_read(o, options, text, error));
    if (has_decimal_comma(o, text))
        options->decimal_comma = o;
    else if (options->decimal_comma == o)
        options->decimal_comma = NULL;
    return SHSD_OK;
}

shsd_status shsd_options_set(shsd_options *options, const char *name, const char *value,
                             shsd_error *error)
{
    NOT_NULL(options, error);
    NOT_NULL(name, error);
    const option *o = NULL;
    TRY(find(name, &o, error));
    NOT_NULL(value, error);
    return set(options, o, value, error);
}

shsd_status shsd_options_set_number(shsd_options *options, const char *name, double value,
                                    shsd_error *error)
{
    NOT_NULL(options, error);
    NOT_NULL(name, error);
    const option *o = NULL;
    TRY(find(name, &o, error));
    if (!*option_limits(o).text)
        return FAIL(error, SHSD_BAD_INPUT, "--%s takes text, not a number", name);
    numeral n = format_number(value);
    if (value >= 0x1p53 && value < 0x1p64) /* its shortest digits are another whole number */
        snprintf(n.text, sizeof n.text, "%.0f", value);
    return set(options, o, n.text, error);
}

shsd_status shsd_options_set_potential(shsd_options *options, shsd_potential_function *u,
                                       const void *context, double range, shsd_error *error)
{
    NOT_NULL(options, error);
    if (u && !(range > 0 && isfinite(range)))
        return FAIL(error, SHSD_BAD_INPUT,
                    "a potential's range must be positive and finite, not %g", range);
    options->user_potential.function = u;
    options->user_potential.context = context;
    options->user_potential.range = range;
    return SHSD_OK;
}
