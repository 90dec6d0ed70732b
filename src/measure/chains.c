/* The sizes of the molecules, and by way of chain_motion.c their diffusion and relaxation. Every
 * rank works on a copy of all the bonded particles. See docs/polymers.md. */
#include <stdlib.h>
#include <string.h>

#include "measure/chain_motion.h"
#include "measure/chain_shape.h"
#include "measure/molecules.h"
#include "measure/observers.h"
#include "measure/tracers.h"
#include "model/shear.h"

/* The first column is the time between samples. After the amplitudes come those of the motion. */
enum {
    COLUMN_BOND_SQUARED = COLUMN_SAMPLE_TIME + 1,
    COLUMN_ENDS_SQUARED,
    COLUMN_INVERSE_RADIUS,
    COLUMN_GYRATION,
    COLUMN_AMPLITUDES = COLUMN_GYRATION + GYRATION_ELEMENTS
};

enum { MOST_MODES = 32 };

/* Only a molecule that is not endless has a size. */
typedef struct {
    size_t sized, linear, longest;    /* molecules; the last are the linear ones of `length` */
    size_t smallest, largest, length; /* members */
    double mass;                      /* of the heaviest that has a size */
} census;

typedef struct {
    census census;
    size_t molecules, modes;
    molecule_kind *kinds;
    double *cosines; /* of the first Rouse mode */
    vec *offsets;    /* room for one molecule */
    uint64_t turn;

    fluid_scales fluid;
    double volume;
    bool at_rest;
    chain_motion motion; /* of no chains, if frames have no times */
} chains;

static void destroy(void *self)
{
    chains *c = self;
    free(c->kinds);
    free(c->cosines);
    free(c->offsets);
    chain_motion_close(&c->motion);
}

static double molecule_mass(const world *w, size_t k)
{
    const index_lists *molecules = &w->bonds.molecules;
    double mass = 0;
    for (uint32_t i = molecules->first[k]; i < molecules->first[k + 1]; i++)
        mass += mass_of(w, &(particle){.id = molecules->items[i]});
    return mass;
}

static census take_census(const world *w, molecule_kind *kinds)
{
    const index_lists *molecules = &w->bonds.molecules;
    census n = {.smallest = SIZE_MAX};
    for (size_t k = 0; k < molecules->count; k++) {
        size_t members = list_length(molecules, k);
        kinds[k] = kind_of_molecule(&w->bonds, k);
        if (kinds[k] == MOLECULE_ENDLESS)
            continue;
        n.sized++;
        n.mass = fmax(n.mass, molecule_mass(w, k));
        n.smallest = members < n.smallest ? members : n.smallest;
        n.largest = members > n.largest ? members : n.largest;
        if (kinds[k] != MOLECULE_LINEAR)
            continue;
        n.linear++;
        if (members > n.length)
            n.length = members, n.longest = 0;
        n.longest += members == n.length;
    }
    return n;
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    chains *c = observer_allocate(o, sizeof *c);
    if (!c || !(c->kinds = calloc(w->bonds.molecules.count, sizeof *c->kinds)))
        return OUT_OF_MEMORY(error);
    c->molecules = w->bonds.molecules.count;
    census n = c->census = take_census(w, c->kinds);
    c->modes = n.length > MOST_MODES ? MOST_MODES : n.length - (n.length > 0);
    c->cosines = calloc(n.length + 1, sizeof *c->cosines);
    c->offsets = calloc(n.largest + 1, sizeof *c->offsets);
    if (!c->cosines || !c->offsets)
        return OUT_OF_MEMORY(error);
    for (size_t i = 0; i < n.length; i++)
        c->cosines[i] = cos(M_PI * ((double)i + 0.5) / (double)n.length);

    c->fluid = scales_of(w);
    c->volume = box_volume(&w->box);
    c->at_rest = !world_is_driven(w) && vec_is_zero(w->beads.force);
    o->width = COLUMN_AMPLITUDES + c->modes;
    observer_pace(o, w, 0.25);
    observer_keep(o, "turn", &c->turn, sizeof c->turn);
    if (o->plan.source.timeless || n.sized == 0)
        return SHSD_OK;
    return chain_motion_open(
        &c->motion, o, n.sized < MOST_FOLLOWED_CHAINS ? n.sized : MOST_FOLLOWED_CHAINS, error);
}

