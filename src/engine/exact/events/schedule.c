#include "engine/exact/events/schedule.h"

/* A cell near a particle's own is named by three hexadecimal digits: x, y and z, from 0 to 2. */
enum { OWN_CELL = 0x111, NEAR_CELLS = 27, BATCH = 64 };

typedef struct {
    int count;
    uint16_t cell[NEAR_CELLS];
} cell_set;

#define ROW(first, by) (first), (first) + (by), (first) + 2 * (by)
#define SLAB(first, by, then)                                                                      \
    ROW(first, by), ROW((first) + (then), by), ROW((first) + 2 * (then), by)

static const cell_set ALL_CELLS = {27,
                                   {SLAB(0x100, 1, 0x10), SLAB(0, 1, 0x10), SLAB(0x200, 1, 0x10)}};

/* One of each two opposite cells, so that a pair is seen from one side only. */
static const cell_set HALF_OF_CELLS = {14, {OWN_CELL, 0x112, ROW(0x120, 1), SLAB(0x200, 1, 0x10)}};

/* The cells that become neighbours on crossing backward or forward along each axis. */
static const cell_set FACES[3][2] = {
    {{9, {SLAB(0, 1, 0x10)}}, {9, {SLAB(0x200, 1, 0x10)}}},
    {{9, {SLAB(0, 1, 0x100)}}, {9, {SLAB(0x020, 1, 0x100)}}},
    {{9, {SLAB(0, 0x10, 0x100)}}, {9, {SLAB(0x002, 0x10, 0x100)}}}};

static unsigned row_of(unsigned cell, int axis)
{
    return cell >> (8 - 4 * axis) & 3;
}

/* Along each axis, the three rows of cells about a particle, and how far they are moved to lie
 * there. */
typedef struct {
    size_t index[3][3];
    double shift[3][3];
    uint64_t images[3][3];
} neighbourhood;

static void find_neighbourhood(const schedule *s, cell_place own, neighbourhood *around)
{
    size_t stride = 1;
    for (int axis = 2; axis >= 0; axis--) {
        for (int k = 0; k < 3; k++) {
            int32_t at = own.at[axis] + k - 1;
            int side = cells_wrap(&s->cells, axis, &at);
            around->index[axis][k] = stride * (size_t)at;
            around->shift[axis][k] = side * s->world->box.side.at[axis];
            around->images[axis][k] = image_code(axis, side);
        }
        stride *= s->cells.across[axis];
    }
}

static vec shift_of(const neighbourhood *around, unsigned cell)
{
    return vec_of(around->shift[0][row_of(cell, 0)], around->shift[1][row_of(cell, 1)],
                  around->shift[2][row_of(cell, 2)]);
}

typedef struct {
    uint32_t flight, cell;
} candidate;

static inline void keep_if_earlier(const schedule *s, next_event *p, prediction next,
                                   uint32_t partner, uint32_t by_bond)
{
    if (next.time < p->collision.time) {
        p->collision = next;
        p->partner = partner;
        p->partner_label = s->flights[partner].label;
        p->bond = by_bond;
    }
}

static void keep_earliest(schedule *s, uint32_t i, const neighbourhood *around,
                          const candidate *list, uint64_t chosen)
{
    next_event *p = &s->events[i];
    for (; chosen; chosen &= chosen - 1) {
        const candidate *c = &list[__builtin_ctzll(chosen)];
        uint64_t image =
            s->images[i] - s->images[c->flight] + around->images[0][row_of(c->cell, 0)] +
            around->images[1][row_of(c->cell, 1)] + around->images[2][row_of(c->cell, 2)];
        const collision_law *law = species_law(s->world, s->species[i], s->species[c->flight]);
        prediction next = predict_collision(law, &s->flights[i], &s->flights[c->flight],
                                            shift_of(around, c->cell), image, p->collision.time);
        keep_if_earlier(s, p, next, c->flight, NOBODY);
    }
}

static bool receding_pairs_collide(const world *w)
{
    const collision_law *law = &w->law;
    bool attracts = law->potential.attracts;
    for (size_t k = 0; k < w->species.count * w->species.count; k++)
        attracts |= w->species.laws[k].potential.attracts;
    return attracts || law->maxwell_rate > 0 || law->kernel == KERNEL_MAXWELL ||
           law->kernel == KERNEL_TRADITIONAL;
}

/* The first member of each cell that has one. Returns how many there are. */
static unsigned first_members(const schedule *s, uint32_t i, const neighbourhood *around,
                              const cell_set *set, candidate *list)
{
    unsigned count = 0;
    for (int k = 0; k < set->count; k++) {
        unsigned cell = set->cell[k];
        uint32_t j =
            s->cells.head[around->index[0][row_of(cell, 0)] + around->index[1][row_of(cell, 1)] +
                          around->index[2][row_of(cell, 2)]];
        if (k == 0 && set == &HALF_OF_CELLS)
            j = s->cells.next[i];
        list[count] = (candidate){j, cell};
        count += j != NOBODY;
    }
    return count;
}

/* Most neighbours cannot come within range in the time that is left, since the squared distance
 * lies above its tangent. Returns a bit for each of the others. */
