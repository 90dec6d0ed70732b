/* What confines and drives a fluid: walls at y = 0 and y = side.y, and a force on every particle.
 * See docs/flows.md. */
#ifndef MODEL_FLOW_H
#define MODEL_FLOW_H

#include "model/ledger.h"
#include "options.h"

enum { WALLS = 2 };

/* It stops the particles' centres, and slides in its own plane. */
typedef struct {
    wall_kind kind;
    vec velocity;
    double temperature; /* zero unless it is thermal */
} wall;

/* Zeroed, it is a periodic box that is left alone. */
typedef struct {
    bool active;       /* there are walls, or a force, or both */
    wall walls[WALLS]; /* SHSD_LOWER_WALL and SHSD_UPPER_WALL: both or neither */
    vec force;
} flow;

/* Thermal walls that are given no temperature take the fluid's. */
shsd_status flow_open(const shsd_options *options, double temperature, flow *f, shsd_error *error);

static inline bool flow_has_walls(const flow *f)
{
    return f->walls[SHSD_LOWER_WALL].kind != WALL_NONE;
}

/* Zero if neither is thermal. */
static inline double flow_hottest_wall(const flow *f)
{
    return fmax(f->walls[SHSD_LOWER_WALL].temperature, f->walls[SHSD_UPPER_WALL].temperature);
}

/* Whether work is done on the fluid for ever, and no wall takes the energy away. */
bool flow_runs_away(const flow *f);

#endif
