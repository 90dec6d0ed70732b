#include "config/species.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "config/chains.h"
#include "config/pair_laws.h"
#include "config/species_list.h"
#include "config/start.h"

enum { FOR_SPECIES = 3 }; /* it stands for the step in the name of a stream of the start */

static shsd_status name_species(const shsd_options *options, species_set *s, shsd_error *error)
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

shsd_status mixture_plan(const shsd_options *options, world *w, shsd_error *error)
{
    species_set *s = &w->species;
    TRY(name_species(options, s, error));
    TRY(weigh_species(options, s, error));
    if (s->count == 1 && s->mass[0] == 1 && !names_pairs(options))
        species_close(s);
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

/* Those from `first` on are in no chain. */
static shsd_status share_out(const shsd_options *options, world *w, size_t first, shsd_error *error)
{
    species_set *s = &w->species;
    double shares[MOST_SPECIES], sum = 0;
    size_t parts[MOST_SPECIES], rest = w->count - first;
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
    species_count_members(s, w->count);
    return check_none_lost(s, shares, first, error);
}

shsd_status mixture_compose(const shsd_options *options, world *w, shsd_error *error)
{
    if (!options->chains && (options->bond_stiffness > 0 || options->bond_length > 0))
        return FAIL(error, SHSD_BAD_INPUT, "--bond-%s needs --chains, or a start that has bonds",
                    options->bond_stiffness > 0 ? "stiffness" : "length");
    if (w->species.count && !(w->species.of = calloc(w->count, 1)))
        return OUT_OF_MEMORY(error);
    TRY(chains_plan(options, w, error));
    TRY(share_out(options, w, w->bonds.at.count, error));
    return check_start_suits(options, w, error);
}
