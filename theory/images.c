#include "images.h"

#include <math.h>

/* Terms are dropped once they have fallen by this power of e. */
static const double NEGLIGIBLE = 40;

void count_images(image_shells *shells)
{
    *shells = (image_shells){0};
    for (int x = 0; x * x < IMAGE_SHELLS; x++)
        for (int y = 0; x * x + y * y < IMAGE_SHELLS; y++)
            for (int z = 0; x * x + y * y + z * z < IMAGE_SHELLS; z++)
                shells->points[x * x + y * y + z * z] += 1 << ((x > 0) + (y > 0) + (z > 0));
}

static double complex over_images(const image_shells *shells, double complex kappa, int last)
{
    double complex sum = 0;
    for (int n = last; n > 0; n--)
        sum += shells->points[n] * cexp(-kappa * sqrt(n)) / sqrt(n);
    return sum;
}

/* Ewald's way: exp(-kappa R) / 4 pi R is the integral over u of exp(-kappa^2 u) times the heat
 * kernel. Before u = tau the kernel has not reached the images. From then on its periodic form is a
 * short sum over wavevectors, from which the term R = 0, an incomplete gamma function, is taken. */
static double complex over_wavevectors(const image_shells *shells, double complex kappa, double tau,
                                       int last)
{
    double complex square = kappa * kappa, waves = 0, own = 0, power = 1;
    for (int n = last; n >= 0; n--) {
        double k2 = 4 * M_PI * M_PI * n;
        waves += shells->points[n] * exp(-k2 * tau) / (square + k2);
    }
    for (int m = 0; m < NEGLIGIBLE; m++) {
        own += power / (m - 0.5);
        power *= -square * tau / (m + 1);
    }
    return 4 * M_PI * cexp(-square * tau) * waves + kappa + own / sqrt(4 * M_PI * tau);
}

double complex image_sum(const image_shells *shells, double complex kappa)
{
    double tau = fmin(1 / (4 * NEGLIGIBLE), 4 / pow(cabs(kappa), 2)); /* avoids cancellation */
    double last_image = fmax(pow(NEGLIGIBLE / creal(kappa), 2), 3);
    double last_wave = NEGLIGIBLE / (4 * M_PI * M_PI * tau);
    if (!(fmin(last_image, last_wave) < IMAGE_SHELLS))
        return NAN;
    return last_image < last_wave ? over_images(shells, kappa, (int)last_image)
                                  : over_wavevectors(shells, kappa, tau, (int)last_wave);
}
