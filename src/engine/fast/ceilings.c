#include "engine/fast/ceilings.h"

/* The built-in forces never rise with distance. */
static double largest_force_between(const potential *u, double from, double to)
{
    if (u->shape != POTENTIAL_TABLE)
        return potential_force(u, from);
    return from < u->range ? spline_steepest(u->table, from, fmin(to, u->range)) : 0;
}

static double largest_slope_between(const ceiling_table *t, double from, double to)
{
    double cells = SLOPE_CELLS / t->range, largest = 0;
    int last = (int)fmin(to * cells, SLOPE_CELLS - 1);
    for (int k = (int)fmin(fmax(from * cells, 0), SLOPE_CELLS); k <= last; k++)
        largest = t->in_cell[k] > largest ? t->in_cell[k] : largest;
    return largest;
}

static void allow_for(ceiling_table *t, const collision_law *law)
{
    rate_ceiling ceiling = law_ceiling(law);
    t->highest.slope = fmax(t->highest.slope, ceiling.slope);
    t->highest.constant = fmax(t->highest.constant, ceiling.constant);
    t->by_force &= law->kernel == KERNEL_SHSD;
    t->only_reflects &= t->by_force && law->rule == RULE_HARD_SPHERE && law->maxwell_rate == 0;
    t->attracts |= law->potential.attracts;
    t->level &= law_is_level(law);
    double cell = t->range / SLOPE_CELLS;
    for (int k = 0; k < SLOPE_CELLS; k++)
        t->in_cell[k] =
            fmax(t->in_cell[k], largest_force_between(&law->potential, k * cell, (k + 1) * cell));
}

/* The most, at any distance, that a law needs of the ceiling's slope. */
static double share_of_slope(const ceiling_table *t, const collision_law *law)
{
    double share = 0, cell = t->range / SLOPE_CELLS;
    for (int k = 0; k < SLOPE_CELLS; k++)
        if (t->in_cell[k] > 0)
            share = fmax(share, largest_force_between(&law->potential, k * cell, (k + 1) * cell) /
                                    t->in_cell[k]);
    return share;
}

/* Heavy are those beyond the geometric mean of the extremes. */
static void find_heavy_species(ceiling_table *t, const species_set *s)
{
    double most = 0, share = 0;
    for (size_t a = 0; a < s->count; a++)
        most = fmax(most, s->mass[a]);
    uint32_t heavy = 0;
    for (size_t a = 0; a < s->count; a++) {
        heavy |= (uint32_t)(s->mass[a] * s->mass[a] > most * species_least_mass(s)) << a;
        for (size_t b = 0; b <= a; b++)
            if (!((heavy >> a | heavy >> b) & 1))
                share = fmax(share, share_of_slope(t, &s->laws[a * s->count + b]));
    }
    t->heavy_species = t->by_force && share < 1 ? heavy : 0;
    t->light_share = t->heavy_species ? share : 1;
}

void ceilings_open(ceiling_table *t, const world *w, double filter_blur)
{
    const double range = w->law.range;
    *t = (ceiling_table){range, .by_force = true, .only_reflects = true, .level = true, .skin = -1};
    for (unsigned a = 0; a == 0 || a < w->species.count; a++)
        for (unsigned b = 0; b <= a; b++)
            allow_for(t, species_law(w, a, b));
    find_heavy_species(t, &w->species);

    /* Level laws of unequal ranges make steps. Shells pay where those are high. */
    t->level &= t->in_cell[SLOPE_CELLS - 1] >= t->in_cell[0] / 2;
    for (int k = 0; k < FILTER_BINS; k++) {
        double from = range * sqrt((double)k / FILTER_BINS),
               to = range * sqrt((k + 1.0) / FILTER_BINS);
        double slope = largest_slope_between(t, from - filter_blur, to + filter_blur);
        t->for_filter[k] = (float)(slope / t->highest.slope * (1 + 1e-6));
    }
}

/* For a pair that is listed at a distance from `inner` to `outer`. The further it has strayed, the
 * less likely that it also has the greatest relative speed in its block: at the skin's full width
 * the ceiling allows for half of that. This loses far fewer collisions than the skin does. */
static double slope_within_skin(const ceiling_table *t, double inner, double outer, double skin)
{
    enum { STAGES = 4 };
    double slope = 0;
    for (int k = 0; k <= STAGES; k++) {
        double strayed = skin * (k + 1) / (STAGES + 1), share = 1 - 0.5 * k / STAGES;
        slope = fmax(slope, share * largest_slope_between(t, inner - strayed, outer + strayed));
    }
    return slope;
}

bool ceilings_fade_out(const ceiling_table *t)
{
    double range = t->range;
    return !t->level && t->highest.constant == 0 &&
           largest_slope_between(t, 0.95 * range, range) <
               0.2 * largest_slope_between(t, 0.7 * range, range);
}

