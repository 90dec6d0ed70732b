#include "config/theory_options.h"

#include <string.h>

#include "base/status.h"

const option theory_options[] = {THEORY_OPTION_LINES(shsd_options, query), {0}};

shsd_status refuse_theory_options(const shsd_options *options, shsd_error *error)
{
    const shsd_options unset = options_unset();
    for (const option *o = theory_options; o->name; o++)
        if (!option_is_zero(o, options) &&
            strcmp(option_value(o, options).text, option_value(o, &unset).text) != 0)
            return FAIL(error, SHSD_BAD_INPUT, "--%s is an option of the theory alone", o->name);
    return SHSD_OK;
}
