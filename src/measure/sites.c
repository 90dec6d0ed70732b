#include "measure/sites.h"

#include <stdlib.h>

#include "base/status.h"
#include "measure/pairs.h"

typedef struct {
    double crowding; /* the sum of radius^2 - r^2 over the particles within the radius */
    uint32_t leader; /* the most crowded of them and itself */
    uint32_t members;
    vec offsets; /* of the members, summed, if it leads a site */
} member;

typedef struct {
    member *members;
    double radius_squared;
} clustering;

static void add_crowding(void *context, const pair_list *pairs)
{
    const clustering *c = context;
    for (size_t k = 0; k < pairs->count; k++) {
        double weight = c->radius_squared - (double)pairs->squares[k];
        c->members[pairs->particle].crowding += weight;
        c->members[pairs->partners[k]].crowding += weight;
    }
}

/* The lower number wins a tie, so that there are no cycles. */
static void offer_leader(member *members, uint32_t to, uint32_t candidate)
{
    uint32_t *leader = &members[to].leader;
    double lead = members[candidate].crowding - members[*leader].crowding;
    if (lead > 0 || (lead == 0 && candidate < *leader))
        *leader = candidate;
}

static void choose_leaders(void *context, const pair_list *pairs)
{
    const clustering *c = context;
    for (size_t k = 0; k < pairs->count; k++) {
        offer_leader(c->members, pairs->particle, pairs->partners[k]);
        offer_leader(c->members, pairs->partners[k], pairs->particle);
    }
}

static void join_sites(const world *w, member *members)
{
    for (uint32_t i = 0; i < w->count; i++) {
        uint32_t head = i;
        while (members[head].leader != head)
            head = members[head].leader;
        vec offset = box_separation(&w->box, w->particles[i].position, w->particles[head].position);
        members[head].offsets = vec_add(members[head].offsets, offset);
        members[head].members++;
    }
}

/* Turns the particles in sites->centres into the sites' centres, in place. */
static shsd_status condense(site_list *sites, clustering *c, double radius, shsd_error *error)
{
    world *w = &sites->centres;
    for (uint32_t i = 0; i < w->count; i++)
        c->members[i].leader = i;
    TRY(visit_pairs(w, radius, add_crowding, c, error));
    TRY(visit_pairs(w, radius, choose_leaders, c, error));
    join_sites(w, c->members);

    uint32_t found = 0;
    for (uint32_t i = 0; i < w->count; i++) {
        const member *m = &c->members[i];
        if (m->members == 0)
            continue;
        vec centre = vec_add(w->particles[i].position, vec_scale(1.0 / m->members, m->offsets));
        w->particles[found] = (particle){.position = centre, .id = found};
        box_wrap(&w->box, &w->particles[found]);
        sites->occupancy[found++] = m->members;
    }
    w->count = w->held = found;
    return SHSD_OK;
}

shsd_status sites_find(const world *w, double radius, site_list *sites, shsd_error *error)
{
    *sites = (site_list){{.box = w->box,
                          .count = w->count,
                          .held = w->count,
                          .particles = particles_create(w->count)},
                         calloc(w->count, sizeof *sites->occupancy)};
    clustering c = {calloc(w->count, sizeof *c.members), radius * radius};
    bool allocated = sites->centres.particles && sites->occupancy && c.members;
    shsd_status status = team_agree(w->team, allocated ? SHSD_OK : OUT_OF_MEMORY(error), error);
    if (status == SHSD_OK) /* the ids fix the order of every sum */
        status = world_fetch(w, 0, w->count, sites->centres.particles, error);
    if (status == SHSD_OK && allocated)
        status = condense(sites, &c, radius, error);
    free(c.members);
    return status;
}

void sites_close(site_list *sites)
{
    free(sites->centres.particles);
    free(sites->occupancy);
}
