/* A particle drags the fluid along, and a periodic box lacks the longest waves of that flow. Each
 * transverse wave adds 2 / (3 N (nu + zeta) k^2) to diffusion; their sum over a cubic lattice falls
 * short of the integral by Hasimoto's constant. In a liquid zeta is negligible beside nu, which
 * leaves the formula of Duenweg and Kremer, and of Yeh and Hummer. */
#include "images.h"
#include "pair.h"

double shsd_diffusion_box_correction(double density, double shear_viscosity, double diffusion,
                                     double side)
{
    if (!(density > 0 && shear_viscosity > 0 && diffusion >= 0 && side > 0))
        return NAN;
    return HASIMOTO / (6 * M_PI * (shear_viscosity + density * diffusion) * side);
}
