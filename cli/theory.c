/* shsd theory: what HNC, Enskog's theory, the virial series and hydrodynamics predict. */
#include "base/status.h"
#include "cli/fluid.h"
#include "cli/llns.h"
#include "cli/summary.h"
#include "io/number.h"
#include "theory/internal.h"
#include "validate/samplers/prediction.h"

static const option options[] = {
    {"wavenumber", REAL(request, wavenumber, 1e-12, 1e6),
     HELP("K", "with --frequency, adds the spectrum of fluctuations there")},
    {"frequency", REAL(request, frequency, -1e12, 1e12), HELP("W", "the angular frequency")},
    {"shear-viscosity", REAL(request, shear_viscosity, 1e-12, 1e12),
     HELP("X", "for the transverse spectrum and a bead (default: Enskog's)")},
    {"longitudinal-viscosity", REAL(request, longitudinal_viscosity, 1e-12, 1e12),
     HELP("X", "4/3 shear plus bulk, for the other spectra and a bead (likewise)")},
    {"thermal-conductivity", REAL(request, thermal_conductivity, 1e-12, 1e12),
     HELP("X", "for the other spectra (likewise)")},
    {"lag", REAL(request, lag, 0, 1e9),
     HELP("T", "with --bead-radius, adds the bead's velocity autocorrelation at this time")},
    {0},
};

/* Those that were given, as words for a shell. */
static const char *own_options(request *r)
{
    const char *words = llns_options(r);
    if (!isnan(r->lag))
        words = arena_format(&r->memory, "%s --lag %s", words, format_number(r->lag).text);
    return words + (*words == ' ');
}

static shsd_status summary_bead(summary *s, const shsd_hnc *hnc, shsd_error *error)
{
    const request *r = s->request;
    if (r->simulation.bead_radius == 0)
        return SHSD_OK;
    shsd_hydrodynamics medium = chosen_coefficients(r, hnc);
    shsd_sphere bead = theory_sphere_of(&r->simulation, &medium);
    double vacf = 0;
    TRY(shsd_sphere_vacf(&bead, isnan(r->lag) ? 0 : r->lag, &vacf, error));
    summary_number(s, "bead_diffusion", shsd_sphere_mobility(&bead));
    if (!isnan(r->lag))
        summary_number(s, "bead_vacf", vacf);
    return SHSD_OK;
}

static shsd_status print_predictions(request *r, const pair_fluid *f, const shsd_hnc *hnc,
                                     const shsd_virial *virial, shsd_error *error)
{
    summary s = summary_open(r, own_options(r));
    summary_number(&s, "phi", f->phi);
    summary_number(&s, "compressibility_factor", shsd_hnc_compressibility_factor(hnc));
    summary_number(&s, "excess_energy", shsd_hnc_excess_energy(hnc));
    summary_number(&s, "s0", shsd_hnc_s(hnc, 0));
    summary_number(&s, "sound_speed", shsd_enskog_sound_speed(hnc));
    summary_number(&s, "collision_rate", shsd_enskog_collision_rate(hnc));
    summary_number(&s, "diffusion", shsd_enskog_diffusion(hnc));
    summary_number(&s, "shear_viscosity", shsd_enskog_shear_viscosity(hnc));
    summary_number(&s, "bulk_viscosity", shsd_enskog_bulk_viscosity(hnc));
    summary_number(&s, "thermal_conductivity", shsd_enskog_thermal_conductivity(hnc));
    summary_number(&s, "schmidt", shsd_enskog_schmidt(hnc));
    summary_number(&s, "x2", hnc_moment(hnc, 2));
    summary_number(&s, "x3", hnc_moment(hnc, 3));
    summary_number(&s, "x4", hnc_moment(hnc, 4));
    summary_number(&s, "virial_b2", shsd_virial_b2(virial));
    summary_number(&s, "virial_b3", shsd_virial_b3(virial));
    shsd_status status = summary_llns(&s, hnc, error);
    if (status == SHSD_OK)
        status = summary_bead(&s, hnc, error);
    if (status == SHSD_OK)
        status = summary_print(&s, "", error);
    summary_close(&s);
    return status;
}

static shsd_status predict(request *r, const pair_fluid *f, shsd_error *error)
{
    shsd_hnc *hnc = NULL;
    shsd_virial *virial = NULL;
    TRY(shsd_hnc_solve(f->pair, f->phi, &hnc, error));
    shsd_status status = shsd_virial_create(f->pair, &virial, error);
    if (status == SHSD_OK)
        status = print_predictions(r, f, hnc, virial, error);
    shsd_virial_free(virial);
    shsd_hnc_free(hnc);
    return status;
}

static shsd_status execute(request *r, shsd_error *error)
{
    const shsd_options *o = &r->simulation;
    bool of_a_bead = !isnan(r->lag) || o->bead_mass > 0 || o->bead_surface != BEAD_NO_SLIP;
    if (of_a_bead && o->bead_radius == 0)
        return FAIL(
            error, SHSD_BAD_INPUT,
            "--lag, --bead-mass and --bead-surface are for a bead, which needs --bead-radius");
    return with_fluid(r, predict, error);
}

const command theory_command = {
    .name = "theory",
    .purpose = "Predicts a fluid's thermodynamics and transport, without simulating.",
    .usage = "STATE [OPTION ...]",
    .example = "--phi 1 --chi 1",
    .borrowed = STATE_OPTIONS " bead-radius bead-mass bead-surface",
    .options = options,
    .execute = execute,
};
