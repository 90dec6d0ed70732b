/* Which beads may be near a point. Each cell of a coarse grid lists the beads that reach into it,
 * so a point far from them all costs one look-up, however many they are. */
#ifndef BEAD_SIEVE_H
#define BEAD_SIEVE_H

#include "bead/beads.h"

typedef struct {
    uint32_t bead, next; /* entries are numbered from 1, and 0 ends a list */
} sieve_entry;

typedef struct {
    uint32_t cells[3];
    vec per_length;
    size_t cell_count;
    uint32_t *first;
    byte_buffer entries;
} sieve;

/* Call sieve_close() whether or not it succeeds. */
shsd_status sieve_open(sieve *s, const world *w, shsd_error *error);
void sieve_close(sieve *s);

/* Lists each bead once in every cell that has a point within `reach` of its centre. */
shsd_status sieve_fill(sieve *s, const world *w, double reach, shsd_error *error);

static inline const sieve_entry *sieve_entry_at(const sieve *s, uint32_t number)
{
    return number ? (const sieve_entry *)s->entries.bytes + (number - 1) : NULL;
}

/* For a point in the box. NULL if no bead is near. */
static inline const sieve_entry *sieve_first(const sieve *s, const vec *point)
{
    uint32_t x = (uint32_t)(point->x * s->per_length.x), y = (uint32_t)(point->y * s->per_length.y),
             z = (uint32_t)(point->z * s->per_length.z);
    return sieve_entry_at(s, s->first[(x * s->cells[1] + y) * s->cells[2] + z]);
}

static inline const sieve_entry *sieve_next(const sieve *s, const sieve_entry *e)
{
    return sieve_entry_at(s, e->next);
}

#endif
