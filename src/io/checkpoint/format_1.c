/* Observers in checkpoints of format 1. It kept some of their settings as texts under other names,
 * in the sections "shape NAME", and their fields end to end with no names. */
#include <string.h>

#include "io/checkpoint/sections.h"
#include "io/number.h"

static const char *const renamed[][2] = {{"max-distance", "reach"},
                                         {"bin-width", "bin_width"},
                                         {"max-wavenumber", "max_wavenumber"},
                                         {"shell-width", "shell_width"},
                                         {"slabs", "slabs"},
                                         {"max-lag", "longest_lag"},
                                         {"site-radius", "site_radius"},
                                         {"bead-profile-depth", "depth"},
                                         {"bead-profile-bin", "shell_depth"}};

static const struct {
    const char *observer, *fields[MOST_FIELDS_KEPT];
} layouts[] = {
    {"transport",
     {"step", "samples", "carried_flux", "moments", "moment_origins", "tracer_origins"}},
    {"spectrum", {"step", "steps", "amplitudes"}},
    {"velocity-autocorrelation", {"samples", "velocities"}},
    {"bead-velocity-autocorrelation", {"samples", "records"}},
    {"user", {"nonzero_rows"}},
};

/* False if the observer has no such setting. */
static bool set(observer_plan *plan, const char *name, double value)
{
    double *setting = plan_setting(plan, name, &(size_t){0});
    if (setting)
        *setting = value;
    return setting;
}

static bool take_shaping_setting(archive_reader *in, observer_plan *plan)
{
    char name[SECTION_NAME], text[SECTION_NAME];
    double value = 0;
    take_text(in, name, sizeof name);
    take_text(in, text, sizeof text);
    for (size_t k = 0; k < sizeof renamed / sizeof *renamed; k++)
        if (strcmp(name, renamed[k][0]) == 0)
            return parse_number(text, &value) && value > 0 && set(plan, renamed[k][1], value);
    return false;
}

shsd_status take_plan_of_format_1(archive_reader *in, observer_plan *plan, shsd_error *error)
{
    find_observer_section(in, "shape", plan);
    while (in->left > 0)
        TRY(archive_check(in, take_shaping_setting(in, plan), error));
    find_observer_section(in, "observer", plan);
    double width = (double)take_word(in), interval = (double)take_word(in);
    plan->sample_time = (double)take_word(in) * plan->source.dt;
    set(plan, "segment", 2 * interval * plan->source.dt); /* a spectrum's overlap by half */
    set(plan, "columns", width);                          /* these two are of a user's observer */
    set(plan, "steps", interval);
    return SHSD_OK;
}

shsd_status take_fields_of_format_1(archive_reader *in, observer *o, shsd_error *error)
{
    uint64_t left = take_word(in);
    for (size_t k = 0; k < sizeof layouts / sizeof *layouts; k++) {
        if (strcmp(layouts[k].observer, o->plan.type->name) != 0)
            continue;
        for (const char *const *name = layouts[k].fields; *name; name++) {
            observer_field field = observer_field_named(o, *name);
            size_t words = left < field.bytes / WORD_BYTES ? left : field.bytes / WORD_BYTES;
            take_words(in, field.data, words);
            left -= words;
        }
    }
    return archive_check(in, left == 0, error);
}
