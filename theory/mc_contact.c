/* The virial of hard spheres, and of cores so steep that a pair is hardly ever seen inside one.
 *
 * It is the density of pairs in r, times r, at contact. That is extrapolated from a thin shell
 * outside by the cubic that fits the pairs there best. The fit is linear in the data, so each pair
 * adds a weight that depends on its distance alone, and no bins are needed. */
#include "base/portable.h"
#include "base/status.h"
#include "mc_mixture.h"

static const double CLOSE_PACKING = 0.7404804896930611, DENSEST_STEEP_FLUID = 0.55;
static const double WIDEST_SHELL = 0.25, THICKEST_EDGE = 2e-4;

/* How far inside its range the force acts, on average, as a share of that range. */
static double edge_depth(const shsd_pair *pair)
{
    return pair->shape == CORE_QUADRATIC ? sqrt(M_PI / pair->height) / 2 : 1 / pair->height;
}

bool mc_is_steep(const shsd_pair *pair)
{
    return pair->shape != CORE_CUSTOM && edge_depth(pair) < THICKEST_EDGE;
}

/* g falls off over the gap between neighbours in a crystal of this density, or more slowly. Half
 * of that keeps the cubic's bias near (1/2)^4 / 1680 = 4e-5. */
static double shell_at(const shsd_mc *mc, double phi)
{
    double gap = portable_cbrt(CLOSE_PACKING / phi) - 1;
    return fmax(0, fmin(fmin(gap / 2, WIDEST_SHELL), mc_shortest_side(mc) / 2 - 1));
}

double mc_contact_shell(const shsd_mc *mc, double phi)
{
    bool steep = mc_is_steep(&mc->pair) && phi < DENSEST_STEEP_FLUID;
    return mc->pair.shape == CORE_HARD || steep ? shell_at(mc, phi) : 0;
}

/* Half the distance over which the Boltzmann factor of any bond changes, beyond this contact. */
static double shell_for_bonds(const mc_bonds *bonds, double contact)
{
    double steepest = 0;
    for (const mc_bond *b = bonds->each; b < bonds->each + bonds->count; b++)
        steepest = fmax(steepest, sqrt(b->stiffness) + b->stiffness * fabs(contact - b->length));
    return 0.5 / steepest;
}

/* That of one fluid with the mean volume of the steep cores, at the scale of the smallest. */
shsd_status mc_choose_mixture_shell(shsd_mc *mc, shsd_error *error)
{
    const mc_mixture *m = mc->mixture;
    double phi = 0, smallest = 1, shell = INFINITY;
    bool hard = false;
    for (unsigned k = 0; k < m->species * m->species; k++) {
        if (!mc_is_steep(&m->pairs[k]))
            continue;
        double d = m->pairs[k].range / mc->pair.range;
        unsigned a = k / m->species, b = k % m->species;
        double pairs = (double)m->members[a] * m->members[b];
        phi += pairs / mc->particles * d * d * d / mc_volume(mc) / density_of_phi(1);
        smallest = fmin(smallest, d);
        shell = fmin(shell, shell_for_bonds(&m->bonds, d));
        hard |= m->pairs[k].shape == CORE_HARD;
    }
    if (hard || (phi > 0 && phi < DENSEST_STEEP_FLUID))
        mc->shell = fmin(shell, smallest * shell_at(mc, phi));
    if (hard && mc->shell == 0)
        return FAIL(error, SHSD_BAD_INPUT,
                    "hard cores must fill less than 0.7404 of the box, not %g, and its sides must "
                    "be more than twice the longest range",
                    phi);
    return SHSD_OK;
}

typedef struct {
    float contact, per_shell;
    float kernel[4]; /* the coefficients of 1, x, x^2 and x^3, with x from -1 to 1 in the shell */
    mc_floats sum;
} contact_sums;

/* The sum of (2l + 1) P_l(x) P_l(y) up to l = 3 is the kernel that gives a cubic's value at y. */
static contact_sums extrapolation_for(const shsd_mc *mc, const shsd_pair *pair)
{
    double contact = pair->range / mc->pair.range, shell = mc->shell;
    double y = -1 - 2 * contact * edge_depth(pair) / shell;
    double second = 5 * (3 * y * y - 1) / 4, third = 7 * y * (5 * y * y - 3) / 4;
    return (contact_sums){.contact = (float)contact,
                          .per_shell = (float)(1 / shell),
                          .kernel = {(float)(1 - second), (float)(3 * y - 3 * third),
                                     (float)(3 * second), (float)(5 * third)}};
}

static inline void add_contacts(mc_floats r, mc_ints others, mc_ints particles, void *sums)
{
    (void)particles;
    contact_sums *c = sums;
    mc_floats x = 2 * c->per_shell * (r - c->contact) - 1;
    mc_floats weight = c->kernel[0] + x * (c->kernel[1] + x * (c->kernel[2] + x * c->kernel[3]));
    c->sum += mc_where(others & (x >= -1) & (x < 1), r * weight);
}

static double contacts_in_mixture(const shsd_mc *mc, int32_t particle)
{
    const mc_mixture *m = mc->mixture;
    float reach = (float)(1 + mc->shell);
    double sum = 0;
    for (int32_t k = mc_find_partners(mc, mc->cells.points[particle], particle, reach); k-- > 0;) {
        const shsd_pair *pair =
            mc_pair_of(m, m->species_of[particle], m->species_of[m->partners[k]]);
        if (!mc_is_steep(pair))
            continue;
        contact_sums one = extrapolation_for(mc, pair);
        add_contacts((mc_floats){m->distances[k]}, (mc_ints){-1}, (mc_ints){0}, &one);
        sum += one.sum[0];
    }
    return sum;
}

double mc_contact_virial(const shsd_mc *mc)
{
    contact_sums start = extrapolation_for(mc, &mc->pair);
    double sum = 0;
    for (int32_t i = 0; i < mc->particles; i++) {
        contact_sums own = start;
        if (!mc->mixture)
            mc_cells_visit(&mc->cells, mc->cells.points[i], i, add_contacts, &own);
        sum += mc->mixture ? contacts_in_mixture(mc, i) : mc_lane_sum(own.sum);
    }
    return sum / mc->shell / 2 / mc->particles;
}
