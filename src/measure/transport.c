/* The fluxes of momentum and energy, integrated over time with no error of their own, and the
 * particles' displacements; all in the frame of the fluid. See docs/transport.md. */
#include "measure/observers.h"
#include "measure/tracers.h"
#include "model/time_scales.h"

/* Element 3a + b is the flux of a-momentum along b, and ENERGY_FLUX + b that of energy. */
enum { ENERGY_FLUX = 9, ALL_FLUXES = 12 };

typedef struct {
    fluid_scales fluid;
    vec boost;
    double per_mass[MOST_SPECIES];

    uint64_t samples;           /* since the last gap */
    double carried[ALL_FLUXES]; /* the flux of free flight as the next step begins */
    double moments[FLUX_MOMENTS];
    helfand_ladder ladder;
    tracers tracers;
} fluxes;

static void destroy(void *self)
{
    tracers_close(&((fluxes *)self)->tracers);
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    fluxes *m = observer_allocate(o, sizeof *m);
    if (!m)
        return OUT_OF_MEMORY(error);
    m->fluid = scales_of(w);
    m->boost = w->boost;
    for (unsigned a = 0; a == 0 || a < w->species.count; a++)
        m->per_mass[a] = 1 / species_mass(w, a);
    observer_keep(o, "samples", &m->samples, sizeof m->samples);
    observer_keep(o, "carried_flux", m->carried, sizeof m->carried);
    observer_keep(o, "moments", m->moments, sizeof m->moments);
    observer_keep(o, "moment_origins", m->ladder.origins, sizeof m->ladder.origins);
    o->tally_count = ALL_FLUXES;
    observer_pace(o, w, fmin(0.5 * sqrt(w->temperature) / rough_collision_rate(w), 1e12));
    return tracers_open(&m->tracers, o, w, error);
}

/* Momentum and energy move by `distance`. */
static inline void carry(double *flux, vec momentum, double energy, vec distance)
{
#pragma GCC unroll 3
    for (int b = 0; b < 3; b++) {
        flux[b] += momentum.x * distance.at[b];
        flux[3 + b] += momentum.y * distance.at[b];
        flux[6 + b] += momentum.z * distance.at[b];
        flux[ENERGY_FLUX + b] += energy * distance.at[b];
    }
}

/* A step is first counted as free flight. This adds what the collision changes in the pair's m v v
 * and m v v^2 / 2, for the rest of the step. The pair keeps its momentum and energy, so both
 * changes follow from what the first particle gains. */
static inline void amend_flight(double *flux, const collision *e, const fluxes *m)
{
    vec first = vec_sub(e->velocities[0], m->boost), second = vec_sub(e->velocities[1], m->boost);
    double of_first = m->per_mass[e->species[0]];
    double per_mass = (of_first + m->per_mass[e->species[1]]) / 2;
    vec kick = vec_scale(e->time_left, e->impulse);
    vec midway = vec_sub(vec_sub(first, second), vec_scale(per_mass, e->impulse)); /* relative */
    double gain = vec_dot(first, e->impulse) - of_first * vec_square(e->impulse) / 2;
    double lead = (vec_square(first) - vec_square(second)) / 2;
    carry(flux, kick, gain * e->time_left, midway);
    carry(flux, midway, lead - per_mass * gain, kick);
}

static void collisions(observer *o, const collision *events, size_t count)
{
    vec boost = ((const fluxes *)o->self)->boost;
    double flux[ALL_FLUXES] = {0};
    for (const collision *e = events; e < events + count; e++) {
        carry(flux, e->impulse, e->energy - vec_dot(boost, e->impulse), e->separation);
        if (e->time_left > 0)
            amend_flight(flux, e, o->self);
    }
    for (int k = 0; k < ALL_FLUXES; k++)
        exact_add(&o->tallies[k], flux[k]);
}

/* To a multiple of 2^-20. Such numbers add exactly, and so in any order, up to 2^33; and far
 * faster than exact sums, which matters for what is done to every particle in every step. */
