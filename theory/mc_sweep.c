/* Metropolis moves, and the sums over neighbours that they rest on. */
#include "base/portable.h"
#include "mc_mixture.h"

enum { MOVES_PER_TUNING = 256, QUEUE_LENGTH = 32 };

static const double WANTED_ACCEPTANCE = 0.35, SHORTEST_STEP = 1e-6;

/* Lists are quicker than cells up to this step, and have room up to this density; both in ranges.
 */
static const double LONGEST_LISTED_STEP = 0.15, DENSEST_LISTED = 1.4;

/* Sums of the powers 0, 1 and 2 of the overlaps 1 - r. Inlining drops those that are not used. */
typedef struct {
    mc_ints count;
    mc_floats first, second;
} overlaps;

static inline void add_overlaps(mc_floats r, mc_ints others, mc_ints particles, void *sums)
{
    (void)particles;
    overlaps *sum = sums;
    mc_ints inside = others & (r < 1);
    mc_floats overlap = mc_where(inside, 1 - r);
    sum->count -= inside;
    sum->first += overlap;
    sum->second += overlap * overlap;
}

/* Distances wait in a queue, so that no branch depends on whether each is in range. */
typedef struct {
    const shsd_pair *pair;
    mc_totals totals;
    int waiting;
    float queue[QUEUE_LENGTH];
} custom_sums;

static void empty_queue(custom_sums *sum)
{
    for (int i = 0; i < sum->waiting; i++) {
        double r = sum->queue[i] * sum->pair->range, slope, u = core_energy(sum->pair, r, &slope);
        sum->totals.energy += u < MC_HIGHEST_ENERGY ? u : MC_HIGHEST_ENERGY;
        sum->totals.virial -= r * slope;
    }
    sum->waiting = 0;
}

static inline void add_custom(mc_floats r, mc_ints others, mc_ints particles, void *sums)
{
    (void)particles;
    custom_sums *sum = sums;
    mc_ints inside = others & (r < 1);
    int waiting = sum->waiting;
#pragma GCC unroll 4
    for (int lane = 0; lane < MC_LANES; lane++) {
        sum->queue[waiting] = r[lane];
        waiting -= inside[lane];
    }
    sum->waiting = waiting;
    if (waiting > QUEUE_LENGTH - MC_LANES)
        empty_queue(sum);
}

__attribute__((always_inline)) static inline void
visit_around(const shsd_mc *mc, mc_point point, int32_t particle, mc_visitor *visit, void *sums)
{
    if (mc_lists_cover(&mc->lists, particle, point))
        mc_lists_visit(&mc->lists, &mc->cells, point, particle, visit, sums);
    else
        mc_cells_visit(&mc->cells, point, particle, visit, sums);
}

/* Over the pairs that a particle would be in, if it were at this point. */
__attribute__((always_inline)) static inline mc_totals sum_around(const shsd_mc *mc, mc_point point,
                                                                  int32_t particle)
{
    double height = mc->pair.height;
    overlaps sum = {0};
    if (mc->pair.shape == CORE_LINEAR) {
        visit_around(mc, point, particle, add_overlaps, &sum);
        double count = mc_lane_sum(__builtin_convertvector(sum.count, mc_floats));
        return (mc_totals){height * mc_lane_sum(sum.first),
                           height * (count - mc_lane_sum(sum.first))};
    }
    if (mc->pair.shape == CORE_QUADRATIC) {
        visit_around(mc, point, particle, add_overlaps, &sum);
        return (mc_totals){height * mc_lane_sum(sum.second),
                           2 * height * mc_lane_sum(sum.first - sum.second)};
    }
    if (mc->pair.shape == CORE_HARD) {
        visit_around(mc, point, particle, add_overlaps, &sum);
        return (mc_totals){mc_lane_sum(sum.first) > 0 ? INFINITY : 0, 0};
    }
    custom_sums custom = {.pair = &mc->pair};
    visit_around(mc, point, particle, add_custom, &custom);
    empty_queue(&custom);
    return custom.totals;
}

static double energy_at(const shsd_mc *mc, mc_point point, int32_t particle)
{
    return sum_around(mc, point, particle).energy;
}

mc_totals mc_sum_pairs(const shsd_mc *mc)
{
    if (mc->mixture)
        return mc_mixture_totals(mc);
    mc_totals all = {0, 0};
    for (int32_t i = 0; i < mc->particles; i++) {
        mc_totals own = sum_around(mc, mc->cells.points[i], i);
        all.energy += own.energy;
        all.virial += own.virial;
    }
    return (mc_totals){all.energy / 2 / mc->particles, all.virial / 2 / mc->particles};
}

static bool accepts(shsd_mc *mc, int32_t particle, mc_point to)
{
    if (mc->pair.shape == CORE_HARD)
        return energy_at(mc, to, particle) == 0;
    double allowed_rise = random_exponential(&mc->random);
    return energy_at(mc, to, particle) - energy_at(mc, mc->cells.points[particle], particle) <=
           allowed_rise;
}

/* A random particle and a symmetric displacement: each move obeys detailed balance. */
static bool try_move(shsd_mc *mc, const uint32_t longest[3])
{
    int32_t particle = (int32_t)random_below(&mc->random, (uint32_t)mc->particles);
    mc_point to = mc->cells.points[particle];
    for (int axis = 0; axis < 3; axis++)
        to.at[axis] += random_below(&mc->random, 2 * longest[axis] + 1) - longest[axis];
    if (!accepts(mc, particle, to))
        return false;
    mc_cells_remove(&mc->cells, particle);
    mc_cells_insert(&mc->cells, particle, to);
    if (mc->lists.of && !mc_lists_cover(&mc->lists, particle, to))
        mc_lists_move_anchor(&mc->lists, particle, to);
    return true;
}

/* The gap between the two steps keeps the tuning from opening and closing them in turn. */
static void choose_search(shsd_mc *mc)
{
    if (mc->step > 1.3 * LONGEST_LISTED_STEP)
        mc_lists_close(&mc->lists);
    else if (!mc->lists.of && mc->step < LONGEST_LISTED_STEP &&
             mc->particles < DENSEST_LISTED * mc_volume(mc))
        mc_lists_open(&mc->lists, &mc->cells, mc->particles, mc->sides);
}

uint64_t mc_sweep(shsd_mc *mc)
{
    if (mc->mixture)
        return mc_mixture_sweep(mc);
    choose_search(mc);
    uint32_t longest[3];
    for (int axis = 0; axis < 3; axis++)
        longest[axis] = (uint32_t)fmin(ceil(mc->step / mc->sides[axis] * 0x1p32), INT32_MAX);
    uint64_t accepted = 0;
    for (int32_t move = 0; move < mc->particles; move++)
        accepted += try_move(mc, longest);
    return accepted;
}

void mc_tuning_sweep(shsd_mc *mc)
{
    mc->accepted += mc_sweep(mc);
    mc->tried += (uint64_t)mc->particles;
    if (mc->mixture)
        mc_tune_chain_moves(mc->mixture);
    if (mc->tried < MOVES_PER_TUNING)
        return;
    double longest = fmax(mc->sides[0], fmax(mc->sides[1], mc->sides[2])) / 2;
    mc->step *= portable_exp((double)mc->accepted / (double)mc->tried - WANTED_ACCEPTANCE);
    mc->step = fmax(SHORTEST_STEP, fmin(mc->step, longest));
    mc->tried = mc->accepted = 0;
}
