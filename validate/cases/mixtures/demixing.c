/* Unequal repulsion alone separates two species, with no attraction and no potential energy. */
#include "validate/cases/mixtures/phases.h"

/* chi_AB, with chi = 1 for like pairs. */
static const double MIXING = 1.2, WEAK = 2.3, STRONG = 4;

/* The middle of each layer, in slabs of the probe. */
enum { BULK_SLABS = 3 };

/* Interfaces are thin in particles, and so compress the rest, by more in a small box. At this phi
 * the mean of the pressures inside and outside is that of the flat layers at phi = 1;
 * data/pilots.md has the run. */
static const double DROP_PHI = 1.011, DROP_BOX = 10;

/* Where the fluid is uniform, for a drop of radius 3.2. */
static const double INSIDE = 1.75, OUTSIDE = 5;

#define COMPOSITION_REASON "the layers are thin, so their middles have the tails of two interfaces"
#define CURVATURE_REASON                                                                           \
    "small interfaces have terms of kT over their area, and of (width / radius)²"

FIGURE(LAYERS, "layers",
       "The share of species A across layers of A and B, at φ = 1 with χ = 1 for like pairs. The "
       "layers last if unlike pairs repel strongly, and otherwise dissolve.",
       "distance from the middle of B / D", "share of A", "",
       .dashes = "coexisting phases, by Monte Carlo");
FIGURE(DROP, "drop",
       "The densities and the pressure in a drop of B in A, at χ_AB = 4. By Laplace's law the "
       "pressure inside is higher by 2γ/R, for a surface tension γ and a radius R.",
       "r / D", "n D³ and ΔP D³ / kT", "", .dashes = "Laplace's law, with the flat interface's γ");

static shsd_options layers(double repulsion, vec sides, engine_kind engine)
{
    shsd_options state = {.phi = 1,
                          .chi = 1,
                          .species = "A:0.5,B:0.5",
                          .box = sides,
                          .start = "slab",
                          .engine = engine};
    snprintf(state.pair_chi, OPTION_TEXT, "A-B:%g", repulsion);
    return state;
}

static trace count_in(vcase *c, const fluid *f, size_t species, size_t slab)
{
    return observed(c, f, &layers_probe, species * HALF_SLABS + slab);
}

static curve shares_of(vcase *c, const fluid *f)
{
    curve shares = {.variable = "y"};
    for (size_t slab = 0; slab < HALF_SLABS; slab++) {
        trace a = count_in(c, f, 0, slab);
        curve_append(c, &shares, f->side.y / 2 * ((double)slab + 0.5) / HALF_SLABS,
                     trace_ratio(a, trace_add(a, count_in(c, f, 1, slab))));
    }
    return shares;
}

/* Of A in the middle of B, and of B in the middle of A: the two phases are mirror images. */
static trace minority_share(vcase *c, const fluid *f)
{
    trace few = exactly(0), many = exactly(0);
    for (size_t k = 0; k < BULK_SLABS; k++)
        for (size_t a = 0; a < 2; a++) {
            few = trace_add(few, count_in(c, f, a, a ? HALF_SLABS - 1 - k : k));
            many = trace_add(many, count_in(c, f, 1 - a, a ? HALF_SLABS - 1 - k : k));
        }
    return trace_ratio(few, trace_add(few, many));
}

static trace bulk_phi(vcase *c, const fluid *f)
{
    trace count = exactly(0);
    for (size_t k = 0; k < BULK_SLABS; k++)
        for (size_t a = 0; a < 2; a++)
            count = trace_add(
                count, trace_add(count_in(c, f, a, k), count_in(c, f, a, HALF_SLABS - 1 - k)));
    return trace_scale(f->phi / (double)f->particles * HALF_SLABS / (2 * BULK_SLABS), count);
}

/* By semi-grand Monte Carlo of one phase, with no interface. It is geometric between two densities.
 */
