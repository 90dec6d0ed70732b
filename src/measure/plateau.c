/* An early window is biased and a late one noisy. The rule is Lepski's: find the first window that
 * no later one contradicts. Its bias is then a few standard errors at most, and going on to twice
 * the lag squares the share that an exponential decay has left. */
#include "measure/plateau.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/status.h"

static const char *const names[COEFFICIENTS] = {
    [DIFFUSION] = "diffusion",
    [SHEAR_VISCOSITY] = "shear_viscosity",
    [BULK_VISCOSITY] = "bulk_viscosity",
    [THERMAL_CONDUCTIVITY] = "thermal_conductivity",
    [LONGITUDINAL_VISCOSITY] = "longitudinal_viscosity",
};

/* A window has an error bar once the run is this many times its longer lag. */
enum { FEWEST_STRETCHES = 32 };

/* In standard errors. Windows beyond two doublings are many, and have less to say. */
static const double NEAR_CONTRADICTION = 3, FAR_CONTRADICTION = 5;

enum { NO_WINDOW = -1 };

typedef struct {
    const series *series;
    const fluid_scales *fluid;
    double means[TRANSPORT_WIDTH];
    int usable; /* how many windows */
} survey;

typedef struct {
    coefficient which;
    int window, less; /* the slope in one window, less that in another or NO_WINDOW */
} contrast;

static double contrast_of(const double *means, const void *context)
{
    const contrast *c = context;
    double slope = window_slope(means, c->which, c->window);
    return c->less == NO_WINDOW ? slope : slope - window_slope(means, c->which, c->less);
}

static uint64_t stretches_in(const series *s, int window)
{
    return s->rows / rung_lag(window + DOUBLING);
}

static shsd_status estimate(const survey *v, contrast c, shsd_estimate *result, shsd_error *error)
{
    TRY(series_derive(v->series, contrast_of, &c, result, error));
    result->dof = (int)fmin(result->dof, (double)stretches_in(v->series, c.window));
    return SHSD_OK;
}

/* Noise can make any slope look level. But nothing has relaxed before velocities have, which
 * takes zeta/kT, or before particles have left their places; and both of these are known well. */
static int first_relaxed(const survey *v)
{
    int k = 0;
    for (; k < v->usable; k++) {
        double memory = window_slope(v->means, DIFFUSION, k) / v->fluid->temperature;
        if (window_start(v->means, k) >= 2 * memory &&
            mean_square_displacement(v->means, k) >= v->fluid->cage * v->fluid->cage)
            break;
    }
    return k;
}

static shsd_status is_level_from(const survey *v, coefficient which, int window, bool *level,
                                 shsd_error *error)
{
    *level = true;
    for (int later = window + 1; *level && later < v->usable; later++) {
        shsd_estimate rise;
        TRY(estimate(v, (contrast){which, later, window}, &rise, error));
        double limit = later <= window + 2 * DOUBLING ? NEAR_CONTRADICTION : FAR_CONTRADICTION;
        *level = fabs(rise.value) <= limit * rise.error;
    }
    return SHSD_OK;
}

/* The window that is chosen starts no sooner than `earliest`. */
static shsd_status find_plateau(const survey *v, coefficient which, double earliest, int *window,
                                shsd_error *error)
{
    *window = NO_WINDOW;
    for (int k = first_relaxed(v); *window == NO_WINDOW && k + DOUBLING < v->usable; k++) {
        bool level = false;
        if (window_start(v->means, k + DOUBLING) >= earliest)
            TRY(is_level_from(v, which, k, &level, error));
        if (level)
            *window = k + DOUBLING;
    }
    return SHSD_OK;
}

