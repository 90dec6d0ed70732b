/* An early window is biased and a late one noisy. The rule is Lepski's: find the first window that
 * no later one contradicts. Its bias is then a few standard errors at most, and going on to twice
 * the lag squares the share that an exponential decay has left. */
#include "measure/plateau.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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

enum { NO_WINDOW = -1, MOST_LISTED = 160 /* letters of names, in a note */ };

typedef struct {
    const series *series;
    const fluid_scales *fluid;
    diffuser diffusers[1 + MOST_SPECIES]; /* all the particles, and then each species */
    size_t diffuser_count;
    double *means;
    int usable; /* how many windows */
    shsd_results *results;
} windows;

typedef struct {
    coefficient which;
    const diffuser *of; /* if that is DIFFUSION */
} slope;

typedef struct {
    slope slope;
    int window, less; /* the slope in one window, less that in another or NO_WINDOW */
} contrast;

static double slope_in(const double *means, slope s, int window)
{
    return s.of ? diffusion_slope(means, s.of->columns, window)
                : window_slope(means, s.which, window);
}

static double contrast_of(const double *means, const void *context)
{
    const contrast *c = context;
    double first = slope_in(means, c->slope, c->window);
    return c->less == NO_WINDOW ? first : first - slope_in(means, c->slope, c->less);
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

static bool has_relaxed(const windows *v, const diffuser *d, int window)
{
    double memory = d->mass * diffusion_slope(v->means, d->columns, window) / v->fluid->temperature;
    return window_start(v->means, window) >= 2 * memory &&
           mean_square_displacement(v->means, d->columns, window) >= d->cage * d->cage;
}

/* Noise can make any slope look level. But nothing has relaxed before velocities have, which
 * takes m zeta/kT, or before particles have left their places; and both of these are known well. */
static int first_relaxed(const windows *v)
{
    int k = 0;
    for (const diffuser *d = v->diffusers; d < v->diffusers + v->diffuser_count; d++)
        while (k < v->usable && !has_relaxed(v, d, k))
            k++;
    return k;
}

static bool is_level_from(const windows *v, slope s, int window)
{
    for (int later = window + 1; later < v->usable; later++) {
        shsd_estimate rise = {0};
        contrast c = {s, later, window};
        v->results->failed |= series_derive(v->series, contrast_of, &c, &rise, NULL) != SHSD_OK;
        double limit = later <= window + 2 * DOUBLING ? NEAR_CONTRADICTION : FAR_CONTRADICTION;
        if (!(fabs(rise.value) <= limit * rise.error))
            return false;
    }
    return true;
}

/* The window that is chosen starts no sooner than `earliest`. */
static int find_plateau(const windows *v, slope s, double earliest)
{
    for (int k = first_relaxed(v); k + DOUBLING < v->usable; k++)
        if (window_start(v->means, k + DOUBLING) >= earliest && is_level_from(v, s, k))
            return k + DOUBLING;
    return NO_WINDOW;
}

typedef struct {
    char text[RESULT_NAME];
} label;

static const char *stem_of(slope s)
{
    return s.of ? s.of->stem : names[s.which];
}

/* Such as "diffusion_by_lag_A". */
static label name_of(slope s, const char *part)
{
    const char *species = s.of ? s.of->species : NULL;
    label name;
    snprintf(name.text, sizeof name.text, "%s%s%s%s", stem_of(s), part, species ? "_" : "",
             species ? species : "");
    return name;
}

static void report_curve(const windows *v, slope s, int window)
{
    int points = (int)fmax(1, fmin(v->usable, window + 2 * DOUBLING + 1));
    results_curve(v->results, "lag", stem_of(s), "%s", name_of(s, "_by_lag").text);
    for (int k = 0; k < points; k++) {
        series_quantity q = quantity_of(v, &(contrast){s, k, NO_WINDOW});
        with_few_stretches(v, k, results_point(v->results, window_start(v->means, k), q));
    }
}

/* With no plateau, the latest window is the least biased. */
static int window_shown(const windows *v, int plateau)
{
    return plateau != NO_WINDOW ? plateau : (int)fmax(0, v->usable - 1);
}

/* If it has no plateau, its name is added to a list. */
static void report_coefficient(const windows *v, slope s, int plateau, shsd_error *missing)
{
    int window = window_shown(v, plateau);
    series_quantity q = quantity_of(v, &(contrast){s, window, NO_WINDOW});
    with_few_stretches(v, window, results_number(v->results, q, "%s", name_of(s, "").text))
        ->reliable &= plateau != NO_WINDOW;
    series_quantity sample_time = {v->series, .column = COLUMN_SAMPLE_TIME};
    *results_number(v->results, sample_time, "%s", name_of(s, "_lag").text) =
        (shsd_estimate){.value = window_start(v->means, window), .reliable = true};
    if (s.which != LONGITUDINAL_VISCOSITY)
        report_curve(v, s, window);
    size_t used = strlen(missing->message);
    if (plateau == NO_WINDOW && used < MOST_LISTED)
        snprintf(missing->message + used, RESULT_NAME + 2, "%s%s", used ? ", " : "",
                 name_of(s, "").text);
}

/* Returns the plateau of the first. */
static int report_diffusers(const windows *v, double memory, shsd_error *missing)
{
    int first = NO_WINDOW;
    for (size_t k = 0; k < v->diffuser_count; k++) {
        slope s = {DIFFUSION, &v->diffusers[k]};
        int plateau = find_plateau(v, s, memory);
        report_coefficient(v, s, plateau, missing);
        first = k == 0 ? plateau : first;
    }
    return first;
}

/* The slowest part of the stress of molecules, or of their members' motion, can be under the noise
 * of every one doubling of the lag. */
static void note_molecules(const windows *v, const char *what, int plateau)
{
    double time = v->fluid->molecules_time;
    if (plateau != NO_WINDOW && window_start(v->means, plateau) < time)
        explain(notes_new(&v->results->notes),
                "%s is from a lag of %.2g, but the molecules take up to about %.2g to relax: it "
                "may lack their slowest part, which its curve against the lag would show",
                what, window_start(v->means, plateau), time);
}

/* Free its means. If there is no memory for them, the results have failed. */
static windows windows_of(const series *s, const fluid_scales *fluid, shsd_results *results)
{
    windows v = {s, fluid, .means = calloc(s->width, sizeof *v.means), .results = results};
    results->failed |= !v.means;
    for (size_t column = 0; v.means && column < s->width; column++)
        v.means[column] = series_mean(s, column);
    while (v.usable < WINDOWS && stretches_in(s, v.usable) >= FEWEST_STRETCHES)
        v.usable++;
    return v;
}

static void add_particles(windows *v, const species_set *s)
{
    const char *stem = names[DIFFUSION];
    v->diffusers[v->diffuser_count++] =
        (diffuser){stem, NULL, ALL_DISPLACEMENTS, v->fluid->mass, v->fluid->cage};
    for (size_t a = 0; a < s->count; a++)
        if (s->members[a])
            v->diffusers[v->diffuser_count++] =
                (diffuser){stem, s->name[a], species_displacements(a), s->mass[a], v->fluid->cage};
}

static void report_all(const windows *v)
{
    note_list *notes = &v->results->notes;
    int plateaus[COEFFICIENTS];
    for (int which = SHEAR_VISCOSITY; which < COEFFICIENTS; which++)
        plateaus[which] = find_plateau(v, (slope){which, NULL}, 0);

    /* Diffusion's tail is a power law, of which no one doubling shows much. */
    int window = window_shown(v, plateaus[SHEAR_VISCOSITY]);
    double viscosity = fmax(0, window_slope(v->means, SHEAR_VISCOSITY, window));
    double memory = flow_memory(v->fluid->side, viscosity / v->fluid->density,
                                window_slope(v->means, DIFFUSION, window));
    shsd_error missing = {""};
    plateaus[DIFFUSION] = report_diffusers(v, memory, &missing);
    for (int which = SHEAR_VISCOSITY; which < COEFFICIENTS; which++)
        if (which != THERMAL_CONDUCTIVITY || !v->fluid->interdiffuses)
            report_coefficient(v, (slope){which, NULL}, plateaus[which], &missing);

    if (*missing.message)
        explain(notes_new(notes),
                "no plateau in %s at the lags that this run can resolve: the values may be far "
                "off. Run for longer; a solid or a gas without collisions never has one",
                missing.message);
    if (plateaus[DIFFUSION] == NO_WINDOW && plateaus[SHEAR_VISCOSITY] != NO_WINDOW &&
        memory > window_start(v->means, v->usable - 1))
        explain(notes_new(notes),
                "diffusion levels off only once momentum has crossed the box, at a lag of %.2g: "
                "that takes a measured time of %.0f, or a smaller box",
                memory, ceil(3 * FEWEST_STRETCHES * memory));
    if (v->fluid->interdiffuses)
        explain(notes_new(notes),
                "thermal_conductivity is left out: in a fluid of several components, the flux of "
                "energy includes what they carry past each other. A channel between two "
                "temperatures gives it");
    note_molecules(v, names[SHEAR_VISCOSITY], plateaus[SHEAR_VISCOSITY]);
    note_molecules(v, names[DIFFUSION], plateaus[DIFFUSION]);
}

void report_plateaus(const series *s, const fluid_scales *fluid, const species_set *species,
                     shsd_results *results)
{
    windows v = windows_of(s, fluid, results);
    add_particles(&v, species);
    if (v.means)
        report_all(&v);
    free(v.means);
}

/* The viscosity is not known, so the flow's memory is taken to be as long as in the thinnest liquid
 * of these particles, whose nu is 0.7 of their spacing times the thermal speed. Returns the first
 * diffuser's plateau. */
static int report_diffusion_alone(const windows *v)
{
    const fluid_scales *fluid = v->fluid;
    double thinnest = 0.7 * fluid->cage / CAGE_IN_SPACINGS * sqrt(fluid->temperature / fluid->mass);
    double diffusion = diffusion_slope(v->means, v->diffusers->columns, window_shown(v, NO_WINDOW));
    double memory = flow_memory(fluid->side, thinnest, fmax(0, diffusion));
    shsd_error missing = {""};
    int plateau = report_diffusers(v, memory, &missing);
    double lag = fmax(memory, window_start(v->means, first_relaxed(v) + DOUBLING));
    if (*missing.message)
        explain(notes_new(&v->results->notes),
                "no plateau in %s at the lags that this length of time can resolve: the value may "
                "be far off. In a fluid that keeps its momentum, it takes a time of %.0f or more",
                missing.message, ceil(3 * FEWEST_STRETCHES * lag));
    return plateau;
}

void report_diffusion(const series *s, const fluid_scales *fluid, const species_set *species,
                      shsd_results *results)
{
    windows v = windows_of(s, fluid, results);
    add_particles(&v, species);
    if (v.means)
        note_molecules(&v, names[DIFFUSION], report_diffusion_alone(&v));
    free(v.means);
}

void report_diffuser(const series *s, const fluid_scales *fluid, const diffuser *d,
                     shsd_results *results)
{
    windows v = windows_of(s, fluid, results);
    v.diffusers[v.diffuser_count++] = *d;
    if (v.means)
        report_diffusion_alone(&v);
    free(v.means);
}
