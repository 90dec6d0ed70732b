#include "cli/bench/rounds.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

static shsd_estimate from_scatter(double value, double variance, size_t rounds)
{
    return (shsd_estimate){value, sqrt(variance / (double)rounds), (int)rounds - 1, true};
}

shsd_estimate rounds_mean(const double *x, size_t rounds)
{
    return from_scatter(gsl_stats_mean(x, 1, rounds), gsl_stats_variance(x, 1, rounds), rounds);
}

/* To first order, the ratio R scatters as (x - R y) / mean(y). */
shsd_estimate rounds_ratio(const double *x, const double *y, size_t rounds)
{
    double below = gsl_stats_mean(y, 1, rounds), ratio = gsl_stats_mean(x, 1, rounds) / below;
    double squares = 0;
    for (size_t k = 0; k < rounds; k++)
        squares += pow((x[k] - ratio * y[k]) / below, 2);
    return from_scatter(ratio, squares / (double)(rounds - 1), rounds);
}

const char *against_bound(shsd_estimate measured, bound_kind kind, double bound)
{
    double margin = kind == AT_MOST ? bound - measured.value : measured.value - bound;
    double doubt = gsl_cdf_tdist_Pinv(0.975, measured.dof) * measured.error;
    if (margin >= doubt)
        return "met";
    return margin < -doubt ? "missed" : "undecided";
}
