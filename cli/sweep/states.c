/* From the text of --vary to the request of each state. */
#include <string.h>

#include "cli/sweep/sweep.h"
#include "config/run_value.h"
#include "config/species_list.h"
#include "io/number.h"
#include "io/spelling.h"
#include "validate/verify/report/json.h"
#include "validate/verify/report/text.h"

enum { MOST_STATES = 10000 };

static const double LOGARITHMIC_RATIO = 30; /* of the largest x to the least */

static const char NEVER_VARIED[] = "vary out json quiet threads simd checkpoint checkpoint-every "
                                   "resume trajectory trajectory-every";

/* Takes an item off the front of a list, without the blanks around it. *list is NULL after the
 * last. */
static char *take_item(arena *a, const char **list, const char *separator)
{
    const char *start = *list + strspn(*list, " \t"), *end = start + strcspn(start, separator);
    *list = *end ? end + 1 : NULL;
    while (end > start && strchr(" \t", end[-1]))
        end--;
    return arena_format(a, "%.*s", (int)(end - start), start);
}

static const char *take_name(arena *a, const char **line)
{
    char *name = take_item(a, line, "=");
    make_lower_case(name);
    replace_character(name, '_', '-');
    return name + strspn(name, "-");
}

bool is_varied(const request *r, const char *name)
{
    arena a = {0};
    bool found = false;
    for (const char *lines = r->vary; lines && !found;)
        found = strcmp(take_name(&a, &(const char *){take_item(&a, &lines, "\n")}), name) == 0;
    arena_release(&a);
    return found;
}

static shsd_status find_option(const sweep *s, const char *name, const char *fixed,
                               sweep_axis *axis, shsd_error *error)
{
    spelling near = {.word = name};
    const option *o = NULL;
    for (size_t k = 0; (o = command_option(s->request->command, k, &axis->simulated)); k++) {
        bool can_vary = !is_listed(o->name, NEVER_VARIED) && !is_listed(o->name, fixed);
        if (strcmp(o->name, name) == 0) {
            axis->option = o;
            return can_vary
                       ? SHSD_OK
                       : FAIL(error, SHSD_BAD_INPUT,
                              "--vary cannot take --%s, which is one for the whole sweep", name);
        }
        if (can_vary)
            spelling_consider(&near, o->name);
    }
    spelling_refuse(&near, "--vary", "option", error);
    return SHSD_BAD_INPUT;
}

const char *sweep_value_text(arena *a, const sweep_axis *axis, size_t place)
{
    char *text = arena_format(a, "%s", axis->values[place]);
    replace_character(text, ',', ':');
    return text;
}

static void *owner_in(request *r, const sweep_axis *axis)
{
    return axis->simulated ? (void *)&r->simulation : r;
}

/* With blanks between the items and decimal points, a list is one value of --vary. */
static const char *without_commas(arena *a, const option *o, const char *text)
{
    species_list list;
    const char *plain = "";
    species_list_read(species_list_kind(o), text, &list, NULL);
    for (const list_item *item = list.each; item < list.each + list.count; item++) {
        char *value = arena_format(a, "%.*s", item->length, item->text);
        if (species_list_kind(o) != OF_PAIR_POTENTIAL)
            replace_character(value, ',', '.');
        plain = arena_format(a, "%s%s%s%s%s%s%s", plain, *plain ? " " : "", item->name[0],
                             *item->name[1] ? "-" : "", item->name[1], *value ? ":" : "", value);
    }
    return plain;
}

/* In A-B:1,2,3 a number stands for the value before it, with another last number. */
static char *completed_list(arena *a, const sweep_axis *axis, char *text)
{
    const char *before = axis->count ? axis->values[axis->count - 1] : "";
    const char *colon = strrchr(before, ':');
    if (!colon || !parse_number_with_comma(text, &(double){0}))
        return text;
    return arena_format(a, "%.*s%s", (int)(colon + 1 - before), before, text);
}

/* A:1,B:4 is more likely one list than two values. */
static shsd_status check_not_one_list(const sweep_axis *axis, shsd_error *error)
{
    size_t key = strcspn(axis->values[0], ": ");
    for (size_t k = 1; k < axis->count; k++)
        if (!strchr(axis->values[k], ' ') &&
            strncmp(axis->values[k], axis->values[0], key + 1) != 0)
            return FAIL(error, SHSD_BAD_INPUT,
                        "--vary cannot tell whether %.100s,%.100s is one value of %s or two: put "
                        "semicolons between the values, as in 'A:1,B:2;A:1,B:4'",
                        axis->values[0], axis->values[k], axis->option->name);
    return SHSD_OK;
}

