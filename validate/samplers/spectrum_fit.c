/* Least squares of logarithms. A periodogram's noise is in proportion to its mean, so these have
 * equal weights, which no noise can leak into; and the parameters stay positive. */
#include "validate/samplers/spectrum_fit.h"

#include <gsl/gsl_multifit_nlinear.h>

#include "base/status.h"

enum { MOST_ITERATIONS = 100, FEWEST_SOUND_POINTS = 6, FEWEST_SHEAR_POINTS = 3 };

/* What a residual is where the theory has no value. It sends the solver back. */
static const double FAR_OFF = 1e3;

/* A parameter is not fixed if its relative error is this many times that of a point. */
static const double MOST_RESPONSE = 100;

/* GSL's differences and tolerances are relative, so its variables, the logarithms of the parameters
 * over their guesses, are kept away from zero by this much. */
static const double START = 10;

typedef struct {
    const spectrometer *spectrometer;
    const line_fit *fit;
    size_t points; /* of each element, that the theory must give */
    double *theory;
} problem;

static shsd_hydrodynamics moved(const line_fit *fit, const double by[MOST_PARAMETERS])
{
    shsd_hydrodynamics fluid = fit->fluid;
    if (fit->kind == SHEAR_LINE) {
        fluid.shear_viscosity *= exp(by[0]);
    } else {
        fluid.compressibility_factor *= exp(by[0]);
        fluid.s0 *= exp(by[1]);
        fluid.longitudinal_viscosity *= exp(by[2]);
        fluid.thermal_conductivity *= exp(by[3]);
    }
    return fluid;
}

static shsd_hydrodynamics fluid_at(const line_fit *fit, const gsl_vector *x)
{
    double by[MOST_PARAMETERS] = {0};
    for (size_t j = 0; j < fit->parameters; j++)
        by[j] = gsl_vector_get(x, j) - START;
    return moved(fit, by);
}

static int residuals(const gsl_vector *x, void *context, gsl_vector *f)
{
    const problem *p = context;
    shsd_hydrodynamics fluid = fluid_at(p->fit, x);
    bool found = expected_spectra(p->spectrometer, &fluid, p->points, p->theory, NULL) == SHSD_OK;
    for (size_t i = 0; i < p->fit->count; i++) {
        double s = p->theory[p->fit->columns[i]];
        gsl_vector_set(f, i, found && s > 0 ? log(s) - p->fit->logarithms[i] : FAR_OFF);
    }
    return GSL_SUCCESS;
}

static size_t points_to_fit(const spectrometer *m, line_kind kind, const shsd_hydrodynamics *guess)
{
    double k = m->wavenumber, shear_rate = k * k * guess->shear_viscosity / guess->density;
    if (kind == SHEAR_LINE)
        return points_up_to(m, 3 * shear_rate, FEWEST_SHEAR_POINTS);
    return points_up_to(m, 1.5 * k * line_property_of(guess, SOUND_SPEED), FEWEST_SOUND_POINTS);
}

static void list_columns(arena *a, segment s, size_t points, line_fit *fit)
{
    fit->columns = arena_allocate(a, 2 * points, sizeof *fit->columns);
    for (size_t point = 0; point < points; point++)
        if (fit->kind == SHEAR_LINE) {
            fit->columns[fit->count++] = S_TRANSVERSE * segment_points(s) + point;
        } else if (fit->kind == SOUND_LINE) {
            fit->columns[fit->count++] = S_VELOCITY * segment_points(s) + point;
        } else {
            fit->columns[fit->count++] = S_DENSITY * segment_points(s) + point;
            fit->columns[fit->count++] = S_TEMPERATURE * segment_points(s) + point;
        }
    fit->logarithms = arena_allocate(a, fit->count, sizeof *fit->logarithms);
    fit->response = arena_allocate(a, fit->count, sizeof *fit->response);
}