static inline double coarse(double x)
{
    return (x + 0x1.8p32) - 0x1.8p32;
}

static void sum_carried(const world *w, double *flux)
{
    double kT = w->temperature, speed = sqrt(kT);
    double xx = 0, yy = 0, zz = 0, xy = 0, xz = 0, yz = 0;
    vec heat = vec_of(0, 0, 0);
    for (const particle *p = w->particles; p < w->particles + w->held; p++) {
        vec v = vec_scale(1 / speed, vec_sub(p->velocity, w->boost));
        vec g = vec_scale(mass_of(w, p), v), q = vec_scale(vec_square(v) / 2, g);
        xx += coarse(g.x * v.x), yy += coarse(g.y * v.y), zz += coarse(g.z * v.z);
        xy += coarse(g.x * v.y), xz += coarse(g.x * v.z), yz += coarse(g.y * v.z);
        heat = vec_add(heat, vec_of(coarse(q.x), coarse(q.y), coarse(q.z)));
    }
    double sums[ALL_FLUXES] = {xx, xy, xz, xy, yy, yz, xz, yz, zz, heat.x, heat.y, heat.z};
    team_add(w->team, sums, ALL_FLUXES);
    for (int k = 0; k < ALL_FLUXES; k++)
        flux[k] = (k < ENERGY_FLUX ? kT : kT * speed) * sums[k];
}

static void after_gap(observer *o)
{
    ((fluxes *)o->self)->samples = 0;
}

static void after_step(observer *o, const world *w)
{
    fluxes *m = o->self;
    for (int k = 0; k < ALL_FLUXES && team_leads(w->team); k++)
        exact_add(&o->tallies[k], m->carried[k] * o->plan.source.dt);
    sum_carried(w, m->carried);
}

/* Scaled so that, in an isotropic fluid, each of a part has the variance 2 t times its share of
 * a coefficient. */
static void advance_moments(const exact_sum *tallies, const world *w, double *moments)
{
    enum { XX, XY, XZ, YX, YY, YZ, ZX, ZY, ZZ };
    double f[ALL_FLUXES], kT = w->temperature;
    for (int k = 0; k < ALL_FLUXES; k++)
        f[k] =
            exact_value(tallies[k]) / sqrt(box_volume(&w->box) * kT * (k < ENERGY_FLUX ? 1 : kT));
    const double parts[FLUX_MOMENTS] = {(f[XY] + f[YX]) / 2,
                                        (f[XZ] + f[ZX]) / 2,
                                        (f[YZ] + f[ZY]) / 2,
                                        (f[XX] - f[YY]) / 2,
                                        (f[XX] + f[YY] - 2 * f[ZZ]) / sqrt(12),
                                        (f[XY] - f[YX]) / 2,
                                        (f[XZ] - f[ZX]) / 2,
                                        (f[YZ] - f[ZY]) / 2,
                                        (f[XX] + f[YY] + f[ZZ]) / 3,
                                        f[ENERGY_FLUX],
                                        f[ENERGY_FLUX + 1],
                                        f[ENERGY_FLUX + 2]};
    for (int m = 0; m < FLUX_MOMENTS; m++)
        moments[m] += parts[m];
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    fluxes *m = o->self;
    o->row[COLUMN_SAMPLE_TIME] = (double)o->interval * o->plan.source.dt;
    advance_moments(o->tallies, w, m->moments);
    ladder_add(&m->ladder, m->samples, m->moments, o->row);
    follow_tracers(&m->tracers, o, w, m->samples);
    m->samples++;
    return SHSD_OK;
}

static void report(const observer *o, shsd_results *results)
{
    const fluxes *s = o->self;
    report_plateaus(o->series, &s->fluid, &o->species, results);
}

const observer_type transport_observer = {.name = "transport",
                                          .needs = NEEDS_EQUILIBRIUM,
                                          .create = create,
                                          .collisions = collisions,
                                          .displacements = collisions,
                                          .after_gap = after_gap,
                                          .after_step = after_step,
                                          .sample = sample,
                                          .report = report,
                                          .destroy = destroy};