static void after_gap(observer *o)
{
    ((chains *)o->self)->motion.samples = 0;
}

static vec centre_of_mass(const world *w, const particle *members, const vec *offsets, size_t count)
{
    vec moment = vec_of(0, 0, 0);
    double mass = 0;
    for (size_t i = 0; i < count; i++) {
        moment = vec_add(moment, vec_scale(mass_of(w, &members[i]), offsets[i]));
        mass += mass_of(w, &members[i]);
    }
    return vec_add(box_unwrapped(&w->box, members), vec_scale(1 / mass, moment));
}

static void add_size(const chains *c, size_t molecule, size_t members, double *row)
{
    const census *n = &c->census;
    double tensor[GYRATION_ELEMENTS];
    gyration_tensor(c->offsets, members, tensor);
    for (int k = 0; k < GYRATION_ELEMENTS; k++)
        row[COLUMN_GYRATION + k] += tensor[k] / (double)n->sized;
    row[COLUMN_INVERSE_RADIUS] +=
        inverse_hydrodynamic_radius(c->offsets, members, c->turn + molecule) / (double)n->sized;
    if (c->kinds[molecule] == MOLECULE_LINEAR)
        row[COLUMN_ENDS_SQUARED] += vec_square(c->offsets[members - 1]) / (double)n->linear;
}

static void add_modes(const chains *c, chain_state *state, double *row)
{
    vec modes[MOST_MODES];
    rouse_modes(c->offsets, c->census.length, c->cosines, modes, c->modes);
    for (size_t p = 0; p < c->modes; p++) {
        row[COLUMN_AMPLITUDES + p] += vec_square(modes[p]) / (double)c->census.longest;
        if (p < RELAXING_MODES)
            state->modes[p] = modes[p];
    }
}

/* Those that are followed are spread evenly over the list. */
static void add_molecules(observer *o, const world *w, const monomers *m)
{
    chains *c = o->self;
    const index_lists *molecules = &w->bonds.molecules;
    for (size_t k = 0, seen = 0, taken = 0; k < molecules->count; k++) {
        if (c->kinds[k] == MOLECULE_ENDLESS)
            continue;
        size_t members = list_length(molecules, k);
        chain_state state = {0};
        unfold_molecule(m, w, k, c->offsets);
        add_size(c, k, members, o->row);
        if (c->kinds[k] == MOLECULE_LINEAR && members == c->census.length)
            add_modes(c, &state, o->row);
        if (taken == c->motion.chains || seen++ * c->motion.chains < taken * c->census.sized)
            continue;
        vec centre = centre_of_mass(w, m->each + molecules->first[k], c->offsets, members);
        state.centre = c->at_rest ? vec_sub(centre, observer_drift(o, w)) : vec_of(0, 0, 0);
        c->motion.now[taken++] = state;
    }
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    chains *c = o->self;
    monomers m;
    shsd_status status = monomers_fetch(&m, w, error);
    if (status == SHSD_OK) {
        o->row[COLUMN_SAMPLE_TIME] = (double)o->interval * o->plan.source.dt;
        for (size_t k = 0; k < w->bonds.count; k++)
            o->row[COLUMN_BOND_SQUARED] += vec_square(monomers_bond(&m, w, &w->bonds.each[k]));
        o->row[COLUMN_BOND_SQUARED] /= (double)w->bonds.count;
        add_molecules(o, w, &m);
        c->turn++;
        if (c->motion.chains)
            chain_motion_add(&c->motion, o->row);
    }
    monomers_close(&m);
    return status;
}

