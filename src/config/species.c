#include "config/species.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "config/chains.h"
#include "config/pair_laws.h"
#include "config/species_list.h"
#include "config/start.h"

static const double SHARE_MISFIT = 0.005; /* of one that a person has rounded */

enum { FOR_SPECIES = 3 }; /* it stands for the step in the name of a stream of the start */

shsd_status mixture_name(const shsd_options *options, species_set *s, shsd_error *error)
{
    species_list list;
    TRY(species_list_read(OF_SHARES, options->species, &list, error));
    for (size_t k = 0; k < list.count; k++)
        TRY(species_add(s, list.each[k].name[0], error));
    return chains_name_species(options, s, error);
}

static shsd_status weigh_species(const shsd_options *options, species_set *s, shsd_error *error)
{
    species_list list;
    TRY(species_list_read(OF_MASSES, options->masses, &list, error));
    for (size_t k = 0; k < list.count; k++) {
        unsigned a = 0;
        TRY(species_find(s, list.option, list.each[k].name[0], &a, error));
        s->mass[a] = list.each[k].value;
    }
    return SHSD_OK;
}

shsd_status mixture_weigh(const shsd_options *options, species_set *s, shsd_error *error)
{
    TRY(weigh_species(options, s, error));
    if (s->count == 1 && s->mass[0] == 1 && !names_pairs(options))
        species_close(s);
    return SHSD_OK;
}

shsd_status mixture_read(const shsd_options *options, world *w, shsd_error *error)
{
    TRY(mixture_name(options, &w->species, error));
    if (start_is_file(options->start))
        TRY(plan_from_start_file(options, w, error));
    return mixture_weigh(options, &w->species, error);
}

shsd_status mixture_plan(const shsd_options *options, world *w, shsd_error *error)
{
    TRY(mixture_read(options, w, error));
    return laws_plan(options, NULL, w, error);
}

shsd_status mixture_restore(const shsd_options *options, const world *stored, world *w,
                            shsd_error *error)
{
    TRY(species_copy(&stored->species, stored->count, &w->species, error));
    TRY(bonds_copy(&stored->bonds, &w->bonds, error));
    return laws_plan(options, stored, w, error);
}

shsd_status mixture_shares(const shsd_options *options, double shares[MOST_SPECIES],
                           shsd_error *error)
{
    species_list list;
    TRY(species_list_read(OF_SHARES, options->species, &list, error));
    for (size_t a = 0; a < MOST_SPECIES; a++)
        shares[a] = a < list.count ? list.each[a].value : a == 0;
    return SHSD_OK;
}

void apportion(const double *shares, size_t count, size_t total, size_t *parts)
{
    size_t given = 0;
    for (size_t k = 0; k < count; k++)
        given += parts[k] = (size_t)(shares[k] * (double)total);
    for (; given < total; given++) {
        size_t neediest = 0;
        for (size_t k = 1; k < count; k++)
            if (shares[k] * (double)total - (double)parts[k] >
                shares[neediest] * (double)total - (double)parts[neediest])
                neediest = k;
        parts[neediest]++;
    }
}

static void shuffle(uint8_t *of, size_t count, uint64_t seed)
{
    random_stream stream = random_open(seed, RANDOM_POSITION, FOR_SPECIES, 0);
    for (uint32_t i = 1; i < count; i++) {
        uint32_t j = random_below(&stream, i + 1);
        uint8_t moved = of[i];
        of[i] = of[j];
        of[j] = moved;
    }
}

static shsd_status check_none_lost(const species_set *s, const double *shares, size_t monomers,
                                   shsd_error *error)
{
    for (size_t a = 0; a < s->count; a++)
        if (shares[a] > 0 && s->members[a] == 0)
            return FAIL(error, SHSD_BAD_INPUT,
                        "--species gives %s a share of %.3g, which makes no particle: give "
                        "--particles %.0f or more, or a share of 0",
                        s->name[a], shares[a], (double)monomers + ceil(1 / shares[a]));
    return SHSD_OK;
}

/* Moves the last `rest` entries of the table to the ids that have no bond. Those of a file's
 * molecules, which may lie anywhere, are of the first species. */
static void scatter_among_molecules(world *w, size_t rest)
{
    uint8_t *of = w->species.of;
    for (size_t id = 0, next = w->count - rest; id < w->count; id++)
        of[id] = list_length(&w->bonds.at, id) ? 0 : of[next++];
}

static size_t count_monomers(const bond_set *bonds)
{
    return bonds->count ? bonds->molecules.first[bonds->molecules.count] : 0;
}

static shsd_status share_out(const shsd_options *options, world *w, shsd_error *error)
{
    species_set *s = &w->species;
    double shares[MOST_SPECIES], sum = 0;
    size_t parts[MOST_SPECIES], first = count_monomers(&w->bonds), rest = w->count - first;
    TRY(mixture_shares(options, shares, error));
    for (size_t a = 0; a < MOST_SPECIES; a++)
        sum += shares[a];
    if (sum == 0 && rest > 0)
        return FAIL(error, SHSD_BAD_INPUT,
                    "every share of --species is 0, but %zu particles are in no chain: give their "
                    "species a share, as in P:0,S:1",
                    rest);
    if (s->count == 0)
        return SHSD_OK;
    apportion(shares, s->count, rest, parts);
    for (size_t a = 0, id = first; a < s->count; id += parts[a++])
        memset(s->of + id, (int)a, parts[a]);
    if (!start_is_random(options->start))
        shuffle(s->of + first, rest, w->seed);
    if (!options->chains)
        scatter_among_molecules(w, rest);
    species_count_members(s, w->count);
    return check_none_lost(s, shares, first, error);
}

/* The file has decided, so any shares that are given must be its own. */
static shsd_status check_shares_of_file(const shsd_options *options, const world *w,
                                        shsd_error *error)
{
    species_list list;
    double free_members[MOST_SPECIES] = {0}, rest = (double)(w->count - count_monomers(&w->bonds));
    TRY(species_list_read(OF_SHARES, options->species, &list, error));
    for (size_t id = 0; id < w->count; id++)
        free_members[w->species.of[id]] += list_length(&w->bonds.at, id) == 0;
    for (size_t a = 0; !list.bare && a < list.count; a++)
        if (fabs(list.each[a].value * rest - free_members[a]) > fmax(1, SHARE_MISFIT * rest))
            return FAIL(
                error, SHSD_BAD_INPUT,
                "in the file, %.0f of the %.0f particles that are in no chain are %s: leave "
                "the shares out of --species",
                free_members[a], rest, w->species.name[a]);
    return SHSD_OK;
}

shsd_status mixture_compose(const shsd_options *options, world *w, shsd_error *error)
{
    bool of_file = w->species.of != NULL;
    if (!options->chains && !w->bonds.count &&
        (options->bond_stiffness > 0 || options->bond_length > 0))
        return FAIL(error, SHSD_BAD_INPUT, "--bond-%s needs --chains, or a start that has bonds",
                    options->bond_stiffness > 0 ? "stiffness" : "length");
    if (w->species.count && !of_file && !(w->species.of = calloc(w->count, 1)))
        return OUT_OF_MEMORY(error);
    TRY(chains_plan(options, of_file, w, error));
    TRY(of_file ? check_shares_of_file(options, w, error) : share_out(options, w, error));
    return check_start_suits(options, w, error);
}
