#include "predict/fluid.h"

#include <stdlib.h>

#include "base/status.h"
#include "config/potential.h"
#include "config/world.h"
#include "theory/internal.h"

double phi_of(const shsd_options *options, double density)
{
    return options->phi > 0 ? options->phi : M_PI / 6 * density;
}

void note_decimal_comma(const shsd_options *options, note_list *notes)
{
    if (options->decimal_comma)
        explain_decimal_comma(options->decimal_comma, options, notes_new(notes));
}

shsd_status pair_fluid_open(const shsd_options *options, pair_fluid *f, note_list *notes,
                            shsd_error *error)
{
    *f = (pair_fluid){0};
    note_decimal_comma(options, notes);
    TRY(resolve_density(options, &f->density, error));
    f->phi = phi_of(options, f->density);
    TRY(potential_open(options, &f->u, error));
    notes_append(notes, &f->u.notes);
    return theory_pair_of(&f->u, &f->pair, error);
}

void pair_fluid_close(pair_fluid *f)
{
    shsd_pair_free(f->pair);
    potential_close(&f->u);
}

/* The limit was fitted against Monte Carlo at 40 states: see docs/theory.md. */
void note_if_routes_differ(double inconsistency, note_list *notes)
{
    const double largest_gap = 0.1;
    double gap = fabs(inconsistency);
    if (gap > largest_gap)
        explain(notes_new(notes),
                "HNC is poor here: its two routes to the compressibility differ by %.0f%%, and its "
                "pressure is typically too high by a quarter of that. The other predictions rest "
                "on it. Use shsd mc or shsd run",
                100 * gap);
}

void note_if_hnc_is_poor(const shsd_hnc *hnc, note_list *notes)
{
    note_if_routes_differ(hnc_inconsistency(hnc), notes);
}

void add_exact(shsd_results *r, const char *name, double value)
{
    results_given(r, name, (shsd_estimate){.value = value, .reliable = true});
}

void add_state(shsd_results *r, double phi, double chi)
{
    add_exact(r, "phi", phi);
    add_exact(r, "number_density", 6 / M_PI * phi);
    if (!isnan(chi))
        add_exact(r, "chi", chi);
}

shsd_status hand_over(shsd_status status, shsd_results *r, shsd_results **results,
                      shsd_error *error)
{
    if (status == SHSD_OK && results) {
        *results = r->failed ? NULL : malloc(sizeof *r);
        if (*results) {
            **results = *r;
            return SHSD_OK;
        }
        status = OUT_OF_MEMORY(error);
    }
    results_close(r);
    return status;
}
