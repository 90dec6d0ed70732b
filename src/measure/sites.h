/* The sites of a crystal, found from the positions alone. A particle by itself is a site, and so
 * is a cluster of them. See docs/potentials.md. */
#ifndef MEASURE_SITES_H
#define MEASURE_SITES_H

#include "model/world.h"

typedef struct {
    world centres;       /* the same box, with a particle at each site's centre of mass */
    uint32_t *occupancy; /* of each */
} site_list;

/* Each particle joins the most crowded particle within `radius`, at most half the box, unless it
 * is that one itself. So a stray between two clusters joins one of them, and does not merge them.
 * The result does not depend on the order of the particles. Call sites_close() in either case. */
shsd_status sites_find(const world *w, double radius, site_list *sites, shsd_error *error);
void sites_close(site_list *sites);

#endif
