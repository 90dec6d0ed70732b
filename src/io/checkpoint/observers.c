/* Three sections for each observer: "settings NAME", "fields NAME" and "observer NAME". The first
 * two are lists of named arrays, so neither the order nor the layout in memory is fixed by them. */
#include <string.h>

#include "io/checkpoint/sections.h"

static const char OBSERVER[] = "observer ", SAMPLE_TIME[] = "sample_time";

typedef struct {
    char text[SECTION_NAME];
} label;

static label section_of(const char *kind, const observer_plan *plan)
{
    label name;
    snprintf(name.text, sizeof name.text, "%s %s", kind, plan->name);
    return name;
}

bool find_observer_section(archive_reader *in, const char *kind, const observer_plan *plan)
{
    return archive_find(in, section_of(kind, plan).text);
}

const char *stored_observer_name(const archive_entry *section)
{
    return strncmp(section->name, OBSERVER, strlen(OBSERVER)) == 0
               ? section->name + strlen(OBSERVER)
               : NULL;
}

/* Without the zeros at its end, which are most of a history early in a run. */
static void put_array(archive_writer *out, const char *name, const void *data, size_t bytes)
{
    while (bytes > 0 && ((const char *)data)[bytes - 1] == 0)
        bytes--;
    put_text(out, name);
    put_word(out, (bytes + WORD_BYTES - 1) / WORD_BYTES);
    put_words(out, data, (bytes + WORD_BYTES - 1) / WORD_BYTES);
}

/* After its name. `data` is NULL if the name is unknown. */
static shsd_status take_array(archive_reader *in, void *data, size_t bytes, shsd_error *error)
{
    uint64_t words = take_word(in);
    TRY(archive_check(in, data && words <= bytes / WORD_BYTES, error));
    take_words(in, memset(data, 0, bytes), words);
    return archive_check(in, true, error);
}

static void put_plan(archive_writer *out, observer_plan *plan)
{
    archive_section(out, section_of("settings", plan).text);
    put_word(out, plan->type->revision);
    put_array(out, SAMPLE_TIME, &plan->sample_time, sizeof plan->sample_time);
    for (size_t k = 0, count = 0; k < MOST_SETTINGS && plan->type->settings[k]; k++) {
        const double *values = plan_setting(plan, plan->type->settings[k], &count);
        put_array(out, plan->type->settings[k], values, count * sizeof *values);
    }
}

static shsd_status take_settings(archive_reader *in, observer_plan *plan, shsd_error *error)
{
    while (in->left > 0) {
        label name;
        size_t count = 1;
        take_text(in, name.text, sizeof name.text);
        double *values = strcmp(name.text, SAMPLE_TIME) == 0
                             ? &plan->sample_time
                             : plan_setting(plan, name.text, &count);
        TRY(take_array(in, values, count * sizeof *values, error));
    }
    return SHSD_OK;
}

shsd_status take_observer_plan(archive_reader *in, observer_plan *plan, shsd_error *error)
{
    /* No observer has been revised yet. The first that is needs a conversion from the older form.
     */
    uint64_t revision = find_observer_section(in, "settings", plan) ? take_word(in) : 0;
    if (revision != plan->type->revision)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the checkpoint '%.300s' has revision %ju of the observer '%s', and this "
                    "version reads revision %u%s",
                    in->path, (uintmax_t)revision, plan->name, plan->type->revision,
                    revision > plan->type->revision ? ": use a newer shsd" : "");
    TRY((in->format < 2 ? take_plan_of_format_1 : take_settings)(in, plan, error));
    bool sound = is_within(plan->sample_time, 0, 1e50);
    for (size_t k = 0; k < MOST_SETTING_VALUES; k++)
        sound = sound && (plan->values[k] == 0 || is_within(fabs(plan->values[k]), 1e-15, 1e30));
    return archive_check(in, sound, error);
}

void put_observer(archive_writer *out, observer *o, const world *w)
{
    put_plan(out, &o->plan);
    archive_section(out, section_of("fields", &o->plan).text);
    for (const observer_field *f = o->fields; f < o->fields + o->field_count; f++)
        put_array(out, f->name, f->data, f->bytes);

    observer_pool(o, w);
    archive_section(out, section_of("observer", &o->plan).text);
    put_word(out, o->width);
    put_word(out, o->interval);
    put_word(out, o->stride);
    put_word(out, o->waited);
    put_word(out, o->tally_count);
    put_sums(out, o->tallies, o->tally_count);
    put_word(out, o->series->rows);
    put_word(out, o->series->batch_length);
    put_words(out, o->series->sums, series_begun_batches(o->series) * o->width);
}

/* A field that the file lacks stays zero. */
static shsd_status take_fields(archive_reader *in, observer *o, shsd_error *error)
{
    TRY(archive_check(in, find_observer_section(in, "fields", &o->plan), error));
    while (in->left > 0) {
        label name;
        take_text(in, name.text, sizeof name.text);
        observer_field field = observer_field_named(o, name.text);
        TRY(take_array(in, field.data, field.bytes, error));
    }
    return SHSD_OK;
}

static shsd_status take_series(archive_reader *in, series *s, uint64_t steps, shsd_error *error)
{
    uint64_t rows = take_word(in), length = take_word(in);
    bool power_of_two = length > 0 && (length & (length - 1)) == 0;
    TRY(archive_check(in, power_of_two && rows <= steps && (length == 1 || length <= rows), error));
    s->rows = rows;
    s->batch_length = length;
    TRY(archive_check(in, series_begun_batches(s) <= SERIES_BATCHES, error));
    take_words(in, s->sums, series_begun_batches(s) * s->width);
    return archive_check(in, true, error);
}

/* Beyond 2^50 steps, which no run reaches, a time no longer gives back its number of steps. */
static bool same_steps(uint64_t stored, uint64_t present)
{
    return stored == present || (stored >> 50 && present >> 50);
}

shsd_status take_observer(archive_reader *in, observer *o, const world *w, shsd_error *error)
{
    if (in->format >= 2)
        TRY(take_fields(in, o, error));
    find_observer_section(in, "observer", &o->plan);
    uint64_t width = take_word(in), interval = take_word(in), stride = take_word(in);
    o->waited = take_word(in);
    uint64_t tallies = take_word(in);
    TRY(archive_check(in,
                      width == o->width && same_steps(interval, o->interval) &&
                          same_steps(stride, o->stride) && o->waited < interval &&
                          tallies <= o->tally_count,
                      error));
    take_sums(in, o->tallies, tallies);
    observer_spread(o, w);
    if (in->format < 2)
        TRY(take_fields_of_format_1(in, o, error));
    return take_series(in, o->series, w->step, error);
}
