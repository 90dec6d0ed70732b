#include "config/chains.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "config/species.h"
#include "config/species_list.h"
#include "config/start.h"
#include "model/molecules.h"
#include "model/time_scales.h"

static const double USUAL_STIFFNESS = 4;
static const double SUSPECT_ENERGY = 50; /* of a bond, in kT */
static const char DIGITS[] = "0123456789", BETWEEN_BLOCKS[] = " \t,;-";

enum { DEEPEST_GROUP = 8 };

/* ---- Sequences: blocks such as A, A10, C1*10 and (AB)5 ---- */

typedef struct {
    const char *at;
    species_set *species;
    bool names_species; /* a name is then a capital and any small letters, as in a formula */
    uint8_t *monomers;  /* their species; NULL to count them only */
    size_t length;
} sequence;

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static shsd_status refuse_at(const sequence *q, const char *expected, shsd_error *error)
{
    return FAIL(error, SHSD_BAD_INPUT,
                "--chain-sequence needs %s at %s%.20s%s: write blocks as in A10B10 or (AB)10",
                expected, *q->at ? "'" : "its end", q->at, *q->at ? "'" : "");
}

static shsd_status take_new_name(sequence *q, unsigned *found, shsd_error *error)
{
    if (*q->at < 'A' || *q->at > 'Z')
        return refuse_at(q, "a capital letter, or a name that --species lists,", error);
    char name[2 * SPECIES_NAME];
    int length = 1 + (int)strspn(q->at + 1, "abcdefghijklmnopqrstuvwxyz");
    snprintf(name, sizeof name, "%.*s", length, q->at);
    q->at += length;
    *found = species_named(q->species, name);
    return *found < q->species->count ? SHSD_OK : species_add(q->species, name, error);
}

/* The longest that fits. */
static shsd_status take_known_name(sequence *q, unsigned *found, shsd_error *error)
{
    size_t longest = 0;
    for (unsigned a = 0; a < q->species->count; a++) {
        size_t length = strlen(q->species->name[a]);
        if (length > longest && strncmp(q->at, q->species->name[a], length) == 0)
            longest = length, *found = a;
    }
    if (longest == 0) {
        char name[SPECIES_NAME];
        snprintf(name, sizeof name, "%.*s", 1 + (int)strcspn(q->at + 1, "0123456789*:() \t,;-"),
                 q->at);
        return advise(species_find(q->species, "chain-sequence", name, found, error), error,
                      "--species must list the monomers too, with a share of 0 if none is free");
    }
    q->at += longest;
    if (is_digit(q->at[-1]) && is_digit(*q->at))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--chain-sequence needs a star after a name that ends in a digit, as in %s*10",
                    q->species->name[*found]);
    return SHSD_OK;
}

/* Repeats the monomers from `first` on, if a count follows. */
static shsd_status take_repeats(sequence *q, size_t first, shsd_error *error)
{
    bool marked = *q->at == '*' || *q->at == ':';
    q->at += marked;
    double times = marked || is_digit(*q->at) ? 0 : 1;
    size_t digits = strspn(q->at, DIGITS), unit = q->length - first;
    for (size_t k = 0; k < digits; k++)
        times = 10 * times + (q->at[k] - '0');
    if (times == 0)
        return refuse_at(q, "a count of 1 or more", error);
    if ((double)first + times * (double)unit > MOST_MONOMERS)
        return FAIL(error, SHSD_BAD_INPUT, "--chain-sequence can have at most %g monomers",
                    MOST_MONOMERS);
    q->at += digits;
    q->length = first + (size_t)times * unit;
    for (size_t k = first + unit; q->monomers && k < q->length; k++)
        q->monomers[k] = q->monomers[k - unit];
    return SHSD_OK;
}

static shsd_status take_monomer(sequence *q, shsd_error *error)
{
    unsigned a = 0;
    TRY(q->names_species ? take_new_name(q, &a, error) : take_known_name(q, &a, error));
    if (q->monomers)
        q->monomers[q->length] = (uint8_t)a;
    return take_repeats(q, q->length++, error);
}

