/* Figure 6: C(t) at short times, and what sets its pace. */
#include "validate/cases/common/hydrodynamic_values.h"
#include "validate/cases/figures/beads.h"

static const double SIDE = 10, SPACING = 0.025, COMPARED_AT = 0.2;
enum { BEADS = 4 };

/* Summed over the beads, at the quick tier. */
static const double TIMES[SOLVENTS] = {8000, 6000, 3200}, SOFT_TIME = 1200;

/* Where the fluids are compared: in t_c = 2A/c_s, and in the time that the first slope gives. */
static const double SOUND_TIMES = 0.1, HIT_TIMES = 0.4, LATER = 3;

/* Sound is as fast in this fluid as at phi = chi = 1. But it packs less against a bead that is
 * small beside the range of its collisions, and has about the contact density of phi = 0.5. */
static const shsd_options SOFT = {.phi = 4, .chi = 0.22, .engine = ENGINE_EXACT};
static const double SOFT_SCALE = 0.5;
static const char SOFT_NAME[] = "φ = 4, χ = 0.22, A/2";

FIGURE(BY_SOUND, "sound-scaling",
       "The early decay of a bead's velocity autocorrelation, in units of the time t_c that sound "
       "takes to cross it. The paper's three fluids start close together. The fourth, with a bead "
       "of half the radius, has the sound speed of φ = 1 but a lower density at the bead's "
       "surface, and decays more slowly.",
       "t / t_c", "C(t) / C(0)", .x_range = {0, 0.4}, .y_range = {0.2, 1});
FIGURE(BY_HITS, "contact-scaling",
       "The same decays, with time scaled by the first slope of C(t), which the density at the "
       "bead's surface gives.",
       "t × first slope", "C(t) / C(0)", .x_range = {0, 1.6}, .y_range = {0.2, 1});

typedef struct {
    const char *name;
    bead_sample beads;
    curve vacf;
    double sound_time, hit_time;
} decay;

static double longer(const vcase *c)
{
    return by_tier(c, 1, 8, 40);
}

static fluid_run early_run(vcase *c, shsd_options options, double scale, double time)
{
    options.box = vec_of(scale * SIDE, scale * SIDE, scale * SIDE);
    options.bead_radius = scale * PAPER_RADIUS;
    options.beads = BEADS;
    options.dt = options.sample_every = scale * SPACING;
    options.max_lag = scale * FIGURE_6_END;
    also_measure(&options, "bead,bead-velocity-autocorrelation");
    return (fluid_run){options, .time = longer(c) * time / BEADS, .warmup = scale * 10};
}

static decay decay_of(vcase *c, const char *name, bead_sample beads)
{
    const shsd_sphere *sphere = &beads.sphere;
    double slope = first_slope_per_contact(sphere) * trace_mean(contact_density_of(c, &beads));
    return (decay){name, beads, bead_vacf_of(c, &beads), 2 * sphere->radius / sphere->sound_speed,
                   -1 / slope};
}

/* The step does nothing to the structure of the Maxwell fluid, so the fast engine runs that. */
static decay sample_solvent(vcase *c, solvent which)
{
    shsd_options options = solvents[which];
    options.engine = which == MAXWELL_PHI_HALF ? ENGINE_FAST : ENGINE_EXACT;
    return decay_of(c, solvent_names[which],
                    sample_bead(c, which, early_run(c, options, 1, TIMES[which])));
}

static decay sample_soft(vcase *c)
{
    fluid_run run = early_run(c, SOFT, SOFT_SCALE, SOFT_TIME);
    return decay_of(c, SOFT_NAME,
                    (bead_sample){.run = sample_dynamics(c, run), sphere_of(c, &run.options)});
}

/* C(t)/C(0), between lags by a straight line. */
static trace left_at(const decay *d, double t)
{
    return trace_ratio(mean_between(d->vacf, 0.999 * t, 1.001 * t), d->vacf.y[0]);
}

/* The resolution is that of the quick tier. The references are as noisy as the standard one. */
static void hold(vcase *c, const decay *d, const char *what, trace measured, double resolution)
{
    expect_hydrodynamic_value(c, text(c, "%s: %s", d->name, what), measured,
                              by_tier(c, 1, 0.33, 0.27) * resolution);
}

static void check_references(vcase *c, const decay *d)
{
    hold(c, d, "contact density over n", contact_density_of(c, &d->beads), 0.045);
    hold(c, d, "C(0.1)/C(0)", left_at(d, 0.1), 0.07);
    hold(c, d, "C(0.4)/C(0)", left_at(d, 0.4), 0.3);
    hold(c, d, "mean of M C/kT from t = 0.5 to 2", mean_between(d->vacf, 0.5, FIGURE_6_END), 0.6);
}

/* Neither continuum holds at these times, so the gaps from the viscous one are findings. */
static void check_theories(vcase *c, const decay *d)
{
    shsd_sphere sphere = d->beads.sphere, inviscid = inviscid_limit(sphere);
    double end = fmin(d->sound_time, FIGURE_6_END), t = end - 0.05;
    trace at_end = mean_between(d->vacf, end - 0.1, end);
    expect_below(c, text(c, "%s: M C/kT just before t_c against half the paper's 2/3", d->name),
                 at_end, exactly(1.0 / 3));
    note(c,
         "%s: t_c = 2A/c_s = %.2f. At t = %.2f, M C/kT is %s; the viscous theory has %.3f, and the "
         "inviscid %.3f.",
         d->name, d->sound_time, t, with_error(c, at_end), sphere_vacf_at(t, &sphere),
         sphere_vacf_at(t, &inviscid));

    const double edges[] = {0.1, 0.5, FIGURE_6_END};
    curve viscous = sphere_vacf(c, &sphere, d->vacf);
    for (const double *from = edges; from < edges + COUNT(edges) - 1; from++)
        report_gap(c,
                   text(c, "%s: mean of M C/kT from t = %g to %g, against the viscous theory",
                        d->name, from[0], from[1]),
                   mean_between(d->vacf, from[0], from[1]), mean_between(viscous, from[0], from[1]),
                   "the continuum has no slip, and no time between collisions");
}

