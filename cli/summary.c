#include "cli/summary.h"

#include <inttypes.h>
#include <string.h>

#include "config/potential.h"
#include "validate/verify/report/file.h"
#include "validate/verify/report/json.h"
#include "validate/verify/report/number.h"
#include "validate/verify/report/text.h"

enum { SUMMARY_FORMAT = 1 };

summary summary_open(request *r, const char *own_options)
{
    summary s = {.request = r, .object = json_object()};
    summary_json(&s, "format", json_integer(SUMMARY_FORMAT));
    summary_json(&s, "version", text_json(shsd_version()));
    summary_json(&s, "command", text_json(repeating_command(r, own_options)));
    return s;
}

void summary_close(summary *s)
{
    json_decref(s->object);
    s->object = NULL;
}

void summary_json(summary *s, const char *key, json_t *value)
{
    if (json_object_set_new(s->object, key, value) != 0)
        summary_close(s);
}

void summary_line(summary *s, const char *key, const char *text)
{
    *APPEND(&s->request->memory, s->rows, s->row_count) = (summary_row){key, text};
}

static void add(summary *s, const char *key, json_t *value, const char *text)
{
    summary_json(s, key, value);
    summary_line(s, key, text);
}

static void list_unreliable(summary *s, const char *what)
{
    enum { MOST_NAMED = 8 }; /* the rest are marked where they are printed */
    if (s->unreliable_count == 0)
        s->unreliable = what;
    else if (s->unreliable_count <= MOST_NAMED)
        s->unreliable = arena_format(&s->request->memory, "%s, %s", s->unreliable,
                                     s->unreliable_count < MOST_NAMED ? what : "and more");
    s->unreliable_count++;
}

void summary_count(summary *s, const char *key, uint64_t n)
{
    add(s, key, seed_json(n), arena_format(&s->request->memory, "%" PRIu64, n));
}

void summary_number(summary *s, const char *key, double x)
{
    number_text n = estimate_text((shsd_estimate){.value = x, .reliable = true});
    add(s, key, number_json(x), arena_format(&s->request->memory, "%s", n.text));
}

void summary_text(summary *s, const char *key, const char *text)
{
    add(s, key, text_json(text), text);
}

void summary_notes(summary *s)
{
    const request *r = s->request;
    json_t *notes = json_array();
    for (size_t k = 0; k < r->note_count; k++)
        json_array_append_new(notes, text_json(r->notes[k]));
    summary_json(s, "notes", notes);
}

void summary_state(summary *s, const shsd_options *o, double phi)
{
    summary_notes(s);
    summary_number(s, "phi", phi);
    summary_number(s, "number_density", 6 / M_PI * phi);
    if (!isnan(o->chi))
        summary_number(s, "chi", o->chi);
    bool table = isnan(o->chi) && (!*o->pair_chi || potential_is_file(o->potential));
    const char *shape = table ? "table" : *o->potential ? o->potential : "linear";
    if (o->kernel ? o->kernel != KERNEL_SHSD : table && !*o->potential)
        shape = "none";
    const char *shown = table && *o->potential ? o->potential : shape;
    add(s, "potential", text_json(shape), as_line(&s->request->memory, shown));
}

void summary_estimate(summary *s, const char *key, shsd_estimate estimate)
{
    add(s, key, estimate_json(estimate),
        arena_format(&s->request->memory, "%s", estimate_text(estimate).text));
    if (!estimate.reliable)
        list_unreliable(s, key);
}

void summary_curve(summary *s, const result_curve *curve)
{
    arena *a = &s->request->memory;
    json_t *x = json_array(), *y = json_array();
    size_t unreliable = 0, unseen = 0;
    int failures = 0;
    for (size_t i = 0; i < curve->points; i++) {
        failures |= json_array_append_new(x, number_json(curve->x[i]));
        failures |= json_array_append_new(y, estimate_json(curve->y[i]));
        unreliable += !curve->y[i].reliable;
        unseen += !curve->y[i].reliable && curve->y[i].value == 0;
    }
    const char *text = arena_format(a, "%zu points", curve->points);
    /* Where the rest is well sampled, a point at which nothing was seen may stay so in any run. */
    if (unseen && unseen == unreliable && unseen < curve->points) {
        text = arena_format(a, "%s (nothing was seen at %zu)", text, unseen);
    } else if (unreliable) {
        text = arena_format(a, "%s (%zu unreliable)", text, unreliable);
        list_unreliable(
            s, arena_format(a, "%s (%zu of %zu points)", curve->name, unreliable, curve->points));
    }
    add(s, curve->name, json_pack("{so so}", curve->x_name, x, curve->y_name, y), text);
    if (failures)
        summary_close(s);
}

static void print_table(const summary *s)
{
    size_t widest = 0;
    for (size_t k = 0; k < s->row_count; k++)
        if (strlen(s->rows[k].key) > widest)
            widest = strlen(s->rows[k].key);
    for (size_t k = 0; k < s->row_count; k++)
        printf("%-*s  %s\n", (int)widest, s->rows[k].key, s->rows[k].text);
}

shsd_status summary_print(const summary *s, const char *remedy, shsd_error *error)
{
    if (s->request->member) {
        s->request->member->object = json_incref(s->object);
        return s->object ? SHSD_OK : OUT_OF_MEMORY(error);
    }
    if (s->unreliable)
        tell("warning: too little was sampled, or the fluid had not settled, to trust the error "
             "bars of %s; %s",
             s->unreliable, remedy);
    if (s->request->json)
        return print_json(json_incref(s->object), stdout, error);
    print_table(s);
    return SHSD_OK;
}

shsd_status summary_finish(summary *s, const char *remedy, shsd_error *error)
{
    shsd_status status = summary_print(s, remedy, error);
    summary_close(s);
    return status;
}

shsd_status summary_write(const summary *s, const char *folder, shsd_error *error)
{
    output_file file;
    TRY(output_open(&file, folder, "summary.json", error));
    return output_finish(&file, print_json(json_incref(s->object), file.stream, error), error);
}
