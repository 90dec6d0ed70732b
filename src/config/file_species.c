#include "config/file_species.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "config/engine.h"
#include "config/pair_laws.h"
#include "config/species_list.h"

typedef struct {
    double least, most;
} mass_range;

static mass_range masses_of(const atom_types *types)
{
    mass_range m = {INFINITY, 0};
    for (size_t k = 0; k < types->count; k++)
        m = (mass_range){fmin(m.least, types->each[k].mass), fmax(m.most, types->each[k].mass)};
    return m;
}

/* Masses that differ are kept as they are, if they can be. */
static double unit_of_mass(mass_range m)
{
    bool within_limits = m.least >= LIGHTEST_SPECIES && m.most <= HEAVIEST_SPECIES;
    return m.least < m.most && within_limits ? 1 : m.least;
}

static bool names_species(const shsd_options *options)
{
    return *options->species || *options->masses || *options->chain_sequence ||
           names_pairs(options);
}

/* Why they cannot be species; or NULL. */
static const char *hindrance(const shsd_options *options, const atom_types *types, const world *w)
{
    mass_range m = masses_of(types);
    if (types->overflowed)
        return "a mixture has at most 16 species, each with one mass";
    if (m.least > 0 && m.most / unit_of_mass(m) > HEAVIEST_SPECIES)
        return "their masses differ too much";
    if (!names_species(options) && !(engine_of(options)->takes & WITH_SPECIES))
        return "this engine takes no mixture";
    if (!names_species(options) && m.least == m.most && !options->chains && !w->bonds.count &&
        strstr(options->measure, "transport"))
        return "they are alike, and only a pure fluid has every transport coefficient; naming them "
               "in --species keeps them";
    return NULL;
}

_Static_assert(MOST_SPECIES == 16, "a message states it");

typedef enum { BY_LABEL, BY_KEY, BY_LETTER } naming;

static bool try_names(const atom_types *types, naming way, species_set *s)
{
    *s = (species_set){0};
    for (size_t k = 0; k < types->count; k++) {
        const char letter[] = {(char)('A' + k), 0};
        const atom_type *t = &types->each[k];
        if (species_add(s,
                        way == BY_LABEL ? t->label
                        : way == BY_KEY ? t->key
                                        : letter,
                        NULL) != SHSD_OK)
            return false;
    }
    return true;
}

/* In the first way that gives every type a sound name of its own. */
static naming name_types(const atom_types *types, species_set *s)
{
    naming way = BY_LABEL;
    while (!try_names(types, way, s))
        way++;
    return way;
}

static shsd_error names_in_words(const species_set *s)
{
    shsd_error words = {""};
    for (size_t a = 0; a < s->count; a++)
        snprintf(words.message + strlen(words.message), SPECIES_NAME + 1, "%s%s", a ? "," : "",
                 s->name[a]);
    return words;
}

/* By name if the options list them all, and in order if they list as many others. */
static shsd_status match_names(const species_set *own, const species_set *listed,
                               uint8_t place[MOST_SPECIES], shsd_error *error)
{
    size_t known = 0;
    for (size_t k = 0; k < own->count; k++)
        known += species_named(listed, own->name[k]) < listed->count;
    if (known < own->count && (known > 0 || listed->count != own->count))
        return FAIL(error, SHSD_BAD_INPUT,
                    "the file's species are %.280s: --species must list those, or %zu new names "
                    "for them in that order, or one name for all",
                    names_in_words(own).message, own->count);
    for (size_t k = 0; k < own->count; k++)
        place[k] = (uint8_t)(known ? species_named(listed, own->name[k]) : k);
    return SHSD_OK;
}

static shsd_status adopt(const atom_types *types, const species_set *own, uint8_t *indices,
                         world *w, shsd_error *error)
{
    species_set *s = &w->species;
    uint8_t place[MOST_SPECIES] = {0};
    mass_range m = masses_of(types);
    TRY(match_names(own, s, place, error));
    for (size_t k = 0; m.least > 0 && k < types->count; k++)
        s->mass[place[k]] = types->each[k].mass / unit_of_mass(m);
    for (size_t id = 0; id < w->count; id++)
        indices[id] = place[indices[id]];
    s->of = indices;
    species_count_members(s, w->count);
    return SHSD_OK;
}

static shsd_status choose_species(const shsd_options *options, const atom_types *types,
                                  uint8_t *indices, world *w, shsd_error *error)
{
    species_set own, *s = &w->species;
    bool listed = *options->species;
    if (types->count <= 1 && (s->count > 0 || !names_species(options)))
        return SHSD_OK;
    if (listed && s->count == 1)
        return SHSD_OK;
    const char *why_not = hindrance(options, types, w);
    if (why_not && names_species(options))
        return FAIL(error, SHSD_BAD_INPUT,
                    "the file's kinds of atom cannot be species, since %s: --species A takes them "
                    "as one",
                    why_not);
    if (why_not)
        return SHSD_OK;
    name_types(types, &own);
    if (!listed)
        *s = own;
    return adopt(types, &own, indices, w, error);
}

shsd_status species_from_file(const shsd_options *options, const atom_types *types,
                              uint8_t *indices, world *w, shsd_error *error)
{
    shsd_status status = choose_species(options, types, indices, w, error);
    if (w->species.of != indices)
        free(indices);
    return status;
}

static void note_merged(const shsd_options *options, const atom_types *types, const world *w,
                        const char *source, note_list *notes)
{
    const char *why = hindrance(options, types, w);
    const atom_type *first = types->each, *last = &types->each[types->count - 1];
    shsd_error loss = {""};
    if (strcmp(first->key, last->key) != 0)
        explain_further(&loss, "%s has more than one species, such as %s and %s", source,
                        first->key, last->key);
    if (masses_of(types).least < masses_of(types).most)
        explain_further(&loss, "%s has masses from %g to %g", source, masses_of(types).least,
                        masses_of(types).most);
    explain(notes_new(notes), "%.300s; but all become one fluid%s%s", loss.message,
            why ? ", since " : "", why ? why : "");
}

void note_file_species(const shsd_options *options, const atom_types *types, const world *w,
                       const char *source, note_list *notes)
{
    species_set own;
    mass_range m = masses_of(types);
    if (types->count > 1 && w->species.count <= 1) {
        note_merged(options, types, w, source, notes);
        return;
    }
    if (types->count > 1 && !*options->species && name_types(types, &own) == BY_LETTER)
        explain(notes_new(notes),
                "the kinds of atom in %s have no names of their own in letters and digits, so they "
                "are called %.40s, in the order of their names and masses",
                source, names_in_words(&own).message);
    if (m.least > 0 && unit_of_mass(m) != 1 && !*options->masses)
        explain(notes_new(notes), "%s's mass, %g, is taken as the unit of mass", source,
                unit_of_mass(m));
}
