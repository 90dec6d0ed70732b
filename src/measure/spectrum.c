/* Welch's method: the modes are sampled into a ring, and each time that half of it is new, its
 * periodogram becomes a row. See docs/transport.md. */
#include "measure/spectrum.h"

#include <stdio.h>
#include <stdlib.h>

#include "model/time_scales.h"

enum { SEGMENT, CELLS, WAVES }; /* settings */
enum { MOST_CELLS = 1000000, FEWEST_SAMPLES = 16, MOST_SAMPLES = 2048, MOST_IN_ALL = 16384 };

static void destroy(void *self)
{
    spectrum_state *s = self;
    periodogram_free(s->periodogram);
    free(s->ring);
}

/* At kT = 1, to some tens of percent: only the default spacing rests on it. */
static double rough_sound_speed(const world *w)
{
    bool pushes = w->law.kernel == KERNEL_SHSD || w->law.kernel == KERNEL_APPROACHING;
    double mass = species_mean_mass(&w->species), speed = sqrt(w->temperature / mass);
    double p = 1 + pushes * 0.23 * rough_collision_rate(w) * w->law.range / speed;
    return sqrt((2 * p - 1 + 2 * p * p / 3) / mass);
}

/* Frequencies go to three times that of the fastest sound. A wave costs about a sixth of the
 * cheapest frozen flight, which sets a floor. A step of timed trials stands for about four. */
static double usual_spacing(const mode_set *m, const world *w, frame_source source)
{
    double k = 0, flight = source.flight > 0 ? source.flight : source.dt / 4;
    for (size_t n = 0; n < m->count; n++)
        k = fmax(k, m->waves[n].wavenumber);
    return fmax(M_PI / (3 * rough_sound_speed(w) * k),
                (double)(m->count + 1) * flight * sqrt(w->temperature));
}

/* By default, frequencies are as far apart as the narrowest line is wide: about k^2 in a liquid.
 * A fit needs four periods of sound too. */
static shsd_status choose_segment(observer *o, const world *w, shsd_error *error)
{
    spectrum_state *s = o->self;
    double spacing = o->plan.sample_time, length = o->plan.values[SEGMENT], k = INFINITY;
    for (size_t n = 0; n < s->modes.count; n++)
        k = fmin(k, s->modes.waves[n].wavenumber);
    double most = fmin(MOST_SAMPLES, 2 * floor(MOST_IN_ALL / 2.0 / (double)s->modes.count));
    double finest = fmin(k * k * w->law.range / sqrt(species_mean_mass(&w->species)),
                         rough_sound_speed(w) * k / 5);
    double usual = 2 * M_PI / (finest * sqrt(w->temperature));
    double samples = length > 0 ? 2 * round(length / spacing / 2)
                                : fmax(32, fmin(2 * round(usual / spacing / 2), most));
    if (samples < FEWEST_SAMPLES || samples > most)
        return REFUSE_SETTING(o, SEGMENT, error,
                              "%g must span %d to %g samples, which are %g apart", length,
                              FEWEST_SAMPLES, most, spacing);
    if (samples * (double)o->stride > 1e15)
        return FAIL(error, SHSD_BAD_INPUT,
                    "a segment would take %.2g steps: take samples more often",
                    samples * (double)o->stride);
    s->segment = (segment){(size_t)samples, spacing};
    o->plan.values[SEGMENT] = samples * spacing;
    return SHSD_OK;
}

