/* Runs the Monte Carlo and keeps its averages. */
#include "base/status.h"
#include "mc_mixture.h"

/* If the sum of u over all i and j, with i = j included, is negative, then putting m particles on
 * each of these places lowers the energy as m^2. So this proves that there is no equilibrium. */
static shsd_status check_for_collapse(const shsd_mc *mc, double energy, shsd_error *error)
{
    if (2 * energy + mc->pair.height < 0)
        return FAIL(error, SHSD_NO_CONVERGENCE,
                    "the potential is unstable: the fluid has begun to collapse, with an energy of "
                    "%g a particle against a core of %g, and has no equilibrium",
                    energy, mc->pair.height);
    return SHSD_OK;
}

shsd_status shsd_mc_warm_up(shsd_mc *mc, uint64_t sweeps, shsd_error *error)
{
    NOT_NULL(mc, error);
    for (uint64_t sweep = 0; sweep < sweeps; sweep++) {
        mc_tuning_sweep(mc);
        if (mc->pair.attracts)
            TRY(check_for_collapse(mc, mc_sum_pairs(mc).energy, error));
    }
    return SHSD_OK;
}

shsd_status shsd_mc_run(shsd_mc *mc, uint64_t sweeps, shsd_error *error)
{
    NOT_NULL(mc, error);
    for (uint64_t sweep = 0; sweep < sweeps; sweep++) {
        double acceptance = (double)mc_sweep(mc) / mc->particles;
        mc_totals totals = mc->pair.shape == CORE_HARD ? (mc_totals){0, 0} : mc_sum_pairs(mc);
        TRY(check_for_collapse(mc, totals.energy, error));
        if (mc->shell > 0)
            totals.virial = mc_contact_virial(mc) + (mc->mixture ? totals.virial : 0);
        if (mc->histogram.averages && mc->averages->rows % mc->histogram.every == 0)
            mc_histogram_sample(mc);
        double row[MC_COLUMNS] = {[MC_PRESSURE] = 1 + totals.virial / 3,
                                  [MC_ENERGY] = totals.energy,
                                  [MC_ACCEPTANCE] = acceptance};
        if (mc->mixture)
            mc_measure_mixture(mc, row);
        series_add(mc->averages, row);
    }
    return SHSD_OK;
}

void shsd_mc_clear(shsd_mc *mc)
{
    if (!mc)
        return;
    series_clear(mc->averages);
    if (mc->histogram.averages)
        series_clear(mc->histogram.averages);
}

static bool interacts(const shsd_mc *mc)
{
    const mc_mixture *m = mc->mixture;
    bool any = mc->pair.height != 0 || mc->pair.attracts;
    for (unsigned k = 0; m && k < m->species * m->species; k++)
        any |= m->pairs[k].height != 0;
    return any;
}

/* If no pair ever interacted, the result is that of an ideal gas, and has no scatter. */
static shsd_estimate unreliable_if_ideal(const shsd_mc *mc, size_t column, double ideal)
{
    shsd_estimate estimate = series_estimate(mc->averages, column);
    if (interacts(mc) && estimate.value == ideal && estimate.error == 0)
        estimate.reliable = false;
    return estimate;
}

shsd_estimate shsd_mc_compressibility_factor(const shsd_mc *mc)
{
    return mc && !mc_is_confined(mc) ? unreliable_if_ideal(mc, MC_PRESSURE, 1) : NO_ESTIMATE;
}

shsd_estimate shsd_mc_excess_energy(const shsd_mc *mc)
{
    if (!mc)
        return NO_ESTIMATE;
    if (mc->pair.shape == CORE_HARD || (mc->mixture && mc->shell > 0))
        return series_estimate(mc->averages, MC_ENERGY);
    return unreliable_if_ideal(mc, MC_ENERGY, 0);
}

shsd_estimate shsd_mc_acceptance(const shsd_mc *mc)
{
    return mc ? series_estimate(mc->averages, MC_ACCEPTANCE) : NO_ESTIMATE;
}

vec mc_position(const shsd_mc *mc, size_t particle, int32_t crossings[3])
{
    vec r;
    for (int axis = 0; axis < 3; axis++) {
        r.at[axis] =
            mc->cells.points[particle].at[axis] * 0x1p-32 * mc->sides[axis] * mc->pair.range;
        if (crossings)
            crossings[axis] =
                mc->mixture ? (int32_t)(mc->mixture->places[particle].at[axis] >> 32) : 0;
    }
    return r;
}

void shsd_mc_positions(const shsd_mc *mc, double *positions)
{
    if (!mc || !positions)
        return;
    for (size_t i = 0; i < (size_t)mc->particles; i++)
        for (int axis = 0; axis < 3; axis++)
            *positions++ = mc_position(mc, i, NULL).at[axis];
}
