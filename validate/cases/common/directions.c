#include "validate/cases/common/directions.h"

enum { SECTORS = 12, COLUMNS = HARMONICS + SECTORS };

const char *const harmonic_names[HARMONICS] = {"3z² − 1",
                                               "x² − y²",
                                               "xy",
                                               "yz",
                                               "zx",
                                               "the axial harmonic of order 4",
                                               "the cubic harmonic of order 4",
                                               "the cubic harmonic of order 6"};

static void all_harmonics(vec u, double values[HARMONICS])
{
    double xx = u.x * u.x, yy = u.y * u.y, zz = u.z * u.z;
    double quartic = xx * xx + yy * yy + zz * zz - 3.0 / 5;
    values[HARMONIC_ZZ] = sqrt(5) / 2 * (3 * zz - 1);
    values[HARMONIC_XX_YY] = sqrt(15) / 2 * (xx - yy);
    values[HARMONIC_XY] = sqrt(15) * u.x * u.y;
    values[HARMONIC_YZ] = sqrt(15) * u.y * u.z;
    values[HARMONIC_ZX] = sqrt(15) * u.z * u.x;
    values[HARMONIC_AXIAL_4] = 3.0 / 8 * (35 * zz * zz - 30 * zz + 3);
    values[HARMONIC_CUBIC_4] = 5 * sqrt(21) / 4 * quartic;
    values[HARMONIC_CUBIC_6] = 231 * sqrt(26) / 8 * (xx * yy * zz + quartic / 22 - 1.0 / 105);
}

double harmonic_at(harmonic h, vec unit)
{
    double values[HARMONICS];
    all_harmonics(unit, values);
    return values[h];
}

static void collisions(observer *o, const collision *events, size_t count)
{
    double sums[COLUMNS] = {0}, values[HARMONICS];
    for (const collision *e = events; e < events + count; e++) {
        vec u = vec_scale(1 / vec_norm(e->separation), e->separation);
        all_harmonics(u, values);
        for (int h = 0; h < HARMONICS; h++)
            sums[h] += values[h];
        int sector = (int)(atan2(fabs(u.y), fabs(u.x)) * (SECTORS / M_PI_2));
        sums[HARMONICS + (sector < SECTORS ? sector : SECTORS - 1)] += SECTORS;
    }
    for (int column = 0; column < COLUMNS; column++)
        exact_add(&o->tallies[column], sums[column]);
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    (void)w, (void)error;
    o->width = o->tally_count = COLUMNS;
    return SHSD_OK;
}

const observer_type directions_probe = {
    .name = "directions", .create = create, .collisions = collisions, .sample = sample_tallies};

trace mean_harmonic(vcase *c, const fluid *f, harmonic h)
{
    return per_collision(c, f, &directions_probe, h);
}

curve azimuths_of(vcase *c, const fluid *f)
{
    curve density = {.variable = "angle"};
    for (int k = 0; k < SECTORS; k++)
        curve_append(c, &density, 90 * (k + 0.5) / SECTORS,
                     per_collision(c, f, &directions_probe, HARMONICS + k));
    return density;
}
