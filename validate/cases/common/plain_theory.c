#include "validate/cases/common/plain_theory.h"

#include <gsl/gsl_fft_real.h>
#include <string.h>

#include "base/status.h"

enum { MOST_ITERATIONS = 3000, RAMP_ITERATIONS = 30 };

static const double MIXING = 0.4, CONVERGED = 1e-8;

typedef struct {
    const plain_state *state;
    size_t size, stride; /* nodes in all, and in PLAIN_DR */
    double dr;
    double *boltzmann;      /* exp(-u); at a jump, the mean of its two sides */
    double *gamma, *direct; /* h - c, and c */
    double *waves, *odd;    /* room for a transform */
} grid;

static grid grid_of(vcase *c, const plain_state *s, size_t stride)
{
    grid g = {s, (size_t)(PLAIN_LENGTH / PLAIN_DR) * stride, stride,
              .dr = PLAIN_DR / (double)stride};
    g.boltzmann = scratch(c, 6 * g.size, sizeof(double));
    g.gamma = g.boltzmann + g.size;
    g.direct = g.gamma + g.size;
    g.waves = g.direct + g.size;
    g.odd = g.waves + g.size;
    for (size_t i = 0; i < g.size; i++) {
        double r = g.dr * (double)i;
        g.boltzmann[i] = (exp(-plain_energy(s, r - 1e-10)) + exp(-plain_energy(s, r + 1e-10))) / 2;
    }
    return g;
}

/* Fourier's transform in three dimensions, without its factor: the integral of f(x) x^2 sin(xy) /
 * xy over x, where f is sampled at the spacing dx. */
static void transform(const grid *g, const double *f, double dx, double factor, double *result)
{
    size_t n = g->size;
    double at_zero = 0, dy = M_PI / (dx * (double)n);
    g->odd[0] = g->odd[n] = 0;
    for (size_t i = 1; i < n; i++) {
        double x = dx * (double)i;
        g->odd[i] = x * f[i];
        g->odd[2 * n - i] = -x * f[i];
        at_zero += x * x * f[i];
    }
    gsl_fft_real_radix2_transform(g->odd, 1, 2 * n);
    result[0] = factor * dx * at_zero;
    for (size_t j = 1; j < n; j++)
        result[j] = -factor * dx * g->odd[2 * n - j] / (2 * dy * (double)j);
}

/* Leaves the transform of c in `waves`. */
static void apply_closure(const grid *g)
{
    for (size_t i = 0; i < g->size; i++)
        g->direct[i] = g->boltzmann[i] * exp(g->gamma[i]) - 1 - g->gamma[i];
    transform(g, g->direct, g->dr, 4 * M_PI, g->waves);
}

/* Returns the largest change that it would have made without mixing. */
static double iterate(const grid *g, double density)
{
    apply_closure(g);
    for (size_t j = 0; j < g->size; j++)
        g->waves[j] *= density * g->waves[j] / (1 - density * g->waves[j]);
    transform(g, g->waves, PLAIN_DK, 1 / (2 * M_PI * M_PI), g->waves);
    double largest = 0;
    for (size_t i = 0; i < g->size; i++) {
        double change = g->waves[i] - g->gamma[i];
        largest = fabs(change) <= largest ? largest : fabs(change);
        g->gamma[i] += MIXING * change;
    }
    return largest;
}

static void solve(vcase *c, const grid *g)
{
    for (int k = 1; k < MOST_ITERATIONS; k++) {
        double ramp = fmin(1, (double)k / RAMP_ITERATIONS);
        if (iterate(g, ramp * plain_density(g->state)) < CONVERGED && ramp == 1)
            return;
    }
    require(c, FAIL(&c->error, SHSD_NO_CONVERGENCE, "Picard's iteration does not converge for %s",
                    g->state->name));
}

/* The integral of t f(t) up to the node i, by the midpoint rule, for every i. */
static const double *mayer_integrals(vcase *c, const grid *g)
{
    double *sums = scratch(c, g->size, sizeof *sums);
    for (size_t i = 1; i < g->size; i++) {
        double r = g->dr * ((double)i - 0.5);
        sums[i] = sums[i - 1] + g->dr * r * expm1(-plain_energy(g->state, r));
    }
    return sums;
}

/* f*f at the node i > 0, in bipolar coordinates and with no transform. */
static double chain_at(const grid *g, const double *sums, size_t i)
{
    double total = 0;
    for (size_t j = 0; g->dr * (double)j < plain_range(g->state); j++) {
        size_t near = i > j ? i - j - 1 : j - i;
        double between = (sums[i + j] + sums[i + j + 1] - sums[near] - sums[near + 1]) / 2;
        total += (sums[j + 1] - sums[j]) * between;
    }
    return 2 * M_PI * total / (g->dr * (double)i);
}

/* The next three add `weight` times this grid's values to f. */

