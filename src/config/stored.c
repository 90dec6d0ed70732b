#include "config/stored.h"

#include <string.h>

void put_settings(archive_writer *out, const option *table, const void *owner, const void *unset)
{
    for (const option *o = table; o->name; o++) {
        option_text value = option_value(o, owner);
        if (unset ? strcmp(value.text, option_value(o, unset).text) == 0 : option_is_zero(o, owner))
            continue;
        put_text(out, o->name);
        put_text(out, value.text);
    }
}

shsd_status take_settings(archive_reader *in, const option *table, void *owner, shsd_error *error)
{
    while (in->left > 0) {
        char name[SECTION_NAME], value[OPTION_LINES];
        take_text(in, name, sizeof name);
        take_text(in, value, sizeof value);
        TRY(archive_check(in, true, error));
        const option *known = option_named(table, name);
        if (!known)
            return FAIL(error, SHSD_BAD_INPUT,
                        "the checkpoint '%.300s' has the option '%s', which this version lacks: "
                        "use a newer shsd",
                        in->path, name);
        option o = *known;
        if (strcmp(name, "start") == 0)
            o.check = NULL; /* its file may be gone */
        shsd_error cause;
        if (option_read(&o, owner, value, &cause) != SHSD_OK)
            return FAIL(error, SHSD_BAD_INPUT, "in the checkpoint '%.200s', %s", in->path,
                        cause.message);
    }
    return SHSD_OK;
}

void put_options(archive_writer *out, const shsd_options *given)
{
    shsd_options options = *given, unset = options_unset();
    options.threads = 0;
    options.simd = SIMD_AUTO;
    unset.seed = ~options.seed; /* so that it is always stored */
    archive_section(out, "options");
    put_settings(out, simulation_options, &options, &unset);
}
