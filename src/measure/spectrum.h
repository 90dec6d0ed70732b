/* The spectra of fluctuations at a list of waves. A row of the series is one segment's: for each
 * wave, what periodogram_take() gives. There is no row until a whole segment has been seen. */
#ifndef MEASURE_SPECTRUM_H
#define MEASURE_SPECTRUM_H

#include "measure/observer.h"
#include "measure/periodogram.h"

extern const observer_type spectrum_observer;

typedef struct {
    mode_set modes;
    segment segment;
    periodogram *periodogram;
    uint64_t steps; /* seen since the last gap */
    wave_amplitudes *ring;
} spectrum_state; /* the observer's `self` */

static inline size_t spectrum_width(segment s) /* of one wave */
{
    return S_ELEMENTS * segment_points(s);
}

/* Such as "spectrum_3_0_0_density", for a `what` of at most 25 letters. */
typedef struct {
    char text[RESULT_NAME];
} spectrum_label;

spectrum_label spectrum_name(const box_wave *wave, const char *what);

#endif