static void add_clusters(vcase *c, const grid *g, double weight, plain_structure *f)
{
    const double *sums = mayer_integrals(c, g);
    for (size_t i = 1; g->dr * (double)(i - 1) < plain_range(g->state); i++) {
        double r = g->dr * (double)i, mayer = 4 * M_PI * r * r * g->dr * (g->boltzmann[i] - 1);
        f->b2 -= weight * mayer / 2;
        f->b3 -= weight * mayer * chain_at(g, sums, i) / 3;
    }
    for (size_t i = 1; i < PLAIN_POINTS; i++)
        f->chain[i] += weight * chain_at(g, sums, i * g->stride);
}

static void add_moments(const grid *g, double weight, plain_structure *f)
{
    for (size_t i = 0; i + 1 < g->size; i++) {
        double r = g->dr * ((double)i + 0.5), u = plain_energy(g->state, r);
        double cavity = weight * exp((g->gamma[i] + g->gamma[i + 1]) / 2);
        double pushes = cavity * (g->boltzmann[i + 1] - g->boltzmann[i]); /* -u' g dr */
        double rises = cavity * fabs(g->boltzmann[i + 1] - g->boltzmann[i]);
        double pairs = cavity * exp(-u) * g->dr;
        for (int k = 2; k <= 4; k++) {
            f->m[k] += pow(r, k) * (k == 3 ? pushes : rises);
            f->x[k] += r < 1 ? pow(r, k) * pairs : 0;
        }
        f->energy += isinf(u) ? 0 : f->density / 2 * 4 * M_PI * r * r * pairs * u;
    }
}

static void add_curves(const grid *g, double weight, plain_structure *f)
{
    apply_closure(g);
    for (size_t i = 0; i < PLAIN_POINTS; i++) {
        f->g[i] += weight * g->boltzmann[i * g->stride] * exp(g->gamma[i * g->stride]);
        f->s[i] += weight / (1 - f->density * g->waves[i]);
    }
}

static const plain_structure *structure_of(vcase *c, const plain_state *s, bool dilute)
{
    plain_structure *f = scratch(c, 1, sizeof *f);
    if (c->rehearsal)
        return f;
    f->density = plain_density(s);
    for (size_t stride = 1; stride <= 2; stride++) {
        grid g = grid_of(c, s, stride);
        if (!dilute)
            solve(c, &g);
        double weight = stride == 1 ? -1.0 / 3 : 4.0 / 3;
        add_clusters(c, &g, weight, f);
        add_moments(&g, weight, f);
        add_curves(&g, weight, f);
    }
    f->p = 1 + f->density / 6 * 4 * M_PI * f->m[3];
    return f;
}

const plain_structure *plain_hnc(vcase *c, const plain_state *s)
{
    return structure_of(c, s, false);
}

const plain_structure *plain_dilute(vcase *c, const plain_state *s)
{
    return structure_of(c, s, true);
}

/* Enskog's formulas as textbooks have them for hard spheres: each coefficient is that of the dilute
 * gas times a function of b n and of the contact value, for which M2 and M4 stand here. */
const plain_prediction *plain_predictions(vcase *c, const plain_structure *f)
{
    double n = f->density, p = f->p, bn = 2 * M_PI / 3 * n, transfer = bn * bn * f->m[4] / M_PI;
    double gas_viscosity = 5 / (16 * sqrt(M_PI)), gas_conductivity = 15.0 / 4 * gas_viscosity;
    double shear = gas_viscosity * (pow(1 + 0.4 * (p - 1), 2) / f->m[2] + 48.0 / 25 * transfer);
    double heat = gas_conductivity * (pow(1 + 0.6 * (p - 1), 2) / f->m[2] + 32.0 / 25 * transfer);
    double diffusion = 6.0 / 5 * gas_viscosity / (n * f->m[2]),
           mean_relative_speed = 4 / sqrt(M_PI);
    const plain_prediction all[] = {
        {"number_density", n},
        {"phi", n * M_PI / 6},
        {"compressibility_factor", p},
        {"excess_energy", f->energy},
        {"s0", f->s[0]},
        {"sound_speed", sqrt(1 / f->s[0] + p * p / 1.5)},
        {"collision_rate", n * M_PI * f->m[2] * mean_relative_speed},
        {"diffusion", diffusion},
        {"shear_viscosity", shear},
        {"bulk_viscosity", gas_viscosity * 16.0 / 5 * transfer},
        {"thermal_conductivity", heat},
        {"schmidt", shear / n / diffusion},
        {"x2", f->x[2]},
        {"x3", f->x[3]},
        {"x4", f->x[4]},
        {"virial_b2", f->b2},
        {"virial_b3", f->b3},
        {0},
    };
    return memcpy(scratch(c, 1, sizeof all), all, sizeof all);
}

double plain_value(vcase *c, const plain_structure *f, const char *key)
{
    const plain_prediction *p = plain_predictions(c, f);
    while (p->key && strcmp(p->key, key) != 0)
        p++;
    return p->key ? p->value : NAN;
}