static shsd_status read_sequence(sequence *q, shsd_error *error)
{
    size_t opened_at[DEEPEST_GROUP], depth = 0;
    while (*(q->at += strspn(q->at, BETWEEN_BLOCKS))) {
        if (*q->at == '(' && depth < DEEPEST_GROUP) {
            q->at++;
            opened_at[depth++] = q->length;
        } else if (*q->at == ')' && depth > 0 && q->length > opened_at[depth - 1]) {
            q->at++;
            TRY(take_repeats(q, opened_at[--depth], error));
        } else {
            TRY(strchr("()", *q->at) ? refuse_at(q, "a name", error) : take_monomer(q, error));
        }
    }
    if (depth > 0)
        return refuse_at(q, "a closing bracket", error);
    return q->length < 2 ? refuse_at(q, "2 or more monomers", error) : SHSD_OK;
}

/* ---- Chains ---- */

shsd_status chains_name_species(const shsd_options *options, species_set *s, shsd_error *error)
{
    bool sequenced = *options->chain_sequence;
    if (options->chain_length && sequenced)
        return FAIL(error, SHSD_BAD_INPUT, "give --chain-length or --chain-sequence, not both");
    if (options->chains && !options->chain_length && !sequenced)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--chains needs --chain-length or --chain-sequence, such as --chain-length 20");
    if (!options->chains && (options->chain_length || sequenced))
        return FAIL(error, SHSD_BAD_INPUT, "--chain-%s needs --chains, such as --chains 1",
                    sequenced ? "sequence" : "length");
    sequence q = {.at = options->chain_sequence, .species = s, .names_species = s->count == 0};
    return sequenced ? read_sequence(&q, error) : SHSD_OK;
}

bond_type bond_type_of(const shsd_options *options)
{
    return (bond_type){options->bond_stiffness > 0 ? options->bond_stiffness : USUAL_STIFFNESS,
                       options->bond_length};
}

static shsd_status check_room(uint64_t chains, size_t length, const world *w, shsd_error *error)
{
    double monomers = (double)chains * (double)length;
    if (monomers > MOST_MONOMERS)
        return FAIL(error, SHSD_BAD_INPUT, "the chains have %g monomers in all; the limit is %g",
                    monomers, MOST_MONOMERS);
    if (monomers <= (double)w->count)
        return SHSD_OK;
    shsd_error fewer = {""};
    if (w->count >= length)
        explain(&fewer, ", or --chains %zu or fewer", w->count / length);
    return FAIL(error, SHSD_BAD_INPUT,
                "--chains %ju of %zu monomers need%s %.0f particles, and there are %zu: give "
                "--particles %.0f or more%s",
                (uintmax_t)chains, length, chains == 1 ? "s" : "", monomers, w->count, monomers,
                fewer.message);
}

static shsd_status link_chains(size_t chains, size_t length, bond_set *b, shsd_error *error)
{
    if (!(b->each = calloc(chains * (length - 1) + 1, sizeof *b->each)))
        return OUT_OF_MEMORY(error);
    for (size_t chain = 0; chain < chains; chain++)
        for (size_t id = chain * length + 1; id < (chain + 1) * length; id++)
            b->each[b->count++] = (bond){.ends = {(uint32_t)id - 1, (uint32_t)id}};
    return bonds_index(b, error);
}

/* With `monomers` NULL it only finds the length. */
static shsd_status spell_chain(const shsd_options *options, species_set s, uint8_t *monomers,
                               size_t *length, shsd_error *error)
{
    sequence q = {options->chain_sequence, &s, s.count == 0, NULL, options->chain_length};
    q.monomers = monomers;
    if (*q.at)
        TRY(read_sequence(&q, error));
    *length = q.length;
    return SHSD_OK;
}

static shsd_status label_monomers(const shsd_options *options, bool labelled, size_t length,
                                  species_set *s, shsd_error *error)
{
    uint8_t *chain = calloc(length + 1, 1);
    shsd_status status =
        chain ? spell_chain(options, *s, chain, &length, error) : OUT_OF_MEMORY(error);
    for (size_t k = 0; status == SHSD_OK && k < options->chains; k++) {
        if (labelled && memcmp(s->of + k * length, chain, length) != 0)
            status =
                FAIL(error, SHSD_BAD_INPUT,
                     "the file's particles %zu to %zu, counted from 1, are not --chain-sequence "
                     "%.100s: chains must come first, each in order",
                     k * length + 1, (k + 1) * length, options->chain_sequence);
        memcpy(s->of + k * length, chain, length);
    }
    free(chain);
    return status;
}

