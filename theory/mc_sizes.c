/* What the Monte Carlo measures of molecules and of the composition. */
#include "mc_mixture.h"

/* 1 / R_h is a sum over all pairs of a molecule. */
enum { MOST_MONOMERS_FOR_PAIRS = 2000 };

static double gyration_radius_squared(const mc_mixture *m, const mc_molecule *molecule)
{
    mc_place origin = m->places[molecule->members[0]];
    vec sum = {0};
    double squares = 0, size = molecule->size;
    for (int32_t k = 1; k < molecule->size; k++) {
        vec r = mc_from_to(m, origin, m->places[molecule->members[k]]);
        sum = vec_add(sum, r);
        squares += vec_square(r);
    }
    return squares / size - vec_square(sum) / (size * size);
}

static double inverse_radius(const mc_mixture *m, const mc_molecule *molecule)
{
    if (molecule->size > MOST_MONOMERS_FOR_PAIRS)
        return NAN;
    const int32_t *members = molecule->members;
    double sum = 0, size = molecule->size;
    for (int32_t k = 1; k < molecule->size; k++)
        for (int32_t l = 0; l < k; l++)
            sum += 2 / vec_norm(mc_from_to(m, m->places[members[k]], m->places[members[l]]));
    return sum / (size * size);
}

/* A mean over nothing is 0 / 0. */
static void measure_molecules(const mc_mixture *m, double range, double row[MC_COLUMNS])
{
    const mc_bonds *b = &m->bonds;
    double gyration = 0, inverse = 0, end_to_end = 0, linear = 0, bond = 0;
    for (const mc_molecule *one = b->molecules; one < b->molecules + b->molecule_count; one++) {
        gyration += gyration_radius_squared(m, one);
        inverse += inverse_radius(m, one);
        if (one->ends[0] < 0)
            continue;
        end_to_end += vec_square(mc_from_to(m, m->places[one->ends[0]], m->places[one->ends[1]]));
        linear++;
    }
    for (const mc_bond *one = b->each; one < b->each + b->count; one++) {
        double r = mc_bond_span(m, one, one->ends[0], m->places[one->ends[0]]);
        bond += r * r;
    }
    row[MC_GYRATION] = range * range * gyration / b->molecule_count;
    row[MC_END_TO_END] = range * range * end_to_end / linear;
    row[MC_BOND_LENGTH] = range * range * bond / b->count;
    row[MC_INVERSE_RADIUS] = inverse / range / b->molecule_count;
}

void mc_measure_mixture(const shsd_mc *mc, double row[MC_COLUMNS])
{
    const mc_mixture *m = mc->mixture;
    measure_molecules(m, mc->pair.range, row);
    int32_t most = 0;
    for (unsigned a = 0; a < m->species; a++)
        most = m->members[a] > most ? m->members[a] : most;
    row[MC_MINORITY] = 1 - (double)most / mc->particles;
}

static shsd_estimate of_mixture(const shsd_mc *mc, size_t column)
{
    if (!mc->mixture || isnan(series_mean(mc->averages, column)))
        return NO_ESTIMATE;
    return series_estimate(mc->averages, column);
}

shsd_estimate mc_gyration_radius_squared(const shsd_mc *mc)
{
    return of_mixture(mc, MC_GYRATION);
}

shsd_estimate mc_end_to_end_squared(const shsd_mc *mc)
{
    return of_mixture(mc, MC_END_TO_END);
}

shsd_estimate mc_bond_length_squared(const shsd_mc *mc)
{
    return of_mixture(mc, MC_BOND_LENGTH);
}

shsd_estimate mc_hydrodynamic_radius(const shsd_mc *mc)
{
    shsd_estimate radius = of_mixture(mc, MC_INVERSE_RADIUS);
    radius.value = 1 / radius.value;
    radius.error *= radius.value * radius.value;
    return radius;
}

shsd_estimate mc_minority_share(const shsd_mc *mc)
{
    return of_mixture(mc, MC_MINORITY);
}
