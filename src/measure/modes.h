/* Fourier modes of the density, the velocity and the temperature, summed over the particles. */
#ifndef MEASURE_MODES_H
#define MEASURE_MODES_H

#include "model/world.h"

enum { MOST_WAVES = 64, MOST_PERIODS = 100000, CIRCLE_BITS = 10 };

/* Each has unit variance in an ideal gas. The density is of number. The velocity is the momentum
 * over the mean mass, and is split along k and across it. */
enum { MODE_DENSITY, MODE_VELOCITY, MODE_TEMPERATURE, MODE_ACROSS, MODE_FIELDS = MODE_ACROSS + 2 };

typedef struct {
    int periods[3]; /* along each side of the box */
    double wavenumber;
    vec directions[3]; /* along k, and two across it */
} box_wave;

typedef struct {
    box_wave waves[MOST_WAVES];
    size_t count;
    uint32_t cells; /* along each side, at whose centres the particles are taken to be; or 0 */
    double lead;    /* the time for which they are first moved on */
    double circle[1 << CIRCLE_BITS][2];
} mode_set;

/* `periods` has three for each wave, and ends with three zeros unless there are MOST_WAVES. */
shsd_status modes_open(mode_set *m, const double *periods, uint32_t cells, double lead, vec side,
                       shsd_error *error);

/* The sum of each field times exp(-ik.r), over sqrt(N), in the frame of a fluid that has
 * moved by `drift`. It does not depend on the order of the particles. */
typedef double _Complex wave_amplitudes[MODE_FIELDS];
void modes_sum(const mode_set *m, const world *w, vec drift, wave_amplitudes *amplitudes);

#endif