/* The response is (J'J)^-1 J'. Returns whether the data fix every parameter. */
static bool find_response(const gsl_matrix *jacobian, line_fit *fit)
{
    double inverse[MOST_PARAMETERS][MOST_PARAMETERS];
    gsl_matrix_view view =
        gsl_matrix_view_array_with_tda(*inverse, fit->parameters, fit->parameters, MOST_PARAMETERS);
    gsl_multifit_nlinear_covar(jacobian, 1e-10, &view.matrix);
    bool fixed = true;
    for (size_t j = 0; j < fit->parameters; j++) {
        fixed &= inverse[j][j] > 0 && sqrt(inverse[j][j]) < MOST_RESPONSE;
        for (size_t i = 0; i < fit->count; i++)
            for (size_t l = 0; l < fit->parameters; l++)
                fit->response[i][j] += inverse[j][l] * gsl_matrix_get(jacobian, i, l);
    }
    return fixed;
}

static bool solve(problem *p, line_fit *fit)
{
    gsl_multifit_nlinear_fdf function = {
        .f = residuals, .n = fit->count, .p = fit->parameters, .params = p};
    gsl_multifit_nlinear_parameters method = gsl_multifit_nlinear_default_parameters();
    method.scale = gsl_multifit_nlinear_scale_levenberg;
    gsl_multifit_nlinear_workspace *solver = gsl_multifit_nlinear_alloc(
        gsl_multifit_nlinear_trust, &method, fit->count, fit->parameters);
    double start[MOST_PARAMETERS];
    gsl_vector_view x = gsl_vector_view_array(start, fit->parameters);
    gsl_vector_set_all(&x.vector, START);
    gsl_multifit_nlinear_init(&x.vector, &function, solver);
    int reason = 0;
    int status =
        gsl_multifit_nlinear_driver(MOST_ITERATIONS, 1e-7, 0, 0, NULL, NULL, &reason, solver);
    bool at_best = status == GSL_SUCCESS || reason == GSL_ENOPROG; /* or it started there */
    bool solved = at_best && find_response(gsl_multifit_nlinear_jac(solver), fit);
    fit->fluid = fluid_at(fit, gsl_multifit_nlinear_position(solver));
    gsl_multifit_nlinear_free(solver);
    return solved;
}

shsd_status fit_lines(arena *a, const spectrometer *m, const double *spectra, line_kind kind,
                      shsd_hydrodynamics guess, line_fit *fit, shsd_error *error)
{
    *fit = (line_fit){kind, guess, m->thermal_speed,
                      .parameters = kind == SHEAR_LINE ? 1 : MOST_PARAMETERS};
    problem p = {m, fit, points_to_fit(m, kind, &guess),
                 arena_allocate(a, S_ELEMENTS * segment_points(m->segment), sizeof(double))};
    list_columns(a, m->segment, p.points, fit);
    bool positive = true;
    for (size_t i = 0; i < fit->count; i++) {
        fit->logarithms[i] = log(spectra[fit->columns[i]]);
        positive &= isfinite(fit->logarithms[i]) != 0;
    }
    if (!positive || !solve(&p, fit))
        return FAIL(error, SHSD_NO_CONVERGENCE, "the spectra at k = %.4g do not fix %s",
                    m->wavenumber,
                    kind == SHEAR_LINE ? "a shear viscosity" : "a sound speed and two dampings");
    return SHSD_OK;
}

double fitted_property(const line_fit *fit, const double *spectra, line_property which)
{
    double by[MOST_PARAMETERS] = {0};
    for (size_t i = 0; i < fit->count; i++) {
        double change = log(spectra[fit->columns[i]]) - fit->logarithms[i];
        for (size_t j = 0; j < fit->parameters; j++)
            by[j] += fit->response[i][j] * change;
    }
    shsd_hydrodynamics fluid = moved(fit, by);
    return fit->thermal_speed * line_property_of(&fluid, which);
}
