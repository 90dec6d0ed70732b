/* An early window is biased and a late one noisy. The rule is Lepski's: find the first window that
 * no later one contradicts. Its bias is then a few standard errors at most, and going on to twice
 * the lag squares the share that an exponential decay has left. */
#include "measure/plateau.h"

#include <math.h>
#include <stdio.h>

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
    shsd_results *results;
} windows;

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

static series_quantity quantity_of(const windows *v, const contrast *c)
{
    return (series_quantity){v->series, .f = contrast_of, .context = c};
}

static shsd_estimate *with_few_stretches(const windows *v, int window, shsd_estimate *e)
{
    e->dof = (int)fmin(e->dof, (double)stretches_in(v->series, window));
    return e;
}

/* Noise can make any slope look level. But nothing has relaxed before velocities have, which
 * takes zeta/kT, or before particles have left their places; and both of these are known well. */
static int first_relaxed(const windows *v)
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

static bool is_level_from(const windows *v, coefficient which, int window)
{
    for (int later = window + 1; later < v->usable; later++) {
        shsd_estimate rise = {0};
        contrast c = {which, later, window};
        v->results->failed |= series_derive(v->series, contrast_of, &c, &rise, NULL) != SHSD_OK;
        double limit = later <= window + 2 * DOUBLING ? NEAR_CONTRADICTION : FAR_CONTRADICTION;
        if (!(fabs(rise.value) <= limit * rise.error))
            return false;
    }
    return true;
}

/* The window that is chosen starts no sooner than `earliest`. */
static int find_plateau(const windows *v, coefficient which, double earliest)
{
    for (int k = first_relaxed(v); k + DOUBLING < v->usable; k++)
        if (window_start(v->means, k + DOUBLING) >= earliest && is_level_from(v, which, k))
            return k + DOUBLING;
    return NO_WINDOW;
}

static void report_curve(const windows *v, coefficient which, int window)
{
    int points = (int)fmax(1, fmin(v->usable, window + 2 * DOUBLING + 1));
    results_curve(v->results, "lag", names[which], "%s_by_lag", names[which]);
    for (int k = 0; k < points; k++) {
        series_quantity slope = quantity_of(v, &(contrast){which, k, NO_WINDOW});
        with_few_stretches(v, k, results_point(v->results, window_start(v->means, k), slope));
    }
}

/* With no plateau, the latest window is the least biased. */
static int window_shown(const windows *v, int plateau)
{
    return plateau != NO_WINDOW ? plateau : (int)fmax(0, v->usable - 1);
}

static void report_coefficient(const windows *v, coefficient which, int plateau)
{
    int window = window_shown(v, plateau);
    series_quantity slope = quantity_of(v, &(contrast){which, window, NO_WINDOW});
    with_few_stretches(v, window, results_number(v->results, slope, "%s", names[which]))
        ->reliable &= plateau != NO_WINDOW;
    series_quantity sample_time = {v->series, .column = COLUMN_SAMPLE_TIME};
    *results_number(v->results, sample_time, "%s_lag", names[which]) =
        (shsd_estimate){.value = window_start(v->means, window), .reliable = true};
    if (which != LONGITUDINAL_VISCOSITY)
        report_curve(v, which, window);
}

static void note_missing(const windows *v, const int *plateaus, double memory)
{
    char list[COEFFICIENTS * RESULT_NAME] = "";
    size_t used = 0;
    for (int which = 0; which < COEFFICIENTS; which++)
        if (plateaus[which] == NO_WINDOW)
            used += (size_t)snprintf(list + used, sizeof list - used, "%s%s", used ? ", " : "",
                                     names[which]);
    if (!used)
        return;
    explain(notes_new(&v->results->notes),
            "no plateau in %s at the lags that this run can resolve: the values may be far off. "
            "Run for longer; a solid or a gas without collisions never has one",
            list);
    if (plateaus[DIFFUSION] == NO_WINDOW && plateaus[SHEAR_VISCOSITY] != NO_WINDOW &&
        memory > window_start(v->means, v->usable - 1))
        explain(notes_new(&v->results->notes),
                "diffusion levels off only once momentum has crossed the box, at a lag of %.2g: "
                "that takes a measured time of %.0f, or a smaller box",
                memory, ceil(3 * FEWEST_STRETCHES * memory));
}

static windows windows_of(const series *s, const fluid_scales *fluid, shsd_results *results)
{
    windows v = {.series = s, .fluid = fluid, .results = results};
    for (size_t column = 0; column < TRANSPORT_WIDTH; column++)
        v.means[column] = series_mean(s, column);
    while (v.usable < WINDOWS && stretches_in(s, v.usable) >= FEWEST_STRETCHES)
        v.usable++;
    return v;
}

void report_plateaus(const series *s, const fluid_scales *fluid, shsd_results *results)
{
    windows v = windows_of(s, fluid, results);
    int plateaus[COEFFICIENTS];
    for (int which = SHEAR_VISCOSITY; which < COEFFICIENTS; which++)
        plateaus[which] = find_plateau(&v, which, 0);

    /* Diffusion's tail is a power law, of which no one doubling shows much. */
    int window = window_shown(&v, plateaus[SHEAR_VISCOSITY]);
    double viscosity = fmax(0, window_slope(v.means, SHEAR_VISCOSITY, window));
    double memory = flow_memory(fluid->side, viscosity / fluid->density,
                                window_slope(v.means, DIFFUSION, window));
    plateaus[DIFFUSION] = find_plateau(&v, DIFFUSION, memory);

    for (int which = 0; which < COEFFICIENTS; which++)
        report_coefficient(&v, which, plateaus[which]);
    note_missing(&v, plateaus, memory);
}

/* The viscosity is not known, so the flow's memory is taken to be as long as in the thinnest liquid
 * of these particles, whose nu is 0.7 of their spacing times the thermal speed. */
void report_diffusion(const series *s, const fluid_scales *fluid, shsd_results *results)
{
    windows v = windows_of(s, fluid, results);
    double thinnest = 0.7 * fluid->cage / CAGE_IN_SPACINGS * sqrt(fluid->temperature);
    double diffusion = window_slope(v.means, DIFFUSION, window_shown(&v, NO_WINDOW));
    double memory = flow_memory(fluid->side, thinnest, fmax(0, diffusion));
    int plateau = find_plateau(&v, DIFFUSION, memory);
    report_coefficient(&v, DIFFUSION, plateau);
    double lag = fmax(memory, window_start(v.means, first_relaxed(&v) + DOUBLING));
    if (plateau == NO_WINDOW)
        explain(notes_new(&results->notes),
                "no plateau in diffusion at the lags that this length of time can resolve: the "
                "value may be far off. In a fluid that keeps its momentum, it takes a time of %.0f "
                "or more",
                ceil(3 * FEWEST_STRETCHES * lag));
}
