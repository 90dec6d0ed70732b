/* The results of `shsd theory`, `shsd design` and `shsd mc`, beyond what shsd.h says of them. */
#ifndef PREDICT_PREDICT_H
#define PREDICT_PREDICT_H

#include "config/species.h"
#include "measure/results.h"
#include "predict/bridge.h"
#include "shsd.h"
#include "theory/internal.h"

/* Which of simulation_options each takes, besides the seed and the threads. */
#define THEORY_BORROWS                                                                             \
    STATE_OPTIONS " " MIXTURE_OPTIONS " " CHAIN_OPTIONS " bead-radius bead-mass bead-surface"
#define MONTE_CARLO_BORROWS                                                                        \
    STATE_OPTIONS " " MIXTURE_OPTIONS " " CHAIN_OPTIONS                                            \
                  " particles box start table-units-of per-site crystal-fraction walls obstacle "  \
                  "measure max-distance bin-width"

/* Both add to zeroed results, which keep their notes after a failure. Close them in any case.
 * Begin the options from options_unset(). */
shsd_status predict_into(shsd_results *r, const shsd_options *options, shsd_error *error);
shsd_status design_into(shsd_results *r, double sound_speed, double viscosity, shsd_error *error);

/* HNC for a world from mixture_plan(), which must outlive it, at the options' density and shares.
 */
shsd_status mixture_solve(const shsd_options *options, const world *w, hnc_mixture **hnc,
                          shsd_error *error);

/* A STATE, as the theory takes it. The pair reads `u`, so the struct must not move. */
typedef struct {
    double phi, density;
    potential u;
    shsd_pair *pair;
} pair_fluid;

struct shsd_monte_carlo {
    shsd_options options;
    world world; /* has only the law, the box and the count if the Monte Carlo made its own start */
    double phi;
    size_t bins; /* of g(r), if it is measured */
    double bin_width;
    shsd_mc *mc;
    uint64_t warm_sweeps, sweeps; /* taken so far */
    note_list notes;
};

#endif
