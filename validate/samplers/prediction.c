#include "validate/samplers/prediction.h"

#include <string.h>

#include "config/potential.h"
#include "config/world.h"
#include "predict/fluid.h"
#include "validate/samplers/bridge.h"

static void release_potential(void *u)
{
    potential_close(u);
}

static void release_pair(void *pair)
{
    shsd_pair_free(pair);
}

static void release_hnc(void *hnc)
{
    shsd_hnc_free(hnc);
}

static void release_virial(void *virial)
{
    shsd_virial_free(virial);
}

static void release_mixture(void *hnc)
{
    hnc_mixture_free(hnc);
}

static void release_world(void *w)
{
    world_close(w);
}

static void release_results(void *results)
{
    results_close(results);
}

const potential *tabulated(vcase *c, double (*shape)(double), double range)
{
    enum { ROWS = 201 };
    double r[ROWS], energy[ROWS];
    for (int k = 0; k < ROWS; k++) {
        r[k] = range * k / (ROWS - 1);
        energy[k] = shape(r[k]);
    }
    potential *u = scratch(c, 1, sizeof *u);
    require(c, potential_tabulate(r, energy, ROWS, u, &c->error));
    keep(c, u, release_potential);
    return u;
}

const shsd_pair *pair_of(vcase *c, const shsd_options *options)
{
    potential *u = scratch(c, 1, sizeof *u);
    require(c, potential_open(options, u, &c->error));
    keep(c, u, release_potential);
    shsd_pair *pair = NULL;
    require(c, theory_pair_of(u, &pair, &c->error));
    keep(c, pair, release_pair);
    return pair;
}

const shsd_hnc *hnc_if_any(vcase *c, const shsd_options *options)
{
    double density = 0;
    require(c, resolve_density(options, &density, &c->error));
    shsd_hnc *hnc = NULL;
    shsd_status status = shsd_hnc_solve(pair_of(c, options), M_PI / 6 * density, &hnc, &c->error);
    if (status == SHSD_NO_CONVERGENCE)
        return NULL;
    require(c, status);
    keep(c, hnc, release_hnc);
    return hnc;
}

const shsd_hnc *hnc_of(vcase *c, const shsd_options *options)
{
    const shsd_hnc *hnc = hnc_if_any(c, options);
    require(c, hnc ? SHSD_OK : SHSD_NO_CONVERGENCE);
    return hnc;
}

const shsd_hnc *dilute_of(vcase *c, const shsd_options *options)
{
    double density = 0;
    require(c, resolve_density(options, &density, &c->error));
    shsd_hnc *dilute = NULL;
    require(c, hnc_dilute(pair_of(c, options), M_PI / 6 * density, &dilute, &c->error));
    keep(c, dilute, release_hnc);
    return dilute;
}

const shsd_virial *virial_of(vcase *c, const shsd_options *options)
{
    shsd_virial *virial = NULL;
    require(c, shsd_virial_create(pair_of(c, options), &virial, &c->error));
    keep(c, virial, release_virial);
    return virial;
}

const world *species_planned(vcase *c, const shsd_options *options)
{
    world *w = scratch(c, 1, sizeof *w);
    keep(c, w, release_world);
    require(c, mixture_plan(options, w, &c->error));
    return w;
}

const hnc_mixture *hnc_mixture_of(vcase *c, const shsd_options *options)
{
    hnc_mixture *hnc = NULL;
    require(c, mixture_solve(options, species_planned(c, options), &hnc, &c->error));
    keep(c, hnc, release_mixture);
    return hnc;
}

double hnc_g_at(double r, const void *hnc)
{
    return shsd_hnc_g(hnc, r);
}

double hnc_s_at(double k, const void *hnc)
{
    return shsd_hnc_s(hnc, k);
}

double boltzmann_factor_at(double r, const void *chi)
{
    return exp(3 * *(const double *)chi * fmin(0, r - 1));
}

hnc_formula *formula_named(vcase *c, const char *name)
{
    const hnc_key *key = hnc_keys;
    while (key->name && strcmp(key->name, name) != 0)
        key++;
    require(c, key->name ? SHSD_OK : FAIL(&c->error, SHSD_BAD_INPUT, "no theory of %s", name));
    return key->value;
}

double theory_result(vcase *c, const shsd_options *state, const char *name)
{
    if (!names_mixture(state))
        return formula_named(c, name)(hnc_of(c, state));
    shsd_results *predicted = scratch(c, 1, sizeof *predicted);
    keep(c, predicted, release_results);
    require(c, predict_mixture(predicted, state, species_planned(c, state), &c->error));
    const result_number *number = results_find_number(predicted, name);
    require(c, number ? SHSD_OK : FAIL(&c->error, SHSD_BAD_INPUT, "no theory of %s", name));
    return number ? number->estimate.value : NAN;
}

