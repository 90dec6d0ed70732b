#include "cli/run/spectra.h"

#include <string.h>

#include "base/status.h"
#include "theory/internal.h"
#include "validate/samplers/bridge.h"
#include "validate/samplers/spectrum_coefficients.h"

struct spectrum_lines {
    spectrum_label name;
    curve_lines lines;
};

/* Enskog's theory is of the shsd kernel alone. */
static shsd_status predict(const world *w, shsd_hydrodynamics *fluid, shsd_error *error)
{
    const collision_law *law = &w->law;
    if (!is_simple_fluid(w))
        return FAIL(
            error, SHSD_BAD_INPUT,
            "that is for one species with no bonds, and here only the velocities are fitted");
    if (law->kernel != KERNEL_SHSD || law->rule != RULE_HARD_SPHERE || law->maxwell_rate > 0)
        return FAIL(error, SHSD_BAD_INPUT, "Enskog's is for the shsd kernel and its own rule");
    if (law->potential.height == 0 && law->potential.largest_force == 0)
        return FAIL(error, SHSD_BAD_INPUT, "Enskog's needs a --chi above 0, or a --potential");
    shsd_pair *pair = NULL;
    shsd_hnc *hnc = NULL;
    TRY(theory_pair_of(&law->potential, &pair, error));
    shsd_status status = shsd_hnc_solve(pair, M_PI / 6 * world_density(w), &hnc, error);
    if (status == SHSD_OK) {
        *fluid = shsd_enskog_hydrodynamics(hnc);
        status = hydrodynamics_check(fluid, error);
    }
    shsd_hnc_free(hnc);
    shsd_pair_free(pair);
    return status;
}

/* NULL if there is no fluid, or the theory has no value there. */
static const double *line_of(arena *a, const spectrometer *by, const shsd_hydrodynamics *fluid)
{
    double *line = arena_allocate(a, spectrum_width(by->segment), sizeof *line);
    bool found =
        fluid && expected_spectra(by, fluid, segment_points(by->segment), line, NULL) == SHSD_OK;
    return found ? line : NULL;
}

static void add_lines(arena *a, spectra *s, const box_wave *wave, const fitted_wave *f,
                      const shsd_hydrodynamics *predicted)
{
    const spectrometer *by = &f->spectrometer;
    const double *theory = line_of(a, by, predicted), *fits[LINE_KINDS];
    for (line_kind kind = 0; kind < LINE_KINDS; kind++)
        fits[kind] = line_of(a, by, f->fitted[kind]);
    size_t points = segment_points(by->segment);
    for (spectral_element e = 0; e < S_ELEMENTS; e++) {
        const double *fit = fits[e == S_TRANSVERSE ? SHEAR_LINE : LONGITUDINAL_LINES];
        if (e == S_VELOCITY && fits[SOUND_LINE])
            fit = fits[SOUND_LINE];
        *APPEND(a, s->each, s->count) = (struct spectrum_lines){
            spectrum_name(wave, spectral_elements[e].name),
            {.theory = theory ? theory + e * points : NULL, .fit = fit ? fit + e * points : NULL}};
    }
}

spectra spectra_analyse(arena *a, shsd_simulation *simulation, shsd_results *results)
{
    spectra s = {0};
    const observer *o = simulation_observer(simulation, &spectrum_observer);
    if (!o)
        return s;
    const world *w = &simulation->world;
    const mode_set *modes = &((const spectrum_state *)o->self)->modes;
    shsd_hydrodynamics enskog;
    shsd_error why;
    bool predicted = predict(w, &enskog, &why) == SHSD_OK;
    if (!predicted)
        explain(notes_new(&results->notes), "the spectrum has no theory: %s", why.message);
    const fitted_wave *waves = report_spectrum_coefficients(a, o, w, results);
    for (size_t n = 0; n < modes->count; n++)
        add_lines(a, &s, &modes->waves[n], &waves[n], predicted ? &enskog : NULL);
    return s;
}

curve_lines spectra_lines(spectra s, const result_curve *curve)
{
    for (size_t k = 0; k < s.count; k++)
        if (strcmp(s.each[k].name.text, curve->name) == 0)
            return s.each[k].lines;
    return (curve_lines){0};
}
