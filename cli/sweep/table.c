/* The states of a sweep as rows: on the terminal, and in sweep.csv. */
#include <string.h>

#include "cli/sweep/sweep.h"
#include "io/number.h"
#include "validate/verify/report/file.h"
#include "validate/verify/report/json.h"
#include "validate/verify/report/number.h"
#include "validate/verify/report/text.h"

enum { LINE_WIDTH = 100, GAP = 2 };

static const char NOT_IN_ROWS[] = "format version command title tier machine date commit";
static const char NO_RESULTS[] = "phi number_density chi maxwell_chi kt particles dt warmup_steps "
                                 "steps warmup_sweeps sweeps energy_drift momentum_drift "
                                 "wall_seconds processor_seconds seed";

static bool is_estimate(const json_t *value)
{
    return json_object_get(value, "value") != NULL;
}

static double number_in(const json_t *value)
{
    return json_is_number(value) ? json_number_value(value) : NAN;
}

shsd_estimate sweep_estimate(const json_t *state, const char *key)
{
    const json_t *value = json_object_get(state, key);
    if (!is_estimate(value))
        return (shsd_estimate){.value = number_in(value), .reliable = true};
    return (shsd_estimate){.value = number_in(json_object_get(value, "value")),
                           .error = number_in(json_object_get(value, "error")),
                           .reliable = !json_is_false(json_object_get(value, "reliable"))};
}

static bool is_same_in_all(const json_t *states, const char *key)
{
    json_t *first = json_object_get(json_array_get(states, 0), key);
    for (size_t k = 1; k < json_array_size(states); k++)
        if (!json_equal(first, json_object_get(json_array_get(states, k), key)))
            return false;
    return json_array_size(states) > 1;
}

static bool is_axis(const sweep *s, const char *key)
{
    for (size_t k = 0; k < s->axis_count; k++)
        if (strcmp(s->axes[k].key, key) == 0)
            return true;
    return false;
}

sweep_column *sweep_columns(arena *a, const sweep *s, json_t *states, size_t *count)
{
    sweep_column *columns = NULL;
    json_t *seen = must_exist(json_object()), *value = NULL;
    const char *key = NULL;
    *count = 0;
    for (size_t state = 0; state < json_array_size(states); state++)
        json_object_foreach(json_array_get(states, state), key, value)
        {
            bool numeric = json_is_number(value) || is_estimate(value);
            if (!(numeric || json_is_string(value)) || json_object_get(seen, key) ||
                is_axis(s, key) || is_listed(key, NOT_IN_ROWS))
                continue;
            json_object_set_new(seen, key, json_null());
            bool informs = is_estimate(value) || !is_same_in_all(states, key);
            *APPEND(a, columns, *count) = (sweep_column){
                key, is_estimate(value), numeric && informs && !is_listed(key, NO_RESULTS)};
        }
    json_decref(seen);
    return columns;
}

/* ---- On the terminal ---- */

typedef struct {
    const char **cells; /* the heading, and then one for each state */
    int width;
} text_column;

static text_column text_column_of(arena *a, const sweep *s, const char *heading)
{
    text_column c = {arena_allocate(a, s->state_count + 1, sizeof *c.cells), (int)strlen(heading)};
    c.cells[0] = heading;
    return c;
}

static void set_cell(text_column *c, size_t state, const char *text)
{
    c->cells[state + 1] = text;
    c->width = (int)fmax(c->width, (double)strlen(text));
}

static text_column axis_column(arena *a, const sweep *s, const sweep_axis *axis)
{
    text_column c = text_column_of(a, s, axis->key);
    for (size_t state = 0; state < s->state_count; state++)
        set_cell(&c, state, as_line(a, axis->values[sweep_place(axis, state)]));
    return c;
}

static text_column result_column(arena *a, const sweep *s, const json_t *states, const char *key)
{
    text_column c = text_column_of(a, s, key);
    for (size_t state = 0; state < s->state_count; state++) {
        shsd_estimate e = sweep_estimate(json_array_get(states, state), key);
        set_cell(&c, state, isnan(e.value) ? "-" : arena_format(a, "%s", estimate_text(e).text));
    }
    return c;
}