static shsd_status choose_waves(observer *o, const world *w, mode_set *modes, shsd_error *error)
{
    double *periods = &o->plan.values[WAVES], cells = o->plan.values[CELLS];
    if (!periods[0] && !periods[1] && !periods[2])
        periods[box_longest_axis(&w->box)] = 1;
    if (cells < 0 || cells > MOST_CELLS)
        return REFUSE_SETTING(o, CELLS, error, "%g can be at most %d", cells, MOST_CELLS);
    /* Where collisions end each flight, the velocities belong to the middle of the next.
     * Positions from its start would lag them, and give every cross spectrum a phase. */
    double lead = o->plan.source.flight / 2;
    shsd_status status = modes_open(modes, periods, (uint32_t)cells, lead, w->box.side, error);
    o->refused = status == SHSD_OK ? NULL : o->plan.type->list_setting;
    return status;
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    spectrum_state *s = observer_allocate(o, sizeof *s);
    if (!s)
        return OUT_OF_MEMORY(error);
    TRY(choose_waves(o, w, &s->modes, error));
    observer_pace(o, w, usual_spacing(&s->modes, w, o->plan.source));
    TRY(choose_segment(o, w, error));
    o->interval = o->stride * (s->segment.samples / 2);
    o->width = s->modes.count * spectrum_width(s->segment);
    size_t entries = s->segment.samples * s->modes.count;
    s->ring = entries ? calloc(entries, sizeof *s->ring) : NULL;
    s->periodogram = periodogram_create(s->segment);
    observer_keep(o, "steps", &s->steps, sizeof s->steps);
    observer_keep(o, "amplitudes", s->ring, entries * sizeof *s->ring);
    return s->ring && s->periodogram ? SHSD_OK : OUT_OF_MEMORY(error);
}

static void after_gap(observer *o)
{
    ((spectrum_state *)o->self)->steps = 0;
}

static void after_step(observer *o, const world *w)
{
    spectrum_state *s = o->self;
    if (++s->steps % o->stride == 0) {
        size_t slot = (s->steps / o->stride - 1) % s->segment.samples;
        modes_sum(&s->modes, w, observer_drift(o, w), s->ring + slot * s->modes.count);
    }
    uint64_t whole = o->stride * s->segment.samples; /* the first row is due just then */
    if (s->steps <= whole)
        o->waited = s->steps < whole ? 0 : o->interval;
}

static shsd_status sample(observer *o, const world *w, shsd_error *error)
{
    (void)w;
    spectrum_state *s = o->self;
    uint64_t taken = s->steps / o->stride;
    if (taken < s->segment.samples)
        return FAIL(error, SHSD_BAD_INPUT, "a spectrum needs a whole segment of dynamics");
    for (size_t n = 0; n < s->modes.count; n++)
        periodogram_take(s->periodogram, s->ring + n, s->modes.count, taken % s->segment.samples,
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

static void report_element(const observer *o, size_t wave, spectral_element e,
                           shsd_results *results)
{
    const spectrum_state *s = o->self;
    size_t points = segment_points(s->segment),
           first = wave * spectrum_width(s->segment) + e * points;
    results_curve(results, "omega", "S", "%s",
                  spectrum_name(&s->modes.waves[wave], spectral_elements[e].name).text);
    for (size_t point = 0; point < points; point++)
        results_point(results, segment_frequency(s->segment, point), mean_of(o, first + point));
}

static void report(const observer *o, shsd_results *results)
{
    const spectrum_state *s = o->self;
    double length = (double)s->segment.samples * s->segment.spacing;
    if (o->series->rows < 64)
        explain(notes_new(&results->notes),
                "the spectrum rests on %d segments of length %.4g; good error bars need a measured "
                "time "
                "of %.0f or more",
                (int)o->series->rows, length, ceil(65 * length));
    for (size_t wave = 0; wave < s->modes.count; wave++)
        for (spectral_element e = 0; e < S_ELEMENTS; e++)
            report_element(o, wave, e, results);
}

const observer_type spectrum_observer = {.name = "spectrum",
                                         .needs = NEEDS_EQUILIBRIUM,
                                         .long_waves = true,
                                         .settings = {"segment", "cells", "waves"},
                                         .list_setting = "waves",
                                         .create = create,
                                         .after_gap = after_gap,
                                         .after_step = after_step,
                                         .sample = sample,
                                         .report = report,
                                         .destroy = destroy};