static shsd_status report_curve(const survey *v, coefficient which, int window,
                                shsd_results *results, shsd_error *error)
{
    int points = (int)fmax(1, fmin(v->usable, window + 2 * DOUBLING + 1));
    result_curve curve = {.x_name = "lag", .y_name = names[which], .points = (size_t)points};
    snprintf(curve.name, sizeof curve.name, "%s_by_lag", names[which]);
    TRY(results_add_curve(results, &curve, error));
    for (int k = 0; k < points; k++) {
        curve.x[k] = window_start(v->means, k);
        TRY(estimate(v, (contrast){which, k, NO_WINDOW}, &curve.y[k], error));
    }
    return SHSD_OK;
}

/* With no plateau, the latest window is the least biased. */
static int window_shown(const survey *v, int plateau)
{
    return plateau != NO_WINDOW ? plateau : (int)fmax(0, v->usable - 1);
}

static shsd_status report_coefficient(const survey *v, coefficient which, int plateau,
                                      shsd_results *results, shsd_error *error)
{
    int window = window_shown(v, plateau);
    shsd_estimate slope;
    TRY(estimate(v, (contrast){which, window, NO_WINDOW}, &slope, error));
    slope.reliable &= plateau != NO_WINDOW;
    TRY(results_add_number(results, names[which], slope, error));

    char name[RESULT_NAME];
    snprintf(name, sizeof name, "%s_lag", names[which]);
    shsd_estimate lag = {.value = window_start(v->means, window), .reliable = true};
    TRY(results_add_number(results, name, lag, error));
    return which == LONGITUDINAL_VISCOSITY ? SHSD_OK
                                           : report_curve(v, which, window, results, error);
}

static void note_missing(const survey *v, const int *plateaus, double memory, shsd_results *results)
{
    char list[COEFFICIENTS * RESULT_NAME] = "";
    size_t used = 0;
    for (int which = 0; which < COEFFICIENTS; which++)
        if (plateaus[which] == NO_WINDOW)
            used += (size_t)snprintf(list + used, sizeof list - used, "%s%s", used ? ", " : "",
                                     names[which]);
    if (!used)
        return;
    explain(results_new_note(results),
            "no plateau in %s at the lags that this run can resolve: the values may be far off. "
            "Lengthen --time; a solid or a gas without collisions never has one",
            list);
    if (plateaus[DIFFUSION] == NO_WINDOW && plateaus[SHEAR_VISCOSITY] != NO_WINDOW &&
        memory > window_start(v->means, v->usable - 1))
        explain(results_new_note(results),
                "diffusion levels off only once momentum has crossed the box, at a lag of %.2g: "
                "that takes --time %.0f, or a smaller box",
                memory, ceil(3 * FEWEST_STRETCHES * memory));
}

static shsd_status report(const survey *v, shsd_results *results, shsd_error *error)
{
    int plateaus[COEFFICIENTS];
    for (int which = SHEAR_VISCOSITY; which < COEFFICIENTS; which++)
        TRY(find_plateau(v, which, 0, &plateaus[which], error));

    /* Its tail is a power law, of which no one doubling shows much. */
    int window = window_shown(v, plateaus[SHEAR_VISCOSITY]);
    double viscosity = fmax(0, window_slope(v->means, SHEAR_VISCOSITY, window));
    double memory = flow_memory(v->fluid->side, viscosity / v->fluid->density,
                                window_slope(v->means, DIFFUSION, window));
    TRY(find_plateau(v, DIFFUSION, memory, &plateaus[DIFFUSION], error));

    for (int which = 0; which < COEFFICIENTS; which++)
        TRY(report_coefficient(v, which, plateaus[which], results, error));
    note_missing(v, plateaus, memory, results);
    return SHSD_OK;
}

shsd_status report_plateaus(const series *s, const fluid_scales *fluid, shsd_results *results,
                            shsd_error *error)
{
    survey v = {.series = s, .fluid = fluid};
    for (size_t column = 0; column < TRANSPORT_WIDTH; column++)
        v.means[column] = series_mean(s, column);
    while (v.usable < WINDOWS && stretches_in(s, v.usable) >= FEWEST_STRETCHES)
        v.usable++;
    return report(&v, results, error);
}
