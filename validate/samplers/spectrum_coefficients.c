#include "validate/samplers/spectrum_coefficients.h"

#include "base/status.h"

const char *const line_property_names[LINE_PROPERTIES] = {
    "sound_speed",     "sound_damping",          "thermal_diffusivity",
    "shear_viscosity", "longitudinal_viscosity", "thermal_conductivity"};

/* One wave's data. */
typedef struct {
    arena *memory;
    const box_wave *wave;
    spectrometer spectrometer;
    series *series;
    double *means;
    double density, mass; /* of number; and the mean mass, which is the theory's unit */
    bool resolved;        /* whether the frequencies show its lines */
} measured_wave;

typedef struct {
    const line_fit *fit;
    line_property which;
    double unit;
} property_request;

static measured_wave read_wave(arena *a, const observer *o, size_t n, const world *w)
{
    const spectrum_state *s = o->self;
    size_t width = spectrum_width(s->segment);
    double mass = species_mean_mass(&w->species);
    measured_wave m = {a, &s->modes.waves[n],
                       .spectrometer = spectrometer_of(a, s->segment, s->modes.waves[n].wavenumber,
                                                       w->temperature / mass),
                       .density = world_density(w), .mass = mass};
    m.series = arena_allocate(a, 1, series_bytes(&(series){.width = width}));
    m.series->width = width;
    series_copy_columns(m.series, o->series, n * width);
    m.means = arena_allocate(a, width, sizeof *m.means);
    for (size_t column = 0; column < width; column++)
        m.means[column] = series_mean(m.series, column);
    return m;
}

static double variance_of(const measured_wave *m, spectral_element e)
{
    segment s = m->spectrometer.segment;
    double sum = 0;
    for (size_t point = 0; point < segment_points(s); point++)
        sum += m->means[e * segment_points(s) + point];
    return 2 * sum / ((double)s.samples * s.spacing);
}

/* From the data alone. S(0) is the variance, p follows from 1/S(0) = 2p - 1, which holds at low
 * density and at high, and one diffusivity from the height 2 / (nu k^2) of the shear line. */
static shsd_hydrodynamics first_guess(const measured_wave *m)
{
    const spectrometer *by = &m->spectrometer;
    double s0 = variance_of(m, S_DENSITY), k = by->wavenumber;
    double height = m->means[S_TRANSVERSE * segment_points(by->segment)] * by->thermal_speed;
    double eta = 2 * m->density / (height * k * k);
    return (shsd_hydrodynamics){m->density, (1 + 1 / s0) / 2, s0, eta, 2 * eta, 4 * eta};
}

/* The velocity has a peak of 1 / (Gamma k^2) near c k. This takes c_p / c_v to be 5/3, as it nearly
 * is in all these fluids, and viscosity and conduction to damp sound equally. */
static shsd_hydrodynamics guess_from_sound(const measured_wave *m)
{
    const spectrometer *by = &m->spectrometer;
    const double *line = m->means + S_VELOCITY * segment_points(by->segment);
    size_t peak = 0;
    for (size_t point = 1; point < segment_points(by->segment); point++)
        peak = line[point] > line[peak] ? point : peak;
    double k = by->wavenumber, c = segment_frequency(by->segment, peak) / (k * by->thermal_speed);
    double eta = m->density / (line[peak] * by->thermal_speed * k * k);
    return (shsd_hydrodynamics){m->density, c * sqrt(0.6), 5 / (3 * c * c), eta, eta, 3.75 * eta};
}

/* With a short segment the fit must use frequencies far above c k, where the stresses have no time
 * to relax, and the coefficients come out too low. Beyond the last frequency, sound has aliases. */
static bool resolves_sound(const measured_wave *m, shsd_hydrodynamics guess, shsd_results *results)
{
    const spectrometer *by = &m->spectrometer;
    double speed = by->thermal_speed * line_property_of(&guess, SOUND_SPEED);
    double period = 2 * M_PI / (speed * by->wavenumber);
    if ((double)by->segment.samples * by->segment.spacing < 3.5 * period)
        explain(notes_new(&results->notes),
                "the fits at k = %.4g are biased: they need a --segment of %.3g or more",
                by->wavenumber, 4 * period);
    else if (by->segment.spacing > period / 2)
        explain(notes_new(&results->notes),
                "the fits at k = %.4g may be of an alias: they need a --sample-every below %.2g",
                by->wavenumber, period / 3);
    else
        return true;
    return false;
}

static double property_at(const double *means, const void *context)
{
    const property_request *p = context;
    return p->unit * fitted_property(p->fit, means, p->which);
}

/* The first fit chooses the frequencies for the second. */
static shsd_status fit_twice(const measured_wave *m, line_kind kind, shsd_hydrodynamics *fluid,
                             shsd_results *results, shsd_error *error)
{
    line_fit fit;
    TRY(fit_lines(m->memory, &m->spectrometer, m->means, kind, *fluid, &fit, error));
    TRY(fit_lines(m->memory, &m->spectrometer, m->means, kind, fit.fluid, &fit, error));
    *fluid = fit.fluid;
    for (line_property which = 0; which < LINE_PROPERTIES; which++) {
        if (!lines_give(kind, which))
            continue;
        bool viscosity = which == LINE_SHEAR_VISCOSITY || which == LINE_LONGITUDINAL_VISCOSITY;
        series_quantity q = {m->series, .f = property_at,
                             .context = &(property_request){&fit, which, viscosity ? m->mass : 1}};
        results_number(results, q, "%s", spectrum_name(m->wave, line_property_names[which]).text)
            ->reliable &= m->resolved;
    }
    return SHSD_OK;
}

static const shsd_hydrodynamics *fitted_fluid(const measured_wave *m, line_kind kind,
                                              shsd_results *results)
{
    shsd_hydrodynamics *fluid = arena_allocate(m->memory, 1, sizeof *fluid);
    *fluid = kind == SOUND_LINE ? guess_from_sound(m) : first_guess(m);
    shsd_error why;
    if (fit_twice(m, kind, fluid, results, &why) == SHSD_OK)
        return fluid;
    explain(notes_new(&results->notes), "%s: try a longer wave, --segment or --time", why.message);
    return NULL;
}

const fitted_wave *report_spectrum_coefficients(arena *a, const observer *o, const world *w,
                                                shsd_results *results)
{
    const mode_set *modes = &((const spectrum_state *)o->self)->modes;
    fitted_wave *waves = arena_allocate(a, modes->count, sizeof *waves);
    if (modes->cells)
        explain(notes_new(&results->notes), "--cells mixes other waves in, so nothing is fitted");
    for (size_t n = 0; n < modes->count; n++) {
        measured_wave m = read_wave(a, o, n, w);
        waves[n].spectrometer = m.spectrometer;
        if (modes->cells || !o->series->rows)
            continue;
        bool simple = is_simple_fluid(w);
        m.resolved = resolves_sound(&m, simple ? first_guess(&m) : guess_from_sound(&m), results);
        line_kind sound = simple ? LONGITUDINAL_LINES : SOUND_LINE;
        waves[n].fitted[sound] = fitted_fluid(&m, sound, results);
        waves[n].fitted[SHEAR_LINE] = fitted_fluid(&m, SHEAR_LINE, results);
    }
    return waves;
}
