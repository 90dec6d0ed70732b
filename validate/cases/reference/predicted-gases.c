/* The library has the Maxwell gas in closed form. Here its coefficients are Green and Kubo's sums,
 * step by step, over correlations that decay at the rates of docs/theory.md. */
#include "theory/internal.h"
#include "validate/cases/common/plain_potentials.h"

static const double PHI = 0.7, CHI = 0.4;

FIGURE(STEP, "maxwell-gas",
       "The Maxwell gas at φ = 0.7 and χ = 0.4: the library (points), and Green and Kubo's sums "
       "(lines).",
       "Δt", "coefficient", "residual (%)", percent_off, .logarithmic = LOG_Y);

static double summed_decay(double rate, double dt)
{
    double step = dt > 0 ? dt : 1e-3 / rate, sum = step / 2;
    for (int k = 1; k * step * rate < 30; k++)
        sum += step * exp(-rate * k * step);
    return sum;
}

typedef struct {
    const char *name;
    double (*library)(double phi, double chi, double dt);
    double variance,
        decay;      /* of the flux that particles carry, and its rate over that of collisions */
    double carried; /* the mean square of what a collision carries, times its separation */
} coefficient;

static double bulk_viscosity(double phi, double chi, double dt)
{
    (void)dt;
    return shsd_maxwell_bulk_viscosity(phi, chi);
}

static void check_maxwell_gas(vcase *c)
{
    /* A pair is anywhere in a unit ball, so <x^2> = 1/5. Its impulse has a variance of 1 a
     * component, and its energy one of 3/2. Compression sees a third of the trace of the stress. */
    double n = PHI / (M_PI / 6), rate = 3 * CHI * n * (4 * M_PI / 3) / sqrt(M_PI), x2 = 1.0 / 5;
    const coefficient all[] = {
        {"diffusion", shsd_maxwell_diffusion, 1, 1.0 / 2, 0},
        {"shear viscosity", shsd_maxwell_shear_viscosity, n, 1.0 / 2, x2},
        {"bulk viscosity", bulk_viscosity, 0, 1, 3 * x2 / 9},
        {"longitudinal viscosity", shsd_maxwell_longitudinal_viscosity, 4 * n / 3, 1.0 / 2, x2},
        {"thermal conductivity", shsd_maxwell_thermal_conductivity, 5 * n / 2, 1.0 / 3, 1.5 * x2}};
    for (int k = 0; k < COUNT(all); k++) {
        curve values = {.variable = "Δt"}, expected = values;
        for (int i = 0; i <= 6; i++) {
            double dt = 0.15 * i, collisions = n * rate / 2;
            curve_append(c, &values, dt, exactly(all[k].library(PHI, CHI, dt)));
            curve_append(c, &expected, dt,
                         exactly(all[k].variance * summed_decay(all[k].decay * rate, dt) +
                                 collisions * all[k].carried / 2));
        }
        expect_curve(c, text(c, "the Maxwell gas: %s", all[k].name), values, expected,
                     AGREE_TO(1e-6));
        draw_curve_and_line(c, &STEP, POINTS(all[k].name, k + 1), values, expected);
    }
}

/* Enskog's theory of hard spheres tends to the first Sonine term. The later ones add 1.9%, 1.6% and
 * 2.5% (Pekeris and Alterman, 1957). */
static void check_dilute_spheres(vcase *c)
{
    const double diameter = 0.6, area = diameter * diameter;
    plain_state gas = {"dilute hard spheres against Chapman and Enskog", PLAIN_LINEAR, 1e-7,
                       INFINITY};
    printout p = run_theory(c, &gas, "");
    criterion rule = WITHIN(.model = 5e-4, .reason = "the digits of the later Sonine terms");
    expect_key(c, &p, "diffusion",
               exactly(area * chapman_enskog_diffusion(plain_density(&gas), diameter) / 1.019),
               rule);
    expect_key(c, &p, "shear_viscosity",
               exactly(area * chapman_enskog_shear_viscosity(diameter) / 1.016), rule);
    expect_key(c, &p, "thermal_conductivity",
               exactly(area * chapman_enskog_thermal_conductivity(diameter) / 1.025), rule);
}

CASE(reference_predicted_gases, "reference/predicted-gases",
     "The theory of the Maxwell gas is the sum of its correlations at any time step, and that of "
     "dilute hard spheres is the limit of Enskog's.")
{
    check_maxwell_gas(c);
    check_dilute_spheres(c);
}
