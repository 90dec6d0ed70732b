/* Figure 3, right: zeta phi chi = sqrt(pi) / (48 x2) by Enskog's theory. */
#include "validate/cases/common/equilibrium_transport.h"
#include "validate/cases/common/fluid_values.h"

static const double strengths[] = {0.25, 1, 2};
static const double densities[] = {0.05, 0.1, 0.25, 0.5, 1, 2};

/* In phi chi. Below the first a run is slow; up to the second, Enskog's theory is judged. */
static const double THINNEST = 0.02, DILUTE = 0.07, THICKEST = 2;

FIGURE(FIGURE_3_RIGHT, "figure-3-right",
       "The paper's Figure 3, right: the self-diffusion coefficient ζ, times φχ. The dashed lines "
       "are the limit of Enskog's theory at low density.",
       "φ", "φχ ζ t₀ / D²", "SHSD − Enskog (%)", percent_off, LOG_X, .lines = "Enskog",
       .dashes = "low density");

static transport sample_at(vcase *c, double phi, double chi)
{
    if (chi == 1 && (phi == 0.5 || phi == 1))
        return shared_transport(c, phi == 1 ? SHSD_PHI_ONE : SHSD_PHI_HALF);
    return survey_transport(c, (shsd_options){.phi = phi, .chi = chi});
}

static void add_state(vcase *c, double phi, double chi, int colour)
{
    transport t = sample_at(c, phi, chi);
    draw_point_against(c, &FIGURE_3_RIGHT, POINTS(text(c, "χ = %g", chi), colour), phi,
                       trace_scale(phi * chi, unbounded_diffusion(&t)),
                       exactly(phi * chi * predicted_coefficient(c, &t, DIFFUSION)));
    if (phi * chi > DILUTE)
        return;
    const char *name = text(c, "φ = %g, χ = %g", phi, chi);
    double resolution = 0.072 / transport_sharpness(c);
    expect_predicted(c, name, &t, DIFFUSION,
                     WITHIN(.resolution = resolution, .model = ENSKOG_DIFFUSION_TOLERANCE,
                            .reason = ENSKOG_REASON));
    expect_equal(c, text(c, "ζ in the box against its reference value, %s", name), t.of[DIFFUSION],
                 reference_value(c, t.fluid.options, "diffusion"),
                 WITHIN(.resolution = hypot(resolution, 0.02)));
}

/* Each transverse wave adds 2 / (3 V (eta + n zeta) k^2) to diffusion, and a box has a sum of them
 * where a boundless fluid has an integral. Both are cut off by exp(-(k blur)^2), whose only trace
 * in their difference is blur^2 at k = 0. The two boxes alone would test the correction to 50%. */
static void check_box_correction(vcase *c, const transport *t)
{
    enum { WAVES = 12 };
    double side = t->fluid.side.x, blur = side / WAVES, sum = -blur * blur;
    for (int x = -WAVES; x <= WAVES; x++)
        for (int y = -WAVES; y <= WAVES; y++)
            for (int z = -WAVES; z <= WAVES; z++) {
                double square = pow(2 * M_PI / side, 2) * (x * x + y * y + z * z);
                sum += square > 0 ? exp(-square * blur * blur) / square : 0;
            }
    double missing = 1 / (4 * pow(M_PI, 1.5) * blur) - sum / pow(side, 3);
    double n = t->fluid.density, eta = trace_mean(t->of[SHEAR_VISCOSITY]),
           zeta = trace_mean(t->of[DIFFUSION]);
    expect_equal(c, "the correction for the box, against the waves that it lacks",
                 exactly(shsd_diffusion_box_correction(n, eta, zeta, side)),
                 exactly(2 * missing / (3 * (eta + n * zeta))),
                 WITHIN(.model = 1e-5, .reason = "the correction has seven digits"));
}

static void check_dense_fluid(vcase *c)
{
    transport small = shared_transport(c, SHSD_PHI_ONE);
    transport large = sample_transport(c, (shsd_options){.phi = 1, .chi = 1, .particles = 2048}, 1,
                                       1600 * pow(transport_sharpness(c), 2));
    expect_above(c, "ζ of 2048 particles against 256, uncorrected", large.of[DIFFUSION],
                 small.of[DIFFUSION]);
    trace zeta = unbounded_diffusion(&large);
    expect_equal(c, "ζ of 2048 particles against 256, corrected", zeta, unbounded_diffusion(&small),
                 WITHIN(.resolution = 0.03 / transport_sharpness(c), .model = 3.0 / 256,
                        .reason = "the correction leaves terms of a few times 1/N"));
    check_box_correction(c, &small);

    double enskog = predicted_coefficient(c, &large, DIFFUSION);
    expect_equal(c, "ζ over Enskog at φ = χ = 1, against the paper's 1.25",
                 trace_scale(1 / enskog, zeta), exactly(1.25),
                 WITHIN(.resolution = 0.03 / transport_sharpness(c), .model = 0.04,
                        .reason = "the paper says about 25%, which is taken as 20% to 30%"));
    note(c,
         "At φ = χ = 1, with 2048 particles, ζ differs from Enskog's by %s. The theory misses the "
         "flow that a particle stirs up, and that then carries it on.",
         percent_above(c, zeta, enskog));
}

CASE(transport_diffusion, "transport/diffusion",
     "Self-diffusion follows Enskog's theory at low φχ, and is about a quarter above it at φ = χ = "
     "1.")
{
    note(c,
         "The slope of the mean square displacement of 256 particles, once momentum has crossed "
         "the box, plus 2.837/(6π(η + nζ)L) with the η of the same run. The fast engine runs near "
         "its default step; below %g collisions in unit time the exact engine does, being "
         "faster there.",
         SURVEY_EXACT_BELOW);
    for (int k = 0; k < COUNT(strengths); k++) {
        double chi = strengths[k];
        for (int i = 0; i < COUNT(densities); i++)
            if (densities[i] * chi >= THINNEST && densities[i] * chi <= THICKEST)
                add_state(c, densities[i], chi, k + 1);
        theory_line enskog = {shsd_enskog_diffusion, chi, 0.05, fmin(2, THICKEST / chi),
                              .power = 1};
        draw_theory(c, &FIGURE_3_RIGHT, LINE(NULL, k + 1), enskog);
        enskog.dilute = true;
        draw_theory(c, &FIGURE_3_RIGHT, DASHED(NULL, k + 1), enskog);
    }
    check_dense_fluid(c);
}
