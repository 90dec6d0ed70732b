/* What confines and drives a fluid: walls at y = 0 and y = side.y, solids, and a force on every
 * particle. See docs/flows.md. */
#ifndef MODEL_FLOW_H
#define MODEL_FLOW_H

#include <stdbool.h>

#include "model/surface.h"

enum { LOWER_WALL, UPPER_WALL, WALLS };

/* Zeroed, it is a periodic box that is left alone. */
typedef struct {
    bool active;          /* there are walls, solids or a force */
    surface walls[WALLS]; /* both or neither */
    vec force;
    struct solids *solids; /* NULL if there are none */
    surface solid_surface; /* of them all */
} flow;

static inline bool flow_has_walls(const flow *f)
{
    return f->walls[LOWER_WALL].kind != SURFACE_NONE;
}

static inline bool flow_has_surfaces(const flow *f)
{
    return flow_has_walls(f) || f->solid_surface.kind != SURFACE_NONE;
}

/* Of the walls and the solids; zero if none is thermal. */
static inline double flow_hottest_wall(const flow *f)
{
    return fmax(fmax(f->walls[LOWER_WALL].temperature, f->walls[UPPER_WALL].temperature),
                f->solid_surface.temperature);
}

/* Whether work is done on the fluid for ever, and no surface takes the energy away. */
static inline bool flow_runs_away(const flow *f)
{
    const surface *lower = &f->walls[LOWER_WALL], *upper = &f->walls[UPPER_WALL];
    bool pushed = f->force.x != 0 || f->force.z != 0 || (f->force.y != 0 && !flow_has_walls(f));
    bool sheared = lower->kind == SURFACE_BOUNCE_BACK && upper->kind == SURFACE_BOUNCE_BACK &&
                   !vec_is_zero(vec_sub(lower->velocity, upper->velocity));
    bool dragged = f->solids && !(vec_is_zero(lower->velocity) && vec_is_zero(upper->velocity));
    return (pushed || sheared || dragged) && flow_hottest_wall(f) == 0;
}

#endif
