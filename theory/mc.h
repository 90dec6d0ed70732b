/* The state of the Metropolis Monte Carlo. Its lengths are in ranges of the potential. */
#ifndef THEORY_MC_H
#define THEORY_MC_H

#include "base/random.h"
#include "base/series.h"
#include "mc_lists.h"
#include "pair.h"

/* The columns of the averages. */
enum {
    MC_PRESSURE,
    MC_ENERGY,
    MC_ACCEPTANCE,
    MC_GYRATION,
    MC_END_TO_END,
    MC_BOND_LENGTH,
    MC_INVERSE_RADIUS,
    MC_MINORITY,
    MC_COLUMNS
};

/* Stands in for an infinite u, so that a particle that starts in a core can still leave it. */
static const double MC_HIGHEST_ENERGY = 1e100;

typedef struct mc_mixture mc_mixture;

typedef struct {
    series *averages; /* NULL if g is not measured */
    double *row;
    uint64_t *counts;
    size_t bins;
    size_t kinds; /* of pair. If there are several, a row has the whole g and then each one's. */
    double r_max;
    uint64_t every;
} mc_histogram;

struct shsd_mc {
    /* Of a mixture it tells only the longest range, the highest core and whether any attracts. */
    shsd_pair pair;
    mc_mixture *mixture; /* NULL for a pure fluid in a periodic box */
    int32_t particles;
    double sides[3];
    mc_cells cells;
    mc_lists lists;
    random_stream random;
    double step;              /* the longest trial move along an axis */
    uint64_t tried, accepted; /* since the step was last tuned */
    double shell;             /* if not 0, p comes from the pairs this close to contact */
    series *averages;
    mc_histogram histogram;
};

/* Returns the number of moves accepted. */
uint64_t mc_sweep(shsd_mc *mc);
void mc_tuning_sweep(shsd_mc *mc);

/* The energy and the virial -sum r u' of the present positions, per particle. */
typedef struct {
    double energy, virial;
} mc_totals;

mc_totals mc_sum_pairs(const shsd_mc *mc);

/* The width of the shell for a core too steep for the plain virial; 0 for any other. */
double mc_contact_shell(const shsd_mc *mc, double phi);
shsd_status mc_choose_mixture_shell(shsd_mc *mc, shsd_error *error);
bool mc_is_steep(const shsd_pair *pair);
double mc_contact_virial(const shsd_mc *mc);

void mc_histogram_sample(shsd_mc *mc);
void mc_histogram_close(mc_histogram *histogram);

static inline double mc_shortest_side(const shsd_mc *mc)
{
    return fmin(mc->sides[0], fmin(mc->sides[1], mc->sides[2]));
}

/* The layers of cells along an axis that can hold a neighbour within r, each once. */
static inline uint32_t mc_layers_within(const shsd_mc *mc, double r, int axis)
{
    double across = mc->cells.across[axis];
    return (uint32_t)fmin(across, 2 * ceil(r * across / mc->sides[axis]) + 1);
}

static inline double mc_volume(const shsd_mc *mc)
{
    return mc->sides[0] * mc->sides[1] * mc->sides[2];
}

#endif
