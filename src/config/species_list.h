/* The lists of --species, --masses and the --pair options: NAME:VALUE,... or NAME-NAME:VALUE,...
 * Commas, semicolons or blanks part the items, and = may stand for the colon. */
#ifndef CONFIG_SPECIES_LIST_H
#define CONFIG_SPECIES_LIST_H

#include "config/option.h"
#include "model/species.h"

enum { MOST_PAIRS = MOST_SPECIES * (MOST_SPECIES + 1) / 2 };

typedef enum { OF_SHARES, OF_MASSES, OF_PAIR_CHI, OF_PAIR_RANGE, OF_PAIR_POTENTIAL } list_kind;

typedef struct {
    char name[2][SPECIES_NAME]; /* the second is empty unless the item is a pair's */
    const char *text;           /* the value, within the option's text */
    int length;
    double value; /* if it is a number. Shares add up to 1, unless all are 0. */
} list_item;

typedef struct {
    const char *option; /* its name */
    bool bare;          /* names alone, whose shares are equal */
    size_t count;
    list_item each[MOST_PAIRS];
} species_list;

/* An empty text gives an empty list. */
shsd_status species_list_read(list_kind kind, const char *text, species_list *list,
                              shsd_error *error);

/* The `check` of each option. */
shsd_status check_species_list(const char *text, shsd_error *error);
shsd_status check_mass_list(const char *text, shsd_error *error);
shsd_status check_pair_chi_list(const char *text, shsd_error *error);
shsd_status check_pair_range_list(const char *text, shsd_error *error);
shsd_status check_pair_potential_list(const char *text, shsd_error *error);

bool takes_species_list(const option *o);
list_kind species_list_kind(const option *o); /* of one that does */

/* Whether a text begins, after any blanks, with NAME: or NAME-NAME: and not with prose. */
bool species_item_follows(const char *text);

/* s->count if there is none of that name. */
unsigned species_named(const species_set *s, const char *name);

/* The same, but an unknown name is refused as one of that option's. */
shsd_status species_find(const species_set *s, const char *option_name, const char *name,
                         unsigned *found, shsd_error *error);

/* Adds a species of unit mass. */
shsd_status species_add(species_set *s, const char *name, shsd_error *error);

#endif
