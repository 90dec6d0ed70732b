/* The momentum flux, carried by particles and handed over in collisions. All nine elements are
 * kept, because the isotropic rule does not conserve angular momentum. */

#include "measure/observers.h"
#include "model/shear.h"

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    o->width = o->tally_count = 18;
    observer_pace(o, w, 0.1);
    return SHSD_OK;
}

static void collisions(observer *o, const collision *events, size_t count)
{
    double flux[9] = {0};
    for (size_t e = 0; e < count; e++)
        for (int a = 0; a < 3; a++)
            for (int b = 0; b < 3; b++)
                flux[3 * a + b] += events[e].impulse.at[a] * events[e].separation.at[b];
    for (int k = 0; k < 9; k++)
        exact_add(&o->tallies[COLUMN_COLLISIONAL_TENSOR + k], flux[k]);
}

/* Under shear, particles are seen at the middle of the flight that follows. */
static shsd_status tally(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    const double strain = w->box.shear_rate * o->plan.source.flight;
    exact_sum *kinetic = o->tallies + COLUMN_KINETIC_TENSOR;
    for (size_t i = 0; i < w->held; i++) {
        vec v = thermal_velocity(w, &w->particles[i]);
        v.x -= strain / 2 * v.y;
        vec momentum = vec_scale(mass_of(w, &w->particles[i]), v);
        for (int a = 0; a < 3; a++)
            for (int b = a; b < 3; b++)
                exact_add(&kinetic[3 * a + b], momentum.at[a] * v.at[b]);
    }
    return SHSD_OK;
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    const exact_sum *kinetic = o->tallies + COLUMN_KINETIC_TENSOR;
    const exact_sum *collisional = o->tallies + COLUMN_COLLISIONAL_TENSOR;
    /* The fixed momentum takes one particle's thermal motion; with it, an ideal gas has p = 1. */
    double thermal = (double)(w->count - 1) * w->temperature;
    double exposure = (double)w->count * w->temperature * o->plan.source.dt * (double)o->waited;
    for (int a = 0; a < 3; a++)
        for (int b = 0; b < 3; b++) {
            int k = 3 * a + b, upper = a < b ? k : 3 * b + a;
            o->row[COLUMN_KINETIC_TENSOR + k] = exact_value(kinetic[upper]) / thermal;
            o->row[COLUMN_COLLISIONAL_TENSOR + k] = exact_value(collisional[k]) / exposure;
        }
    return SHSD_OK;
}

static void report(const observer *o, shsd_results *results)
{
    for (size_t column = 0; column < o->width; column++)
        results_number(results, mean_of(o, column), "%s_p_%c%c",
                       column < COLUMN_COLLISIONAL_TENSOR ? "kinetic" : "collisional",
                       "xyz"[column / 3 % 3], "xyz"[column % 3]);
}

const observer_type pressure_tensor_observer = {.name = "pressure-tensor",
                                                .needs = NEEDS_EQUILIBRIUM,
                                                .takes_shear = true,
                                                .create = create,
                                                .collisions = collisions,
                                                .displacements = collisions,
                                                .tally = tally,
                                                .sample = sample,
                                                .report = report};
