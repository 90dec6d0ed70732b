/* What follows from an HNC solution. Only gamma is interpolated: exp(-u) is always exact. */
#include "hnc.h"

#include "quadrature.h"

/* In units of 1 / range. S - 1 falls as 1 / k^2 or faster, and is near 1e-7 at most by here. */
static const double LARGEST_WAVENUMBER = 2e4;

static double closure_g(double r, double u, const void *context)
{
    const shsd_hnc *hnc = context;
    return exp(radial_table_at(&hnc->gamma, r) - u);
}

static void add_forces(radial_node node, void *sums)
{
    shsd_hnc *hnc = sums;
    double r = node.r, pairs = node.weight * r * r * closure_g(r, node.u, hnc);
    if (pairs == 0)
        return; /* u may be infinite */
    hnc->m2 += pairs * fabs(node.slope);
    hnc->m3 -= pairs * r * node.slope;
    hnc->m4 += pairs * r * r * fabs(node.slope);
    hnc->energy += 2 * M_PI * hnc->density * pairs * node.u;
}

/* Beyond the potential c = gamma^2 / 2, which ends long before gamma does. */
static double direct_reach(const shsd_hnc *hnc)
{
    size_t points = hnc->gamma.size;
    while (points > 0 && fabs(hnc->gamma.values[points - 1]) < 1e-7)
        points--;
    return fmax(hnc->pair.range, (double)points * hnc->gamma.dr);
}

static void integrate_pair(shsd_hnc *hnc)
{
    hnc->m2 = hnc->m3 = hnc->m4 = hnc->energy = 0;
    double range = hnc->pair.range;
    if (hnc->pair.shape == CORE_HARD) { /* -u' exp(-u) is a delta function at contact */
        hnc->m2 = range * range * shsd_hnc_g(hnc, range);
        hnc->m3 = range * hnc->m2;
        hnc->m4 = range * hnc->m3;
    } else {
        radial_integrate(&hnc->pair, 0, range, hnc->gamma.dr, add_forces, hnc);
    }
    hnc->reach = direct_reach(hnc);
}

void hnc_integrate(hnc_mixture *m)
{
    double c[MOST_KINDS], s[MOST_KINDS];
    for (unsigned kind = 0; kind < hnc_kinds(m); kind++) {
        integrate_pair(&m->pairs[kind]);
        c[kind] = hnc_direct_correlation(&m->pairs[kind], 0);
    }
    bool stable = m->species > 1 && ornstein_zernike(m, m->pairs->density, c, NULL, s);
    for (unsigned kind = 0; kind < hnc_kinds(m); kind++)
        m->pairs[kind].s0 = stable ? s[kind] : NAN;
    if (m->species == 1) /* even if it is negative, as it can be without gamma */
        m->pairs->s0 = 1 / (1 - m->pairs->density * c[0]);
}

double hnc_residual(const shsd_hnc *hnc)
{
    return hnc->residual;
}

double shsd_hnc_g(const shsd_hnc *hnc, double r)
{
    return shsd_hnc_g_shell(hnc, r, r);
}

double shsd_hnc_g_shell(const shsd_hnc *hnc, double r0, double r1)
{
    if (!hnc)
        return NAN;
    double dr = hnc->gamma.dr, reach = fmax(hnc->pair.range, dr * (double)hnc->gamma.size);
    return radial_shell_mean(&hnc->pair, closure_g, hnc, dr, reach, r0, r1);
}

typedef struct {
    const shsd_hnc *hnc;
    double k, sum;
} weighted_sum;

static void add_direct_correlation(radial_node node, void *sums)
{
    weighted_sum *c = sums;
    double gamma = radial_table_at(&c->hnc->gamma, node.r), phase = c->k * node.r;
    double wave = phase > 0 ? sin(phase) / phase : 1;
    c->sum += 4 * M_PI * node.weight * node.r * node.r * wave * (expm1(gamma - node.u) - gamma);
}

double hnc_direct_correlation(const shsd_hnc *hnc, double k)
{
    weighted_sum c = {hnc, k, 0};
    double width = 2 / fmax(k, 1 / hnc->gamma.dr);
    radial_integrate(&hnc->pair, 0, hnc->reach, width, add_direct_correlation, &c);
    return c.sum;
}

static void add_insertion(radial_node node, void *sums)
{
    weighted_sum *mu = sums;
    double gamma = radial_table_at(&mu->hnc->gamma, node.r), h = expm1(gamma - node.u);
    mu->sum += 4 * M_PI * node.weight * node.r * node.r * (h * gamma / 2 - (h - gamma));
}

double hnc_insertion_integral(const shsd_hnc *hnc)
{
    weighted_sum mu = {.hnc = hnc};
    radial_integrate(&hnc->pair, 0, hnc->reach, hnc->gamma.dr, add_insertion, &mu);
    return mu.sum;
}

double shsd_hnc_s(const shsd_hnc *hnc, double k)
{
    if (!hnc || !(k >= 0))
        return NAN;
    if (k * hnc->pair.range > LARGEST_WAVENUMBER)
        return 1;
    return 1 / (1 - hnc->density * hnc_direct_correlation(hnc, k));
}

static void add_moment(radial_node node, void *sums)
{
    weighted_sum *x = sums;
    x->sum += node.weight * pow(node.r, x->k) * closure_g(node.r, node.u, x->hnc);
}

double hnc_moment(const shsd_hnc *hnc, int k)
{
    if (k < 0)
        return NAN;
    weighted_sum x = {hnc, k, 0};
    radial_integrate(&hnc->pair, 0, 1, fmin(hnc->gamma.dr, 1.0 / 64), add_moment, &x);
    return x.sum;
}

double shsd_hnc_compressibility_factor(const shsd_hnc *hnc)
{
    return hnc ? 1 + 2 * M_PI / 3 * hnc->m3 * hnc->density : NAN;
}

double shsd_hnc_excess_energy(const shsd_hnc *hnc)
{
    return hnc ? hnc->energy : NAN;
}
