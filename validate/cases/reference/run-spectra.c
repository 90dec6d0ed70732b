/* The spectra as docs/transport.md defines them, by direct sums over particles and times. */
#include <complex.h>

#include "validate/cases/common/twins.h"

/* The last three are the part of the velocity that lies across k. */
enum { RHO, ALONG, TEMPERATURE, ACROSS, AMPLITUDES = ACROSS + 3 };

static const struct {
    const char *ending;
    int one, other;
    bool imaginary;
} ELEMENTS[] = {{"density", RHO, RHO, false},
                {"velocity", ALONG, ALONG, false},
                {"temperature", TEMPERATURE, TEMPERATURE, false},
                {"transverse", ACROSS, ACROSS, false},
                {"density_velocity", RHO, ALONG, false},
                {"density_temperature", RHO, TEMPERATURE, false},
                {"velocity_temperature", ALONG, TEMPERATURE, false},
                {"imag_density_velocity", RHO, ALONG, true},
                {"imag_density_temperature", RHO, TEMPERATURE, true},
                {"imag_velocity_temperature", ALONG, TEMPERATURE, true}};

/* Each run judges the second of its two waves. */
#define WAVES "1,1:-1:2"
#define PREFIX "spectrum_1_-1_2_"
static const double PERIODS[3] = {1, -1, 2};

TWIN_FIGURE(DIAGONAL, "diagonal", "The diagonal of the spectrum of a short, oblique wave.", "ω",
            "S(k, ω)");

typedef struct {
    double complex of[AMPLITUDES];
} amplitudes;

/* In the frame of the fluid; after frozen collisions, half a step on; or at its cell's centre. */
static vec place_of(const recording *r, size_t step, size_t i, vec v)
{
    const shsd_options *o = r->options;
    vec x = vec_sub(r->from_start[step].position[i], vec_scale((double)step * r->dt, o->boost));
    if (o->engine == ENGINE_REFERENCE)
        x = vec_add(x, vec_scale(r->dt / 2, v));
    for (int axis = 0; axis < 3 && o->cells; axis++) {
        double width = r->side.at[axis] / (double)o->cells;
        x.at[axis] = width * (floor(x.at[axis] / width) + 0.5);
    }
    return x;
}

static amplitudes amplitudes_at(const recording *r, size_t step, vec k)
{
    amplitudes a = {0};
    double count = (double)r->count;
    vec unit = vec_scale(1 / vec_norm(k), k);
    for (size_t i = 0; i < r->count; i++) {
        vec v = vec_sub(r->from_start[step].velocity[i], r->options->boost);
        double complex phase = cexp(-I * vec_dot(k, place_of(r, step, i, v))) / sqrt(count);
        double heat = r->mass[i] * vec_square(v) / r->kT - 3 * (1 - r->mass[i] / r->total_mass);
        v = vec_scale(r->mass[i] / sqrt(r->kT * r->total_mass / count), v);
        a.of[RHO] += phase;
        a.of[ALONG] += phase * vec_dot(v, unit);
        a.of[TEMPERATURE] += phase * heat / sqrt(6);
        for (int axis = 0; axis < 3; axis++)
            a.of[ACROSS + axis] += phase * (v.at[axis] - vec_dot(v, unit) * unit.at[axis]);
    }
    return a;
}

static amplitudes transform(const amplitudes *segment, size_t length, double spacing, double omega)
{
    amplitudes sum = {0};
    double squares = 0;
    for (size_t n = 0; n < length; n++) {
        double hann = 1 - cos(2 * M_PI * ((double)n + 0.5) / (double)length);
        double complex weight = hann * cexp(I * omega * spacing * (double)n);
        squares += hann * hann;
        for (int f = 0; f < AMPLITUDES; f++)
            sum.of[f] += weight * segment[n].of[f];
    }
    for (int f = 0; f < AMPLITUDES; f++)
        sum.of[f] *= sqrt(spacing / squares);
    return sum;
}

