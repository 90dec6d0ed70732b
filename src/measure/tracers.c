#include "measure/tracers.h"

#include <stdlib.h>

#include "measure/molecules.h"
#include "model/time_scales.h"

/* Each needs a position for every rung; so many already make diffusion the sharpest result. */
static const size_t MOST_TRACERS = 16384;

shsd_status tracers_open(tracers *t, observer *o, const world *w, shsd_error *error)
{
    TRY(followed_open(&t->followed, w, MOST_TRACERS, error));
    size_t row = t->followed.count * sizeof(vec);
    t->positions = calloc(RUNGS + 1, row);
    observer_keep(o, "tracer_origins", t->positions, RUNGS * row);
    o->width = species_displacements(o->species.count).first;
    return t->positions ? SHSD_OK : OUT_OF_MEMORY(error);
}

void tracers_close(tracers *t)
{
    followed_close(&t->followed);
    free(t->positions);
}

/* Their mean square displacement since the origins, which move up to them. */
static double move_origins(vec *origins, const vec *now, size_t count)
{
    double squares = 0;
    for (size_t k = 0; k < count; k++) {
        squares += vec_square(vec_sub(now[k], origins[k]));
        origins[k] = now[k];
    }
    return count ? squares / (double)count : 0;
}

static void add_stretch(double *row, displacement_columns columns, int rung, double square)
{
    double *sums = row + displacement_column(columns, rung);
    sums[0] = 1;
    sums[1] += square;
}

/* Stretches do not overlap here: the particles are many. Summing by place fixes the order. */
void follow_tracers(tracers *t, observer *o, const world *w, uint64_t sample)
{
    followed *f = &t->followed;
    vec *now = t->positions + RUNGS * f->count;
    followed_gather(f, w, FOLLOW_POSITIONS, observer_drift(o, w), now);
    for (int rung = 0; rung < RUNGS; rung++) {
        vec *origins = t->positions + (size_t)rung * f->count;
        for (size_t a = 0; a < f->groups && sample % rung_lag(rung) == 0; a++) {
            size_t first = f->first[a];
            double square = move_origins(origins + first, now + first, f->first[a + 1] - first);
            if (sample > 0)
                add_stretch(o->row, ALL_DISPLACEMENTS, rung,
                            species_share(w, (unsigned)a) * square);
            if (sample > 0 && f->groups > 1)
                add_stretch(o->row, species_displacements(a), rung, square);
        }
    }
}

/* A melt of equal molecules has one component. Monomers and their solvent are two. */
static bool has_several_components(const world *w)
{
    const index_lists *molecules = &w->bonds.molecules;
    return w->species.count > 1 ||
           (molecules->count && largest_molecule(&w->bonds) * molecules->count != w->count);
}

fluid_scales scales_of(const world *w)
{
    double density = world_density(w), spacing = fmin(w->law.range, cbrt(1 / density));
    double mass = species_mean_mass(&w->species);
    return (fluid_scales){.temperature = w->temperature,
                          .density = mass * density,
                          .side = box_longest_side(&w->box),
                          .cage = CAGE_IN_SPACINGS * spacing,
                          .mass = mass,
                          .interdiffuses = has_several_components(w),
                          .molecules_time = chain_relaxation_time(w)};
}