static double gyration_radius_squared(const double *means, const void *context)
{
    (void)context;
    return means[COLUMN_GYRATION] + means[COLUMN_GYRATION + 1] + means[COLUMN_GYRATION + 2];
}

static double hydrodynamic_radius(const double *means, const void *context)
{
    (void)context;
    return 1 / means[COLUMN_INVERSE_RADIUS];
}

/* Returns Rg^2. */
static double report_sizes(const observer *o, shsd_results *results)
{
    const chains *c = o->self;
    double square = results_number(results, function_of(o, gyration_radius_squared, NULL),
                                   "gyration_radius_squared")
                        ->value;
    if (c->census.linear)
        results_number(results, mean_of(o, COLUMN_ENDS_SQUARED), "end_to_end_squared");
    results_number(results, function_of(o, hydrodynamic_radius, NULL), "hydrodynamic_radius");
    for (size_t k = 0; k < GYRATION_ELEMENTS; k++)
        results_number(results, mean_of(o, COLUMN_GYRATION + k), "gyration_%c%c",
                       "xyz"[GYRATION_AXES[k][0]], "xyz"[GYRATION_AXES[k][1]]);
    if (c->modes)
        results_curve(results, "p", "X2", "rouse_amplitude");
    for (size_t p = 0; p < c->modes; p++)
        results_point(results, (double)p + 1, mean_of(o, COLUMN_AMPLITUDES + p));
    return square;
}

/* Where molecules overlap, a centre moves faster than by diffusion until it has left its
 * neighbours. The window that is chosen is at twice the lag at which the cage is left. */
static void report_chain_diffusion(const observer *o, double size_squared, shsd_results *results)
{
    const chains *c = o->self;
    bool overlap = c->census.sized > 1 &&
                   (double)c->census.sized * sphere_volume(sqrt(size_squared)) > c->volume;
    diffuser centres = {.stem = "chain_diffusion",
                        .columns = chain_displacements(&c->motion),
                        .mass = c->census.mass,
                        .cage = overlap ? sqrt(size_squared / 2) : c->fluid.cage};
    report_diffuser(o->series, &c->fluid, &centres, results);
}

static void note_variety(const chains *c, note_list *notes)
{
    const census *n = &c->census;
    if (n->sized < c->molecules)
        explain(notes_new(notes),
                "%zu of the %zu molecules are bonded to their own periodic images, and so have no "
                "size: they count in bond_length_squared alone",
                c->molecules - n->sized, c->molecules);
    if (n->sized == 0 || n->longest == n->sized || (n->linear == 0 && n->smallest == n->largest))
        return;
    shsd_error *note = notes_new(notes);
    explain(note,
            "the molecules differ, and each counts once in a mean: they have %zu to %zu members",
            n->smallest, n->largest);
    if (note && n->linear)
        explain_further(note,
                        "end_to_end_squared is of the %zu linear ones, and the Rouse modes of the "
                        "%zu of those that have %zu",
                        n->linear, n->longest, n->length);
}

static void report(const observer *o, shsd_results *results)
{
    const chains *c = o->self;
    note_variety(c, &results->notes);
    results_number(results, mean_of(o, COLUMN_BOND_SQUARED), "bond_length_squared");
    if (c->census.sized == 0)
        return;
    double size_squared = report_sizes(o, results);
    if (c->motion.chains && c->at_rest)
        report_chain_diffusion(o, size_squared, results);
    if (c->motion.chains && c->modes)
        report_relaxation(&c->motion, o, c->modes, results);
}

const observer_type chains_observer = {.name = "chains",
                                       .needs = NEEDS_BONDS,
                                       .create = create,
                                       .after_gap = after_gap,
                                       .sample = sample,
                                       .report = report,
                                       .destroy = destroy};
