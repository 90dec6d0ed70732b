/* Where the solids are: distances, first hits, and the pairs that they screen. */
#include "model/solids.h"

#include "model/surface.h"

enum { MOST_PUSHES = 1000 }; /* from side to side, out of a crevice */

/* ---- Distances ---- */

/* A solid is symmetric about its centre, so the image with the nearest centre is the nearest. */
static proximity proximity_to(const solids *s, uint32_t number, vec r)
{
    const solid *one = &s->each[number];
    return solid_proximity(one, box_separation(&s->box, r, one->centre));
}

size_t solids_cell_of_image(const solids *s, vec r)
{
    for (int axis = 0; axis < 3; axis++) {
        double side = s->box.side.at[axis], x = r.at[axis];
        x -= side * nearest_whole(x * s->box.fold.at[axis] - 0.5);
        r.at[axis] = x < 0 ? 0 : x < side ? x : side;
    }
    return solid_map_cell(&s->map, r);
}

static inline const solid_entry *first_near(const solids *s, vec r)
{
    return solid_map_entry(&s->map, s->map.first[solids_cell(s, r)]);
}

static const solid_entry *next_near(const solids *s, const solid_entry *e)
{
    return solid_map_entry(&s->map, e->next);
}

uint32_t solids_nearest(const solids *s, vec r)
{
    uint32_t nearest = 0;
    double least = INFINITY;
    for (uint32_t number = 0; number < s->count; number++) {
        double distance = proximity_to(s, number, r).distance;
        nearest = distance < least ? number : nearest;
        least = distance < least ? distance : least;
    }
    return nearest;
}

double solids_distance(const solids *s, vec r)
{
    return proximity_to(s, solids_nearest(s, r), r).distance;
}

static inline double least_distance_to(const solids *s, uint32_t number, vec r)
{
    const solid *one = &s->each[number];
    return solid_least_distance(one, box_separation(&s->box, r, one->centre));
}

__attribute__((noinline)) static double distance_to_others(const solids *s, const vec *r,
                                                           uint32_t but)
{
    double least = s->map.reach;
    for (const solid_entry *e = first_near(s, *r); e; e = next_near(s, e)) {
        double distance = e->solid == but ? least : least_distance_to(s, e->solid, *r);
        least = distance < least ? distance : least;
    }
    return least - 2 * s->skin;
}

/* A convex solid lies behind its tangent plane. */
free_space solids_free_space(const solids *s, const vec *r, double wanted)
{
    const map_cell cell = s->map.cells[solids_cell(s, *r)];
    const solid *one = &s->each[cell.nearest];
    double radius = s->map.level * cell.others;
    if (radius <= wanted)
        radius = distance_to_others(s, r, cell.nearest);
    vec from_centre = box_separation(&s->box, *r, one->centre);
    vec away = away_from_box(one->half, from_centre);
    double to_core = vec_norm(away);
    if (one->sampled || one->kind == SOLID_PIPE || !(one->leeway > wanted) || to_core == 0) {
        double distance = solid_least_distance(one, from_centre) - 2 * s->skin;
        return (free_space){distance < radius ? distance : radius, INFINITY, vec_of(0, 0, 0)};
    }
    return (free_space){one->leeway < radius ? one->leeway : radius,
                        to_core - one->radius - 2 * s->skin, vec_scale(1 / to_core, away)};
}

bool solids_contain(const solids *s, vec r)
{
    const solid_entry *e = s ? first_near(s, r) : NULL;
    while (e && proximity_to(s, e->solid, r).distance >= s->skin / 2)
        e = next_near(s, e);
    return e;
}

/* ---- Hits ---- */

/* A part of a flight, which keeps within `length` of where it starts. */
typedef struct {
    const flight_path *path;
    hit_rule rule;
    double from, to;
    vec start;
    double length;
} leg;

static hit_rule rule_for(const solids *s, double radius)
{
    return (hit_rule){radius + s->skin, solids_lift(s) / 4};
}

/* Of the images that are the nearest somewhere along the leg. A sampled shape holds its own, and
 * what starts in the bore of a pipe stays in that one. */
