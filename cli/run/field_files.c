/* The files of --measure fields. A window's file is on the disk before any checkpoint that has
 * passed it, and a resumed run writes the same bytes under the same name, so none is lost or comes
 * twice. */
#include <string.h>
#include <unistd.h>

#include "cli/run/run.h"
#include "config/file_units.h"
#include "config/species_list.h"
#include "io/checkpoint/table.h"
#include "io/vtk.h"
#include "validate/verify/report/file.h"

enum { MOST_FILES = 99999 };

/* Beyond so many files the collection is slow to write, and is brought up to date this seldom. */
enum { SELDOM = 256 };

static const char MEAN[] = "fields.vti";

static const observer *fields_of(const run *u)
{
    return simulation_observer(u->simulation, &fields_observer);
}

static uint64_t window_of(const run *u)
{
    return fields_of(u) ? fields_window(fields_of(u)) : 0;
}

typedef struct {
    char text[OPTION_TEXT + 40];
} file_name;

static file_name name_of(const char *folder, uint64_t number)
{
    file_name name;
    snprintf(name.text, sizeof name.text, "%s%sfields-%05ju.vti", folder, *folder ? "/" : "",
             (uintmax_t)number);
    return name;
}

static uint64_t add_text(uint64_t digest, const char *text)
{
    do
        digest = checksum_add(digest, (unsigned char)*text);
    while (*text++);
    return digest;
}

/* Those of --pair-potential that are built in. */
static uint64_t pair_forms_digest(const shsd_simulation *s)
{
    const world *w = &s->world;
    species_list list;
    uint64_t digest = 0;
    if (species_list_read(OF_PAIR_POTENTIAL, s->options.pair_potential, &list, NULL) != SHSD_OK)
        return 0;
    for (const list_item *item = list.each; item < list.each + list.count; item++) {
        const collision_law *law = species_law(w, species_named(&w->species, item->name[0]),
                                               species_named(&w->species, item->name[1]));
        digest = add_text(add_text(digest, item->name[0]), item->name[1]);
        for (int k = 0; !law->potential.table && k < item->length; k++)
            digest = checksum_add(digest, (unsigned char)item->text[k]);
    }
    return digest;
}

/* As resolved.ini gives them, but with no names of files. */
static shsd_options options_without_files(const shsd_simulation *s)
{
    shsd_options o = resolved_options(s);
    if (tables_digest(&s->world))
        forget_table_options(&o);
    if (o.tabulated)
        *o.potential = 0;
    if (start_is_file(o.start))
        *o.start = 0;
    *o.pair_potential = 0;
    return o;
}

/* Of all that decides the contents of the files, however it was spelt: a file counts by what it
 * holds. Options that are left out do not count, so that a later version, with more of them, knows
 * the files too. */
static uint64_t run_digest(const run *u)
{
    const shsd_simulation *s = u->simulation;
    shsd_options unset = options_unset(), resolved = options_without_files(s);
    uint64_t digest = checksum_add(u->record.warm_up_steps, u->record.start_digest);
    for (const option *o = simulation_options; o->name; o++) {
        option_text value = option_value(o, &resolved);
        if (!is_listed(o->name, "threads simd") &&
            strcmp(value.text, option_value(o, &unset).text) != 0)
            digest += add_text(add_text(1, o->name), value.text);
    }
    return checksum_add(digest + pair_forms_digest(s), tables_digest(&s->world));
}

static bool asks_for_fields(const request *r)
{
    return strstr(r->simulation.measure, fields_observer.name);
}

shsd_status field_files_need_folder(const request *r, shsd_error *error)
{
    if (asks_for_fields(r) && !*r->out)
        return FAIL(error, SHSD_BAD_INPUT, "--measure fields needs --out, a folder for its files");
    return SHSD_OK;
}

