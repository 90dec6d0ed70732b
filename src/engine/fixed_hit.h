/* Hits on all that is fixed, walls and solids alike, for the fluid's particles and for beads. */
#ifndef ENGINE_FIXED_HIT_H
#define ENGINE_FIXED_HIT_H

#include "model/world.h"

/* What a flight depends on, beyond the position and the velocity. */
typedef struct {
    double mass;
    double radius; /* its centre stays this far from a surface */
    vec acceleration;
} projectile;

static inline projectile fluid_projectile(const world *w, const particle *p)
{
    double mass = mass_of(w, p);
    return (projectile){mass, 0, vec_scale(1 / mass, w->flow.force)};
}

typedef struct {
    double time;     /* from now; infinite if there is none within the horizon */
    uint32_t target; /* LOWER_WALL, UPPER_WALL, or WALLS plus the number of a solid */
    double speed;    /* into a wall, free of rounding in its sign; or 0 to use the particle's own */
} fixed_hit;

/* The horizon is finite. The particle may be in any image of the box. */
fixed_hit next_fixed_hit(const world *w, const particle *p, const projectile *body, double horizon);

/* For a particle that has flown until the hit. Puts it on the surface, which moves it by rounding
 * alone, turns it back, and enters what it gains in `received`. Only a thermal surface draws from
 * the stream. */
void make_fixed_hit(const world *w, fixed_hit hit, particle *p, const projectile *body,
                    random_stream *stream, ledger *received);

/* Enters momentum that the target gives by bearing a force. */
void book_support(const world *w, uint32_t target, vec momentum, ledger *received);

#endif
