/* The bonds of this rank's particles, by colour. Bonds of one colour share no particle, so they can
 * collide in any order and on any thread or rank. The colours depend on the topology alone. */
#ifndef FAST_BOND_LISTS_H
#define FAST_BOND_LISTS_H

#include "engine/fast/bond_trials.h"

/* A bond of which another rank holds the other end. */
typedef struct {
    uint32_t number, colour;
    uint32_t rank; /* that other */
} crossing_bond;

/* Zeroed, it has none. */
typedef struct {
    uint32_t colour_count, *colour; /* of each of the world's bonds */
    uint32_t *index;                /* of each bonded id among the particles, if it is held */

    /* Colour c has local[first[c]] ... local[first[c + 1] - 1], in the order in which their first
     * ends are stored. */
    local_bond *local;
    size_t *first, room;

    const team *team;
    byte_buffer crossing; /* sorted by colour */
    byte_buffer *out, in;
} bond_lists;

/* Collective. It colours the bonds, and lists none. Close it in either case. */
shsd_status bond_lists_open(bond_lists *lists, const world *w, shsd_error *error);
void bond_lists_close(bond_lists *lists);

/* Collective: lists them for the particles as they are now stored. */
shsd_status bond_lists_make(bond_lists *lists, const world *w, shsd_error *error);

/* Whether these still name the right particles. */
bool bonds_are_in_place(const local_bond *bonds, size_t count, const world *w);

static inline bool bond_end_is_held(const bond_lists *lists, const world *w, uint32_t id)
{
    return lists->index[id] < w->held && w->particles[lists->index[id]].id == id;
}

/* The index of the end that this rank holds, of a bond that crosses. */
static inline uint32_t held_end(const bond_lists *lists, const world *w, uint32_t number)
{
    const uint32_t *ends = w->bonds.each[number].ends;
    return lists->index[ends[!bond_end_is_held(lists, w, ends[0])]];
}

#endif
