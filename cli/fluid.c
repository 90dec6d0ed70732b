#include "cli/fluid.h"

#include "config/start.h"
#include "config/world.h"

void add_notes(request *r, const note_list *notes)
{
    for (size_t k = 0; k < notes->count; k++)
        add_note(r, notes_at(notes, k));
}

shsd_status populate_aloud(request *r, const shsd_options *options, world *w, shsd_error *error)
{
    note_list notes = {0};
    shsd_status status = world_plan(options, w, error);
    if (status == SHSD_OK)
        status = world_populate(options, w, &notes, error);
    add_notes(r, &notes);
    notes_close(&notes);
    return status;
}

void summary_of_fluid(summary *s, const shsd_results *results,
                      void (*add)(summary *, const char *, shsd_estimate))
{
    shsd_options state = s->request->simulation;
    const result_number *chi = results_find_number(results, "chi");
    state.chi = chi ? chi->estimate.value : NAN;
    for (size_t k = 0; k < results->number_count; k++) {
        const result_number *n = &results->numbers[k];
        if (is_listed(n->name, "phi"))
            summary_state(s, &state, n->estimate.value);
        else if (is_listed(n->name, "particles warmup_sweeps sweeps"))
            summary_count(s, n->name, (uint64_t)n->estimate.value);
        else if (!is_listed(n->name, "number_density chi")) /* summary_state() has given those */
            add(s, n->name, n->estimate);
    }
}

static void summary_value(summary *s, const char *key, shsd_estimate exact)
{
    summary_number(s, key, exact.value);
}

shsd_status print_predictions(request *r, shsd_status status, shsd_results *predicted,
                              shsd_error *error)
{
    add_notes(r, &predicted->notes);
    if (status == SHSD_OK) {
        summary s = summary_open(r, given_options(r));
        summary_of_fluid(&s, predicted, summary_value);
        status = summary_finish(&s, "", error);
    }
    results_close(predicted);
    return status;
}

void summary_composition(summary *s, const world *w)
{
    const species_set *species = &w->species;
    const char *line = "";
    json_t *listed = species->count ? json_object() : NULL;
    for (size_t a = 0; a < species->count; a++) {
        json_object_set_new(listed, species->name[a],
                            json_pack("{sI sf}", "particles", (json_int_t)species->members[a],
                                      "mass", species->mass[a]));
        line = arena_format(&s->request->memory, "%s%s%s: %zu of mass %g", line, a ? "; " : "",
                            species->name[a], species->members[a], species->mass[a]);
    }
    if (species->count) {
        summary_json(s, "species", listed);
        summary_line(s, "species", line);
    }
    if (w->bonds.count) {
        summary_count(s, "molecules", w->bonds.molecules.count);
        summary_count(s, "bonds", w->bonds.count);
    }
}
