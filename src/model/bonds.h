/* Harmonic bonds, u = stiffness (r - length)^2 / 2 in units of kT, and the molecules that they
 * make. A bond is one more pair term: its ends collide at the rate max(0, du/dt), by the
 * hard-sphere rule. Every rank holds them all. See docs/polymers.md. */
#ifndef MODEL_BONDS_H
#define MODEL_BONDS_H

#include "model/box.h"

enum { MOST_BOND_TYPES = 16, MOST_BONDS = 1000000000 };

typedef struct {
    double stiffness, length;
} bond_type;

typedef struct {
    uint32_t ends[2]; /* ids */
    uint8_t type;

    /* Crossings of the box that the ends' own counts do not tell. They are zero unless the bond
     * closes a loop that runs round the box. */
    int8_t wraps[3];
} bond;

/* List k is items[first[k]] ... items[first[k + 1] - 1]. */
typedef struct {
    size_t count;
    uint32_t *first, *items;
} index_lists;

/* Zeroed, it has none. */
typedef struct {
    size_t count, type_count;
    bond *each;
    bond_type types[MOST_BOND_TYPES];

    /* What bonds_index() derives */
    index_lists at;        /* the bonds of each id, up to the last id that has any */
    index_lists molecules; /* ids, breadth first: those of a linear chain run from end to end */
} bond_set;

shsd_status bonds_index(bond_set *b, shsd_error *error);
void bonds_close(bond_set *b);

/* With an index. Close the copy in either case. */
shsd_status bonds_copy(const bond_set *b, bond_set *copy, shsd_error *error);

/* Whether it is within the limits that docs/polymers.md states. */
bool bond_type_is_sound(const bond_type *type);

/* Where r^2 exp(-u) is largest. */
double bond_likeliest_length(const bond_type *type);

static inline uint32_t list_length(const index_lists *lists, size_t k)
{
    return k < lists->count ? lists->first[k + 1] - lists->first[k] : 0;
}

static inline uint32_t bond_other_end(const bond *b, uint32_t id)
{
    return b->ends[0] ^ b->ends[1] ^ id;
}

static inline double bond_energy(const bond_type *type, double r)
{
    return type->stiffness / 2 * (r - type->length) * (r - type->length);
}

/* -u'(r): positive where it pushes. */
static inline double bond_force(const bond_type *type, double r)
{
    return type->stiffness * (type->length - r);
}

/* The image of the second end that the first is bonded to. It follows from their counts of
 * crossings and not from which image is nearest, so a bond may have any length. */
static inline box_image bond_image(const bond *b, const box *in, const particle *first,
                                   const particle *second)
{
    int32_t crossings[3];
    for (int axis = 0; axis < 3; axis++)
        crossings[axis] = (int32_t)(second->image[axis] - first->image[axis]) + b->wraps[axis];
    return box_image_at(in, crossings);
}

/* From that image to the first end. */
static inline vec bond_separation(const bond *b, const box *in, const particle *first,
                                  const particle *second)
{
    return vec_sub(vec_sub(first->position, second->position),
                   bond_image(b, in, first, second).offset);
}

/* du/dt. The ends collide at this rate where it is positive. */
static inline double bond_rate(const bond_type *type, vec separation, vec relative)
{
    double r = vec_norm(separation);
    return r > 0 ? -bond_force(type, r) * vec_dot(separation, relative) / r : 0;
}

#endif