typedef struct {
    vcase *c;
    theory_line line;
} line_request;

static double line_at(double phi, const void *context)
{
    const line_request *r = context;
    shsd_options state = {.phi = phi, .chi = r->line.chi};
    double value = r->line.formula((r->line.dilute ? dilute_of : hnc_of)(r->c, &state));
    return (value - r->line.less) * pow(phi * r->line.chi, r->line.power);
}

void draw_theory(vcase *c, const figure *f, pen p, theory_line line)
{
    draw_costly_function(c, f, p, line_at, &(line_request){c, line}, line.from, line.to);
}

curve hnc_pair_correlation(vcase *c, const shsd_hnc *hnc, const fluid *f)
{
    curve g = pair_correlation_of(c, f);
    double width = f->options->bin_width;
    for (size_t i = 0; i < g.count; i++)
        g.y[i] = exactly(shsd_hnc_g_shell(hnc, width * (double)i, width * (double)(i + 1)));
    return g;
}

curve hnc_partial_pair_correlation(vcase *c, const shsd_options *options, unsigned a, unsigned b,
                                   const fluid *f)
{
    return hnc_pair_correlation(c, hnc_partial(hnc_mixture_of(c, options), a, b), f);
}

curve hnc_structure_factor(vcase *c, const shsd_hnc *hnc, const fluid *f)
{
    curve s = structure_factor_of(c, f);
    double *means = scratch(c, s.count, sizeof *means);
    if (!c->rehearsal)
        shells_average(shells_of(c, f), hnc_s_at, hnc, means);
    return curve_like(c, s, means);
}

shsd_sphere sphere_of(vcase *c, const shsd_options *options)
{
    shsd_hydrodynamics medium = {.compressibility_factor = 1, .s0 = 1};
    if (options->kernel == KERNEL_MAXWELL) {
        require(c, resolve_density(options, &medium.density, &c->error));
        double phi = M_PI / 6 * medium.density, chi = options->chi, dt = options->dt;
        medium.shear_viscosity = shsd_maxwell_shear_viscosity(phi, chi, dt);
        medium.longitudinal_viscosity = shsd_maxwell_longitudinal_viscosity(phi, chi, dt);
    } else {
        medium = shsd_enskog_hydrodynamics(hnc_of(c, options));
    }
    return theory_sphere_of(options, &medium);
}

shsd_sphere inviscid_limit(shsd_sphere sphere)
{
    sphere.shear_viscosity = sphere.longitudinal_viscosity = 0;
    sphere.box_side = INFINITY;
    return sphere;
}

double sphere_viscous_time(const shsd_sphere *sphere)
{
    return 4 * sphere->density * sphere->radius * sphere->radius / (3 * sphere->shear_viscosity);
}

curve sphere_vacf(vcase *c, const shsd_sphere *sphere, curve points)
{
    double *values = scratch(c, points.count, sizeof *values);
    for (size_t i = 0; i < points.count && !c->rehearsal; i++)
        require(c, shsd_sphere_vacf(sphere, points.x[i], &values[i], &c->error));
    return curve_like(c, points, values);
}

/* By bisection: a larger sphere is less mobile, and one too large for its box has no mobility. */
static void radius_for(const double *mobility, double *radius, const void *context)
{
    shsd_sphere trial = *(const shsd_sphere *)context;
    double small = 1e-6 * trial.radius, large = 1e6 * trial.radius;
    for (int halving = 0; halving < 64; halving++) {
        trial.radius = sqrt(small * large);
        if (shsd_sphere_mobility(&trial) > *mobility)
            small = trial.radius;
        else
            large = trial.radius;
    }
    trial.radius = small;
    *radius = fabs(shsd_sphere_mobility(&trial) / *mobility - 1) < 1e-9 ? small : NAN;
}

trace hydrodynamic_radius(const shsd_sphere *sphere, trace mobility)
{
    trace radius;
    trace_apply(radius_for, sphere, &mobility, 1, &radius, 1);
    return radius;
}

double sphere_vacf_at(double lag, const void *sphere)
{
    double vacf = 0;
    return shsd_sphere_vacf(sphere, lag, &vacf, NULL) == SHSD_OK ? vacf : NAN;
}

double sphere_langevin_at(double lag, const void *sphere)
{
    return sphere_langevin(sphere, lag);
}

double sphere_tail_at(double lag, const void *sphere)
{
    return shsd_sphere_tail(sphere, lag);
}
