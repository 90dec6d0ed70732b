/* The thermodynamics of a mixture by HNC: sums over its pairs of species. */
#include <stdlib.h>

#include "base/status.h"
#include "hnc.h"

static shsd_status check_state(const mixture_state *state, shsd_error *error)
{
    if (state->species < 1 || state->species > THEORY_MOST_SPECIES)
        return FAIL(error, SHSD_BAD_INPUT, "HNC takes 1 to %d species, not %zu",
                    THEORY_MOST_SPECIES, state->species);
    double sum = 0;
    for (size_t a = 0; a < state->species; a++) {
        sum += state->shares[a] >= 0 && state->masses[a] > 0 ? state->shares[a] : NAN;
        if (state->shares[a] > 0)
            TRY(core_check_stable(&state->pairs[a * state->species + a], error));
    }
    if (!(fabs(sum - 1) < 1e-9 && state->density > 0 && state->density < INFINITY))
        return FAIL(error, SHSD_BAD_INPUT,
                    "a mixture needs a positive density and masses, and shares that add up to 1");
    return SHSD_OK;
}

/* A mixture like `m`, whose pairs have their potentials, solved at this density. */
static shsd_status solve_like(const hnc_mixture *m, double density, hnc_mixture **mixture,
                              shsd_error *error)
{
    hnc_mixture *made = malloc(sizeof *made + hnc_kinds(m) * sizeof(shsd_hnc));
    if (!made)
        return OUT_OF_MEMORY(error);
    *made = *m;
    made->pairs = (shsd_hnc *)(made + 1);
    for (unsigned kind = 0; kind < hnc_kinds(m); kind++)
        made->pairs[kind] = (shsd_hnc){.pair = m->pairs[kind].pair, .density = density, .s0 = NAN};
    shsd_status status = hnc_refine(made, error);
    if (status == SHSD_OK)
        *mixture = made;
    else
        hnc_mixture_free(made);
    return status;
}

shsd_status hnc_mixture_solve(const mixture_state *state, hnc_mixture **mixture, shsd_error *error)
{
    *mixture = NULL;
    TRY(check_state(state, error));
    shsd_hnc pairs[MOST_KINDS];
    hnc_mixture m = {.species = (unsigned)state->species, .pairs = pairs};
    for (unsigned a = 0; a < m.species; a++) {
        m.shares[a] = state->shares[a];
        m.masses[a] = state->masses[a];
        for (unsigned b = 0; b <= a; b++)
            pairs[kind_of_pair(a, b)].pair = state->pairs[a * m.species + b];
    }
    return solve_like(&m, state->density, mixture, error);
}

void hnc_mixture_free(hnc_mixture *m)
{
    for (unsigned kind = 0; m && kind < hnc_kinds(m); kind++)
        free(m->pairs[kind].gamma.values);
    free(m);
}

const shsd_hnc *hnc_partial(const hnc_mixture *m, unsigned a, unsigned b)
{
    return &m->pairs[kind_of_pair(a, b)];
}

static double mean_over_pairs(const hnc_mixture *m, double (*of_pair)(const shsd_hnc *))
{
    double sum = 0;
    for (unsigned a = 0; a < m->species; a++)
        for (unsigned b = 0; b <= a; b++)
            sum += (1 + (a != b)) * m->shares[a] * m->shares[b] * of_pair(hnc_partial(m, a, b));
    return sum;
}

double mixture_compressibility_factor(const hnc_mixture *m)
{
    return mean_over_pairs(m, shsd_hnc_compressibility_factor);
}

double mixture_excess_energy(const hnc_mixture *m)
{
    return mean_over_pairs(m, shsd_hnc_excess_energy);
}

static double stiffness(const shsd_hnc *pair)
{
    return 1 - pair->density * hnc_direct_correlation(pair, 0);
}

double mixture_stiffness(const hnc_mixture *m)
{
    return mean_over_pairs(m, stiffness);
}

double mixture_excess_chemical_potential(const hnc_mixture *m, unsigned a)
{
    double sum = 0;
    for (unsigned b = 0; b < m->species; b++)
        sum += m->shares[b] * hnc_insertion_integral(hnc_partial(m, a, b));
    return m->pairs->density * sum;
}

double mixture_partial_s0(const hnc_mixture *m, unsigned a, unsigned b)
{
    return hnc_partial(m, a, b)->s0;
}

/* The variance of the sum of a number over the particles of a large open volume, per particle. The
 * number is `own` for species a, and `other` for the rest. */
static double variance(const hnc_mixture *m, unsigned a, double own, double other)
{
    double sum = 0;
    for (unsigned i = 0; i < m->species; i++)
        for (unsigned j = 0; j < m->species; j++)
            sum += (i == a ? own : other) * (j == a ? own : other) *
                   sqrt(m->shares[i] * m->shares[j]) * mixture_partial_s0(m, i, j);
    return sum;
}

double mixture_s0(const hnc_mixture *m)
{
    return variance(m, 0, 1, 1);
}

/* In that theory the concentration has 1 / S_cc = 1 / x(1 - x) - 2 chi, and two phases coexist at
 * chi = ln((1 - x) / x) / (1 - 2x). */
double mixture_nearness_to_demixing(const hnc_mixture *m, unsigned a)
{
    double x = m->shares[a], order = 1 - 2 * x;
    if (!(fabs(order) < 1 - 1e-9))
        return 0;
    double chi = (1 / (x * (1 - x)) - 1 / variance(m, a, 1 - x, -x)) / 2;
    return chi / (order == 0 ? 2 : 2 * atanh(order) / order);
}

double mixture_inconsistency(const hnc_mixture *m)
{
    const double ratio = 0.99;
    hnc_mixture *lower = NULL;
    if (solve_like(m, ratio * m->pairs->density, &lower, NULL))
        return NAN;
    double rise = mixture_compressibility_factor(m) - ratio * mixture_compressibility_factor(lower);
    double by_structure = (mixture_stiffness(m) + mixture_stiffness(lower)) / 2;
    hnc_mixture_free(lower);
    return rise / (1 - ratio) / by_structure - 1;
}
