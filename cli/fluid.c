#include "cli/fluid.h"

#include "config/potential.h"
#include "config/start.h"
#include "config/world.h"
#include "theory/internal.h"
#include "validate/samplers/bridge.h"

static void add_notes(request *r, const note_list *notes)
{
    for (size_t k = 0; k < notes->count; k++)
        add_note(r, notes_at(notes, k));
}

shsd_status open_potential_aloud(request *r, potential *u, shsd_error *error)
{
    TRY(potential_open(&r->simulation, u, error));
    add_notes(r, &u->notes);
    return SHSD_OK;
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

shsd_status with_fluid(request *r, shsd_status (*work)(request *, const pair_fluid *, shsd_error *),
                       shsd_error *error)
{
    double density = 0;
    TRY(resolve_density(&r->simulation, &density, error));
    double phi = r->simulation.phi > 0 ? r->simulation.phi : M_PI / 6 * density;

    potential u = {0};
    shsd_pair *pair = NULL;
    shsd_status status = open_potential_aloud(r, &u, error);
    if (status == SHSD_OK)
        status = theory_pair_of(&u, &pair, error);
    if (status == SHSD_OK)
        status = work(r, &(pair_fluid){pair, phi, density, &u}, error);
    shsd_pair_free(pair);
    potential_close(&u);
    return status;
}

/* The limit was fitted against Monte Carlo at 40 states: see docs/theory.md. */
void warn_if_hnc_is_poor(request *r, const shsd_hnc *hnc)
{
    const double largest_gap = 0.1;
    double gap = fabs(hnc_inconsistency(hnc));
    if (gap > largest_gap)
        add_note(r,
                 arena_format(&r->memory,
                              "HNC is poor here: its two routes to the compressibility differ by "
                              "%.0f%%, and its pressure is typically too high by a quarter of "
                              "that. The other predictions rest on it. Use shsd mc or shsd run",
                              100 * gap));
}
