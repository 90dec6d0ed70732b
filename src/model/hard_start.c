#include "model/hard_start.h"

#include <stdlib.h>

#include "base/status.h"
#include "model/linked_cells.h"

static const double STIFFEST_SOFT_CORE = 3e4; /* u(0) at chi = 1e4 */
static const double PUSHED_TO = 1.02;         /* beyond contact, or the overlaps would never end */

/* Beside a crystal that does not yield, longer pushes would jam the fluid or wedge it in. */
static const double GENTLY_PUSHED_TO = 1.005, GENTLE_PUSH = 0.05;
static const double WEDGED = 0.8; /* the widest hole in fcc is 0.79 from its sites at phi = 0.53 */

enum { MOST_PUSHES = 3000 }; /* for each particle, on average */

static bool is_hard(const potential *u)
{
    return u->height > STIFFEST_SOFT_CORE;
}

bool has_hard_core(const world *w)
{
    for (size_t k = 0; k < w->species.count * w->species.count; k++)
        if (is_hard(&w->species.laws[k].potential))
            return true;
    return is_hard(&w->law.potential);
}

/* Where the wall of the core has this energy. */
static double distance_at_energy(const potential *u, double energy)
{
    if (u->shape == POTENTIAL_TABLE)
        return spline_solve(u->table, 0, energy);
    return u->range *
           (1 - (u->shape == POTENTIAL_LINEAR ? energy / u->height : sqrt(energy / u->height)));
}

/* D, or for a table the distance at which its wall has u = 10. */
static double core_diameter(const potential *u)
{
    return u->shape == POTENTIAL_TABLE ? distance_at_energy(u, 10) : u->range;
}

/* Nearer than this, a pair is deeper in the core than its own give can explain. */
static double closest_approach(const potential *u)
{
    return distance_at_energy(u, 100);
}

/* How near each pair of species may be; zero if it is soft. */
typedef struct {
    double between[MOST_SPECIES][MOST_SPECIES];
} contacts;

static contacts contacts_of(const world *w, double (*distance)(const potential *), double factor)
{
    contacts c = {0};
    for (unsigned a = 0; a < species_kinds(&w->species); a++)
        for (unsigned b = 0; b < species_kinds(&w->species); b++)
            if (is_hard(&species_law(w, a, b)->potential))
                c.between[a][b] = distance(&species_law(w, a, b)->potential) * factor;
    return c;
}

static double contact_of(const world *w, const contacts *c, uint32_t i, uint32_t j)
{
    return c->between[species_of(w, &w->particles[i])][species_of(w, &w->particles[j])];
}

double widest_core(const world *w)
{
    contacts c = contacts_of(w, core_diameter, 1);
    double widest = 0;
    for (unsigned k = 0; k < MOST_SPECIES * MOST_SPECIES; k++)
        widest = fmax(widest, c.between[k / MOST_SPECIES][k % MOST_SPECIES]);
    return widest;
}

double mean_core_cube(const world *w)
{
    contacts c = contacts_of(w, core_diameter, 1);
    double mean = 0;
    for (unsigned a = 0; a < species_kinds(&w->species); a++)
        for (unsigned b = 0; b < species_kinds(&w->species); b++) {
            double d = c.between[a][b];
            mean += species_share(w, a) * species_share(w, b) * (d * d * d);
        }
    return mean;
}

/* A listed particle that is nearer than contact to particle i, or NOBODY. */
static uint32_t overlapping(const world *w, const linked_cells *cells, uint32_t i,
                            const contacts *c)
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
            double contact = contact_of(w, c, i, j);
            if (j != i && vec_square(separation) < contact * contact)
                return j;
        }
    }
    return NOBODY;
}

static void displace(world *w, linked_cells *cells, uint32_t i, vec by)
{
    particle *p = &w->particles[i];
    cells_remove(cells, cells_locate(cells, p->position), i);
    p->position = vec_add(p->position, by);
    box_wrap(&w->box, p);
    cells_insert(cells, cells_locate(cells, p->position), i);
}

