/* Sums over the periodic images of a point, in a cube of unit side. */
#ifndef THEORY_IMAGES_H
#define THEORY_IMAGES_H

#include <complex.h>

/* By this much the sum of 1/R over the images falls short of its integral (Hasimoto). */
#define HASIMOTO 2.837297479480620

enum { IMAGE_SHELLS = 1024 };

typedef struct {
    int points[IMAGE_SHELLS]; /* of the lattice, at each squared distance */
} image_shells;

void count_images(image_shells *shells);

/* The sum of exp(-kappa R) / R over all R but 0, for Re kappa > 0. It is NaN for a wave that is
 * both short and hardly damped: |kappa| > 60 and Re kappa < 1.25. */
double complex image_sum(const image_shells *shells, double complex kappa);

#endif
