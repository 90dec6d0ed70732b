/* The surface of a solid: when a particle first hits it, and how the particle rebounds. The walls
 * are planes and the beads are spheres. A surface stops the particles' centres. */
#ifndef MODEL_SURFACE_H
#define MODEL_SURFACE_H

#include "base/random.h"
#include "model/ledger.h"

typedef enum { SURFACE_NONE, SURFACE_THERMAL, SURFACE_SPECULAR, SURFACE_BOUNCE_BACK } surface_kind;

typedef struct {
    surface_kind kind;
    vec velocity;          /* at which it slides in its own plane */
    double temperature;    /* zero unless it is thermal */
    ledger_source account; /* where what it gives the fluid is entered, if it is held in place */
} surface;

typedef struct {
    double time;  /* from now; infinite if it never happens */
    double speed; /* into the surface */
} surface_hit;

/* Of a particle `gap` from a plane, with a speed and an acceleration towards it. */
surface_hit plane_first_hit(double gap, double speed, double acceleration);

/* The time until a particle at r from a sphere's centre, and moving at v relative to it, comes
 * within `radius`. One that rounding has left just inside is hit at once if it is closing. */
double sphere_first_hit(vec r, vec v, double radius);

/* The same under a constant relative acceleration. A hit after `horizon` may be given as infinite.
 */
double sphere_first_hit_within(vec r, vec v, vec acceleration, double radius, double horizon);

/* The part of a relative velocity that an elastic surface reverses: the normal part if it is
 * specular, and otherwise all. The normal may have any length. */
vec surface_reversed(surface_kind kind, vec relative, vec normal);

/* The velocity after a hit on a surface that is held in place, whose unit normal points into the
 * fluid. The momentum and energy that the particle gains are entered in `received`. */
vec surface_rebound(const surface *s, double mass, vec velocity, vec normal, random_stream *stream,
                    account *received);

#endif
