/* g(r), normalised by the N (N - 1) / 2 pairs, so that an ideal gas has g = 1 at any N. That of
 * two species is normalised by their own pairs. */

#include "measure/observers.h"
#include "measure/pairs.h"
#include "measure/partials.h"

enum { REACH, BIN_WIDTH }; /* settings */
enum { MOST_BINS = 10000 };

typedef struct {
    double width;
    double *counts;
    size_t bins;
    bool partial;
    size_t column[MOST_SPECIES][MOST_SPECIES]; /* where a pair's curve begins */
} histogram;

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    double half = box_shortest_side(&w->box) / 2, range = w->law.range;
    double reach = observer_setting(o, REACH, fmin(3 * range, half));
    double width = observer_setting(o, BIN_WIDTH, range / 20);
    double bins = floor(reach / width * (1 + 1e-12));
    size_t curves = 1 + species_pairs(&o->species);
    double most = fmin(MOST_BINS, floor(MOST_CURVE_COLUMNS / (double)curves));
    if (reach > half)
        return REFUSE_SETTING(o, REACH, error, "%g is beyond half the box: it can be at most %g",
                              reach, half);
    if (bins < 1 || bins > most)
        return REFUSE_SETTING(o, BIN_WIDTH, error, "%g must cut r < %g into 1 to %g bins", width,
                              reach, most);

    histogram *h = observer_allocate(o, sizeof *h);
    if (!h)
        return OUT_OF_MEMORY(error);
    *h = (histogram){.width = width, .bins = (size_t)bins, .partial = curves > 1};
    for (size_t a = 0; a < o->species.count; a++)
        for (size_t b = 0; b < o->species.count; b++)
            h->column[a][b] = (1 + species_pair_index(&o->species, a, b)) * h->bins;
    o->width = curves * h->bins;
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
    const size_t *column = h->column[pairs->species[pairs->particle]];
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
        for (size_t k = 0; h->partial && k < count; k++)
            h->counts[column[pairs->species[pairs->partners[done + k]]] + (size_t)bins[k]]++;
    }
}

static void normalise(const histogram *h, double *counts, double pairs_per_volume)
{
    for (size_t bin = 0; bin < h->bins && pairs_per_volume > 0; bin++) {
        double inner = h->width * (double)bin, outer = inner + h->width;
        double shell = 4 * M_PI / 3 * (outer * outer * outer - inner * inner * inner);
        counts[bin] /= pairs_per_volume * shell;
    }
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    histogram *h = o->self;
    h->counts = o->row;
    TRY(visit_pairs(w, h->width * (double)h->bins, count_pairs, h, error));
    team_add(w->team, h->counts, o->width);
    double pairs_per_volume = world_density(w) * (double)(w->count - 1) / 2;
    normalise(h, o->row, pairs_per_volume);
    for (size_t a = 0; a < o->species.count; a++)
        for (size_t b = a; b < o->species.count; b++)
            normalise(h, o->row + h->column[a][b],
                      pairs_of_members(&o->species, a, b) * world_density(w) / (double)w->count);
    return SHSD_OK;
}

static void report_bins(const observer *o, size_t first, shsd_results *results)
{
    const histogram *h = o->self;
    for (size_t bin = 0; bin < h->bins; bin++) {
        double r = h->width * ((double)bin + 0.5);
        shsd_estimate *g = results_point(results, r, mean_of(o, first + bin));
        g->reliable &= g->value != 0; /* to have seen no pair says nothing of the scatter */
    }
}

static void report(const observer *o, shsd_results *results)
{
    const species_set *s = &o->species;
    results_curve(results, "r", "g", "pair_correlation");
    report_bins(o, 0, results);
    for (size_t a = 0; a < s->count; a++)
        for (size_t b = a; b < s->count; b++)
            if (pairs_of_members(s, a, b) > 0) {
                results_curve(results, "r", "g", "pair_correlation_%s_%s", s->name[a], s->name[b]);
                report_bins(o, ((const histogram *)o->self)->column[a][b], results);
            }
}

const observer_type pair_correlation_observer = {.name = "pair-correlation",
                                                 .needs = NEEDS_EQUILIBRIUM,
                                                 .takes_shear = true,
                                                 .settings = {"reach", "bin_width"},
                                                 .create = create,
                                                 .sample = sample,
                                                 .report = report};
