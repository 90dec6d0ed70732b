/* What HNC, Enskog's theory, the virial series and hydrodynamics predict, by name. */
#include "base/status.h"
#include "predict/fluid.h"
#include "theory/internal.h"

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
static shsd_hydrodynamics chosen_coefficients(const theory_query *q, const shsd_hnc *hnc)
{
    shsd_hydrodynamics medium = shsd_enskog_hydrodynamics(hnc);
    if (q->shear_viscosity > 0)
        medium.shear_viscosity = q->shear_viscosity;
    if (q->longitudinal_viscosity > 0)
        medium.longitudinal_viscosity = q->longitudinal_viscosity;
    if (q->thermal_conductivity > 0)
        medium.thermal_conductivity = q->thermal_conductivity;
    return medium;
}

static shsd_status add_virial_series(shsd_results *r, const shsd_pair *pair, shsd_error *error)
{
    shsd_virial *virial = NULL;
    TRY(shsd_virial_create(pair, &virial, error));
    add_exact(r, "virial_b2", shsd_virial_b2(virial));
    add_exact(r, "virial_b3", shsd_virial_b3(virial));
    shsd_virial_free(virial);
    return SHSD_OK;
}

static shsd_status add_spectrum(shsd_results *r, const theory_query *q,
                                const shsd_hydrodynamics *medium, shsd_error *error)
{
    shsd_field_matrix spectrum;
    TRY(shsd_llns_spectrum(medium, q->wavenumber, q->frequency, spectrum, error));
    for (size_t e = 0; e < sizeof elements / sizeof *elements; e++)
        add_exact(r, elements[e].key, spectrum[elements[e].row][elements[e].column]);
    return SHSD_OK;
}

static shsd_status add_bead(shsd_results *r, const shsd_options *o,
                            const shsd_hydrodynamics *medium, shsd_error *error)
{
    shsd_sphere bead = theory_sphere_of(o, medium);
    double lag = o->query.lag, vacf = 0;
    TRY(shsd_sphere_vacf(&bead, isnan(lag) ? 0 : lag, &vacf, error));
    add_exact(r, "bead_diffusion", shsd_sphere_mobility(&bead));
    if (!isnan(lag))
        add_exact(r, "bead_vacf", vacf);
    return SHSD_OK;
}

static shsd_status add_predictions(shsd_results *r, const shsd_options *o, const pair_fluid *f,
                                   const shsd_hnc *hnc, shsd_error *error)
{
    note_if_hnc_is_poor(hnc, &r->notes);
    add_state(r, f->phi, o->chi);
    for (const hnc_key *key = hnc_keys; key->name; key++)
        add_exact(r, key->name, key->value(hnc));
    add_exact(r, "x2", hnc_moment(hnc, 2));
    add_exact(r, "x3", hnc_moment(hnc, 3));
    add_exact(r, "x4", hnc_moment(hnc, 4));
    TRY(add_virial_series(r, f->pair, error));
    shsd_hydrodynamics medium = chosen_coefficients(&o->query, hnc);
    if (o->query.wavenumber > 0)
        TRY(add_spectrum(r, &o->query, &medium, error));
    return o->bead_radius > 0 ? add_bead(r, o, &medium, error) : SHSD_OK;
}

/* The name of an option that only a spectrum would use, or NULL. A bead has viscosities too. */
static const char *option_of_spectrum(const shsd_options *o)
{
    const theory_query *q = &o->query;
    if (q->wavenumber > 0)
        return "wavenumber";
    if (!isnan(q->frequency))
        return "frequency";
    if (q->thermal_conductivity > 0)
        return "thermal-conductivity";
    if (o->bead_radius > 0)
        return NULL;
    if (q->shear_viscosity > 0)
        return "shear-viscosity";
    return q->longitudinal_viscosity > 0 ? "longitudinal-viscosity" : NULL;
}

static shsd_status check_options(const shsd_options *o, shsd_error *error)
{
    TRY(options_refuse_others(o, THEORY_BORROWS " seed threads", "the theory", error));
    bool of_a_bead = !isnan(o->query.lag) || o->bead_mass > 0 || o->bead_surface != BEAD_NO_SLIP;
    if (of_a_bead && o->bead_radius == 0)
        return FAIL(
            error, SHSD_BAD_INPUT,
            "--lag, --bead-mass and --bead-surface are for a bead, which needs --bead-radius");
    if (!o->chains && (o->bond_stiffness > 0 || o->bond_length > 0))
        return FAIL(error, SHSD_BAD_INPUT, "--bond-stiffness and --bond-length need --chains");
    const char *asks = option_of_spectrum(o);
    if (asks && (o->query.wavenumber == 0 || isnan(o->query.frequency)))
        return FAIL(error, SHSD_BAD_INPUT,
                    "--%s is for a spectrum, which needs both --wavenumber and --frequency", asks);
    return SHSD_OK;
}

static shsd_status predict_pure(shsd_results *r, const shsd_options *options, shsd_error *error)
{
    pair_fluid f;
    shsd_hnc *hnc = NULL;
    shsd_status status = pair_fluid_open(options, &f, &r->notes, error);
    if (status == SHSD_OK)
        status = shsd_hnc_solve(f.pair, f.phi, &hnc, error);
    if (status == SHSD_OK)
        status = add_predictions(r, options, &f, hnc, error);
    shsd_hnc_free(hnc);
    pair_fluid_close(&f);
    return status;
}

shsd_status predict_into(shsd_results *r, const shsd_options *options, shsd_error *error)
{
    TRY(check_options(options, error));
    world w = {0};
    shsd_options of_laws = *options;
    of_laws.engine = ENGINE_EXACT; /* which takes any strength */
    shsd_status status = names_mixture(options) ? mixture_plan(&of_laws, &w, error) : SHSD_OK;
    if (status == SHSD_OK)
        status = w.species.count || options->chains ? predict_mixture(r, options, &w, error)
                                                    : predict_pure(r, options, error);
    world_close(&w);
    return status == SHSD_OK && r->failed ? OUT_OF_MEMORY(error) : status;
}

shsd_status shsd_predict(const shsd_options *options, shsd_results **results, shsd_error *error)
{
    if (results)
        *results = NULL;
    NOT_NULL(options, error);
    shsd_results r = {0};
    return hand_over(predict_into(&r, options, error), &r, results, error);
}