void ceilings_set_skin(ceiling_table *t, const block_grid *grid, double skin)
{
    if (t->level || skin == t->skin)
        return;
    t->skin = skin;
    for (t->square_shift = 0; grid->reach * grid->reach >> t->square_shift >= SQUARE_BINS;)
        t->square_shift++;
    double step = grid->unit * sqrt(1U << t->square_shift);
    double bins = DISTANCE_BINS / (grid->unit * grid->reach), inner = 0;
    for (int k = 0, bin = 0; k < SQUARE_BINS; k++) {
        t->bin_of_square[k] = (uint8_t)bin;
        double outer = k + 1 < SQUARE_BINS ? step * sqrt(k + 1) : INFINITY;
        t->in_bin[bin] = 0;
        if (k + 1 < SQUARE_BINS && (outer * bins < bin + 1 || bin + 1 == DISTANCE_BINS))
            continue;
        t->in_bin[bin++] = slope_within_skin(t, inner - grid->blur, outer + grid->blur, skin);
        inner = outer;
    }
}

typedef struct {
    uint32_t pairs;
    double slope;
} shell;

static shell merged(shell a, shell b)
{
    return (shell){a.pairs + b.pairs, a.slope > b.slope ? a.slope : b.slope};
}

static double waste_of_merging(shell a, shell b)
{
    double slope = merged(a, b).slope;
    return a.pairs * (slope - a.slope) + b.pairs * (slope - b.slope);
}

shell_set choose_shells(const ceiling_table *t, const uint32_t pairs[DISTANCE_BINS])
{
    shell each[DISTANCE_BINS];
    size_t count = 0;
    for (int bin = 0; bin < DISTANCE_BINS; bin++)
        if (pairs[bin])
            each[count++] = (shell){pairs[bin], t->in_bin[bin]};
    for (; count > SHELLS; count--) {
        size_t best = 0;
        double least = INFINITY;
        for (size_t k = 0; k + 1 < count; k++) {
            double waste = waste_of_merging(each[k], each[k + 1]);
            best = waste < least ? k : best;
            least = waste < least ? waste : least;
        }
        each[best + 1] = merged(each[best], each[best + 1]);
        memmove(each + best, each + best + 1, (count - best - 1) * sizeof *each);
    }
    shell_set shells = {.count = (uint32_t)count};
    for (size_t s = 0; s < count; s++) {
        shells.first[s + 1] = shells.first[s] + each[s].pairs;
        shells.slope[s] = each[s].slope;
    }
    return shells;
}

/* A pair of shell s gets 1 / spread[s] of all the trials. That is a whole number, which raises some
 * ceilings a little; and it is at most 2^24, so that a pair still has 256 levels. */
static void spread_over_shells(trial_odds *odds, const shell_set *shells)
{
    double least = odds->rate * 0x1p-24, total = 0;
    for (uint32_t s = 0; s < shells->count; s++) {
        odds->ceiling[s] = fmax(odds->ceiling[s], least);
        total += (shells->first[s + 1] - shells->first[s]) * odds->ceiling[s];
    }
    uint64_t start = 0;
    for (uint32_t s = 0; s < shells->count; s++) {
        uint64_t spread = (uint64_t)ceil(total * (1 + 1e-6) / odds->ceiling[s]);
        uint64_t span = (uint64_t)(shells->first[s + 1] - shells->first[s]) << 32;
        odds->rate = fmax(odds->rate, odds->ceiling[s] * (double)spread);
        odds->start[s] = (uint32_t)start;
        odds->spread[s] = (uint32_t)spread;
        odds->first[s] = shells->first[s];
        start += (span + spread - 1) / spread;
    }
}

trial_odds odds_for(const ceiling_table *t, const shell_set *shells, double bound)
{
    trial_odds odds = {.spread[0] = shells->first[1]};
    double constant = t->highest.constant;
    for (uint32_t s = 0; s < shells->count; s++) {
        odds.ceiling[s] = shells->slope[s] * bound + constant;
        odds.rate += (shells->first[s + 1] - shells->first[s]) * odds.ceiling[s];
    }
    if (shells->count > 1 && odds.rate > 0)
        spread_over_shells(&odds, shells);
    for (uint32_t s = 0; s < shells->count; s++) {
        odds.ceiling[s] = odds.rate / odds.spread[s];
        odds.rough_ceiling[s] =
            (float)(odds.ceiling[s] / ceiling_at_speed(t->highest, bound) * (1 - 1e-6));
    }
    for (uint32_t s = shells->count; s < SHELLS; s++) { /* which only the last value of u reaches */
        odds.start[s] = UINT32_MAX;
        odds.first[s] = shells->first[shells->count];
    }
    return odds;
}
