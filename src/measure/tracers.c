#include "measure/tracers.h"

#include <string.h>

/* Each needs a position for every rung; so many already make diffusion the sharpest result. */
static const size_t MOST_TRACERS = 16384;

size_t tracer_count(const world *w)
{
    return w->count < MOST_TRACERS ? w->count : MOST_TRACERS;
}

/* Stretches do not overlap here: the particles are many. Summing by id fixes the order. */
void follow_tracers(observer *o, const world *w, uint64_t sample, vec *positions)
{
    size_t tracers = tracer_count(w);
    vec *now = positions + RUNGS * tracers;
    size_t stride = w->count / tracers;
    vec drift = observer_drift(o, w);
    memset(now, 0, tracers * sizeof(vec));
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        if (p->id % stride == 0 && p->id / stride < tracers)
            now[p->id / stride] = vec_sub(box_unwrapped(&w->box, p), drift);
    team_add(w->team, (double *)now, 3 * tracers);

    for (int rung = 0; rung < RUNGS; rung++) {
        if (sample % rung_lag(rung) != 0)
            continue;
        vec *origins = positions + (size_t)rung * tracers;
        double squares = 0, *sums = o->row + rung_column(rung);
        for (size_t id = 0; id < tracers; id++) {
            squares += vec_square(vec_sub(now[id], origins[id]));
            origins[id] = now[id];
        }
        if (sample > 0) {
            sums[SUM_TRACER_STRETCHES] = 1;
            sums[SUM_DISPLACEMENTS] = squares / (double)tracers;
        }
    }
}

fluid_scales scales_of(const world *w)
{
    double density = world_density(w), spacing = fmin(w->law.range, cbrt(1 / density));
    return (fluid_scales){w->temperature, density, box_longest_side(&w->box),
                          CAGE_IN_SPACINGS * spacing};
}
