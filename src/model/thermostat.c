#include "model/thermostat.h"

#include <string.h>

#include "model/shear.h"

enum { MOST_SLABS = 128, PARTICLES_PER_SLAB = 64 /* at least, on average */ };

/* The share by which kT may rise between coolings, and the fewest coolings per step. That is
 * irrational, so that no observer's samples keep in step with them. */
static const double USUAL_RISE = 0.03, FEWEST_COOLINGS = 0.1180339887;

/* A cooling leaves kT nearly as far below its goal as it found it above, so the mean between
 * coolings is off by only 1/38 of the rise. At 1 a disturbance would never die away. */
static const double OVERSHOOT = 0.9;

/* Sums over a slab, weighted by mass, of velocities c and of heights h above its middle. */
enum { MASS, HEIGHT, HEIGHT_SQUARED, HEIGHT_CX, MOMENTUM, SLAB_SUMS = MOMENTUM + 3 };

typedef struct {
    vec middle; /* c at h = 0 */
    double gradient;
} slab_flow;

typedef struct {
    uint32_t slabs;
    double width, per_length;
    slab_flow of[MOST_SLABS];
    vec heat, freedoms; /* along each axis: twice the energy, and the degrees of freedom */
} flow_fit;

typedef struct {
    uint32_t slab;
    double height;
} slab_place;

static inline slab_place place_of(const flow_fit *fit, const particle *p)
{
    uint32_t slab = (uint32_t)(p->position.y * fit->per_length);
    slab = slab < fit->slabs ? slab : fit->slabs - 1;
    return (slab_place){slab, p->position.y - (slab + 0.5) * fit->width};
}

/* Takes the energy and the freedoms of the slab's flow out of the heat. */
static slab_flow fit_slab(flow_fit *fit, const exact_sum sums[SLAB_SUMS])
{
    slab_flow fitted = {0};
    double mass = exact_value(sums[MASS]);
    if (mass == 0)
        return fitted;
    for (int axis = 0; axis < 3; axis++) {
        fitted.middle.at[axis] = exact_value(sums[MOMENTUM + axis]) / mass;
        fit->heat.at[axis] -= mass * fitted.middle.at[axis] * fitted.middle.at[axis];
        fit->freedoms.at[axis]--;
    }
    double centre = exact_value(sums[HEIGHT]) / mass;
    double spread = exact_value(sums[HEIGHT_SQUARED]) - mass * centre * centre;
    if (spread < 1e-6 * mass * fit->width * fit->width) /* one particle, or one layer of them */
        return fitted;
    fitted.gradient = (exact_value(sums[HEIGHT_CX]) - mass * centre * fitted.middle.x) / spread;
    fitted.middle.x -= fitted.gradient * centre;
    fit->heat.x -= spread * fitted.gradient * fitted.gradient;
    fit->freedoms.x--;
    return fitted;
}

/* It is made to thermal_velocity(), which keeps the sums small. The line that this subtracts is one
 * that the fit can follow, so it changes nothing but the rounding. */
static void fit_flow(const world *w, uint32_t slabs, flow_fit *fit)
{
    exact_sum sums[MOST_SLABS * SLAB_SUMS + 3], squares[3] = {0};
    memset(sums, 0, slabs * sizeof(exact_sum[SLAB_SUMS]));
    fit->slabs = slabs;
    fit->width = w->box.side.y / slabs;
    fit->per_length = slabs / w->box.side.y;
    for (const particle *p = w->particles; p < w->particles + w->held; p++) {
        const slab_place at = place_of(fit, p);
        const vec c = thermal_velocity(w, p);
        const double mass = mass_of(w, p);
        exact_sum *slab = sums + at.slab * SLAB_SUMS;
        exact_add(&slab[MASS], mass);
        exact_add(&slab[HEIGHT], mass * at.height);
        exact_add(&slab[HEIGHT_SQUARED], mass * at.height * at.height);
        exact_add(&slab[HEIGHT_CX], mass * at.height * c.x);
#pragma GCC unroll 3
        for (int axis = 0; axis < 3; axis++) {
            exact_add(&slab[MOMENTUM + axis], mass * c.at[axis]);
            exact_add(&squares[axis], mass * c.at[axis] * c.at[axis]);
        }
    }
    exact_sum *all_squares = memcpy(sums + slabs * SLAB_SUMS, squares, sizeof squares);
    team_merge(w->team, sums, slabs * SLAB_SUMS + 3);
    for (int axis = 0; axis < 3; axis++) {
        fit->heat.at[axis] = exact_value(all_squares[axis]);
        fit->freedoms.at[axis] = (double)w->count;
    }
    for (uint32_t slab = 0; slab < slabs; slab++)
        fit->of[slab] = fit_slab(fit, sums + slab * SLAB_SUMS);
}

static uint32_t usual_slabs(const world *w)
{
    double most = fmin((double)w->count / PARTICLES_PER_SLAB, MOST_SLABS);
    return (uint32_t)fmax(1, fmin(w->box.side.y / w->law.range, most));
}

vec temperatures_in_flow(const world *w)
{
    flow_fit fit;
    fit_flow(w, usual_slabs(w), &fit);
    for (int axis = 0; axis < 3; axis++)
        fit.heat.at[axis] /= fmax(1, fit.freedoms.at[axis]);
    return fit.heat;
}

double fitted_shear_rate(const world *w)
{
    flow_fit fit;
    fit_flow(w, 1, &fit);
    return w->box.shear_rate + fit.of[0].gradient;
}

static void scale_heat(world *w, const flow_fit *fit, double factor)
{
    for (particle *p = w->particles; p < w->particles + w->held; p++) {
        const slab_place at = place_of(fit, p);
        vec own = vec_sub(thermal_velocity(w, p), fit->of[at.slab].middle);
        own.x -= fit->of[at.slab].gradient * at.height;
        p->velocity = vec_add(p->velocity, vec_scale(factor - 1, own));
    }
}

double coolings_per_step(const world *w, double dt)
{
    return fmin(fmax(rough_shear_heating(w) * dt / USUAL_RISE, FEWEST_COOLINGS), 1);
}

/* More than shear and chance can explain is the mark of a start, and is simply removed. */
static double overshoot(const world *w, double excess)
{
    return fabs(excess) < fmin(2 * USUAL_RISE + 4 / sqrt((double)w->count), 0.5)
               ? OVERSHOOT * excess
               : 0;
}

/* A fluid with no heat at all has none to scale, until collisions have made some. */
double thermostat_step(world *w, double per_step)
{
    if (ceil((double)(w->step + 1) * per_step) == ceil((double)w->step * per_step))
        return 0;
    flow_fit fit;
    fit_flow(w, usual_slabs(w), &fit);
    double present = fit.heat.x + fit.heat.y + fit.heat.z;
    double goal = (fit.freedoms.x + fit.freedoms.y + fit.freedoms.z) * w->temperature;
    if (!(present > 1e-12 * goal))
        return 0;
    double wanted = goal * (1 - overshoot(w, present / goal - 1));
    scale_heat(w, &fit, sqrt(wanted / present));
    return (wanted - present) / 2;
}
