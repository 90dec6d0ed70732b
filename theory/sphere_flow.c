/* Steady flow past a held sphere. Outside it, the sphere acts as a point force f and a dipole of
 * sources, which slip weakens: u = stream + (1 + d laplacian) G f, with G Oseen's tensor and
 * d = (1 - 2 beta) a^2 / 6. In a box G is Hasimoto's periodic tensor, split in Ewald's way. */
#include <string.h>

#include "base/status.h"
#include "sphere.h"

/* With xi L = 3, the nearest images and wavevectors leave an error below 1e-8. */
enum { EWALD_XI = 3, WAVES = 4 };

typedef struct {
    double force[3]; /* over the viscosity */
    double dipole;   /* d */
    double xi;       /* 0 leaves everything to the sum in space */
} source;

static double inner(const double a[3], const double b[3])
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/* Adds (plain + along v v / v^2) f. */
static void add_tensor(const source *s, double plain, double along, const double v[3], double u[3])
{
    double projected = along * inner(v, s->force) / inner(v, v);
    for (int i = 0; i < 3; i++)
        u[i] += plain * s->force[i] + projected * v[i];
}

static void add_image(const source *s, const double offset[3], double u[3])
{
    double r2 = inner(offset, offset), r = sqrt(r2), x = s->xi * r;
    double screened = erfc(x) / (8 * M_PI * r),
           gaussian = s->xi * exp(-x * x) / (4 * pow(M_PI, 1.5));
    double dipole = 2 * s->dipole * (screened + gaussian) / r2;
    add_tensor(s, screened - gaussian + dipole,
               screened + gaussian - 3 * dipole - 4 * s->dipole * s->xi * s->xi * gaussian, offset,
               u);
}

static void add_wave(const source *s, const double k[3], const double position[3], double volume,
                     double u[3])
{
    double k2 = inner(k, k), damping = k2 / (4 * s->xi * s->xi);
    double wave = exp(-damping) * cos(inner(k, position)) / volume, oseen = (1 + damping) / k2;
    add_tensor(s, wave * oseen, wave * (s->dipole - oseen), k, u);
}

static void add_lattice(const source *s, double side, const double position[3], double u[3])
{
    double volume = pow(side, 3), step = 2 * M_PI / side;
    for (int x = -WAVES; x <= WAVES; x++)
        for (int y = -WAVES; y <= WAVES; y++)
            for (int z = -WAVES; z <= WAVES; z++) {
                const double k[3] = {step * x, step * y, step * z};
                const double offset[3] = {position[0] + side * x, position[1] + side * y,
                                          position[2] + side * z};
                if (x || y || z)
                    add_wave(s, k, position, volume, u);
                if (x * x + y * y + z * z <= 3)
                    add_image(s, offset, u);
            }
    for (int i = 0; i < 3; i++) /* so that the dipoles, too, leave the mean flow as it is */
        u[i] += s->dipole * s->force[i] / volume;
}

shsd_status shsd_sphere_flow(const shsd_sphere *sphere, const double stream[3],
                             const double position[3], double velocity[3], shsd_error *error)
{
    NOT_NULL(stream, error);
    NOT_NULL(position, error);
    TRY(sphere_check(sphere, error));
    if (sphere->shear_viscosity == 0)
        return FAIL(error, SHSD_BAD_INPUT, "Stokes flow needs a shear viscosity above 0");
    if (!isfinite(inner(stream, stream) + inner(position, position)))
        return FAIL(error, SHSD_BAD_INPUT, "the stream and the position must be finite");
    double a = sphere->radius, side = sphere->box_side, nearest[3], u[3];
    double mobility = shsd_sphere_mobility(sphere);
    source s = {.dipole = (1 - 2 * slip_parameter(sphere)) * a * a / 6, .xi = EWALD_XI / side};
    for (int i = 0; i < 3; i++) {
        nearest[i] = remainder(position[i], side);
        s.force[i] = -stream[i] / (mobility * sphere->shear_viscosity);
        u[i] = stream[i];
    }
    if (inner(nearest, nearest) < a * a)
        memset(u, 0, sizeof u);
    else if (in_box(sphere))
        add_lattice(&s, side, nearest, u);
    else
        add_image(&s, nearest, u);
    if (velocity)
        memcpy(velocity, u, sizeof u);
    return SHSD_OK;
}
