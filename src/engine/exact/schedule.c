#include "engine/exact/schedule.h"

/* Cells near a particle's own are numbered 9 x + 3 y + z, with x, y and z from 0 to 2. */
enum { OWN_CELL = 13, NEAR_CELLS = 27, BATCH = 64 };

typedef struct {
    int count;
    uint8_t cell[NEAR_CELLS];
} cell_set;

static const cell_set ALL_CELLS = {27, {13, 4,  10, 12, 14, 16, 22, 1, 3, 5,  7,  9,  11, 15,
                                        17, 19, 21, 23, 25, 0,  2,  6, 8, 18, 20, 24, 26}};
static const cell_set HALF_OF_CELLS = {14,
                                       {13, 14, 16, 22, 15, 17, 19, 21, 23, 25, 18, 20, 24, 26}};
static const cell_set FACES[3][2] = {
    {{9, {0, 1, 2, 3, 4, 5, 6, 7, 8}}, {9, {18, 19, 20, 21, 22, 23, 24, 25, 26}}},
    {{9, {0, 1, 2, 9, 10, 11, 18, 19, 20}}, {9, {6, 7, 8, 15, 16, 17, 24, 25, 26}}},
    {{9, {0, 3, 6, 9, 12, 15, 18, 21, 24}}, {9, {2, 5, 8, 11, 14, 17, 20, 23, 26}}}};

/* Along each axis, the three rows of cells about a particle, and how far they are moved to lie
 * there. */
typedef struct {
    size_t index[3][3];
    double shift[3][3];
    uint64_t laps[3][3];
} surroundings;

static void survey(const schedule *s, cell_place own, surroundings *around)
{
    size_t stride = 1;
    for (int axis = 2; axis >= 0; axis--) {
        for (int k = 0; k < 3; k++) {
            int32_t at = own.at[axis] + k - 1;
            int side = cells_wrap(&s->cells, axis, &at);
            around->index[axis][k] = stride * (size_t)at;
            around->shift[axis][k] = side * s->world->box.side.at[axis];
            around->laps[axis][k] = lap_code(axis, side);
        }
        stride *= s->cells.across[axis];
    }
}

static vec shift_of(const surroundings *around, unsigned cell)
{
    return vec_of(around->shift[0][cell / 9], around->shift[1][cell / 3 % 3],
                  around->shift[2][cell % 3]);
}

typedef struct {
    uint32_t flight, cell;
} candidate;

static void keep_earliest(schedule *s, uint32_t i, const surroundings *around,
                          const candidate *list, size_t count)
{
    plan *p = &s->plans[i];
    for (const candidate *c = list; c < list + count; c++) {
        uint64_t image = s->laps[i] - s->laps[c->flight] + around->laps[0][c->cell / 9] +
                         around->laps[1][c->cell / 3 % 3] + around->laps[2][c->cell % 3];
        const flight *other = &s->flights[c->flight];
        meeting next = next_meeting(&s->world->law, &s->flights[i], other,
                                    shift_of(around, c->cell), image, p->meeting.time);
        if (next.time < p->meeting.time) {
            p->meeting = next;
            p->partner = c->flight;
            p->partner_label = other->label;
        }
    }
}

static bool receding_pairs_collide(const collision_law *law)
{
    return law->potential.attracts || law->maxwell_rate > 0 || law->kernel == KERNEL_MAXWELL ||
           law->kernel == KERNEL_TRADITIONAL;
}

/* Most neighbours cannot come within range in the time that is left, since the squared distance
 * lies above its tangent. They are sifted out first, without a branch to mispredict. */
static void search(schedule *s, uint32_t i, double now, const cell_set *set)
{
    surroundings around;
    survey(s, s->plans[i].cell, &around);
    const flight own = s->flights[i], *flights = s->flights;
    const uint32_t *head = s->cells.head, *next = s->cells.next;
    const collision_law *law = &s->world->law;
    double reach = law->range * law->range, twice_left = 2 * (s->plans[i].meeting.time - now);
    double largest_dot = receding_pairs_collide(law) ? INFINITY : 0;

    candidate list[BATCH];
    size_t count = 0;
    for (int k = 0; k < set->count; k++) {
        unsigned cell = set->cell[k];
        vec origin = vec_sub(own.origin, shift_of(&around, cell));
        uint32_t j = head[around.index[0][cell / 9] + around.index[1][cell / 3 % 3] +
                          around.index[2][cell % 3]];
        if (set == &HALF_OF_CELLS && cell == OWN_CELL)
            j = next[i];
        for (; j != NOBODY; j = next[j]) {
            vec relative = vec_sub(own.velocity, flights[j].velocity);
            vec separation = vec_add(vec_sub(origin, flights[j].origin), vec_scale(now, relative));
            double gap = vec_square(separation) - reach, dot = vec_dot(separation, relative);
            list[count] = (candidate){j, cell};
            count += (j != i) & (dot < largest_dot) & ((gap < 0) | (gap + dot * twice_left < 0));
            if (count == BATCH) {
                keep_earliest(s, i, &around, list, count);
                count = 0;
            }
        }
    }
    keep_earliest(s, i, &around, list, count);
}

/* Returns the time of the particle's next event. */
static double plan_crossing(schedule *s, uint32_t i)
{
    const flight *f = &s->flights[i];
    plan *p = &s->plans[i];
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
    return earliest < p->meeting.time ? earliest : p->meeting.time;
}

void plan_all(schedule *s)
{
    for (uint32_t i = 0; i < s->world->count; i++) {
        s->plans[i].meeting.time = s->world->dt;
        search(s, i, 0, &HALF_OF_CELLS);
        queue_enter(&s->queue, i, plan_crossing(s, i));
    }
    queue_start(&s->queue);
}

void plan_again(schedule *s, uint32_t i, double now)
{
    s->plans[i].meeting.time = s->world->dt;
    search(s, i, now, &ALL_CELLS);
    queue_change(&s->queue, i, plan_crossing(s, i));
}

int cross_into_next_cell(schedule *s, uint32_t i)
{
    flight *f = &s->flights[i];
    plan *p = &s->plans[i];
    int axis = p->crossing_axis;
    bool forward = f->velocity.at[axis] > 0;

    cells_remove(&s->cells, p->cell, i);
    p->cell.at[axis] += forward ? 1 : -1;
    int side = cells_wrap(&s->cells, axis, &p->cell.at[axis]);
    cells_insert(&s->cells, p->cell, i);
    f->origin.at[axis] -= side * s->world->box.side.at[axis];
    s->laps[i] += lap_code(axis, side);

    search(s, i, p->crossing_time, &FACES[axis][forward]);
    queue_change(&s->queue, i, plan_crossing(s, i));
    return side;
}
