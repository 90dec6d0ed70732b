/* shsd theory: what HNC, Enskog's theory, the virial series and hydrodynamics predict. */
#include "cli/fluid.h"
#include "cli/summary.h"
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

static const struct {
    const char *key;
    int row, column;
} elements[] = {{"density_spectrum", SHSD_DENSITY, SHSD_DENSITY},
                {"velocity_spectrum", SHSD_VELOCITY, SHSD_VELOCITY},
                {"temperature_spectrum", SHSD_TEMPERATURE, SHSD_TEMPERATURE},
                {"transverse_spectrum", SHSD_TRANSVERSE, SHSD_TRANSVERSE},
                {"density_velocity_spectrum", SHSD_DENSITY, SHSD_VELOCITY},
                {"density_temperature_spectrum", SHSD_DENSITY, SHSD_TEMPERATURE},
                {"velocity_temperature_spectrum", SHSD_VELOCITY, SHSD_TEMPERATURE}};

/* Enskog's, but for those that were given. */
static shsd_hydrodynamics chosen_coefficients(const request *r, const shsd_hnc *hnc)
{
    shsd_hydrodynamics medium = shsd_enskog_hydrodynamics(hnc);
    if (r->shear_viscosity > 0)
        medium.shear_viscosity = r->shear_viscosity;
    if (r->longitudinal_viscosity > 0)
        medium.longitudinal_viscosity = r->longitudinal_viscosity;
    if (r->thermal_conductivity > 0)
        medium.thermal_conductivity = r->thermal_conductivity;
    return medium;
}

static shsd_status summary_spectrum(summary *s, const shsd_hnc *hnc, shsd_error *error)
{
    request *r = s->request;
    bool asked = r->wavenumber > 0 || !isnan(r->frequency) || r->thermal_conductivity > 0;
    if (!asked &&
        (r->simulation.bead_radius > 0 || !*given_options(r))) /* a bead has viscosities */
        return SHSD_OK;
    if (r->wavenumber == 0 || isnan(r->frequency))
        return FAIL(error, SHSD_BAD_INPUT,
                    "%s is for a spectrum, which needs both --wavenumber and --frequency",
                    given_options(r));
    shsd_hydrodynamics medium = chosen_coefficients(r, hnc);
    shsd_field_matrix spectrum;
    TRY(shsd_llns_spectrum(&medium, r->wavenumber, r->frequency, spectrum, error));
    for (size_t e = 0; e < sizeof elements / sizeof *elements; e++)
        summary_number(s, elements[e].key, spectrum[elements[e].row][elements[e].column]);
    return SHSD_OK;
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
    warn_if_hnc_is_poor(r, hnc);
    summary s = summary_open(r, given_options(r));
    summary_state(&s, &r->simulation, f->phi);
    for (const hnc_key *key = hnc_keys; key->name; key++)
        summary_number(&s, key->name, key->value(hnc));
    summary_number(&s, "x2", hnc_moment(hnc, 2));
    summary_number(&s, "x3", hnc_moment(hnc, 3));
    summary_number(&s, "x4", hnc_moment(hnc, 4));
    summary_number(&s, "virial_b2", shsd_virial_b2(virial));
    summary_number(&s, "virial_b3", shsd_virial_b3(virial));
    shsd_status status = summary_spectrum(&s, hnc, error);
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
