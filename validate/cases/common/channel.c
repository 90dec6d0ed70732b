#include "validate/cases/common/channel.h"

#include "validate/cases/common/fluid_values.h"

static const double SLAB_WIDTH = 0.5;
static const double SNAPSHOTS_APART = 0.25; /* about as long as the kinetic stress lasts */
static const double SAMPLING_LOSS = 1.5; /* slabs and snapshots add up to this much to a variance */
static const double DENSITY_STEP = 0.15; /* in log n, for Enskog's slope */

const transport_law NEWTON = {"shear_viscosity", shsd_enskog_shear_viscosity};
const transport_law FOURIER = {"thermal_conductivity", shsd_enskog_thermal_conductivity};

/* The reference values are good to about 0.5%, so the standard tier gains little from less. */
double channel_precision(const vcase *c)
{
    return by_tier(c, 0.018, 0.0055, 0.0013);
}

/* Chance allows about five standard errors, which should be two thirds of the resolution. */
double resolution_for(double error)
{
    return 7.5 * error;
}

double resolution_against(trace reference, double error)
{
    return resolution_for(hypot(error, reference.outside_error / trace_mean(reference)));
}

/* At one cost a narrower box runs for longer, and spends less of that on warming up. */
shsd_options channel_of(const vcase *c, shsd_options state, double width)
{
    double side = by_tier(c, 4, 6, 10);
    state.box = vec_of(side, width, side);
    state.walls = SURFACE_THERMAL;
    state.sample_every = SNAPSHOTS_APART;
    state.slabs = (uint64_t)round(width / SLAB_WIDTH);
    return state;
}

fluid sample_between_walls(vcase *c, fluid_run run)
{
    also_measure(&run.options, "profiles");
    run.probes[0] = &walls_observer;
    return sample_dynamics(c, run);
}

fluid sample_channel(vcase *c, shsd_options options, double entropy, double error)
{
    double density = 6 * options.phi / M_PI, width = options.box.y;
    double viscosity = theory_result(c, &options, "shear_viscosity");
    double slowest = pow((width + 2) / M_PI, 2) * density / viscosity;
    double production = entropy * options.box.x * options.box.z;
    return sample_between_walls(
        c, (fluid_run){options, .time = 2 * SAMPLING_LOSS / (error * error * production),
                       .warmup = by_tier(c, 3, 7, 10) * slowest});
}

static curve middle_of(const fluid *ch, curve profile)
{
    return curve_between(profile, WALL_MARGIN, ch->side.y - WALL_MARGIN);
}

/* The logarithm of a coefficient, as a parabola in that of the density. */
typedef struct {
    double density, value, slope, curvature;
} dependence;

static dependence dependence_of(vcase *c, const fluid *ch, hnc_formula *enskog)
{
    shsd_options state = *ch->options;
    double phi = state.phi, logs[3];
    for (int k = 0; k < 3; k++) {
        state.phi = phi * exp((k - 1) * DENSITY_STEP);
        logs[k] = log(enskog(hnc_of(c, &state)));
    }
    return (dependence){6 * phi / M_PI, exp(logs[1]), (logs[2] - logs[0]) / (2 * DENSITY_STEP),
                        (logs[2] - 2 * logs[1] + logs[0]) / (DENSITY_STEP * DENSITY_STEP)};
}

/* The coefficient here, over that at the asked density and kT = 1. */
static double local_factor(const dependence *d, double density, double temperature)
{
    double x = log(density / d->density);
    return sqrt(temperature) * exp(x * (d->slope + x * d->curvature / 2));
}

trace referred(vcase *c, const fluid *ch, hnc_formula *enskog, trace coefficient, double density,
               double temperature)
{
    dependence d = dependence_of(c, ch, enskog);
    return trace_scale(1 / local_factor(&d, density, temperature), coefficient);
}

trace channel_coefficient(vcase *c, const fluid *ch, transport_law law)
{
    return referred(c, ch, law.enskog, result(c, ch, law.key),
                    trace_mean(result(c, ch, text(c, "%s_density", law.key))),
                    trace_mean(result(c, ch, text(c, "%s_kt", law.key))));
}

void expect_reference_viscosity(vcase *c, const char *state, const fluid *ch, double error)
{
    trace reference = reference_value(c, ch->options, NEWTON.key);
    expect_equal(c, text(c, "η against its reference value, %s", state),
                 channel_coefficient(c, ch, NEWTON), reference,
                 WITHIN(.resolution = resolution_against(reference, error),
                        .model = CHANNEL_AGAINST_BOX, .reason = CHANNEL_AGAINST_BOX_REASON));
}

trace middle_mean(const fluid *ch, curve profile)
{
    curve middle = middle_of(ch, profile);
    trace mean = exactly(0);
    for (size_t i = 0; i < middle.count; i++)
        mean = trace_mix(1, mean, 1 / (double)middle.count, middle.y[i]);
    return mean;
}

trace mean_in_middle(vcase *c, const fluid *ch, const char *name)
{
    return middle_mean(ch, result_curve_of(c, ch, name));
}

trace middle_slope(vcase *c, const fluid *ch, curve profile)
{
    trace line[2];
    fit_powers(c, middle_of(ch, profile), NULL, (const double[]){0, 1}, 2, line);
    return line[1];
}

double enskog_in_middle(vcase *c, const fluid *ch, hnc_formula *enskog)
{
    dependence d = dependence_of(c, ch, enskog);
    return d.value * local_factor(&d, trace_mean(mean_in_middle(c, ch, "density")),
                                  trace_mean(mean_in_middle(c, ch, "temperature")));
}

trace across_walls(vcase *c, const fluid *ch, const char *name)
{
    return trace_mix(0.5, result(c, ch, text(c, "upper_wall_%s", name)), -0.5,
                     result(c, ch, text(c, "lower_wall_%s", name)));
}
