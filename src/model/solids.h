/* The obstacles: a union of fixed solids, which repeat with the box along its periodic axes. See
 * docs/obstacles.md.
 *
 * Every solid has a skin, about 2e-13 of the box thick, at which bodies are turned back. So
 * rounding takes none inside, and solids that touch leave no slit. */
#ifndef MODEL_SOLIDS_H
#define MODEL_SOLIDS_H

#include <pthread.h>

#include "model/ledger.h"
#include "model/solid_map.h"

enum { MOST_SOLIDS = 1000 };

typedef struct solids {
    box box;
    size_t count;
    solid *each;
    double volume; /* of their union, within the box */
    double skin;
    bool any_thin;
    solid_map map;

    account *latest, *received; /* one for each solid: in the last step, and since the start */
    pthread_mutex_t lock;       /* of whatever accounts a hit is entered in */
} solids;

/* Takes over the sampled shapes, even if it fails. `range` is the longest at which a pair collides.
 */
shsd_status solids_create(const solid *each, size_t count, const box *b, double range,
                          solids **created, shsd_error *error);
void solids_free(solids *s);

/* The map's cell, for a point in any image of the box, or beyond a wall by rounding. */
size_t solids_cell_of_image(const solids *s, vec r);

static inline size_t solids_cell(const solids *s, vec r)
{
    return box_holds(&s->box, r) ? solid_map_cell(&s->map, r) : solids_cell_of_image(s, r);
}

/* The nearest solid, and the signed distance to it, which is positive in the fluid. They look at
 * every solid. */
uint32_t solids_nearest(const solids *s, vec r);
double solids_distance(const solids *s, vec r);

/* What is sure to be fluid round a point: a ball, but for what lies beyond a plane. */
typedef struct {
    double radius;
    double depth; /* of the plane, against the normal; a normal of zero stands for no plane */
    vec normal;
} free_space;

/* Its radius is at most the map's reach. It takes longer to make it more than `wanted`. */
free_space solids_free_space(const solids *s, const vec *r, double wanted);

static inline double clearance_of(const free_space *space)
{
    return space->depth < space->radius ? space->depth : space->radius;
}

/* Whether a point is inside one, or so deep in its skin that no flight could have brought it. There
 * may be no solids. */
bool solids_contain(const solids *s, vec r);

/* Roughly, the time in which they bring a stream to rest, times its kinematic viscosity. */
double solids_flow_memory(const solids *s);

/* Moves a particle that is just inside to the surface. False if there is no room there. */
bool solids_push_out(const solids *s, particle *p);

typedef struct {
    double time; /* infinite if there is none */
    uint32_t solid;
} solid_hit;

/* The first hit of a sphere, or of a point if the radius is 0, up to a finite horizon. The path may
 * start in any image of the box. */
solid_hit solids_first_hit(const solids *s, const flight_path *path, double radius, double horizon);

/* How far from a surface a body is put after a hit: enough that it cannot hit for ever in no time,
 * and so little that it stays out of the solid that may face it. */
static inline double solids_lift(const solids *s)
{
    return s->skin / 16;
}

/* Moves a sphere that has hit a solid to that distance from it, and returns the normal there. */
vec solids_lift_off(const solids *s, uint32_t number, double radius, vec *position);

/* Enters what a solid gave, in the total and in its own account. Threads may share the latter. */
void solids_record(solids *s, uint32_t number, const account *given, ledger *received);

/* A step's own accounts: clears them and returns them, or NULL if there are no solids; and,
 * collectively, adds them to those since the start. */
account *solids_open_accounts(solids *s);
void solids_close_accounts(solids *s, const team *t);

/* Forgets what they have given so far. There may be no solids. */
void solids_clear_accounts(solids *s);

/* Whether the segment from `position` to `position - separation` goes in at one side of a thin
 * solid and out at the opposite: where the two normals have a negative product. */
bool solids_screen(const solids *s, vec position, vec separation);

/* If not, no pair is ever screened. There may be no solids. */
static inline bool solids_can_screen(const solids *s)
{
    return s && s->any_thin;
}

#endif
