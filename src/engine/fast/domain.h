/* The grid, divided among ranks. Each owns a box of whole blocks, and holds the particles in them.
 * For a step it also borrows those in the halo, and after each colour the ranks tell each other of
 * the shared particles that have collided. So every block finds just what it would on one rank. */
#ifndef FAST_DOMAIN_H
#define FAST_DOMAIN_H

#include "engine/fast/sort.h"

typedef struct {
    const team *team;
    uint32_t parts[3], part[3]; /* how many along each axis, and which is this rank's */
    bool idle;                  /* the grid has too few blocks for it to have any */
    uint32_t turn[3];           /* whole blocks of the shift: domains stay put as the cuts move */

    uint8_t *role; /* of each bucket in the window */
    byte_buffer *out, in;
    byte_buffer shared; /* the particles that other ranks have too */
    uint32_t *by_id;    /* a hash table of places in `shared`, from 1 */
    size_t slots;
} domain;

/* The division with the least work for the busiest rank. It may leave some ranks idle. */
void divide_grid(const uint32_t across[3], uint32_t ranks, uint32_t parts[3]);

/* Collective, as are the two exchanges. It narrows the window. Close it in either case. */
shsd_status domain_open(domain *d, block_grid *grid, const team *t, shsd_error *error);
void domain_close(domain *d);

/* Moves the window after the grid's shift has changed. */
void domain_follow(domain *d, block_grid *grid);

/* Between locating and sorting: hands over the particles that have left, and puts the borrowed ones
 * after those that are held. */
shsd_status domain_exchange(domain *d, const flight *f, site_sort *sort, world *w,
                            shsd_error *error);

/* After a later flight, which every rank makes alike for its halo too. */
void domain_note_flight(domain *d, const world *w);

/* After each colour. */
shsd_status domain_share_collisions(domain *d, const flight *f, path *paths, world *w,
                                    shsd_error *error);

#endif