/* A bond needs the crossings. */
static void move(world *w, linked_cells *cells, uint32_t i, vec by)
{
    particle *p = &w->particles[i];
    displace(w, cells, i, by);
    if (list_length(&w->bonds.at, p->id) == 0)
        p->image[0] = p->image[1] = p->image[2] = 0;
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

/* The particles that have moved since they were last found clear. Only they can overlap another. */
typedef struct {
    uint32_t *ring;
    bool *waiting;
    size_t first, count, room;
} work_list;

static void enqueue(work_list *list, uint32_t i)
{
    if (!list->waiting[i])
        list->ring[(list->first + list->count++) % list->room] = i;
    list->waiting[i] = true;
}

static uint32_t dequeue(work_list *list)
{
    uint32_t i = list->ring[list->first++ % list->room];
    list->count--;
    list->waiting[i] = false;
    return i;
}

/* Returns whether the overlaps came to an end. */
static bool push_until_clear(world *w, linked_cells *cells, work_list *list, size_t fixed)
{
    contacts diameters = contacts_of(w, core_diameter, 1);
    for (size_t i = fixed; i < w->count; i++)
        enqueue(list, (uint32_t)i);
    for (size_t pushes = 0; list->count > 0 && pushes < MOST_PUSHES * w->count;) {
        uint32_t i = dequeue(list), j = overlapping(w, cells, i, &diameters);
        if (j == NOBODY)
            continue;
        double diameter = contact_of(w, &diameters, i, j);
        push_apart(w, cells, i, j, (fixed ? GENTLY_PUSHED_TO : PUSHED_TO) * diameter, fixed);
        enqueue(list, i);
        if (j >= fixed)
            enqueue(list, j);
        pushes++;
    }
    return list->count == 0;
}

static shsd_status list_particles(const world *w, linked_cells *cells, shsd_error *error)
{
    if (!cells_open(cells, &w->box, w->law.range, w->count))
        return OUT_OF_MEMORY(error);
    for (uint32_t i = 0; i < w->count; i++)
        cells_insert(cells, cells_locate(cells, w->particles[i].position), i);
    return SHSD_OK;
}

static int by_id(const void *one, const void *other)
{
    uint32_t a = ((const particle *)one)->id, b = ((const particle *)other)->id;
    return (a > b) - (a < b);
}

/* In slices along x, rows along y, and then by z. */
static int by_place(const void *one, const void *other)
{
    vec a = ((const particle *)one)->position, b = ((const particle *)other)->position;
    for (int axis = 0; axis < 3; axis++)
        if ((int)a.at[axis] != (int)b.at[axis])
            return a.at[axis] < b.at[axis] ? -1 : 1;
    return by_id(one, other);
}

/* Meanwhile a fluid's neighbours are stored together, which makes a large box many times faster. */
shsd_status remove_overlaps(world *w, size_t fixed, shsd_error *error)
{
    linked_cells cells;
    work_list list = {calloc(w->count, sizeof *list.ring), calloc(w->count, sizeof *list.waiting),
                      .room = w->count};
    if (!fixed)
        qsort(w->particles, w->count, sizeof *w->particles, by_place);
    shsd_status status = list_particles(w, &cells, error);
    if (status == SHSD_OK && (!list.ring || !list.waiting))
        status = OUT_OF_MEMORY(error);
    else if (status == SHSD_OK && !push_until_clear(w, &cells, &list, fixed))
        status = FAIL(error, SHSD_BAD_INPUT, "%zu hard cores jammed on being placed at phi = %.4g",
                      w->count, world_density(w) * M_PI / 6);
    qsort(w->particles, w->count, sizeof *w->particles, by_id);
    cells_close(&cells);
    free(list.ring);
    free(list.waiting);
    return status;
}

static vec separation_of(const world *w, uint32_t i, uint32_t j)
{
    return box_separation(&w->box, w->particles[i].position, w->particles[j].position);
}

shsd_status find_overlap(const world *w, double depth, overlap *o, shsd_error *error)
{
    contacts nearest = contacts_of(w, closest_approach, 1 - fmax(depth, 1e-6));
    linked_cells cells;
    shsd_status status = list_particles(w, &cells, error);
    o->found = false;
    for (uint32_t i = 0; status == SHSD_OK && !o->found && i < w->count; i++) {
        uint32_t j = overlapping(w, &cells, i, &nearest);
        if (j != NOBODY)
            *o = (overlap){
                true, {w->particles[i].id, w->particles[j].id}, vec_norm(separation_of(w, i, j))};
    }
    cells_close(&cells);
    return status;
}

shsd_status check_no_overlaps(const world *w, shsd_error *error)
{
    overlap o;
    TRY(find_overlap(w, 0, &o, error));
    if (o.found)
        return FAIL(error, SHSD_BAD_INPUT,
                    "hard cores (chi above 10000, or a table as steep) cannot start overlapping, "
                    "but particles %u and %u are %.6g apart",
                    o.id[0], o.id[1], o.distance);
    return SHSD_OK;
}

shsd_status part_touching(world *w, shsd_error *error)
{
    enum { MOST_PASSES = 100 };
    static const double CLEARANCE = 1e-5;
    contacts nearest = contacts_of(w, closest_approach, 1);
    linked_cells cells;
    shsd_status status = list_particles(w, &cells, error);
    bool moved = status == SHSD_OK;
    for (int pass = 0; moved && pass < MOST_PASSES; pass++) {
        moved = false;
        for (uint32_t i = 0; i < w->count; i++) {
            uint32_t j = overlapping(w, &cells, i, &nearest);
            if (j == NOBODY)
                continue;
            vec apart = separation_of(w, i, j);
            double push =
                (contact_of(w, &nearest, i, j) * (1 + CLEARANCE) / vec_norm(apart) - 1) / 2;
            displace(w, &cells, i, vec_scale(push, apart));
            displace(w, &cells, j, vec_scale(-push, apart));
            moved = true;
        }
    }
    cells_close(&cells);
    return status;
}