shsd_status field_files_check(const request *r, double dt, uint64_t steps, shsd_error *error)
{
    if (!asks_for_fields(r))
        return SHSD_OK;
    if (r->extrapolate)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--extrapolate takes no limit of the fields: for fields without the bias of a "
                    "step, use --engine exact");
    double every = r->simulation.fields_every;
    uint64_t window = fields_steps_within(every, dt);
    const char *whose = was_given(r, "time") || *r->resume ? ""
                        : *r->precision                    ? " (the default limit of --precision)"
                                                           : " (the default)";
    if (window > steps)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--fields-every %g is longer than --time %g%s, so no file would be written",
                    every, r->time, whose);
    if (window && steps / window > MOST_FILES)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--fields-every %g would write %ju files in --time %g%s, and the limit is %d: "
                    "give --time %g or less",
                    every, (uintmax_t)(steps / window), r->time, whose, MOST_FILES,
                    MOST_FILES * (double)window * dt);
    return SHSD_OK;
}

static shsd_status refuse_files_of_others(const run *u, uint64_t count, shsd_error *error)
{
    for (uint64_t k = 1; k <= count; k++) {
        file_name path = name_of(u->request->out, k);
        if (access(path.text, F_OK) == 0 && !vtk_is_image_of(path.text, u->fields.run))
            return FAIL(error, SHSD_BAD_INPUT,
                        "'%.300s' exists, and this run did not write it: remove the files "
                        "fields-*.vti, or give --out another folder",
                        path.text);
    }
    return SHSD_OK;
}

/* Those before the checkpoint may lie elsewhere, and a later checkpoint may have written more. */
static void find_own_files(run *u, uint64_t ended)
{
    const char *folder = u->request->out;
    field_files *f = &u->fields;
    f->first = ended + 1;
    f->last = ended;
    while (f->first > 1 && vtk_is_image_of(name_of(folder, f->first - 1).text, f->run))
        f->first--;
    while (vtk_is_image_of(name_of(folder, f->last + 1).text, f->run))
        f->last++;
    if (f->first > 1)
        tell("warning: '%s' is not there, so fields.pvd begins after it; the earlier fields went "
             "to the --out of the run that made the checkpoint",
             name_of(folder, f->first - 1).text);
}

static shsd_status open_on_leader(run *u, shsd_error *error)
{
    uint64_t window = window_of(u);
    u->fields.run = run_digest(u);
    TRY(refuse_files_of_others(u, window ? u->measured_steps / window : 1, error));
    if (window)
        find_own_files(u, fields_span(fields_of(u)).last_step / window);
    return SHSD_OK;
}

shsd_status field_files_open(run *u, shsd_error *error)
{
    return run_agree(u, fields_of(u) && run_leads(u) ? open_on_leader(u, error) : SHSD_OK, error);
}

static shsd_status write_image(const run *u, const char *name, shsd_error *error)
{
    output_file file;
    TRY(output_open(&file, u->request->out, name, error));
    return output_finish(&file, vtk_write_image(file.stream, fields_of(u), u->fields.run, error),
                         error);
}

static shsd_status write_collection(const run *u, shsd_error *error)
{
    uint64_t window = window_of(u);
    double dt = shsd_time_step(u->simulation);
    output_file file;
    TRY(output_open(&file, u->request->out, "fields.pvd", error));
    vtk_begin_collection(file.stream);
    if (!window)
        vtk_add_to_collection(file.stream, MEAN, (double)fields_span(fields_of(u)).last_step * dt);
    for (uint64_t k = u->fields.first; window && k <= u->fields.last; k++)
        vtk_add_to_collection(file.stream, name_of("", k).text, (double)(k * window) * dt);
    vtk_end_collection(file.stream);
    return output_commit(&file, error);
}

static shsd_status write_window(run *u, uint64_t number, shsd_error *error)
{
    TRY(write_image(u, name_of("", number).text, error));
    if (number > u->fields.last)
        u->fields.last = number;
    return number < SELDOM || number % SELDOM == 0 ? write_collection(u, error) : SHSD_OK;
}

bool field_files_come_in_time(const run *u)
{
    return window_of(u) > 0;
}

shsd_status field_files_after_step(run *u, shsd_error *error)
{
    uint64_t window = window_of(u), steps = run_steps_measured(u);
    if (!window || steps == 0 || steps % window != 0)
        return SHSD_OK;
    return run_agree(u, run_leads(u) ? write_window(u, steps / window, error) : SHSD_OK, error);
}

shsd_status field_files_finish(const run *u, shsd_error *error)
{
    if (!fields_of(u))
        return SHSD_OK;
    if (!window_of(u))
        TRY(write_image(u, MEAN, error));
    return write_collection(u, error);
}
