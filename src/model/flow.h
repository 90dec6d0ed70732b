/* What confines and drives a fluid: walls at y = 0 and y = side.y, and a force on every particle.
 * See docs/flows.md. */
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
} flow;

static inline bool flow_has_walls(const flow *f)
{
    return f->walls[LOWER_WALL].kind != SURFACE_NONE;
}

/* Zero if neither is thermal. */
static inline double flow_hottest_wall(const flow *f)
{
    return fmax(f->walls[LOWER_WALL].temperature, f->walls[UPPER_WALL].temperature);
}

/* Whether work is done on the fluid for ever, and no wall takes the energy away. */
static inline bool flow_runs_away(const flow *f)
{
    if (!flow_has_walls(f))
        return f->active;
    const surface *lower = &f->walls[LOWER_WALL], *upper = &f->walls[UPPER_WALL];
    bool pushed = f->force.x != 0 || f->force.z != 0;
    bool sheared = lower->kind == SURFACE_BOUNCE_BACK && upper->kind == SURFACE_BOUNCE_BACK &&
                   !vec_is_zero(vec_sub(lower->velocity, upper->velocity));
    return (pushed || sheared) && flow_hottest_wall(f) == 0;
}

#endif
