#include "config/pair_laws.h"

#include <stdio.h>
#include <string.h>

#include "base/status.h"
#include "config/engine.h"
#include "config/potential.h"
#include "config/species_list.h"
#include "io/checkpoint/table.h"

/* These collisions do not keep pairs apart, so their rate is limited with every engine. */
static shsd_status check_rates(const shsd_options *options, shsd_error *error)
{
    if (options->maxwell_chi > LARGEST_CHI)
        return FAIL(error, SHSD_BAD_INPUT, "--maxwell-chi can be at most %g", LARGEST_CHI);
    if (kernel_of(options) != KERNEL_SHSD && options->chi > LARGEST_CHI)
        return FAIL(error, SHSD_BAD_INPUT, "--chi can be at most %g with this --kernel",
                    LARGEST_CHI);
    return SHSD_OK;
}

/* It takes over the potential. */
static shsd_status law_with(const shsd_options *options, potential u, collision_law *law,
                            shsd_error *error)
{
    kernel_kind kernel = kernel_of(options);
    if (kernel != KERNEL_SHSD) {
        bool linear = u.shape == POTENTIAL_LINEAR;
        potential_close(&u);
        if (!linear)
            return FAIL(error, SHSD_BAD_INPUT, "--potential goes with --kernel shsd only");
        if (isinf(options->chi))
            return FAIL(error, SHSD_BAD_INPUT, "--chi inf goes with --kernel shsd only");
        u = potential_core(POTENTIAL_LINEAR, 0);
    }
    *law = law_of(kernel, options->rule, u, options->chi, options->maxwell_chi);
    return check_rates(options, error);
}

/* ---- Pairs ---- */

/* What the three options say of a pair; NULL where one does not name it. */
typedef struct {
    const list_item *chi, *range, *shape;
} pair_choice;

typedef struct {
    species_list chi, range, shape;
    potential usual; /* that of --potential, borrowed from the first pair that took it */
} pair_lists;

static shsd_status read_pairs(list_kind kind, const char *text, const species_set *s,
                              species_list *list, shsd_error *error)
{
    TRY(species_list_read(kind, text, list, error));
    for (size_t k = 0; k < 2 * list->count; k++)
        TRY(species_find(s, list->option, list->each[k / 2].name[k % 2], &(unsigned){0}, error));
    return SHSD_OK;
}

static const list_item *item_for(const species_list *list, const char *a, const char *b)
{
    for (const list_item *item = list->each; item < list->each + list->count; item++)
        for (int swapped = 0; swapped < 2; swapped++)
            if (strcmp(item->name[swapped], a) == 0 && strcmp(item->name[!swapped], b) == 0)
                return item;
    return NULL;
}

/* Those of a pure fluid of such pairs. */
static shsd_options options_of_pair(const shsd_options *options, pair_choice choice)
{
    shsd_options pure = *options;
    if (choice.shape) {
        snprintf(pure.potential, sizeof pure.potential, "%.*s", choice.shape->length,
                 choice.shape->text);
        pure.tabulated = NULL;
        pure.user_potential.function = NULL;
        pure.chi = potential_is_file(pure.potential) ? NAN : pure.chi;
    }
    pure.chi = choice.chi ? choice.chi->value : pure.chi;
    return pure;
}

static shsd_status check_choice(const shsd_options *pure, pair_choice choice, shsd_error *error)
{
    bool table =
        potential_is_file(pure->potential) || pure->tabulated || pure->user_potential.function;
    if (table && (choice.chi || choice.range))
        return FAIL(error, SHSD_BAD_INPUT,
                    "its table gives the strength and the range: leave it out of --pair-%s, or "
                    "make it linear with --pair-potential",
                    choice.chi ? "chi" : "range");
    if (!table && isnan(pure->chi))
        return FAIL(error, SHSD_BAD_INPUT,
                    "it has no strength: give --chi, or add it to --pair-chi");
    if (choice.range && kernel_of(pure) != KERNEL_SHSD)
        return FAIL(error, SHSD_BAD_INPUT, "--pair-range goes with --kernel shsd only");
    if (choice.chi && pure->chi > LARGEST_CHI && engine_of(pure)->time_driven)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--pair-chi can be at most %g with a time-driven engine; --engine exact takes "
                    "any",
                    LARGEST_CHI);
    return SHSD_OK;
}