static trace coexisting_at(vcase *c, trace phi)
{
    const double ends[2] = {1, 1.06};
    trace shares[2];
    for (int k = 0; k < 2; k++) {
        shsd_options state = {.phi = ends[k], .chi = 1, .species = "A:0.5,B:0.5", .particles = 400};
        snprintf(state.pair_chi, OPTION_TEXT, "A-B:%g", WEAK);
        shares[k] = coexisting_share(c, state, lengthened(c, 2400));
    }
    double part = (trace_mean(phi) - ends[0]) / (ends[1] - ends[0]);
    double share = pow(trace_mean(shares[0]), 1 - part) * pow(trace_mean(shares[1]), part);
    trace change = trace_mix(1 - part, trace_log(shares[0]), part, trace_log(shares[1]));
    return trace_scale(share, trace_shift(change, 1 - trace_mean(change)));
}

static void check_compositions(vcase *c, engine_kind engine, const char *name, int colour)
{
    fluid f = sample_dynamics(c, (fluid_run){layers(WEAK, vec_of(3.5, 10.5, 3.5), engine),
                                             .time = by_tier(c, 10000, 120000, 400000),
                                             .warmup = 80, .probes = {&layers_probe}});
    trace found = minority_share(c, &f), phi = bulk_phi(c, &f), expected = coexisting_at(c, phi);
    expect_below(c, text(c, "the species stay apart above the critical repulsion, %s", name), found,
                 exactly(0.1));
    expect_equal(c, text(c, "the minority's share in each phase against Monte Carlo, %s", name),
                 found, expected,
                 WITHIN(.resolution = by_tier(c, 0.65, 0.16, 0.07), .model = COMPOSITION_TOLERANCE,
                        .reason = COMPOSITION_REASON));
    note(c,
         "At χ_AB = %g, by the %s, each phase has φ = %s and a share of %s of the other species.",
         WEAK, name, with_error(c, phi), with_error(c, found));
    draw_curve(c, &LAYERS, POINTS(text(c, "χ_AB = %g, %s", WEAK, name), colour), shares_of(c, &f));
    for (int phase = 0; phase < 2 && engine == ENGINE_FAST; phase++) {
        draw_level(c, &LAYERS, DASHED(NULL, 0), fabs(phase - trace_mean(expected)), 0,
                   f.side.y / 2);
        draw_value(c, &LAYERS, DASHED(NULL, 0), NAN, NAN);
    }
}

/* The probe centres on the largest fluctuation, so even a mixed fluid has less than a half. */
static void check_mixing(vcase *c)
{
    shsd_options state = layers(MIXING, vec_of(4, 8, 4), ENGINE_FAST);
    also_measure(&state, "surface-tension");
    fluid f = sample_dynamics(
        c, (fluid_run){state, .time = lengthened(c, 700), .warmup = 60, .probes = {&layers_probe}});
    expect_above(c, "layers dissolve below the critical repulsion", minority_share(c, &f),
                 exactly(0.35));
    expect_equal(c, "and leave no tension", result(c, &f, "surface_tension"), exactly(0),
                 WITHIN(.resolution = sharpened(c, 0.26), .floor = 1));
    draw_curve(c, &LAYERS, POINTS(text(c, "χ_AB = %g", MIXING), 3), shares_of(c, &f));
}

static fluid flat_interfaces(vcase *c, engine_kind engine, double time)
{
    shsd_options state = layers(STRONG, vec_of(5, 8, 5), engine);
    also_measure(&state, "surface-tension,pressure-tensor");
    return sample_dynamics(c, (fluid_run){state, .time = lengthened(c, time), .warmup = 30});
}

/* Of the sphere at which a species' density would have to step from its value inside to that
 * outside, to account for all its particles. */
static void equimolar_radius(const double *densities, double *radius, const void *mean_density)
{
    double share = (*(const double *)mean_density - densities[1]) / (densities[0] - densities[1]);
    *radius = DROP_BOX * cbrt(share / sphere_volume(1));
}

/* The interface is thin in both species, so their equimolar spheres are 8% apart. By symmetry the
 * surface of tension lies midway. */
