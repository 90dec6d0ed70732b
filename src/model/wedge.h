/* A sliding bounce-back wall drives particles into the wedge between it and a slippery surface, and
 * there speeds them up at every hit. */
#ifndef MODEL_WEDGE_H
#define MODEL_WEDGE_H

#include "base/status.h"
#include "model/world.h"

static const double WEDGED_SPEED = 100; /* times that of the walls and the thermal one together */

/* The speed at which the wall slides, if there is a bead or a solid for that; or else 0. */
static inline double wedging_speed(const world *w, int which)
{
    const surface *wall = &w->flow.walls[which];
    bool slippery = w->flow.solid_surface.kind == SURFACE_SPECULAR ||
                    (w->beads.count && w->beads.surface.kind == SURFACE_SPECULAR);
    return slippery && wall->kind == SURFACE_BOUNCE_BACK ? vec_norm(wall->velocity) : 0;
}

/* Collective. The work of a step grows with the fastest speed, so the run would all but stand
 * still. */
static inline shsd_status check_wedges(const world *w, shsd_error *error)
{
    double sliding = fmax(wedging_speed(w, LOWER_WALL), wedging_speed(w, UPPER_WALL));
    if (sliding == 0)
        return SHSD_OK;
    double kt = fmax(w->temperature, flow_hottest_wall(&w->flow));
    shsd_status status = SHSD_OK;
    for (const particle *p = w->particles; status == SHSD_OK && p < w->particles + w->held; p++)
        if (vec_norm(p->velocity) > WEDGED_SPEED * (sliding + sqrt(kt / mass_of(w, p))))
            status = FAIL(
                error, SHSD_NO_CONVERGENCE,
                "a particle was driven to a speed of %.2g: it is caught between a sliding wall "
                "and a bead or an obstacle. Thermal walls would let it go",
                vec_norm(p->velocity));
    return team_agree(w->team, status, error);
}

#endif
