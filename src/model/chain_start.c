/* The start of linear chains, and of species that lie side by side. */
#include "base/portable.h"
#include "base/status.h"
#include "model/bead_cells.h"
#include "model/solids.h"
#include "model/start.h"

enum { MOST_ATTEMPTS = 100000 };
enum { FOR_CHAINS = 4 }; /* it stands for the step in the names of the streams */

/* The density of r is r^2 exp(-u). The tangent to log r^2 at the mode leaves a Gaussian above it,
 * from which over half of the draws are kept. */
vec random_bond(const bond_type *type, random_stream *stream)
{
    double mode = bond_likeliest_length(type), width = 1 / sqrt(type->stiffness);
    for (;;) {
        double r = mode + width * random_normal(stream), x = r / mode;
        if (r > 0 && random_uniform(stream) < x * x * portable_exp(2 * (1 - x)))
            return vec_scale(r, random_direction(stream));
    }
}

static size_t chain_length(const world *w)
{
    return w->bonds.molecules.first[1];
}

/* ---- Slabs ---- */

/* A chain goes with its first monomer. */
static unsigned slab_of(const world *w, size_t id)
{
    if (id < w->bonds.at.count)
        id -= id % chain_length(w);
    return w->species.of ? w->species.of[id] : 0;
}

slab_stack slabs_of_species(const world *w)
{
    size_t members[MOST_SPECIES] = {0}, below = 0;
    for (size_t id = 0; id < w->count; id++)
        members[slab_of(w, id)]++;
    slab_stack slabs = {0};
    for (size_t a = 0; a < MOST_SPECIES; a++) {
        below += members[a];
        slabs.count += members[a] > 0;
        slabs.edge[a + 1] = w->box.side.y * ((double)below / (double)w->count);
    }
    return slabs;
}

static vec random_place_in_slab(const world *w, const slab_stack *slabs, size_t id,
                                random_stream *stream)
{
    vec r = random_position(&w->box, stream);
    if (slabs) {
        const double *edge = &slabs->edge[slab_of(w, id)];
        r.y = fmin(edge[0] + (edge[1] - edge[0]) * (r.y / w->box.side.y), nextafter(edge[1], 0));
    }
    return r;
}

void place_in_slabs(world *w, const slab_stack *slabs)
{
    for (particle *p = w->particles; p < w->particles + w->held; p++) {
        random_stream stream = random_open(w->seed, RANDOM_POSITION, 0, p->id);
        int attempts = 0;
        do
            p->position = random_place_in_slab(w, slabs, p->id, &stream);
        while (solids_contain(w->flow.solids, p->position) && ++attempts < MOST_ATTEMPTS);
    }
}

/* ---- Random walks ---- */

typedef struct {
    const world *w;
    const slab_stack *slabs; /* or NULL */
    bead_cells beads;
} walk_space;

static bool is_free(const walk_space *space, const particle *p)
{
    const world *w = space->w;
    vec r = p->position;
    const double *edge = space->slabs ? &space->slabs->edge[slab_of(w, p->id)] : NULL;
    if (!box_holds(&w->box, r) || (edge && (r.y < edge[0] || r.y >= edge[1])))
        return false;
    for (const bead_entry *e = w->beads.count ? bead_cells_first(&space->beads, &r) : NULL; e;
         e = bead_cells_next(&space->beads, e))
        if (bead_is_within(&w->beads, &w->box, e->bead, r, w->beads.radius))
            return false;
    return !solids_contain(w->flow.solids, r);
}

static bool crosses_a_solid(const world *w, const particle *from, const particle *to)
{
    flight_path along = {from->position, .velocity = vec_sub(box_unwrapped(&w->box, to),
                                                             box_unwrapped(&w->box, from))};
    return w->flow.solids && solids_first_hit(w->flow.solids, &along, 0, 1).time <= 1;
}

/* Makes *p the monomer `id`: the first of a chain, or the one after *p. */
static bool take_step(const walk_space *space, particle *p, uint32_t id, bool first,
                      random_stream *stream)
{
    const world *w = space->w;
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        particle next = first ? (particle){0} : *p;
        next.id = id;
        next.position = first ? random_place_in_slab(w, space->slabs, id, stream)
                              : vec_add(p->position, random_bond(&w->bonds.types[0], stream));
        box_wrap(&w->box, &next);
        if (is_free(space, &next) && (first || !crosses_a_solid(w, p, &next))) {
            *p = next;
            return true;
        }
    }
    return false;
}

/* Each chain has a stream of its own, and a rank walks those that reach into its share. */
static bool walk_chains(const walk_space *space, world *w)
{
    id_range share = world_share(w);
    size_t length = chain_length(w);
    size_t end = share.to < w->bonds.at.count ? share.to : w->bonds.at.count;
    for (size_t first = share.from - share.from % length; first < end; first += length) {
        random_stream stream = random_open(w->seed, RANDOM_POSITION, FOR_CHAINS, first);
        particle p = {0};
        for (size_t id = first; id < first + length && id < end; id++) {
            if (!take_step(space, &p, (uint32_t)id, id == first, &stream))
                return false;
            if (id < share.from)
                continue;
            particle *held = &w->particles[id - share.from];
            vec velocity = held->velocity;
            *held = p;
            held->velocity = velocity;
        }
    }
    return true;
}

shsd_status place_chains(world *w, const slab_stack *slabs, shsd_error *error)
{
    walk_space space = {.w = w, .slabs = slabs};
    shsd_status status =
        w->beads.count ? bead_cells_fill(&space.beads, w, w->beads.radius, error) : SHSD_OK;
    if (status == SHSD_OK && !walk_chains(&space, w))
        status =
            FAIL(error, SHSD_BAD_INPUT, "a chain whose bonds are about %.3g long finds no room",
                 bond_likeliest_length(&w->bonds.types[0]));
    bead_cells_close(&space.beads);
    return team_agree(w->team, status, error);
}
