/* g(r), normalised by the N (N - 1) / 2 pairs, so that an ideal gas has g = 1 at any N. */

#include "measure/observers.h"
#include "measure/pairs.h"

enum { REACH, BIN_WIDTH }; /* settings */
enum { MOST_BINS = 10000 };

typedef struct {
    double width;
    double *counts;
    size_t bins;
} histogram;

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    double half = box_shortest_side(&w->box) / 2, range = w->law.range;
    double reach = observer_setting(o, REACH, fmin(3 * range, half));
    double width = observer_setting(o, BIN_WIDTH, range / 20);
    double bins = floor(reach / width * (1 + 1e-12));
    if (reach > half)
        return REFUSE_SETTING(o, REACH, error, "%g is beyond half the box: it can be at most %g",
                              reach, half);
    if (bins < 1 || bins > MOST_BINS)
        return REFUSE_SETTING(o, BIN_WIDTH, error, "%g must cut r < %g into 1 to %d bins", width,
                              reach, MOST_BINS);

    histogram *h = observer_allocate(o, sizeof *h);
    if (!h)
        return OUT_OF_MEMORY(error);
    *h = (histogram){.width = width, .bins = (size_t)bins};
    o->width = h->bins;
    /* A pair crosses a bin in about 0.1. With many pairs, sampling that often would cost more than
     * the dynamics. */
    observer_pace(o, w, fmax(0.1, 0.008 * world_density(w) * reach * reach * reach));
    return SHSD_OK;
}

/* The bins are found first, many at once. */
static void count_pairs(void *context, const pair_list *pairs)
{
    enum { AT_ONCE = 256 };
    const histogram *h = context;
    const float per_width = (float)(1 / h->width);
    const int last = (int)h->bins - 1;
    int bins[AT_ONCE];
    for (size_t done = 0; done < pairs->count; done += AT_ONCE) {
        size_t count = pairs->count - done < AT_ONCE ? pairs->count - done : AT_ONCE;
        const float *squares = pairs->squares + done;
#pragma omp simd
        for (size_t k = 0; k < count; k++) {
            int bin = (int)(sqrtf(squares[k]) * per_width);
            bins[k] = bin < last ? bin : last;
        }
        for (size_t k = 0; k < count; k++)
            h->counts[bins[k]]++; /* whole numbers: exact in any order */
    }
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    histogram *h = o->self;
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

static void report(const observer *o, shsd_results *results)
{
    const histogram *h = o->self;
    results_curve(results, "r", "g", "pair_correlation");
    for (size_t bin = 0; bin < h->bins; bin++) {
        shsd_estimate *g = results_point(results, h->width * ((double)bin + 0.5), mean_of(o, bin));
        g->reliable &= g->value != 0; /* to have seen no pair says nothing of the scatter */
    }
}

const observer_type pair_correlation_observer = {.name = "pair-correlation",
                                                 .needs = NEEDS_EQUILIBRIUM,
                                                 .settings = {"reach", "bin_width"},
                                                 .create = create,
                                                 .sample = sample,
                                                 .report = report};
