/* What theory predicts for a mixture or for chains, by name. */
#include <stdio.h>

#include "base/status.h"
#include "config/chains.h"
#include "config/pair_laws.h"
#include "config/world.h"
#include "predict/fluid.h"
#include "theory/pair.h"

/* Of mixture_nearness_to_demixing(). For equal shares of like species the concentration then
 * fluctuates four times as much as in an ideal mixture. docs/theory.md has Monte Carlo's values. */
static const double NEAR_DEMIXING = 0.75;

bool names_mixture(const shsd_options *o)
{
    return *o->species || *o->masses || names_pairs(o) || o->chains || o->chain_length ||
           *o->chain_sequence || o->bond_stiffness > 0 || o->bond_length > 0;
}

shsd_status mixture_solve(const shsd_options *options, const world *w, hnc_mixture **hnc,
                          shsd_error *error)
{
    shsd_pair pairs[MOST_SPECIES * MOST_SPECIES];
    double shares[MOST_SPECIES], masses[MOST_SPECIES];
    mixture_state state = {species_kinds(&w->species), pairs, shares, masses, 0};
    for (unsigned a = 0; a < state.species; a++)
        masses[a] = species_mass(w, a);
    TRY(resolve_density(options, &state.density, error));
    TRY(mixture_shares(options, shares, error));
    TRY(theory_pairs_of(w, pairs, error));
    return hnc_mixture_solve(&state, hnc, error);
}

static void note_if_demixing(const hnc_mixture *hnc, const species_set *s, note_list *notes)
{
    unsigned nearest = 0;
    for (unsigned a = 1; a < s->count; a++)
        if (mixture_nearness_to_demixing(hnc, a) >
            mixture_nearness_to_demixing(hnc, nearest) + 1e-6) /* two species tie */
            nearest = a;
    if (mixture_nearness_to_demixing(hnc, nearest) > NEAR_DEMIXING)
        explain(
            notes_new(notes),
            "this mixture may be near demixing, or past it: by the partial S(0), %s clusters "
            "strongly. HNC is poor then, and describes one uniform phase. Use shsd mc or shsd run",
            s->name[nearest]);
}

static void add_partial(shsd_results *r, const char *key, const char *a, const char *b,
                        double value)
{
    char name[RESULT_NAME];
    snprintf(name, sizeof name, "%s_%s%s%s", key, a, *b ? "_" : "", b);
    add_exact(r, name, value);
}

static void add_mixture(shsd_results *r, const hnc_mixture *hnc, const species_set *s)
{
    note_if_routes_differ(mixture_inconsistency(hnc), &r->notes);
    note_if_demixing(hnc, s, &r->notes);
    add_exact(r, "compressibility_factor", mixture_compressibility_factor(hnc));
    add_exact(r, "excess_energy", mixture_excess_energy(hnc));
    add_exact(r, "s0", mixture_s0(hnc));
    for (unsigned a = 0; a < s->count; a++)
        for (unsigned b = a; b < s->count; b++)
            add_partial(r, "s0", s->name[a], s->name[b], mixture_partial_s0(hnc, a, b));
    for (unsigned a = 0; a < s->count; a++)
        add_partial(r, "excess_chemical_potential", s->name[a], "",
                    mixture_excess_chemical_potential(hnc, a));
    add_exact(r, "sound_speed", mixture_sound_speed(hnc));
    add_exact(r, "collision_rate", mixture_collision_rate(hnc));
    for (unsigned a = 0; a < s->count; a++)
        add_partial(r, "diffusion", s->name[a], "", mixture_tracer_diffusion(hnc, a));
}

static shsd_status add_ideal_chain(shsd_results *r, const shsd_options *o, const world *w,
                                   shsd_error *error)
{
    if (*o->chain_sequence)
        return FAIL(error, SHSD_BAD_INPUT, "there is no theory of copolymers here: use shsd mc");
    for (unsigned b = 0; b < species_kinds(&w->species); b++)
        if (species_law(w, 0, b)->potential.largest_force > 0)
            return FAIL(error, SHSD_BAD_INPUT,
                        "the only theory of chains here is the ideal chain, whose monomers have "
                        "chi = 0 with every species: use shsd mc for any other");
    bond_type type = bond_type_of(o);
    chain_sizes ideal = ideal_chain(o->chain_length, type.stiffness, type.length);
    add_exact(r, "gyration_radius_squared", ideal.gyration_radius_squared);
    add_exact(r, "end_to_end_squared", ideal.end_to_end_squared);
    add_exact(r, "bond_length_squared", ideal.bond_length_squared);
    if (type.length == 0)
        add_exact(r, "hydrodynamic_radius", ideal.hydrodynamic_radius);
    return SHSD_OK;
}

shsd_status predict_mixture(shsd_results *r, const shsd_options *o, const world *w,
                            shsd_error *error)
{
    if (o->bead_radius > 0 || o->query.wavenumber > 0)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--%s needs a pure fluid: there is no theory here of the viscosity or the "
                    "conductivity of a mixture or of chains",
                    o->bead_radius > 0 ? "bead-radius" : "wavenumber");
    double density = 0;
    TRY(resolve_density(o, &density, error));
    note_decimal_comma(o, &r->notes);
    note_potentials(o, w, &r->notes);
    add_state(r, phi_of(o, density), o->chi);
    if (o->chains)
        return add_ideal_chain(r, o, w, error);
    hnc_mixture *hnc = NULL;
    TRY(mixture_solve(o, w, &hnc, error));
    add_mixture(r, hnc, &w->species);
    hnc_mixture_free(hnc);
    return SHSD_OK;
}
