#include "model/lattice.h"

#include <string.h>

#include "model/solids.h"

static const double SITE_WIDTH =
    0.2; /* of the cube in which the particles of one site start, in cell widths */

static const lattice_type types[] = {
    {"fcc", 4, M_SQRT1_2, {{{0, 0, 0}}, {{1, 1, 0}}, {{1, 0, 1}}, {{0, 1, 1}}}},
    {"bcc", 2, 0.8660254037844386, {{{0, 0, 0}}, {{1, 1, 1}}}},
};

const lattice_type *lattice_type_at(size_t index)
{
    return index < sizeof types / sizeof types[0] ? &types[index] : NULL;
}

double lattice_count(const lattice *l)
{
    return (double)l->cells[0] * l->cells[1] * l->cells[2] * l->type->basis * l->per_site;
}

size_t lattice_crystal_count(const lattice *l)
{
    return (size_t)lattice_count(l) / 2 / l->cells[l->axis] * l->crystal_planes;
}

/* Sites are numbered plane by plane. In the result, in half cell widths, z is across the planes. */
static vec site_place(const lattice *l, size_t site)
{
    size_t rows = l->cells[(l->axis + 1) % 3], columns = l->cells[(l->axis + 2) % 3];
    size_t in_plane = l->type->basis / 2, cell = site / in_plane;
    size_t row = cell % rows, column = cell / rows % columns, plane = cell / rows / columns;
    vec offset = l->type->sites[plane % 2 * in_plane + site % in_plane];
    return vec_of(offset.x + 2 * (double)row, offset.y + 2 * (double)column, (double)plane);
}

static vec crystal_place(const lattice *l, size_t id, random_stream *stream)
{
    vec place = site_place(l, id / l->per_site);
    for (int axis = 0; axis < 3 && l->per_site > 1; axis++)
        place.at[axis] += SITE_WIDTH * (2 * random_uniform(stream) - 1);
    return place;
}

/* Anywhere from the first to the last of the planes that the fluid replaces. */
static vec fluid_place(const lattice *l, random_stream *stream)
{
    vec place;
    for (int k = 0; k < 2; k++)
        place.at[k] = 2.0 * l->cells[(l->axis + 1 + k) % 3] * random_uniform(stream);
    double last = 2.0 * l->cells[l->axis] - 1;
    place.z = l->crystal_planes + (last - l->crystal_planes) * random_uniform(stream);
    return place;
}

static vec nth_place(const lattice *l, const world *w, size_t n)
{
    random_stream stream = random_open(w->seed, RANDOM_POSITION, 0, n);
    vec place =
        n < lattice_crystal_count(l) ? crystal_place(l, n, &stream) : fluid_place(l, &stream);
    particle p = {0};
    for (int k = 0; k < 3; k++) { /* the shift keeps the sites off the faces */
        int axis = (l->axis + 1 + k) % 3;
        double half_cell = w->box.side.at[axis] / (2.0 * l->cells[axis]);
        p.position.at[axis] = half_cell * (place.at[k] + 0.5);
    }
    box_wrap(&w->box, &p);
    return p.position;
}

static bool is_free(const lattice *l, const world *w, size_t n)
{
    return !solids_contain(w->flow.solids, nth_place(l, w, n));
}

size_t lattice_count_in_fluid(const lattice *l, const world *w)
{
    size_t count = 0;
    for (size_t n = 0; n < (size_t)lattice_count(l); n++)
        count += is_free(l, w, n);
    return count;
}

/* The particles are held in the order of their ids. */
void place_on_lattice(const lattice *l, world *w)
{
    size_t tried = 0, free_places = 0;
    for (particle *p = w->particles; p < w->particles + w->held; p++) {
        while (w->flow.solids && free_places <= p->id)
            free_places += is_free(l, w, tried++);
        p->position = nth_place(l, w, w->flow.solids ? tried - 1 : p->id);
        memset(p->image, 0, sizeof p->image);
    }
}
