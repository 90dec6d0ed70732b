#include "validate/cases/figures/channels.h"

FIGURE(FIGURE_3_LEFT, "figure-3-left",
       "The paper's Figure 3, left: the viscosity in Poiseuille flow. That from the flow rate "
       "allows for slip, and a state's two points are drawn a little apart. The inset has that of "
       "gases at χ = 1 with no such allowance, in channels 10 D (open) and 40 D wide.",
       "φ", "η / η₀", "SHSD − Enskog (%)", percent_off, .x_range = {0, 2.1}, .y_range = {0, 7},
       .inset_x = {"φ", true, 0, 0}, .inset_y = {"η / η₀", false, 0, 0.5}, .points = "stress",
       .open_points = "flow rate", .lines = "Enskog", .dashes = "low density");
FIGURE(FIGURE_3_INSET, "figure-3-inset",
       "The inset of the paper's Figure 3: the apparent viscosity leaves the theory as the mean "
       "free path nears the width.",
       "φ", "apparent η / η₀", .logarithmic = LOG_X, .y_range = {0, 0.5});

static void draw_enskog(vcase *c, const figure *f, pen line, pen dashed, double chi, double to)
{
    draw_theory(c, f, line, THEORY(shsd_enskog_shear_viscosity, chi, 0.01, to));
    draw_theory(c, f, dashed, THEORY(shsd_enskog_shear_viscosity, chi, 0.01, to, .dilute = true));
}

void draw_viscosity(vcase *c, int colour, const shsd_options *state, trace from_stress,
                    trace from_flow_rate)
{
    trace enskog = exactly(theory_result(c, state, NEWTON.key));
    double apart = 0.012; /* so that neither point hides the other */
    draw_point_against(c, &FIGURE_3_LEFT, POINTS(text(c, "χ = %g", state->chi), colour),
                       state->phi - apart, from_stress, enskog);
    draw_point_against(c, &FIGURE_3_LEFT, OPEN(NULL, colour), state->phi + apart, from_flow_rate,
                       enskog);
}

void draw_enskog_viscosity(vcase *c, int colour, double chi, double to)
{
    draw_enskog(c, &FIGURE_3_LEFT, LINE(NULL, colour), DASHED(NULL, colour), chi, to);
}

/* In the main panel it is a figure of its own, with a legend. */
void draw_figure_3_inset(vcase *c, plot_panel panel)
{
    bool alone = panel == PANEL_MAIN;
    const figure *f = alone ? &FIGURE_3_INSET : &FIGURE_3_LEFT;
    for (int width = 0; width < GAS_WIDTHS; width++) {
        pen p = {alone ? text(c, "width %g D", gas_widths[width]) : NULL, 2,
                 width == WIDE ? STYLE_POINTS : STYLE_OPEN_POINTS, panel};
        for (int gas = 0; gas < GASES; gas++)
            draw_point(c, f, p, gas_phis[gas], apparent_viscosity(c, gas, width));
    }
    draw_enskog(c, f, LINE(alone ? "Enskog" : NULL, 2, .panel = panel),
                DASHED(alone ? "low density" : NULL, 2, .panel = panel), 1, 0.25);
}

FIGURE(FORCED_VELOCITY, "velocity",
       "The velocity across the channel in Poiseuille flow, at χ = 1. The lines are the parabolas "
       "of Enskog's viscosity at the density and temperature of the middle, with only their height "
       "fitted.",
       "y / D", "u_x t₀ / D", .x_range = {0, USUAL_WIDTH});
FIGURE(FORCED_TEMPERATURE, "temperature",
       "The temperature in the same flows. Friction heats the middle above the cooled walls. The "
       "lines fall as (nf)²y⁴/(12ηκ) from the centre, by Enskog; near the walls the fluid is "
       "denser and conducts better.",
       "y / D", "kT", .x_range = {0, USUAL_WIDTH});
