/* Welch's method: the modes are sampled into a ring, and each time that half of it is new, its
 * periodogram becomes a row. See docs/fluctuations.md. */
#include "measure/spectrum.h"

#include <stdio.h>
#include <stdlib.h>

#include "base/status.h"
#include "model/time_scales.h"
#include "setup.h"

enum { FEWEST_SAMPLES = 16, MOST_SAMPLES = 2048, MOST_IN_ALL = 16384 };

typedef struct {
    uint64_t step;  /* the last that was seen */
    uint64_t steps; /* seen since the last gap */
    wave_amplitudes ring[];
} history;

static void destroy(void *setup)
{
    periodogram_free(((spectrum_setup *)setup)->periodogram);
    free(setup);
}

/* At kT = 1, to some tens of percent: only the default spacing rests on it. */
static double rough_sound_speed(const world *w)
{
    bool pushes = w->law.kernel == KERNEL_SHSD || w->law.kernel == KERNEL_APPROACHING;
    double p = 1 + pushes * 0.23 * rough_collision_rate(w) * w->law.range / sqrt(w->temperature);
    return sqrt(2 * p - 1 + 2 * p * p / 3);
}

/* Frequencies go to three times that of the fastest sound. A wave costs about a sixth of the
 * cheapest step, which sets a floor. */
static uint64_t choose_stride(observer *o, const world *w, const shsd_options *options)
{
    const mode_set *m = &((const spectrum_setup *)o->setup)->modes;
    double k = 0;
    for (size_t n = 0; n < m->count; n++)
        k = fmax(k, m->waves[n].wavenumber);
    o->period = fmax(M_PI / (3 * rough_sound_speed(w) * k),
                     (double)(m->count + 1) * w->dt * sqrt(w->temperature));
    return observer_interval(o, w, options);
}

/* By default, frequencies are as far apart as the narrowest line is wide: about k^2 in a liquid.
 * A fit needs four periods of sound too. */
static shsd_status choose_segment(spectrum_setup *s, const world *w, double length,
                                  shsd_error *error)
{
    double spacing = (double)s->stride * w->dt, k = INFINITY;
    for (size_t n = 0; n < s->modes.count; n++)
        k = fmin(k, s->modes.waves[n].wavenumber);
    double most = fmin(MOST_SAMPLES, 2 * floor(MOST_IN_ALL / 2.0 / (double)s->modes.count));
    double finest = fmin(k * k * w->law.range, rough_sound_speed(w) * k / 5);
    double usual = 2 * M_PI / (finest * sqrt(w->temperature));
    double samples = length > 0 ? 2 * round(length / spacing / 2)
                                : fmax(32, fmin(2 * round(usual / spacing / 2), most));
    if (samples < FEWEST_SAMPLES || samples > most)
        return FAIL(error, SHSD_BAD_INPUT,
                    "--segment %g must span %d to %g samples, which are %g apart (--sample-every)",
                    length, FEWEST_SAMPLES, most, spacing);
    if (samples * (double)s->stride > 1e15)
        return FAIL(error, SHSD_BAD_INPUT,
                    "a segment of the spectrum would take %.2g steps: shorten --sample-every",
                    samples * (double)s->stride);
    s->segment = (segment){(size_t)samples, spacing};
    return SHSD_OK;
}

static shsd_status create(observer *o, const world *w, const shsd_options *options,
                          shsd_error *error)
{
    spectrum_setup *s = o->setup = calloc(1, sizeof *s);
    if (!s)
        return OUT_OF_MEMORY(error);
    /* Where collisions end the step, the velocities belong to the middle of the next flight.
     * Positions from its start would lag them, and give every cross spectrum a phase. */
    double lead = engine_of(options)->time_driven ? w->dt / 2 : 0;
    TRY(modes_open(&s->modes, *options->waves ? options->waves : "1", (uint32_t)options->cells,
                   lead, w->box.side, error));
    s->stride = choose_stride(o, w, options);
    TRY(choose_segment(s, w, options->segment, error));
    o->interval = s->stride * (s->segment.samples / 2);
    o->width = s->modes.count * spectrum_width(s->segment);
    o->memory_bytes =
        sizeof(history) + s->segment.samples * s->modes.count * sizeof(wave_amplitudes);
    s->periodogram = periodogram_create(s->segment);
    return s->periodogram ? SHSD_OK : OUT_OF_MEMORY(error);
}

static void after_step(observer *o, const world *w)
{
    const spectrum_setup *s = o->setup;
    history *h = o->memory;
    if (w->step != h->step + 1) /* no segment may span steps that went unseen */
        h->steps = 0;
    h->step = w->step;
    if (++h->steps % s->stride == 0) {
        size_t slot = (h->steps / s->stride - 1) % s->segment.samples;
        modes_sum(&s->modes, w, h->ring + slot * s->modes.count);
    }
    uint64_t whole = s->stride * s->segment.samples; /* the first row is due just then */
    if (h->steps <= whole)
        o->waited = h->steps < whole ? 0 : o->interval;
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)w;
    const spectrum_setup *s = o->setup;
    history *h = o->memory;
    uint64_t taken = h->steps / s->stride;
    if (taken < s->segment.samples)
        return FAIL(error, SHSD_BAD_INPUT, "a spectrum needs a whole segment of dynamics");
    for (size_t n = 0; n < s->modes.count; n++)
        periodogram_take(s->periodogram, h->ring + n, s->modes.count, taken % s->segment.samples,
                         o->row + n * spectrum_width(s->segment));
    return SHSD_OK;
}

spectrum_label spectrum_name(const box_wave *wave, const char *what)
{
    spectrum_label label;
    snprintf(label.text, sizeof label.text, "spectrum_%d_%d_%d_%.25s", wave->periods[0],
             wave->periods[1], wave->periods[2], what);
    return label;
}

static shsd_status report_element(const observer *o, size_t wave, spectral_element e,
                                  shsd_results *results, shsd_error *error)
{
    const spectrum_setup *s = o->setup;
    result_curve c = {.x_name = "omega", .y_name = "S", .points = segment_points(s->segment)};
    snprintf(c.name, sizeof c.name, "%s",
             spectrum_name(&s->modes.waves[wave], spectral_elements[e].name).text);
    TRY(results_add_curve(results, &c, error));
    for (size_t point = 0; point < c.points; point++) {
        c.x[point] = segment_frequency(s->segment, point);
        c.y[point] =
            series_estimate(o->series, wave * spectrum_width(s->segment) + e * c.points + point);
    }
    return SHSD_OK;
}

static shsd_status report(const observer *o, shsd_results *results, shsd_error *error)
{
    const spectrum_setup *s = o->setup;
    double length = (double)s->segment.samples * s->segment.spacing;
    if (o->series->rows < 64)
        explain(results_new_note(results),
                "the spectrum rests on %d segments of length %.4g; good error bars need a --time "
                "of %.0f or more",
                (int)o->series->rows, length, ceil(65 * length));
    for (size_t wave = 0; wave < s->modes.count; wave++)
        for (spectral_element e = 0; e < S_ELEMENTS; e++)
            TRY(report_element(o, wave, e, results, error));
    return SHSD_OK;
}

const observer_type spectrum_observer = {.name = "spectrum",
                                         .long_waves = true,
                                         .create = create,
                                         .after_step = after_step,
                                         .sample = sample,
                                         .report = report,
                                         .destroy = destroy};
