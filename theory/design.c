/* Inverts HNC and Enskog's theory for the linear core. The sound speed rises with phi and with chi,
 * so each speed has a line of fluids, from soft and dense ones to stiff and thin ones. Along that
 * line the viscosity falls. */
#include "base/status.h"
#include "pair.h"

/* HNC has a solution up to this phi chi at every chi. */
static const double MOST_PHI_CHI = 5, LEAST_PHI_CHI = 1e-4;
static const double SLOWEST = 1.3, FASTEST = 12; /* the ideal gas has sqrt(5/3) = 1.291 */
static const double DENSEST = 100;

/* Stiffer cores are hard spheres, for which HNC is poor. The fastest sound needs softer ones. */
static double largest_chi(double sound_speed)
{
    return sound_speed <= 9.5 ? 10 : 7;
}

typedef struct {
    double sound_speed, viscosity; /* that are wanted */
    double phi, chi;               /* of the latest trial */
    double trial_speed, trial_viscosity;
} search;

/* Evaluates the fluid at x, and gives ln(result / target). */
typedef shsd_status trial(search *s, double x, double *misfit, shsd_error *error);

/* Regula falsi in log x, with the Illinois rule. GSL's solvers would report a failed trial or
 * allocation to the host's error handler, which aborts. The root is the last x tried. */
static shsd_status find_root(trial *f, search *s, double a, double b, double tolerance,
                             shsd_error *error)
{
    double at_a = 0, at_b = 0;
    TRY(f(s, a, &at_a, error));
    TRY(f(s, b, &at_b, error));
    for (int tries = 0; tries < 100; tries++) {
        if (fabs(at_b) <= tolerance || fabs(log(a / b)) <= tolerance)
            return SHSD_OK;
        if (at_a * at_b > 0)
            break;
        double x = b * pow(a / b, at_b / (at_b - at_a)), at_x = 0;
        TRY(f(s, x, &at_x, error));
        if (at_x * at_b < 0)
            a = b, at_a = at_b;
        else
            at_a /= 2;
        b = x, at_b = at_x;
    }
    return FAIL(error, SHSD_NO_CONVERGENCE, "the search for a fluid stalled at phi = %g, chi = %g",
                s->phi, s->chi);
}

static shsd_status try_fluid(search *s, double *speed_misfit, shsd_error *error)
{
    shsd_pair *pair = NULL;
    shsd_hnc *hnc = NULL;
    TRY(shsd_pair_linear(s->chi, &pair, error));
    shsd_status status = shsd_hnc_solve(pair, s->phi, &hnc, error);
    if (status == SHSD_OK) {
        s->trial_speed = shsd_enskog_sound_speed(hnc);
        s->trial_viscosity = shsd_enskog_shear_viscosity(hnc);
        double ideal = sqrt(5.0 / 3); /* the excess over it is close to a power law */
        *speed_misfit = log((s->trial_speed - ideal) / (s->sound_speed - ideal));
    }
    shsd_hnc_free(hnc);
    shsd_pair_free(pair);
    return status;
}

static shsd_status try_phi(search *s, double phi, double *misfit, shsd_error *error)
{
    s->phi = phi;
    return try_fluid(s, misfit, error);
}

static shsd_status try_chi(search *s, double chi, double *misfit, shsd_error *error)
{
    s->chi = chi;
    return try_fluid(s, misfit, error);
}

/* The fluid of this chi that has the wanted sound speed. */
static shsd_status try_on_line(search *s, double chi, double *misfit, shsd_error *error)
{
    s->chi = chi;
    TRY(find_root(try_phi, s, LEAST_PHI_CHI / chi, MOST_PHI_CHI / chi, 1e-8, error));
    *misfit = log(s->trial_viscosity / s->viscosity);
    return SHSD_OK;
}

/* To three digits, towards the inside of a range, so that a limit can be asked for as printed. */
static double rounded_inwards(double limit, double (*inwards)(double))
{
    double unit = pow(10, floor(log10(limit)) - 2);
    return inwards(limit / unit) * unit;
}

/* Gives the least chi of the line. */
static shsd_status check_attainable(search *s, double *softest, shsd_error *error)
{
    s->phi = DENSEST;
    TRY(find_root(try_chi, s, LEAST_PHI_CHI / DENSEST, MOST_PHI_CHI / DENSEST, 1e-8, error));
    *softest = s->chi;
    double most = s->trial_viscosity, misfit = 0;
    TRY(try_on_line(s, largest_chi(s->sound_speed), &misfit, error));
    double least = s->trial_viscosity;
    if (s->viscosity >= least && s->viscosity <= most)
        return SHSD_OK;
    return FAIL(error, SHSD_BAD_INPUT,
                "a viscosity of %g is out of reach: at a sound speed of %g it can be from %g "
                "(phi = %.3g, chi = %g) to %g (phi = %g, chi = %.3g)",
                s->viscosity, s->sound_speed, rounded_inwards(least, ceil), s->phi, s->chi,
                rounded_inwards(most, floor), DENSEST, *softest);
}

shsd_status shsd_design(double sound_speed, double shear_viscosity, double *phi, double *chi,
                        shsd_error *error)
{
    if (!(sound_speed >= SLOWEST && sound_speed <= FASTEST))
        return FAIL(error, SHSD_BAD_INPUT,
                    "a sound speed of %g is out of reach: it can be from %g, just above the ideal "
                    "gas's, to %g, where the fluid is close to freezing",
                    sound_speed, SLOWEST, FASTEST);
    search s = {.sound_speed = sound_speed, .viscosity = shear_viscosity};
    double softest = 0;
    TRY(check_attainable(&s, &softest, error));
    TRY(find_root(try_on_line, &s, softest, largest_chi(sound_speed), 1e-7, error));
    if (phi)
        *phi = s.phi;
    if (chi)
        *chi = s.chi;
    return SHSD_OK;
}
