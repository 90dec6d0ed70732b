#include "validate/harness/prediction.h"

#include "setup.h"
#include "validate/harness/bridge.h"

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
    require(c, shsd_hnc_dilute(pair_of(c, options), M_PI / 6 * density, &dilute, &c->error));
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

double hnc_g_at(double r, const void *hnc)
{
    return shsd_hnc_g(hnc, r);
}

double hnc_s_at(double k, const void *hnc)
{
    return shsd_hnc_s(hnc, k);
}

curve hnc_pair_correlation(vcase *c, const shsd_hnc *hnc, const fluid *f)
{
    curve g = pair_correlation_of(c, f);
    double width = f->options->bin_width;
    for (size_t i = 0; i < g.count; i++)
        g.y[i] = exactly(shsd_hnc_g_shell(hnc, width * (double)i, width * (double)(i + 1)));
    return g;
}

curve hnc_structure_factor(vcase *c, const shsd_hnc *hnc, const fluid *f)
{
    curve s = structure_factor_of(c, f);
    double *means = scratch(c, s.count, sizeof *means);
    if (!c->rehearsal)
        shells_average(shells_of(c, f), hnc_s_at, hnc, means);
    return curve_like(c, s, means);
}