static trace radius_of(const drop *d)
{
    trace radii[2];
    for (int a = 0; a < 2; a++) {
        trace densities[2] = {drop_mean(d, d->density[a], 0, INSIDE),
                              drop_mean(d, d->density[a], OUTSIDE, INFINITY)};
        trace_apply(equimolar_radius, &d->mean_density[a], densities, 2, &radii[a], 1);
    }
    return trace_mix(0.5, radii[0], 0.5, radii[1]);
}

static void draw_drop(vcase *c, const drop *d, trace outside, double radius, double jump)
{
    draw_curve(c, &DROP, POINTS("n of A", 1), curve_between(d->density[0], 0.5, INFINITY));
    draw_curve(c, &DROP, POINTS("n of B", 2), curve_between(d->density[1], 0.5, INFINITY));
    curve pressure = curve_between(d->pressure, 0.5, INFINITY);
    for (size_t k = 0; k < pressure.count; k++)
        draw_point(c, &DROP, POINTS("excess pressure ΔP", 3), pressure.x[k],
                   trace_sub(pressure.y[k], outside));
    const double corners[][2] = {{0.5, jump}, {radius, jump}, {radius, 0}, {5.2, 0}};
    for (int k = 0; k < COUNT(corners); k++)
        draw_value(c, &DROP, DASHED(NULL, 3), corners[k][0], corners[k][1]);
}

static void check_laplace(vcase *c)
{
    fluid flat = flat_interfaces(c, ENGINE_FAST, 1100),
          exact = flat_interfaces(c, ENGINE_EXACT, 400);
    trace tension = result(c, &flat, "surface_tension");
    expect_equal(c, "γ of the fast engine against the exact one's", tension,
                 result(c, &exact, "surface_tension"),
                 WITHIN(.resolution = sharpened(c, 0.3), .model = 3 * DEFAULT_STEP_BIAS,
                        .reason = "the default step"));

    shsd_options state = {.phi = DROP_PHI,
                          .chi = 1,
                          .species = "A:0.86,B:0.14",
                          .box = vec_of(DROP_BOX, DROP_BOX, DROP_BOX)};
    snprintf(state.pair_chi, OPTION_TEXT, "A-B:%g", STRONG);
    drop d = sample_drop(c, state, 30, by_tier(c, 330, 4200, 30000));
    trace inside = drop_mean(&d, d.pressure, 0, INSIDE),
          outside = drop_mean(&d, d.pressure, OUTSIDE, INFINITY);
    trace radius = radius_of(&d);
    trace laplace = trace_scale(0.5, trace_product(trace_sub(inside, outside), radius));
    expect_equal(c, "γ of a flat interface against Laplace's law for a drop", tension, laplace,
                 WITHIN(.resolution = by_tier(c, 0.36, 0.1, 0.04), .model = LAPLACE_TOLERANCE,
                        .reason = CURVATURE_REASON));

    trace normal = trace_scale(flat.density, trace_add(result(c, &flat, "kinetic_p_yy"),
                                                       result(c, &flat, "collisional_p_yy")));
    note(c,
         "At χ_AB = %g, flat interfaces have γ = %s at the pressure %s. A drop of radius %s has "
         "ΔP R/2 = %s, at a mean of %s between its two pressures.",
         STRONG, with_error(c, tension), with_error(c, normal), with_error(c, radius),
         with_error(c, laplace), with_error(c, trace_mix(0.5, inside, 0.5, outside)));
    draw_drop(c, &d, outside, trace_mean(radius), 2 * trace_mean(tension) / trace_mean(radius));
}

CASE(mixtures_demixing, "mixtures/demixing",
     "Above a critical repulsion two species separate, into phases of Monte Carlo's compositions, "
     "and the tension of their interface obeys Laplace's law.")
{
    check_compositions(c, ENGINE_FAST, "fast engine", 1);
    if (at_tier(c, TIER_PAPER))
        check_compositions(c, ENGINE_EXACT, "exact engine", 2);
    check_mixing(c);
    check_laplace(c);
}
