/* The stress in steady shear. The mean gradient is the shear rate G, whatever the profile, so the
 * viscosity is -P_xy / G. See docs/flows.md. */
#include "model/shear.h"

#include "measure/observers.h"
#include "model/thermostat.h"

/* The tallies: what collisions hand over, and what particles carry. */
enum { HANDED_XX, HANDED_XY = 3, CARRIED_XY, TALLIES };

static const double USUAL_PACE = 0.5;
static const double NOTICEABLE_HEAT = 0.01, NOTICEABLE_DRIFT = 1e-6;

typedef struct {
    double density, temperature, shear_rate, drift;
} setup;

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    setup *known = observer_allocate(o, sizeof *known);
    if (!known)
        return OUT_OF_MEMORY(error);
    *known = (setup){world_density(w), w->temperature, w->box.shear_rate, w->boost.y};
    o->width = SHEAR_COLUMNS;
    o->tally_count = TALLIES;
    observer_pace(o, w, USUAL_PACE);
    return SHSD_OK;
}

static void collisions(observer *o, const collision *events, size_t count)
{
    double flux[HANDED_XY + 1] = {0};
    for (const collision *e = events; e < events + count; e++) {
#pragma GCC unroll 3
        for (int axis = 0; axis < 3; axis++)
            flux[HANDED_XX + axis] += e->impulse.at[axis] * e->separation.at[axis];
        flux[HANDED_XY] += e->impulse.x * e->separation.y;
    }
    for (int k = 0; k <= HANDED_XY; k++)
        exact_add(&o->tallies[k], flux[k]);
}

/* The thermal velocities along y add up to nothing, so a uniform flow along x does not count. */
static shsd_status tally(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    exact_sum carried = {0};
    for (const particle *p = w->particles; p < w->particles + w->held; p++) {
        vec c = thermal_velocity(w, p);
        exact_add(&carried, mass_of(w, p) * c.x * c.y);
    }
    exact_merge(&o->tallies[CARRIED_XY], carried);
    return SHSD_OK;
}

/* The kinetic pressure is taken at the middle of the flight that follows, as the fluid carries it.
 * And a frame ends a step, so it has had half a step's heating more than the mean. */
static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    double sums[TALLIES];
    for (int k = 0; k < TALLIES; k++)
        sums[k] = exact_value(o->tallies[k]);
    const double volume = box_volume(&w->box), n = world_density(w), rate = w->box.shear_rate;
    const double exposure = volume * observer_waited(o), strain = rate * o->plan.source.flight;
    const vec kt = temperatures_in_flow(w);

    double carried = sums[CARRIED_XY] / volume;
    double stress = -(carried - strain / 2 * n * kt.y + sums[HANDED_XY] / exposure);
    vec pressure;
    for (int axis = 0; axis < 3; axis++)
        pressure.at[axis] = n * kt.at[axis] + sums[HANDED_XX + axis] / exposure;
    pressure.x -= strain * carried;

    o->row[COLUMN_SHEAR_VISCOSITY] = stress / rate;
    o->row[COLUMN_SHEAR_KT] = (kt.x + kt.y + kt.z - stress * rate * o->plan.source.dt / n) / 3;
    o->row[COLUMN_FIRST_NORMAL_STRESS] = pressure.y - pressure.x;
    o->row[COLUMN_SECOND_NORMAL_STRESS] = pressure.z - pressure.y;
    return SHSD_OK;
}

static void note_doubts(const observer *o, shsd_estimate kt, shsd_results *results)
{
    const setup *known = o->self;
    if (fabs(kt.value - known->temperature) > NOTICEABLE_HEAT * known->temperature + 4 * kt.error)
        explain(notes_new(&results->notes),
                "shear has kept the fluid at kT = %.4g, not %g: a shorter step would cool it more "
                "often",
                kt.value, known->temperature);
    if (fabs(known->drift) > NOTICEABLE_DRIFT * sqrt(known->temperature))
        explain(notes_new(&results->notes),
                "the centre of mass moves along y at %.2g, so the whole flow changes by %.2g in "
                "unit time, which blurs any profile or field: start it at rest along y",
                known->drift, -known->drift * known->shear_rate);
}

static void report(const observer *o, shsd_results *results)
{
    const setup *known = o->self;
    results_number(results, mean_of(o, COLUMN_SHEAR_VISCOSITY), "shear_viscosity");
    results_given(results, "shear_viscosity_density",
                  (shsd_estimate){.value = known->density, .reliable = true});
    shsd_estimate kt = *results_number(results, mean_of(o, COLUMN_SHEAR_KT), "shear_viscosity_kt");
    results_number(results, mean_of(o, COLUMN_FIRST_NORMAL_STRESS), "first_normal_stress");
    results_number(results, mean_of(o, COLUMN_SECOND_NORMAL_STRESS), "second_normal_stress");
    note_doubts(o, kt, results);
}

const observer_type shear_observer = {.name = "shear",
                                      .needs = NEEDS_SHEAR,
                                      .create = create,
                                      .collisions = collisions,
                                      .tally = tally,
                                      .sample = sample,
                                      .report = report};