static shsd_status add_value(request *r, sweep_axis *axis, char *text, shsd_error *error)
{
    const option *o = axis->option;
    request trial = {0};
    shsd_error cause;
    if (takes_vector(o))
        replace_character(text, ':', ',');
    if (takes_species_list(o))
        text = completed_list(&r->memory, axis, text);
    shsd_status status = r->vary_file
                             ? run_value_read(o, owner_in(&trial, axis), text, r->vary_file, &cause)
                             : option_read(o, owner_in(&trial, axis), text, &cause);
    if (status != SHSD_OK && takes_species_list(o))
        return FAIL(error, status, "--vary: %s. Put semicolons between values that have commas",
                    cause.message);
    if (status != SHSD_OK && o->kind >= AS_CHOICE)
        return FAIL(error, status, "--vary: %s", cause.message);
    if (status != SHSD_OK)
        return FAIL(error, SHSD_BAD_INPUT, "--vary: %s. Commas separate the values, so %s",
                    cause.message,
                    takes_vector(o) ? "write a vector as X:Y:Z" : "decimals need a point");
    option_text value = option_value(o, owner_in(&trial, axis));
    if (takes_species_list(o))
        snprintf(value.text, sizeof value.text, "%s", without_commas(&r->memory, o, value.text));
    for (size_t k = 0; k < axis->count; k++)
        if (strcmp(axis->values[k], value.text) == 0)
            return FAIL(error, SHSD_BAD_INPUT, "--vary has the value %.100s of %s twice",
                        value.text, o->name);
    *APPEND(&r->memory, axis->values, axis->count) = arena_format(&r->memory, "%s", value.text);
    return SHSD_OK;
}

/* NaN unless the value is finite numbers. A box of one number is a cube. */
static double component(const sweep_axis *axis, size_t place, int which)
{
    request r = {0};
    double x = NAN;
    const void *field = (const char *)owner_in(&r, axis) + axis->option->offset;
    if (takes_vector(axis->option)) {
        option_read(axis->option, owner_in(&r, axis), axis->values[place], NULL);
        return ((const vec *)field)->at[which];
    }
    species_list list;
    if (takes_species_list(axis->option) && species_list_kind(axis->option) != OF_PAIR_POTENTIAL &&
        species_list_read(species_list_kind(axis->option), axis->values[place], &list, NULL) ==
            SHSD_OK)
        x = (size_t)which < list.count ? list.each[which].value : NAN;
    if (axis->option->kind == AS_REAL || axis->option->kind == AS_WHOLE)
        parse_number(axis->values[place], &x);
    return isfinite(x) ? x : NAN;
}

/* The first component that tells all the values apart, or -1. */
static int telling_component(const sweep_axis *axis)
{
    int components = takes_vector(axis->option)         ? 3
                     : takes_species_list(axis->option) ? MOST_SPECIES
                                                        : 1;
    for (int which = 0; which < components; which++) {
        bool tells = true;
        for (size_t i = 0; i < axis->count && tells; i++) {
            double x = component(axis, i, which);
            tells = !isnan(x);
            for (size_t j = 0; j < i && tells && components > 1; j++)
                tells = x != component(axis, j, which);
        }
        if (tells)
            return which;
    }
    return -1;
}

static void place_on_line(arena *a, sweep_axis *axis)
{
    axis->component = telling_component(axis);
    axis->x = arena_allocate(a, axis->count, sizeof *axis->x);
    for (size_t i = 0; i < axis->count; i++)
        axis->x[i] = axis->component < 0 ? (double)i + 1 : component(axis, i, axis->component);
}

static shsd_status add_axis(sweep *s, const char *line, const char *fixed, shsd_error *error)
{
    request *r = s->request;
    if (s->axis_count == MOST_AXES)
        return FAIL(error, SHSD_BAD_INPUT, "--vary can be given up to %d times", MOST_AXES);
    sweep_axis *axis = &s->axes[s->axis_count];
    const char *values = line, *name = take_name(&r->memory, &values);
    if (!values)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--vary takes an option and its values, as in phi=0.5,1,2, not '%.100s'", line);
    TRY(find_option(s, name, fixed, axis, error));
    for (size_t k = 0; k < s->axis_count; k++)
        if (s->axes[k].option == axis->option)
            return FAIL(error, SHSD_BAD_INPUT, "--vary names %s twice; list its values once", name);
    if (was_given(r, name))
        return FAIL(error, SHSD_BAD_INPUT, "--%s is both given and varied; leave one out", name);
    char *key = arena_format(&r->memory, "%s", name);
    replace_character(key, '-', '_');
    axis->key = key;
    bool lists = takes_species_list(axis->option);
    const char *separator =
        (axis->option->kind != AS_TEXT || lists) && strchr(values, ';') ? ";" : ",";
    while (values)
        TRY(add_value(r, axis, take_item(&r->memory, &values, separator), error));
    if (lists && *separator == ',')
        TRY(check_not_one_list(axis, error));
    place_on_line(&r->memory, axis);
    s->axis_count++;
    return SHSD_OK;
}

/* For the command that repeats the sweep: a run file's paths start from its own folder. */
static void rewrite_request(const sweep *s)
{
    arena *a = &s->request->memory;
    const char *lines = "";
    for (const sweep_axis *axis = s->axes; axis < s->axes + s->axis_count; axis++) {
        lines = arena_format(a, "%s%s%s", lines, *lines ? "\n" : "", axis->option->name);
        char between = takes_species_list(axis->option) ? ';' : ',';
        for (size_t k = 0; k < axis->count; k++)
            lines =
                arena_format(a, "%s%c%s", lines, k ? between : '=', sweep_value_text(a, axis, k));
    }
    if (strlen(lines) < OPTION_TEXT)
        memcpy(s->request->vary, lines, strlen(lines) + 1);
}

