/* Ceilings on the rate of a pair, by its distance. Where the force varies, a block's pairs are
 * sorted into a few shells of distance, and each shell gets trials at its own ceiling. */
#ifndef FAST_CEILINGS_H
#define FAST_CEILINGS_H

#include "engine/fast/grid.h"

enum {
    SLOPE_CELLS = 256,  /* of equal width, out to the range */
    DISTANCE_BINS = 64, /* of equal width, out to the reach */
    SQUARE_BINS = 2048, /* of equal width in the square of the distance, to look those up */
    FILTER_BINS = 16,   /* of equal width in the square of the distance, out to the range */
    SHELLS = 8
};

/* In a mixture each ceiling is that of the pair of species which needs the highest. */
typedef struct {
    double range;
    rate_ceiling highest; /* at any distance */
    bool by_force;        /* the kernel is the shsd one */
    bool only_reflects;   /* by that kernel and the hard-sphere rule, with nothing added */
    bool attracts;

    /* If heavy species need the highest ceilings, their low speeds make up for it. Pairs of the
     * other species need at most `light_share` of any ceiling's slope. It is 1 if none is marked.
     */
    uint32_t heavy_species; /* a bit for each */
    double light_share;

    bool level; /* the ceiling is the same at every distance, and the tables are not used */
    double in_cell[SLOPE_CELLS]; /* the largest slope (collision.h) */
    float for_filter[FILTER_BINS];

    double skin; /* for which the rest was made */
    double
        in_bin[DISTANCE_BINS]; /* of a pair that may move a skin's width from where it is listed */
    uint32_t square_shift; /* from a square in the grid's units to its bin, or beyond the last */
    uint8_t bin_of_square[SQUARE_BINS];
} ceiling_table;

/* Shell s holds pairs first[s] ... first[s + 1] - 1 of a block. */
typedef struct {
    uint32_t count, first[SHELLS + 1];
    double slope[SHELLS];
} shell_set;

/* How 32 random bits u become a trial. Its shell is the last whose `start` is at most u. Then the
 * high half of (u - start) * spread counts pairs from `first`, and the low half is the level as a
 * share of `ceiling`. The few values that this leaves over fall beyond the last pair. */
typedef struct {
    double rate; /* of trials, on all the pairs together */
    uint32_t start[SHELLS], spread[SHELLS], first[SHELLS];
    double ceiling[SHELLS];
    float rough_ceiling[SHELLS]; /* a little lower */
} trial_odds;

/* The prefilter may misjudge a distance by `filter_blur` at most. */
void ceilings_open(ceiling_table *t, const world *w, double filter_blur);

/* Whether the rate goes to zero at the range, so that pairs which only just enter it matter little.
 */
bool ceilings_fade_out(const ceiling_table *t);

/* After grid_set_reach(). */
void ceilings_set_skin(ceiling_table *t, const block_grid *grid, double skin);

/* From the number of pairs in each bin: the shells that need the fewest trials, or nearly. */
shell_set choose_shells(const ceiling_table *t, const uint32_t pairs[DISTANCE_BINS]);

/* For relative speeds up to `bound`. */
trial_odds odds_for(const ceiling_table *t, const shell_set *shells, double bound);

#endif