static double first_hit_on(const solids *s, const solid *one, const leg *l)
{
    vec from_centre = vec_sub(l->start, one->centre);
    double spread = one->kind == SOLID_PIPE ? 0 : l->length;
    int32_t low[3] = {0}, high[3] = {0};
    for (int axis = 0; axis < 3 && !one->sampled; axis++) {
        double fold = isinf(one->half.at[axis]) ? 0 : s->box.fold.at[axis];
        low[axis] = (int32_t)nearest_whole((from_centre.at[axis] - spread) * fold);
        high[axis] = (int32_t)nearest_whole((from_centre.at[axis] + spread) * fold);
    }
    double first = INFINITY;
    flight_path relative = *l->path;
    for (int32_t x = low[0]; x <= high[0]; x++)
        for (int32_t y = low[1]; y <= high[1]; y++)
            for (int32_t z = low[2]; z <= high[2]; z++) {
                vec shift = vec_of(x * s->box.side.x, y * s->box.side.y, z * s->box.side.z);
                relative.position = vec_sub(vec_sub(l->path->position, shift), one->centre);
                double time = solid_first_hit(one, &relative, l->rule, l->from, l->to);
                first = time < first ? time : first;
            }
    return first;
}

static void try_solid(const solids *s, uint32_t number, const leg *l, solid_hit *first)
{
    if (least_distance_to(s, number, l->start) > l->length + l->rule.contact + s->skin)
        return;
    double time = first_hit_on(s, &s->each[number], l);
    if (time < first->time)
        *first = (solid_hit){time, number};
}

/* The leg from this time on: to the horizon, unless that may be further than `longest`. */
static leg leg_from(const flight_path *path, hit_rule rule, double from, double horizon,
                    double longest)
{
    flight_path now = path_after(path, from);
    double speed = vec_norm(now.velocity), pull = vec_norm(now.acceleration), left = horizon - from;
    double length = left * (speed + left / 2 * pull);
    if (length <= longest)
        return (leg){path, rule, from, horizon, now.position, length};
    double to = fmin(from + plane_first_hit(longest, speed, pull).time, horizon);
    return (leg){path, rule, from, to, now.position, longest};
}

/* The map serves points. Spheres are few, and are tried against every solid. */
solid_hit solids_first_hit(const solids *s, const flight_path *path, double radius, double horizon)
{
    double longest = radius > 0 ? box_shortest_side(&s->box) / 2 : s->map.reach;
    solid_hit first = {INFINITY, 0};
    leg l = {.to = 0};
    do {
        l = leg_from(path, rule_for(s, radius), l.to, horizon, longest);
        if (radius > 0)
            for (uint32_t number = 0; number < s->count; number++)
                try_solid(s, number, &l, &first);
        else
            for (const solid_entry *e = first_near(s, l.start); e; e = next_near(s, e))
                try_solid(s, e->solid, &l, &first);
    } while (isinf(first.time) && l.to < horizon);
    return first;
}

vec solids_lift_off(const solids *s, uint32_t number, double radius, vec *position)
{
    proximity near = proximity_to(s, number, *position);
    double short_by = radius + s->skin + solids_lift(s) - near.distance;
    if (short_by > 0)
        *position = vec_add(*position, vec_scale(short_by, near.normal));
    return near.normal;
}

bool solids_push_out(const solids *s, particle *p)
{
    for (int push = 0; push < MOST_PUSHES && solids_contain(s, p->position); push++) {
        solids_lift_off(s, solids_nearest(s, p->position), 0, &p->position);
        box_wrap(&s->box, p);
    }
    return box_holds(&s->box, p->position) && !solids_contain(s, p->position);
}

/* ---- Screening ---- */

/* Where a segment first meets a solid, as a share of its length. */
typedef struct {
    double share;
    vec normal;
} crossing;

static crossing first_crossing(const solids *s, uint32_t number, vec from, vec along)
{
    flight_path path = {from, along, vec_of(0, 0, 0)};
    leg whole = {&path, rule_for(s, 0), 0, 1, from, vec_norm(along)};
    crossing c = {.share = first_hit_on(s, &s->each[number], &whole)};
    if (c.share <= 1)
        c.normal = proximity_to(s, number, path_after(&path, c.share).position).normal;
    return c;
}

/* Both ends are within the map's reach of the middle. The solids are also taken together, so that a
 * plate may be made of tiles. */
bool solids_screen(const solids *s, vec position, vec separation)
{
    vec other = vec_sub(position, separation);
    crossing in = {.share = INFINITY}, out = in;
    const solid_entry *e = first_near(s, vec_scale(0.5, vec_add(position, other)));
    for (; e; e = next_near(s, e)) {
        if (!s->each[e->solid].thin)
            continue;
        crossing near = first_crossing(s, e->solid, position, vec_scale(-1, separation));
        if (near.share > 1)
            continue;
        crossing far = first_crossing(s, e->solid, other, separation);
        if (vec_dot(near.normal, far.normal) < 0)
            return true;
        in = near.share < in.share ? near : in;
        out = far.share < out.share ? far : out;
    }
    return vec_dot(in.normal, out.normal) < 0;
}
