/* Among solids at rest the fluid is in equilibrium: its density is that of Monte Carlo, which has
 * its own solids, and its velocities are Maxwell's everywhere. A wrong normal or a missed hit shows
 * beside a curved face or an edge, as a flow or as a wrong layer. The geometry of the zones is this
 * file's own. */
#include "model/solids.h"
#include "validate/cases/common/regions.h"

static const vec BOX = {{8, 8, 5}};

/* Each is the points within `radius` of a box with those half sides. The sphere cuts into the
 * block, which leaves a crevice. The plate is thinner than the range, so that it screens pairs; and
 * it spans the box, since at a free edge the screening leaves no exact equilibrium. */
enum { SPHERE, CYLINDER, PLATE, BLOCK, SOLIDS, EDGES = SOLIDS, ZONES };
static const struct {
    vec centre, half;
    double radius;
} SOLID[SOLIDS] = {[SPHERE] = {{{3.7, 3.5, 3}}, .radius = 1.25},
                   [CYLINDER] = {{{7.6, 5.4, 2.5}}, {{0, 0, 2.5}}, 0.8},
                   [PLATE] = {{{4, 7.5, 2.5}}, {{4, 0.1, 2.5}}, 0},
                   [BLOCK] = {{{2.2, 2, 2.1}}, {{1.2, 1, 1.1}}, 0}};
static const char THICK[] = "sphere:3.7,3.5,3,1.25\ncylinder:7.6,5.4,0.8\nblock:1,1,1,3.4,3,3.2";
static const char THIN[] = "\nblock:0,7.4,0,8,7.6,5";
static const char *const ZONE_NAMES[ZONES] = {"the sphere", "the cylinder", "the plate",
                                              "the block's faces", "edges and corners"};

enum { LAYERS = 5, BINS = ZONES * LAYERS };
static const double LAYER = 0.2;

FIGURE(
    DENSITY, "density",
    "The density beside thermal solids. The lines are Monte Carlo's. Each zone is the fluid that "
    "is nearest to that part of a solid.",
    "distance from the surface / D", "n / mean n", "gap (%)", percent_off, .x_range = {0, 1});
FIGURE(TEMPERATURE, "temperature",
       "The kinetic temperature in the same layers, with all zones together, over its value in "
       "equilibrium.",
       "distance from the surface / D", "kT / expected", .x_range = {0, 1});

static bool has_zone(size_t zone, bool with_plate)
{
    return with_plate || zone != PLATE;
}

/* BINS for a point that is inside a solid, or beyond the last layer. */
static size_t bin_at(vec r, bool with_plate)
{
    double nearest = INFINITY;
    size_t zone = 0;
    for (size_t k = 0; k < SOLIDS; k++) {
        double square = 0;
        int outside = 0;
        for (int axis = 0; axis < 3; axis++) {
            double x = fabs(r.at[axis] - SOLID[k].centre.at[axis]);
            x = fmin(x, BOX.at[axis] - x) - SOLID[k].half.at[axis];
            square += x > 0 ? x * x : 0;
            outside += x > 0;
        }
        double distance = sqrt(square) - SOLID[k].radius;
        if (distance < nearest && has_zone(k, with_plate)) {
            nearest = distance;
            zone = SOLID[k].radius == 0 && outside > 1 ? EDGES : k;
        }
    }
    return nearest > 0 && nearest / LAYER < LAYERS ? zone * LAYERS + (size_t)(nearest / LAYER)
                                                   : BINS;
}

static shsd_status create(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    return regions_open(o, w, BINS + 1);
}

static shsd_status tally(observer *o, const world *w, shsd_error *error)
{
    (void)error;
    for (const particle *p = w->particles; p < w->particles + w->held; p++)
        region_add(o, bin_at(p->position, w->flow.solids->count == SOLIDS), p->velocity);
    return SHSD_OK;
}

static const observer_type layers = {
    .name = "solid-layers", .create = create, .tally = tally, .sample = regions_sample};

/* They only scale both sides alike, so a quasi-random sum will do. */
static const double *bin_volumes(vcase *c, bool with_plate)
{
    enum { POINTS = 400000 };
    static const vec STEP = {{0.8191725133961645, 0.6710436067037893, 0.5497004779019703}};
    double *volumes = scratch(c, BINS + 1, sizeof *volumes);
    for (int k = 0; k < POINTS && !c->rehearsal; k++) {
        vec r;
        for (int axis = 0; axis < 3; axis++)
            r.at[axis] = BOX.at[axis] * (k * STEP.at[axis] - floor(k * STEP.at[axis]));
        volumes[bin_at(r, with_plate)] += BOX.x * BOX.y * BOX.z / POINTS;
    }
    return volumes;
}

static curve density_in(vcase *c, const fluid *f, const double *volumes, size_t zone)
{
    curve n = {.variable = "distance"};
    for (size_t layer = 0, bin = zone * LAYERS; layer < LAYERS; layer++, bin++)
        curve_append(c, &n, LAYER * ((double)layer + 0.5),
                     trace_scale(c->rehearsal ? 0 : 1 / (f->density * volumes[bin]),
                                 regions_of(c, f, &layers, bin, bin + 1).of[REGION_NUMBER]));
    return n;
}

