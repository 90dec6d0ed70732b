/* The curves that other cases and `shsd compare` take from the theory, and that programs get from
 * shsd_theory.h. The potential has a well and a range that is not 1, so that no factor can hide. */
#include "theory/internal.h"
#include "validate/cases/common/plain_theory.h"

static const plain_state WELL = {"a table with a well", PLAIN_WELL, .phi = 0.3};

enum { NODES_A_SHELL = 8, SHELLS = 24, WAVES = 80 };

FIGURE(PAIRS, "pair-correlation",
       "g(r) in shells, by the library (points) and by a second solver (lines).", "r / D", "g(r)",
       "difference", trace_sub);
FIGURE(SCATTERING, "structure-factor",
       "HNC's S(k), by the library (points) and by a second solver (line).", "kD", "S(k)",
       "difference", trace_sub);

static double well(double r)
{
    return plain_energy(&WELL, r);
}

/* Simpson's rule, with the weight r^2. */
static double shell_mean(const double *g, int shell)
{
    double sum = 0, volume = 0;
    for (int k = 0; k <= NODES_A_SHELL; k++) {
        int i = shell * NODES_A_SHELL + k;
        double weight = (k % NODES_A_SHELL == 0 ? 1 : k % 2 ? 4 : 2) * i * i;
        sum += weight * g[i];
        volume += weight;
    }
    return sum / volume;
}

static double hnc_shell(const void *hnc, double from, double to)
{
    return shsd_hnc_g_shell(hnc, from, to);
}

static double virial_shell(const void *virial, double from, double to)
{
    return shsd_virial_g_shell(virial, WELL.phi, from, to);
}

static void check_shells(vcase *c, pen p, double (*mean)(const void *, double, double),
                         const void *theory, const double *plain_g)
{
    const double width = NODES_A_SHELL * PLAIN_DR;
    curve g = {.variable = "r"}, expected = g;
    for (int k = 0; k < SHELLS; k++) {
        curve_append(c, &g, (k + 0.5) * width, exactly(mean(theory, k * width, (k + 1) * width)));
        curve_append(c, &expected, (k + 0.5) * width, exactly(shell_mean(plain_g, k)));
    }
    expect_curve(c, text(c, "g(r) in shells: %s", p.label), g, expected,
                 AGREE_TO(1e-4, .floor = 1));
    draw_curve_and_line(c, &PAIRS, p, g, expected);
}

static void check_points(vcase *c, const shsd_hnc *hnc, const plain_structure *plain)
{
    curve g = {.variable = "r"}, s = {.variable = "k"};
    for (int i = 0; i < PLAIN_POINTS; i++)
        curve_append(c, &g, i * PLAIN_DR, exactly(shsd_hnc_g(hnc, i * PLAIN_DR)));
    for (int i = 0; i < WAVES; i++)
        curve_append(c, &s, i * PLAIN_DK, exactly(shsd_hnc_s(hnc, i * PLAIN_DK)));
    expect_curve(c, "g(r) at points: HNC", g, curve_like(c, g, plain->g),
                 AGREE_TO(1e-4, .floor = 1));
    expect_curve(c, "S(k): HNC", s, curve_like(c, s, plain->s), AGREE_TO(1e-4));
    draw_curve_and_line(c, &SCATTERING, POINTS("HNC", 1), s, curve_like(c, s, plain->s));
}

/* The figure in the warning that HNC is poor. The library takes it over the last 1% of density. */
static void check_inconsistency(vcase *c)
{
    plain_state upper = {"a stiff core", PLAIN_LINEAR, 0.3, 4}, lower = upper;
    lower.phi *= 0.99;
    const plain_structure *a = plain_hnc(c, &lower), *b = plain_hnc(c, &upper);
    double slope = (b->density * b->p - a->density * a->p) / (b->density - a->density);
    const shsd_hnc *hnc = hnc_of(c, &(shsd_options){.phi = upper.phi, .chi = upper.chi});
    expect_equal(c, "the gap between HNC's two routes to the compressibility",
                 exactly(hnc_inconsistency(hnc)), exactly(slope * sqrt(a->s[0] * b->s[0]) - 1),
                 AGREE_TO(2e-3));
}

CASE(reference_predicted_structure, "reference/predicted-structure",
     "The g(r) and S(k) of HNC and of the virial series are those of a second solver.")
{
    shsd_options state = {.phi = WELL.phi, .tabulated = tabulated(c, well, plain_range(&WELL))};
    const plain_structure *plain = plain_hnc(c, &WELL), *dilute = plain_dilute(c, &WELL);
    const shsd_hnc *hnc = hnc_of(c, &state), *gas = dilute_of(c, &state);
    double first_order[PLAIN_POINTS];
    for (int i = 0; i < PLAIN_POINTS; i++)
        first_order[i] = dilute->g[i] * (1 + dilute->density * dilute->chain[i]);

    check_shells(c, POINTS("HNC", 1), hnc_shell, hnc, plain->g);
    check_shells(c, POINTS("first order in density", 2), virial_shell, virial_of(c, &state),
                 first_order);
    check_shells(c, POINTS("zero density", 3), hnc_shell, gas, dilute->g);
    check_points(c, hnc, plain);
    expect_equal(c, "Enskog's viscosity with g = exp(−u)",
                 exactly(shsd_enskog_shear_viscosity(gas)),
                 exactly(plain_value(c, dilute, "shear_viscosity")), AGREE_TO(3e-4));
    check_inconsistency(c);
}
