#include "validate/cases/common/forced_flow.h"

/* The shear rate at the edge of the middle, times the stress's relaxation time eta / P. A gas thins
 * by about three times its mean square, 0.7% here, and a dense fluid by less. */
static const double WEISSENBERG = 0.06;

static const double MEAN_GAS_SPEEDS[GAS_WIDTHS] = {0.5, 0.75}, FEWEST_GAS_PARTICLES = 150;

const double gas_widths[GAS_WIDTHS] = {10, 40}, gas_phis[GASES] = {0.0125, 0.025, 0.05, 0.1, 0.2};

fluid forced_flow(vcase *c, shsd_options state, double width, double drive, double error)
{
    const shsd_hnc *hnc = hnc_of(c, &state);
    double density = 6 * state.phi / M_PI, viscosity = shsd_enskog_shear_viscosity(hnc);
    double middle = width - 2 * WALL_MARGIN;
    double stress = drive * WEISSENBERG * density * shsd_hnc_compressibility_factor(hnc);
    double force = stress / (density * middle / 2);

    /* The walls are cooled by as much as friction will heat the middle, with the jump at them. */
    double top_speed = density * force * width * width / (8 * viscosity);
    double heating =
        viscosity * top_speed * top_speed / (3 * shsd_enskog_thermal_conductivity(hnc));
    shsd_options options = channel_of(c, state, width);
    options.force.x = force;
    options.lower_wall_temperature = options.upper_wall_temperature = 1 / (1 + 1.4 * heating);
    return sample_channel(c, options, stress * stress / viscosity * middle / 3, error);
}

fluid usual_forced_flow(vcase *c, shsd_options state)
{
    return forced_flow(c, state, USUAL_WIDTH, 1, channel_precision(c));
}

double apparent_precision(const vcase *c, int gas)
{
    return by_tier(c, 0.018, 0.006, 0.002) * (gas == GASES - 1 ? 1 : 1.8);
}

/* The force is for the wanted mean speed, with a slip length of 1.5 eta / P. */
static fluid sample_gas(vcase *c, int gas, int which)
{
    double width = gas_widths[which], speed = MEAN_GAS_SPEEDS[which];
    shsd_options options = {.phi = gas_phis[gas],
                            .chi = 1,
                            .engine = ENGINE_EXACT,
                            .dt = 0.5,
                            .walls = SURFACE_THERMAL,
                            .slabs = 10};
    const shsd_hnc *hnc = hnc_of(c, &options);
    double density = 6 * options.phi / M_PI, nu = shsd_enskog_shear_viscosity(hnc) / density;
    double slip = 1.5 * nu / shsd_hnc_compressibility_factor(hnc);
    double side = fmax(by_tier(c, 5, 6, 10), ceil(sqrt(FEWEST_GAS_PARTICLES / (density * width))));
    double response = width * (width + 6 * slip) / (12 * nu); /* mean speed over force */
    options.box = vec_of(side, width, side);
    options.force.x = speed / response;

    double production = density * side * side * width * options.force.x * speed;
    double time = 2 / (pow(apparent_precision(c, gas), 2) * production);
    if (gas == GASES - 1 &&
        which == WIDE) /* it has most weight in the extrapolation in the width */
        time *= by_tier(c, 1.8, 2, 1);
    return sample_between_walls(c, (fluid_run){options, .time = fmax(time, 30 * response),
                                               .warmup = by_tier(c, 5, 8, 10) * response});
}

/* Weighted as the friction is, or evenly. */
static double mean_temperature(vcase *c, const fluid *ch, int power)
{
    curve kT = result_curve_of(c, ch, "temperature");
    double sum = 0, weights = 0;
    for (size_t i = 0; i < kT.count; i++) {
        double weight = pow(kT.x[i] - ch->side.y / 2, power);
        sum += weight * trace_mean(kT.y[i]);
        weights += weight;
    }
    return sum / weights;
}

/* The drag on the walls stands for n f width, which is its mean, since it follows the slow
 * fluctuations of the flow. */
static trace drag_over_flow_rate(vcase *c, const fluid *ch)
{
    curve n = result_curve_of(c, ch, "density"), u = result_curve_of(c, ch, "velocity_x");
    trace speed = exactly(0);
    for (size_t i = 0; i < n.count; i++)
        speed =
            trace_mix(1, speed, 1 / (ch->density * (double)n.count), trace_product(n.y[i], u.y[i]));
    trace drag =
        trace_add(result(c, ch, "lower_wall_stress_x"), result(c, ch, "upper_wall_stress_x"));
    return trace_scale(ch->side.y / 12, trace_ratio(drag, speed));
}

/* The friction is mostly near the walls, where the fluid is cooler and, at one pressure, denser. */
trace flow_rate_viscosity(vcase *c, const fluid *ch)
{
    double temperature = mean_temperature(c, ch, 2);
    double expansion = theory_result(c, ch->options, "compressibility_factor") *
                       theory_result(c, ch->options, "s0");
    double density = ch->density * pow(mean_temperature(c, ch, 0) / temperature, expansion);
    return referred(c, ch, NEWTON.enskog, drag_over_flow_rate(c, ch), density, temperature);
}

/* That of a gas hardly depends on its density. */
trace apparent_viscosity(vcase *c, int gas, int width)
{
    fluid ch = sample_gas(c, gas, width);
    return trace_scale(1 / sqrt(mean_temperature(c, &ch, 2)), drag_over_flow_rate(c, &ch));
}
