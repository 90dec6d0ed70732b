/* The virial of hard spheres, and of cores so steep that a pair is hardly ever seen inside one.
 *
 * It is the density of pairs in r, times r, at contact. That is extrapolated from a thin shell
 * outside by the cubic that fits the pairs there best. The fit is linear in the data, so each pair
 * adds a weight that depends on its distance alone, and no bins are needed. */
#include "base/portable.h"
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
    double gap = portable_cbrt(CLOSE_PACKING / phi) - 1;
    return fmax(0, fmin(fmin(gap / 2, WIDEST_SHELL), mc_shortest_side(mc) / 2 - 1));
}

typedef struct {
    float per_shell;
    float kernel[4]; /* the coefficients of 1, x, x^2 and x^3, with x from -1 to 1 in the shell */
    mc_floats sum;
} contact_sums;

/* The sum of (2l + 1) P_l(x) P_l(y) up to l = 3 is the kernel that gives a cubic's value at y. */
static contact_sums extrapolation_to(double y, double shell)
{
    double second = 5 * (3 * y * y - 1) / 4, third = 7 * y * (5 * y * y - 3) / 4;
    return (contact_sums){.per_shell = (float)(1 / shell),
                          .kernel = {(float)(1 - second), (float)(3 * y - 3 * third),
                                     (float)(3 * second), (float)(5 * third)}};
}

static inline void add_contacts(mc_floats r, mc_ints others, void *sums)
{
    contact_sums *c = sums;
    mc_floats x = 2 * c->per_shell * (r - 1) - 1;
    mc_floats weight = c->kernel[0] + x * (c->kernel[1] + x * (c->kernel[2] + x * c->kernel[3]));
    c->sum += mc_where(others & (x >= -1) & (x < 1), r * weight);
}

double mc_contact_virial(const shsd_mc *mc)
{
    contact_sums start = extrapolation_to(-1 - 2 * edge_depth(&mc->pair) / mc->shell, mc->shell);
    double sum = 0;
    for (int32_t i = 0; i < mc->particles; i++) {
        contact_sums own = start;
        mc_cells_visit(&mc->cells, mc->cells.points[i], i, add_contacts, &own);
        sum += mc_lane_sum(own.sum);
    }
    return sum / mc->shell / 2 / mc->particles;
}
