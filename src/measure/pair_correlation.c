/* g(r), normalised by the N (N - 1) / 2 pairs, so that an ideal gas has g = 1 at any N. */
#include <stdlib.h>

#include "base/status.h"
#include "measure/observers.h"
#include "measure/pairs.h"

enum { MOST_BINS = 10000 };

typedef struct {
    double width;
    double *counts;
    size_t bins;
} histogram;

static shsd_status create(observer *o, const world *w, const shsd_options *options,
                          shsd_error *error)
{
    double half = box_shortest_side(&w->box) / 2, range = w->law.range;
    double reach = observer_shape(o, "max-distance", options->max_distance, fmin(3 * range, half));
    double width = observer_shape(o, "bin-width", options->bin_width, range / 20);
    double bins = floor(reach / width * (1 + 1e-12));
    if (reach > half)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--max-distance %g is beyond half the box: it can be at most %g", reach, half);
    if (bins < 1 || bins > MOST_BINS)
        return FAIL(error, SHSD_BAD_INPUT, "--bin-width %g must cut r < %g into 1 to %d bins",
                    width, reach, MOST_BINS);

    histogram *h = o->setup = malloc(sizeof *h);
    if (!h)
        return OUT_OF_MEMORY(error);
    *h = (histogram){.width = width, .bins = (size_t)bins};
    o->width = h->bins;
    /* A pair crosses a bin in about 0.1. With many pairs, sampling that often would cost more than
     * the dynamics. */
    o->period = fmax(0.1, 0.008 * world_density(w) * reach * reach * reach);
    return SHSD_OK;
}

static void count_pairs(void *context, const pair_list *pairs)
{
    const histogram *h = context;
    float per_width = (float)(1 / h->width);
    for (size_t k = 0; k < pairs->count; k++) {
        size_t bin = (size_t)(int)(sqrtf(pairs->squares[k]) * per_width);
        h->counts[bin < h->bins ? bin : h->bins - 1]++; /* whole numbers: exact in any order */
    }
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    histogram *h = o->setup;
    h->counts = o->row;
    TRY(visit_pairs(w, h->width * (double)h->bins, count_pairs, h, error));
    team_add(w->team, h->counts, h->bins);
    double pairs_per_volume = world_density(w) * (double)(w->count - 1) / 2;
    for (size_t bin = 0; bin < h->bins; bin++) {
        double inner = h->width * (double)bin, outer = inner + h->width;
        double shell = 4 * M_PI / 3 * (outer * outer * outer - inner * inner * inner);
        o->row[bin] /= pairs_per_volume * shell;
    }
    return SHSD_OK;
}

static shsd_status report(const observer *o, shsd_results *results, shsd_error *error)
{
    const histogram *h = o->setup;
    result_curve g = {.name = "pair_correlation", .x_name = "r", .y_name = "g", .points = h->bins};
    TRY(results_add_curve(results, &g, error));
    for (size_t bin = 0; bin < h->bins; bin++) {
        g.x[bin] = h->width * ((double)bin + 0.5);
        g.y[bin] = series_estimate(o->series, bin);
        if (g.y[bin].value == 0) /* no pair was seen, which says nothing of the scatter */
            g.y[bin].reliable = false;
    }
    return SHSD_OK;
}

const observer_type pair_correlation_observer = {
    .name = "pair-correlation", .create = create, .sample = sample, .report = report};