static trace by_sound(const decay *d, double later)
{
    return left_at(d, later * SOUND_TIMES * d->sound_time);
}

static trace by_hits(const decay *d, double later)
{
    return left_at(d, later * HIT_TIMES * d->hit_time);
}

/* The paper's claim. The three fluids differ by far less at one t/t_c than at one t. */
static void check_scaling(vcase *c, const decay *fluids)
{
    for (const decay *d = fluids + 1; d < fluids + SOLVENTS; d++)
        expect_below(c, text(c, "C(%g)/C(0): %s against %s", COMPARED_AT, d->name, d[-1].name),
                     left_at(d, COMPARED_AT), left_at(d - 1, COMPARED_AT));
    const decay *ideal = &fluids[MAXWELL_PHI_HALF], *dense = &fluids[SHSD_PHI_ONE];
    double t = SOUND_TIMES * fluids[SHSD_PHI_HALF].sound_time;
    expect_below(c, "gap between the outer fluids at 0.1 t_c, against a third of that at one t",
                 trace_abs(trace_sub(by_sound(dense, 1), by_sound(ideal, 1))),
                 trace_scale(1.0 / 3, trace_sub(left_at(ideal, t), left_at(dense, t))));
}

/* In the paper's fluids the contact density rises nearly in proportion to c_s. The soft one parts
 * the two. */
static void check_cause(vcase *c, const decay *soft, const decay *dense)
{
    trace gap = trace_sub(by_sound(soft, 1), by_sound(dense, 1));
    expect_above(c, "same c_s, less contact density: C/C(0) at 0.1 t_c, against φ = 1",
                 by_sound(soft, 1), by_sound(dense, 1));
    expect_below(c, "their gap when time is scaled by the contact density, against that by c_s",
                 trace_abs(trace_sub(by_hits(soft, 1), by_hits(dense, 1))), gap);
    note(c,
         "Scaling time by the contact density brings the fourth fluid close to that of φ = 1, "
         "mostly through the first slope. At %g times the time of that check, their C/C(0) differ "
         "by %s with this scaling, and by %s with scaling by c_s.",
         LATER, with_error(c, trace_sub(by_hits(soft, LATER), by_hits(dense, LATER))),
         with_error(c, trace_sub(by_sound(soft, LATER), by_sound(dense, LATER))));
    hold(c, soft, "contact density over n", contact_density_of(c, &soft->beads), 0.055);
    hold(c, soft, "C/C(0) at 0.1 t_c", by_sound(soft, 1), 0.06);
}

static void show_scalings(vcase *c, const decay *d, int colour)
{
    for (size_t i = 0; i < d->vacf.count; i++) {
        trace left = trace_ratio(d->vacf.y[i], d->vacf.y[0]);
        if (d->vacf.x[i] < BY_SOUND.x_range[1] * d->sound_time)
            draw_point(c, &BY_SOUND, POINTS(d->name, colour), d->vacf.x[i] / d->sound_time, left);
        if (d->vacf.x[i] < BY_HITS.x_range[1] * d->hit_time)
            draw_point(c, &BY_HITS, POINTS(d->name, colour), d->vacf.x[i] / d->hit_time, left);
    }
    note(c,
         "%s has c_s = %.2f and a contact density of %s n. C/C(0) is %s at %g t_c, and %s at %g of "
         "the time that the first slope gives.",
         d->name, d->beads.sphere.sound_speed, with_error(c, contact_density_of(c, &d->beads)),
         with_error(c, by_sound(d, 1)), SOUND_TIMES, with_error(c, by_hits(d, 1)), HIT_TIMES);
}

CASE(bead_sound_decay, "bead/sound-decay",
     "In the paper's fluids a bead's early decay scales with the speed of sound, but it is not "
     "inviscid, and its pace is set by the density at the bead's surface.")
{
    note(c,
         "%d neutrally buoyant beads of contact radius %g in a box of %g. SHSD is run by the exact "
         "engine. The paper expects C to fall to 2/3 of its start by t_c, as in an inviscid fluid, "
         "but viscosity has taken most of the momentum by then. The viscous theory in turn starts "
         "as 1 − √t, where a bead among particles starts with a finite slope. So C is held to "
         "reference values, and its gap from that theory is a finding.",
         BEADS, PAPER_RADIUS, SIDE);
    decay *fluids = scratch(c, SOLVENTS + 1, sizeof *fluids), *soft = fluids + SOLVENTS;
    for (solvent which = 0; which < SOLVENTS; which++) {
        fluids[which] = sample_solvent(c, which);
        check_references(c, &fluids[which]);
        check_theories(c, &fluids[which]);
        draw_figure_6(c, &fluids[which].beads);
        if (!at_tier(c, TIER_QUICK)) {
            tail_sample tail = sample_tail(c, which, 1, BEAD_NO_SLIP);
            draw_figure_6_inset(c, &tail);
        }
    }
    *soft = sample_soft(c);
    check_scaling(c, fluids);
    check_cause(c, soft, &fluids[SHSD_PHI_ONE]);
    for (int i = 0; i <= SOLVENTS; i++)
        show_scalings(c, &fluids[i], i + 1);
}
