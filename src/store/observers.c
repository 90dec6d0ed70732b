/* A section for each observer, "observer NAME", and "shape NAME" for the options of its bins. */
#include <string.h>

#include "base/status.h"
#include "io/number.h"
#include "store/sections.h"
#include "user/observer.h"

static const char OBSERVER[] = "observer ", SHAPE[] = "shape ";

typedef struct {
    char text[SECTION_NAME];
} section_name;

static section_name section_of(const char *prefix, const char *type_name)
{
    section_name name;
    snprintf(name.text, sizeof name.text, "%s%s", prefix, type_name);
    return name;
}

static size_t begun_batches(const series *s)
{
    return s->rows / s->batch_length + (s->rows % s->batch_length > 0);
}

/* Without the zeros at its end, which are most of it early in a run. */
static size_t used_words(const observer *o)
{
    size_t bytes = o->memory_bytes;
    while (bytes > 0 && ((const char *)o->memory)[bytes - 1] == 0)
        bytes--;
    return (bytes + WORD_BYTES - 1) / WORD_BYTES;
}

static void put_shape(archive_writer *out, const observer *o)
{
    if (o->shape_count > 0)
        archive_section(out, section_of(SHAPE, o->type->name).text);
    for (size_t k = 0; k < o->shape_count; k++) {
        put_text(out, o->shape[k].name);
        put_text(out, format_number(o->shape[k].value).text);
    }
}

static void put_observer(archive_writer *out, const observer *o, const shsd_simulation *s)
{
    archive_section(out, section_of(OBSERVER, o->type->name).text);
    put_word(out, o->width);
    put_word(out, o->interval);
    put_word(out, observer_interval(o, &s->world, &s->options));
    put_word(out, o->waited);
    put_word(out, o->tally_count);
    put_sums(out, o->tallies, o->tally_count);
    put_word(out, used_words(o));
    put_words(out, o->memory, used_words(o));
    put_word(out, o->series->rows);
    put_word(out, o->series->batch_length);
    put_words(out, o->series->sums, begun_batches(o->series) * o->width);
}

void put_observers(archive_writer *out, shsd_simulation *s)
{
    for (observer *o = s->observers; o < s->observers + s->observer_count; o++) {
        observer_pool(o, &s->world);
        put_shape(out, o);
        put_observer(out, o, s);
    }
}

static shsd_status take_series(archive_reader *in, series *s, uint64_t steps, shsd_error *error)
{
    uint64_t rows = take_word(in), length = take_word(in);
    bool power_of_two = length > 0 && (length & (length - 1)) == 0;
    TRY(archive_check(in, power_of_two && rows <= steps && (length == 1 || length <= rows), error));
    s->rows = rows;
    s->batch_length = length;
    TRY(archive_check(in, begun_batches(s) <= SERIES_BATCHES, error));
    take_words(in, s->sums, begun_batches(s) * s->width);
    return archive_check(in, true, error);
}

/* Sets them in `options`. A default may lie beyond the limits of what can be typed. */
static shsd_status take_shape(archive_reader *in, const observer *o, shsd_options *options,
                              shsd_error *error)
{
    option table[MOST_SHAPING_OPTIONS + 1] = {{0}};
    for (size_t k = 0; k < o->shape_count; k++) {
        table[k] = *option_named(simulation_options, o->shape[k].name);
        if (table[k].kind == AS_REAL)
            table[k].least = 1e-15, table[k].most = 1e30;
    }
    archive_find(in, section_of(SHAPE, o->type->name).text);
    return take_settings(in, table, options, error);
}

/* Another version or machine may have other defaults, so it is opened again with the stored shape
 * and pace: `stride` steps between samples, and `interval` between rows. */
static shsd_status reopen(observer *o, const world *w, shsd_options stored, uint64_t stride,
                          uint64_t interval, shsd_error *error)
{
    bool paced = o->period > 0;
    if (o->shape_count == 0 &&
        (!paced || (o->interval == interval && observer_interval(o, w, &stored) == stride)))
        return SHSD_OK;
    stored.sample_every = (double)stride * w->dt;
    stored.segment = 2 * (double)interval * w->dt; /* a spectrum's overlap by half */
    const observer_type *type = o->type;
    observer_close(o);
    TRY(observer_open(o, type, w, &stored, error));
    o->period = paced ? stored.sample_every * sqrt(w->temperature) : 0;
    return SHSD_OK;
}

static shsd_status take_observer(archive_reader *in, observer *o, const shsd_simulation *s,
                                 shsd_error *error)
{
    const world *w = &s->world;
    shsd_options stored = s->options;
    TRY(take_shape(in, o, &stored, error));
    archive_find(in, section_of(OBSERVER, o->type->name).text);
    uint64_t width = take_word(in), interval = take_word(in), stride = take_word(in);
    TRY(archive_check(in, stride > 0 && interval > 0, error));
    TRY(reopen(o, w, stored, stride, interval, error));
    o->waited = take_word(in);
    uint64_t tallies = take_word(in);
    TRY(archive_check(in,
                      width == o->width && interval == o->interval && o->waited < interval &&
                          tallies <= o->tally_count,
                      error));
    take_sums(in, o->tallies, tallies);
    uint64_t words = take_word(in);
    TRY(archive_check(in, words <= o->memory_bytes / WORD_BYTES, error));
    take_words(in, o->memory, words);
    observer_spread(o, w);
    return take_series(in, o->series, w->step, error);
}

static bool has_observer(const shsd_simulation *s, const char *name)
{
    for (const observer *o = s->observers; o < s->observers + s->observer_count; o++)
        if (strcmp(o->type->name, name) == 0)
            return true;
    return false;
}

/* For one that the options do not call for. */
static shsd_status add_observer(archive_reader *in, shsd_simulation *s, const char *name,
                                shsd_error *error)
{
    if (!is_user_observer(name))
        return FAIL(error, SHSD_BAD_INPUT,
                    "the checkpoint '%.300s' has the observer '%s', which this version lacks",
                    in->path, name);
    archive_find(in, section_of(OBSERVER, name).text);
    uint64_t width = take_word(in), interval = take_word(in);
    return user_observer_reopen(s, name, width, interval, error);
}

shsd_status take_observers(archive_reader *in, shsd_simulation *s, shsd_error *error)
{
    for (const archive_entry *e = in->entries; e < in->entries + in->count; e++) {
        const char *name = e->name + strlen(OBSERVER);
        if (strncmp(e->name, OBSERVER, strlen(OBSERVER)) == 0 && !has_observer(s, name))
            TRY(add_observer(in, s, name, error));
    }
    for (observer *o = s->observers; o < s->observers + s->observer_count; o++)
        TRY(take_observer(in, o, s, error));
    return SHSD_OK;
}
