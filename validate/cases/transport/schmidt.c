/* A liquid has S(0) near 0.02 and a Schmidt number of hundreds. SHSD gets nearer as chi grows. */
#include "validate/cases/common/compressibility.h"
#include "validate/cases/common/equilibrium_transport.h"

static const double strengths[] = {0.25, 1, 2};

FIGURE(SCHMIDT, "schmidt",
       "The Schmidt number Sc and the compressibility S(0) at φ = 1. A liquid has Sc in the "
       "hundreds, and S(0) near 0.02.",
       "χ", "Sc and S(0)", .logarithmic = LOG_X | LOG_Y, .lines = "Enskog and HNC");

static trace schmidt_at(vcase *c, double chi)
{
    transport t = chi == 1 ? shared_transport(c, SHSD_PHI_ONE)
                           : survey_transport(c, (shsd_options){.phi = 1, .chi = chi});
    return trace_ratio(t.of[SHEAR_VISCOSITY],
                       trace_scale(t.fluid.density, unbounded_diffusion(&t)));
}

static trace s0_at(vcase *c, double chi)
{
    return s0_from_pressure(c, sample_dynamics,
                            (fluid_run){{.phi = 1, .chi = chi, .particles = 256},
                                        .time = 120 * pow(transport_sharpness(c), 2)});
}

CASE(transport_schmidt, "transport/schmidt",
     "At φ = χ = 1, S(0) is above 0.1 and the Schmidt number below 10; a larger χ lowers the one "
     "and raises the other.")
{
    note(c, "At φ = 1. Sc = η/(nζ), with ζ corrected for the box. S(0) is 1/(p + φ dp/dφ), which "
            "structure/consistency shows to be that of the fluctuations.");
    curve schmidt = {.variable = "χ"}, s0 = {.variable = "χ"};
    for (int k = 0; k < COUNT(strengths); k++) {
        double chi = strengths[k];
        curve_append(c, &schmidt, chi, schmidt_at(c, chi));
        curve_append(c, &s0, chi, s0_at(c, chi));
        if (chi == 1) {
            expect_above(c, "S(0) at χ = 1", s0.y[k], exactly(0.1));
            expect_below(c, "Sc at χ = 1", schmidt.y[k], exactly(10));
        }
        if (k == 0)
            continue;
        const char *step = text(c, "at χ = %g over that at %g", strengths[k - 1], chi);
        expect_below(c, text(c, "Sc %s", step), trace_ratio(schmidt.y[k - 1], schmidt.y[k]),
                     exactly(1));
        expect_above(c, text(c, "S(0) %s", step), trace_ratio(s0.y[k - 1], s0.y[k]), exactly(1));
    }

    draw_curve(c, &SCHMIDT, POINTS("Sc", 1), schmidt);
    draw_curve(c, &SCHMIDT, POINTS("S(0)", 2), s0);
    for (int i = 0; i <= 20 && !c->rehearsal; i++) {
        double chi = 0.2 * pow(12, i / 20.0);
        const shsd_hnc *hnc = hnc_of(c, &(shsd_options){.phi = 1, .chi = chi});
        draw_value(c, &SCHMIDT, LINE(NULL, 1), chi, shsd_enskog_schmidt(hnc));
        draw_value(c, &SCHMIDT, LINE(NULL, 2), chi, shsd_hnc_s(hnc, 0));
    }
}
