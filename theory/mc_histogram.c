/* g(r) of the Monte Carlo. */
#include <stdlib.h>
#include <string.h>

#include "base/status.h"
#include "mc_mixture.h"

enum { MOST_BINS = 100000, CELLS_PER_MOVE = 2 * 27 };

static uint32_t layers_in_reach(const shsd_mc *mc, int axis)
{
    return mc_layers_within(mc, mc->histogram.r_max, axis);
}

/* Each kind of pair has its own bins. A vacant lane is not counted, whatever kind it is given. */
static mc_ints first_bins(const shsd_mc *mc, int32_t particle, mc_ints others)
{
    const uint8_t *of = mc->mixture->species_of;
    mc_ints first = others & (others >= 0);
    for (int lane = 0; lane < MC_LANES; lane++)
        first[lane] = (int32_t)(kind_of_pair(of[particle], of[first[lane]]) * mc->histogram.bins);
    return first;
}

/* Counts the particles of a cell whose numbers are above `above`. So that no branch depends on the
 * data, each lane has its own counters, with one more for what is not to be counted. */
static inline void count_cell(const shsd_mc *mc, int32_t particle, mc_point point, uint32_t b,
                              int32_t above)
{
    const mc_histogram *h = &mc->histogram;
    float bins = (float)h->bins, per_length = (float)((double)h->bins / h->r_max);
    do {
        const mc_block *block = &mc->cells.blocks[b];
        mc_floats place = mc_distances(&mc->cells, block, point) * per_length;
        mc_ints counted = (block->particle > above) & (place < bins);
        mc_ints bin = __builtin_convertvector(mc_where(counted, place), mc_ints);
        if (h->kinds > 1)
            bin += first_bins(mc, particle, block->particle);
        bin = (bin + 1) & counted;
#pragma GCC unroll 4
        for (int lane = 0; lane < MC_LANES; lane++)
            h->counts[MC_LANES * bin[lane] + lane]++;
    } while ((b = mc->cells.next[b]));
}

/* A pair is counted from the lower of its cells, or within a cell from its lower particle. */
static void count_around(const shsd_mc *mc, int32_t particle, const uint32_t layers[3])
{
    const mc_cells *cells = &mc->cells;
    const uint32_t *across = cells->across;
    mc_point point = cells->points[particle];
    uint32_t own = mc_cell_of(cells, point), first[3];
    for (int axis = 0; axis < 3; axis++)
        first[axis] = mc_first_layer(cells, point, layers[axis], axis);
    for (uint32_t i = 0, x = first[0]; i < layers[0]; i++, x = mc_next_layer(x, across[0]))
        for (uint32_t j = 0, y = first[1]; j < layers[1]; j++, y = mc_next_layer(y, across[1])) {
            if (mc_cell(cells, x, y, across[2] - 1) < own)
                continue;
            for (uint32_t k = 0, z = first[2]; k < layers[2];
                 k++, z = mc_next_layer(z, across[2])) {
                uint32_t cell = mc_cell(cells, x, y, z);
                if (cell >= own)
                    count_cell(mc, particle, point, cell, cell == own ? particle : MC_VACANT);
            }
        }
}

/* Fills in g from the counts of `kinds` kinds, which are `pairs` pairs in all. */
static void normalise(const shsd_mc *mc, size_t first_kind, size_t kinds, double pairs, double *g)
{
    const mc_histogram *h = &mc->histogram;
    double pair_density = pairs / mc_volume(mc), width = h->r_max / (double)h->bins;
    double innermost = 4 * M_PI / 3 * (width * width * width);
    for (size_t bin = 0; bin < h->bins; bin++) {
        uint64_t found = 0;
        for (size_t kind = first_kind; kind < first_kind + kinds; kind++)
            for (size_t lane = 0; lane < MC_LANES; lane++)
                found += h->counts[MC_LANES * (kind * h->bins + bin + 1) + lane];
        g[bin] = (double)found / (pair_density * innermost * (double)(3 * bin * (bin + 1) + 1));
    }
}

