/* The ideal chain, whose bonds are independent. */
#include <math.h>

#include "internal.h"

/* With x = r sqrt(stiffness) and I_n the integral of x^n exp(-(x - a)^2 / 2) over x > 0,
 * I_n = a I_(n-1) + (n - 1) I_(n-2). The mean of x^2 is I_4 / I_2. */
static double bond_length_squared(double stiffness, double length)
{
    double a = length * sqrt(stiffness), moments[5] = {sqrt(M_PI / 2) * erfc(-a / M_SQRT2)};
    moments[1] = a * moments[0] + exp(-a * a / 2);
    for (int n = 2; n <= 4; n++)
        moments[n] = a * moments[n - 1] + (n - 1) * moments[n - 2];
    return moments[4] / moments[2] / stiffness;
}

/* Monomers that are n Gaussian bonds apart have <1 / r> = sqrt(2 stiffness / pi n). */
static double gaussian_hydrodynamic_radius(size_t monomers, double stiffness)
{
    double sum = 0;
    for (size_t n = 1; n < monomers; n++)
        sum += 2 * (double)(monomers - n) / sqrt((double)n);
    return (double)monomers * (double)monomers / (sum * sqrt(2 * stiffness / M_PI));
}

chain_sizes ideal_chain(size_t monomers, double stiffness, double length)
{
    double m = (double)monomers, bond = bond_length_squared(stiffness, length);
    return (chain_sizes){.bond_length_squared = bond,
                         .end_to_end_squared = (m - 1) * bond,
                         .gyration_radius_squared = (m * m - 1) / (6 * m) * bond,
                         .hydrodynamic_radius =
                             length == 0 ? gaussian_hydrodynamic_radius(monomers, stiffness) : NAN};
}
