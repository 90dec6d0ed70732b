#include "cli/llns.h"

#include "base/status.h"
#include "io/number.h"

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

static const char *with_option(request *r, const char *words, const char *name, double value)
{
    return arena_format(&r->memory, "%s%s--%s %s", words, *words ? " " : "", name,
                        format_number(value).text);
}

const char *llns_options(request *r)
{
    const char *words = "";
    if (r->wavenumber > 0)
        words = with_option(r, words, "wavenumber", r->wavenumber);
    if (!isnan(r->frequency))
        words = with_option(r, words, "frequency", r->frequency);
    if (r->shear_viscosity > 0)
        words = with_option(r, words, "shear-viscosity", r->shear_viscosity);
    if (r->longitudinal_viscosity > 0)
        words = with_option(r, words, "longitudinal-viscosity", r->longitudinal_viscosity);
    if (r->thermal_conductivity > 0)
        words = with_option(r, words, "thermal-conductivity", r->thermal_conductivity);
    return words;
}

shsd_hydrodynamics chosen_coefficients(const request *r, const shsd_hnc *hnc)
{
    shsd_hydrodynamics fluid = shsd_enskog_hydrodynamics(hnc);
    if (r->shear_viscosity > 0)
        fluid.shear_viscosity = r->shear_viscosity;
    if (r->longitudinal_viscosity > 0)
        fluid.longitudinal_viscosity = r->longitudinal_viscosity;
    if (r->thermal_conductivity > 0)
        fluid.thermal_conductivity = r->thermal_conductivity;
    return fluid;
}

shsd_status summary_llns(summary *s, const shsd_hnc *hnc, shsd_error *error)
{
    request *r = s->request;
    bool asked = r->wavenumber > 0 || !isnan(r->frequency) || r->thermal_conductivity > 0;
    if (!asked && (r->simulation.bead_radius > 0 || !*llns_options(r))) /* a bead has viscosities */
        return SHSD_OK;
    if (r->wavenumber == 0 || isnan(r->frequency))
        return FAIL(error, SHSD_BAD_INPUT,
                    "%s is for a spectrum, which needs both --wavenumber and --frequency",
                    llns_options(r));
    shsd_hydrodynamics fluid = chosen_coefficients(r, hnc);
    shsd_field_matrix spectrum;
    TRY(shsd_llns_spectrum(&fluid, r->wavenumber, r->frequency, spectrum, error));
    for (size_t e = 0; e < sizeof elements / sizeof *elements; e++)
        summary_number(s, elements[e].key, spectrum[elements[e].row][elements[e].column]);
    return SHSD_OK;
}
