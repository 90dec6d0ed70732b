#include "validate/cases/common/regions.h"

#include "validate/cases/common/fluid_values.h"

static const double PACE = 0.2; /* about the time in which a velocity is lost */

shsd_status regions_open(observer *o, const world *w, size_t count)
{
    observer_pace(o, w, PACE);
    o->width = o->tally_count = REGION_COLUMNS * count;
    return SHSD_OK;
}

void region_add(observer *o, size_t number, vec velocity)
{
    exact_sum *sums = o->tallies + REGION_COLUMNS * number;
    exact_add(&sums[REGION_NUMBER], 1);
    for (int axis = 0; axis < 3; axis++)
        exact_add(&sums[REGION_FLUX + axis], velocity.at[axis]);
    exact_add(&sums[REGION_SQUARE], vec_square(velocity));
}

shsd_status regions_sample(observer *o, const world *w, shsd_error *error)
{
    (void)w;
    (void)error;
    for (size_t column = 0; column < o->width; column++)
        o->row[column] = exact_value(o->tallies[column]);
    return SHSD_OK;
}

region regions_of(vcase *c, const fluid *f, const observer_type *probe, size_t first, size_t end)
{
    region r = {0};
    for (size_t column = REGION_COLUMNS * first; column < REGION_COLUMNS * end; column++) {
        trace *sum = &r.of[column % REGION_COLUMNS];
        *sum = trace_add(*sum, observed(c, f, probe, column));
    }
    return r;
}

trace region_temperature(const region *r)
{
    trace square = trace_ratio(r->of[REGION_SQUARE], r->of[REGION_NUMBER]);
    for (int axis = 0; axis < 3; axis++)
        square =
            trace_sub(square, trace_product(region_velocity(r, axis), region_velocity(r, axis)));
    return trace_scale(1.0 / 3, square);
}

double maxwell_slip_length(vcase *c, const shsd_options *state)
{
    double p = trace_mean(reference_value(c, state, "compressibility_factor"));
    double viscosity = trace_mean(reference_value(c, state, "shear_viscosity"));
    return sqrt(M_PI / 2) * viscosity / (6 * state->phi / M_PI * p);
}
