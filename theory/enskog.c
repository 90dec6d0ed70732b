/* Enskog's theory, to the first Sonine term, for hard-sphere collisions at the rate max(0, du/dt).
 * Such a fluid is a mixture of collision diameters r with the weight |u'| g, so the contact value
 * of hard spheres is replaced by the moments M2, M3 and M4 of that weight. */
#include "hnc.h"

#define ROOT_PI (2 / M_2_SQRTPI)

static double excess_pressure(const shsd_hnc *hnc)
{
    return shsd_hnc_compressibility_factor(hnc) - 1;
}

/* The fluid has no potential energy, so c_v = 3/2 and P is proportional to T. */
double shsd_enskog_sound_speed(const shsd_hnc *hnc)
{
    if (!hnc)
        return NAN;
    double p = shsd_hnc_compressibility_factor(hnc);
    return sqrt(1 / hnc->s0 + 2 * p * p / 3);
}

double shsd_enskog_collision_rate(const shsd_hnc *hnc)
{
    if (!hnc)
        return NAN;
    return 4 * ROOT_PI * hnc->m2 * hnc->density;
}

double shsd_enskog_diffusion(const shsd_hnc *hnc)
{
    return 3 / (2 * shsd_enskog_collision_rate(hnc));
}

double shsd_enskog_bulk_viscosity(const shsd_hnc *hnc)
{
    if (!hnc)
        return NAN;
    return 4 * ROOT_PI / 9 * hnc->m4 * hnc->density * hnc->density;
}

double shsd_enskog_shear_viscosity(const shsd_hnc *hnc)
{
    if (!hnc)
        return NAN;
    double gain = 1 + 2 * excess_pressure(hnc) / 5;
    return 5 / (16 * ROOT_PI * hnc->m2) * gain * gain + 3 * shsd_enskog_bulk_viscosity(hnc) / 5;
}

double shsd_enskog_thermal_conductivity(const shsd_hnc *hnc)
{
    if (!hnc)
        return NAN;
    double gain = 1 + 3 * excess_pressure(hnc) / 5;
    return 75 / (64 * ROOT_PI * hnc->m2) * gain * gain + 3 * shsd_enskog_bulk_viscosity(hnc) / 2;
}

double shsd_enskog_schmidt(const shsd_hnc *hnc)
{
    if (!hnc)
        return NAN;
    if (hnc->m2 == 0)
        return 5.0 / 6; /* the limit as collisions become rare */
    return shsd_enskog_shear_viscosity(hnc) / (hnc->density * shsd_enskog_diffusion(hnc));
}

/* At fixed composition: sound is too quick for the species to part. */
double mixture_sound_speed(const hnc_mixture *m)
{
    double p = mixture_compressibility_factor(m), mass = 0;
    for (unsigned a = 0; a < m->species; a++)
        mass += m->shares[a] * m->masses[a];
    return sqrt((mixture_stiffness(m) + 2 * p * p / 3) / mass);
}

static double reduced_mass(const hnc_mixture *m, unsigned a, unsigned b)
{
    return 1 / (1 / m->masses[a] + 1 / m->masses[b]);
}

/* How often a particle of species a meets any of species b. */
static double meeting_rate(const hnc_mixture *m, unsigned a, unsigned b)
{
    const shsd_hnc *pair = hnc_partial(m, a, b);
    return 2 * ROOT_PI * sqrt(2 / reduced_mass(m, a, b)) * pair->m2 * m->shares[b] * pair->density;
}

double mixture_collision_rate(const hnc_mixture *m)
{
    double rate = 0;
    for (unsigned a = 0; a < m->species; a++)
        for (unsigned b = 0; b < m->species; b++)
            rate += m->shares[a] * meeting_rate(m, a, b);
    return rate;
}

/* Each meeting adds 4/3 of the reduced mass to the friction. */
double mixture_tracer_diffusion(const hnc_mixture *m, unsigned a)
{
    double friction = 0;
    for (unsigned b = 0; b < m->species; b++)
        friction += 4 * reduced_mass(m, a, b) / 3 * meeting_rate(m, a, b);
    return 1 / friction;
}

static double s0(const shsd_hnc *hnc)
{
    return hnc->s0;
}

const hnc_key hnc_keys[] = {
    {"compressibility_factor", shsd_hnc_compressibility_factor},
    {"excess_energy", shsd_hnc_excess_energy},
    {"s0", s0},
    {"sound_speed", shsd_enskog_sound_speed},
    {"collision_rate", shsd_enskog_collision_rate},
    {"diffusion", shsd_enskog_diffusion},
    {"shear_viscosity", shsd_enskog_shear_viscosity},
    {"bulk_viscosity", shsd_enskog_bulk_viscosity},
    {"thermal_conductivity", shsd_enskog_thermal_conductivity},
    {"schmidt", shsd_enskog_schmidt},
    {0},
};
