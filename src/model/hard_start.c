#include "model/hard_start.h"

#include "base/status.h"
#include "model/linked_cells.h"

static const double STIFFEST_SOFT_CORE = 3e4; /* u(0) at chi = 1e4 */
static const double PUSHED_TO = 1.02;         /* beyond contact, or the overlaps would never end */

/* Beside a crystal that does not yield, longer pushes would jam the fluid or wedge it in. */
static const double GENTLY_PUSHED_TO = 1.005, GENTLE_PUSH = 0.05;
static const double WEDGED = 0.8; /* the widest hole in fcc is 0.79 from its sites at phi = 0.53 */

enum { MOST_SWEEPS = 3000 };

bool has_hard_core(const world *w)
{
    return w->law.potential.height > STIFFEST_SOFT_CORE;
}

/* Where the wall of the core has this energy. */
static double distance_at_energy(const potential *u, double energy)
{
    if (u->shape == POTENTIAL_TABLE)
        return spline_solve(u->table, 0, energy);
    return 1 - (u->shape == POTENTIAL_LINEAR ? energy / u->height : sqrt(energy / u->height));
}

double core_diameter(const potential *u)
{
    return u->shape == POTENTIAL_TABLE ? distance_at_energy(u, 10) : 1;
}

/* A listed particle that is nearer than `contact` to particle i, or NOBODY. */
static uint32_t overlapping(const world *w, const linked_cells *cells, uint32_t i, double contact)
{
    vec position = w->particles[i].position;
    cell_place own = cells_locate(cells, position);
    for (int k = 0; k < 27; k++) {
        cell_place near = {
            {own.at[0] + k / 9 - 1, own.at[1] + k / 3 % 3 - 1, own.at[2] + k % 3 - 1}};
        for (int axis = 0; axis < 3; axis++)
            cells_wrap(cells, axis, &near.at[axis]);
        for (uint32_t j = cells->head[cells_index(cells, near)]; j != NOBODY; j = cells->next[j]) {
            vec separation = box_separation(&w->box, position, w->particles[j].position);
            if (j != i && vec_square(separation) < contact * contact)
                return j;
        }
    }
    return NOBODY;
}

static void move(world *w, linked_cells *cells, uint32_t i, vec by)
{
    particle *p = &w->particles[i];
    cells_remove(cells, cells_locate(cells, p->position), i);
    p->position = vec_add(p->position, by);
    box_wrap(&w->box, p);
    p->image[0] = p->image[1] = p->image[2] = 0;
    cells_insert(cells, cells_locate(cells, p->position), i);
}

static void push_apart(world *w, linked_cells *cells, uint32_t i, uint32_t j, double goal,
                       size_t fixed)
{
    vec separation = box_separation(&w->box, w->particles[i].position, w->particles[j].position);
    double distance = vec_norm(separation);
    vec direction = distance > 0 ? vec_scale(1 / distance, separation) : vec_of(1, 0, 0);
    if (j < fixed) { /* one that is caught inside the crystal joins the next fluid particle */
        vec next = w->particles[i + 1 < w->count ? i + 1 : fixed].position;
        move(w, cells, i,
             distance < WEDGED * goal ? vec_sub(next, w->particles[i].position)
                                      : vec_scale(goal - distance, direction));
        return;
    }
    double push = fmin((goal - distance) / 2, fixed ? GENTLE_PUSH * goal : INFINITY);
    move(w, cells, i, vec_scale(push, direction));
    move(w, cells, j, vec_scale(-push, direction));
}

/* Returns whether it found no overlap. */
static bool sweep(world *w, linked_cells *cells, double diameter, size_t fixed)
{
    bool clear = true;
    for (uint32_t i = (uint32_t)fixed; i < w->count; i++) {
        uint32_t j = overlapping(w, cells, i, diameter);
        if (j != NOBODY) {
            push_apart(w, cells, i, j, (fixed ? GENTLY_PUSHED_TO : PUSHED_TO) * diameter, fixed);
            clear = false;
        }
    }
    return clear;
}

static shsd_status list_particles(const world *w, linked_cells *cells, shsd_error *error)
{
    if (!cells_open(cells, &w->box, w->law.range, w->count))
        return OUT_OF_MEMORY(error);
    for (uint32_t i = 0; i < w->count; i++)
        cells_insert(cells, cells_locate(cells, w->particles[i].position), i);
    return SHSD_OK;
}

shsd_status remove_overlaps(world *w, size_t fixed, shsd_error *error)
{
    double diameter = core_diameter(&w->law.potential);
    linked_cells cells;
    shsd_status status = list_particles(w, &cells, error);
    for (int sweeps = 0; status == SHSD_OK && !sweep(w, &cells, diameter, fixed); sweeps++)
        if (sweeps == MOST_SWEEPS)
            status =
                FAIL(error, SHSD_BAD_INPUT, "%zu hard cores jammed on being placed at phi = %.4g",
                     w->count, world_density(w) * M_PI / 6);
    cells_close(&cells);
    return status;
}

shsd_status check_no_overlaps(const world *w, shsd_error *error)
{
    double nearest = distance_at_energy(&w->law.potential, 100) * (1 - 1e-6);
    linked_cells cells;
    shsd_status status = list_particles(w, &cells, error);
    for (uint32_t i = 0; status == SHSD_OK && i < w->count; i++) {
        uint32_t j = overlapping(w, &cells, i, nearest);
        if (j == NOBODY)
            continue;
        const particle *a = &w->particles[i], *b = &w->particles[j];
        status = FAIL(error, SHSD_BAD_INPUT,
                      "hard cores (chi above 10000, or a table as steep) cannot start overlapping, "
                      "but particles %u and %u are %.6g apart",
                      a->id, b->id, vec_norm(box_separation(&w->box, a->position, b->position)));
    }
    cells_close(&cells);
    return status;
}