typedef struct {
    const char *name;
    surface_kind surface;
    engine_kind engine;
    bool with_plate;
} set_up;

/* Specular solids are slow to stop the fluid as a whole, so there a flow is taken relative to it.
 */
static trace flow_in(const set_up *s, const region *zone, const region *all, int axis)
{
    return trace_mix(1, region_velocity(zone, axis), s->surface == SURFACE_SPECULAR ? -1 : 0,
                     region_velocity(all, axis));
}

static void judge_velocities(vcase *c, const set_up *s, const fluid *f, double error, int colour)
{
    /* Only a thermal surface changes the energy of the start, which is 3 (N - 1) / 2. */
    double expected = s->surface == SURFACE_THERMAL ? 1 : 1 - 1 / (double)f->particles;
    curve kt = {.variable = "bin"}, drift = {.variable = "zone and axis"};
    for (size_t bin = 0; bin < BINS; bin++) {
        if (!has_zone(bin / LAYERS, s->with_plate))
            continue;
        region r = regions_of(c, f, &layers, bin, bin + 1);
        curve_append(c, &kt, (double)bin, trace_scale(1 / expected, region_temperature(&r)));
    }
    region all = regions_of(c, f, &layers, 0, BINS + 1);
    for (size_t zone = 0; zone < ZONES; zone++) {
        region r = regions_of(c, f, &layers, zone * LAYERS, (zone + 1) * LAYERS);
        for (int axis = 0; axis < 3 && has_zone(zone, s->with_plate); axis++)
            curve_append(c, &drift, (double)drift.count, flow_in(s, &r, &all, axis));
    }
    expect_curve(c, text(c, "kT in every layer, %s", s->name), kt, curve_level(c, kt, 1),
                 WITHIN(.resolution = 11 * error));
    expect_points(c, text(c, "the flow in every zone, %s", s->name), drift,
                  curve_level(c, drift, 0), WITHIN(.resolution = 10 * error, .floor = 1));
    for (size_t layer = 0; layer < LAYERS; layer++) {
        trace mean = exactly(0);
        for (size_t k = layer; k < kt.count; k += LAYERS)
            mean = trace_mix(1, mean, LAYERS / (double)kt.count, kt.y[k]);
        draw_point(c, &TEMPERATURE, POINTS(s->name, colour),
                   LAYER * ((double)layer + 0.3 + 0.1 * colour), mean);
    }
}

static void judge_set_up(vcase *c, const set_up *s, int colour)
{
    double length = by_tier(c, 1, 8, 100), error = 0.012 / sqrt(length);
    shsd_options state = {.phi = 0.5, .chi = 1, .box = BOX};
    snprintf(state.obstacle, sizeof state.obstacle, "%s%s", THICK, s->with_plate ? THIN : "");
    fluid mc = sample_monte_carlo(c, (fluid_run){state, 24000 * length, 200, .probes = {&layers}});
    state.obstacle_surface = s->surface;
    state.engine = s->engine;
    fluid f = sample_limit(c, (fluid_run){state, 1500 * length, 20, .probes = {&layers}});
    const double *volumes = bin_volumes(c, s->with_plate);
    for (size_t zone = 0; zone < ZONES; zone++) {
        if (!has_zone(zone, s->with_plate))
            continue;
        curve n = density_in(c, &f, volumes, zone), exact = density_in(c, &mc, volumes, zone);
        expect_curve(c, text(c, "density beside %s, %s", ZONE_NAMES[zone], s->name), n, exact,
                     WITHIN(.resolution = (zone == EDGES ? 18 : 10) * error)); /* edges hold few */
        if (colour == 1)
            draw_curve_and_line(c, &DENSITY, POINTS(ZONE_NAMES[zone], (int)zone + 1), n, exact);
    }
    judge_velocities(c, s, &f, error, colour);
}

CASE(flows_at_rest, "flows/at-rest",
     "Beside curved and sharp-edged solids a fluid at rest has Monte Carlo's density, a uniform "
     "temperature and no flow, whatever their surface.")
{
    static const set_up set_ups[] = {
        {"thermal, fast engine", SURFACE_THERMAL, ENGINE_FAST, true},
        {"specular, exact engine", SURFACE_SPECULAR, ENGINE_EXACT, true},
        {"bounce-back, exact engine", SURFACE_BOUNCE_BACK, ENGINE_EXACT, true},
        {"thermal, fast engine, no plate", SURFACE_THERMAL, ENGINE_FAST, false}};
    note(c, "φ = 0.5 and χ = 1, among a cylinder across the box's boundary, a block into which a "
            "sphere cuts, and a plate 0.2 D thick. The fast engine is run with the plate and "
            "without it, since a thin solid changes its method, and is extrapolated to δt = 0.");
    for (int k = 0; k < COUNT(set_ups); k++)
        judge_set_up(c, &set_ups[k], k + 1);
    draw_level(c, &TEMPERATURE, DASHED(NULL, 0), 1, 0, 1);
}
