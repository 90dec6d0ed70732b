/* Walls that slide past each other shear the fluid evenly. The stress splits the viscosity into
 * what particles carry and what collisions hand over. */
#include "validate/cases/common/hydrodynamic_values.h"
#include "validate/cases/figures/channels.h"

static const double phis[] = {0.5, 1};

/* The shear rate times eta / P. A gas thins by about three times its square, 0.5%. */
static const double WEISSENBERG = 0.04;

static const double REFERENCE_ERROR = 0.009; /* of the kinetic part */

FIGURE(PARTS, "parts",
       "The viscosity in Couette flow, with the part that particles carry (kinetic) and the part "
       "that collisions hand over. The lines are Enskog's.",
       "φ", "η / η₀", "SHSD − Enskog (%)", percent_off);

/* eta = eta_dilute gain^2 + 3 eta_B / 5, of which particles carry eta_dilute gain. */
static double enskog_kinetic(const shsd_hnc *hnc)
{
    double gain = 1 + 2 * (shsd_hnc_compressibility_factor(hnc) - 1) / 5;
    return (shsd_enskog_shear_viscosity(hnc) - 3 * shsd_enskog_bulk_viscosity(hnc) / 5) / gain;
}

static double enskog_collisional(const shsd_hnc *hnc)
{
    return shsd_enskog_shear_viscosity(hnc) - enskog_kinetic(hnc);
}

static const struct {
    const char *name, *stress;
    hnc_formula *enskog;
    const double *tolerance; /* NULL where the theory does not hold */
} parts[] = {
    {"total", "pressure_xy", shsd_enskog_shear_viscosity, &CHANNEL_VISCOSITY_TOLERANCE},
    {"kinetic", "pressure_xy_kinetic", enskog_kinetic, NULL},
    {"collisional", "pressure_xy_collisional", enskog_collisional, &CHANNEL_VISCOSITY_TOLERANCE}};

static double precision(const vcase *c)
{
    return by_tier(c, 1, 1.3, 1.3) * channel_precision(c);
}

/* The walls are cooled by as much as friction will heat the middle. */
static fluid sheared_flow(vcase *c, shsd_options state)
{
    const shsd_hnc *hnc = hnc_of(c, &state);
    double viscosity = shsd_enskog_shear_viscosity(hnc);
    double stress = WEISSENBERG * 6 * state.phi / M_PI * shsd_hnc_compressibility_factor(hnc);
    double speed = stress / viscosity * (USUAL_WIDTH + 1) / 2; /* each wall slips by about D/2 */
    double heating = viscosity * speed * speed / (2 * shsd_enskog_thermal_conductivity(hnc));
    shsd_options options = channel_of(c, state, USUAL_WIDTH);
    options.lower_wall_velocity.x = -speed;
    options.upper_wall_velocity.x = speed;
    options.lower_wall_temperature = options.upper_wall_temperature = 1 / (1 + 1.2 * heating);
    return sample_channel(c, options, stress * stress / viscosity * (USUAL_WIDTH - 2 * WALL_MARGIN),
                          precision(c));
}

/* A part of the viscosity is the whole times its share of the stress. */
static trace part_of(vcase *c, const fluid *ch, int k)
{
    trace share =
        trace_ratio(mean_in_middle(c, ch, parts[k].stress), mean_in_middle(c, ch, "pressure_xy"));
    return referred(c, ch, parts[k].enskog, trace_product(share, result(c, ch, NEWTON.key)),
                    trace_mean(result(c, ch, "shear_viscosity_density")),
                    trace_mean(result(c, ch, "shear_viscosity_kt")));
}

/* The random stress of a part is as large beside it as the square root of the whole over it. */
static void judge_parts(vcase *c, const fluid *ch)
{
    double phi = ch->options->phi;
    const shsd_hnc *hnc = hnc_of(c, ch->options);
    for (int k = 0; k < COUNT(parts); k++) {
        trace measured = part_of(c, ch, k);
        double enskog = parts[k].enskog(hnc);
        double error = precision(c) * sqrt(shsd_enskog_shear_viscosity(hnc) / enskog);
        const char *name = text(c, "%s η against Enskog, φ = %g", parts[k].name, phi);
        if (parts[k].tolerance) {
            expect_equal(c, name, measured, exactly(enskog),
                         WITHIN(.resolution = resolution_for(error), .model = *parts[k].tolerance,
                                .reason = ENSKOG_REASON));
        } else {
            report_gap(c, name, measured, exactly(enskog), ENSKOG_REASON);
            expect_hydrodynamic_value(c, text(c, "%s η over Enskog's, φ = %g", parts[k].name, phi),
                                      trace_scale(1 / enskog, measured),
                                      resolution_for(hypot(error, REFERENCE_ERROR)));
        }
        draw_point_against(c, &PARTS, POINTS(parts[k].name, k + 1), phi, measured, exactly(enskog));
    }
}

static void judge_whole(vcase *c, const fluid *ch, shsd_options state)
{
    expect_equal(c,
                 text(c, "stress in the middle against the drag on the walls, φ = %g", state.phi),
                 mean_in_middle(c, ch, "pressure_xy"), across_walls(c, ch, "stress_x"),
                 WITHIN(.resolution = resolution_for(1.3 * precision(c))));

    expect_reference_viscosity(c, text(c, "φ = %g", state.phi), ch, precision(c));

    fluid forced = usual_forced_flow(c, state);
    expect_equal(c, text(c, "η against Poiseuille flow, φ = %g", state.phi),
                 channel_coefficient(c, ch, NEWTON), channel_coefficient(c, &forced, NEWTON),
                 WITHIN(.resolution = resolution_for(hypot(precision(c), channel_precision(c))),
                        .model = 0.007,
                        .reason = "shear thinning, which differs between the flows"));
}

CASE(transport_couette, "transport/couette",
     "The stress in shear gives the viscosity of Poiseuille flow, with Enskog's collisional part "
     "and a kinetic part a few percent above his.")
{
    note(c, "χ = 1, between thermal walls %g D apart. The method is that of transport/poiseuille.",
         USUAL_WIDTH);

    for (int k = 0; k < COUNT(phis); k++) {
        shsd_options state = {.phi = phis[k], .chi = 1};
        fluid ch = sheared_flow(c, state);
        judge_whole(c, &ch, state);
        judge_parts(c, &ch);
        draw_couette_profiles(c, k + 1, &ch);
    }
    for (int k = 0; k < COUNT(parts); k++)
        draw_theory(c, &PARTS, LINE(NULL, k + 1), THEORY(parts[k].enskog, 1, 0.05, 1.1));
}