/* The varied values, and the columns from `first` up to `end`. */
static void print_block(const sweep *s, const text_column *columns, size_t first, size_t end)
{
    if (first > s->axis_count)
        putchar('\n');
    for (size_t row = 0; row <= s->state_count; row++)
        for (size_t k = 0; k < end; k = k + 1 == s->axis_count ? first : k + 1)
            printf("%-*s%s", k + 1 < end ? columns[k].width + GAP : 0, columns[k].cells[row],
                   k + 1 < end ? "" : "\n");
}

void sweep_print_table(const sweep *s, json_t *states)
{
    arena a = {0};
    size_t all = 0, count = 0, first = s->axis_count;
    const sweep_column *columns = sweep_columns(&a, s, states, &all);
    text_column *texts = arena_allocate(&a, s->axis_count + all, sizeof *texts);
    int margin = 0, used = 0;
    for (; count < s->axis_count; count++) {
        texts[count] = axis_column(&a, s, &s->axes[count]);
        margin += texts[count].width + GAP;
    }
    for (size_t k = 0; k < all; k++) {
        if (!columns[k].result)
            continue;
        texts[count] = result_column(&a, s, states, columns[k].key);
        if (count > first && margin + used + texts[count].width > LINE_WIDTH) {
            print_block(s, texts, first, count);
            first = count;
            used = 0;
        }
        used += texts[count++].width + GAP;
    }
    print_block(s, texts, first, count);
    arena_release(&a);
}

/* ---- sweep.csv ---- */

/* In quotes; and behind an apostrophe if a spreadsheet would take it for a formula. */
static void write_text(FILE *out, arena *a, const char *text)
{
    fputs(*text && strchr("=+-@", *text) ? "\"'" : "\"", out);
    for (const char *c = as_line(a, text); *c; c++)
        fputs(*c == '"' ? "\"\"" : (char[]){*c, 0}, out);
    fputc('"', out);
}

static void write_number(FILE *out, double x)
{
    fputs(isnan(x) ? "" : format_number(x).text, out);
}

static void write_cell(FILE *out, arena *a, const json_t *state, const sweep_column *column)
{
    const json_t *value = json_object_get(state, column->key);
    shsd_estimate e = sweep_estimate(state, column->key);
    fputc(',', out);
    if (json_is_string(value))
        write_text(out, a, json_string_value(value));
    else
        write_number(out, e.value);
    if (!column->measured)
        return;
    fputc(',', out);
    write_number(out, value ? e.error : NAN);
    fputs(!value ? "," : e.reliable ? ",1" : ",0", out);
}

static void write_varied(FILE *out, arena *a, const sweep_axis *axis, size_t state)
{
    const char *text = sweep_value_text(a, axis, sweep_place(axis, state));
    if (axis->option->kind == AS_TEXT)
        write_text(out, a, text);
    else
        fputs(text, out);
}

static void write_csv(FILE *out, const sweep *s, json_t *states)
{
    arena a = {0};
    size_t count = 0;
    const sweep_column *columns = sweep_columns(&a, s, states, &count);
    for (size_t k = 0; k < s->axis_count; k++)
        fprintf(out, "%s%s", k ? "," : "", s->axes[k].key);
    for (const sweep_column *c = columns; c < columns + count; c++) {
        fprintf(out, ",%s", c->key);
        if (c->measured)
            fprintf(out, ",%s_error,%s_reliable", c->key, c->key);
    }
    for (size_t state = 0; state < s->state_count; state++) {
        for (size_t k = 0; k < s->axis_count; k++) {
            fputc(k ? ',' : '\n', out);
            write_varied(out, &a, &s->axes[k], state);
        }
        for (size_t k = 0; k < count; k++)
            write_cell(out, &a, json_array_get(states, state), &columns[k]);
    }
    fputc('\n', out);
    arena_release(&a);
}

shsd_status sweep_write(const sweep *s, json_t *object, const char *folder, shsd_error *error)
{
    output_file file;
    TRY(output_open(&file, folder, "sweep.csv", error));
    write_csv(file.stream, s, json_object_get(object, "states"));
    TRY(output_commit(&file, error));
    TRY(output_open(&file, folder, "summary.json", error));
    return output_finish(&file, print_json(json_incref(object), file.stream, error), error);
}