FIGURE(SHEARED_VELOCITY, "velocity",
       "The velocity between walls that slide past each other. The lines have the slope of the "
       "measured stress over Enskog's viscosity.",
       "y / D", "u_x t₀ / D", .x_range = {0, USUAL_WIDTH});
FIGURE(SHEARED_TEMPERATURE, "temperature",
       "The temperature in the same flows, which friction heats. The lines fall as P_xy² y²/(2ηκ) "
       "from the centre, with the measured stress P_xy and Enskog's η and κ.",
       "y / D", "kT", .x_range = {0, USUAL_WIDTH});
FIGURE(CONDUCTED_TEMPERATURE, "temperature",
       "The temperature between a hot wall and a cold one. It jumps at each wall. The lines have "
       "the slope of the measured heat flux over Enskog's conductivity in the middle.",
       "y / D", "kT", .x_range = {0, USUAL_WIDTH});
FIGURE(HEAT_FLUX, "heat-flux",
       "The heat flux is the same through every plane, though the share that collisions hand over "
       "(open) grows towards the cold, dense side and falls at a wall.",
       "y / D", "heat flux × D² t₀ / kT", .x_range = {0, USUAL_WIDTH}, .points = "total",
       .open_points = "by collisions");

/* A field, with the line a + factor (y - centre)^power that has its mean in the middle. */
static void draw_profile(vcase *c, const figure *f, int colour, const fluid *ch, const char *name,
                         double factor, int power)
{
    curve profile = result_curve_of(c, ch, name), shape = curve_like(c, profile, NULL);
    for (size_t i = 0; i < shape.count; i++)
        shape.y[i] = exactly(factor * pow(shape.x[i] - ch->side.y / 2, power));
    double offset = trace_mean(middle_mean(ch, profile)) - trace_mean(middle_mean(ch, shape));
    draw_curve(c, f, POINTS(text(c, "φ = %g", ch->options->phi), colour), profile);
    for (size_t i = 0; i < shape.count; i++)
        draw_value(c, f, LINE(NULL, colour), shape.x[i], offset + trace_mean(shape.y[i]));
}

void draw_poiseuille_profiles(vcase *c, int colour, const fluid *ch)
{
    double load = ch->options->force.x * trace_mean(mean_in_middle(c, ch, "density"));
    double eta = enskog_in_middle(c, ch, NEWTON.enskog);
    double kappa = enskog_in_middle(c, ch, FOURIER.enskog);
    draw_profile(c, &FORCED_VELOCITY, colour, ch, "velocity_x", -load / (2 * eta), 2);
    draw_profile(c, &FORCED_TEMPERATURE, colour, ch, "temperature",
                 -load * load / (12 * eta * kappa), 4);
}

void draw_couette_profiles(vcase *c, int colour, const fluid *ch)
{
    double stress = trace_mean(mean_in_middle(c, ch, "pressure_xy"));
    double rate = -stress / enskog_in_middle(c, ch, NEWTON.enskog);
    double kappa = enskog_in_middle(c, ch, FOURIER.enskog);
    draw_profile(c, &SHEARED_VELOCITY, colour, ch, "velocity_x", rate, 1);
    draw_profile(c, &SHEARED_TEMPERATURE, colour, ch, "temperature", stress * rate / (2 * kappa),
                 2);
}

void draw_conduction_profiles(vcase *c, int colour, const fluid *ch)
{
    double heat = trace_mean(mean_in_middle(c, ch, "heat_flux"));
    double kappa = enskog_in_middle(c, ch, FOURIER.enskog);
    draw_profile(c, &CONDUCTED_TEMPERATURE, colour, ch, "temperature", -heat / kappa, 1);
    draw_profile(c, &HEAT_FLUX, colour, ch, "heat_flux", 0, 0);
    draw_curve(c, &HEAT_FLUX, OPEN(NULL, colour), result_curve_of(c, ch, "heat_flux_collisional"));
}
