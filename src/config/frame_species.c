#include "config/frame_species.h"

#include <stdlib.h>

#include "base/status.h"
#include "config/analysis.h"
#include "config/file_bonds.h"
#include "config/file_molecules.h"
#include "config/file_species.h"
#include "config/pair_laws.h"
#include "config/species.h"
#include "config/start.h"
#include "io/number.h"

static uint8_t type_of(const shsd_frame *f, size_t i, atom_types *types)
{
    double mass = frame_has(f, ARRAY_MASSES) ? f->values[ARRAY_MASSES][i] : 0;
    if (!frame_has(f, ARRAY_SPECIES))
        return atom_types_find(types, "", "", mass);
    double number = f->values[ARRAY_SPECIES][i];
    if (f->types.count == 0)
        return atom_types_find(types, format_number(number).text, "", mass);
    const atom_type *named = &f->types.each[(size_t)number - 1];
    return atom_types_find(types, named->key, named->label, mass);
}

static shsd_status take_from_frame(const shsd_options *options, const shsd_frame *f, world *w,
                                   note_list *notes, shsd_error *error)
{
    atom_types types = {0};
    TRY(mixture_name(options, &w->species, error));
    uint8_t *indices = calloc(w->count, 1);
    if (!indices)
        return OUT_OF_MEMORY(error);
    for (size_t i = 0; i < w->count; i++)
        indices[i] = type_of(f, i, &types);
    atom_types_sort(&types, indices, w->count);
    TRY(species_from_file(options, &types, indices, w, error));
    TRY(mixture_weigh(options, &w->species, error));
    if (types.count > 1)
        note_file_species(options, &types, w, "the first frame", notes);
    return SHSD_OK;
}

static shsd_status take_from_start(const shsd_options *options, world *w, shsd_error *error)
{
    shsd_options sizeless = *options;
    sizeless.phi = sizeless.density = 0;
    sizeless.particles = 0;
    world start = {0};
    shsd_status status = mixture_read(&sizeless, &start, error);
    w->species = start.species;
    w->bonds = start.bonds;
    if (status == SHSD_OK && start.count != w->count)
        return FAIL(error, SHSD_BAD_INPUT, "there are %zu particles, but --start %.200s has %zu",
                    w->count, options->start, start.count);
    return status;
}

/* The potential was opened with the analysis, since a function's context may be gone by now. */
static shsd_status plan_laws(frame_species *s, const shsd_options *options, world *w,
                             shsd_error *error)
{
    if (w->species.count == 0 && !names_pairs(options))
        return SHSD_OK;
    shsd_options of_table = options_of_table(options);
    s->table = w->law.potential;
    w->law.potential.borrowed = true;
    if (s->table.table)
        of_table.tabulated = &s->table;
    else if (isnan(options->chi) && !names_pairs(options))
        of_table.chi = 0;
    of_table.engine = ENGINE_EXACT; /* which takes any strength */
    return laws_plan(&of_table, NULL, w, error);
}

/* If the numbers alone tell the species apart. */
static void learn_numbers(frame_species *s, const shsd_frame *f, const world *w)
{
    for (size_t a = 0; a < w->species.count; a++)
        s->number[a] = NAN;
    for (size_t i = 0; i < w->count; i++)
        s->number[w->species.of[i]] = f->values[ARRAY_SPECIES][i];
    for (size_t a = 0; a < w->species.count; a++)
        for (size_t b = 0; b < a; b++)
            if (s->number[a] == s->number[b])
                return;
    s->count = w->species.count;
}

shsd_status frame_species_open(frame_species *s, const shsd_options *options,
                               const shsd_frame *first, world *w, note_list *notes,
                               shsd_error *error)
{
    bool from_start = start_is_file(options->start);
    TRY(from_start ? take_from_start(options, w, error)
                   : take_from_frame(options, first, w, notes, error));
    if (w->species.of && frame_has(first, ARRAY_SPECIES))
        learn_numbers(s, first, w);
    TRY(plan_laws(s, options, w, error));
    TRY(mixture_compose(options, w, error));
    note_bond_laws(options, &w->bonds, notes);
    const double *mol = first->molecule_rows == w->count ? first->molecules : NULL;
    return check_file_molecules(options, mol, w, "the first frame", notes, error);
}

void frame_species_close(frame_species *s)
{
    potential_close(&s->table);
}

shsd_status frame_species_follow(const frame_species *s, const shsd_frame *f, world *w,
                                 shsd_error *error)
{
    if (s->count == 0 || !frame_has(f, ARRAY_SPECIES))
        return SHSD_OK;
    size_t members[MOST_SPECIES + 1] = {0};
    for (size_t i = 0; i < w->count; i++) {
        uint8_t a = 0;
        while (a < s->count && s->number[a] != f->values[ARRAY_SPECIES][i])
            a++;
        members[a]++;
        w->species.of[i] = a < s->count ? a : 0;
    }
    for (size_t a = 0; a < s->count; a++)
        if (members[a] != w->species.members[a])
            return FAIL(error, SHSD_BAD_INPUT,
                        "there are %zu particles of the species %s, and there were %zu: the "
                        "composition must stay the same, or --species A takes all as one",
                        members[a], w->species.name[a], w->species.members[a]);
    return SHSD_OK;
}
