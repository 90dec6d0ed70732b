/* Ideal gases, whose kinetic theory needs no structure. See docs/theory.md. */
#include "internal.h"
#include "pair.h"

#define ROOT_PI (2 / M_2_SQRTPI)

static double ideal_collision_rate(double phi, double chi)
{
    return phi > 0 && chi >= 0 ? 24 * phi * chi / ROOT_PI : NAN;
}

/* The integral of exp(-rate t), as the trapezoid rule of a stream-then-collide step sees it. */
static double lifetime(double rate, double dt)
{
    if (!(dt >= 0))
        return NAN;
    return rate * dt > 0 ? dt / 2 / tanh(rate * dt / 2) : 1 / rate;
}

/* At a rate that ignores speed, a collision takes half of a particle's velocity and stress and a
 * third of its heat flux. Its impulse has a variance of 1 a component, its energy one of 3/2, and
 * both cross a separation whose variance is 1/5 a component. */
double shsd_maxwell_diffusion(double phi, double chi, double dt)
{
    return lifetime(ideal_collision_rate(phi, chi) / 2, dt);
}

double shsd_maxwell_bulk_viscosity(double phi, double chi)
{
    return density_of_phi(phi) * ideal_collision_rate(phi, chi) / 60;
}

double shsd_maxwell_shear_viscosity(double phi, double chi, double dt)
{
    return density_of_phi(phi) * shsd_maxwell_diffusion(phi, chi, dt) +
           3 * shsd_maxwell_bulk_viscosity(phi, chi);
}

/* Half of the collisional shear viscosity is rotational, and sound does not feel that. */
double shsd_maxwell_longitudinal_viscosity(double phi, double chi, double dt)
{
    return shsd_maxwell_shear_viscosity(phi, chi, dt) +
           density_of_phi(phi) * shsd_maxwell_diffusion(phi, chi, dt) / 3;
}

double shsd_maxwell_thermal_conductivity(double phi, double chi, double dt)
{
    return 2.5 * density_of_phi(phi) * lifetime(ideal_collision_rate(phi, chi) / 3, dt) +
           4.5 * shsd_maxwell_bulk_viscosity(phi, chi);
}

/* The first Sonine term, times the sum of them all (Pekeris and Alterman, 1957). */
static double hard_sphere_gas(double first_term, double all_terms, double diameter)
{
    return diameter >= 0 ? first_term * all_terms / (ROOT_PI * diameter * diameter) : NAN;
}

double chapman_enskog_diffusion(double density, double diameter)
{
    return density >= 0 ? hard_sphere_gas(3.0 / 8, 1.01895, diameter) / density : NAN;
}

double chapman_enskog_shear_viscosity(double diameter)
{
    return hard_sphere_gas(5.0 / 16, 1.01603, diameter);
}

double chapman_enskog_thermal_conductivity(double diameter)
{
    return hard_sphere_gas(75.0 / 64, 1.02522, diameter);
}
