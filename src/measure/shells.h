/* The wavevectors of a periodic box, in spherical shells of equal width. Of k and -k only one is
 * listed, and empty shells are left out. */
#ifndef MEASURE_SHELLS_H
#define MEASURE_SHELLS_H

#include "model/box.h"

typedef struct {
    int32_t wave[3]; /* k = 2 pi wave / side; wave[2] is never negative */
    uint32_t shell;
} box_mode;

typedef struct {
    vec lowest;      /* 2 pi / side */
    int32_t most[3]; /* the largest |wave| along each axis */
    size_t mode_count, count;
    box_mode *modes;
    double *population; /* modes in each shell */
    double *wavenumber; /* their mean |k| */
} shells;

/* Call shells_close() whether or not it succeeds. */
shsd_status shells_open(shells *s, vec side, double max_wavenumber, double width,
                        shsd_error *error);
void shells_close(shells *s);

/* The mean of f(|k|) over the modes of each shell: a prediction, averaged as the data are. */
void shells_average(const shells *s, double (*f)(double k, const void *context),
                    const void *context, double *means);

#endif