void mc_histogram_sample(shsd_mc *mc)
{
    mc_histogram *h = &mc->histogram;
    uint32_t layers[3] = {layers_in_reach(mc, 0), layers_in_reach(mc, 1), layers_in_reach(mc, 2)};
    memset(h->counts, 0, MC_LANES * (h->kinds * h->bins + 1) * sizeof *h->counts);
    for (int32_t i = 0; i < mc->particles; i++)
        count_around(mc, i, layers);
    normalise(mc, 0, h->kinds, mc->particles * (mc->particles - 1.0) / 2, h->row);
    for (unsigned a = 0; h->kinds > 1 && a < mc->mixture->species; a++)
        for (unsigned b = 0; b <= a; b++) {
            double of_a = mc->mixture->members[a], of_b = mc->mixture->members[b];
            size_t kind = kind_of_pair(a, b);
            normalise(mc, kind, 1, a == b ? of_a * (of_a - 1) / 2 : of_a * of_b,
                      h->row + (kind + 1) * h->bins);
        }
    series_add(h->averages, h->row);
}

void mc_histogram_close(mc_histogram *histogram)
{
    free(histogram->counts);
    free(histogram->row);
    free(histogram->averages);
}

shsd_status shsd_mc_measure_g(shsd_mc *mc, double r_max, size_t bins, uint64_t every,
                              shsd_error *error)
{
    NOT_NULL(mc, error);
    if (mc_is_confined(mc))
        return FAIL(error, SHSD_BAD_INPUT, "g(r) is for a fluid with no walls and no solids");
    double half_side = mc_shortest_side(mc) / 2 * mc->pair.range;
    if (!(r_max >= 1e-6 * mc->pair.range && r_max <= half_side * (1 + 1e-12)))
        return FAIL(error, SHSD_BAD_INPUT,
                    "g(r) must end between %g and half the shortest side, %g, not at %g",
                    1e-6 * mc->pair.range, half_side, r_max);
    size_t kinds = mc->mixture ? kind_of_pair(mc->mixture->species, 0) : 1;
    if (bins < 1 || bins > MOST_BINS / kinds)
        return FAIL(error, SHSD_BAD_INPUT, "g(r) takes 1 to %zu bins, not %zu", MOST_BINS / kinds,
                    bins);
    size_t width = kinds > 1 ? (kinds + 1) * bins : bins;
    mc_histogram made = {.averages = series_create(width),
                         .row = calloc(width, sizeof(double)),
                         .counts = calloc(MC_LANES * (kinds * bins + 1), sizeof(uint64_t)),
                         .bins = bins,
                         .kinds = kinds,
                         .r_max = r_max / mc->pair.range};
    if (!made.averages || !made.row || !made.counts) {
        mc_histogram_close(&made);
        return OUT_OF_MEMORY(error);
    }
    mc_histogram_close(&mc->histogram);
    mc->histogram = made;
    uint64_t cells =
        (uint64_t)layers_in_reach(mc, 0) * layers_in_reach(mc, 1) * layers_in_reach(mc, 2);
    mc->histogram.every = every ? every : 1 + cells / CELLS_PER_MOVE;
    shsd_mc_clear(mc);
    return SHSD_OK;
}

shsd_estimate shsd_mc_g(const shsd_mc *mc, size_t bin)
{
    if (!mc || bin >= mc->histogram.bins)
        return NO_ESTIMATE;
    return series_estimate(mc->histogram.averages, bin);
}

series_quantity mc_g_quantity(const shsd_mc *mc, const unsigned pair[2], size_t bin)
{
    const mc_histogram *h = &mc->histogram;
    size_t curve = pair && h->kinds > 1 ? kind_of_pair(pair[0], pair[1]) + 1 : 0;
    return (series_quantity){.series = h->averages, .column = curve * h->bins + bin};
}

shsd_estimate mc_partial_g(const shsd_mc *mc, unsigned a, unsigned b, size_t bin)
{
    const mc_histogram *h = &mc->histogram;
    if (bin >= h->bins || kind_of_pair(a, b) >= h->kinds)
        return NO_ESTIMATE;
    return series_estimate(h->averages, mc_g_quantity(mc, (unsigned[]){a, b}, bin).column);
}
