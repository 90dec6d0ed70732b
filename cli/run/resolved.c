/* The run file that repeats a result. The files that it names lie beside it, under names that come
 * from their contents, so they replace nothing and the folder can be moved. */
#include <inttypes.h>
#include <string.h>

#include "cli/run/paths.h"
#include "cli/run/run.h"
#include "config/file_units.h"
#include "config/pair_laws.h"
#include "config/run_file.h"
#include "config/species_list.h"
#include "io/checkpoint/table.h"
#include "io/number.h"
#include "validate/verify/report/file.h"
#include "validate/verify/report/text.h"

shsd_options resolved_options(const shsd_simulation *s)
{
    const world *w = &s->world;
    shsd_options o = s->options;
    o.dt = shsd_time_step(s);
    if (!start_is_file(o.start)) /* whose velocities it might rescale */
        o.temperature = w->temperature;
    o.kernel = w->law.kernel;
    if (o.maxwell_chi == 0) /* or else the two kinds of collision may each have their own */
        o.rule = w->law.rule;
    o.tabulated = usual_table(&s->options, w);
    if (!*o.potential && !o.tabulated && o.kernel == KERNEL_SHSD)
        strcpy(o.potential, "linear");
    if (!*o.start)
        strcpy(o.start, "random");
    return o;
}

static const char *start_name(const run *u)
{
    arena *a = &u->request->memory;
    const char *ending = strrchr(u->request->simulation.start, '.');
    ending = ending && !strchr(ending, '/') ? as_stem(a, ending + 1) : "txt";
    return arena_format(a, "start-%016" PRIx64 ".%.16s", u->record.start_digest, ending);
}

shsd_status resolved_keep_start(const run *u, shsd_error *error)
{
    request *r = u->request;
    if (!start_is_file(r->simulation.start))
        return SHSD_OK;
    uint64_t digest = u->record.start_digest;
    const char *name = start_name(u);
    if (digest && file_digest(arena_format(&r->memory, "%s/%s", r->out, name), NULL) == digest)
        return SHSD_OK;
    output_file copy;
    TRY(output_open(&copy, r->out, name, error));
    if (digest && file_digest(u->record.start, copy.stream) == digest)
        return output_commit(&copy, error);
    output_discard(&copy);
    tell("warning: the start file '%s' is gone or has changed; resolved.ini will need a copy of it "
         "as it was, named %s",
         r->simulation.start, name);
    return SHSD_OK;
}

/* *name comes in as where the table is from, and becomes that of its new file. */
static shsd_status write_table(const run *u, const potential *table, const char **name,
                               shsd_error *error)
{
    arena *a = &u->request->memory;
    const char *source = as_line(a, *name);
    *name = arena_format(a, "potential-%016" PRIx64 ".table", table_digest(table));
    output_file file;
    TRY(output_open(&file, u->request->out, *name, error));
    fprintf(file.stream, "# The potential as it was simulated, from %s\nr/D u/kT\n",
            *source ? source : "a program's function");
    table_points points = table_points_of(table);
    for (size_t k = 0; k < points.count; k++)
        fprintf(file.stream, "%s %s\n", format_number(points.at[k].start).text,
                format_number(points.at[k].value).text);
    return output_commit(&file, error);
}

static shsd_status write_pair_tables(const run *u, shsd_options *o, shsd_error *error)
{
    arena *a = &u->request->memory;
    const world *w = &u->simulation->world;
    const char *text = "";
    species_list list;
    TRY(species_list_read(OF_PAIR_POTENTIAL, o->pair_potential, &list, error));
    for (const list_item *item = list.each; item < list.each + list.count; item++) {
        const char *name = arena_format(a, "%.*s", item->length, item->text);
        const collision_law *law = species_law(w, species_named(&w->species, item->name[0]),
                                               species_named(&w->species, item->name[1]));
        if (law->potential.table)
            TRY(write_table(u, &law->potential, &name, error));
        text = arena_format(a, "%s%s%s-%s:%s", text, *text ? "," : "", item->name[0], item->name[1],
                            name);
    }
    if (strlen(text) < sizeof o->pair_potential)
        memcpy(o->pair_potential, text, strlen(text) + 1);
    else
        tell("warning: the pairs are too many for resolved.ini to name the copies of their "
             "tables, so it needs the originals, in D and kT");
    return SHSD_OK;
}

static shsd_status write_tables(const run *u, shsd_options *o, shsd_error *error)
{
    const char *name = o->potential;
    if (o->tabulated) {
        TRY(write_table(u, o->tabulated, &name, error));
        snprintf(o->potential, sizeof o->potential, "%s", name);
    }
    forget_table_options(o);
    return write_pair_tables(u, o, error);
}

/* Zero usually stands for "not given", and is then no value that could be read back. */
static bool has_value(const option *o, const void *owner)
{
    return is_listed(o->name, "chi seed engine warmup")
               ? strcmp(option_value(o, owner).text, "nan") != 0
               : !option_is_zero(o, owner);
}

/* An option that repeats has a line for each of its values. */
static void write_key(FILE *out, request *r, const char *prefix, const option *o, const void *owner)
{
    option_text value = option_value(o, owner);
    const char *ends = o->repeats ? "\n" : "";
    char *rest = NULL;
    for (char *one = strtok_r(value.text, ends, &rest); one; one = strtok_r(NULL, ends, &rest))
        fprintf(out, "%s%s = %s\n", prefix, o->name, as_line(&r->memory, one));
}

/* A repeat must not write over this run's files, and threads and simd do not change its results. */
static void write_keys(FILE *out, request *r, const shsd_options *resolved, bool essential)
{
    const char *incidental =
        "threads simd trajectory trajectory-every checkpoint checkpoint-every resume";
    bool simulated = false;
    const option *o = NULL;
    for (size_t k = 0; (o = command_option(r->command, k, &simulated)); k++) {
        const void *owner = simulated ? (const void *)resolved : r;
        if (is_listed(o->name, incidental) != essential && !is_listed(o->name, "out json quiet") &&
            has_value(o, owner))
            write_key(out, r, essential ? "" : "# ", o, owner);
    }
}

shsd_status resolved_write(const run *u, shsd_error *error)
{
    request *r = u->request;
    shsd_options resolved = resolved_options(u->simulation);
    if (tables_digest(&u->simulation->world))
        TRY(write_tables(u, &resolved, error));
    if (start_is_file(resolved.start))
        snprintf(resolved.start, sizeof resolved.start, "%s", start_name(u));
    output_file file;
    TRY(output_open(&file, r->out, "resolved.ini", error));
    fprintf(file.stream,
            "# Written by shsd %s. To repeat the run: shsd run resolved.ini\nformat = %d\n\n",
            shsd_version(), RUN_FILE_FORMAT);
    write_keys(file.stream, r, &resolved, true);
    fputs("\n# These made no difference to the results.\n", file.stream);
    write_keys(file.stream, r, &resolved, false);
    return output_commit(&file, error);
}
