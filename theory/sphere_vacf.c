/* The velocity autocorrelation of a sphere, from its impedance: C(s) = kT / (M s + Z(s)).
 *
 * A sphere that moves as exp(st) sends out a shear wave and a sound wave, each a second derivative
 * of psi = exp(-kappa r) / r. With r in radii, kappa is alpha = a sqrt(s rho / eta) for the first,
 * and lambda = a s / sqrt(c^2 + s eta_L / rho) for the second. The conditions at the surface see a
 * wave only through w = -kappa^2 psi / psi' there, and give
 *
 *                      9 + w_alpha + 2 w_lambda + beta alpha^2
 *     Z = M_f s ------------------------------------------------------
 *                (w_alpha + beta alpha^2) (2 + w_lambda) + w_lambda
 *
 * with M_f the displaced mass. In a box, psi gains the waves of all the images. */
#include "base/status.h"
#include "images.h"
#include "laplace.h"
#include "sphere.h"

typedef struct {
    const shsd_sphere *sphere;
    image_shells shells; /* in a box */
    bool integrated;     /* over time, from 0 */
} response;

/* sinh(kappa r) / (kappa r), the wave that is regular at the centre, and its slope, at r = 1. */
static double complex regular_wave(double complex kappa, double complex *slope)
{
    double complex value = csinh(kappa) / kappa;
    *slope = ccosh(kappa) - value;
    if (cabs(kappa) < 1) { /* where that cancels */
        double complex term = 1;
        *slope = 0;
        for (int n = 2; n <= 20; n += 2) {
            term *= kappa * kappa / (n * (n + 1));
            *slope += n * term;
        }
    }
    return value;
}

/* w. Near the sphere the images' waves add up to a regular one, and to higher harmonics, which
 * change the steady drag only by (a/L)^6. */
static double complex surface_ratio(const response *r, double complex kappa)
{
    double side = r->sphere->box_side / r->sphere->radius;
    if (kappa == 0) /* the fluid cannot be compressed, so it has to flow back */
        return 3 * volume_fraction_of(r->sphere) / (1 - volume_fraction_of(r->sphere));
    double complex psi = 1, fall = 1 + kappa; /* both times exp(kappa) */
    if (in_box(r->sphere) && creal(kappa) * (side - 2) < 40) {
        double complex images = image_sum(&r->shells, kappa * side) / side * cexp(kappa), slope;
        psi += images * regular_wave(kappa, &slope);
        fall -= images * slope;
    }
    return kappa * kappa * psi / fall;
}

/* Z / s: the mass of fluid that moves with the sphere. */
static double complex entrained_mass(const response *r, double complex s)
{
    const shsd_sphere *b = r->sphere;
    double complex lambda = 0;
    if (isfinite(b->sound_speed))
        lambda = b->radius * s /
                 csqrt(pow(b->sound_speed, 2) + s * b->longitudinal_viscosity / b->density);
    double complex sound = surface_ratio(r, lambda);
    if (b->shear_viscosity == 0)
        return displaced_mass(b) / (2 + sound);
    double complex alpha = b->radius * csqrt(s * b->density / b->shear_viscosity);
    double complex shear = surface_ratio(r, alpha) + slip_parameter(b) * alpha * alpha;
    return displaced_mass(b) * (9 + shear + 2 * sound) / (shear * (2 + sound) + sound);
}

/* M / M_total: what is left of M C / kT once the whole box moves as one. A box whose momentum is
 * fixed at zero lacks just that, at every lag. */
static double plateau(const shsd_sphere *b)
{
    return b->mass / (b->mass + b->density * pow(b->box_side, 3) - displaced_mass(b));
}

static double complex transform(double complex s, const void *context)
{
    const response *r = context;
    double mass = r->sphere->mass;
    double complex vacf = (mass / (mass + entrained_mass(r, s)) - plateau(r->sphere)) / s;
    return r->integrated ? vacf / s : vacf;
}

/* The highest frequency of the box's sound waves, which decay as exp(-eta_L k^2 t / 2 rho), that
 * is above exp(-25) at this time. */
static double highest_frequency(const shsd_sphere *b, double t)
{
    double k = sqrt(50 * b->density / (b->longitudinal_viscosity * t));
    bool oscillates = in_box(b) && isfinite(b->sound_speed) && k > 2 * M_PI / b->box_side;
    return oscillates ? b->sound_speed * k : 0;
}

static shsd_status respond(const shsd_sphere *sphere, bool integrated, double lag, double *value,
                           shsd_error *error)
{
    TRY(sphere_check(sphere, error));
    if (lag != 0 && !(lag >= 1e-20 && lag <= 1e20))
        return FAIL(error, SHSD_BAD_INPUT, "a lag is 0, or from 1e-20 to 1e20, not %g", lag);
    if (lag == 0) {
        *value = integrated ? 0 : 1 - plateau(sphere);
        return SHSD_OK;
    }
    response r = {.sphere = sphere, .integrated = integrated};
    if (in_box(sphere))
        count_images(&r.shells);
    *value = laplace_invert(transform, &r, lag, highest_frequency(sphere, lag));
    if (isfinite(*value))
        return SHSD_OK;
    return FAIL(
        error, SHSD_NO_CONVERGENCE,
        "sound in a box of side %g is too weakly damped for its images to be summed at a lag of %g",
        sphere->box_side, lag);
}

shsd_status shsd_sphere_vacf(const shsd_sphere *sphere, double lag, double *vacf, shsd_error *error)
{
    return respond(sphere, false, lag, vacf ? vacf : &(double){0}, error);
}

shsd_status shsd_sphere_vacf_integral(const shsd_sphere *sphere, double from, double to,
                                      double *integral, shsd_error *error)
{
    double early = 0, late = 0;
    TRY(respond(sphere, true, from, &early, error));
    TRY(respond(sphere, true, to, &late, error));
    if (integral)
        *integral = late - early;
    return SHSD_OK;
}