shsd_status sweep_open(sweep *s, request *r, const char *fixed, shsd_error *error)
{
    *s = (sweep){.request = r, .state_count = 1};
    for (const char *lines = r->vary; lines;)
        TRY(add_axis(s, take_item(&r->memory, &lines, "\n"), fixed, error));
    for (size_t k = s->axis_count; k-- > 0;) {
        s->axes[k].stride = s->state_count;
        s->state_count *= s->axes[k].count;
    }
    if (s->state_count > MOST_STATES)
        return FAIL(error, SHSD_BAD_INPUT, "--vary gives %zu states, and the limit is %d",
                    s->state_count, MOST_STATES);
    rewrite_request(s);
    return SHSD_OK;
}

static const char *value_in(const sweep_axis *axis, size_t state)
{
    return axis->values[sweep_place(axis, state)];
}

request sweep_state(const sweep *s, size_t state)
{
    const request *whole = s->request;
    request r = *whole;
    r.memory = (arena){0};
    r.given = r.notes = NULL;
    r.given_count = r.note_count = 0;
    r.vary[0] = r.out[0] = 0;
    r.simulation.team = NULL;
    for (size_t k = 0; k < whole->given_count; k++)
        if (!is_listed(whole->given[k], "vary out"))
            *APPEND(&r.memory, r.given, r.given_count) = whole->given[k];
    for (const sweep_axis *axis = s->axes; axis < s->axes + s->axis_count; axis++) {
        option unchecked = *axis->option; /* add_value() has checked, and a file may be gone now */
        unchecked.check = NULL;
        option_read(&unchecked, owner_in(&r, axis), value_in(axis, state), NULL);
        *APPEND(&r.memory, r.given, r.given_count) = unchecked.name;
    }
    return r;
}

const char *sweep_label(arena *a, const sweep *s, size_t state, size_t first_axis)
{
    const char *label = "";
    for (size_t k = first_axis; k < s->axis_count; k++)
        label = arena_format(a, "%s%s%s = %s", label, *label ? ", " : "", s->axes[k].option->name,
                             value_in(&s->axes[k], state));
    return as_line(a, label);
}

shsd_status sweep_blame(const sweep *s, size_t state, shsd_status status, shsd_error *error)
{
    if (status == SHSD_OK)
        return SHSD_OK;
    arena a = {0};
    shsd_error cause = *error;
    explain(error, "at %.150s: %s", sweep_label(&a, s, state, 0), cause.message);
    arena_release(&a);
    return status;
}

plot_axis sweep_x_axis(arena *a, const sweep *s)
{
    const sweep_axis *axis = s->axes;
    plot_axis x = {.label = axis->option->name};
    double least = INFINITY, most = 0;
    for (size_t i = 0; i < axis->count; i++) {
        least = fmin(least, axis->x[i]);
        most = fmax(most, axis->x[i]);
        if (axis->component < 0)
            x.label =
                arena_format(a, "%s%s %zu is %s", x.label, i ? ";" : ":", i + 1, axis->values[i]);
    }
    if (axis->component >= 0 && takes_vector(axis->option))
        x.label = arena_format(a, "%s along %c", x.label, "xyz"[axis->component]);
    species_list list;
    if (axis->component >= 0 && takes_species_list(axis->option) &&
        species_list_read(species_list_kind(axis->option), *axis->values, &list, NULL) == SHSD_OK) {
        const list_item *item = &list.each[axis->component];
        x.label = arena_format(a, "%s of %s%s%s", x.label, item->name[0], *item->name[1] ? "-" : "",
                               item->name[1]);
    }
    x.logarithmic = axis->component >= 0 && strcmp(axis->key, "seed") != 0 && least > 0 &&
                    most >= LOGARITHMIC_RATIO * least;
    return x;
}

static json_t *value_json(const sweep_axis *axis, size_t place)
{
    const char *text = axis->values[place];
    double x = component(axis, place, 0);
    uint64_t n = 0;
    if (axis->option->kind == AS_WHOLE && parse_whole(text, &n))
        return seed_json(n);
    if (axis->option->kind == AS_FLAG)
        return json_boolean(strcmp(text, "true") == 0);
    if (takes_vector(axis->option))
        return json_pack("[fff]", x, component(axis, place, 1), component(axis, place, 2));
    return isnan(x) || takes_species_list(axis->option) ? text_json(text) : number_json(x);
}

/* Where a usual key has the name of a varied one, it keeps its usual meaning. */
json_t *sweep_state_json(const sweep *s, size_t state, json_t *results)
{
    json_t *varied = must_exist(json_object());
    for (const sweep_axis *axis = s->axes; axis < s->axes + s->axis_count; axis++)
        json_object_set_new(varied, axis->key, value_json(axis, sweep_place(axis, state)));
    json_t *object = must_exist(json_pack("{so}", "varied", varied));
    json_object_update(object, varied);
    json_object_update(object, results);
    json_decref(results);
    return object;
}
