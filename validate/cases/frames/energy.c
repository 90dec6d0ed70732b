/* The potential energy of the frames: its mean, and its distribution. */
#include "validate/cases/case.h"
#include "validate/cases/frames/frames.h"
#include "validate/samplers/layout.h"

FIGURE(ENERGIES, "energy-distribution",
       "The potential energy of a frame. Its mean and its variance are judged.",
       "potential energy per particle / kT", "probability density");

/* Out to four standard deviations from its own mean, in bins about half of one wide. */
static curve distribution_of(vcase *c, const fluid *f, double deviation)
{
    double width = energy_bin_width(planned_world(c, f->options));
    double centre = floor(trace_mean(observed(c, f, &frame_energy_probe, COLUMN_ENERGY)) / width);
    curve density = {.variable = "u"};
    if (!(fabs(centre) < 1e15))
        return density;
    int64_t merged = (int64_t)fmax(1, fmin(round(deviation / 2 / width), ENERGY_BINS / 16.0));
    for (int64_t bin = -8; bin < 8; bin++) {
        int64_t first = (int64_t)centre + bin * merged;
        trace share = exactly(0);
        for (int64_t fine = first; fine < first + merged; fine++)
            share = trace_add(share, observed(c, f, &frame_energy_probe,
                                              COLUMN_ENERGY_BINS + (uint64_t)fine % ENERGY_BINS));
        curve_append(c, &density, width * ((double)first + (double)merged / 2),
                     trace_scale(1 / (width * (double)merged), share));
    }
    return density;
}

/* At a constant total energy the kinetic energy is a small heat bath, whose capacity is half its
 * degrees of freedom (Lebowitz, Percus and Verlet, 1967). Both are of the energy per particle. */
static trace microcanonical_variance(trace canonical, double count)
{
    double bath = 1.5 * (count - 1) / (count * count);
    return trace_ratio(trace_scale(bath, canonical), trace_shift(canonical, bath));
}

static void judge_variance(vcase *c, const comparison *k, trace canonical)
{
    double count = (double)k->frames.particles;
    trace variance =
        from_frames(k, observed_variance(c, &k->frames, &frame_energy_probe, COLUMN_ENERGY));
    trace isolated = microcanonical_variance(canonical, count);
    bool narrow = k->kind == MICROCANONICAL;
    if (k->kind == ENSEMBLE_UNKNOWN) {
        narrow = 2 * trace_mean(variance) < trace_mean(trace_add(canonical, isolated));
        note(c, "Without velocities the ensemble is not known, so the variance of the energy is "
                "held to the canonical or the microcanonical value, whichever is nearer.");
    }
    expect_equal(c,
                 text(c, "variance of the potential energy, per particle, against Monte Carlo%s",
                      narrow ? " at constant energy" : ""),
                 trace_scale(count, variance), trace_scale(count, narrow ? isolated : canonical),
                 for_variance(k));
}

/* d<U>/dT is the variance of U, so a difference in the energy is one in the temperature. That is
 * the better measure: the energy of a dense fluid hardly changes with either. */
void judge_energy(vcase *c, const comparison *k)
{
    trace energy = from_frames(k, result(c, &k->frames, "excess_energy"));
    trace expected = result(c, &k->mc, "excess_energy");
    trace variance = observed_variance(c, &k->mc, &frame_energy_probe, COLUMN_ENERGY);
    trace capacity = trace_scale((double)k->mc.particles, variance);
    trace kt = trace_shift(trace_ratio(trace_sub(energy, expected), capacity), 1);
    expect_equal(c, "potential energy against Monte Carlo, as the kT that it implies", kt,
                 exactly(1), allowing_bias(k, 0.05, 0));
    note(c,
         "The potential energy per particle is %s, and Monte Carlo has %s. To first order that is "
         "the energy at kT = %s, or of a potential %s times as strong as the one that is claimed.",
         with_error(c, energy), with_error(c, expected), with_error(c, kt),
         with_error(c, trace_ratio(exactly(1), kt)));
    judge_variance(c, k, variance);

    double deviation = sqrt(fmax(0, trace_mean(variance)));
    draw_curve(c, &ENERGIES, POINTS("frames", 1), distribution_of(c, &k->frames, deviation));
    draw_curve(c, &ENERGIES, LINE("Monte Carlo", 0), distribution_of(c, &k->mc, deviation));
}