static uint64_t prefilter(const schedule *s, uint32_t i, double now, const neighbourhood *around,
                          const candidate *list, size_t count)
{
    const flight own = s->flights[i];
    const collision_law *law = &s->world->law;
    double reach = law->range * law->range, twice_left = 2 * (s->events[i].collision.time - now);
    double largest_dot = s->receding ? INFINITY : 0;

    uint64_t chosen = 0;
    for (size_t k = 0; k < count; k++) {
        const flight *other = &s->flights[list[k].flight];
        vec offset = vec_sub(vec_sub(own.origin, other->origin), shift_of(around, list[k].cell));
        vec relative = vec_sub(own.velocity, other->velocity);
        vec separation = vec_add(offset, vec_scale(now, relative));
        double gap = vec_square(separation) - reach, dot = vec_dot(separation, relative);
        uint64_t passes = (list[k].flight != i) & (dot < largest_dot) &
                          ((gap < 0) | (gap + dot * twice_left < 0));
        chosen |= passes << k;
    }
    return chosen;
}

/* The cells' lists are short and of random length, so a loop over each would be mispredicted. They
 * are walked side by side instead: each member's successor is appended to the list. */
static void search(schedule *s, uint32_t i, double now, const cell_set *set)
{
    neighbourhood around;
    find_neighbourhood(s, s->events[i].cell, &around);
    candidate list[BATCH + NEAR_CELLS];
    size_t found = first_members(s, i, &around, set, list);
    while (found > 0) {
        size_t seen = 0;
        for (; seen < found && seen < BATCH; seen++) {
            candidate successor = {s->cells.next[list[seen].flight], list[seen].cell};
            list[found] = successor;
            found += successor.flight != NOBODY;
        }
        keep_earliest(s, i, &around, list, prefilter(s, i, now, &around, list, seen));
        found -= seen;
        for (size_t k = 0; k < found; k++)
            list[k] = list[seen + k];
    }
}

static const particle *particle_of(const schedule *s, uint32_t i)
{
    return &s->world->particles[s->events[i].particle];
}

/* How far from flight j is the image of it to which a bond joins flight i. */
static vec bond_shift(const schedule *s, uint32_t number, uint32_t i, uint32_t j)
{
    const bond *b = &s->world->bonds.each[number];
    const particle *own = particle_of(s, i), *other = particle_of(s, j);
    return own->id == b->ends[0] ? bond_image(b, &s->world->box, own, other).offset
                                 : vec_scale(-1, bond_image(b, &s->world->box, other, own).offset);
}

/* A bond is found by its ids, so the cells do not limit its length. */
static void search_bonds(schedule *s, uint32_t i)
{
    const bond_set *bonds = &s->world->bonds;
    uint32_t id = particle_of(s, i)->id;
    for (uint32_t k = 0; k < list_length(&bonds->at, id); k++) {
        uint32_t number = bonds->at.items[bonds->at.first[id] + k];
        uint32_t j = s->flight_of_id[bond_other_end(&bonds->each[number], id)];
        prediction next = predict_bond(bonds, number, &s->flights[i], &s->flights[j],
                                       bond_shift(s, number, i, j));
        keep_if_earlier(s, &s->events[i], next, j, number);
    }
}

encounter encounter_of(schedule *s, uint32_t i)
{
    uint32_t j = s->events[i].partner, number = s->events[i].bond;
    encounter e = {{&s->flights[i], &s->flights[j]},
                   {s->species[i], s->species[j]},
                   .bonded = number != NOBODY};
    if (e.bonded)
        e.shift = bond_shift(s, number, i, j);
    return e;
}

/* Returns the time of the particle's next event. */
static double predict_crossing(schedule *s, uint32_t i)
{
    const flight *f = &s->flights[i];
    next_event *p = &s->events[i];
    double earliest = INFINITY;
    int first_axis = 0;
    for (int axis = 0; axis < 3; axis++) {
        double speed = f->velocity.at[axis];
        double face = (p->cell.at[axis] + (speed > 0)) * s->cells.width.at[axis];
        double time = speed != 0 ? (face - f->origin.at[axis]) / speed : INFINITY;
        first_axis = time < earliest ? axis : first_axis;
        earliest = time < earliest ? time : earliest;
    }
    p->crossing_axis = first_axis;
    p->crossing_time = earliest;
    return earliest < p->collision.time ? earliest : p->collision.time;
}

void predict_all(schedule *s)
{
    s->receding = receding_pairs_collide(s->world);
    for (uint32_t i = 0; i < s->world->count; i++) {
        s->events[i].collision.time = s->dt;
        if (s->world->bonds.count)
            search_bonds(s, i);
        search(s, i, 0, &HALF_OF_CELLS);
        queue_set(&s->queue, i, predict_crossing(s, i));
    }
    queue_build(&s->queue);
}

void predict_again(schedule *s, uint32_t i, double now)
{
    s->events[i].collision.time = s->dt;
    if (s->world->bonds.count)
        search_bonds(s, i);
    search(s, i, now, &ALL_CELLS);
    queue_change(&s->queue, i, predict_crossing(s, i));
}

int cross_into_next_cell(schedule *s, uint32_t i)
{
    flight *f = &s->flights[i];
    next_event *p = &s->events[i];
    int axis = p->crossing_axis;
    bool forward = f->velocity.at[axis] > 0;

    cells_remove(&s->cells, p->cell, i);
    p->cell.at[axis] += forward ? 1 : -1;
    int side = cells_wrap(&s->cells, axis, &p->cell.at[axis]);
    cells_insert(&s->cells, p->cell, i);
    f->origin.at[axis] -= side * s->world->box.side.at[axis];
    s->images[i] += image_code(axis, side);

    search(s, i, p->crossing_time, &FACES[axis][forward]);
    queue_change(&s->queue, i, predict_crossing(s, i));
    return side;
}
