/* The species of a mixture: their names and masses, and the law of each pair. Every rank holds the
 * species of all particles, at a byte each. See docs/mixtures.md. */
#ifndef MODEL_SPECIES_H
#define MODEL_SPECIES_H

#include "model/collision.h"

enum { MOST_SPECIES = 16, SPECIES_NAME = 16 };

static const double LIGHTEST_SPECIES = 1e-4, HEAVIEST_SPECIES = 1e6;

/* All that a name may hold. */
#define SPECIES_LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"

/* Zeroed, it is a pure fluid of unit mass, which has no name and keeps its law elsewhere. */
typedef struct {
    size_t count;
    char name[MOST_SPECIES][SPECIES_NAME];
    double mass[MOST_SPECIES];
    size_t members[MOST_SPECIES];
    collision_law *laws; /* count by count; the row is the species of a pair's first particle */
    uint8_t *of;         /* by id */
} species_set;

/* Gives a pair its law, in both orders, once the masses are set. It takes over the potential. */
shsd_status species_set_law(species_set *s, unsigned a, unsigned b, collision_law law,
                            shsd_error *error);

/* The law of the pair that can collide most often, out to the longest range of any. It borrows the
 * potential, and has unit masses. */
collision_law species_strongest_law(const species_set *s);

/* The pure fluid counts as one. */
static inline unsigned species_kinds(const species_set *s)
{
    return s->count ? (unsigned)s->count : 1;
}

/* Both are 1 for a pure fluid. */
double species_least_mass(const species_set *s);
double species_mean_mass(const species_set *s);

/* From the table of so many particles. */
void species_count_members(species_set *s, size_t particles);

/* All but the laws. Close the copy in either case. */
shsd_status species_copy(const species_set *s, size_t particles, species_set *copy,
                         shsd_error *error);

void species_close(species_set *s);

#endif
