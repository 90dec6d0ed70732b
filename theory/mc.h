/* The state of the Metropolis Monte Carlo. Its lengths are in ranges of the potential. */
#ifndef THEORY_MC_H
#define THEORY_MC_H

#include "base/random.h"
#include "base/series.h"
#include "mc_lists.h"
#include "pair.h"

/* The columns of the averages. */
enum { MC_PRESSURE, MC_ENERGY, MC_ACCEPTANCE, MC_COLUMNS };

typedef struct {
    series *averages; /* NULL if g is not measured */
    double *row;
    uint64_t *counts;
    size_t bins;
    double r_max;
    uint64_t every;
} mc_histogram;

struct shsd_mc {
    shsd_pair pair;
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
double mc_contact_virial(const shsd_mc *mc);

void mc_histogram_sample(shsd_mc *mc);
void mc_histogram_close(mc_histogram *histogram);

static inline double mc_shortest_side(const shsd_mc *mc)
{
    return fmin(mc->sides[0], fmin(mc->sides[1], mc->sides[2]));
}

static inline double mc_volume(const shsd_mc *mc)
{
    return mc->sides[0] * mc->sides[1] * mc->sides[2];
}

#endif
