/* The virial of hard spheres, and of cores so steep that a pair is hardly ever seen inside one.
 *
 * It is the density of pairs in r, times r, at contact. That is extrapolated from a thin shell
 * outside by the cubic that fits the pairs there best. The fit is linear in the data, so each pair
 * adds a weight that depends on its distance alone, and no bins are needed. */
#include "mc.h"

static const double CLOSE_PACKING = 0.7404804896930611, DENSEST_STEEP_FLUID = 0.55;
static const double WIDEST_SHELL = 0.25, THICKEST_EDGE = 2e-4;

/* How far inside r = 1 the force acts, on average. */
static double edge_depth(const shsd_pair *pair)
{
    return pair->shape == CORE_QUADRATIC ? sqrt(M_PI / pair->height) / 2 : 1 / pair->height;
}

/* g falls off over the gap between neighbours in a crystal of this density, or more slowly. Half
 * of that keeps the cubic's bias near (1/2)^4 / 1680 = 4e-5. */
double mc_contact_shell(const shsd_mc *mc, double phi)
{
    bool steep = mc->pair.shape != CORE_CUSTOM && edge_depth(&mc->pair) < THICKEST_EDGE &&
                 phi < DENSEST_STEEP_FLUID;
    if (mc->pair.shape != CORE_HARD && !steep)
        return 0;
    double gap = cbrt(CLOSE_PACKING / phi) - 1;
    return fmax(0, fmin(fmin(gap / 2, WIDEST_SHELL), mc_shortest_side(mc) / 2 - 1));
}

/* The sum of (2l + 1) P_l(x) P_l(y) up to l = 3: the kernel that reproduces cubics on [-1, 1]. */
static double cubic_kernel(double x, double y)
{
    return 1 + 3 * x * y + 5 * (3 * x * x - 1) * (3 * y * y - 1) / 4 +
           7 * x * (5 * x * x - 3) * y * (5 * y * y - 3) / 4;
}

typedef struct {
    double shell, contact, sum;
} contact_sums;

static inline void add_contacts(mc_floats r, mc_ints others, void *sums)
{
    contact_sums *c = sums;
    mc_ints near = others & (r < (float)(1 + c->shell));
    for (int lane = 0; lane < MC_LANES; lane++)
        if (near[lane] && r[lane] >= 1)
            c->sum += r[lane] * cubic_kernel(2 * (r[lane] - 1) / c->shell - 1, c->contact);
}

double mc_contact_virial(const shsd_mc *mc)
{
    contact_sums c = {mc->shell, -1 - 2 * edge_depth(&mc->pair) / mc->shell, 0};
    for (int32_t i = 0; i < mc->particles; i++)
        mc_cells_visit(&mc->cells, mc->cells.points[i], i, add_contacts, &c);
    return c.sum / mc->shell / 2 / mc->particles;
}