static void add_elements(const amplitudes *a, double weight, double *row)
{
    for (int e = 0; e < COUNT(ELEMENTS); e++) {
        double complex s = a->of[ELEMENTS[e].one] * conj(a->of[ELEMENTS[e].other]);
        if (ELEMENTS[e].one == ACROSS)
            s = (s + pow(cabs(a->of[ACROSS + 1]), 2) + pow(cabs(a->of[ACROSS + 2]), 2)) / 2;
        row[e] += weight * (ELEMENTS[e].imaginary ? cimag(s) : creal(s));
    }
}

/* The mirror image of the fluid has the wave -k, and is as likely. */
static void add_frequency(const recording *r, amplitudes *const history[2], size_t samples,
                          size_t length, double spacing, double omega)
{
    batched rows = batched_open(r, samples / (length / 2) - 1, COUNT(ELEMENTS));
    for (size_t n = 0; n < rows.rows; n++)
        for (int mirrored = 0; mirrored < 2; mirrored++) {
            amplitudes a = transform(history[mirrored] + n * length / 2, length, spacing, omega);
            add_elements(&a, 0.5, batched_row(&rows, n));
        }
    for (int e = 0; e < COUNT(ELEMENTS); e++)
        put_point(r, arena_format(r->memory, PREFIX "%s", ELEMENTS[e].ending), omega,
                  batched_mean(&rows, (size_t)e));
}

static void work_out(const recording *r)
{
    size_t stride = steps_between_samples(r, 0), samples = r->steps / stride;
    double spacing = (double)stride * r->dt;
    size_t length = 2 * (size_t)lround(r->options->segment / (2 * spacing));
    amplitudes *history[2];
    for (int mirrored = 0; mirrored < 2; mirrored++) {
        vec k;
        for (int axis = 0; axis < 3; axis++)
            k.at[axis] = (mirrored ? -2 : 2) * M_PI * PERIODS[axis] / r->side.at[axis];
        history[mirrored] = arena_allocate(r->memory, samples, sizeof(amplitudes));
        for (size_t n = 0; n < samples; n++)
            history[mirrored][n] = amplitudes_at(r, r->warmup + (n + 1) * stride, k);
    }
    for (size_t j = 0; j < length / 2; j++)
        add_frequency(r, history, samples, length, spacing,
                      2 * M_PI * ((double)j + 0.5) / ((double)length * spacing));
}

static printout judge(vcase *c, const char *label, twin_run run)
{
    printout p = run_twin(c, label, run);
    const char *keys = "";
    for (int e = 0; e < COUNT(ELEMENTS); e++)
        keys = text(c, "%s " PREFIX "%s", keys, ELEMENTS[e].ending);
    expect_twin_curves(c, &p, keys,
                       (twin_tolerance){1e-4, .reason = "the waves are summed in fixed point"});
    return p;
}

CASE(reference_run_spectra, "reference/run-spectra",
     "The spectra that a run prints are the periodograms of its waves, summed over particles or "
     "over cells.")
{
    twin_run run = {{.phi = 0.4,
                     .chi = 1.3,
                     .box = vec_of(3.4, 4.1, 7.3),
                     .temperature = 1.7,
                     .boost = vec_of(0.6, -0.9, 0.4),
                     .dt = 0.04,
                     .measure = "spectrum",
                     .waves = WAVES,
                     .sample_every = 0.11,
                     .segment = 2.5},
                    .warmup = 50,
                    .steps = 1000,
                    .work_out = work_out,
                    .resumed_at = 403};
    printout p = judge(c, "particles, resumed", run);
    for (int e = 0; e < 4; e++)
        draw_twins(c, &DIAGONAL, POINTS(ELEMENTS[e].ending, e + 1), &p,
                   text(c, PREFIX "%s", ELEMENTS[e].ending));

    run.options.engine = ENGINE_REFERENCE;
    run.options.cells = 7;
    run.steps = 400;
    run.resumed_at = 0;
    judge(c, "cells, reference engine", run);

    run.options = (shsd_options){TWIN_MIXTURE,       .phi = 0.4,
                                 .chi = 1.3,         .box = vec_of(3.8, 4.1, 7.3),
                                 .temperature = 1.7, .boost = run.options.boost,
                                 .dt = 0.03,         .measure = "spectrum",
                                 .waves = WAVES,     .sample_every = 0.11,
                                 .segment = 2.5};
    judge(c, "mixture", run);
}