shsd_status chains_plan(const shsd_options *options, bool labelled, world *w, shsd_error *error)
{
    if (!options->chains)
        return SHSD_OK;
    size_t length = 0;
    TRY(spell_chain(options, w->species, NULL, &length, error));
    TRY(check_room(options->chains, length, w, error));
    if (w->species.of && *options->chain_sequence)
        TRY(label_monomers(options, labelled, length, &w->species, error));
    w->bonds = (bond_set){.type_count = 1, .types = {bond_type_of(options)}};
    return link_chains(options->chains, length, &w->bonds, error);
}

/* With no pair potential, a random walk is the equilibrium. */
bool explain_unrelaxed_chains(const shsd_options *options, const world *w, double warm_up,
                              shsd_error *note)
{
    double time = chain_relaxation_time(w);
    if (warm_up >= time || start_is_file(options->start) || w->law.potential.largest_force == 0)
        return false;
    explain(note,
            "the chains start as random walks, and take a time of about %.2g to relax, which is "
            "more than the warm-up of %.3g: their size is biased unless --warmup is %.0f or more",
            time, warm_up, ceil(3 * time));
    return true;
}

static bool collides(const collision_law *law)
{
    return law->potential.largest_force > 0 || law->coefficient > 0 || law->maxwell_rate > 0;
}

/* Only an impulse along the line of centres keeps it. */
static bool changes_angular_momentum(const collision_law *law)
{
    return (law->rule == RULE_ISOTROPIC &&
            (law->potential.largest_force > 0 || law->coefficient > 0)) ||
           (law->maxwell_rule == RULE_ISOTROPIC && law->maxwell_rate > 0);
}

static bool closes_round_box(const bond_set *bonds)
{
    for (size_t k = 0; k < bonds->count; k++) {
        const int8_t *wraps = bonds->each[k].wraps;
        if (wraps[0] || wraps[1] || wraps[2])
            return true;
    }
    return false;
}

/* One that holds every particle has all the energy, as it should. */
static bool is_isolated(const world *w, size_t molecule)
{
    const index_lists *m = &w->bonds.molecules;
    size_t inside[MOST_SPECIES] = {0};
    for (uint32_t item = m->first[molecule]; item < m->first[molecule + 1]; item++)
        inside[species_of(w, &(particle){.id = m->items[item]})]++;
    bool alone = list_length(m, molecule) == w->count;
    for (unsigned a = 0; a < species_kinds(&w->species); a++)
        for (unsigned b = 0; inside[a] && b < species_kinds(&w->species); b++) {
            const collision_law *law = species_law(w, a, b);
            size_t members = w->species.count ? w->species.members[b] : w->count;
            if (alone ? members && changes_angular_momentum(law)
                      : members > inside[b] && collides(law))
                return false;
        }
    return !alone || !closes_round_box(&w->bonds);
}

bool has_isolated_molecule(const world *w)
{
    for (size_t k = 0; flow_hottest_wall(&w->flow) == 0 && k < w->bonds.molecules.count; k++)
        if (is_isolated(w, k))
            return true;
    return false;
}

void note_species_of_chains(const shsd_options *options, const world *w, note_list *notes)
{
    const species_set *s = &w->species;
    double shares[MOST_SPECIES];
    if (s->count < 2 || !w->bonds.count || *options->chain_sequence ||
        mixture_shares(options, shares, NULL) != SHSD_OK || shares[0] == 0)
        return;
    for (size_t id = 0; id < w->bonds.at.count; id++)
        if (list_length(&w->bonds.at, id) && s->of[id] != 0)
            return;
    for (size_t a = 1; a < s->count; a++)
        if (shares[a] == 0 && s->members[a] == 0) {
            explain(notes_new(notes),
                    "the monomers are of %s, the first of --species, and no particle is of %s: for "
                    "chains of %s, put %s:0 first",
                    s->name[0], s->name[a], s->name[a], s->name[a]);
            return;
        }
}

void note_strained_bond(const world *w, const particle *by_id, note_list *notes)
{
    double energy = 0;
    size_t worst = most_strained_bond(&w->bonds, &w->box, by_id, &energy);
    if (energy <= SUSPECT_ENERGY)
        return;
    const bond *b = &w->bonds.each[worst];
    explain(notes_new(notes),
            "the bond between the particles %u and %u, counted from 1, is %.3g long and holds %.3g "
            "kT: check that the bonds, their units and any walls are those of the file",
            b->ends[0] + 1, b->ends[1] + 1,
            vec_norm(bond_separation(b, &w->box, &by_id[b->ends[0]], &by_id[b->ends[1]])), energy);
}
