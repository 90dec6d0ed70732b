/* The points of a tabulated potential, once shifted and trimmed. Tabulating them again changes
 * nothing more, and so gives the same bits. */
#ifndef IO_CHECKPOINT_TABLE_H
#define IO_CHECKPOINT_TABLE_H

#include "model/world.h"

typedef struct {
    const spline_piece *at; /* `start` is r, and `value` is u */
    size_t count;
} table_points;

table_points table_points_of(const potential *u);

shsd_status table_copy(const potential *u, potential *copy, shsd_error *error);

/* Tells tables apart. */
uint64_t table_digest(const potential *u);

/* Of all that a world's laws have; 0 if they have none. */
uint64_t tables_digest(const world *w);

#endif