static shsd_status open_pair(const shsd_options *pure, pair_choice choice, potential *usual,
                             potential *u, shsd_error *error)
{
    TRY(check_choice(pure, choice, error));
    if (!choice.shape && usual->table) {
        *u = *usual;
        return SHSD_OK;
    }
    TRY(potential_open(pure, u, error));
    if (choice.range)
        *u = potential_core_to(u->shape, pure->chi, choice.range->value);
    if (!choice.shape) {
        *usual = *u;
        usual->borrowed = true;
    }
    return SHSD_OK;
}

static shsd_status plan_pair(const shsd_options *options, const world *stored, pair_lists *lists,
                             species_set *s, unsigned a, unsigned b, shsd_error *error)
{
    pair_choice choice = {item_for(&lists->chi, s->name[a], s->name[b]),
                          item_for(&lists->range, s->name[a], s->name[b]),
                          item_for(&lists->shape, s->name[a], s->name[b])};
    shsd_options pure = options_of_pair(options, choice);
    potential u;
    collision_law law = {0};
    if (stored && stored->species.laws && species_law(stored, a, b)->potential.table)
        TRY(table_copy(&species_law(stored, a, b)->potential, &u, error));
    else if (stored && potential_is_file(pure.potential))
        return FAIL(error, SHSD_BAD_INPUT, "the checkpoint lacks its table");
    else
        TRY(open_pair(&pure, choice, &lists->usual, &u, error));
    shsd_status status = law_with(&pure, u, &law, error);
    if (status == SHSD_OK)
        return species_set_law(s, a, b, law, error);
    potential_close(&law.potential);
    return status;
}

static shsd_status read_lists(const shsd_options *options, const species_set *s, pair_lists *lists,
                              shsd_error *error)
{
    lists->usual = (potential){0};
    TRY(read_pairs(OF_PAIR_CHI, options->pair_chi, s, &lists->chi, error));
    TRY(read_pairs(OF_PAIR_RANGE, options->pair_range, s, &lists->range, error));
    return read_pairs(OF_PAIR_POTENTIAL, options->pair_potential, s, &lists->shape, error);
}

static shsd_status plan_pure_law(const shsd_options *options, collision_law *law, shsd_error *error)
{
    potential u;
    TRY(potential_open(options, &u, error));
    return law_with(options, u, law, error);
}

shsd_status laws_plan(const shsd_options *options, const world *stored, world *w, shsd_error *error)
{
    species_set *s = &w->species;
    pair_lists lists;
    TRY(read_lists(options, s, &lists, error));
    if (s->count == 0)
        return plan_pure_law(options, &w->law, error);
    for (unsigned a = 0; a < s->count; a++)
        for (unsigned b = a; b < s->count; b++) {
            shsd_error cause;
            shsd_status status = plan_pair(options, stored, &lists, s, a, b, &cause);
            if (status != SHSD_OK)
                return FAIL(error, status, "for the pair %s-%s, %s", s->name[a], s->name[b],
                            cause.message);
        }
    w->law = species_strongest_law(s);
    return SHSD_OK;
}

bool names_pairs(const shsd_options *options)
{
    return *options->pair_chi || *options->pair_range || *options->pair_potential;
}

const potential *usual_table(const shsd_options *options, const world *w)
{
    const species_set *s = &w->species;
    species_list named;
    if (species_list_read(OF_PAIR_POTENTIAL, options->pair_potential, &named, NULL) != SHSD_OK)
        return NULL;
    for (unsigned a = 0; a < species_kinds(s); a++)
        for (unsigned b = a; b < species_kinds(s); b++)
            if (species_law(w, a, b)->potential.table && !item_for(&named, s->name[a], s->name[b]))
                return &species_law(w, a, b)->potential;
    return NULL;
}

void note_potentials(const shsd_options *options, const world *w, note_list *notes)
{
    const species_set *s = &w->species;
    if (s->count == 0 || options->tabulated)
        note_potential(options, options->tabulated ? options->tabulated : &w->law.potential, notes);
    for (size_t k = 0; s->laws && k < s->count * s->count; k++)
        if (!s->laws[k].potential.borrowed)
            note_potential(options, &s->laws[k].potential, notes);
}
